"""Loads from outside the hull, and those that the user gives or has yet to give."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from freecad_rules.assessment.loads.cases import MAXIMUM_LOAD, SEA_CONDITIONS, UPWARDS, Faces, LoadCase
from freecad_rules.assessment.motions import seaway
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.layout import Side
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.inputs import Bools, Floats
from freecad_rules.rules.loads import sea as sea_rules

FINE_HULLS = ("container_ship", "car_carrier", "ro_ro", "reefer")


def sea(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    wet = (faces.side == Side.SEA) & (faces.beyond != Side.SEA)
    for condition in SEA_CONDITIONS:
        yield from _cases(
            survey, faces, say("Sea, {condition}", condition=condition), condition, wet, _sea_pressure
        )


def _cases(
    survey: Survey, faces: Faces, name: str, condition: str, acts: Bools, pressure: Callable[..., Floats]
) -> Iterator[LoadCase]:
    """The faces for which the user has given the rule book's table, and the others."""
    table = _table(survey, condition)
    by_table = survey.user_values.has(sea_rules.sea_table_pressure, faces.member, *table)
    by_table |= None not in table.values()
    for is_tabled, rows in ((False, acts & ~by_table), (True, acts & by_table)):
        own = partial(pressure, condition, is_tabled)
        yield LoadCase(name, MAXIMUM_LOAD, condition, rows, own, survey.particulars.lacks_for_loads)


def _table(survey: Survey, condition: str) -> dict[str, float | None]:
    ship = survey.structure.ship
    return {f"{name}_kpa": getattr(ship, f"{name}_{condition.lower()}_kpa") for name in ("p_d", "p_c")}


def _sea_pressure(condition: str, is_tabled: bool, survey: Survey, faces: Faces, working: Working) -> Floats:
    ship, points = survey.particulars, faces.position_m
    where = {
        "condition": condition,
        "x_m": ship.along(points),
        "y_m": points[:, 1],
        "z_m": points[:, 2],
        "waterline_breadth_m": survey.shell_breadth_m(points[:, 0], ship.draught_m),
        "scantling_draught_m": ship.draught_m,
    }
    if is_tabled:
        working.load_rests_on(Basis.USER)
        rule, table = sea_rules.sea_table_pressure, _table(survey, condition)
        return working.load(rule, "pressure_kpa", rule_length_m=ship.length_m, **where, **table).pressure_kpa
    motions = seaway(working, ship, "loaded").motions
    return working.load(
        sea_rules.sea_pressure,
        "pressure_kpa",
        **where,
        **ship.hull_size,
        draught_m=ship.draught_m,
        roll_angle_rad=motions.roll_angle_rad,
        roll_period_s=motions.roll_period_s,
        fine_hull=ship.ship.type in FINE_HULLS,
    ).pressure_kpa


def green_sea(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    exposed = (faces.side == Side.WEATHER) & (faces.normal[:, 2] > -UPWARDS)
    acts = exposed & (faces.tight | (faces.role == "deck"))
    for condition in SEA_CONDITIONS:
        name = say("Green sea, {condition}", condition=condition)
        yield from _cases(survey, faces, name, condition, acts, _green_sea)


def _green_sea(condition: str, is_tabled: bool, survey: Survey, faces: Faces, working: Working) -> Floats:
    ship, points = survey.particulars, faces.position_m
    edge_z = np.clip(points[:, 2], ship.draught_m, max(ship.depth_m, ship.draught_m))
    edge = np.column_stack([points[:, 0], np.full(len(faces), ship.breadth_m / 2), edge_z])
    at_edge = _sea_pressure(condition, is_tabled, survey, replace(faces, position_m=edge), working)
    upright = faces.normal[:, 2] < UPWARDS
    working.load_rests_on(Basis.DERIVED, upright)
    working.doubt(
        say("We hold no load for coamings and deckhouses, and the deck's may be too low. Set pressure_kpa."),
        upright & (faces.role != "side"),
    )
    return working.load(
        sea_rules.green_sea,
        "pressure_kpa",
        freeboard_length_m=ship.freeboard_length_m,
        position_fraction=1 - (ship.length_m - ship.along(points)) / ship.freeboard_length_m,
        edge_pressure_kpa=at_edge,
        freeboard_type=ship.ship.freeboard_type or ("A" if ship.ship.type == "tanker" else "B"),
    ).pressure_kpa


def given_pressure(faces: Faces) -> Iterator[LoadCase]:
    """The member's own design pressure, from either side, in place of every other maximum load."""
    for condition in SEA_CONDITIONS:
        name = say("Your pressure, {condition}", condition=condition)
        yield LoadCase(name, MAXIMUM_LOAD, condition, ~np.isnan(faces.pressure_kpa), _given)


def _given(survey: Survey, faces: Faces, working: Working) -> Floats:
    working.load_rests_on(Basis.USER)
    return faces.pressure_kpa


def unknown(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    reasons = [
        say("Say what the space '{space}' contains.", space=label) if side < len(survey.layout.spaces) else ""
        for side, label in enumerate(survey.sides.label)
    ]
    reasons[Side.UNKNOWN] = say(
        "The model does not show what lies beside it. Model the hull around it, add a space, or set its "
        "sides or its pressure."
    )
    acts = survey.sides.holds("unknown")[faces.side] & (faces.tight | (faces.side == Side.UNKNOWN))
    yield LoadCase("", MAXIMUM_LOAD, "HF", acts, _given, np.array(reasons, dtype=object)[faces.side])
