"""The loads on hatch covers, by IACS UR S21 Rev.6."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2
from freecad_rules.rules.hatch_covers import CLASSNK_COVERS
from freecad_rules.rules.hull.waves import wave_coefficient
from freecad_rules.rules.inputs import Flag, Floats, NonNegative, Positive, Real, Words, default, one_of
from freecad_rules.rules.tables import along, first_of


@dataclass(frozen=True)
class CoverPressure:
    pressure_kpa: Floats


@rule(
    "hatch_cover.weather_load",
    title="Vertical weather load on a hatch cover",
    clause="IACS UR S21 2.1, table 1",
    stands_in_for=CLASSNK_COVERS,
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
class SkirtPressure:
    f_n: Floats
    f_b: Floats
    f_c: Floats
    least_kpa: Floats
    pressure_kpa: Floats


@rule(
    "hatch_cover.horizontal_load",
    title="Horizontal weather load on a hatch cover's skirt",
    clause="IACS UR S21 2.2.1, table 2",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="PA = fn fc (fb cL Cw − z), at least PA-min",
)
def horizontal_load(
    *,
    rule_length_m: Positive,
    block_coefficient: Positive,
    x_m: Real,
    above_waterline_m: Real,
    breadth_share: NonNegative,
    face: Annotated[Words, one_of("front", "side", "aft")],
    protected: Flag = default(False),
    high_freeboard: Flag = default(False),
) -> SkirtPressure:
    """x_m runs from the aft end of the rule length. breadth_share is the coaming's breadth over the deck's.

    A high freeboard exceeds the tabular one by a standard superstructure height.
    """
    length, u, capped = rule_length_m, x_m / rule_length_m, np.minimum(rule_length_m, 300)
    exposed, aft = (face == "front") & ~protected, face == "aft"
    f_n = first_of(
        (exposed, np.where(high_freeboard, 10, 20) + capped / 12),
        (aft & (u <= 0.5), 7 + capped / 100 - 8 * u),
        (aft, 5 + capped / 100 - 4 * u),
        otherwise=5 + capped / 15,
    )
    block = np.where(aft & (u > 0.5), 0.8, np.clip(block_coefficient, 0.6, 0.8))
    f_b = 1 + np.where(u < 0.45, 1, 1.5) * ((u - 0.45) / (block + 0.2)) ** 2
    f_c = 0.3 + 0.7 * np.clip(breadth_share, 0.25, 1)
    wave_m = np.where(length < 90, np.sqrt(length / 90) * (length / 25 + 4.1), wave_coefficient(length))
    least = np.where(exposed, 1, 0.5) * (25 + np.clip(length, 50, 250) / 10)
    return SkirtPressure(
        f_n, f_b, f_c, least, np.maximum(f_n * f_c * (f_b * wave_m - above_waterline_m), least)
    )


@dataclass(frozen=True)
class CargoPressure:
    a_v: Floats
    pressure_kpa: Floats


@rule(
    "hatch_cover.cargo_load",
    title="Distributed cargo on a hatch cover",
    clause="IACS UR S21 2.3.1",
    stands_in_for=CLASSNK_COVERS,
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
class PointForce:
    force_kn: Floats


@rule(
    "hatch_cover.point_load",
    title="Point load on a hatch cover",
    clause="IACS UR S21 2.3.2",
    stands_in_for=CLASSNK_COVERS,
    basis=Basis.IACS,
    formula="P = PS (1 + aV)",
)
def point_load(*, static_kn: NonNegative, a_v: NonNegative) -> PointForce:
    """a_v is that of hatch_cover.cargo_load."""
    return PointForce(static_kn * (1 + a_v))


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
    stands_in_for=CLASSNK_COVERS,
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
