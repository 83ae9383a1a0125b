"""Which members run on unbroken (UR S5), and where plating stops with nothing to carry it on."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import components, unit
from freecad_rules.geometry.bodies import boundary_mask
from freecad_rules.geometry.hull.framework import Framework
from freecad_rules.geometry.hull.pairing import close_boxes
from freecad_rules.model.columns import Columns
from freecad_rules.model.members import Bar, Member
from freecad_rules.rules.inputs import Bools, Floats, Ints

# Pieces butt if they are in line, and no further apart or lapped than this.
IN_LINE_M = 0.05
BUTT_GAP_M = 0.1
_BUTT_LAP_M = 0.3
_PARALLEL = 0.85
# Stress spreads past an opening at this slope: two tangents that meet at 30°.
SPREAD = float(np.tan(np.radians(15)))
# Our own measures of "continuous": shares of the rule length, or of a model shorter than that.
_LEAST_RUN = (0.15, 0.75)
_LEAST_RUN_ABOVE_DECK = (0.36, 0.9)
_USUAL_LENGTH_TO_BREADTH = 6
_RAGGED_END_M = 3.0
_OVERHANG_M = 1.0


@dataclass(frozen=True, eq=False)
class Edges(Columns):
    """Edges of plates that lie across the ship."""

    member: Ints
    ends_m: Floats  # (n, 2, 3)
    facing: Ints  # 1 where the plate lies aft of its edge, -1 where forward of it

    @property
    def across(self) -> Floats:
        return self.ends_m[:, 1, 1:] - self.ends_m[:, 0, 1:]

    def steeper_than(self, slope: float) -> "Edges":
        along = np.abs(self.ends_m[:, 1, 0] - self.ends_m[:, 0, 0])
        return self.take(np.linalg.norm(self.across, axis=1) > slope * along + 1e-6)


class Continuity:
    """Members that butt against one another make a run. A long enough run takes hull girder stress."""

    def __init__(self, frame: Framework) -> None:
        members = frame.structure.members
        self.forced = np.array([member.settings.longitudinal is True for member in members], dtype=bool)
        able = np.array(
            [_can_carry(m, straight) for m, straight in zip(members, frame.prismatic, strict=True)]
        )
        candidate = frame.fore_and_aft & (able.astype(bool) | self.forced)

        edges = _cross_edges(frame, candidate)
        edge, partner, shared = _butts(edges)
        plate, next_plate = _plate_butts(edges, edge, partner, shared)
        bar, next_bar = _bar_butts(frame, candidate)
        self.run = components(frame.count, np.r_[plate, bar], np.r_[next_plate, next_bar])
        aft, fore = np.full(frame.count, np.inf), np.full(frame.count, -np.inf)
        np.minimum.at(aft, self.run, frame.low_m[:, 0])
        np.maximum.at(fore, self.run, frame.high_m[:, 0])
        length = np.where(candidate, (fore - aft)[self.run], 0)

        self.effective = candidate & (self.forced | (length >= _least_run(frame, length, _LEAST_RUN)))
        self.long = self.forced | (length >= _least_run(frame, length, _LEAST_RUN_ABOVE_DECK))
        self.full_m = _without_overhangs(aft[self.run[self.effective]], fore[self.run[self.effective]])
        free = _uncovered(edges, edge, shared).steeper_than(SPREAD)
        free = free.take((self.effective & ~self.forced)[free.member])
        self.free_edges = _inside_model(free, frame, self.effective)

    def leave_out(self, members: Bools) -> None:
        self.effective = self.effective & ~members
        self.free_edges = self.free_edges.take(~members[self.free_edges.member])


def _can_carry(member: Member, prismatic: bool) -> bool:
    if member.settings.longitudinal is False:
        return False
    if isinstance(member, Bar):
        sniped = any(member.sniped) if member.settings.ends is None else member.settings.ends != "fixed"
        return member.kind != "pillar" and not sniped
    # Corrugations carry only along their folds.
    return member.kind == "plate" or (member.kind == "corrugation" and prismatic)


def _least_run(frame: Framework, lengths_m: Floats, shares: tuple[float, float]) -> float:
    ship = frame.structure.ship
    breadth = ship.breadth_m or frame.high_m[:, 1].max(initial=0) - frame.low_m[:, 1].min(initial=0)
    rule_length = ship.rule_length_m or _USUAL_LENGTH_TO_BREADTH * breadth
    longest = lengths_m[frame.is_plate].max(initial=0) or lengths_m.max(initial=0)
    return min(shares[0] * rule_length, shares[1] * longest)


def _without_overhangs(aft_m: Floats, fore_m: Floats) -> tuple[float, float]:
    """The stretch of a block in which all its runs are present; some stand out a little past the others."""
    if not len(aft_m):
        return -np.inf, np.inf
    first, last = aft_m.min(), fore_m.max()
    overhang = min(_OVERHANG_M, (last - first) / 10)
    return float(aft_m[aft_m <= first + overhang].max()), float(fore_m[fore_m >= last - overhang].min())


def _cross_edges(frame: Framework, chosen: Bools) -> Edges:
    rows = np.flatnonzero(chosen[frame.triangle_member])
    triangle, corner = np.nonzero(boundary_mask(frame.mesh.triangles[rows]))
    triangle = rows[triangle]
    ends = frame.mesh.vertices_m[frame.mesh.triangles[triangle[:, None], (corner[:, None] + [0, 1]) % 3]]
    outwards = np.cross(ends[:, 1] - ends[:, 0], frame.triangle_area[triangle])
    facing = np.where(outwards[:, 0] > 0, 1, -1)
    return Edges(frame.triangle_member[triangle], ends, facing).steeper_than(SPREAD / 2)


def _butts(edges: Edges) -> tuple[Ints, Ints, Floats]:
    """Pairs of edges that meet, and the stretch of the first that they share, from 0 to 1."""
    reach = np.array([_BUTT_LAP_M, IN_LINE_M, IN_LINE_M])
    first, second = close_boxes(edges.ends_m.min(axis=1), edges.ends_m.max(axis=1), reach)
    direction = unit(edges.across)
    opposed = edges.facing[first] != edges.facing[second]
    opposed &= np.abs(np.sum(direction[first] * direction[second], axis=1)) > _PARALLEL
    first, second = first[opposed], second[opposed]
    one, other = edges.take(first), edges.take(second)
    shared = np.sort(_share_along(one, other.ends_m), axis=1).clip(0, 1)
    middle = _point_along(one, shared.mean(axis=1, keepdims=True))
    apart = (_point_along(other, _share_along(other, middle)) - middle)[:, 0]
    gap = apart[:, 0] * one.facing
    meet = (gap <= BUTT_GAP_M) & (gap >= np.where(one.member == other.member, -1e-3, -_BUTT_LAP_M))
    meet &= np.linalg.norm(apart[:, 1:], axis=1) <= IN_LINE_M
    return first[meet], second[meet], shared[meet]


def _plate_butts(edges: Edges, first: Ints, second: Ints, shared: Floats) -> tuple[Ints, Ints]:
    """The members of these edges, but not those that meet only at a corner."""
    breadth = np.linalg.norm(edges.across, axis=1)
    least = np.minimum(IN_LINE_M, np.minimum(breadth[first], breadth[second]) / 2)
    broad = (shared[:, 1] - shared[:, 0]) * breadth[first] >= least
    return edges.member[first[broad]], edges.member[second[broad]]


def _share_along(edges: Edges, points_m: Floats) -> Floats:
    across = edges.across[:, None]
    return np.sum((points_m - edges.ends_m[:, :1])[..., 1:] * across, axis=2) / np.sum(across**2, axis=2)


def _point_along(edges: Edges, shares: Floats) -> Floats:
    return edges.ends_m[:, :1] + shares[..., None] * (edges.ends_m[:, 1:] - edges.ends_m[:, :1])


def _uncovered(edges: Edges, edge: Ints, shared: Floats) -> Edges:
    """What is left of the edges when the shared stretches are taken out."""
    # Edge i takes 2i to 2i + 1 of one number line, and the spaces between edges count as shared.
    between = 2.0 * np.arange(len(edges) + 1)[:, None] + [-1, 0]
    covered = np.concatenate([between, 2.0 * edge[:, None] + shared])
    covered = covered[np.argsort(covered[:, 0])]
    gaps = np.column_stack([np.maximum.accumulate(covered[:-1, 1]), covered[1:, 0]])
    gaps = gaps[gaps[:, 1] > gaps[:, 0] + 1e-6]
    rows = (gaps[:, 0] // 2).astype(np.int64)
    left = edges.take(rows)
    return Edges(left.member, _point_along(left, gaps - 2 * rows[:, None]), left.facing)


def _bar_butts(frame: Framework, chosen: Bools) -> tuple[Ints, Ints]:
    member = frame.point_member
    is_end = (np.diff(member, prepend=-1) != 0) | (np.diff(member, append=-1) != 0)
    ends = np.flatnonzero(is_end & chosen[member])
    member, points, webs = member[ends], frame.points_m[ends], frame.webs[ends]
    is_fore = 2 * points[:, 0] > frame.low_m[member, 0] + frame.high_m[member, 0]
    first, second = close_boxes(points, points, np.array([_BUTT_LAP_M, IN_LINE_M, IN_LINE_M]))
    meet = is_fore[first] & ~is_fore[second] & (points[second, 0] - points[first, 0] <= BUTT_GAP_M)
    meet &= np.sum(webs[first] * webs[second], axis=1) > _PARALLEL
    return member[first[meet]], member[second[meet]]


def _inside_model(edges: Edges, frame: Framework, effective: Bools) -> Edges:
    """Without the edges at which the model stops and the ship goes on."""
    if not len(edges):
        return edges
    aft, fore = frame.low_m[effective, 0].min(), frame.high_m[effective, 0].max()
    x = edges.ends_m[:, :, 0].mean(axis=1)
    ragged = min(_RAGGED_END_M, (1 - _LEAST_RUN[1]) * (fore - aft))
    # There a plate's own end is taken to run on; the rim of a hole in it is still a rim.
    own_end = np.where(edges.facing > 0, frame.high_m[edges.member, 0] - x, x - frame.low_m[edges.member, 0])
    to_end = np.where(edges.facing > 0, fore - x, x - aft)
    return edges.take((to_end > ragged) | (own_end > BUTT_GAP_M))
