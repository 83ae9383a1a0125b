"""Steel hatch covers on exposed decks, by IACS UR S21 Rev.6. Sizes are net."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.checklist import Confirmation
from freecad_rules.rules.direct_strength import Allowable
from freecad_rules.rules.inputs import Flag, Floats, NonNegative, Positive, Words, default, one_of
from freecad_rules.rules.tables import lookup, warn

CLASSNK_COVERS = "Part C 14.6"
# Tables 4 and 6 have the same factors.
_SHARES = {"weather": 0.80, "dynamic": 0.90, "static": 0.72}
_HIGHEST_YIELD_MPA = 355.0
LoadKind = Annotated[Words, one_of(*_SHARES)]


@dataclass(frozen=True)
class CoverAddition:
    addition_mm: Floats


@rule(
    "hatch_cover.corrosion",
    title="Corrosion addition of a hatch cover",
    clause="IACS UR S21 7.1, table 8",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="2.0 mm; double skin 2.0 and 1.5 inside on bulk carriers, else 1.5 and 1.0; container ships 1.0",
)
def cover_corrosion(
    *,
    ship: Annotated[Words, one_of("container_or_car", "bulk", "other")],
    part: Annotated[Words, one_of("single_skin", "double_skin", "inside")] = default("single_skin"),
) -> CoverAddition:
    """Paper carriers and passenger ships count with container ships, ore carriers with bulk carriers."""
    bulk, other = lookup(part, {"inside": 1.5}, 2.0), lookup(part, {"inside": 1.0, "double_skin": 1.5}, 2.0)
    return CoverAddition(lookup(ship, {"bulk": bulk, "other": other}, 1.0))


@dataclass(frozen=True)
class CoverStress:
    permissible_stress_mpa: Floats
    utilisation: Floats
    warning: Words


@rule(
    "hatch_cover.yield",
    title="Yield of a hatch cover",
    clause="IACS UR S21 3.1.1, table 4",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="σvm ≤ 0.80 σY under weather, 0.90 σY under other loads, 0.72 σY under static ones",
)
def cover_yield(*, von_mises_mpa: NonNegative, yield_mpa: Positive, load: LoadKind) -> CoverStress:
    """The stress is that at the centre and mid-plane of an element."""
    permissible = lookup(load, _SHARES) * np.minimum(yield_mpa, _HIGHEST_YIELD_MPA)
    capped = say("A yield stress above 355 N/mm² needs the Society's consent, so 355 is used.")
    return CoverStress(
        permissible, von_mises_mpa / permissible, warn((yield_mpa > _HIGHEST_YIELD_MPA, capped))
    )


@rule(
    "hatch_cover.plate_buckling",
    title="Buckling of a hatch cover's plating",
    clause="IACS UR S21 3.6.3.5, table 6; Part C Annex 14.6 An4",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="η ≤ 0.80 under weather, 0.90 under other loads, 0.72 under static ones",
)
def cover_plate_buckling(*, load: LoadKind) -> Allowable:
    """Webs of girders and the walls of U-stiffeners too."""
    return Allowable(lookup(load, _SHARES))


@rule(
    "hatch_cover.stiffener_buckling",
    title="Buckling of a hatch cover's stiffeners",
    clause="IACS UR S21 3.6.3.5, table 6; Part C Annex 14.6 An4",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="η ≤ 0.80 under weather, 0.90 under other loads, 0.72 under static ones",
)
def cover_stiffener_buckling(*, load: LoadKind) -> Allowable:
    """The stiffened panel as a whole too."""
    return Allowable(lookup(load, _SHARES))


@dataclass(frozen=True)
class Deflection:
    permissible_mm: Floats


@rule(
    "hatch_cover.deflection",
    title="Deflection of a hatch cover",
    clause="IACS UR S21 3.1.2",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="δ ≤ 0.0056 lg under the weather load",
)
def cover_deflection(*, span_m: Positive) -> Deflection:
    """The span is the greatest of the girders."""
    return Deflection(5.6 * span_m)


def _bending_mm(spacing_mm: Floats, pressure_kpa: Floats, yield_mpa: Floats) -> Floats:
    return 0.0158 * spacing_mm * np.sqrt(pressure_kpa / (0.95 * yield_mpa))


@dataclass(frozen=True)
class CoverThickness:
    f_p: Floats
    thickness_mm: Floats


@rule(
    "hatch_cover.thickness",
    title="Thickness of a hatch cover's plating",
    clause="IACS UR S21 3.2, 3.2.2, 3.4",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="top: t = 0.0158 Fp s √(P/(0.95 σY)), at least 0.01 s and 6; webs 0.0065 s, skirts 0.0085 s; "
    "at least 5",
)
def cover_thickness(
    *,
    part: Annotated[Words, one_of("top", "bottom", "web", "skirt")],
    spacing_mm: Positive,
    yield_mpa: Positive,
    pressure_kpa: NonNegative = default(0.0),
    stress_share: NonNegative = default(0.0),
) -> CoverThickness:
    """stress_share is the greatest normal stress in the top plating over the permissible one."""
    f_p = np.where(stress_share >= 0.8, 1.9 * stress_share, 1.5)
    top = np.maximum(f_p * _bending_mm(spacing_mm, pressure_kpa, yield_mpa), np.maximum(0.01 * spacing_mm, 6))
    others = np.maximum(lookup(part, {"web": 0.0065, "skirt": 0.0085}, 0) * spacing_mm, 5)
    return CoverThickness(f_p, np.where(part == "top", top, others))


@dataclass(frozen=True)
class SkirtThickness:
    thickness_mm: Floats


@rule(
    "hatch_cover.skirt",
    title="Thickness of a hatch cover's skirt against the sea",
    clause="IACS UR S21 3.4.2",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="t = 0.0158 s √(PA/(0.95 σY))",
)
def cover_skirt(*, spacing_mm: Positive, pressure_kpa: NonNegative, yield_mpa: Positive) -> SkirtThickness:
    """The pressure is that of hatch_cover.horizontal_load."""
    return SkirtThickness(_bending_mm(spacing_mm, pressure_kpa, yield_mpa))


@dataclass(frozen=True)
class FlangeBreadth:
    breadth_mm: Floats


@rule(
    "hatch_cover.flange",
    title="Breadth of the flange of a hatch cover's girder",
    clause="IACS UR S21 3.6.2",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="bf ≥ 0.4 of the depth, where it is unsupported sideways for more than 3.0 m",
)
def cover_flange(*, depth_mm: Positive, unsupported_m: NonNegative) -> FlangeBreadth:
    """Tripping brackets that reach the flange support it."""
    return FlangeBreadth(np.where(unsupported_m > 3, 0.4 * depth_mm, 0))


@dataclass(frozen=True)
class CoverStiffener:
    modulus_cm3: Floats
    shear_area_cm2: Floats
    web_thickness_mm: Floats


@rule(
    "hatch_cover.stiffener",
    title="Stiffeners of a hatch cover",
    clause="IACS UR S21 3.3",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="Z = P s l²/(fbc σa); Ashr = 0.0087 P s l/σa; tw ≥ 4 but on U-stiffeners",
)
def cover_stiffener(
    *,
    pressure_kpa: NonNegative,
    spacing_mm: Positive,
    span_m: Positive,
    permissible_stress_mpa: Positive,
    clamped: Flag = default(True),
    u_type: Flag = default(False),
) -> CoverStiffener:
    """fbc is 12 with both ends clamped, and otherwise 8."""
    load = pressure_kpa * spacing_mm * span_m / permissible_stress_mpa
    return CoverStiffener(load * span_m / np.where(clamped, 12, 8), 0.0087 * load, np.where(u_type, 0.0, 4.0))


@rule(
    "hatch_cover.other_requirements",
    title="What the analysis of a hatch cover leaves out",
    clause="IACS UR S21 1.3, 1.4, 2.1, 2.4.5, 2.5, 3.2.1, 3.2.2, 4 to 6, 7.2",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="confirmed by the designer",
)
def cover_other_requirements(*, confirmed: Flag) -> Confirmation:
    """Nothing here computes them, so they are checked elsewhere."""
    return Confirmation(confirmed)
