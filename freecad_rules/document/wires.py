"""Flat outlines as wires. Where a polygon stands for an arc, as in most holes, the arc is restored."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_rules.rules.inputs import Floats

# The bend at each corner of a polygon that stands for an arc; a sharper one is a real corner.
_LEAST_BEND_RAD, _MOST_BEND_RAD = np.radians(0.2), np.radians(20)
_LIKENESS = 0.01  # of neighbouring sides, and of neighbouring bends
_LEAST_SIDES = 4


def wire_of(loop_mm: Floats) -> Any:
    points = [FreeCAD.Vector(*point) for point in loop_mm.tolist()]
    edges = []
    for start, sides in _stretches(loop_mm):
        first, middle, last = (points[(start + step) % len(points)] for step in (0, sides // 2, sides))
        edges.append(
            (Part.Arc(first, middle, last) if sides > 1 else Part.LineSegment(first, last)).toShape()
        )
    return Part.Wire(edges)


def _stretches(loop_mm: Floats) -> Iterator[tuple[int, int]]:
    """The first corner and the number of sides of each arc and of each single side, in order."""
    leaving = np.roll(loop_mm, -1, axis=0) - loop_mm
    lengths = np.linalg.norm(leaving, axis=1)
    leaving = leaving / lengths[:, None]
    arriving = np.roll(leaving, 1, axis=0)
    turns = np.cross(arriving, leaving)
    bends = np.arctan2(np.linalg.norm(turns, axis=1), np.sum(arriving * leaving, axis=1))
    is_even = np.abs(lengths - np.roll(lengths, 1)) < _LIKENESS * lengths
    is_smooth = is_even & (bends > _LEAST_BEND_RAD) & (bends < _MOST_BEND_RAD)
    turns_anew = np.linalg.norm(turns - np.roll(turns, 1, axis=0), axis=1) > _LIKENESS * bends
    breaks = np.flatnonzero(~is_smooth | (turns_anew & np.roll(is_smooth, 1))).tolist()
    if len(breaks) < 2:  # one arc cannot end where it starts
        first = breaks[0] if breaks else 0
        breaks = [first, first + len(loop_mm) // 2]
    for start, end in pairwise([*breaks, breaks[0] + len(loop_mm)]):
        if end - start >= _LEAST_SIDES:
            yield start, end - start
        else:
            yield from ((corner, 1) for corner in range(start, end))
