"""Plating under lateral pressure."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.tables import among, lookup

SCENARIOS = ("maximum_load", "test_case_1", "test_case_2", "flooded")
Framing = Annotated[Words, one_of("longitudinally_framed", "transversely_framed", "other")]


def yields_without_pressure(member: Words, hull_girder_stress_mpa: Floats, yield_mpa: Floats) -> Bools:
    """The rows that no thickness can satisfy, and that the plating rules therefore refuse."""
    return (member != "other") & (np.abs(hull_girder_stress_mpa) >= yield_mpa)


def aspect_ratio(long_side_mm: Floats, short_side_mm: Floats) -> Floats:
    require(long_side_mm >= short_side_mm, say("long_side_mm is less than short_side_mm; swap them."))
    return long_side_mm / short_side_mm


def _axial_factor(member: Words, alpha: Floats, hull_girder_stress_mpa: Floats, yield_mpa: Floats) -> Floats:
    """Ca of table 6.3.2-2."""
    require(
        ~yields_without_pressure(member, hull_girder_stress_mpa, yield_mpa),
        say("hull_girder_stress_mpa reaches yield_mpa, so no thickness is enough; lower the stress."),
    )
    r = np.abs(hull_girder_stress_mpa) / yield_mpa
    up_to_2 = np.minimum(alpha, 2)
    by_framing = {
        "longitudinally_framed": (1 - r**2) ** (1 / up_to_2),
        "transversely_framed": 1 - r ** (2 / up_to_2),
    }
    return lookup(member, by_framing, 1)


@dataclass(frozen=True)
class PlateBending:
    aspect_ratio: Floats
    c_a: Floats
    c_aspect: Floats
    f_p: Floats
    thickness_mm: Floats
    basis: Words


@rule(
    "plate.bending",
    title="Plate thickness under lateral pressure",
    clause="Part C 6.3.2.1",
    basis=Basis.CLASSNK,
    formula="t = Caspect √(4/(1.15 Ca σY)) √(|P| b²/fP × 10⁻³)",
)
def plate_bending(
    *,
    edition: Edition,
    scenario: Annotated[Words, one_of(*SCENARIOS)],
    member: Framing,
    long_side_mm: Positive,
    short_side_mm: Positive,
    pressure_kpa: Real,
    yield_mpa: Positive,
    hull_girder_stress_mpa: Real = default(0.0),
) -> PlateBending:
    """The output `basis` says whether the thickness is net or gross.

    `member` gives the framing of a longitudinal strength member, and is "other" for the rest.
    """
    alpha = aspect_ratio(long_side_mm, short_side_mm)
    c_a = _axial_factor(member, alpha, hull_girder_stress_mpa, yield_mpa)
    plastic = among(scenario, "test_case_2", "flooded")
    f_p = np.where(plastic, 16.0, 12.0)
    c_aspect = np.where(plastic, np.sqrt(1 / (1 + 1 / alpha**2)), np.minimum(1.07 - 0.28 / alpha**2, 1))
    if not edition.a25:
        c_aspect = np.where(member == "other", c_aspect, 1)
    thickness = (
        c_aspect * short_side_mm * np.sqrt(4 / (1.15 * c_a * yield_mpa) * np.abs(pressure_kpa) / f_p * 1e-3)
    )
    return PlateBending(
        alpha, c_a, c_aspect, f_p, thickness, np.where(scenario == "test_case_1", "gross", "net")
    )


@dataclass(frozen=True)
class SloshingPlate:
    c_a: Floats
    thickness_mm: Floats


@rule(
    "plate.sloshing",
    title="Plate thickness under sloshing",
    clause="Part C 10.9.2.1",
    basis=Basis.CLASSNK,
    formula="t = b/2 √(Pslh × 10⁻³/(1.15 Ca σY))",
)
def sloshing_plate(
    *,
    short_side_mm: Positive,
    pressure_kpa: NonNegative,
    yield_mpa: Positive,
    member: Framing = default("other"),
    long_side_mm: Positive | None = None,
    hull_girder_stress_mpa: Real = default(0.0),
    c_a: Positive | None = None,
) -> SloshingPlate:
    """Ca is that of 6.3.2.1 unless given; a corrugation is "other". Without a long side the panel is long."""
    if c_a is None:
        alpha = np.asarray(np.inf) if long_side_mm is None else aspect_ratio(long_side_mm, short_side_mm)
        c_a = _axial_factor(member, alpha, hull_girder_stress_mpa, yield_mpa)
    return SloshingPlate(c_a, short_side_mm / 2 * np.sqrt(pressure_kpa * 1e-3 / (1.15 * c_a * yield_mpa)))
