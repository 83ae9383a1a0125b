"""Stress in the hull girder, and the limits on its yield and stiffness."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import MILD_YIELD_MPA
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.hull.waves import wave_coefficient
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
    stand_in,
)
from freecad_rules.rules.loads.conditions import Fullness
from freecad_rules.rules.tables import basis_where, lookup, needed

SeaOrHarbour = Annotated[Words, one_of("maximum_load", "harbour")]


@dataclass(frozen=True)
class LocalStress:
    vertical_moment_knm: Floats
    vertical_stress_mpa: Floats
    horizontal_stress_mpa: Floats
    stress_mpa: Floats


@rule(
    "hull.local_stress",
    title="Hull girder stress that acts with local pressure",
    clause="Part C 7.2.3.1, with moments inferred from Appendix C1 1.4",
    stands_in_for="Part C 4.4.2.9, 6.2.3.1",
    basis=Basis.DERIVED,
    formula="σBM = |MV (z − zn)/Iy| + |MH y/Iz|; HF: MV = MS + MWV; RP: MV = MS + 0.35 MWV with 0.35 MWH, "
    "or MWH alone; test: MS; flooded: MS + 0.8 MWV",
)
def local_stress(
    *,
    condition: Annotated[Words, one_of("HF", "RP", "test", "flooded")],
    still_water_moment_knm: Real,
    wave_moment_knm: Real,
    z_m: Real,
    neutral_axis_m: Real,
    inertia_m4: Positive,
    y_m: Real = default(0.0),
    horizontal_moment_knm: Real | None = None,
    lateral_inertia_m4: Positive | None = None,
    beam_sea_share: NonNegative = stand_in(0.35),
    flooded_share: NonNegative = stand_in(0.8),
) -> LocalStress:
    """σBM on the n50 section, as a magnitude. Run it in hogging and in sagging."""
    beam_sea = condition == "RP"
    wave_share = lookup(condition, {"HF": 1, "RP": beam_sea_share, "flooded": flooded_share}, 0)
    moment = still_water_moment_knm + wave_share * wave_moment_knm
    vertical = moment * (z_m - neutral_axis_m) / inertia_m4 / 1000
    sideways_knm = needed("horizontal_moment_knm", horizontal_moment_knm, beam_sea)
    lateral_m4 = needed("lateral_inertia_m4", lateral_inertia_m4, beam_sea)
    horizontal = np.where(beam_sea, np.abs(sideways_knm * y_m) / lateral_m4 / 1000, 0)
    stress = np.maximum(np.abs(vertical) + beam_sea_share * horizontal, horizontal)
    return LocalStress(moment, vertical, horizontal, stress)


@dataclass(frozen=True)
class MinimumSection:
    wave_coefficient: Floats
    section_modulus_m3: Floats
    inertia_m4: Floats


@rule(
    "hull.minimum_section",
    title="Minimum modulus and inertia of the hull girder",
    clause="IACS UR S7.1, S11.3.1",
    stands_in_for="Part C 5.2",
    basis=Basis.IACS,
    formula="Z = C L² B (CB + 0.7) K × 10⁻⁶; I = 3 C L³ B (CB + 0.7) × 10⁻⁸",
)
def minimum_section(
    *,
    rule_length_m: Positive,
    breadth_m: Positive,
    block_coefficient: Fullness,
    material_factor: Positive = default(1.0),
    modulus_factor: Positive = stand_in(1.0),
    inertia_factor: Positive = stand_in(3.0),
) -> MinimumSection:
    """Gross. The modulus holds at deck and bottom over 0.4 L amidships, the inertia amidships."""
    c = wave_coefficient(rule_length_m)
    size = c * rule_length_m**2 * breadth_m * (np.maximum(block_coefficient, 0.6) + 0.7)
    return MinimumSection(
        c, modulus_factor * size * material_factor * 1e-6, inertia_factor * size * rule_length_m * 1e-8
    )


@dataclass(frozen=True)
class HullBending:
    moment_knm: Floats
    stress_mpa: Floats
    permissible_stress_mpa: Floats
    required_modulus_m3: Floats
    basis_of_result: Words


@rule(
    "hull.bending",
    title="Bending stress of the hull girder",
    clause="IACS UR S11.3",
    stands_in_for="Part C 5.2",
    basis=Basis.UNCONFIRMED,
    formula="σ = |MS + MWV|/Z ≤ 175/K; in harbour |MS|/Z ≤ 149/K",
)
def hull_bending(
    *,
    still_water_moment_knm: Real,
    wave_moment_knm: Real,
    section_modulus_m3: Positive,
    material_factor: Positive,
    condition: SeaOrHarbour = default("maximum_load"),
    sea_limit_mpa: Positive = stand_in(175.0),
    harbour_limit_mpa: Positive = stand_in(149.0),
) -> HullBending:
    """Gross; ships other than container ships. Only the limit in harbour is unconfirmed."""
    harbour = condition == "harbour"
    moment = still_water_moment_knm + np.where(harbour, 0, wave_moment_knm)
    permissible = np.where(harbour, harbour_limit_mpa, sea_limit_mpa) / material_factor
    demand = np.abs(moment) / 1000
    basis = basis_where(harbour, Basis.UNCONFIRMED, Basis.IACS)
    return HullBending(moment, demand / section_modulus_m3, permissible, demand / permissible, basis)


@dataclass(frozen=True)
class HullShear:
    shear_force_kn: Floats
    stress_mpa: Floats
    permissible_stress_mpa: Floats
    basis_of_result: Words


@rule(
    "hull.shear",
    title="Shear stress of the hull girder",
    clause="IACS UR S11.4",
    stands_in_for="Part C 5.2",
    basis=Basis.UNCONFIRMED,
    formula="τ = |QS + QWV| qv/t × 10³ ≤ 110/K; in harbour, without waves, ≤ 102/K",
)
def hull_shear(
    *,
    still_water_shear_kn: Real,
    wave_shear_kn: Real,
    unit_shear_flow_per_mm: Real,
    thickness_mm: Positive,
    material_factor: Positive,
    condition: SeaOrHarbour = default("maximum_load"),
    sea_limit_mpa: Positive = stand_in(110.0),
    harbour_limit_mpa: Positive = stand_in(102.0),
) -> HullShear:
    """Gross; ships other than container ships. Only the limit in harbour is unconfirmed."""
    harbour = condition == "harbour"
    force = still_water_shear_kn + np.where(harbour, 0, wave_shear_kn)
    return HullShear(
        force,
        np.abs(force * unit_shear_flow_per_mm) / thickness_mm * 1000,
        np.where(harbour, harbour_limit_mpa, sea_limit_mpa) / material_factor,
        basis_where(harbour, Basis.UNCONFIRMED, Basis.IACS),
    )


@dataclass(frozen=True)
class ContainerYield:
    applicable: Bools
    stress_mpa: Floats | None = None
    equivalent_stress_mpa: Floats | None = None
    permissible_stress_mpa: Floats | None = None
    passes: Bools | None = None


@rule(
    "hull.container_yield",
    title="Hull girder yield of a container ship",
    clause="Part C 2-1 5.2.1.1",
    basis=Basis.CLASSNK,
    formula="|σHG| or √3 |τHG| < 235/(K γ2); γ2 = 1.24 and 1.13 at sea, 1.46 and 1.22 in harbour",
)
def container_yield(
    *,
    edition: Edition,
    check: Annotated[Words, one_of("bending", "shear")],
    condition: SeaOrHarbour,
    material_factor: Positive,
    still_water_moment_knm: Real | None = None,
    wave_moment_knm: Real | None = None,
    inertia_cm4: Positive | None = None,
    z_m: Real | None = None,
    neutral_axis_m: Real | None = None,
    still_water_shear_kn: Real | None = None,
    wave_shear_kn: Real | None = None,
    unit_shear_flow_per_mm: Real | None = None,
    thickness_mm: Positive | None = None,
) -> ContainerYield:
    """One load case at one point of the net section. Before A25 there is no check in harbour."""
    at_sea = condition == "maximum_load"
    applicable = at_sea | edition.a25
    if applicable.size and not applicable.any():
        return ContainerYield(applicable)
    bending, shear = (check == "bending") & applicable, (check == "shear") & applicable
    moment = needed("still_water_moment_knm", still_water_moment_knm, bending)
    moment = moment + np.where(at_sea, needed("wave_moment_knm", wave_moment_knm, bending & at_sea), 0)
    lever = needed("z_m", z_m, bending) - needed("neutral_axis_m", neutral_axis_m, bending)
    sigma = moment / needed("inertia_cm4", inertia_cm4, bending) * lever * 1e5
    force = needed("still_water_shear_kn", still_water_shear_kn, shear)
    force = force + np.where(at_sea, needed("wave_shear_kn", wave_shear_kn, shear & at_sea), 0)
    flow = needed("unit_shear_flow_per_mm", unit_shear_flow_per_mm, shear)
    tau = force * flow / needed("thickness_mm", thickness_mm, shear) * 1e3
    stress = np.where(check == "bending", sigma, tau)
    equivalent = np.where(shear, np.sqrt(3), 1) * np.abs(stress)
    gamma_2 = np.where(shear, np.where(at_sea, 1.13, 1.22), np.where(at_sea, 1.24, 1.46))
    permissible = MILD_YIELD_MPA / (material_factor * gamma_2)
    return ContainerYield(
        applicable, stress, equivalent, permissible, applicable & (equivalent < permissible)
    )


@dataclass(frozen=True)
class ContainerStiffness:
    inertia_m4: Floats


@rule(
    "hull.container_stiffness",
    title="Hull girder stiffness of a container ship",
    clause="IACS UR S11A.3.2",
    stands_in_for="Part C 2-1 5.2",
    basis=Basis.IACS,
    formula="I n50 = 1.55 L |MS + MWV| × 10⁻⁷",
)
def container_stiffness(
    *,
    rule_length_m: Positive,
    still_water_moment_knm: Real,
    wave_moment_knm: Real,
    inertia_factor: Positive = stand_in(1.55),
) -> ContainerStiffness:
    """In hogging and in sagging, from 0.2 L to 0.75 L."""
    moment = np.abs(still_water_moment_knm + wave_moment_knm)
    return ContainerStiffness(inertia_factor * 1e-7 * rule_length_m * moment)


@dataclass(frozen=True)
class BucklingStresses:
    sigma_x_mpa: Floats
    sigma_y_mpa: Floats
    tau_mpa: Floats
    allowable_utilisation: Floats


@rule(
    "hull.buckling_stresses",
    title="Hull girder stresses for buckling",
    clause="IACS UR S11A.4.4, S11.5.4.1",
    stands_in_for="Part C 5.3",
    basis=Basis.IACS,
    formula="(σHG, 0.7 τHG) and (0.7 σHG, τHG); compression at least 30/K except on container ships",
)
def buckling_stresses(
    *,
    combination: Annotated[Words, one_of("bending", "shear")],
    compression_mpa: Real,
    tau_mpa: Real,
    material_factor: Positive,
    longitudinally_framed: Flag = default(True),
    container_ship: Flag = default(False),
    companion_share: NonNegative = stand_in(0.7),
    least_compression_mpa: NonNegative = stand_in(30.0),
    allowable_utilisation: Positive = stand_in(1.0),
) -> BucklingStresses:
    """Compression is positive, on the n50 section; `combination` names the stress that acts in full."""
    raised = np.maximum(compression_mpa, least_compression_mpa / material_factor)
    sigma = np.where(container_ship | (compression_mpa < 0), compression_mpa, raised)
    bending = combination == "bending"
    sigma = sigma * np.where(bending, 1, companion_share)
    return BucklingStresses(
        np.where(longitudinally_framed, sigma, 0),
        np.where(longitudinally_framed, 0, sigma),
        tau_mpa * np.where(bending, companion_share, 1),
        allowable_utilisation,
    )
