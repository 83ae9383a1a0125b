"""Bottom shell, bilge, inner bottom, girders and floors."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from freecad_rules.examples.block import Block, Web, at_x
from freecad_rules.examples.strakes import YZ, Strake, split
from freecad_rules.geometry.parametric.parts import PlatePart
from freecad_rules.geometry.parametric.plates import section_line


@dataclass(frozen=True)
class DoubleBottom:
    """The inner bottom ends at `edge_m`: at the side, or on a girder with a wing tank beyond."""

    block: Block
    edge_m: float
    spacings_per_girder: int = 4

    @property
    def reaches_side(self) -> bool:
        return math.isclose(self.edge_m, self.block.size.half_breadth_m)

    @property
    def radius_m(self) -> float:
        """Of the bilge: three longitudinals' worth, where there is room."""
        size = self.block.size
        room_m = size.double_bottom_m if self.reaches_side else size.half_breadth_m - self.edge_m
        return round(min(6 * size.spacing_m / math.pi, room_m - 0.5 * size.spacing_m), 2)

    @property
    def girders_m(self) -> list[float]:
        """From the centreline to the edge, each in the place of a longitudinal."""
        spacing_m = self.block.size.spacing_m
        spacings = round(self.edge_m / spacing_m)
        bays = math.ceil(spacings / self.spacings_per_girder)
        places_m = [spacing_m * (spacings * bay // bays) for bay in range(bays)]
        return places_m if self.reaches_side else [*places_m, self.edge_m]

    @property
    def _bilge(self) -> tuple[YZ, ...]:
        side_m = self.block.size.half_breadth_m
        return (side_m - self.radius_m, 0.0), (side_m, 0.0), (side_m, self.radius_m)

    @property
    def bilge_outline(self) -> list[YZ]:
        points_m = at_x(0.0, self._bilge)
        bilge = PlatePart(name="", label="", thickness_mm=1, points_m=points_m, corner_radius_m=self.radius_m)
        return [(y_m, z_m) for _, y_m, z_m in section_line(bilge).tolist()]

    def shell(self, label: str, line: tuple[YZ, ...], side: str) -> Strake:
        block = self.block

        def pressure_kpa(z_m: float) -> float:
            return max(block.loads.sea_kpa(z_m), block.loads.tank_kpa(z_m))

        group = "Bottom shell" if side == "up" else "Side shell"
        least_mm = 0.87 * block.root_length
        return Strake(label, group, line, side, pressure_kpa, block.steel, least_mm, block.size.spacing_m)

    def side(self, low_m: float, high_m: float) -> Strake:
        side_m = self.block.size.half_breadth_m
        strake = self.shell("side strake", ((side_m, low_m), (side_m, high_m)), "starboard")
        return replace(strake, seams=(low_m == self.radius_m, False), shear_share=1.0, corrosion_mm=4.0)

    def inside(self, label: str, group: str, line: tuple[YZ, ...], side: str) -> Strake:
        """A tank boundary within the hull."""
        block = self.block
        least_mm = 0.72 * block.root_length
        return Strake(
            label, group, line, side, block.loads.tank_kpa, block.steel, least_mm, block.size.spacing_m
        )

    def girder(self, label: str, group: str, line: tuple[YZ, ...], side: str) -> Strake:
        """Holed, so that it takes no pressure."""
        return replace(self.inside(label, group, line, side), pressure_kpa=lambda _: 20.0, manholes=True)

    def strakes(self, cargo_kpa: Callable[[float], float], corrosion_mm: float) -> list[Strake]:
        size, height_m = self.block.size, self.block.size.double_bottom_m
        least_mm = 5.6 + 0.03 * size.length_m
        bottom = [
            replace(self.shell("bottom strake", ((inner, 0.0), (outer, 0.0)), "up"), flange="bottom")
            for inner, outer in pairwise([*self.girders_m, size.half_breadth_m - self.radius_m])
        ]
        bottom = [replace(strake, least_net_mm=max(least_mm, strake.least_net_mm)) for strake in bottom]
        bottom[0] = replace(bottom[0], label="keel strake", least_net_mm=least_mm + 2)
        bottom[-1] = replace(bottom[-1], seams=(False, True))
        bilge = replace(
            bottom[-1], label="bilge strake", line=self._bilge, radius_m=self.radius_m, seams=(True, True)
        )
        inner_bottom = [
            replace(
                self.inside(
                    "inner bottom strake", "Inner bottom", ((inner, height_m), (outer, height_m)), "down"
                ),
                pressure_kpa=lambda z_m: max(cargo_kpa(z_m), self.block.loads.tank_kpa(z_m)),
                least_net_mm=least_mm,
                corrosion_mm=corrosion_mm,
            )
            for inner, outer in pairwise(sorted({*self.girders_m, self.edge_m}))
        ]
        girders = [
            self.girder("side girder", "Bottom girders", ((y_m, 0.0), (y_m, height_m)), "port")
            for y_m in self.girders_m
        ]
        tight = self.inside("centre girder", "Bottom girders", girders[0].line, "port")
        girders[0] = replace(tight, least_net_mm=least_mm)
        return [*bottom[:-1], *split(bottom[-1]), bilge, *inner_bottom, *girders]

    def floors(self, **sizes: Any) -> None:
        size = self.block.size
        edge = self.bilge_outline if self.reaches_side else [(self.edge_m, 0.0)]
        outline = [(0.0, 0.0), *edge, (self.edge_m, size.double_bottom_m), (0.0, size.double_bottom_m)]
        seams_m = [y_m for y_m in self.girders_m if 0 < y_m < self.edge_m]
        self.block.webs(Web("floor", "Floors", outline, "vertical", size.spacing_m, seams_m, **sizes))

    def wing_webs(self, label: str, top: list[YZ], **sizes: Any) -> None:
        """Between the outer girder and the bilge. `top` runs inboard from the side."""
        size = self.block.size
        outline = [(self.edge_m, 0.0), *self.bilge_outline, *top, (self.edge_m, size.double_bottom_m)]
        breadth_m = size.half_breadth_m - self.edge_m
        spacing_m = breadth_m / math.ceil(breadth_m / size.spacing_m - 1e-6)
        self.block.webs(Web(label, "Floors", outline, "vertical", spacing_m, **sizes))
