"""Primary supporting members as the clauses see them. No thickness, steel or load enters these tables."""

from dataclasses import dataclass
from enum import IntEnum

from freecad_rules.model.columns import Columns
from freecad_rules.rules.inputs import Bools, Floats, Ints


class End(IntEnum):
    """What holds an end of a girder's span."""

    CENTRELINE = -1  # of a half model; no span ends there, but goes on to the image of its other end
    UNKNOWN = 0  # the web stops on plating that goes on
    FREE = 1  # the tip of a cantilever
    CUT = 2  # the model ends here, and the ship goes on
    GIRDER = 3  # a much stiffer one that crosses it
    PILLAR = 4
    PLATING = 5  # a deck, a bulkhead or the shell


@dataclass(frozen=True, eq=False)
class Girders(Columns):
    """One row per girder and span. The spans of one girder follow each other."""

    run: Ints  # equal in the spans of one girder
    ends_m: Floats  # (n, 2, 3) on the plating
    held: Ints  # (n, 2) of End
    length_m: Floats
    normal: Floats  # (n, 3) of the web
    rise: Floats  # (n, 3) from the plating towards the face plate
    depth_m: Floats  # the median, clear of the corners
    arm_m: Floats  # (n, 2) from each end to the toe of its bracket
    deep_m: Floats  # (n, 2) from each end to where web and bracket are 1.5 times as deep as the web
    breadth_m: Floats  # loaded, with any hatch cover beside it; NaN where no neighbour is found
    plating_m: Floats  # the part of that breadth which is plated
    beside_opening: Bools
    overhang_m: Floats  # half the way from a free end to the next support
    carries_girder: Bools


@dataclass(frozen=True, eq=False)
class GirderSections(Columns):
    """Cuts through the girders, with one row for each web panel that a cut passes through."""

    girder: Ints
    cut: Ints  # equal in the rows of one cut
    along_m: Floats  # from the first end
    position_m: Floats  # (n, 3) on the plating
    plating: Ints  # rows of the layout's panels
    web: Ints
    face: Ints  # index into Structure.members, or -1
    depth_m: Floats  # from the plating to the face plate
    opening_m: Floats  # what holes take of that depth
    web_angle_deg: Floats


@dataclass(frozen=True, eq=False)
class Pillars(Columns):
    member: Ints  # index into Structure.members
    foot_m: Floats  # (n, 3) on the axis
    head_m: Floats
    length_m: Floats
    upright: Bools
    decks: Ints  # (n, 4) the panels round the head, or -1
    deck_m: Floats  # (n, 3) where the axis meets them
    bottom: Ints  # the panel of the shell under a strut in a double bottom, or -1
    reach_m: Floats  # (n, 2, 2) to the next support: along x and y, backwards and forwards; NaN if none


@dataclass(frozen=True, eq=False)
class Corrugations(Columns):
    """One row per panel of a corrugated bulkhead, with the sizes of the corrugation that it is part of."""

    panel: Ints
    bulkhead: Ints
    is_flange: Bools
    width_m: Floats  # of this flange or web
    flange_m: Floats
    web_m: Floats
    depth_m: Floats
    half_pitch_m: Floats
    vertical: Bools
    longitudinal: Bools  # the bulkhead runs fore and aft
    foot_m: Floats  # (n, 3) the ends of the span
    top_m: Floats
    extent_m: Floats  # (n, 2) of the panel, from the foot
    stool_height_m: Floats  # 0 without a lower stool
    stool_width_m: Floats  # at its foot
    upper_stool: Bools


@dataclass(frozen=True, eq=False)
class Primary:
    girders: Girders
    sections: GirderSections
    pillars: Pillars
    corrugations: Corrugations
    closed_webs: Ints  # panels of floors and other webs that have plating on both edges
    stray_webs: Ints  # panels of large webs that stand on no plating
