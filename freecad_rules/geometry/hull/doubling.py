"""Steel that a section counts twice, because a stray copy of a member lies a little beside it."""

import numpy as np

from freecad_rules.geometry.arrays import bounds, cross_2d, dot, norm, overlapping, unit
from freecad_rules.geometry.idealise.twins import COS_PARALLEL, TWIN_DISTANCE_M
from freecad_rules.model.sections import Longitudinals, Strips
from freecad_rules.rules.inputs import Floats, Ints

_NEGLIGIBLE_SHARE = 0.002
_IN_CONTACT_M = 5e-4


def doubled_members(strips: Strips, bars: Longitudinals, area_m2: float) -> Ints:
    """None, unless they add noticeably to the area. What lies wholly in another member adds nothing."""
    pairs, gains_m2 = map(np.concatenate, zip(_plating(strips), _bars(bars), strict=True))
    return np.unique(pairs[(gains_m2 > 0) & (gains_m2.sum() > _NEGLIGIBLE_SHARE * area_m2)])


def _plating(strips: Strips) -> tuple[Ints, Floats]:
    """Pairs of members and the area that each pair gains. A doubler, face to face, is real steel."""
    low, high = bounds(strips.ends_m)
    pairs = np.column_stack(overlapping(low - TWIN_DISTANCE_M, high + TWIN_DISTANCE_M, low, high))
    pairs = pairs[strips.member[pairs[:, 0]] < strips.member[pairs[:, 1]]]
    own, other = strips.ends_m[pairs[:, 0]], strips.ends_m[pairs[:, 1]]
    step, offsets = own[:, 1] - own[:, 0], other - own[:, :1]
    tangent = unit(step)
    shared_m = np.abs(np.diff(np.clip(dot(offsets, tangent[:, None]), 0, norm(step)[:, None])))[:, 0]
    apart_m = np.abs(cross_2d(tangent, offsets.mean(axis=1)))
    thin_m, thick_m = np.sort(strips.thickness_mm[pairs]).T / 1000
    twins = (np.abs(dot(tangent, unit(other[:, 1] - other[:, 0]))) > COS_PARALLEL) & (
        apart_m < TWIN_DISTANCE_M
    )
    twins &= (np.abs(apart_m - (thin_m + thick_m) / 2) > _IN_CONTACT_M) & (shared_m > _IN_CONTACT_M)
    return strips.member[pairs], twins * shared_m * np.clip(apart_m - (thick_m - thin_m) / 2, 0, thin_m)


def _bars(bars: Longitudinals) -> tuple[Ints, Floats]:
    reach = bars.foot_m - TWIN_DISTANCE_M, bars.foot_m + TWIN_DISTANCE_M
    pairs = np.column_stack(overlapping(*reach, bars.foot_m, bars.foot_m))
    pairs = pairs[bars.member[pairs[:, 0]] < bars.member[pairs[:, 1]]]
    own, other = unit(bars.centre_m - bars.foot_m)[pairs.T]
    return bars.member[pairs], (dot(own, other) > 0.9) * bars.n50_area_m2[pairs].min(axis=1)
