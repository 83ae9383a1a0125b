"""Stiffeners under lateral pressure, on net scantlings."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    NonNegative,
    Number,
    Positive,
    Real,
    Words,
    default,
    one_of,
    stand_in,
)
from freecad_rules.rules.plating import SCENARIOS
from freecad_rules.rules.tables import among, given_or, lookup

# Ends: (f_bdg, f_shr). "Free" is free to turn.
_ENDS = {
    "fixed_horizontal": (12, 0.5),
    "fixed_upright": (10, 0.7),
    "one_free_even": (8, 0.63),
    "one_free_triangular": (7.5, 0.8),
    "both_free": (8, 0.5),
}
Ends = Annotated[Words, one_of(*_ENDS)]
Scenario = Annotated[Words, one_of(*SCENARIOS, "static")]
WebAngle = Annotated[Floats, Number(above=0, most=90)]


def is_static(scenario: Words) -> Flag:
    return among(scenario, "static", "test_case_1", "test_case_2")


def lean_factor(web_angle_deg: Floats) -> Floats:
    """The sine of the angle between web and plate, which counts as square from 75°."""
    return np.where(web_angle_deg >= 75, 1, np.sin(np.radians(web_angle_deg)))


@dataclass(frozen=True)
class StiffenerBending:
    f_bdg: Floats
    c_s: Floats
    section_modulus_cm3: Floats


@rule(
    "stiffener.bending",
    title="Section modulus of a stiffener",
    clause="KR Pt 14 Ch 6 Sec 5",
    stands_in_for="Part C 6.4.2.1",
    basis=Basis.SECONDARY,
    formula="Z = |P| s l²/(fbdg χ Cs σY sin φw); Cs = min(Cs max, β − |σBM|/σY)",
)
def stiffener_bending(
    *,
    pressure_kpa: Real,
    spacing_mm: Positive,
    bending_span_m: Positive,
    yield_mpa: Positive,
    scenario: Scenario = default("maximum_load"),
    ends: Ends = default("fixed_horizontal"),
    hull_girder_stress_mpa: Real = default(0.0),
    stresses_add: Flag = default(True),
    web_angle_deg: WebAngle = default(90.0),
    chi: Positive = stand_in(1.0),
    strut_factor: Positive = stand_in(1.0),
    beta_sea: Positive = stand_in(1.0),
    beta_static: Positive = stand_in(0.85),
    c_s_max_sea: Positive = stand_in(0.9),
    c_s_max_static: Positive = stand_in(0.75),
    f_bdg: Positive | None = None,
) -> StiffenerBending:
    """The modulus is infinite where the hull girder stress leaves nothing for bending.

    chi is 0.9 on the inner bottom and hopper of a bulk carrier. The stresses of a fixed longitudinal
    add under compression with pressure on the plate side, and under tension with it on the other.
    """
    static = is_static(scenario)
    c_s_max = np.where(static, c_s_max_static, c_s_max_sea)
    left = np.where(static, beta_static, beta_sea) - np.abs(hull_girder_stress_mpa) / yield_mpa
    c_s = np.where(stresses_add, np.minimum(c_s_max, left), c_s_max)
    f_bdg = given_or(f_bdg, lookup(ends, {name: row[0] for name, row in _ENDS.items()}))
    moment_nm = strut_factor * np.abs(pressure_kpa) * spacing_mm * bending_span_m**2 / f_bdg
    modulus = moment_nm / (chi * c_s * yield_mpa * lean_factor(web_angle_deg))
    return StiffenerBending(f_bdg, c_s, np.where(c_s > 0, modulus, np.inf))


@dataclass(frozen=True)
class StiffenerShear:
    f_shr: Floats
    c_t: Floats
    thickness_mm: Floats


@rule(
    "stiffener.shear",
    title="Web thickness of a stiffener",
    clause="KR Pt 14 Ch 6 Sec 5",
    stands_in_for="Part C 6.4.2.2",
    basis=Basis.SECONDARY,
    formula="tw = fshr |P| s l/(dshr χ Ct σY/√3)",
)
def stiffener_shear(
    *,
    pressure_kpa: Real,
    spacing_mm: Positive,
    shear_span_m: Positive,
    shear_depth_mm: Positive,
    yield_mpa: Positive,
    scenario: Scenario = default("maximum_load"),
    ends: Ends = default("fixed_horizontal"),
    chi: Positive = stand_in(1.0),
    strut_factor: Positive = stand_in(1.0),
    c_t_sea: Positive = stand_in(0.9),
    c_t_static: Positive = stand_in(0.75),
    f_shr: Positive | None = None,
) -> StiffenerShear:
    """chi is 0.9 on the inner bottom and hopper of a bulk carrier."""
    c_t = np.where(is_static(scenario), c_t_static, c_t_sea)
    f_shr = given_or(f_shr, lookup(ends, {name: row[1] for name, row in _ENDS.items()}))
    force_n = strut_factor * f_shr * np.abs(pressure_kpa) * spacing_mm * shear_span_m
    return StiffenerShear(f_shr, c_t, force_n / (shear_depth_mm * chi * c_t * yield_mpa / np.sqrt(3)))


@dataclass(frozen=True)
class EffectiveBreadth:
    breadth_mm: Floats


@rule(
    "stiffener.effective_breadth",
    title="Plating that works with a stiffener",
    clause="KR Pt 14 Ch 3 Sec 7",
    stands_in_for="Part C 3.6",
    basis=Basis.SECONDARY,
    formula="b = min(200 l, s), halved at a free edge; at most 600 mm under 8 mm plating",
)
def effective_breadth(
    *,
    span_m: Positive,
    spacing_mm: Positive,
    plate_thickness_mm: Positive,
    free_edge: Flag = default(False),
    span_share: Positive = stand_in(0.2),
) -> EffectiveBreadth:
    """For the section modulus; the plate thickness is net."""
    breadth = np.minimum(1000 * span_share * span_m, spacing_mm) * np.where(free_edge, 0.5, 1)
    return EffectiveBreadth(np.where(plate_thickness_mm < 8, np.minimum(breadth, 600), breadth))


@dataclass(frozen=True)
class ShearDepth:
    shear_depth_mm: Floats


@rule(
    "stiffener.shear_depth",
    title="Effective shear depth of a stiffener",
    clause="Part C 3.6.4.2",
    basis=Basis.CLASSNK,
    formula="dshr = (hstf − 0.5 tc stf + tp + 0.5 tc pl) sin φw",
)
def shear_depth(
    *,
    height_mm: Positive,
    plate_thickness_mm: Positive,
    stiffener_corrosion_mm: NonNegative,
    plate_corrosion_mm: NonNegative,
    web_angle_deg: WebAngle = default(90.0),
) -> ShearDepth:
    """From the stiffener's overall height and the net plate thickness."""
    depth = height_mm - 0.5 * stiffener_corrosion_mm + plate_thickness_mm + 0.5 * plate_corrosion_mm
    return ShearDepth(depth * lean_factor(web_angle_deg))


