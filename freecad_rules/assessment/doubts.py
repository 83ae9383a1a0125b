"""Faults of a model that may flatter some of its members, which therefore do not pass."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import bounds_of_each, norm
from freecad_rules.geometry.idealise.notes import names_of
from freecad_rules.geometry.idealise.twins import twin_bars, twin_plates
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.model.layout import Layout
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Bools, Ints

# Plating without holes that closes this much of a space's cross-section was meant to bound it.
_CLOSED_SHARE = 0.85
_PLANE_M = 0.1
_WIDEST_SLIVER_M = 0.04


@dataclass(frozen=True, eq=False)
class Doubt:
    text: str  # the cause and the remedy
    members: Ints


def doubts_of(structure: Structure, layout: Layout) -> tuple[Doubt, ...]:
    """The most particular first."""
    found = (
        *_twins(structure, layout),
        *_slivers(structure, layout),
        *_torn(structure, layout),
        *_leaks(structure, layout),
        *_undescribed(structure, layout),
    )
    return tuple(doubt for doubt in found if len(doubt.members))


def by_member(doubts: tuple[Doubt, ...], count: int) -> Objects:
    """The first doubt about each member, or ""."""
    texts = np.full(count, "", dtype=object)
    for doubt in reversed(doubts):
        texts[doubt.members] = doubt.text
    return texts


def _twins(structure: Structure, layout: Layout) -> Iterator[Doubt]:
    is_bracket = np.array([plate.kind == "bracket" for plate in structure.plates], dtype=bool)
    bars = len(structure.plates) + twin_bars(layout.spans)
    members = np.append(twin_plates(layout.panels, is_bracket), bars)
    text = say(
        "These lie in or right beside each other, and would share their load. Remove the copies: {names}.",
        names=names_of(structure.members, members),
    )
    beside = _members_at(structure, layout, np.isin(layout.panels.edge_member, members).any(axis=1))
    yield Doubt(text, np.union1d(members, beside))


def _slivers(structure: Structure, layout: Layout) -> Iterator[Doubt]:
    """Leftovers of a cut that stand on plating, and so divide it. One that lies in plating does no harm."""
    panels = layout.panels
    plates, plate = np.unique(panels.plate, return_inverse=True)
    low_m, high_m = bounds_of_each(plate, panels.low_m, panels.high_m)
    narrow = plates[np.bincount(plate, panels.area_m2) < _WIDEST_SLIVER_M * norm(high_m - low_m)]
    narrow = narrow[np.array([structure.plates[row].kind == "plate" for row in narrow], dtype=bool)]
    divided = np.isin(panels.edge_member, narrow)
    slivers = np.unique(panels.edge_member[divided])
    text = say(
        "These plates are slivers, which hold nothing but would divide a panel. Remove them: {names}.",
        names=names_of(structure.plates, slivers),
    )
    yield Doubt(text, _members_at(structure, layout, divided.any(axis=1)))


def _torn(structure: Structure, layout: Layout) -> Iterator[Doubt]:
    torn = np.array(layout.torn_plates, dtype=np.int64)
    torn = torn[np.array([structure.plates[row].settings.span_m is None for row in torn], dtype=bool)]
    text = say(
        "These plates are too curved to lay out in one piece, so their panels may be measured too small. "
        "Divide them, or set their span and spacing: {names}.",
        names=names_of(structure.plates, torn),
    )
    yield Doubt(text, torn)


def _leaks(structure: Structure, layout: Layout) -> Iterator[Doubt]:
    """One for each deck or bulkhead that a space, filled from its point, has flowed round."""
    panels = layout.panels
    inside = np.flatnonzero((panels.front == panels.back) & (panels.front >= 0) & ~panels.tight)
    inside = inside[np.abs(panels.normal[inside]).max(axis=1) > 0.99]
    axis = np.abs(panels.normal[inside]).argmax(axis=1)
    level = np.round(panels.centre_m[inside, axis] / _PLANE_M).astype(int)
    planes, first, plane = np.unique(
        np.column_stack([panels.front[inside], axis, level]), axis=0, return_index=True, return_inverse=True
    )
    areas_m2 = np.bincount(plane.ravel(), panels.area_m2[inside])
    holes_mm = np.bincount(plane.ravel(), panels.opening_long_mm[inside])
    for index in np.flatnonzero(holes_mm == 0):
        space, across = planes[index, :2]
        filled = layout.spaces[space]
        across_m2 = np.delete(filled.high_m - filled.low_m, across).prod()
        if filled.space.boundary is None and areas_m2[index] > _CLOSED_SHARE * across_m2:
            text = say(
                "The space {name} lies on both faces of {label}, which therefore takes no pressure. "
                "Close the gap round that plating or, if it is not tight, give the space a boundary.",
                name=filled.space.label,
                label=structure.plates[panels.plate[inside[first[index]]]].label,
            )
            yield Doubt(
                text, _members_at(structure, layout, (panels.front == space) | (panels.back == space))
            )


def _undescribed(structure: Structure, layout: Layout) -> Iterator[Doubt]:
    if structure.ship.dry_confirmed or any(plate.settings.hatch_cover for plate in structure.plates[:1]):
        return
    text = say(
        "Parts of the hull lie in no space, so their pressures and corrosion are not known. Add every tank "
        "and hold; if the rest is dry and empty, set dry_confirmed in the ship's particulars."
    )
    yield Doubt(text, _members_at(structure, layout, layout.panels.undescribed))


def _members_at(structure: Structure, layout: Layout, rows: Bools) -> Ints:
    """The plates of these panels, and the stiffeners, webs and face plates that carry them."""
    panels, spans = layout.panels, layout.spans
    fields = np.append(np.isin(panels.field, panels.field[rows]), False)
    bars = len(structure.plates) + spans.bar[fields[spans.panels].any(axis=1)]
    members = np.concatenate([panels.plate[rows], bars, panels.edge_member[rows].ravel()])
    return np.unique(members[members >= 0])
