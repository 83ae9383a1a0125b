"""A stiffener as three rectangles: its effective plating, bending properties and torsional buckling."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from freecad_rules.rules.buckling.reduction import c_x_of_case_1, euler_stress_mpa, k_x_of_case_1
from freecad_rules.rules.constants import E_MPA, POISSON
from freecad_rules.rules.inputs import Bools, Floats


@dataclass(frozen=True)
class Bar:
    """Web and flange in mm; d_f is the short overhang of an L2 flange."""

    h_w: Floats
    t_w: Floats
    b_f: Floats
    t_f: Floats
    d_f: Floats | float = 0.0

    @property
    def area_mm2(self) -> Floats:
        return self.h_w * self.t_w + self.b_f * self.t_f


class Bending(NamedTuple):
    """The neutral axis is measured from the face of the plate that has no stiffener."""

    neutral_axis_mm: Floats
    inertia_mm4: Floats


class Torsion(NamedTuple):
    """warping_mpa is σw without its amplification 1/(1 − σa/σET) − 1."""

    stress_mpa: Floats
    half_waves: Floats
    warping_mpa: Floats


def bulb_as_angle(height_mm: Floats, thickness_mm: Floats) -> Bar:
    """An5.2.3.3."""
    k = np.where(height_mm <= 120, 1.1 + (120 - height_mm) ** 2 / 3000, 1)
    t_f = height_mm / 9.2 - 2
    return Bar(height_mm - t_f, thickness_mm, k * (thickness_mm + height_mm / 6.7 - 2), t_f)


def unbuckled_width_mm(
    width_mm: Floats,
    thickness_mm: Floats,
    yield_mpa: Floats,
    f_long: Floats,
    sigma_x_mpa: Floats,
    psi_x: Floats,
) -> Floats:
    """One panel's Cx b, of An5.2.3.5."""
    lam = np.sqrt(yield_mpa / (f_long * k_x_of_case_1(psi_x) * euler_stress_mpa(thickness_mm, width_mm)))
    return width_mm * np.where(sigma_x_mpa > 0, c_x_of_case_1(lam, psi_x), 1)


def shear_lag_factor(length_over_spacing: Floats) -> Floats:
    """The share of the plating that bends with a beam, by its length between points of no moment."""
    long_beam = np.minimum(1.12 / (1 + 1.75 / length_over_spacing**1.6), 1)
    return np.where(length_over_spacing >= 1, long_beam, 0.407 * length_over_spacing)


def bending(bar: Bar, plate_width_mm: Floats, t_p: Floats) -> Bending:
    plate, web, flange = plate_width_mm * t_p, bar.h_w * bar.t_w, bar.b_f * bar.t_f
    z_plate, z_web, z_flange = t_p / 2, t_p + bar.h_w / 2, t_p + bar.h_w + bar.t_f / 2
    axis = (plate * z_plate + web * z_web + flange * z_flange) / (plate + web + flange)
    own = (plate * t_p**2 + web * bar.h_w**2 + flange * bar.t_f**2) / 12
    moved = plate * (z_plate - axis) ** 2 + web * (z_web - axis) ** 2 + flange * (z_flange - axis) ** 2
    return Bending(axis, own + moved)


def polar_inertia_mm4(bar: Bar) -> Floats:
    """About the foot of the web."""
    return bar.t_w * bar.h_w * bar.h_w**2 / 3 + bar.b_f * bar.t_f * (bar.h_w + bar.t_f / 2) ** 2


def torsion_constant_mm4(bar: Bar) -> Floats:
    def strip(width: Floats, thickness: Floats) -> Floats:
        return thickness * thickness**2 / 3 * np.maximum(width - 0.63 * thickness, 0)

    return strip(bar.h_w, bar.t_w) + strip(bar.b_f, bar.t_f)


def torsion(bar: Bar, flat: Bools, tee: Bools, width_mm: Floats, t_p: Floats, length_mm: Floats) -> Torsion:
    """Table An7 and σET of An5.2.3.4, all in mm."""
    h_w, t_w, b_f, d_f = bar.h_w, bar.t_w, bar.b_f, bar.d_f
    a_w, a_f, e_f = h_w * t_w, b_f * bar.t_f, h_w + bar.t_f / 2
    first_moment = a_f * (b_f - 2 * d_f) + a_w * t_w
    sideways = (
        (a_f * b_f**2 + a_w * t_w**2) / 3 - first_moment**2 / (4 * (a_f + a_w)) - a_f * d_f * (b_f - d_f)
    )
    one_sided = (a_f * a_f**2 + a_w * a_w**2) / 36 + np.where(flat, 0, e_f**2 * sideways)
    warping = np.where(tee, a_f * b_f**2 * e_f**2 / 12, one_sided)
    y_w = np.where(flat, t_w / 2, np.where(tee, b_f / 2, b_f - d_f - first_moment / (2 * (a_f + a_w))))
    spring = 1 / (3 * width_mm / (t_p * t_p**2) + np.where(flat, 0, 2 * h_w / (t_w * t_w**2)))

    def by_waves(m: Floats) -> Floats:
        wave = (m * np.pi / length_mm) ** 2
        return wave * warping + spring / wave

    fewer = np.maximum(np.floor(length_mm / np.pi * np.sqrt(np.sqrt(spring / warping))), 1)
    m = fewer + (by_waves(fewer + 1) < by_waves(fewer))
    stress = E_MPA / polar_inertia_mm4(bar) * (by_waves(m) + torsion_constant_mm4(bar) / (2 * (1 + POISSON)))
    initial_twist = length_mm / (m * h_w) * 1e-4
    return Torsion(stress, m, E_MPA * y_w * e_f * initial_twist * (m * np.pi / length_mm) ** 2)
