"""Proportions of a tanker's plates, stiffeners and primary members."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, Places
from freecad_rules.assessment.plates.limits import GIRDERS
from freecad_rules.assessment.stiffeners.beams import Beams, net_profiles, plated
from freecad_rules.assessment.stiffeners.limits import outstands_mm, unnamed_shapes
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.members import SHELL
from freecad_rules.model.spaces import LIQUIDS
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.csr_t import proportions as rules
from freecad_rules.rules.inputs import Bools
from freecad_rules.rules.slenderness import flange_outstand_mm
from freecad_rules.rules.stiffeners import lean_factor


def with_steel(survey: Survey, findings: Findings, rule: Rule[Any], places: Places) -> Bools:
    """The places whose steel is known; the others are entered as not checked."""
    lacks = survey.lacks_steel(places.member)
    findings.not_checked(rule, places, lacks)
    return np.asarray(lacks == "", dtype=bool)


def check_panels(survey: Survey, findings: Findings) -> None:
    panels, tanks = survey.layout.panels, survey.sides.holds(*LIQUIDS, "unknown")
    plating = (survey.scantlings.kind[panels.plate] == "plate") & survey.focus[panels.plate]
    web = np.isin(panels.role, GIRDERS)
    # A curved bilge has no flat panel for the limit to apply to.
    flat = ~((panels.role == "bilge") & np.isfinite(panels.radius_m))
    for rule, chosen in (
        (rules.primary_web, plating & web),
        (rules.plate_proportions, plating & ~web & flat),
    ):
        rows = np.flatnonzero(chosen)
        rows = rows[with_steel(survey, findings, rule, survey.panel_places(rows))]
        members, own = panels.plate[rows], panels.take(rows)
        inputs = {"spacing_mm": own.short_side_mm, "yield_mpa": survey.scantlings.yield_mpa[members]}
        if rule is rules.plate_proportions:
            bounds_tank = own.tight & (tanks[own.front] | tanks[own.back])
            inputs["envelope_or_tank"] = bounds_tank | np.isin(own.role, (*SHELL, "deck"))
        working = survey.net_working(members)
        least = working.apply(rule, **inputs).thickness_mm
        findings.record(
            rule,
            survey.panel_places(rows),
            working,
            required=least,
            offered=survey.net_mm[members],
            unit="mm",
        )


def check_profiles(survey: Survey, findings: Findings) -> None:
    sizes = survey.scantlings
    flat_face = (sizes.kind == "face_plate") & (sizes.shape == "flat")
    _check_flanges(survey, findings, survey.member_places(np.flatnonzero(flat_face & survey.focus)))
    rule, bars = rules.stiffener_proportions, np.isin(sizes.kind, ("stiffener", "face_plate")) & ~flat_face
    places = survey.member_places(np.flatnonzero(bars & survey.focus))
    unnamed = unnamed_shapes(survey, places.member)
    findings.not_checked(rule, places, unnamed)
    places = places.take(with_steel(survey, findings, rule, places) & (unnamed == ""))
    gross, net, working = (
        sizes.take(places.member),
        net_profiles(survey, places.member),
        survey.net_working(places.member),
    )
    flanged = net.flange_thickness_mm > 0
    outstand = flange_outstand_mm(gross.shape, gross.flange_width_mm, gross.thickness_mm, np.asarray(0.0))
    least = working.apply(
        rule,
        profile=gross.shape,
        web_height_mm=gross.height_mm - flanged * gross.flange_thickness_mm,
        outstand_mm=flanged * np.abs(outstand),
        yield_mpa=gross.yield_mpa,
    )
    findings.record(
        rule,
        places,
        working,
        case=say("Web thickness"),
        required=least.web_thickness_mm,
        offered=net.web_thickness_mm,
        unit="mm",
    )
    for case, required, offered in (
        (say("Flange thickness"), least.flange_thickness_mm, net.flange_thickness_mm),
        (say("Flange width"), least.flange_width_mm, gross.flange_width_mm),
    ):
        findings.record(
            rule,
            places.take(flanged),
            working.take(flanged),
            case=case,
            required=required[flanged],
            offered=offered[flanged],
            unit="mm",
        )


def _check_flanges(survey: Survey, findings: Findings, places: Places) -> None:
    rule = rules.primary_flange
    places = places.take(with_steel(survey, findings, rule, places))
    members, working = places.member, survey.net_working(places.member)
    least = working.apply(
        rule, outstand_mm=outstands_mm(survey, members), yield_mpa=survey.scantlings.yield_mpa[members]
    )
    findings.record(
        rule, places, working, required=least.thickness_mm, offered=survey.net_mm[members], unit="mm"
    )


def check_stiffness(survey: Survey, findings: Findings, beams: Beams) -> None:
    spans, working = survey.layout.spans.take(beams.span), survey.net_working(beams.member)
    section, places = plated(survey, beams, 0.8 * spans.spacing_mm), survey.span_places(beams.span)
    offered = section.inertia_cm4 * lean_factor(spans.web_angle_deg) ** 2
    on_web = np.isin(survey.layout.panels.role[beams.panel], GIRDERS)
    yield_mpa = survey.scantlings.yield_mpa[beams.plates].max(axis=1)
    along = working.copy()
    least = along.apply(
        rules.stiffness,
        span_m=spans.length_m,
        area_cm2=section.area_cm2,
        yield_mpa=yield_mpa,
        longitudinal=beams.longitudinal,
        on_web=on_web,
    )
    findings.record(rules.stiffness, places, along, required=least.inertia_cm4, offered=offered, unit="cm⁴")

    # The model does not say which way a web is compressed, but for the hull girder's stress.
    rows = np.flatnonzero(on_web & ~beams.longitudinal)
    across = working.take(rows)
    cross = across.apply(
        rules.web_stiffener,
        span_m=spans.length_m[rows],
        spacing_mm=spans.spacing_mm[rows],
        web_thickness_mm=beams.plate_net_mm[rows],
        yield_mpa=yield_mpa[rows],
    )
    sure = (cross.inertia_cm4 <= offered[rows]) | survey.panel_is_longitudinal[beams.panel[rows]]
    findings.record(
        rules.web_stiffener,
        places.take(rows[sure]),
        across.take(sure),
        required=cross.inertia_cm4[sure],
        offered=offered[rows[sure]],
        unit="cm⁴",
    )
    reason = say("It is too weak if it lies across its web's compression. Check that, or make it stiffer.")
    findings.not_checked(rules.web_stiffener, places.take(rows[~sure]), reason)
