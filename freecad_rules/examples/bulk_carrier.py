"""A single-side bulk carrier: hopper and topside tanks, side frames, corrugated bulkheads on stools."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import shapely

from freecad_rules.examples import scantlings
from freecad_rules.examples.block import Block, Bulkhead, Hold, Web, at_x, opposite, whole_breadth
from freecad_rules.examples.double_bottom import DoubleBottom
from freecad_rules.examples.hatches import Hatch
from freecad_rules.examples.plane_bulkheads import GROUP as BULKHEADS
from freecad_rules.examples.scantlings import MILD, half_mm_up
from freecad_rules.examples.strakes import YZ, Strake, split
from freecad_rules.geometry.parametric.parts import BracketPart, CorrugationPart, PlatePart

_COAMING_M = 1.5
_TOPSIDE_SLOPE = math.radians(28)
_FRAMES = "Side frames"
# Loading alternate holds bends the double bottom and the rings of webs, which first scantlings leave out.
# These margins are those with which the example passes its hold analysis.
_THICKER = {"Bottom shell": 1.1, "Bottom girders": 1.2, "Upper deck": 1.12}
_FLOOR_STOUTNESS, _WEB_STOUTNESS, _LOWER_BRACKET_FACTOR = 21.0, 15.0, 1.4
_EMPTY_DRAUGHT_SHARE, _LOADED_DRAUGHT_SHARE = 0.83, 0.67


@dataclass(frozen=True)
class BulkCarrier:
    block: Block

    @cached_property
    def bottom(self) -> DoubleBottom:
        return DoubleBottom(self.block, self.block.size.inner_m)

    @cached_property
    def hold_side(self) -> list[YZ]:
        """From the foot of the hopper, past the side frames and the topside tank, to the hatch side."""
        size = self.block.size
        hatch_m, deck_m = (
            size.on_grid(0.52 * size.half_breadth_m),
            size.depth_m + round(size.half_breadth_m / 30, 1),
        )
        knuckle_m = deck_m - round(0.066 * size.half_breadth_m, 1)
        topside_m = knuckle_m - (size.half_breadth_m - hatch_m) * math.tan(_TOPSIDE_SLOPE)
        return [
            (size.inner_m, size.double_bottom_m),
            (size.half_breadth_m, size.double_bottom_m + round(0.9 * size.wing_m, 1)),
            (size.half_breadth_m, round(topside_m, 1)),
            (hatch_m, knuckle_m),
            (hatch_m, deck_m),
        ]

    @property
    def topside_bays(self) -> int:
        bays = self.block.size.bays
        return 2 if bays >= 10 and bays % 2 == 0 else 1

    @property
    def corrugation_depth_m(self) -> float:
        span_m = self.hold_side[-1][1] - self.hold_side[1][1]
        return round(min(span_m / 12, 0.5 * self.block.size.web_m), 2)

    def draw(self) -> None:
        block, size = self.block, self.block.size
        _, hopper, topside, knuckle, hatch_side = self.hold_side
        strakes = [
            replace(strake, thickness_mm=half_mm_up(_THICKER.get(strake.group, 1) * strake.thickness_mm))
            for strake in block.sized(self._strakes())
        ]
        for hold in block.holds:
            block.strakes(hold, strakes)
            self._side_frames(hold, [strake for strake in strakes if strake.framed_across])
            camber = (hatch_side[1] - size.depth_m) / (size.half_breadth_m - hatch_side[0])
            hatch = Hatch(
                block, hold, *hatch_side, self.topside_bays * size.web_m, camber, self.corrugation_depth_m
            )
            hatch.cross_decks(
                "cross deck",
                "Upper deck",
                block.loads.green_sea_kpa,
                hatch_side[1] - knuckle[1],
                is_strut=True,
            )
            hatch.side_coamings(_COAMING_M)
            hatch.end_coamings(_COAMING_M)
            self._spaces(hold)
        self.bottom.floors(steel=block.steel, stoutness=_FLOOR_STOUTNESS)
        self.bottom.wing_webs("hopper web", [hopper], stoutness=_WEB_STOUTNESS)
        outline = [knuckle, topside, (size.half_breadth_m, size.depth_m), hatch_side]
        spacing_m = (size.half_breadth_m - hatch_side[0]) / math.ceil(
            (size.half_breadth_m - hatch_side[0]) / size.spacing_m - 0.15
        )
        block.webs(
            Web(
                "topside web",
                "Topside tanks",
                outline,
                "vertical",
                spacing_m,
                every=self.topside_bays,
                stoutness=_WEB_STOUTNESS,
            )
        )
        for bulkhead in block.bulkheads:
            self._stool(bulkhead)
            self._corrugation(bulkhead)

    def _strakes(self) -> list[Strake]:
        size, bottom, loads = self.block.size, self.bottom, self.block.loads
        foot, hopper, topside, knuckle, hatch_side = self.hold_side
        framed = replace(
            bottom.side(hopper[1], topside[1]),
            label="hold side strake",
            pressure_kpa=loads.sea_kpa,
            framed_across=True,
            spacing_m=size.frame_m,
            corrosion_mm=4.5,
        )
        slope = bottom.inside("hopper strake", "Hopper tanks", (foot, hopper), "down")
        upper = [
            replace(bottom.side(topside[1], size.depth_m), label="sheer strake", shear_share=0.6),
            bottom.inside("topside strake", "Topside tanks", (knuckle, topside), "up"),
            bottom.inside("hatch side strake", "Topside tanks", (knuckle, hatch_side), "port"),
            bottom.inside(
                "deck strake", "Upper deck", (hatch_side, (size.half_breadth_m, size.depth_m)), "down"
            ),
        ]
        upper = [
            replace(
                strake,
                steel=self.block.deck_steel,
                span_m=self.topside_bays * size.web_m,
                corrosion_mm=4.5,
                flange="" if strake.label == "topside strake" else "deck",
            )
            for strake in upper
        ]
        return [
            *bottom.strakes(loads.bulk_kpa, 5.5),
            *split(bottom.side(bottom.radius_m, hopper[1])),
            *split(replace(slope, corrosion_mm=5.5, shear_share=0.5)),
            framed,
            *(piece for strake in upper for piece in split(strake, 4.6)),
        ]

    def _side_frames(self, hold: Hold, sides: list[Strake]) -> None:
        block, size = self.block, self.block.size
        foot, hopper, topside, knuckle, _ = self.hold_side
        span_m = topside[1] - hopper[1]
        moment_knm = block.loads.sea_kpa(hopper[1]) * size.frame_m * span_m**2 / 9.5
        modulus_cm3 = scantlings.MARGIN * 1e3 * moment_knm / (0.9 * block.steel.yield_mpa)
        web_mm2 = 1500 * block.loads.sea_kpa(hopper[1]) * size.frame_m * span_m / block.steel.yield_mpa
        profile = scantlings.tee(modulus_cm3, web_mm2, 70 * span_m, block.steel)
        # Beside a bulkhead, its corrugations and its stool take the place of the brackets.
        skipped = math.ceil((self.corrugation_depth_m + 0.25) / size.frame_m)
        frames = size.bays * size.frames_per_web - skipped - (skipped - 1) * (hold == block.holds[0])
        plate = next(part for part in block.parts if part.label == f"{hold.label} {sides[0].label}")
        block.stiffen(
            *(replace(plate, label=hold.label, group=_FRAMES), "side frames", block.steel, profile),
            spacing_m=size.frame_m,
            first_m=size.frame_m,
            side="starboard",
            direction="vertical",
        )
        depth_m = profile.height_mm / 1e3
        for label, corner, slope_end, arm_m, factor in (
            ("lower", hopper, foot, 0.125 * span_m, _LOWER_BRACKET_FACTOR),
            ("upper", topside, knuckle, -0.09 * span_m, 1.0),
        ):
            share = 2.4 * depth_m / (corner[0] - slope_end[0])
            block.add(
                *(BracketPart, f"{hold.label} {label} frame brackets", _FRAMES, block.steel),
                corner_m=(hold.aft_m + skipped * size.frame_m, *corner),
                first_arm_m=(0.0, 0.0, arm_m),
                second_arm_m=(0.0, share * (slope_end[0] - corner[0]), share * (slope_end[1] - corner[1])),
                clearance_m=depth_m,
                thickness_mm=half_mm_up(factor * (profile.web_thickness_mm + 3)),
                count=frames,
                step_m=(size.frame_m, 0.0, 0.0),
                both_sides=True,
            )

    def _stool(self, bulkhead: Bulkhead) -> None:
        """Upright over the tight floor, and sloping down to the next floor."""
        block, size, steel = self.block, self.block.size, self.block.steel
        (foot_y_m, low_m), (side_m, high_m) = self.hold_side[:2]
        shelf_m = self.corrugation_depth_m + 0.08
        pressure_kpa = block.loads.bulk_kpa(low_m)
        girders_m = self.bottom.girders_m
        span_m = max(size.wing_m, self.bottom.spacings_per_girder * size.spacing_m)
        thickness_mm = half_mm_up(scantlings.plate_net_mm(size.spacing_m, pressure_kpa, steel) + 6.5)
        profile = scantlings.stiffener(block.size.length_m, 0.7 * pressure_kpa, size.spacing_m, span_m, steel)
        label = f"{bulkhead.label} stool"
        for name, at_foot_m, at_top_m, inside in (
            ("upright plate", 0.0, 0.0, bulkhead.side),
            ("sloping plate", size.web_m, shelf_m, opposite(bulkhead.side)),
        ):
            corners = whole_breadth([(foot_y_m, low_m), (side_m, high_m)])
            plate = block.add(
                *(PlatePart, f"{label} {name}", BULKHEADS, steel),
                points_m=tuple(
                    (bulkhead.at(at_foot_m if z == low_m else at_top_m), y, z) for y, z in corners
                ),
                thickness_mm=thickness_mm,
                side=opposite(inside),
            )
            girth_m = math.hypot(high_m - low_m, at_foot_m - at_top_m)
            spacing_m = girth_m / math.ceil(girth_m / size.spacing_m)
            run = {"spacing_m": spacing_m, "first_m": spacing_m, "side": inside, "direction": "transverse"}
            block.stiffen(plate, "stiffeners", steel, profile, **run)
        shelf_net_mm = scantlings.plate_net_mm(shelf_m, block.loads.bulk_kpa(high_m), steel)
        block.add(
            *(PlatePart, f"{label} shelf", BULKHEADS, steel),
            points_m=at_x(bulkhead.x_m, [(-side_m, high_m), (side_m, high_m)]),
            sweep_m=(bulkhead.at(shelf_m) - bulkhead.x_m, 0.0, 0.0),
            thickness_mm=half_mm_up(shelf_net_mm + 6.5),
        )
        corners = [(0.0, low_m), (size.web_m, low_m), (shelf_m, high_m), (0.0, high_m)]
        spacing_m = (high_m - low_m) / math.ceil((high_m - low_m) / size.spacing_m)
        for number, y_m in enumerate(girders_m, 1):
            diaphragm = block.add(
                *(PlatePart, f"{label} diaphragm {number}", BULKHEADS, MILD),
                points_m=tuple((bulkhead.at(distance_m), y_m, z_m) for distance_m, z_m in corners),
                thickness_mm=half_mm_up(max(0.65 * block.root_length, 10.5 * spacing_m) + 6),
                openings_m=((bulkhead.at(0.4 * size.web_m), y_m, low_m + spacing_m),),
                opening_width_m=0.6,
                opening_height_m=0.4,
                both_sides=y_m > 0,
            )
            run = {"spacing_m": spacing_m, "first_m": spacing_m / 2, "side": "port"}
            block.stiffen(
                diaphragm,
                "stiffeners",
                MILD,
                scantlings.web_stiffener(block.size.length_m, size.web_m),
                **run,
            )
        block.space(label, (bulkhead.at(shelf_m / 2), size.spacing_m, (low_m + high_m) / 2), "void")

    def _corrugation(self, bulkhead: Bulkhead) -> None:
        block, steel, depth_m = self.block, self.block.deck_steel, self.corrugation_depth_m
        foot_m, top_m = self.hold_side[1][1], self.hold_side[-1][1]
        # Whole pitches, so that a flange meets each side.
        pitch_m = block.size.half_breadth_m / round(block.size.half_breadth_m / (2.6 * depth_m))
        flange_m = round(0.37 * pitch_m, 2)
        web_m = math.hypot(depth_m, pitch_m / 2 - flange_m)
        pressure_kpa = 0.85 * block.loads.bulk_kpa(foot_m)
        moment_knm = pitch_m / 2 * pressure_kpa * (top_m - foot_m) ** 2 / 13
        modulus_m2 = depth_m * (3 * 0.75 * flange_m + web_m) / 6
        net_mm = max(
            scantlings.MARGIN * moment_knm / (0.9 * steel.yield_mpa * modulus_m2),
            16.5 * web_m * math.sqrt(pressure_kpa / (0.9 * steel.yield_mpa)),
        )
        block.add(
            *(CorrugationPart, f"{bulkhead.label} corrugated bulkhead", BULKHEADS, steel),
            points_m=at_x(bulkhead.x_m, whole_breadth(self.hold_side[1:])),
            thickness_mm=half_mm_up(net_mm + 6.5),
            depth_m=depth_m,
            flange_m=flange_m,
            pitch_m=pitch_m,
            side=bulkhead.side,
        )

    def _spaces(self, hold: Hold) -> None:
        block, size = self.block, self.block.size
        _, hopper, topside, _, hatch_side = self.hold_side
        volume_m3 = shapely.Polygon(whole_breadth(self.hold_side)).area * size.hold_m
        block.space(
            *(hold.label, ((hold.aft_m + hold.fore_m) / 2, 0.0, size.depth_m / 2), "bulk"),
            density_t_m3=1.0,
            cargo_mass_tonnes=round(0.95 * volume_m3, -2),
            repose_angle_deg=30.0,
            empty_draught_m=round(_EMPTY_DRAUGHT_SHARE * size.draught_m, 1),
            loaded_draught_m=round(_LOADED_DRAUGHT_SHARE * size.draught_m, 1),
        )
        block.ballast_tanks(hold, "bottom tank", (1.5 * size.spacing_m, size.double_bottom_m / 2), hopper[1])
        inside_topside = (size.half_breadth_m - size.spacing_m, (topside[1] + size.depth_m) / 2)
        block.ballast_tanks(hold, "topside tank", inside_topside, hatch_side[1])
