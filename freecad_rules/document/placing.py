"""Where an object stands: in which group, and at which place in the ship."""

from dataclasses import replace
from typing import Any

import numpy as np

from freecad_rules.model.members import Member, Mesh, Plate
from freecad_rules.rules.inputs import Floats

MM_PER_M = 1000.0


def parents(document: Any) -> dict[str, Any]:
    """The group or App::Part that holds each object, by name. Asking each object would be far slower."""
    containers = [*document.findObjects("App::Part"), *document.findObjects("App::DocumentObjectGroup")]
    return {child.Name: container for container in containers for child in container.Group}


def global_placement(obj: Any, parent_of: dict[str, Any]) -> Any:
    """The object's own placement and that of each App::Part around it."""
    placement = obj.Placement
    while (obj := parent_of.get(obj.Name)) is not None:
        if hasattr(obj, "Placement"):
            placement = obj.Placement.multiply(placement)
    return placement


def placement_around(obj: Any, parent_of: dict[str, Any]) -> Any:
    """That of the App::Parts around the object, without its own."""
    return global_placement(obj, parent_of).multiply(obj.Placement.inverse())


def mesh_in_metres(points_mm: Any, triangles: Any) -> Mesh:
    """From what `Shape.tessellate` or `Mesh.Topology` gives."""
    vertices_m = np.array([tuple(point) for point in points_mm]) / MM_PER_M
    return Mesh(vertices_m, np.array(triangles, dtype=np.int64))


def placed_points(points_m: Floats, placement: Any) -> Floats:
    return _turned(points_m, placement) + np.array(placement.Base) / MM_PER_M


def placed_mesh(mesh: Mesh, placement: Any) -> Mesh:
    return mesh if placement.isIdentity() else Mesh(placed_points(mesh.vertices_m, placement), mesh.triangles)


def placed(member: Member, placement: Any) -> Member:
    if placement.isIdentity():
        return member
    if isinstance(member, Plate):
        return replace(member, surface=placed_mesh(member.surface, placement))
    return replace(
        member,
        trace_m=placed_points(member.trace_m, placement),
        web_direction=_turned(member.web_direction, placement),
        flange_direction=_turned(member.flange_direction, placement),
    )


def _turned(vectors: Floats, placement: Any) -> Floats:
    return vectors @ np.reshape(placement.toMatrix().A, (4, 4))[:3, :3].T
