"""Liquid in tanks, at sea and under test, and water in flooded spaces."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from freecad_rules.assessment.loads.cases import ACCELERATION_CASES, MAXIMUM_LOAD, Faces, LoadCase
from freecad_rules.assessment.motions import seaway
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.layout import Side
from freecad_rules.model.spaces import LIQUIDS
from freecad_rules.rules.constants import G_M_S2, SEA_WATER_T_M3
from freecad_rules.rules.inputs import Floats, Words
from freecad_rules.rules.loads import tanks

TANKS = (*LIQUIDS, "ballast_hold")
CARGO_TANKS = ("cargo_oil", "chemical")
_AIR_PIPE_ABOVE_DECK_M = 0.76
# A ballast tank whose foot is this near the baseline or the side is part of the double hull.
_AT_SHELL_M = 0.5


def at_sea(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    sides, lacks = survey.sides, survey.particulars.lacks_for_loads
    cargo = sides.holds(*CARGO_TANKS)
    for condition, filled in (("loaded", cargo), ("ballast", sides.holds(*TANKS) & ~cargo)):
        acts = faces.tight & filled[faces.side]
        for case, hull_condition in ACCELERATION_CASES.items():
            pressure = partial(_liquid_pressure, condition, case)
            yield LoadCase(
                say("Liquid, {case}", case=case), MAXIMUM_LOAD, hull_condition, acts, pressure, lacks
            )


def ballast_exchange(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    acts = faces.tight & (survey.sides.given("flow_through_exchange") == 1)[faces.side]
    lacks = survey.particulars.lacks("depth_m")
    yield LoadCase(say("Ballast exchange"), MAXIMUM_LOAD, "HF", acts, _exchange_pressure, lacks)


def _exchange_pressure(survey: Survey, faces: Faces, working: Working) -> Floats:
    return working.load(
        tanks.ballast_exchange_pressure,
        "pressure_kpa",
        z_m=faces.position_m[:, 2],
        z_top_m=survey.sides.high_m[faces.side, 2],
        air_pipe_height_m=_air_pipe_height_m(survey)[faces.side],
    ).pressure_kpa


def _liquid_pressure(condition: str, case: str, survey: Survey, faces: Faces, working: Working) -> Floats:
    sides, tank, points = survey.sides, faces.side, faces.position_m
    accelerations = seaway(working, survey.particulars, condition).accelerations(case, sides.centre_m[tank])
    farthest = np.maximum(np.abs(points - sides.low_m[tank]), np.abs(sides.high_m[tank] - points))
    working.doubt(
        say(
            "The tank goes on past the end of the model, so its pressure may be higher. "
            "Model its end bulkheads, or give it a boundary of its whole length."
        ),
        sides.cut_short[tank] & ~working.user_values.has(tanks.tank_pressure, faces.member, "pressure_kpa"),
    )
    return working.load(
        tanks.tank_pressure,
        "pressure_kpa",
        z_m=points[:, 2],
        z_top_m=sides.high_m[tank, 2],
        far_end_m=farthest[:, 0],
        far_side_m=farthest[:, 1],
        density_t_m3=sides.given("density_t_m3", SEA_WATER_T_M3)[tank],
        cargo_tank=condition == "loaded",
        air_pipe_height_m=_air_pipe_height_m(survey)[tank],
        vapour_pressure_kpa=sides.given("vapour_pressure_kpa", 0.0)[tank],
        **accelerations,
    ).pressure_kpa


def _air_pipe_height_m(survey: Survey) -> Floats:
    sides = survey.sides
    to_deck = np.maximum(survey.particulars.depth_m - sides.high_m[:, 2], 0) + _AIR_PIPE_ABOVE_DECK_M
    return sides.given("air_pipe_height_m", np.where(sides.holds("ballast_hold"), 0.0, to_deck))


def under_test(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    tested = survey.sides.holds(*TANKS) | ~np.isnan(survey.sides.given("test_head_m"))
    acts, lacks = faces.tight & tested[faces.side], survey.particulars.lacks("depth_m")
    for number in (1, 2):
        name = say("Tank test {number}", number=number)
        yield LoadCase(name, f"test_case_{number}", "test", acts, _test_pressure, lacks)


def _test_pressure(survey: Survey, faces: Faces, working: Working) -> Floats:
    sides, tank = survey.sides, faces.side
    top = sides.high_m[tank, 2]
    by_table = working.load(
        tanks.tank_test_head,
        compartment=_test_rows(survey)[tank],
        z_top_m=top,
        air_pipe_height_m=_air_pipe_height_m(survey)[tank],
        z_bulkhead_deck_m=survey.particulars.depth_m,
        vapour_head_m=sides.given("vapour_pressure_kpa", 0.0)[tank] / G_M_S2,
        z_hatch_coaming_m=top,
    ).z_test_m
    given = sides.given("test_head_m")[tank]
    level = np.where(np.isnan(given), by_table, given)
    is_dense = sides.holds("chemical") & (sides.given("density_t_m3", 0.0) > SEA_WATER_T_M3)
    working.doubt(
        say("A cargo denser than water needs an extra test head, which we lack. Supply its test_head_m."),
        is_dense[tank] & np.isnan(given),
    )
    rule = tanks.tank_test_pressure
    return working.load(rule, "pressure_kpa", z_m=faces.position_m[:, 2], z_test_m=level).pressure_kpa


def _test_rows(survey: Survey) -> Words:
    """Each space's row in the table of test heads."""
    sides = survey.sides
    widest = np.maximum(np.abs(sides.low_m[:, 1]), np.abs(sides.high_m[:, 1]))
    rows = {
        "cargo_oil": sides.holds("cargo_oil"),
        "chemical_cargo": sides.holds("chemical"),
        "fuel_oil": sides.holds("fuel_oil"),
        "ballast_hold": sides.holds("ballast_hold"),
        "double_bottom": sides.low_m[:, 2] < _AT_SHELL_M,
        "double_side": ~(widest < survey.particulars.breadth_m / 2 - _AT_SHELL_M),
    }
    return np.select(list(rows.values()), list(rows), "deep_tank")


def flooding(survey: Survey, faces: Faces) -> Iterator[LoadCase]:
    dry = ~survey.sides.holds(*LIQUIDS, "sea", "weather", "unknown")
    exempt = np.isin(faces.beyond, (Side.SEA, Side.WEATHER))
    acts, lacks = (
        faces.tight & dry[faces.side] & ~exempt,
        survey.particulars.lacks("rule_length_m", "depth_m"),
    )
    yield LoadCase(say("Flooded"), "flooded", "flooded", acts, _flooding_pressure, lacks)


def _flooding_pressure(survey: Survey, faces: Faces, working: Working) -> Floats:
    ship = survey.particulars
    return working.load(
        tanks.flooding_pressure,
        "pressure_kpa",
        z_m=faces.position_m[:, 2],
        z_flooded_m=ship.ship.damaged_waterline_m or ship.depth_m,
        rule_length_m=ship.length_m,
    ).pressure_kpa
