"""A general cargo ship with a tween deck, carried by cantilevers, hatch side girders and pillars."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from freecad_rules.examples import scantlings
from freecad_rules.examples.block import Block, Hold, whole_breadth
from freecad_rules.examples.double_bottom import DoubleBottom
from freecad_rules.examples.hatches import Hatch
from freecad_rules.examples.plane_bulkheads import plane_bulkhead
from freecad_rules.examples.strakes import YZ, Strake, split
from freecad_rules.geometry.parametric.parts import GirderPart, PillarPart, PlatePart
from freecad_rules.model.profiles import Profile

_UPPER, _TWEEN, _FRAMES = "Upper deck", "Tween deck", "Side frames"
_COAMING_M = 1.5
_CARGO_KPA_M = 7.0  # of the height of a hold


@dataclass(frozen=True)
class GeneralCargo:
    block: Block

    @cached_property
    def bottom(self) -> DoubleBottom:
        return DoubleBottom(self.block, self.block.size.half_breadth_m)

    @property
    def hatch_m(self) -> float:
        """Over a bottom girder, which takes the pillars."""
        return min(self.bottom.girders_m, key=lambda y_m: abs(y_m - 0.62 * self.block.size.half_breadth_m))

    @property
    def tween_m(self) -> float:
        return round(0.63 * self.block.size.depth_m, 1)

    @property
    def web_frame_depth_m(self) -> float:
        size = self.block.size
        return round(max(0.17 * (self.tween_m - size.double_bottom_m), 0.05 * size.half_breadth_m + 0.45), 1)

    @property
    def upper_deck(self) -> list[YZ]:
        """From the side, level over the web frames, then rising to the hatch side."""
        size = self.block.size
        level_m = (math.ceil(self.web_frame_depth_m / size.spacing_m - 0.35) + 0.5) * size.spacing_m
        knuckle_m = size.half_breadth_m - level_m
        camber_m = round(0.03 * (knuckle_m - self.hatch_m), 2)
        return [
            (size.half_breadth_m, size.depth_m),
            (knuckle_m, size.depth_m),
            (self.hatch_m, size.depth_m + camber_m),
        ]

    @property
    def cargo_kpa(self) -> tuple[float, float]:
        """On the inner bottom and on the tween deck."""
        size = self.block.size
        heights_m = (size.depth_m - size.double_bottom_m, size.depth_m - self.tween_m)
        return round(_CARGO_KPA_M * heights_m[0], 0), round(_CARGO_KPA_M * heights_m[1], 0)

    @property
    def deck_kpa(self) -> dict[str, float]:
        loads = self.block.loads
        return {_UPPER: loads.green_sea_kpa, _TWEEN: max(1.7 * self.cargo_kpa[1] * loads.end_factor, 40.0)}

    def draw(self) -> None:
        block, size = self.block, self.block.size
        strakes = block.sized(self._strakes())
        for hold in block.holds:
            plates = block.strakes(hold, strakes)
            web_frames = self._frames(hold, plates)
            girders = [
                self._deck(hold, plates[group], group, z_m, web_frames)
                for group, z_m in ((_TWEEN, self.tween_m), (_UPPER, self.upper_deck[-1][1]))
            ]
            self._pillars(hold, girders)
            self._spaces(hold)
        self._load_tween_deck()
        self.bottom.floors()
        side_m = size.half_breadth_m
        outline = whole_breadth([(side_m, size.double_bottom_m), *self.upper_deck])
        for bulkhead in block.bulkheads:
            webs_m = [y_m - size.spacing_m * (y_m == self.hatch_m) for y_m in self.bottom.girders_m]
            plane_bulkhead(block, bulkhead, outline, block.loads.flooded_kpa, webs_m)

    def _strakes(self) -> list[Strake]:
        size, bottom, steel = self.block.size, self.bottom, self.block.deck_steel
        sea_kpa = self.block.loads.sea_kpa

        def deck(label: str, group: str, *line: YZ) -> Strake:
            return replace(
                bottom.inside(label, group, line, "down"), pressure_kpa=lambda _: self.deck_kpa[group]
            )

        edge, knuckle, hatch_side = self.upper_deck
        upper = [
            replace(deck("deck strake", _UPPER, hatch_side, knuckle), seams=(False, True)),
            replace(deck("stringer plate", _UPPER, knuckle, edge), seams=(True, False)),
        ]
        tween = deck("tween deck strake", _TWEEN, (self.hatch_m, self.tween_m), (edge[0], self.tween_m))
        framed = replace(
            bottom.side(size.double_bottom_m, self.tween_m), label="hold side strake", group=_FRAMES
        )
        sheer = replace(bottom.side(self.tween_m, size.depth_m), label="sheer strake", pressure_kpa=sea_kpa)
        return [
            *bottom.strakes(lambda _: 1.7 * self.cargo_kpa[0], 3.5),
            bottom.side(bottom.radius_m, size.double_bottom_m),
            replace(framed, framed_across=True, spacing_m=size.frame_m, pressure_kpa=sea_kpa),
            replace(sheer, steel=steel, shear_share=0.7),
            *split(tween),
            *(replace(strake, steel=steel, flange="deck") for strake in upper),
        ]

    def _load_tween_deck(self) -> None:
        parts = self.block.parts
        for index, part in enumerate(parts):
            if isinstance(part, PlatePart) and part.group == _TWEEN:
                parts[index] = replace(part, settings=replace(part.settings, deck_load_kpa=self.cargo_kpa[1]))

    def _cantilever_forces(self, group: str) -> tuple[float, float]:
        """The moment and shear force at the root, from the deck and from the hatch cover."""
        size = self.block.size
        reach_m, load_kn_m = size.half_breadth_m - self.hatch_m, self.deck_kpa[group] * size.web_m
        cover_kn = self._cover_kpa(group) * size.web_m * self.hatch_m
        return reach_m * (load_kn_m * reach_m / 2 + cover_kn), load_kn_m * reach_m + cover_kn

    def _cover_kpa(self, group: str) -> float:
        return 40.0 if group == _UPPER else self.deck_kpa[group]

    def _frames(self, hold: Hold, plates: dict[str, list[str]]) -> GirderPart:
        block, size = self.block, self.block.size
        span_m = self.tween_m - size.double_bottom_m
        side = next(part for part in block.parts if part.name == plates[_FRAMES][0])
        pressure_kpa = 1.15 * block.loads.sea_kpa(size.double_bottom_m)
        profile = scantlings.stiffener(block.size.length_m, pressure_kpa, size.frame_m, span_m, block.steel)
        for frame in range(1, size.frames_per_web):
            block.stiffen(
                *(replace(side, label=hold.label), f"side frames {'ABCDE'[frame - 1]}", block.steel, profile),
                spacing_m=size.web_m,
                first_m=frame * size.frame_m,
                side="starboard",
                direction="vertical",
            )
        moment_knm = max(1.3 * self._cantilever_forces(group)[0] for group in self.deck_kpa)
        sea_kn = pressure_kpa * size.web_m * span_m
        return block.girder(
            *(f"{hold.label} web frames", _FRAMES, max(moment_knm, sea_kn * span_m / 10)),
            max(1.5 * moment_knm / (size.depth_m - self.tween_m), 0.6 * sea_kn),
            steel=block.deck_steel,
            plates=(side.name, plates["Side shell"][-1]),
            side="starboard",
            depth_m=self.web_frame_depth_m,
            **self._at_webs(hold),
        )

    def _at_webs(self, hold: Hold) -> dict[str, Any]:
        size = self.block.size
        first_m = hold.aft_m + size.web_m
        return {
            "axis": "x",
            "position_m": first_m,
            "spacing_m": size.web_m,
            "count": size.bays - 1,
            "both_sides": True,
        }

    def _deck(
        self, hold: Hold, plates: list[str], group: str, z_m: float, web_frames: GirderPart
    ) -> GirderPart:
        """Gives the hatch side girders."""
        block, size, label = self.block, self.block.size, group.lower()
        depth_m = round(0.3 * (size.half_breadth_m - self.hatch_m) + 0.1, 1)
        block.girder(
            *(f"{hold.label} {label} cantilevers", group, *self._cantilever_forces(group)),
            size.spacing_m if depth_m > 1.2 else 0.0,
            steel=block.deck_steel,
            plates=tuple(plates),
            side="down",
            depth_m=round(0.7 * depth_m, 2),
            end_depth_m=depth_m,
            end_setback_m=web_frames.overall_depth_m,
            **self._at_webs(hold),
        )
        camber = (z_m - size.depth_m) / (self.upper_deck[1][0] - self.hatch_m) if group == _UPPER else 0.0
        hatch = Hatch(block, hold, self.hatch_m, z_m, size.web_m, camber)
        hatch.cross_decks(f"{label} cross strips", group, self.deck_kpa[group], depth_m)
        if group == _UPPER:
            hatch.side_coamings(_COAMING_M)
            hatch.end_coamings(_COAMING_M)
        load_kn = self._cover_kpa(group) * size.half_breadth_m * size.web_m
        return block.girder(
            *(f"{hold.label} {label} hatch side girders", group, 0.6 * load_kn * size.web_m, load_kn),
            steel=block.deck_steel,
            plates=tuple(plates),
            axis="y",
            position_m=self.hatch_m,
            side="down",
            depth_m=depth_m,
            both_sides=True,
        )

    def _pillars(self, hold: Hold, girders: list[GirderPart]) -> None:
        """At the hatch corners, each up to the face plate of the girder above."""
        block, size = self.block, self.block.size
        area_m2 = size.hold_m / 2 * (size.half_breadth_m + self.hatch_m) / 2
        storeys = (
            ("hold", size.double_bottom_m, self.tween_m, sum(map(self._cover_kpa, self.deck_kpa))),
            ("tween deck", self.tween_m, self.upper_deck[-1][1], self._cover_kpa(_UPPER)),
        )
        for (label, foot_m, deck_m, pressure_kpa), girder in zip(storeys, girders, strict=True):
            section_mm2 = 1e3 * pressure_kpa * area_m2 / (0.55 * block.steel.yield_mpa)
            diameter_mm = 25.0 * round((section_mm2 * 6) ** 0.5 / 25)
            head_m = deck_m - girder.overall_depth_m
            block.add(
                *(PillarPart, f"{hold.label} {label} pillars", "Pillars", block.steel),
                foot_m=(hold.aft_m + size.web_m, self.hatch_m, foot_m),
                head_m=(hold.aft_m + size.web_m, self.hatch_m, head_m),
                profile=Profile("tube", diameter_mm, float(round(section_mm2 / diameter_mm / 3 + 2))),
                count=2,
                step_m=(size.hold_m - 2 * size.web_m, 0.0, 0.0),
                both_sides=True,
            )

    def _spaces(self, hold: Hold) -> None:
        block, size = self.block, self.block.size
        x_m, y_m = hold.aft_m + (size.bays // 2 + 0.4) * size.web_m, (self.hatch_m + size.half_breadth_m) / 2
        # The open hatch makes one space of the lower hold and the tween deck.
        block.space(
            hold.label, (x_m, y_m, self.tween_m / 2), "general_cargo", deck_load_kpa=self.cargo_kpa[0]
        )
        point = (1.5 * size.spacing_m, size.double_bottom_m / 2)
        block.ballast_tanks(hold, "bottom tank", point, size.double_bottom_m)
