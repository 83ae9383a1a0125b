"""Slamming of the bottom forward, and the longitudinals that bear it."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.loads.conditions import Fullness
from freecad_rules.rules.tables import along, among, first_of, given_or, lookup, needed, warn

_STEEPEST = 11.43


def _shallow_draught_m(rule_length_m: Floats) -> Floats:
    return 0.025 * np.minimum(rule_length_m, 230)


def _safe_draught_m(rule_length_m: Floats) -> Floats:
    return 0.037 * np.minimum(rule_length_m, 230)


@dataclass(frozen=True)
class SlammingScope:
    applies: Bools
    shallow_draught: Bools
    formula: Words
    warning: Words


@rule(
    "slamming.scope",
    title="Whether the bottom slams, and by which formula",
    clause="Part C 4.8.2.2",
    basis=Basis.CLASSNK,
    formula="bow draught < 0.037 min(L, 230); fast ships PSL2, full ships of 150 m and more PSL3, others "
    "PSL1",
)
def slamming_scope(
    *,
    rule_length_m: Positive,
    speed_kn: NonNegative,
    block_coefficient: Fullness,
    bow_draught_m: NonNegative,
    always_loaded: Flag = default(False),
) -> SlammingScope:
    """In ballast. The formula is that for longitudinals; a fast ship's floors take sl2b."""
    fast = (rule_length_m <= 150) & (speed_kn / np.sqrt(rule_length_m) >= 1.4) & (block_coefficient <= 0.7)
    full = (rule_length_m >= 150) & (block_coefficient >= 0.7)
    applies = bow_draught_m < _safe_draught_m(rule_length_m)
    shallow = bow_draught_m <= _shallow_draught_m(rule_length_m)
    remark = say(
        "We lack the slamming rule for a bow draught above 0.025 L; that for a shallower one is used."
    )
    formula = np.where(fast & ~always_loaded, "sl2a", np.where(full, "sl3", "sl1"))
    return SlammingScope(applies, shallow, formula, warn((applies & ~shallow, remark)))


@dataclass(frozen=True)
class SpeedCoefficient:
    c_sl1a: Floats


@rule(
    "slamming.coefficient",
    title="Slamming coefficient CSL1A",
    clause="KR Pt 3 table 3.7.12",
    stands_in_for="Part C table 4.8.2-5",
    basis=Basis.SECONDARY,
    formula="from 0.12 at V/√L = 1.0 to 0.29 at 1.5",
)
def slamming_coefficient(*, rule_length_m: Positive, speed_kn: NonNegative) -> SpeedCoefficient:
    """Level beyond the ends of the table."""
    table = (1.0, 0.12), (1.1, 0.18), (1.2, 0.23), (1.3, 0.26), (1.4, 0.28), (1.5, 0.29)
    return SpeedCoefficient(along(speed_kn / np.sqrt(rule_length_m), *table))


def _impact_velocity_m_s(
    length: Floats, speed_kn: Floats, block_coefficient: Floats, draught_m: Floats, x_m: Floats, c_1: Floats
) -> Floats:
    """VSL. Its 0.45 L stays in every edition."""
    emergence, arm = _shallow_draught_m(length), x_m - 0.45 * length
    c_sl4 = 1 - 0.015 * (length - 150) / 150
    c_sl6 = np.clip(2.5 * speed_kn / np.sqrt(length) - 2.75, 0, 1)
    lam = 0.6 * length * (1.5 + (0.0075 * length + emergence) / (2 * draught_m))
    period = np.sqrt(2 * np.pi * lam / G_M_S2)
    height = np.minimum(c_1 * np.sqrt((length + lam - 25) / length), np.minimum(0.055 * length, 11.5))
    phi_2 = 3.3 * (c_sl6 * speed_kn + 5) ** 0.2 / (length**1.2 * np.sqrt(block_coefficient)) * height
    phi_1 = 0.015 + np.minimum(np.arctan(emergence / arm), phi_2)
    c_sl5 = np.maximum((arm * phi_2) ** 2 - emergence**2, 0)
    stroke = np.sqrt(c_sl5) + 0.45 * height * np.cos(phi_1) + 0.18 * lam * np.sin(phi_1)
    return c_sl4 * (2 * np.pi / period * stroke + 0.51 * c_sl6 * speed_kn * np.sin(phi_1))


@dataclass(frozen=True)
class SlammingPressure:
    c_sl2: Floats
    c_sl3: Floats | None
    relative_velocity_m_s: Floats | None
    pressure_kpa: Floats


