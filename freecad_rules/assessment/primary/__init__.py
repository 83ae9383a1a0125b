"""The checks of girders, side frames, corrugated bulkheads, pillars and the double hull."""

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.primary.corrugations import check_corrugations
from freecad_rules.assessment.primary.double_hull import check_double_hull
from freecad_rules.assessment.primary.girders import check_girders
from freecad_rules.assessment.primary.pillars import check_pillars
from freecad_rules.assessment.primary.side_frames import check_side_frames
from freecad_rules.assessment.primary.troughs import check_troughs
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.primary import find_primary
from freecad_rules.model.primary import Primary


def check_primary_members(survey: Survey, findings: Findings, primary: Primary | None = None) -> None:
    """`primary` is what `find_primary` gave for the same shapes and layout, if the caller has kept it."""
    primary = primary or find_primary(survey.structure, survey.layout)
    pillar_loads = check_pillars(survey, findings, primary.pillars)
    decks = check_girders(survey, findings, primary, pillar_loads)
    check_side_frames(survey, findings, primary.girders, decks)
    check_double_hull(survey, findings, primary.closed_webs)
    check_troughs(survey, findings)
    check_corrugations(survey, findings, primary.corrugations)
