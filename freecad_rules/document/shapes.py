"""Members and meshes as solids with few faces. Lengths turn into FreeCAD's millimetres here."""

from collections.abc import Iterable
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_rules.document.brep import brep_text
from freecad_rules.document.facets import polyhedra
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.geometry.bodies import area_vectors, body, unit
from freecad_rules.model.members import Member, Mesh, Plate

# Neighbouring triangles this near to one plane become one face.
_FLAT_MM = 0.02


def member_shape(member: Member) -> Any:
    prism = _flat_plate(member) if isinstance(member, Plate) else None
    return solid_of(body(member)) if prism is None else prism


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


def _flat_plate(plate: Plate) -> Any:
    """Extruding is quicker than the general way where there are many holes. None if it is not flat."""
    surface = plate.surface
    normal = unit(area_vectors(surface).sum(axis=0))
    if not normal.any() or np.ptp(surface.vertices_m @ normal) * MM_PER_M > _FLAT_MM / 10:
        return None
    to_underside_m = normal * (plate.offset_mm - plate.thickness_mm / 2) / MM_PER_M
    underside = solid_of(Mesh(surface.vertices_m + to_underside_m, surface.triangles))
    return _one([face.extrude(FreeCAD.Vector(*normal) * plate.thickness_mm) for face in underside.Faces])


def _one(shapes: list[Any]) -> Any:
    return shapes[0] if len(shapes) == 1 else Part.makeCompound(shapes)
