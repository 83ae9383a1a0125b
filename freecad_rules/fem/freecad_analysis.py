"""A shell model as an analysis of FreeCAD's FEM workbench, which lacks only its supports and loads."""

from functools import cache
from typing import Any

import Fem
import FreeCAD
import numpy as np
import ObjectsFem
import Part

from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.undo import undo_step
from freecad_rules.fem.shell_model import FLATNESS_M, Face, ShellModel
from freecad_rules.messages import say
from freecad_rules.model.members import STEEL_DENSITY_KG_M3
from freecad_rules.rules.constants import E_MPA, POISSON

_PRESSURE = "Fem::ConstraintPressure"


class ShellMesh:
    """FreeCAD puts a pressure on shells only through a mesh group of its name, which this proxy keeps."""

    Type = "Fem::FemMeshObject"

    def execute(self, obj: Any) -> None:
        mesh = obj.FemMesh.copy()
        for group in mesh.Groups:
            mesh.removeGroup(group)
        for pressure in _beside(obj, _PRESSURE):
            faces = [owner.Shape.getElement(name) for owner, names in pressure.References for name in names]
            elements = {element for face in faces for element in mesh.getFacesByFace(face)}
            mesh.addGroupElements(mesh.addGroup(f"{pressure.Name}_Faces", "Face"), sorted(elements))
        obj.FemMesh = mesh

    def onDocumentRestored(self, obj: Any) -> None:
        _watch_pressures()


class _PressureWatch:
    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name not in ("References", "Group") or obj.Document.Restoring:
            return
        for pressure in obj.Group if obj.isDerivedFrom("Fem::FemAnalysis") else [obj]:
            for mesh in _beside(pressure, "Fem::FemMeshObjectPython") if pressure.TypeId == _PRESSURE else ():
                if isinstance(mesh.Proxy, ShellMesh):
                    mesh.touch()


@cache
def _watch_pressures() -> None:
    FreeCAD.addDocumentObserver(_PressureWatch())


def _beside(obj: Any, type_id: str) -> list[Any]:
    """The objects of this type in the same analysis."""
    analyses = {parent for parent in obj.InList if parent.isDerivedFrom("Fem::FemAnalysis")}
    return [each for analysis in analyses for each in analysis.Group if each.TypeId == type_id]


def add_analysis(document: Any, model: ShellModel) -> Any:
    """One undo step."""
    with undo_step(document, say("Mesh Selection")):
        analysis = ObjectsFem.makeAnalysis(document, "ShellAnalysis")
        faces = document.addObject("Part::Feature", "ShellFaces")
        faces.Shape = Part.makeCompound([_face(face) for face in model.faces])
        mesh = document.addObject("Fem::FemMeshObjectPython", "ShellMesh")
        mesh.Proxy = ShellMesh()
        _watch_pressures()
        mesh.FemMesh = _fem_mesh(model)
        # A shape that is another object's Source is not read as structure.
        mesh.addProperty("App::PropertyLink", "Source", "Base", "The faces for loads and supports")
        mesh.Source = faces
        if mesh.ViewObject is not None:
            mesh.ViewObject.Proxy = 0
            mesh.ViewObject.DisplayMode = "Wireframe"
        for obj in (_solver(document), _steel(document), *_thicknesses(document, model, faces), mesh):
            analysis.addObject(obj)
        document.recompute()
    return analysis


def _face(face: Face) -> Any:
    wires = [
        Part.makePolygon([FreeCAD.Vector(*point) for point in (MM_PER_M * ring).tolist()])
        for ring in face.rings_m
    ]
    shape = Part.Face(wires, "Part::FaceMakerBullseye") if len(wires) > 1 else Part.Face(wires[0])
    outline = face.rings_m[0] - face.rings_m[0][0]
    if np.cross(outline[:-1], outline[1:]).sum(axis=0) @ tuple(shape.normalAt(0, 0)) < 0:
        shape.reverse()
    # FreeCAD finds the nodes of a face, an edge or a corner within its tolerance.
    shape.fixTolerance(2 * MM_PER_M * FLATNESS_M)
    return shape


def _fem_mesh(model: ShellModel) -> Any:
    mesh = Fem.FemMesh()
    for number, point in enumerate((MM_PER_M * model.nodes_m).tolist(), 1):
        mesh.addNode(*point, number)
    for number, nodes in enumerate(model.elements, 1):
        mesh.addFace([node + 1 for node in nodes], number)
    return mesh


def _solver(document: Any) -> Any:
    # FreeCAD 1.0 changed the spelling.
    make = getattr(ObjectsFem, "makeSolverCalculiXCcxTools", None) or ObjectsFem.makeSolverCalculixCcxTools
    solver = make(document)
    # Plates that meet then keep stresses of their own.
    solver.BeamShellResultOutput3D = True
    return solver


def _steel(document: Any) -> Any:
    steel = ObjectsFem.makeMaterialSolid(document, "Steel")
    steel.Material = {
        "Name": "Steel",
        "YoungsModulus": f"{E_MPA:g} MPa",
        "PoissonRatio": f"{POISSON:g}",
        "Density": f"{STEEL_DENSITY_KG_M3:g} kg/m^3",
    }
    return steel


def _thicknesses(document: Any, model: ShellModel, faces: Any) -> list[Any]:
    names: dict[float, list[str]] = {}
    for number, face in enumerate(model.faces, 1):
        names.setdefault(face.thickness_mm, []).append(f"Face{number}")
    objects = []
    for thickness_mm, own in sorted(names.items()):
        obj = ObjectsFem.makeElementGeometry2D(document, thickness_mm, "NetThickness")
        obj.Label, obj.References = say("Net {thickness:g} mm", thickness=thickness_mm), [(faces, own)]
        objects.append(obj)
    return objects
