"""Pillars, the deck that each carries, and the way to the next support."""

import numpy as np

from freecad_rules.geometry.arrays import MIRROR, norm, overlapping
from freecad_rules.geometry.primary.plating import FARTHEST_M, Plating
from freecad_rules.model.members import SHELL
from freecad_rules.model.primary import Pillars
from freecad_rules.rules.inputs import Floats

UP = np.array([0.0, 0.0, 1.0])
_DEEPEST_GIRDER_M = 3.5
# The deck is sought all round the head, since a pillar often stands at the corner of a hatch.
_ROUND_HEAD_M = 0.21 * np.array([(1, 1, 0), (1, -1, 0), (-1, 1, 0), (-1, -1, 0)])
_IN_LINE_M = 0.75
_UPRIGHT = 0.95


def find_pillars(plating: Plating) -> Pillars:
    structure = plating.structure
    members = np.array([i for i, bar in enumerate(structure.bars) if bar.kind == "pillar"], dtype=np.int64)
    bars = [structure.bars[index] for index in members.tolist()]
    axes = [(bar.trace_m + bar.web_direction * bar.profile.height_mm / 2000)[[0, -1]] for bar in bars]
    ends = np.reshape(axes, (-1, 2, 3))
    foot, head = np.where((ends[:, :1, 2:] > ends[:, 1:, 2:]), ends[:, ::-1], ends).swapaxes(0, 1)
    length = norm(head - foot)
    below = (head[:, None] + _ROUND_HEAD_M - 0.1 * UP).reshape(-1, 3)
    rise, decks = plating.first_hits(below, UP, plating.is_wall, _DEEPEST_GIRDER_M)
    rise = rise.reshape(-1, 4).min(axis=1)
    deck = head + np.outer(np.where(np.isfinite(rise), rise - 0.1, 0), UP)
    upright = (head - foot)[:, 2] > _UPRIGHT * length
    reach = _reaches_m(plating, (head + 0.25 * (foot - head)), deck)
    decks, role = decks.reshape(-1, 4), plating.panels.role
    _, bottom = plating.first_hits(foot + _ROUND_HEAD_M[0] + 0.1 * UP, -UP, np.isin(role, SHELL), 1.0)
    bottom = np.where((role[decks] == "inner_bottom").all(axis=1) & (decks >= 0).all(axis=1), bottom, -1)
    return Pillars(len(structure.plates) + members, foot, head, length, upright, decks, deck, bottom, reach)


def _reaches_m(plating: Plating, shaft_m: Floats, deck_m: Floats) -> Floats:
    reach = np.empty((len(deck_m), 2, 2))
    others_m = np.concatenate([deck_m, deck_m * MIRROR]) if plating.half else deck_m
    for axis in (0, 1):
        way = np.eye(3)[axis]
        box = np.where(way, FARTHEST_M, _IN_LINE_M)
        pillar, other = overlapping(deck_m - box, deck_m + box, others_m, others_m)
        for side, sign in enumerate((-1, 1)):
            # Just under the deck a topside tank is met, and lower down a bulkhead that the deck falls to.
            walls = [
                plating.first_hits(start, sign * way, plating.is_wall)[0]
                for start in (deck_m - 0.4 * UP, shaft_m)
            ]
            nearest = np.where(np.isfinite(walls[0]), walls[0], walls[1])
            apart = sign * (others_m[other, axis] - deck_m[pillar, axis])
            np.minimum.at(nearest, pillar, np.where(apart > _IN_LINE_M, apart, np.inf))
            reach[:, axis, side] = np.where(np.isfinite(nearest), nearest, np.nan)
    return reach
