"""The pieces that the 3D view colours: panels, then spans, then the members that have neither."""

import numpy as np

from freecad_rules.assessment.findings import WHOLE_MEMBER, Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.bodies import body
from freecad_rules.geometry.outfit_bodies import item_body
from freecad_rules.model.columns import Objects, objects
from freecad_rules.model.results import Patches
from freecad_rules.rules.inputs import Ints


def patches_of(survey: Survey, findings: Findings) -> Patches:
    """Of the members in focus, in their order, and then of the outfit."""
    panels, members = survey.layout.panels, survey.structure.members
    divided = np.concatenate([panels.plate, survey.span_members])
    rows = np.flatnonzero(survey.focus[divided])
    whole = np.setdiff1d(np.flatnonzero(survey.focus), divided)
    items = survey.structure.items
    bodies = [*(body(members[index]) for index in whole.tolist()), *map(item_body, items)]
    whole = np.concatenate([whole, len(members) + 1 + np.arange(len(items))])
    owners = np.concatenate([divided[rows], whole])
    triangles = [
        panels.triangles_m[rows[rows < len(panels)]],
        _webs(survey, rows[rows >= len(panels)] - len(panels)),
        objects([solid.vertices_m[solid.triangles] for solid in bodies]),
    ]
    return Patches(
        survey.ids[owners],
        *findings.patch_results(np.concatenate([rows, np.full(len(whole), WHOLE_MEMBER)]), owners),
        np.concatenate(triangles),
    ).take(np.argsort(owners, kind="stable"))


def _webs(survey: Survey, rows: Ints) -> Objects:
    """Each span as a strip as high as its stiffener."""
    spans = survey.layout.spans.take(rows)
    if not len(spans):
        return objects([])
    counts = np.fromiter(map(len, spans.path_m), np.int64, len(spans))
    feet = np.concatenate(spans.path_m.tolist())
    rise = spans.web_direction * survey.scantlings.height_mm[survey.span_members[rows], None] / 1000
    tops = feet + np.repeat(rise, counts, axis=0)
    start = np.delete(np.arange(len(feet)), np.cumsum(counts) - 1)
    corners = [feet[start], feet[start + 1], tops[start + 1], feet[start], tops[start + 1], tops[start]]
    triangles = np.stack(corners, axis=1).reshape(-1, 3, 3)
    stops = np.cumsum(2 * (counts - 1)).tolist()
    return objects([triangles[first:last] for first, last in zip([0, *stops], stops, strict=False)])
