"""Small analyses for the tests."""

import shutil

import numpy as np
import pytest

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.calculix import Supports
from freecad_rules.fem.cells import Fineness
from freecad_rules.fem.mesh import build_mesh
from freecad_rules.geometry.idealise import idealise

needs_solver = pytest.mark.skipif(shutil.which("ccx") is None, reason="CalculiX (ccx) is not installed")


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
