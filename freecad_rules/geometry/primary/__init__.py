"""Girders, pillars, corrugations and double-hull webs, found from the members' shapes and the layout."""

from collections.abc import Hashable

import numpy as np

from freecad_rules.geometry.memo import Memo, digest
from freecad_rules.geometry.primary.corrugations import find_corrugations
from freecad_rules.geometry.primary.girders import find_girders
from freecad_rules.geometry.primary.pillars import find_pillars
from freecad_rules.geometry.primary.plating import Plating
from freecad_rules.model.layout import Layout, Side
from freecad_rules.model.primary import Primary
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Bools

# A smaller web with a free edge is a bracket, whatever it is called.
_LARGEST_BRACKET_M = 2.5


def find_primary(structure: Structure, layout: Layout) -> Primary:
    """Reads no thickness and no setting, so the result holds for as long as shapes and layout do."""
    plating = Plating(structure, layout)
    pillars = find_pillars(plating)
    girders, sections, used, closed = find_girders(plating, pillars)
    left = _webs(plating) & ~plating.of_plates(used)
    is_open = plating.may_be_girder & ~plating.of_plates(closed)
    large = (plating.plate_high_m - plating.plate_low_m).max(axis=1) > _LARGEST_BRACKET_M
    stray = is_open & large & (layout.panels.role != "other")
    return Primary(
        girders,
        sections,
        pillars,
        find_corrugations(plating),
        closed_webs=np.flatnonzero(left & ~(is_open & (plating.is_faced | plating.has_free_edge | large))),
        stray_webs=np.flatnonzero(left & stray),
    )


class PrimaryFinder:
    """Keeps its result for as long as nothing that it is made from changes."""

    def __init__(self) -> None:
        self._memo = Memo()

    def find(self, structure: Structure, layout: Layout) -> Primary:
        primary = self._memo.call(_shapes_key(structure, layout), find_primary, structure, layout)
        self._memo.forget_unused()
        return primary


def _shapes_key(structure: Structure, layout: Layout) -> Hashable:
    panels = layout.panels
    kinds = tuple(plate.kind for plate in structure.plates)
    folded = np.array([kind == "corrugation" for kind in kinds])[panels.plate]
    shapes = (panels.plate, panels.centre_m, panels.normal, panels.low_m, panels.high_m, panels.area_m2)
    edges = (panels.edge, panels.edge_member, panels.corners_m[folded])
    bars = tuple(
        (index, bar.kind, bar.profile, digest(bar.trace_m, bar.web_direction))
        for index, bar in enumerate(structure.bars)
        if bar.kind != "stiffener"
    )
    return (
        kinds,
        digest(*shapes, *edges, panels.front, panels.back, panels.tight),
        panels.role.tobytes(),
        bars,
    )


def _webs(plating: Plating) -> Bools:
    """With the tight floors and girders."""
    panels = plating.panels
    inside = np.minimum(panels.front, panels.back) > Side.UNKNOWN
    tight = np.isin(panels.role, ("floor", "girder")) & inside
    return (plating.is_web | tight) & (plating.kind == "plate")
