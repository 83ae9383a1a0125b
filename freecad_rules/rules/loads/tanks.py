"""Liquid in tanks, at sea and under test, and water in flooded spaces."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2, SEA_HEAD_KPA, SEA_WATER_T_M3
from freecad_rules.rules.dates import ARRANGEMENT_START
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    one_of,
    stand_in,
)
from freecad_rules.rules.tables import among, given_or, needed, warn

# Compartment: the levels of which the test head is the highest.
_TEST_LEVELS = {
    "double_bottom": ("air_pipe", "standard", "bulkhead_deck"),
    "double_side": ("air_pipe", "standard", "bulkhead_deck"),
    "fuel_overflow": ("air_pipe", "standard", "bulkhead_deck"),
    "deep_tank": ("air_pipe", "standard"),
    "peak_tank": ("air_pipe", "standard"),
    "cargo_oil": ("air_pipe", "standard", "vapour"),
    "fuel_oil": ("air_pipe", "standard", "vapour", "bulkhead_deck"),
    "chemical_cargo": ("standard", "vapour"),
    "edible_liquid": ("air_pipe", "edible"),
    "ballast_hold": ("coaming",),
    "chain_locker": ("chain_pipe",),
    "ballast_duct": ("duct",),
}


@dataclass(frozen=True)
class InternalPressure:
    static_kpa: Floats
    dynamic_kpa: Floats
    pressure_kpa: Floats


@dataclass(frozen=True)
class StaticPressure:
    head_m: Floats
    pressure_kpa: Floats


def _under_sea_water(head_m: Floats) -> StaticPressure:
    head_m = np.maximum(head_m, 0)
    return StaticPressure(head_m, SEA_HEAD_KPA * head_m)


@rule(
    "load.tank",
    title="Liquid pressure in a tank",
    clause="IACS CSR Pt 1 Ch 4 Sec 6, from published implementations",
    stands_in_for="Part C 4.4.2",
    basis=Basis.SECONDARY,
    formula="P = ρ g (ztop − z) + valve or air pipe + ρ (az (ztop − z) + fl ax ex + ft ay ey)",
)
def tank_pressure(
    *,
    z_m: Real,
    z_top_m: Real,
    a_x_m_s2: NonNegative,
    a_y_m_s2: NonNegative,
    a_z_m_s2: NonNegative,
    far_end_m: NonNegative,
    far_side_m: NonNegative,
    density_t_m3: Positive = default(SEA_WATER_T_M3),
    cargo_tank: Flag = default(False),
    air_pipe_height_m: NonNegative | None = None,
    vapour_pressure_kpa: NonNegative = default(0.0),
    least_kpa: NonNegative = stand_in(25.0),
    cargo_length_factor: Positive = stand_in(0.62),
    cargo_breadth_factor: Positive = stand_in(0.67),
) -> InternalPressure:
    """far_end_m and far_side_m reach from the point to the tank's farther end and side.

    The liquid is at least as dense as sea water.
    """
    density, depth = np.maximum(density_t_m3, SEA_WATER_T_M3), np.maximum(z_top_m - z_m, 0)
    in_pipe = density * G_M_S2 * needed("air_pipe_height_m", air_pipe_height_m, ~cargo_tank) / 2
    on_top = np.where(cargo_tank, np.maximum(vapour_pressure_kpa, least_kpa), in_pipe)
    static = np.maximum(density * G_M_S2 * depth + on_top, least_kpa)
    lengthwise = np.where(cargo_tank, cargo_length_factor, 1) * a_x_m_s2 * far_end_m
    sideways = np.where(cargo_tank, cargo_breadth_factor, 1) * a_y_m_s2 * far_side_m
    dynamic = density * (a_z_m_s2 * depth + lengthwise + sideways)
    return InternalPressure(static, dynamic, static + dynamic)


@rule(
    "load.ballast_exchange",
    title="Pressure during flow-through ballast exchange",
    clause="IACS CSR-OT 7/2.2.3",
    stands_in_for="Part C 4.4.2",
    basis=Basis.IACS,
    formula="P = ρ g (ztop + hair − z) + 25",
)
def ballast_exchange_pressure(
    *,
    z_m: Real,
    z_top_m: Real,
    air_pipe_height_m: NonNegative,
    overpressure_kpa: NonNegative = stand_in(25.0),
) -> StaticPressure:
    """A static case, with the air pipe overflowing."""
    still = _under_sea_water(z_top_m + air_pipe_height_m - z_m)
    return StaticPressure(still.head_m, still.pressure_kpa + overpressure_kpa)


@rule(
    "load.flooding",
    title="Pressure in a flooded space",
    clause="IACS CSR Pt 1 Ch 4 Sec 6, 1.1.2",
    stands_in_for="Part C 4.4.4.1",
    basis=Basis.IACS,
    formula="P = ρ g max(zF − z, d0); d0 = min(0.02 L, 2.4)",
)
def flooding_pressure(
    *, z_m: Real, z_flooded_m: Real, rule_length_m: Positive, least_head_m: NonNegative | None = None
) -> StaticPressure:
    """z_flooded_m is the deepest damaged waterline, or else the freeboard deck at side."""
    least = given_or(least_head_m, np.minimum(0.02 * rule_length_m, 2.4))
    return _under_sea_water(np.maximum(z_flooded_m - z_m, least))


@rule(
    "load.tank_test",
    title="Pressure in a tank under test",
    clause="IACS CSR Pt 1 Ch 4 Sec 6, 7.1.1",
    stands_in_for="Part C 4.4.3.2",
    basis=Basis.IACS,
    formula="P = ρ g (zST − z)",
)
def tank_test_pressure(*, z_m: Real, z_test_m: Real) -> StaticPressure:
    """Serves both test cases, with no sea outside."""
    return _under_sea_water(z_test_m - z_m)


@dataclass(frozen=True)
class TankTestHead:
    z_test_m: Floats
    warning: Words


@rule(
    "tank.test_head",
    title="Test head of a tank",
    clause="Part C table 4.4.3-2",
    basis=Basis.CLASSNK,
    formula="zST = the highest that applies of air pipe, ztop + 2.4, vapour head and bulkhead deck",
)
def tank_test_head(
    *,
    edition: Edition,
    compartment: Annotated[Words, one_of(*_TEST_LEVELS)],
    z_top_m: Real | None = None,
    air_pipe_height_m: NonNegative | None = None,
    solas_ship: Flag = default(True),
    depth_m: Positive | None = None,
    z_bulkhead_deck_m: Real | None = None,
    vapour_head_m: NonNegative | None = None,
    z_hatch_coaming_m: Real | None = None,
    z_chain_pipe_m: Real | None = None,
    z_ballast_pump_m: Real | None = None,
    z_vapour_m: Real | None = None,
) -> TankTestHead:
    """The level of the test water above the baseline. Give the inputs that the compartment's row needs."""

    def rows(*levels: str) -> Flag:
        return among(compartment, *(name for name, own in _TEST_LEVELS.items() if set(own) & set(levels)))

    top = needed("z_top_m", z_top_m, rows("air_pipe", "standard"))
    reduced = np.minimum(2.4, 0.3 * needed("depth_m", depth_m, rows("standard") & ~solas_ship) + 0.76)
    levels = {
        "air_pipe": top + needed("air_pipe_height_m", air_pipe_height_m, rows("air_pipe")),
        "standard": top + np.where(solas_ship, 2.4, reduced),
        "vapour": top + needed("vapour_head_m", vapour_head_m, rows("vapour")),
        "edible": top + 0.9,
        "bulkhead_deck": needed("z_bulkhead_deck_m", z_bulkhead_deck_m, rows("bulkhead_deck")),
        "coaming": needed("z_hatch_coaming_m", z_hatch_coaming_m, rows("coaming")),
        "chain_pipe": needed("z_chain_pipe_m", z_chain_pipe_m, rows("chain_pipe")),
        "duct": np.maximum(
            needed("z_ballast_pump_m", z_ballast_pump_m, rows("duct")),
            needed("z_vapour_m", z_vapour_m, rows("duct")),
        ),
    }
    z_test = np.asarray(-np.inf)
    for name, level in levels.items():
        z_test = np.where(rows(name), np.maximum(z_test, level), z_test)
    warning = warn(
        (
            not edition.since(ARRANGEMENT_START),
            say("We lack the test heads for contracts before 2024; the later ones are used."),
        ),
        (
            compartment == "chemical_cargo",
            say("A cargo denser than water needs an extra test head, which we lack."),
        ),
    )
    return TankTestHead(z_test, warning)
