"""The structure as the clauses see it: elementary panels and stiffener spans, and what lies beside them."""

from dataclasses import dataclass
from enum import IntEnum

from freecad_rules.model.columns import Columns, Objects
from freecad_rules.model.spaces import Space
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words


class Side(IntEnum):
    """What a face looks at. Zero and above is an index into `Layout.spaces`."""

    SEA = -1  # outside the shell, up to the deck edge
    WEATHER = -2
    DRY = -3  # inside the hull, in no space that the user has described
    UNKNOWN = -4  # too little of the hull is modelled to tell


class Edge(IntEnum):
    """What holds an edge of a panel."""

    FREE = 0
    STIFFENER = 1
    PLATE = 2  # a crossing plate, a knuckle or a face plate
    CUT = 3  # the model ends here, and the ship goes on


@dataclass(frozen=True, eq=False)
class Panels(Columns):
    """One row per elementary panel and plate. A seam is no support, so a panel may have several rows.

    Sides, axes, corners and edges are those of the whole panel, or of its equivalent rectangle (Annex
    14.6 An4.2.3). A panel that the end of the model cuts short has the size of its whole neighbour. Where a
    space covers only part of a row, the row is repeated for each pair of sides and its area is shared.
    """

    plate: Ints  # index into Structure.plates
    field: Ints  # equal in the rows of one elementary panel
    long_side_mm: Floats
    short_side_mm: Floats
    shape: Words  # rectangle, irregular or triangle
    centre_m: Floats  # (n, 3), on this row's piece of plating
    normal: Floats  # (n, 3)
    long_axis: Floats  # (n, 3)
    corners_m: Floats  # (n, 4, 3); edge i runs from corner i to the next, and edges 0 and 2 are long
    edge: Ints  # (n, 4) of Edge
    edge_member: Ints  # (n, 4) index into Structure.members, or -1
    low_m: Floats  # (n, 3) bounds of this row's piece
    high_m: Floats
    area_m2: Floats  # of this row's piece
    radius_m: Floats  # inf where plane
    curved_along_long_side: Bools
    opening_long_mm: Floats  # the largest hole in the panel, along its long side; or 0
    opening_short_mm: Floats
    role: Words  # one of members.ROLES
    front: Ints  # the Side that the normal points to
    back: Ints
    tight: Bools  # it parts two spaces and so takes pressure; a web or a holed floor does not
    undescribed: Bools  # a DRY face looks into an enclosure that may well be a tank or a hold
    triangles_m: Objects  # a (t, 3, 3) array per row, for drawing


@dataclass(frozen=True, eq=False)
class Spans(Columns):
    """One row per stiffener and stretch between its supports.

    A stretch that the end of the model cuts short has the length of its whole neighbour. A stretch is
    repeated for each pair of sides along it. Face plates and pillars have no rows.
    """

    bar: Ints  # index into Structure.bars
    start_m: Floats  # (n, 3), at the foot of the web
    middle_m: Floats
    end_m: Floats
    web_direction: Floats  # (n, 3)
    length_m: Floats  # between supports; NaN where the model shows none
    bending_span_m: Floats  # less what brackets earn
    ends: Words  # one of members.ENDS
    spacing_mm: Floats  # the mean breadth of the panels on its two sides; NaN where it stands on no plate
    breadths_mm: Floats  # (n, 2) of those panels; 0 at a free edge
    panels: Ints  # (n, 2) their rows in Panels, or -1
    web_angle_deg: Floats  # 90 where square to the plate
    near: Ints  # the Side that it stands in
    far: Ints  # the Side beyond its plate
    path_m: Objects  # a (p, 3) array per row, for drawing


@dataclass(frozen=True, eq=False)
class Compartment:
    """A space with its measures."""

    space: Space
    low_m: Floats
    high_m: Floats
    centre_m: Floats
    volume_m3: float
    cut_by_model_end: bool


@dataclass(frozen=True, eq=False)
class Layout:
    panels: Panels
    spans: Spans
    spaces: tuple[Compartment, ...]
    warnings: tuple[str, ...] = ()
    torn_plates: tuple[int, ...] = ()  # too curved to lay out in one piece
    half: int = 0  # 1 where only the port half is modelled, -1 the starboard half
