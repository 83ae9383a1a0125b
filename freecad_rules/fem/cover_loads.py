"""The load cases of hatch covers by IACS UR S21."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.assessment.covers import CoverSurvey
from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.workings import Working
from freecad_rules.fem.cover_cargo import Feet, columns_of, corners_m, feet_at, stack_cases
from freecad_rules.fem.mesh import FeMesh
from freecad_rules.fem.refusals import NoVerdict
from freecad_rules.fem.stresses import weakest_row
from freecad_rules.messages import say
from freecad_rules.rules import cover_loads
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.constants import G_M_S2
from freecad_rules.rules.inputs import Floats, Ints


@dataclass(frozen=True, eq=False)
class CoverLoad:
    name: str
    kind: str
    working: Working  # one row
    pressure_kpa: Floats  # per cell, as in `Stresses`
    forces_n: Floats  # per node, with the pressure's


def along_ship_m(survey: CoverSurvey, x_m: Floats) -> Floats:
    """Without the ship's aft end, covers are taken to lie at the bow, where loads are worst."""
    ship = survey.structure.ship
    return (
        np.full(len(x_m), survey.particulars.length_m) if ship.aft_end_x_m is None else x_m - ship.aft_end_x_m
    )


class CoverLoads:
    """Enters as `not_checked` the loads that the mesh cannot take as they are given."""

    def __init__(self, survey: CoverSurvey, findings: Findings, mesh: FeMesh) -> None:
        self._survey, self._findings, self._mesh = survey, findings, mesh
        self._top = np.flatnonzero(np.append(survey.is_top, False)[mesh.cells.panel])
        self._members = mesh.cells.member[self._top]
        self._x_m = along_ship_m(survey, mesh.cell_centre_m[self._top, 0])

    def cases(self) -> list[CoverLoad]:
        """The weather load comes first."""
        ship = self._survey.structure.ship
        cases = [self._weather(), *self._cargo()]
        for stowage in dict.fromkeys(stack.stowage for stack in ship.container_stack):
            cases += self._containers(stowage)
        if ship.type == "container_ship" and not ship.container_stack:
            reason = say("Supply a container_stack in the ship file for each stack on the covers.")
            self._findings.not_checked(cover_loads.container_load, self._survey.ship_place(), reason)
        return cases

    def _case(
        self, name: str, kind: str, working: Working, top_kpa: Floats | float, forces_n: Floats | float = 0.0
    ) -> CoverLoad:
        pressure = np.zeros(len(self._mesh.cells))
        pressure[self._top] = top_kpa * np.sign(self._mesh.cell_normal[self._top, 2])
        return CoverLoad(name, kind, working, pressure, self._mesh.pressure_forces_n(pressure) + forces_n)

    def _weather(self) -> CoverLoad:
        ship, working = self._survey.particulars, self._survey.working(self._members)
        pressure = self._survey.scantlings.pressure_kpa[self._members]
        is_given = ~np.isnan(pressure)
        if not is_given.all():
            if ship.ship.rule_length_m is None:
                raise NoVerdict(ship.lacks("rule_length_m"))
            found = working.load(
                cover_loads.weather_load,
                "pressure_kpa",
                freeboard_length_m=ship.freeboard_length_m,
                position_fraction=1 - (ship.length_m - self._x_m) / ship.freeboard_length_m,
                reduced_freeboard=ship.ship.freeboard_type in ("A", "B-60", "B-100"),
            )
            at_bow = ship.ship.aft_end_x_m is None
            working.warn(say("The cover is taken to lie at the bow. Supply aft_end_x_m."), at_bow)
            pressure = np.where(is_given, pressure, found.pressure_kpa)
        working.load_is_users(is_given)
        return self._case(say("Weather"), "weather", weakest_row(working, pressure), pressure)

    def _cargo(self) -> Iterator[CoverLoad]:
        """Distributed cargo and the point loads, all at once."""
        survey, mesh = self._survey, self._mesh
        static_kpa = np.nan_to_num(survey.scantlings.deck_load_kpa[self._members])
        if not (static_kpa.any() or survey.structure.ship.point_load):
            return
        working = survey.working(self._members)
        dynamic_kpa = self._accelerated(working, self._x_m, static_kpa).pressure_kpa
        working, forces_n = weakest_row(working, dynamic_kpa), np.zeros((2, len(mesh.nodes_m), 3))
        if survey.structure.ship.point_load:
            points = columns_of(survey.structure.ship.point_load, "point_load")
            feet = self._feet(cover_loads.point_load, np.column_stack([points["x_m"], points["y_m"]]), 1)
            own, a_v = self._heave(points["x_m"])
            dynamic_kn = own.load(cover_loads.point_load, static_kn=points["force_kn"], a_v=a_v).force_kn
            working.include(weakest_row(own, dynamic_kn))
            forces_n[:] = [feet.forces_n(mesh, kn) for kn in (dynamic_kn, points["force_kn"])]
        yield self._case(say("Cargo"), "dynamic", working, dynamic_kpa, forces_n[0])
        yield self._case(say("Cargo, static"), "static", self._users(), static_kpa, forces_n[1])

    def _containers(self, stowage: str | None) -> Iterator[CoverLoad]:
        records = self._survey.structure.ship.container_stack
        chosen = [stack.stowage == stowage for stack in records]
        stacks = {name: column[chosen] for name, column in columns_of(records, "container_stack").items()}
        feet, title = (
            self._feet(cover_loads.container_load, corners_m(stacks), 4),
            stowage or say("Containers"),
        )
        working, a_v = self._heave(stacks["x_m"])
        loads = working.load(
            cover_loads.container_load,
            stack_mass_tonnes=stacks["mass_tonnes"],
            a_v=a_v,
            gravity_height_m=stacks["gravity_height_m"],
            breadth_m=stacks["breadth_m"],
        )
        working = weakest_row(working, loads.low_side_kn)
        for name, forces_n in stack_cases(self._mesh, feet, stacks["y_m"], loads):
            yield self._case(f"{title}, {name}", "dynamic", working, 0.0, forces_n)
        weight_n = feet.forces_n(self._mesh, np.repeat(G_M_S2 * stacks["mass_tonnes"] / 4, 4))
        yield self._case(say("{stowage}, static", stowage=title), "static", self._users(), 0.0, weight_n)

    def _feet(self, rule: Rule[Any], places_m: Floats, per_load: int) -> Feet:
        survey = self._survey
        feet = feet_at(survey, self._mesh, places_m)
        for x_m, y_m in places_m.reshape(-1, per_load, 2).mean(axis=1)[_off_covers(feet.body, per_load)][:1]:
            reason = say(
                "The load at x = {x:g} m, y = {y:g} m stands on no cover. Move it onto one.", x=x_m, y=y_m
            )
            self._findings.not_checked(rule, survey.ship_place(), reason)
        reason = say(
            "The load stands on bare plating. Move it over a girder or stiffener, or model its seat."
        )
        self._findings.not_checked(rule, survey.panel_places(feet.bare_panel[feet.bare_panel >= 0]), reason)
        return feet

    def _heave(self, x_m: Floats) -> tuple[Working, Floats]:
        working = self._survey.working(np.full(len(x_m), len(self._survey.structure.members)))
        return working, self._accelerated(working, along_ship_m(self._survey, x_m), np.zeros(len(x_m))).a_v

    def _accelerated(self, working: Working, x_m: Floats, static_kpa: Floats) -> cover_loads.CargoPressure:
        ship = self._survey.particulars
        if lacks := ship.lacks("rule_length_m", "speed_kn"):
            raise NoVerdict(lacks)
        return working.load(
            cover_loads.cargo_load,
            "pressure_kpa",
            static_kpa=static_kpa,
            x_m=x_m,
            rule_length_m=ship.length_m,
            speed_kn=ship.ship.speed_kn,
        )

    def _users(self) -> Working:
        working = self._survey.working(self._members[:1])
        working.load_rests_on(Basis.USER)
        return working


def _off_covers(body: Ints, per_load: int) -> Ints:
    return np.flatnonzero((body.reshape(-1, per_load) < 0).all(axis=1))
