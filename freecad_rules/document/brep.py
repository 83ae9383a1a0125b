"""A polyhedron in OpenCASCADE's BREP text.

Reading this is some twenty times quicker than making each face through the Part module and sewing them.
The text lists shapes from vertices up to the solid, and refers to them by counting back from its end.
"""

from collections import Counter

import numpy as np

from freecad_rules.document.facets import Face
from freecad_rules.rules.inputs import Floats

_LEAST_TOLERANCE_MM = 1e-7


def brep_text(points_mm: Floats, faces: list[Face]) -> str:
    """A solid if the faces close, and otherwise a shell."""
    loops = [loop for face in faces for loop in face.loops]
    sides = [list(zip(loop, loop[1:] + loop[:1], strict=True)) for loop in loops]
    vertices = list(dict.fromkeys(vertex for loop in loops for vertex in loop))
    edges = Counter((a, b) if a < b else (b, a) for loop in sides for a, b in loop)
    is_closed = all(count % 2 == 0 for count in edges.values())
    total = len(vertices) + len(edges) + len(loops) + len(faces) + 1 + is_closed
    numbers = iter(range(total, 0, -1))
    vertex_number = dict(zip(vertices, numbers, strict=False))
    edge_number = dict(zip(edges, numbers, strict=False))
    lines, lengths_mm = _lines(points_mm, list(edges))
    tolerance = f"{_tolerance_mm(points_mm, faces):.3g}"

    shapes = [f"Ve\n{tolerance}\n{x} {y} {z}\n0 0\n\n0101101\n*" for x, y, z in points_mm[vertices].tolist()]
    for curve, ((a, b), length) in enumerate(zip(edges, lengths_mm, strict=True), 1):
        ends = f"+{vertex_number[a]} 0 -{vertex_number[b]} 0"
        shapes.append(f"Ed\n {tolerance} 1 1 0\n1  {curve} 0 0 {length}\n0\n\n0101000\n{ends} *")
    for loop in sides:
        around = (f"+{edge_number[a, b]} 0" if a < b else f"-{edge_number[b, a]} 0" for a, b in loop)
        shapes.append(f"Wi\n\n0101100\n{' '.join(around)} *")
    for surface, face in enumerate(faces, 1):
        wires = " ".join(f"+{next(numbers)} 0" for _ in face.loops)
        shapes.append(f"Fa\n0  {tolerance} {surface} 0\n\n0101000\n{wires} *")
    shapes.append(f"Sh\n\n0101{is_closed:d}00\n{' '.join(f'+{next(numbers)} 0' for _ in faces)} *")
    if is_closed:
        shapes.append("So\n\n0100000\n+2 0 *")
    return (
        "DBRep_DrawableShape\n\nCASCADE Topology V1, (c) Matra-Datavision\nLocations 0\nCurve2ds 0\n"
        f"Curves {len(edges)}\n{lines}Polygon3D 0\nPolygonOnTriangulations 0\n"
        f"Surfaces {len(faces)}\n{_planes(points_mm, faces)}Triangulations 0\n\n"
        f"TShapes {total}\n" + "\n".join(shapes) + "\n\n+1 0\n"
    )


def _lines(points_mm: Floats, edges: list[tuple[int, int]]) -> tuple[str, list[float]]:
    starts, ends = points_mm[np.array(edges).T]
    lengths = np.linalg.norm(ends - starts, axis=1, keepdims=True)
    directions = np.where(lengths > 0, ends - starts, [1, 0, 0]) / np.where(lengths > 0, lengths, 1)
    return _records(starts, directions), np.maximum(lengths[:, 0], _LEAST_TOLERANCE_MM).tolist()


def _planes(points_mm: Floats, faces: list[Face]) -> str:
    normals = np.array([face.normal for face in faces])
    across = np.cross(normals, np.eye(3)[np.abs(normals).argmin(axis=1)])
    across /= np.linalg.norm(across, axis=1, keepdims=True)
    return _records(points_mm[[face.origin for face in faces]], normals, across, np.cross(normals, across))


def _records(*vectors: Floats) -> str:
    """Lines and planes are both of type 1."""
    numbers = np.hstack(vectors)
    return ("1" + " %.15g" * numbers.shape[1] + "\n") * len(numbers) % tuple(numbers.ravel().tolist())


def _tolerance_mm(points_mm: Floats, faces: list[Face]) -> float:
    """Enough to cover the vertices that lie off their faces' planes."""
    vertex = [vertex for face in faces for loop in face.loops for vertex in loop]
    owner = np.repeat(np.arange(len(faces)), [sum(map(len, face.loops)) for face in faces])
    origins, normals = points_mm[[face.origin for face in faces]], np.array([face.normal for face in faces])
    heights = np.sum((points_mm[vertex] - origins[owner]) * normals[owner], axis=1)
    return max(_LEAST_TOLERANCE_MM, 2 * float(np.abs(heights).max()))
