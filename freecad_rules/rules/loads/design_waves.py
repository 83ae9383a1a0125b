"""Equivalent design waves: their accelerations, and those terms of their pressure that we hold."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2 as G
from freecad_rules.rules.constants import SEA_HEAD_KPA
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Floats, NonNegative, Positive, Real, Words, default, one_of
from freecad_rules.rules.loads.conditions import Fullness
from freecad_rules.rules.loads.motions import Accelerations
from freecad_rules.rules.tables import among, lookup, needed

Phase = Annotated[Words, one_of("1", "2")]
Side = Annotated[Words, one_of("P", "S")]


def _sign(words: Words, positive: str) -> Floats:
    return np.where(words == positive, 1.0, -1.0)


def _from_wave_origin_m(edition: Edition, x_m: Floats, x_g_m: Floats, rule_length_m: Floats) -> Floats:
    return x_m - (x_g_m if edition.a25 else rule_length_m / 2)


@rule(
    "design_wave.accelerations",
    title="Accelerations in an equivalent design wave",
    clause="Part C tables 4.6.2-14, 4.7.2-9; 2-9 tables 4.3.2-8, 4.4.2-5",
    basis=Basis.CLASSNK,
    formula="each wave's own mix of tilt, surge, sway, heave, roll, pitch and yaw, signed by phase and side",
)
def design_wave_accelerations(
    *,
    wave: Annotated[Words, one_of("HM", "FM", "BR", "BP", "AV", "PCL")],
    x_m: Real,
    y_m: Real,
    z_m: Real,
    x_g_m: Real,
    z_g_m: Real,
    rule_length_m: Positive,
    draught_m: Positive,
    f_t: Positive,
    surge_m_s2: NonNegative,
    sway_m_s2: NonNegative,
    heave_m_s2: NonNegative,
    pitch_angle_rad: NonNegative,
    pitch_rad_s2: NonNegative,
    roll_angle_rad: NonNegative,
    roll_rad_s2: NonNegative,
    phase: Phase = default("1"),
    side: Side = default("P"),
    wave_length_m: Positive | None = None,
    yaw_rad_s2: NonNegative | None = None,
    gm_m: Positive | None = None,
    depth_m: Positive | None = None,
) -> Accelerations:
    """HM-1 is wave HM in phase 1. We lack the wave lengths of BP and AV, and the definition of fT."""
    a1, a2, a3, a4, a5 = surge_m_s2, sway_m_s2, heave_m_s2, roll_rad_s2, pitch_rad_s2
    dx, dz, s, p = x_m - x_g_m, z_m - z_g_m, _sign(phase, "1"), _sign(side, "P")
    trim, heel = G * np.sin(pitch_angle_rad), G * np.sin(roll_angle_rad)
    lam = needed("wave_length_m", wave_length_m, among(wave, "BP", "AV"))
    a6, gm = needed("yaw_rad_s2", yaw_rad_s2, wave == "AV"), needed("gm_m", gm_m, wave == "AV")
    immersion = draught_m / needed("depth_m", depth_m, wave == "PCL")
    k_fm, k_pcl = 0.02 * draught_m - 0.14, 40 * f_t / rule_length_m + 0.2
    a_x = {
        "HM": -0.6 * trim + (0.3 - 0.2 * f_t) * a1 - 0.7 * a5 * dz,
        "FM": 0.1 * trim + (0.2 - 0.4 * f_t) * a1 + k_fm * a5 * dz,
        "AV": -0.5 * trim + 0.1 * a1 - 0.95 * a5 * dz,
        # Printed without g.
        "PCL": -0.15 * immersion * np.sin(pitch_angle_rad) - 0.3 * immersion * a1 - k_pcl * a5 * dz,
    }
    a_y = {
        "BR": -heel + (0.2 - 0.2 * f_t) * a2 - a4 * dz,
        "BP": -0.002 * lam * heel - 0.3 * a2 - 0.3 * a4 * dz,
        "AV": 0.1 * heel + 0.01 * gm * a2 + 0.1 * a4 * dz - 0.9 * a6 * dx,
    }
    a_z = {
        "HM": (0.5 * f_t - 0.15) * a3 + 0.7 * a5 * dx,
        "FM": 0.075 * a3 - k_fm * a5 * dx,
        "BR": (0.7 - 0.4 * f_t) * a3 + p * a4 * y_m,
        "BP": (1 - 1.6 * np.exp(-0.012 * lam)) * a3 + p * 0.3 * a4 * y_m,
        "AV": (1.7 * lam / rule_length_m - 0.6) * a3 - p * 0.1 * a4 * y_m + 0.95 * a5 * dx,
        "PCL": 15 * f_t / rule_length_m * a3 + k_pcl * a5 * dx,
    }
    relief = np.where(wave == "BR", G * (np.cos(roll_angle_rad) - 1), 0)
    return Accelerations(
        s * lookup(wave, a_x, 0), s * p * lookup(wave, a_y, 0), relief + s * lookup(wave, a_z)
    )


@dataclass(frozen=True)
class WavePressure:
    pressure_kpa: Floats


@rule(
    "design_wave.pressure",
    title="Sea pressure in an equivalent design wave",
    clause="Part C 4.6.2.4; 2-9 4.3.2.4",
    basis=Basis.CLASSNK,
    formula="Pexw = max(±Pwave, ρ g (z − T)); above the waterline max(PWL − ρ g (z − T), 0)",
)
def design_wave_pressure(
    *,
    wave: Annotated[Words, one_of("HM", "AV", "PCL")],
    phase: Phase,
    z_m: Real,
    draught_m: Positive,
    wave_kpa: Real,
    p_wl_kpa: Real | None = None,
) -> WavePressure:
    """We hold only some terms of Pwave, so it comes from the rule book, as does PWL."""
    above, head = z_m > draught_m, SEA_HEAD_KPA * (z_m - draught_m)
    sign = _sign(wave, "AV") * _sign(phase, "1")
    splash = np.maximum(needed("p_wl_kpa", p_wl_kpa, above) - head, 0)
    return WavePressure(np.where(above, splash, np.maximum(sign * wave_kpa, head)))


@dataclass(frozen=True)
class PitchTerm:
    r5: Floats
    pressure_kpa: Floats


@rule(
    "design_wave.pitch_term",
    title="Pitch term of a design wave's pressure",
    clause="Part C 4.6.2.4; 2-9 4.3.2.4",
    basis=Basis.CLASSNK,
    formula="PHM3 = −ρ g |R5| Δx (1 − 0.002 λ); PAV5 = 0.95 ρ g |R5| Δx; PPCL3 = −ρ g |R5| Δx cos((0.05 √λ "
    "− 1.28) π − ε)",
)
def pitch_term(
    *,
    edition: Edition,
    wave: Annotated[Words, one_of("HM", "AV", "PCL")],
    x_m: Real,
    x_g_m: Real,
    rule_length_m: Positive,
    wave_length_m: Positive,
    breadth_m: Positive | None = None,
    waterplane_coefficient: Fullness | None = None,
    draught_m: Positive | None = None,
    c_vp: Fullness | None = None,
    k_av: Positive | None = None,
    epsilon_rad: Real | None = None,
) -> PitchTerm:
    """One term of several, per metre of wave amplitude. R5 of wave AV is read from a broken layout."""
    length, lam, av = rule_length_m, wave_length_m, wave == "AV"
    breadth = needed("breadth_m", breadth_m, wave != "HM")
    c_w = needed("waterplane_coefficient", waterplane_coefficient, wave != "HM")
    draught, c_vp, k = needed("draught_m", draught_m, av), needed("c_vp", c_vp, av), needed("k_av", k_av, av)
    exciting = -0.54 * (0.33 * c_w - 0.12) * np.exp(-2 * np.pi / lam * draught * c_vp)
    damping = 0.26 * (2 * np.pi / (k * length) + 1) * k * breadth * np.exp(-2 * k * draught * c_vp**4)
    responses = {
        "HM": 2.08 * np.pi / length**1.15,
        "AV": exciting / (damping * c_w**3.65 / 12 * length),
        "PCL": 3 * np.pi * (1 - c_w) / (2 * breadth) * (lam / length) ** 4,
    }
    arm = _from_wave_origin_m(edition, x_m, x_g_m, length)
    lag = np.cos((0.05 * np.sqrt(lam) - 1.28) * np.pi - needed("epsilon_rad", epsilon_rad, wave == "PCL"))
    lever = lookup(wave, {"HM": -(x_m - x_g_m) * (1 - 0.002 * lam), "AV": 0.95 * arm, "PCL": -arm * lag})
    r5 = lookup(wave, responses)
    return PitchTerm(r5, SEA_HEAD_KPA * np.abs(r5) * lever)


@rule(
    "design_wave.av2_term",
    title="Second term of the oblique wave's pressure",
    clause="Part C 2-9 4.3.2.4",
    basis=Basis.CLASSNK,
    formula="PAV2 = ρ g (0.6 sin(2 π Δx/L) − k (y² + z²)); k = 0.002 − 0.00002 Δx on the named side, else "
    "0.001",
)
def av2_term(
    *, side: Side, x_m: Real, y_m: Real, z_m: Real, x_g_m: Real, rule_length_m: Positive
) -> WavePressure:
    """One term of five, per metre of wave amplitude."""
    dx = x_m - x_g_m
    k = np.where((side == "P") == (y_m > 0), 2e-3 - 2e-5 * dx, 1e-3)
    return WavePressure(SEA_HEAD_KPA * (0.6 * np.sin(2 * np.pi * dx / rule_length_m) - k * (y_m**2 + z_m**2)))


@dataclass(frozen=True)
class WavePhase:
    sign: Floats
    epsilon_rad: Floats


@rule(
    "design_wave.phase",
    title="Phase of the waves AV and PCL",
    clause="Part C 2-9 table 4.3.2-7",
    basis=Basis.CLASSNK,
    formula="CRE = cos(π + ψ), CIM = sin(−ψ); C = sign CRE; ε = atan(CIM/CRE)",
)
def wave_phase(
    *,
    edition: Edition,
    wave: Annotated[Words, one_of("AV", "PCL")],
    x_m: Real,
    x_g_m: Real,
    rule_length_m: Positive,
    wave_length_m: Positive,
    y_m: Real = default(0.0),
    side: Side = default("P"),
) -> WavePhase:
    """Measured from the centre of gravity; before A25, from midships."""
    arm = _from_wave_origin_m(edition, x_m, x_g_m, rule_length_m)
    travelled = np.where(wave == "AV", arm / 2 + _sign(side, "P") * np.sqrt(3) / 2 * y_m, arm)
    psi = 2 * np.pi / wave_length_m * travelled
    real, imaginary = np.cos(np.pi + psi), np.sin(-psi)
    upright = np.abs(real) < 1e-12
    return WavePhase(
        np.sign(np.where(upright, imaginary, real)), np.where(upright, np.pi / 2, np.arctan(imaginary / real))
    )
