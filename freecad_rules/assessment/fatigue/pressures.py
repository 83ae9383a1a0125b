"""The range of pressure on a longitudinal's plating: sea and tank, added and in phase."""

import numpy as np

from freecad_rules.assessment.loads.cases import ACCELERATION_CASES, SEA_CONDITIONS
from freecad_rules.assessment.loads.liquids import CARGO_TANKS, TANKS
from freecad_rules.assessment.motions import Seaway, seaway
from freecad_rules.assessment.stiffeners.beams import Beams
from freecad_rules.assessment.survey import Survey
from freecad_rules.model.layout import Side
from freecad_rules.rules.constants import SEA_WATER_T_M3
from freecad_rules.rules.inputs import Floats, Ints
from freecad_rules.rules.loads.sea import sea_pressure
from freecad_rules.rules.loads.tanks import tank_pressure

# Twice the amplitude, times a quarter from a probability of 1e-8 to 1e-2.
_RANGE_PER_AMPLITUDE = 0.5


def pressure_range_kpa(survey: Survey, beams: Beams, condition: str, draught_m: float) -> Floats:
    spans, cargo = survey.layout.spans.take(beams.span), survey.sides.holds(*CARGO_TANKS)
    filled = cargo if condition == "loaded" else survey.sides.holds(*TANKS) & ~cargo
    tight = survey.layout.panels.tight[beams.panel]
    sea, tank = np.zeros((2, len(beams)))
    for side in (spans.near, spans.far):
        if len(rows := np.flatnonzero(side == Side.SEA)):
            ship = seaway(survey.working(beams.member[rows]), survey.particulars, condition)
            sea[rows] = _wave_kpa(survey, ship, beams.foot_m[rows], draught_m)
        if len(rows := np.flatnonzero(filled[side] & tight)):
            ship = seaway(survey.working(beams.member[rows]), survey.particulars, condition)
            tank[rows] = np.maximum(tank[rows], _inertia_kpa(survey, ship, beams.foot_m[rows], side[rows]))
    return _RANGE_PER_AMPLITUDE * (sea + tank)


def _wave_kpa(survey: Survey, sea: Seaway, points_m: Floats, draught_m: float) -> Floats:
    ship = survey.particulars
    inputs = {
        "x_m": ship.along(points_m),
        "y_m": points_m[:, 1],
        "z_m": points_m[:, 2],
        "waterline_breadth_m": survey.shell_breadth_m(points_m[:, 0], draught_m),
        "draught_m": draught_m,
        "scantling_draught_m": ship.draught_m,
        "roll_angle_rad": sea.motions.roll_angle_rad,
        "roll_period_s": sea.motions.roll_period_s,
    }
    return np.max(
        [
            sea.working.load(sea_pressure, condition=name, **inputs, **ship.hull_size).wave_kpa
            for name in SEA_CONDITIONS
        ],
        axis=0,
    )


def _inertia_kpa(survey: Survey, sea: Seaway, points_m: Floats, tank: Ints) -> Floats:
    sides = survey.sides
    farthest = np.maximum(np.abs(points_m - sides.low_m[tank]), np.abs(sides.high_m[tank] - points_m))
    inputs = {
        "z_m": points_m[:, 2],
        "z_top_m": sides.high_m[tank, 2],
        "far_end_m": farthest[:, 0],
        "far_side_m": farthest[:, 1],
        "air_pipe_height_m": 0.0,  # it adds to the static pressure only
        "cargo_tank": sides.holds(*CARGO_TANKS)[tank],
        "density_t_m3": sides.given("density_t_m3", SEA_WATER_T_M3)[tank],
    }
    pressures = (
        sea.working.load(tank_pressure, **inputs, **sea.accelerations(case, sides.centre_m[tank]))
        for case in ACCELERATION_CASES
    )
    return np.max([pressure.dynamic_kpa for pressure in pressures], axis=0)
