"""The model of a double hull, its load points and its net pressures."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import SEA_HEAD_KPA
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.tables import among, given_or, lookup, needed

_CONTENTS = -1.0
# Ship type and loading pattern: the counter-pressure as a share of ρ g TSC, or that of the contents.
_PATTERNS: dict[str, dict[str, float]] = {
    "container_ship": {"S1": 0.15, "S2": 0.15, "S3": 0.3},
    "bulk_carrier": {
        "S1": 0,
        "S2": _CONTENTS,
        "S3": _CONTENTS,
        "S4": 0,
        "S5": 0,
        "S6": _CONTENTS,
        "S7": _CONTENTS,
        "S8": 0,
    },
    "general_cargo": {"S1": 0, "S2": 0.5, "S3": 1},
    "car_carrier": {"S1": 0, "S2": 0.5, "S3": 1},
    "ro_ro": {"S1": 0, "S2": 0.5, "S3": 1},
    "tanker": {"S1": 0, "S2": _CONTENTS, "S3": 0, "S4": _CONTENTS},
    "gas_carrier": {"S1": 0, "S2": 0},
}
Pattern = Annotated[Words, one_of(*_PATTERNS["bulk_carrier"])]


@dataclass(frozen=True)
class HullModel:
    model: Words


@rule(
    "double_hull.model",
    title="Model of a double hull",
    clause="Part C table 7.3.1-2",
    basis=Basis.CLASSNK,
    formula="single side: S1, with hopper S2; double side: D1 with a hatch over 0.7 B, D2 with a narrower "
    "one, D3 with none, D4 with a centreline bulkhead too",
)
def hull_model(
    *,
    double_side: Flag,
    breadth_m: Positive,
    hatch_width_m: NonNegative = default(0.0),
    hopper: Flag = default(False),
    centreline_bulkhead: Flag = default(False),
) -> HullModel:
    """Where the side turns single part-way up, measure the hatch at the top of the double side."""
    open_hold = np.where(hatch_width_m / breadth_m > 0.7 + 1e-12, "D1", "D2")
    double = np.where(hatch_width_m > 0, open_hold, np.where(centreline_bulkhead, "D4", "D3"))
    return HullModel(np.where(double_side, double, np.where(hopper, "S2", "S1")))


@dataclass(frozen=True)
class LoadPoint:
    y_m: Floats
    z_m: Floats


@rule(
    "double_hull.load_point",
    title="Load points of a double hull",
    clause="Part C 7.3.1.5",
    basis=Basis.CLASSNK,
    formula="bottoms at mid-breadth; sides at the foot of the double side, with their real y at mid-height; "
    "before A25 y = 0.5 BDB + DDS (shell), −0.5 DDS (inner side)",
)
def load_point(
    *,
    edition: Edition,
    plating: Annotated[Words, one_of("bottom", "inner_bottom", "side", "inner_side")],
    bottom_depth_m: Positive,
    side_foot_m: NonNegative | None = None,
    plate_y_m: Real | None = None,
    bottom_breadth_m: Positive | None = None,
    side_width_m: Positive | None = None,
) -> LoadPoint:
    """At mid-length of the hold, on the port side."""
    side = among(plating, "side", "inner_side")
    if edition.a25:
        y = needed("plate_y_m", plate_y_m, side)
    else:
        width = needed("side_width_m", side_width_m, side)
        shell = needed("bottom_breadth_m", bottom_breadth_m, plating == "side") / 2 + width
        y = np.where(plating == "side", shell, -width / 2)
    z = lookup(
        plating, {"bottom": 0, "inner_bottom": bottom_depth_m}, needed("side_foot_m", side_foot_m, side)
    )
    return LoadPoint(np.where(side, y, 0), z)


@dataclass(frozen=True)
class PatternDraught:
    draught_m: Floats
    follows_bulk_carrier: Bools


@rule(
    "double_hull.draught",
    title="Draught of a loading pattern",
    clause="Part C 2-1, 2-5, 2-6 and 2-10, chapter 4",
    basis=Basis.CLASSNK,
    formula="TSC; pattern S1 of car carriers and ro-ro ships 0.7 TSC, of general cargo ships 0.6 TSC "
    "(before A25 0.7)",
)
def pattern_draught(
    *,
    edition: Edition,
    ship_type: Annotated[
        Words, one_of("container_ship", "general_cargo", "car_carrier", "ro_ro", "gas_carrier")
    ],
    pattern: Pattern,
    scantling_draught_m: Positive,
    cargo_density_t_m3: NonNegative = default(0.0),
    empty_at_full_load: Flag = default(False),
) -> PatternDraught:
    """From A25 a general cargo hold that is dense or left empty takes a bulk carrier's patterns instead."""
    light = lookup(
        ship_type, {"general_cargo": 0.6 if edition.a25 else 0.7, "car_carrier": 0.7, "ro_ro": 0.7}, 1
    )
    as_bulk = edition.a25 & (ship_type == "general_cargo") & ((cargo_density_t_m3 > 0.9) | empty_at_full_load)
    return PatternDraught(np.where(pattern == "S1", light, 1) * scantling_draught_m, as_bulk)


