"""The stresses of a panel, from a finite-element or a grillage analysis. Compression is positive."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import POISSON
from freecad_rules.rules.inputs import Bools, Flag, Floats, Ints, Positive, Real, Series, default, require
from freecad_rules.rules.tables import require_equal_lengths, single


@dataclass(frozen=True)
class ReferenceStresses:
    """The plate check takes sigma_x_mpa; the overall and stiffener checks take its mean."""

    regular: Bools
    sigma_x_mpa: Floats
    mean_sigma_x_mpa: Floats
    sigma_y_mpa: Floats
    psi_y: Floats
    tau_mpa: Floats


def fit_panels(
    panel: Ints, u: Floats, area: Floats, stresses_mpa: Floats, breadth_share: Floats, rectangular: Bools
) -> ReferenceStresses:
    """Per element: its panel, its place from 0 to 1 along that, its area, and (3, n) σx, σy and τ.

    Per panel: its breadth over its length, and whether it is a plane rectangle. Each has an element.
    """
    count = len(rectangular)

    def mean(values: Floats) -> Floats:
        return np.bincount(panel, area * values, count) / np.bincount(panel, area, count)

    regular = rectangular & _well_spread(panel, u, count)
    powers = np.array([mean(u**power) for power in range(5)]).T

    def fitted(stress: Floats, terms: int) -> Floats:
        normal = np.where(regular[:, None, None], powers[:, np.add.outer(*[range(terms)] * 2)], np.eye(terms))
        moments = np.array([mean(stress * u**power) for power in range(terms)]).T
        return np.linalg.solve(normal, moments[..., None])[..., 0].T

    sigma_x, sigma_y, tau = stresses_mpa
    start, rise = fitted(sigma_y, 2)
    least, greatest = np.sort([start, start + rise], axis=0)
    return ReferenceStresses(
        regular,
        np.where(regular, _greatest_mean(fitted(sigma_x, 3), breadth_share), mean(sigma_x)),
        mean(sigma_x),
        np.where(regular, greatest, mean(sigma_y)),
        np.divide(least, greatest, out=np.ones(count), where=regular & (greatest > 0)),
        mean(tau),
    )


def _well_spread(panel: Ints, u: Floats, count: int) -> Bools:
    """Each third of the length holds an element centre, a quarter of the length from one in the next."""
    third = np.clip(np.floor(3 * u), 0, 2).astype(np.int64)
    low, high = np.full((count, 3), np.inf), np.full((count, 3), -np.inf)
    np.minimum.at(low, (panel, third), u)
    np.maximum.at(high, (panel, third), u)
    return (high[:, 1:] - low[:, :2]).min(axis=1) >= 0.25 - 1e-12


def _greatest_mean(parabola: Floats, window: Floats) -> Floats:
    """Over a window as long as the panel is wide."""
    e, d, c = parabola
    vertex = np.divide(-d, 2 * c, out=np.zeros_like(c), where=c != 0)
    centres = np.array([window / 2, 1 - window / 2, np.clip(vertex, window / 2, 1 - window / 2)])
    return (c * (centres**2 + window**2 / 12) + d * centres + e).max(axis=0)


@rule(
    "buckling.reference_stresses",
    title="Reference stresses of a panel from FE results",
    clause="Part C Annex 14.6, Appendix 14.6",
    basis=Basis.CLASSNK,
    formula="regular panel: σx from a fitted parabola, σy and ψy from a fitted line; otherwise means by area",
)
def reference_stresses(
    *,
    long_side_mm: Positive,
    short_side_mm: Positive,
    x_mm: Series,
    area_mm2: Series,
    sigma_x_mpa: Series,
    sigma_y_mpa: Series,
    tau_mpa: Series,
    rectangular: Flag = default(True),
) -> ReferenceStresses:
    """One entry per element: membrane stresses at its centre, x_mm from a short edge. ψx is always 1."""
    require_equal_lengths(
        x_mm=x_mm, area_mm2=area_mm2, sigma_x_mpa=sigma_x_mpa, sigma_y_mpa=sigma_y_mpa, tau_mpa=tau_mpa
    )
    require(area_mm2.size > 0 and bool((area_mm2 > 0).all()), say("area_mm2 must list areas above 0."))
    a, b = single("long_side_mm", long_side_mm), single("short_side_mm", short_side_mm)
    require(a >= b, say("long_side_mm is less than short_side_mm; swap them."))
    fits = fit_panels(
        np.zeros(len(x_mm), np.int64),
        x_mm / a,
        area_mm2,
        np.array([sigma_x_mpa, sigma_y_mpa, tau_mpa]),
        np.array([b / a]),
        np.array([single("rectangular", rectangular.astype(float)) > 0]),
    )
    return ReferenceStresses(*(np.asarray(values[0]) for values in vars(fits).values()))


@dataclass(frozen=True)
class PlatingStresses:
    sigma_x_mpa: Floats
    sigma_y_mpa: Floats


@rule(
    "buckling.grillage_stresses",
    title="Stresses in the plating of a grillage",
    clause="Part C Annex 14.6 An5.2.2.7",
    basis=Basis.CLASSNK,
    formula="σx = (σxb + ν σyb)/(1 − ν²); σy = (σyb + ν σxb)/(1 − ν²); τ = 0",
)
def grillage_stresses(*, beam_x_mpa: Real, beam_y_mpa: Real) -> PlatingStresses:
    """From the beam stresses of the crossing girders."""
    stiffening = 1 / (1 - POISSON**2)
    return PlatingStresses(
        stiffening * (beam_x_mpa + POISSON * beam_y_mpa), stiffening * (beam_y_mpa + POISSON * beam_x_mpa)
    )
