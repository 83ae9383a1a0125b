"""Buckling of a stiffener with its plating, and of the stiffened panel as a whole."""

from dataclasses import replace
from typing import Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.edge_factors import stiffener_f_long, u_f_long
from freecad_rules.rules.buckling.plate import HULL_BUCKLING, Method, edge_ratio
from freecad_rules.rules.buckling.section import Bar, bulb_as_angle, torsion, unbuckled_width_mm
from freecad_rules.rules.buckling.stiffened_panel import Ends, StiffenedPanel, StiffenerBuckling, check_modes
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    require,
)
from freecad_rules.rules.slenderness import ProfileName, counted_flange_width_mm
from freecad_rules.rules.tables import given_or

_FORMULA = (
    "η = 1/γ, where γ σa + (M0(γ) + M1 + M2(γ))/Z + σw(γ) = σY, at the flange and at the plate; "
    "overall η = 1/γGEB"
)


def _require_long_edge(span_mm: Floats, spacing_mm: Floats) -> None:
    require(
        span_mm >= spacing_mm,
        say("span_mm is less than the spacing: the rule does not check a stiffener on a panel's short edge."),
    )


def _as_rectangles(profile: Words, given: Bar, yield_mpa: Floats) -> Bar:
    """A bulb as its angle, a flat bar without flange, and a slender flange cut back."""
    flat, bulb = profile == "flat", profile == "bulb"
    angle = bulb_as_angle(given.h_w, given.t_w)
    overhang = np.where(profile == "l2", given.d_f, 0)
    counted = counted_flange_width_mm(profile, given.b_f, given.t_f, given.t_w, overhang, yield_mpa)
    return Bar(
        np.where(bulb, angle.h_w, given.h_w),
        given.t_w,
        np.where(bulb, angle.b_f, np.where(flat, 0, counted)),
        np.where(bulb, angle.t_f, np.where(flat, 0, given.t_f)),
        overhang,
    )


def _has_its_flange(profile: Words, bar: Bar) -> Bools:
    return (profile == "flat") | ((bar.t_f > 0) & (bar.b_f > bar.d_f))


def _mean_unbuckled_mm(first_mm: Floats, second_mm: Floats | None, *plate: Floats) -> Floats:
    first = unbuckled_width_mm(first_mm, *plate)
    return first if second_mm is None else (first + unbuckled_width_mm(second_mm, *plate)) / 2


def _web_share(flat: Bools, height_mm: Floats, spacing_mm: Floats, unbuckled_mm: Floats) -> Floats:
    """An5.2.3.2: what is left of a flat bar's thickness once the plating beside it has buckled."""
    lost = 2 * np.pi**2 / 3 * (height_mm / spacing_mm) ** 2 * np.maximum(1 - unbuckled_mm / spacing_mm, 0)
    return np.where(flat, 1 - lost, 1)


@rule(
    "buckling.stiffener",
    title="Stiffener and overall panel buckling",
    clause="Part C Annex 14.6 An5.2.1, An5.2.3",
    stands_in_for=HULL_BUCKLING,
    basis=Basis.CLASSNK,
    formula=_FORMULA,
)
def stiffener_buckling(
    *,
    profile: ProfileName,
    span_mm: Positive,
    spacing_mm: Positive,
    plate_thickness_mm: Positive,
    web_height_mm: Positive,
    web_thickness_mm: Positive,
    flange_width_mm: NonNegative = default(0.0),
    flange_thickness_mm: NonNegative = default(0.0),
    plate_yield_mpa: Positive,
    stiffener_yield_mpa: Positive,
    sigma_x_mpa: Real = default(0.0),
    sigma_y_mpa: Real = default(0.0),
    tau_mpa: Real = default(0.0),
    pressure_kpa: Real = default(0.0),
    ends: Ends = default("fixed"),
    method: Method = default("A"),
    psi_x: Real = default(1.0),
    psi_y: Real = default(1.0),
    overhang_mm: NonNegative = default(0.0),
    panel_1_mm: Positive | None = None,
    panel_2_mm: Positive | None = None,
    tripping_length_mm: Positive | None = None,
    bulk_carrier_side: Flag = default(False),
    from_fe: Flag = default(False),
    safety_factor: Positive = default(1.0),
) -> StiffenerBuckling:
    """The annex is written for hatch covers; on the hull it is the method of UR S35, not Part C 5.3.

    Compression is positive, and pressure on the plate side. The web height excludes the flange, but is
    a bulb's whole height. panel_1_mm and panel_2_mm are the panels on either side where they differ.
    A utilisation is infinite where pressure alone yields the section. `method` changes nothing here.
    """
    _require_long_edge(span_mm, spacing_mm)
    given = Bar(web_height_mm, web_thickness_mm, flange_width_mm, flange_thickness_mm, overhang_mm)
    bar, flat = _as_rectangles(profile, given, stiffener_yield_mpa), profile == "flat"
    require(
        _has_its_flange(profile, bar),
        say(
            "This profile needs a flange: give flange_width_mm and flange_thickness_mm, or a bulb's real "
            "web_height_mm."
        ),
    )
    panel = StiffenedPanel(
        span_mm,
        spacing_mm,
        plate_thickness_mm,
        plate_yield_mpa,
        stiffener_yield_mpa,
        ends,
        sigma_x_mpa,
        sigma_y_mpa,
        tau_mpa,
        edge_ratio("psi_y", psi_y, sigma_y_mpa),
        pressure_kpa,
        from_fe,
        safety_factor,
        overall_span_share=np.where(bulk_carrier_side, 0.8, 1),
    )
    first = given_or(panel_1_mm, spacing_mm)
    f_long = stiffener_f_long(profile, ends == "fixed", web_thickness_mm / plate_thickness_mm)
    plate = plate_thickness_mm, plate_yield_mpa, f_long, sigma_x_mpa, edge_ratio("psi_x", psi_x, sigma_x_mpa)
    unbuckled = _mean_unbuckled_mm(first, panel_2_mm, *plate)
    share = _web_share(flat, web_height_mm, spacing_mm, unbuckled)
    require(
        share > 0,
        say(
            "The flat bar keeps no web once the plating buckles; lower web_height_mm or raise "
            "plate_thickness_mm."
        ),
    )
    width = (first + given_or(panel_2_mm, first)) / 2
    twist = torsion(
        bar, flat, profile == "tee", width, plate_thickness_mm, given_or(tripping_length_mm, span_mm)
    )
    effective = panel.effective_width_mm(spacing_mm, unbuckled)
    return check_modes(panel, replace(bar, t_w=share * bar.t_w), unbuckled, effective, twist)


