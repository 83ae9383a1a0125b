"""Reading a section as a ship's: its deck at side, what stands above it, and whether it is whole."""

import numpy as np
import shapely

from freecad_rules.geometry.hull.continuity import IN_LINE_M
from freecad_rules.geometry.hull.slicing import PlateCuts, segments_of
from freecad_rules.messages import say
from freecad_rules.model.ship import Ship
from freecad_rules.rules.inputs import Bools, Floats

_DECK_SLOPE = np.tan(np.radians(20))
_LEAST_DECK_BREADTH_M = 0.45  # less is a rail
_ABOVE_DECK_M = 0.3
_GREATEST_CAMBER = 0.03  # of the breadth
_DEEP_GIRDER = 0.08  # of the depth
_LEAST_ENCLOSED = 0.25  # of breadth by depth
_LEAST_SIZE = 0.75  # of the ship's breadth and depth


def deck_at_side(plates: PlateCuts) -> float | None:
    """The height of the uppermost deck that reaches the side."""
    ends, line = segments_of(plates.moulded)
    if not len(ends):
        return None
    (left, low), (right, high) = ends.min(axis=(0, 1)), ends.max(axis=(0, 1))
    run, rise = np.abs(ends[:, 1] - ends[:, 0]).T
    is_level = rise <= _DECK_SLOPE * run
    is_deck = is_level & (
        np.bincount(line, run * is_level)[line] >= min(_LEAST_DECK_BREADTH_M, (right - left) / 20)
    )
    y, z = ends[is_deck].reshape(-1, 2).T
    inboard = np.minimum(y - left, right - y)
    # The wider reaches find the deck of a hull with tumblehome or a rounded gunwale.
    for reach in np.array([0.02, 0.1, 0.3]) * (right - left):
        found = (inboard <= reach) & (z > low + 0.6 * (high - low))
        if found.any():
            found &= z > z[found].max() - _ABOVE_DECK_M
            return float(z[found][inboard[found].argmin()])
    return None


def top_of_hull(plates: PlateCuts) -> float:
    """A height that no deck with its camber reaches; infinite where there is no deck."""
    deck = deck_at_side(plates)
    if deck is None:
        return np.inf
    left, _, right, _ = shapely.total_bounds(plates.moulded)
    return deck + _ABOVE_DECK_M + _GREATEST_CAMBER * (right - left)


def idle_above_deck(plates: PlateCuts, deck_m: float, is_long: Bools, is_coaming: Bools) -> Bools:
    """Bulwarks, and the coamings and trunks that are short or have no bulkhead or deep girder under them."""
    left, low, right, high = shapely.bounds(plates.moulded).T
    breadth, depth = right.max() - left.min(), deck_m - low.min()
    inboard = np.minimum(left - left.min(), right.max() - right)
    is_upright = high - low > right - left
    camber = _GREATEST_CAMBER * np.where(is_upright, np.minimum(2 * inboard, breadth), breadth)
    is_raised = (high > deck_m + _ABOVE_DECK_M + camber) | is_coaming[plates.member]
    if not is_raised.any():
        return is_raised
    ends, _ = segments_of(plates.moulded)
    run, rise = np.abs(ends[:, 1] - ends[:, 0]).T
    under_deck = shapely.linestrings(ends[rise > run])
    level = deck_m - _DEEP_GIRDER * depth
    probes = shapely.box(left - _ABOVE_DECK_M, level, right + _ABOVE_DECK_M, level + IN_LINE_M)
    carried = np.isin(np.arange(len(plates)), shapely.STRtree(under_deck).query(probes, "intersects")[0])
    is_bulwark = (inboard < 2 * IN_LINE_M) & (low > deck_m - _ABOVE_DECK_M)
    # A level top counts with the walls under it: without them it hangs loose and is dropped as such.
    return is_raised & (~is_long[plates.member] | (is_upright & (is_bulwark | ~carried)))


def flaw(plates: PlateCuts, deck_m: float | None, ship: Ship, x_m: float) -> str:
    """Why this plating is no whole hull girder, or ""."""
    if not len(plates):
        return say("No continuous fore-and-aft plating is cut here. Model the shell and the deck.")
    left, low, right, high = shapely.total_bounds(plates.moulded)
    breadth, depth = right - left, (high if deck_m is None else deck_m) - low
    if not _holds_water(plates, left, right, low, depth):
        return say("The bottom and side shell do not close this section. Model the whole shell, or one half.")
    if deck_m is None:
        return say("This section has no strength deck. Model the deck.")
    least_breadth = _LEAST_SIZE if _is_amidships(ship, x_m) else _LEAST_SIZE / 3
    fits = not ship.breadth_m or least_breadth <= breadth / ship.breadth_m <= 1 / _LEAST_SIZE
    if (
        not fits
        or deck_m - min(low, 0) < _LEAST_SIZE * (ship.depth_m or 0)
        or depth < (ship.depth_m or 0) / 4
    ):
        return say(
            "This section is {breadth} m broad and {depth} m deep, which is not the ship's size. "
            "Model the whole section, or correct the breadth and depth.",
            breadth=f"{breadth:.1f}",
            depth=f"{depth:.1f}",
        )
    return ""


def _is_amidships(ship: Ship, x_m: float) -> bool:
    if ship.rule_length_m is None or ship.aft_end_x_m is None:
        return True
    return 0.25 <= (x_m - ship.aft_end_x_m) / ship.rule_length_m <= 0.75


def _holds_water(plates: PlateCuts, left: float, right: float, low: float, depth: float) -> bool:
    """Whether the plating, under a lid just below the deck, encloses a hull that is as broad as itself."""
    lid = shapely.linestrings([(left, low + 0.95 * depth), (right, low + 0.95 * depth)])
    walls = shapely.buffer(shapely.multilinestrings([*plates.moulded, lid]), IN_LINE_M, quad_segs=1)
    hull = max(shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(walls))), key=shapely.area)
    inside = shapely.buffer(hull, -4 * IN_LINE_M, join_style="mitre")
    if inside.area <= _LEAST_ENCLOSED * (right - left) * depth:
        return False
    # A hull has no hollow: wing tanks and a double bottom without the shell between them leave one.
    return (
        inside.area > 0.7 * inside.convex_hull.area and inside.bounds[1] < low + 0.05 * depth + 4 * IN_LINE_M
    )


def is_one_half(plates: PlateCuts, ship: Ship) -> bool:
    """Whether the plating runs from the centreline to one side only."""
    if not len(plates):
        return False
    left, low, right, high = shapely.total_bounds(plates.moulded)
    inner, outer = sorted([abs(left), abs(right)])
    if inner > 0.15 * outer:
        return False
    ends, _ = segments_of(plates.moulded)
    rise, y = np.abs(ends[:, 1, 1] - ends[:, 0, 1]), np.abs(ends[:, :, 0]).mean(axis=1)
    has_side, has_centre_wall = (
        _is_tall(rise[near], high - low) for near in (y > 0.6 * outer, y < 0.15 * outer)
    )
    # A whole hull may be drawn from y = 0 to its breadth: only the breadth tells it from a half.
    return has_side and (0.35 <= outer / ship.breadth_m <= 0.6 if ship.breadth_m else not has_centre_wall)


def _is_tall(rises_m: Floats, height_m: float) -> bool:
    return bool(rises_m.sum() > 0.6 * height_m)
