"""The solids of a part: one for each member. Copies share their geometry, which keeps them cheap."""

from itertools import pairwise
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.shapes import members_shape
from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.parametric.assembly import Assembly
from freecad_rules.geometry.parametric.parts import PlatePart
from freecad_rules.geometry.parametric.plates import corner_arcs
from freecad_rules.model.members import Plate
from freecad_rules.rules.inputs import Floats

_TO_PORT = FreeCAD.Vector(0, 1, 0)


def assembly_shape(assembly: Assembly, exact: Any = None) -> Any:
    """`exact` is the solid of its only original, where the caller has a better one than its mesh gives."""
    exact = exact or _rolled_plate(assembly)
    if exact is None:
        return members_shape(assembly.members)
    sides = [exact, exact.mirror(FreeCAD.Vector(), _TO_PORT)] if any(assembly.imaged) else [exact]
    return Part.makeCompound(
        [sides[is_image].translated(_mm(shift_m)) for _, shift_m, is_image in assembly.places]
    )


def _rolled_plate(assembly: Assembly) -> Any:
    """A swept plate with true arcs at its corners, or None."""
    part, plate = assembly.part, assembly.originals[0]
    if not (isinstance(part, PlatePart) and isinstance(plate, Plate) and len(assembly.originals) == 1):
        return None
    points, sweep = np.array(part.points_m), np.array(part.sweep_m)
    is_rolled = part.corner_radius_m > 0 and len(points) > 2 and sweep.any() and not part.openings_m
    if not is_rolled or np.ptp(points @ unit(sweep)) > 1e-9:
        return None
    along = unit(sweep)
    sense = np.sign(area_vectors(plate.surface).sum(axis=0) @ np.cross(along, points[-1] - points[0]))
    normals = sense * unit(np.cross(along, np.diff(points, axis=0)))
    faces = [
        _offset_line(part, normals, (plate.offset_mm + side * plate.thickness_mm / 2) / MM_PER_M)
        for side in (-1, 1)
    ]
    ends = [[faces[0][end][end], faces[1][end][end]] for end in (0, -1)]
    edges = [_edge(stretch) for stretch in (*faces[0], *faces[1], *ends)]
    return Part.Face(Part.Wire(Part.__sortEdges__(edges))).extrude(_mm(sweep))


def _offset_line(part: PlatePart, normals: Floats, offset_m: float) -> list[list[Floats]]:
    """Straight stretches as two points, and arcs as three."""
    stretches, last = [], np.array(part.points_m[0]) + offset_m * normals[0]
    for arc, (before, after) in zip(corner_arcs(part), pairwise(normals), strict=True):
        start, end = arc[0] + offset_m * before, arc[-1] + offset_m * after
        bisector, half_chord_m = unit(before + after), np.linalg.norm(end - start) / 2
        bulge = unit(arc[len(arc) // 2] - (arc[0] + arc[-1]) / 2)
        rise_m = half_chord_m * np.tan(np.arccos(np.clip(before @ after, -1, 1)) / 4)
        middle = (start + end) / 2 + bisector * np.sign(bulge @ bisector) * rise_m
        stretches += [[last, start], [start, middle, end]]
        last = end
    stretches.append([last, np.array(part.points_m[-1]) + offset_m * normals[-1]])
    return [stretch for stretch in stretches if np.linalg.norm(stretch[-1] - stretch[0]) > 1e-9]


def _edge(points_m: list[Floats]) -> Any:
    return (Part.Arc if len(points_m) == 3 else Part.LineSegment)(*map(_mm, points_m)).toShape()


def _mm(point_m: Floats) -> Any:
    return FreeCAD.Vector(*(point_m * MM_PER_M).tolist())
