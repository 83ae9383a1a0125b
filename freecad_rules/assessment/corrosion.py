"""Each member's corrosion addition, from the spaces beside it. One that crosses zones takes the worst."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.findings import best_of_each
from freecad_rules.assessment.particulars import Particulars
from freecad_rules.assessment.scantlings import Scantlings
from freecad_rules.assessment.sides import Sides
from freecad_rules.assessment.workings import UserValues, Working
from freecad_rules.messages import say
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Layout, Panels, Side
from freecad_rules.model.members import Plate
from freecad_rules.model.structure import Structure
from freecad_rules.rules import corrosion
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words

_TOP_ZONE_M = 3.0
_HEAVY_BULK_CARRIER_M = 150.0
# A tank whose top is this close to the deck at side lies under the weather deck.
_UNDER_DECK_M = 0.5
_STEEP_DEG = 80.0


@dataclass(frozen=True, eq=False)
class _Zones(Columns):
    """One row per piece of a member, with the side at each of its two faces."""

    member: Ints
    panel: Ints  # the plating that it is, or stands on; -1 if none
    sides: Ints  # (n, 2)
    low_z_m: Floats
    high_z_m: Floats


def corrosion_additions(
    structure: Structure,
    layout: Layout,
    scantlings: Scantlings,
    sides: Sides,
    particulars: Particulars,
    user_values: UserValues,
) -> tuple[Floats, Working]:
    """The addition of every member, and its working, both in the order of the members."""
    zones = zones_of(structure, layout)
    working = Working(user_values, zones.member)
    spaces = _contents(sides, particulars)[zones.sides]
    if particulars.is_container_ship:
        rule = corrosion.container_ship_addition
        total = working.load(rule, "addition_mm", space_1=spaces[:, 0], space_2=spaces[:, 1])
    else:
        rule, kind = corrosion.addition, scantlings.kind[zones.member]
        first, second = (
            _face_mm(working, zones, face, spaces[:, face], kind, layout.panels, sides, particulars)
            for face in (0, 1)
        )
        total = working.load(
            rule, "addition_mm", face_1_mm=first, face_2_mm=second, stiffener=kind == "stiffener"
        )
    guessed = sides.holds("unknown")[zones.sides].any(axis=1)
    working.warn(
        say("What lies beside it is not known, so the corrosion addition is that of a tank."),
        guessed & ~user_values.has(rule, zones.member, "addition_mm"),
    )
    worst = best_of_each(zones.member, total.addition_mm)
    return total.addition_mm[worst], working.take(worst)


def _contents(sides: Sides, particulars: Particulars) -> Words:
    """An unknown space counts as the most corrosive kind that the ship is likely to have."""
    harshest = "ballast_hold" if particulars.is_bulk_carrier else "ballast"
    return np.where(sides.holds("unknown"), harshest, sides.contents)


def _face_mm(
    working: Working,
    zones: _Zones,
    face: int,
    space: Words,
    kind: Words,
    panels: Panels,
    sides: Sides,
    particulars: Particulars,
) -> Floats:
    side = zones.sides[:, face]
    # Where a comparison is with NaN, the negated form below gives the harsher zone.
    top, foot = np.nan_to_num(sides.high_m[side, 2], nan=particulars.depth_m), sides.low_m[side, 2]
    under_deck = ~(top < particulars.depth_m - _UNDER_DECK_M)
    slope = np.where(zones.panel < 0, 90.0, _slope_deg(panels)[zones.panel] if len(panels) else 90.0)
    return working.load(
        corrosion.face,
        space=space,
        part=_part(zones, kind, slope, panels, in_lower_half=~(zones.low_z_m > (top + foot) / 2)),
        near_weather_deck=under_deck & ~(zones.high_z_m < top - _TOP_ZONE_M),
        upper_part=zones.low_z_m > top - (top - foot) / 3,
        heavy_bulk_carrier=particulars.is_bulk_carrier and not particulars.length_m < _HEAVY_BULK_CARRIER_M,
        slope_deg=np.where(kind == "plate", slope, 90.0),
        between_draughts=~(zones.high_z_m < particulars.ballast_draught_m)
        & ~(zones.low_z_m > particulars.draught_m),
    ).face_mm


def _slope_deg(panels: Panels) -> Floats:
    return np.degrees(np.arccos(np.minimum(np.abs(panels.normal[:, 2]), 1)))


def _part(zones: _Zones, kind: Words, slope_deg: Floats, panels: Panels, in_lower_half: Bools) -> Words:
    if not len(panels):
        return np.where(kind == "face_plate", "face_plate", "other")
    role = np.where(np.isin(kind, ("plate", "corrugation")), panels.role[zones.panel], "")
    across = (kind == "corrugation") | (np.abs(panels.normal[zones.panel, 0]) > 0.5)
    sloping_low = (slope_deg < _STEEP_DEG) & in_lower_half
    parts = {
        "face_plate": kind == "face_plate",
        "frame_bracket": (kind == "bracket") & in_lower_half,
        "inner_bottom": role == "inner_bottom",
        "hopper": (role == "inner_side") & sloping_low,
        "lower_stool": (role == "bulkhead") & across & sloping_low,
        "transverse_bulkhead": (role == "bulkhead") & across,
    }
    return np.select(list(parts.values()), list(parts), "other")


def zones_of(structure: Structure, layout: Layout) -> _Zones:
    panels, spans = layout.panels, layout.spans
    span_z = np.stack([spans.start_m[:, 2], spans.end_m[:, 2]])
    placed = _Zones.joined(
        [
            _Zones(
                panels.plate,
                np.arange(len(panels)),
                np.column_stack([panels.front, panels.back]),
                panels.low_m[:, 2],
                panels.high_m[:, 2],
            ),
            _Zones(
                len(structure.plates) + spans.bar,
                spans.panels.max(axis=1),
                np.column_stack([spans.near, spans.near]),
                span_z.min(axis=0),
                span_z.max(axis=0),
            ),
        ]
    )
    loose = np.setdiff1d(np.arange(len(structure.members)), placed.member)
    return _Zones.joined([placed, *_loose_zones(structure, panels, loose)])


def _loose_zones(structure: Structure, panels: Panels, members: Ints) -> list[_Zones]:
    """Face plates take the zone of the web that they edge, and pillars that of the nearest plating."""
    rows, edges = np.nonzero(np.isin(panels.edge_member, members))
    edged = panels.edge_member[rows, edges]
    sides = np.column_stack([panels.front[rows], panels.back[rows]])
    zones = [_Zones(edged, rows, sides, panels.low_m[rows, 2], panels.high_m[rows, 2])]
    for index in np.setdiff1d(members, edged).tolist():
        member = structure.members[index]
        points = member.surface.vertices_m if isinstance(member, Plate) else member.moulded_trace_m
        side, z = _side_at(points.mean(axis=0), panels), points[:, 2]
        zones.append(_Zones(*(np.array([value]) for value in (index, -1, (side, side), z.min(), z.max()))))
    return zones


def _side_at(point_m: Floats, panels: Panels) -> int:
    if not len(panels):
        return Side.UNKNOWN
    offsets = point_m - panels.centre_m
    row = int(np.argmin(np.einsum("ij,ij->i", offsets, offsets)))
    return int(panels.front[row] if offsets[row] @ panels.normal[row] >= 0 else panels.back[row])
