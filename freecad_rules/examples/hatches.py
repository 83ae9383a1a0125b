"""A hatchway: the cross deck at its ends, its end beams and its coamings."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.examples import scantlings
from freecad_rules.examples.block import Block, Hold
from freecad_rules.examples.scantlings import MILD
from freecad_rules.geometry.parametric.parts import SIDES, PlatePart, Point

COAMINGS = "Hatch coamings"


@dataclass(frozen=True)
class Hatch:
    """An opening in the deck at `z_m`, with `strip_m` of cross deck at each end of its hold."""

    block: Block
    hold: Hold
    half_breadth_m: float
    z_m: float
    strip_m: float
    camber: float  # the fall of the deck beside it
    bulkhead_depth_m: float = 0.0  # how far a corrugated bulkhead may stand beyond the end of the hold

    @property
    def aft_m(self) -> float:
        return self.hold.aft_m + self.strip_m

    @property
    def length_m(self) -> float:
        return self.block.size.hold_m - 2 * self.strip_m

    def cross_decks(
        self, label: str, group: str, pressure_kpa: float, beam_depth_m: float, is_strut: bool = False
    ) -> None:
        """As a strut it keeps the two sides of the ship apart."""
        block, breadth_m = self.block, 2 * self.half_breadth_m
        spacing_m = breadth_m / (2 * round(self.half_breadth_m / block.size.spacing_m))
        net_mm = max(scantlings.plate_net_mm(spacing_m, pressure_kpa, MILD), 4.6 + 0.02 * block.size.length_m)
        net_mm, steel = (max(net_mm, 20 * spacing_m), block.deck_steel) if is_strut else (net_mm, MILD)
        deck = block.add(
            *(PlatePart, f"{self.hold.label} {label}", group, steel),
            points_m=tuple((self.hold.aft_m, sign * self.half_breadth_m, self.z_m) for sign in (-1, 1)),
            sweep_m=(self.strip_m, 0.0, 0.0),
            thickness_mm=scantlings.half_mm_up(net_mm + 4.5),
            side="up",
            count=2,
            step_m=(self.strip_m + self.length_m, 0.0, 0.0),
        )
        span_m = self.strip_m + self.bulkhead_depth_m
        profile = scantlings.stiffener(
            block.size.length_m, pressure_kpa, spacing_m, span_m, MILD, 60.0, corrosion_mm=5.0
        )
        block.stiffen(deck, "beams", MILD, profile, spacing_m=spacing_m, first_m=spacing_m, side="down")
        load_kn = pressure_kpa * breadth_m * self.strip_m * 0.68
        block.girder(
            *(f"{deck.label} hatch end beams", group, load_kn * breadth_m / 12, load_kn / 2),
            spacing_m if beam_depth_m > 0.9 else 0.0,
            plates=(deck.name,),
            axis="x",
            position_m=self.aft_m,
            count=2,
            spacing_m=self.length_m,
            side="down",
            depth_m=beam_depth_m,
        )

    def side_coamings(self, height_m: float) -> None:
        corner_m = (self.aft_m, self.half_breadth_m, self.z_m)
        bays = round(self.length_m / self.block.size.web_m)
        self._coaming("side coaming", corner_m, (self.length_m, 0.0, 0.0), height_m, "port", bays)

    def end_coamings(self, height_m: float) -> None:
        along_m = (0.0, 2 * self.half_breadth_m, 0.0)
        bays = round(self.half_breadth_m / self.block.size.spacing_m)
        for side, x_m in (("aft", self.aft_m), ("forward", self.aft_m + self.length_m)):
            corner_m = (x_m, -self.half_breadth_m, self.z_m)
            self._coaming(f"{side} coaming", corner_m, along_m, height_m, side, bays)

    def _coaming(
        self,
        label: str,
        corner_m: tuple[float, ...],
        along_m: tuple[float, ...],
        height_m: float,
        side: str,
        bays: int,
    ) -> None:
        """A plate with a stiffener at half height and one at the top, held by stays."""
        block, (x_m, y_m, z_m) = self.block, corner_m
        is_side, steel = side == "port", self.block.deck_steel
        plate = block.add(
            *(PlatePart, f"{self.hold.label} {label}", COAMINGS, steel),
            points_m=(corner_m, (x_m, y_m, z_m + height_m)),
            sweep_m=along_m,
            thickness_mm=scantlings.half_mm_up(10 + 0.03 * block.size.length_m),
            side={"port": "starboard", "aft": "forward", "forward": "aft"}[side],
            both_sides=is_side,
        )
        step_m = tuple(length_m / bays for length_m in along_m)
        profile = scantlings.stiffener(
            block.size.length_m, block.loads.green_sea_kpa, height_m / 2, max(step_m), steel, 100.0
        )
        block.stiffen(
            *(plate, "stiffeners", steel, profile),
            spacing_m=height_m / 2 - 0.03,
            first_m=height_m / 2,
            side=side,
            direction="longitudinal" if is_side else "transverse",
        )
        if bays > 1:
            foot_m = (x_m + step_m[0], y_m + step_m[1], z_m)
            self.stays(f"{plate.label} stays", foot_m, side, height_m, 0.4, count=bays - 1, step_m=step_m)

    def stays(
        self, label: str, foot_m: Point, side: str, height_m: float, top_m: float, **copies: Any
    ) -> None:
        """Plates on the `side` of a coaming, `top_m` wide at its top."""
        size, outward = self.block.size, np.array(SIDES[side])
        reach_m = max(0.5 * height_m, top_m + 0.2)
        corners = [
            (0.0, 0.0),
            (reach_m, -reach_m * self.camber * outward[1]),
            (top_m, height_m),
            (0.0, height_m),
        ]
        self.block.add(
            *(PlatePart, label, COAMINGS, self.block.steel),
            points_m=tuple(
                tuple((foot_m + out_m * outward + (0, 0, up_m)).tolist()) for out_m, up_m in corners
            ),
            thickness_mm=scantlings.half_mm_up(12 + 0.015 * size.length_m),
            both_sides=side == "port",
            **copies,
        )
