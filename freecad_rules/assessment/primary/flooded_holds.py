"""The corrugated bulkheads of a large bulk carrier, with a flooded hold of cargo on one side (UR S18)."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.loads.cargo import BULK_HOLDS, hopper_area_m2
from freecad_rules.assessment.primary.corrugation_units import Units
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.rules.girders import corrugations as rules
from freecad_rules.rules.inputs import Floats, Ints
from freecad_rules.rules.loads.bulk import flooded_hold_pressure

_LEAST_LENGTH_M = 150.0
_LEAST_DENSITY_T_M3 = 1.0
# A bulkhead forward of this share of the length is taken to be the foremost.
_FOREMOST = 0.75
_HEIGHTS = (np.arange(20) + 0.5) / 20


def check_flooded_holds(units: Units, findings: Findings) -> None:
    survey, found, sides = units.survey, units.found, units.survey.sides
    ship = survey.particulars
    if ship.ship.type != "bulk_carrier" or not ship.length_m >= _LEAST_LENGTH_M:
        return
    mass, given = sides.given("cargo_mass_tonnes"), sides.given("density_t_m3")
    when_full = mass / sides.volume_m3
    density = np.fmax(given, when_full)
    # The mass alone does not say that no denser cargo is carried.
    is_light = (density < _LEAST_DENSITY_T_M3) & ~np.isnan(given)
    surface_m = _surfaces_m(survey, mass / np.where(density > 0, density, np.nan))
    panels = survey.layout.panels.take(found.panel)
    for hold in (panels.front, panels.back):
        due = found.vertical & ~found.longitudinal & sides.holds(*BULK_HOLDS)[hold]
        rows = np.flatnonzero(due & ~is_light[hold])
        no_cargo = np.where(
            np.isnan(density[hold[rows]]), say("Supply cargo_mass_tonnes for the hold beside it."), ""
        )
        lacks = np.where(np.isnan(ship.depth_m), ship.lacks("depth_m"), no_cargo).astype(object)
        findings.not_checked(rules.flooded_corrugation, survey.panel_places(found.panel[rows]), lacks)
        rows = rows[lacks == ""]
        # S18.2.1: the same mass also fills the hold up to its deck.
        spread = rows[(when_full < density)[hold[rows]]]
        for part, densities, surfaces_m in (
            (rows, density, surface_m),
            (spread, when_full, sides.high_m[:, 2]),
        ):
            if len(part):
                _check(units, findings, part, hold[part], densities[hold[part]], surfaces_m[hold[part]])


def _surfaces_m(survey: Survey, cargo_m3: Floats) -> Floats:
    """Of level cargo, over the sides. A hold whose cargo's volume is not known is full."""
    sides = survey.sides
    length, breadth, height = (sides.high_m - sides.low_m).T
    above_hoppers = (cargo_m3 / length + survey.kept(hopper_area_m2)) / breadth
    return sides.low_m[:, 2] + np.fmin(np.maximum(above_hoppers, height * cargo_m3 / sides.volume_m3), height)


def _check(
    units: Units, findings: Findings, rows: Ints, hold: Ints, density_t_m3: Floats, surface_m: Floats
) -> None:
    survey, found, members = units.survey, units.found.take(rows), units.member[rows]
    ship, span = survey.particulars, units.span_m[rows]

    def pressure_kpa(z_m: Floats, working: Working) -> Floats:
        return working.load(
            flooded_hold_pressure,
            "pressure_kpa",
            z_m=z_m,
            z_cargo_m=surface_m,
            depth_m=ship.depth_m,
            density_t_m3=density_t_m3,
            foremost=ship.along(found.foot_m) > _FOREMOST * ship.length_m,
            repose_angle_deg=survey.sides.given("repose_angle_deg", 30.0)[hold],
        ).pressure_kpa

    mean = np.mean(
        [pressure_kpa(found.foot_m[:, 2] + up * span, survey.working(members)) for up in _HEIGHTS], axis=0
    )
    working = survey.working(members)
    flooded = working.apply(
        rules.flooded_corrugation,
        load_kn=mean * span * found.half_pitch_m,
        span_m=span,
        pressure_kpa=pressure_kpa(units.lowest_m[rows, 2], working),
        lower_modulus_cm3=units.modulus_cm3(rows, working, units.foot, at_foot=True),
        middle_modulus_cm3=units.modulus_cm3(rows, working, units.middle),
        width_mm=1000 * np.maximum(found.flange_m, found.web_m),
        yield_mpa=units.yield_mpa[rows],
    )
    places, rule = survey.panel_places(found.panel), rules.flooded_corrugation
    case = np.array(
        [say("Flooded with cargo: {space}", space=name) for name in survey.sides.label], dtype=object
    )[hold]
    verdicts: list[dict[str, Any]] = [
        {"required": flooded.moment_knm, "offered": flooded.moment_capacity_knm, "unit": "kN·m"},
        {"required": flooded.thickness_mm, "offered": survey.net_mm[members], "unit": "mm"},
    ]
    for verdict in verdicts:
        findings.record(rule, places, working, case=case, **verdict)
    webs = ~found.is_flange & units.at_foot[rows]
    working = working.take(webs)
    shear = units.shear(rows[webs], flooded.shear_force_kn[webs], working)
    findings.record(
        rules.corrugation_shear,
        places.take(webs),
        working,
        case=case[webs],
        required=shear.stress_mpa,
        offered=shear.permissible_stress_mpa,
        unit="N/mm²",
    )
