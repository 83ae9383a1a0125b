"""Force and torque on a rudder, ahead and astern."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Number,
    Positive,
    Truth,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.rudder.records import Keyed
from freecad_rules.rules.tables import given_or, lookup, warn

# K2 ahead and astern.
PROFILES = {
    "naca": (1.10, 0.80),
    "flat_side": (1.10, 0.90),
    "hollow": (1.35, 0.90),
    "high_lift": (1.70, 1.30),
    "fish_tail": (1.40, 0.80),
    "single_plate": (1.00, 1.00),
    "mixed": (1.21, 0.90),
}
POSITIONS = {"outside_jet": 0.8, "behind_nozzle": 1.15, "other": 1.0}
_PART = Keyed(
    (
        ("area_m2", Number(above=0)),
        ("mean_breadth_m", Number(above=0)),
        ("area_forward_m2", Number(least=0)),
        ("behind_fixed_structure", Truth()),
    )
)
_LEAST_LEVER_SHARE = 0.1


def design_speed_kn(speed_kn: Floats) -> Floats:
    return np.where(speed_kn >= 10, speed_kn, (speed_kn + 20) / 3)


def _levers_m(
    area_m2: Floats, mean_breadth_m: Floats, area_forward_m2: Floats, behind_fixed_structure: Bools
) -> tuple[Floats, Floats]:
    """Ahead and astern."""
    require(area_forward_m2 < area_m2, say("area_forward_m2 must be less than area_m2."))
    balance = area_forward_m2 / area_m2
    return (
        mean_breadth_m * (np.where(behind_fixed_structure, 0.25, 0.33) - balance),
        mean_breadth_m * (np.where(behind_fixed_structure, 0.55, 0.66) - balance),
    )


@dataclass(frozen=True)
class RudderForce:
    aspect_ratio: Floats
    k1: Floats
    k2_ahead: Floats
    k2_astern: Floats
    k3: Floats
    speed_ahead_kn: Floats
    speed_astern_kn: Floats
    force_ahead_n: Floats
    force_astern_n: Floats
    torque_ahead_nm: Floats
    torque_astern_nm: Floats
    warning: Words


@rule(
    "rudder.force",
    title="Rudder force and torque",
    clause="Part C 13.2.2.1; IACS UR S10.2",
    stands_in_for="Part C 13.2.3, and K2 of 13.2.2.1",
    basis=Basis.IACS,
    formula="F = 132 K1 K2 K3 A V²; T = Σ Fi ci (α − Afi/Ai), ahead at least 0.1 F Σ Ai ci/A",
)
def rudder_force(
    *,
    parts: Annotated[Sequence[Mapping[str, Any]], _PART],
    mean_height_m: Positive,
    horn_area_m2: NonNegative = default(0.0),
    speed_kn: NonNegative,
    astern_speed_kn: NonNegative | None = None,
    profile: Annotated[Words, one_of(*PROFILES)],
    position: Annotated[Words, one_of(*POSITIONS)] = default("other"),
    k2_ahead: Positive | None = None,
    k2_astern: Positive | None = None,
) -> RudderForce:
    """A plain blade is one part, and one with a cut-out two. A propeller of very high thrust needs more."""
    columns = {key: np.array([part[key] for part in parts]) for key in parts[0]}
    area = columns["area_m2"].sum()
    ahead, astern, breadth = (
        np.average(values, weights=columns["area_m2"])
        for values in (*_levers_m(**columns), columns["mean_breadth_m"])
    )
    aspect = np.minimum(mean_height_m**2 / (area + horn_area_m2), 2)
    k1, k3 = (aspect + 2) / 3, lookup(position, POSITIONS)
    k2_ahead = given_or(k2_ahead, lookup(profile, {name: k2[0] for name, k2 in PROFILES.items()}))
    k2_astern = given_or(k2_astern, lookup(profile, {name: k2[1] for name, k2 in PROFILES.items()}))
    speed = design_speed_kn(speed_kn)
    speed_astern = np.maximum(speed / 2, given_or(astern_speed_kn, 0))
    force, force_astern = (
        132 * k1 * k3 * area * k2_ahead * speed**2,
        132 * k1 * k3 * area * k2_astern * speed_astern**2,
    )
    least = _LEAST_LEVER_SHARE * breadth
    remark = say("The blade is so overbalanced that its torque exceeds the rule's. Move the stock forward.")
    return RudderForce(
        aspect,
        k1,
        k2_ahead,
        k2_astern,
        k3,
        speed,
        speed_astern,
        force,
        force_astern,
        force * max(ahead, least),
        force_astern * astern,
        warn((ahead < -least, remark)),
    )


@dataclass(frozen=True)
class PartTorque:
    lever_m: Floats
    torque_nm: Floats


@rule(
    "rudder.part_torque",
    title="Torque of one part of a blade",
    clause="IACS UR S10.2.1.2",
    stands_in_for="Part C 13.2.3",
    basis=Basis.IACS,
    formula="T = F c (α − Af/A), ahead at least 0.1 F c",
)
def part_torque(
    *,
    force_n: NonNegative,
    area_m2: Positive,
    mean_breadth_m: Positive,
    area_forward_m2: NonNegative,
    behind_fixed_structure: Flag = default(False),
    astern: Flag = default(False),
) -> PartTorque:
    """As for the part below the neck bearing, where a trunk reaches into the blade."""
    ahead, backwards = _levers_m(area_m2, mean_breadth_m, area_forward_m2, behind_fixed_structure)
    lever = np.where(astern, backwards, np.maximum(ahead, _LEAST_LEVER_SHARE * mean_breadth_m))
    return PartTorque(lever, force_n * lever)
