"""Cargo and vehicles on decks."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2
from freecad_rules.rules.inputs import Floats, NonNegative, Real, default, stand_in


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
