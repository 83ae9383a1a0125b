"""Gauged thicknesses of a ship in service."""

import numpy as np

from freecad_rules.assessment.csr_t.corrosion import TankerSurvey
from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.rules.csr_t.corrosion import renewal
from freecad_rules.rules.inputs import Floats, Ints


def _given(survey: Survey, name: str) -> Floats:
    return np.array([getattr(member.settings, name) for member in survey.structure.members], dtype=float)


def gauged_members(survey: Survey) -> Ints:
    return np.flatnonzero(~np.isnan(np.fmin(_given(survey, "gauged_mm"), _given(survey, "gauged_flange_mm"))))


def check_renewal(survey: TankerSurvey, findings: Findings) -> None:
    sizes, extra = survey.scantlings, np.nan_to_num(_given(survey, "owner_extra_mm"))
    for case, name, built in (
        (say("Plate or web"), "gauged_mm", sizes.thickness_mm),
        (say("Flange"), "gauged_flange_mm", sizes.flange_thickness_mm),
    ):
        gauged = _given(survey, name)
        members = np.flatnonzero(~np.isnan(gauged))
        possible = built[members] > extra[members] + survey.corrosion_mm[members]
        reason = say(
            "As built it has nothing beyond its corrosion addition where {name} was taken. Check the model.",
            name=name,
        )
        findings.not_checked(renewal, survey.member_places(members[~possible]), reason)
        members = members[possible]
        working = survey.net_working(members)
        least = working.apply(
            renewal,
            as_built_mm=built[members],
            gauged_mm=gauged[members],
            wastage_mm=survey.wastage_mm[members],
            owner_extra_mm=extra[members],
        ).renewal_thickness_mm
        working.warn(
            say("It was gauged thicker than it is modelled. Check the reading."),
            gauged[members] > built[members] + 1,
        )
        reason = say("It has wasted below its renewal thickness, and is due for renewal.")
        findings.record(
            renewal,
            survey.member_places(members),
            working,
            case=case,
            required=least,
            offered=gauged[members],
            unit="mm",
            reason=reason,
        )
