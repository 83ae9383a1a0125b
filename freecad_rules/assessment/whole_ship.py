"""The clauses that concern the ship as a whole."""

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.hull_loads import lacks_for_hull_loads, wave_loads_at
from freecad_rules.assessment.loads.outside import FINE_HULLS
from freecad_rules.assessment.particulars import PART_C_LEAST_LENGTH_M
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.layout import Side
from freecad_rules.rules import checklist, whole_ship
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.hull.strength import container_yield
from freecad_rules.rules.hull.waves import container_wave_loads, wave_loads
from freecad_rules.rules.loads.sea import sea_pressure, sea_table_pressure

# Bulkheads are counted in the model only if it covers this share of the rule length.
_WHOLE_MODEL = 0.9
_STAND_IN_SEA_LEAST_LENGTH_M = 150.0


def check_whole_ship(survey: Survey, findings: Findings) -> None:
    if survey.structure.ship.rule_length_m is None:
        return
    if _part_c_applies(survey, findings):
        _check_bulkheads(survey, findings)
        _check_wave_load_scope(survey, findings)
        _check_sea_pressure_scope(survey, findings)
        _check_harbour_limits_given(survey, findings)
        _check_list(survey, findings)


def _part_c_applies(survey: Survey, findings: Findings) -> bool:
    place, length_m = survey.ship_place(), survey.particulars.length_m
    rule, working = whole_ship.applicability, survey.working(place.member)
    found = working.apply(rule, rule_length_m=length_m)
    if found.applies.all():
        findings.record(
            rule,
            place,
            working,
            required=PART_C_LEAST_LENGTH_M,
            offered=length_m,
            unit="m",
            utilisation=np.zeros(1),
            # What stands in for these may bring milder clauses or loads than the ship's own.
            unknown=survey.particulars.lacks("type", "contract_date", "aft_end_x_m"),
        )
    else:
        short = length_m < PART_C_LEAST_LENGTH_M
        findings.not_checked(rule, place, survey.particulars.too_short if short else str(found.warning))
    return length_m >= PART_C_LEAST_LENGTH_M


def _check_bulkheads(survey: Survey, findings: Findings) -> None:
    ship, place = survey.structure.ship, survey.ship_place()
    rule, working = whole_ship.bulkhead_number, survey.working(place.member)
    needed = working.apply(
        rule,
        rule_length_m=ship.rule_length_m,
        damage_stability_rules=ship.damage_stability_rules,
        domestic_service=ship.domestic_service,
        cargo="long_goods_or_vehicles" if ship.type in ("car_carrier", "ro_ro") else "other",
    )
    if not needed.applies.all():
        return
    fitted = _bulkheads_modelled(survey) if ship.watertight_bulkheads is None else ship.watertight_bulkheads
    if fitted is None:
        reason = say("Supply watertight_bulkheads in the ship's particulars, or set damage_stability_rules.")
        findings.not_checked(rule, place, reason)
    else:
        findings.record(rule, place, working, required=needed.number, offered=float(fitted))


def _bulkheads_modelled(survey: Survey) -> float | None:
    """Those that close at least half of the hull's section, with their stools."""
    ship, panels = survey.particulars, survey.layout.panels
    if not survey.cutter.fore_m - survey.cutter.aft_m >= _WHOLE_MODEL * ship.length_m or ship.lacks_for_loads:
        return None
    rows = np.flatnonzero((panels.role == "bulkhead") & panels.tight & (np.abs(panels.normal[:, 0]) > 0.3))
    if not len(rows):
        return 0
    rows = rows[np.argsort(panels.centre_m[rows, 0])]
    x_m, closed_m2 = panels.centre_m[rows, 0], panels.area_m2[rows] * np.abs(panels.normal[rows, 0])
    starts = np.flatnonzero(np.diff(x_m, prepend=-np.inf) > 1.5)
    whole = (
        np.add.reduceat(closed_m2, starts) * (2 if survey.cutter.mirrored else 1)
        > ship.breadth_m * ship.depth_m / 4
    )
    positions_m = x_m[starts[whole]]
    return float(whole_ship.bulkhead_count(rule_length_m=ship.length_m, positions_m=positions_m).number)


