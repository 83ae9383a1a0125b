"""Vectors, grouping and searching, for whole columns at once."""

import math
from collections.abc import Iterator
from functools import reduce
from itertools import pairwise

import numpy as np
import shapely

from freecad_rules.model.columns import Objects, objects
from freecad_rules.rules.inputs import Bools, Floats, Ints

MIRROR = np.array([1.0, -1.0, 1.0])  # in the centreline
_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])
_FEW = 300
_BOXES_AT_ONCE = 10_000


def dot(first: Floats, second: Floats) -> Floats:
    return np.einsum("...i,...i->...", first, second)


def norm(vectors: Floats) -> Floats:
    return np.sqrt(dot(vectors, vectors))


def unit(vectors: Floats) -> Floats:
    """A zero vector stays zero."""
    return vectors / np.maximum(norm(vectors), 1e-30)[..., None]


def cross(first: Floats, second: Floats) -> Floats:
    """As `np.cross`, without its cost per call."""
    if first.size <= _FEW and second.size <= _FEW:
        return first.take(_NEXT, -1) * second.take(_LAST, -1) - first.take(_LAST, -1) * second.take(_NEXT, -1)
    result = np.empty(np.broadcast(first, second).shape)
    for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        result[..., i] = first[..., j] * second[..., k] - first[..., k] * second[..., j]
    return result


def cross_2d(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def turned_left(vectors: Floats) -> Floats:
    return np.stack([-vectors[..., 1], vectors[..., 0]], axis=-1)


def inverse_2d(matrices: Floats) -> Floats:
    adjugate = matrices[..., ::-1, ::-1].swapaxes(-1, -2) * ((1, -1), (-1, 1))
    return adjugate / cross_2d(matrices[..., 0, :], matrices[..., 1, :])[..., None, None]


def area_vectors(triangles: Floats) -> Floats:
    return cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def ratio(top: Floats, bottom: Floats) -> Floats:
    """A quotient that is huge, and never NaN, where the divisor is zero."""
    return top / np.where(np.abs(bottom) < 1e-30, 1e-30, bottom)


def spread(counts: Ints) -> tuple[Ints, Ints]:
    """For `counts[i]` items of each owner i: every item's owner, and its place among that owner's."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def in_ranges(values: Floats, low: Floats, high: Floats) -> tuple[Ints, Ints]:
    """The pairs (range, value) in which one of the sorted `values` lies in the range."""
    first, last = np.searchsorted(values, low), np.searchsorted(values, high, "right")
    owner, place = spread(np.maximum(last - first, 0))
    return owner, first[owner] + place


def groups(labels: Ints, count: int) -> list[Ints]:
    """The rows that carry each label from 0 to `count` - 1."""
    order = np.argsort(labels, kind="stable")
    ends = np.searchsorted(labels[order], np.arange(count + 1)).tolist()
    return [order[start:end] for start, end in pairwise(ends)]


def labelled(*columns: Ints | Floats) -> Ints:
    """Labels from 0 that are equal where every column is, rising with the first column, then the next."""
    order = np.lexsort(columns[::-1])
    changes = np.zeros(len(order), bool)
    for column in columns:
        ordered = column[order]
        changes[1:] |= ordered[1:] != ordered[:-1]
    labels = np.empty(len(order), np.int64)
    labels[order] = np.cumsum(changes)
    return labels


def firsts(labels: Ints | Objects) -> Bools:
    """Where a new run of equal labels begins."""
    return np.concatenate([np.ones(min(len(labels), 1), bool), labels[1:] != labels[:-1]])


def least_of_each(labels: Ints, score: Floats) -> Ints:
    """The row with the least score for each label that occurs, in the order of the labels."""
    order = np.lexsort((score, labels))
    return order[firsts(labels[order])]


def sums(labels: Ints, values: Floats, count: int) -> Floats:
    """The sum of the rows of each label."""
    if values.ndim == 1:
        return np.bincount(labels, values, count).astype(float, copy=False)
    columns = values.reshape(len(values), math.prod(values.shape[1:])).T
    totals = [np.bincount(labels, column, count) for column in columns]
    return np.stack(totals, axis=-1).reshape(count, *values.shape[1:]).astype(float)


def bounds_of_each(labels: Ints, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """The box round the boxes of each label that occurs."""
    order = np.argsort(labels, kind="stable")
    starts = np.flatnonzero(firsts(labels[order]))
    return np.minimum.reduceat(low[order], starts), np.maximum.reduceat(high[order], starts)


def bounds(points: Floats) -> tuple[Floats, Floats]:
    """The box round each row of a few points. Far quicker than `min` along so short an axis."""
    columns = points.swapaxes(0, 1)
    return reduce(np.minimum, columns), reduce(np.maximum, columns)


def first_connected(count: int, first: Ints, second: Ints) -> Ints:
    """For each item, the first of those that the pairs connect it with."""
    root = np.arange(count)
    while (apart := first != second).any():
        first, second = first[apart], second[apart]
        np.minimum.at(root, np.maximum(first, second), np.minimum(first, second))
        while ((above := root[root]) != root).any():
            root = above
        first, second = root[first], root[second]
    return root


def components(count: int, first: Ints, second: Ints) -> Ints:
    """Labels from 0 that are equal for items which the pairs connect, in the order of their first items."""
    root = first_connected(count, first, second)
    return np.cumsum(root == np.arange(count))[root] - 1


def merged_intervals(labels: Ints, low: Floats, high: Floats, gap: float) -> tuple[Ints, Floats, Floats]:
    """Join each label's intervals across gaps: one of its rows, the start and the end of every run."""
    order = np.lexsort((low, labels))
    if not len(order):
        return order, low, high
    apart = labels[order] * (high.max() - low.min() + 2 * gap + 1)
    reached = np.maximum.accumulate(high[order] + apart)
    starts = np.flatnonzero(np.append(True, (low[order] + apart)[1:] > reached[:-1] + gap))
    return order[starts], low[order][starts], np.maximum.reduceat(high[order], starts)


def overlapping(low: Floats, high: Floats, other_low: Floats, other_high: Floats) -> tuple[Ints, Ints]:
    """The pairs of overlapping boxes, in two or three dimensions."""
    firsts, seconds = zip(*overlapping_in_batches(low, high, other_low, other_high), strict=True)
    return np.concatenate(firsts), np.concatenate(seconds)


def overlapping_in_batches(
    low: Floats, high: Floats, other_low: Floats, other_high: Floats
) -> Iterator[tuple[Ints, Ints]]:
    """At least one batch. The pairs of a whole ship, and what is worked out for each, take much memory."""
    tree = shapely.STRtree(shapely.linestrings(np.stack([other_low[:, :2], other_high[:, :2]], axis=1)))
    for start in range(0, max(len(low), 1), _BOXES_AT_ONCE):
        rows = slice(start, start + _BOXES_AT_ONCE)
        first, second = tree.query(shapely.linestrings(np.stack([low[rows, :2], high[rows, :2]], axis=1)))
        first = first + start
        if low.shape[1] == 3:
            keep = (low[first, 2] <= other_high[second, 2]) & (high[first, 2] >= other_low[second, 2])
            first, second = first[keep], second[keep]
        yield first, second


def chopped(rows: Floats, counts: Ints) -> Objects:
    """Consecutive slices of `rows`, as a column of arrays."""
    return objects([rows[start:end] for start, end in pairwise([0, *np.cumsum(counts).tolist()])])
