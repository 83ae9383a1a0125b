"""Fatigue screening. Ranges are at the hot spot and a probability of 1e-2. It does not replace chapter 9."""

import math
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.hull.waves import length_fraction, moment_distribution, wave_coefficient
from freecad_rules.rules.inputs import (
    Bools,
    Floats,
    Fraction,
    NonNegative,
    Number,
    Positive,
    Real,
    Series,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.loads.conditions import Fullness
from freecad_rules.rules.tables import basis_where, given_or, lookup, needed, require_equal_lengths, warn

LEAST_LENGTH_M = 150.0
MOST_YIELD_MPA = 390.0
_LIFE_YEARS = 25
# Slope m, K in air, the range at 1e7 cycles, K in a corrosive space.
_CURVES = {
    "D": (3.0, 1.52e12, 53.4, 7.60e11),
    "C": (3.5, 4.23e13, 78.2, 2.12e13),
    "B": (4.0, 1.01e15, 100.2, 5.05e14),
}
_STAND_IN: dict[str, Any] = {"stands_in_for": "Part C chapter 9"}


@dataclass(frozen=True)
class MomentRange:
    f_p: Floats
    moment_range_knm: Floats


@rule(
    "fatigue.moment_range",
    title="Fatigue screening: range of the wave moment",
    clause="IACS CSR Ch 4 Sec 4, 3.1.1",
    basis=Basis.IACS,
    formula="ΔM = 2 fp 0.19 fm C L² B CB; fp = 0.9 (0.27 − (6 + 4 fT) L × 10⁻⁵)",
    **_STAND_IN,
)
def moment_range(
    *,
    x_m: Real,
    rule_length_m: Annotated[Floats, Number(above=0, most=500)],
    breadth_m: Positive,
    block_coefficient: Fullness,
    draught_share: Fraction = default(1.0),
) -> MomentRange:
    """The draught is a share of the scantling draught. x runs from the aft end of the rule length."""
    length = rule_length_m
    f_p = 0.9 * (0.27 - (6 + 4 * draught_share) * length * 1e-5)
    hogging = (
        0.19
        * moment_distribution(length_fraction(x_m, length))
        * wave_coefficient(length)
        * length**2
        * breadth_m
    )
    return MomentRange(f_p, 2 * f_p * hogging * block_coefficient)


@dataclass(frozen=True)
class StressRange:
    hull_girder_mpa: Floats
    local_mpa: Floats
    thickness_factor: Floats
    range_mpa: Floats


@rule(
    "fatigue.stress_range",
    title="Fatigue screening: stress range at the end of a longitudinal",
    clause="KR Rules Part 14 Ch 9",
    basis=Basis.SECONDARY,
    formula="Δσ = fmean (t/22)ⁿ (Ka ΔM |z − zn|/Iy + Kb Kn ΔP s l²/(12 Z))",
    **_STAND_IN,
)
def stress_range(
    *,
    moment_range_knm: NonNegative,
    z_m: Real,
    neutral_axis_m: Real,
    inertia_m4: Positive,
    k_a: Positive,
    k_b: Positive,
    k_n: Positive = default(1.0),
    pressure_range_kpa: NonNegative = default(0.0),
    spacing_mm: Positive | None = None,
    bending_span_m: Positive | None = None,
    modulus_cm3: Positive | None = None,
    flange_thickness_mm: NonNegative = default(0.0),
    f_mean: Annotated[Floats, Number(above=0, most=1)] = default(1.0),
) -> StressRange:
    """At half the corrosion addition. Ka and Kb are the detail's; Kn is 1 for a symmetric profile only.

    Give the flange thickness of an angle or tee. Horizontal bending and the deflection at bulkheads are left
    out, so side longitudinals and connections at bulkheads may be under-rated.
    """
    loaded = pressure_range_kpa > 0
    beam = needed("spacing_mm", spacing_mm, loaded) * needed("bending_span_m", bending_span_m, loaded) ** 2
    local = np.where(
        loaded, k_b * k_n * pressure_range_kpa * beam / (12 * needed("modulus_cm3", modulus_cm3, loaded)), 0
    )
    girder = k_a * moment_range_knm * np.abs(z_m - neutral_axis_m) / inertia_m4 / 1000
    thick = np.maximum(flange_thickness_mm / 22, 1) ** 0.1
    return StressRange(girder, local, thick, f_mean * thick * (girder + local))


def _lower_gamma(a: Floats, x: Floats) -> Floats:
    """The lower incomplete gamma function by its series. Beyond x = 60 it has reached its limit."""
    x = np.minimum(x, 60)
    term = total = x**a * np.exp(-x) / a
    for n in range(1, 150):
        term = term * x / (a + n)
        total = total + term
    return total


@dataclass(frozen=True)
class Damage:
    cycles: Floats
    mu: Floats
    damage_in_air: Floats
    damage_corroding: Floats
    damage: Floats
    warning: Words


@rule(
    "fatigue.damage",
    title="Fatigue screening: damage in one loading condition",
    clause="KR Rules Part 14 Ch 9",
    basis=Basis.SECONDARY,
    formula="D = N/K (Δσ/ln 100)ᵐ Γ(1 + m) μ, weighted by the years in air and corroding",
    **_STAND_IN,
)
def damage(
    *,
    range_mpa: NonNegative,
    rule_length_m: Annotated[Floats, Number(above=1)],
    corroding_years: Annotated[Floats, Number(least=0, most=_LIFE_YEARS)],
    curve: Annotated[Words, one_of(*_CURVES)] = default("D"),
    yield_mpa: Positive | None = None,
) -> Damage:
    """As if all 25 years in the North Atlantic were spent in it. D is for welds, C cut and B ground edges."""
    m, k_air, knee, k_corroding = (
        lookup(curve, {name: row[i] for name, row in _CURVES.items()}) for i in range(4)
    )
    gamma = lookup(curve, {name: math.gamma(1 + row[0]) for name, row in _CURVES.items()})
    cycles, q = 31.557e6 * 0.85 * _LIFE_YEARS / (4 * np.log10(rule_length_m)), range_mpa / np.log(100)
    v = knee / q
    mu = np.maximum(1 - (_lower_gamma(1 + m, v) - _lower_gamma(3 + m, v) / v**2) / gamma, 0)
    in_air, corroding = cycles / k_air * q**m * gamma * mu, cycles / k_corroding * q**m * gamma
    outside = (rule_length_m < LEAST_LENGTH_M) | (given_or(yield_mpa, 0) > MOST_YIELD_MPA)
    total = in_air + (corroding - in_air) * corroding_years / _LIFE_YEARS
    return Damage(
        cycles,
        mu,
        in_air,
        corroding,
        total,
        warn((outside, say("The screening holds from 150 m, and up to 390 N/mm²."))),
    )


@dataclass(frozen=True)
class Screening:
    damage: Floats
    passes: Bools


@rule(
    "fatigue.screening",
    title="Fatigue screening of a longitudinal's end connections",
    clause="Screening by KR Rules Part 14 Ch 9",
    basis=Basis.SECONDARY,
    formula="D = share × D loaded + (1 − share) × D ballast ≤ 1",
    **_STAND_IN,
)
def screening(
    *, loaded_damage: NonNegative, ballast_damage: NonNegative, loaded_share: Fraction = default(0.5)
) -> Screening:
    """It points to the connections that need a fatigue assessment, and is none itself."""
    total = loaded_share * loaded_damage + (1 - loaded_share) * ballast_damage
    return Screening(total, total <= 1)


@dataclass(frozen=True)
class CarCarrierRange:
    greatest_stress_mpa: Floats
    f_mean: Floats
    range_mpa: Floats
    basis_of_result: Words


@rule(
    "fatigue.car_carrier",
    title="Fatigue screening: stress range of a car carrier",
    clause="Part C 2-6 9.5.6.2",
    basis=Basis.CLASSNK,
    formula="Δσ = max(fR fmean Δσi), × 0.72 along the weld; fmean = 0.8 + 0.2 σcor/(2 Δσi), from 0.6 to 1",
)
def car_carrier(
    *,
    edition: Edition,
    ranges_mpa: Series,
    means_mpa: Series,
    yield_mpa: Positive,
    direction: Annotated[Words, one_of("across", "along")],
    f_r: Positive | None = None,
) -> CarCarrierRange:
    """One entry per load case of one loading condition. fR of 9.5.2.1 is not held, and counts from A25."""
    require_equal_lengths(ranges_mpa=ranges_mpa, means_mpa=means_mpa)
    require(len(ranges_mpa) > 0 and bool(np.all(ranges_mpa > 0)), say("ranges_mpa must be above 0."))
    greatest = np.max(ranges_mpa + means_mpa)
    corrected = means_mpa - np.maximum(greatest - np.maximum(yield_mpa, 315), 0)[..., None]
    f_mean = np.clip(0.8 + 0.2 * corrected / (2 * ranges_mpa), 0.6, 1)
    worst = (f_mean * ranges_mpa).argmax(axis=-1)
    governing = np.take_along_axis(f_mean, np.expand_dims(worst, -1), axis=-1)[..., 0]
    factor = (needed("f_r", f_r) if edition.a25 else 1) * np.where(direction == "along", 0.72, 1)
    # That the greatest stress is sought within one loading condition is our reading.
    basis = basis_where(greatest > np.maximum(yield_mpa, 315), Basis.UNCONFIRMED, Basis.CLASSNK)
    return CarCarrierRange(greatest, governing, factor * governing * ranges_mpa[worst], basis)
