"""Members and meshes as solids with few faces. Lengths turn into FreeCAD's millimetres here."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_rules.document.brep import brep_text
from freecad_rules.document.facets import polyhedra
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.wires import wire_of
from freecad_rules.geometry.bodies import area_vectors, body, unit
from freecad_rules.model.members import Member, Mesh, Plate
from freecad_rules.rules.inputs import Floats

# Neighbouring triangles this near to one plane become one face.
_FLAT_MM = 0.02


def member_shape(member: Member) -> Any:
    if isinstance(member, Plate) and is_flat(member.surface):
        # An outline that OpenCASCADE refuses is still drawn the general way.
        with suppress(Part.OCCError):
            return _flat_plate(member)
    return solid_of(body(member))


def members_shape(members: Iterable[Member]) -> Any:
    return Part.makeCompound([member_shape(member) for member in members])


def solid_of(mesh: Mesh) -> Any:
    """A mesh that is wound outwards as a solid, or as a compound if it is in several pieces.

    A piece that is not closed becomes a shell.
    """
    points_mm = mesh.vertices_m * MM_PER_M
    shapes = []
    for faces in polyhedra(points_mm, mesh.triangles, _FLAT_MM):
        shapes.append(Part.Shape())
        shapes[-1].importBrepFromString(brep_text(points_mm, faces), False)
    return _one(shapes)


def is_flat(surface: Mesh) -> bool:
    normal = unit(area_vectors(surface).sum(axis=0))
    return bool(normal.any() and np.ptp(surface.vertices_m @ normal) * MM_PER_M <= _FLAT_MM)


def _flat_plate(plate: Plate) -> Any:
    """Its outline extruded, with round holes as cylinders."""
    surface = plate.surface
    normal = unit(area_vectors(surface).sum(axis=0))
    points_mm = surface.vertices_m * MM_PER_M
    heights_mm = (points_mm - points_mm[0]) @ normal
    underside_mm = points_mm + np.outer(plate.offset_mm - plate.thickness_mm / 2 - heights_mm, normal)
    faces = [face for piece in polyhedra(underside_mm, surface.triangles, _FLAT_MM) for face in piece]
    across = FreeCAD.Vector(*normal) * plate.thickness_mm
    return _one([_face([underside_mm[loop] for loop in face.loops]).extrude(across) for face in faces])


def _face(loops_mm: list[Floats]) -> Any:
    outer, *holes = sorted(loops_mm, key=lambda loop: -np.ptp(loop, axis=0).sum())
    face = Part.Face(wire_of(outer))
    for hole in holes:
        face = Part.Face(face, wire_of(hole))
    return face


def _one(shapes: list[Any]) -> Any:
    return shapes[0] if len(shapes) == 1 else Part.makeCompound(shapes)
