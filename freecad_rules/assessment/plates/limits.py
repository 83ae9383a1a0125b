"""Least thickness and slenderness of plating, whatever its load."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, Places
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.columns import objects
from freecad_rules.model.layout import Panels
from freecad_rules.model.members import SHELL
from freecad_rules.rules import minimum_thickness as minima
from freecad_rules.rules import slenderness
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words

GIRDERS = ("girder", "floor", "web")
_ON_CENTRELINE_M = 0.1
_AT_BOTTOM_SHARE = 0.25
# We hold no definition of the ship's fore and aft parts; the outer tenths of the length stand for them.
_END_SHARE = 0.1


def record_minimum(
    survey: Survey, findings: Findings, rule: Rule[Any], places: Places, working: Working, **inputs: Any
) -> None:
    """These minima were set for bulk carriers and tankers, so on other ships a shortfall is no verdict."""
    ship = survey.particulars
    if ship.lacks("rule_length_m"):
        findings.not_checked(rule, places, ship.lacks("rule_length_m"))
        return
    own_type = ship.is_bulk_carrier or ship.ship.type == "tanker"
    found = working.apply(rule, rule_length_m=ship.length_m, bulk_carrier_or_tanker=own_type, **inputs)
    needed = np.broadcast_to(found.thickness_mm, len(places))
    offered = survey.net_mm[places.member]
    from_book = np.zeros(len(places), dtype=bool)
    for name in ("rule_book_mm", "constant_mm", "thickness_mm"):
        from_book |= working.user_values.has(rule, places.member, name)
    working.formula_rank = np.where(from_book, Basis.USER.rank, working.formula_rank)
    doubtful = (needed > offered + 1e-9) & ~from_book & (not own_type)
    sure = ~doubtful
    findings.record(
        rule, places.take(sure), working.take(sure), required=needed[sure], offered=offered[sure], unit="mm"
    )
    findings.record(
        rule,
        places.take(doubtful),
        working.take(doubtful),
        case=objects([say("{minimum} mm net", minimum=f"{mm:.1f}") for mm in needed[doubtful].tolist()]),
        required=np.nan,
        offered=np.nan,
        unknown=say(
            "It is thinner than the minimum for bulk carriers and tankers. Supply thickness_mm of {rule} "
            "from Part C 3.5.1, or make it thicker.",
            rule=rule.id,
        ),
    )


def check_minimum_thickness(survey: Survey, findings: Findings, rows: Ints) -> None:
    panels = survey.layout.panels.take(rows)
    bracket = survey.scantlings.kind[panels.plate] == "bracket"
    girder = np.isin(panels.role, GIRDERS) & ~bracket
    vehicles = carries_only_vehicles(survey, panels) & ~bracket
    table_row = _plating_rows(panels)
    plating = (table_row != "") & ~(bracket | girder | vehicles)

    def batch(chosen: Bools) -> tuple[Places, Working]:
        return survey.panel_places(rows[chosen]), survey.net_working(panels.plate[chosen])

    record_minimum(survey, findings, minima.plate_minimum, *batch(plating), member=table_row[plating])
    webs = panels.take(girder)
    where: dict[str, Any] = {"member": _girder_rows(survey, webs), "region": _regions(survey, webs)}
    record_minimum(survey, findings, minima.girder_minimum, *batch(girder), **where)
    # The table has no row for these, so they get the least that it asks of anything.
    places, working = batch(~(plating | girder | vehicles))
    working.formula_rests_on(Basis.DERIVED)
    record_minimum(survey, findings, minima.stiffener_minimum, places, working)
    check_vehicle_deck(survey, findings, survey.panel_places(rows[vehicles]))


def carries_only_vehicles(survey: Survey, panels: Panels) -> Bools:
    above = np.where(panels.normal[:, 2] > 0, panels.front, panels.back)
    return (panels.role == "inner_deck") & survey.sides.holds("vehicles")[above]


def check_vehicle_deck(survey: Survey, findings: Findings, places: Places) -> None:
    sizes, working = survey.scantlings.take(places.member), survey.working(places.member)
    thinnest = np.fmin(
        sizes.thickness_mm, np.where(sizes.flange_thickness_mm > 0, sizes.flange_thickness_mm, np.nan)
    )
    needed = working.apply(minima.vehicle_deck_minimum, gross_thickness_mm=thinnest).thickness_mm
    findings.record(
        minima.vehicle_deck_minimum, places, working, required=needed, offered=thinnest, unit="mm"
    )


def _plating_rows(panels: Panels) -> Words:
    same_name = np.isin(panels.role, (*SHELL, "inner_bottom", "inner_side"))
    rows = {
        "strength_deck": panels.role == "deck",
        "watertight_bulkhead": np.isin(panels.role, ("bulkhead", "inner_deck")) & panels.tight,
        "wash_bulkhead": panels.role == "bulkhead",
        "accommodation_deck": panels.role == "inner_deck",
    }
    return np.where(same_name, panels.role, np.select(list(rows.values()), list(rows), ""))


def _girder_rows(survey: Survey, panels: Panels) -> Words:
    low = ~(panels.centre_m[:, 2] > _AT_BOTTOM_SHARE * survey.particulars.depth_m)
    in_bottom = (panels.role == "girder") & low & (np.abs(panels.normal[:, 1]) > 0.7)
    rows = {
        "centre_girder": in_bottom & (np.abs(panels.centre_m[:, 1]) < _ON_CENTRELINE_M),
        "bottom_girder": in_bottom,
        "floor": panels.role == "floor",
    }
    return np.select(list(rows.values()), list(rows), "web")


def _regions(survey: Survey, panels: Panels) -> Words:
    ship, sides = survey.particulars, survey.sides
    share = ship.along(panels.centre_m) / ship.length_m
    regions = {
        "engine_room": sides.holds("machinery")[panels.front],
        "cargo_oil_tank": sides.holds("cargo_oil")[panels.front] & sides.holds("cargo_oil")[panels.back],
        "fore": share > 1 - _END_SHARE,
        "aft": share < _END_SHARE,
    }
    return np.select(list(regions.values()), list(regions), "midship")


def check_slenderness(survey: Survey, findings: Findings, rows: Ints, passes_buckling: Bools) -> None:
    panels = survey.layout.panels.take(rows)
    girder, applies = np.isin(panels.role, GIRDERS), ~carries_only_vehicles(survey, panels)
    # Only in the parallel body is the bilge a cylinder along x.
    parallel_bilge = (
        (panels.role == "bilge") & np.isfinite(panels.radius_m) & (np.abs(panels.normal[:, 0]) < 0.01)
    )
    for rule, limit, chosen in (
        (slenderness.plate_slenderness, "plate", ~girder & applies),
        (slenderness.girder_web_slenderness, "girder_web", girder),
    ):
        lacks = survey.lacks_steel(panels.plate)
        findings.not_checked(rule, survey.panel_places(rows), np.where(chosen, lacks, ""))
        chosen = chosen & (lacks == "")
        members, working = panels.plate[chosen], survey.net_working(panels.plate[chosen])
        inputs = {
            "short_side_mm": panels.short_side_mm[chosen],
            "yield_mpa": survey.scantlings.yield_mpa[members],
        }
        if limit == "plate":
            inputs["hull_envelope"] = np.isin(panels.role[chosen], (*SHELL, "deck"))
        needed, offered = working.apply(rule, **inputs).thickness_mm, survey.net_mm[members]
        scope = {
            "member": np.where(parallel_bilge[chosen], "parallel_bilge", "hull"),
            "passes_buckling": passes_buckling[chosen],
        }
        needed = unless_waived(survey, working, needed, offered, limit=limit, **scope)
        findings.record(
            rule, survey.panel_places(rows[chosen]), working, required=needed, offered=offered, unit="mm"
        )


def unless_waived(
    survey: Survey, working: Working, required: Floats, offered: Floats, **scope: Any
) -> Floats:
    """A slenderness limit that is missed, but that 3.5.2.1 lifts, requires nothing."""
    waived = ~working.copy().apply(slenderness.slenderness_scope, **scope).applies & (required > offered)
    working.warn(say("The slenderness limit is not met, and Part C 3.5.2.1 waives it."), waived)
    working.doubt(survey.particulars.lacks_shear_forces, waived & scope["passes_buckling"])
    return np.where(waived, 0, required)
