"""Table An5: the buckling factor K and the reduction factor C of a plane panel, case by case."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.constants import E_MPA, POISSON
from freecad_rules.rules.inputs import Bools, Floats, require
from freecad_rules.rules.tables import first_of, replace_where

X_CASES = (1, 3, 4, 5, 9, 11, 13)
Y_CASES = (2, 6, 7, 8, 10, 12, 14)
SHEAR_CASES = (15, 16, 17, 18, 19)
PLATE_MODULUS_MPA = np.pi**2 * E_MPA / (12 * (1 - POISSON**2))
LARGEST_OPENING = 0.7


@dataclass(frozen=True)
class Panel:
    """What the table asks of a panel. The openings are shares of the long and the short side."""

    alpha: Floats
    yield_over_euler: Floats
    method_a: Bools
    f_long: Floats
    f_tran: Floats
    u_stiffened: Bools
    opening_along: Floats
    opening_across: Floats


class Reduction(NamedTuple):
    k: Floats
    slenderness: Floats
    c: Floats


def euler_stress_mpa(thickness_mm: Floats, breadth_mm: Floats) -> Floats:
    return PLATE_MODULUS_MPA * (thickness_mm / breadth_mm) ** 2


def reduction(case: Floats, panel: Panel, psi: Floats) -> Reduction:
    """Each row by its own case; psi is the least over the greatest stress along the loaded edge."""
    require(
        (psi >= -1) | ~np.isin(case, (3, 4, 6, 7)),
        say("Cases 3, 4, 6 and 7 have no buckling factor for a psi below -1; choose another case."),
    )
    require(
        (case != 17) | (np.maximum(panel.opening_along, panel.opening_across) <= LARGEST_OPENING),
        say(
            "Case 17 holds for an opening of up to 0.7 of each side; use case 18 or 19 on the strips "
            "beside it."
        ),
    )
    first, *others = np.unique(case).astype(int) if case.size else [1]
    chosen = _one_case(first, panel, psi)
    for number in others:
        own = _one_case(number, panel, psi)
        chosen = Reduction(
            *(np.where(case == number, new, old) for new, old in zip(own, chosen, strict=True))
        )
    return chosen


def _one_case(case: int, panel: Panel, psi: Floats) -> Reduction:
    k = _buckling_factor(case, panel, psi)
    lam = np.sqrt(panel.yield_over_euler / k)
    if case == 1:
        c = c_x_of_case_1(lam, psi)
    elif case in (2, 12):
        c = _c_y_of_case_2(lam, psi, k, panel)
        if case == 12:
            c = c * np.where(panel.alpha >= 2, 1.06 + 1 / (10 * panel.alpha), 1)
    elif case <= 8:
        c = np.where(panel.method_a, np.minimum(0.75 / lam, 1), np.minimum(1 / (lam**2 + 0.51), 1))
    elif case <= 14:
        c = np.where(lam <= 0.83, 1, 1.13 * (1 / lam - 0.22 / lam**2))
    else:
        c = np.minimum(0.84 / lam, 1)
    return Reduction(k, lam, c)


def _buckling_factor(case: int, panel: Panel, psi: Floats) -> Floats:
    alpha = panel.alpha
    solid = (1 - panel.opening_along) * (1 - panel.opening_across)
    factors = {
        1: lambda: panel.f_long * k_x_of_case_1(psi),
        2: lambda: panel.f_tran * _k_y_of_case_2(alpha, psi),
        3: lambda: _k_free_edge(0.425 + 1 / alpha**2, psi),
        4: lambda: (0.425 + 1 / alpha**2) * (3 - psi) / 2,
        5: lambda: np.where(alpha >= 1.64, 1.28, 1 / alpha**2 + 0.56 + 0.13 * alpha**2),
        6: lambda: _k_free_edge(0.425 + alpha**2, psi) / alpha**2,
        # As UR S35. ClassNK prints a factor 4 as well, with which case 7 would not meet case 6 at psi = 1.
        7: lambda: (0.425 + alpha**2) * (3 - psi) / (2 * alpha**2),
        8: lambda: 1 + 0.56 / alpha**2 + 0.13 / alpha**4,
        9: lambda: np.full_like(alpha, 6.97),
        10: lambda: 4 + 2.07 / alpha**2 + 0.67 / alpha**4,
        11: lambda: 4 + 2.74 * (np.maximum(4 - alpha, 0) / 3) ** 4,
        13: lambda: 6.97 + 3.1 * (np.maximum(4 - alpha, 0) / 3) ** 4,
        14: lambda: (6.97 + 3.1 * ((4 - 1 / alpha) / 3) ** 4) / alpha**2,
        15: lambda: np.sqrt(3) * (5.34 + 4 / alpha**2),
        16: lambda: np.sqrt(3) * (5.34 + np.maximum(4 / alpha**2, 7.15 / alpha**2.5)),
        17: lambda: np.sqrt(3) * (5.34 + 4 / alpha**2) * solid,
        18: lambda: np.sqrt(3) * (0.6 + 4 / alpha**2),
        19: lambda: np.full_like(alpha, 8.0),
    }
    return factors[2 if case == 12 else case]()


def _k_free_edge(base: Floats, psi: Floats) -> Floats:
    return np.where(psi >= 0, 4 * base / (3 * psi + 1), 4 * base * (1 + psi) - 5 * psi * (1 - 3.42 * psi))


def k_x_of_case_1(psi: Floats) -> Floats:
    return first_of(
        (psi >= 0, 8.4 / (psi + 1.1)),
        (psi > -1, 7.63 - psi * (6.26 - 10 * psi)),
        otherwise=5.975 * (1 - psi) ** 2,
    )


def _curve(psi: Floats) -> tuple[Floats, Floats]:
    """c, and the slenderness up to which the panel reaches yield."""
    c = np.minimum(1.25 - 0.12 * psi, 1.25)
    return c, c / 2 * (1 + np.sqrt(1 - 0.88 / c))


def c_x_of_case_1(lam: Floats, psi: Floats) -> Floats:
    c, lam_c = _curve(psi)
    return np.where(lam <= lam_c, 1, c * (1 / lam - 0.22 / lam**2))


def _c_y_of_case_2(lam: Floats, psi: Floats, k_y: Floats, panel: Panel) -> Floats:
    c, lam_c = _curve(psi)
    c1 = np.where(panel.method_a, np.maximum(1 - 1 / panel.alpha, 0), 1)
    r = np.where(lam < lam_c, lam * (1 - lam / c), 0.22)
    column_k = 0.91 * np.where(panel.u_stiffened, panel.f_tran, 1)
    f = np.maximum((1 - (k_y / column_k - 1) / np.clip(lam**2 - 0.5, 1, 3)) * c1, 0)
    t = lam + 14 / (15 * lam) + 1 / 3
    h = np.maximum(lam - 2 * lam / (c * (t + np.sqrt(t**2 - 4))), r)
    return c * (1 / lam - (r + f**2 * (h - r)) / lam**2)


def _k_y_of_case_2(alpha: Floats, psi: Floats) -> Floats:
    long_panel = np.minimum(0.6 * (1 - 6 * psi / alpha) * (alpha + 14 / alpha), 14.5 - 0.35 / alpha**2)
    f1 = np.where(alpha <= 6, (1 - psi) * (alpha - 1), long_panel)
    k = 2 * (1 + 1 / alpha**2) ** 2 / (1 + psi + (1 - psi) / 100 * (2.4 / alpha**2 + 6.9 * f1))
    mostly_tension = psi < 1 - 4 * alpha / 3
    k = replace_where((psi < 0) & ~mostly_tension, k, _k_y_partly_in_tension, alpha, psi)
    return replace_where(mostly_tension, k, _k_y_mostly_in_tension, alpha, psi)


def _k_y_partly_in_tension(alpha: Floats, psi: Floats) -> Floats:
    beta, omega, f4 = (1 - psi) / alpha, np.minimum(alpha, 3), (1.5 - np.minimum(alpha, 1.5)) ** 2
    long, short = alpha >= 1.5 * (1 - psi), alpha < 1 - psi
    f1 = first_of(
        (alpha > 6 * (1 - psi), np.minimum(0.6 * (1 / beta + 14 * beta), 14.5 - 0.35 * beta**2)),
        (alpha >= 3 * (1 - psi), 1 / beta - 1),
        (long, 1 / beta - np.abs(2 - omega * beta) ** 4 - 9 * (omega * beta - 1) * (2 / 3 - beta)),
        (short, 0),
        (alpha > 1.5, 2 * (1 / beta - 16 * (1 - omega / 3) ** 4) * (1 / beta - 1)),
        otherwise=2 * (1.5 / (1 - psi) - 1) * (1 / beta - 1),
    )
    f2 = first_of(
        (long, 0),
        (short, 1 + 2.31 * (beta - 1) - 48 * (4 / 3 - beta) * f4**2),
        (alpha > 1.5, 3 * beta - 2),
        otherwise=psi * (1 - 16 * f4**2) / np.minimum(1 - alpha, -1e-300),
    )
    # A product, as ClassNK has it. UR S35 prints a difference, with which K is not continuous.
    f3 = np.where(short, 3 * f4 * (beta - 1) * (f4 / 1.81 - (alpha - 1) / 1.31), 0)
    return 200 * (1 + beta**2) ** 2 / ((1 - f3) * (100 + 2.4 * beta**2 + 6.9 * f1 + 23 * f2))


def _k_y_mostly_in_tension(alpha: Floats, psi: Floats) -> Floats:
    f5 = 9 / 16 * (1 + np.maximum(psi, -1)) ** 2
    f3 = f5 * (f5 / 1.81 + (1 + 3 * psi) / 5.24)
    return 5.972 * ((1 - psi) / alpha) ** 2 / (1 - f3)
