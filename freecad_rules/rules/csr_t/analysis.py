"""Criteria for a tanker's finite element analysis, and its loading conditions."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import MILD_YIELD_MPA
from freecad_rules.rules.inputs import Bools, Flag, Floats, Positive, Real, Words, default, one_of, require
from freecad_rules.rules.tables import among, basis_where, given_or, lookup

Combination = Annotated[Words, one_of("static_and_dynamic", "static")]
_YIELD_LIMITS = {"non_tight": 1.0, "tight": 0.9, "bottom_or_transverse_bulkhead": 0.8}
_DRAUGHT_SHARES = {"A1": 0.9, "A2": 0.9, "A3": 0.55, "A4": 0.6, "A5": 0.8, "B2": 0.9, "B3": 0.9}


@dataclass(frozen=True)
class Criterion:
    utilisation: Floats
    allowable_utilisation: Floats
    passes: Bools


@rule(
    "csrt.fe_yield",
    title="Yield criteria of the finite element analysis",
    clause="Part CSR-T table 9.2.1",
    basis=Basis.CLASSNK,
    formula="σvm/σY ≤ 1.0, 0.9 or 0.8; × 0.8 for static loads; × 0.9 at corrugations without a lower stool",
)
def fe_yield(
    *,
    stress_mpa: Real,
    yield_mpa: Positive,
    structure: Annotated[Words, one_of(*_YIELD_LIMITS)],
    combination: Combination,
    stress_concentration: Flag = default(False),
    corrugation_without_stool: Flag = default(False),
) -> Criterion:
    """Membrane stress at the element's centre; average a fine mesh over the coarse element.

    Face plates are non-tight. The bottom includes the inner bottom.
    """
    static = combination == "static"
    counted = np.where(stress_concentration & ~static, np.minimum(yield_mpa, 315), yield_mpa)
    allowable = (
        lookup(structure, _YIELD_LIMITS)
        * np.where(static, 0.8, 1)
        * np.where(corrugation_without_stool, 0.9, 1)
    )
    utilisation = np.abs(stress_mpa) / counted
    return Criterion(utilisation, allowable, utilisation <= allowable)


@dataclass(frozen=True)
class OpeningScreening:
    c_h: Floats
    utilisation: Floats
    limit: Floats
    needs_fine_mesh: Bools
    basis_of_result: Words


@rule(
    "csrt.opening_screening",
    title="Screening of openings for a fine mesh",
    clause="Part CSR-T table B.3.1",
    basis=Basis.UNCONFIRMED,
    formula="λ = 0.85 Ch (|σx + σy| + (2 + (l0/2r)^0.74 + (h0/2r)^0.74) |τ|) k/235",
)
def opening_screening(
    *,
    sigma_x_mpa: Real,
    sigma_y_mpa: Real,
    tau_mpa: Real,
    opening_length_mm: Positive,
    opening_height_mm: Positive,
    radius_mm: Positive,
    web_height_mm: Positive,
    material_factor: Positive,
    combination: Combination,
    bracket_or_buttress: Flag = default(False),
) -> OpeningScreening:
    """The formula is ClassNK's and the limits are IACS's; Ch is unconfirmed."""
    require(opening_height_mm < web_height_mm, say("opening_height_mm must be less than web_height_mm."))
    require(
        2 * radius_mm <= np.minimum(opening_length_mm, opening_height_mm),
        say("radius_mm is too large for the opening."),
    )
    share, static = opening_height_mm / web_height_mm, combination == "static"
    c_h = np.where(bracket_or_buttress, 1, 1 - 0.23 * share + 2.12 * share**2)
    corners = (
        2 + (opening_length_mm / (2 * radius_mm)) ** 0.74 + (opening_height_mm / (2 * radius_mm)) ** 0.74
    )
    k = np.where(static, material_factor, np.maximum(material_factor, 0.78))
    found = 0.85 * c_h * (np.abs(sigma_x_mpa + sigma_y_mpa) + corners * np.abs(tau_mpa)) * k / MILD_YIELD_MPA
    limit = np.where(static, 1.36, 1.7)
    return OpeningScreening(
        c_h, found, limit, found > limit, basis_where(bracket_or_buttress, Basis.IACS, Basis.UNCONFIRMED)
    )


@dataclass(frozen=True)
class Thickness:
    thickness_mm: Floats


@rule(
    "csrt.reduced_web",
    title="Mean thickness of a web with an opening",
    clause="Part CSR-T table B.2.2",
    basis=Basis.CLASSNK,
    formula="t2 = tw (h − h0)/(h g0)",
)
def reduced_web(
    *, web_thickness_mm: Positive, web_height_mm: Positive, opening_height_mm: Positive, g0: Positive
) -> Thickness:
    """The formula for g0 is not held."""
    require(opening_height_mm < web_height_mm, say("opening_height_mm must be less than web_height_mm."))
    return Thickness(web_thickness_mm * (1 - opening_height_mm / web_height_mm) / g0)


@rule(
    "csrt.away_from_midship",
    title="Shell and longitudinal bulkheads away from midship",
    clause="Part CSR-T 9/2.4.5.2",
    basis=Basis.CLASSNK,
    formula="t = t mid × s/s mid",
)
def away_from_midship(
    *, midship_thickness_mm: Positive, midship_spacing_mm: Positive, spacing_mm: Positive
) -> Thickness:
    """Net thicknesses."""
    return Thickness(midship_thickness_mm * spacing_mm / midship_spacing_mm)


@dataclass(frozen=True)
class Draught:
    draught_m: Floats


@rule(
    "csrt.fe_draught",
    title="Draught of a loading pattern",
    clause="Part CSR-T B/2.3.1",
    basis=Basis.CLASSNK,
    formula="0.9 Tsc; A3 0.55, A4 0.6, A5 0.8",
)
def fe_draught(
    *,
    pattern: Annotated[Words, one_of(*_DRAUGHT_SHARES)],
    scantling_draught_m: Positive,
    manual_draught_m: Positive | None = None,
) -> Draught:
    """Where the rule takes 0.9, a deeper draught in the loading manual governs."""
    share = lookup(pattern, _DRAUGHT_SHARES)
    return Draught(np.maximum(share * scantling_draught_m, (share == 0.9) * given_or(manual_draught_m, 0)))


@dataclass(frozen=True)
class LoadSet:
    load: Words
    draught_m: Floats


@rule(
    "csrt.load_set",
    title="Design load sets",
    clause="Part CSR-T tables 8.3.8, 8.7.2",
    basis=Basis.CLASSNK,
    formula="1, 2 sea at Tsc; 3 cargo at 0.6 Tsc; 5, 6 tanks at Tbal, 0.25 Tsc; 9, 10 decks; 11 flooding",
)
def load_set(
    *,
    number: Annotated[Words, one_of("1", "2", "3", "5", "6", "9", "10", "11")],
    scantling_draught_m: Positive,
    ballast_draught_m: Positive,
) -> LoadSet:
    """Load one side at a time. Flooding has no draught, and gives 0."""
    loads = {"sea": ("1", "2"), "cargo": ("3",), "tank": ("5", "6"), "deck": ("9", "10")}
    share = lookup(number, {"1": 1, "2": 1, "3": 0.6, "6": 0.25}, 0)
    return LoadSet(
        np.select([among(number, *sets) for sets in loads.values()], list(loads), "flooding"),
        np.where(among(number, "5", "9", "10"), ballast_draught_m, share * scantling_draught_m),
    )


@dataclass(frozen=True)
class BallastCondition:
    most_trim_m: Floats
    least_aft_draught_m: Floats
    inspection_draught_m: Floats
    passes: Bools


@rule(
    "csrt.ballast_condition",
    title="Ballast conditions of the loading manual",
    clause="Part CSR-T 8/1.1.2.2",
    basis=Basis.CLASSNK,
    formula="trim by the stern ≤ 0.015 L; propeller immersed; heavy ballast no lighter forward than normal",
)
def ballast_condition(
    *,
    rule_length_m: Positive,
    aft_draught_m: Positive,
    fore_draught_m: Positive,
    shaft_z_m: Positive,
    propeller_diameter_m: Positive,
    normal_fore_draught_m: Positive | None = None,
) -> BallastCondition:
    """Cargo tanks are empty. For heavy ballast give the normal fore draught, and fill the fore peak.

    The manual also holds homogeneous, non-homogeneous and dense loads, tank cleaning, ballast exchange,
    loading, unloading, docking, propeller inspection, and all ballast tanks of the cargo region full.
    """
    trim, immersed = aft_draught_m - fore_draught_m, shaft_z_m + propeller_diameter_m / 2
    passes = (trim >= 0) & (trim <= 0.015 * rule_length_m + 1e-9) & (aft_draught_m >= immersed)
    passes &= fore_draught_m >= given_or(normal_fore_draught_m, 0)
    return BallastCondition(0.015 * rule_length_m, immersed, shaft_z_m - propeller_diameter_m / 4, passes)
