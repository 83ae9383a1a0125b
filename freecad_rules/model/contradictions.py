"""Particulars that cannot all be right."""

from typing import Any

from freecad_rules.messages import say
from freecad_rules.model.ship import Ship

# Of each pair, the first cannot exceed the second.
_ORDERED = (
    ("scantling_draught_m", "depth_m"),
    ("ballast_draught_m", "scantling_draught_m"),
    ("breadth_m", "rule_length_m"),
    ("depth_m", "rule_length_m"),
    ("block_coefficient", "waterplane_coefficient"),
)
# No ship has the first at less than this share of the second, as a slipped decimal point makes it.
_LEAST_SHARES = (
    ("scantling_draught_m", "depth_m", 0.15),
    ("depth_m", "breadth_m", 0.1),
    ("breadth_m", "rule_length_m", 0.04),
    ("depth_m", "rule_length_m", 0.02),
    ("freeboard_length_m", "rule_length_m", 0.8),
    ("damaged_waterline_m", "scantling_draught_m", 0.5),
)


def contradictions(ship: Ship) -> list[str]:
    """A sentence for each pair of particulars that cannot both be right."""
    found = []
    for lesser, greater in _ORDERED:
        if (pair := _pair(ship, lesser, greater)) and pair["low"] > pair["high"]:
            found.append(
                say("{lesser} ({low:g}) is above {greater} ({high:g}). Correct one of them.", **pair)
            )
    for lesser, greater, share in _LEAST_SHARES:
        if (pair := _pair(ship, lesser, greater)) and pair["low"] < share * pair["high"]:
            found.append(
                say(
                    "{lesser} ({low:g}) is far too small for {greater} ({high:g}). Correct one of them.",
                    **pair,
                )
            )
    positions = [limit.x_m for limit in ship.still_water]
    if len(set(positions)) < len(positions):
        found.append(say("Two still-water limits have the same x_m. Merge them."))
    return found


def _pair(ship: Ship, lesser: str, greater: str) -> dict[str, Any]:
    """Empty unless both are given."""
    low, high = getattr(ship, lesser), getattr(ship, greater)
    return {} if None in (low, high) else {"lesser": lesser, "low": low, "greater": greater, "high": high}
