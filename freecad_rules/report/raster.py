"""Hidden-surface removal with a depth buffer, in numpy."""

from collections.abc import Iterator

import numpy as np

from freecad_rules.rules.inputs import Floats, Ints

_CHUNK = 100_000
_DEPTH_STEPS = 2**30


def nearest_triangles(corners: Floats, width: int, height: int) -> Ints:
    """The index of the nearest triangle at each pixel's centre, or -1.

    `corners` is (n, 3, 4): the column, row and nearness of each corner, and its distance behind a
    cutting plane. Whatever lies in front of that plane is left out.
    """
    sides = corners[:, 1:] - corners[:, :1]
    facing = np.abs(np.linalg.det(sides[..., :2])) > 1e-6
    visible = np.flatnonzero(facing & (corners[..., 3] >= 0).any(axis=1))
    # Depth in the high bits and the index in the low ones, so that one maximum finds both.
    buffer = np.full(width * height, -1, dtype=np.int64)
    if len(visible):
        # Nearest first, so that most of the later pixels are hidden and need no writing.
        visible = visible[np.argsort(-corners[visible, :, 2].sum(axis=1), kind="stable")]
        corners, slopes = corners[visible], np.linalg.solve(sides[visible, :, :2], sides[visible, :, 2:])
        at_origin = corners[:, 0, 2:] + np.einsum("np,npv->nv", 0.5 - corners[:, 0, :2], slopes)
        far, reach = corners[..., 2].min(), max(np.ptp(corners[..., 2]), 1e-9)
        at_origin[:, 0], slopes[..., 0] = (at_origin[:, 0] - far) / reach, slopes[..., 0] / reach
        is_cut = (corners[..., 3] < 0).any()
        for triangle, row, left, right in _scan_lines(corners, height):
            at_edge, step = at_origin[triangle] + slopes[triangle, 1] * row[:, None], slopes[triangle, 0]
            for line, column in _ranges(left, right, width):
                if is_cut:
                    behind = at_edge[:, 1][line] + step[:, 1][line] * column >= 0
                    line, column = line[behind], column[behind]
                depth = np.clip(at_edge[:, 0][line] + step[:, 0][line] * column, 0, 1) * _DEPTH_STEPS
                keys = depth.astype(np.int64) << 32 | visible[triangle][line]
                _raise_to(buffer, (row * width)[line] + column, keys)
    return np.where(buffer < 0, -1, buffer & 0xFFFFFFFF).reshape(height, width)


def _raise_to(buffer: Ints, places: Ints, values: Ints) -> None:
    """As np.maximum.at, which is many times slower before numpy 1.25."""
    while (higher := values > buffer[places]).any():
        places, values = places[higher], values[higher]
        buffer[places] = values


def _scan_lines(corners: Floats, height: int) -> Iterator[tuple[Ints, Ints, Floats, Floats]]:
    """Each triangle's rows of pixels, with its left and right edge on each."""
    for triangle, row in _ranges(corners[..., 1].min(axis=1), corners[..., 1].max(axis=1), height):
        start = corners[triangle, :, :2]
        step = np.roll(start, -1, axis=1) - start
        with np.errstate(all="ignore"):
            along = (row[:, None] + 0.5 - start[..., 1]) / step[..., 1]
            crossing = start[..., 0] + along * step[..., 0]
        crosses = (along >= 0) & (along <= 1)
        left, right = (
            np.where(crosses, crossing, np.inf).min(axis=1),
            np.where(crosses, crossing, -np.inf).max(axis=1),
        )
        yield triangle, row, left, right


def _ranges(low: Floats, high: Floats, size: int) -> Iterator[tuple[Ints, Ints]]:
    """The pixels whose centres lie between each low and high, with the index of that range, in chunks."""
    first, end = (np.clip(np.ceil(bound - 0.5), 0, size).astype(np.int64) for bound in (low, high))
    counts = np.maximum(end - first, 0)
    cuts = np.searchsorted(np.cumsum(counts), np.arange(_CHUNK, counts.sum(), _CHUNK))
    for chunk in np.split(np.arange(len(counts)), cuts):
        count = counts[chunk]
        owner = np.repeat(chunk, count)
        yield owner, first[owner] + np.arange(len(owner)) - np.repeat(np.cumsum(count) - count, count)
