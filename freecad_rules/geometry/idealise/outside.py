"""What lies outside the enclosed regions: sea, weather, or something that the model does not show."""

import numpy as np
import shapely

from freecad_rules.geometry.idealise.extent import Extent
from freecad_rules.geometry.idealise.regions import BEYOND, OUTSIDE, Regions
from freecad_rules.model.layout import Side
from freecad_rules.model.ship import Ship
from freecad_rules.rules.inputs import Bools, Floats, Ints


def depth_m(regions: Regions, ship: Ship, extent: Extent) -> float:
    """The ship's depth, or else the model's."""
    edges = np.array([section.deck_edge_m for section in regions.slabs.sections])
    edges = edges[np.isfinite(edges)]
    return ship.depth_m or float(np.quantile(edges, 0.75) if len(edges) else extent.high_m[2])


def open_sides(
    points_m: Floats, normals: Floats, slab: Ints, region: Ints, regions: Regions, ship: Ship, extent: Extent
) -> Ints:
    """The Side at points just off the plating, which faces along `normals`, before any space is placed."""
    side = np.where(region == OUTSIDE, Side.UNKNOWN, Side.DRY).astype(np.int64)
    rows = np.flatnonzero(region == OUTSIDE)
    points, normals, whole = points_m[rows], normals[rows], _whole_slabs(regions, ship, extent)
    found = _evident(points, normals, ship, extent)
    for section, asked in regions.slabs.by_section(slab[rows]):
        if whole[slab[rows[asked[0]]]]:
            places, ones = points[asked, 1:], np.ones(len(asked))
            on_top = places[:, 1] > section.deck_edge_m * np.where(normals[asked, 2] > 0.6, 0.8, 1.0)
            # Through a missing plate the outside reaches faces that the sea does not.
            wetted = section.sees_out(places, 0, places[:, 0] - extent.centre_y_m) | section.sees_out(
                places, 1, -ones
            )
            found[asked] = np.select([on_top, wetted], [Side.WEATHER, Side.SEA], Side.UNKNOWN)
    side[rows] = found
    if ship.rule_length_m and ship.aft_end_x_m is not None:
        along = (points_m[:, 0] - ship.aft_end_x_m) / ship.rule_length_m
        side[(region == BEYOND) & (np.abs(along - 0.5) > 0.495)] = Side.SEA
    return side


def _whole_slabs(regions: Regions, ship: Ship, extent: Extent) -> Bools:
    """Where the section is that of a hull, and not of a double bottom or a wing tank alone."""
    sections = regions.slabs.sections
    if not len(regions.cells):
        return np.zeros(len(sections), bool)
    left, bottom, right, _ = shapely.total_bounds(regions.cells)
    depth = depth_m(regions, ship, extent)
    is_hull = right - left > 0.5 * (ship.breadth_m or 0) and (bottom < 0.5 * depth or not ship.depth_m)
    return is_hull & (np.array([section.deck_edge_m for section in sections]) > 0.7 * depth)


def _evident(points_m: Floats, normals: Floats, ship: Ship, extent: Extent) -> Ints:
    """What the particulars alone tell of a face."""
    y, z = points_m[:, 1] - extent.centre_y_m, points_m[:, 2]
    depth, half_breadth = ship.depth_m or np.nan, (ship.breadth_m or np.nan) / 2
    at_deck = (np.abs(z - depth) < 0.35 + half_breadth / 20) & (np.abs(normals[:, 2]) > 0.9)
    at_bottom = (np.abs(z) < 0.2) & (np.abs(normals[:, 2]) > 0.95) & np.isfinite(depth)
    at_side = (np.abs(np.abs(y) - half_breadth) < 0.2) & (np.abs(normals[:, 1]) > 0.95) & (z < depth)
    return np.select(
        [at_deck & (normals[:, 2] > 0), at_bottom & (normals[:, 2] < 0), at_side & (normals[:, 1] * y > 0)],
        [Side.WEATHER, Side.SEA, Side.SEA],
        Side.UNKNOWN,
    )
