"""Joining and trimming triangle meshes."""

from collections.abc import Sequence

import numpy as np

from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Floats, Ints


def joined(meshes: Sequence[Mesh]) -> Mesh:
    """One mesh, in which they share no vertices."""
    starts = np.cumsum([0, *(len(mesh.vertices_m) for mesh in meshes)])
    triangles = [mesh.triangles + start for mesh, start in zip(meshes, starts, strict=False)]
    return Mesh(
        np.concatenate([np.empty((0, 3)), *(mesh.vertices_m for mesh in meshes)]),
        np.concatenate([np.empty((0, 3), dtype=np.int64), *triangles]),
    )


def part_of(vertices_m: Floats, triangles: Ints) -> Mesh:
    """A mesh without the vertices that its triangles do not use."""
    used, renumbered = np.unique(triangles.ravel(), return_inverse=True)
    return Mesh(vertices_m[used], renumbered.reshape(-1, 3))
