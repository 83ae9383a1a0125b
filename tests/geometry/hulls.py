"""Plain prismatic hulls whose sections have closed forms."""

import numpy as np

from freecad_rules.geometry.hull_section import HullCutter
from freecad_rules.model.ship import Ship
from tests.geometry.builders import rectangle, structure

LENGTH = 60.0
SHIP = Ship(rule_length_m=120.0, breadth_m=20.0, depth_m=10.0)


def strake(name, start, end, thickness_mm=20.0, x=(0.0, LENGTH), **settings):
    """A level or upright plate between two points (y, z)."""
    return rectangle(name, (x[0], *start), (x[1], *end), thickness_mm, **settings)


def shell(thickness_mm=20.0, **options):
    """The bottom and sides of a box 20 m broad and 10 m deep."""
    return [
        strake("bottom", (-10, 0), (10, 0), thickness_mm, **options),
        strake("port", (10, 0), (10, 10), thickness_mm, **options),
        strake("starboard", (-10, 0), (-10, 10), thickness_mm, **options),
    ]


def box(thickness_mm=20.0, **options):
    return [*shell(thickness_mm, **options), strake("deck", (-10, 10), (10, 10), thickness_mm, **options)]


def cutter(*members, ship=SHIP):
    return HullCutter(structure(*members, ship=ship))


def cut(*members, x=LENGTH / 2, corrosion_mm=0.0, ship=SHIP):
    return cutter(*members, ship=ship).cut(x, np.full(len(members), corrosion_mm))
