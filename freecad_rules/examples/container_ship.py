"""A container ship: a double side with stringers, a torsion box under the deck, bulkheads with webs."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from freecad_rules.examples.block import Block, Hold, Web, whole_breadth
from freecad_rules.examples.double_bottom import DoubleBottom
from freecad_rules.examples.hatches import COAMINGS, Hatch
from freecad_rules.examples.plane_bulkheads import plane_bulkhead
from freecad_rules.examples.strakes import Strake

_SIDE = "Double side"
_CAMBER = 0.025
_COAMING_M = 1.6
_COAMING_TOP_M = 0.7


@dataclass(frozen=True)
class ContainerShip:
    block: Block

    @cached_property
    def bottom(self) -> DoubleBottom:
        return DoubleBottom(self.block, self.block.size.inner_m, 3)

    @property
    def hatch_side_m(self) -> float:
        """The height of the deck there."""
        return self.block.size.depth_m + _CAMBER * self.block.size.wing_m

    def draw(self) -> None:
        block, size = self.block, self.block.size
        low_m, inner_m, side_m = size.double_bottom_m, size.inner_m, size.half_breadth_m
        spacings = round((size.depth_m - low_m) / size.spacing_m)
        spacing_m = (size.depth_m - low_m) / spacings
        below_box = spacings - max(3, round(0.2 * spacings))
        tiers = max(1, round(below_box / 5))
        stringers_m = [low_m + spacing_m * (below_box * tier // tiers) for tier in range(tiers + 1)]
        strakes = block.sized(self._strakes(stringers_m, spacing_m))
        for hold in block.holds:
            block.strakes(hold, strakes)
            hatch = Hatch(block, hold, inner_m, self.hatch_side_m, size.web_m, _CAMBER)
            hatch.cross_decks("cross deck", "Upper deck", block.loads.green_sea_kpa, round(0.11 * inner_m, 1))
            hatch.end_coamings(_COAMING_M)
            hatch.stays(
                *(f"{hold.label} side coaming stays", (hold.aft_m, inner_m, self.hatch_side_m), "port"),
                *(_COAMING_M, _COAMING_TOP_M),
                count=size.bays + (hold == block.holds[0]),
                step_m=(size.web_m, 0.0, 0.0),
            )
            self._spaces(hold, stringers_m[-1])
        self.bottom.floors()
        self.bottom.wing_webs("bilge web", [(side_m, low_m)])
        outline = [(inner_m, low_m), (side_m, low_m), (side_m, size.depth_m), (inner_m, self.hatch_side_m)]
        block.webs(Web("side web", _SIDE, outline, "transverse", spacing_m, stringers_m[1:]))
        outline = whole_breadth([(inner_m, low_m), (inner_m, self.hatch_side_m)])
        for bulkhead in block.bulkheads:
            plane_bulkhead(block, bulkhead, outline, block.loads.flooded_kpa, self.bottom.girders_m[:-1])

    def _strakes(self, stringers_m: list[float], spacing_m: float) -> list[Strake]:
        size, bottom = self.block.size, self.bottom
        inner_m, side_m, deck_m = size.inner_m, size.half_breadth_m, self.hatch_side_m
        sides = [bottom.side(low, high) for low, high in pairwise([*stringers_m, size.depth_m])]
        inners = [
            bottom.inside("inner side strake", _SIDE, ((inner_m, low), (inner_m, high)), "port")
            for low, high in pairwise([*stringers_m, deck_m])
        ]
        sides, inners = (
            [replace(s, spacing_m=spacing_m, shear_share=1.0) for s in skin] for skin in (sides, inners)
        )
        stringers = [
            bottom.girder("stringer", _SIDE, ((inner_m, z), (side_m, z)), "down") for z in stringers_m
        ]
        top_m = deck_m + _COAMING_M
        box = [
            replace(sides[-1], label="sheer strake"),
            inners[-1],
            bottom.inside("deck strake", "Upper deck", ((inner_m, deck_m), (side_m, size.depth_m)), "down"),
            bottom.inside("side coaming", COAMINGS, ((inner_m, deck_m), (inner_m, top_m)), "port"),
            bottom.inside(
                "coaming top", COAMINGS, ((inner_m, top_m), (inner_m + _COAMING_TOP_M, top_m)), "down"
            ),
        ]
        box[-1] = replace(box[-1], spacing_m=_COAMING_TOP_M, seams=(False, True))
        return [
            *bottom.strakes(lambda _: 0.0, 3.0),
            bottom.side(bottom.radius_m, size.double_bottom_m),
            *sides[:-1],
            *inners[:-1],
            bottom.inside("bilge tank top", _SIDE, stringers[0].line, "down"),
            *stringers[1:-1],
            replace(
                bottom.inside("second deck", _SIDE, stringers[-1].line, "down"), steel=self.block.deck_steel
            ),
            *(replace(strake, steel=self.block.deck_steel, flange="deck") for strake in box),
        ]

    def _spaces(self, hold: Hold, second_deck_m: float) -> None:
        block, size = self.block, self.block.size
        middle_m = ((hold.aft_m + hold.fore_m) / 2, 0.4 * size.spacing_m, size.depth_m / 2)
        # Stacks of 24 t forty-foot boxes, spread over the inner bottom.
        tiers = int((size.depth_m + _COAMING_M - size.double_bottom_m) / 2.6)
        block.space(hold.label, middle_m, "containers", deck_load_kpa=round(tiers * 24 * 9.81 / (12.2 * 2.5)))
        low_m = size.double_bottom_m
        block.ballast_tanks(hold, "bottom tank", (1.5 * size.spacing_m, low_m / 2), low_m)
        block.ballast_tanks(hold, "side tank", (size.inner_m + size.wing_m / 2, low_m + 1), second_deck_m)
        passage = (size.inner_m + size.wing_m / 2, (second_deck_m + size.depth_m) / 2)
        block.wing_spaces(hold, "passage", passage, "void", deck_load_kpa=5.0)
