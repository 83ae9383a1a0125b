"""Where a panel's loads are read."""

import numpy as np

from freecad_rules.assessment.survey import FORE_AND_AFT
from freecad_rules.model.layout import Panels
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words

# A deck with camber or sheer is still level.
_LEVEL = 0.97


def runs_fore_and_aft(panels: Panels) -> Bools:
    """Longitudinally framed."""
    return np.abs(panels.long_axis[:, 0]) > FORE_AND_AFT


def framing_of(panels: Panels, is_strained: bool) -> Words:
    """As the plating rules name it."""
    framings = np.where(runs_fore_and_aft(panels), "longitudinally_framed", "transversely_framed")
    return np.where(is_strained, framings, "other")


def edge_points_m(panels: Panels) -> tuple[Floats, Floats]:
    """Mid-length on the lower and the upper edge; on level plating, on the inboard and outboard ones."""
    middles = (panels.corners_m + np.roll(panels.corners_m, -1, axis=1)) / 2
    across_long, across_short = middles[:, 0] - middles[:, 2], middles[:, 1] - middles[:, 3]
    steeper = (
        np.abs(across_long[:, 2]) / panels.short_side_mm > np.abs(across_short[:, 2]) / panels.long_side_mm
    )
    on_long_edges = np.where(np.abs(panels.normal[:, 0]) > FORE_AND_AFT, steeper, runs_fore_and_aft(panels))
    first, second = (np.where(on_long_edges[:, None], middles[:, i], middles[:, i + 1]) for i in (0, 2))
    flipped = (first[:, 2] > second[:, 2])[:, None]
    lower, upper = np.where(flipped, second, first), np.where(flipped, first, second)
    # With transverse framing each strake has its own edges.
    lower, upper = (
        np.where(on_long_edges[:, None], point, np.clip(point, panels.low_m, panels.high_m))
        for point in (lower, upper)
    )
    # An equivalent rectangle, or the chord of a curved panel, may stop short of the real edges.
    lower[:, 2] = np.minimum(lower[:, 2], np.where(is_level(panels), np.inf, panels.low_m[:, 2]))
    upper[:, 2] = np.maximum(upper[:, 2], np.where(is_level(panels), -np.inf, panels.high_m[:, 2]))
    return lower, upper


def is_level(panels: Panels) -> Bools:
    return np.abs(panels.normal[:, 2]) > _LEVEL


def load_points(panels: Panels) -> tuple[Ints, Floats]:
    """The panel of each point, and the point: the lower edge, and on level plating the other edge too."""
    lower, upper = edge_points_m(panels)
    level = np.flatnonzero(is_level(panels))
    return np.concatenate([np.arange(len(panels)), level]), np.concatenate([lower, upper[level]])
