"""A section's plating as a network of straight segments, joined across small gaps."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from freecad_rules.geometry.arrays import components, unit
from freecad_rules.geometry.hull.continuity import IN_LINE_M
from freecad_rules.geometry.hull.slicing import segments_of
from freecad_rules.geometry.memo import Memory
from freecad_rules.model.sections import Longitudinals, Strips
from freecad_rules.rules.inputs import Bools, Floats, Ints

JUNCTION_GAP_M = 1.5 * IN_LINE_M
_DIGITS = 5  # points that agree to these decimals of a metre are one node


@dataclass(frozen=True, eq=False)
class Network:
    strips: Strips  # cut at junctions and at longitudinals
    nodes_m: Floats
    strip_nodes: Ints  # (n, 2)
    links: Ints  # (n, 2) nodes that are welded together, though drawn a little apart
    longitudinal_node: Ints


_networks: Memory[Network] = Memory()


def network(strips: Strips, longitudinals: Longitudinals, level_m: float) -> Network:
    """There are nodes at the height `level_m` too."""
    numbers = [*vars(strips).values(), longitudinals.foot_m, level_m]
    return _networks.recall(numbers, lambda: _joined(strips, longitudinals, level_m))


def _joined(strips: Strips, longitudinals: Longitudinals, level_m: float) -> Network:
    strips = _without_duplicates(strips)
    lines = shapely.linestrings(strips.ends_m)
    tree = shapely.STRtree(lines)

    tips = _tips(strips.ends_m)
    tip, near = tree.query(shapely.points(strips.ends_m.reshape(-1, 2)[tips]), "dwithin", JUNCTION_GAP_M)
    tip, near = _nearest_of_each_line(strips.ends_m, tips[tip], near)
    tip_m = strips.ends_m.reshape(-1, 2)[tip]
    one, other = tree.query(lines, "crosses")
    crossings = shapely.get_coordinates(shapely.centroid(shapely.intersection(lines[one], lines[other])))
    under = tree.nearest(shapely.points(longitudinals.foot_m))
    z = strips.ends_m[:, :, 1] - level_m
    level = np.flatnonzero(z[:, 0] * z[:, 1] < 0)

    row = np.r_[near, one, other, under, level]
    points = np.concatenate([tip_m, crossings, crossings, longitudinals.foot_m])
    share = np.r_[
        share_along(strips.ends_m[row[: len(points)]], points), z[level, 0] / -np.diff(z[level])[:, 0]
    ]
    pieces, marks = _split(strips, row, share)
    all_points = np.concatenate([pieces.ends_m.reshape(-1, 2), tip_m, marks]).round(_DIGITS) + 0.0
    nodes, node = np.unique(all_points, axis=0, return_inverse=True)
    counts = [2 * len(pieces), len(tip), len(near), len(one), len(other), len(under)]
    ends, tip_node, near_node, one_node, other_node, foot_node, _ = np.split(node.ravel(), np.cumsum(counts))
    links = np.column_stack([np.r_[tip_node, one_node], np.r_[near_node, other_node]])
    ends = ends.reshape(-1, 2)
    kept = ends[:, 0] != ends[:, 1]
    return Network(pieces.take(kept), nodes, ends[kept], links[links[:, 0] != links[:, 1]], foot_node)


def share_along(ends_m: Floats, points_m: Floats) -> Floats:
    """Where on each segment its point is nearest, from 0 to 1."""
    step = ends_m[:, 1] - ends_m[:, 0]
    return (np.sum((points_m - ends_m[:, 0]) * step, axis=1) / np.sum(step**2, axis=1)).clip(0, 1)


def point_along(ends_m: Floats, share: Floats) -> Floats:
    return ends_m[:, 0] + share[:, None] * (ends_m[:, 1] - ends_m[:, 0])


def lengths_m(ends_m: Floats) -> Floats:
    return np.linalg.norm(ends_m[:, 1] - ends_m[:, 0], axis=1)


def _continues(ends_m: Floats) -> Bools:
    """Whether each segment starts at the end of the one before it."""
    return np.r_[False, (ends_m[1:, 0] == ends_m[:-1, 1]).all(axis=1)]


def _tips(ends_m: Floats) -> Ints:
    """The first and last point of each polyline, as rows of the flattened ends."""
    continues = _continues(ends_m)
    return np.flatnonzero(np.column_stack([~continues, ~np.roll(continues, -1)]))


def _nearest_of_each_line(ends_m: Floats, tip: Ints, near: Ints) -> tuple[Ints, Ints]:
    """For each tip, one segment of every polyline near it; of its own, only if that comes round again."""
    line, reached = np.cumsum(~_continues(ends_m)), np.cumsum(lengths_m(ends_m))
    points = ends_m.reshape(-1, 2)[tip]
    share = share_along(ends_m[near], points)
    along = reached[near] - (1 - share) * lengths_m(ends_m)[near]
    along -= reached[tip // 2] - (1 - tip % 2) * lengths_m(ends_m)[tip // 2]
    apart = np.linalg.norm(point_along(ends_m[near], share) - points, axis=1)
    order = np.argsort(apart, kind="stable")
    order = order[((line[near] != line[tip // 2]) | (np.abs(along) > 3 * JUNCTION_GAP_M))[order]]
    _, firsts = np.unique(tip[order] * (len(line) + 1) + line[near[order]], return_index=True)
    return tip[order[firsts]], near[order[firsts]]


def _split(strips: Strips, row: Ints, share: Floats) -> tuple[Strips, Floats]:
    """The strips cut at these shares of their length, and the points where that is."""
    each = np.arange(len(strips))
    rows, shares = np.r_[row, each, each], np.r_[share, np.zeros(len(each)), np.ones(len(each))]
    points = point_along(strips.ends_m[rows], shares)
    order = np.lexsort((shares, rows))
    inside = np.flatnonzero(np.diff(rows[order]) == 0)
    ends = np.stack([points[order[inside]], points[order[inside + 1]]], axis=1)
    return replace(strips.take(rows[order[inside]]), ends_m=ends), points[: len(row)]


def _without_duplicates(strips: Strips) -> Strips:
    """Where two plates lie in one another, the thicker stays."""
    strips = strips.take(np.argsort(-strips.thickness_mm, kind="stable"))
    lines, direction = shapely.linestrings(strips.ends_m), unit(strips.ends_m[:, 1] - strips.ends_m[:, 0])
    steel = shapely.buffer(lines, strips.thickness_mm / 1.9e3, cap_style="flat")
    earlier, later = shapely.STRtree(lines).query(steel, "intersects")
    parallel = (earlier < later) & (np.abs(np.sum(direction[earlier] * direction[later], axis=1)) > 0.98)
    earlier, later = earlier[parallel], later[parallel]
    lapped = shapely.length(shapely.intersection(lines[later], steel[earlier])) > 2e-3
    for covering, covered in zip(earlier[lapped], later[lapped], strict=True):
        lines[covered] = lines[covered] - steel[covering]
    pieces, row = shapely.get_parts(lines, return_index=True)
    ends, piece = segments_of(pieces)
    return replace(strips.take(row[piece]), ends_m=ends).take(lengths_m(ends) > 1e-4)


def welded_nodes(net: Network) -> Ints:
    """One number for all the nodes that are linked into one junction."""
    return components(len(net.nodes_m), *net.links.T)
