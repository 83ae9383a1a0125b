"""Cuts strung into girders, and the places along each where walls, pillars and other girders meet it."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import (
    components,
    cross_2d,
    dot,
    firsts,
    least_of_each,
    overlapping,
    turned_left,
    unit,
)
from freecad_rules.geometry.primary.cuts import STEP_M, Cuts, Sheet, crossings, first_crossing
from freecad_rules.geometry.primary.plating import DECKS, TOUCH_M
from freecad_rules.model.columns import Columns
from freecad_rules.model.members import SHELL
from freecad_rules.model.primary import End, Pillars
from freecad_rules.rules.inputs import Bools, Floats, Ints

_WIDEST_GAP_M = 3.1 * STEP_M
_COS_BEND = float(np.cos(np.radians(30)))
_LOOK_AHEAD_M = 1.6 * STEP_M
_AT_MODEL_END_M = 0.8
_AT_CENTRELINE_M = 0.15
_PILLAR_ASIDE_M = 0.3
# The girders lie end to end on one line, this far apart.
APART_M = 1000.0


@dataclass(frozen=True, eq=False)
class Stops(Columns):
    """Places that end a span."""

    at_m: Floats  # on the line of all girders
    point_m: Floats
    held: Ints  # of End


def _stops(at_m: Floats, point_m: Floats, held: Ints | End) -> Stops:
    return Stops(at_m, point_m, np.broadcast_to(held, len(at_m)).astype(np.int64))


class Runs:
    """The cuts in the order of their girders, and along each. `order` says where they came from."""

    def __init__(self, sheet: Sheet, cuts: Cuts) -> None:
        self.sheet = sheet
        run, along = _strung(cuts)
        self.order = np.lexsort((along, run))
        self.run, self.cuts = run[self.order], cuts.take(self.order)
        cuts, self.starts = self.cuts, firsts(self.run)
        self.tangent = turned_left(cuts.rise)
        self.at_m = APART_M * self.run + along[self.order]
        self.point_m = sheet.planes.placed(cuts.plane, cuts.point)
        self.tangent_m = sheet.planes.direction(cuts.plane, self.tangent)
        self.rise_m = sheet.planes.direction(cuts.plane, cuts.rise)
        self.normal = sheet.planes.axes[cuts.plane, 2]

    def ahead(self, cut: Ints, distance_m: Floats, held: Ints | End) -> Stops:
        point = self.point_m[cut] + distance_m[:, None] * self.tangent_m[cut]
        return _stops(self.at_m[cut] + distance_m, point, held)

    def walls(self) -> Stops:
        """Those that cross the web, and the decks and bulkheads that meet the plating from behind."""
        sheet, cuts = self.sheet, self.cuts
        role = sheet.plating.panels.role[sheet.wall_panel]
        firm = np.isin(role, (*SHELL, *DECKS, "bulkhead", "inner_side"))
        found = []
        for lift_m, lines in ((TOUCH_M, sheet.walls), (-TOUCH_M, sheet.walls[firm])):
            start = cuts.point + lift_m * cuts.rise
            cut, line, along = crossings(start, self.tangent, -_LOOK_AHEAD_M, _LOOK_AHEAD_M, lines)
            # Back along a leaning wall to the plating.
            step = lines[line, 1] - lines[line, 0]
            along -= lift_m * dot(step, self.tangent[cut]) / dot(step, cuts.rise[cut])
            found.append(self.ahead(cut, along, End.PLATING))
        return Stops.joined(found)

    def pillars(self, pillars: Pillars) -> Stops:
        """A pillar holds what its head is under, and a cross tie both of its ends."""
        ends = np.concatenate([pillars.head_m, pillars.foot_m[~pillars.upright]])
        axis = unit(pillars.head_m - pillars.foot_m)
        axis = np.concatenate([axis, axis[~pillars.upright]])
        end, cut = self.beside(ends, _PILLAR_ASIDE_M)
        square = np.abs(dot(axis[end], self.rise_m[cut])) > 0.7
        end, cut = end[square], cut[square]
        return self.ahead(cut, dot(ends[end] - self.point_m[cut], self.tangent_m[cut]), End.PILLAR)

    def beside(self, points_m: Floats, aside_m: float) -> tuple[Ints, Ints]:
        """The pairs (point, cut) in which the point lies on the open web, or just off it."""
        cuts = np.flatnonzero(np.isfinite(self.cuts.depth_m))
        foot = self.point_m[cuts]
        top = foot + self.cuts.overall_m[cuts, None] * self.rise_m[cuts]
        point, cut = overlapping(
            points_m - aside_m, points_m + aside_m, np.minimum(foot, top), np.maximum(foot, top)
        )
        return point, cuts[cut]

    def ends(self, model_x_m: tuple[float, float]) -> Stops:
        """Where each web stops, whatever holds it there."""
        first, last = np.flatnonzero(self.starts), np.flatnonzero(np.roll(self.starts, -1))
        cut, sense = np.append(first, last), np.repeat([-1.0, 1.0], len(first))
        cuts, way = self.cuts.take(cut), sense[:, None] * self.tangent[cut]
        ray, _, enters, leaves = self.sheet.through_webs(cuts.point + TOUCH_M * cuts.rise, way, STEP_M)
        beyond = np.zeros(len(cut))
        np.maximum.at(beyond, ray, np.where(enters < STEP_M, np.minimum(leaves, 1.5 * STEP_M), 0))
        past = cuts.point + (beyond + 0.5)[:, None] * way
        goes_on = np.isfinite(first_crossing(past, cuts.rise, -0.45, 0.45, self.sheet.walls)[0])
        stops = self.ahead(cut, sense * beyond, End.FREE)
        at_end = np.abs(stops.point_m[:, :1] - model_x_m).min(axis=1) < _AT_MODEL_END_M
        cut_off = at_end & (np.abs(self.tangent_m[cut, 0]) > 0.7)
        halved = self.sheet.plating.half * sense * self.tangent_m[cut, 1] < -0.7
        halved &= np.abs(stops.point_m[:, 1]) < _AT_CENTRELINE_M
        held = np.select([halved, cut_off, goes_on], [End.CENTRELINE, End.CUT, End.UNKNOWN], End.FREE)
        return _stops(stops.at_m, stops.point_m, held)

    def junctions(self, among: Bools) -> tuple[Ints, Ints, Floats]:
        """Where two girders on one plating meet, both ways round: the cuts, and the way on from the first."""
        cuts = np.flatnonzero(among)
        point = self.point_m[cuts]
        found = []
        # Sorted by the way they face, so that no cut is paired with its own neighbours.
        facing = np.abs(self.normal[cuts]).argmax(axis=1)
        for axis in (0, 1):
            one, other = np.flatnonzero(facing == axis), np.flatnonzero(facing > axis)
            reach = 1.3 * STEP_M
            i, j = overlapping(point[one] - reach, point[one] + reach, point[other], point[other])
            found.append(np.column_stack([cuts[one[i]], cuts[other[j]]]))
        pairs = np.concatenate(found)
        one, other = np.concatenate([pairs, pairs[:, ::-1]]).T
        slope = dot(self.tangent_m[one], self.normal[other])
        keep = (dot(self.rise_m[one], self.rise_m[other]) > 0.7) & (np.abs(slope) > 0.5)
        one, other = one[keep], other[keep]
        return one, other, dot(self.point_m[other] - self.point_m[one], self.normal[other]) / slope[keep]


def _strung(cuts: Cuts) -> tuple[Ints, Floats]:
    """The girder of each cut, and the distance along it."""
    point = cuts.point
    one, other = overlapping(point - _WIDEST_GAP_M, point + _WIDEST_GAP_M, point, point)
    one, other = one[one < other], other[one < other]
    apart = point[other] - point[one]
    in_line = np.abs(dot(apart, cuts.rise[one])) < TOUCH_M + 0.5 * np.abs(cross_2d(apart, cuts.rise[one]))
    keep = in_line & (dot(cuts.rise[one], cuts.rise[other]) > _COS_BEND)
    one, other, apart = one[keep], other[keep], apart[keep]
    run = components(len(cuts), one, other)
    ahead = dot(apart, turned_left(unit(cuts.rise[one] + cuts.rise[other])))
    earlier, later, gap = np.where(ahead > 0, one, other), np.where(ahead > 0, other, one), np.abs(ahead)
    links = np.flatnonzero(gap > 1e-6)
    links = links[least_of_each(later[links], gap[links])]
    before, step = np.arange(len(cuts)), np.zeros(len(cuts))
    before[later[links]], step[later[links]] = earlier[links], gap[links]
    start, _ = _followed_back(before, step)
    # A ring with no corner has no first cut, and is opened at any.
    circling = np.flatnonzero(step[start] > 0)
    opened = start[circling[least_of_each(run[circling], np.zeros(len(circling)))]]
    before[opened], step[opened] = opened, 0
    return run, _followed_back(before, step)[1]


def _followed_back(before: Ints, step_m: Floats) -> tuple[Ints, Floats]:
    """Where each chain of links starts, and its length; the strides double at each turn."""
    for _ in range(int(APART_M / STEP_M).bit_length()):
        before, step_m = before[before], step_m + step_m[before]
    return before, step_m
