"""Side doors, valves on watertight boundaries, and openings against a damaged waterline."""

from collections.abc import Iterable
from typing import Any

from freecad_rules.assessment.outfit.subject import Subject
from freecad_rules.messages import say
from freecad_rules.model.outfit import Opening, SideDoor, Valve
from freecad_rules.model.ship import Ship
from freecad_rules.rules import arrangement
from freecad_rules.rules.basis import Basis


def check_arrangement(subjects: Iterable[Subject]) -> None:
    checks = {SideDoor: _check_door, Valve: _check_valve, Opening: _check_opening}
    for subject in subjects:
        if check := checks.get(type(subject.record)):
            check(subject)


def later_dates(ship: Ship) -> dict[str, Any]:
    return {"keel_date": ship.keel_date, "delivery_date": ship.delivery_date}


def _check_door(door: Subject) -> None:
    record, rule, working = door.record, arrangement.side_door, door.working()
    draught_m = record.subdivision_draught_m or door.ship.scantling_draught_m
    if not door.has(rule, "load_line_m", "sheer_m", *([] if draught_m else ["subdivision_draught_m"])):
        return
    found = working.apply(
        rule,
        sill_z_m=record.z_m,
        subdivision_draught_m=draught_m,
        load_line_z_m=record.load_line_m,
        **door.values("sheer_m", "inner_door", "leak_detection", "drained", "opens_outward"),
        **later_dates(door.ship),
    )
    door.compare(rule, working, "", (say("Height of the sill"), found.least_sill_z_m, "z_m", "m"))


def _check_valve(valve: Subject) -> None:
    rule, working = arrangement.valve, valve.working()
    if not valve.has(rule, "distance_mm"):
        return
    found = working.apply(rule, **valve.values("distance_mm"), **later_dates(valve.ship))
    if found.applies.all():
        valve.compare(rule, working, "", ("", "distance_mm", found.most_distance_mm, "mm"))
    else:
        working.warn(
            say("It applies all the same if the ship is delivered from 2028."),
            valve.ship.delivery_date is None,
        )
        valve.verdict(rule, working, say("Not required of a ship of this date"), True)


def _check_opening(opening: Subject) -> None:
    record, rule, working = opening.record, arrangement.opening, opening.working()
    waterline_m: Any = record.waterline_m or opening.ship.damaged_waterline_m
    if not opening.has(rule, "closure", *([] if waterline_m else ["waterline_m"])):
        return
    working.load_rests_on(Basis.USER)
    found = working.apply(
        rule,
        lower_edge_z_m=record.z_m,
        waterline_z_m=waterline_m,
        **opening.values("closure", "spreads_flooding"),
    )
    if not found.counts.any():
        opening.verdict(rule, working, say("It lets no flooding spread"), True)
    elif record.z_m == waterline_m:
        opening.verdict(rule, working, "", found.passes, say("Its lower edge lies at the damaged waterline."))
    else:
        opening.compare(rule, working, "", (say("Height of the lower edge"), waterline_m, "z_m", "m"))
