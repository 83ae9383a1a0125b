"""Least thickness, proportions and stiffness of stiffeners and face plates, whatever their load."""

import numpy as np

from freecad_rules.assessment.findings import Findings, Places, best_of_each, first_reason
from freecad_rules.assessment.plates.limits import (
    carries_only_vehicles,
    check_vehicle_deck,
    record_minimum,
    unless_waived,
)
from freecad_rules.assessment.stiffeners.beams import Beams, net_profiles, plated
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.rules import slenderness
from freecad_rules.rules.inputs import Bools, Floats, Ints
from freecad_rules.rules.minimum_thickness import stiffener_minimum
from freecad_rules.rules.stiffeners import lean_factor

_STIFFNESS_PLATING_SHARE = 0.8


def check_profiles(survey: Survey, findings: Findings, rows: Ints, plate_required_mm: Floats) -> None:
    """Once per stiffener, since these do not change along it."""
    panels = survey.layout.spans.panels[rows]
    plate_mm = np.append(plate_required_mm, 0)[panels].max(axis=1)
    worst = best_of_each(survey.span_members[rows], plate_mm)
    places = survey.span_places(rows[worst]).as_whole_members()
    plating = panels[worst].max(axis=1)
    vehicles = np.zeros(len(worst), dtype=bool)
    vehicles[plating >= 0] = carries_only_vehicles(survey, survey.layout.panels.take(plating[plating >= 0]))
    check_vehicle_deck(survey, findings, places.take(vehicles))
    places = places.take(~vehicles)
    working = survey.net_working(places.member)
    record_minimum(
        survey, findings, stiffener_minimum, places, working, plate_required_mm=plate_mm[worst][~vehicles]
    )
    check_proportions(survey, findings, places)


def unnamed_shapes(survey: Survey, members: Ints) -> Objects:
    reason = say(
        "The clause covers flat bars, bulbs, angles and tees. Use one, or check this profile otherwise."
    )
    return first_reason((survey.scantlings.shape[members] == "", reason))


def check_proportions(survey: Survey, findings: Findings, places: Places) -> None:
    """U-stiffeners are exempt: their walls are checked for buckling."""
    places = places.take(~survey.scantlings.is_trough[places.member])
    steel = survey.lacks_steel(places.member)
    lacks = np.where(steel != "", steel, unnamed_shapes(survey, places.member))
    findings.not_checked(slenderness.stiffener_web_slenderness, places, lacks)
    places = places.take(lacks == "")
    net, working = net_profiles(survey, places.member), survey.net_working(places.member)
    yield_mpa = survey.scantlings.yield_mpa[places.member]
    rule = slenderness.stiffener_web_slenderness
    web = working.apply(rule, profile=net.profile, web_height_mm=net.web_height_mm, yield_mpa=yield_mpa)
    findings.record(rule, places, working, required=web.thickness_mm, offered=net.web_thickness_mm, unit="mm")

    flanged = net.flange_thickness_mm > 0
    places, net = places.take(flanged), net.take(flanged)
    flange_rule, working = slenderness.stiffener_flange_slenderness, survey.net_working(places.member)
    flange = working.apply(flange_rule, **vars(net), yield_mpa=yield_mpa[flanged])
    for case, required, offered in (
        (say("Flange thickness"), flange.thickness_mm, net.flange_thickness_mm),
        (say("Flange width"), flange.width_mm, net.flange_width_mm),
    ):
        findings.record(
            flange_rule, places, working, case=case, required=required, offered=offered, unit="mm"
        )


def check_stiffness(survey: Survey, findings: Findings, beams: Beams, passes_buckling: Bools) -> None:
    applies = ~carries_only_vehicles(survey, survey.layout.panels.take(beams.panel))
    beams, spans = beams.take(applies), survey.layout.spans
    section = plated(survey, beams, _STIFFNESS_PLATING_SHARE * spans.spacing_mm[beams.span])
    working = survey.net_working(beams.member)
    needed = working.apply(
        slenderness.stiffener_stiffness,
        span_m=spans.length_m[beams.span],
        area_cm2=section.area_cm2,
        yield_mpa=np.maximum(beams.plate_yield_mpa, survey.scantlings.yield_mpa[beams.member]),
        longitudinal=beams.longitudinal,
    ).inertia_cm4
    offered = section.inertia_cm4 * lean_factor(spans.web_angle_deg[beams.span]) ** 2
    needed = unless_waived(
        survey, working, needed, offered, limit="stiffness", passes_buckling=passes_buckling[applies]
    )
    places = survey.span_places(beams.span)
    findings.record(
        slenderness.stiffener_stiffness, places, working, required=needed, offered=offered, unit="cm⁴"
    )


def check_face_plates(survey: Survey, findings: Findings, members: Ints) -> None:
    """One that is no flat bar keeps the proportions of a stiffener."""
    places, flat = survey.member_places(members), survey.scantlings.shape[members] == "flat"
    check_proportions(survey, findings, places.take(~flat))
    rule, lacks = slenderness.girder_flange_slenderness, survey.lacks_steel(members)
    findings.not_checked(rule, places.take(flat), lacks[flat])
    places = places.take(flat & (lacks == ""))
    members, working = places.member, survey.net_working(places.member)
    outstand = np.maximum(outstands_mm(survey, members) - survey.corrosion_mm[members] / 2, 1)
    needed = working.apply(rule, outstand_mm=outstand, yield_mpa=survey.scantlings.yield_mpa[members])
    findings.record(
        rule, places, working, required=needed.thickness_mm, offered=survey.net_mm[members], unit="mm"
    )


def outstands_mm(survey: Survey, members: Ints) -> Floats:
    """From the middle of the web to the farther edge; the whole width where no web is found."""
    panels, structure = survey.layout.panels, survey.structure
    rows, edges = np.nonzero(np.isin(panels.edge_member, members))
    web_of = dict(zip(panels.edge_member[rows, edges].tolist(), rows.tolist(), strict=True))
    outstands = survey.scantlings.height_mm[members]
    for index, member in enumerate(members.tolist()):
        if member in web_of:
            bar, web = structure.bars[member - len(structure.plates)], web_of[member]
            at = np.linalg.norm(bar.trace_m - panels.centre_m[web], axis=1).argmin()
            near_mm = 1000 * (bar.trace_m[at] - panels.centre_m[web]) @ panels.normal[web]
            near_mm -= structure.plates[panels.plate[web]].offset_mm
            far_mm = near_mm + outstands[index] * bar.web_direction[at] @ panels.normal[web]
            outstands[index] = np.clip(max(abs(near_mm), abs(far_mm)), outstands[index] / 2, outstands[index])
    return outstands
