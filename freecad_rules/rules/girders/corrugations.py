"""Scantlings of a corrugated bulkhead: net, per half pitch of one flange and one web."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.columns import critical_stress_mpa, effective_share, plate_slenderness
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import E_MPA
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    require,
    stand_in,
)
from freecad_rules.rules.stiffeners import Scenario, is_static
from freecad_rules.rules.tables import warn


def _corner_sine(depth_mm: Floats, web_width_mm: Floats) -> Floats:
    require(depth_mm <= web_width_mm * (1 + 1e-6), say("depth_mm must not exceed web_width_mm."))
    return np.minimum(depth_mm / web_width_mm, 1)


@dataclass(frozen=True)
class CorrugationSection:
    c_e: Floats
    corner_angle_deg: Floats
    section_modulus_cm3: Floats
    warning: Words


@rule(
    "corrugation.section",
    title="Effective section modulus of a corrugation",
    clause="KR Pt 14 Ch 6 Sec 4",
    stands_in_for="Part C 7.2.7.2",
    basis=Basis.SECONDARY,
    formula="Z = d (3 Ce bf tf + bw tw)/6000; Ce = 2.25/β − 1.25/β²",
)
def corrugation_section(
    *,
    depth_mm: Positive,
    flange_width_mm: Positive,
    flange_thickness_mm: Positive,
    web_width_mm: Positive,
    web_thickness_mm: Positive,
    yield_mpa: Positive,
    web_supported: Flag = default(True),
    unsupported_web_share: NonNegative = stand_in(0.3),
) -> CorrugationSection:
    """web_supported is false at a lower end with no brackets under the webs."""
    angle = np.degrees(np.arcsin(_corner_sine(depth_mm, web_width_mm)))
    c_e = effective_share(plate_slenderness(flange_width_mm, flange_thickness_mm, yield_mpa))
    web = np.where(web_supported, 1, unsupported_web_share) * web_width_mm * web_thickness_mm
    modulus = depth_mm * (3 * c_e * flange_width_mm * flange_thickness_mm + web) / 6000
    warning = warn((angle < 55 - 1e-6, say("The formulas hold for a corner angle of 55° or more.")))
    return CorrugationSection(c_e, angle, modulus, warning)


@dataclass(frozen=True)
class CorrugationBending:
    c_c: Floats
    section_modulus_cm3: Floats


@rule(
    "corrugation.bending",
    title="Section modulus of a corrugation",
    clause="KR Pt 14 Ch 6 Sec 4",
    stands_in_for="Part C 7.2.7.2",
    basis=Basis.SECONDARY,
    formula="Z = 1000 |M|/(Cc σY)",
)
def corrugation_bending(
    *,
    moment_knm: Real,
    yield_mpa: Positive,
    scenario: Scenario = default("maximum_load"),
    c_c_sea: Positive = stand_in(0.9),
    c_c_static: Positive = stand_in(0.75),
) -> CorrugationBending:
    """Not for a horizontally corrugated longitudinal bulkhead, which also carries hull girder stress."""
    c_c = np.where(is_static(scenario), c_c_static, c_c_sea)
    return CorrugationBending(c_c, 1000 * np.abs(moment_knm) / (c_c * yield_mpa))


@dataclass(frozen=True)
class CorrugationPlating:
    thickness_mm: Floats


@rule(
    "corrugation.plating",
    title="Thickness of a corrugation",
    clause="KR Pt 14 Ch 6 Sec 4",
    stands_in_for="Part C 7.2.7.2",
    basis=Basis.SECONDARY,
    formula="t = 0.0158 b √(|P|/(Cc σY))",
)
def corrugation_plating(
    *,
    width_mm: Positive,
    pressure_kpa: Real,
    yield_mpa: Positive,
    scenario: Scenario = default("maximum_load"),
    c_c_sea: Positive = stand_in(0.9),
    c_c_static: Positive = stand_in(0.75),
) -> CorrugationPlating:
    """Of the flange or of the web, each by its own width."""
    c_c = np.where(is_static(scenario), c_c_static, c_c_sea)
    return CorrugationPlating(0.0158 * width_mm * np.sqrt(np.abs(pressure_kpa) / (c_c * yield_mpa)))


@dataclass(frozen=True)
class CorrugationShear:
    stress_mpa: Floats
    critical_stress_mpa: Floats
    permissible_stress_mpa: Floats


@rule(
    "corrugation.shear",
    title="Shear and shear buckling of a corrugation's web",
    clause="IACS UR S18.4",
    stands_in_for="Part C 7.2.7.2",
    basis=Basis.IACS,
    formula="τ = 1000 |F|/(bw tw sin φ) ≤ min(0.5 σY, τc); τE = 0.9 × 6.34 E (tw/bw)²",
)
def corrugation_shear(
    *,
    shear_force_kn: Real,
    depth_mm: Positive,
    web_width_mm: Positive,
    web_thickness_mm: Positive,
    yield_mpa: Positive,
    yield_share: Positive = stand_in(0.5),
    k_tau: Positive = stand_in(6.34),
) -> CorrugationShear:
    """The limits for a flooded hold, used in every condition."""
    area_mm2 = web_width_mm * web_thickness_mm * _corner_sine(depth_mm, web_width_mm)
    elastic = 0.9 * k_tau * E_MPA * np.square(web_thickness_mm / web_width_mm)
    critical = critical_stress_mpa(elastic, yield_mpa / np.sqrt(3))
    return CorrugationShear(
        1000 * np.abs(shear_force_kn) / area_mm2, critical, np.minimum(yield_share * yield_mpa, critical)
    )


@dataclass(frozen=True)
class FloodedCorrugation:
    moment_knm: Floats
    shear_force_kn: Floats
    moment_capacity_knm: Floats
    thickness_mm: Floats


@rule(
    "corrugation.flooded",
    title="Corrugation of a flooded hold",
    clause="IACS UR S18.3, S18.4",
    stands_in_for="Part C 7.2.7.2",
    basis=Basis.IACS,
    formula="W l/8 ≤ 0.95 σY (0.5 Zlower + min(Zmid, 1.15 Zlower))/1000; F = 0.8 W; t = 14.9 b √(1.05 P/σY)",
)
def flooded_corrugation(
    *,
    load_kn: NonNegative,
    span_m: Positive,
    lower_modulus_cm3: Positive,
    middle_modulus_cm3: Positive,
    width_mm: Positive,
    pressure_kpa: NonNegative,
    yield_mpa: Positive,
    allowable_utilisation: Positive = stand_in(0.95),
) -> FloodedCorrugation:
    """load_kn is the whole load on the half pitch; width_mm the greater of flange and web."""
    modulus = 0.5 * lower_modulus_cm3 + np.minimum(middle_modulus_cm3, 1.15 * lower_modulus_cm3)
    thickness = 14.9 * width_mm / 1000 * np.sqrt(1.05 * pressure_kpa / yield_mpa)
    capacity = allowable_utilisation * yield_mpa * modulus / 1000
    return FloodedCorrugation(load_kn * span_m / 8, 0.8 * load_kn, capacity, thickness)
