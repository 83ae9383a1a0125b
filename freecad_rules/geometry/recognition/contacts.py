"""Which surfaces do short line segments cross? Every question about neighbours is put this way."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import ArrayLike

from freecad_rules.geometry.arrays import cross, dot, unit
from freecad_rules.model.columns import Columns
from freecad_rules.rules.inputs import Floats, Ints

_CHUNK = 10_000
_SAMPLES = 4


def crossing_shares(starts_m: Floats, vectors_m: Floats, corners_m: Floats) -> Floats:
    """How far along each segment it crosses its triangle, from 0 to 1; NaN where it does not."""
    first, second = corners_m[:, 1] - corners_m[:, 0], corners_m[:, 2] - corners_m[:, 0]
    offset = starts_m - corners_m[:, 0]
    across, turned = cross(vectors_m, second), cross(offset, first)
    with np.errstate(divide="ignore", invalid="ignore"):
        scale = 1 / dot(first, across)
        a, b, share = dot(offset, across) * scale, dot(vectors_m, turned) * scale, dot(second, turned) * scale
        inside = (a > -1e-9) & (b > -1e-9) & (a + b < 1 + 1e-9) & (share >= 0) & (share <= 1)
    return np.where(inside & (np.abs(scale) < 1e15), share, np.nan)


@dataclass(frozen=True, eq=False)
class Crossings(Columns):
    segment: Ints
    owner: Ints
    share: Floats
    normal: Floats


class Surfaces:
    """Triangles in a spatial index, each with the number of its owner."""

    def __init__(self, corners_m: Sequence[Floats], owners: Sequence[int]) -> None:
        self._corners = corners = np.concatenate([np.empty((0, 3, 3)), *corners_m])
        self._owner = np.repeat(np.array(owners, dtype=int), [len(each) for each in corners_m])
        self._normal = unit(cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]))
        self._low, self._high = corners.min(axis=1) - 1e-6, corners.max(axis=1) + 1e-6
        # In plan, the number of members over one point does not grow with the ship's length.
        self._tree = shapely.STRtree(shapely.box(*self._low[:, :2].T, *self._high[:, :2].T))

    def samples(self) -> tuple[Ints, Floats, Floats]:
        """The owner, centre and normal of each owner's few largest triangles."""
        sides = self._corners[:, 1:] - self._corners[:, :1]
        order = np.lexsort((-np.linalg.norm(cross(sides[:, 0], sides[:, 1]), axis=1), self._owner))
        rank = np.arange(len(order)) - np.searchsorted(self._owner[order], self._owner[order])
        rows = order[rank < _SAMPLES]
        return self._owner[rows], self._corners[rows].mean(axis=1), self._normal[rows]

    def crossings(self, starts: ArrayLike, ends: ArrayLike) -> Crossings:
        starts_m, ends_m = (np.asarray(points, dtype=float).reshape(-1, 3) for points in (starts, ends))
        firsts = range(0, max(len(starts_m), 1), _CHUNK)
        return Crossings.joined(
            [self._chunk(starts_m[i : i + _CHUNK], ends_m[i : i + _CHUNK], i) for i in firsts]
        )

    def _chunk(self, starts_m: Floats, ends_m: Floats, first: int) -> Crossings:
        low, high = np.minimum(starts_m, ends_m), np.maximum(starts_m, ends_m)
        segment, triangle = self._tree.query(shapely.box(*low[:, :2].T, *high[:, :2].T))
        level = (low[segment, 2] <= self._high[triangle, 2]) & (high[segment, 2] >= self._low[triangle, 2])
        segment, triangle = segment[level], triangle[level]
        shares = crossing_shares(starts_m[segment], (ends_m - starts_m)[segment], self._corners[triangle])
        hit = np.isfinite(shares)
        return Crossings(
            segment[hit] + first, self._owner[triangle[hit]], shares[hit], self._normal[triangle[hit]]
        )
