"""The pitch, depth, spans and stools of corrugated bulkheads."""

from dataclasses import fields
from typing import Any

import numpy as np

from freecad_rules.geometry.arrays import (
    bounds,
    bounds_of_each,
    components,
    cross,
    dot,
    groups,
    labelled,
    overlapping,
    unit,
)
from freecad_rules.geometry.primary.pillars import UP
from freecad_rules.geometry.primary.plating import DECKS, TOUCH_M, Plating
from freecad_rules.model.primary import Corrugations
from freecad_rules.rules.inputs import Bools, Floats, Ints

_PARALLEL = 0.985
_HIGHEST_STOOL_M = 10.0
_WIDEST_STOOL_M = 8.0


def find_corrugations(plating: Plating) -> Corrugations:
    """A plate of this kind that has no whole fold is left out."""
    rows = np.flatnonzero(plating.kind == "corrugation")
    label = _bulkheads(plating, rows)
    found = [
        _measured(plating, rows[part], n) for n, part in enumerate(groups(label, label.max(initial=-1) + 1))
    ]
    tables = [table for table in found if table is not None]
    if not tables:
        nothing: Any = np.empty(0, dtype=np.int64)
        return Corrugations(*[nothing] * len(fields(Corrugations)))
    return Corrugations.joined(tables)


def _bulkheads(plating: Plating, rows: Ints) -> Ints:
    """Plates that touch and are thin the same way are one bulkhead; a narrow strip joins either."""
    _, first, plate = np.unique(plating.panels.plate[rows], return_index=True, return_inverse=True)
    low, high = plating.plate_low_m[rows[first]], plating.plate_high_m[rows[first]]
    one, other = overlapping(low - TOUCH_M, high + TOUCH_M, low, high)
    size = (high - low)[:, :2]
    thin, narrow = size.argmin(axis=1), size.max(axis=1) < 2.5
    alike = (thin[one] == thin[other]) | narrow[one] | narrow[other]
    return components(len(first), one[alike], other[alike])[plate]


def _axes(normals: Floats, areas_m2: Floats, points_m: Floats) -> Floats | None:
    """Along the folds, across them, and square to the flanges."""
    spreads, directions = np.linalg.eigh((normals.T * areas_m2) @ normals)
    if spreads[1] < 0.01 * spreads[2]:
        return None
    along = directions[:, 0] * (1 if directions[2, 0] >= 0 else -1)
    candidates = normals[np.unique(normals.round(2), axis=0, return_index=True)[1]]
    normal = candidates[np.ptp(points_m @ candidates.T, axis=0).argmin()]
    return np.array([along, unit(cross(normal, along)), normal])


def _measured(plating: Plating, rows: Ints, number: int) -> Corrugations | None:
    panels = plating.panels.take(rows)
    owner, triangles = plating.triangles(rows)
    axes = _axes(panels.normal, panels.area_m2, triangles.reshape(-1, 3))
    if axes is None:
        return None
    low, high = bounds_of_each(owner, *bounds(triangles @ axes.T))
    is_flange = np.abs(panels.normal @ axes[2]) > _PARALLEL
    strip = _strips(low[:, 1], high[:, 1], (low + high)[:, 2] / 2, is_flange)
    first, last = (bound[strip] for bound in bounds_of_each(strip, low, high))
    _, across, depth = (last - first).T
    if is_flange.all() or not is_flange.any():
        return None
    width = np.where(is_flange, across, np.hypot(across, depth))
    whole = ~is_flange & (depth > 0.9 * depth[~is_flange].max())
    flanges = _flange_widths_m(across[is_flange], first[is_flange, 2])
    vertical = bool(axes[0, 2] > 0.7)
    middle = (first + last) / 2
    if not vertical:
        # Webs and bulkheads that cross a level corrugation part it into spans, as they do its panels.
        reach = dot(panels.corners_m, axes[0])
        first[:, 0], last[:, 0] = reach.min(axis=1), reach.max(axis=1)
    foot, top = (np.column_stack([end[:, 0], middle[:, 1:]]) @ axes for end in (first, last))
    centre = np.abs(middle[:, 1] - np.median(middle[:, 1])) + ~whole * 1e3
    lower, upper = (
        _stool_m(plating, end[centre.argmin()], way, axes[2]) if vertical else (0.0, 0.0)
        for end, way in ((foot, -UP), (top, UP))
    )

    def each(value: float) -> Floats:
        return np.full(len(rows), value)

    return Corrugations(
        panel=rows,
        bulkhead=np.full(len(rows), number),
        is_flange=is_flange,
        width_m=width,
        flange_m=each(min(flanges)),
        web_m=each(np.hypot(np.median(across[whole]), np.median(depth[whole]))),
        depth_m=each(np.median(depth[whole])),
        half_pitch_m=each(np.mean(flanges) + np.median(across[whole])),
        vertical=np.full(len(rows), vertical),
        longitudinal=np.full(len(rows), abs(axes[2, 0]) < 0.7),
        foot_m=foot,
        top_m=top,
        extent_m=np.column_stack([low[:, 0], high[:, 0]]) - first[:, :1],
        stool_height_m=each(lower[0]),
        stool_width_m=each(lower[1]),
        upper_stool=np.full(len(rows), upper[0] > 0),
    )


def _strips(low_m: Floats, high_m: Floats, level_m: Floats, is_flange: Bools) -> Ints:
    """Labels that are equal for the pieces of one flange or web."""
    box = np.column_stack([low_m, np.zeros(len(low_m))]), np.column_stack([high_m, np.ones(len(low_m))])
    one, other = overlapping(box[0] - 0.02, box[1] + 0.02, *box)
    alike = is_flange[one] == is_flange[other]
    alike &= ~is_flange[one] | (np.abs(level_m[one] - level_m[other]) < TOUCH_M)
    return components(len(low_m), one[alike], other[alike])


def _flange_widths_m(widths_m: Floats, levels_m: Floats) -> list[float]:
    """The usual width on each face of the bulkhead; those at its edges are cut."""
    face = labelled(levels_m > (levels_m.min() + levels_m.max()) / 2)
    return [float(np.sort(widths_m[face == side])[(face == side).sum() // 2]) for side in np.unique(face)]


def _stool_m(plating: Plating, end_m: Floats, way: Floats, normal: Floats) -> tuple[float, float]:
    """Height, and width at its base, of the box between the end of a corrugation and a deck beyond it."""
    decks = np.isin(plating.panels.role, DECKS)
    start = end_m + 0.15 * way
    height = plating.first_hits(start[None], way, decks, _HIGHEST_STOOL_M)[0][0]
    if not np.isfinite(height):
        return 0.0, 0.0
    starts = np.repeat([start, start + (height - 0.05) * way], 2, axis=0)
    sides = plating.first_hits(starts, np.array([normal, -normal] * 2), plating.is_wall, _WIDEST_STOOL_M)[0]
    return (height + 0.15, sides[2:].sum()) if np.isfinite(sides).all() else (0.0, 0.0)
