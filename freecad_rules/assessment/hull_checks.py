"""Yield and stiffness of the hull girder. Each result goes to the members that it concerns."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, Places
from freecad_rules.assessment.hull_collapse import check_collapse
from freecad_rules.assessment.hull_stress import HOGGING, SAGGING, Strain, Strained, bending_names, by_strain
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.layout import Panels
from freecad_rules.model.sections import HullSection
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.hull import strength
from freecad_rules.rules.hull.design_aids import high_tensile_extent
from freecad_rules.rules.inputs import Bools, Floats, Ints

BOTTOM = ("keel", "bottom")
_CM4_PER_M4 = 1e8
_MIDSHIP_PART = (0.3, 0.7)
_CONTAINER_PART = (0.2, 0.75)
# Plating steeper than this carries the vertical shear force.
_CARRIES_SHEAR = 0.7
_AT_FLANGE_M = 0.1
_CLEAR_OF_JOINT_M = 0.06


def check_panels_in_hull(survey: Survey, findings: Findings, rows: Ints, strain: Strain) -> None:
    panels, places = survey.layout.panels.take(rows), survey.panel_places(rows)
    known = _known(survey, findings, places, strain)
    if not isinstance(strain, Strained) or not known.any():
        return
    panels, places, strain = panels.take(known), places.take(known), strain.take(known)
    _check_bending(survey, findings, places, strain, panels.low_m[:, 2], panels.high_m[:, 2])
    upright = np.abs(panels.normal[:, 2]) < _CARRIES_SHEAR
    nearest_axis = _nearest_to_axis_m(panels, strain.n50.neutral_axis_m)
    _check_shear(survey, findings, places.take(upright), strain.take(upright), nearest_axis[upright])
    at_deck = panels.role == "deck"
    flange = at_deck | np.isin(panels.role, BOTTOM)
    check = _check_container_stiffness if survey.particulars.is_container_ship else _check_minimum_section
    check(survey, findings, places.take(flange), strain.take(flange), at_deck[flange])
    check_collapse(survey, findings, places.take(flange), strain.take(flange), at_deck[flange])
    z_m = panels.low_m[upright, 2], panels.high_m[upright, 2]
    _check_high_tensile_extent(survey, findings, places.take(upright), strain.take(upright), *z_m)


def check_spans_in_hull(survey: Survey, findings: Findings, rows: Ints) -> None:
    spans, members = survey.layout.spans.take(rows), survey.span_members[rows]
    x_m = np.sort([spans.start_m[:, 0], spans.end_m[:, 0]], axis=0)
    rise_m = spans.web_direction[:, 2] * survey.scantlings.height_mm[members] / 1000
    z_m = np.sort([spans.middle_m[:, 2], spans.middle_m[:, 2] + rise_m], axis=0)
    for part, strain in by_strain(survey, members, np.ones(len(rows), dtype=bool), *x_m):
        places = survey.span_places(rows[part])
        known = _known(survey, findings, places, strain)
        if isinstance(strain, Strained):
            _check_bending(survey, findings, places.take(known), strain.take(known), *z_m[:, part[known]])


def _nearest_to_axis_m(panels: Panels, axis_m: Floats) -> Floats:
    """Where the shear flow peaks, kept clear of the joints at the panel's edges, where it divides."""
    up = np.cross(panels.normal, (1, 0, 0))
    reach = np.maximum((panels.high_m[:, 2] - panels.low_m[:, 2]) / 2 - _CLEAR_OF_JOINT_M, 0)
    rise = np.clip(axis_m - panels.centre_m[:, 2], -reach, reach)
    return (
        panels.centre_m
        + up * np.divide(rise, up[:, 2], out=np.zeros(len(rise)), where=np.abs(up[:, 2]) > 0.1)[:, None]
    )


def _yield_rule(survey: Survey, usual: Rule[Any]) -> Rule[Any]:
    return strength.container_yield if survey.particulars.is_container_ship else usual


def _known(survey: Survey, findings: Findings, places: Places, strain: Strain) -> Bools:
    lacks = np.where(strain.unknown != "", strain.unknown, survey.lacks_steel(places.member))
    findings.not_checked(_yield_rule(survey, strength.hull_bending), places, lacks)
    return lacks == ""


def _conditions(survey: Survey, at_sea: Floats, in_harbour: Floats) -> list[tuple[str, str, Floats]]:
    """Each with its name and its still-water load."""
    ship = survey.particulars
    conditions = [("maximum_load", say("At sea"), at_sea)]
    if np.isfinite(in_harbour).any() and (ship.ship.edition.a25 or not ship.is_container_ship):
        conditions.append(("harbour", say("In harbour"), np.where(np.isnan(in_harbour), at_sea, in_harbour)))
    return conditions


