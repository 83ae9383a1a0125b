"""Moments and reactions by the simplified method. B1 is the lower pintle, B2 the neck, B3 the top bearing."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.dates import RUDDER_START
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Bools, Floats, NonNegative, Positive, Words, default, one_of, require
from freecad_rules.rules.tables import among, basis_where, first_of, needed

TYPES = ("A", "B", "C", "D", "E")
RudderType = Annotated[Words, one_of(*TYPES)]


def lower_force(rudder_type: Words, force_n: Floats, lower_force_n: Floats | None, l20_m: Floats) -> Floats:
    """F2, which only a rudder on a horn needs."""
    on_horn = among(rudder_type, "D", "E")
    lower = needed("lower_force_n", lower_force_n, on_horn)
    require(~on_horn | (lower <= force_n), say("lower_force_n is part of force_n, and cannot exceed it."))
    require(~on_horn | (l20_m > 0), say("This case needs {name}; give it.", name="l20_m"))
    return lower


@dataclass(frozen=True)
class Moments:
    b1_n: Floats
    b2_n: Floats
    b3_n: Floats
    blade_moment_nm: Floats
    neck_moment_nm: Floats
    coupling_moment_nm: Floats
    blade_shear_n: Floats
    basis_of_result: Words


@rule(
    "rudder.moments",
    title="Rudder moments and reactions, simplified",
    clause="Part C Guidance C13.2.4.1-3(3)",
    basis=Basis.IACS,
    formula="B1 = F hc/(distance from B1 to B2); B2, B3, MR, Mb and Ms by type; spade: Mb = F hc",
)
def simplified_moments(
    *,
    edition: Edition,
    rudder_type: RudderType,
    force_n: NonNegative,
    centre_to_neck_m: Positive,
    l10_m: Positive,
    l20_m: NonNegative = default(0.0),
    l30_m: NonNegative = default(0.0),
    l40_m: Positive,
    lower_force_n: NonNegative | None = None,
    l15_m: NonNegative = default(0.0),
) -> Moments:
    """The formulas are ClassNK's, but its figures are not held: the lengths follow IACS UR S10.

    A, two pintles: l10 between them, l30 upper pintle to coupling, l40 coupling to B3.
    B, heel pintle: l10 blade height, l30 blade top to B2, l40 B2 to B3.
    C, spade: l10 blade height, l20 blade top to B2, l40 B2 to B3, l15 B2 down to the top of the cone.
    D, horn: l10 blade bottom to B1, l20 B1 to blade top, l30 blade top to B2, l40 B2 to B3.
    E, horn with two pintles: l10 blade bottom to B1, l20 B1 to B2, l40 B2 to B3.
    """
    f, h, l10, l20, l40 = force_n, centre_to_neck_m, l10_m, l20_m, l40_m
    f2 = lower_force(rudder_type, f, lower_force_n, l20)
    a, b, c, e = (rudder_type == name for name in "ABCE")
    require(~c | (l15_m <= h), say("l15_m must not exceed centre_to_neck_m."))
    l30 = np.where(e, 0, l30_m)
    span = first_of((a, l10), (b, l10 + l30), otherwise=l20 + l30)
    b1 = np.where(c, 0, f * h / span)
    on_heel = f * span**2 / (8 * l40 * (l10 + l30 + l40))
    neck = first_of(
        (a, on_heel * (l30 + l40) * (l10 + l30) ** 2 / l10**2),
        (b, on_heel * l40),
        (c, f * h),
        otherwise=f * l10**2 / (10 * span),
    )
    b3 = np.where(a, on_heel, neck / l40)
    b2 = first_of((a | b, f - 0.8 * b1 + b3), (c, f + b3), otherwise=np.maximum(f - b1, f / 4))
    sagging = f * (h / span) ** 2 / 2
    blade = first_of(
        (a, sagging * (l10 + l30)), (b, sagging * l10), (c, f * (h - l20)), otherwise=f2 * l10 / 2
    )
    require(~c | (l20 < h), say("l20_m must be less than centre_to_neck_m."))
    coupling = first_of(
        (a, b3 * l40),
        (b, 3 * blade * l30 / span),
        (c, neck - f * l15_m * edition.since(RUDDER_START)),
        (e, neck),
        otherwise=2 * blade * l10 * l30 / span**2,
    )
    shear = first_of((a | b, np.maximum(b1, b2)), (c, f), otherwise=f2)
    inferred = a | e | (c & (l15_m > 0) & edition.since(RUDDER_START))
    return Moments(b1, b2, b3, blade, neck, coupling, shear, basis_where(inferred, Basis.DERIVED, Basis.IACS))


@dataclass(frozen=True)
class TrunkMoments:
    applies: Bools
    force_n: Floats
    upper_moment_nm: Floats
    lower_moment_nm: Floats
    b2_n: Floats
    b3_n: Floats
    blade_moment_nm: Floats
    neck_moment_nm: Floats
    coupling_moment_nm: Floats
    basis_of_result: Words


@rule(
    "rudder.trunk_moments",
    title="Moments of a spade rudder with a trunk inside the blade",
    clause="Part C Guidance C13.2.4.1; IACS UR S10 Annex S10.3",
    basis=Basis.IACS,
    formula="M1 = F1 (CG1 − l10); M2 = F2 (l10 − CG2); Mb = M2 − M1, or M2 for the lower part alone",
)
def trunk_moments(
    *,
    edition: Edition,
    case: Annotated[Words, one_of("whole_blade", "lower_part")],
    upper_force_n: NonNegative,
    lower_force_n: NonNegative,
    upper_centre_m: Positive,
    lower_centre_m: Positive,
    l10_m: Positive,
    l20_m: Positive,
    l40_m: NonNegative,
    l15_m: NonNegative = default(0.0),
) -> TrunkMoments:
    """Centres are above the blade bottom. l10 runs from there to the neck bearing, l20 on to the blade top,
    l40 on to B3, and l15 from the neck bearing down to the top of the cone.

    The lower part alone is a load case for contracts from 2024-07-01.
    """
    require(lower_centre_m < l10_m, say("lower_centre_m must lie below l10_m."))
    require(
        (l10_m < upper_centre_m) & (upper_centre_m < l10_m + l20_m),
        say("upper_centre_m must lie between l10_m and the top of the blade."),
    )
    whole = case == "whole_blade"
    upper, lower = upper_force_n * (upper_centre_m - l10_m), lower_force_n * (l10_m - lower_centre_m)
    force, neck = lower_force_n + whole * upper_force_n, lower - whole * upper
    b3 = neck / (l20_m + l40_m)
    return TrunkMoments(
        whole | edition.since(RUDDER_START),
        force,
        upper,
        lower,
        force + b3,
        b3,
        np.maximum(upper, lower),
        neck,
        neck - force * l15_m,
        basis_where(l15_m > 0, Basis.DERIVED, Basis.IACS),
    )