def has_solution(**inputs: Any) -> Bools:
    """Which rows of these inputs `buckling.stiffener` accepts.

    It refuses a stiffener on a short edge, a profile without its flange, and a flat bar with no web left.
    """
    given = stiffener_buckling.arguments(inputs)
    profile, spacing, t_p, sigma_x = (
        given[n] for n in ("profile", "spacing_mm", "plate_thickness_mm", "sigma_x_mpa")
    )
    sizes = ("web_height_mm", "web_thickness_mm", "flange_width_mm", "flange_thickness_mm", "overhang_mm")
    bar = Bar(*(given[name] for name in sizes))
    f_long = stiffener_f_long(profile, given["ends"] == "fixed", bar.t_w / t_p)
    plate = t_p, given["plate_yield_mpa"], f_long, sigma_x, edge_ratio("psi_x", given["psi_x"], sigma_x)
    with np.errstate(all="ignore"):
        unbuckled = _mean_unbuckled_mm(given_or(given["panel_1_mm"], spacing), given["panel_2_mm"], *plate)
    return (
        (given["span_mm"] >= spacing)
        & _has_its_flange(profile, _as_rectangles(profile, bar, given["stiffener_yield_mpa"]))
        & (_web_share(profile == "flat", bar.h_w, spacing, unbuckled) > 0)
    )


@rule(
    "buckling.u_stiffener",
    title="U-stiffener and overall panel buckling",
    clause="Part C Annex 14.6 An5.2.5",
    stands_in_for=HULL_BUCKLING,
    basis=Basis.CLASSNK,
    formula=_FORMULA + "; s = b1 + b2, σw = 0",
)
def u_stiffener_buckling(
    *,
    span_mm: Positive,
    inner_panel_mm: Positive,
    outer_panel_mm: Positive,
    plate_thickness_mm: Positive,
    web_height_mm: Positive,
    web_thickness_mm: Positive,
    flange_width_mm: Positive,
    flange_thickness_mm: Positive,
    plate_yield_mpa: Positive,
    stiffener_yield_mpa: Positive,
    sigma_x_mpa: Real = default(0.0),
    sigma_y_mpa: Real = default(0.0),
    tau_mpa: Real = default(0.0),
    pressure_kpa: Real = default(0.0),
    ends: Ends = default("fixed"),
    psi_y: Real = default(1.0),
    web_breadth_mm: Positive | None = None,
    from_fe: Flag = default(False),
    safety_factor: Positive = default(1.0),
) -> StiffenerBuckling:
    """The inner panel lies under the U, the outer one between two.

    The web's height is the gap from plate to flange, and its breadth is measured along its slope. Check
    the panels by `buckling.plate` with `buckling.u_factors`, and the U's own walls by method B.
    """
    _require_long_edge(span_mm, np.maximum(inner_panel_mm, outer_panel_mm))
    spacing, ratio = inner_panel_mm + outer_panel_mm, web_thickness_mm / plate_thickness_mm
    slope_mm = given_or(web_breadth_mm, np.hypot(web_height_mm, (inner_panel_mm - flange_width_mm) / 2))
    closed = np.minimum(inner_panel_mm**2 / (slope_mm * spacing), 1) * np.minimum(ratio**3, 1)
    panel = StiffenedPanel(
        span_mm,
        spacing,
        plate_thickness_mm,
        plate_yield_mpa,
        stiffener_yield_mpa,
        ends,
        sigma_x_mpa,
        sigma_y_mpa,
        tau_mpa,
        edge_ratio("psi_y", psi_y, sigma_y_mpa),
        pressure_kpa,
        from_fe,
        safety_factor,
        cross_stiffening=1.2 + 4.8 * closed,
    )
    f_long = u_f_long(inner_panel_mm, outer_panel_mm, ends == "fixed", ratio)
    plate = plate_thickness_mm, plate_yield_mpa, f_long, sigma_x_mpa, np.asarray(1.0)
    inner, outer = unbuckled_width_mm(inner_panel_mm, *plate), unbuckled_width_mm(outer_panel_mm, *plate)
    effective = panel.effective_width_mm(inner_panel_mm, inner) + panel.effective_width_mm(
        outer_panel_mm, outer
    )
    bar = Bar(web_height_mm, 2 * web_thickness_mm, flange_width_mm, flange_thickness_mm)
    return check_modes(panel, bar, inner + outer, effective, twist=None)
