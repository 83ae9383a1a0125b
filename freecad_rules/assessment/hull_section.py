"""The hull section at one x, with the corrosion additions that the check would use."""

from dataclasses import replace
from functools import lru_cache

from freecad_rules.assessment.check import survey_of
from freecad_rules.assessment.survey import Survey, with_ultimate
from freecad_rules.assessment.ultimate import ultimate_moments
from freecad_rules.geometry.idealise import Idealiser
from freecad_rules.messages import InputError
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Structure


@lru_cache(maxsize=1)
def _survey(structure: Structure) -> Survey:
    """Kept, since a user steps through many sections of one structure."""
    return survey_of(structure, Idealiser())


def section_at(structure: Structure, x_m: float) -> HullSection:
    survey = _survey(structure)
    section, yield_mpa = survey.cutter.cut(x_m, survey.corrosion_mm), survey.scantlings.yield_mpa
    try:
        moments = ultimate_moments(structure, survey.layout, section, yield_mpa, survey.corrosion_mm)
    except InputError as lack:
        return replace(section, notes=tuple(dict.fromkeys([*section.notes, str(lack)])))
    return with_ultimate(section, moments)
