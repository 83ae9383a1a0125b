"""A double hull tanker with a centreline bulkhead, web frames and deck transverses."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from freecad_rules.examples.block import Block, Hold, Web, whole_breadth
from freecad_rules.examples.double_bottom import DoubleBottom
from freecad_rules.examples.plane_bulkheads import plane_bulkhead, upright_forces
from freecad_rules.examples.strakes import YZ, Strake, split
from freecad_rules.geometry.parametric.parts import GirderPart

_DECK, _CENTRE = "Upper deck", "Centreline bulkhead"


@dataclass(frozen=True)
class Tanker:
    block: Block

    @cached_property
    def bottom(self) -> DoubleBottom:
        size = self.block.size
        return DoubleBottom(self.block, size.inner_m - size.on_grid(0.15 * size.half_breadth_m))

    @cached_property
    def tank_side(self) -> list[YZ]:
        """From the foot of the hopper to the knuckle of the camber."""
        size = self.block.size
        knuckle_m = size.on_grid(0.3 * size.inner_m) + size.spacing_m / 2
        camber_m = round(size.half_breadth_m / 30, 1)
        over_side_m = camber_m * size.wing_m / (size.half_breadth_m - knuckle_m)
        return [
            (self.bottom.edge_m, size.double_bottom_m),
            (size.inner_m, round(size.double_bottom_m + size.inner_m - self.bottom.edge_m, 1)),
            (size.inner_m, size.depth_m + over_side_m),
            (knuckle_m, size.depth_m + camber_m),
        ]

    def draw(self) -> None:
        block, size = self.block, self.block.size
        _, hopper, top, _ = self.tank_side
        spacings = round((size.depth_m - hopper[1]) / size.spacing_m)
        spacing_m, tiers = (size.depth_m - hopper[1]) / spacings, max(2, round(spacings / 6))
        stringers_m = [hopper[1] + spacing_m * (spacings * tier // tiers) for tier in range(tiers)]
        strakes = block.sized(self._strakes(stringers_m, spacing_m))
        for hold in block.holds:
            self._transverses(hold, block.strakes(hold, strakes))
            block.ballast_tanks(
                hold, "ballast tank", (1.5 * size.spacing_m, size.double_bottom_m / 2), top[1]
            )
            block.wing_spaces(
                *(hold, "cargo tank", (0.6 * size.inner_m, size.depth_m / 2), "cargo_oil"),
                density_t_m3=1.025,
                vapour_pressure_kpa=25.0,
                partly_filled=False,
            )
        self.bottom.floors()
        self.bottom.wing_webs("hopper web", [(size.half_breadth_m, hopper[1]), hopper])
        outline = [hopper, (size.half_breadth_m, hopper[1]), (size.half_breadth_m, size.depth_m), top]
        block.webs(Web("side web", "Double side", outline, "transverse", spacing_m, stringers_m[1:]))
        for bulkhead in block.bulkheads:
            outline = whole_breadth(self.tank_side)
            plane_bulkhead(block, bulkhead, outline, block.loads.tank_kpa, self.bottom.girders_m[1:])

    def _strakes(self, stringers_m: list[float], spacing_m: float) -> list[Strake]:
        size, bottom, steel = self.block.size, self.bottom, self.block.deck_steel
        foot, hopper, top, knuckle = self.tank_side
        side = [bottom.side(low, high) for low, high in pairwise([*stringers_m, size.depth_m])]
        inner = [
            bottom.inside("inner side strake", "Double side", ((top[0], low), (top[0], high)), "port")
            for low, high in pairwise([*stringers_m, top[1]])
        ]
        side[-1] = replace(side[-1], label="sheer strake", steel=steel)
        inner[-1] = replace(inner[-1], steel=steel, corrosion_mm=4.0)
        middle = (0.0, knuckle[1])
        deck = [
            replace(bottom.inside("deck strake", _DECK, line, "down"), seams=seams, corrosion_mm=4.0)
            for line, seams in (
                ((middle, knuckle), (False, True)),
                ((knuckle, top), (True, False)),
                ((top, (size.half_breadth_m, size.depth_m)), (False, False)),
            )
        ]
        centre = bottom.inside("centreline strake", _CENTRE, ((0.0, size.double_bottom_m), middle), "port")
        centres = split(replace(centre, shear_share=1.0), 4.6)
        centres[-1] = replace(centres[-1], steel=steel, corrosion_mm=4.0)
        return [
            *bottom.strakes(self.block.loads.tank_kpa, 4.0),
            *split(bottom.side(bottom.radius_m, hopper[1])),
            bottom.inside("hopper strake", "Double side", (foot, hopper), "down"),
            *(replace(strake, spacing_m=spacing_m, shear_share=1.0) for strake in (*side, *inner)),
            *(
                bottom.girder("stringer", "Double side", ((top[0], z_m), (size.half_breadth_m, z_m)), "down")
                for z_m in stringers_m
            ),
            *centres,
            *(replace(piece, steel=steel, flange="deck") for strake in deck for piece in split(strake, 4.6)),
        ]

    def _transverses(self, hold: Hold, plates: dict[str, list[str]]) -> None:
        block, size = self.block, self.block.size
        top_m = self.tank_side[-1][1]
        places: dict[str, Any] = {
            "axis": "x",
            "position_m": hold.aft_m + size.web_m,
            "spacing_m": size.web_m,
            "count": size.bays - 1,
        }
        load_kn = max(block.loads.tank_kpa(top_m), block.loads.green_sea_kpa) * size.web_m * size.inner_m
        transverse: GirderPart = block.girder(
            *(
                f"{hold.label} deck transverses",
                _DECK,
                load_kn * size.inner_m / 12,
                load_kn / 2,
                size.spacing_m,
            ),
            plates=tuple(plates[_DECK][:-1]),
            side="down",
            depth_m=round(0.125 * size.inner_m + 0.05, 1),
            both_sides=True,
            **places,
        )
        height_m = top_m - size.double_bottom_m
        pressures_kpa = block.loads.tank_kpa(top_m), block.loads.tank_kpa(size.double_bottom_m)
        block.girder(
            *(
                f"{hold.label} centreline webs",
                _CENTRE,
                *upright_forces(size.web_m, height_m, *pressures_kpa),
            ),
            height_m / round(height_m / size.spacing_m + 0.35),
            plates=tuple(plates[_CENTRE]),
            side="port",
            depth_m=round(0.135 * height_m, 1),
            end_setback_m=transverse.overall_depth_m,
            **places,
        )
