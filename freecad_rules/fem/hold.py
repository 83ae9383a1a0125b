"""The analysis of one cargo hold, with half of each neighbour that the model has."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.hull_loads import hull_loads
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.fem.cells import Fineness
from freecad_rules.fem.hold_ends import Ends
from freecad_rules.fem.hold_loads import Hold, Pressures, patterns_of
from freecad_rules.fem.mesh import FeMesh, build_mesh, refuse_loose, usual_spacing_m
from freecad_rules.fem.refusals import NoVerdict, require_steel
from freecad_rules.fem.solution import solve, stresses_of
from freecad_rules.fem.solver import Solver
from freecad_rules.fem.stresses import Case, Stresses
from freecad_rules.fem.symmetry import mirror_of
from freecad_rules.messages import say
from freecad_rules.model.members import STEEL_DENSITY_KG_M3
from freecad_rules.model.structure import Progress
from freecad_rules.rules.constants import G_M_S2
from freecad_rules.rules.hold_analysis import end_moment
from freecad_rules.rules.inputs import Floats

_UNIT_KNM = 1e4
# With less than this share of the hold's length beyond a bulkhead, the model shows no neighbour there.
_LEAST_NEIGHBOUR = 0.25


@dataclass(frozen=True, eq=False)
class _Local:
    """The local loads of a pattern, on a model whose end sections stay plane or may warp."""

    name: str
    pressure_kpa: Floats
    forces_n: Floats
    plane: bool


def assumptions() -> tuple[str, ...]:
    return (
        say(
            "A hold's loading patterns and end conditions are our own: empty on a wave crest, loaded at a "
            "shallow draught, and in ballast, each with the hogging and the sagging target."
        ),
        say(
            "Its mesh has half the corrosion addition taken off, and its buckling capacity all of it. Roll, "
            "torsion, harbour and flooded cases and the target shear force are not analysed."
        ),
    )


def hold_cases(survey: Survey, hold: Hold, solver: Solver, progress: Progress) -> list[Case]:
    """The stresses between the hold's bulkheads."""
    station = _whole_section(survey, hold)
    x_m = _modelled_length(survey, hold)
    progress(say("Meshing"), 0.0)
    mirror = None if survey.cutter.mirrored else mirror_of(survey, x_m)
    is_half = survey.cutter.mirrored or mirror is not None
    mesh = _connected(
        survey,
        build_mesh(survey, survey.corrosion_mm / 2, Fineness(usual_spacing_m(survey)), x_m, is_half),
        hold,
    )
    require_steel(survey, mesh.members)
    ends = Ends(survey, mesh, hold, is_half, float(survey.hull.n50.neutral_axis_m[station]))
    pressures = Pressures(survey, mesh)
    pressures.require_cargo(hold)
    loads = list(_local_loads(survey, mesh, hold, ends, pressures, bool(bare_ends_m(survey, hold))))
    bent_mm, *moved_mm = _displacements(survey, mesh, ends, loads, solver, progress)
    cases = []
    for local, moved in zip(loads, moved_mm, strict=True):
        for bending, moment_knm, working in _end_moments(
            survey, hold, ends.moments_knm(local.forces_n), pressures
        ):
            stresses = stresses_of(mesh, moved + moment_knm / _UNIT_KNM * bent_mm, local.pressure_kpa)
            stresses = stresses.take(hold.contains(middles_m(survey, stresses)[:, 0]))
            name = say("{hold} {pattern}, {bending}", hold=hold.label, pattern=local.name, bending=bending)
            cases.append(Case(name, mirror.completed(survey, stresses) if mirror else stresses, working))
    return cases


def bare_ends_m(survey: Survey, hold: Hold) -> list[float]:
    """The bulkheads beyond which the model shows no neighbour."""
    ends_m = hold.aft_m, hold.fore_m
    beyond_m = np.abs(np.subtract(ends_m, _modelled_length(survey, hold)))
    return [
        x_m
        for x_m, beyond in zip(ends_m, beyond_m, strict=True)
        if beyond < _LEAST_NEIGHBOUR * np.ptp(ends_m)
    ]


def _whole_section(survey: Survey, hold: Hold) -> int:
    if survey.sides.cut_short[hold.spaces].any():
        raise NoVerdict(
            say("'{space}' goes on past the end of the model. Model both its bulkheads.", space=hold.label)
        )
    if survey.cutter.mirrored and survey.layout.panels.centre_m[:, 1].mean() < 0:
        raise NoVerdict(say("Only the starboard side is modelled. Mirror it, or model the port side."))
    middle_m = np.array([(hold.aft_m + hold.fore_m) / 2])
    station = survey.hull.station_over(middle_m, middle_m)
    if lacks := survey.hull.lacks(station)[0]:
        raise NoVerdict(lacks)
    return int(station[0])


