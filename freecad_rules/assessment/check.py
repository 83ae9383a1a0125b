"""The whole check: idealise the structure, run every clause that applies, and gather the results."""

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.hull_curves import hull_curves
from freecad_rules.assessment.notes import assumptions_of, warnings_of
from freecad_rules.assessment.patches import patches_of
from freecad_rules.assessment.plates import check_panels
from freecad_rules.assessment.stiffeners import check_spans
from freecad_rules.assessment.stiffeners.limits import check_face_plates
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.whole_ship import check_whole_ship
from freecad_rules.geometry.idealise import idealise
from freecad_rules.messages import InputError, say
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.minimum_thickness import stiffener_minimum


def check(structure: Structure, progress: Progress = no_progress) -> Results:
    if not structure.members:
        raise InputError(say("The model has no plates or stiffeners to check. Add or import some."))
    survey = Survey(structure, idealise(structure, progress))
    findings = survey.new_findings()
    progress(say("Checking plates"), 0.0)
    plate_required_mm = check_panels(survey, findings, np.arange(len(survey.layout.panels)))
    progress(say("Checking stiffeners"), 0.5)
    check_spans(survey, findings, np.arange(len(survey.layout.spans)), plate_required_mm)
    check_face_plates(survey, findings, np.flatnonzero(survey.scantlings.kind == "face_plate"))
    check_whole_ship(survey, findings)
    _note_untouched(survey, findings)
    curves = hull_curves(survey)
    return Results(
        structure,
        findings.rows(),
        patches_of(survey, findings),
        sections=survey.sections(),
        curves=curves,
        assumptions=assumptions_of(survey),
        warnings=warnings_of(survey),
    )


def _note_untouched(survey: Survey, findings: Findings) -> None:
    untouched = np.flatnonzero(~findings.has_rows()[:-1])
    reason = say("No clause could be applied to it. Check its shape and its place in the model.")
    findings.not_checked(stiffener_minimum, survey.member_places(untouched), reason)
