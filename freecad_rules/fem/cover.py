"""Hatch covers by IACS UR S21: supports, loads, the analysis, and the limits that go with it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.covers import CoverSurvey
from freecad_rules.assessment.findings import WHOLE_MEMBER, Findings, Places
from freecad_rules.assessment.workings import Working
from freecad_rules.fem.calculix import Supports
from freecad_rules.fem.cells import Fineness
from freecad_rules.fem.cover_scantlings import check_scantlings
from freecad_rules.fem.criteria import COVER
from freecad_rules.fem.mesh import FeMesh, build_mesh, usual_spacing_m
from freecad_rules.fem.refusals import NoVerdict, require_steel
from freecad_rules.fem.solution import solve, stresses_of
from freecad_rules.fem.solver import Solver
from freecad_rules.fem.stresses import Case, weakest_row
from freecad_rules.fem.verdicts import assess
from freecad_rules.geometry.arrays import cross, dot, groups, labelled, norm, unit
from freecad_rules.messages import say
from freecad_rules.model.structure import Progress
from freecad_rules.rules import hatch_covers
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.inputs import Floats, Ints

# UR S21 3.5.1 allows elements as wide as the spacing, and asks for three over a web.
_SIZE_SHARE = 0.7
_ACROSS_WEBS = 3
_PAD_M = 0.02


@dataclass(frozen=True, eq=False)
class _Load:
    name: str
    kind: str
    pressure_kpa: Floats  # downwards, per cell
    working: Working


def assumptions() -> tuple[str, ...]:
    return (
        say("A hatch cover rests on the lower edges of its bearing members, and cannot lift off them."),
        say("It is in position 1, unless hatch_cover.weather_load is given other inputs."),
        say(
            "Not checked on a hatch cover: point and container loads, liquid from below, the horizontal "
            "weather load, slenderness, stoppers and securing devices."
        ),
    )


def analyse_covers(survey: CoverSurvey, findings: Findings, solver: Solver, progress: Progress) -> None:
    require_steel(survey, np.arange(len(survey.structure.members)))
    progress(say("Meshing"), 0.0)
    mesh = build_mesh(
        survey, survey.corrosion_mm, Fineness(_SIZE_SHARE * usual_spacing_m(survey), _ACROSS_WEBS)
    )
    supports, loads = _supports(survey, mesh), list(_loads(survey, mesh))
    pressures = [load.pressure_kpa * np.sign(mesh.cell_normal[:, 2]) for load in loads]
    solutions = solve(
        survey, mesh, supports, [mesh.pressure_forces_n(p) for p in pressures], solver, progress
    )
    cases = [
        Case(load.name, stresses_of(mesh, solution.displacements_mm, pressure), load.working, load.kind)
        for load, solution, pressure in zip(loads, solutions, pressures, strict=True)
    ]
    assess(survey, findings, COVER, cases, progress)
    _check_deflection(survey, findings, mesh, supports, solutions[0].displacements_mm, cases[0])
    for case in cases:
        check_scantlings(survey, findings, case)
    if survey.particulars.is_container_ship:
        reason = say("Container stacks are not applied. Analyse them, and assess those results of your own.")
        tops = np.unique(survey.layout.panels.plate[survey.is_top])
        findings.not_checked(hatch_covers.container_load, survey.member_places(tops), reason)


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


def _loads(survey: CoverSurvey, mesh: FeMesh) -> Iterator[_Load]:
    """The weather load comes first."""
    top = np.flatnonzero(np.append(survey.is_top, False)[mesh.cells.panel])
    members, ship = mesh.cells.member[top], survey.particulars

    def load(name: str, kind: str, on_top_kpa: Floats, working: Working) -> _Load:
        pressure = np.zeros(len(mesh.cells))
        pressure[top] = on_top_kpa
        return _Load(name, kind, pressure, weakest_row(working, on_top_kpa))

    x_m = _along_ship_m(survey, mesh.cell_centre_m[top])
    yield load(say("Weather"), "weather", *_weather_kpa(survey, members, x_m))
    static = np.nan_to_num(survey.scantlings.deck_load_kpa[members])
    if static.any():
        if lacks := ship.lacks("rule_length_m", "speed_kn"):
            raise NoVerdict(lacks)
        working, inputs = (
            survey.working(members),
            {"rule_length_m": ship.length_m, "speed_kn": ship.ship.speed_kn},
        )
        found = working.load(hatch_covers.cargo_load, "pressure_kpa", static_kpa=static, x_m=x_m, **inputs)
        yield load(say("Cargo"), "dynamic", found.pressure_kpa, working)
        working = survey.working(members)
        working.load_rests_on(Basis.USER)
        yield load(say("Cargo, static"), "static", static, working)


def _along_ship_m(survey: CoverSurvey, points_m: Floats) -> Floats:
    """Without the ship's aft end, covers are taken to lie at the bow, where loads are worst."""
    ship = survey.particulars
    return np.full(len(points_m), ship.length_m) if ship.ship.aft_end_x_m is None else ship.along(points_m)


