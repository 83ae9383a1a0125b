"""The pieces that the 3D view colours: panels, then spans, then the members that have neither."""

import numpy as np

from freecad_rules.assessment.findings import WHOLE_MEMBER, Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.bodies import body
from freecad_rules.model.columns import Objects, objects
from freecad_rules.model.results import Patches


def patches_of(survey: Survey, findings: Findings) -> Patches:
    panels, members = survey.layout.panels, survey.structure.members
    divided = np.concatenate([panels.plate, survey.span_members])
    whole = np.setdiff1d(np.arange(len(members)), divided)
    bodies = [body(members[index]) for index in whole.tolist()]
    owners = np.concatenate([divided, whole])
    patches = np.concatenate([np.arange(len(divided)), np.full(len(whole), WHOLE_MEMBER)])
    return Patches(
        objects([member.id for member in members])[owners],
        *findings.patch_results(patches, owners),
        np.concatenate(
            [panels.triangles_m, _webs(survey), objects([b.vertices_m[b.triangles] for b in bodies])]
        ),
    )


def _webs(survey: Survey) -> Objects:
    """Each span as a strip as high as its stiffener."""
    spans = survey.layout.spans
    if not len(spans):
        return objects([])
    counts = np.fromiter(map(len, spans.path_m), np.int64, len(spans))
    feet = np.concatenate(spans.path_m.tolist())
    rise = spans.web_direction * survey.scantlings.height_mm[survey.span_members, None] / 1000
    tops = feet + np.repeat(rise, counts, axis=0)
    start = np.delete(np.arange(len(feet)), np.cumsum(counts) - 1)
    corners = [feet[start], feet[start + 1], tops[start + 1], feet[start], tops[start + 1], tops[start]]
    triangles = np.stack(corners, axis=1).reshape(-1, 3, 3)
    stops = np.cumsum(2 * (counts - 1)).tolist()
    return objects([triangles[first:last] for first, last in zip([0, *stops], stops, strict=False)])
