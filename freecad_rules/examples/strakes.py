"""The longitudinal plating of half a midship section, sized until the hull girder is strong enough."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from string import ascii_uppercase

import numpy as np

from freecad_rules.examples import scantlings
from freecad_rules.examples.dimensions import Dimensions
from freecad_rules.examples.scantlings import Steel
from freecad_rules.geometry.profiles import properties
from freecad_rules.model.profiles import Profile

YZ = tuple[float, float]


@dataclass(frozen=True)
class Strake:
    """A line on the port side, running outboard or upwards, with its longitudinals on `side`.

    A longitudinal lies half a spacing from an end that is only a seam. `flange` names the flange of the
    hull girder that it is thickened with, and `shear_share` is its part of the hull girder shear stress.
    """

    label: str
    group: str
    line: tuple[YZ, ...]
    side: str
    pressure_kpa: Callable[[float], float]
    steel: Steel
    least_net_mm: float
    spacing_m: float
    corrosion_mm: float = 3.5
    seams: tuple[bool, bool] = (False, False)
    span_m: float = 0.0  # of its longitudinals, if not the web spacing
    framed_across: bool = False
    radius_m: float = 0.0
    flange: str = ""
    shear_share: float = 0.0
    manholes: bool = False
    thickness_mm: float = 0.0
    profile: Profile | None = None

    @property
    def girth_m(self) -> float:
        return math.pi / 2 * self.radius_m if self.radius_m else math.dist(*self.line)

    @property
    def count(self) -> int:
        """Of its longitudinals."""
        return 0 if self.framed_across else round(self.girth_m / self.spacing_m - 1 + sum(self.seams) / 2)

    @property
    def heights_m(self) -> YZ:
        low, high = sorted((self.line[0][1], self.line[-1][1]))
        return low, high

    def evenly_spaced(self) -> "Strake":
        if self.framed_across:
            return self
        halves = sum(self.seams) / 2
        count = max(0, math.ceil(self.girth_m / self.spacing_m - 1.15 + halves))
        return replace(self, spacing_m=self.girth_m / max(count + 1 - halves, 0.5))


def split(strake: Strake, widest_m: float = 3.8) -> list[Strake]:
    """In plates that a mill can roll, with each seam midway between two longitudinals."""
    strake = strake.evenly_spaced()
    pieces = min(math.ceil(strake.girth_m / widest_m), strake.count)
    if pieces < 2:
        return [strake]
    first = 0.0 if strake.seams[0] else 0.5
    seams = [first + round(strake.count * piece / pieces) for piece in range(1, pieces)]
    shares = [0.0, *(seam * strake.spacing_m / strake.girth_m for seam in seams), 1.0]
    start, end = np.array(strake.line)
    points = [tuple((start + share * (end - start)).tolist()) for share in shares]
    return [
        replace(
            strake, line=line, seams=(index > 0 or strake.seams[0], index < pieces - 1 or strake.seams[1])
        )
        for index, line in enumerate(pairwise(points))
    ]


def lettered(strakes: Sequence[Strake]) -> list[Strake]:
    """Strakes of one label become A, B, C."""
    labels = [strake.label for strake in strakes]
    return [
        replace(strake, label=f"{label} {ascii_uppercase[labels[:index].count(label)]}")
        if labels.count(label) > 1
        else strake
        for index, (strake, label) in enumerate(zip(strakes, labels, strict=True))
    ]


def sized(strakes: Sequence[Strake], size: Dimensions, moment_knm: float, shear_kn: float) -> list[Strake]:
    """Deck and bottom are thickened by turns until neither is overstressed."""
    strakes = lettered([strake.evenly_spaced() for strake in strakes])
    allowed_mpa = {
        flange: share * 175 / max(strake.steel.factor for strake in strakes if strake.flange == flange)
        for flange, share in (("deck", 0.9), ("bottom", 0.78))
    }
    top_m = max(strake.heights_m[1] for strake in strakes)
    least_mm = dict.fromkeys(allowed_mpa, 0.0)
    axis_m = 0.45 * top_m
    gradient_mpa_m = allowed_mpa["deck"] / (top_m - axis_m)
    shear_mpa = 60.0
    for attempt in range(40):
        result = [
            _sized(strake, size, axis_m, gradient_mpa_m, shear_mpa, least_mm.get(strake.flange, 0.0))
            for strake in strakes
        ]
        axis_m, inertia_m4 = _section(result)
        found_mpa_m = moment_knm / inertia_m4 / 1e3
        excess = {
            "deck": found_mpa_m * (top_m - axis_m) / allowed_mpa["deck"],
            "bottom": found_mpa_m * axis_m / allowed_mpa["bottom"],
        }
        if attempt > 2 and max(excess.values()) <= 1:
            break
        for flange, ratio in excess.items():
            if ratio > 1:
                thinnest_mm = min(strake.thickness_mm for strake in result if strake.flange == flange)
                least_mm[flange] = scantlings.half_mm_up(thinnest_mm * ratio)
        gradient_mpa_m = found_mpa_m / max(1.0, *excess.values())
        shear_mpa = (shear_mpa + _shear_mpa(result, size, axis_m, shear_kn)) / 2
    return result


def _sized(
    strake: Strake, size: Dimensions, axis_m: float, gradient_mpa_m: float, shear_mpa: float, least_mm: float
) -> Strake:
    steel, spacing_m = strake.steel, strake.spacing_m
    lever_m = max(abs(z_m - axis_m) for z_m in strake.heights_m)
    vertical_mpa = gradient_mpa_m * lever_m
    horizontal_mpa = 0.4 * gradient_mpa_m * size.depth_m / 2 * strake.line[-1][0] / size.half_breadth_m
    stress_mpa = max(vertical_mpa, 0.65 * vertical_mpa + 0.35 * horizontal_mpa, horizontal_mpa)
    pressure_kpa = max(map(strake.pressure_kpa, strake.heights_m))
    # Hull girder stress across the long side of a panel takes far more of its strength.
    pressed_mpa = (
        math.sqrt(stress_mpa * (2 * steel.yield_mpa - stress_mpa)) if strake.framed_across else stress_mpa
    )
    net_mm = max(
        strake.least_net_mm,
        scantlings.plate_net_mm(spacing_m, pressure_kpa, steel, pressed_mpa),
        scantlings.stable_net_mm(
            spacing_m, steel, vertical_mpa, strake.shear_share * shear_mpa, not strake.framed_across
        ),
    )
    span_m = strake.span_m or size.web_m
    return replace(
        strake,
        thickness_mm=max(least_mm, scantlings.half_mm_up(net_mm + strake.corrosion_mm)),
        profile=scantlings.stiffener(size.length_m, pressure_kpa, spacing_m, span_m, steel, stress_mpa)
        if strake.count
        else None,
    )


def _section(strakes: Sequence[Strake]) -> tuple[float, float]:
    """The neutral axis and inertia of the whole section, half corroded, with the longitudinals smeared."""
    areas_m2 = np.array([_area_m2(strake) for strake in strakes])
    low, high = np.array([strake.heights_m for strake in strakes]).T
    axis_m = float(areas_m2 @ (low + high) / 2 / areas_m2.sum())
    return axis_m, float(areas_m2 @ (((low + high) / 2 - axis_m) ** 2 + (high - low) ** 2 / 12))


def _area_m2(strake: Strake) -> float:
    bars_m2 = strake.count * properties(strake.profile).area_mm2 * 0.85e-6 if strake.profile else 0.0
    plate_m2 = strake.girth_m * (strake.thickness_mm - strake.corrosion_mm / 2) / 1e3
    return _copies(strake) * (bars_m2 + plate_m2)


def _copies(strake: Strake) -> int:
    return 2 if strake.line[-1][0] else 1


def _shear_mpa(strakes: Sequence[Strake], size: Dimensions, axis_m: float, shear_kn: float) -> float:
    webs = [strake for strake in strakes if strake.heights_m[0] <= axis_m < strake.heights_m[1]]
    thickness_mm = sum(_copies(web) * (web.thickness_mm - web.corrosion_mm / 2) for web in webs)
    return shear_kn / (0.85 * size.depth_m * thickness_mm)
