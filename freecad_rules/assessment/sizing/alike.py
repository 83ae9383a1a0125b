"""Which members keep one size: those of a run, and mirrored pairs."""

from collections import defaultdict
from collections.abc import Hashable, Mapping

import numpy as np

from freecad_rules.assessment.sizing.ladders import size_of
from freecad_rules.geometry.arrays import components
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Floats, Ints

_SAME_PLACE_M = 0.03
_CELL_M = 0.5


def boxes_of(structure: Structure) -> Floats:
    """(n, 2, 3): the lowest and highest corner of each member's surface or trace."""
    points = [m.surface.vertices_m if isinstance(m, Plate) else m.trace_m for m in structure.members]
    return np.array([(outline.min(axis=0), outline.max(axis=0)) for outline in points])


def alike(structure: Structure, boxes_m: Floats, runs: Mapping[str, Hashable] | None) -> list[Ints]:
    """Indexes into the members. Without `runs`, a run is the members of one size with ids like Name#n."""
    members = structure.members
    first_of: dict[Hashable, int] = {}
    pairs = [(index, first_of.setdefault(_run(member, runs), index)) for index, member in enumerate(members)]
    pairs += [
        (one, other)
        for one, other in _mirrored(members, boxes_m)
        if runs is None or (members[one].id in runs) == (members[other].id in runs)
    ]
    labels = components(len(members), *np.array(pairs).T)
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)


def _run(member: Member, runs: Mapping[str, Hashable] | None) -> Hashable:
    if runs is None:
        return member.id.partition("#")[0], member.kind, size_of(member)
    return member.id in runs, runs.get(member.id, member.id), isinstance(member, Plate)


def _mirrored(members: tuple[Member, ...], boxes_m: Floats) -> list[tuple[int, int]]:
    images_m = boxes_m.copy()
    images_m[:, :, 1] = -boxes_m[:, ::-1, 1]
    centres_m = boxes_m.mean(axis=1)
    starboard = defaultdict(list)
    for index in np.flatnonzero(centres_m[:, 1] < -_SAME_PLACE_M).tolist():
        x_m, y_m, z_m = centres_m[index].tolist()
        # Entered in every cell that a partner's centre may fall into.
        ends = [{(v - _SAME_PLACE_M) // _CELL_M, (v + _SAME_PLACE_M) // _CELL_M} for v in (x_m, -y_m, z_m)]
        for cell in ((x, y, z) for x in ends[0] for y in ends[1] for z in ends[2]):
            starboard[members[index].kind, cell].append(index)
    pairs = []
    for index in np.flatnonzero(centres_m[:, 1] > _SAME_PLACE_M).tolist():
        near = starboard.get((members[index].kind, tuple((centres_m[index] // _CELL_M).tolist())))
        if near:
            gaps_m = np.abs(images_m[near] - boxes_m[index]).max(axis=(1, 2))
            if gaps_m.min() < _SAME_PLACE_M:
                pairs.append((index, near[gaps_m.argmin()]))
    return pairs
