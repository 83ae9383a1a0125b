"""The whole check: idealise the structure, run every clause that applies, and gather the results."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.changes import affected, with_their_runs
from freecad_rules.assessment.covers import hull_of, with_covers
from freecad_rules.assessment.csr_t import check_csr_t
from freecad_rules.assessment.csr_t.scope import csr_t_notes
from freecad_rules.assessment.dependents import dependents
from freecad_rules.assessment.fatigue import check_fatigue
from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.hull_curves import hull_curves
from freecad_rules.assessment.merging import Owned, kept_places
from freecad_rules.assessment.notes import assumptions_of, warnings_of
from freecad_rules.assessment.outfit import check_outfit, outfit_notes
from freecad_rules.assessment.patches import patches_of
from freecad_rules.assessment.plates import check_panels
from freecad_rules.assessment.primary import check_primary_members
from freecad_rules.assessment.stiffeners import check_spans
from freecad_rules.assessment.stiffeners.limits import check_face_plates
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.whole_ship import check_whole_ship
from freecad_rules.geometry.idealise import Idealiser
from freecad_rules.geometry.primary import PrimaryFinder, find_primary
from freecad_rules.geometry.recognition.plausibility import model_warnings
from freecad_rules.messages import InputError, say
from freecad_rules.model.primary import Primary
from freecad_rules.model.results import Patches, Results, Rows
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.inputs import Bools
from freecad_rules.rules.minimum_thickness import stiffener_minimum

Check = Callable[[Survey, Findings], None]


def check(structure: Structure, progress: Progress = no_progress, further: Check | None = None) -> Results:
    """`further` adds findings of its own after the clauses', as a finite element analysis does."""
    return with_covers(structure, lambda hull: _check_hull(hull, progress, further))


def _check_hull(structure: Structure, progress: Progress, further: Check | None) -> Results:
    survey = survey_of(structure, Idealiser(), progress)
    findings = _findings(survey, find_primary(survey.structure, survey.layout), progress)
    if further:
        further(survey, findings)
    return _results(survey, findings.rows(), patches_of(survey, findings))


@dataclass(frozen=True, eq=False)
class _Checked:
    survey: Survey
    primary: Primary
    rows: Owned[Rows]
    patches: Owned[Patches]

    def outdated_in(self, survey: Survey, primary: Primary) -> Bools:
        exact = dependents(self.survey, survey, primary) if primary is self.primary else None
        return affected(self.survey, survey) if exact is None else exact


class Checker:
    """Checks one ship again and again, each time only what has been affected. Results equal `check`'s."""

    def __init__(self) -> None:
        self._idealiser = Idealiser()
        self._finder = PrimaryFinder()
        self._survey: Survey | None = None
        self._last: _Checked | None = None
        self.rechecked: frozenset[str] = frozenset()  # the members that the last call checked

    def survey(self, structure: Structure, progress: Progress = no_progress) -> Survey:
        self._survey = survey_of(structure, self._idealiser, progress, self._survey)
        return self._survey

    def check(self, structure: Structure, progress: Progress = no_progress) -> Results:
        return with_covers(structure, lambda hull: self._check_hull(hull, progress))

    def _check_hull(self, structure: Structure, progress: Progress) -> Results:
        survey, last = self.survey(structure, progress), self._last
        primary = self._finder.find(survey.structure, survey.layout)
        if last:
            survey.focus = last.outdated_in(survey, primary)
        findings = _findings(survey, primary, progress)
        index_of = survey.kept(_index_of)
        rows, patches = Owned.of(findings.rows(), index_of), Owned.of(patches_of(survey, findings), index_of)
        if last and not survey.focus.all():
            # The whole ship and the outfit are checked each time.
            is_fresh = np.append(survey.focus, np.ones(len(survey.ids) - len(survey.focus), dtype=bool))
            kept_at = kept_places(last.survey.ids, survey.ids, index_of, is_fresh)
            rows = last.rows.renewed(rows, kept_at, is_fresh)
            patches = last.patches.renewed(patches, kept_at, is_fresh)
        results = _results(survey, rows.table, patches.table)
        self._last = _Checked(survey, primary, rows, patches)
        self.rechecked = frozenset(survey.ids[np.flatnonzero(survey.focus)].tolist())
        return results


def _index_of(survey: Survey) -> dict[str, int]:
    return {id: index for index, id in enumerate(survey.ids.tolist())}


def survey_of(
    structure: Structure,
    idealiser: Idealiser,
    progress: Progress = no_progress,
    earlier: Survey | None = None,
) -> Survey:
    if not structure.members:
        refusal = say("The model has no plates or stiffeners to check. Add or import some.")
        raise InputError(_with_likely_cause(refusal, structure))
    hull = hull_of(structure)
    if not hull.members:
        raise InputError(say("The model has only hatch covers, and this needs a hull."))
    try:
        layout = idealiser.idealise(hull, progress)
    except InputError as error:
        raise InputError(_with_likely_cause(str(error), structure)) from error
    return Survey(hull, layout, earlier)


def _with_likely_cause(refusal: str, structure: Structure) -> str:
    """A solid that was not recognised leaves a hole, and a model at the wrong scale holds no point."""
    left_out = [
        say("{label} is not checked: {reason}", label=item.label, reason=item.reason)
        for item in structure.unrecognised[:1]
    ]
    return " ".join([refusal, *model_warnings(structure), *left_out])


def _findings(survey: Survey, primary: Primary, progress: Progress) -> Findings:
    findings = survey.new_findings()
    _check_plates_and_stiffeners(survey, findings, progress)
    check_face_plates(
        survey, findings, np.flatnonzero((survey.scantlings.kind == "face_plate") & survey.focus)
    )
    check_primary_members(survey, findings, primary)
    check_whole_ship(survey, findings)
    untouched = np.flatnonzero(~findings.has_rows()[: len(survey.focus)] & survey.focus)
    reason = say("No clause could be applied to it. Check its shape and its place in the model.")
    findings.not_checked(stiffener_minimum, survey.member_places(untouched), reason)
    check_outfit(survey, findings)
    check_csr_t(survey, findings)
    check_fatigue(survey, findings)
    return findings


def _check_plates_and_stiffeners(survey: Survey, findings: Findings, progress: Progress) -> None:
    """A stiffener's result needs those of its group and of the panels beside it."""
    layout, spans = survey.layout, survey.focus[survey.span_members]
    if not spans.all():
        spans = with_their_runs(survey, spans)
    panels = survey.focus[layout.panels.plate]
    beside = layout.spans.panels[spans]
    panels[beside[beside >= 0]] = True
    progress(say("Checking plates"), 0.0)
    plate_required_mm = np.zeros(len(panels))
    plate_required_mm[panels] = check_panels(survey, findings, np.flatnonzero(panels))
    progress(say("Checking stiffeners"), 0.5)
    check_spans(survey, findings, np.flatnonzero(spans), plate_required_mm)


def _results(survey: Survey, rows: Rows, patches: Patches) -> Results:
    curves = hull_curves(survey)
    return Results(
        survey.structure,
        rows,
        patches,
        sections=survey.sections(),
        curves=curves,
        assumptions=(*assumptions_of(survey), *outfit_notes(survey.structure.ship)),
        warnings=(*csr_t_notes(survey.structure.ship), *warnings_of(survey)),
    )
