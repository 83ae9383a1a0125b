"""Members and meshes as solids with few faces. Lengths turn into FreeCAD's millimetres here."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_rules.document.brep import brep_text
from freecad_rules.document.facets import polyhedra
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.wires import wire_of
from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.bodies import area_vectors, body
from freecad_rules.model.members import Bar, Member, Mesh, Plate
from freecad_rules.rules.inputs import Floats

# Neighbouring triangles this near to one plane become one face.
_FLAT_MM = 0.02
_SNIPE_RUN = 1.732  # per unit of height: 30°
_LONGEST_SNIPE = 0.4  # of the straight piece that it is cut from


def member_shape(member: Member) -> Any:
    if isinstance(member, Plate) and is_flat(member.surface):
        # An outline that OpenCASCADE refuses is still drawn the general way.
        with suppress(Part.OCCError):
            return _flat_plate(member)
    return solid_of(body(member) if isinstance(member, Plate) else _sniped(member, body(member)))


def members_shape(members: Iterable[Member]) -> Any:
    """Members that differ in place alone share one solid, which is then built and meshed once."""
    solids = []
    for form in map(_Form.of, members):
        solid, origin_m = _first_solid(form)
        solids.append(solid.translated(FreeCAD.Vector(*(form.origin_m - origin_m) * MM_PER_M)))
    return Part.makeCompound(solids)


@dataclass(frozen=True)
class _Form:
    """Equal for members of one shape, wherever they stand."""

    sizes: tuple[Any, ...]
    numbers: bytes
    member: Member = field(compare=False)
    origin_m: Floats = field(compare=False)

    @classmethod
    def of(cls, member: Member) -> "_Form":
        sizes: tuple[Any, ...]
        if isinstance(member, Plate):
            points_m, others = member.surface.vertices_m, [member.surface.triangles.astype(float)]
            sizes = (member.thickness_mm, member.offset_mm)
        else:
            points_m, others = member.trace_m, [member.web_direction, member.flange_direction]
            sizes = (member.profile, member.sniped)
        numbers = np.concatenate([points_m - points_m[0], *others]).round(9) + 0.0
        return cls((*sizes, len(points_m)), numbers.tobytes(), member, points_m[0])


@lru_cache(maxsize=1024)
def _first_solid(form: _Form) -> tuple[Any, Floats]:
    return member_shape(form.member), form.origin_m


def solid_of(mesh: Mesh) -> Any:
    """A mesh that is wound outwards as a solid, or as a compound if it is in several pieces.

    A piece that is not closed becomes a shell.
    """
    points_mm = mesh.vertices_m * MM_PER_M
    shapes = []
    for faces in polyhedra(points_mm, mesh.triangles, _FLAT_MM):
        shapes.append(Part.Shape())
        shapes[-1].importBrepFromString(brep_text(points_mm, faces), False)
    return _one(shapes)


def is_flat(surface: Mesh) -> bool:
    normal = unit(area_vectors(surface).sum(axis=0))
    return bool(normal.any() and np.ptp(surface.vertices_m @ normal) * MM_PER_M <= _FLAT_MM)


def _sniped(bar: Bar, square: Mesh) -> Mesh:
    """Each sniped end slopes back from the bar's foot."""
    vertices_m = square.vertices_m.copy()
    for end, inwards in ((0, 1), (-1, -1)):
        if not bar.sniped[end]:
            continue
        tip_m, next_m = bar.trace_m[end], bar.trace_m[end + inwards]
        along, from_tip_m = unit(next_m - tip_m), square.vertices_m - tip_m
        is_near = (
            np.linalg.norm(from_tip_m, axis=1)
            < 2 * max(bar.profile.height_mm, bar.profile.flange_width_mm) / MM_PER_M
        )
        at_end = is_near & (np.abs(from_tip_m @ along) < 1e-6)
        heights_m = from_tip_m[at_end] @ bar.web_direction[end]
        longest_m = _LONGEST_SNIPE * np.linalg.norm(next_m - tip_m)
        run = min(_SNIPE_RUN, float(longest_m / heights_m.max(initial=1e-9)))
        vertices_m[at_end] += np.outer(run * heights_m, along)
    return Mesh(vertices_m, square.triangles)


def _flat_plate(plate: Plate) -> Any:
    """Its outline extruded, with round holes as cylinders."""
    surface = plate.surface
    normal = unit(area_vectors(surface).sum(axis=0))
    points_mm = surface.vertices_m * MM_PER_M
    heights_mm = (points_mm - points_mm[0]) @ normal
    underside_mm = points_mm + np.outer(plate.offset_mm - plate.thickness_mm / 2 - heights_mm, normal)
    faces = [face for piece in polyhedra(underside_mm, surface.triangles, _FLAT_MM) for face in piece]
    across = FreeCAD.Vector(*normal) * plate.thickness_mm
    return _one([_face([underside_mm[loop] for loop in face.loops]).extrude(across) for face in faces])


def _face(loops_mm: list[Floats]) -> Any:
    outer, *holes = sorted(loops_mm, key=lambda loop: -np.ptp(loop, axis=0).sum())
    face = Part.Face(wire_of(outer))
    for hole in holes:
        face = Part.Face(face, wire_of(hole))
    return face


def _one(shapes: list[Any]) -> Any:
    return shapes[0] if len(shapes) == 1 else Part.makeCompound(shapes)
