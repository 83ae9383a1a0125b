"""The hull section at one x, with the corrosion additions that the check would use."""

from dataclasses import replace

from freecad_rules.assessment.survey import Survey, with_ultimate
from freecad_rules.assessment.ultimate import ultimate_moments
from freecad_rules.geometry.idealise import idealise
from freecad_rules.messages import InputError
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Structure


def section_at(structure: Structure, x_m: float) -> HullSection:
    survey = Survey(structure, idealise(structure))
    section, yield_mpa = survey.cutter.cut(x_m, survey.corrosion_mm), survey.scantlings.yield_mpa
    try:
        moments = ultimate_moments(structure, survey.layout, section, yield_mpa, survey.corrosion_mm)
    except InputError as lack:
        return replace(section, notes=tuple(dict.fromkeys([*section.notes, str(lack)])))
    return with_ultimate(section, moments)
