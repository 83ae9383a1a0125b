"""Which ships CSR-T covers, their corrosion additions, and renewal in service."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.corrosion import up_to_half_mm
from freecad_rules.rules.dates import CSR_T_AMENDED, CSR_T_END, CSR_T_START
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Positive,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.tables import among, basis_where, first_of, lookup, warn

SPACES = (
    "ballast",
    "cargo",
    "heated_cargo",
    "fuel_or_fresh_water",
    "heated_fuel",
    "air",
    "sea",
    "void",
    "dry",
)
PARTS = ("plate", "stiffener", "face_plate", "inner_bottom", "weather_deck", "tank_top")
Space = Annotated[Words, one_of(*SPACES)]
RESERVE_MM = 0.5


@dataclass(frozen=True)
class Scope:
    applies: Bools
    second_amendment: Bools


@rule(
    "csrt.scope",
    title="Whether CSR-T applies",
    clause="Part CSR-T, entry into force",
    basis=Basis.UNCONFIRMED,
    formula="double hull oil tankers of 150 m and more, contracted from 2006-04-01 and before 2015-07-01",
)
def scope(*, edition: Edition, rule_length_m: Positive, oil_tanker: Flag = default(True)) -> Scope:
    """The first date is ClassNK's; the length and the last date are unconfirmed."""
    in_period = edition.since(CSR_T_START) and not edition.since(CSR_T_END)
    return Scope(oil_tanker & (rule_length_m >= 150) & in_period, np.asarray(edition.since(CSR_T_AMENDED)))


def _before_second_amendment(edition: Edition) -> Words:
    remark = say("These are the values for contracts from 2007-04-01; the earlier ones are not held.")
    return warn((not edition.since(CSR_T_AMENDED), remark))


def _side_mm(
    space: Words, other: Words, part: Words, top: Bools, on_heated: Bools, under_top: Bools
) -> Floats:
    face = part == "face_plate"
    heat = lookup(other, {"heated_cargo": 0.5, "heated_fuel": 0.7}, 0.3 * (on_heated & (part == "stiffener")))
    ballast = np.where(top, np.where(face, 2.0, 1.7), np.where(face, 1.5, 1.2)) + heat
    cargo = first_of((part == "inner_bottom", 2.1), (top, 1.7), (face, 1.4), otherwise=1.0)
    fuel = np.where(among(part, "tank_top", "weather_deck") | under_top, 1.0, 0.7)
    by_space = {
        "ballast": ballast,
        "cargo": cargo,
        "heated_cargo": cargo,
        "fuel_or_fresh_water": fuel,
        "heated_fuel": fuel,
        "air": np.where(part == "weather_deck", 1.7, 1.0),
        "sea": 1.0,
        "void": 0.7,
        "dry": 0.5,
    }
    return lookup(space, by_space)


@dataclass(frozen=True)
class Corrosion:
    side_1_mm: Floats
    side_2_mm: Floats
    wastage_mm: Floats
    addition_mm: Floats
    basis_of_result: Words
    warning: Words


@rule(
    "csrt.corrosion",
    title="Corrosion addition and wastage allowance",
    clause="Part CSR-T tables 6.3.1, 12.1.2",
    basis=Basis.CLASSNK,
    formula="twas = the two sides, rounded up to 0.5 mm, at least 1.5; tcorr = twas + 0.5",
)
def corrosion(
    *,
    edition: Edition,
    space_1: Space,
    space_2: Space,
    part: Annotated[Words, one_of(*PARTS)] = default("plate"),
    top_zone: Flag = default(False),
    quay_zone: Flag = default(False),
    on_heated_boundary: Flag = default(False),
    on_tank_top: Flag = default(False),
) -> Corrosion:
    """The top zone is within 3 m below a tank top that is the weather deck. A chain locker counts as ballast.

    The last two flags are for stiffeners. A pair of spaces that table 6.3.1 lacks is derived from 12.1.2.
    """
    top = top_zone | (part == "weather_deck")
    first, second = (
        _side_mm(one, other, part, top, on_heated_boundary, on_tank_top)
        for one, other in ((space_1, space_2), (space_2, space_1))
    )

    def beside(*spaces: str) -> Bools:
        return among(space_1, *spaces) | among(space_2, *spaces)

    alike, cargo = space_1 == space_2, beside("cargo", "heated_cargo")
    least = np.where(alike & (space_1 == "dry"), 1.0, 1.5)
    wastage = np.maximum(up_to_half_mm(first + second), least) + 0.5 * quay_zone
    with_cargo = cargo & (part != "inner_bottom") & (~beside("air", "sea") | (part == "weather_deck"))
    listed = (alike | beside("ballast") | with_cargo) & ~beside("fuel_or_fresh_water", "heated_fuel")
    basis = basis_where(listed, Basis.CLASSNK, Basis.DERIVED)
    return Corrosion(first, second, wastage, wastage + RESERVE_MM, basis, _before_second_amendment(edition))


@dataclass(frozen=True)
class Renewal:
    renewal_thickness_mm: Floats
    renew: Bools


@rule(
    "csrt.renewal",
    title="Renewal thickness in service",
    clause="Part CSR-T 12/1.4.2",
    basis=Basis.DERIVED,
    formula="tren = t as built − owner's extra − twas − 0.5",
)
def renewal(
    *,
    as_built_mm: Positive,
    gauged_mm: Positive,
    wastage_mm: NonNegative,
    owner_extra_mm: NonNegative = default(0.0),
) -> Renewal:
    """General corrosion only: pitting, grooving and edge corrosion have limits that we do not hold."""
    least = as_built_mm - owner_extra_mm - wastage_mm - RESERVE_MM
    require(least > 0, say("wastage_mm and owner_extra_mm leave nothing of as_built_mm."))
    return Renewal(least, gauged_mm < least - 1e-9)
