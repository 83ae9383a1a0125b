"""Girders and web frames: a web that follows the plating, with its face plate and openings."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.curves import stations
from freecad_rules.geometry.parametric.cuts import Trace, traces
from freecad_rules.geometry.parametric.parts import AXES, GirderPart
from freecad_rules.geometry.parametric.planes import (
    Plane,
    leading_axis,
    meshed,
    opening,
    polygons_of,
    sense_towards,
)
from freecad_rules.geometry.parametric.plates import plate_of
from freecad_rules.messages import say
from freecad_rules.model.members import Bar, Member, Plate
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Floats

# An end this nearly upright or level is cut so, to meet the side or a bulkhead under a cambered deck.
_SQUARE_END = float(np.cos(np.radians(8)))


def girders(part: GirderPart, plating: Sequence[Plate]) -> list[Member]:
    part.require(plating, say("it stands on no plate; choose one or more."))
    part.require(part.depth_m > 0, say("its depth must be above zero."))
    part.require_count(part.count)
    part.require(part.count == 1 or part.spacing_m, say("its copies lie in one place; give a spacing."))
    normal = np.array(AXES[part.axis])
    setbacks_m = (part.start_setback_m, part.end_setback_m)
    members: list[Member] = []
    for position_m in part.position_m + part.spacing_m * np.arange(part.count):
        feet = traces([plate.surface for plate in plating], normal, position_m)
        feet = [foot for foot in feet if foot.length_m > sum(setbacks_m) + 0.01]
        part.require(
            feet,
            say(
                "it has no plating at {axis} = {at:g} m; move it, or lower its count.",
                axis=part.axis,
                at=position_m,
            ),
        )
        for foot in feet:
            members += _girder(part, foot.shortened(*setbacks_m), normal)
    return members


def _girder(part: GirderPart, foot: Trace, normal: Floats) -> list[Member]:
    along = stations(foot.points_m)
    facing = np.diff(along) @ (foot.normals[:-1] + foot.normals[1:])
    foot = Trace(foot.points_m, sense_towards(part, facing, part.side) * foot.normals)
    plane = Plane.facing(foot.points_m[0], normal)
    edge_m = _free_edge(part, plane, foot)
    outline = shapely.Polygon(plane.flat(np.vstack([foot.points_m, edge_m[::-1]])))
    part.require(outline.is_valid, _folded())
    web = outline.difference(shapely.union_all(_openings(part, plane, foot.points_m, edge_m)))
    part.require(len(polygons_of(web)) == 1, say("its openings cut through its web; make them smaller."))
    members: list[Member] = [plate_of(part, meshed(polygons_of(web), plane.placed), part.thickness_mm)]
    if part.face_plate:
        members.append(_face_plate(part, part.face_plate, edge_m, foot, normal))
    return members


def _free_edge(part: GirderPart, plane: Plane, foot: Trace) -> Floats:
    along = stations(foot.points_m)
    depths_m = np.interp(along, along[[0, -1]], [part.depth_m, part.end_depth_m or part.depth_m])
    outward = foot.normals.copy()
    for end in (0, -1):
        axis = leading_axis(outward[end])
        if abs(outward[end, axis]) > _SQUARE_END:
            outward[end] = np.eye(3)[axis] * np.sign(outward[end, axis])
    tangents = unit(np.diff(foot.points_m, axis=0))
    mitre = np.linalg.norm(np.cross(outward, np.vstack([tangents, tangents[-1:]])), axis=1)
    edge_m = foot.points_m + outward * (depths_m / mitre)[:, None]
    if part.end_depth_m or np.all(np.sum(np.diff(edge_m, axis=0) * tangents, axis=1) > 0):
        return edge_m
    # A bend that is tighter than the web is deep leaves a sharp corner in the edge.
    is_left = np.cross(tangents[0], foot.normals[0]) @ plane.normal > 0
    line = shapely.LineString(plane.flat(foot.points_m))
    offset = line.offset_curve(part.depth_m if is_left else -part.depth_m, join_style="mitre")
    part.require(offset.geom_type == "LineString" and offset.length, _folded())
    return np.vstack([edge_m[:1], plane.placed(np.array(offset.coords))[1:-1], edge_m[-1:]])


def _folded() -> str:
    return say("its web folds over itself; give a smaller depth.")


def _openings(part: GirderPart, plane: Plane, foot_m: Floats, edge_m: Floats) -> list[shapely.Polygon]:
    """At half depth, clear of the ends, where the shear force is greatest."""
    if part.opening_spacing_m <= 0:
        return []
    width_m, height_m = part.opening_width_m, part.opening_height_m
    part.require(min(width_m, height_m) > 0, say("its openings need a width and a height above zero."))
    foot, edge = shapely.LineString(plane.flat(foot_m)), shapely.LineString(plane.flat(edge_m))
    count = int(foot.length / part.opening_spacing_m) - 1
    part.require_count(max(count, 1))
    holes = []
    for at_m in foot.length / 2 + part.opening_spacing_m * (np.arange(count) - (count - 1) / 2):
        on_foot, on_edge = np.array(shapely.shortest_line(foot.interpolate(at_m), edge).coords)
        size = (width_m, height_m) if leading_axis(on_edge - on_foot) else (height_m, width_m)
        holes.append(opening((on_foot + on_edge) / 2, *size, min(size) / 2))
    return holes


def _face_plate(part: GirderPart, flat: Profile, edge_m: Floats, foot: Trace, normal: Floats) -> Bar:
    part.require(flat.kind == "flat", say("its face plate must be a flat bar, such as FB200x15."))
    steps = unit(np.diff(edge_m, axis=0))
    tangents = unit(np.vstack([steps[:1], steps]) + np.vstack([steps, steps[-1:]]))
    outward = np.cross(tangents, normal)
    outward *= np.sign(outward[0] @ foot.normals[0])
    return Bar(
        part.name,
        part.label,
        flat,
        edge_m + (outward * flat.web_thickness_mm - normal * flat.height_mm) / 2000,
        np.tile(normal, (len(edge_m), 1)),
        outward,
        "face_plate",
        group=part.group,
        settings=replace(part.settings, role=None),
    )
