"""Wave and still-water loads on the hull girder. x runs from the aft end of the rule length."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Bools, Floats, NonNegative, Positive, Real, Words, stand_in
from freecad_rules.rules.loads.conditions import Fullness
from freecad_rules.rules.tables import along, given_or, warn

_HOGGING, _SAGGING = 0.19, 0.11


def length_fraction(x_m: Floats, rule_length_m: Floats) -> Floats:
    return np.clip(x_m / rule_length_m, 0, 1)


def wave_coefficient(rule_length_m: Floats) -> Floats:
    """C of UR S11."""
    short, long = np.maximum(300 - rule_length_m, 0) / 100, np.maximum(rule_length_m - 350, 0) / 150
    return 10.75 - short**1.5 - long**1.5


def moment_distribution(u: Floats) -> Floats:
    return along(u, (0, 0), (0.4, 1), (0.65, 1), (1, 0))


def _outside(value: Floats, least: float, most: float) -> Bools:
    return (value < least) | (value > most)


@dataclass(frozen=True)
class WaveLoads:
    wave_coefficient: Floats
    hogging_knm: Floats
    sagging_knm: Floats
    shear_positive_kn: Floats
    shear_negative_kn: Floats
    warning: Words


@rule(
    "hull.wave_loads",
    title="Vertical wave moment and shear force",
    clause="IACS UR S11.2.2",
    stands_in_for="Part C 4.3.2",
    basis=Basis.IACS,
    formula="Mhog = 0.19 fm C L² B CB; Msag = −0.11 fm C L² B (CB + 0.7); Q = ±0.3 F C L B (CB + 0.7)",
)
def wave_loads(
    *,
    x_m: Real,
    rule_length_m: Positive,
    breadth_m: Positive,
    block_coefficient: Fullness,
    depth_m: Positive | None = None,
    hogging_factor: Positive = stand_in(_HOGGING),
    sagging_factor: Positive = stand_in(_SAGGING),
    shear_factor: Positive = stand_in(0.3),
) -> WaveLoads:
    """Ships other than container ships. The depth serves only to check the formula's range."""
    length, u, c_b = rule_length_m, length_fraction(x_m, rule_length_m), np.maximum(block_coefficient, 0.6)
    c = wave_coefficient(length)
    moment = moment_distribution(u) * c * length**2 * breadth_m
    shear = shear_factor * c * length * breadth_m * (c_b + 0.7)
    r = hogging_factor * c_b / (sagging_factor * (c_b + 0.7))

    def shear_distribution(aft: Floats | float, fore: Floats | float) -> Floats:
        return along(
            u, (0, 0), (0.2, aft), (0.3, aft), (0.4, 0.7), (0.6, 0.7), (0.7, fore), (0.85, fore), (1, 0)
        )

    warning = warn(
        (_outside(length, 90, 500), say("The wave loads hold for lengths of 90 to 500 m.")),
        (length / breadth_m <= 5, say("The wave loads hold for L/B above 5.")),
        (
            breadth_m / given_or(depth_m, np.inf) >= 2.5,
            say("With B/D of 2.5 or more the wave loads need a direct analysis."),
        ),
        (block_coefficient < 0.6, say("The wave loads hold for block coefficients of 0.6 and more.")),
    )
    return WaveLoads(
        c,
        hogging_factor * moment * c_b,
        -sagging_factor * moment * (c_b + 0.7),
        shear * shear_distribution(0.92 * r, 1),
        -shear * shear_distribution(0.92, r),
        warning,
    )


@dataclass(frozen=True)
class ContainerWaveLoads:
    f_hog: Floats
    f_sag: Floats
    hogging_knm: Floats
    sagging_knm: Floats
    shear_positive_kn: Floats
    shear_negative_kn: Floats
    warning: Words


def _wave_parameter(rule_length_m: Floats, c_w: Floats, reference_m: float) -> Floats:
    s = np.sqrt(rule_length_m / (reference_m * c_w**-1.3))
    return 1 - 1.5 * np.maximum(1 - s, 0) ** 2.2 - 0.45 * np.maximum(s - 1, 0) ** 1.7


