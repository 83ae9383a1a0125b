"""Pillars: the load that they carry, and their buckling."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.columns import ColumnEnds, column_buckling
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Flag, Floats, NonNegative, Positive, Real, Words, default, stand_in
from freecad_rules.rules.tables import warn


@dataclass(frozen=True)
class PillarLoad:
    deck_force_kn: Floats
    force_kn: Floats


@rule(
    "pillar.load",
    title="Load on a pillar",
    clause="Our reading of the commentary on Part C 7.4.2.1",
    stands_in_for="Part C 7.4.2.1",
    basis=Basis.DERIVED,
    formula="W = P × supported area + Σ kj Wj",
)
def pillar_load(
    *, pressure_kpa: NonNegative, supported_area_m2: NonNegative, from_above_kn: NonNegative = default(0.0)
) -> PillarLoad:
    """The area reaches the middle of the neighbouring spans; from_above_kn sums `pillar.load_share`."""
    deck = pressure_kpa * supported_area_m2
    return PillarLoad(deck, deck + from_above_kn)


@dataclass(frozen=True)
class LoadShare:
    share: Floats
    force_kn: Floats


@rule(
    "pillar.load_share",
    title="Load from a pillar above",
    clause="Our reading of the commentary on Part C 7.4.2.1",
    stands_in_for="Part C 7.4.2.1",
    basis=Basis.DERIVED,
    formula="kj = 1 − 3 (a/l)² + 2 (a/l)³",
)
def pillar_load_share(*, upper_force_kn: NonNegative, offset_m: NonNegative, span_m: Positive) -> LoadShare:
    """The end reaction of a beam that is fixed at this pillar and at the next, span_m away."""
    u = np.minimum(offset_m / span_m, 1)
    share = 1 - 3 * u**2 + 2 * u**3
    return LoadShare(share, share * upper_force_kn)


@dataclass(frozen=True)
class PillarBuckling:
    stress_mpa: Floats
    euler_stress_mpa: Floats
    critical_stress_mpa: Floats
    utilisation: Floats
    allowable_utilisation: Floats
    warning: Words


@rule(
    "pillar.buckling",
    title="Buckling of a pillar",
    clause="IACS UR S35 Sec 5, 3.1; KR Pt 14 Ch 8 Sec 1",
    stands_in_for="Part C 7.4.2",
    basis=Basis.SECONDARY,
    formula="(10 F/A)/σcr ≤ 0.75, or 0.65 under static load; σcr from σE = π² E fend I/(A l²) × 10⁻⁴",
)
def pillar_buckling(
    *,
    force_kn: Real,
    length_m: Positive,
    area_cm2: Positive,
    inertia_cm4: Positive,
    yield_mpa: Positive,
    ends: ColumnEnds = default("pinned"),
    static: Flag = default(False),
    open_section: Flag = default(False),
    allowable_at_sea: Positive = stand_in(0.75),
    allowable_static: Positive = stand_in(0.65),
) -> PillarBuckling:
    """Net scantlings and the least inertia; compression is positive."""
    stress = 10 * force_kn / area_cm2
    column = column_buckling(
        stress_mpa=stress,
        length_m=length_m,
        area_cm2=area_cm2,
        inertia_cm4=inertia_cm4,
        yield_mpa=yield_mpa,
        ends=ends,
    )
    return PillarBuckling(
        stress,
        column.euler_stress_mpa,
        column.critical_stress_mpa,
        column.utilisation,
        np.where(static, allowable_static, allowable_at_sea),
        warn((open_section, say("An open section can also buckle by twisting, which is not checked."))),
    )
