"""Blade and stock as one continuous beam, and the stiffness of what carries its pintles."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import E_MPA
from freecad_rules.rules.inputs import Floats, NonNegative, Positive, Real, default, require
from freecad_rules.rules.rudder.moments import RudderType, lower_force

_POINTS = 401
_E_KPA = 1000 * E_MPA
_G_KPA = _E_KPA / 2.6
_SOURCE: dict[str, Any] = {
    "clause": "IACS UR S10, annex",
    "stands_in_for": "Part C Guidance C13.2.4.1-3(1), (2), -4",
    "basis": Basis.IACS,
}


@dataclass(frozen=True)
class _Segment:
    length_m: float
    is_blade: bool
    force_n: float = 0.0
    top_over_bottom: float = 1.0  # of its line load


def _layout(
    kind: str, force: float, lower: float, l10: float, l20: float, l30: float, l40: float, taper: float
) -> tuple[list[_Segment], list[float]]:
    """The segments from the bottom up, and the heights of the bearings."""
    horn = [_Segment(l10, True, lower), _Segment(l20, True, force - lower)]
    segments, bearing_ends = {
        "A": ([_Segment(l10, True, force), _Segment(l30, False)], (0, 1, 3)),
        "B": ([_Segment(l20, False), _Segment(l10, True, force), _Segment(l30, False)], (0, 3, 4)),
        "C": ([_Segment(l10, True, force, taper), _Segment(l20, False)], (2, 3)),
        "D": ([*horn, _Segment(l30, False)], (1, 3, 4)),
        "E": (horn, (1, 2, 3)),
    }[kind]
    segments = [*segments, _Segment(l40, False)]
    ends = np.cumsum([0, *(segment.length_m for segment in segments)])
    return segments, ends[list(bearing_ends)].tolist()


def _free_beam(segments: list[_Segment]) -> tuple[Floats, Floats, Floats]:
    """Height, and the shear and moment of the load below it, with a row per segment."""
    share, rows = np.linspace(0, 1, _POINTS), []
    z = shear = moment = np.zeros(1)
    for part in segments:
        rise = (part.top_over_bottom - 1) / (part.top_over_bottom + 1)
        own = part.force_n * ((1 - rise) * share**2 / 2 + rise * share**3 / 3)
        moment = moment[-1] + part.length_m * (shear[-1] * share + own)
        shear = shear[-1] + part.force_n * ((1 - rise) * share + rise * share**2)
        z = z[-1] + part.length_m * share
        rows.append((z, shear, moment))
    heights, shears, moments = np.swapaxes(rows, 0, 1)
    return heights, shears, moments


def _solve(
    kind: str,
    blade_cm4: float,
    stock_cm4: float,
    k11: float,
    k12: float,
    k22: float,
    below_neck_m: float,
    *sizes: float,
) -> tuple[float, ...]:
    segments, bearings = _layout(kind, *sizes)
    z, shear, moment = _free_beam(segments)
    blade = np.array([segment.is_blade for segment in segments])
    arms = np.maximum(z[..., None] - bearings, 0)
    balance = np.array([np.ones(len(bearings)), arms[-1, -1]])
    reactions = np.linalg.lstsq(balance, [shear[-1, -1], moment[-1, -1]], rcond=None)[0]
    if len(bearings) == 3:
        # One reaction is redundant: add the self-balanced set that makes the strain energy least.
        free = np.cross(*balance)
        simpson = np.r_[1, np.tile([4, 2], _POINTS // 2)[:-1], 1] / 3
        weight = (
            simpson
            * (z[:, 1:2] - z[:, :1])
            / (_E_KPA * 1e-8 * np.where(blade, blade_cm4, stock_cm4))[:, None]
        )
        springs, unit = np.array([[k22, k12, 0], [k12, k11, 0], [0, 0, 0]]), arms @ free
        gap = np.sum(weight * unit * (moment - arms @ reactions)) - free @ springs @ reactions
        reactions = reactions + free * gap / (np.sum(weight * unit**2) + free @ springs @ free)
    moment = moment - arms @ reactions
    shear = shear - (z.mean(axis=1, keepdims=True) > bearings) @ reactions[:, None]
    neck, coupling = (
        abs(float(np.interp(height, z.ravel(), moment.ravel())))
        for height in (bearings[-2], bearings[-2] - below_neck_m)
    )
    in_blade = blade & (z[:, -1] > z[:, 0])
    peaks = np.abs(moment[in_blade]).max(), np.abs(moment[~blade]).max(), np.abs(shear[in_blade]).max()
    return (*np.r_[0, reactions][-3:], neck, coupling, *peaks)


@dataclass(frozen=True)
class BeamMoments:
    b1_n: Floats
    b2_n: Floats
    b3_n: Floats
    neck_moment_nm: Floats
    coupling_moment_nm: Floats
    blade_moment_nm: Floats
    stock_moment_nm: Floats
    blade_shear_n: Floats


@rule(
    "rudder.beam",
    title="Rudder moments and reactions, beam model",
    formula="a continuous beam on rigid hull bearings, with its pintle on a spring",
    **_SOURCE,
)
def beam_moments(
    *,
    rudder_type: RudderType,
    force_n: NonNegative,
    lower_force_n: NonNegative | None = None,
    l10_m: Positive,
    l20_m: NonNegative = default(0.0),
    l30_m: NonNegative = default(0.0),
    l40_m: Positive,
    blade_inertia_cm4: Positive,
    stock_inertia_cm4: Positive,
    support_stiffness_kn_m: Positive | None = None,
    top_over_bottom_chord: Positive = default(1.0),
    coupling_below_neck_m: Real = default(0.0),
    k11: NonNegative = default(0.0),
    k12: NonNegative = default(0.0),
    k22: NonNegative = default(0.0),
) -> BeamMoments:
    """Lengths are those of rudder.moments; on type B, l20 runs from the sole piece up to the blade.

    Reactions are positive against the load. The pintle's support is rigid unless it has a stiffness, or
    the compliances in m/kN that rudder.horn_compliance gives for a horn that carries B1 and B2.
    """
    lower = lower_force(rudder_type, force_n, lower_force_n, l20_m)
    if support_stiffness_kn_m is not None:
        require(k22 == 0, say("Give support_stiffness_kn_m or k22, not both."))
        k22 = 1 / support_stiffness_kn_m
    require(k12**2 <= k11 * k22 * (1 + 1e-9), say("k12 must not exceed the root of k11 times k22."))
    stiffness = (blade_inertia_cm4, stock_inertia_cm4, k11, k12, k22)
    sizes = (force_n, np.nan_to_num(lower), l10_m, l20_m, l30_m, l40_m, top_over_bottom_chord)
    solve = np.vectorize(_solve, otypes=[float] * 8)
    return BeamMoments(*solve(rudder_type, *stiffness, coupling_below_neck_m, *sizes))


@dataclass(frozen=True)
class Spring:
    stiffness_kn_m: Floats


@rule(
    "rudder.sole_piece_stiffness", title="Stiffness of a sole piece", formula="Z = 6.18 I50/l50³", **_SOURCE
)
def sole_piece_stiffness(*, inertia_cm4: Positive, length_m: Positive) -> Spring:
    """The inertia is about the vertical axis."""
    return Spring(6.18 * inertia_cm4 / length_m**3)


@rule(
    "rudder.horn_stiffness",
    title="Stiffness of a rudder horn",
    formula="1/Z = 1.3 d³/(6.18 In) + d e² Σ(u/t)/(3.14×10⁸ FT²)",
    **_SOURCE,
)
def horn_stiffness(
    *,
    height_m: Positive,
    inertia_cm4: Positive,
    lever_m: NonNegative,
    enclosed_area_m2: Positive,
    wall_slenderness: Positive,
) -> Spring:
    """The lever is that of torsion at half height; wall_slenderness is the sum of width over thickness."""
    torsion = height_m * lever_m**2 * wall_slenderness / (3.14e8 * enclosed_area_m2**2)
    return Spring(1 / (1.3 * height_m**3 / (6.18 * inertia_cm4) + torsion))


@dataclass(frozen=True)
class Compliance:
    k11: Floats
    k12: Floats
    k22: Floats


@rule(
    "rudder.horn_compliance",
    title="Compliance of a horn with two bearings",
    formula="y lower = −K22 B1 − K12 B2; y upper = −K12 B1 − K11 B2",
    **_SOURCE,
)
def horn_compliance(
    *,
    lower_bearing_m: Positive,
    upper_bearing_m: Positive,
    upper_inertia_m4: Positive,
    lower_inertia_m4: Positive,
    lever_m: NonNegative,
    enclosed_area_m2: Positive,
    wall_slenderness: Positive,
) -> Compliance:
    """In m/kN. The bearings are measured down from the root of the horn."""
    require(upper_bearing_m < lower_bearing_m, say("upper_bearing_m must be less than lower_bearing_m."))
    lam, a = upper_bearing_m, lower_bearing_m - upper_bearing_m
    twist = lever_m**2 * wall_slenderness / (_G_KPA * 4 * enclosed_area_m2**2)
    upper, lower = 1.3 / (_E_KPA * upper_inertia_m4), 1.3 / (_E_KPA * lower_inertia_m4)
    return Compliance(
        upper * lam**3 / 3 + twist * lam,
        upper * (lam**3 / 3 + lam**2 * a / 2) + twist * lam,
        upper * (lam**3 / 3 + lam**2 * a + lam * a**2) + lower * a**3 / 3 + twist * lower_bearing_m,
    )