@dataclass(frozen=True)
class NetPressure:
    sea_kpa: Floats
    counter_kpa: Floats
    pressure_kpa: Floats


@rule(
    "double_hull.net_pressure",
    title="Net pressure on a double hull",
    clause="Part C 2-1, 2-2, 2-5, 2-6, 2-7 and 2-10, chapter 4",
    basis=Basis.CLASSNK,
    formula="P = Pexs + Pexw − counter-pressure of the ship type's loading pattern",
)
def net_pressure(
    *,
    edition: Edition,
    ship_type: Annotated[Words, one_of(*_PATTERNS)],
    pattern: Pattern,
    structure: Annotated[Words, one_of("bottom", "side")],
    static_kpa: NonNegative,
    wave_kpa: Real,
    scantling_draught_m: Positive,
    contents_kpa: Real | None = None,
    hm2_wave_kpa: Real | None = None,
    container_bays: Positive | None = None,
) -> NetPressure:
    """contents_kpa is the static and dynamic pressure of bulk, liquid or ballast.

    From A25 the empty-hold patterns take at least hm2_wave_kpa, that of wave HM-2 at the centre of gravity.
    """
    share = lookup(ship_type, {name: lookup(pattern, row) for name, row in _PATTERNS.items()})
    require(~np.isnan(share), say("This ship_type has no such pattern; choose a lower number."))
    bulk, boxes = ship_type == "bulk_carrier", ship_type == "container_ship"
    reaches_side = (share == _CONTENTS) & ~(bulk & (pattern == "S7"))
    acts = ((structure == "bottom") | reaches_side) & ~(
        boxes & (needed("container_bays", container_bays, boxes) < 2)
    )
    contents = needed("contents_kpa", contents_kpa, acts & (share == _CONTENTS))
    counter = np.where(
        acts, np.where(share == _CONTENTS, contents, share * SEA_HEAD_KPA * scantling_draught_m), 0
    )
    floored = edition.a25 & ((pattern == "S1") | (bulk & among(pattern, "S4", "S5")))
    sea = static_kpa + np.where(
        floored, np.maximum(wave_kpa, needed("hm2_wave_kpa", hm2_wave_kpa, floored)), wave_kpa
    )
    return NetPressure(sea, counter, sea - counter)


@dataclass(frozen=True)
class ContainerHold:
    length_m: Floats
    breadth_m: Floats


@rule(
    "double_hull.container_hold",
    title="Size of a container ship's double bottom",
    clause="Part C 2-1 7.2.1",
    basis=Basis.CLASSNK,
    formula="length to the partial bulkhead and greatest breadth; before A25 the whole hold and the "
    "breadth at mid-hold",
)
def container_hold(
    *,
    edition: Edition,
    hold_length_m: Positive,
    middle_breadth_m: Positive,
    greatest_breadth_m: Positive,
    to_partial_bulkhead_m: Positive | None = None,
) -> ContainerHold:
    """The bays within this length decide the counter-pressure of `double_hull.net_pressure`."""
    if edition.a25:
        return ContainerHold(given_or(to_partial_bulkhead_m, hold_length_m), greatest_breadth_m)
    return ContainerHold(hold_length_m, middle_breadth_m)
