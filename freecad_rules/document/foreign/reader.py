"""Turns the places of a document into solids, and those into members."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import FreeCAD

from freecad_rules.document.foreign.inheritance import settings_at
from freecad_rules.document.foreign.sewing import sewn, sewn_mesh
from freecad_rules.document.foreign.tessellation import Bodies, Tessellator, moved
from freecad_rules.document.foreign.walking import Place, Walk
from freecad_rules.document.properties import THICKNESS_PROPERTY
from freecad_rules.geometry.labels import listed
from freecad_rules.geometry.recognition import Recogniser, Solid
from freecad_rules.geometry.recognition.skin import lumps
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh, Settings
from freecad_rules.model.structure import Progress, Structure, Unrecognised

_THICKNESS_RANGE_MM = (0.5, 300.0)


@dataclass(frozen=True, eq=False)
class _Entry:
    """The solids at one place, and all that they were made from."""

    state: tuple[Any, ...]
    place: Place
    settings: Settings
    solids: tuple[Solid, ...]
    loose_faces: tuple[Any, ...]


class Reader:
    """What is kept of one document from read to read."""

    def __init__(self) -> None:
        self.recogniser = Recogniser()
        self._tessellator = Tessellator()
        self._entries: dict[str, _Entry] = {}
        self._sewn: tuple[list[_Entry], list[Solid]] = ([], [])

    def read(self, document: Any, progress: Progress) -> Structure:
        walk = Walk(document).run()
        self._tessellator.start()
        entries, mixed = {}, []
        for index, place in enumerate(walk.places):
            if index % 50 == 0:
                progress(say("Reading solids"), index / len(walk.places))
            settings, differing = settings_at(place)
            entries[place.id] = self._entry(place, settings)
            if differing:
                mixed.append(f"{place.label} ({', '.join(differing)})")
        self._tessellator.finish()
        self._entries = entries
        loose = [entry for entry in entries.values() if entry.loose_faces]
        if loose != self._sewn[0]:
            self._sewn = loose, list(_sewn_solids(loose))
        solids = [solid for entry in entries.values() for solid in entry.solids] + self._sewn[1]
        found = self.recogniser.structure(solids, progress)
        unseen = (entries[place.id].solids for place in walk.places if place.is_hidden)
        hidden = [solid.label for each in unseen for solid in each if solid not in self.recogniser.hulls]
        return replace(
            found,
            unrecognised=(*found.unrecognised, *walk.faults, *_shapeless(walk.places)),
            warnings=(*found.warnings, *_notes(walk, hidden, mixed)),
        )

    def _entry(self, place: Place, settings: Settings) -> _Entry:
        bodies = self._tessellator.bodies(place.source)
        thickness_mm = (
            _thickness_mm(place) if bodies.faces or place.source.isDerivedFrom("Mesh::Feature") else None
        )
        state = (
            bodies,
            place.matrix.tobytes(),
            place.label,
            place.group,
            settings,
            thickness_mm,
            place.is_referred,
        )
        earlier = self._entries.get(place.id)
        if earlier is not None and earlier.state == state:
            return earlier
        solids = tuple(_solids(place, bodies, settings, thickness_mm))
        # A face that something is built on is construction geometry.
        is_loose = thickness_mm is None and not place.is_referred
        return _Entry(state, place, settings, solids, bodies.faces if is_loose else ())


def _thickness_mm(place: Place) -> float | None:
    given = next((obj for obj in reversed(place.chain) if getattr(obj, THICKNESS_PROPERTY, None)), None)
    if given is None:
        return None
    held = getattr(given, THICKNESS_PROPERTY)
    thickness_mm, (least, most) = float(getattr(held, "Value", held)), _THICKNESS_RANGE_MM
    if thickness_mm and not least <= thickness_mm <= most:
        raise InputError(
            say(
                "{label}: the thickness is {value:g} mm. Give a value from {least:g} to {most:g} mm.",
                label=given.Label,
                value=thickness_mm,
                least=least,
                most=most,
            )
        )
    return thickness_mm or None


def _solids(place: Place, bodies: Bodies, settings: Settings, thickness_mm: float | None) -> Iterator[Solid]:
    is_mesh = place.source.isDerivedFrom("Mesh::Feature")
    meshes = [(mesh, thickness_mm if is_mesh else None) for mesh in bodies.solids]
    if thickness_mm and bodies.faces:
        meshes += [(mesh, thickness_mm) for mesh in lumps(sewn_mesh(bodies.faces))]
    for number, (mesh, given_mm) in enumerate(meshes, 1):
        key, count = (f"#{number}", f" ({number})") if len(meshes) > 1 else ("", "")
        group = place.group or (place.label if count else "")
        yield Solid(place.id + key, place.label + count, moved(mesh, place.matrix), group, settings, given_mm)


def _sewn_solids(entries: list[_Entry]) -> Iterator[Solid]:
    """The bodies that loose faces close to, then each object's other faces as an open mesh."""
    owners = [entry for entry in entries for _ in entry.loose_faces]
    faces = [
        face.transformed(FreeCAD.Matrix(*entry.place.matrix.ravel().tolist()), True, True)
        for entry in entries
        for face in entry.loose_faces
    ]
    closed = sewn(faces)
    taken = {index for numbers, _ in closed for index in numbers}
    left: dict[_Entry, list[Any]] = {}
    for index, owner in enumerate(owners):
        if index not in taken:
            left.setdefault(owner, []).append(faces[index])
    meshes: list[tuple[_Entry, Mesh]] = [(owners[numbers[0]], mesh) for numbers, mesh in closed]
    meshes += [(owner, sewn_mesh(rest)) for owner, rest in left.items()]
    counts: dict[_Entry, int] = {}
    for owner, mesh in meshes:
        counts[owner] = number = counts.get(owner, 0) + 1
        place = owner.place
        label = f"{place.label} ({number})" if number > 1 else place.label
        yield Solid(f"{place.id}#sewn{number}", label, mesh, place.group, owner.settings)


def _shapeless(places: list[Place]) -> Iterator[Unrecognised]:
    for place in places:
        source = place.source
        if "Touched" in source.State and source.isDerivedFrom("Part::Feature") and source.Shape.isNull():
            yield Unrecognised(place.label, say("It has no shape yet. Recompute the document."))


def _notes(walk: Walk, hidden: list[str], mixed: list[str]) -> Iterator[str]:
    if mixed:
        yield say(
            "These are made of objects whose settings differ, so those do not apply. "
            "Set them on the result, or use a folder instead: {labels}.",
            labels=listed(mixed),
        )
    if hidden:
        yield say("These are hidden, and are checked like the rest: {labels}.", labels=listed(hidden))
    if walk.templates:
        yield say(
            "These are hidden originals of links or features, and are left out; "
            "show one to have it checked: {labels}.",
            labels=listed(walk.templates),
        )
    if walk.tools:
        yield say("These are tools of a cut, and are left out: {labels}.", labels=listed(walk.tools))