def _modelled_length(survey: Survey, hold: Hold) -> tuple[float, float]:
    """To the edge of a panel about half a hold beyond each bulkhead, or to the end of the model."""
    panels, stations = survey.layout.panels, survey.hull.stations
    bottom = np.isin(panels.role, ("keel", "bottom"))
    first, last = min(stations[0].aft_m, hold.aft_m), max(stations[-1].fore_m, hold.fore_m)
    edges = np.clip(np.concatenate([panels.low_m[bottom, 0], panels.high_m[bottom, 0], [first]]), first, last)
    reach_m = (hold.fore_m - hold.aft_m) / 2
    aft, fore = (
        float(edges[np.argmin(np.abs(edges - at))]) for at in (hold.aft_m - reach_m, hold.fore_m + reach_m)
    )
    return aft, fore


def _connected(survey: Survey, mesh: FeMesh, hold: Hold) -> FeMesh:
    """Without the scraps that cutting the neighbours leaves."""
    main = mesh.body == np.argmax(np.bincount(mesh.body))
    refuse_loose(survey, mesh.members_at(~main & hold.contains(mesh.nodes_m[:, 0])))
    return mesh.only(main)


def _local_loads(
    survey: Survey, mesh: FeMesh, hold: Hold, ends: Ends, pressures: Pressures, alone: bool
) -> Iterator[_Local]:
    """Plane ends stand for neighbours loaded alike. A hold on its own is also tried without their support."""
    weight_n = np.outer(mesh.steel_m3(), (0, 0, -STEEL_DENSITY_KG_M3 * G_M_S2))
    patterns = [(pattern, pressures.of(pattern)) for pattern in patterns_of(survey, hold)]
    for plane in (True, False):
        for pattern, pressure in patterns:
            if plane or (alone and pattern.alternate):
                name = pattern.name if plane else say("{pattern}, free ends", pattern=pattern.name)
                yield _Local(
                    name, pressure, ends.balanced(mesh.pressure_forces_n(pressure) + weight_n), plane
                )


def _displacements(
    survey: Survey, mesh: FeMesh, ends: Ends, loads: list[_Local], solver: Solver, progress: Progress
) -> list[Floats]:
    """Under a unit hogging moment, then under each of the loads."""
    plane = [ends.hogging_n(_UNIT_KNM), *(local.forces_n for local in loads if local.plane)]
    free = [local.forces_n for local in loads if not local.plane]
    moved: list[Floats] = []

    def overall(forces: list[Floats]) -> Progress:
        return lambda stage, done: progress(
            stage, (len(moved) + done * len(forces)) / (len(plane) + len(free))
        )

    for forces in filter(None, (plane, free)):
        solutions = solve(survey, mesh, ends.supports(forces is plane), forces, solver, overall(forces))
        moved += [solution.displacements_mm for solution in solutions]
    return moved


def _end_moments(
    survey: Survey, hold: Hold, local_knm: Floats, pressures: Pressures
) -> Iterator[tuple[str, float, Working]]:
    """The targets are the greatest still-water and wave moments along the hold."""
    x_m = np.linspace(hold.aft_m, hold.fore_m, len(local_knm))
    along = survey.working(np.full(len(x_m), len(survey.structure.members)))
    moments = hull_loads(along, survey.particulars, x_m)
    for name, targets in zip(
        (say("hogging"), say("sagging")), (moments.still_knm + moments.wave_knm).T, strict=True
    ):
        greatest, working = np.abs(targets).argmax(keepdims=True), pressures.working()
        working.include(along.take(greatest))
        found = working.load(
            end_moment,
            target_knm=targets[greatest],
            greatest_knm=local_knm.max(),
            least_knm=local_knm.min(),
            container_ship=survey.particulars.is_container_ship,
        )
        yield name, float(found.end_moment_knm[0]), working


def middles_m(survey: Survey, stresses: Stresses) -> Floats:
    """Of the panel or span of each row, so that none is parted."""
    layout, middle_m = survey.layout, stresses.centre_m.copy()
    for rows, of_rows in ((stresses.panel, layout.panels.centre_m), (stresses.span, layout.spans.middle_m)):
        middle_m[rows >= 0] = of_rows[rows[rows >= 0]]
    return middle_m
