"""The hull girder of a tanker: buckling limits, ultimate strength, and shear in longitudinal bulkheads."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2, SEA_WATER_T_M3
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    Fraction,
    NonNegative,
    Number,
    Positive,
    Real,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.tables import basis_where, first_of


@dataclass(frozen=True)
class BucklingLimit:
    allowable_utilisation: Floats
    passes: Bools
    basis_of_result: Words


def _limit(utilisation: Floats, z_m: Floats, depth_m: Floats, shear: Bools) -> BucklingLimit:
    allowable = first_of((shear, 0.95), (z_m >= depth_m / 2, 1.0), otherwise=0.9)
    return BucklingLimit(allowable, utilisation <= allowable, basis_where(shear, Basis.IACS, Basis.CLASSNK))


@rule(
    "csrt.plate_buckling",
    title="Buckling limit of plating under hull girder stress",
    clause="Part CSR-T 8/1.4.2.6, 1.4.2.7",
    basis=Basis.CLASSNK,
    formula="η ≤ 1.0 from half the depth up, 0.9 below; 0.95 in shear",
)
def plate_buckling_limit(
    *, utilisation: NonNegative, z_m: Real, depth_m: Positive, shear: Flag = default(False)
) -> BucklingLimit:
    """Hull girder stress over the critical stress at net thickness. The capacities of 10/3 are not held."""
    return _limit(utilisation, z_m, depth_m, shear)


@rule(
    "csrt.stiffener_buckling",
    title="Buckling limit of longitudinals under hull girder stress",
    clause="Part CSR-T 8/1.4.2.8",
    basis=Basis.CLASSNK,
    formula="η ≤ 1.0 from half the depth up, 0.9 below",
)
def stiffener_buckling_limit(*, utilisation: NonNegative, z_m: Real, depth_m: Positive) -> BucklingLimit:
    """The larger of the column and the torsional utilisation, with no other stress or pressure."""
    return _limit(utilisation, z_m, depth_m, np.asarray(False))


@dataclass(frozen=True)
class Ultimate:
    moment_knm: Floats
    permissible_moment_knm: Floats
    passes: Bools


@rule(
    "csrt.ultimate_strength",
    title="Ultimate strength of a tanker in sagging",
    clause="Part CSR-T table 9.1.1",
    basis=Basis.UNCONFIRMED,
    formula="Msw + 1.2 Mwv ≤ MU/1.1, and Msw,full + 1.3 Mwv ≤ MU/1.1",
)
def ultimate_strength(
    *,
    case: Annotated[Words, one_of("permissible", "full_load")],
    still_water_moment_knm: Real,
    wave_moment_knm: Real,
    ultimate_moment_knm: Real,
) -> Ultimate:
    """Both cases must pass; moments count as sagging whatever their sign. The factors are ClassNK's.

    Full load is the worst stage of the homogeneous voyage. The curves of appendix A are
    hull.stiffener_shortening and hull.plate_shortening.
    """
    moment = np.abs(still_water_moment_knm) + np.where(case == "full_load", 1.3, 1.2) * np.abs(
        wave_moment_knm
    )
    permissible = np.abs(ultimate_moment_knm) / 1.1
    return Ultimate(moment, permissible, moment <= permissible)


@dataclass(frozen=True)
class ShearShare:
    r: Floats


@rule(
    "csrt.shear_share",
    title="Share r of the shear correction that a longitudinal bulkhead takes",
    clause="Part CSR-T 8/1.3.3",
    basis=Basis.UNCONFIRMED,
    formula="1/r = A3/(A1 + A2) + 2×10⁴ b80 (ns + 1) A3/(ltk (ns AT + R)); R = ((n − ns)/2 − 1) AQ/γ",
)
def shear_share(
    *,
    side_area_m2: Positive,
    inner_hull_area_m2: Positive,
    bulkhead_area_m2: Positive,
    wing_breadth_m: Positive,
    tank_length_m: Positive,
    floors: Annotated[Floats, Number(least=1)],
    wash_bulkheads: NonNegative = default(0.0),
    wash_area_cm2: NonNegative = default(0.0),
    web_frame_area_cm2: Positive,
    web_frame_inertia_cm4: Positive,
) -> ShearShare:
    """The wing breadth runs from the bulkhead to the inner hull. r is ClassNK's; R is unconfirmed."""
    b80, n_s = 0.8 * wing_breadth_m, wash_bulkheads
    frames = (
        ((floors - n_s) / 2 - 1)
        * web_frame_area_cm2
        / (1 + 300 * b80**2 * web_frame_area_cm2 / web_frame_inertia_cm4)
    )
    across = n_s * wash_area_cm2 + frames
    require(across > 0, say("floors and wash_bulkheads leave nothing to carry shear across the wing tank."))
    sides = bulkhead_area_m2 / (side_area_m2 + inner_hull_area_m2)
    return ShearShare(1 / (sides + 2e4 * b80 * (n_s + 1) * bulkhead_area_m2 / (tank_length_m * across)))


