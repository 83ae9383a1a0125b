"""Side doors, and the parts of damage stability that need no hydrostatics."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.dates import Day, arrangement_amended
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Series,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.tables import among, basis_where, given_or

CLOSURES = ("open", "weathertight", "watertight", "hinged_watertight")


@dataclass(frozen=True)
class SideDoor:
    line_z_m: Floats
    least_sill_z_m: Floats
    matches_shell_strength: Bools
    passes: Bools


@rule(
    "arrangement.side_door",
    title="Sill of a side or stern door",
    clause="Part C 14.10.2.2",
    basis=Basis.CLASSNK,
    formula="sill ≥ subdivision draught, and ≥ load line + 0.230 m + sheer unless four measures are taken",
)
def side_door(
    *,
    edition: Edition,
    sill_z_m: Real,
    subdivision_draught_m: Positive,
    load_line_z_m: Positive,
    sheer_m: NonNegative = default(0.0),
    inner_door: Flag = default(False),
    leak_detection: Flag = default(False),
    drained: Flag = default(False),
    opens_outward: Flag = default(False),
    keel_date: Day | None = None,
    delivery_date: Day | None = None,
) -> SideDoor:
    """The load line is the upper edge of the highest. Sheer is the deck's rise here above its lowest point.

    Below the freeboard deck a door is as tight as the shell and, where `matches_shell_strength`, as strong.
    """
    line = load_line_z_m + 0.230 + sheer_m
    excused = inner_door & leak_detection & drained & opens_outward
    least = np.where(excused, subdivision_draught_m, np.maximum(line, subdivision_draught_m))
    return SideDoor(
        line, least, arrangement_amended(edition, keel_date, delivery_date), sill_z_m >= least - 1e-9
    )


@dataclass(frozen=True)
class Valve:
    applies: Bools
    most_distance_mm: Floats
    passes: Bools


@rule(
    "arrangement.valve",
    title="Valve that counts as part of a bulkhead or deck",
    clause="Part C 2.3.2.1-11",
    basis=Basis.CLASSNK,
    formula="from the plating to the far end of the valve ≤ 450 mm, on each side",
)
def valve(
    *,
    edition: Edition,
    distance_mm: NonNegative,
    keel_date: Day | None = None,
    delivery_date: Day | None = None,
) -> Valve:
    """In every edition its stand-off must also be comparable to the depth of the stiffening."""
    applies = arrangement_amended(edition, keel_date, delivery_date)
    return Valve(applies, np.asarray(450.0), ~applies | (distance_mm <= 450))


@dataclass(frozen=True)
class Opening:
    counts: Bools
    freeboard_m: Floats
    passes: Bools


@rule(
    "arrangement.opening",
    title="Opening against the final damaged waterline",
    clause="Part C 2.3.2.3-6; 2-2 Annex 1.1 An2.1.1-2(1)",
    basis=Basis.CLASSNK,
    formula="si = 0 if the waterline covers the lower edge of an opening that lets flooding spread",
)
def opening(
    *,
    lower_edge_z_m: Real,
    waterline_z_m: Real,
    closure: Annotated[Words, one_of(*CLOSURES)],
    spreads_flooding: Flag = default(True),
    text_before_2024: Flag = default(False),
) -> Opening:
    """The waterline allows for sinkage, heel and trim. `spreads_flooding`: beyond what si already counts.

    Air pipes and ventilators are weathertight. Watertight are manhole covers, flush and fixed scuttles,
    watertight hatches and remotely operated sliding doors. A hinged watertight door is always shut at sea,
    or normally shut, single-action and with indicators. The new text binds ships of any date.
    """
    old = (closure == "weathertight") | (spreads_flooding & (closure != "watertight"))
    counts = np.where(text_before_2024, old, spreads_flooding & among(closure, "open", "weathertight"))
    freeboard = lower_edge_z_m - waterline_z_m
    return Opening(counts, freeboard, ~counts | (freeboard > 0))


@dataclass(frozen=True)
class Penetration:
    b_m: Floats
    basis_of_result: Words


@rule(
    "arrangement.penetration",
    title="Transverse distance b to a longitudinal bulkhead",
    clause="Part C 2.3.2.2-1",
    basis=Basis.CLASSNK,
    formula="b = min(distance at mid-length, 2 × least distance, B/2)",
)
def penetration(
    *, mid_distance_m: NonNegative, least_distance_m: NonNegative | None = None, breadth_m: Positive
) -> Penetration:
    """From the shell at the deepest subdivision waterline, to a vertical plane that touches the bulkhead.

    The cap binds every ship from 2024-01-01. The text's B' is not defined in our copy; SOLAS has B.
    """
    least = given_or(least_distance_m, mid_distance_m)
    require(least <= mid_distance_m, say("least_distance_m must not exceed mid_distance_m."))
    b = np.minimum(mid_distance_m, 2 * least)
    return Penetration(
        np.minimum(b, breadth_m / 2), basis_where(b > breadth_m / 2, Basis.IACS, Basis.CLASSNK)
    )


def _damage_probability(x1: float, x2: float, b: float, length: float, breadth: float) -> float:
    """p × r of one stretch."""
    if x2 <= x1:
        return 0.0
    p_k, b0, j_m = 11 / 12, 11.0, min(10 / 33, 60 / min(length, 260))
    j_k = j_m / 2 + (1 - np.sqrt(1 + (1 - 2 * p_k) * b0 * j_m + (b0 * j_m) ** 2 / 4)) / b0
    j_m, j_k = (share * min(260 / length, 1) for share in (j_m, j_k))
    b12 = b0 if length <= 260 else 2 * (p_k / j_k - (1 - p_k) / (j_m - j_k))
    b11, b21 = 4 * (1 - p_k) / ((j_m - j_k) * j_k) - 2 * p_k / j_k**2, -2 * (1 - p_k) / (j_m - j_k) ** 2
    j, j_b = (x2 - x1) / length, b / (15 * breadth)

    def g(u: float, v: float, y: float) -> float:
        return -u * y**3 / 3 + (u * j - v) * y**2 / 2 + v * j * y

    p0 = g(b11, b12, min(j, j_k))
    if j > j_k:
        p0 += g(b21, -b21 * j_m, min(j, j_m)) - g(b21, -b21 * j_m, j_k)
    g1, g2 = b11 * j_b**2 / 2 + b12 * j_b, g(b11, b12, min(j, j_b))
    p, shallow = ((p0, g2), ((p0 + j) / 2, (g2 + g1 * j) / 2), (1, g1))[int(x1 <= 0) + int(x2 >= length)]
    return float(p - (1 - 12 * j_b * (4 - 45 * j_b)) * (p - shallow))


@dataclass(frozen=True)
class DamageProbability:
    p_i: Floats


@rule(
    "arrangement.damage_probability",
    title="Probability pi that a zone or group of zones is flooded",
    clause="Part C 2.3.2.2; SOLAS II-1 regulation 7-1",
    stands_in_for="Part C 2.3.2.2, factors p and r",
    basis=Basis.UNCONFIRMED,
    formula="pi = f(j, m) − f(j, m−1) − f(j+1, m) + f(j+1, m−1); f = p (r(bk) − r(bk−1))",
)
def damage_probability(
    *,
    limits_m: Series,
    subdivision_length_m: Positive,
    breadth_m: Positive,
    b_m: NonNegative | None = None,
    previous_b_m: NonNegative = default(0.0),
) -> DamageProbability:
    """The limits of adjacent zones, from the aft end of the subdivision length. Without b it is B/2.

    This is one factor of the attained index, and no damage stability calculation.
    """
    require(
        len(limits_m) > 1 and bool(np.all(np.diff(limits_m) > 0)),
        say("limits_m must be two or more rising positions."),
    )
    require(
        (limits_m[0] >= 0) & (limits_m[-1] <= subdivision_length_m),
        say("limits_m must lie within subdivision_length_m."),
    )
    b = given_or(b_m, breadth_m / 2)
    require(b <= breadth_m / 2, say("b_m must not exceed half of breadth_m."))
    require(previous_b_m <= b, say("previous_b_m must not exceed b_m."))
    within = np.vectorize(_damage_probability, otypes=[float])

    def f(aft: int, fore: int) -> Floats:
        outer, inner = (
            within(limits_m[aft], limits_m[fore], depth, subdivision_length_m, breadth_m)
            for depth in (b, previous_b_m)
        )
        return np.asarray(outer - inner)

    return DamageProbability(f(0, -1) - f(0, -2) - f(1, -1) + f(1, -2))
