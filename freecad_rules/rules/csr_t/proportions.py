"""Proportions of plates, stiffeners, primary members and brackets: section 10/2. Thicknesses are net."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import MILD_YIELD_MPA
from freecad_rules.rules.inputs import Bools, Flag, Floats, NonNegative, Positive, Words, default, one_of
from freecad_rules.rules.slenderness import yield_ratio
from freecad_rules.rules.tables import among, basis_where, lookup, needed, warn

_WEB_SLENDERNESS = {"angle": 75, "tee": 75, "bulb": 41, "flat": 22}
_OUTSTAND_SLENDERNESS = 12


@dataclass(frozen=True)
class Thickness:
    thickness_mm: Floats


@rule(
    "csrt.plate_proportions",
    title="Proportions of a plate panel",
    clause="Part CSR-T 10/2.2.1",
    basis=Basis.UNCONFIRMED,
    formula="t ≥ s/C √(σY/235); C = 100 on the hull envelope and tank boundaries, else 125",
)
def plate_proportions(*, spacing_mm: Positive, yield_mpa: Positive, envelope_or_tank: Flag) -> Thickness:
    """C is ClassNK's; the form of the limit is unconfirmed."""
    return Thickness(spacing_mm * yield_ratio(yield_mpa) / np.where(envelope_or_tank, 100, 125))


@dataclass(frozen=True)
class StiffenerProportions:
    web_thickness_mm: Floats
    flange_thickness_mm: Floats
    flange_width_mm: Floats


@rule(
    "csrt.stiffener_proportions",
    title="Proportions of a stiffener",
    clause="Part CSR-T 10/2.2.1; form from KR Rules Part 14",
    basis=Basis.SECONDARY,
    formula="tw ≥ dw/Cw √(σY/235), Cw = 75, 41 (bulb), 22 (flat); tf ≥ bout/12 √(σY/235); bf ≥ 0.25 dw",
)
def stiffener_proportions(
    *,
    profile: Annotated[Words, one_of(*_WEB_SLENDERNESS)],
    web_height_mm: Positive,
    outstand_mm: NonNegative | None = None,
    yield_mpa: Positive,
) -> StiffenerProportions:
    """Height and outstand are gross."""
    flanged, steel = among(profile, "angle", "tee"), yield_ratio(yield_mpa)
    flange = np.where(flanged, needed("outstand_mm", outstand_mm, flanged) * steel / _OUTSTAND_SLENDERNESS, 0)
    return StiffenerProportions(
        web_height_mm * steel / lookup(profile, _WEB_SLENDERNESS), flange, 0.25 * web_height_mm * flanged
    )


@dataclass(frozen=True)
class Inertia:
    inertia_cm4: Floats
    basis_of_result: Words


@rule(
    "csrt.stiffness",
    title="Stiffness of a stiffener along the compression",
    clause="Part CSR-T 10/2.2.2, table 10.2.2(a)",
    basis=Basis.SECONDARY,
    formula="I ≥ C l² A σY/235; C = 1.43 under hull girder stress, else 0.72",
)
def stiffness(
    *,
    span_m: Positive,
    area_cm2: Positive,
    yield_mpa: Positive,
    longitudinal: Flag,
    on_web: Flag = default(False),
) -> Inertia:
    """Area and inertia include 0.8 of the spacing of plating, whose yield stress this is."""
    inertia = np.where(longitudinal, 1.43, 0.72) * span_m**2 * area_cm2 * yield_mpa / MILD_YIELD_MPA
    return Inertia(inertia, basis_where(on_web, Basis.CLASSNK, Basis.SECONDARY))


@dataclass(frozen=True)
class CrossInertia:
    inertia_cm4: Floats
    warning: Words


@rule(
    "csrt.web_stiffener",
    title="Stiffness of a web stiffener across the compression",
    clause="Part CSR-T table 10.2.2(b)",
    basis=Basis.CLASSNK,
    formula="I ≥ 1.14×10⁻⁵ l s² tw (2.5 × 1000 l/s − 2 s/(1000 l)) σY/235",
)
def web_stiffener(
    *, span_m: Positive, spacing_mm: Positive, web_thickness_mm: Positive, yield_mpa: Positive
) -> CrossInertia:
    """Thickness and yield stress are those of the web that it stiffens."""
    ratio = 1000 * span_m / spacing_mm
    inertia = (
        1.14e-5
        * span_m
        * spacing_mm**2
        * web_thickness_mm
        * (2.5 * ratio - 2 / ratio)
        * yield_mpa
        / MILD_YIELD_MPA
    )
    remark = say("The stiffeners are so far apart that the formula asks nothing of them.")
    return CrossInertia(np.maximum(inertia, 0), warn((inertia <= 0, remark)))


