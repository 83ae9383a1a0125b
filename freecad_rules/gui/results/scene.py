"""Coin nodes for triangles and their outlines."""

from typing import Any

import numpy as np
from pivy import coin

from freecad_rules.document.placing import MM_PER_M
from freecad_rules.rules.inputs import Floats, Ints

Colour = tuple[float, float, float]


def outline_of(triangles_m: Floats, patch: Ints) -> Ints:
    """The edges that only one triangle of a patch has, as (n, 2) indexes of corners."""
    # Within a patch an edge is known by its middle. Odd factors mix that into one number.
    middles = np.floor((triangles_m + np.roll(triangles_m, -1, axis=1)) * 1e5 + 0.37).astype(np.int64)
    mixed = np.array([1, 2**19 + 21, 2**38 + 7, 2**50 + 55])
    keys = np.column_stack([middles.reshape(-1, 3), np.repeat(patch, 3)]) @ mixed
    _, first, count = np.unique(keys, return_index=True, return_counts=True)
    starts = first[count == 1]
    return np.column_stack([starts, starts - starts % 3 + (starts + 1) % 3])


def corners(triangles_m: Floats) -> Any:
    """The points that `faces` and `lines` after this node refer to."""
    node, points_mm = coin.SoCoordinate3(), (triangles_m.reshape(-1, 3) * MM_PER_M).tolist()
    node.point.setValues(0, len(points_mm), points_mm)
    return node


def faces(triangles: Ints, colour: Colour) -> Any:
    material = coin.SoMaterial()
    # Mostly its own light, so that a face keeps the legend's colour at any angle.
    material.emissiveColor = tuple(0.66 * part for part in colour)
    material.diffuseColor = tuple(0.48 * part for part in colour)
    material.ambientColor = (0, 0, 0)
    shape = _indexed(coin.SoIndexedFaceSet(), 3 * triangles[:, None] + np.arange(3))
    return separator(material, coin.SoPolygonOffset(), shape)


def lines(edges: Ints, colour: Colour, width: int) -> Any:
    unlit, paint, style = coin.SoLightModel(), coin.SoBaseColor(), coin.SoDrawStyle()
    unlit.model, paint.rgb, style.lineWidth = coin.SoLightModel.BASE_COLOR, colour, width
    shapes = [_indexed(coin.SoIndexedLineSet(), edges)] if len(edges) else []
    return separator(unlit, paint, style, *shapes)


def separator(*children: Any) -> Any:
    node = coin.SoSeparator()
    for child in children:
        node.addChild(child)
    return node


def _indexed(shape: Any, indexes: Ints) -> Any:
    ended = np.column_stack([indexes, np.full(len(indexes), -1)]).ravel().tolist()
    shape.coordIndex.setValues(0, len(ended), ended)
    return shape
