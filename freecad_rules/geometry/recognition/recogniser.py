"""From solids to members, remembering all that has not changed since the last time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from hashlib import blake2b

import numpy as np
import shapely

from freecad_rules.geometry.arrays import cross
from freecad_rules.geometry.hull_form import looks_like_hull
from freecad_rules.geometry.labels import listed
from freecad_rules.geometry.recognition.faces import face_forms
from freecad_rules.geometry.recognition.forms import Form
from freecad_rules.geometry.recognition.members import members_of
from freecad_rules.geometry.recognition.overlaps import overlapping
from freecad_rules.geometry.recognition.pieces import Piece, Plating, Solid
from freecad_rules.geometry.recognition.plausibility import LONGEST_SHIP_M
from freecad_rules.geometry.recognition.roles import Role, roles_of
from freecad_rules.geometry.recognition.shapes import forms_of
from freecad_rules.geometry.recognition.skin import closed_skin
from freecad_rules.messages import say
from freecad_rules.model.members import Bar, Member, Mesh, Plate
from freecad_rules.model.structure import Progress, Structure, Unrecognised, no_progress
from freecad_rules.rules.inputs import Floats

MOST_TRIANGLES = 1_000_000
_SAME_PLACE_M = 5e-4
_THINNEST_M = 3e-4


@dataclass(frozen=True, eq=False)
class _Shape:
    """What was found in a mesh whose lowest corner lies at the origin."""

    forms: tuple[Form, ...] = ()
    reason: str = ""
    is_hull: bool = False
    landmarks_m: Floats = field(
        default_factory=lambda: np.full((3, 3), np.nan)
    )  # centre, lowest and highest corner
    volume_m3: float = 0.0


@dataclass(frozen=True, eq=False)
class _Found:
    key: bytes
    shape: _Shape
    pieces: tuple[Piece, ...]
    landmarks_m: Floats


class Recogniser:
    """A solid that is handed in again, and plays the same part, gives the same members."""

    def __init__(self) -> None:
        self.hulls: tuple[Solid, ...] = ()
        self._found: dict[Solid, _Found] = {}
        self._members: dict[tuple[Piece, Role], tuple[Member, ...]] = {}
        self._last: tuple[tuple[Solid, ...], Structure] = ((), Structure())

    def structure(self, solids: Sequence[Solid], progress: Progress = no_progress) -> Structure:
        if tuple(solids) != self._last[0]:
            self._read(solids, progress)
            self._last = tuple(solids), self._assembled(progress)
        return self._last[1]

    def _read(self, solids: Sequence[Solid], progress: Progress) -> None:
        shapes = {found.key: found.shape for found in self._found.values()}
        read = {}
        for index, solid in enumerate(solids):
            if index % 50 == 0:
                progress(say("Recognising solids"), index / len(solids))
            read[solid] = self._found.get(solid) or _find(solid, shapes)
        self._found = read

    def _assembled(self, progress: Progress) -> Structure:
        copies = _copies(self._found)
        kept = {solid: found for solid, found in self._found.items() if solid not in copies}
        pieces = [piece for found in kept.values() for piece in found.pieces]
        progress(say("Finding what stands on what"), 0.0)
        plating = Plating(pieces)
        roles = roles_of(pieces, plating)
        cast = zip(pieces, roles, strict=True)
        self._members = {key: self._members.get(key) or members_of(*key) for key in cast}
        members = [member for made in self._members.values() for member in made]
        self.hulls = tuple(solid for solid, found in kept.items() if found.shape.is_hull)
        return Structure(
            plates=tuple(member for member in members if isinstance(member, Plate)),
            bars=tuple(member for member in members if isinstance(member, Bar)),
            unrecognised=tuple(
                Unrecognised(s.label, found.shape.reason) for s, found in kept.items() if found.shape.reason
            ),
            warnings=tuple(_warnings(self.hulls, copies, overlapping(pieces, roles, plating))),
        )


def recognise(solids: Sequence[Solid], progress: Progress = no_progress) -> Structure:
    return Recogniser().structure(solids, progress)


def _warnings(
    hulls: Sequence[Solid], copies: dict[Solid, Solid], overlaps: list[tuple[Solid, Solid]]
) -> Iterator[str]:
    for hull in hulls:
        yield say("'{label}' is taken as the hull form, and not as structure.", label=hull.label)
    if copies:
        yield say(
            "These are copies of another solid in the same place, and are left out: {labels}.",
            labels=listed([copy.label for copy in copies]),
        )
    if overlaps:
        yield say(
            "These lie partly in each other, so that steel counts twice; trim them: {labels}.",
            labels=listed([f"{first.label} / {second.label}" for first, second in overlaps]),
        )


def _find(solid: Solid, shapes: dict[bytes, _Shape]) -> _Found:
    vertices_m, triangles = solid.mesh.vertices_m, solid.mesh.triangles
    shift_m = vertices_m.min(axis=0, initial=np.inf)
    local = Mesh(np.round(vertices_m - shift_m, 8), triangles)
    key = _likeness(local) + repr(solid.thickness_mm).encode()
    if key not in shapes:
        shapes[key] = _shape(local, solid.thickness_mm)
    shape = shapes[key]
    keys = [""] if len(shape.forms) == 1 else [str(number + 1) for number in range(len(shape.forms))]
    pieces = tuple(Piece(solid, form, shift_m, name) for form, name in zip(shape.forms, keys, strict=True))
    return _Found(key, shape, pieces, shape.landmarks_m + shift_m)


def _likeness(mesh: Mesh) -> bytes:
    """Equal for copies of a shape, even if their flat faces were cut into other triangles."""
    micrometres = np.round(mesh.vertices_m * 1e6 + 0.137)
    corners = mesh.vertices_m[mesh.triangles]
    doubled = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    measures = f"{len(corners)} {np.abs(doubled).sum():.6g} {abs(np.vdot(doubled, corners[:, 0])):.5g}"
    return blake2b(micrometres[np.lexsort(micrometres.T)].tobytes() + measures.encode()).digest()


def _shape(mesh: Mesh, thickness_mm: float | None) -> _Shape:
    if len(mesh.triangles) > MOST_TRIANGLES:
        return _Shape(
            reason=say("It has more than {most} triangles. Split or simplify it.", most=MOST_TRIANGLES)
        )
    if not len(mesh.triangles) or not np.isfinite(mesh.vertices_m).all():
        return _Shape(reason=say("Its shape is invalid. Repair it, or draw it again."))
    box_m = mesh.vertices_m.min(axis=0), mesh.vertices_m.max(axis=0)
    if thickness_mm is not None:
        forms, centre_m, area_m2 = face_forms(mesh, thickness_mm)
        return _Shape(
            forms, landmarks_m=np.array([centre_m, *box_m]), volume_m3=area_m2 * thickness_mm / 1000
        )
    skin = closed_skin(mesh)
    if skin is None:
        if looks_like_hull(mesh):
            return _Shape(is_hull=True)
        return _Shape(
            reason=say(
                "It is not a closed solid. Close it, or give it a thickness if it is a plate's surface."
            )
        )
    if skin.wall_m < _THINNEST_M:
        return _Shape(
            reason=say("It is far too thin for steel. If it was drawn in metres, scale it by 1000.")
        )
    if np.max(box_m[1] - box_m[0]) > LONGEST_SHIP_M:
        return _Shape(
            reason=say("It is longer than any ship. If it was drawn in millimetres, scale it by 0.001.")
        )
    try:
        forms = forms_of(skin)
    except shapely.errors.GEOSException:
        return _Shape(reason=say("Its faces cut through each other. Repair it, or draw it again."))
    is_hull = not forms and looks_like_hull(mesh)
    reason = "" if forms or is_hull else _why_not(skin.wall_m)
    return _Shape(forms, reason, is_hull, np.array([skin.centre_m, *box_m]), skin.volume_m3)


def _why_not(wall_m: float) -> str:
    if wall_m > 0.06:
        return say("It is a massive body, not a plate or a profile.")
    return say(
        "It has neither one thickness nor one section, and cannot be split into parts that do. "
        "Draw its plates and stiffeners as separate solids."
    )


def _copies(found: dict[Solid, _Found]) -> dict[Solid, Solid]:
    """Each solid that fills the same space as an earlier one, with that one."""
    solids = [solid for solid, each in found.items() if each.shape.volume_m3 > 0]
    if len(solids) < 2:
        return {}
    marks_m = np.array([found[solid].landmarks_m for solid in solids])
    volumes_m3 = np.array([found[solid].shape.volume_m3 for solid in solids])
    seen = marks_m[:, 0, :2] + marks_m[:, 0, 2:] * [0.137, 0.291]  # a skew view keeps a stack of solids apart
    boxes = shapely.box(*(seen - _SAME_PLACE_M).T, *(seen + _SAME_PLACE_M).T)
    later, earlier = shapely.STRtree(boxes).query(boxes)
    same = (earlier < later) & (np.abs(marks_m[earlier] - marks_m[later]).max(axis=(1, 2)) < _SAME_PLACE_M)
    same &= np.abs(volumes_m3[earlier] / volumes_m3[later] - 1) < 0.002
    pairs = sorted(
        zip(later[same].tolist(), earlier[same].tolist(), strict=True), key=lambda p: (p[0], -p[1])
    )
    return {solids[copy]: solids[first] for copy, first in pairs}
