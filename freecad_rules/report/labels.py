"""Small labels on a crowded drawing, placed clear of its lines and of each other."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from matplotlib.axes import Axes

from freecad_rules.report.wording import width
from freecad_rules.rules.inputs import Floats

_SIZE_PT = 6.0
# A point of the drawing, the direction of the text, and the side of the point that it lies on.
Place = tuple[Floats, Floats, Floats]


class Labeller:
    """For axes whose horizontal one is reversed."""

    def __init__(self, axes: Axes, metres_per_pt: float, lines: Sequence[Floats]) -> None:
        self._axes = axes
        self._letter_m = _SIZE_PT * metres_per_pt
        dots = (
            self._dotted(line[index], line[index + 1]) for line in lines for index in range(len(line) - 1)
        )
        self._lines = np.concatenate([np.empty((0, 2)), *dots])
        self._labels = np.empty((0, 2))

    def write(self, text: str, places: Sequence[Place], colour: str) -> None:
        """At the first free place; failing that across a line, but never across another label."""
        half_m = 0.31 * width(text) * self._letter_m
        spots = [(point + side * self._letter_m, along) for point, along, side in places]
        apart = [
            spot for spot in spots if self._is_clear(self._labels, *spot, half_m + 0.5 * self._letter_m, 0.9)
        ]
        if not apart:
            return
        centre, along = next(
            (spot for spot in apart if self._is_clear(self._lines, *spot, half_m, 0.6)), apart[0]
        )
        self._labels = np.concatenate(
            [self._labels, self._dotted(centre - half_m * along, centre + half_m * along)]
        )
        upright_deg = 91 - (91 + math.degrees(math.atan2(along[1], along[0]))) % 180
        self._axes.text(
            *centre, text, size=_SIZE_PT, color=colour, rotation=upright_deg, ha="center", va="center"
        )

    def _is_clear(self, dots: Floats, centre: Floats, along: Floats, half_m: float, letters: float) -> bool:
        offsets = np.abs((dots - centre) @ np.array([along, [-along[1], along[0]]]).T)
        return not ((offsets[:, 0] < half_m) & (offsets[:, 1] < letters * self._letter_m)).any()

    def _dotted(self, start: Floats, end: Floats) -> Floats:
        return np.linspace(start, end, 2 + int(2 * np.linalg.norm(end - start) / self._letter_m))


def points_along(lines: Sequence[Floats], shares: Sequence[float]) -> Iterator[tuple[Floats, Floats]]:
    """The point at each share of the lines' whole length, and their direction there."""
    ends = np.concatenate([line[1:] for line in lines])
    steps = np.concatenate([np.diff(line, axis=0) for line in lines])
    lengths = np.maximum(np.linalg.norm(steps, axis=1), 1e-9)
    reached = np.cumsum(lengths)
    for distance in reached[-1] * np.array(shares):
        index = int(np.searchsorted(reached, distance))
        along = steps[index] / lengths[index]
        yield ends[index] - along * (reached[index] - distance), along
