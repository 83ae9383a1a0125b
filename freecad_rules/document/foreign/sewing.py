"""Makes solids of loose faces, as an IGES file delivers them."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import Part

from freecad_rules.document.foreign.tessellation import mesh_of
from freecad_rules.geometry.arrays import components
from freecad_rules.geometry.recognition.skin import closed_skin
from freecad_rules.model.members import Mesh

_SAME_POINT_MM = 0.02


def sewn(faces: Sequence[Any]) -> list[tuple[list[int], Mesh]]:
    """The closed bodies among the faces, each with the numbers of its faces.

    Solids that touch share edges, so sewing all at once would join them at random. Files list a solid's
    faces together, so first each run of faces that closes is taken, and only then whatever is left.
    """
    edges = [_edge_keys(face) for face in faces]
    groups = list(_closing_runs(edges))
    taken = {index for group in groups for index in group}
    groups += _connected([index for index in range(len(faces)) if index not in taken], edges)
    meshes = ((group, _closed_mesh([faces[index] for index in group])) for group in groups if len(group) > 2)
    return [(group, mesh) for group, mesh in meshes if mesh is not None]


def _edge_keys(face: Any) -> set[tuple[int, ...]]:
    """A seam, which the face shares with itself, is left out."""
    keys = set()
    for edge in face.Edges:
        if edge.Length > _SAME_POINT_MM and not edge.isSeam(face):
            middle = (
                edge.valueAt(edge.getParameterByLength(edge.Length / 2))
                if not edge.isClosed()
                else edge.CenterOfMass
            )
            keys.add(tuple(round(value / _SAME_POINT_MM / 5 + 0.137) for value in (*middle, edge.Length)))
    return keys


def _closing_runs(edges: list[set[tuple[int, ...]]]) -> Iterator[list[int]]:
    """Where the open edges are again what they were earlier, the faces in between have closed."""
    state, seen = 0, {0: 0}
    for index, keys in enumerate(edges):
        for key in keys:
            state ^= hash(key)
        if state in seen and index + 1 - seen[state] > 2:
            yield list(range(seen[state], index + 1))
            seen = {}
        seen[state] = index + 1


def _connected(numbers: list[int], edges: list[set[tuple[int, ...]]]) -> list[list[int]]:
    first: dict[tuple[int, ...], int] = {}
    pairs = [(row, first.setdefault(key, row)) for row, number in enumerate(numbers) for key in edges[number]]
    groups: dict[int, list[int]] = {}
    for number, group in zip(
        numbers, components(len(numbers), *np.reshape(pairs, (-1, 2)).astype(int).T), strict=True
    ):
        groups.setdefault(group, []).append(number)
    return list(groups.values())


def sewn_mesh(faces: Sequence[Any]) -> Mesh:
    shape = Part.makeCompound(list(faces)).copy()
    try:
        shape.sewShape(_SAME_POINT_MM)
    except TypeError:  # Older versions take no tolerance.
        shape.sewShape()
    return mesh_of(shape)


def _closed_mesh(faces: list[Any]) -> Mesh | None:
    mesh = sewn_mesh(faces)
    return mesh if closed_skin(mesh) else None
