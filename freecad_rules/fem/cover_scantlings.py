"""The local sizes of a hatch cover, which its membrane stresses do not show."""

from collections.abc import Sequence

import numpy as np

from freecad_rules.assessment.covers import CoverSurvey
from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.stiffeners.beams import beams_of, lacks_as_beam, plated
from freecad_rules.assessment.stiffeners.limits import check_proportions
from freecad_rules.fem.cover_loads import along_ship_m
from freecad_rules.fem.stresses import Case
from freecad_rules.fem.troughs import trough_feet_m, troughs_of
from freecad_rules.geometry.arrays import cross
from freecad_rules.messages import say
from freecad_rules.model.layout import Edge
from freecad_rules.rules import hatch_covers
from freecad_rules.rules.cover_loads import horizontal_load
from freecad_rules.rules.inputs import Floats, Ints


def check_scantlings(survey: CoverSurvey, findings: Findings, cases: Sequence[Case]) -> None:
    """Of the members that have stresses."""
    panels, members = survey.layout.panels, np.unique(cases[0].stresses.member)
    rows, spans = (np.flatnonzero(np.isin(owners, members)) for owners in (panels.plate, survey.span_members))
    for case in cases:
        plating = case.stresses.take(case.stresses.panel >= 0)
        along = panels.long_axis[plating.panel]
        normal_mpa = np.abs(plating.in_axes(along, cross(plating.normal, along))[:2]).max(axis=0)
        pressure_kpa, stress_mpa = np.zeros((2, len(panels)))
        np.maximum.at(pressure_kpa, plating.panel, np.abs(plating.pressure_kpa))
        np.maximum.at(stress_mpa, plating.panel, normal_mpa)
        _check_plates(survey, findings, case, rows, pressure_kpa[rows], stress_mpa[rows])
        _check_stiffeners(survey, findings, case, spans, pressure_kpa)
    _check_skirts(survey, findings, rows[survey.is_skirt[rows]])
    # The stiffeners on the bottom of a double skin are exempt.
    on_bottom = np.append(panels.role == "bottom", False)[survey.layout.spans.panels[spans]].any(axis=1)
    check_proportions(
        survey, findings, survey.member_places(np.unique(survey.span_members[spans[~on_bottom]]))
    )


def _permissible_mpa(survey: CoverSurvey, case: Case, members: Ints) -> Floats:
    yield_mpa = survey.scantlings.yield_mpa[members]
    found = survey.working(members).apply(
        hatch_covers.cover_yield, von_mises_mpa=0.0, yield_mpa=yield_mpa, load=case.kind
    )
    return found.permissible_stress_mpa


def _spacings_mm(survey: CoverSurvey) -> Floats:
    panels, feet_mm = survey.layout.panels, 1000 * trough_feet_m(survey)
    spacing_mm = np.maximum(panels.short_side_mm - feet_mm.sum(axis=1) / 2, feet_mm.max(axis=1))
    # The rule measures a web by the spacing of the stiffeners that it carries, where it has none itself.
    unstiffened = (panels.role == "girder") & (panels.edge != Edge.STIFFENER).all(axis=1)
    spacing_mm[unstiffened] = np.minimum(spacing_mm[unstiffened], panels.short_side_mm[survey.is_top].max())
    return spacing_mm


def _check_plates(
    survey: CoverSurvey, findings: Findings, case: Case, rows: Ints, pressure_kpa: Floats, stress_mpa: Floats
) -> None:
    panels, members = survey.layout.panels, survey.layout.panels.plate[rows]
    working = case.working(survey, members)
    found = working.apply(
        hatch_covers.cover_thickness,
        part=np.select([survey.is_top, survey.is_skirt, panels.tight], ["top", "skirt", "bottom"], "web")[
            rows
        ],
        spacing_mm=_spacings_mm(survey)[rows],
        yield_mpa=survey.scantlings.yield_mpa[members],
        pressure_kpa=pressure_kpa,
        stress_share=stress_mpa / _permissible_mpa(survey, case, members),
    )
    findings.record(
        hatch_covers.cover_thickness,
        survey.panel_places(rows),
        working,
        case=case.name,
        required=found.thickness_mm,
        offered=survey.net_mm[members],
        unit="mm",
    )


