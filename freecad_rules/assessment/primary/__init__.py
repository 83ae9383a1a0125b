"""The checks of girders, side frames, corrugated bulkheads, pillars and the double hull."""

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.primary.corrugations import check_corrugations
from freecad_rules.assessment.primary.double_hull import check_double_hull
from freecad_rules.assessment.primary.girders import check_girders
from freecad_rules.assessment.primary.side_frames import check_side_frames, side_frames
from freecad_rules.assessment.primary.troughs import check_troughs
from freecad_rules.assessment.survey import Survey
from freecad_rules.model.primary import Primary


def check_primary_members(survey: Survey, findings: Findings, primary: Primary) -> None:
    frames, spans = side_frames(survey), survey.layout.spans
    frames_x_m = np.append(spans.start_m[frames, 0], spans.end_m[frames, 0])
    decks = check_girders(survey, findings, primary, frames_x_m)
    check_side_frames(survey, findings, frames, primary.girders, decks)
    check_double_hull(survey, findings, primary.closed_webs)
    check_troughs(survey, findings)
    check_corrugations(survey, findings, primary.corrugations)
