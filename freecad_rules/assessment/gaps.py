"""Plating that does not meet its neighbours, and so would pass for want of a load."""

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.layout import Edge
from freecad_rules.rules.inputs import Ints
from freecad_rules.rules.plating import plate_bending


def note_floating_plates(survey: Survey, findings: Findings, rows: Ints) -> None:
    """Those of these panels that no edge holds. A bracket's stiffeners lie in its plane, and do not show."""
    panels = survey.layout.panels
    is_free = np.isin(panels.edge[rows], (Edge.FREE, Edge.CUT)).all(axis=1)
    floating = rows[is_free & (survey.scantlings.kind[panels.plate[rows]] == "plate")]
    plates = survey.structure.plates
    floating = floating[np.array([plates[i].settings.span_m is None for i in panels.plate[floating]], bool)]
    reason = say("Nothing supports it. Join it to the structure, or set its span and spacing.")
    findings.not_checked(plate_bending, survey.panel_places(floating), reason)
