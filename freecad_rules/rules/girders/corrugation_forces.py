"""Moments and shear forces in a vertically corrugated bulkhead, per half pitch. End 1 is the top."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.columns import effective_share, plate_slenderness
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.girders.beams import EndForces, under_trapezoid, under_triangle
from freecad_rules.rules.inputs import Floats, NonNegative, Positive, Real, Words, default, one_of, require
from freecad_rules.rules.tables import given_or, needed, warn

UpperEnd = Annotated[Words, one_of("girder_or_stool", "deck")]


def _loaded_share(span_m: Floats, loaded_length_m: Floats | None, pressure_upper_kpa: Floats) -> Floats:
    mu = given_or(loaded_length_m, span_m) / span_m
    require(mu <= 1, say("loaded_length_m must not exceed span_m."))
    require(
        (mu == 1) | (pressure_upper_kpa == 0),
        say("pressure_upper_kpa must be 0 where loaded_length_m is less than span_m."),
    )
    return mu


def _end_forces(upper_end: Words, span_m: Floats, w_1: Floats, w_2: Floats, mu: Floats) -> EndForces:
    """The foot is fixed. Releasing a top on the deck carries half of its moment over to the foot."""
    even, rising = under_trapezoid(span_m, w_1, w_1), under_triangle(span_m, w_2 - w_1, mu)
    m_1, m_2, f_1, f_2 = (a + b for a, b in zip(vars(even).values(), vars(rising).values(), strict=True))
    released = np.where(upper_end == "deck", m_1, 0)
    return EndForces(
        m_1 - released, m_2 + released / 2, f_1 - 1.5 * released / span_m, f_2 + 1.5 * released / span_m
    )


@dataclass(frozen=True)
class FootForces:
    moment_knm: Floats
    shear_force_kn: Floats
    upper_third_moment_knm: Floats
    warning: Words


@rule(
    "corrugation.moment",
    title="Moment and shear force at the foot of a corrugation",
    clause="Part C table 7.2.7-1, 7.2.7.2-1",
    basis=Basis.CLASSNK,
    formula="a beam fixed at the foot: M2 = S l² (2 P1 + 3 P2)/60 with a fixed top, S l² (7 P1 + 8 P2)/120 "
    "under a deck; from A26 the upper third takes 0.75 M2",
)
def corrugation_moment(
    *,
    edition: Edition,
    upper_end: UpperEnd,
    half_pitch_m: Positive,
    span_m: Positive,
    pressure_lower_kpa: Real,
    pressure_upper_kpa: Real = default(0.0),
    loaded_length_m: NonNegative | None = None,
) -> FootForces:
    """Without a lower stool, or on one at least 2.5 corrugation depths wide."""
    mu = _loaded_share(span_m, loaded_length_m, pressure_upper_kpa)
    forces = _end_forces(
        upper_end, span_m, half_pitch_m * pressure_upper_kpa, half_pitch_m * pressure_lower_kpa, mu
    )
    doubtful = edition.a26 & (np.abs(pressure_upper_kpa) > 0.3 * np.abs(pressure_lower_kpa))
    remark = say(
        "The top pressure exceeds 0.3 of that at the foot; the upper third may carry more than 75 %."
    )
    upper_third = (0.75 if edition.a26 else 1) * forces.moment_2_knm
    return FootForces(forces.moment_2_knm, forces.shear_2_kn, upper_third, warn((doubtful, remark)))


@dataclass(frozen=True)
class NarrowStoolForces:
    stool_foot_moment_knm: Floats
    top_moment_knm: Floats
    stool_top_moment_knm: Floats
    moment_knm: Floats
    shear_force_kn: Floats


@rule(
    "corrugation.narrow_stool",
    title="Moment and shear force of a corrugation on a narrow stool",
    clause="Part C table 7.2.7-2",
    basis=Basis.CLASSNK,
    formula="M = max(|M1|, |Ma|) with a fixed top, max(|Ma|, 0.6 |M2|) under a deck; F = max(|F1|, |Fa|); "
    "a is the top of the stool",
)
def narrow_stool(
    *,
    upper_end: UpperEnd,
    half_pitch_m: Positive,
    span_m: Positive,
    stool_height_m: NonNegative,
    pressure_lower_kpa: Real,
    pressure_upper_kpa: Real = default(0.0),
    loaded_length_m: NonNegative | None = None,
) -> NarrowStoolForces:
    """The stool is less than 2.5 corrugation depths wide, so the span runs down to the inner bottom."""
    require(stool_height_m < span_m, say("stool_height_m must be less than span_m, which includes it."))
    mu = _loaded_share(span_m, loaded_length_m, pressure_upper_kpa)
    w_1, w_2 = half_pitch_m * pressure_upper_kpa, half_pitch_m * pressure_lower_kpa
    ends = _end_forces(upper_end, span_m, w_1, w_2, mu)
    down_m = span_m - stool_height_m
    wet_m = np.maximum(down_m - (1 - mu) * span_m, 0)
    rising_kn = np.where(mu > 0, (w_2 - w_1) * wet_m**2 / (2 * mu * span_m), 0)
    f_a = -ends.shear_1_kn + w_1 * down_m + rising_kn
    m_a = ends.moment_1_knm - ends.shear_1_kn * down_m + w_1 * down_m**2 / 2 + rising_kn * wet_m / 3
    other = np.where(upper_end == "deck", 0.6 * ends.moment_2_knm, ends.moment_1_knm)
    moment, force = np.maximum(np.abs(m_a), np.abs(other)), np.maximum(np.abs(ends.shear_1_kn), np.abs(f_a))
    return NarrowStoolForces(ends.moment_2_knm, ends.moment_1_knm, m_a, moment, force)


@dataclass(frozen=True)
class PlasticMoment:
    plastic_modulus_cm3: Floats
    top_ratio: Floats
    foot_ratio: Floats
    moment_knm: Floats
    warning: Words


@rule(
    "corrugation.plastic_moment",
    title="Plastic moment of a flooded corrugation",
    clause="Part C table 7.2.7-3",
    basis=Basis.CLASSNK,
    formula="Mp = (P1 + P2)/2 S l²/(4 (2 + Zp1/Zp0 + Zp2/Zp0)); Zp = 2 C/(C + 1) × 1.1 Z; "
    "on a stool at least the same over l + hS with dH/d0",
)
def plastic_moment(
    *,
    edition: Edition,
    upper_end: UpperEnd,
    half_pitch_m: Positive,
    span_m: Positive,
    pressure_upper_kpa: NonNegative,
    pressure_lower_kpa: NonNegative,
    flange_width_mm: Positive,
    yield_mpa: Positive,
    middle_modulus_cm3: Positive,
    middle_thickness_mm: Positive,
    top_modulus_cm3: Positive | None = None,
    top_thickness_mm: Positive | None = None,
    foot_modulus_cm3: Positive | None = None,
    foot_thickness_mm: Positive | None = None,
    stool_height_m: NonNegative = default(0.0),
    stool_width_m: Positive | None = None,
    corrugation_depth_m: Positive | None = None,
    pressure_stool_foot_kpa: NonNegative | None = None,
) -> PlasticMoment:
    """Moduli and n50 flange thicknesses; the top and the foot are as the middle unless given."""
    thicknesses = [given_or(t, middle_thickness_mm) for t in (None, top_thickness_mm, foot_thickness_mm)]
    moduli = [given_or(z, middle_modulus_cm3) for z in (None, top_modulus_cm3, foot_modulus_cm3)]
    shares = [effective_share(plate_slenderness(flange_width_mm, t, yield_mpa)) for t in thicknesses]
    middle, top, foot = (2 * c / (c + 1) * 1.1 * z for c, z in zip(shares, moduli, strict=True))
    top_ratio = np.where(upper_end == "deck", 0, top / middle)

    def mechanism_knm(foot_kpa: Floats, length_m: Floats, foot_ratio: Floats) -> Floats:
        return (
            (pressure_upper_kpa + foot_kpa)
            / 2
            * half_pitch_m
            * length_m**2
            / (4 * (2 + top_ratio + foot_ratio))
        )

    stool = stool_height_m > 0
    with_stool = mechanism_knm(
        needed("pressure_stool_foot_kpa", pressure_stool_foot_kpa, stool),
        span_m + stool_height_m,
        needed("stool_width_m", stool_width_m, stool)
        / needed("corrugation_depth_m", corrugation_depth_m, stool),
    )
    moment = np.maximum(
        mechanism_knm(pressure_lower_kpa, span_m, foot / middle), np.where(stool, with_stool, 0)
    )
    stocky = (not edition.a26) & ((shares[0] == 1) | (shares[1] == 1) | (shares[2] == 1))
    remark = say("Before A26 the rule is unclear about flanges with β below 1.25; they count in full.")
    return PlasticMoment(middle, top_ratio, foot / middle, moment, warn((stocky, remark)))
