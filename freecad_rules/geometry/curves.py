"""Curves in space as polylines, (n, 3) arrays in metres. A ring repeats its first point at its end."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from freecad_rules.geometry.arrays import cross, norm, unit
from freecad_rules.rules.inputs import Bools, Floats, Ints

CHORD_M = 0.001  # how far a polyline or mesh may lie from the true shape
STRAIGHT_M = 0.0002  # exporters round coordinates to a tenth of a millimetre
JOIN_M = 0.005  # ends this close are one point
_MOST_ARC_STEPS = 720
_MOST_SPAN_STEPS = 128
_MOST_SPLINE_POINTS = 20_000


def stations(points: Floats) -> Floats:
    """The distance of each point along the polyline."""
    return np.concatenate([[0.0], np.cumsum(norm(points[1:] - points[:-1]))])


def points_at(line: Floats, own: Floats, wanted: Floats) -> Floats:
    """The points of a polyline at the wanted values of a measure, of which `own` are those of its points."""
    return np.column_stack([np.interp(wanted, own, values) for values in line.T])


def axes_across(normal: Floats) -> Floats:
    """Two unit vectors that make a right-handed frame with a unit normal."""
    first = np.eye(3)[np.argmin(np.abs(normal))]
    first = unit(first - normal * (first @ normal))
    return np.array([first, cross(normal, first)])


def arc(centre: Floats, first_radius: Floats, second_radius: Floats, sweep_rad: float = math.tau) -> Floats:
    """Part of an ellipse or circle, from the end of the first radius towards the second."""
    radius = max(math.hypot(*first_radius), math.hypot(*second_radius), CHORD_M)
    step = min(math.sqrt(8 * CHORD_M / radius), math.tau / 16)
    count = min(2 * math.ceil(sweep_rad / step / 2), _MOST_ARC_STEPS)
    angles = np.linspace(0, sweep_rad, count + 1)[:, None]
    return centre + np.cos(angles) * first_radius + np.sin(angles) * second_radius


def arc_through(start: Floats, middle: Floats, end: Floats, *, whole: bool = False) -> Floats:
    """The circular arc, or the whole circle, through three points."""
    a, b = middle - start, end - start
    normal = np.cross(a, b)
    if norm(b) < STRAIGHT_M or norm(normal) < 1e-6 * norm(b):
        return np.array([start, middle, end])
    centre = start + np.cross((a @ a) * b - (b @ b) * a, normal) / (2 * normal @ normal)
    first = start - centre
    second = np.cross(unit(normal), first)
    sweep = math.atan2((end - centre) @ second, (end - centre) @ first) % math.tau
    return arc(centre, first, second, math.tau if whole else sweep)


def spline_values(knots: Floats, degree: int, control: Floats, parameters: Floats) -> Floats:
    """De Boor's algorithm along the first axis of `control`."""
    last = np.searchsorted(knots, knots[len(control)], side="left") - 1
    spans = np.clip(np.searchsorted(knots, parameters, side="right") - 1, degree, last)
    index = spans[:, None] + np.arange(-degree, 1)
    values = control.reshape(len(control), -1)[index]
    for level in range(1, degree + 1):
        low, high = knots[index[:, level:]], knots[index[:, level:] + degree + 1 - level]
        share = (parameters[:, None] - low) / np.where(high > low, high - low, 1.0)
        values = values[:, :-1] + share[..., None] * (values[:, 1:] - values[:, :-1])
    return values.reshape(len(parameters), *control.shape[1:])