@rule(
    "slamming.pressure",
    title="Bottom slamming pressure",
    clause="Part C 4.8.2.2",
    basis=Basis.CLASSNK,
    formula="PSL1 = 2.48 L CSL1A min(CSL2/β, 11.43); PSL2 the same with CSL1B CSL3; "
    "PSL3 = 1.14 VSL² min(b/(0.0025 L), 11.43) − 5 hb",
)
def slamming_pressure(
    *,
    edition: Edition,
    formula: Annotated[Words, one_of("sl1", "sl2a", "sl2b", "sl3")],
    rule_length_m: Positive,
    speed_kn: NonNegative,
    half_breadth_m: NonNegative,
    c_sl1a: Positive | None = None,
    c_sl1b: Positive | None = None,
    bow_draught_m: NonNegative | None = None,
    arrival_bow_draught_m: NonNegative | None = None,
    upper_half_breadth_m: NonNegative | None = None,
    block_coefficient: Fullness | None = None,
    scantling_draught_m: Positive | None = None,
    x_m: Real | None = None,
    c_1: Positive | None = None,
    ballast_depth_m: NonNegative = default(0.0),
) -> SlammingPressure:
    """The half-breadth lies 0.0025 L above the keel: at x for sl3, otherwise 0.2 L aft of the stem.

    The upper one lies there at a tenth of the bow draught. Before A25, CSL3 takes the arrival draught.
    """
    length, fast, full = rule_length_m, among(formula, "sl2a", "sl2b"), formula == "sl3"
    v = speed_kn / np.sqrt(length)
    c_sl2 = first_of((v <= 1.0, 0.4), (v < 1.3, 0.667 * v - 0.267), otherwise=1.5 * v - 1.35)
    bow = needed("bow_draught_m", bow_draught_m, fast)
    c_sl3 = 1.9 - 0.9 * (bow if edition.a25 else given_or(arrival_bow_draught_m, bow)) / (0.025 * length)
    deeper = edition.a25 & (formula == "sl2b") & (bow > 0.025 * length)
    upper = needed("upper_half_breadth_m", upper_half_breadth_m, deeper)
    flatness = np.where(deeper, upper / (0.1 * bow), half_breadth_m / (0.0025 * length))
    by_speed = np.where(
        fast, needed("c_sl1b", c_sl1b, fast) * c_sl3, needed("c_sl1a", c_sl1a, formula == "sl1")
    )
    pressure = 2.48 * length * by_speed * np.minimum(c_sl2 * flatness, _STEEPEST)

    x = needed("x_m", x_m, full)
    require(~full | (x > 0.45 * length), say("x_m must lie forward of 0.45 of rule_length_m."))
    velocity = _impact_velocity_m_s(
        length,
        speed_kn,
        needed("block_coefficient", block_coefficient, full),
        needed("scantling_draught_m", scantling_draught_m, full),
        x,
        needed("c_1", c_1, full),
    )
    by_impact = 1.14 * velocity**2 * np.minimum(flatness, _STEEPEST) - 5 * ballast_depth_m
    return SlammingPressure(
        c_sl2,
        np.where(fast, c_sl3, 0) if fast.any() else None,
        np.where(full, velocity, 0) if full.any() else None,
        np.where(full, by_impact, pressure),
    )


@dataclass(frozen=True)
class SpreadPressure:
    spread_factor: Floats
    least_kpa: Floats
    pressure_kpa: Floats


@rule(
    "slamming.other_arrangement",
    title="Slamming pressure on a non-standard bottom",
    clause="Part C table 4.8.2-4",
    basis=Basis.CLASSNK,
    formula="PSL4A = CSL7 P; PSL4B = max(CSL8 P, 1.015 L); PSL4C = max(CSL7 P, 1.015 L); CSL7 = 3/l, CSL8 "
    "= 3/(S l)",
)
def other_arrangement(
    *,
    formula: Annotated[Words, one_of("sl4a", "sl4b", "sl4c")],
    pressure_kpa: NonNegative,
    rule_length_m: Positive,
    crossing_spacing_m: Positive,
    spacing_m: Positive | None = None,
    bow_draught_m: NonNegative = default(0.0),
    longitudinally_framed: Flag = default(True),
) -> SpreadPressure:
    """sl4a and sl4b load floors and girders, sl4c longitudinals.

    The crossing spacing is that of the floors; for sl4b, that of the members which cross this one.
    """
    area = crossing_spacing_m * np.where(
        formula == "sl4b", needed("spacing_m", spacing_m, formula == "sl4b"), 1
    )
    spread = np.where((formula == "sl4a") & ~longitudinally_framed, 1, np.clip(3 / area, 0.1, 1))
    least = np.where(formula == "sl4a", 0, 1.015 * rule_length_m)
    pressure = np.maximum(spread * pressure_kpa, least)
    shallow, safe = _shallow_draught_m(rule_length_m), _safe_draught_m(rule_length_m)
    fading = np.clip((bow_draught_m - shallow) / (safe - shallow), 0, 1)
    return SpreadPressure(
        spread, least, lookup(formula, {"sl4b": pressure + fading * (least - pressure)}, pressure)
    )


@dataclass(frozen=True)
class SlammingLongitudinal:
    loaded_breadth_m: Floats
    section_modulus_cm3: Floats


@rule(
    "slamming.longitudinal",
    title="Longitudinals of the bottom forward",
    clause="Part C 10.6.2.3-1",
    basis=Basis.CLASSNK,
    formula="Z = 0.44 K P λ l²; λ = min(s, 0.774 l)",
)
def slamming_longitudinal(
    *, pressure_kpa: NonNegative, spacing_m: Positive, floor_spacing_m: Positive, material_factor: Positive
) -> SlammingLongitudinal:
    """For a bow draught of at most 0.025 L; not for fast ships."""
    breadth = np.minimum(spacing_m, 0.774 * floor_spacing_m)
    return SlammingLongitudinal(breadth, 0.44 * material_factor * pressure_kpa * breadth * floor_spacing_m**2)
