"""Panels and spans coloured by their results, drawn over the model. The user's colours are left alone."""

import zlib
from dataclasses import dataclass
from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

from freecad_rules.document.saved_rows import coded
from freecad_rules.gui.feedback import keep_alive
from freecad_rules.gui.preferences import Preferences
from freecad_rules.gui.qt import translate
from freecad_rules.gui.results import scene
from freecad_rules.gui.results.colours import bands_of, palette_of
from freecad_rules.gui.results.legend import legend_node
from freecad_rules.model.columns import Objects, replaced_rows
from freecad_rules.model.results import FAIL, Patches
from freecad_rules.report import palette
from freecad_rules.rules.inputs import Floats, Ints

# A patch lies inside its solid. Squeezed into the nearest slice of the depth buffer, the patches hide one
# another as they should, and no solid hides them.
_DEPTH_SLICE = 0.02
_OUTLINE, _HIGHLIGHT = (0.16, 0.2, 0.26), (1.0, 0.1, 1.0)  # in no colour that a verdict has
_CHUNKS = 128  # an edit redraws only the chunks in which something differs


@dataclass
class _Chunk:
    triangles_m: Floats
    patch: Ints  # of each triangle
    node: Any  # corners, faces, outlines
    band: Ints | None = None  # of each triangle


@dataclass(frozen=True)
class _Drawn:
    patches: Patches
    chunk_of: Ints
    band_of: Ints

    def has_shapes_of(self, patches: Patches) -> bool:
        """As after most edits, which give some members new patches of the old shape."""
        if not np.array_equal(self.patches.member, patches.member):
            return False
        old, new = self.patches.triangles_m, patches.triangles_m
        rows = replaced_rows(old.tolist(), new.tolist())
        return not len(old[rows]) or all(map(np.array_equal, _joined(old[rows]), _joined(new[rows])))


class Overlay:
    def __init__(self) -> None:
        # This group keeps the legend out of View > Fit all.
        self.root = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        self.root.ref()
        self.root.setName("ShipRulesOverlay")
        self._patches, self._highlight, self._legend = (coin.SoSeparator() for _ in range(3))
        self._scenes: list[Any] = []
        self._chunks: dict[int, _Chunk] = {}
        self._drawn: _Drawn | None = None
        self._look: tuple[Any, ...] = ()  # what the chunks were drawn with
        unpickable, depth, two_sided = coin.SoPickStyle(), coin.SoDepthBuffer(), coin.SoShapeHints()
        unpickable.style = coin.SoPickStyle.UNPICKABLE
        depth.range = (0, _DEPTH_SLICE)
        two_sided.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE
        model = scene.separator(depth, two_sided, self._patches, self._highlight)
        self.root.addChild(scene.separator(unpickable, model, self._legend))

    def show(
        self, document: Any, patches: Patches, title: str, only_failing: bool, chosen: Preferences
    ) -> None:
        bands = bands_of(chosen)
        if self._look != (bands, only_failing):
            self.hide()
            self._look = (bands, only_failing)
        if only_failing:
            patches = patches.take(patches.status == FAIL)
        # From afar a stiffener is all outline, so a failing one needs its own colour there.
        pen = (_brightened(bands[palette.FAILED].rgb), 2) if only_failing else (_OUTLINE, 1)
        with palette_of(chosen):
            band_of = palette.band_of(patches.status, patches.utilisation)
        self._draw(patches, band_of, bands, pen)
        worst_first = [*reversed(bands[: palette.UNCHECKED]), bands[palette.UNCHECKED]]
        self._legend.removeAllChildren()
        self._legend.addChild(legend_node(title, [bands[palette.FAILED]] if only_failing else worst_first))
        self._enter(FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"))

    def hide(self) -> None:
        self._enter([])
        self._chunks.clear()
        self._drawn = None
        for node in (self._patches, self._highlight, self._legend):
            node.removeAllChildren()

    def highlight(self, patch_triangles_m: Objects) -> None:
        """Outline these patches, also where others hide them."""
        self._highlight.removeAllChildren()
        if len(patch_triangles_m):
            on_top = coin.SoDepthBuffer()
            on_top.function, on_top.range = coin.SoDepthBuffer.ALWAYS, (0, _DEPTH_SLICE)
            triangles_m, patch = _joined(patch_triangles_m)
            outline = scene.lines(scene.outline_of(triangles_m, patch), _HIGHLIGHT, 3)
            self._highlight.addChild(scene.separator(on_top, scene.corners(triangles_m), outline))

    def _draw(
        self, patches: Patches, band_of: Ints, bands: tuple[palette.Band, ...], pen: tuple[scene.Colour, int]
    ) -> None:
        drawn, self._drawn = self._drawn, None
        if drawn is not None and drawn.has_shapes_of(patches):
            chunk_of = drawn.chunk_of
            for number in np.unique(chunk_of[drawn.band_of != band_of]).tolist():
                _colour(self._chunks[number], band_of[chunk_of == number], bands)
        else:
            chunk_of = _chunked(patches)
            for number in self._chunks.keys() - set(chunk_of.tolist()):
                self._patches.removeChild(self._chunks.pop(number).node)
            for number in np.unique(chunk_of).tolist():
                keep_alive(translate("Rules", "Results"), number / _CHUNKS)
                rows = np.flatnonzero(chunk_of == number)
                _colour(self._shaped(number, patches.triangles_m[rows], pen), band_of[rows], bands)
        self._drawn = _Drawn(patches, chunk_of, band_of)

    def _shaped(self, number: int, patch_triangles_m: Objects, pen: tuple[scene.Colour, int]) -> _Chunk:
        triangles_m, patch = _joined(patch_triangles_m)
        old = self._chunks.get(number)
        if old is not None:
            if np.array_equal(old.patch, patch) and np.array_equal(old.triangles_m, triangles_m):
                return old
            self._patches.removeChild(old.node)
        outline = scene.lines(scene.outline_of(triangles_m, patch), *pen)
        node = scene.separator(scene.corners(triangles_m), scene.separator(), outline)
        self._patches.addChild(node)
        self._chunks[number] = _Chunk(triangles_m, patch, node)
        return self._chunks[number]

    def _enter(self, views: list[Any]) -> None:
        """Be in these views and no others."""
        for graph in self._scenes:
            if graph.findChild(self.root) >= 0:
                graph.removeChild(self.root)
            graph.unref()
        self._scenes = [view.getSceneGraph() for view in views]
        for graph in self._scenes:
            graph.ref()  # it may be closed before we leave it
            graph.addChild(self.root)


def _chunked(patches: Patches) -> Ints:
    """The members of one object share a chunk, and keep it whatever is added or deleted."""
    ids, codes = coded(patches.member)
    return np.array([zlib.crc32(id.partition("#")[0].encode()) % _CHUNKS for id in ids], dtype=int)[codes]


def _joined(patch_triangles_m: Objects) -> tuple[Floats, Ints]:
    pieces = patch_triangles_m.tolist()
    return np.concatenate(pieces), np.repeat(np.arange(len(pieces)), list(map(len, pieces)))


def _colour(chunk: _Chunk, band_of_patch: Ints, bands: tuple[palette.Band, ...]) -> None:
    band = band_of_patch[chunk.patch]
    if chunk.band is None or not np.array_equal(chunk.band, band):
        faces = (scene.faces(np.flatnonzero(band == index), bands[index].rgb) for index in np.unique(band))
        chunk.node.replaceChild(1, scene.separator(*faces))
        chunk.band = band


def _brightened(colour: scene.Colour) -> scene.Colour:
    red, green, blue = (min(1.0, 1.45 * part) for part in colour)
    return red, green, blue
