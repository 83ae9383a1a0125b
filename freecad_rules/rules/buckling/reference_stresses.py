"""The stresses of a panel, from a finite-element or a grillage analysis. Compression is positive."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyfit

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import POISSON
from freecad_rules.rules.inputs import Bools, Flag, Floats, Positive, Real, Series, default, require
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


def _well_spread(u: Floats) -> bool:
    """Each third of the length holds an element centre, a quarter of the length from one in the next."""
    first, second, third = (u[np.clip(np.floor(3 * u), 0, 2) == n] for n in range(3))
    if not (first.size and second.size and third.size):
        return False
    return bool(min(second.max() - first.min(), third.max() - second.min()) >= 0.25 - 1e-12)


def _greatest_mean(u: Floats, stress: Floats, weight: Floats, window: float) -> float:
    """Of the fitted parabola, over a window as long as the panel is wide."""
    e, d, c = polyfit(u, stress, 2, w=weight)
    centres = [window / 2, 1 - window / 2]
    if c != 0 and centres[0] <= -d / (2 * c) <= centres[1]:
        centres.append(-d / (2 * c))
    return float(max(c * (centre**2 + window**2 / 12) + d * centre + e for centre in centres))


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
    mean_x, mean_y, tau = np.average([sigma_x_mpa, sigma_y_mpa, tau_mpa], axis=1, weights=area_mm2)
    u, weight = x_mm / a, np.sqrt(area_mm2)
    if not (single("rectangular", rectangular.astype(float)) and _well_spread(u)):
        return ReferenceStresses(np.asarray(False), mean_x, mean_x, mean_y, np.asarray(1.0), tau)
    start, rise = polyfit(u, sigma_y_mpa, 1, w=weight)
    least, greatest = sorted((start, start + rise))
    sigma_x = np.asarray(_greatest_mean(u, sigma_x_mpa, weight, b / a))
    return ReferenceStresses(
        np.asarray(True), sigma_x, mean_x, greatest, np.where(greatest > 0, least / greatest, 1), tau
    )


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
