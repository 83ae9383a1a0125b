"""Where the model ends at a bulkhead, the stresses near it come from our end conditions."""

from dataclasses import replace

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.hold import bare_ends_m, middles_m
from freecad_rules.fem.hold_loads import MARGIN_M, Hold
from freecad_rules.fem.stresses import Case
from freecad_rules.fem.verdicts import places_of
from freecad_rules.messages import say
from freecad_rules.rules.hold_analysis import end_zone
from freecad_rules.rules.inputs import Bools, Floats


def clear_of_ends(survey: Survey, findings: Findings, hold: Hold, cases: list[Case]) -> list[Case]:
    """Without the panels and spans in an end zone, which are entered as `not_checked`.

    The double bottom stays: it is judged both clamped and free to turn there, and the truth lies between.
    """
    stresses, ends_m = cases[0].stresses, bare_ends_m(survey, hold)
    if not ends_m:
        return cases
    working = survey.working(np.array([len(survey.structure.members)]))
    zone_m = working.apply(end_zone, hold_length_m=np.array([hold.fore_m - hold.aft_m])).length_m[0]
    middle_m = middles_m(survey, stresses)
    distance_m = np.abs(middle_m[:, :1] - ends_m).min(axis=1)
    disturbed = (distance_m < zone_m) & ~(_is_double_bottom(survey, hold, middle_m) & (distance_m > MARGIN_M))
    reason = say(
        "The model ends at this bulkhead of '{space}', so its end conditions disturb the stresses within "
        "{length:.1f} m. Model half of the next hold.",
        space=hold.label,
        length=zone_m,
    )
    findings.not_checked(end_zone, places_of(survey, stresses.take(disturbed)), reason)
    return [replace(case, stresses=case.stresses.take(~disturbed)) for case in cases]


def _is_double_bottom(survey: Survey, hold: Hold, points_m: Floats) -> Bools:
    panels = survey.layout.panels
    inner = (panels.role == "inner_bottom") & hold.contains(panels.centre_m[:, 0])
    top_m = np.median(panels.centre_m[inner, 2]) if inner.any() else -np.inf
    return np.asarray(points_m[:, 2] < top_m + MARGIN_M)
