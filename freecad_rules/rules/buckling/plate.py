"""Buckling of a plane plate panel."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.reduction import (
    SHEAR_CASES,
    X_CASES,
    Y_CASES,
    Panel,
    euler_stress_mpa,
    reduction,
)
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import E_MPA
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
)
from freecad_rules.rules.tables import given_or, warn

Method = Annotated[Words, one_of("A", "B")]
HULL_BUCKLING = "Part C 5.3, 8.6.2"


@dataclass(frozen=True)
class PlateBuckling:
    aspect_ratio: Floats
    euler_stress_mpa: Floats
    k_x: Floats
    k_y: Floats
    k_tau: Floats
    c_x: Floats
    c_y: Floats
    c_tau: Floats
    beta_p: Floats
    exponent: Floats
    eta_combined: Floats
    eta_x: Floats
    eta_y: Floats
    eta_shear: Floats
    utilisation: Floats
    warning: Words


def edge_ratio(name: str, psi: Floats, stress_mpa: Floats) -> Floats:
    """psi, which means nothing on an edge without compression."""
    psi = np.where(stress_mpa > 0, psi, 1)
    require(
        psi <= 1, say("{name} is above 1; it is the least stress over the greatest compression.", name=name)
    )
    return psi


def _require_case(name: str, case: Floats, cases: tuple[int, ...]) -> None:
    require(
        np.isin(case, cases),
        say("{name} must be one of {cases}.", name=name, cases=", ".join(map(str, cases))),
    )


def _swapped(rows: Flag, first: Floats, second: Floats) -> tuple[Floats, Floats]:
    if not rows.any():
        return first, second
    return np.where(rows, second, first), np.where(rows, first, second)


@rule(
    "buckling.plate",
    title="Plate buckling",
    clause="Part C Annex 14.6 An5.2.2",
    stands_in_for=HULL_BUCKLING,
    basis=Basis.CLASSNK,
    formula="η = (X^e − B (X Y)^(e/2) + Y^e + T^e)^(1/e), and without X or Y; X = σx/(Cx σY), "
    "Y = σy/(Cy σY), T = √3 |τ|/(Cτ σY), e = 2/βp^0.25",
)
def plate_buckling(
    *,
    long_side_mm: Positive,
    short_side_mm: Positive,
    thickness_mm: Positive,
    yield_mpa: Positive,
    sigma_x_mpa: Real = default(0.0),
    sigma_y_mpa: Real = default(0.0),
    tau_mpa: Real = default(0.0),
    psi_x: Real = default(1.0),
    psi_y: Real = default(1.0),
    method: Method = default("A"),
    f_long: Positive = default(1.0),
    f_tran: Positive = default(1.0),
    u_stiffened: Flag = default(False),
    case_x: Real = default(1),
    case_y: Real = default(2),
    case_tau: Real = default(15),
    opening_length_mm: NonNegative = default(0.0),
    opening_breadth_mm: NonNegative = default(0.0),
    shear_reduction: Positive | None = None,
    safety_factor: Positive = default(1.0),
) -> PlateBuckling:
    """The annex is written for hatch covers; on the hull it is the method of UR S35, not Part C 5.3.

    x runs along the long side, and compression is positive. Method A keeps the edges straight. The
    cases are those of table An5, by default simply supported; the opening belongs to case 17.
    shear_reduction replaces Cτ, where that comes from a larger panel.
    """
    for name, case, cases in (
        ("case_x", case_x, X_CASES),
        ("case_y", case_y, Y_CASES),
        ("case_tau", case_tau, SHEAR_CASES),
    ):
        _require_case(name, case, cases)
    turned = long_side_mm < short_side_mm
    require(
        ~turned | ((case_x == 1) & (case_y == 2) & np.isin(case_tau, (15, 17))),
        say("long_side_mm is less than short_side_mm; swap them and choose the cases to suit."),
    )
    a, b = _swapped(turned, long_side_mm, short_side_mm)
    sigma_x, sigma_y = _swapped(turned, sigma_x_mpa, sigma_y_mpa)
    psi_x, psi_y = _swapped(
        turned, edge_ratio("psi_x", psi_x, sigma_x_mpa), edge_ratio("psi_y", psi_y, sigma_y_mpa)
    )
    alpha, euler = a / b, euler_stress_mpa(thickness_mm, b)
    opening = opening_length_mm / long_side_mm, opening_breadth_mm / short_side_mm
    panel = Panel(alpha, yield_mpa / euler, method == "A", f_long, f_tran, u_stiffened, *opening)
    along, across = reduction(case_x, panel, psi_x), reduction(case_y, panel, psi_y)
    shear = reduction(case_tau, panel, np.asarray(1.0))
    c_tau = given_or(shear_reduction, shear.c)
    c_x, c_y = np.where(sigma_x > 0, along.c, 1), np.where(sigma_y > 0, across.c, 1)

    beta_p = b / thickness_mm * np.sqrt(yield_mpa / E_MPA)
    e = 2 / np.sqrt(np.sqrt(beta_p))
    scale = safety_factor / yield_mpa
    eta_shear = scale * np.sqrt(3) * np.abs(tau_mpa) / c_tau
    x, y, t = (
        (scale * np.maximum(sigma_x, 0) / c_x) ** e,
        (scale * np.maximum(sigma_y, 0) / c_y) ** e,
        eta_shear**e,
    )
    interaction = (x - (0.7 - 0.3 * beta_p / alpha**2) * np.sqrt(x * y) + y + t) ** (1 / e)
    von_mises = scale * von_mises_mpa(sigma_x, sigma_y, tau_mpa)
    eta_combined = np.where((sigma_x >= 0) & (sigma_y >= 0), interaction, von_mises)
    eta_x = np.where(sigma_x >= 0, (x + t) ** (1 / e), 0)
    eta_y = np.where(sigma_y >= 0, (y + t) ** (1 / e), 0)
    return PlateBuckling(
        alpha,
        euler,
        along.k,
        across.k,
        shear.k,
        c_x,
        c_y,
        c_tau,
        beta_p,
        e,
        eta_combined,
        eta_x,
        eta_y,
        eta_shear,
        utilisation=np.maximum(np.maximum(eta_combined, eta_shear), np.maximum(eta_x, eta_y)),
        warning=warn(
            (turned, say("The sides were swapped, with their stresses, to put x along the longer."))
        ),
    )


def von_mises_mpa(sigma_x_mpa: Floats, sigma_y_mpa: Floats, tau_mpa: Floats) -> Floats:
    return np.sqrt(sigma_x_mpa**2 - sigma_x_mpa * sigma_y_mpa + sigma_y_mpa**2 + 3 * tau_mpa**2)
