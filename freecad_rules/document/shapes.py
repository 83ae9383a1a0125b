"""Members and meshes as solids with few faces. Lengths turn into FreeCAD's millimetres here."""

from collections.abc import Iterable
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_rules.document.facets import flat_regions, outlines
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.model.members import Bar, Member, Mesh, Plate
from freecad_rules.rules.inputs import Floats

# OpenCASCADE finds the plane of a wire only within its own tolerance.
_FLAT_MM = 1e-6
# A plate this near to a plane is drawn as plane.
_NEARLY_FLAT_MM = 0.2


def member_shape(member: Member) -> Any:
    """One solid, or a compound where a plate is in several pieces."""
    prism = _flat_plate(member) if isinstance(member, Plate) else _straight_bar(member)
    if prism is not None:
        return prism
    from freecad_rules.geometry.bodies import body

    return solid_of(body(member))


def members_shape(members: Iterable[Member]) -> Any:
    return Part.makeCompound([member_shape(member) for member in members])


def solid_of(mesh: Mesh) -> Any:
    """A closed mesh as a solid, with one face for each flat region."""
    points_mm = mesh.vertices_m * MM_PER_M
    faces = [
        face
        for triangles, normal in flat_regions(points_mm, mesh.triangles, _FLAT_MM)
        for face in _faces([points_mm[loop] for loop in outlines(triangles)], normal)
    ]
    sewn = Part.makeCompound(faces)
    sewn.sewShape()
    solids = [Part.Solid(shell) for shell in sewn.Shells if shell.isClosed()]
    for solid in solids:
        if solid.Volume < 0:
            solid.reverse()
    return _one(solids) if solids and len(solids) == len(sewn.Shells) else sewn


def _flat_plate(plate: Plate) -> Any:
    points_mm = plate.surface.vertices_m * MM_PER_M
    a, b, c = points_mm[plate.surface.triangles.T]
    normal = np.cross(b - a, c - a).sum(axis=0)
    normal /= np.linalg.norm(normal) or 1.0
    heights_mm = (points_mm - a[0]) @ normal
    if not normal.any() or np.ptp(heights_mm) > _NEARLY_FLAT_MM:
        return None
    underside_mm = points_mm + np.outer(plate.offset_mm - plate.thickness_mm / 2 - heights_mm, normal)
    faces = _faces([underside_mm[loop] for loop in outlines(plate.surface.triangles)], normal)
    return _one([face.extrude(_vector(normal * plate.thickness_mm)) for face in faces])


def _straight_bar(bar: Bar) -> Any:
    from freecad_rules.geometry.profiles import outline

    trace_mm = bar.trace_m * MM_PER_M
    along_mm = trace_mm[-1] - trace_mm[0]
    stray_mm = np.abs(np.cross(trace_mm - trace_mm[0], along_mm)).max() / (np.linalg.norm(along_mm) or np.nan)
    twist = max(np.ptp(bar.web_direction, axis=0).max(), np.ptp(bar.flange_direction, axis=0).max())
    if not (stray_mm < _NEARLY_FLAT_MM and twist < 1e-4):
        return None
    section = outline(bar.profile)
    axes = np.array([bar.flange_direction[0], bar.web_direction[0]])
    rings = [
        trace_mm[0] + np.array(ring.coords)[:-1] @ axes for ring in (section.exterior, *section.interiors)
    ]
    return _face(rings).extrude(_vector(along_mm))


def _faces(loops_mm: list[Floats], normal: Floats) -> list[Any]:
    """The faces within coplanar loops. Holes run clockwise about the normal."""
    loops_mm = [loop for loop in map(_corners, loops_mm) if len(loop) > 2]
    if len(loops_mm) == 1:
        return [_face(loops_mm)]
    areas = [
        np.cross(loop - loop[0], np.roll(loop, -1, axis=0) - loop[0]).sum(0) @ normal for loop in loops_mm
    ]
    if sum(area > 0 for area in areas) == 1:
        outer = loops_mm.pop(int(np.argmax(areas)))
        return [_holed(_face([outer]), loops_mm)]
    return list(_face(loops_mm).Faces) if loops_mm else []


def _holed(face: Any, holes_mm: list[Floats]) -> Any:
    """Unlike a face maker, this does not test every hole against every other."""
    for hole in holes_mm:
        face = Part.Face(face, _wire(hole))
    return face


def _face(loops_mm: list[Floats]) -> Any:
    wires = [_wire(loop) for loop in loops_mm]
    return Part.Face(wires[0]) if len(wires) == 1 else Part.makeFace(wires, "Part::FaceMakerBullseye")


def _corners(loop_mm: Floats) -> Floats:
    """Without the points that lie on a straight edge."""
    if len(loop_mm) == 3:
        return loop_mm
    before = loop_mm - np.roll(loop_mm, 1, axis=0)
    after = np.roll(before, -1, axis=0)
    bulge = np.linalg.norm(np.cross(before, after), axis=1)
    return loop_mm[bulge > _FLAT_MM * np.linalg.norm(before + after, axis=1)]


def _wire(loop_mm: Floats) -> Any:
    points = list(map(tuple, loop_mm.tolist()))
    return Part.makePolygon([*points, points[0]])


def _vector(values: Floats) -> Any:
    return FreeCAD.Vector(*values.tolist())


def _one(shapes: list[Any]) -> Any:
    return shapes[0] if len(shapes) == 1 else Part.makeCompound(shapes)