@rule(
    "hull.container_wave_loads",
    title="Vertical wave moment and shear force of a container ship",
    clause="IACS UR S11A.2.3, 2.4",
    stands_in_for="Part C 2-1 4.2",
    basis=Basis.IACS,
    formula="M = ±1.5 fR L³ C CW (B/L)^0.8 fNL, distributed along the length",
)
def container_wave_loads(
    *,
    x_m: Real,
    rule_length_m: Positive,
    breadth_m: Positive,
    scantling_draught_m: Positive,
    block_coefficient: Fullness,
    waterplane_coefficient: Fullness,
    bow_flare_factor: NonNegative,
    f_r: Positive = stand_in(0.85),
) -> ContainerWaveLoads:
    """bow_flare_factor = (deck area − waterplane area, forward of 0.8 L)/(0.2 L × bow height)."""
    length, u = rule_length_m, length_fraction(x_m, rule_length_m)
    c_b, c_w = block_coefficient, waterplane_coefficient
    f_hog = np.minimum(0.3 * c_b / c_w * np.sqrt(scantling_draught_m), 1.1)
    f_sag = np.maximum(4.5 * (1 + 0.2 * bow_flare_factor) / (c_w * np.sqrt(c_b) * length**0.3), 1)
    size = f_r * length**2 * c_w * (breadth_m / length) ** 0.8
    m = 1.5 * length * size * _wave_parameter(length, c_w, 315)
    q = size * _wave_parameter(length, c_w, 330)
    hog_aft, hog_fore = 5.2 * (0.3 + 0.7 * f_hog), -5.7 * f_hog
    sag_aft, sag_fore = -5.2 * (0.3 + 0.7 * f_sag), 5.7 * (0.25 + 0.75 * f_sag)
    positive = along(
        u,
        (0, 0),
        (0.15, hog_aft),
        (0.3, hog_aft),
        (0.4, 4),
        (0.55, 4),
        (0.65, sag_fore),
        (0.85, sag_fore),
        (1, 0),
    )
    negative = along(
        u,
        (0, sag_aft / 4),
        (0.15, sag_aft),
        (0.3, sag_aft),
        (0.4, -4),
        (0.5, -4),
        (0.6, hog_fore),
        (0.75, hog_fore),
        (1, 0),
    )
    unusual = (
        _outside(length, 90, 500)
        | _outside(length / breadth_m, 5, 9)
        | _outside(breadth_m / scantling_draught_m, 2, 6)
        | _outside(c_b, 0.55, 0.9)
    )
    return ContainerWaveLoads(
        f_hog,
        f_sag,
        m * f_hog * along(u, (0, 0), (0.1, 0.15), (0.35, 1), (0.55, 1), (0.8, 0.25), (1, 0)),
        -m * f_sag * along(u, (0, 0), (0.35, 1), (0.6, 1), (1, 0)),
        q * positive,
        q * negative,
        warn(
            (
                unusual,
                say("The wave loads hold for L 90 to 500 m, L/B 5 to 9, B/T 2 to 6 and CB 0.55 to 0.9."),
            )
        ),
    )


@dataclass(frozen=True)
class StillWaterMoments:
    f_sw: Floats
    hogging_knm: Floats
    sagging_knm: Floats


@rule(
    "hull.still_water_estimate",
    title="Estimate of the still-water moments",
    clause="IACS CSR Pt 1 Ch 4 Sec 4, from a published implementation",
    stands_in_for="Part C 4.3.2",
    basis=Basis.SECONDARY,
    formula="Mhog = fsw (M0 − Mwave hog); Msag = −0.85 fsw (M0 − |Mwave sag|); M0 = 0.171 C L² B (CB + 0.7)",
)
def still_water_estimate(
    *,
    x_m: Real,
    rule_length_m: Positive,
    breadth_m: Positive,
    block_coefficient: Fullness,
    total_factor: Positive = stand_in(0.171),
    sagging_share: Positive = stand_in(0.85),
) -> StillWaterMoments:
    """The least values of the CSR, for use until the loading manual gives the permissible ones."""
    c_b = np.maximum(block_coefficient, 0.6)
    f_sw = along(
        length_fraction(x_m, rule_length_m), (0, 0), (0.1, 0.15), (0.3, 1), (0.7, 1), (0.9, 0.15), (1, 0)
    )
    size = f_sw * wave_coefficient(rule_length_m) * rule_length_m**2 * breadth_m
    hogging = size * (total_factor * (c_b + 0.7) - _HOGGING * c_b)
    return StillWaterMoments(f_sw, hogging, -sagging_share * size * (total_factor - _SAGGING) * (c_b + 0.7))


@dataclass(frozen=True)
class HorizontalMoment:
    moment_knm: Floats


@rule(
    "hull.horizontal_moment",
    title="Horizontal wave moment",
    clause="IACS CSR Pt 1 Ch 4 Sec 4, from a published implementation",
    stands_in_for="Part C 4.4.2.9",
    basis=Basis.SECONDARY,
    formula="MWH = 0.9 (0.31 + L/2800) fm C L² T CB",
)
def horizontal_moment(
    *,
    x_m: Real,
    rule_length_m: Positive,
    draught_m: Positive,
    block_coefficient: Fullness,
    f_nl: Positive = stand_in(0.9),
) -> HorizontalMoment:
    """At the draught of the loading condition."""
    length = rule_length_m
    f_m = moment_distribution(length_fraction(x_m, length))
    size = wave_coefficient(length) * np.square(length) * draught_m * block_coefficient
    return HorizontalMoment(f_nl * (0.31 + length / 2800) * f_m * size)
