"""What 7.3.3 is entered with, for each hold: the model of its double hull and its net pressures."""

from typing import Any

import numpy as np

from freecad_rules.assessment.motions import seaway
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.layout import Panels
from freecad_rules.model.spaces import HOLDS
from freecad_rules.rules.girders import double_hull_loads as rules
from freecad_rules.rules.inputs import Ints
from freecad_rules.rules.loads.sea import sea_pressure

_DECK_CARGO_PATTERNS = {"S1": "HF", "S2": "RP", "S3": "RP"}
# The loading patterns that need nothing of the contents, each with the wave that is used for it.
_PATTERNS = {
    "container_ship": _DECK_CARGO_PATTERNS,
    "general_cargo": _DECK_CARGO_PATTERNS,
    "car_carrier": _DECK_CARGO_PATTERNS,
    "ro_ro": _DECK_CARGO_PATTERNS,
    "gas_carrier": {"S1": "HF", "S2": "HF"},
    "bulk_carrier": {"S1": "HF"},
    "tanker": {"S1": "HF"},
}
_CONTAINER_BAY_M = 12.6


def cargo_spaces(survey: Survey) -> Ints:
    return np.flatnonzero(survey.sides.holds(*HOLDS, "cargo_oil", "chemical"))


def describe_hold(survey: Survey, hold: int) -> str:
    """Empty where the particulars do not allow it."""
    ship, panels = survey.particulars, survey.layout.panels
    if ship.lacks_for_loads:
        return ""
    x_m = survey.sides.centre_m[hold, 0]
    across = panels.take((panels.low_m[:, 0] <= x_m) & (x_m <= panels.high_m[:, 0]))
    working = survey.working(np.array([len(survey.structure.members)]))
    model = working.apply(
        rules.hull_model, breadth_m=ship.breadth_m, **_arrangement(across, ship.depth_m)
    ).model
    text = say("{space} is of model {model}.", space=survey.sides.label[hold], model=model.item())
    pressures = _net_pressures(survey, working, hold, across)
    if not pressures:
        return text
    return text + " " + say("Net bottom pressure with stand-in waves, kN/m²: {values}.", values=pressures)


def _arrangement(across: Panels, depth_m: float) -> dict[str, Any]:
    """From the panels that a cut at mid-hold passes through."""
    upright, z_m = np.abs(across.normal[:, 1]) > 0.95, across.centre_m[:, 2]
    inner_side = across.tight & (across.role == "inner_side")
    halfway = (across.low_m[:, 2] < 0.6 * depth_m) & (across.high_m[:, 2] > 0.45 * depth_m)
    deck = across.role == "deck"
    gaps = np.maximum(np.maximum(across.low_m[deck, 1], -across.high_m[deck, 1]), 0)
    at_centre = np.abs(across.centre_m[:, 1]) < 1
    return {
        "double_side": (inner_side & upright & halfway).any(),
        "hopper": (inner_side & ~upright & (z_m < depth_m / 2)).any(),
        "centreline_bulkhead": ((across.role == "bulkhead") & upright & halfway & at_centre).any(),
        "hatch_width_m": 2 * gaps.min() if len(gaps) and gaps.min() > 0.1 else 0.0,
    }


def _net_pressures(survey: Survey, working: Working, hold: int, across: Panels) -> str:
    ship, ship_type = survey.particulars, survey.particulars.ship.type
    tank_top = across.centre_m[across.role == "inner_bottom", 2]
    if ship_type not in _PATTERNS or not len(tank_top):
        return ""
    patterns = _PATTERNS[ship_type]
    kind = {"ship_type": ship_type, "pattern": list(patterns), "scantling_draught_m": ship.draught_m}
    working = working.take(np.zeros(len(patterns), dtype=np.int64))
    point = working.load(rules.load_point, plating="bottom", bottom_depth_m=tank_top.min())
    has_draughts = ship_type not in ("bulk_carrier", "tanker")
    draught = working.load(rules.pattern_draught, **kind).draught_m if has_draughts else ship.draught_m
    motions = seaway(working, ship, "loaded").motions
    sea = working.load(
        sea_pressure,
        condition=list(patterns.values()),
        x_m=ship.along(survey.sides.centre_m[[hold]]).item(),
        y_m=point.y_m,
        z_m=point.z_m,
        waterline_breadth_m=ship.breadth_m,
        draught_m=draught,
        scantling_draught_m=ship.draught_m,
        roll_angle_rad=motions.roll_angle_rad,
        roll_period_s=motions.roll_period_s,
        **ship.hull_size,
    )
    length_m = (survey.sides.high_m - survey.sides.low_m)[hold, 0]
    net = working.load(
        rules.net_pressure,
        structure="bottom",
        static_kpa=sea.static_kpa,
        wave_kpa=sea.wave_kpa,
        hm2_wave_kpa=sea.wave_kpa,
        container_bays=max(length_m // _CONTAINER_BAY_M, 1),
        **kind,
    ).pressure_kpa
    return ", ".join(f"{pattern} {value:.0f}" for pattern, value in zip(patterns, net, strict=True))
