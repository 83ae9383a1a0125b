"""The side view of a rudder blade, and what the rules measure on it. x is forward of the stock's axis."""

from dataclasses import dataclass

import numpy as np
import shapely

from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh
from freecad_rules.model.rudder import Rudder
from freecad_rules.rules.inputs import Floats

DIMENSIONS = ("height_m", "top_chord_m", "bottom_chord_m", "top_forward_m", "bottom_forward_m")
_FAR_M = 1000.0
_SIMPLIFIED_M = 0.002


@dataclass(frozen=True)
class BladePart:
    area_m2: float
    area_forward_m2: float
    mean_height_m: float
    centre_height_m: float

    @property
    def mean_breadth_m(self) -> float:
        return self.area_m2 / self.mean_height_m


def outline_of(rudder: Rudder) -> shapely.Polygon | None:
    """None until the blade is described."""
    if rudder.outline:
        return _parsed(rudder.outline)
    height, top, bottom, top_x, bottom_x = (getattr(rudder, name) for name in DIMENSIONS)
    if None in (height, top, bottom, top_x, bottom_x):
        return None
    if top_x >= top or bottom_x >= bottom:
        raise InputError(say("top_forward_m and bottom_forward_m must be less than their chords."))
    blade = shapely.Polygon([(bottom_x, 0), (top_x, height), (top_x - top, height), (bottom_x - bottom, 0)])
    if rudder.on_horn and rudder.pintle_height_m is not None:
        blade -= shapely.box(rudder.recess_forward_m or 0, rudder.pintle_height_m, _FAR_M, _FAR_M)
        if blade.is_empty or blade.bounds[3] < height or rudder.pintle_height_m <= 0:
            raise InputError(say("pintle_height_m and recess_forward_m cut too much out of the blade."))
    return blade


def _parsed(text: str) -> shapely.Polygon:
    try:
        corners = np.array([corner.split() for corner in text.split(";") if corner.strip()], dtype=float)
    except ValueError:
        corners = np.empty(0)
    if corners.ndim == 2 and corners.shape[1] == 2 and len(corners) > 2 and np.abs(corners).max() < 50:
        outline = shapely.Polygon(corners)
        if outline.is_valid and abs(outline.bounds[1]) < _SIMPLIFIED_M and outline.bounds[0] < 0:
            return outline
    raise InputError(
        say("outline must go once round the blade, in m from its bottom, as in: 1 0; 1 5; -2 5; -2 0")
    )


def outline_text(blade: Mesh, stock_x_m: float) -> str:
    """The side view of a solid, from its own bottom. Holes count as blade."""
    seen = (blade.vertices_m[:, [0, 2]] - (stock_x_m, blade.vertices_m[:, 2].min()))[blade.triangles]
    faces = shapely.polygons(seen)
    outline = shapely.union_all(faces[shapely.area(faces) > 1e-10], grid_size=1e-5)
    if outline.geom_type != "Polygon":
        raise InputError(say("Seen from the side the blade is not one piece. Give one solid, along x."))
    corners = np.array(outline.simplify(_SIMPLIFIED_M).exterior.coords[:-1]).round(4) + 0.0
    return "; ".join(f"{x:g} {z:g}" for x, z in corners)


def chord_at(outline: shapely.Polygon, z_m: float) -> tuple[float, float]:
    """Its aft and forward end."""
    aft, _, fore, _ = outline.intersection(shapely.LineString([(-_FAR_M, z_m), (_FAR_M, z_m)])).bounds
    return aft, fore


def measure(outline: shapely.Polygon, low_m: float = -_FAR_M, high_m: float = _FAR_M) -> BladePart:
    """The part between two heights."""
    part = outline.intersection(shapely.box(-_FAR_M, low_m, _FAR_M, high_m))
    if part.area < 1e-6:
        raise InputError(
            say("The pintle or bearing that divides the blade lies outside it. Check its height.")
        )
    forward = part.intersection(shapely.box(0, low_m, _FAR_M, high_m)).area
    return BladePart(part.area, forward, _mean_height_m(part), part.centroid.y)


def _mean_height_m(part: shapely.Geometry) -> float:
    """Between the corners that stand farthest out along the diagonals, if these four make up the blade.

    Any other shape takes its whole height.
    """
    hull = part.convex_hull
    points: Floats = np.array(hull.exterior.coords)
    scaled = (points - points.min(axis=0)) / np.ptp(points, axis=0)
    corners = points[[np.argmax(scaled @ way) for way in ((1, 1), (-1, 1), (-1, -1), (1, -1))]]
    if shapely.Polygon(corners).area < 0.99 * hull.area:
        return float(np.ptp(points[:, 1]))
    return float(corners[:2, 1].mean() - corners[2:, 1].mean())
