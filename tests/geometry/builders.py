"""Small structures with known answers, built from rectangles and straight bars."""

from dataclasses import replace
from datetime import date

import numpy as np

from freecad_rules.model.members import Bar, Mesh, Plate, Settings
from freecad_rules.model.profiles import Profile
from freecad_rules.model.ship import Ship, StillWaterLimit
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Structure

TEE = Profile("tee", 300.0, 11.0, 120.0, 16.0)
FLAT = Profile("flat", 150.0, 12.0)
UP, DOWN, PORT, STARBOARD = (0, 0, 1), (0, 0, -1), (0, 1, 0), (0, -1, 0)


def polygon(name, corners, thickness_mm=12.0, offset_mm=0.0, kind="plate", **settings):
    """A convex plate."""
    fan = [(0, i, i + 1) for i in range(1, len(corners) - 1)]
    surface = Mesh(np.array(corners, float), np.array(fan))
    return Plate(name, name, surface, thickness_mm, offset_mm, kind, settings=Settings(**settings))


def rectangle(name, low, high, thickness_mm=12.0, **options):
    """A plate square to an axis, by two opposite corners. Its normal points along that axis."""
    low, high = np.array(low, float), np.array(high, float)
    axis = int(np.argmin(np.abs(high - low)))
    first, second = (np.eye(3)[(axis + step) % 3] * (high - low) for step in (1, 2))
    return polygon(name, [low, low + first, high, low + second], thickness_mm, **options)


def extruded(name, section_yz, x_from, x_to, thickness_mm=12.0, kind="plate", **settings):
    """A plate swept along x through a polyline of (y, z)."""
    vertices = np.array([(x, y, z) for y, z in section_yz for x in (x_from, x_to)], float)
    steps = range(0, len(vertices) - 2, 2)
    triangles = np.array([t for i in steps for t in ((i, i + 1, i + 3), (i, i + 3, i + 2))])
    return Plate(
        name, name, Mesh(vertices, triangles), thickness_mm, 0.0, kind, settings=Settings(**settings)
    )


def bar(name, start, end, web=UP, profile=TEE, kind="stiffener", sniped=(False, False), **settings):
    trace = np.array([start, end], float)
    web = np.array(web, float) / np.linalg.norm(web)
    flange = np.cross(web, trace[1] - trace[0])
    webs, flanges = np.tile(web, (2, 1)), np.tile(flange / np.linalg.norm(flange), (2, 1))
    return Bar(name, name, profile, trace, webs, flanges, kind, sniped, settings=Settings(**settings))


def box_mesh(low, high):
    """A closed box, wound outwards."""
    vertices = [(x, y, z) for x in (low[0], high[0]) for y in (low[1], high[1]) for z in (low[2], high[2])]
    quads = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
    triangles = [t for a, b, c, d in quads for t in ((a, b, c), (a, c, d))]
    return Mesh(np.array(vertices, float), np.array(triangles))


def with_hole(plate, share=0.4):
    """A rectangular plate with a central hole of `share` of each of its sides."""
    outer = plate.surface.vertices_m
    inner = outer.mean(axis=0) + share * (outer - outer.mean(axis=0))
    sides = [(i, (i + 1) % 4) for i in range(4)]
    triangles = [t for i, j in sides for t in ((i, j, j + 4), (i, j + 4, i + 4))]
    return replace(plate, surface=Mesh(np.vstack([outer, inner]), np.array(triangles)))


def structure(*members, spaces=(), ship=None):
    plates = tuple(member for member in members if isinstance(member, Plate))
    bars = tuple(member for member in members if isinstance(member, Bar))
    return Structure(ship or Ship(), plates, bars, tuple(spaces))


