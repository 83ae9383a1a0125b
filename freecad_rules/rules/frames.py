"""Side frames in the cargo region."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.girders.beams import under_trapezoid
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    one_of,
    stand_in,
)
from freecad_rules.rules.tables import among, lookup, warn

# Ship types with factors of their own; the rest are "other".
FRAME_SHIP_TYPES = (
    "cement_carrier",
    "chip_carrier",
    "gas_carrier",
    "car_carrier",
    "ro_ro",
    "reefer",
    "general_cargo",
)
Tier = Annotated[Words, one_of("single_deck", "lowest", "higher")]


@dataclass(frozen=True)
class FrameScope:
    as_side_frame: Bools


@rule(
    "frame.scope",
    title="Which clause sizes a side frame",
    clause="Part C 6.4.1.1",
    basis=Basis.CLASSNK,
    formula="6.4.3.2 for a single deck; for the lowest of several tiers except in A25; for all tiers from "
    "A26",
)
def frame_scope(*, edition: Edition, tier: Tier) -> FrameScope:
    """A frame that `frame.bending` does not size is an ordinary stiffener of 6.4.2."""
    return FrameScope((tier == "single_deck") | edition.a26 | ((tier == "lowest") & (not edition.a25)))


@dataclass(frozen=True)
class FrameFactors:
    applies: Bools
    f_load: Floats
    f_bc: Floats
    needs_double_bottom_moment: Bools
    warning: Words


@rule(
    "frame.factors",
    title="Load and end factors of a side frame",
    clause="Part C 6.4.3.2, commentary tables 1 to 3",
    basis=Basis.CLASSNK,
    formula="fload and fbc by ship type; before A26 for full load and for multi-port, since for one of them",
)
def frame_factors(
    *,
    edition: Edition,
    ship_type: Annotated[Words, one_of(*FRAME_SHIP_TYPES, "other")],
    condition: Annotated[Words, one_of("full_load", "multi_port")] = default("full_load"),
    tier: Tier = default("single_deck"),
    web_frames: Flag = default(False),
    multi_port_planned: Flag = default(False),
) -> FrameFactors:
    """Run both conditions, and check those that apply. Web frames keep M2 out of the frames between them."""
    multi_port, cement, gas = (
        condition == "multi_port",
        ship_type == "cement_carrier",
        ship_type == "gas_carrier",
    )
    f_bc = lookup(ship_type, {"chip_carrier": 0.85, "general_cargo": 1.0}, 0.8)
    if edition.a26:
        applies, f_bc = multi_port == cement, np.where(cement, 0.9, f_bc)
        gas_moment = gas & multi_port_planned
    else:
        applies, f_bc = np.asarray(True), np.where(multi_port, 1.0, f_bc)
        gas_moment = gas & multi_port
    unlisted = (not edition.a26) & among(ship_type, "general_cargo", "other")
    return FrameFactors(
        applies,
        np.where(multi_port, 0.8, 1.0),
        np.where(tier == "higher", 1.0, f_bc),
        ((ship_type == "other") | gas_moment) & ~web_frames & (tier != "higher"),
        warn(
            (
                unlisted,
                say(
                    "We lack this ship type's frame factors before A26; at full load the later ones are used."
                ),
            )
        ),
    )


@dataclass(frozen=True)
class FrameBending:
    pressure_moment_knm: Floats
    moment_knm: Floats
    section_modulus_cm3: Floats


@rule(
    "frame.bending",
    title="Section modulus of a side frame",
    clause="Part C 6.4.3.2, with M1 from beam theory",
    stands_in_for="Part C 6.4.3.2",
    basis=Basis.DERIVED,
    formula="Z = Csafety (M1 + M2)/σY × 10³; M1 = fload fbc s l² (2 Pupper + 3 Plower)/60",
)
def frame_bending(
    *,
    span_m: Positive,
    spacing_mm: Positive,
    pressure_upper_kpa: NonNegative,
    pressure_lower_kpa: NonNegative,
    yield_mpa: Positive,
    f_load: Positive,
    f_bc: Positive,
    double_bottom_moment_knm: NonNegative,
    safety_factor: Positive = stand_in(1.0),
) -> FrameBending:
    """`frame.factors` gives the factors, and says whether M2, from the bending double bottom, may be 0."""
    breadth_m = spacing_mm / 1000
    m_1 = (
        f_load
        * f_bc
        * under_trapezoid(span_m, breadth_m * pressure_upper_kpa, breadth_m * pressure_lower_kpa).moment_2_knm
    )
    moment = m_1 + double_bottom_moment_knm
    return FrameBending(m_1, moment, safety_factor * moment / yield_mpa * 1e3)


@dataclass(frozen=True)
class FrameUnderTransverse:
    k_t: Floats
    moment_knm: Floats
    section_modulus_cm3: Floats


@rule(
    "frame.deck_transverse",
    title="Side frame that carries a deck transverse",
    clause="Part C 6.4.3.3",
    basis=Basis.CLASSNK,
    formula="Z = MB/σY × 10³; MB = (kt l1² s1 (Plower + 1.5 Pupper) + 5 Pdeck s2 l2²)/(30 kt + 40) × 10⁻³; "
    "kt = 0.4 s2/s1",
)
def frame_under_transverse(
    *,
    frame_span_m: Positive,
    frame_spacing_mm: Positive,
    transverse_length_m: Positive,
    transverse_spacing_mm: Positive,
    pressure_upper_kpa: Real,
    pressure_lower_kpa: Real,
    deck_pressure_kpa: Real,
    yield_mpa: Positive,
) -> FrameUnderTransverse:
    """Bending at the top of the frame, under a longitudinally framed deck. Not for cantilevers."""
    k_t = 0.4 * transverse_spacing_mm / frame_spacing_mm
    by_sea = k_t * frame_span_m**2 * frame_spacing_mm * (pressure_lower_kpa + 1.5 * pressure_upper_kpa)
    by_deck = 5 * deck_pressure_kpa * transverse_spacing_mm * transverse_length_m**2
    moment = (by_sea + by_deck) / (30 * k_t + 40) * 1e-3
    return FrameUnderTransverse(k_t, moment, np.abs(moment) / yield_mpa * 1e3)
