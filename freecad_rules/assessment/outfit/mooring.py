"""Mooring lines, winches and fittings against the ship design minimum breaking load."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.outfit.arrangement import later_dates
from freecad_rules.assessment.outfit.seating import distance_to_support_mm
from freecad_rules.assessment.outfit.subject import Subject, named
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import InputError, say
from freecad_rules.model.outfit import Mooring, MooringLine, Winch
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import nearest
from freecad_rules.rules.mooring import gear, selection

_SIZES = ("displacement_tonnes", "height_m", "side_area_m2")
_KINDS = {
    "tanker": "tanker_or_bulk",
    "bulk_carrier": "tanker_or_bulk",
    "ore_carrier": "tanker_or_bulk",
    "car_carrier": "passenger_or_car",
}
_SHORTEST_SHARE = 0.93


@dataclass(frozen=True, eq=False)
class _Demand:
    mbl_sd_kn: float
    working: Working
    arrangement: bool  # 14.4.4 applies
    line_length_m: float | None


def check_mooring(survey: Survey, findings: Findings, subjects: list[Subject]) -> None:
    ship = survey.structure.ship
    if not (subjects or ship.mooring):
        return
    whole = Subject(survey, findings, survey.ship_place(), say("Mooring"), ship.mooring or Mooring())
    demand = _demand(whole)
    for subject in subjects:
        with named(subject.label):
            if isinstance(demand, str):
                subject.has(selection.design_load, otherwise=demand)
            elif isinstance(subject.record, MooringLine):
                _check_line(subject, demand)
            elif ship.domestic_service and not demand.arrangement:
                subject.verdict(selection.scope, demand.working, say("Not required in this service"), True)
            else:
                (_check_winch if isinstance(subject.record, Winch) else _check_fitting)(subject, demand)
                _check_bend(subject, demand)
                _check_seating(subject)


def _demand(whole: Subject) -> _Demand | str:
    """Or why it is not known."""
    basis, working = whole.record, whole.working()
    absent = _absent(whole)
    reason = absent and say("Supply {names} in the mooring data.", names=absent)
    table: Any = None
    mbl_sd_kn = basis.mbl_sd_kn
    if whole.has(selection.design_load, otherwise=reason):
        table = _check_number(whole, working)
    if basis.gross_tonnage is None or (mbl_sd_kn is None and table is None):
        reason = (
            reason
            if basis.gross_tonnage
            else say("Supply {names} in the mooring data.", names="gross_tonnage")
        )
        whole.has(selection.scope, otherwise=reason)
        return reason
    if mbl_sd_kn is not None:
        working = whole.working()
        working.load_rests_on(Basis.USER)
    international = not whole.ship.domestic_service
    scope = working.apply(
        selection.scope,
        gross_tonnage=basis.gross_tonnage,
        international=international,
        **later_dates(whole.ship),
    )
    working.warn(
        say("Below 3000 GT, 14.4.4 binds only as far as is reasonably practicable."),
        scope.as_far_as_practicable,
    )
    undated = ~scope.amended & (whole.ship.delivery_date is None)
    working.warn(
        say("If the ship is delivered from 2027 the amended 14.4 applies; give delivery_date."), undated
    )
    if scope.arrangement.all():
        whole.confirm(gear.arrangement, "arrangement_confirmed")
    if scope.plan.all():
        whole.confirm(gear.plan, "plan_confirmed")
    return _Demand(
        mbl_sd_kn or table.mbl_sd_kn.item(),
        working,
        bool(scope.arrangement.all()),
        table and table.length_m.item(),
    )


def _absent(whole: Subject) -> str:
    basis = whole.record
    absent = [
        name for name in (_SIZES[-1:] if basis.equipment_number else _SIZES) if getattr(basis, name) is None
    ]
    if not basis.equipment_number and whole.ship.breadth_m is None:
        absent.append("equipment_number")
    if not absent and basis.wind_area_m2 is None and _equipment_number(whole, whole.working()) > 2000:
        absent.append("wind_area_m2")
    return ", ".join(absent)


def _equipment_number(whole: Subject, working: Working) -> float:
    if whole.record.equipment_number:
        return float(whole.record.equipment_number)
    sizes = whole.values(*_SIZES, "funnel_area_m2")
    return working.load(
        selection.equipment_number, breadth_m=whole.ship.breadth_m, **sizes
    ).equipment_number.item()


def _check_number(whole: Subject, working: Working) -> Any:
    rule, lines = selection.design_load, whole.ship.mooring_line
    number = _equipment_number(whole, working)
    table = working.load(
        rule,
        "mbl_sd_kn",
        equipment_number=number,
        ship=_KINDS.get(whole.ship.type or "", "other"),
        **whole.values("side_area_m2", "wind_area_m2"),
    )
    if whole.has(rule, otherwise="" if lines else say("Add the ship's mooring lines.")):
        whole.compare(
            rule,
            working,
            "",
            (say("Number of lines"), table.lines, float(sum(line.count for line in lines)), ""),
        )
        if all(line.length_m for line in lines):
            total_m = sum(line.count * (line.length_m or 0) for line in lines)
            whole.compare(
                rule, working, "", (say("Total length"), table.lines * table.length_m, total_m, "m")
            )
    return table


def _check_line(line: Subject, demand: _Demand) -> None:
    if demand.line_length_m:
        working = demand.working.copy()
        working.formula_rests_on(selection.design_load.basis)
        line.compare(
            selection.design_load,
            working,
            "",
            (say("Length"), _SHORTEST_SHARE * demand.line_length_m, "length_m", "m"),
        )
    names, working = ("ldbf_kn", "material", "diameter_mm"), demand.working.copy()
    if not line.has(gear.line, *names):
        return
    found = working.apply(
        gear.line,
        mbl_sd_kn=demand.mbl_sd_kn,
        arrangement_applies=demand.arrangement,
        **line.values(*names),
        **later_dates(line.ship),
    )
    line.compare(
        gear.line,
        working,
        "",
        (say("Least LDBF"), found.least_ldbf_kn, "ldbf_kn", "kN"),
        (say("Diameter"), found.least_diameter_mm, "diameter_mm", "mm"),
    )
    if demand.arrangement:
        line.compare(gear.line, working, "", (say("Greatest LDBF"), "ldbf_kn", found.most_ldbf_kn, "kN"))
        working = demand.working.copy()
        limit = working.apply(gear.working_load, mbl_sd_kn=demand.mbl_sd_kn, material=line.record.material)
        line.compare(gear.working_load, working, "", ("", "working_load_kn", limit.wll_kn, "kN"))


def _check_winch(winch: Subject, demand: _Demand) -> None:
    record = winch.record
    force = "hauling_kn" if record.capstan else "brake_holding_kn"
    if winch.has(gear.support_load, force):
        _check_support(
            winch, demand, "capstan" if record.capstan else "winch", force_kn=getattr(record, force)
        )
    if record.capstan or not demand.arrangement or not winch.has(gear.brake, force):
        return
    working = demand.working.copy()
    found = working.apply(
        gear.brake,
        mbl_sd_kn=demand.mbl_sd_kn,
        brake_holding_kn=record.brake_holding_kn,
        adjustable=record.adjustable_brake,
    )
    if record.adjustable_brake:
        winch.verdict(gear.brake, working, say("Adjustable brake"), True)
        return
    reason = say(
        "The brake holds {force} kN, so the line may part first. Keep it below {limit} kN, or make it "
        "adjustable.",
        force=f"{record.brake_holding_kn:g}",
        limit=f"{demand.mbl_sd_kn:g}",
    )
    # The limit is strict, so a brake just at it fails.
    usage = np.where(found.passes, found.ratio, np.maximum(found.ratio, 1 + 1e-6))
    winch.findings.record(
        gear.brake,
        winch.place,
        working,
        required=record.brake_holding_kn,
        offered=demand.mbl_sd_kn,
        unit="kN",
        utilisation=usage,
        reason=reason,
    )


def _check_fitting(fitting: Subject, demand: _Demand) -> None:
    if fitting.ship.domestic_service:
        return
    record, working = fitting.record, demand.working.copy()
    found = working.apply(gear.fitting, mbl_sd_kn=demand.mbl_sd_kn, standard=record.standard)
    fitting.compare(
        gear.fitting,
        working,
        "",
        (say("Strength"), found.least_rating_kn, "rating_kn", "kN"),
        (say("Marked SWL"), "marked_swl_kn", found.most_marked_swl_kn, "kN"),
    )
    bollard = record.type == "bollard"
    # A line that is led right round is the worst.
    turn_deg = None if bollard else record.deflection_deg or 180.0
    _check_support(fitting, demand, "bollard" if bollard else "fitting", deflection_deg=turn_deg)
    if record.towing_kn:
        _check_support(fitting, demand, "normal_towing", force_kn=record.towing_kn, deflection_deg=turn_deg)
    if record.tow_line_mbl_kn:
        _check_support(
            fitting, demand, "other_towing", mbl_sd_kn=record.tow_line_mbl_kn, deflection_deg=turn_deg
        )


def _check_support(subject: Subject, demand: _Demand, kind: str, **inputs: Any) -> None:
    if subject.ship.domestic_service:
        return
    rule, working = gear.support_load, demand.working.copy()
    inputs = {"mbl_sd_kn": demand.mbl_sd_kn, "gear_height_m": subject.record.height_m} | inputs
    found = working.apply(rule, gear=kind, **inputs)
    if subject.record.support_capacity_kn is None:
        reason = say(
            "The structure under it must carry {load} kN. Supply support_capacity_kn from your analysis.",
            load=f"{found.resultant_kn.item():.0f}",
        )
        subject.has(rule, otherwise=reason)
    else:
        subject.compare(
            rule,
            working,
            "",
            (
                say("Towing") if "towing" in kind else say("Mooring"),
                found.resultant_kn,
                "support_capacity_kn",
                "kN",
            ),
        )


def _check_bend(subject: Subject, demand: _Demand) -> None:
    rule, name, lines = gear.bend_ratio, subject.record.line, subject.ship.mooring_line
    chosen = [line for line in lines if name in (None, line.name)]
    if name and not chosen:
        raise InputError(
            say("There is no mooring line '{name}'.", name=name)
            + nearest(name, [line.name or "" for line in lines])
        )
    known = [line for line in chosen if line.diameter_mm and line.least_bend_ratio]
    if not (demand.arrangement and subject.has(rule, "diameter_mm")):
        return
    if not known or len(known) < len(chosen):
        subject.has(rule, otherwise=say("Supply its mooring line, with diameter_mm and least_bend_ratio."))
    for line in known:
        working = subject.working()
        working.load_rests_on(Basis.USER)
        found = working.apply(
            rule,
            fitting_diameter_mm=subject.record.diameter_mm,
            line_diameter_mm=line.diameter_mm,
            least_ratio=line.least_bend_ratio,
        )
        subject.compare(rule, working, "", (line.name or "", line.least_bend_ratio or 0, found.ratio, ""))


def _check_seating(subject: Subject) -> None:
    record, rule, working = subject.record, gear.seating, subject.working()
    if subject.ship.domestic_service or not subject.has(rule, "foot_length_m", "foot_breadth_m"):
        return
    distance_mm = distance_to_support_mm(subject.survey, record, record.foot_length_m, record.foot_breadth_m)
    if distance_mm is None and not record.reinforced:
        subject.has(
            rule, otherwise=say("It stands on no deck of the model. Move it onto one, or set reinforced.")
        )
        return
    working.load_rests_on(Basis.USER if record.reinforced else Basis.DERIVED)
    met = working.apply(rule, distance_mm=distance_mm or 0.0, reinforced=record.reinforced).met
    reason = say(
        "The nearest stiffener or girder is {distance} mm from its foot. "
        "Move it over one, or reinforce the deck.",
        distance=f"{distance_mm or 0:.0f}",
    )
    subject.verdict(rule, working, say("Reinforced") if record.reinforced else "", met, reason)
