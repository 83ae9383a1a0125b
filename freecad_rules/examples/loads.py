"""Rough loads for first scantlings. They are the generator's own estimates, and no part of any check."""

from dataclasses import dataclass, replace

from freecad_rules.examples.dimensions import Dimensions
from freecad_rules.model.ship import Ship, StillWaterLimit

_WATER_KPA_M = 10.05


@dataclass(frozen=True)
class Loads:
    size: Dimensions

    @property
    def wave_m(self) -> float:
        return 10.75 - (max(0.0, 300 - self.size.length_m) / 100) ** 1.5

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


def wave_moments_knm(ship: Ship, size: Dimensions) -> tuple[float, float]:
    base = Loads(size).wave_m * size.length_m**2 * 2 * size.half_breadth_m
    block = max(size.block_coefficient, 0.6)
    return 0.19 * base * block, -0.11 * base * (block + 0.7) * (1.5 if ship.type == "container_ship" else 1)


def with_still_water(ship: Ship, size: Dimensions) -> Ship:
    """Limits in the usual proportion to the wave loads, unless the ship has its own."""
    if ship.still_water:
        return ship
    base_kn = Loads(size).wave_m * size.length_m * 2 * size.half_breadth_m * (size.block_coefficient + 0.7)
    hogging, sagging = (0.095, -0.02) if ship.type == "container_ship" else (0.068, -0.055)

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
    return replace(ship, still_water=tuple(limit(*station) for station in both_ends))


def hull_girder_loads(ship: Ship, size: Dimensions) -> tuple[float, float]:
    """The greatest bending moment in kN·m and shear force in kN, still water and wave together."""
    hogging_knm, sagging_knm = wave_moments_knm(ship, size)
    limits = ship.still_water
    moment_knm = max(
        hogging_knm + max(limit.hogging_knm or 0 for limit in limits),
        -sagging_knm - min(limit.sagging_knm or 0 for limit in limits),
    )
    still_kn = max(max(limit.shear_positive_kn or 0, -(limit.shear_negative_kn or 0)) for limit in limits)
    return moment_knm, still_kn - 2.7 * sagging_knm / size.length_m
