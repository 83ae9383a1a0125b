"""Shapes as meshes in metres. Each is cut into triangles once, however often it stands in the model."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_rules.document.placing import MM_PER_M
from freecad_rules.geometry.recognition.skin import lumps
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Floats

DEFLECTION_MM = 0.5
_BULKY_MM = 1000.0
_NO_MESH = Mesh(np.empty((0, 3)), np.empty((0, 3), dtype=int))


@dataclass(frozen=True, eq=False)
class Bodies:
    """What an object's shape holds, without the object's placement. `faces` belong to no solid."""

    solids: tuple[Mesh, ...] = ()
    faces: tuple[Any, ...] = ()


def moved(mesh: Mesh, matrix: Floats) -> Mesh:
    """By a matrix in mm, which may scale and mirror."""
    return Mesh(np.dot(mesh.vertices_m, matrix[:3, :3].T) + matrix[:3, 3] / MM_PER_M, mesh.triangles)


def mesh_of(shape: Any) -> Mesh:
    """Empty where OpenCASCADE cannot mesh the shape."""
    try:
        return _as_mesh(*shape.tessellate(_deflection_mm(shape)))
    except Part.OCCError:
        return _NO_MESH


def _deflection_mm(shape: Any) -> float:
    """A hull or an engine needs no fine mesh, and would take long to get one."""
    box = shape.BoundBox
    if min(box.XLength, box.YLength, box.ZLength) < _BULKY_MM or shape.ShapeType != "Solid":
        return DEFLECTION_MM
    is_massive = abs(shape.Volume) > 0.25 * box.XLength * box.YLength * box.ZLength
    return box.DiagonalLength / 2500 if is_massive else DEFLECTION_MM


def _as_mesh(points: list[Any], triangles: list[Any]) -> Mesh:
    vertices_mm = np.array([(point.x, point.y, point.z) for point in points]).reshape(-1, 3)
    return Mesh(vertices_mm / MM_PER_M, np.fromiter(chain.from_iterable(triangles), np.int64).reshape(-1, 3))


def _parts(shape: Any) -> Iterator[Any]:
    if shape.ShapeType in ("Compound", "CompSolid"):
        for child in shape.childShapes():
            yield from _parts(child)
    else:
        yield shape


class Tessellator:
    """Keeps each shape beside its mesh: while we hold a shape, no other can take its identity."""

    def __init__(self) -> None:
        self._objects: dict[str, tuple[Any, Bodies]] = {}
        self._solids: dict[int, tuple[Any, Mesh]] = {}
        self._seen: dict[str, Bodies] = {}

    def start(self) -> None:
        self._seen = {}

    def finish(self) -> None:
        """Forget whatever was not asked for since the start."""
        self._objects = {name: self._objects[name] for name in self._seen}
        self._solids = {}

    def bodies(self, obj: Any) -> Bodies:
        name = obj.FullName
        if name not in self._seen:
            read = self._of_mesh if obj.isDerivedFrom("Mesh::Feature") else self._of_shape
            self._objects[name] = read(obj, *self._objects.get(name, (None, Bodies())))
            self._seen[name] = self._objects[name][1]
        return self._seen[name]

    def _of_mesh(self, obj: Any, earlier: Any, bodies: Bodies) -> tuple[Any, Bodies]:
        mesh = obj.Mesh.copy()
        mesh.Placement = FreeCAD.Placement()
        signature = (
            mesh.CountFacets,
            mesh.Area,
            mesh.Volume,
            str(mesh.BoundBox),
            tuple(mesh.CenterOfGravity),
        )
        is_same = isinstance(earlier, tuple) and earlier == signature
        return signature, bodies if is_same else Bodies(tuple(lumps(_as_mesh(*mesh.Topology))))

    def _of_shape(self, obj: Any, earlier: Any, bodies: Bodies) -> tuple[Any, Bodies]:
        held = obj.Shape
        if held.isNull():
            return None, Bodies()
        if isinstance(earlier, Part.Shape) and earlier.isPartner(held):
            return earlier, bodies
        shape = Part.Shape(held)
        shape.Placement = FreeCAD.Placement()
        parts = list(_parts(shape))
        faces = tuple(face for part in parts if part.ShapeType != "Solid" for face in part.Faces)
        return held, Bodies(tuple(self._solid(part) for part in parts if part.ShapeType == "Solid"), faces)

    def _solid(self, solid: Any) -> Mesh:
        matrix = np.reshape(solid.Matrix.A, (4, 4))
        solid.Placement = FreeCAD.Placement()
        key = solid.hashCode()
        if key not in self._solids or not self._solids[key][0].isPartner(solid):
            self._solids[key] = solid, mesh_of(solid)
        return moved(self._solids[key][1], matrix)
