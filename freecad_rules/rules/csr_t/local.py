"""Local loads and strength of a tanker."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import SEA_HEAD_KPA
from freecad_rules.rules.inputs import (
    Bools,
    Floats,
    NonNegative,
    Number,
    Positive,
    Real,
    Series,
    Words,
    default,
    one_of,
    require,
    stand_in,
)
from freecad_rules.rules.tables import given_or, lookup, require_equal_lengths

_WEB_FACTORS = {
    "centreline_or_between_ties": (0.057, 0.071),
    "centre_tank_tie": (0.012, 0.028),
    "wing_tank_tie": (0.016, 0.032),
}


@dataclass(frozen=True)
class Pressure:
    pressure_kpa: Floats


@rule(
    "csrt.wave_pressure",
    title="Wave pressure outside the cargo region",
    clause="Part CSR-T 7/6.3.5.2",
    basis=Basis.CLASSNK,
    formula="below the waterline Pctr + z/T (PWL − Pctr) ≥ −ρ g (T − z); above, PWL − 10 (z − T) ≥ 0",
)
def wave_pressure(
    *, z_m: NonNegative, draught_m: Positive, centre_pressure_kpa: Real, waterline_pressure_kpa: Real
) -> Pressure:
    """The two pressures are inputs, since their factors and the greatest pressure are not held."""
    below = centre_pressure_kpa + z_m / draught_m * (waterline_pressure_kpa - centre_pressure_kpa)
    above = np.maximum(waterline_pressure_kpa - 10 * (z_m - draught_m), 0)
    return Pressure(np.where(z_m <= draught_m, np.maximum(below, -SEA_HEAD_KPA * (draught_m - z_m)), above))


@dataclass(frozen=True)
class Sloshing:
    needs_impact_assessment: Bools
    lowest_filling_m: Floats
    highest_filling_m: Floats
    bulkhead_extent_m: Floats


@rule(
    "csrt.sloshing",
    title="Extent of the sloshing assessment",
    clause="Part CSR-T 7/4.2, 8/6.2.2.5",
    basis=Basis.CLASSNK,
    formula="impact assessment if b > 0.56 B or l > 0.13 L at any filling from 0.05 to 0.95 hmax",
)
def sloshing(
    *,
    effective_breadth_m: Positive,
    effective_length_m: Positive,
    breadth_m: Positive,
    rule_length_m: Positive,
    tank_height_m: Positive,
    first_girder_m: Positive | None = None,
) -> Sloshing:
    """Transverse bulkheads are checked this far from the longitudinal one. No pressure is held."""
    large = (effective_breadth_m > 0.56 * breadth_m) | (effective_length_m > 0.13 * rule_length_m)
    return Sloshing(
        large,
        0.05 * tank_height_m,
        0.95 * tank_height_m,
        np.minimum(effective_breadth_m / 4, given_or(first_girder_m, np.inf)),
    )


@dataclass(frozen=True)
class Factor:
    factor: Floats


@rule(
    "csrt.slamming_factor",
    title="Share of bottom slamming on a primary member",
    clause="Part CSR-T 8/6.3.7.3",
    basis=Basis.CLASSNK,
    formula="fslm = min(1, 0.5 bslm/S)",
)
def slamming_factor(*, loaded_breadth_m: Positive, primary_spacing_m: Positive) -> Factor:
    """The loaded breadth is that of the impact area."""
    return Factor(np.minimum(0.5 * loaded_breadth_m / primary_spacing_m, 1))


@rule(
    "csrt.panel_factor",
    title="Aspect ratio factor of a panel",
    clause="Part CSR-T 8/3.9.2.1",
    basis=Basis.CLASSNK,
    formula="αp = min(1, 1.2 − s/(2100 lp))",
)
def panel_factor(*, spacing_mm: Positive, panel_length_m: Positive) -> Factor:
    """The spacing is the short side."""
    require(spacing_mm <= 1000 * panel_length_m, say("spacing_mm must not exceed panel_length_m."))
    return Factor(np.minimum(1.2 - spacing_mm / (2100 * panel_length_m), 1))


@dataclass(frozen=True)
class BowImpact:
    loaded_length_m: Floats
    loaded_breadth_m: Floats
    f_pt: Floats
    modulus_cm3: Floats
    most_spacing_m: Floats


@rule(
    "csrt.bow_impact",
    title="Primary members under bow impact",
    clause="Part CSR-T 8/6.4",
    basis=Basis.UNCONFIRMED,
    formula="Z = 1000 fpt Pim bslm f lbdg²/(fbdg Cs σY); fpt = 3f³ − 8f² + 6f",
)
def bow_impact(
    *,
    pressure_kpa: NonNegative,
    bending_span_m: Positive,
    primary_spacing_m: Positive,
    yield_mpa: Positive,
    rule_length_m: Positive,
    breadth_m: Positive,
    block_coefficient: Annotated[Floats, Number(above=0, most=1)],
    f_bdg: Positive = stand_in(12.0),
    c_s: Positive = stand_in(0.8),
) -> BowImpact:
    """Within 0.1 L of the fore perpendicular, above the least ballast draught; on n50 sizes.

    The modulus is ClassNK's; the loaded length is unconfirmed, and the pressure is not held.
    """
    length = np.minimum(np.sqrt(1.1 * rule_length_m * breadth_m * block_coefficient / 1000), bending_span_m)
    f, breadth = length / bending_span_m, np.minimum(primary_spacing_m, length)
    f_pt = 3 * f**3 - 8 * f**2 + 6 * f
    modulus = 1000 * f_pt * pressure_kpa * breadth * f * bending_span_m**2 / (f_bdg * c_s * yield_mpa)
    return BowImpact(length, breadth, f_pt, modulus, 3 + 0.008 * np.minimum(rule_length_m, 300))


@dataclass(frozen=True)
class WebFactors:
    c_u: Floats
    c_l: Floats


@rule(
    "csrt.vertical_web",
    title="Moment factors of vertical webs on longitudinal bulkheads",
    clause="Part CSR-T table 8.2.14",
    basis=Basis.CLASSNK,
    formula="cu and cl by the arrangement of cross ties",
)
def vertical_web(*, arrangement: Annotated[Words, one_of(*_WEB_FACTORS)]) -> WebFactors:
    """The first is for a centreline bulkhead and for the span lbdg-vw-ct. The moment is not held."""
    return WebFactors(
        *(lookup(arrangement, {name: pair[end] for name, pair in _WEB_FACTORS.items()}) for end in (0, 1))
    )


@dataclass(frozen=True)
class Windlass:
    across_shaft_kn: Floats
    along_shaft_kn: Floats


@rule(
    "csrt.windlass",
    title="Green sea on a windlass",
    clause="Part CSR-T 11/3.1.2.9",
    basis=Basis.CLASSNK,
    formula="Px = 200 Ax; Py = 150 Ay min(2.5, 1 + B/H)",
)
def windlass(
    *, front_area_m2: Positive, side_area_m2: Positive, width_m: Positive, height_m: Positive
) -> Windlass:
    """In the forward quarter of the length. The forces are separate cases; Py acts inboard and outboard."""
    return Windlass(200 * front_area_m2, 150 * side_area_m2 * np.minimum(1 + width_m / height_m, 2.5))


@dataclass(frozen=True)
class WindlassBolts:
    tension_across_kn: Floats
    tension_along_kn: Floats


@rule(
    "csrt.windlass_bolts",
    title="Greatest tension in a windlass's bolt groups",
    clause="IACS UR S27, 4.2.3",
    stands_in_for="Part CSR-T 11/3.1.2",
    basis=Basis.IACS,
    formula="R = Px h x A/Σ(A x²) + Py h y A/Σ(A y²) − the group's share of the weight",
)
def windlass_bolts(
    *,
    across_shaft_kn: NonNegative,
    along_shaft_kn: NonNegative,
    shaft_height_m: Positive,
    weight_kn: NonNegative = default(0.0),
    x_m: Series,
    y_m: Series,
    areas_cm2: Series,
) -> WindlassBolts:
    """One entry per group, from any origin. x is positive against Px. The weight is shared by area."""
    require_equal_lengths(x_m=x_m, y_m=y_m, areas_cm2=areas_cm2)
    require(len(areas_cm2) > 0 and bool(np.all(areas_cm2 > 0)), say("areas_cm2 must be above 0."))
    require(bool(np.ptp(x_m) * np.ptp(y_m) > 0), say("x_m and y_m must each hold two different positions."))
    x, y = (positions - np.average(positions, weights=areas_cm2) for positions in (x_m, y_m))

    def greatest(force_kn: Floats, arms_m: Floats) -> Floats:
        lifted = (force_kn * shaft_height_m)[..., None] * arms_m / np.sum(areas_cm2 * arms_m**2)
        return np.asarray((areas_cm2 * (lifted - weight_kn[..., None] / areas_cm2.sum())).max(axis=-1))

    return WindlassBolts(greatest(across_shaft_kn, x), greatest(along_shaft_kn, np.abs(y)))
