"""The members that a user's elements lie on."""

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.cells import Wall
from freecad_rules.fem.own_files import OwnCase
from freecad_rules.fem.stresses import Stresses
from freecad_rules.geometry.arrays import (
    area_vectors,
    bounds,
    cross,
    dot,
    least_of_each,
    norm,
    overlapping,
    unit,
)
from freecad_rules.rules.inputs import Ints

_REACH_M, _CURVED_REACH_M = 0.005, 0.05


def on_panels(survey: Survey, case: OwnCase) -> tuple[Stresses, Ints]:
    """The elements whose centres lie within a plate, and their rows in the case."""
    panels = survey.layout.panels
    row = np.repeat(np.arange(len(panels)), [len(triangles) for triangles in panels.triangles_m])
    corners = np.concatenate(panels.triangles_m.tolist())
    reach = survey.scantlings.thickness_mm[panels.plate[row]] / 1000
    reach += np.where(np.isfinite(panels.radius_m[row]), _CURVED_REACH_M, _REACH_M)
    low, high = bounds(corners)
    face, element = overlapping(low - reach[:, None], high + reach[:, None], case.centre_m, case.centre_m)
    normal = unit(area_vectors(corners))
    inwards = unit(cross(normal[:, None], corners[:, [1, 2, 0]] - corners))
    offsets = case.centre_m[element, None] - corners[face]
    outside = np.maximum(-dot(offsets, inwards[face]).min(axis=1), 0)
    distance = np.hypot(dot(offsets[:, 0], normal[face]), outside)
    near = np.flatnonzero(distance <= reach[face])
    near = near[least_of_each(element[near], distance[near])]
    face, element = face[near], element[near]
    stresses = Stresses(
        member=panels.plate[row[face]],
        panel=row[face],
        span=np.full(len(face), -1),
        wall=np.full(len(face), Wall.PLATING),
        centre_m=case.centre_m[element],
        normal=normal[face] * np.sign(dot(normal[face], panels.normal[row[face]]))[:, None],
        area_m2=case.area_m2[element],
        tensor_mpa=case.tensor_mpa[element],
        pressure_kpa=case.pressure_kpa[element],
    )
    return stresses, element


def on_bars(survey: Survey, case: OwnCase, rows: Ints) -> tuple[Stresses, Ints]:
    """Those of these elements that lie within the bounds of a bar's profile."""
    bars = survey.structure.bars
    bar = np.repeat(np.arange(len(bars)), [len(each.trace_m) - 1 for each in bars]).astype(np.int64)
    axes = [each.trace_m + each.web_direction * each.profile.height_mm / 2000 for each in bars]
    ends = np.concatenate([np.empty((0, 2, 3)), *(np.stack([axis[:-1], axis[1:]], axis=1) for axis in axes)])
    sizes = [
        (p.height_mm / 2, max(p.flange_width_mm, p.foot_width_mm)) for p in (each.profile for each in bars)
    ]
    reach = norm(np.reshape(sizes, (-1, 2)))[bar] / 1000 + _CURVED_REACH_M
    (low, high), centres = bounds(ends), case.centre_m[rows]
    line, element = overlapping(low - reach[:, None], high + reach[:, None], centres, centres)
    step, offset = ends[line, 1] - ends[line, 0], centres[element] - ends[line, 0]
    share = np.clip(dot(offset, step) / np.maximum(dot(step, step), 1e-18), 0, 1)
    distance = norm(offset - share[:, None] * step)
    near = np.flatnonzero(distance <= reach[line])
    near = near[least_of_each(element[near], distance[near])]
    rows, nowhere = rows[element[near]], np.full(len(near), -1)
    stresses = Stresses(
        member=len(survey.structure.plates) + bar[line[near]],
        panel=nowhere,
        span=nowhere,
        wall=np.full(len(rows), Wall.WEB),
        centre_m=case.centre_m[rows],
        normal=np.zeros((len(rows), 3)),
        area_m2=case.area_m2[rows],
        tensor_mpa=case.tensor_mpa[rows],
        pressure_kpa=case.pressure_kpa[rows],
    )
    return stresses, rows
