"""Plating that does not meet its neighbours, and so would pass for want of a load."""

from collections.abc import Iterator

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.layout import Edge
from freecad_rules.rules.inputs import Ints
from freecad_rules.rules.plating import plate_bending

# Plating without holes that closes this much of a space's cross-section was meant to bound it.
_CLOSED_SHARE = 0.85
_PLANE_M = 0.1


def note_floating_plates(survey: Survey, findings: Findings, rows: Ints) -> None:
    """Those of these panels that no edge holds. A bracket's stiffeners lie in its plane, and do not show."""
    panels = survey.layout.panels
    is_free = (panels.edge[rows] == Edge.FREE).all(axis=1)
    floating = rows[is_free & (survey.scantlings.kind[panels.plate[rows]] == "plate")]
    plates = survey.structure.plates
    floating = floating[np.array([plates[i].settings.span_m is None for i in panels.plate[floating]], bool)]
    reason = say("Nothing supports it. Join it to the structure, or set its span and spacing.")
    findings.not_checked(plate_bending, survey.panel_places(floating), reason)


def leaks(survey: Survey) -> Iterator[str]:
    """A warning for each deck or bulkhead that a space, filled from its point, has flowed round."""
    panels = survey.layout.panels
    inside = np.flatnonzero((panels.front == panels.back) & (panels.front >= 0) & ~panels.tight)
    inside = inside[np.abs(panels.normal[inside]).max(axis=1) > 0.99]
    axis = np.abs(panels.normal[inside]).argmax(axis=1)
    level = np.round(panels.centre_m[inside, axis] / _PLANE_M).astype(int)
    planes, first, plane = np.unique(
        np.column_stack([panels.front[inside], axis, level]), axis=0, return_index=True, return_inverse=True
    )
    areas_m2 = np.bincount(plane.ravel(), panels.area_m2[inside])
    holes_mm = np.bincount(plane.ravel(), panels.opening_long_mm[inside])
    for index in np.flatnonzero(holes_mm == 0):
        filled = survey.layout.spaces[planes[index, 0]]
        across_m2 = np.delete(filled.high_m - filled.low_m, planes[index, 1]).prod()
        if filled.space.boundary is None and areas_m2[index] > _CLOSED_SHARE * across_m2:
            yield say(
                "The space {name} lies on both faces of {label}, which therefore takes no pressure. "
                "If that plating is tight, close the gap round it.",
                name=filled.space.label,
                label=survey.structure.plates[panels.plate[inside[first[index]]]].label,
            )
