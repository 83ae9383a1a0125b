"""Faces that take pressure, and the load cases that put it there."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from freecad_rules.assessment.findings import Text
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working, repeated
from freecad_rules.messages import say
from freecad_rules.model.columns import Columns, Objects
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words

MAXIMUM_LOAD = "maximum_load"
SEA_CONDITIONS = ("HF", "RP")
# The acceleration cases of tanks and holds, with the condition whose hull girder stress joins each.
ACCELERATION_CASES = {"HF": "HF", "BR": "RP", "BP": "RP"}
# A face looks up when its normal is within 45° of the vertical.
UPWARDS = 0.7


@dataclass(frozen=True, eq=False)
class Faces(Columns):
    """One row per load point and side of the plating."""

    element: Ints  # the caller's own row: a panel, a span or a girder
    member: Ints  # the member being checked
    position_m: Floats
    normal: Floats  # towards the side that the load comes from
    side: Ints
    beyond: Ints
    role: Words  # of the plating
    tight: Bools
    deck_load_kpa: Floats  # the user's values for the member or its plating; NaN if none
    pressure_kpa: Floats

    @classmethod
    def of(cls, survey: Survey, members: Ints, panels: Ints, positions_m: Floats) -> "Faces":
        """Both faces of the rows `panels` of the layout, which are or carry `members`."""
        layout, scantlings = survey.layout.panels, survey.scantlings
        front, back, plates = layout.front[panels], layout.back[panels], layout.plate[panels]
        deck_load, pressure = (
            np.where(np.isnan(values[members]), values[plates], values[members])
            for values in (scantlings.deck_load_kpa, scantlings.pressure_kpa)
        )
        fronts = cls(
            element=np.arange(len(panels)),
            member=members,
            position_m=positions_m,
            normal=layout.normal[panels],
            side=front,
            beyond=back,
            role=layout.role[panels],
            tight=layout.tight[panels],
            deck_load_kpa=deck_load,
            pressure_kpa=pressure,
        )
        return cls.joined([fronts, replace(fronts, normal=-fronts.normal, side=back, beyond=front)])


Pressure = Callable[[Survey, Faces, Working], Floats]


@dataclass(frozen=True, eq=False)
class LoadCase:
    """`lacks` says, for all faces or for each, what must be supplied before the pressure can be found."""

    name: str
    scenario: str  # as in rules.plating.SCENARIOS
    condition: str  # of the hull girder stress that acts with it: HF, RP, test or flooded
    acts: Bools
    pressure: Pressure
    lacks: Text = ""

    def on(self, survey: Survey, faces: Faces, acts: Bools) -> Iterator["Loading"]:
        rows = np.flatnonzero(acts)
        if not len(rows):
            return
        lacks = repeated(self.lacks, len(faces))
        known = lacks[rows] == ""
        for part in (rows[known], rows[~known]):
            if len(part):
                yield Loading(self, survey, faces.take(part), lacks[part])


@dataclass(frozen=True, eq=False)
class Loading:
    """A load case on the faces that it acts on. Either all of them lack something, or none does."""

    case: LoadCase
    survey: Survey
    faces: Faces
    lacks: Objects

    @property
    def is_known(self) -> bool:
        return not self.lacks[0]

    @cached_property
    def names(self) -> Objects:
        """The case, with the space that it comes from."""
        sides, side = np.unique(self.faces.side, return_inverse=True)
        name, labels = self.case.name, self.survey.sides.label
        named = [
            say("{case}: {space}", case=name, space=labels[s]) if s >= 0 else name for s in sides.tolist()
        ]
        return np.array(named, dtype=object)[side]

    def pressure(self, at_m: Floats | None = None) -> tuple[Floats, Working]:
        """In kN/m² at the load points, or at other points on the same faces; never negative."""
        faces = self.faces if at_m is None else replace(self.faces, position_m=at_m)
        working = self.survey.working(faces.member)
        return np.broadcast_to(self.case.pressure(self.survey, faces, working), len(faces)), working

    def pressures(self, points_m: Floats) -> tuple[Floats, Working]:
        """At several points, (k, n, 3), of each face. The working is that of the first."""
        count = len(self.faces)
        faces = self.faces.take(np.tile(np.arange(count), len(points_m)))
        pressure, working = replace(self, faces=faces).pressure(points_m.reshape(-1, 3))
        return pressure.reshape(-1, count), working.take(slice(count))


def per_space(survey: Survey, faces: Faces, wanting: Bools, reason: Callable[[str], str]) -> Text:
    """What the particulars lack, or else a reason that names the space, for each space in `wanting`."""
    labels = survey.sides.label
    reasons = [reason(label) if wants else "" for label, wants in zip(labels, wanting, strict=True)]
    return survey.particulars.lacks_for_loads or np.array(reasons, dtype=object)[faces.side]
