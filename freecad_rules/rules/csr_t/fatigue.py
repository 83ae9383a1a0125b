"""The fatigue stress formulas of CSR-T. Its S-N curves and damage sum are not held, so these only screen."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    Fraction,
    NonNegative,
    Number,
    Positive,
    Real,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.tables import given_or, lookup


@dataclass(frozen=True)
class LocalStress:
    r_p: Floats
    moment_knm: Floats
    amplitude_mpa: Floats
    range_mpa: Floats


@rule(
    "csrt.fatigue_stress",
    title="Fatigue screening: local bending stress of a stiffener",
    clause="Part CSR-T C/1.4.4.11",
    basis=Basis.DERIVED,
    formula="σ2A = Kn Kd P s l²/(12 Z) rp; rp = |6 (x/l)² − 6 x/l + 1|",
)
def fatigue_stress(
    *,
    pressure_kpa: Real,
    spacing_mm: Positive,
    bending_span_m: Positive,
    modulus_cm3: Positive,
    toe_distance_m: NonNegative = default(0.0),
    k_n: Positive = default(1.0),
    k_d: Annotated[Floats, Number(least=1)] = default(1.0),
) -> LocalStress:
    """The pressure is an amplitude. Kn is 1 for a symmetric profile only. The formula is ClassNK's, rp ours.

    Full load and ballast each take 42.5 % of the life.
    """
    require(toe_distance_m <= bending_span_m, say("toe_distance_m must not exceed bending_span_m."))
    share = toe_distance_m / bending_span_m
    r_p = np.abs(6 * share**2 - 6 * share + 1)
    moment = np.abs(pressure_kpa) * spacing_mm * bending_span_m**2 * 1e-3 / 12 * r_p
    amplitude = k_n * k_d * moment / modulus_cm3 * 1e3
    return LocalStress(r_p, moment, amplitude, 2 * amplitude)


@dataclass(frozen=True)
class DeflectionFactor:
    k_d: Floats


@rule(
    "csrt.deflection_factor",
    title="Fatigue screening: factor Kd for relative deflection",
    clause="IACS CSR for oil tankers C/1.4.4.11",
    stands_in_for="Part CSR-T C/1.4.4.11, Kd",
    basis=Basis.IACS,
    formula="1.0 at frames; 1.15 at bulkheads, rising to 1.5 in the bottom and 1.3 in the loaded side",
)
def deflection_factor(
    *,
    location: Annotated[Words, one_of("frame", "bulkhead", "bulkhead_bottom", "bulkhead_side")],
    towards_middle: Fraction = default(1.0),
    full_load: Flag = default(True),
) -> DeflectionFactor:
    """`towards_middle` is 0 at a support, and 1 midway between bottom supports or stringer and deck."""
    rise = lookup(location, {"bulkhead_bottom": 0.35, "bulkhead_side": 0.15 * full_load}, 0)
    return DeflectionFactor(np.where(location == "frame", 1, 1.15 + rise * towards_middle))


@dataclass(frozen=True)
class KnuckleStress:
    range_mpa: Floats


@rule(
    "csrt.knuckle_stress",
    title="Fatigue screening: stress range at the hopper knuckle",
    clause="Part CSR-T B/4.5.2.2",
    basis=Basis.CLASSNK,
    formula="S = |s − Mv sVBM − Mh sHBM|",
)
def knuckle_stress(
    *,
    stress_mpa: Real,
    vertical_moment_knm: Real,
    horizontal_moment_knm: Real,
    unit_vertical_stress_mpa: Real,
    unit_horizontal_stress_mpa: Real,
) -> KnuckleStress:
    """Of one load case at double amplitude. The unit stresses are those of 1 kN·m."""
    girder = (
        vertical_moment_knm * unit_vertical_stress_mpa + horizontal_moment_knm * unit_horizontal_stress_mpa
    )
    return KnuckleStress(np.abs(stress_mpa - girder))


@dataclass(frozen=True)
class ClassStep:
    classes_up: Floats


@rule(
    "csrt.fatigue_class",
    title="Fatigue screening: change of a detail's S-N class",
    clause="Part CSR-T table C.1.7",
    basis=Basis.CLASSNK,
    formula="one up for attachments of 150 mm or less; one down on flat bars or near a flange's edge",
)
def fatigue_class(
    *,
    attachment_length_mm: Positive,
    on_flat_bar: Flag = default(False),
    edge_distance_mm: NonNegative | None = None,
) -> ClassStep:
    """Give the distance to the flange's edge for an unsymmetrical profile only."""
    down = on_flat_bar | (given_or(edge_distance_mm, np.inf) <= 8)
    return ClassStep(1.0 * (attachment_length_mm <= 150) - down)
