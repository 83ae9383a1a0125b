"""Plating of tanks that may be partly filled."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.hull_stress import Strain
from freecad_rules.assessment.loads.liquids import CARGO_TANKS, TANKS
from freecad_rules.assessment.motions import seaway
from freecad_rules.assessment.plates.points import framing_of, is_level
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.layout import Panels
from freecad_rules.rules.constants import SEA_WATER_T_M3
from freecad_rules.rules.inputs import Floats, Ints
from freecad_rules.rules.loads.sloshing import sloshing_pressure
from freecad_rules.rules.plating import sloshing_plate, yields_without_pressure

_AXES = {"pitch": 0, "roll": 1}


def check_sloshing(survey: Survey, findings: Findings, rows: Ints, strain: Strain) -> None:
    """We lack table 10.9.2-1, so every wall and top of the tank takes both motions; its floor takes none."""
    sides, panels = survey.sides, survey.layout.panels.take(rows)
    sloshes = sides.holds(*TANKS) & (sides.given("partly_filled", 1.0 * sides.holds(*CARGO_TANKS)) == 1)
    for tank, upwards in ((panels.front, panels.normal[:, 2]), (panels.back, -panels.normal[:, 2])):
        struck = np.flatnonzero(sloshes[tank] & panels.tight & (upwards < 0.5))
        if not len(struck):
            continue
        steel = survey.lacks_steel(panels.plate[struck])
        lacks = survey.particulars.lacks_for_loads or first_reason(
            (
                np.isnan(sides.given("sloshing_factor")[tank[struck]]),
                say(
                    "Supply sloshing_factor for the tank from table 4.8.2-15, or set partly_filled to false."
                ),
            ),
            (np.ones(len(struck), dtype=bool), survey.particulars.lacks("sloshing_pitch_rad_s2") or steel),
        )
        findings.not_checked(sloshing_plate, survey.panel_places(rows[struck]), lacks)
        known = struck[np.broadcast_to(lacks == "", len(struck))]
        for motion in _AXES if len(known) else ():
            _check(survey, findings, rows[known], tank[known], strain, known, motion)


def _check(
    survey: Survey, findings: Findings, rows: Ints, tank: Ints, strain: Strain, within: Ints, motion: str
) -> None:
    panels = survey.layout.panels.take(rows)
    working = survey.working(panels.plate)
    pressure = _pressure_kpa(survey, working, panels, tank, motion)
    hull = strain.local(within, panels.centre_m, "HF" if motion == "pitch" else "RP")
    working.include(hull.working)
    working.include(survey.net_working(panels.plate))
    member = framing_of(panels, strain.longitudinal)
    yield_mpa = survey.scantlings.yield_mpa[panels.plate]
    yielded = yields_without_pressure(member, hull.stress_mpa, yield_mpa)
    needed = working.apply(
        sloshing_plate,
        short_side_mm=panels.short_side_mm,
        long_side_mm=panels.long_side_mm,
        pressure_kpa=pressure,
        yield_mpa=yield_mpa,
        member=member,
        hull_girder_stress_mpa=np.where(yielded, 0, hull.stress_mpa),
    )
    findings.record(
        sloshing_plate,
        survey.panel_places(rows),
        working,
        case=say("Sloshing in pitch") if motion == "pitch" else say("Sloshing in roll"),
        required=np.where(yielded, np.inf, needed.thickness_mm),
        offered=survey.net_mm[panels.plate],
        unit="mm",
        unknown=hull.unknown,
    )


def _pressure_kpa(survey: Survey, working: Working, panels: Panels, tank: Ints, motion: str) -> Floats:
    sides, ship = survey.sides, survey.particulars
    at_sea = seaway(working, ship, "ballast")
    length, breadth, height = (sides.high_m - sides.low_m)[tank].T
    rise = np.where(is_level(panels), panels.long_axis[:, _AXES[motion]], panels.long_axis[:, 2])
    corrugated = survey.scantlings.kind[panels.plate] == "corrugation"
    by_motion: dict[str, Any] = {"tank_breadth_m": breadth, "roll_rad_s2": at_sea.motions.roll_rad_s2}
    if motion == "pitch":
        by_motion = {
            "tank_length_m": length,
            "tank_height_m": height,
            "rule_length_m": ship.length_m,
            "from_gravity_centre_m": ship.along(sides.centre_m[tank]) - at_sea.gravity_centre_m(),
            "pitch_rad_s2": ship.ship.sloshing_pitch_rad_s2,
        }
    return working.load(
        sloshing_pressure,
        "pressure_kpa",
        motion=motion,
        panel_type=np.select([corrugated, np.abs(rise) > 0.7], ["corrugation", "A"], "B"),
        long_side_mm=panels.long_side_mm,
        short_side_mm=panels.short_side_mm,
        density_t_m3=sides.given("density_t_m3", SEA_WATER_T_M3)[tank],
        c_h1=sides.given("sloshing_factor")[tank],
        **by_motion,
    ).pressure_kpa
