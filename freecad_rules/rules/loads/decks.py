"""Cargo, vehicles and steel coils that rest on the structure."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    NonNegative,
    Number,
    Positive,
    Real,
    Words,
    default,
    one_of,
    stand_in,
)
from freecad_rules.rules.tables import among, lookup, needed


@dataclass(frozen=True)
class DeckLoad:
    dynamic_kpa: Floats
    pressure_kpa: Floats


@rule(
    "load.deck",
    title="Distributed deck load",
    clause="Part C 4.4.2.7",
    basis=Basis.CLASSNK,
    formula="Pdk = max(0, Pdks + CWDz Pdks aZe/g)",
)
def deck_load(*, static_kpa: NonNegative, a_z_m_s2: NonNegative, c_wdz: Real = stand_in(1.0)) -> DeckLoad:
    """a_z_m_s2 is the envelope acceleration. We lack CWDz (table 4.4.2-8); 1 applies the whole envelope."""
    dynamic = c_wdz * static_kpa * a_z_m_s2 / G_M_S2
    return DeckLoad(dynamic, np.maximum(static_kpa + dynamic, 0))


@dataclass(frozen=True)
class VehicleLoad:
    c_cdk: Floats
    wheel_force_kn: Floats
    pressure_kpa: Floats


@rule(
    "load.vehicle_deck",
    title="Loads on a vehicle deck",
    clause="Part C 2-6 4.7.2.1",
    basis=Basis.CLASSNK,
    formula="PCDK = Pwheel (1 + CCDK); PLCDK = (Pdesign + wdeck)(1 + CCDK); CCDK = CWDz aZe/g",
)
def vehicle_deck_load(
    *,
    a_z_m_s2: NonNegative,
    wheel_load_kn: NonNegative = default(0.0),
    design_load_kpa: NonNegative = default(0.0),
    deck_weight_kpa: NonNegative = default(0.0),
    c_wdz: Real = stand_in(1.0),
) -> VehicleLoad:
    """The wheel force loads plate and stiffeners, the pressure the girders of a movable deck."""
    c_cdk = c_wdz * a_z_m_s2 / G_M_S2
    return VehicleLoad(c_cdk, wheel_load_kn * (1 + c_cdk), (design_load_kpa + deck_weight_kpa) * (1 + c_cdk))


@dataclass(frozen=True)
class HoldAcceleration:
    a_z_m_s2: Floats


@rule(
    "load.hold_acceleration",
    title="One vertical acceleration for a whole hold",
    clause="Part C 4.4.2.7",
    basis=Basis.CLASSNK,
    formula="aZe = (max(fore end, aft end) + middle)/2",
)
def hold_acceleration(
    *, aft_m_s2: NonNegative, middle_m_s2: NonNegative, fore_m_s2: NonNegative
) -> HoldAcceleration:
    """From the envelope accelerations on the centreline."""
    return HoldAcceleration((np.maximum(aft_m_s2, fore_m_s2) + middle_m_s2) / 2)


@dataclass(frozen=True)
class CoilForce:
    c_sc3: Floats
    dynamic_force_kn: Floats


@rule(
    "load.steel_coils",
    title="Dynamic force of steel coils",
    clause="Part C 2-5 4.4.2.1",
    basis=Basis.CLASSNK,
    formula="downwards FSCs CWDz aZe/g; sideways CSC3 WSC g sin θ × the member's share of the coils",
)
def steel_coils(
    *,
    member: Annotated[
        Words, one_of("inner_bottom", "hopper_case_1", "hopper_case_2", "longitudinal_bulkhead", "side_frame")
    ],
    static_force_kn: NonNegative | None = None,
    a_z_m_s2: NonNegative | None = None,
    hopper_angle_deg: Annotated[Floats, Number(least=0, most=90)] | None = None,
    coil_mass_tonnes: Positive | None = None,
    roll_angle_rad: NonNegative | None = None,
    n1: Positive | None = None,
    n2: Positive | None = None,
    n3: Positive | None = None,
    n4: Positive | None = None,
    length_ratio: Positive | None = None,
    tiers_or_key_coil_near_side: Flag = default(True),
    c_wdz: Real = stand_in(1.0),
) -> CoilForce:
    """At full load. The static force, n1 to n3 and length_ratio (l/lst) are those of table 4.4.2-2.

    n4 frames carry one coil. The flag is for several tiers, or a key coil second or third from the side.
    """
    down, bulkhead = among(member, "inner_bottom", "hopper_case_1"), member == "longitudinal_bulkhead"
    slope = np.radians(
        needed("hopper_angle_deg", hopper_angle_deg, among(member, "hopper_case_1", "hopper_case_2"))
    )
    downwards = (
        needed("static_force_kn", static_force_kn, down) * c_wdz * needed("a_z_m_s2", a_z_m_s2, down) / G_M_S2
    )
    c_sc3 = np.where(tiers_or_key_coil_near_side, 3.2, 2.0)
    weight = needed("coil_mass_tonnes", coil_mass_tonnes, ~down) * G_M_S2 * needed("n1", n1, ~down)
    sideways = c_sc3 * weight * np.sin(needed("roll_angle_rad", roll_angle_rad, ~down))
    on_plating = bulkhead | (member == "hopper_case_2")
    n2, n3 = needed("n2", n2, on_plating), needed("n3", n3, on_plating)
    spread = bulkhead & ((n2 > 10) | (n3 > 5))
    forces = {
        "inner_bottom": downwards,
        "hopper_case_1": downwards * np.cos(slope),
        "hopper_case_2": sideways * n2 / n3 * np.cos(np.minimum(np.pi / 2 - slope, np.pi / 4)),
        "longitudinal_bulkhead": sideways
        * np.where(spread, needed("length_ratio", length_ratio, spread), n2 / n3),
        "side_frame": sideways / needed("n4", n4, member == "side_frame"),
    }
    return CoilForce(c_sc3, lookup(member, forces))
