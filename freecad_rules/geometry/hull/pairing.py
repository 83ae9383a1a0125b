"""Finding what lies close together."""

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