def box_ship(bays=4, bulkheads=True):
    """A box 16 m broad and 9.6 m deep from x = 54 m, with a double bottom 1.6 m deep.

    Every longitudinal is a TEE, 800 mm from the next, and spans 3 m between holed floors, side webs and
    deck transverses. Holed girders stand at y = 0 and ±4 m. The double bottom is one ballast tank
    (16 × 1.6 m in section), given by its boundary; the hold above it (16 × 8 m) is given by a point.
    Without `bulkheads` the ends are open.
    """
    aft, fore = 54.0, 54.0 + 3.0 * bays
    members = [
        rectangle("bottom", (aft, -8, 0), (fore, 8, 0), 15.0),
        rectangle("inner bottom", (aft, -8, 1.6), (fore, 8, 1.6), 14.0),
        rectangle("deck", (aft, -8, 9.6), (fore, 8, 9.6), 16.0),
    ]
    for step in range(-9, 10):
        y = 0.8 * step
        if step % 5:
            members.append(bar(f"bottom {step}", (aft, y, 0), (fore, y, 0), UP))
            members.append(bar(f"inner bottom {step}", (aft, y, 1.6), (fore, y, 1.6), DOWN))
        else:
            for bay in range(bays):
                girder = rectangle(f"girder {step} {bay}", (aft + 3 * bay, y, 0), (aft + 3 * bay + 3, y, 1.6))
                members.append(with_hole(girder))
        members.append(bar(f"deck {step}", (aft, y, 9.6), (fore, y, 9.6), DOWN))
    for side, y, inboard in (("port", 8, STARBOARD), ("starboard", -8, PORT)):
        members.append(rectangle(f"side {side}", (aft, y, 0), (fore, y, 9.6), 14.0))
        for step in (1, *range(3, 12)):
            members.append(bar(f"side {side} {step}", (aft, y, 0.8 * step), (fore, y, 0.8 * step), inboard))
    for frame in range(bays + 1):
        x = aft + 3.0 * frame
        if bulkheads and frame in (0, bays):
            members += _bulkhead(f"bulkhead {frame}", x, (1 if frame == 0 else -1, 0, 0))
        else:
            members += _web_frame(frame, x)
    spaces = (
        Space("double bottom", "double bottom", box_mesh((aft, -8, 0), (fore, 8, 1.6)), contents="ballast"),
        Space("hold", "hold", point_m=(aft + 1.5, 0.3, 5.0), contents="general_cargo"),
    )
    return structure(*members, spaces=spaces, ship=BOX_SHIP)


def _bulkhead(name, x, inwards):
    stiffeners = [
        bar(f"{name} {i}", (x, 0.8 * i, 0), (x, 0.8 * i, 9.6), inwards) for i in range(-9, 10) if i % 5
    ]
    stiffeners += [bar(f"{name} {i}", (x, 0.8 * i, 1.6), (x, 0.8 * i, 9.6), inwards) for i in (-5, 0, 5)]
    return [rectangle(name, (x, -8, 0), (x, 8, 9.6), 12.0), *stiffeners]


def _web_frame(frame, x):
    floors = [with_hole(rectangle(f"floor {frame} {y}", (x, y, 0), (x, y + 4, 1.6))) for y in (-8, -4, 0, 4)]
    return [
        *floors,
        rectangle(f"web {frame} port", (x, 7, 1.6), (x, 8, 8.6)),
        rectangle(f"web {frame} starboard", (x, -8, 1.6), (x, -7, 8.6)),
        rectangle(f"transverse {frame}", (x, -8, 8.6), (x, 8, 9.6)),
    ]


NO_SHEAR = (StillWaterLimit(60.0, shear_positive_kn=0.0, shear_negative_kn=0.0),)
BOX_SHIP = Ship(
    name="Box",
    type="general_cargo",
    contract_date=date(2026, 3, 2),
    rule_length_m=120.0,
    breadth_m=16.0,
    depth_m=9.6,
    scantling_draught_m=6.5,
    block_coefficient=0.8,
    speed_kn=14.0,
    aft_end_x_m=0.0,
    yield_mpa=235.0,
)