def _check_skirts(survey: CoverSurvey, findings: Findings, rows: Ints) -> None:
    ship, every = survey.particulars, survey.layout.panels
    lacks = ship.lacks("rule_length_m", "breadth_m", "scantling_draught_m", "block_coefficient")
    sunk = say("The cover lies below the waterline. Place it at its height above the baseline.")
    unknown = first_reason(
        (np.full(len(rows), bool(lacks)), lacks), (every.centre_m[rows, 2] < ship.draught_m, sunk)
    )
    findings.not_checked(hatch_covers.cover_skirt, survey.panel_places(rows), unknown)
    if not len(rows := rows[unknown == ""]):
        return
    panels, forwards = every.take(rows), survey.outwards[rows, 0]
    working = survey.net_working(panels.plate)
    pressure_kpa = working.load(
        horizontal_load,
        "pressure_kpa",
        rule_length_m=ship.length_m,
        block_coefficient=ship.block_coefficient,
        x_m=along_ship_m(survey, panels.centre_m[:, 0]),
        above_waterline_m=panels.centre_m[:, 2] - ship.draught_m,
        breadth_share=2 * np.abs([every.low_m[:, 1], every.high_m[:, 1]]).max() / ship.breadth_m,
        face=np.select([forwards > 0.5, forwards < -0.9], ["front", "aft"], "side"),
    ).pressure_kpa
    needed = working.apply(
        hatch_covers.cover_skirt,
        spacing_mm=panels.short_side_mm,
        pressure_kpa=pressure_kpa,
        yield_mpa=survey.scantlings.yield_mpa[panels.plate],
    )
    findings.record(
        hatch_covers.cover_skirt,
        survey.panel_places(rows),
        working,
        required=needed.thickness_mm,
        offered=survey.net_mm[panels.plate],
        unit="mm",
    )


def _check_stiffeners(
    survey: CoverSurvey, findings: Findings, case: Case, rows: Ints, pressure_kpa: Floats
) -> None:
    lacks = lacks_as_beam(survey, rows)
    findings.not_checked(hatch_covers.cover_stiffener, survey.span_places(rows), lacks)
    beams = beams_of(survey, rows[lacks == ""])
    if not len(beams):
        return
    spans, is_u = survey.layout.spans.take(beams.span), troughs_of(survey).foot_mm[beams.member] > 0
    working, web_mm = case.working(survey, beams.member), survey.net_mm[beams.member]
    found = working.apply(
        hatch_covers.cover_stiffener,
        pressure_kpa=np.append(pressure_kpa, 0)[spans.panels].max(axis=1),
        spacing_mm=spans.spacing_mm,
        span_m=spans.length_m,
        permissible_stress_mpa=_permissible_mpa(survey, case, beams.member),
        clamped=(spans.ends == "fixed") & ~_ends_at_skirt(survey, spans.panels),
        u_type=is_u,
    )
    shear_cm2 = (1 + is_u) * web_mm * survey.scantlings.height_mm[beams.member] / 100
    for required, offered, unit in (
        (found.modulus_cm3, plated(survey, beams, spans.spacing_mm).modulus_cm3, "cm³"),
        (found.shear_area_cm2, shear_cm2, "cm²"),
        (found.web_thickness_mm, web_mm, "mm"),
    ):
        findings.record(
            hatch_covers.cover_stiffener,
            survey.span_places(beams.span),
            working,
            case=case.name,
            required=required,
            offered=offered,
            unit=unit,
        )


def _ends_at_skirt(survey: CoverSurvey, beside: Ints) -> np.ndarray:
    """An edge girder twists too easily to clamp a stiffener."""
    panels = survey.layout.panels
    at_skirt = np.isin(panels.edge_member[:, 1::2], panels.plate[survey.is_skirt]).any(axis=1)
    return np.asarray(np.append(at_skirt, False)[beside].any(axis=1))
