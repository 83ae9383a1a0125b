"""Table An6: buckling of a cylindrical panel."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.plate import HULL_BUCKLING, Method, plate_buckling
from freecad_rules.rules.buckling.reduction import euler_stress_mpa
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Flag, Floats, Positive, Real, default, require
from freecad_rules.rules.tables import first_of

_HALVINGS = 50


@dataclass(frozen=True)
class CurvedBuckling:
    k_axial: Floats
    k_tangential: Floats
    k_tau: Floats
    c_axial: Floats
    c_tangential: Floats
    c_tau: Floats
    eta_curved: Floats
    eta_flat: Floats
    utilisation: Floats


def _buckling_factors(
    d: Floats, radius: Floats, t_p: Floats, free_edge: Flag
) -> tuple[Floats, Floats, Floats]:
    u, r = d / np.sqrt(radius * t_p), radius / t_p
    axial = np.where(u <= 0.5 * r, 1 + 2 / 3 * u**2, np.maximum(0.267 * (3 - u / r), 0.4) * u**2)
    tube, ring = 0.3 * (d / radius) ** 2, (radius**2 / (d * t_p)) ** 2
    held = np.where(u <= 1.63 * r, u + 3 / u**0.35, tube + 2.25 * ring)
    free = np.where(u <= r, 0.6 * u + 1 / u - 0.3 / u**2, tube + 0.291 * ring)
    shear = np.sqrt(3) * np.where(u <= 8.7 * r, np.sqrt(28.3 + 0.67 * u**3), 0.28 * u * d / radius)
    return axial, np.where(free_edge, free, held), shear


def _c_axial(lam: Floats) -> Floats:
    return first_of(
        (lam <= 0.25, 1), (lam <= 1, 1.233 - 0.933 * lam), (lam <= 1.5, 0.3 / lam**3), otherwise=0.2 / lam**2
    )


def _c_tangential_or_shear(lam: Floats) -> Floats:
    return first_of((lam <= 0.4, 1), (lam <= 1.2, 1.274 - 0.686 * lam), otherwise=0.65 / lam**2)


def _interaction(x: Floats, y: Floats, t: Floats) -> Floats:
    """1/γ of the first root, which lies before any one term reaches 1.1; a false root can lie beyond."""
    largest = np.maximum(np.maximum(x, y), t)
    x, y, t = x / largest, y / largest, t / largest
    powers, squares = x**1.25 + y**1.25, t**2 - 0.5 * x * y
    low, step = np.zeros_like(largest), 1.1
    for _ in range(_HALVINGS):
        step /= 2
        gamma = low + step
        low = np.where(gamma * np.sqrt(np.sqrt(gamma)) * powers + gamma**2 * squares < 1, gamma, low)
    return np.where(largest > 0, largest / low, 0)


@rule(
    "buckling.curved_plate",
    title="Buckling of a curved panel",
    clause="Part C Annex 14.6 An5.2.2.6",
    stands_in_for=HULL_BUCKLING,
    basis=Basis.CLASSNK,
    formula="η = 1/γ, where X^1.25 − 0.5 X Y + Y^1.25 + T² = 1, but no more than for the panel unrolled flat",
)
def curved_buckling(
    *,
    length_mm: Positive,
    arc_mm: Positive,
    radius_mm: Positive,
    thickness_mm: Positive,
    yield_mpa: Positive,
    sigma_axial_mpa: Real = default(0.0),
    sigma_tangential_mpa: Real = default(0.0),
    tau_mpa: Real = default(0.0),
    single_field: Flag = default(False),
    free_edge: Flag = default(False),
    method: Method = default("A"),
    safety_factor: Positive = default(1.0),
) -> CurvedBuckling:
    """The length runs along the cylinder's axis. Beyond a radius of 2500 t the panel counts as plane.

    single_field: between plane panels, as a bilge strake. free_edge: one curved edge free, the other clamped.
    """
    plane = radius_mm > 2500 * thickness_mm
    factors = _buckling_factors(length_mm, radius_mm, thickness_mm, free_edge)
    require(
        factors[1] > 0,
        say("With free_edge the rule has no buckling factor for so short a length_mm; check it as plane."),
    )
    lam_ax, lam_tg, lam_tau = (
        np.sqrt(yield_mpa / (k * euler_stress_mpa(thickness_mm, length_mm))) for k in factors
    )
    c_ax = np.where(single_field, np.minimum(0.65 / lam_ax**2, 1), _c_axial(lam_ax))
    c_tg = np.where(single_field, np.minimum(0.8 / lam_tg**2, 1), _c_tangential_or_shear(lam_tg))
    c_tau = _c_tangential_or_shear(lam_tau)
    scale = safety_factor / yield_mpa
    curved = _interaction(
        scale * np.maximum(sigma_axial_mpa, 0) / c_ax,
        scale * np.maximum(sigma_tangential_mpa, 0) / c_tg,
        scale * np.sqrt(3) * np.abs(tau_mpa) / c_tau,
    )
    long = length_mm >= arc_mm
    flat = plate_buckling(
        long_side_mm=np.maximum(length_mm, arc_mm),
        short_side_mm=np.minimum(length_mm, arc_mm),
        thickness_mm=thickness_mm,
        yield_mpa=yield_mpa,
        sigma_x_mpa=np.where(long, sigma_axial_mpa, sigma_tangential_mpa),
        sigma_y_mpa=np.where(long, sigma_tangential_mpa, sigma_axial_mpa),
        tau_mpa=tau_mpa,
        method=method,
        # A free edge stays free when unrolled; it lies along the tangential stress.
        case_x=np.where(free_edge & ~long, 5, 1),
        case_y=np.where(free_edge & long, 8, 2),
        case_tau=np.where(free_edge, np.where(long, 19, 18), 15),
        safety_factor=safety_factor,
    ).utilisation
    return CurvedBuckling(
        *factors, c_ax, c_tg, c_tau, curved, flat, np.where(plane, flat, np.minimum(curved, flat))
    )
