"""Plating, webs and section of a rudder blade."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.checklist import BY_DESIGNER, Confirmation
from freecad_rules.rules.dates import RUDDER_START
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Bools, Flag, Floats, NonNegative, Positive, Real, default, require
from freecad_rules.rules.rudder.force import design_speed_kn
from freecad_rules.rules.tables import needed


@dataclass(frozen=True)
class BladePlating:
    draught_used_m: Floats
    beta: Floats
    plate_thickness_mm: Floats
    web_thickness_mm: Floats


@rule(
    "rudder.plating",
    title="Rudder plating and webs",
    clause="Part C 13.2.6.1; webs: IACS UR S10.5.2",
    basis=Basis.CLASSNK,
    formula="t = 5.5 S β √((T + F × 10⁻⁴/A) Kpl) + 2.5; β = min(1, √(1.1 − 0.5 (S/a)²)); webs max(0.7 t, 8)",
)
def blade_plating(
    *,
    edition: Edition,
    force_n: NonNegative,
    area_m2: Positive,
    load_draught_m: Positive | None = None,
    scantling_draught_m: Positive | None = None,
    horizontal_web_spacing_m: Positive,
    vertical_web_spacing_m: Positive,
    material_factor: Positive,
) -> BladePlating:
    """T is the scantling draught for contracts from 2024-07-01, and the load draught before."""
    if edition.since(RUDDER_START):
        draught = needed("scantling_draught_m", scantling_draught_m)
    else:
        draught = needed("load_draught_m", load_draught_m)
    short = np.minimum(horizontal_web_spacing_m, vertical_web_spacing_m)
    long = np.maximum(horizontal_web_spacing_m, vertical_web_spacing_m)
    beta = np.minimum(np.sqrt(1.1 - 0.5 * (short / long) ** 2), 1)
    thickness = 5.5 * short * beta * np.sqrt((draught + force_n * 1e-4 / area_m2) * material_factor) + 2.5
    return BladePlating(draught, beta, thickness, np.maximum(0.7 * thickness, 8))


@dataclass(frozen=True)
class BladeStress:
    bending_mpa: Floats
    shear_mpa: Floats
    equivalent_mpa: Floats
    allowable_bending_mpa: Floats
    allowable_shear_mpa: Floats
    allowable_equivalent_mpa: Floats
    passes: Bools


@rule(
    "rudder.blade_stress",
    title="Stresses in a rudder blade",
    clause="IACS UR S10.5.1",
    stands_in_for="Part C 13.2.6",
    basis=Basis.IACS,
    formula="σ ≤ 110/K, τ ≤ 50/K, σe ≤ 120/K; at the recess for a horn pintle 75, 50 and 100",
)
def blade_stress(
    *,
    moment_nm: Real,
    shear_force_n: Real,
    modulus_cm3: Positive,
    shear_area_cm2: Positive,
    material_factor: Positive,
    at_recess: Flag = default(False),
) -> BladeStress:
    """On a horizontal section."""
    bending, shear = np.abs(moment_nm) / modulus_cm3, np.abs(shear_force_n) / (100 * shear_area_cm2)
    equivalent = np.sqrt(bending**2 + 3 * shear**2)
    limits = [
        np.where(at_recess, recess, other / material_factor)
        for recess, other in ((75, 110), (50, 50), (100, 120))
    ]
    passes = (bending <= limits[0]) & (shear <= limits[1]) & (equivalent <= limits[2])
    return BladeStress(bending, shear, equivalent, limits[0], limits[1], limits[2], passes)


@dataclass(frozen=True)
class Housing:
    modulus_cm3: Floats
    effective_breadth_m: Floats
    horizontal_web_mm: Floats
    vertical_web_mm: Floats
    plating_mm: Floats


@rule(
    "rudder.housing",
    title="Blade at the housing of the stock",
    clause="IACS UR S10.5.3",
    stands_in_for="Part C 13.2.6",
    basis=Basis.IACS,
    formula="Z = cs dl³ ((HE − Hx)/HE)² Kpl/Ks × 10⁻⁴; tH = max(1.2 t, 0.045 ds²/sH)",
)
def housing(
    *,
    diameter_mm: Positive,
    plate_thickness_mm: Positive,
    horizontal_web_spacing_m: Positive,
    vertical_web_spacing_m: Positive,
    solid_top_to_bottom_m: Positive,
    solid_top_to_section_m: NonNegative = default(0.0),
    plate_material_factor: Positive,
    stock_material_factor: Positive,
    on_sole_piece: Flag = default(False),
    opening: Flag = default(False),
) -> Housing:
    """Diameter and thickness are the required ones. An opening closed by a full penetration weld is none."""
    h_e, h_x, t = solid_top_to_bottom_m, solid_top_to_section_m, plate_thickness_mm
    require(h_x <= h_e, say("solid_top_to_section_m must not exceed solid_top_to_bottom_m."))
    steels = plate_material_factor / stock_material_factor
    return Housing(
        np.where(opening, 1.5, 1) * diameter_mm**3 * ((h_e - h_x) / h_e) ** 2 * steels * 1e-4,
        vertical_web_spacing_m + 2 * h_x / 3,
        np.maximum(1.2 * t, 0.045 * diameter_mm**2 / (1000 * horizontal_web_spacing_m)),
        t * np.where(on_sole_piece, np.where(opening, 1.6, 1.2), np.where(opening, 2.0, 1.4)),
        t * np.where(on_sole_piece, np.where(opening, 1.4, 1.2), np.where(opening, 1.6, 1.3)),
    )


@dataclass(frozen=True)
class SinglePlate:
    thickness_mm: Floats
    arm_modulus_cm3: Floats
    most_arm_spacing_m: Floats


@rule(
    "rudder.single_plate",
    title="Single plate rudder",
    clause="IACS UR S10.5.4",
    stands_in_for="Part C 13.2.7",
    basis=Basis.IACS,
    formula="t = 1.5 s V √K + 2.5; Z = 0.5 s C1² V² K; s ≤ 1 m",
)
def single_plate(
    *, arm_spacing_m: Positive, speed_kn: NonNegative, aft_edge_m: Positive, material_factor: Positive
) -> SinglePlate:
    """The arms are as thick as the plate. The aft edge is measured from the stock's axis."""
    speed = design_speed_kn(speed_kn)
    return SinglePlate(
        1.5 * arm_spacing_m * speed * np.sqrt(material_factor) + 2.5,
        0.5 * arm_spacing_m * aft_edge_m**2 * speed**2 * material_factor,
        np.asarray(1.0),
    )


@rule(
    "rudder.welds",
    title="Welds of a rudder",
    clause="Part C 13.2.1.3-3",
    basis=Basis.CLASSNK,
    formula=BY_DESIGNER,
)
def welds(*, confirmed: Flag) -> Confirmation:
    """Full penetration between plates and heavy pieces; a steel backing bar under one-sided welds; ribs at
    the cut-outs of types A, D and E and at the top of type C.

    From 2024-07-01 also full penetration in plating highly stressed by bending, and bevels of 15° or more.
    """
    return Confirmation(confirmed)
