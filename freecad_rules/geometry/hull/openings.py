"""The shadows that openings and the ends of plating cast fore and aft (UR S5)."""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.ops import substring

from freecad_rules.geometry.arrays import components, groups, unit
from freecad_rules.geometry.hull.continuity import IN_LINE_M, SPREAD, Edges
from freecad_rules.geometry.hull.pairing import close_boxes
from freecad_rules.model.columns import Columns, Objects, objects
from freecad_rules.rules.inputs import Floats, Ints

LARGE_OPENING_M = 1.2
_LEAST_TAPER_M = 2.5  # a longer slanting edge is where a deck follows the narrowing shell
_LEAST_BREADTH_M = 0.1  # scallops and slivers are deducted where they are cut, but cast no shadow


@dataclass(frozen=True, eq=False)
class Rims(Columns):
    """The aft or fore side of each opening, between the points where the tangents touch it."""

    member: Ints  # one of the plates
    runs: Objects  # the runs of all of them
    line: Objects  # in (y, z)
    breadth_m: Floats
    ends_x_m: Floats  # (n, 2)
    facing: Ints

    def shrinkage_m(self, x_m: Floats | float) -> Floats:
        """How far the shadow has drawn in from each end; NaN on the open side. Shape (..., n, 2)."""
        behind = (self.ends_x_m - np.asarray(x_m)[..., None, None]) * self.facing[:, None]
        return np.where(behind.max(axis=-1, keepdims=True) >= 0, behind.clip(0) * SPREAD, np.nan)


@dataclass(frozen=True, eq=False)
class Shadow:
    zone: shapely.Geometry
    runs: Ints
    is_large: bool


def find_rims(edges: Edges, run: Ints, mirrored: bool) -> Rims:
    if mirrored:
        edges = Edges.joined([edges, Edges(edges.member, edges.ends_m * [1, -1, 1], edges.facing)])
    points, direction = edges.ends_m.reshape(-1, 3), unit(edges.across)
    first, second = (end // 2 for end in close_boxes(points, points, IN_LINE_M))
    joined = edges.facing[first] == edges.facing[second]
    joined &= np.abs(np.sum(direction[first] * direction[second], axis=1)) > 0.7
    chain = components(len(edges), first[joined], second[joined])
    chains = groups(chain, chain.max() + 1) if len(edges) else []
    paths = [_in_order(edges.ends_m[rows].reshape(-1, 3), direction[rows[0]]) for rows in chains]
    lines = objects([shapely.linestrings(path[:, 1:]) for path in paths])
    leading = np.array([rows[0] for rows in chains], dtype=np.int64)
    rims = Rims(
        edges.member[leading],
        objects([run[edges.member[rows]] for rows in chains]),
        shapely.simplify(lines, 1e-3),
        shapely.length(lines),
        np.reshape([path[[0, -1], 0] for path in paths], (-1, 2)),
        edges.facing[leading],
    )
    length = np.array([np.ptp(path[:, 0]) for path in paths])
    is_taper = length > np.maximum(_LEAST_TAPER_M, rims.breadth_m / 4)
    return rims.take((rims.breadth_m > _LEAST_BREADTH_M) & ~is_taper)


def _in_order(points_m: Floats, direction: Floats) -> Floats:
    return points_m[np.argsort(points_m[:, 1:] @ direction, kind="stable")]


def shadows_at(rims: Rims, x_m: float) -> list[Shadow]:
    shrinkage = rims.shrinkage_m(x_m)
    reaching = shrinkage.sum(axis=1) < rims.breadth_m - 1e-3
    rims, shrinkage = rims.take(reaching), shrinkage[reaching]
    shadows = [
        Shadow(_zone(substring(line, start, breadth - end)), runs, breadth > LARGE_OPENING_M)
        for line, runs, breadth, (start, end) in zip(
            rims.line, rims.runs, rims.breadth_m, shrinkage, strict=True
        )
    ]
    return shadows + _between_large_openings(rims.take(rims.breadth_m > LARGE_OPENING_M))


def _between_large_openings(rims: Rims) -> list[Shadow]:
    """A strip in the shadows of two, as between hatches, counts nowhere across their common breadth."""
    ahead, astern = rims.take(rims.facing > 0), rims.take(rims.facing < 0)
    zones = _zone(astern.line)
    one, other = shapely.STRtree(zones).query(ahead.line, predicate="intersects")
    common = shapely.intersection(ahead.line[one], zones[other])
    return [
        Shadow(_zone(shapely.line_merge(line)), runs, is_large=True)
        for line, runs in zip(common, ahead.runs[one], strict=True)
        if line.length > LARGE_OPENING_M
    ]


def _zone(lines: Objects) -> Objects:
    return shapely.buffer(lines, IN_LINE_M, cap_style="flat", join_style="mitre")
