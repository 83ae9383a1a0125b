"""Solving a mesh, making sure that the answer holds, and its stresses."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.calculix import BYTES_PER_NODE, Supports, deck, printed
from freecad_rules.fem.cells import Wall
from freecad_rules.fem.mesh import FeMesh, refuse_loose
from freecad_rules.fem.refusals import NoVerdict, named
from freecad_rules.fem.solver import Run, Solver, run
from freecad_rules.fem.stresses import Stresses
from freecad_rules.geometry.arrays import cross, dot, norm, sums, unit
from freecad_rules.messages import say
from freecad_rules.model.structure import Progress, no_progress
from freecad_rules.rules.constants import E_MPA, POISSON
from freecad_rules.rules.inputs import Floats, Ints

BALANCE = 0.001
# No structure deflects by this share of its size and stays linear.
_MECHANISM_SHARE = 0.2


@dataclass(frozen=True, eq=False)
class Solution:
    displacements_mm: Floats  # (nodes, 3)
    reactions_n: Floats  # (nodes, 3)


def solve(
    survey: Survey,
    mesh: FeMesh,
    supports: Supports,
    forces_n: Sequence[Floats],
    solver: Solver,
    progress: Progress = no_progress,
) -> list[Solution]:
    """One solution for each set of nodal forces, or NoVerdict."""
    refuse_unheld(survey, mesh, supports)
    stage = say("Solving with CalculiX")
    expected = [len(mesh.nodes_m)] * len(forces_n) + [len(supports.nodes)] * len(forces_n)
    whole = BYTES_PER_NODE * sum(expected)
    done = run(solver, deck(mesh, supports, forces_n), lambda size: progress(stage, min(size / whole, 1)))
    progress(say("Reading the results"), 0.0)
    moved, held = printed(done.results, "displacements"), printed(done.results, "forces")
    if done.complaint or [len(table) for table in moved + held] != expected:
        raise _failure(survey, mesh, done)
    solutions = []
    for displacements, at_supports, forces in zip(moved, held, forces_n, strict=True):
        # CalculiX prints the forces in the shells at a node, without those in the rods.
        reactions = _rod_forces_n(mesh, displacements) - forces
        reactions[supports.nodes] += at_supports
        solutions.append(Solution(displacements, reactions * supports.fixed))
        _refuse_mechanism(survey, mesh, solutions[-1], forces)
    return solutions


def stresses_of(mesh: FeMesh, displacements_mm: Floats, pressure_kpa: Floats) -> Stresses:
    """The mean membrane stress of each cell, then the axial stress of each rod."""
    cells, rods = mesh.cells, mesh.rods
    axial, axis = _axial_mpa(mesh, displacements_mm)
    nothing = np.zeros(len(rods))
    return Stresses(
        member=np.append(cells.member, rods.member),
        panel=np.append(cells.panel, np.full(len(rods), -1)),
        span=np.append(cells.span, rods.span),
        wall=np.append(cells.wall, np.full(len(rods), Wall.FLANGE)),
        centre_m=np.vstack([mesh.cell_centre_m, mesh.nodes_m[rods.nodes].mean(axis=1)]),
        normal=np.vstack([mesh.cell_normal, np.zeros((len(rods), 3))]),
        area_m2=np.append(mesh.cell_area_m2, nothing),
        tensor_mpa=np.concatenate(
            [
                mesh.cell_means(_membrane_mpa(mesh, displacements_mm)),
                axial[:, None, None] * axis[:, :, None] * axis[:, None],
            ]
        ),
        pressure_kpa=np.append(pressure_kpa, nothing),
    )


def rigid_motions(points_m: Floats) -> Floats:
    """(n, 3, 6): how points move in three shifts and three turns. Its transpose sums forces and moments."""
    turns = cross(np.eye(3)[None], points_m[:, None]).transpose(0, 2, 1)
    return np.concatenate([np.broadcast_to(np.eye(3), turns.shape), turns], axis=2)


def balanced(points_m: Floats, forces_n: Floats, carriers: Floats, resultants: Sequence[int]) -> Floats:
    """With the forces that cancel these of the six resultants, spread by the weights `carriers` (n, 3)."""
    motions = rigid_motions(points_m - points_m.mean(axis=0))[..., resultants]
    shapes = carriers[..., None] * motions
    totals = np.einsum("nik,ni->k", motions, forces_n)
    return forces_n - shapes @ np.linalg.solve(np.einsum("nik,nil->kl", motions, shapes), totals)


def _axial_mpa(mesh: FeMesh, displacements_mm: Floats) -> tuple[Floats, Floats]:
    """Of each rod, with its direction."""
    step_m, stretch_mm = (
        np.diff(each[mesh.rods.nodes], axis=1)[:, 0] for each in (mesh.nodes_m, displacements_mm)
    )
    return E_MPA * dot(stretch_mm, unit(step_m)) / (1000 * norm(step_m)), unit(step_m)


def _rod_forces_n(mesh: FeMesh, displacements_mm: Floats) -> Floats:
    """What it takes at each node to keep the rods stretched."""
    axial, axis = _axial_mpa(mesh, displacements_mm)
    pull = (axial * mesh.rods.area_mm2)[:, None] * axis
    return sums(mesh.rods.nodes.T.ravel(), np.vstack([-pull, pull]), len(mesh.nodes_m))


def _membrane_mpa(mesh: FeMesh, displacements_mm: Floats) -> Floats:
    """(n, 3, 3) at the centre of each element, from the movement of its mid-surface."""
    corners, moved = mesh.nodes_m[mesh.elements], displacements_mm[mesh.elements] / 1000
    normal, area = unit(mesh.area_vectors_m2), norm(mesh.area_vectors_m2)
    outwards = cross(corners[:, [1, 2, 3, 0]] - corners, normal[:, None])
    gradient = np.einsum("nki,nkj->nij", moved + moved[:, [1, 2, 3, 0]], outwards) / (2 * area[:, None, None])
    plane = np.eye(3) - normal[:, :, None] * normal[:, None]
    strain = plane @ (gradient + gradient.transpose(0, 2, 1)) @ plane / 2
    swell = np.trace(strain, axis1=1, axis2=2)[:, None, None]
    return E_MPA / (1 - POISSON**2) * ((1 - POISSON) * strain + POISSON * swell * plane)


def refuse_unheld(survey: Survey, mesh: FeMesh, supports: Supports) -> None:
    held = np.unique(mesh.body[supports.nodes])
    refuse_loose(survey, mesh.members_at(~np.isin(mesh.body, held)))
    for body in held.tolist():
        own = mesh.body == body
        points = mesh.nodes_m[own] - mesh.nodes_m[own].mean(axis=0)
        restraints = rigid_motions(points / np.abs(points).max())[supports.fixed[own]]
        if np.linalg.matrix_rank(restraints, tol=0.02) < 6:
            raise _mechanism(survey, mesh.members_at(own))


def _refuse_mechanism(survey: Survey, mesh: FeMesh, solution: Solution, forces_n: Floats) -> None:
    travel_m = np.nan_to_num(norm(solution.displacements_mm) / 1000, nan=np.inf)
    farthest = mesh.members_at(travel_m >= travel_m.max() / 2)
    if travel_m.max() > _MECHANISM_SHARE * np.ptp(mesh.nodes_m, axis=0).max():
        raise _mechanism(survey, farthest)
    if not norm((solution.reactions_n + forces_n).sum(axis=0)) <= BALANCE * norm(forces_n).sum():
        raise NoVerdict(
            say(
                "The reactions do not balance the loads. Check how these members are held: {names}.",
                names=named(survey, farthest),
            )
        )


def _mechanism(survey: Survey, members: Ints) -> NoVerdict:
    return NoVerdict(
        say(
            "The model is a mechanism: these members move freely, or far too much: {names}. Support them, "
            "or join them along their edges.",
            names=named(survey, members),
        )
    )


def _failure(survey: Survey, mesh: FeMesh, done: Run) -> NoVerdict:
    cause = done.complaint or say("it left no whole results")
    elements = np.array(re.findall(r"in element\s+(\d+)", done.log), np.int64) - 1
    members = mesh.cells.member[mesh.cell[elements[elements < len(mesh.cell)]]]
    if not len(members):
        return NoVerdict(
            say(
                "CalculiX failed on {names}: {cause}. Check the free memory and disk space.",
                names=named(survey, np.unique(mesh.cells.member)),
                cause=cause,
            )
        )
    return NoVerdict(
        say(
            "CalculiX failed: {cause}. Check the shape of {names}.", cause=cause, names=named(survey, members)
        )
    )
