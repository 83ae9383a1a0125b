"""The few sections that stand for the whole modelled length."""

import math
from itertools import pairwise

import numpy as np
import shapely

from freecad_rules.geometry.hull.continuity import BUTT_GAP_M, Continuity
from freecad_rules.geometry.hull.framework import Framework
from freecad_rules.geometry.hull.openings import Rims
from freecad_rules.geometry.memo import row_hashes
from freecad_rules.model.sections import Station
from freecad_rules.rules.inputs import Bools, Floats, Ints

_CLEAR_OF_JOINT_M = 0.55 * BUTT_GAP_M
_LONGEST_JOINT_M = 0.6
_TAPERING_STRETCH_M = 3.0


def joints(frame: Framework, continuity: Continuity) -> Floats:
    """Rows of (aft, fore): the short stretches in which members end, butt or lap."""
    ends = np.r_[frame.low_m[continuity.effective, 0], frame.high_m[continuity.effective, 0]]
    found: list[list[float]] = []
    for x in np.unique(ends.clip(*continuity.full_m)).tolist():
        if found and x - found[-1][1] <= 2 * _CLEAR_OF_JOINT_M and x - found[-1][0] <= _LONGEST_JOINT_M:
            found[-1][1] = x
        else:
            found.append([x, x])
    return np.reshape(found, (-1, 2)) + np.array([-_CLEAR_OF_JOINT_M, _CLEAR_OF_JOINT_M])


def stations(
    frame: Framework, continuity: Continuity, rims: Rims, corrosion_mm: Floats
) -> tuple[Station, ...]:
    seams, effective = joints(frame, continuity), continuity.effective
    if len(seams) < 2:
        return ()
    middles = (seams[:-1, 1] + seams[1:, 0]) / 2
    makeup = _total_at(middles, frame, effective, _fingerprints(frame, effective, corrosion_mm))
    tapers = _total_at(middles, frame, effective, (~frame.prismatic[effective]).astype(np.int64)) > 0
    changes = np.flatnonzero(np.r_[True, makeup[1:] != makeup[:-1], True])
    limits = seams.mean(axis=1)
    limits[[0, -1]] = frame.low_m[effective, 0].min(), frame.high_m[effective, 0].max()
    loss = _Loss(frame, effective, rims)
    found = []
    for first, last in zip(changes[:-1].tolist(), changes[1:].tolist(), strict=True):
        count = math.ceil((limits[last] - limits[first]) / _TAPERING_STRETCH_M) if tapers[first] else 1
        bounds = np.linspace(limits[first], limits[last], count + 1).tolist()
        for aft, fore in pairwise(bounds):
            x = loss.worst(max(aft, seams[first, 1]), min(fore, seams[last, 0]))
            found.append(Station(x, aft, fore))
    return tuple(found)


def _fingerprints(frame: Framework, effective: Bools, corrosion_mm: Floats) -> Ints:
    """Equal for members that put the same steel in the same place of a section."""
    rows = np.flatnonzero(effective)
    places = np.column_stack([frame.low_m[rows, 1:], frame.high_m[rows, 1:]]).round(3)
    hashes = row_hashes(places, frame.thickness_mm[rows], corrosion_mm[rows], frame.make[rows])
    # Their sums are equal only for equal sets, and must not overflow.
    return (hashes >> np.uint64(24)).astype(np.int64)


def _total_at(x_m: Floats, frame: Framework, effective: Bools, values: Ints) -> Ints:
    """The sum of the values of the members that reach each x."""
    steps = np.zeros(len(x_m) + 1, dtype=np.int64)
    np.add.at(steps, np.searchsorted(x_m, frame.low_m[effective, 0]), values)
    np.add.at(steps, np.searchsorted(x_m, frame.high_m[effective, 0]), -values)
    return np.cumsum(steps)[:-1]


class _Loss:
    """A quick estimate of the inertia that openings and their shadows take from a section."""

    def __init__(self, frame: Framework, effective: Bools, rims: Rims) -> None:
        low, high = frame.low_m[effective, 2].min(), frame.high_m[effective, 2].max()
        lever = shapely.bounds(rims.line)[:, 1::2].mean(axis=1) - (low + high) / 2
        # The second term lets openings near the neutral axis tell too: they weaken it in shear.
        self._weight = frame.thickness_mm[rims.member] * (lever**2 + (0.15 * (high - low)) ** 2)
        self._rims, self._x = rims, rims.ends_x_m.mean(axis=1)

    def worst(self, aft_m: float, fore_m: float) -> float:
        """The x of the greatest loss; of several alike, that nearest the middle."""
        near = np.abs(self._x - self._x.clip(aft_m, fore_m)) <= 2 * self._rims.breadth_m
        rims, weight, rim_x = self._rims.take(near), self._weight[near], self._x[near]
        marks = np.unique(np.r_[aft_m, rim_x.clip(aft_m, fore_m), fore_m].round(3))
        middle = (aft_m + fore_m) / 2
        x = np.r_[middle, (marks[:-1] + marks[1:]) / 2, aft_m, fore_m]
        x = x[np.argsort(np.abs(x - middle), kind="stable")]
        loss = np.concatenate(
            [_lost(rims, rim_x, part) @ weight for part in np.array_split(x, len(x) // 64 + 1)]
        )
        return float(x[np.argmax(loss >= loss.max() - 1e-3 * weight.max(initial=0))])


def _lost(rims: Rims, rim_x_m: Floats, x_m: Floats) -> Floats:
    """The breadth that each rim takes at each x, but for a constant: an opening lasts until its far rim."""
    shadow = np.nan_to_num(rims.breadth_m - rims.shrinkage_m(x_m).sum(axis=-1)).clip(0)
    is_open = (x_m[:, None] - rim_x_m) * rims.facing > 0
    return np.where(is_open, rims.breadth_m, shadow)