@dataclass(frozen=True)
class ShearCorrection:
    k3: Floats
    force_kn: Floats
    deduction_mm: Floats
    effective_thickness_mm: Floats


@rule(
    "csrt.shear_correction",
    title="Shear correction of a longitudinal bulkhead",
    clause="Part CSR-T 8/1.3.3",
    basis=Basis.UNCONFIRMED,
    formula="δQ = 0.5 K3 F; δt = δQ/(hblk 120/k) (1 − 2x/ltk) (2 − 2 (zp − hdb)/hblk)",
)
def shear_correction(
    *,
    bulkheads: Annotated[Words, one_of("centreline", "two")],
    side_area_m2: Positive,
    inner_hull_area_m2: Positive,
    bulkhead_area_m2: Positive,
    floors: Annotated[Floats, Number(least=1)],
    r: Fraction = default(0.5),
    contents_tonnes: NonNegative,
    breadth_m: Positive,
    tank_length_m: Positive,
    draught_m: Positive,
    bulkhead_height_m: Positive,
    double_bottom_m: NonNegative,
    distance_m: NonNegative,
    lower_edge_z_m: NonNegative,
    thickness_mm: Positive,
    material_factor: Positive,
) -> ShearCorrection:
    """Contents and breadth are between the inner hulls, or of the centre tank where there are two bulkheads.

    The distance is from the nearest transverse bulkhead. Cover at least the empty tank at 0.9 of the
    scantling draught, and the full one at 0.6.
    """
    require(distance_m <= tank_length_m / 2, say("distance_m must not exceed half of tank_length_m."))
    height = (np.maximum(lower_edge_z_m, double_bottom_m) - double_bottom_m) / bulkhead_height_m
    require(height <= 1, say("lower_edge_z_m lies above the bulkhead."))
    outer, inner, n = (
        side_area_m2 / inner_hull_area_m2,
        inner_hull_area_m2 / bulkhead_area_m2,
        floors / (1 + floors),
    )
    k3 = np.where(
        bulkheads == "centreline",
        0.4 * n - (0.504 - 0.076 * outer - 0.156 * inner),
        0.5 * n / (1 + r) - (0.353 - 0.049 * outer - 0.095 * inner),
    )
    force = (
        0.5 * k3 * G_M_S2 * np.abs(contents_tonnes - SEA_WATER_T_M3 * breadth_m * tank_length_m * draught_m)
    )
    # K3 is negative with very few floors. That must not make the plate count for more than it has.
    deduction = (
        np.maximum(force, 0)
        * material_factor
        / (120 * bulkhead_height_m)
        * (1 - 2 * distance_m / tank_length_m)
        * (2 - 2 * height)
    )
    return ShearCorrection(k3, force, deduction, thickness_mm - deduction)
