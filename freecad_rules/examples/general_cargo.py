"""A general cargo ship with a tween deck, carried by cantilevers, hatch side girders and pillars."""

from dataclasses import dataclass, replace
from functools import cached_property

from freecad_rules.examples import scantlings
from freecad_rules.examples.block import Block, Hold, whole_breadth
from freecad_rules.examples.double_bottom import DoubleBottom
from freecad_rules.examples.hatches import Hatch
from freecad_rules.examples.plane_bulkheads import plane_bulkhead
from freecad_rules.examples.scantlings import MILD
from freecad_rules.examples.strakes import Strake, split
from freecad_rules.geometry.parametric.parts import GirderPart, PillarPart
from freecad_rules.model.profiles import Profile

_UPPER, _TWEEN, _FRAMES = "Upper deck", "Tween deck", "Side frames"
_COAMING_M = 1.1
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
    def cargo_kpa(self) -> tuple[float, float]:
        """On the inner bottom and on the tween deck."""
        size = self.block.size
        heights_m = (size.depth_m - size.double_bottom_m, size.depth_m - self.tween_m)
        return round(_CARGO_KPA_M * heights_m[0]), round(_CARGO_KPA_M * heights_m[1])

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
                for group, z_m in ((_TWEEN, self.tween_m), (_UPPER, size.depth_m))
            ]
            self._pillars(hold, girders)
            self._spaces(hold)
        self.bottom.floors()
        side_m = size.half_breadth_m
        outline = whole_breadth([(side_m, size.double_bottom_m), (side_m, size.depth_m)])
        for bulkhead in block.bulkheads:
            webs_m = [y_m - size.spacing_m * (y_m == self.hatch_m) for y_m in self.bottom.girders_m]
            plane_bulkhead(block, bulkhead, outline, block.loads.flooded_kpa, webs_m)

    def _strakes(self) -> list[Strake]:
        size, bottom, steel = self.block.size, self.bottom, self.block.deck_steel
        sea_kpa = self.block.loads.sea_kpa

        def deck(label: str, group: str, z_m: float) -> Strake:
            strake = bottom.inside(label, group, ((self.hatch_m, z_m), (size.half_breadth_m, z_m)), "down")
            return replace(strake, pressure_kpa=lambda _: self.deck_kpa[group])

        framed = replace(
            bottom.side(size.double_bottom_m, self.tween_m), label="hold side strake", group=_FRAMES
        )
        sheer = replace(bottom.side(self.tween_m, size.depth_m), label="sheer strake", pressure_kpa=sea_kpa)
        return [
            *bottom.strakes(lambda _: 1.7 * self.cargo_kpa[0], 3.5),
            bottom.side(bottom.radius_m, size.double_bottom_m),
            replace(framed, framed_across=True, spacing_m=size.frame_m, pressure_kpa=sea_kpa),
            replace(sheer, steel=steel, shear_share=0.7),
            *split(deck("tween deck strake", _TWEEN, self.tween_m)),
            *split(replace(deck("deck strake", _UPPER, size.depth_m), steel=steel, flange="deck")),
        ]

    def _cantilever_forces(self, group: str) -> tuple[float, float]:
        """The moment and shear force at the root, from the deck and from the hatch cover."""
        size = self.block.size
        reach_m, load_kn_m = size.half_breadth_m - self.hatch_m, self.deck_kpa[group] * size.web_m
        return load_kn_m * reach_m * (reach_m / 2 + self.hatch_m), load_kn_m * size.half_breadth_m

    def _frames(self, hold: Hold, plates: dict[str, list[str]]) -> GirderPart:
        block, size = self.block, self.block.size
        span_m = self.tween_m - size.double_bottom_m
        side = next(part for part in block.parts if part.name == plates[_FRAMES][0])
        pressure_kpa = 1.15 * block.loads.sea_kpa(size.double_bottom_m)
        profile = scantlings.stiffener(pressure_kpa, size.frame_m, span_m, block.steel)
        for frame in range(1, size.frames_per_web):
            block.stiffen(
                *(replace(side, label=hold.label), f"side frames {'ABCDE'[frame - 1]}", block.steel, profile),
                spacing_m=size.web_m,
                first_m=frame * size.frame_m,
                side="starboard",
                direction="vertical",
            )
        moment_knm = max(self._cantilever_forces(group)[0] for group in self.deck_kpa)
        sea_kn = pressure_kpa * size.web_m * span_m
        return block.girder(
            *(f"{hold.label} web frames", _FRAMES, max(moment_knm, sea_kn * span_m / 10)),
            max(1.5 * moment_knm / (size.depth_m - self.tween_m), 0.6 * sea_kn),
            steel=block.deck_steel,
            plates=(side.name, plates["Side shell"][-1]),
            side="starboard",
            depth_m=round(max(0.17 * span_m, 0.05 * size.half_breadth_m + 0.45), 1),
            **self._at_webs(hold),
        )

    def _at_webs(self, hold: Hold) -> dict[str, object]:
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
        depth_m = round(0.24 * (size.half_breadth_m - self.hatch_m) + 0.1, 1)
        block.girder(
            *(f"{hold.label} {label} cantilevers", group, *self._cantilever_forces(group)),
            steel=block.deck_steel,
            plates=tuple(plates),
            side="down",
            depth_m=round(0.7 * depth_m, 2),
            end_depth_m=depth_m,
            end_setback_m=web_frames.overall_depth_m,
            **self._at_webs(hold),
        )
        hatch = Hatch(block, hold, self.hatch_m, z_m, size.web_m)
        hatch.cross_decks(f"{label} cross strips", group, self.deck_kpa[group], depth_m)
        if group == _UPPER:
            hatch.side_coamings(_COAMING_M)
            hatch.end_coamings(_COAMING_M)
        load_kn = self.deck_kpa[group] * size.half_breadth_m * size.web_m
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
            ("hold", size.double_bottom_m, self.tween_m, sum(self.deck_kpa.values())),
            ("tween deck", self.tween_m, size.depth_m, self.deck_kpa[_UPPER]),
        )
        for (label, foot_m, deck_m, pressure_kpa), girder in zip(storeys, girders, strict=True):
            section_mm2 = 1e3 * pressure_kpa * area_m2 / (0.55 * MILD.yield_mpa)
            diameter_mm = 25.0 * round((section_mm2 * 6) ** 0.5 / 25)
            head_m = deck_m - girder.overall_depth_m
            block.add(
                *(PillarPart, f"{hold.label} {label} pillars", "Pillars", MILD),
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
        for label, floor_m, load_kpa in zip(
            (hold.label, f"{hold.label} tween deck space"),
            (size.double_bottom_m, self.tween_m),
            self.cargo_kpa,
            strict=True,
        ):
            block.space(label, (x_m, y_m, floor_m + 1.0), "general_cargo", deck_load_kpa=float(load_kpa))
        point = (1.5 * size.spacing_m, size.double_bottom_m / 2)
        block.ballast_tanks(hold, "bottom tank", point, size.double_bottom_m)
