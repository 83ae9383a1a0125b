"""Struts between bottom and inner bottom longitudinals."""

import numpy as np

from freecad_rules.assessment.stiffeners.beams import beams_of, lacks_as_beam, plated
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.arrays import overlapping
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.model.primary import Pillars
from freecad_rules.rules.inputs import Floats, Ints
from freecad_rules.rules.stiffeners import strut

_BESIDE_M = np.array([0.05, 0.2, 0.7])


def struts_of(survey: Survey, pillars: Pillars) -> tuple[Floats, Objects]:
    """Half the area of the span that each strut props, NaN for other pillars; and a note of its relief."""
    area, notes = np.full(len(pillars), np.nan), np.full(len(pillars), "", dtype=object)
    rows = np.flatnonzero(pillars.bottom >= 0)
    if not len(rows):
        return area, notes
    ends = np.array([_spans_at(survey, end[rows]) for end in (pillars.foot_m, pillars.head_m)])
    joined = (ends >= 0).all(axis=0)
    rows, ends, spans = rows[joined], ends[:, joined], survey.layout.spans
    area[rows] = (spans.length_m[ends] * spans.spacing_mm[ends]).max(axis=0) / 2000
    lower, upper = (plated(survey, beams_of(survey, end), spans.spacing_mm[end]).inertia_cm4 for end in ends)
    moments = strut(loaded_inertia_cm4=lower, other_inertia_cm4=upper).moment_factor
    notes[rows] = [
        say(
            "For information: beam theory leaves the bottom longitudinal {share} of its moment. We lack the "
            "rule's factor, and the longitudinal is checked without it.",
            share=f"{share:.0%}",
        )
        for share in moments.tolist()
    ]
    return area, notes


def _spans_at(survey: Survey, points_m: Floats) -> Ints:
    spans = survey.layout.spans
    low, high = np.minimum(spans.start_m, spans.end_m), np.maximum(spans.start_m, spans.end_m)
    point, span = overlapping(points_m - _BESIDE_M, points_m + _BESIDE_M, low, high)
    sound = lacks_as_beam(survey, span) == ""
    point, span = point[sound], span[sound]
    nearest_last = np.argsort(-np.abs(spans.middle_m[span, 2] - points_m[point, 2]))
    found = np.full(len(points_m), -1)
    found[point[nearest_last]] = span[nearest_last]
    return found
