"""Plane watertight bulkheads, with level stiffeners and upright webs."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from string import ascii_uppercase

import shapely

from freecad_rules.examples import scantlings
from freecad_rules.examples.block import Block, Bulkhead, at_x, opposite
from freecad_rules.examples.strakes import YZ
from freecad_rules.geometry.parametric.parts import PlatePart
from freecad_rules.geometry.parametric.planes import strips

GROUP = "Bulkheads"


def plane_bulkhead(
    block: Block,
    bulkhead: Bulkhead,
    outline: Sequence[YZ],
    pressure_kpa: Callable[[float], float],
    webs_m: Sequence[float],
    label: str = "bulkhead",
) -> None:
    """`webs_m` are the webs on the port side, and on the centreline if there is one."""
    region = shapely.Polygon(outline)
    _, low_m, side_m, high_m = region.bounds
    height_m = high_m - low_m
    spacings = round(height_m / block.size.spacing_m)
    spacing_m, tiers = height_m / spacings, max(1, round(height_m / 4.5))
    seams_m = [low_m + (round(spacings * tier / tiers) - 0.5) * spacing_m for tier in range(1, tiers)]
    span_m = max(outer - inner for inner, outer in pairwise(sorted({0.0, *webs_m, side_m})))
    names: list[str] = []
    for letter, strake in zip(ascii_uppercase, strips(region, seams_m, 1), strict=False):
        foot_m = strake.bounds[1]
        net_mm = scantlings.plate_net_mm(spacing_m, pressure_kpa(foot_m), block.steel)
        plate = block.add(
            *(PlatePart, f"{bulkhead.label} {label} strake {letter}", GROUP, block.steel),
            points_m=at_x(bulkhead.x_m, strake.exterior.coords[:-1]),
            thickness_mm=scantlings.half_mm_up(max(net_mm, 0.62 * block.root_length) + 4),
            side=opposite(bulkhead.side),
        )
        profile = scantlings.stiffener(
            block.size.length_m, pressure_kpa(foot_m), spacing_m, span_m, block.steel
        )
        first_m = spacing_m / 2 if names else spacing_m
        block.stiffen(
            *(plate, "stiffeners", block.steel, profile),
            spacing_m=spacing_m,
            first_m=first_m,
            side=bulkhead.side,
            direction="transverse",
        )
        names.append(plate.name)
    depth_m = bulkhead_web_depth_m(block, height_m)
    for letter, y_m in zip(ascii_uppercase, webs_m, strict=False):
        block.girder(
            *(f"{bulkhead.label} {label} web {letter}", GROUP),
            *upright_forces(span_m, height_m, pressure_kpa(high_m), pressure_kpa(low_m)),
            spacing_m if depth_m > 0.9 else 0.0,
            plates=tuple(names),
            axis="y",
            position_m=y_m,
            side=bulkhead.side,
            depth_m=depth_m,
            both_sides=y_m > 0,
        )


def bulkhead_web_depth_m(block: Block, height_m: float) -> float:
    return round(min(0.13 * height_m + 0.05, 0.85 * block.size.web_m), 1)


def upright_forces(breadth_m: float, span_m: float, top_kpa: float, foot_kpa: float) -> tuple[float, float]:
    """The moment and shear force at the foot of a girder with fixed ends."""
    return (
        breadth_m * span_m**2 * (2 * top_kpa + 3 * foot_kpa) / 60,
        breadth_m * span_m * (3 * top_kpa + 7 * foot_kpa) / 20,
    )
