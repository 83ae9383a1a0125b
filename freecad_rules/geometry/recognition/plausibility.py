"""Notices a model at the wrong scale, or lying the wrong way, whatever its source."""

from collections.abc import Iterator

import numpy as np

from freecad_rules.messages import say
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Floats

LONGEST_SHIP_M = 600.0
_WIDEST_SHIP_M = 100.0
_SMALLEST_MODEL_M = 0.5


def model_warnings(structure: Structure) -> tuple[str, ...]:
    """Any of these makes every result doubtful."""
    if not structure.members:
        return ()
    points = [plate.surface.vertices_m for plate in structure.plates] or [
        bar.trace_m for bar in structure.bars
    ]
    points_m = np.concatenate(points)
    low, high = points_m.min(axis=0), points_m.max(axis=0)
    return tuple(_scale(float(np.max(high - low)))) or tuple(_bearing(structure, low, high))


def _scale(size_m: float) -> Iterator[str]:
    if size_m < _SMALLEST_MODEL_M:
        yield say(
            "The whole model is only {size:.3g} mm across. If it was drawn in metres, scale it by 1000.",
            size=size_m * 1000,
        )
    elif size_m > LONGEST_SHIP_M:
        yield say(
            "The model is {size:.0f} m across. If millimetres were taken for metres, scale it by 0.001.",
            size=size_m,
        )


def _bearing(structure: Structure, low: Floats, high: Floats) -> Iterator[str]:
    size, breadth_m = high - low, structure.ship.breadth_m
    is_centred = (np.abs(low + high) < 0.02 * size) & (size > 3)
    is_too_wide = size[1] > (1.15 * breadth_m + 1 if breadth_m else _WIDEST_SHIP_M)
    x_is_breadth, y_is_breadth = (_is_breadth(size_m, breadth_m) for size_m in size[:2])
    is_whole_depth = size[2] > 0.9 * (structure.ship.depth_m or 0)
    y_is_length = not is_centred[1] or (x_is_breadth and not y_is_breadth and is_whole_depth)
    is_turned = is_centred[0] and y_is_length and size[2] > 2 and _runs_along_y(structure)
    if (is_too_wide or is_turned) and (x_is_breadth or not breadth_m):
        yield say(
            "The ship seems to lie along y: the model measures {x:.1f} m in x and {y:.1f} m in y. "
            "Turn it so that x runs forward and y to port.",
            x=size[0],
            y=size[1],
        )
    elif is_too_wide:
        yield say(
            "The model measures {y:.1f} m in y, more than the ship's breadth. "
            "Correct the breadth, or turn the model so that x runs forward and y to port.",
            y=size[1],
        )
    elif is_centred[2] and not is_centred[1] and size[1] > 3:
        yield say("The model is centred on z = 0. Turn or move it so that z runs up from the baseline.")


def _is_breadth(size_m: float, breadth_m: float | None) -> bool:
    """That of the whole ship or of one half."""
    return bool(breadth_m and min(abs(size_m * halves / breadth_m - 1) for halves in (1, 2)) < 0.05)


def _runs_along_y(structure: Structure) -> bool:
    """Whether most stiffeners do."""
    steps = [bar.trace_m[-1] - bar.trace_m[0] for bar in structure.bars]
    lengths_m = np.abs(np.reshape(steps, (-1, 3))).sum(axis=0)
    return bool(lengths_m[1] > 2 * lengths_m[0])
