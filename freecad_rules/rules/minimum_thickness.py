"""The least thickness of a member, whatever its load."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Flag, Floats, NonNegative, Positive, Words, default, one_of, stand_in
from freecad_rules.rules.tables import given_or, lookup, warn

# Member: (constant in mm, factor, power of the length).
_PLATING = {
    "keel": (7.5, 0.03, 1),
    "bottom": (5.5, 0.03, 1),
    "inner_bottom": (5.5, 0.03, 1),
    "side": (0, 0.85, 1 / 2),
    "bilge": (0, 0.85, 1 / 2),
    "strength_deck": (4.5, 0.02, 1),
    "inner_side": (0, 0.7, 1 / 2),
    "hopper": (0, 0.7, 1 / 2),
    "topside": (0, 0.7, 1 / 2),
    "watertight_bulkhead": (0, 0.6, 1 / 2),
    "wash_bulkhead": (6.5, 0, 1),
    "accommodation_deck": (5.0, 0, 1),
}
_GIRDERS = {
    "centre_girder": (5.5, 0.025, 1),
    "bottom_girder": (5.5, 0.02, 1),
    "floor": (0, 0.6, 1 / 2),
    "web": (0, 0.6, 1 / 2),
}
_REGIONS = ("midship", "fore", "aft", "engine_room", "cargo_oil_tank")


@dataclass(frozen=True)
class MinimumThickness:
    thickness_mm: Floats
    warning: Words


def _by_length(words: Words, table: dict[str, tuple[float, float, float]], length_m: Floats) -> Floats:
    return lookup(
        words, {word: base + factor * length_m**power for word, (base, factor, power) in table.items()}
    )


def _other_type(bulk_carrier_or_tanker: Flag) -> Words:
    return warn((~bulk_carrier_or_tanker, say("This minimum was set for bulk carriers and tankers.")))


@rule(
    "plate.minimum_thickness",
    title="Minimum thickness of plating",
    clause="IACS CSR-BC Ch 6 Sec 1",
    stands_in_for="Part C 3.5.1",
    basis=Basis.IACS,
    formula="t net = a + b L, or b √L, with a and b by member",
)
def plate_minimum(
    *,
    member: Annotated[Words, one_of(*_PLATING)],
    rule_length_m: Positive,
    bulk_carrier_or_tanker: Flag = default(True),
    rule_book_mm: Positive | None = None,
) -> MinimumThickness:
    """Net thickness; rule_book_mm replaces the table."""
    thickness = given_or(rule_book_mm, _by_length(member, _PLATING, rule_length_m))
    return MinimumThickness(thickness, _other_type(bulk_carrier_or_tanker))


@rule(
    "girder.minimum_thickness",
    title="Minimum thickness of girders, floors and webs",
    clause="IACS CSR Pt 1 Ch 6 Sec 3",
    stands_in_for="Part C 3.5.1",
    basis=Basis.IACS,
    formula="t net = a + b L2, or b √L2, with a and b by member and region; L2 = min(L, 300)",
)
def girder_minimum(
    *,
    member: Annotated[Words, one_of(*_GIRDERS)],
    rule_length_m: Positive,
    region: Annotated[Words, one_of(*_REGIONS)] = default("midship"),
    bulk_carrier_or_tanker: Flag = default(True),
    rule_book_mm: Positive | None = None,
) -> MinimumThickness:
    """Net thickness; a web is any girder outside the bottom. rule_book_mm replaces the table."""
    l2 = np.minimum(rule_length_m, 300)
    usual = _by_length(member, _GIRDERS, l2)
    at_ends = 0.7 * np.sqrt(l2)
    under_engine = 1.0 + 1.7 * np.cbrt(l2)
    by_region = {
        "fore": {"floor": at_ends, "web": at_ends, "bottom_girder": np.where(l2 >= 150, at_ends, usual)},
        "aft": {"floor": at_ends, "web": at_ends},
        "engine_room": {
            "centre_girder": 3.5 + 1.55 * np.cbrt(l2),
            "bottom_girder": under_engine,
            "floor": under_engine,
        },
        "cargo_oil_tank": {"web": 5.5 + 0.015 * l2},
    }
    thickness = lookup(region, {name: lookup(member, row, usual) for name, row in by_region.items()}, usual)
    return MinimumThickness(given_or(rule_book_mm, thickness), _other_type(bulk_carrier_or_tanker))


@rule(
    "stiffener.minimum_thickness",
    title="Minimum thickness of a stiffener's web",
    clause="IACS CSR-BC Ch 6 Sec 2",
    stands_in_for="Part C 3.5.1",
    basis=Basis.IACS,
    formula="tw net = max(3.0 + 0.015 L2, 0.4 t of the plate); L2 = min(L, 300)",
)
def stiffener_minimum(
    *,
    rule_length_m: Positive,
    plate_required_mm: NonNegative = default(0.0),
    bulk_carrier_or_tanker: Flag = default(True),
    constant_mm: NonNegative = stand_in(3.0),
    length_factor: NonNegative = stand_in(0.015),
    plate_share: NonNegative = stand_in(0.4),
) -> MinimumThickness:
    """Net thickness; plate_required_mm is the net thickness required of the attached plate."""
    by_length = constant_mm + length_factor * np.minimum(rule_length_m, 300)
    thickness = np.maximum(by_length, plate_share * plate_required_mm)
    return MinimumThickness(thickness, _other_type(bulk_carrier_or_tanker))


@dataclass(frozen=True)
class VehicleDeckMinimum:
    thickness_mm: Floats
    utilisation: Floats


@rule(
    "vehicle_deck.minimum_thickness",
    title="Minimum thickness of a vehicle deck",
    clause="Part C 2-6 3.1.2",
    basis=Basis.CLASSNK,
    formula="t gross ≥ 5 mm",
)
def vehicle_deck_minimum(*, gross_thickness_mm: Positive) -> VehicleDeckMinimum:
    """Plating, webs and flanges of decks for vehicles only, in place of the limits of Part 1, 3.5."""
    least_mm = np.asarray(5.0)
    return VehicleDeckMinimum(least_mm, least_mm / gross_thickness_mm)
