"""Steel hatch covers on exposed decks, by IACS UR S21 Rev.6. Sizes are net."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2
from freecad_rules.rules.direct_strength import Allowable
from freecad_rules.rules.inputs import Flag, Floats, NonNegative, Positive, Real, Words, default, one_of
from freecad_rules.rules.tables import along, first_of, lookup, warn

_CLASSNK = "Part C 14.6"
# Tables 4 and 6 have the same factors.
_SHARES = {"weather": 0.80, "dynamic": 0.90, "static": 0.72}
_HIGHEST_YIELD_MPA = 355.0
LoadKind = Annotated[Words, one_of(*_SHARES)]


@dataclass(frozen=True)
class CoverPressure:
    pressure_kpa: Floats


@rule(
    "hatch_cover.weather_load",
    title="Vertical weather load on a hatch cover",
    clause="IACS UR S21 2.1, table 1",
    stands_in_for=_CLASSNK,
    basis=Basis.IACS,
    formula="position 1: 3.5 g, rising forward of 0.75 L; position 2: 2.6 g; less on ships up to 100 m",
)
def weather_load(
    *,
    freeboard_length_m: Positive,
    position_fraction: Real,
    position: Annotated[Words, one_of("1", "2")] = default("1"),
    reduced_freeboard: Flag = default(False),
    raised: Flag = default(False),
) -> CoverPressure:
    """position_fraction runs along the freeboard length, 0 aft to 1 forward.

    A raised cover lies a standard superstructure height above the lowest deck of its position. A reduced
    freeboard is less than that of type B.
    """
    length, u = freeboard_length_m, np.clip(position_fraction, 0, 1)
    first, short, capped = position == "1", length <= 100, np.minimum(length, 340)
    forward = first & ~raised & (u > 0.75)
    head_m = first_of(
        (short & forward, ((4.28 * length + 28) * u - 1.71 * length + 95) / 76),
        (short & first, (1.5 * length + 116) / 76),
        (short, (1.1 * length + 87.6) / 76),
        (forward & reduced_freeboard, (0.1452 * capped - 8.52) * u - 0.1089 * capped + 9.89),
        (forward, (0.0296 * capped + 3.04) * u - 0.0222 * capped + 1.22),
        (first, 3.5),
        (raised, 2.1),
        otherwise=2.6,
    )
    return CoverPressure(G_M_S2 * head_m)


@dataclass(frozen=True)
class CargoPressure:
    a_v: Floats
    pressure_kpa: Floats


@rule(
    "hatch_cover.cargo_load",
    title="Distributed cargo on a hatch cover",
    clause="IACS UR S21 2.3.1",
    stands_in_for=_CLASSNK,
    basis=Basis.IACS,
    formula="PL = Pcargo (1 + aV); aV = F m, F = 0.11 v0/√L, v0 ≥ √L",
)
def cargo_load(
    *, static_kpa: NonNegative, x_m: Real, rule_length_m: Positive, speed_kn: NonNegative
) -> CargoPressure:
    """x_m runs from the aft end of the rule length."""
    f = 0.11 * np.maximum(speed_kn / np.sqrt(rule_length_m), 1)
    a_v = f * along(x_m / rule_length_m, (0, 1.5 + f), (0.2, 1.0), (0.7, 1.0), (1, 3.5 + f))
    return CargoPressure(a_v, static_kpa * (1 + a_v))


@dataclass(frozen=True)
class CornerLoads:
    upright_kn: Floats
    high_side_kn: Floats
    low_side_kn: Floats
    transverse_kn: Floats


@rule(
    "hatch_cover.container_load",
    title="Corner loads of a container stack",
    clause="IACS UR S21 2.4.2, 2.4.3",
    stands_in_for=_CLASSNK,
    basis=Basis.IACS,
    formula="P = g M (1 + aV)/4; heeled: Az, Bz = g M (1 + aV)(0.45 ∓ 0.42 hm/b)/2, By = 2.4 M",
)
def container_load(
    *, stack_mass_tonnes: NonNegative, a_v: NonNegative, gravity_height_m: NonNegative, breadth_m: Positive
) -> CornerLoads:
    """The height is measured from the cover, and the breadth between the feet."""
    weight_kn, heel = G_M_S2 * stack_mass_tonnes * (1 + a_v), 0.42 * gravity_height_m / breadth_m
    return CornerLoads(
        weight_kn / 4, weight_kn / 2 * (0.45 - heel), weight_kn / 2 * (0.45 + heel), 2.4 * stack_mass_tonnes
    )


@dataclass(frozen=True)
class CoverAddition:
    addition_mm: Floats


@rule(
    "hatch_cover.corrosion",
    title="Corrosion addition of a hatch cover",
    clause="IACS UR S21 7.1, table 8",
    stands_in_for=_CLASSNK,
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
    stands_in_for=_CLASSNK,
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
    stands_in_for=_CLASSNK,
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
    stands_in_for=_CLASSNK,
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
    stands_in_for=_CLASSNK,
    basis=Basis.IACS,
    formula="δ ≤ 0.0056 lg under the weather load",
)
def cover_deflection(*, span_m: Positive) -> Deflection:
    """The span is the greatest of the girders."""
    return Deflection(5.6 * span_m)


@dataclass(frozen=True)
class CoverThickness:
    f_p: Floats
    thickness_mm: Floats


@rule(
    "hatch_cover.thickness",
    title="Thickness of a hatch cover's plating",
    clause="IACS UR S21 3.2, 3.2.2, 3.4",
    stands_in_for=_CLASSNK,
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
    """stress_share is the greatest normal stress in the top plating over the permissible one.

    A skirt's thickness against the horizontal weather load is not included.
    """
    f_p = np.where(stress_share >= 0.8, 1.9 * stress_share, 1.5)
    bending = 0.0158 * f_p * spacing_mm * np.sqrt(pressure_kpa / (0.95 * yield_mpa))
    top = np.maximum(bending, np.maximum(0.01 * spacing_mm, 6))
    others = np.maximum(lookup(part, {"web": 0.0065, "skirt": 0.0085}, 0) * spacing_mm, 5)
    return CoverThickness(f_p, np.where(part == "top", top, others))


@dataclass(frozen=True)
class CoverStiffener:
    modulus_cm3: Floats
    shear_area_cm2: Floats
    web_thickness_mm: Floats


@rule(
    "hatch_cover.stiffener",
    title="Stiffeners of a hatch cover",
    clause="IACS UR S21 3.3",
    stands_in_for=_CLASSNK,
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
