"""The checks of Part CSR-T that the model allows."""

import numpy as np

from freecad_rules.assessment.csr_t.brackets import check_brackets, check_tripping_brackets
from freecad_rules.assessment.csr_t.corrosion import TankerSurvey
from freecad_rules.assessment.csr_t.hull import check_buckling_limits, check_ultimate_strength
from freecad_rules.assessment.csr_t.proportions import check_panels, check_profiles, check_stiffness
from freecad_rules.assessment.csr_t.renewal import check_renewal, gauged_members
from freecad_rules.assessment.csr_t.scope import is_under_csr_t
from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.stiffeners.beams import beams_of, lacks_as_beam
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.rules.csr_t import corrosion, proportions


def check_csr_t(survey: Survey, findings: Findings) -> None:
    if not is_under_csr_t(survey.structure.ship):
        reason = say(
            "We hold renewal limits for CSR-T only. If it applies, set rule_set in the ship's particulars."
        )
        findings.not_checked(corrosion.renewal, survey.member_places(survey.kept(gauged_members)), reason)
        return
    reason = say(
        "We hold neither the loads nor the local strength of CSR-T. "
        "Check those with the Society's own program."
    )
    findings.not_checked(corrosion.scope, survey.ship_place(), reason)
    tanker = TankerSurvey(survey)
    spans = np.flatnonzero(survey.focus[survey.span_members])
    lacks = lacks_as_beam(tanker, spans)
    findings.not_checked(proportions.stiffness, survey.span_places(spans), lacks)
    beams = beams_of(tanker, spans[lacks == ""])
    check_panels(tanker, findings)
    check_profiles(tanker, findings)
    check_stiffness(tanker, findings, beams)
    check_brackets(tanker, findings)
    check_tripping_brackets(tanker, findings)
    check_buckling_limits(tanker, findings, beams)
    check_ultimate_strength(tanker, findings)
    check_renewal(tanker, findings)
