"""An5.2.3.4: the factor on the in-plane loads at which a stiffener first yields."""

from typing import NamedTuple

import numpy as np

from freecad_rules.rules.inputs import Floats
from freecad_rules.rules.tables import first_of, replace_where

_TOLERANCE = 1e-12
_MOST_STEPS = 100


class Amplified(NamedTuple):
    """A stress of size_mpa × (1/(1 − γ pole) − 1), so that pole is the elastic utilisation."""

    size_mpa: Floats
    pole: Floats

    def at_applied_load(self) -> Floats:
        return self.size_mpa * self.pole / (1 - self.pole)


NO_STRESS = Amplified(np.asarray(0.0), np.asarray(0.0))


def first_yield_utilisation(
    limit_mpa: Floats, steady_mpa: Floats, proportional_mpa: Floats, bowing: Amplified, warping: Amplified
) -> Floats:
    """η = 1/γ, where steady + γ proportional + bowing + warping reaches the limit.

    0 where the fibre is not compressed under the applied loads; inf where pressure alone yields it.
    """
    # Times η the equation reads reserve η − offset − u/(η − p) − v/(η − q) = 0.
    reserve, p, q = limit_mpa - steady_mpa, bowing.pole, warping.pole
    offset = proportional_mpa + bowing.size_mpa * p + warping.size_mpa * q
    u, v = bowing.size_mpa * p**2, warping.size_mpa * q**2
    eta = np.maximum(_root_with_one_pole(reserve, offset, u, p), _root_with_one_pole(reserve, offset, v, q))
    eta = replace_where(
        (u > 0) & (v > 0) & (reserve > 0), eta, _root_with_two_poles, eta, reserve, offset, u, p, v, q
    )
    applied = steady_mpa + proportional_mpa + bowing.at_applied_load() + warping.at_applied_load()
    return first_of(((np.maximum(p, q) < 1) & (applied <= 0), 0), (reserve <= 0, np.inf), otherwise=eta)


def _root_with_one_pole(reserve: Floats, offset: Floats, weight: Floats, pole: Floats) -> Floats:
    half = (offset / reserve - pole) / 2
    return pole + half + np.sqrt(half**2 + weight / reserve)


def _root_with_two_poles(
    start: Floats, reserve: Floats, offset: Floats, u: Floats, p: Floats, v: Floats, q: Floats
) -> Floats:
    """Newton's method, which cannot leap a pole here.

    Beyond both poles the left side rises and is concave. Leaving out either pole gives a root that is
    too small, so from the larger of those every step moves up and stays below the one true root.
    """
    eta = np.maximum(start, np.maximum(p, q) * (1 + _TOLERANCE))
    for _ in range(_MOST_STEPS):
        by_p, by_q = u / (eta - p), v / (eta - q)
        slope = reserve + by_p / (eta - p) + by_q / (eta - q)
        step = np.maximum(offset + by_p + by_q - reserve * eta, 0) / slope
        eta = eta + step
        if (step <= _TOLERANCE * eta).all():
            break
    return eta
