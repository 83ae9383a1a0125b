"""The mesh and the solver against plate and beam theory."""

from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.fem.solution import solve, stresses_of
from freecad_rules.fem.solver import find_solver
from freecad_rules.model.profiles import Profile
from tests.fem.analyses import at, meshed, needs_solver, resting_on
from tests.geometry.builders import DOWN, bar, rectangle, structure

pytestmark = needs_solver
E_MPA, G_MPA = 206_000, 206_000 / 2.6


def under_pressure(survey, mesh, supports, pressure_kpa):
    forces = mesh.pressure_forces_n(pressure_kpa)
    (solution,) = solve(survey, mesh, supports, [forces], find_solver())
    return solution, stresses_of(mesh, solution.displacements_mm, pressure_kpa)


@pytest.mark.parametrize(("length_m", "coefficient"), [(1.0, 0.00406), (2.0, 0.01013)])
def test_simply_supported_plate(length_m, coefficient):
    # Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, table 8.
    survey, mesh = meshed(structure(rectangle("plate", (0, 0, 0), (length_m, 1, 0), 10.0)), 1 / 16)
    supports = resting_on(mesh, at(mesh, 0, 0, length_m) | at(mesh, 1, 0, 1))

    solution, _ = under_pressure(survey, mesh, supports, np.full(len(mesh.cells), 10.0))

    rigidity = E_MPA * 10**3 / (12 * (1 - 0.3**2))
    assert -solution.displacements_mm[:, 2].min() == pytest.approx(coefficient * 0.01e12 / rigidity, rel=0.03)
    assert solution.reactions_n[:, 2].sum() == pytest.approx(10_000 * length_m, rel=0.001)


def test_stiffened_panel_under_pressure():
    tee, span_mm, load = Profile("tee", 250.0, 10.0, 100.0, 14.0), 6000, 0.03 * 600
    bars = [bar(f"tee {y}", (0, y, -0.006), (6, y, -0.006), DOWN, tee) for y in (0.3, 0.9, 1.5)]
    survey, mesh = meshed(structure(rectangle("plate", (0, 0, 0), (6, 1.8, 0), 12.0), *bars), 0.3)
    supports = resting_on(mesh, at(mesh, 0, 0, 6))

    solution, stresses = under_pressure(survey, mesh, supports, np.where(mesh.cells.panel >= 0, 30.0, 0))

    # Plating, web and flange: breadth, depth, and the depth of the middle below that of the plating.
    breadth, depth, middle = np.array([(600, 12, 0), (10, 236, 124), (100, 14, 249)], float).T
    axis = np.average(middle, weights=breadth * depth)
    inertia = (breadth * depth * (depth**2 / 12 + (middle - axis) ** 2)).sum()
    moment = load * span_mm**2 / 8
    deflection = 5 * moment * span_mm**2 / (48 * E_MPA * inertia) + moment / (G_MPA * 10 * 249)
    along_bars = solution.displacements_mm[at(mesh, 0, 3) & at(mesh, 1, 0.3, 0.9, 1.5), 2]
    assert -along_bars.mean() == pytest.approx(deflection, rel=0.03)
    midspan = np.abs(stresses.centre_m[:, 0] - 3) < 0.2
    flanges, plating = midspan & (stresses.area_m2 == 0), midspan & (stresses.panel >= 0)
    assert stresses.tensor_mpa[flanges, 0, 0].mean() == pytest.approx(
        moment * (249 - axis) / inertia, rel=0.03
    )
    assert stresses.tensor_mpa[plating, 0, 0].mean() == pytest.approx(-moment * axis / inertia, rel=0.03)
    assert solution.reactions_n[:, 2].sum() == pytest.approx(30_000 * 6 * 1.8, rel=0.001)


def box_girder(gap_m=0.0):
    """20 m long, 1.2 m broad and 1.5 m deep. Its webs and diaphragms stop `gap_m` short all round."""
    low, high = gap_m, 1.5 - gap_m
    return structure(
        *(rectangle(f"flange {z}", (0, 0, z), (20, 1.2, z), 15.0) for z in (0, 1.5)),
        *(rectangle(f"web {y}", (0, y, low), (20, y, high), 10.0) for y in (0, 1.2)),
        *(rectangle(f"diaphragm {x}", (x, low, low), (x, 1.2 - low, high), 10.0) for x in range(0, 21, 4)),
    )


@pytest.mark.parametrize("gap_m", [0.0, 0.02])
@pytest.mark.parametrize("triangles", [False, True])
def test_box_girder_in_bending(gap_m, triangles):
    survey, mesh = meshed(box_girder(gap_m), 0.4)
    if triangles:
        # Of the flanges only: in a web, triangles are too stiff.
        split = mesh.cells.member[mesh.cell] < 2
        halves = [mesh.elements[split][:, corners] for corners in ([0, 1, 2, 2], [0, 2, 3, 3])]
        cell = np.concatenate([mesh.cell[~split], mesh.cell[split], mesh.cell[split]])
        mesh = replace(mesh, elements=np.vstack([mesh.elements[~split], *halves]), cell=cell)
    forces, loaded = np.zeros((len(mesh.nodes_m), 3)), at(mesh, 0, 4, 16) & at(mesh, 1, 0, 1.2)
    forces[loaded, 2] = -2e6 / loaded.sum()
    supports = resting_on(mesh, at(mesh, 0, 0, 20) & at(mesh, 1, 0, 1.2))

    (solution,) = solve(survey, mesh, supports, [forces], find_solver())
    stresses = stresses_of(mesh, solution.displacements_mm, np.zeros(len(mesh.cells)))

    inertia, moment = 2 * 1200 * 15 * 750**2 + 2 * 10 * 1500**3 / 12, 1e6 * 4000
    deflection = moment * (3 * 20_000**2 - 4 * 4000**2) / (24 * E_MPA * inertia) + moment / (G_MPA * 30_000)
    assert -solution.displacements_mm[at(mesh, 0, 10), 2].mean() == pytest.approx(deflection, rel=0.03)
    middle = np.abs(stresses.centre_m[:, 0] - 10) < 2
    expected = moment * (750 - 1000 * stresses.centre_m[middle, 2]) / inertia
    assert stresses.tensor_mpa[middle, 0, 0] == pytest.approx(expected, abs=0.03 * expected.max())
    assert solution.reactions_n[:, 2].sum() == pytest.approx(2e6, rel=0.001)
