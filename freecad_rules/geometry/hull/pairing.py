"""Finding what lies close together, and what hangs together."""

import numpy as np
import shapely

from freecad_rules.rules.inputs import Floats, Ints


def close_boxes(low: Floats, high: Floats, reach: Floats | float) -> tuple[Ints, Ints]:
    """Pairs of different 3D boxes that lie within `reach` along each axis, in both orders."""
    low, high = low - np.divide(reach, 2), high + np.divide(reach, 2)
    # The tree is flat. Seen askew, neither a deck's members nor a side's fall on one another.
    askew = np.array([0, 1, 2.7])
    boxes = shapely.box(low[:, 0], low @ askew, high[:, 0], high @ askew)
    first, second = shapely.STRtree(boxes).query(boxes)
    close = (first != second) & np.all((low[first] <= high[second]) & (low[second] <= high[first]), axis=1)
    return first[close], second[close]


def groups(count: int, first: Ints, second: Ints) -> Ints:
    """For each item, the lowest index among those that the pairs link it to."""
    label = np.arange(count)
    while (label[first] != label[second]).any():
        roots = label[first], label[second]
        np.minimum.at(label, np.maximum(*roots), np.minimum(*roots))
        while (label[label] != label).any():
            label = label[label]
    return label


def rows_by(label: Ints) -> list[Ints]:
    """The rows of each distinct label, lowest label first."""
    order = np.argsort(label, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(label[order])) + 1) if len(label) else []
