"""The stretches of plating between stiffeners, junctions, knuckles and free edges of a section."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.hull.network import JUNCTION_GAP_M, Network, lengths_m, welded_nodes
from freecad_rules.rules.inputs import Bools, Floats

# What ends a bay. Zero and above is a row of the section's longitudinals.
CORNER, FREE_EDGE = -1, -2
_KNUCKLE_RAD = np.radians(30)

End = tuple[int, int]  # a strip, and which of its ends


@dataclass(frozen=True)
class Bay:
    path: tuple[End, ...]  # each strip with the end at which the bay enters it
    supports: tuple[int, int]


@dataclass(frozen=True, eq=False)
class Bays:
    bays: list[Bay]
    in_junction: Bools  # per strip: a stub that belongs to no bay
    curvature_per_m: Floats  # per strip


def find_bays(net: Network, is_face_plate: Bools) -> Bays:
    node, length = welded_nodes(net), lengths_m(net.strips.ends_m)
    junction = node[net.strip_nodes]
    degree = np.bincount(junction.ravel(), minlength=len(node))[junction]
    overshoots = (degree.min(axis=1) == 1) & (degree.max(axis=1) > 2)
    is_stub = (length < 2 * JUNCTION_GAP_M) & ((junction[:, 0] == junction[:, 1]) | overshoots)
    meeting: dict[int, list[End]] = defaultdict(list)
    for row, nodes in zip(np.flatnonzero(~is_stub).tolist(), junction[~is_stub].tolist(), strict=True):
        for end, at in enumerate(nodes):
            meeting[at].append((row, end))

    direction = unit(net.strips.ends_m[:, 1] - net.strips.ends_m[:, 0]).tolist()
    bar_at = dict(zip(node[net.longitudinal_node].tolist(), range(len(is_face_plate)), strict=True))
    support: dict[End, int] = {}
    onward: dict[End, End] = {}
    curvature = np.zeros((len(length), 2))
    for at, ends in meeting.items():
        turn = _turn(direction, *ends) if len(ends) == 2 else np.pi
        if turn <= _KNUCKLE_RAD and at not in bar_at:
            onward[ends[0]], onward[ends[1]] = ends[1], ends[0]
            curvature[ends[0]] = curvature[ends[1]] = 2 * turn / (length[ends[0][0]] + length[ends[1][0]])
        elif at in bar_at and not is_face_plate[bar_at[at]] and (turn <= _KNUCKLE_RAD or len(ends) == 1):
            support.update(dict.fromkeys(ends, bar_at[at]))
        else:
            support.update(dict.fromkeys(ends, FREE_EDGE if len(ends) == 1 and at not in bar_at else CORNER))
    return Bays(list(_walk(support, onward)), is_stub, curvature.min(axis=1))


def _turn(direction: list[list[float]], one: End, other: End) -> float:
    (y, z), (other_y, other_z) = direction[one[0]], direction[other[0]]
    cosine = (y * other_y + z * other_z) * (1 if one[1] != other[1] else -1)
    return math.acos(min(1.0, max(-1.0, cosine)))


def _walk(support: dict[End, int], onward: dict[End, End]) -> Iterator[Bay]:
    """From every support to the next, and then once round any ring that has none."""
    seen: set[int] = set()
    for start in (*support, *onward):
        path, entry, leaving = [], start, start
        while entry[0] not in seen:
            seen.add(entry[0])
            path.append(entry)
            leaving = (entry[0], 1 - entry[1])
            entry = onward.get(leaving, entry)
        if path:
            yield Bay(tuple(path), (support.get(start, CORNER), support.get(leaving, CORNER)))
