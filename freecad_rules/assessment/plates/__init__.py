"""The checks of plate panels."""

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.gaps import note_floating_plates
from freecad_rules.assessment.hull_checks import check_panels_in_hull
from freecad_rules.assessment.hull_stress import by_strain
from freecad_rules.assessment.plates.bending import check_bending
from freecad_rules.assessment.plates.buckling import check_buckling
from freecad_rules.assessment.plates.limits import check_minimum_thickness, check_slenderness
from freecad_rules.assessment.plates.sloshing import check_sloshing
from freecad_rules.assessment.survey import Survey
from freecad_rules.rules.inputs import Floats, Ints


def check_panels(survey: Survey, findings: Findings, rows: Ints) -> Floats:
    """Check these rows of the layout's panels. Gives the net thickness that pressure requires of each."""
    panels = survey.layout.panels
    required_mm, stable = np.zeros(len(rows)), np.zeros(len(rows), dtype=bool)
    plating = np.flatnonzero(survey.scantlings.kind[panels.plate[rows]] == "plate")
    chosen = rows[plating]
    stretch = panels.low_m[chosen, 0], panels.high_m[chosen, 0]
    for part, strain in by_strain(
        survey, panels.plate[chosen], survey.panel_is_longitudinal[chosen], *stretch
    ):
        required_mm[plating[part]] = check_bending(survey, findings, chosen[part], strain)
        check_sloshing(survey, findings, chosen[part], strain)
        if strain.longitudinal:
            stable[plating[part]] = check_buckling(survey, findings, chosen[part], strain)
            check_panels_in_hull(survey, findings, chosen[part], strain)
    note_floating_plates(survey, findings, rows)
    check_minimum_thickness(survey, findings, rows)
    check_slenderness(survey, findings, chosen, stable[plating])
    return required_mm