def spline_parameters(knots: Floats, degree: int, points: Floats) -> Floats:
    """Parameters close enough to follow a spline whose control points run along the first axis."""
    spans = degree + np.flatnonzero(np.diff(knots[degree : len(points) + 1]) > 0)
    window = points.reshape(len(points), -1, 3)[spans[:, None] + np.arange(-degree, 1)]
    bend = _distances_to_segment(window, window[:, :1], window[:, -1:]).max(axis=(1, 2))
    most = min(_MOST_SPAN_STEPS, 1 + _MOST_SPLINE_POINTS // len(spans))
    steps = np.clip(np.ceil(2 * np.sqrt(bend / STRAIGHT_M) - 1), 1, most).astype(np.int64)
    return divided(np.append(knots[spans], knots[len(points)]), steps)


def weighted(points: Floats, weights: Floats) -> Floats:
    """Homogeneous coordinates, in which a rational spline is a plain one."""
    return np.concatenate([points * weights[..., None], weights[..., None]], axis=-1)


def nurbs(knots: Floats, degree: int, points: Floats, weights: Floats) -> Floats:
    values = spline_values(knots, degree, weighted(points, weights), spline_parameters(knots, degree, points))
    return values[:, :3] / values[:, 3:]


def divided(values: Floats, steps: Ints) -> Floats:
    """Each interval along the first axis cut into its number of equal steps."""
    interval = np.repeat(np.arange(len(steps)), steps)
    share = (np.arange(len(interval)) - (np.cumsum(steps) - steps)[interval]) / steps[interval]
    share = share.reshape(-1, *[1] * (values.ndim - 1))
    return np.concatenate([values[interval] + share * (values[interval + 1] - values[interval]), values[-1:]])


def densified(points: Floats, step_m: float) -> Floats:
    steps = np.ceil(norm(np.diff(points, axis=0)) / step_m)
    return divided(points, np.maximum(steps, 1).astype(np.int64))


def _distances_to_segment(points: Floats, start: Floats, end: Floats) -> Floats:
    along, offset = end - start, points - start
    share = np.einsum("...i,...i", offset, along) / np.maximum(np.einsum("...i,...i", along, along), 1e-30)
    return norm(offset - np.clip(share, 0, 1)[..., None] * along)


def needed(points: Floats, tolerance_m: float, anchors: Bools | None = None) -> Bools:
    """Douglas and Peucker's choice of points. With (n, m, 3) points, one choice serves m polylines."""
    keep = np.zeros(len(points), bool) if anchors is None else anchors.copy()
    keep[[0, -1]] = True
    points = points.reshape(len(points), -1, points.shape[-1])
    while True:
        kept = np.flatnonzero(keep)
        chord = np.cumsum(keep[:-1]) - 1
        away = _distances_to_segment(points[:-1], points[kept[chord]], points[kept[chord + 1]]).max(axis=1)
        farthest = np.flatnonzero(
            (away > tolerance_m) & (away == np.maximum.reduceat(away, kept[:-1])[chord])
        )
        if not len(farthest):
            return keep
        keep[farthest[np.unique(chord[farthest], return_index=True)[1]]] = True


def simplified(points: Floats) -> Floats:
    """The fewest points that follow the curve, with straight edges kept exactly from end to end."""
    if len(points) <= 2:
        return points
    points = _without_straight_points(points[needed(points, STRAIGHT_M)])
    if len(points) <= 8:
        return points
    edges = norm(np.diff(points, axis=0))
    ends_long_edge = np.maximum(edges[1:], edges[:-1]) > 4 * np.minimum(edges[1:], edges[:-1])
    return points[needed(points, CHORD_M, np.pad(ends_long_edge, 1))]


def _without_straight_points(points: Floats) -> Floats:
    """Douglas and Peucker keep their starting point, and points of an edge parallel to a chord."""
    is_ring = len(points) > 4 and norm(points[0] - points[-1]) < STRAIGHT_M
    if is_ring and _distances_to_segment(points[0], points[-2], points[1]) < STRAIGHT_M:
        points = np.concatenate([points[1:-1], points[1:2]])
    straight = np.pad(_distances_to_segment(points[1:-1], points[:-2], points[2:]) < STRAIGHT_M, 1)
    straight[1:] &= ~straight[:-1].copy()
    return points[~straight]


def is_closed(points: Floats) -> bool:
    return len(points) > 3 and math.dist(points[0], points[-1]) <= JOIN_M


def chained(pieces: Sequence[Floats], gap_m: float = JOIN_M) -> list[Floats]:
    """Pieces in any order and direction, joined wherever their ends meet."""
    if len(pieces) < 2:
        return list(pieces)
    ends = np.array([(piece[0], piece[-1]) for piece in pieces])
    free = np.ones(len(pieces), bool)
    chains = []
    for first in range(len(pieces)):
        if free[first]:
            free[first] = False
            chain = _extended(pieces[first], first, pieces, ends, free, gap_m)
            chains.append(_extended(chain[::-1], first, pieces, ends, free, gap_m)[::-1])
    return chains


def _extended(
    start: Floats, index: int, pieces: Sequence[Floats], ends: Floats, free: Bools, gap_m: float
) -> Floats:
    """Add free pieces to the end of a chain until it closes or none meets it."""
    parts, tip, count = [start], start[-1], len(start)
    while count <= 3 or math.dist(tip, start[0]) > STRAIGHT_M:
        index, side = (index + 1) % len(pieces), 0
        if not free[index] or math.dist(tip, ends[index, 0]) > STRAIGHT_M:
            gaps = np.where(free[:, None], norm(ends - tip), np.inf)
            index, side = divmod(int(np.argmin(gaps)), 2)
            if gaps[index, side] > gap_m:
                break
        free[index] = False
        piece = pieces[index][::-1] if side else pieces[index]
        parts.append(piece[1:] if math.dist(tip, piece[0]) <= JOIN_M else piece)
        tip, count = piece[-1], count + len(piece) - 1
    return np.concatenate(parts)


def frames_along(trace: Floats, positions: Floats, webs: Floats, flanges: Floats) -> tuple[Floats, Floats]:
    """Web and flange directions at each point of a trace, from those given at some positions.

    Between the positions the section follows the bends of the trace and twists evenly.
    """
    edges = unit(np.diff(trace, axis=0))
    tangents = unit(np.concatenate([edges[:1], edges[1:] + 1.000001 * edges[:-1], edges[-1:]]))
    first = _carried(axes_across(tangents[0])[0], tangents)
    second = np.cross(tangents, first)
    distances = stations(trace)
    given_at = stations_of(positions, trace)
    order = np.argsort(given_at, kind="stable")
    nearest = np.abs(distances - given_at[order, None]).argmin(axis=1)
    webs, flanges = webs[order], flanges[order]
    given = np.arctan2(np.sum(webs * second[nearest], axis=1), np.sum(webs * first[nearest], axis=1))
    # Exporters now and then reverse one direction among several.
    sound = np.cos(given - np.angle(np.exp(1j * given).sum())) > -0.5
    sound = sound if sound.any() else ~sound
    twist = np.interp(distances, given_at[order][sound], np.unwrap(given[sound]))[:, None]
    web = np.cos(twist) * first + np.sin(twist) * second
    flange = np.cross(web, tangents)
    return web, flange if np.sum((flange[nearest] * flanges)[sound]) >= 0 else -flange


def _carried(direction: Floats, tangents: Floats) -> Floats:
    """A direction kept square to the tangents without turning about them."""
    carried = [direction]
    for before, after in pairwise(tangents):
        direction = direction - (direction @ after) / max(1 + before @ after, 1e-9) * (before + after)
        carried.append(direction)
    return unit(np.array(carried))


def stations_of(points: Floats, line: Floats) -> Floats:
    """How far along a polyline its nearest point to each point lies."""
    edge = _distances_to_segment(points[:, None], line[:-1], line[1:]).argmin(axis=1)
    distances = stations(line)
    along = np.sum((points - line[edge]) * unit(line[edge + 1] - line[edge]), axis=1)
    return np.clip(distances[edge] + along, distances[edge], distances[edge + 1])


def distances_to(points: Floats, line: Floats) -> Floats:
    """The distance from each point to a polyline."""
    chunks = np.array_split(points, 1 + len(points) * len(line) // 500_000)
    return np.concatenate(
        [_distances_to_segment(c[:, None], line[:-1], line[1:]).min(axis=1) for c in chunks]
    )
