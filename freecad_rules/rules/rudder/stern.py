"""What carries the rudder: trunk, seals, sole piece, horn, and the shell at the stern frame."""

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
from freecad_rules.rules.tables import basis_where


@dataclass(frozen=True)
class Trunk:
    bending_mpa: Floats
    shear_mpa: Floats
    equivalent_mpa: Floats
    allowable_bending_mpa: Floats
    allowable_equivalent_mpa: Floats
    least_radius_mm: Floats
    passes: Bools


@rule(
    "rudder.trunk",
    title="Rudder trunk",
    clause="Part C 11.5.1.8",
    basis=Basis.DERIVED,
    formula="σ = B2 l/Z ≤ 80/max(K, 0.7); √(σ² + 3τ²) ≤ 0.35 σY; r ≥ max(0.1 dl/KT, 60 or 30)",
)
def trunk(
    *,
    edition: Edition,
    reaction_n: Real,
    span_m: NonNegative,
    modulus_cm3: Positive,
    shear_area_mm2: Positive,
    yield_mpa: Positive,
    trunk_material_factor: Positive,
    stock_material_factor: Positive,
    stock_diameter_mm: Positive,
    welded: Flag = default(True),
    below_shell: Flag = default(True),
) -> Trunk:
    """The limits are ClassNK's; the stresses are a cantilever's, from mid bearing to the shell or skeg.

    The steel has C ≤ 0.23 % or CEQ ≤ 0.41 %, and joins the shell by a full penetration weld.
    """
    new = edition.since(RUDDER_START)
    k = trunk_material_factor if new else stock_material_factor
    bending, shear = np.abs(reaction_n) * span_m / modulus_cm3, np.abs(reaction_n) / shear_area_mm2
    equivalent, most = np.sqrt(bending**2 + 3 * shear**2), 0.35 * yield_mpa
    allowable = np.where(welded, 80 / np.maximum(k, 0.7), most)
    radius = np.maximum(0.1 * stock_diameter_mm / (k if new else 1), np.where(bending >= 40 / k, 60, 30))
    passes = (bending <= allowable) & (equivalent <= most)
    return Trunk(bending, shear, equivalent, allowable, most, radius * (below_shell | (not new)), passes)


@dataclass(frozen=True)
class Seals:
    seals: Floats
    least_seal_z_m: Floats


@rule(
    "rudder.seals",
    title="Seals of a rudder trunk",
    clause="Part C 13.2.11.1-2",
    basis=Basis.CLASSNK,
    formula="one seal above the deepest waterline; two if the top of the trunk is below it",
)
def seals(
    *, edition: Edition, trunk_top_z_m: Real, scantling_draught_m: Positive, deepest_waterline_m: Positive
) -> Seals:
    """For a trunk open to the sea. The deepest waterline is the local one, with trim.

    From 2024-07-01 the scantling draught decides on two seals. A single one must clear both waterlines.
    """
    two = trunk_top_z_m < (scantling_draught_m if edition.since(RUDDER_START) else deepest_waterline_m)
    return Seals(
        np.where(two, 2.0, 1.0), np.where(two, 0, np.maximum(scantling_draught_m, deepest_waterline_m))
    )


@dataclass(frozen=True)
class SternShell:
    thickness_mm: Floats
    basis_of_result: Words


@rule(
    "rudder.stern_shell",
    title="Shell plating at the stern frame",
    clause="Part C Guidance C11.5.2.5",
    basis=Basis.CLASSNK,
    formula="t = 0.094 (L − 43) + 0.009 b; at boss and heel t = 0.105 (L − 47) + 0.011 b",
)
def stern_shell(
    *,
    location: Annotated[Words, one_of("stern_frame", "boss_or_heel")],
    rule_length_m: Annotated[Floats, Number(above=47)],
    short_side_mm: Positive,
) -> SternShell:
    """The text does not say whether this is gross or net. That L stops at 300 m is unconfirmed."""
    length = np.minimum(rule_length_m, 300)
    thickness = np.where(
        location == "stern_frame",
        0.094 * (length - 43) + 0.009 * short_side_mm,
        0.105 * (length - 47) + 0.011 * short_side_mm,
    )
    return SternShell(thickness, basis_where(rule_length_m > 300, Basis.UNCONFIRMED, Basis.CLASSNK))


@dataclass(frozen=True)
class SolePiece:
    least_modulus_cm3: Floats
    least_transverse_modulus_cm3: Floats
    least_area_mm2: Floats
    equivalent_mpa: Floats
    allowable_equivalent_mpa: Floats


@rule(
    "rudder.sole_piece",
    title="Sole piece",
    clause="IACS UR S10.9.1",
    stands_in_for="Part C 11.5",
    basis=Basis.IACS,
    formula="Zz ≥ B1 x K/80; Zy ≥ Zz/2; A ≥ B1 K/48; σe ≤ 115/K",
)
def sole_piece(
    *,
    reaction_n: Real,
    distance_m: NonNegative,
    material_factor: Positive,
    modulus_cm3: Positive,
    area_mm2: Positive,
) -> SolePiece:
    """At a distance from the pintle. The modulus is about the vertical axis."""
    force, k = np.abs(reaction_n), material_factor
    least = force * distance_m * k / 80
    equivalent = np.sqrt((force * distance_m / modulus_cm3) ** 2 + 3 * (force / area_mm2) ** 2)
    return SolePiece(least, least / 2, force * k / 48, equivalent, 115 / k)


@dataclass(frozen=True)
class Horn:
    least_modulus_cm3: Floats
    shear_mpa: Floats
    allowable_shear_mpa: Floats
    torsion_mpa: Floats
    equivalent_mpa: Floats
    allowable_equivalent_mpa: Floats
    least_thickness_mm: Floats


@rule(
    "rudder.horn",
    title="Rudder horn",
    clause="IACS UR S10.9.2",
    stands_in_for="Part C 11.5",
    basis=Basis.IACS,
    formula="Zx ≥ B1 z K/67; τ ≤ 48/K; √(σ² + 3 (τ² + τT²)) ≤ 120/K; t ≥ 2.4 √(L K)",
)
def horn(
    *,
    reaction_n: Real,
    distance_m: NonNegative,
    lever_m: NonNegative,
    material_factor: Positive,
    modulus_cm3: Positive,
    area_mm2: Positive,
    enclosed_area_m2: Positive,
    thickness_mm: Positive,
    rule_length_m: Positive,
) -> Horn:
    """At a distance above the pintle. The area is that in shear, and the lever that of torsion."""
    force, k = np.abs(reaction_n), material_factor
    shear, torsion = force / area_mm2, force * lever_m / (2e3 * enclosed_area_m2 * thickness_mm)
    equivalent = np.sqrt((force * distance_m / modulus_cm3) ** 2 + 3 * (shear**2 + torsion**2))
    return Horn(
        force * distance_m * k / 67,
        shear,
        48 / k,
        torsion,
        equivalent,
        120 / k,
        2.4 * np.sqrt(rule_length_m * k),
    )
