"""Buckling of stiffeners, and of the stiffened panel as a whole, under hull girder stress and pressure."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.hull_stress import HOGGING, SAGGING, Strained, by_strain
from freecad_rules.assessment.in_plane import InPlane, at_rows, in_plane_stresses
from freecad_rules.assessment.stiffeners.beams import Beams, net_profiles
from freecad_rules.assessment.stiffeners.bending import PLATE_SIDE, STIFFENER_SIDE, Pressures
from freecad_rules.assessment.stiffeners.limits import unnamed_shapes
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.rules.buckling.stiffener import has_solution, stiffener_buckling
from freecad_rules.rules.inputs import Bools, Floats, Ints


def check_buckling(survey: Survey, findings: Findings, beams: Beams, pressures: Pressures) -> Bools:
    """Gives the beams that pass. The annex checks only those on the long edges of a strained panel."""
    spans = survey.layout.spans.take(beams.span)
    strained = beams.longitudinal | (survey.panel_is_longitudinal[beams.panel] & ~beams.fore_and_aft)
    due = strained & (1000 * spans.length_m >= spans.spacing_mm)
    due &= ~survey.scantlings.is_trough[beams.member]
    lacks = np.where(due, unnamed_shapes(survey, beams.member), "")
    findings.not_checked(stiffener_buckling, survey.span_places(beams.span), lacks)
    passes = np.zeros(len(beams), dtype=bool)
    for rows, strain in by_strain(survey, beams.member, due & (lacks == ""), beams.aft_m, beams.fore_m):
        if isinstance(strain, Strained):
            passes[rows] = _check(survey, findings, beams.take(rows), strain, pressures, rows)
        else:
            findings.not_checked(stiffener_buckling, survey.span_places(beams.span[rows]), strain.unknown)
    return passes


def _check(
    survey: Survey, findings: Findings, beams: Beams, strain: Strained, pressures: Pressures, rows: Ints
) -> Bools:
    spans = survey.layout.spans.take(beams.span)
    edges_z_m = np.where(
        beams.fore_and_aft[:, None],
        beams.foot_m[:, 2:],
        np.column_stack([spans.start_m[:, 2], spans.end_m[:, 2]]),
    )
    sizes = _sizes(survey, beams)
    passes = pressures.unknown[rows] == ""
    bendings = _compressing(strain, edges_z_m)
    for load in in_plane_stresses(
        strain, beams.plates[:, 0], beams.foot_m, edges_z_m, beams.fore_and_aft, bendings
    ):
        own, loaded = rows[load.rows], beams.take(load.rows)
        load.working.include(survey.net_working(loaded.member))
        load.working.load_rank = np.maximum(load.working.load_rank, pressures.load_rank[own])
        inputs = at_rows(sizes, load.rows) | load.stresses
        solvable = has_solution(**inputs)
        _record_lost_webs(survey, findings, loaded, load, ~solvable)
        passes[load.rows[~solvable]] = False
        greatest_kpa = pressures.greatest_kpa[own]
        # Without a load on one side, the plate side's turn checks the stiffener unloaded.
        side, chosen = np.nonzero([solvable, solvable & (greatest_kpa[:, STIFFENER_SIDE] != 0)])
        pressure = np.where(side == PLATE_SIDE, 1, -1) * greatest_kpa[chosen, side]
        given = at_rows(inputs, chosen) | {"pressure_kpa": pressure}
        holds = _record(survey, findings, loaded, load, chosen, given, pressures.unknown[own[chosen]])
        passes[load.rows[chosen[~holds]]] = False
    return passes


def _compressing(strain: Strained, edges_z_m: Floats) -> list[Ints]:
    """Hogging compresses what lies below the neutral axis and sagging the rest; a frame may reach both."""
    above = edges_z_m > strain.n50.neutral_axis_m[:, None]
    lower, upper = (np.where(end, SAGGING, HOGGING) for end in (above.all(axis=1), above.any(axis=1)))
    return [lower] if np.array_equal(lower, upper) else [lower, upper]


def _sizes(survey: Survey, beams: Beams) -> dict[str, Any]:
    spans = survey.layout.spans.take(beams.span)
    # At a free edge the one panel's half is shared out over both sides.
    breadths = np.where(
        (spans.breadths_mm > 0).all(axis=1)[:, None], spans.breadths_mm, spans.spacing_mm[:, None]
    )
    breadths = breadths * (spans.spacing_mm / breadths.mean(axis=1))[:, None]
    return vars(net_profiles(survey, beams.member)) | {
        "span_mm": 1000 * spans.length_m,
        "spacing_mm": spans.spacing_mm,
        "panel_1_mm": breadths[:, 0],
        "panel_2_mm": breadths[:, 1],
        "plate_thickness_mm": beams.plate_net_mm,
        "plate_yield_mpa": beams.plate_yield_mpa,
        "stiffener_yield_mpa": survey.scantlings.yield_mpa[beams.member],
        "ends": spans.ends,
    }


def _record_lost_webs(survey: Survey, findings: Findings, beams: Beams, load: InPlane, lost: Bools) -> None:
    findings.record(
        stiffener_buckling,
        survey.span_places(beams.span[lost]),
        load.working.take(lost),
        case=load.case[lost],
        required=np.inf,
        offered=load.allowable[lost],
        reason=say("The bar keeps no web once its plating buckles. Thicken the plate, or use a lower bar."),
    )


def _record(
    survey: Survey,
    findings: Findings,
    beams: Beams,
    load: InPlane,
    chosen: Ints,
    inputs: dict[str, Any],
    unknown: Objects,
) -> Bools:
    working, places = load.working.take(chosen), survey.span_places(beams.span[chosen])
    found, allowable = working.apply(stiffener_buckling, **inputs), load.allowable[chosen]
    reason = first_reason(
        (np.isinf(found.utilisation), say("The pressure alone yields the stiffener. Use a larger one.")),
        (found.overall > allowable, say("The stiffened panel buckles as a whole.")),
        (
            found.stiffener_induced >= found.plate_induced,
            say("The stiffener buckles, starting at its flange."),
        ),
        (np.ones(len(chosen), dtype=bool), say("The stiffener buckles, starting at its plating.")),
    )
    least_cm4, inertia_cm4 = found.minimum_inertia_cm4, found.inertia_cm4
    verdict: dict[str, Any] = {"case": load.case[chosen], "required": found.utilisation, "offered": allowable}
    findings.record(stiffener_buckling, places, working, **verdict, unknown=unknown, reason=reason)
    weak = inertia_cm4 < least_cm4
    inertias: dict[str, Any] = {"required": least_cm4[weak], "offered": inertia_cm4[weak], "unit": "cm⁴"}
    findings.record(
        stiffener_buckling, places.take(weak), working.take(weak), case=say("Least inertia"), **inertias
    )
    return (found.utilisation <= allowable) & ~weak