@dataclass(frozen=True)
class ShearSpan:
    shear_span_m: Floats


@rule(
    "stiffener.shear_span",
    title="Shear span of a stiffener",
    clause="KR Pt 14 Ch 3 Sec 7",
    stands_in_for="Part C 3.6.1",
    basis=Basis.SECONDARY,
    formula="lshr = l − s/2000, at least l/2",
)
def shear_span(*, span_m: Positive, spacing_mm: Positive) -> ShearSpan:
    """The floor is ours: it keeps the load of a stiffener that is shorter than its spacing."""
    return ShearSpan(np.maximum(span_m - spacing_mm / 2000, span_m / 2))


@dataclass(frozen=True)
class DesignPressure:
    pressure_kpa: Floats


@rule(
    "stiffener.upright_pressure",
    title="Design pressure on an upright stiffener",
    clause="Part C Annex 14.6 An3.1.2.1",
    basis=Basis.CLASSNK,
    formula="P = max(Pmid, (PU + PL)/2), or max(Pmid, l1/l PL/2) where the pressure ends below the top",
)
def upright_pressure(
    *,
    middle_kpa: NonNegative,
    upper_kpa: NonNegative,
    lower_kpa: NonNegative,
    loaded_fraction: Annotated[Floats, Number(least=0)] = default(1.0),
) -> DesignPressure:
    """loaded_fraction: from the lower end to the level of zero pressure, over the span."""
    mean = np.where(loaded_fraction >= 1, (upper_kpa + lower_kpa) / 2, loaded_fraction * lower_kpa / 2)
    return DesignPressure(np.maximum(middle_kpa, mean))


@dataclass(frozen=True)
class GroupRequirement:
    required: Floats


@rule(
    "stiffener.group",
    title="Requirement for a group of stiffeners",
    clause="Part C 6.4.1.2",
    basis=Basis.CLASSNK,
    formula="max(mean, 0.9 × greatest) of the group's requirements",
)
def stiffener_group(
    *,
    edition: Edition,
    own_required: NonNegative,
    group_mean: NonNegative,
    group_greatest: NonNegative,
    one_yield_stress: Flag = default(True),
) -> GroupRequirement:
    """A group is an unbroken run of equal stiffeners between girders; from A25 also of one yield stress."""
    grouped = one_yield_stress | (not edition.a25)
    return GroupRequirement(np.where(grouped, np.maximum(group_mean, 0.9 * group_greatest), own_required))


@dataclass(frozen=True)
class StrutFactors:
    force_share: Floats
    moment_factor: Floats
    shear_factor: Floats


@rule(
    "stiffener.strut",
    title="Relief by a strut between bottom and inner bottom longitudinals",
    clause="Beam theory",
    stands_in_for="Part C table 6.4.2-7",
    basis=Basis.DERIVED,
    formula="moment × (4 + λ)/(4 (1 + λ)); shear × (2 + λ)/(2 (1 + λ)); λ = I other/I loaded",
)
def strut(*, loaded_inertia_cm4: Positive, other_inertia_cm4: Positive) -> StrutFactors:
    """For information: we lack the rule's lower limit, so a verdict takes 1 or the rule book's factor.

    force_share is the part of the span's whole load that the strut passes on.
    """
    lam = other_inertia_cm4 / loaded_inertia_cm4
    return StrutFactors(lam / (2 * (1 + lam)), (4 + lam) / (4 * (1 + lam)), (2 + lam) / (2 * (1 + lam)))
