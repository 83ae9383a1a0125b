"""Shell plating that the user has marked as lying at the stern frame."""

import numpy as np

from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.rules.rudder.stern import stern_shell


def check_stern_shell(survey: Survey, findings: Findings) -> None:
    panels = survey.layout.panels
    marks = np.array([plate.settings.stern_frame or "" for plate in survey.structure.plates])[panels.plate]
    rows = np.flatnonzero(marks != "")
    places, members, ship = survey.panel_places(rows), panels.plate[rows], survey.particulars
    if lacks := ship.lacks("rule_length_m") or (ship.too_short if ship.length_m < 90 else ""):
        findings.not_checked(stern_shell, places, lacks)
        return
    if not len(rows):
        return
    working = survey.net_working(members)
    least = working.apply(
        stern_shell,
        location=marks[rows],
        rule_length_m=ship.length_m,
        short_side_mm=panels.short_side_mm[rows],
    ).thickness_mm
    net = survey.net_mm[members]
    doubt = say(
        "It passes as built but not net, and our copy does not say which counts. "
        "Thicken it, or check the rule book."
    )
    offered = np.where(net >= least, net, survey.scantlings.thickness_mm[members])
    findings.record(
        stern_shell,
        places,
        working,
        required=least,
        offered=offered,
        unit="mm",
        unknown=first_reason((net < least, doubt)),
    )
