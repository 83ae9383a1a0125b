"""The ship's motions, and the accelerations that they give at a point."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2 as G
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    one_of,
    require,
    stand_in,
)
from freecad_rules.rules.loads.conditions import LEAST_GM_RATIO, Fullness, draught_ratio
from freecad_rules.rules.tables import lookup


@dataclass(frozen=True)
class Motions:
    a0: Floats
    roll_period_s: Floats
    roll_angle_rad: Floats
    pitch_period_s: Floats
    pitch_angle_rad: Floats
    surge_m_s2: Floats
    sway_m_s2: Floats
    heave_m_s2: Floats
    roll_rad_s2: Floats
    pitch_rad_s2: Floats


@rule(
    "load.motions",
    title="Ship motions",
    clause="IACS CSR Pt 1 Ch 4 Sec 3, from a published implementation",
    stands_in_for="Part C 4.2.2, 4.2.3",
    basis=Basis.SECONDARY,
    formula="a0 = (1.58 − 0.47 CB)(2.4/√L + 34/L − 600/L²); θ = 9000 (1.25 − 0.025 Tθ) fBK/((B + 75) π); "
    "φ = 1350 L^−0.94 (1 + (2.57/√(g L))^1.2)",
)
def motions(
    *,
    rule_length_m: Positive,
    breadth_m: Positive,
    draught_m: Positive,
    scantling_draught_m: Positive,
    block_coefficient: Fullness,
    gm_m: Positive,
    roll_radius_m: Positive,
    bilge_keels: Flag = default(False),
    least_gm_ratio: NonNegative = stand_in(LEAST_GM_RATIO),
) -> Motions:
    """Angles and accelerations at the centre of gravity. GM is at least least_gm_ratio of the breadth."""
    length = rule_length_m
    a0 = (1.58 - 0.47 * block_coefficient) * (2.4 / np.sqrt(length) + 34 / length - 600 / length**2)
    require(
        a0 > 0, say("rule_length_m is too short for the motion formulas, which are meant for 90 m and more.")
    )
    roll_period = 2.3 * np.pi * roll_radius_m / np.sqrt(G * np.maximum(gm_m, least_gm_ratio * breadth_m))
    require(roll_period < 50, say("roll_radius_m and gm_m give a roll period of 50 s or more; check both."))
    f_bk = np.where(bilge_keels, 1.0, 1.2)
    roll = np.radians(9000 * (1.25 - 0.025 * roll_period) * f_bk / ((breadth_m + 75) * np.pi))
    pitch_period = np.sqrt(2 * np.pi * 0.6 * (1 + draught_ratio(draught_m, scantling_draught_m)) * length / G)
    pitch = np.radians(1350 * length**-0.94 * (1 + (2.57 / np.sqrt(G * length)) ** 1.2))
    return Motions(
        a0=a0,
        roll_period_s=roll_period,
        roll_angle_rad=roll,
        pitch_period_s=pitch_period,
        pitch_angle_rad=pitch,
        surge_m_s2=0.2 * a0 * G,
        sway_m_s2=0.3 * a0 * G,
        heave_m_s2=a0 * G,
        roll_rad_s2=roll * (2 * np.pi / roll_period) ** 2,
        pitch_rad_s2=(1 + 3.1 / np.sqrt(G * length)) * pitch * (2 * np.pi / pitch_period) ** 2,
    )


@dataclass(frozen=True)
class Accelerations:
    a_x_m_s2: Floats
    a_y_m_s2: Floats
    a_z_m_s2: Floats


def sea_state_factor(rule_length_m: Floats) -> Floats:
    """CSS."""
    return np.minimum(0.3 + rule_length_m / 325, 1)


@rule(
    "load.envelope_accelerations",
    title="Envelope accelerations",
    clause="Part C 4.2.4.1",
    basis=Basis.CLASSNK,
    formula="aX = 0.35 √(a1² + (g sin φ + a5 Δz)²); aY = √(a2² + (g sin θ + a4 Δz)²); "
    "aZ = √(a3² + pitch term² + roll term²)",
)
def envelope_accelerations(
    *,
    x_m: Real,
    y_m: Real,
    z_m: Real,
    x_g_m: Real,
    z_g_m: Real,
    rule_length_m: Positive,
    surge_m_s2: NonNegative,
    sway_m_s2: NonNegative,
    heave_m_s2: NonNegative,
    pitch_angle_rad: NonNegative,
    pitch_rad_s2: NonNegative,
    roll_angle_rad: NonNegative,
    roll_rad_s2: NonNegative,
) -> Accelerations:
    """From A25, vehicle decks and the centreline value for a whole hold take these with no roll."""
    dx, dz = np.abs(x_m - x_g_m), z_m - z_g_m
    by_pitch = sea_state_factor(rule_length_m) * (pitch_rad_s2 * dx - G * (1 - np.cos(pitch_angle_rad)))
    by_roll = roll_rad_s2 * np.abs(y_m) - G * (1 - np.cos(roll_angle_rad))
    return Accelerations(
        0.35 * np.hypot(surge_m_s2, G * np.sin(pitch_angle_rad) + pitch_rad_s2 * dz),
        np.hypot(sway_m_s2, G * np.sin(roll_angle_rad) + roll_rad_s2 * dz),
        np.sqrt(heave_m_s2**2 + np.maximum(by_pitch, 0) ** 2 + np.maximum(by_roll, 0) ** 2),
    )


@rule(
    "load.accelerations",
    title="Accelerations of a tank or hold",
    clause="IACS CSR Pt 1 Ch 4, from published implementations; Part C tables 4.2.4-1, 4.6.2-14",
    stands_in_for="Part C 4.4.2",
    basis=Basis.SECONDARY,
    formula="HF: the larger of the envelope without roll and 1.05 × head sea; BR, BP: 0.8 × beam sea",
)
def accelerations(
    *,
    case: Annotated[Words, one_of("HF", "BR", "BP")],
    x_m: Real,
    y_m: Real,
    z_m: Real,
    x_g_m: Real,
    z_g_m: Real,
    rule_length_m: Positive,
    draught_m: Positive,
    scantling_draught_m: Positive,
    surge_m_s2: NonNegative,
    sway_m_s2: NonNegative,
    heave_m_s2: NonNegative,
    pitch_angle_rad: NonNegative,
    pitch_rad_s2: NonNegative,
    roll_angle_rad: NonNegative,
    roll_rad_s2: NonNegative,
    head_sea_factor: Positive = stand_in(1.05),
    beam_sea_factor: Positive = stand_in(0.8),
) -> Accelerations:
    """Magnitudes at the centre of volume. BR and BP both serve the load condition RP."""
    a1, a2, a3, a4, a5 = surge_m_s2, sway_m_s2, heave_m_s2, roll_rad_s2, pitch_rad_s2
    dx, dy, dz = np.abs(x_m - x_g_m), np.abs(y_m), z_m - z_g_m
    f_t = draught_ratio(draught_m, scantling_draught_m)
    no_roll = np.asarray(0.0)
    envelope = envelope_accelerations.function(
        x_m=x_m,
        y_m=y_m,
        z_m=z_m,
        x_g_m=x_g_m,
        z_g_m=z_g_m,
        rule_length_m=rule_length_m,
        surge_m_s2=a1,
        sway_m_s2=a2,
        heave_m_s2=a3,
        pitch_angle_rad=pitch_angle_rad,
        pitch_rad_s2=a5,
        roll_angle_rad=no_roll,
        roll_rad_s2=no_roll,
    )
    head_x = np.abs(0.6 * G * np.sin(pitch_angle_rad) - (0.3 - 0.2 * f_t) * a1 + 0.7 * a5 * dz)
    head_z = (0.5 * f_t - 0.15) * a3 + 0.7 * a5 * dx
    heel = G * np.sin(roll_angle_rad)
    beam_y = {"BR": heel - (0.2 - 0.2 * f_t) * a2 + a4 * dz, "BP": 0.2 * heel + 0.9 * a2 + 0.3 * a4 * dz}
    beam_z = {"BR": (0.7 - 0.4 * f_t) * a3 + a4 * dy, "BP": a3 + 0.3 * a4 * dy + (0.3 * f_t - 0.1) * a5 * dx}
    head = case == "HF"
    return Accelerations(
        np.where(head, np.maximum(envelope.a_x_m_s2, head_sea_factor * head_x), 0),
        beam_sea_factor * np.abs(lookup(case, beam_y, 0)),
        np.where(
            head,
            np.maximum(envelope.a_z_m_s2, head_sea_factor * head_z),
            beam_sea_factor * lookup(case, beam_z),
        ),
    )
