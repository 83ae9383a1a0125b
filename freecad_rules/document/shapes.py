"""Members and meshes as solids with few faces. Lengths turn into FreeCAD's millimetres here."""

from collections.abc import Iterable
from typing import Any

import Part

from freecad_rules.document.brep import brep_text
from freecad_rules.document.facets import polyhedra
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.geometry.bodies import body
from freecad_rules.model.members import Member, Mesh

# Neighbouring triangles this near to one plane become one face.
_FLAT_MM = 0.02


def member_shape(member: Member) -> Any:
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
    return shapes[0] if len(shapes) == 1 else Part.makeCompound(shapes)
