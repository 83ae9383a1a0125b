"""The role of each panel, from its sides, its direction and its place."""

import numpy as np

from freecad_rules.geometry.arrays import bounds_of_each, labelled
from freecad_rules.geometry.idealise.outside import depth_m
from freecad_rules.geometry.idealise.panelling import Parts
from freecad_rules.geometry.idealise.skeleton import Skeleton
from freecad_rules.model.layout import Side
from freecad_rules.model.members import ROLES
from freecad_rules.model.ship import Ship
from freecad_rules.rules.inputs import Bools, Floats, Ints

_LEVEL = 0.94  # the least upward part of the normal of a deck or a bottom
_HIGHEST_COAMING_M = 3.5


def find_roles(skeleton: Skeleton, part: Ints, sides: Ints, tight: Bools, ship: Ship) -> Ints:
    """Indices into ROLES."""
    plating, extent, parts = skeleton.plating, skeleton.extent, skeleton.panelling.parts
    depth, breadth = depth_m(skeleton.regions, ship, extent), ship.breadth_m or extent.breadth_m
    sheet, plate = parts.sheet[part], parts.plate[part]
    low, high = plating.sheet_low_m[sheet], plating.sheet_high_m[sheet]
    length, width, height = (high - low).T
    width = np.where(extent.half * (low + high)[:, 1] < width + 0.2, 1 + abs(extent.half), 1) * width
    lengthwise, sideways, upwards = np.abs(parts.normal[part]).T
    y, z = np.abs(parts.centre_m[part, 1] - extent.centre_y_m), parts.centre_m[part, 2]
    level, upright, transverse = upwards > _LEVEL, upwards < 0.25, lengthwise > 0.7
    sea, weather, unknown = ((sides == side).sum(axis=1) for side in (Side.SEA, Side.WEATHER, Side.UNKNOWN))
    facets = plating.facets

    most_of_model = length > 0.5 * (extent.fore_m - extent.aft_m)
    wide = level & (width > 0.25 * breadth) & (most_of_model | (length > np.where(tight, 0.1, 0.2) * breadth))
    lengthy = level & tight & most_of_model & (width > 0.15 * breadth)
    tank_top = (wide | (lengthy & (y < 0.3 * breadth))) & (z < 0.3 * depth) & (z > 0.3) & (sea + weather == 0)
    in_bottom = parts.high_m[part, 2] < _tank_top_m(parts.centre_m[part], tank_top, depth) + 0.2
    # A web that continues a girder makes a tall sheet, but no wall.
    is_solid = np.bincount(parts.sheet, parts.area_m2)[sheet] > 0.6 * np.maximum(length, width) * height
    tall = (height > 0.4 * depth) & (tight | is_solid)
    plate_low, plate_high = _plate_bounds(parts)
    plate_size = (plate_high - plate_low)[part]
    is_short = plate_size[:, 0] < 0.5 * plate_size[:, 1:].max(axis=1)
    at_side = (y > 0.48 * breadth) & (sideways > 0.7)
    bent = (parts.radius_m[part] < 0.35 * breadth) | ((upwards > 0.1) & ~level & (z < 0.2 * depth))
    choices = [
        (
            np.isin(plate, facets.plate[facets.is_bracket]) | (sea == 2) | ((weather == 2) & transverse),
            "other",
        ),
        ((sea == 1) & bent & (z < 0.4 * depth) & ~transverse, "bilge"),
        ((sea == 1) & (upwards > 0.7) & _on_keel(skeleton, part, breadth) & (z < 0.2 * depth), "keel"),
        ((sea == 1) & (upwards > 0.7), "bottom"),
        (sea == 1, "side"),
        ((weather == 1) & (upwards > 0.6), "deck"),
        ((weather > 0) & at_side & (low[:, 2] < depth - 0.5), "side"),
        ((weather > 0) & ~at_side & (high[:, 2] < depth + _HIGHEST_COAMING_M + breadth / 25), "coaming"),
        (weather > 0, "other"),
        (np.isin(plate, facets.plate[facets.is_corrugation]), "bulkhead"),
        ((unknown == 2) & (ship.depth_m is None), "other"),
        (tank_top, "inner_bottom"),
        (wide, "inner_deck"),
        (transverse & in_bottom, "floor"),
        (transverse & tight & (unknown < 2), "bulkhead"),
        (transverse & tight & tall & (width > 0.4 * breadth), "bulkhead"),
        (transverse, "web"),
        (~tight & is_short & ~in_bottom & ~(tall & (length > height)), "web"),
        (level & tight & (length < 0.5 * width), "bulkhead"),
        (level | (upright & in_bottom) | ~(tight | tall), "girder"),
        (~upright | (y > 0.3 * breadth), "inner_side"),
        (tall, "bulkhead"),
        (z > 0.75 * depth, "inner_side"),
    ]
    return np.select(
        [case for case, _ in choices], [ROLES.index(role) for _, role in choices], ROLES.index("girder")
    )


def _tank_top_m(centres_m: Floats, is_tank_top: Bools, depth: float) -> Floats:
    """The height of the inner bottom nearest to each point along the ship, or of a single bottom's floors."""
    if not is_tank_top.any():
        return np.full(len(centres_m), 0.25 * depth)
    x, _, z = centres_m[is_tank_top].T
    station = labelled(np.round(x))
    return np.interp(centres_m[:, 0], bounds_of_each(station, x, x)[0], bounds_of_each(station, z, z)[0])


def _plate_bounds(parts: Parts) -> tuple[Floats, Floats]:
    """The box round the whole plate of each part."""
    plate = labelled(parts.plate)
    low, high = bounds_of_each(plate, parts.low_m, parts.high_m)
    return low[plate], high[plate]


def _on_keel(skeleton: Skeleton, part: Ints, breadth_m: float) -> Bools:
    """On the strake at the centreline or, where that is as broad as a bottom, on a panel there."""
    parts, centre = skeleton.panelling.parts, skeleton.extent.centre_y_m
    low, high = (each[:, 1] for each in _plate_bounds(parts))
    broad = high - low > 0.25 * breadth_m
    low, high = np.where(broad, parts.low_m[:, 1], low), np.where(broad, parts.high_m[:, 1], high)
    return ((low < centre + 0.05) & (high > centre - 0.05) & (high - low <= 0.25 * breadth_m))[part]
