"""Small analyses for the tests."""

from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.calculix import Supports
from freecad_rules.fem.cells import Fineness
from freecad_rules.fem.mesh import build_mesh
from freecad_rules.fem.solver import find_solver
from freecad_rules.geometry.idealise import idealise
from freecad_rules.messages import InputError
from freecad_rules.model.profiles import Profile
from tests.geometry.builders import BOX_SHIP, DOWN, bar, rectangle, structure


def has_solver():
    try:
        return bool(find_solver())
    except InputError:
        return False


needs_solver = pytest.mark.skipif(not has_solver(), reason="CalculiX (ccx) is not installed")


def meshed(structure, size_m, **options):
    """The survey, and the mesh on the thickness as built."""
    survey = Survey(structure, idealise(structure))
    return survey, build_mesh(survey, np.zeros(len(structure.members)), Fineness(size_m, **options))


def resting_on(mesh, nodes):
    """Held vertically at these nodes, and just enough at the first and the last of them not to slide."""
    nodes = np.flatnonzero(nodes)
    fixed = np.zeros((len(mesh.nodes_m), 3), bool)
    fixed[nodes, 2] = True
    order = np.lexsort(mesh.nodes_m[nodes, :2].round(3).T[::-1])
    fixed[nodes[order[0]], :2] = fixed[nodes[order[-1]], 1] = True
    return Supports(fixed)


def at(mesh, axis, *places_m):
    return (np.abs(mesh.nodes_m[:, axis, None] - places_m) < 0.02).any(axis=1)


def rows_of(results, rule):
    return [row for row in results.rows if row.rule == rule]


def worst(results, rule, member=None):
    return max(row.utilisation for row in rows_of(results, rule) if member in (None, row.member))


def changed(model, member, **values):
    def swap(members):
        return tuple(replace(each, **values) if each.id == member else each for each in members)

    return replace(model, plates=swap(model.plates), bars=swap(model.bars))


def small_cover(*extra, bearing="bearing", **ship):
    """3 × 4 m, with one girder athwartships and four angles, on bearings at its two sides."""
    part, angle = {"hatch_cover": "part"}, Profile("angle", 125.0, 8.0, 75.0, 8.0)
    return structure(
        rectangle("top", (60, -2, 10), (63, 2, 10), 12.0, **part),
        *(rectangle(f"girder {x}", (x, -2, 9.55), (x, 2, 10), 14.0, **part) for x in (60, 61.5, 63)),
        *(rectangle(f"side {y}", (60, y, 9.55), (63, y, 10), 12.0, hatch_cover=bearing) for y in (-2, 2)),
        *(bar(f"angle {y}", (60, y, 10), (63, y, 10), DOWN, angle, **part) for y in (-1.2, -0.4, 0.4, 1.2)),
        *extra,
        ship=replace(BOX_SHIP, **ship),
    )


def without_holes(model):
    def solid(plate):
        corners = plate.surface.vertices_m
        return rectangle(plate.id, corners.min(axis=0), corners.max(axis=0), plate.thickness_mm)

    return replace(model, plates=tuple(map(solid, model.plates)))
