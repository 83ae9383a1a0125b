"""Which mooring clauses apply, and the strength and number of the lines."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.dates import Day, mooring_amended
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Number,
    Positive,
    Words,
    default,
    one_of,
)
from freecad_rules.rules.tables import first_of, needed, warn

_STAND_IN: dict[str, Any] = {"stands_in_for": "Part C 14.4.3.1, 14.4.3.2-5", "basis": Basis.SECONDARY}
# Greatest equipment number, lines, length in m, MBLsd in kN.
_LINES = np.array(
    [
        *((70, 3, 80, 37), (90, 3, 100, 40), (110, 3, 110, 42), (130, 3, 110, 48), (150, 3, 120, 53)),
        *((175, 3, 120, 59), (205, 3, 120, 64), (240, 4, 120, 69), (280, 4, 120, 75), (320, 4, 140, 80)),
        *((360, 4, 140, 85), (400, 4, 140, 96), (450, 4, 140, 107), (500, 4, 140, 117), (550, 4, 160, 134)),
        *((600, 4, 160, 143), (660, 4, 160, 160), (720, 4, 160, 171), (780, 4, 170, 187)),
        *((840, 4, 170, 202), (910, 4, 170, 218), (980, 4, 170, 235), (1060, 4, 180, 250)),
        *((1140, 4, 180, 272), (1220, 4, 180, 293), (1300, 4, 180, 309), (1390, 4, 180, 336)),
        *((1480, 4, 180, 352), (1570, 5, 190, 352), (1670, 5, 190, 362), (1790, 5, 190, 384)),
        *((1930, 5, 190, 411), (2000, 5, 190, 437)),
    ],
    dtype=float,
)
_LEAST_WIND_M_S = 21.0
_STRONGEST_KN = 1275.0


@dataclass(frozen=True)
class Scope:
    amended: Bools
    arrangement: Bools
    as_far_as_practicable: Bools
    line_specification: Bools
    plan: Bools
    statement_on_plan: Bools
    warning: Words


@rule(
    "mooring.scope",
    title="Which mooring clauses apply",
    clause="Part C 14.4.4.1, Annex 1.1 An1.3.1-7",
    basis=Basis.CLASSNK,
    formula="14.4.4 in full on international voyages from 3000 GT; as far as practicable below; "
    "on other voyages from 3000 GT, without 14.4.4.4",
)
def scope(
    *,
    edition: Edition,
    gross_tonnage: Positive,
    international: Flag,
    keel_date: Day | None = None,
    delivery_date: Day | None = None,
) -> Scope:
    """`arrangement` is 14.4.4, `line_specification` 14.4.4.4 and `plan` 14.4.1.4.

    14.4.2.1 and 14.4.3.2 always apply. The statement says that MSC.1/Circ.1619 was considered.
    """
    new, large = mooring_amended(edition, keel_date, delivery_date), gross_tonnage >= 3000
    small = warn((gross_tonnage < 500, say("IACS UR A2 starts at 500 GT; ClassNK's own limit is not held.")))
    return Scope(
        new,
        new & (large | international),
        new & international & ~large,
        new & international,
        international | large,
        new & international & large,
        small,
    )


@dataclass(frozen=True)
class EquipmentNumber:
    equipment_number: Floats


@rule(
    "mooring.equipment_number",
    title="Equipment number",
    clause="KR Rules Part 4 Ch 8, 201",
    formula="EN = Δ^(2/3) + 2 (h B + Sfun) + A/10",
    **_STAND_IN,
)
def equipment_number(
    *,
    displacement_tonnes: Positive,
    breadth_m: Positive,
    height_m: Positive,
    side_area_m2: Positive,
    funnel_area_m2: NonNegative = default(0.0),
) -> EquipmentNumber:
    """The height is the freeboard amidships plus the houses wider than B/4. Deck cargo adds side area."""
    return EquipmentNumber(
        displacement_tonnes ** (2 / 3) + 2 * (height_m * breadth_m + funnel_area_m2) + side_area_m2 / 10
    )


@dataclass(frozen=True)
class DesignLoad:
    mbl_sd_kn: Floats
    lines: Floats
    springs: Floats
    unrounded_lines: Floats
    length_m: Floats
    wind_m_s: Floats


@rule(
    "mooring.design_load",
    title="Ship design minimum breaking load, and number of lines",
    clause="KR Rules Part 4 Ch 8, 204 and table 4.8.1",
    formula="by table up to EN = 2000; above, MBLsd = 0.1 A1 + 350 and n = 8.3×10⁻⁴ A1 + 4 or 6",
    **_STAND_IN,
)
def design_load(
    *,
    equipment_number: Positive,
    side_area_m2: Positive,
    wind_area_m2: Positive | None = None,
    ship: Annotated[Words, one_of("tanker_or_bulk", "passenger_or_car", "other")] = default("other"),
) -> DesignLoad:
    """`lines` includes the springs. The wind area A1 is the larger side area of ballast and full deck cargo.

    A line may be 7 % short if the total length is kept.
    """
    large = equipment_number > _LINES[-1, 0]
    row = _LINES[np.minimum(np.searchsorted(_LINES[:, 0], equipment_number), len(_LINES) - 1)]
    area, ratio = needed("wind_area_m2", wind_area_m2, large), side_area_m2 / equipment_number
    extra = first_of((ratio > 1.2, 3), (ratio > 1.1, 2), (ratio > 0.9, 1), otherwise=0)
    lines = np.where(large, 8.3e-4 * area + np.where(ship == "tanker_or_bulk", 4, 6), row[..., 1] + extra)
    springs = large * np.where(equipment_number < 5000, 2.0, 4.0)
    wind = np.where(
        large & (ship == "passenger_or_car"), np.clip(25 - 0.002 * (area - 2000), _LEAST_WIND_M_S, 25), 25
    )
    return DesignLoad(
        np.where(large, 0.1 * area + 350, row[..., 3]),
        np.floor(lines + 0.5) + springs,
        springs,
        lines,
        np.where(large, 200, row[..., 2]),
        wind,
    )


@dataclass(frozen=True)
class OtherStrength:
    acceptable_wind_m_s: Floats
    least_mbl_kn: Floats
    passes: Bools


@rule(
    "mooring.other_strength",
    title="Lines of another strength, above EN 2000",
    clause="KR Rules Part 4 Ch 8, 204",
    formula="v = vw √(MBL*/MBLsd); MBL* ≥ (21/vw)² MBLsd, or 1275 kN",
    **_STAND_IN,
)
def other_strength(
    *,
    mbl_sd_kn: Positive,
    chosen_mbl_kn: Positive,
    wind_m_s: Annotated[Floats, Number(least=21, most=25)] = default(25.0),
) -> OtherStrength:
    """The strength may be capped at 1275 kN; the mooring then holds in less wind."""
    least = np.minimum((_LEAST_WIND_M_S / wind_m_s) ** 2 * mbl_sd_kn, _STRONGEST_KN)
    return OtherStrength(wind_m_s * np.sqrt(chosen_mbl_kn / mbl_sd_kn), least, chosen_mbl_kn >= least)


@dataclass(frozen=True)
class OtherNumber:
    adjusted_mbl_kn: Floats
    adjusted_springs: Floats


@rule(
    "mooring.other_number",
    title="Another number of lines, above EN 2000",
    clause="KR Rules Part 4 Ch 8, 204",
    formula="more lines: MBL** = min(MBL, 1.2 MBL n/n**); fewer: MBL** = MBL n/n**",
    **_STAND_IN,
)
def other_number(
    *, mbl_sd_kn: Positive, unrounded_lines: Positive, chosen_lines: Positive, springs: Positive
) -> OtherNumber:
    """Of head, stern and breast lines. With weaker lines the springs go up, to an even number."""
    ratio = unrounded_lines / chosen_lines
    share = np.where(ratio < 1, np.minimum(1.2 * ratio, 1), ratio)
    return OtherNumber(mbl_sd_kn * share, np.maximum(2 * np.ceil(np.round(springs / share / 2, 9)), springs))
