"""Pintles, bearings and sleeves."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.dates import RUDDER_START
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Number,
    Positive,
    Real,
    Words,
    default,
    one_of,
)
from freecad_rules.rules.rudder.couplings import mean_diameter_mm, push_up_mm, taper_of, taper_warning
from freecad_rules.rules.tables import among, given_or, lookup, needed

BEARING_PRESSURES_MPA = {"lignum_vitae": 2.5, "white_metal": 4.5, "synthetic": 5.5, "steel_or_bronze": 7.0}
Lining = Annotated[Words, one_of(*BEARING_PRESSURES_MPA)]


@dataclass(frozen=True)
class Pintle:
    diameter_mm: Floats
    housing_length_mm: Floats
    housing_wall_mm: Floats


@rule(
    "rudder.pintle",
    title="Pintle diameter and housing",
    clause="IACS UR S10.7.1, 7.4",
    stands_in_for="Part C 13.2.9",
    basis=Basis.IACS,
    formula="dp = 0.35 √(B Kp); housing length ≥ dp over the sleeve; wall ≥ 0.25 dp",
)
def pintle(*, reaction_n: Real, material_factor: Positive, sleeve_mm: NonNegative = default(0.0)) -> Pintle:
    """The reaction is that of the pintle's own bearing."""
    diameter = 0.35 * np.sqrt(np.abs(reaction_n) * material_factor)
    return Pintle(diameter, diameter + 2 * sleeve_mm, 0.25 * diameter)


@dataclass(frozen=True)
class PintlePushUp:
    taper: Floats
    pressure_reaction_mpa: Floats
    pressure_bending_mpa: Floats
    pressure_required_mpa: Floats
    push_up_min_mm: Floats
    warning: Words


@rule(
    "rudder.pintle_push_up",
    title="Push-up of a pintle",
    clause="Part C 13.2.9",
    basis=Basis.CLASSNK,
    formula="p1 = 0.4 B d0/(dm² l); with oil injection, from 2024-07-01, also p2 = 6 B la/(l² dm) × 10³",
)
def pintle_push_up(
    *,
    edition: Edition,
    reaction_n: Real,
    cone_large_diameter_mm: Positive,
    cone_small_diameter_mm: Positive,
    cone_mean_diameter_mm: Positive | None = None,
    cone_length_mm: Positive,
    contact_length_mm: Positive | None = None,
    gudgeon_outer_diameter_mm: Positive,
    oil_injection: Flag,
    lever_m: NonNegative | None = None,
) -> PintlePushUp:
    """The large diameter is the pintle's. The lever runs from mid bearing to the top of the contact."""
    large, small, outer = cone_large_diameter_mm, cone_small_diameter_mm, gudgeon_outer_diameter_mm
    taper, length = taper_of(large, small, cone_length_mm), given_or(contact_length_mm, cone_length_mm)
    mean, force = mean_diameter_mm(large, small, cone_mean_diameter_mm, outer), np.abs(reaction_n)
    bends = oil_injection & edition.since(RUDDER_START)
    by_reaction = 0.4 * force * large / (mean**2 * length)
    by_bending = np.where(bends, 6e3 * force * needed("lever_m", lever_m, bends) / (length**2 * mean), 0)
    required = np.maximum(by_reaction, by_bending)
    push_up = push_up_mm(required, mean, outer, taper)
    return PintlePushUp(
        taper, by_reaction, by_bending, required, push_up, taper_warning(taper, ~oil_injection)
    )


@dataclass(frozen=True)
class Bearing:
    pressure_mpa: Floats
    allowable_pressure_mpa: Floats
    least_length_mm: Floats
    most_length_mm: Floats
    least_clearance_mm: Floats
    passes: Bools


@rule(
    "rudder.bearing",
    title="Rudder bearing",
    clause="Part C 13.2.10.3-2; IACS UR S10.8",
    stands_in_for="Part C 13.2.10, pressures and clearances",
    basis=Basis.IACS,
    formula="B/(L d) ≤ q; L ≤ 1.2 d; at a pintle L ≥ d",
)
def bearing(
    *,
    reaction_n: Real,
    diameter_mm: Positive,
    length_mm: Positive,
    lining: Lining,
    at_pintle: Flag = default(False),
    tested_pressure_mpa: Annotated[Floats, Number(above=0, most=10)] | None = None,
) -> Bearing:
    """The diameter is over the sleeve. A synthetic is harder than 60 Shore D; only it gains from tests."""
    listed = lookup(lining, BEARING_PRESSURES_MPA)
    allowable = np.where(lining == "synthetic", given_or(tested_pressure_mpa, listed), listed)
    pressure, least, most = (
        np.abs(reaction_n) / (length_mm * diameter_mm),
        at_pintle * diameter_mm,
        1.2 * diameter_mm,
    )
    clearance = np.where(among(lining, "white_metal", "steel_or_bronze"), diameter_mm / 1000 + 1, 1.5)
    passes = (pressure <= allowable) & (least <= length_mm) & (length_mm <= most * (1 + 1e-12))
    return Bearing(pressure, allowable, least, most, clearance, passes)


@dataclass(frozen=True)
class Sleeve:
    sleeve_required: Bools
    sleeve_thickness_mm: Floats
    bush_thickness_mm: Floats


@rule(
    "rudder.sleeve",
    title="Thickness of sleeves and bushes",
    clause="Part C 13.2.10.1",
    basis=Basis.CLASSNK,
    formula="t ≥ 8 mm, or 22 mm for lignum vitae; at a pintle also t ≥ 0.01 √B",
)
def sleeve(
    *,
    edition: Edition,
    diameter_mm: Positive,
    lining: Lining,
    at_pintle: Flag = default(False),
    reaction_n: Real | None = None,
) -> Sleeve:
    """From 2024-07-01 a stock or pintle of less than 200 mm needs no sleeve."""
    by_load = np.where(at_pintle, 0.01 * np.sqrt(np.abs(needed("reaction_n", reaction_n, at_pintle))), 0)
    required = (diameter_mm >= 200) | (not edition.since(RUDDER_START))
    return Sleeve(
        required, np.maximum(by_load, 8), np.maximum(by_load, np.where(lining == "lignum_vitae", 22, 8))
    )
