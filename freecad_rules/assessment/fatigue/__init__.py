"""Fatigue screening of the end connections of longitudinals."""

import numpy as np

from freecad_rules.assessment.fatigue.pressures import pressure_range_kpa
from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.hull_stress import Strained, by_strain
from freecad_rules.assessment.loads.liquids import TANKS
from freecad_rules.assessment.stiffeners.beams import Beams, beams_of, lacks_as_beam
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.profiles import with_plating
from freecad_rules.messages import say
from freecad_rules.model.spaces import HOLDS
from freecad_rules.rules import fatigue
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.inputs import Bools, Floats
from freecad_rules.rules.stiffeners import effective_breadth, lean_factor

_FACTORS = ("fatigue_k_a", "fatigue_k_b", "fatigue_k_n")
# Years without protection, in tanks and holds and elsewhere.
_CORRODING_YEARS = (10.0, 5.0)


def check_fatigue(survey: Survey, findings: Findings) -> None:
    """For ships of 150 m and more, and for any other whose factors are given."""
    structure = survey.structure
    if not structure.ship.fatigue_screening:
        return
    own = np.array([[getattr(m.settings, name) for name in _FACTORS] for m in structure.members], dtype=float)
    factors = np.where(
        np.isnan(own), np.array([getattr(structure.ship, name) for name in _FACTORS], dtype=float), own
    )
    supply = say(
        "Supply fatigue_k_a and fatigue_k_b of the end connections, in the ship's particulars or on members."
    )
    if np.isnan(factors).all():
        if survey.particulars.length_m >= fatigue.LEAST_LENGTH_M:
            findings.not_checked(fatigue.screening, survey.ship_place(), supply)
        return
    rows = np.flatnonzero(survey.focus[survey.span_members])
    beams = beams_of(survey, rows[lacks_as_beam(survey, rows) == ""])
    beams = beams.take(beams.longitudinal)
    lacks = first_reason((np.isnan(factors[beams.member, :2]).any(axis=1), supply))
    findings.not_checked(fatigue.screening, survey.span_places(beams.span), lacks)
    beams = beams.take(lacks == "")
    for part, strain in by_strain(survey, beams.member, beams.longitudinal, beams.aft_m, beams.fore_m):
        if isinstance(strain, Strained):
            _screen(survey, findings, beams.take(part), strain, factors[beams.member[part]])
        else:
            findings.not_checked(fatigue.screening, survey.span_places(beams.span[part]), strain.unknown)


def _screen(survey: Survey, findings: Findings, beams: Beams, strain: Strained, factors: Floats) -> None:
    ship, spans, sizes = (
        survey.particulars,
        survey.layout.spans.take(beams.span),
        survey.scantlings.take(beams.member),
    )
    working, section = survey.net_working(beams.member), strain.n50
    symmetric = np.isin(sizes.shape, ("flat", "tee"))
    detail = {
        "k_a": factors[:, 0],
        "k_b": factors[:, 1],
        "k_n": np.where(symmetric, 1, np.nan_to_num(factors[:, 2], nan=1)),
        "z_m": beams.top_m[:, 2],
        "neutral_axis_m": section.neutral_axis_m,
        "inertia_m4": section.inertia_m4,
        "spacing_mm": spans.spacing_mm,
        "bending_span_m": spans.bending_span_m,
        "modulus_cm3": _modulus_cm3(survey, beams, working),
        "flange_thickness_mm": np.maximum(
            sizes.flange_thickness_mm - survey.corrosion_mm[beams.member] / 2, 0
        )
        * np.isin(sizes.shape, ("angle", "tee")),
    }
    years = np.where(survey.sides.holds(*TANKS, *HOLDS, "unknown")[spans.near], *_CORRODING_YEARS)
    working.load_rests_on(Basis.UNCONFIRMED)
    damages = {}
    for condition, draught_m in (
        ("loaded", ship.draught_m),
        ("ballast", min(ship.ballast_draught_m, ship.draught_m)),
    ):
        pressure = pressure_range_kpa(survey, beams, condition, draught_m)
        moment = working.load(
            fatigue.moment_range,
            x_m=strain.loads.x_m,
            draught_share=draught_m / ship.draught_m,
            **ship.hull_size,
        )
        found = working.apply(
            fatigue.stress_range,
            moment_range_knm=moment.moment_range_knm,
            pressure_range_kpa=pressure,
            **detail,
        )
        damages[f"{condition}_damage"] = working.apply(
            fatigue.damage,
            range_mpa=found.range_mpa,
            rule_length_m=ship.length_m,
            corroding_years=years,
            yield_mpa=sizes.yield_mpa,
        ).damage
    total = working.apply(fatigue.screening, **damages, loaded_share=ship.ship.fatigue_loaded_share).damage
    working.warn(say("Screening only: horizontal bending and the deflection at bulkheads are left out."))
    unknown = first_reason(
        (~symmetric & np.isnan(factors[:, 2]), say("Supply fatigue_k_n for this unsymmetrical profile.")),
        (
            survey.sides.holds("unknown")[[spans.near, spans.far]].any(axis=0),
            say("Say what lies on both sides of its plating."),
        ),
        (
            _bears_dry_cargo(survey, beams),
            say("Dry cargo bears on its plating, which the screening leaves out. Assess it by chapter 9."),
        ),
    )
    reason = say(
        "The screening finds too much damage at its ends. Improve the detail, or assess it by chapter 9."
    )
    findings.record(
        fatigue.screening,
        survey.span_places(beams.span),
        working,
        case=say("Screening, 25 years"),
        required=total,
        offered=1.0,
        unknown=unknown,
        reason=reason,
    )


def _bears_dry_cargo(survey: Survey, beams: Beams) -> Bools:
    """Bulk presses on all of a hold but its deck, and other cargo on what it stands on."""
    spans, panels = survey.layout.spans.take(beams.span), survey.layout.panels
    role, sides = panels.role[beams.panel], [spans.near, spans.far]
    in_bulk = survey.sides.holds("bulk", "ballast_hold")[sides].any(axis=0) & (role != "deck")
    in_hold = survey.sides.holds(*HOLDS)[sides].any(axis=0) & np.isin(role, ("inner_bottom", "inner_deck"))
    on_deck = (survey.scantlings.deck_load_kpa[beams.plates] > 0).any(axis=1)
    return np.asarray(in_bulk | in_hold | on_deck)


def _modulus_cm3(survey: Survey, beams: Beams, working: Working) -> Floats:
    spans = survey.layout.spans.take(beams.span)
    breadth_mm = (
        working.copy()
        .load(
            effective_breadth,
            span_m=spans.length_m,
            spacing_mm=spans.spacing_mm,
            plate_thickness_mm=beams.plate_net_mm,
            free_edge=(spans.breadths_mm == 0).any(axis=1),
        )
        .breadth_mm
    )
    section = with_plating(
        survey.scantlings.profile[beams.member].tolist(),
        survey.corrosion_mm[beams.member] / 2,
        breadth_mm,
        survey.n50_mm[beams.plates].mean(axis=1),
    )
    return section.modulus_cm3 * lean_factor(spans.web_angle_deg)
