"""The hull section at one x, with the corrosion additions that the check would use."""

from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.idealise import idealise
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Structure


def section_at(structure: Structure, x_m: float) -> HullSection:
    survey = Survey(structure, idealise(structure))
    return survey.cutter.cut(x_m, survey.corrosion_mm)