def _check_bending(
    survey: Survey, findings: Findings, places: Places, strain: Strained, low_m: Floats, high_m: Floats
) -> None:
    container = survey.particulars.is_container_ship
    section = strain.n50 if container else survey.hull.gross.take(strain.station)
    axis, loads = section.neutral_axis_m, strain.loads
    # The rules read the stress no farther out than the baseline, and the deck line or its equivalent.
    above = np.minimum(high_m - axis, section.inertia_m4 / section.modulus_deck_m3)
    below = np.minimum(axis - low_m, section.inertia_m4 / section.modulus_bottom_m3)
    lever = np.where(above > below, above, -below)
    shared = strain.working.copy()
    factor = survey.material_factor(shared)
    for condition, name, still in _conditions(survey, loads.still_knm, loads.harbour_knm):
        for bending in (HOGGING, SAGGING):
            working = shared.copy()
            given = {
                "condition": condition,
                "still_water_moment_knm": still[:, bending],
                "wave_moment_knm": loads.wave_knm[:, bending],
                "material_factor": factor,
            }
            if container:
                place = {
                    "z_m": axis + lever,
                    "neutral_axis_m": axis,
                    "inertia_cm4": section.inertia_m4 * _CM4_PER_M4,
                }
                given |= {"check": "bending", **place}
            else:
                given["section_modulus_m3"] = section.inertia_m4 / np.maximum(np.abs(lever), 1e-3)
            case = f"{name}, {bending_names()[bending]}"
            _record_stress(findings, _yield_rule(survey, strength.hull_bending), places, working, given, case)


def _check_shear(
    survey: Survey, findings: Findings, places: Places, strain: Strained, points_m: Floats
) -> None:
    container, loads = survey.particulars.is_container_ship, strain.loads
    flow = np.maximum(
        *(strain.unit_flow_per_mm(at, beside_holes=True) for at in (points_m, places.position_m))
    )
    shared = strain.working.copy()
    factor = survey.material_factor(shared)
    rule, unknown = _yield_rule(survey, strength.hull_shear), survey.particulars.lacks_shear_forces
    for condition, name, still in _conditions(survey, loads.still_kn, loads.harbour_kn):
        for sense, sense_name in enumerate((say("positive shear"), say("negative shear"))):
            given = {
                "condition": condition,
                "still_water_shear_kn": np.nan_to_num(still[:, sense]),
                "wave_shear_kn": loads.wave_kn[:, sense],
                "unit_shear_flow_per_mm": flow,
                "thickness_mm": (survey.n50_mm if container else survey.scantlings.thickness_mm)[
                    places.member
                ],
                "material_factor": factor,
            } | ({"check": "shear"} if container else {})
            _record_stress(findings, rule, places, shared.copy(), given, f"{name}, {sense_name}", unknown)


def _record_stress(
    findings: Findings,
    rule: Rule[Any],
    places: Places,
    working: Working,
    inputs: dict[str, Any],
    case: str,
    unknown: Any = "",
) -> None:
    if not len(places):
        return
    found = working.apply(rule, **inputs)
    findings.record(
        rule,
        places,
        working,
        case=case,
        required=getattr(found, "equivalent_stress_mpa", found.stress_mpa),
        offered=found.permissible_stress_mpa,
        unit="N/mm²",
        unknown=unknown,
    )


def permissible_stresses_mpa(survey: Survey, members: Ints) -> tuple[Floats, Floats]:
    """In bending and in shear, at sea."""
    working = survey.working(members)
    given: dict[str, Any] = {"condition": "maximum_load", "material_factor": survey.material_factor(working)}
    moments = dict.fromkeys(("still_water_moment_knm", "wave_moment_knm"), 0.0)
    forces = {"still_water_shear_kn": 0, "wave_shear_kn": 0, "unit_shear_flow_per_mm": 0, "thickness_mm": 1}
    if survey.particulars.is_container_ship:
        place = {"inertia_cm4": 1, "z_m": 0, "neutral_axis_m": 0}
        bending = working.apply(strength.container_yield, check="bending", **given, **moments, **place)
        shear = working.apply(strength.container_yield, check="shear", **given, **forces)
        return np.asarray(bending.permissible_stress_mpa), np.asarray(shear.permissible_stress_mpa) / np.sqrt(
            3
        )
    return (
        working.apply(strength.hull_bending, **given, **moments, section_modulus_m3=1).permissible_stress_mpa,
        working.apply(strength.hull_shear, **given, **forces).permissible_stress_mpa,
    )