@rule(
    "csrt.primary_web",
    title="Proportions of a primary member's web",
    clause="Part CSR-T 10/2.3.1.1",
    basis=Basis.CLASSNK,
    formula="tw ≥ sw/100 √(σY/235)",
)
def primary_web(*, spacing_mm: Positive, yield_mpa: Positive) -> Thickness:
    """The spacing is that of the web's stiffeners."""
    return Thickness(spacing_mm * yield_ratio(yield_mpa) / 100)


@rule(
    "csrt.primary_flange",
    title="Proportions of a primary member's flange",
    clause="Part CSR-T 10/2.3.1.1",
    basis=Basis.CLASSNK,
    formula="tf ≥ bout/12 √(σY/235)",
)
def primary_flange(*, outstand_mm: Positive, yield_mpa: Positive) -> Thickness:
    """The outstand is the wider one."""
    return Thickness(outstand_mm * yield_ratio(yield_mpa) / _OUTSTAND_SLENDERNESS)


@dataclass(frozen=True)
class Bracket:
    c: Floats
    thickness_mm: Floats
    warning: Words


@rule(
    "csrt.end_bracket",
    title="Proportions of an end bracket",
    clause="Part CSR-T 10/2.4.2.1; C from KR Rules Part 14",
    basis=Basis.SECONDARY,
    formula="t ≥ d/C √(σY/235); C = 70 with an edge stiffener, else 20 d/l + 16",
)
def end_bracket(
    *,
    depth_mm: Positive,
    edge_length_mm: Positive,
    yield_mpa: Positive,
    edge_stiffened: Flag = default(False),
) -> Bracket:
    """The depth is square to the free edge. A bracket that is always in tension is exempt."""
    ratio = depth_mm / edge_length_mm
    c = np.where(edge_stiffened, 70, 20 * np.minimum(ratio, 1) + 16)
    outside = ~edge_stiffened & ((ratio < 0.25) | (ratio > 1))
    return Bracket(
        c,
        depth_mm * yield_ratio(yield_mpa) / c,
        warn((outside, say("C holds for depths of 0.25 to 1 of the edge."))),
    )


@dataclass(frozen=True)
class BracketEdge:
    most_length_mm: Floats
    needs_stiffener: Bools


@rule(
    "csrt.bracket_edge",
    title="Free edge of a tripping bracket",
    clause="Part CSR-T 10/2.4.2.3",
    basis=Basis.CLASSNK,
    formula="stiffen the edge if l > 75 t",
)
def bracket_edge(*, edge_length_mm: Positive, thickness_mm: Positive) -> BracketEdge:
    """The stiffening is a flange or an edge stiffener."""
    return BracketEdge(75 * thickness_mm, edge_length_mm > 75 * thickness_mm)


@dataclass(frozen=True)
class TrippingBracket:
    formula_spacing_m: Floats
    max_spacing_m: Floats
    passes: Bools


@rule(
    "csrt.tripping_bracket",
    title="Spacing of tripping brackets",
    clause="Part CSR-T 10/2.3.3.1",
    basis=Basis.CLASSNK,
    formula="s ≤ max(bf C √(Af/(Af + Aw/3) × 235/σY), 3 or 4 m); C = 0.022, or 0.033 if one-sided",
)
def tripping_bracket(
    *,
    flange_breadth_mm: Positive,
    flange_area_cm2: Positive,
    web_area_cm2: Positive,
    yield_mpa: Positive,
    flange: Annotated[Words, one_of("symmetric", "one_sided")],
    location: Annotated[Words, one_of("cargo_tank_region", "tank_boundary", "hull_envelope", "other")],
    spacing_m: Positive,
) -> TrippingBracket:
    """The areas are at half the corrosion addition."""
    share = np.sqrt(flange_area_cm2 / (flange_area_cm2 + web_area_cm2 / 3)) / yield_ratio(yield_mpa)
    by_formula = flange_breadth_mm * np.where(flange == "symmetric", 0.022, 0.033) * share
    most = np.maximum(by_formula, np.where(location == "other", 4.0, 3.0))
    return TrippingBracket(by_formula, most, spacing_m <= most)
