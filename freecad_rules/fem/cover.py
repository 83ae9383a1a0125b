"""The analysis of hatch covers by IACS UR S21."""

from dataclasses import replace

import numpy as np

from freecad_rules.assessment.covers import CoverSurvey, leave_to_analysis
from freecad_rules.assessment.findings import Findings
from freecad_rules.fem.calculix import Supports
from freecad_rules.fem.cells import Fineness
from freecad_rules.fem.cover_girders import check_deflection, check_flanges, check_slenderness
from freecad_rules.fem.cover_loads import CoverLoads
from freecad_rules.fem.cover_scantlings import check_scantlings
from freecad_rules.fem.criteria import COVER
from freecad_rules.fem.mesh import FeMesh, build_mesh, usual_spacing_m
from freecad_rules.fem.refusals import NoVerdict, require_steel
from freecad_rules.fem.solution import balanced, refuse_unheld, solve, stresses_of
from freecad_rules.fem.solver import Solver
from freecad_rules.fem.stresses import Case
from freecad_rules.fem.verdicts import assess
from freecad_rules.geometry.arrays import norm
from freecad_rules.messages import say
from freecad_rules.model.structure import Progress
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.hatch_covers import cover_other_requirements
from freecad_rules.rules.inputs import Floats, Ints

# UR S21 3.5.1 allows elements as wide as the spacing, and asks for three over a web.
_SIZE_SHARE = 0.7
_ACROSS_WEBS = 3
_PAD_M = 0.02
# Of the six resultants: surge, sway and yaw.
_SLIDING = (0, 1, 5)


def assumptions() -> tuple[str, ...]:
    return (
        say("A hatch cover rests on the lower edges of its bearing members, and cannot lift off them."),
        say("It is in position 1, unless hatch_cover.weather_load is given other inputs."),
        _left_out(),
    )


def cover_fineness(survey: CoverSurvey) -> Fineness:
    return Fineness(_SIZE_SHARE * usual_spacing_m(survey), _ACROSS_WEBS)


def analyse_covers(
    survey: CoverSurvey, findings: Findings, chosen: Ints, solver: Solver, progress: Progress
) -> None:
    """Each cover that one of the chosen members is part of."""
    require_steel(survey, chosen)
    progress(say("Meshing"), 0.0)
    every = build_mesh(survey, survey.corrosion_mm, cover_fineness(survey))
    in_rods = every.rods.nodes[np.isin(every.rods.member, chosen), 0]
    wanted = np.isin(
        every.body, every.body[np.append(every.nodes_of(np.isin(every.cells.member, chosen)), in_rods)]
    )
    if not wanted.any():
        raise NoVerdict(say("The selected members are joined to no plating."))
    mesh = every.only(wanted)
    leave_to_analysis(survey, findings, np.setdiff1d(np.arange(len(survey.structure.members)), mesh.members))
    require_steel(survey, mesh.members)
    supports = _supports(survey, mesh)
    refuse_unheld(survey, mesh, supports)
    cells = every.cells_on(wanted)
    loads = [
        replace(load, pressure_kpa=load.pressure_kpa[cells], forces_n=load.forces_n[wanted])
        for load in CoverLoads(survey, findings, every).cases()
    ]
    solutions = solve(
        survey, mesh, supports, [_stopped(mesh, supports, load.forces_n) for load in loads], solver, progress
    )
    cases = [
        Case(
            load.name,
            stresses_of(mesh, solution.displacements_mm, load.pressure_kpa),
            load.working,
            load.kind,
        )
        for load, solution in zip(loads, solutions, strict=True)
    ]
    assess(survey, findings, COVER, cases, progress)
    check_deflection(survey, findings, mesh, supports, solutions[0].displacements_mm, cases[0])
    check_flanges(survey, findings, mesh)
    check_slenderness(survey, findings, mesh)
    check_scantlings(survey, findings, cases)
    _check_list(survey, findings)


def _left_out() -> str:
    return say(
        "Of UR S21 these are not computed: material classes, continuity, liquid from below, wheel loads, "
        "project cargo, mixed stowage, the hull's deformation, container foundations, weathertightness, "
        "coamings, hinges, securing devices, the stiffness of edge girders, supports, stoppers and steel "
        "renewal."
    )


def _check_list(survey: CoverSurvey, findings: Findings) -> None:
    place = survey.ship_place()
    working = survey.working(place.member)
    working.load_rests_on(Basis.USER)
    met = working.apply(cover_other_requirements, confirmed=survey.structure.ship.covers_confirmed).met
    reason = say(
        "{left_out} Check them, and set covers_confirmed in the ship's particulars.", left_out=_left_out()
    )
    findings.record(
        cover_other_requirements,
        place,
        working,
        required=0.0,
        offered=1.0,
        case=say("Confirmed"),
        unknown="" if met.all() else reason,
    )


def _supports(survey: CoverSurvey, mesh: FeMesh) -> Supports:
    """Vertical at the bearings. Two points keep each cover from sliding, without straining it."""
    fixed = np.zeros((len(mesh.nodes_m), 3), bool)
    for index, member in enumerate(survey.structure.members):
        if member.settings.hatch_cover == "bearing":
            nodes = mesh.nodes_of(mesh.cells.member == index)
            heights_m = mesh.nodes_m[nodes, 2]
            fixed[nodes[heights_m < heights_m.min(initial=np.inf) + _PAD_M], 2] = True
    if not fixed.any():
        raise NoVerdict(
            say(
                "The hatch cover has no supports. Set hatch_cover to bearing on the edge girders or pads "
                "that rest on the coaming."
            )
        )
    for body in np.unique(mesh.body[fixed[:, 2]]).tolist():
        nodes = np.flatnonzero(fixed[:, 2] & (mesh.body == body))
        offsets = np.abs(mesh.nodes_m[nodes] - mesh.nodes_m[nodes[0]])
        farthest = np.argmax(norm(offsets))
        fixed[nodes[0], :2] = fixed[nodes[farthest], np.argmin(offsets[farthest, :2])] = True
    return Supports(fixed)


def _stopped(mesh: FeMesh, supports: Supports, forces_n: Floats) -> Floats:
    """The stoppers are not modelled, so each bearing web takes its share of the sliding, in its own plane."""
    bearings = np.isin(mesh.cells.member, mesh.members_at(supports.fixed[:, 2])) & (
        np.abs(mesh.cell_normal[:, 2]) < 0.7
    )
    in_plane = bearings[:, None] * (1 - mesh.cell_normal**2) * (1, 1, 0)
    carriers = mesh.lumped((in_plane[mesh.cell] + (1e-6, 1e-6, 0)) * norm(mesh.area_vectors_m2)[:, None])
    stopped = forces_n.copy()
    for body in np.unique(mesh.body).tolist():
        own = mesh.body == body
        stopped[own] = balanced(mesh.nodes_m[own], forces_n[own], carriers[own], _SLIDING)
    return stopped
