"""The local sizes of a hatch cover, which its membrane stresses do not show."""

import numpy as np

from freecad_rules.assessment.covers import CoverSurvey
from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.stiffeners.beams import beams_of, lacks_as_beam, plated
from freecad_rules.fem.stresses import Case
from freecad_rules.fem.troughs import trough_feet_m, troughs_of
from freecad_rules.geometry.arrays import cross
from freecad_rules.model.layout import Edge
from freecad_rules.rules import hatch_covers
from freecad_rules.rules.inputs import Floats, Ints


def check_scantlings(survey: CoverSurvey, findings: Findings, case: Case) -> None:
    panels = survey.layout.panels
    plating = case.stresses.take(case.stresses.panel >= 0)
    along = panels.long_axis[plating.panel]
    normal_mpa = np.abs(plating.in_axes(along, cross(plating.normal, along))[:2]).max(axis=0)
    pressure_kpa, stress_mpa = np.zeros((2, len(panels)))
    np.maximum.at(pressure_kpa, plating.panel, np.abs(plating.pressure_kpa))
    np.maximum.at(stress_mpa, plating.panel, normal_mpa)
    _check_plates(survey, findings, case, pressure_kpa, stress_mpa)
    _check_stiffeners(survey, findings, case, pressure_kpa)


def _permissible_mpa(survey: CoverSurvey, case: Case, members: Ints) -> Floats:
    yield_mpa = survey.scantlings.yield_mpa[members]
    found = survey.working(members).apply(
        hatch_covers.cover_yield, von_mises_mpa=0.0, yield_mpa=yield_mpa, load=case.kind
    )
    return found.permissible_stress_mpa


def _check_plates(
    survey: CoverSurvey, findings: Findings, case: Case, pressure_kpa: Floats, stress_mpa: Floats
) -> None:
    panels, feet_mm = survey.layout.panels, 1000 * trough_feet_m(survey)
    spacing_mm = np.maximum(panels.short_side_mm - feet_mm.sum(axis=1) / 2, feet_mm.max(axis=1))
    # The rule measures a web by the spacing of the stiffeners that it carries, where it has none itself.
    unstiffened = (panels.role == "girder") & (panels.edge != Edge.STIFFENER).all(axis=1)
    spacing_mm[unstiffened] = np.minimum(spacing_mm[unstiffened], panels.short_side_mm[survey.is_top].max())
    working = case.working(survey, panels.plate)
    found = working.apply(
        hatch_covers.cover_thickness,
        part=np.select([survey.is_top, survey.is_skirt, panels.tight], ["top", "skirt", "bottom"], "web"),
        spacing_mm=spacing_mm,
        yield_mpa=survey.scantlings.yield_mpa[panels.plate],
        pressure_kpa=pressure_kpa,
        stress_share=stress_mpa / _permissible_mpa(survey, case, panels.plate),
    )
    findings.record(
        hatch_covers.cover_thickness,
        survey.panel_places(np.arange(len(panels))),
        working,
        case=case.name,
        required=found.thickness_mm,
        offered=survey.net_mm[panels.plate],
        unit="mm",
    )


def _check_stiffeners(survey: CoverSurvey, findings: Findings, case: Case, pressure_kpa: Floats) -> None:
    rows = np.arange(len(survey.layout.spans))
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
