"""The checks of stiffeners, span by span."""

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.hull_checks import check_spans_in_hull
from freecad_rules.assessment.stiffeners.beams import Beams, beams_of, lacks_as_beam
from freecad_rules.assessment.stiffeners.bending import check_lateral_loads
from freecad_rules.assessment.stiffeners.buckling import check_buckling
from freecad_rules.assessment.stiffeners.limits import check_profiles, check_stiffness
from freecad_rules.assessment.survey import Survey
from freecad_rules.rules.buckling.stiffener import stiffener_buckling
from freecad_rules.rules.inputs import Floats, Ints
from freecad_rules.rules.slenderness import stiffener_stiffness
from freecad_rules.rules.stiffeners import stiffener_bending, stiffener_shear


def check_spans(survey: Survey, findings: Findings, rows: Ints, plate_required_mm: Floats) -> None:
    """Check these rows of the layout's spans. `plate_required_mm` runs over all of its panels."""
    check_profiles(survey, findings, rows, plate_required_mm)
    lacks, places = lacks_as_beam(survey, rows), survey.span_places(rows)
    for rule in (stiffener_bending, stiffener_shear, stiffener_stiffness):
        findings.not_checked(rule, places, lacks)
    plating = survey.layout.spans.panels[rows].max(axis=1)
    strained = np.append(survey.panel_is_longitudinal, False)[plating]
    findings.not_checked(stiffener_buckling, places, np.where(strained, lacks, ""))
    _check_beams(survey, findings, beams_of(survey, rows[lacks == ""]))


def _check_beams(survey: Survey, findings: Findings, beams: Beams) -> None:
    pressures = check_lateral_loads(survey, findings, beams)
    stable = check_buckling(survey, findings, beams, pressures)
    check_stiffness(survey, findings, beams, stable)
    check_spans_in_hull(
        survey, findings, beams.span[beams.longitudinal & survey.cutter.effective[beams.member]]
    )
