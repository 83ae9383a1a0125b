"""Sloshing pressure on the plate panels of a partly filled tank."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Floats, NonNegative, Positive, Real, Words, one_of
from freecad_rules.rules.loads.motions import sea_state_factor
from freecad_rules.rules.plating import aspect_ratio
from freecad_rules.rules.tables import needed

Motion = Annotated[Words, one_of("pitch", "roll")]


@dataclass(frozen=True)
class SloshingPressure:
    force_kn: Floats
    pressure_kpa: Floats


@rule(
    "sloshing.pressure",
    title="Sloshing pressure on a plate panel",
    clause="Part C 4.8.2.4-4",
    basis=Basis.CLASSNK,
    formula="P = F/(Cslh1 min(1000, Cslh2)) × 10⁶; pitch: F = ρ Cslh1 l^1.5 Cd CSS a5 Ch1 (0.0104 |Δx| + "
    "1) × 10⁻³; "
    "roll: F = ρ Cslh1 b^1.5 a4 Ch1 × 10⁻³",
)
def sloshing_pressure(
    *,
    motion: Motion,
    panel_type: Annotated[Words, one_of("A", "B", "corrugation")],
    long_side_mm: Positive,
    short_side_mm: Positive,
    density_t_m3: Positive,
    c_h1: NonNegative,
    tank_length_m: Positive | None = None,
    tank_height_m: Positive | None = None,
    rule_length_m: Positive | None = None,
    from_gravity_centre_m: Real | None = None,
    pitch_rad_s2: NonNegative | None = None,
    tank_breadth_m: Positive | None = None,
    roll_rad_s2: NonNegative | None = None,
) -> SloshingPressure:
    """In ballast. Ch1 and the pitch acceleration come from the rule book (tables 4.8.2-15 and -11).

    Type A is stiffened along the rise of the liquid: upright on a wall, along the depth of a stringer,
    and on the tank top along the liquid's travel. Type B is stiffened across that. A vertical
    corrugation's sides are its height and the width of its flange or web.
    """
    aspect_ratio(long_side_mm, short_side_mm)
    pitch = motion == "pitch"
    length = needed("tank_length_m", tank_length_m, pitch)
    c_d = 0.65 + 0.35 * np.tanh(4 - 1.5 * length / needed("tank_height_m", tank_height_m, pitch))
    c_ss = sea_state_factor(needed("rule_length_m", rule_length_m, pitch))
    offset = 0.0104 * np.abs(needed("from_gravity_centre_m", from_gravity_centre_m, pitch)) + 1
    by_pitch = length**1.5 * c_d * c_ss * needed("pitch_rad_s2", pitch_rad_s2, pitch) * offset
    by_roll = needed("tank_breadth_m", tank_breadth_m, ~pitch) ** 1.5 * needed(
        "roll_rad_s2", roll_rad_s2, ~pitch
    )
    across = panel_type == "B"
    c_slh1, c_slh2 = (
        np.where(across, long_side_mm, short_side_mm),
        np.where(across, short_side_mm, long_side_mm),
    )
    force = density_t_m3 * c_slh1 * np.where(pitch, by_pitch, by_roll) * c_h1 * 1e-3
    return SloshingPressure(force, force / (c_slh1 * np.minimum(c_slh2, 1000)) * 1e6)