def _check_wave_load_scope(survey: Survey, findings: Findings) -> None:
    ship, place = survey.particulars, survey.ship_place()
    if _needs_direct_analysis(survey, findings) or lacks_for_hull_loads(ship):
        return
    rule = container_wave_loads if ship.is_container_ship else wave_loads
    outside = np.ravel(wave_loads_at(survey.working(place.member), ship, np.zeros(1)).warning)[0]
    if outside and not survey.user_values.has(rule, place.member, "hogging_knm", "sagging_knm").all():
        remedy = say(
            "Supply hogging_knm and sagging_knm of {rule} from a direct load analysis.", rule=rule.id
        )
        findings.not_checked(rule, place, f"{outside} {remedy}")


def _check_sea_pressure_scope(survey: Survey, findings: Findings) -> None:
    ship, place, panels = survey.particulars, survey.ship_place(), survey.layout.panels
    is_outside = ship.length_m < _STAND_IN_SEA_LEAST_LENGTH_M or ship.ship.type in FINE_HULLS
    is_wet = ((panels.front == Side.SEA) | (panels.back == Side.SEA)).any()
    is_replaced = (
        not ship.lacks("p_d_hf_kpa", "p_c_hf_kpa", "p_d_rp_kpa", "p_c_rp_kpa")
        or survey.user_values.has(sea_table_pressure, place.member, "p_d_kpa", "p_c_kpa").all()
        or survey.user_values.has(sea_pressure, place.member, "pressure_kpa").all()
    )
    if is_outside and is_wet and not is_replaced:
        reason = say(
            "The stand-in sea pressure may be too low on a fine hull, or below 150 m. Supply p_d_hf_kpa, "
            "p_c_hf_kpa, p_d_rp_kpa and p_c_rp_kpa from Part C table 4.4.2-4."
        )
        findings.not_checked(sea_pressure, place, reason)


def _needs_direct_analysis(survey: Survey, findings: Findings) -> bool:
    """Checks B/D on the way."""
    ship, place = survey.particulars, survey.ship_place()
    if ship.lacks("breadth_m", "depth_m") or ship.is_container_ship:
        return False
    rule, working = whole_ship.heavy_deck_carrier, survey.working(place.member)
    found = working.apply(rule, breadth_m=ship.breadth_m, depth_m=ship.depth_m)
    if not found.needs_direct_analysis.any():
        if ship.ship.type == "heavy_deck_carrier":
            findings.record(rule, place, working, required=found.breadth_over_depth, offered=found.limit)
    elif not survey.user_values.has(wave_loads, place.member, "hogging_knm", "sagging_knm").all():
        reason = say(
            "With B/D of 2.5 or more the rule's wave loads do not hold. Supply hogging_knm and sagging_knm "
            "of hull.wave_loads from a direct load analysis."
        )
        findings.not_checked(rule, place, reason)
    return bool(found.needs_direct_analysis.any())


def _check_harbour_limits_given(survey: Survey, findings: Findings) -> None:
    ship = survey.structure.ship
    given = any(row.harbour_hogging_knm is not None for row in ship.still_water)
    if survey.particulars.is_container_ship and ship.edition.a25 and not given:
        reason = say("Supply the limits in harbour in the ship's still-water table.")
        findings.not_checked(container_yield, survey.ship_place(), reason)


def _check_list(survey: Survey, findings: Findings) -> None:
    ship, place = survey.structure.ship, survey.ship_place()
    items = (
        (checklist.left_out, "left_out_confirmed", bool(survey.structure.unrecognised)),
        (checklist.camber, "camber_confirmed", True),
        (checklist.appendages, "appendages_confirmed", ship.edition.a26),
        (checklist.dunnage, "dunnage_confirmed", ship.edition.a26 and ship.type == "heavy_deck_carrier"),
    )
    for rule, name, applies in items:
        if not applies:
            continue
        working = survey.working(place.member)
        working.load_rests_on(Basis.USER)
        met = working.apply(rule, confirmed=getattr(ship, name)).met
        unknown = (
            "" if met.all() else say("Confirm this by setting {name} in the ship's particulars.", name=name)
        )
        findings.record(
            rule, place, working, required=0.0, offered=1.0, case=say("Confirmed"), unknown=unknown
        )
