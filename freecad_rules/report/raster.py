"""Hidden-surface removal with a depth buffer, in numpy."""

from collections.abc import Iterator

import numpy as np

from freecad_rules.rules.inputs import Floats, Ints

_CHUNK = 1_000_000
_DEPTH_STEPS = 2**30


def nearest_triangles(corners: Floats, width: int, height: int) -> Ints:
    """The index of the nearest triangle at each pixel's centre, or -1.

    `corners` is (n, 3, 3): the column, the row and the nearness of each corner.
    """
    # Depth in the high bits and the index in the low ones, so that one maximum finds both.
    buffer = np.full(width * height, -1, dtype=np.int64)
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    visible = np.flatnonzero(np.abs(normals[:, 2]) > 1e-9)
    corners, slopes = corners[visible], -normals[visible, :2] / normals[visible, 2:]
    if len(visible):
        far, reach = corners[..., 2].min(), max(np.ptp(corners[..., 2]), 1e-9)
        for triangle, column, row in _pixels(corners, width, height):
            origin, slope = corners[triangle, 0], slopes[triangle]
            depth = (
                origin[:, 2]
                + slope[:, 0] * (column + 0.5 - origin[:, 0])
                + slope[:, 1] * (row + 0.5 - origin[:, 1])
            )
            steps = (np.clip((depth - far) / reach, 0, 1) * _DEPTH_STEPS).astype(np.int64)
            np.maximum.at(buffer, row * width + column, steps << 32 | visible[triangle])
    return np.where(buffer < 0, -1, buffer & 0xFFFFFFFF).reshape(height, width)


def _pixels(corners: Floats, width: int, height: int) -> Iterator[tuple[Ints, Ints, Ints]]:
    """Every pixel inside each triangle, scan line by scan line."""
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
        for line, column in _ranges(left, right, width):
            yield triangle[line], column, row[line]


def _ranges(low: Floats, high: Floats, size: int) -> Iterator[tuple[Ints, Ints]]:
    """The pixels whose centres lie between each low and high, with the index of that range, in chunks."""
    first, end = (np.clip(np.ceil(bound - 0.5), 0, size).astype(np.int64) for bound in (low, high))
    counts = np.maximum(end - first, 0)
    cuts = np.searchsorted(np.cumsum(counts), np.arange(_CHUNK, counts.sum(), _CHUNK))
    for chunk in np.split(np.arange(len(counts)), cuts):
        count = counts[chunk]
        owner = np.repeat(chunk, count)
        yield owner, first[owner] + np.arange(len(owner)) - np.repeat(np.cumsum(count) - count, count)
