"""Selected members as connected net shells, with plane faces on which a user can put loads and supports."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from freecad_rules.assessment.check import survey_of
from freecad_rules.assessment.covers import cover_survey
from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.cells import Fineness
from freecad_rules.fem.cover import cover_fineness
from freecad_rules.fem.hold_loads import CARGO, MARGIN_M
from freecad_rules.fem.mesh import FeMesh, refuse_loose, shell_mesh, usual_spacing_m
from freecad_rules.fem.selection import Selection, member_bounds_m, selection_of
from freecad_rules.geometry.arrays import cross, dot, groups, labelled, norm, unit
from freecad_rules.geometry.idealise import Idealiser
from freecad_rules.geometry.idealise.outlines import polygons_in
from freecad_rules.messages import InputError, say
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.inputs import Bools, Floats, Ints

# How far a node may lie from the plane of its face.
FLATNESS_M = 0.0005
_SIZES_MM = (25, 2000)


@dataclass(frozen=True, eq=False)
class Face:
    """The outer ring comes first, and runs anticlockwise about the normal of the face's elements."""

    rings_m: list[Floats]
    thickness_mm: float


@dataclass(frozen=True, eq=False)
class ShellModel:
    nodes_m: Floats
    elements: list[list[int]]  # three or four corners, then the middle of each side
    faces: list[Face]


def shell_model(
    structure: Structure, names: Sequence[str], size_mm: float | None = None, progress: Progress = no_progress
) -> ShellModel:
    """A plate brings its stiffeners and face plates. Without names, the whole structure."""
    if size_mm is not None and not _SIZES_MM[0] <= size_mm <= _SIZES_MM[1]:
        raise InputError(
            say("Give an element size from {least} to {most} mm.", least=_SIZES_MM[0], most=_SIZES_MM[1])
        )
    selection = selection_of(structure, names or [member.id for member in structure.members])
    survey, usual = _survey(structure, selection, progress)
    progress(say("Meshing"), 0.0)
    fineness = usual if size_mm is None else Fineness(size_mm / 1000, usual.across_webs)
    mesh = shell_mesh(survey, _with_their_bars(survey, selection), fineness)
    refuse_loose(survey, mesh.members_at(mesh.body != np.argmax(np.bincount(mesh.body))))
    progress(say("Meshing"), 0.5)
    faces, elements = zip(*_faces(mesh), strict=True)
    return ShellModel(*_quadratic(mesh.nodes_m, np.concatenate(elements)), [f for own in faces for f in own])


def _survey(structure: Structure, selection: Selection, progress: Progress) -> tuple[Survey, Fineness]:
    of_covers = {bool(structure.by_id[id].settings.hatch_cover) for id in selection.members}
    if True not in of_covers:
        survey = survey_of(structure, Idealiser(), progress)
        return survey, Fineness(usual_spacing_m(survey), 3)
    if False in of_covers or selection.spaces:
        raise InputError(say("A hatch cover is not joined to the hull. Select members of one or the other."))
    covers = cover_survey(structure)
    return covers, cover_fineness(covers)


def _with_their_bars(survey: Survey, selection: Selection) -> Bools:
    """A space stands for the members within its bounds; a hold for all between its bulkheads."""
    panels, sides, middle_m = survey.layout.panels, survey.sides, np.mean(member_bounds_m(survey), axis=0)
    chosen = np.isin(np.arange(len(middle_m)), selection.members_of(survey))
    for space in selection.spaces_of(survey).tolist():
        within = (middle_m > sides.low_m[space] - MARGIN_M) & (middle_m < sides.high_m[space] + MARGIN_M)
        chosen |= within[:, 0] if sides.holds(*CARGO)[space] else within.all(axis=1)
    plating = chosen[panels.plate]
    if not plating.any():
        raise InputError(say("The selection holds no plate. Select the plates too."))
    chosen[survey.span_members[np.append(plating, False)[survey.layout.spans.panels].any(axis=1)]] = True
    edges = panels.edge_member[plating][panels.edge_member[plating] >= 0]
    chosen[edges[survey.scantlings.kind[edges] == "face_plate"]] = True
    return chosen


def _faces(mesh: FeMesh) -> Iterator[tuple[list[Face], Ints]]:
    """For each plane of each member, its faces and its elements, all wound the same way."""
    elements, cell = _plane_elements(mesh)
    thickness_mm = mesh.cells.thickness_mm[cell].round(1)
    part = labelled(mesh.cells.member[cell], thickness_mm)
    for rows in groups(part, part.max() + 1):
        left, thickness = elements[rows], float(thickness_mm[rows[0]])
        while len(left):
            corners = mesh.nodes_m[left]
            normals = cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])
            largest = np.argmax(norm(normals))
            origin, normal = corners[largest, 0], unit(normals[largest])
            in_plane = np.abs((corners - origin) @ normal).max(axis=1) < FLATNESS_M
            in_plane[largest] = True
            own, backwards = left[in_plane], normals[in_plane] @ normal < 0
            own[backwards] = _reversed(own[backwards])
            yield [Face(rings, thickness) for rings in _outlines(corners[in_plane], origin, normal)], own
            left = left[~in_plane]


def _plane_elements(mesh: FeMesh) -> tuple[Ints, Ints]:
    """A warped quadrilateral becomes two triangles."""
    elements, corners = mesh.elements, mesh.nodes_m[mesh.elements]
    warped = np.abs(dot(corners[:, 1] - corners[:, 0], unit(mesh.area_vectors_m2))) > FLATNESS_M / 2
    halves = [elements[warped][:, order] for order in ([0, 1, 2, 2], [0, 2, 3, 3])]
    return np.vstack([elements[~warped], *halves]), np.append(
        mesh.cell[~warped], np.tile(mesh.cell[warped], 2)
    )


def _reversed(elements: Ints) -> Ints:
    is_triangle = elements[:, 2:3] == elements[:, 3:]
    return np.where(is_triangle, elements[:, [1, 0, 2, 3]], elements[:, ::-1])


def _outlines(corners_m: Floats, origin: Floats, normal: Floats) -> Iterator[list[Floats]]:
    along = unit(cross(normal, np.eye(3)[np.argmin(np.abs(normal))]))
    axes = np.array([along, cross(normal, along)])
    steel = shapely.union_all(shapely.make_valid(shapely.polygons((corners_m - origin) @ axes.T)))
    for polygon in polygons_in(steel.simplify(FLATNESS_M / 5))[0]:
        turned = shapely.geometry.polygon.orient(polygon)
        yield [origin + np.array(ring.coords) @ axes for ring in (turned.exterior, *turned.interiors)]


def _quadratic(nodes_m: Floats, elements: Ints) -> tuple[Floats, list[list[int]]]:
    """CalculiX's linear triangles lock in bending."""
    sides = np.sort(np.stack([elements, np.roll(elements, -1, axis=1)], axis=2), axis=2)
    real = sides[..., 0] != sides[..., 1]
    edges, edge = np.unique(sides[real], axis=0, return_inverse=True)
    middles = np.full(elements.shape, -1)
    middles[real] = len(nodes_m) + edge.ravel()
    rows = np.hstack([np.where(real, elements, -1), middles]).tolist()
    return np.vstack([nodes_m, nodes_m[edges].mean(axis=1)]), [[n for n in row if n >= 0] for row in rows]
