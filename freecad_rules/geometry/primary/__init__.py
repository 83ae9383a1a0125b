"""Girders, pillars, corrugations and double-hull webs, found from the members' shapes and the layout."""

from collections.abc import Hashable

import numpy as np

from freecad_rules.geometry.memo import digest
from freecad_rules.geometry.primary.corrugations import find_corrugations
from freecad_rules.geometry.primary.girders import find_girders
from freecad_rules.geometry.primary.pillars import find_pillars
from freecad_rules.geometry.primary.plating import Plating
from freecad_rules.model.columns import replaced_rows
from freecad_rules.model.layout import Layout, Side
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.primary import Primary
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Bools

# A smaller web with a free edge is a bracket, whatever it is called.
_LARGEST_BRACKET_M = 2.5
# And the corners, of level corrugations only.
_READ_OF_PANELS = (
    *("plate", "centre_m", "normal", "low_m", "high_m", "area_m2"),
    *("edge", "edge_member", "front", "back", "tight", "role"),
)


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
        self._last: tuple[Structure, Layout, Primary] | None = None

    def find(self, structure: Structure, layout: Layout) -> Primary:
        last = self._last
        if last and _have_same_members(last[0], structure) and _have_same_panels(last[1], layout, last[2]):
            self._last = structure, layout, last[2]
        else:
            self._last = structure, layout, find_primary(structure, layout)
        return self._last[2]


def _have_same_members(before: Structure, now: Structure) -> bool:
    rows = replaced_rows(before.members, now.members)
    return rows is not None and all(
        _key(before.members[row]) == _key(now.members[row]) for row in rows.tolist()
    )


def _key(member: Member) -> Hashable:
    if isinstance(member, Plate) or member.kind == "stiffener":
        return member.kind
    return member.kind, member.profile, digest(member.trace_m, member.web_direction)


def _have_same_panels(before: Layout, now: Layout, found: Primary) -> bool:
    pairs = ((getattr(before.panels, name), getattr(now.panels, name)) for name in _READ_OF_PANELS)
    if not all(old is new or np.array_equal(old, new) for old, new in pairs):
        return False
    level = found.corrugations.panel[found.corrugations.vertical == 0]
    return np.array_equal(before.panels.corners_m[level], now.panels.corners_m[level])


def _webs(plating: Plating) -> Bools:
    """With the tight floors and girders."""
    panels = plating.panels
    inside = np.minimum(panels.front, panels.back) > Side.UNKNOWN
    tight = np.isin(panels.role, ("floor", "girder")) & inside
    return (plating.is_web | tight) & (plating.kind == "plate")
