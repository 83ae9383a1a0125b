"""The stress that an element of the hull girder carries as it is shortened. Sizes are n50."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.section import Bar, bending
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import E_MPA
from freecad_rules.rules.inputs import Bools, Floats, NonNegative, Positive, Words, default, one_of, require


def _effective_share(beta: Floats) -> Floats:
    return np.where(beta > 1.25, 2.25 / beta - 1.25 / beta**2, 1)


def _critical_mpa(elastic_mpa: Floats, yield_mpa: Floats, e: Floats) -> Floats:
    return np.where(
        elastic_mpa <= yield_mpa * e / 2, elastic_mpa / e, yield_mpa * (1 - yield_mpa * e / (4 * elastic_mpa))
    )


def _torsional_mpa(bar: Bar, is_tee: Bools, s: Floats, t_p: Floats, span: Floats) -> Floats:
    """UR S11A Annex 2, 4.4.4 and Table 4."""
    e_f, web, flange = bar.h_w + bar.t_f / 2, bar.h_w * bar.t_w, bar.b_f * bar.t_f
    polar = web * bar.h_w**2 / 3 + flange * e_f**2
    st_venant = ((bar.h_w - 0.63 * bar.t_w) * bar.t_w**3 + (bar.b_f - 0.63 * bar.t_f) * bar.t_f**3) / 3
    flanged = flange * (e_f * bar.b_f) ** 2 / 12 * np.where(is_tee, 1, (flange + 2.6 * web) / (flange + web))
    sectorial = np.where(flange > 0, flanged, web**3 / 36)
    fixation = 1 + (span / np.pi) ** 2 / np.sqrt(sectorial * (0.75 * s / t_p**3 + bar.h_w / bar.t_w**3))
    return E_MPA / polar * (fixation * np.pi**2 * sectorial / span**2 + 0.385 * st_venant)


@dataclass(frozen=True)
class StiffenerShortening:
    beta_e: Floats
    torsional_stress_mpa: Floats
    beam_column_mpa: Floats
    tripping_mpa: Floats
    web_buckling_mpa: Floats
    stress_mpa: Floats


@rule(
    "hull.stiffener_shortening",
    title="Load-end-shortening curve of a stiffener with its plating",
    clause="IACS UR S11A Annex 3",
    stands_in_for="Part C 5.4",
    basis=Basis.IACS,
    formula="σ = min(σCR1, σCR2, σCR3 or σCR4)",
)
def stiffener_shortening(
    *,
    relative_strain: NonNegative,
    profile: Annotated[Words, one_of("flat", "angle", "tee")],
    web_height_mm: Positive,
    web_thickness_mm: Positive,
    flange_width_mm: NonNegative = default(0.0),
    flange_thickness_mm: NonNegative = default(0.0),
    spacing_mm: Positive,
    plate_thickness_mm: Positive,
    span_mm: Positive,
    plate_yield_mpa: Positive,
    stiffener_yield_mpa: Positive,
) -> StiffenerShortening:
    """The strain is compressive, and 1 at the element's mean yield stress. Give a bulb as its equal angle."""
    is_flat = profile == "flat"
    require(
        is_flat | (flange_width_mm * flange_thickness_mm > 0),
        say("An angle or tee needs flange_width_mm and flange_thickness_mm."),
    )
    bar = Bar(web_height_mm, web_thickness_mm, flange_width_mm * ~is_flat, flange_thickness_mm * ~is_flat)
    e, s, t_p = relative_strain, spacing_mm, plate_thickness_mm
    r_p, r_s, a_p, a_s = plate_yield_mpa, stiffener_yield_mpa, s * t_p, bar.area_mm2
    per_area = np.minimum(e, 1) / (a_s + a_p)
    beta = s / t_p * np.sqrt(e * r_p / E_MPA)
    plate = a_p * _effective_share(beta)

    stiff_width = s / np.maximum(beta, 1)
    axis, inertia = bending(bar, stiff_width, t_p)
    plate_moment, bar_moment = stiff_width * t_p * axis, a_s * (t_p + bar.h_w + bar.t_f - axis)
    r_b = (r_p * plate_moment + r_s * bar_moment) / (plate_moment + bar_moment)
    euler = np.pi**2 * E_MPA * inertia / ((a_s + plate) * span_mm**2)
    column = per_area * _critical_mpa(euler, r_b, e) * (a_s + plate)

    torsional = _torsional_mpa(bar, profile == "tee", s, t_p, span_mm)
    tripping = per_area * (a_s * _critical_mpa(torsional, r_s, e) + plate * r_p)

    web_share = _effective_share(bar.h_w / bar.t_w * np.sqrt(e * r_s / E_MPA))
    flanged = (web_share * bar.h_w * bar.t_w + bar.b_f * bar.t_f) * r_s
    flat = a_s * _critical_mpa(160_000.0 * (bar.t_w / bar.h_w) ** 2, r_s, e)
    web = per_area * (np.where(is_flat, flat, flanged) + plate * r_p)
    return StiffenerShortening(
        beta, torsional, column, tripping, web, np.minimum(np.minimum(column, tripping), web)
    )


@dataclass(frozen=True)
class PlateShortening:
    beta_e: Floats
    stress_mpa: Floats


@rule(
    "hull.plate_shortening",
    title="Load-end-shortening curve of transversely stiffened plating",
    clause="IACS UR S11A Annex 3",
    stands_in_for="Part C 5.4",
    basis=Basis.IACS,
    formula="σ = Φ ReH min(1, s/l (2.25/βE − 1.25/βE²) + 0.1 (1 − s/l) (1 + 1/βE²)²)",
)
def plate_shortening(
    *,
    relative_strain: NonNegative,
    short_side_mm: Positive,
    long_side_mm: Positive,
    thickness_mm: Positive,
    yield_mpa: Positive,
) -> PlateShortening:
    """The strain is compressive, along the short side, and 1 at yield."""
    require(short_side_mm <= long_side_mm, say("short_side_mm must not exceed long_side_mm."))
    beta = short_side_mm / thickness_mm * np.sqrt(relative_strain * yield_mpa / E_MPA)
    ratio = short_side_mm / long_side_mm
    share = ratio * _effective_share(beta) + 0.1 * (1 - ratio) * (1 + 1 / np.maximum(beta, 1e-6) ** 2) ** 2
    return PlateShortening(beta, np.minimum(relative_strain, 1) * yield_mpa * np.minimum(share, 1))
