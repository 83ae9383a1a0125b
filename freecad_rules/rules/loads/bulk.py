"""Dry bulk cargo."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2, SEA_HEAD_KPA, SEA_WATER_T_M3
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    Fraction,
    NonNegative,
    Number,
    Positive,
    Real,
    Words,
    default,
    stand_in,
)
from freecad_rules.rules.tables import basis_where

ReposeAngle = Annotated[Floats, Number(least=0, most=90)]


@dataclass(frozen=True)
class BulkDensity:
    density_t_m3: Floats
    basis_of_result: Words


@rule(
    "load.bulk_density",
    title="Density of the cargo in a full hold",
    clause="Part C 2-5 4.2.2.1; IACS CSR-BC Ch 4 Sec 6",
    stands_in_for="Part C 4.4.2.5",
    basis=Basis.IACS,
    formula="ρC = M/Vfull; at least 1.0 except on general cargo ships from A25",
)
def bulk_density(
    *,
    edition: Edition,
    cargo_mass_tonnes: NonNegative,
    volume_m3: Positive,
    general_cargo: Flag = default(False),
    least_t_m3: NonNegative = stand_in(1.0),
) -> BulkDensity:
    """The volume includes the hatch coaming. general_cargo: without dense bulk as a standard condition."""
    own_clause = general_cargo & edition.a25
    density = np.maximum(cargo_mass_tonnes / volume_m3, np.where(own_clause, 0, least_t_m3))
    return BulkDensity(density, basis_where(own_clause, Basis.CLASSNK, Basis.IACS))


@dataclass(frozen=True)
class BulkPressure:
    k_c: Floats
    static_kpa: Floats
    dynamic_kpa: Floats
    pressure_kpa: Floats


@rule(
    "load.bulk",
    title="Pressure of dry bulk cargo",
    clause="IACS CSR Pt 1 Ch 4 Sec 6, from published implementations",
    stands_in_for="Part C 4.4.2.5",
    basis=Basis.SECONDARY,
    formula="P = ρC (KC (g + az)(zC − z) + 0.25 ax |Δx| + 0.25 ay |Δy|); KC = cos²α + (1 − sin ψ) sin²α",
)
def bulk_pressure(
    *,
    z_m: Real,
    z_cargo_m: Real,
    density_t_m3: NonNegative,
    slope_deg: Annotated[Floats, Number(least=0, most=180)],
    a_x_m_s2: NonNegative,
    a_y_m_s2: NonNegative,
    a_z_m_s2: NonNegative,
    x_from_centre_m: Real,
    y_from_centre_m: Real,
    overhead: Flag = default(False),
    repose_angle_deg: ReposeAngle = stand_in(30.0),
    horizontal_share: NonNegative = stand_in(0.25),
) -> BulkPressure:
    """slope_deg is the plate's, from the horizontal. overhead: the deck, a topside tank or an upper stool."""
    upright = np.sin(np.radians(slope_deg)) ** 2
    k_c = np.where(overhead, 0, 1 - np.sin(np.radians(repose_angle_deg)) * upright)
    depth = z_cargo_m - z_m
    sideways = horizontal_share * (a_x_m_s2 * np.abs(x_from_centre_m) + a_y_m_s2 * np.abs(y_from_centre_m))
    static = density_t_m3 * G_M_S2 * k_c * np.maximum(depth, 0)
    dynamic = np.where(depth >= 0, density_t_m3 * (k_c * a_z_m_s2 * depth + sideways), 0)
    return BulkPressure(k_c, static, dynamic, static + dynamic)


@dataclass(frozen=True)
class Heap:
    top_height_m: Floats
    height_m: Floats


@rule(
    "load.bulk_heap",
    title="Height of a heap of heavy cargo",
    clause="IACS CSR-BC Ch 4 Sec 6, for a box-shaped hold",
    stands_in_for="Part C 4.4.2.5",
    basis=Basis.DERIVED,
    formula="level over the middle half of the breadth, falling to the sides at ψ/2, holding M/ρC",
)
def bulk_heap(
    *,
    cargo_mass_tonnes: Positive,
    hold_length_m: Positive,
    hold_breadth_m: Positive,
    y_from_centre_m: Real,
    hopper_area_m2: NonNegative = default(0.0),
    density_t_m3: Positive = stand_in(3.0),
    repose_angle_deg: ReposeAngle = stand_in(35.0),
) -> Heap:
    """Above the inner bottom. hopper_area_m2 is what both hoppers take of the hold's cross-section."""
    area = cargo_mass_tonnes / density_t_m3 / hold_length_m + hopper_area_m2
    slope, quarter = np.tan(np.radians(repose_angle_deg) / 2), hold_breadth_m / 4
    reaches_sides = area >= 3 * quarter**2 * slope
    top = np.where(
        reaches_sides,
        (area + quarter**2 * slope) / hold_breadth_m,
        slope * (np.sqrt(quarter**2 + area / slope) - quarter),
    )
    return Heap(top, np.maximum(top - slope * np.maximum(np.abs(y_from_centre_m) - quarter, 0), 0))


@dataclass(frozen=True)
class FloodedHold:
    water_kpa: Floats
    cargo_kpa: Floats
    pressure_kpa: Floats


@rule(
    "load.flooded_hold",
    title="Pressure on the bulkhead of a flooded hold",
    clause="IACS UR S18.2",
    stands_in_for="Part C 4.4.4.1",
    basis=Basis.IACS,
    formula="P = ρ g hf + g (ρC h1 − ρ (1 − perm) min(hf, h1)) tan²(45° − ψ/2)",
)
def flooded_hold_pressure(
    *,
    z_m: Real,
    z_cargo_m: Real,
    depth_m: Positive,
    density_t_m3: NonNegative,
    foremost: Flag = default(False),
    repose_angle_deg: ReposeAngle = stand_in(30.0),
    permeability: Fraction = stand_in(0.3),
) -> FloodedHold:
    """Bulk carriers of 150 m and more. The water stands at D on the foremost bulkhead, else at 0.9 D."""
    water_m = np.maximum(np.where(foremost, 1, 0.9) * depth_m - z_m, 0)
    cargo_m = np.maximum(z_cargo_m - z_m, 0)
    buoyancy = SEA_WATER_T_M3 * (1 - permeability) * np.minimum(water_m, cargo_m)
    lateral = np.tan(np.pi / 4 - np.radians(repose_angle_deg) / 2) ** 2
    water, cargo = SEA_HEAD_KPA * water_m, G_M_S2 * np.maximum(density_t_m3 * cargo_m - buoyancy, 0) * lateral
    return FloodedHold(water, cargo, water + cargo)
