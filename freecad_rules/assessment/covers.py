"""Hatch covers are no part of the hull. Only a finite element analysis judges them."""

from collections.abc import Callable
from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.patches import patches_of
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.arrays import overlapping
from freecad_rules.geometry.idealise import idealise
from freecad_rules.geometry.recognition.plausibility import model_warnings
from freecad_rules.messages import say
from freecad_rules.model.layout import Panels
from freecad_rules.model.members import LEAST_NET_MM, Settings
from freecad_rules.model.results import Patches, Results, Rows
from freecad_rules.model.structure import Structure
from freecad_rules.rules import hatch_covers
from freecad_rules.rules.inputs import Bools, Ints

Notes = tuple[tuple[str, ...], tuple[str, ...]]  # assumptions and warnings
_LEVEL = 0.7
_DOUBLE_SKIN_SHARE = 0.8
_SHIPS = {
    "container_ship": "container_or_car",
    "car_carrier": "container_or_car",
    "bulk_carrier": "bulk",
    "ore_carrier": "bulk",
}
# None stands for the structure itself, which as a value would keep its own key alive.
_hulls: WeakKeyDictionary[Structure, Structure | None] = WeakKeyDictionary()


class CoverSurvey(Survey):
    """Of covers alone. Level plating is a deck or a bottom, and all the rest is girder."""

    def __init__(self, structure: Structure) -> None:
        layout = idealise(structure)
        panels = layout.panels
        level = np.abs(panels.normal[:, 2]) > _LEVEL
        self.is_top = level & ~_is_covered(panels, level)
        roles = np.select([self.is_top, level], ["deck", "bottom"], "girder")
        super().__init__(structure, replace(layout, panels=replace(panels, role=roles, tight=level)))
        behind, before = (_has_top_beside(panels, self.is_top, side) for side in (-1, 1))
        self.is_skirt = ~level & ~(behind & before)
        self.outwards = panels.normal * np.where(before, -1, 1)[:, None]  # of a skirt
        # A cover may be broader than long, and may be drawn anywhere; only its scale can be doubted.
        self.doubts = (
            model_warnings(structure)[:1] if not 0.5 < np.ptp(panels.high_m, axis=0).max() < 600 else ()
        )
        self._corrode(level)

    def _corrode(self, level: Bools) -> None:
        panels, members = self.layout.panels, np.arange(len(self.structure.members))
        double = (
            panels.area_m2[level & ~self.is_top].sum()
            > _DOUBLE_SKIN_SHARE * panels.area_m2[self.is_top].sum()
        )
        outer = np.isin(members, panels.plate[level | self.is_skirt])
        self._corrosion = self.working(members)
        self.corrosion_mm = self._corrosion.load(
            hatch_covers.cover_corrosion,
            "addition_mm",
            ship=_SHIPS.get(self.structure.ship.type or "bulk_carrier", "other"),
            part=np.select(
                [np.full(len(members), not double), outer], ["single_skin", "double_skin"], "inside"
            ),
        ).addition_mm
        self.net_mm = np.maximum(self.scantlings.thickness_mm - self.corrosion_mm, LEAST_NET_MM)


def _is_covered(panels: Panels, level: Bools) -> Bools:
    centres = panels.centre_m
    row, other = overlapping(centres[:, :2], centres[:, :2], panels.low_m[:, :2], panels.high_m[:, :2])
    above = level[other] & (panels.low_m[other, 2] > centres[row, 2] + 0.05)
    return np.isin(np.arange(len(panels)), row[above])


def _has_top_beside(panels: Panels, is_top: Bools, side: int) -> Bools:
    probes = (panels.centre_m + 0.2 * side * panels.normal)[:, :2]
    row, _ = overlapping(probes - 0.02, probes + 0.02, panels.low_m[is_top, :2], panels.high_m[is_top, :2])
    return np.isin(np.arange(len(panels)), row)


def hull_of(structure: Structure) -> Structure:
    """The same object where there is no cover."""
    if structure not in _hulls:
        hull = None
        if any(member.settings.hatch_cover for member in structure.members):
            hull = _those(structure, lambda settings: not settings.hatch_cover)
            _hulls[hull] = None
        _hulls[structure] = hull
    return _hulls[structure] or structure


def _those(structure: Structure, wanted: Callable[[Settings], bool]) -> Structure:
    return replace(
        structure,
        plates=tuple(plate for plate in structure.plates if wanted(plate.settings)),
        bars=tuple(bar for bar in structure.bars if wanted(bar.settings)),
    )


def leave_to_analysis(survey: CoverSurvey, findings: Findings, members: Ints) -> None:
    reason = say("A hatch cover is judged by finite elements. Run Direct Strength, or check with --fem.")
    findings.not_checked(hatch_covers.cover_yield, survey.member_places(members), reason)


def _without_analysis(survey: CoverSurvey, findings: Findings) -> Notes:
    leave_to_analysis(survey, findings, np.arange(len(survey.structure.members)))
    return (), ()


def cover_survey(structure: Structure) -> CoverSurvey:
    return CoverSurvey(replace(_those(structure, lambda settings: bool(settings.hatch_cover)), spaces=()))


def with_covers(
    structure: Structure,
    check_hull: Callable[[Structure], Results],
    check_covers: Callable[[CoverSurvey, Findings], Notes] = _without_analysis,
) -> Results:
    """The results of the hull, then those of the covers."""
    hull = hull_of(structure)
    if hull is structure:
        return check_hull(structure)
    survey = cover_survey(structure)
    findings = survey.new_findings()
    left_out = [say("{label} is not checked: {reason}", **vars(item)) for item in structure.unrecognised]
    if left_out and not hull.members and not structure.ship.left_out_confirmed:
        findings.not_checked(hatch_covers.cover_yield, survey.ship_place(), left_out[0])
    assumptions, warnings = check_covers(survey, findings)
    rows, patches = findings.rows(), patches_of(survey, findings)
    if not hull.members:
        warnings = (*survey.doubts, *structure.warnings, *left_out, *warnings)
        return Results(structure, rows, patches, assumptions=assumptions, warnings=warnings)
    results = check_hull(hull)
    return replace(
        results,
        structure=structure,
        rows=Rows.joined([results.rows, rows]),
        patches=Patches.joined([results.patches, patches]),
        assumptions=(*results.assumptions, *assumptions),
        warnings=tuple(dict.fromkeys([*results.warnings, *warnings])),
    )
