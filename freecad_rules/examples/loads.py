"""Rough loads for first scantlings. They are the generator's own estimates, and no part of any check."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from freecad_rules.examples.dimensions import Dimensions
from freecad_rules.model.ship import Ship, StillWaterLimit
from freecad_rules.rules.hull.waves import (
    ContainerWaveLoads,
    WaveLoads,
    container_wave_loads,
    wave_coefficient,
    wave_loads,
)

_WATER_KPA_M = 10.05


@dataclass(frozen=True)
class Loads:
    size: Dimensions

    @property
    def wave_m(self) -> float:
        return float(wave_coefficient(np.array(self.size.length_m)))

    @property
    def end_factor(self) -> float:
        """Motions grow towards the ends of the ship."""
        size = self.size
        return 1 + 0.6 * max(0.0, size.holds * size.hold_m / size.length_m - 0.3)

    def sea_kpa(self, z_m: float) -> float:
        above_m = z_m - self.size.draught_m
        wave_kpa = self.wave_m * (9.5 + 5 * min(1.0, z_m / self.size.draught_m))
        return max(40 * self.end_factor**3, wave_kpa - _WATER_KPA_M * above_m)

    @property
    def green_sea_kpa(self) -> float:
        return self.sea_kpa(self.size.depth_m)

    def tank_kpa(self, z_m: float) -> float:
        """In a tank that is vented above the deck."""
        head_m = self.size.depth_m + 0.5 - z_m
        return (14.2 * head_m + 25 + 3.2 * self.size.half_breadth_m) * self.end_factor

    def flooded_kpa(self, z_m: float) -> float:
        return _WATER_KPA_M * max(2.4, self.size.depth_m - z_m)

    def bulk_kpa(self, z_m: float) -> float:
        return 15.5 * (self.size.depth_m + 2 - z_m) * self.end_factor + 30


def _waves(ship: Ship, size: Dimensions) -> WaveLoads | ContainerWaveLoads:
    """Along the block."""
    given: dict[str, Any] = {
        "x_m": size.start_m + size.holds * size.hold_m * np.linspace(0, 1, 21),
        "rule_length_m": size.length_m,
        "breadth_m": 2 * size.half_breadth_m,
        "block_coefficient": size.block_coefficient,
    }
    if ship.type != "container_ship":
        return wave_loads(ship.edition, **given)
    form = {"waterplane_coefficient": ship.waterplane_coefficient, "bow_flare_factor": ship.bow_flare_factor}
    return container_wave_loads(ship.edition, scantling_draught_m=size.draught_m, **given, **form)


def completed(ship: Ship, size: Dimensions) -> Ship:
    """With usual values for what a check needs and the ship lacks."""
    is_container_ship = ship.type == "container_ship"
    # Ballasted deep enough to keep the bow from slamming, as the bottom is not strengthened for that.
    bow_m = round(min(0.037 * min(size.length_m, 230) + 0.1, 0.85 * size.draught_m), 1)
    usual: dict[str, Any] = {
        "ballast_draught_m": round(max(0.55 * size.draught_m, 1.05 * bow_m), 1),
        "waterplane_coefficient": round(0.4 + 0.6 * size.block_coefficient, 2),
        "ballast_bow_draught_m": bow_m,
        "freeboard_length_m": size.length_m,
        "freeboard_type": "A" if ship.type == "tanker" else "B",
        "bow_flare_factor": 1.0 if is_container_ship else None,
        "still_water": _still_water(size, is_container_ship),
    }
    return replace(
        ship, **{name: value for name, value in usual.items() if getattr(ship, name) in (None, ())}
    )


def _still_water(size: Dimensions, is_container_ship: bool) -> tuple[StillWaterLimit, ...]:
    """In the usual proportion to the wave loads."""
    base_kn = Loads(size).wave_m * size.length_m * 2 * size.half_breadth_m * (size.block_coefficient + 0.7)
    hogging, sagging = (0.095, -0.02) if is_container_ship else (0.068, -0.055)

    def limit(share: float, moment: float, shear: float) -> StillWaterLimit:
        def knm(factor: float) -> float:
            return round(factor * moment * base_kn * size.length_m, -3)

        def kn(factor: float) -> float:
            return round(factor * shear * base_kn, -2)

        return StillWaterLimit(
            round(share * size.length_m, 3),
            *(knm(hogging), knm(sagging), kn(0.28), kn(-0.28)),
            *(knm(1.5 * hogging), knm(1.5 * sagging), kn(0.36), kn(-0.36)),
            *(knm(1.2 * hogging), knm(1.2 * sagging)),
        )

    stations = ((0, 0, 0), (0.1, 0.15, 0.7), (0.2, 0.6, 1), (0.3, 1, 1))
    both_ends = [*stations, *((1 - share, moment, shear) for share, moment, shear in reversed(stations))]
    return tuple(limit(*station) for station in both_ends)


def hull_girder_loads(ship: Ship, size: Dimensions) -> tuple[float, float]:
    """The greatest bending moment in kN·m and shear force in kN, still water and wave together."""
    waves, limits = _waves(ship, size), ship.still_water
    moment_knm = max(
        waves.hogging_knm.max() + max(limit.hogging_knm or 0 for limit in limits),
        -waves.sagging_knm.min() - min(limit.sagging_knm or 0 for limit in limits),
    )
    still_kn = max(max(limit.shear_positive_kn or 0, -(limit.shear_negative_kn or 0)) for limit in limits)
    wave_kn = max(waves.shear_positive_kn.max(), -waves.shear_negative_kn.min())
    return float(moment_knm), float(still_kn + wave_kn)
