"""Meshes shown through the model for as long as a panel is open."""

from collections.abc import Sequence
from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

from freecad_rules.document.placing import MM_PER_M
from freecad_rules.model.members import Mesh

_ORANGE = (1.0, 0.6, 0.1)


class Highlight:
    """It goes when the widget `panel` does."""

    def __init__(self, document: Any, panel: Any) -> None:
        self._root, self._points, self._faces = coin.SoAnnotation(), coin.SoCoordinate3(), coin.SoFaceSet()
        self._root.setName("RulesHighlight")
        material, unpickable, two_sided = coin.SoMaterial(), coin.SoPickStyle(), coin.SoShapeHints()
        material.diffuseColor, material.transparency = _ORANGE, 0.45
        unpickable.style = coin.SoPickStyle.UNPICKABLE
        two_sided.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE
        for node in (unpickable, two_sided, material, self._points, self._faces):
            self._root.addChild(node)
        self.show([])
        views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
        self._scenes = [view.getSceneGraph() for view in views]
        for scene in self._scenes:
            # Held, so that it can still be let go of if the document is closed first.
            scene.ref()
            scene.addChild(self._root)
        panel.destroyed.connect(lambda *gone: self._remove())

    def show(self, meshes: Sequence[Mesh]) -> None:
        corners_m = np.concatenate(
            [np.empty((0, 3, 3)), *(mesh.vertices_m[mesh.triangles] for mesh in meshes)]
        )
        self._faces.numVertices.setNum(0)
        if len(corners_m):
            self._points.point.setValues(
                0, 3 * len(corners_m), (corners_m.reshape(-1, 3) * MM_PER_M).tolist()
            )
            self._faces.numVertices.setValues(0, len(corners_m), [3] * len(corners_m))

    def _remove(self) -> None:
        while self._scenes:
            scene = self._scenes.pop()
            scene.removeChild(self._root)
            scene.unref()
