"""Draws the parts that every type of ship has: strakes, webs, girders and spaces."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import shapely

from freecad_rules.examples import scantlings
from freecad_rules.examples.dimensions import Dimensions
from freecad_rules.examples.loads import Loads, hull_girder_loads
from freecad_rules.examples.scantlings import HIGH, HIGHER, MILD, Steel
from freecad_rules.examples.strakes import YZ, Strake, sized
from freecad_rules.geometry.parametric.parts import SIDES, GirderPart, Part, PlatePart, Point, StiffenerRun
from freecad_rules.geometry.parametric.planes import side_of, strips
from freecad_rules.model.members import Settings
from freecad_rules.model.profiles import Profile
from freecad_rules.model.ship import Ship
from freecad_rules.model.spaces import Space

Drawn = TypeVar("Drawn", bound=Part)


@dataclass(frozen=True)
class Hold:
    label: str
    aft_m: float
    fore_m: float


@dataclass(frozen=True)
class Bulkhead:
    """Its stiffeners, webs and stool lie to `side`, which is inside the block."""

    label: str
    x_m: float
    side: str

    def at(self, distance_m: float) -> float:
        return self.x_m + SIDES[self.side][0] * distance_m


@dataclass(frozen=True)
class Web:
    """Transverse plating in the double hull: holed at each web frame, and tight at each bulkhead."""

    label: str
    group: str
    outline: Sequence[YZ]
    direction: str  # of its stiffeners
    spacing_m: float
    seams_m: Sequence[float] = ()  # along its stiffeners
    every: int = 1  # web spacings
    steel: Steel = MILD  # where it is holed
    stoutness: float = 11.5  # net mm per m between its stiffeners, there


def opposite(side: str) -> str:
    return side_of([-component for component in SIDES[side]])


def at_x(x_m: float, line: Sequence[YZ]) -> tuple[Point, ...]:
    return tuple((x_m, y_m, z_m) for y_m, z_m in line)


def whole_breadth(port_side: Sequence[YZ]) -> list[YZ]:
    """An outline from its port half, which runs upwards."""
    return [*port_side, *((-y_m, z_m) for y_m, z_m in reversed(port_side))]


def name_of(label: str) -> str:
    return "".join(word[0].upper() + word[1:] for word in re.findall(r"[A-Za-z0-9]+", label))


@dataclass
class Block:
    ship: Ship
    size: Dimensions
    parts: list[Part] = field(default_factory=list)
    spaces: list[Space] = field(default_factory=list)

    @property
    def loads(self) -> Loads:
        return Loads(self.size)

    @property
    def steel(self) -> Steel:
        return HIGH

    @property
    def deck_steel(self) -> Steel:
        return HIGHER if self.size.length_m >= 130 else HIGH

    @property
    def root_length(self) -> float:
        """Least thicknesses grow with it."""
        return math.sqrt(self.size.length_m)

    @property
    def holds(self) -> list[Hold]:
        """Numbered from forward."""
        size = self.size
        ends_m = [size.start_m + size.hold_m * index for index in range(size.holds, -1, -1)]
        return [Hold(f"Hold {n}", ends_m[n], ends_m[n - 1]) for n in range(1, size.holds + 1)]

    @property
    def bulkheads(self) -> list[Bulkhead]:
        places = [(self.holds[0].fore_m, "aft"), *((hold.aft_m, "forward") for hold in self.holds)]
        return [Bulkhead(f"Frame {round(x_m / self.size.frame_m)}", x_m, side) for x_m, side in places]

    def add(self, kind: type[Drawn], label: str, group: str, steel: Steel, **values: Any) -> Drawn:
        thickness_mm = values.get("thickness_mm", 0)
        # Thick plate needs a tougher grade.
        toughness = "E" if thickness_mm > 35 else "D" if thickness_mm > 22 else "A"
        settings = Settings(grade=toughness + steel.grade[1:])
        part = kind(name=name_of(label), label=label, group=group, settings=settings, **values)
        self.parts.append(part)
        return part

    def stiffen(self, host: Part, noun: str, steel: Steel, profile: Profile, **values: Any) -> StiffenerRun:
        label = f"{host.label} {noun}"
        return self.add(StiffenerRun, label, host.group, steel, plate=host.name, profile=profile, **values)

    def sized(self, strakes: Sequence[Strake]) -> list[Strake]:
        return sized(strakes, self.size, *hull_girder_loads(self.ship, self.size))

    def strakes(self, hold: Hold, strakes: Sequence[Strake]) -> dict[str, list[str]]:
        """Gives the names of the plates, by group."""
        names: dict[str, list[str]] = {}
        for strake in strakes:
            names.setdefault(strake.group, []).append(self._strake(hold, strake).name)
        return names

    def _strake(self, hold: Hold, strake: Strake) -> PlatePart:
        size = self.size
        y_m, z_m = strake.line[0]
        plate = self.add(
            *(PlatePart, f"{hold.label} {strake.label}", strake.group, strake.steel),
            points_m=at_x(hold.aft_m, strake.line),
            sweep_m=(size.hold_m, 0.0, 0.0),
            corner_radius_m=strake.radius_m,
            thickness_mm=strake.thickness_mm,
            side=opposite(strake.side),
            both_sides=strake.line[-1][0] > 0,
        )
        if strake.manholes:
            # In the middle panel, and only in bays clear of the bulkheads.
            share = (strake.count // 2 + 0.5) / (strake.count + 1)
            end_y_m, end_z_m = strake.line[-1]
            middle = (y_m + share * (end_y_m - y_m), z_m + share * (end_z_m - z_m))
            bays = range(1, size.bays - 1, 2)
            self.parts[-1] = plate = replace(
                plate,
                openings_m=tuple((hold.aft_m + (bay + 0.5) * size.web_m, *middle) for bay in bays),
                opening_width_m=0.6,
                opening_height_m=round(min(0.4, 0.7 * strake.spacing_m), 2),
            )
        if strake.profile:
            self.stiffen(
                *(plate, "longitudinals", strake.steel, strake.profile),
                spacing_m=strake.spacing_m,
                first_m=strake.spacing_m / (2 if strake.seams[0] else 1),
                side=strake.side,
            )
        return plate

    def webs(self, web: Web) -> None:
        size = self.size
        axis = int(web.direction == "transverse")
        pieces = strips(shapely.Polygon(web.outline), web.seams_m, axis)
        span_m = max(piece.bounds[3 - axis] - piece.bounds[1 - axis] for piece in pieces)
        low_m = min(z_m for _, z_m in web.outline)
        least_mm = 0.65 * self.root_length
        shared: dict[str, Any] = {
            ("seams_z_m" if axis else "seams_y_m"): tuple(web.seams_m),
            "both_sides": True,
        }
        run = {"spacing_m": web.spacing_m, "first_m": web.spacing_m / 2, "direction": web.direction}
        across_m, along_m = round(min(0.6, 0.62 * web.spacing_m), 1), 0.8 if span_m > 1.7 else 0.6
        holes = [at for piece in pieces if (at := _manhole(piece, axis, web.spacing_m, along_m))]
        for hold in self.holds:
            x_m = hold.aft_m + web.every * size.web_m
            plate = self.add(
                *(PlatePart, f"{hold.label} {web.label}s", web.group, web.steel),
                points_m=at_x(x_m, web.outline),
                thickness_mm=scantlings.half_mm_up(max(least_mm, web.stoutness * web.spacing_m) + 4),
                count=size.bays // web.every - 1,
                step_m=(web.every * size.web_m, 0.0, 0.0),
                openings_m=at_x(x_m, holes),
                opening_width_m=along_m if axis else across_m,
                opening_height_m=across_m if axis else along_m,
                **shared,
            )
            self.stiffen(
                plate,
                "stiffeners",
                MILD,
                scantlings.web_stiffener(self.size.length_m, span_m),
                side="forward",
                **run,
            )
        pressure_kpa = self.loads.tank_kpa(low_m)
        net_mm = max(least_mm, scantlings.plate_net_mm(web.spacing_m, pressure_kpa, self.steel))
        profile = scantlings.stiffener(self.size.length_m, pressure_kpa, web.spacing_m, span_m, self.steel)
        for bulkhead in self.bulkheads:
            plate = self.add(
                *(PlatePart, f"{bulkhead.label} tight {web.label}", web.group, self.steel),
                points_m=at_x(bulkhead.x_m, web.outline),
                thickness_mm=scantlings.half_mm_up(net_mm + 4),
                side=opposite(bulkhead.side),
                **shared,
            )
            self.stiffen(plate, "stiffeners", self.steel, profile, side=bulkhead.side, **run)

    def girder(
        self, label: str, group: str, moment_knm: float, shear_kn: float, pitch_m: float = 0.0, **values: Any
    ) -> GirderPart:
        """With web stiffeners every `pitch_m`, if that is given."""
        depth_m, steel = values["depth_m"], values.pop("steel", self.steel)
        deepest_m = max(depth_m, values.get("end_depth_m", 0.0))
        web_mm, width_mm, flange_mm = scantlings.girder_mm(
            moment_knm, shear_kn, deepest_m, min(pitch_m or deepest_m, deepest_m), steel
        )
        girder = self.add(
            *(GirderPart, label, group, steel),
            thickness_mm=max(web_mm, scantlings.half_mm_up(0.65 * self.root_length + 3.5)),
            face_plate=Profile("flat", width_mm, flange_mm),
            **values,
        )
        if pitch_m:
            upright = girder.side in ("up", "down")
            self.stiffen(
                *(girder, "stiffeners", MILD, scantlings.web_stiffener(self.size.length_m, depth_m)),
                spacing_m=pitch_m,
                first_m=pitch_m / 2,
                side="forward" if girder.axis == "x" else "port",
                direction="vertical" if upright else "transverse" if girder.axis == "x" else "longitudinal",
            )
        return girder

    def space(self, label: str, point_m: Point, contents: str, **values: Any) -> None:
        self.spaces.append(Space(name_of(label), label, None, point_m, contents, **values))

    def wing_spaces(self, hold: Hold, label: str, point: YZ, contents: str, **values: Any) -> None:
        """One on each side, halfway along the hold."""
        x_m = hold.aft_m + (self.size.bays // 2 + 0.4) * self.size.web_m
        for side, sign in (("port", 1), ("starboard", -1)):
            self.space(f"{hold.label} {label} {side}", (x_m, sign * point[0], point[1]), contents, **values)

    def ballast_tanks(self, hold: Hold, label: str, point: YZ, top_m: float) -> None:
        air_pipe_m = round(max(0.0, self.size.depth_m - top_m) + 0.76, 2)
        self.wing_spaces(hold, label, point, "ballast", density_t_m3=1.025, air_pipe_height_m=air_pipe_m)


def _manhole(piece: shapely.Polygon, axis: int, spacing_m: float, length_m: float) -> YZ | None:
    """Between two stiffeners, where there is most room."""
    low_m, high_m = piece.bounds[axis::2]
    places = []
    for index in range(1, round((high_m - low_m) / spacing_m)):
        level_m = low_m + index * spacing_m
        ends = [(-99, level_m), (99, level_m)] if axis else [(level_m, -99), (level_m, 99)]
        middle = piece.intersection(shapely.LineString(ends)).centroid
        places.append(
            (
                round(piece.exterior.distance(middle), 3),
                -abs(2 * level_m - low_m - high_m),
                middle.x,
                middle.y,
            )
        )
    room_m, _, y_m, z_m = max(places, default=(0.0, 0.0, 0.0, 0.0))
    return (y_m, z_m) if room_m > length_m / 2 + 0.2 else None
