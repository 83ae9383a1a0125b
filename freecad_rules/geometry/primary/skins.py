"""The depth of a double hull."""

import numpy as np

from freecad_rules.geometry.primary.plating import INNER_SKIN, Plating
from freecad_rules.model.layout import Layout
from freecad_rules.model.members import SHELL
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Floats, Ints

_DEEPEST_M = 16.0


def depths_between_skins(structure: Structure, layout: Layout, rows: Ints) -> tuple[Floats, Ints]:
    """Through the middle of each web panel, the shorter way: the depth, and the axis it is measured along.

    Where no two skins are met, the depth is that of the panel alone.
    """
    plating, panels = Plating(structure, layout), layout.panels.take(rows)
    skins = np.isin(layout.panels.role, (*SHELL, *INNER_SKIN, "deck"))
    depths, own = np.full((2, len(rows), 3), np.inf)
    for axis in (1, 2):
        within, way = np.abs(panels.normal[:, axis]) < 0.7, np.eye(3)[axis]
        ends = [plating.first_hits(panels.centre_m[within], s * way, skins, _DEEPEST_M)[0] for s in (1, -1)]
        depths[within, axis] = ends[0] + ends[1]
        own[within, axis] = (panels.high_m - panels.low_m)[within, axis]
    depths = np.where(np.isfinite(depths).any(axis=1, keepdims=True), depths, own)
    return depths.min(axis=1), depths.argmin(axis=1)