def _weather_kpa(survey: CoverSurvey, members: Ints, x_m: Floats) -> tuple[Floats, Working]:
    ship, working, given = (
        survey.particulars,
        survey.working(members),
        survey.scantlings.pressure_kpa[members],
    )
    if np.isnan(given).any():
        if ship.ship.rule_length_m is None:
            raise NoVerdict(ship.lacks("rule_length_m"))
        found = working.load(
            hatch_covers.weather_load,
            "pressure_kpa",
            freeboard_length_m=ship.freeboard_length_m,
            position_fraction=1 - (ship.length_m - x_m) / ship.freeboard_length_m,
            reduced_freeboard=ship.ship.freeboard_type in ("A", "B-60", "B-100"),
        )
        working.warn(
            say("The cover is taken to lie at the bow. Supply aft_end_x_m."), ship.ship.aft_end_x_m is None
        )
        working.load_is_users(~np.isnan(given))
        return np.where(np.isnan(given), found.pressure_kpa, given), working
    working.load_rests_on(Basis.USER)
    return given, working


def _check_deflection(
    survey: CoverSurvey, findings: Findings, mesh: FeMesh, supports: Supports, moved_mm: Floats, case: Case
) -> None:
    """Each girder against the greatest span of its cover's girders."""
    girders = list(_girders(survey, mesh, supports))
    longest_m = np.zeros(mesh.body.max() + 1)
    for _, nodes, span_m in girders:
        longest_m[mesh.body[nodes[0]]] = max(longest_m[mesh.body[nodes[0]]], span_m)
    lowest = np.array([nodes[np.argmax(np.abs(moved_mm[nodes, 2]))] for _, nodes, _ in girders], np.int64)
    members = np.array([member for member, _, _ in girders], np.int64)
    working = case.working(survey, members)
    limit = working.apply(hatch_covers.cover_deflection, span_m=longest_m[mesh.body[lowest]])
    findings.record(
        hatch_covers.cover_deflection,
        Places(members, np.full(len(members), WHOLE_MEMBER), mesh.nodes_m[lowest]),
        working,
        case=case.name,
        required=np.abs(moved_mm[lowest, 2]),
        offered=limit.permissible_mm,
        unit="mm",
        reason=say("The girder deflects more than is permitted."),
    )


def _girders(survey: CoverSurvey, mesh: FeMesh, supports: Supports) -> Iterator[tuple[int, Ints, float]]:
    """Each web with its nodes, and the greatest stretch without a bearing of all webs in its plane."""
    cells = np.flatnonzero(
        (mesh.cells.panel >= 0) & (survey.layout.panels.role[mesh.cells.panel] == "girder")
    )
    normal = mesh.cell_normal[cells]
    normal = normal * np.sign(normal @ (0.6, 0.8, 0.01))[:, None]
    body = np.zeros(len(mesh.cells), np.int64)
    body[mesh.cell] = mesh.body[mesh.elements[:, 0]]
    plane = labelled(body[cells], *normal.round(1).T, dot(normal, mesh.cell_centre_m[cells]).round(1))
    for rows in groups(plane, plane.max(initial=-1) + 1):
        in_plane = np.isin(np.arange(len(mesh.cells)), cells[rows])
        nodes = mesh.nodes_of(in_plane)
        along = mesh.nodes_m[nodes] @ unit(cross(normal[rows[0]], np.array([0.0, 0.0, 1.0])))
        stops = np.sort([along.min(), along.max(), *along[supports.fixed[nodes, 2]]])
        for member in np.unique(mesh.cells.member[in_plane]).tolist():
            yield member, mesh.nodes_of(in_plane & (mesh.cells.member == member)), float(np.diff(stops).max())
