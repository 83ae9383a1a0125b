"""Longitudinals of the strengthened bottom forward."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.stiffeners.beams import Beams
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.model.layout import Side
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.inputs import Floats
from freecad_rules.rules.loads import slamming

# We lack the clause on the extent of the strengthened bottom; this much is meant to cover it.
_FROM_SHARE = 0.7
BREADTH_HEIGHT_SHARE = 0.0025
_BREADTH_PLACE_SHARE = 0.8


def check_slamming(survey: Survey, findings: Findings, beams: Beams, modulus_cm3: Floats) -> None:
    ship, spans, rule = survey.particulars, survey.layout.spans, slamming.slamming_longitudinal
    start_m = ship.ship.slamming_from_x_m
    start_m = ship.aft_end_x_m + _FROM_SHARE * ship.length_m if start_m is None else start_m
    on_bottom = np.isin(survey.layout.panels.role[beams.panel], ("keel", "bottom", "bilge"))
    due = (
        beams.fore_and_aft & on_bottom & (spans.far[beams.span] == Side.SEA) & (beams.foot_m[:, 0] >= start_m)
    )
    if not due.any():
        return
    beams, places = beams.take(due), survey.span_places(beams.span[due])
    lacks = ship.lacks_for_loads or ship.lacks("ballast_bow_draught_m", "speed_kn")
    if lacks:
        findings.not_checked(rule, places, lacks)
        return
    working = survey.net_working(beams.member)
    speed = {"rule_length_m": ship.length_m, "speed_kn": ship.ship.speed_kn}
    scope = working.apply(
        slamming.slamming_scope,
        **speed,
        block_coefficient=ship.block_coefficient,
        bow_draught_m=ship.ship.ballast_bow_draught_m,
        always_loaded=ship.is_container_ship,
    )
    if not scope.applies.any():
        return
    formula = str(scope.formula.flat[0])
    lacking = _lacks(survey, beams, formula)
    findings.not_checked(rule, places, lacking)
    known = lacking == ""
    if not known.any():
        return
    beams, places, working = beams.take(known), places.take(known), working.take(known)
    if not scope.shallow_draught.all() or formula == "sl2a":
        working.formula_rests_on(Basis.DERIVED)
        working.warn(say("We lack the slamming clause for this draught or speed, and use 10.6.2.3-1."))
    needed = working.apply(
        rule,
        pressure_kpa=_pressure_kpa(survey, working, beams, formula, speed),
        spacing_m=spans.spacing_mm[beams.span] / 1000,
        floor_spacing_m=spans.length_m[beams.span],
        material_factor=survey.material_factor(working),
    )
    required, case, offered = needed.section_modulus_cm3, say("Bottom slamming"), modulus_cm3[due][known]
    findings.record(rule, places, working, case=case, required=required, offered=offered, unit="cm³")


def _lacks(survey: Survey, beams: Beams, formula: str) -> Objects:
    name = {"sl3": "c_1", "sl2a": "c_sl1b"}.get(formula, "")
    missing = bool(name) & ~survey.user_values.has(slamming.slamming_pressure, beams.member, name)
    return first_reason((missing, say("Supply {name} of slamming.pressure from Part C 4.8.2.2.", name=name)))


def _pressure_kpa(
    survey: Survey, working: Working, beams: Beams, formula: str, speed: dict[str, Any]
) -> Floats:
    ship, x_m = survey.particulars, beams.foot_m[:, 0]
    inputs: dict[str, Any] = {"bow_draught_m": ship.ship.ballast_bow_draught_m}
    if formula == "sl3":
        inputs = {
            "block_coefficient": ship.block_coefficient,
            "scantling_draught_m": ship.draught_m,
            "x_m": ship.along(beams.foot_m),
        }
    else:
        x_m = np.full(len(beams), ship.aft_end_x_m + _BREADTH_PLACE_SHARE * ship.length_m)
    if formula == "sl1":
        inputs = {"c_sl1a": working.load(slamming.slamming_coefficient, "c_sl1a", **speed).c_sl1a}
    half_breadth_m = survey.shell_breadth_m(x_m, BREADTH_HEIGHT_SHARE * ship.length_m) / 2
    rule = slamming.slamming_pressure
    return working.load(rule, formula=formula, half_breadth_m=half_breadth_m, **speed, **inputs).pressure_kpa
