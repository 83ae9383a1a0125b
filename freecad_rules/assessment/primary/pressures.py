"""A load case's pressure along a beam, in the shapes that the rules' tables know."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.loads import Loading
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.rules.inputs import Bools, Floats, Ints

_INNER_SHARES = (0.25, 0.5)


@dataclass(frozen=True, eq=False)
class LinearLoad:
    """From `high_kpa` at one end to `low_kpa` at the other, or to nothing within the span."""

    high_kpa: Floats
    low_kpa: Floats
    middle_kpa: Floats
    loaded_fraction: Floats
    high_at_first: Bools
    working: Working


def linear_load(loading: Loading, first_m: Floats, second_m: Floats) -> LinearLoad:
    """The straight line through the end pressures, raised or lengthened to cover those between them."""
    shares = np.array(_INNER_SHARES)[:, None]
    # Which end is the high one is not yet known, so the points between them are read from both.
    between_m = first_m + np.multiply.outer((0.25, 0.5, 0.75), second_m - first_m)
    found, _ = loading.pressures(np.concatenate([[first_m, second_m], between_m]))
    high_at_first, low = found[0] >= found[1], found[:2].min(axis=0)
    inner = np.where(high_at_first, found[[2, 3]], found[[4, 3]])
    high, working = loading.pressure(np.where(high_at_first[:, None], first_m, second_m))
    lift = np.maximum(inner - (high + shares * (low - high)), 0).max(axis=0)
    lift = np.where(lift > 1e-6, lift, 0)
    falls = np.maximum(1 - inner / np.maximum(high, 1e-9), 1e-9)
    fraction = np.where((low > 0) | (lift > 0), 1, np.minimum(shares / falls, 1).max(axis=0))
    # Where the pressure is gone by midspan, the quarter point alone gives its slope.
    gone = (inner[1] == 0) & (low == 0) & (lift == 0)
    fraction = np.where(gone, np.minimum(shares[0] / falls[0], shares[1]), fraction)
    return LinearLoad(high + lift, low + lift, inner[1], fraction, high_at_first, working)


def setting(survey: Survey, members: Ints, name: str) -> Floats:
    """One of the numbers of `Settings`; NaN where it is not given, and for member -1."""
    distinct, index = np.unique(members, return_inverse=True)
    every = survey.structure.members
    values = [getattr(every[member].settings, name) if member >= 0 else None for member in distinct.tolist()]
    return np.array(values, dtype=float)[index]
