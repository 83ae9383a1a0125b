"""Panels and spans coloured by their results, drawn over the model. The user's colours are left alone."""

from collections.abc import Sequence
from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

from freecad_rules.document.placing import MM_PER_M
from freecad_rules.gui.results.legend import legend_node
from freecad_rules.model.results import FAIL, Patches
from freecad_rules.report import palette
from freecad_rules.rules.inputs import Floats

# A patch lies inside its solid. Squeezed into the nearest slice of the depth buffer, the patches hide one
# another as they should, and no solid hides them.
_DEPTH_SLICE = 0.02
_OUTLINE, _FAILING_OUTLINE, _HIGHLIGHT = (0.16, 0.2, 0.26), (1.0, 0.12, 0.12), (0.1, 1.0, 0.3)


class Overlay:
    def __init__(self) -> None:
        # This group keeps the legend out of View > Fit all.
        self.root = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        self.root.ref()
        self.root.setName("ShipRulesOverlay")
        self._patches, self._highlight, self._legend = (coin.SoSeparator() for _ in range(3))
        self._scenes: list[Any] = []
        unpickable, depth, two_sided = coin.SoPickStyle(), coin.SoDepthBuffer(), coin.SoShapeHints()
        unpickable.style = coin.SoPickStyle.UNPICKABLE
        depth.range = (0, _DEPTH_SLICE)
        two_sided.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE
        model = _separator(depth, two_sided, self._patches, self._highlight)
        self.root.addChild(_separator(unpickable, model, self._legend))

    def show(self, document: Any, patches: Patches, title: str, only_failing: bool) -> None:
        self.hide()
        if only_failing:
            patches = patches.take(patches.status == FAIL)
        bands, band_of = palette.bands(), palette.band_of(patches.status, patches.utilisation)
        for index in np.unique(band_of):
            triangles = np.concatenate(list(patches.triangles_m[band_of == index]))
            self._patches.addChild(_faces(triangles, bands[index].rgb))
        if len(patches):
            # From afar a stiffener is all outline, so a failing one needs a red one.
            colour, width = (_FAILING_OUTLINE, 2) if only_failing else (_OUTLINE, 1)
            self._patches.addChild(_lines(outlines(patches.triangles_m), colour, width))
        worst_first = [*reversed(bands[: palette.UNCHECKED]), bands[palette.UNCHECKED]]
        self._legend.addChild(legend_node(title, [bands[palette.FAILED]] if only_failing else worst_first))
        for view in FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"):
            scene = view.getSceneGraph()
            scene.ref()  # it may be closed before we leave it
            scene.addChild(self.root)
            self._scenes.append(scene)

    def hide(self) -> None:
        for scene in self._scenes:
            if scene.findChild(self.root) >= 0:
                scene.removeChild(self.root)
            scene.unref()
        self._scenes.clear()
        for node in (self._patches, self._highlight, self._legend):
            node.removeAllChildren()

    def highlight(self, triangles_m: Sequence[Floats]) -> None:
        """Outline these patches, also where others hide them."""
        self._highlight.removeAllChildren()
        if len(triangles_m):
            on_top = coin.SoDepthBuffer()
            on_top.function, on_top.range = coin.SoDepthBuffer.ALWAYS, (0, _DEPTH_SLICE)
            self._highlight.addChild(_separator(on_top, _lines(outlines(triangles_m), _HIGHLIGHT, 3)))


def outlines(triangles_m: Any) -> Floats:
    """The edges that only one triangle of a patch has, as (n, 2, 3)."""
    corners = np.concatenate(list(triangles_m))
    patch = np.repeat(np.arange(len(triangles_m)), [3 * len(triangles) for triangles in triangles_m])
    edges = np.stack([corners, np.roll(corners, -1, axis=1)], axis=2).reshape(-1, 2, 3)
    # Within a patch an edge is known by its middle. Odd factors mix that into one number.
    middles = np.floor(edges.sum(axis=1) * 1e5 + 0.37).astype(np.int64)
    keys = np.column_stack([middles, patch]) @ np.array([1, 2**19 + 21, 2**38 + 7, 2**50 + 55])
    _, first, count = np.unique(keys, return_index=True, return_counts=True)
    return edges[first[count == 1]]


def _faces(triangles_m: Floats, colour: tuple[float, float, float]) -> Any:
    material, faces = coin.SoMaterial(), coin.SoFaceSet()
    # Mostly its own light, so that a face keeps the legend's colour at any angle.
    material.emissiveColor = tuple(0.66 * part for part in colour)
    material.diffuseColor = tuple(0.48 * part for part in colour)
    material.ambientColor = (0, 0, 0)
    faces.numVertices.setValues(0, len(triangles_m), [3] * len(triangles_m))
    return _separator(material, coin.SoPolygonOffset(), _points(triangles_m), faces)


def _lines(edges_m: Floats, colour: tuple[float, float, float], width: int) -> Any:
    unlit, paint, style, lines = coin.SoLightModel(), coin.SoBaseColor(), coin.SoDrawStyle(), coin.SoLineSet()
    unlit.model, paint.rgb, style.lineWidth = coin.SoLightModel.BASE_COLOR, colour, width
    lines.numVertices.setValues(0, len(edges_m), [2] * len(edges_m))
    return _separator(unlit, paint, style, _points(edges_m), lines) if len(edges_m) else _separator()


def _points(points_m: Floats) -> Any:
    node, points_mm = coin.SoCoordinate3(), (points_m.reshape(-1, 3) * MM_PER_M).tolist()
    node.point.setValues(0, len(points_mm), points_mm)
    return node


def _separator(*children: Any) -> Any:
    node = coin.SoSeparator()
    for child in children:
        node.addChild(child)
    return node
