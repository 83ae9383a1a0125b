"""Rules about the ship as a whole."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Bools, Flag, Floats, Fraction, Positive, Series, Words, default, one_of
from freecad_rules.rules.tables import given_or, lookup, needed, single, warn

_PART_C_START = date(2023, 7, 1)
_PERMEABILITY = {"empty": 0.95, "general_cargo": 0.60, "timber": 0.55, "ore": 0.50, "full_tank": 0.0}


@dataclass(frozen=True)
class Applicability:
    applies: Bools
    former_part_c_allowed: Bools
    warning: Words


@rule(
    "ship.applicability",
    title="Whether Part C applies",
    clause="Part C 1.1.2.1",
    basis=Basis.CLASSNK,
    formula="L ≥ 90 m; the former Part C may serve for sister ships before 2025, and below 200 m before 2028",
)
def applicability(
    *,
    edition: Edition,
    rule_length_m: Positive,
    length_m: Positive | None = None,
    sister_ship: Flag = default(False),
) -> Applicability:
    """length_m is L of Part A, where it differs. sister_ship: of one built to the former Part C."""
    short, early = given_or(length_m, rule_length_m) < 90, not edition.since(_PART_C_START)
    as_sister = sister_ship & (not edition.since(date(2025, 1, 1)))
    as_small = (rule_length_m < 200) & (not edition.since(date(2028, 1, 1)))
    warning = warn(
        (short, say("Part C covers ships of 90 m and more.")),
        (early, say("A contract before July 2023 falls under the former Part C, which we do not hold.")),
    )
    return Applicability(~short & (not early), as_sister | as_small | early, warning)


@dataclass(frozen=True)
class BulkheadNumber:
    applies: Bools
    number: Floats
    warning: Words


@rule(
    "ship.bulkheads",
    title="Number of watertight bulkheads",
    clause="Part C 2.2.1.4, Annex 1.1 table An5",
    basis=Basis.CLASSNK,
    formula="5, 6, 7, 8, 9 from L = 90, 102, 123, 143, 165 m, up to 186 m",
)
def bulkhead_number(
    *,
    edition: Edition,
    rule_length_m: Positive,
    damage_stability_rules: Flag = default(False),
    domestic_service: Flag = default(False),
    cargo: Annotated[Words, one_of("other", "long_goods_or_vehicles", "conveyor")] = default("other"),
) -> BulkheadNumber:
    """The table is for ships outside the damage stability rules; from A25 only for domestic ones.

    domestic_service: restricted service, no international voyages, freeboard length of 80 m or more.
    The number is 0 where the table has none.
    """
    tabled = (rule_length_m >= 90) & (rule_length_m < 186)
    number = 4.0 + np.searchsorted([90, 102, 123, 143, 165], rule_length_m, side="right")
    number = number - np.where(cargo == "long_goods_or_vehicles", np.where(number == 5, 1, 2), 0)
    in_scope = ~damage_stability_rules & (domestic_service | (not edition.a25))
    applies = in_scope & tabled & (cargo != "conveyor")
    remark = say("The bulkheads must also be enough for transverse strength, which is not checked.")
    warning = warn((in_scope & ((rule_length_m >= 186) | (cargo != "other")), remark))
    return BulkheadNumber(applies, np.where(tabled & (cargo != "conveyor"), number, 0), warning)


@dataclass(frozen=True)
class BulkheadCount:
    least_spacing_m: Floats
    number: Floats


@rule(
    "ship.bulkhead_count",
    title="Watertight bulkheads that count",
    clause="Part C 2.2.1.4, Annex 1.1 table An5",
    basis=Basis.CLASSNK,
    formula="two bulkheads closer than 0.7 √L count as one",
)
def bulkhead_count(*, rule_length_m: Positive, positions_m: Series) -> BulkheadCount:
    """positions_m holds the x of every watertight bulkhead."""
    least_m = 0.7 * np.sqrt(single("rule_length_m", rule_length_m))
    number, last_m = 0, -np.inf
    for x_m in np.sort(positions_m):
        if x_m - last_m >= least_m:
            number, last_m = number + 1, x_m
    return BulkheadCount(np.asarray(least_m), np.asarray(float(number)))


@dataclass(frozen=True)
class Permeability:
    permeability: Floats


@rule(
    "ship.permeability",
    title="Permeability in the flooding test for fewer bulkheads",
    clause="Part C 2.2.1.4",
    basis=Basis.CLASSNK,
    editions=("BASE",),
    formula="by contents; cars and containers 0.95 − 0.35 × the share of the space that they fill",
)
def permeability(
    *,
    contents: Annotated[Words, one_of(*_PERMEABILITY, "cars_or_containers")],
    filled_share: Fraction | None = None,
) -> Permeability:
    """A25 drops this test."""
    filled = needed("filled_share", filled_share, contents == "cars_or_containers")
    return Permeability(lookup(contents, _PERMEABILITY, 0.95 - 0.35 * filled))


@dataclass(frozen=True)
class WaveLoadScope:
    breadth_over_depth: Floats
    limit: Floats
    needs_direct_analysis: Bools


@rule(
    "ship.heavy_deck_carrier",
    title="Limit of the rule wave loads on a heavy deck carrier",
    clause="Part C 2-5 chapter 10, 4.3.2.1-1",
    basis=Basis.CLASSNK,
    editions=("A26",),
    formula="B/D < 2.5",
)
def heavy_deck_carrier(*, breadth_m: Positive, depth_m: Positive) -> WaveLoadScope:
    """Beyond the limit the wave moment and shear force must come from a direct load analysis."""
    ratio, limit = breadth_m / depth_m, np.asarray(2.5)
    return WaveLoadScope(ratio, limit, ratio >= limit)
