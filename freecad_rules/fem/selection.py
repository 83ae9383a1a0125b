"""What the names in a user's selection stand for."""

from collections.abc import Iterable
from dataclasses import dataclass
from fnmatch import fnmatchcase

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Plate
from freecad_rules.model.structure import Structure
from freecad_rules.rules.catalogue import nearest
from freecad_rules.rules.inputs import Floats, Ints


@dataclass(frozen=True)
class Selection:
    """By their ids."""

    members: frozenset[str]
    spaces: frozenset[str]

    def members_of(self, survey: Survey) -> Ints:
        return np.flatnonzero([member.id in self.members for member in survey.structure.members])

    def spaces_of(self, survey: Survey) -> Ints:
        return np.flatnonzero([each.space.id in self.spaces for each in survey.layout.spaces])


def selection_of(structure: Structure, names: Iterable[str]) -> Selection:
    """A name is a space's or a member's id or label, or else a group; * in it stands for any text."""
    known: dict[str, tuple[list[str], list[str]]] = {}
    for member in structure.members:
        for name in (member.id, member.label, member.group):
            known.setdefault(name, ([], []))[0].append(member.id)
    for space in structure.spaces:
        known[space.id] = known[space.label] = [], [space.id]
    known.pop("", None)
    found = []
    for name in names:
        matches = [name] if name in known else [each for each in known if fnmatchcase(each, name)]
        if not matches:
            raise InputError(
                say("There is no member, group or space '{name}'.", name=name) + nearest(name, list(known))
            )
        found += [known[each] for each in matches]
    return Selection(*(frozenset(id for each in found for id in each[side]) for side in (0, 1)))


def member_bounds_m(survey: Survey) -> tuple[Floats, Floats]:
    points = [m.surface.vertices_m if isinstance(m, Plate) else m.trace_m for m in survey.structure.members]
    return np.array([each.min(axis=0) for each in points]), np.array([each.max(axis=0) for each in points])
