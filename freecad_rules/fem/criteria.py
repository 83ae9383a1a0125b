"""The limits that element stresses are judged by: a hull's, a CSR-T tanker's, or a hatch cover's."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.assessment.csr_t.scope import is_under_csr_t
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.rules import direct_strength, hatch_covers
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.csr_t import analysis as csr_t
from freecad_rules.rules.direct_strength import Allowable
from freecad_rules.rules.inputs import Floats, Ints

# Given the survey, the working, the kind of load, the panel rows (-1 on bars) and the von Mises stresses.
Permissible = Callable[[Survey, Working, str, Ints, Floats], Floats]
_BOTTOMS = ("keel", "bottom", "inner_bottom")


@dataclass(frozen=True)
class Criteria:
    yielding: Rule[Any]
    permissible_mpa: Permissible
    plate: Rule[Allowable]
    stiffener: Rule[Allowable]
    screens_openings: bool = False


def csr_t_combination(load: str) -> str:
    return "static" if load == "static" else "static_and_dynamic"


def _of_hull(survey: Survey, working: Working, load: str, panels: Ints, stress_mpa: Floats) -> Floats:
    factor = survey.material_factor(working)
    found = working.apply(
        direct_strength.hull_yield, von_mises_mpa=stress_mpa, material_factor=factor, load=load
    )
    return found.permissible_stress_mpa


def _of_cover(survey: Survey, working: Working, load: str, panels: Ints, stress_mpa: Floats) -> Floats:
    yield_mpa = survey.scantlings.yield_mpa[working.members]
    found = working.apply(hatch_covers.cover_yield, von_mises_mpa=stress_mpa, yield_mpa=yield_mpa, load=load)
    return found.permissible_stress_mpa


def _of_tanker(survey: Survey, working: Working, load: str, panels: Ints, stress_mpa: Floats) -> Floats:
    """The model does not say which corrugations stand on a stool, nor where stress concentrates."""
    layout, yield_mpa = survey.layout.panels, survey.scantlings.yield_mpa[working.members]
    corrugated, tight = (
        survey.scantlings.kind[working.members] == "corrugation",
        (panels >= 0) & layout.tight[panels],
    )
    across = (layout.role[panels] == "bulkhead") & (corrugated | (np.abs(layout.normal[panels, 0]) > 0.5))
    strictest = tight & (across | np.isin(layout.role[panels], _BOTTOMS))
    found = working.apply(
        csr_t.fe_yield,
        stress_mpa=stress_mpa,
        yield_mpa=yield_mpa,
        structure=np.select([strictest, tight], ["bottom_or_transverse_bulkhead", "tight"], "non_tight"),
        combination=csr_t_combination(load),
        corrugation_without_stool=corrugated,
    )
    counted_mpa = np.divide(stress_mpa, found.utilisation, out=yield_mpa.copy(), where=found.utilisation > 0)
    return found.allowable_utilisation * counted_mpa


_HULL_BUCKLING = direct_strength.hull_plate_buckling, direct_strength.hull_stiffener_buckling
HULL = Criteria(direct_strength.hull_yield, _of_hull, *_HULL_BUCKLING)
CSR_T = Criteria(csr_t.fe_yield, _of_tanker, *_HULL_BUCKLING, screens_openings=True)
COVER = Criteria(
    hatch_covers.cover_yield,
    _of_cover,
    hatch_covers.cover_plate_buckling,
    hatch_covers.cover_stiffener_buckling,
)


def hull_criteria(survey: Survey) -> Criteria:
    return CSR_T if is_under_csr_t(survey.structure.ship) else HULL
