"""What the selection tells a tool: objects, points and faces."""

from dataclasses import dataclass
from typing import Any

import FreeCADGui
import numpy as np
import Part

from freecad_rules.document.objects import is_ours
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.rules.inputs import Floats


@dataclass(frozen=True, eq=False)
class Pick:
    """A vertex, or the point at which an edge or face was clicked. Only a face has a normal."""

    point_m: Floats
    normal: Floats | None


def selected_objects(document: Any) -> list[Any]:
    return [obj for obj in FreeCADGui.Selection.getSelection(document.Name) if hasattr(obj, "Placement")]


def selected_solids(document: Any) -> list[Any]:
    """The user's own. A folder has no placement, and so is none."""
    return [obj for obj in selected_objects(document) if not is_ours(obj) and Part.getShape(obj).Solids]


def selected_source(document: Any) -> tuple[Any, list[str]] | None:
    """The only selected object, with its selected faces or edges. Vertices are points, and no source."""
    selection = FreeCADGui.Selection.getSelectionEx(document.Name)
    if len(selection) != 1 or any("Vertex" in name for name in selection[0].SubElementNames):
        return None
    obj = selection[0].Object
    return None if Part.getShape(obj).isNull() else (obj, list(selection[0].SubElementNames))


def picks(document: Any) -> list[Pick]:
    found = []
    for selection in FreeCADGui.Selection.getSelectionEx(document.Name):
        clicked = dict(enumerate(selection.PickedPoints))
        for index, shape in enumerate(selection.SubObjects):
            if getattr(shape, "ShapeType", "") in ("Vertex", "Edge", "Face"):
                found.append(_pick(shape, clicked.get(index)))
    return found


def _pick(shape: Any, clicked: Any) -> Pick:
    if shape.ShapeType == "Vertex":
        return Pick(np.array(shape.Point) / MM_PER_M, None)
    # What is selected without the mouse has its point at the origin.
    point = clicked if clicked is not None and clicked.Length else shape.CenterOfMass
    normal = np.array(shape.normalAt(*shape.Surface.parameter(point))) if shape.ShapeType == "Face" else None
    return Pick(np.array(point) / MM_PER_M, normal)
