"""Plates from an outline, a swept line or a surface."""

import numpy as np
import shapely

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.curves import points_at, stations
from freecad_rules.geometry.parametric.parts import CENTRED, Part, PlatePart
from freecad_rules.geometry.parametric.planes import (
    TOLERANCE_M,
    meshed,
    opening,
    outline_in_plane,
    polygons_of,
    sense_towards,
    strips,
)
from freecad_rules.messages import say
from freecad_rules.model.members import Mesh, Plate
from freecad_rules.rules.inputs import Floats

FACET_RAD = np.pi / 24


def plates(part: PlatePart) -> list[Plate]:
    if part.surface is not None:
        surfaces = [part.surface]
    else:
        surfaces = _swept(part) if any(part.sweep_m) else _outlined(part)
    part.require(surfaces, say("its openings leave nothing of it; make them smaller."))
    return [plate_of(part, surface, part.thickness_mm, part.side) for surface in surfaces]


def plate_of(part: Part, surface: Mesh, thickness_mm: float, side: str = CENTRED) -> Plate:
    part.require(thickness_mm > 0, say("its thickness must be above zero."))
    sense = 0.0 if side == CENTRED else sense_towards(part, area_vectors(surface).sum(axis=0), side)
    offset_mm = sense * thickness_mm / 2
    return Plate(part.name, part.label, surface, thickness_mm, offset_mm, "plate", part.group, part.settings)


def _outlined(part: PlatePart) -> list[Mesh]:
    plane, outline = outline_in_plane(part, part.points_m)
    pieces = polygons_of(_holed(part, outline, plane.flat(np.reshape(part.openings_m, (-1, 3)))))
    for axis, seams_m in ((1, part.seams_y_m), (2, part.seams_z_m)):
        if seams_m:
            rates = plane.axes[:, axis]
            across = int(np.argmax(np.abs(rates)))
            part.require(
                abs(rates[across]) > 1e-6 and abs(rates[1 - across]) < 1e-6,
                say("its seams must run level or upright across it; clear them."),
            )
            edges_m = (np.array(seams_m) - plane.origin_m[axis]) / rates[across]
            pieces = [strip for piece in pieces for strip in strips(piece, edges_m, across)]
    return [meshed([piece], plane.placed) for piece in pieces]


def _swept(part: PlatePart) -> list[Mesh]:
    line = section_line(part)
    girths = stations(line)
    length_m, along = float(np.linalg.norm(part.sweep_m)), unit(np.array(part.sweep_m))
    part.require(
        np.linalg.norm(np.cross(unit(np.diff(line, axis=0)), along), axis=1).min() > 1e-3,
        say("it is swept along its own section line; give a sweep across that line."),
    )
    centres = [_unrolled(np.array(centre), line, along) for centre in part.openings_m]
    region = _holed(part, shapely.box(0, 0, length_m, girths[-1]), np.reshape(centres, (-1, 2)))

    def rolled(flat: Floats) -> Floats:
        return points_at(line, girths, flat[:, 1]) + flat[:, :1] * along

    return [meshed(strips(piece, girths[1:-1], 1), rolled) for piece in polygons_of(region)]


def section_line(part: PlatePart) -> Floats:
    """The line that is swept, its corners rounded."""
    points = np.array(part.points_m, dtype=float).reshape(-1, 3)
    lengths = np.linalg.norm(np.diff(points, axis=0), axis=1)
    part.require(
        len(points) > 1 and lengths.min() > TOLERANCE_M,
        say("its section line needs two points or more, no two of them in one place."),
    )
    if part.corner_radius_m <= 0:
        return points
    arcs = corner_arcs(part)
    taken = np.array(
        [0.0, *np.linalg.norm(np.reshape([a[0] for a in arcs], (-1, 3)) - points[1:-1], axis=1), 0.0]
    )
    part.require(
        np.all(taken[:-1] + taken[1:] < lengths + TOLERANCE_M),
        say("its corner radius does not fit between its points; give a smaller one."),
    )
    line = np.vstack([points[:1], *arcs, points[-1:]])
    return line[np.concatenate([[True], np.diff(stations(line)) > TOLERANCE_M])]


def corner_arcs(part: PlatePart) -> list[Floats]:
    points = np.array(part.points_m, dtype=float)
    corners = zip(points, points[1:], points[2:], strict=False)
    return [_arc(before, corner, after, part.corner_radius_m) for before, corner, after in corners]


def _arc(before: Floats, corner: Floats, after: Floats, radius_m: float) -> Floats:
    inward, onward = unit(corner - before), unit(after - corner)
    turn = float(np.arccos(np.clip(inward @ onward, -1, 1)))
    if turn < 1e-6:
        return corner[None]
    to_centre = unit(onward - inward * (inward @ onward))
    angles = np.linspace(0, turn, max(2, int(np.ceil(turn / FACET_RAD - 1e-6))) + 1)[:, None]
    start = corner - inward * radius_m * np.tan(turn / 2)
    return start + radius_m * (np.sin(angles) * inward + (1 - np.cos(angles)) * to_centre)


def _unrolled(point: Floats, line: Floats, along: Floats) -> tuple[float, float]:
    """How far along the sweep and round the girth `point` lies."""
    steps = np.diff(line, axis=0)
    across = steps - np.outer(steps @ along, along)
    shares = np.clip(np.sum((point - line[:-1]) * across, axis=1) / np.sum(across**2, axis=1), 0, 1)
    gaps = point - line[:-1] - shares[:, None] * steps
    nearest = int(np.argmin(np.linalg.norm(np.cross(gaps, along), axis=1)))
    girth_m = stations(line)[nearest] + shares[nearest] * np.linalg.norm(steps[nearest])
    return float(gaps[nearest] @ along), float(girth_m)


def _holed(part: PlatePart, outline: shapely.Polygon, centres_m: Floats) -> shapely.Geometry:
    if not len(centres_m):
        return outline
    size = (part.opening_width_m, part.opening_height_m)
    part.require(min(size) > 0, say("its openings need a width and a height above zero."))
    return outline.difference(
        shapely.union_all([opening(at, *size, part.opening_radius_m) for at in centres_m])
    )
