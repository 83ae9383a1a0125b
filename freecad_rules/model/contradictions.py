"""Particulars that cannot all be right."""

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


def contradictions(ship: Ship) -> list[str]:
    """A sentence for each pair of particulars that cannot both be right."""
    found = []
    for lesser, greater in _ORDERED:
        low, high = getattr(ship, lesser), getattr(ship, greater)
        if low is not None and high is not None and low > high:
            found.append(
                say(
                    "{lesser} ({low:g}) is above {greater} ({high:g}). Correct one of them.",
                    lesser=lesser,
                    low=low,
                    greater=greater,
                    high=high,
                )
            )
    positions = [limit.x_m for limit in ship.still_water]
    if len(set(positions)) < len(positions):
        found.append(say("Two still-water limits have the same x_m. Merge them."))
    return found