def _check_high_tensile_extent(
    survey: Survey, findings: Findings, places: Places, strain: Strained, low_m: Floats, high_m: Floats
) -> None:
    """Upright plating of a weaker steel than the deck's or the bottom's must keep its distance from it."""
    ship, hull = survey.particulars, survey.hull
    net = ship.is_container_ship or not ship.ship.edition.a25
    flange_yields = np.array([_flange_yields_mpa(survey, section) for section in hull.sections]).reshape(
        -1, 2
    )
    decks_m = np.array([section.deck_at_side_m for section in hull.sections])
    for flange, case in enumerate((say("From the baseline"), say("From the deck"))):
        weaker = survey.scantlings.yield_mpa[places.member] < flange_yields[strain.station, flange]
        here, deck_m = strain.take(weaker), decks_m[strain.station[weaker]]
        section, working = (hull.n50 if net else hull.gross).take(here.station), here.working
        survey.material_factor(working)
        needed = working.apply(
            high_tensile_extent,
            moment_knm=np.abs(here.loads.still_knm + here.loads.wave_knm).max(axis=1),
            inertia_m4=section.inertia_m4,
            distance_m=deck_m - section.neutral_axis_m if flange else section.neutral_axis_m,
            lever_m=section.inertia_m4 / (section.modulus_deck_m3 if flange else section.modulus_bottom_m3),
            permissible_stress_mpa=permissible_stresses_mpa(survey, places.member[weaker])[0],
            container_ship=ship.is_container_ship,
        ).extent_m
        working.formula_rests_on(Basis.CLASSNK if ship.is_container_ship else Basis.IACS)
        offered = np.maximum(deck_m - high_m[weaker] if flange else low_m[weaker], 0)
        findings.record(
            high_tensile_extent,
            places.take(weaker),
            working,
            case=case,
            required=needed,
            offered=offered,
            unit="m",
            utilisation=np.where(needed > 0, needed / np.maximum(offered, 1e-3), 0),
        )


def _flange_yields_mpa(survey: Survey, section: HullSection) -> tuple[float, float]:
    """The strongest steel at the bottom, and at the deck."""
    if section.flaw or section.strips is None:
        return np.nan, np.nan
    z_m, yields = section.strips.ends_m[:, :, 1], survey.scantlings.yield_mpa[section.strips.member]
    near = (
        z_m.min(axis=1) < z_m.min() + _AT_FLANGE_M,
        z_m.max(axis=1) > section.deck_at_side_m - _AT_FLANGE_M,
    )
    return np.max(yields[near[0]], initial=0), np.max(yields[near[1]], initial=0)


def _within(survey: Survey, strain: Strained, part: tuple[float, float]) -> Bools:
    share = strain.loads.x_m / survey.particulars.length_m
    return (part[0] <= share) & (share <= part[1])


def _check_minimum_section(
    survey: Survey, findings: Findings, places: Places, strain: Strained, at_deck: Bools
) -> None:
    due = _within(survey, strain, _MIDSHIP_PART)
    places, at_deck, section = places.take(due), at_deck[due], survey.hull.gross.take(strain.station[due])
    rule, working = strength.minimum_section, survey.working(places.member)
    needed = working.apply(
        rule, **survey.particulars.hull_size, material_factor=survey.material_factor(working)
    )
    findings.record(
        rule,
        places,
        working,
        case=np.where(at_deck, say("Modulus at deck"), say("Modulus at bottom")),
        required=needed.section_modulus_m3,
        offered=np.where(at_deck, section.modulus_deck_m3, section.modulus_bottom_m3),
        unit="m³",
    )
    inertias: dict[str, Any] = {"required": needed.inertia_m4, "offered": section.inertia_m4, "unit": "m⁴"}
    findings.record(rule, places, working, case=say("Moment of inertia"), **inertias)


def _check_container_stiffness(
    survey: Survey, findings: Findings, places: Places, strain: Strained, at_deck: Bools
) -> None:
    due = _within(survey, strain, _CONTAINER_PART)
    places, strain, rule = places.take(due), strain.take(due), strength.container_stiffness
    for bending in (HOGGING, SAGGING):
        working = strain.working.copy()
        needed = working.apply(
            rule,
            rule_length_m=survey.particulars.length_m,
            still_water_moment_knm=strain.loads.still_knm[:, bending],
            wave_moment_knm=strain.loads.wave_knm[:, bending],
        )
        inertias: dict[str, Any] = {
            "required": needed.inertia_m4,
            "offered": strain.n50.inertia_m4,
            "unit": "m⁴",
        }
        findings.record(rule, places, working, case=bending_names()[bending], **inertias)
