"""One object for each outfit record. Its label is the record's name, and its placement the position."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_rules.document.naming import keep_name, name_of
from freecad_rules.document.objects import READ_ONLY, drop, new_object, our_objects, put
from freecad_rules.document.placing import (
    MM_PER_M,
    global_placement,
    mesh_in_metres,
    parents,
    placed_mesh,
    placement_around,
)
from freecad_rules.document.properties import read_values, write_values
from freecad_rules.formats.text import naming
from freecad_rules.messages import InputError, say
from freecad_rules.model import outfit
from freecad_rules.model.members import Mesh
from freecad_rules.model.outfit import RECORDS, DeckGear, Record
from freecad_rules.model.ship import Ship

KIND = "parametric.outfit"
_PLACE = ("name", "x_m", "y_m", "z_m", "heading_deg")
_DEFLECTION_MM = 3.0


def add(document: Any, record: Record, blade: Any = None) -> Any:
    """A rudder with a `blade` is measured on that solid, and follows it."""
    kind = next(kind for kind, record_type in RECORDS.items() if type(record) is record_type)
    obj = new_object(document, KIND, "", name=type(record).__name__)
    put(obj, "String", "Kind", kind, tip="What it is", flags=READ_ONLY)
    write(obj, record)
    if blade is not None:
        put(obj, "LinkGlobal", "Source", blade, tip="The solid that the blade is measured on")
        blade.Visibility = False
    return obj


def write(obj: Any, record: Record) -> None:
    obj.Label = record.name or obj.Label
    drop(obj, "SourceName")
    keep_name(obj, record.name or "")
    turn = FreeCAD.Rotation(getattr(record, "heading_deg", 0.0), 0, 0)
    wanted = FreeCAD.Placement(FreeCAD.Vector(record.x_m, record.y_m, record.z_m) * MM_PER_M, turn)
    obj.Placement = placement_around(obj, parents(obj.Document)).inverse().multiply(wanted)
    write_values(
        obj, type(record), {name: value for name, value in vars(record).items() if name not in _PLACE}
    )


def entered(obj: Any, checked: bool = True) -> Any:
    """The record that the properties give, without what is measured on a blade."""
    record_type, placement = RECORDS[obj.Kind], global_placement(obj, parents(obj.Document))
    values = read_values(obj, record_type, checked)
    values |= zip(("x_m", "y_m", "z_m"), (np.array(placement.Base) / MM_PER_M).round(9).tolist(), strict=True)
    if issubclass(record_type, DeckGear):
        values["heading_deg"] = round(placement.Rotation.toEuler()[0], 9)
    return record_type(name=name_of(obj) or None, **values)


def read(obj: Any) -> Record:
    record = entered(obj)
    if not hasattr(obj, "Source"):
        return record
    from freecad_rules.geometry.rudder_blade import outline_text

    with naming(obj.Label):
        blade = _mesh_of(obj.Source)
        low, high = (
            blade.vertices_m.min(axis=0).round(4).tolist(),
            blade.vertices_m.max(axis=0).round(4).tolist(),
        )
        if not low[0] < record.x_m <= high[0]:
            raise InputError(say("The stock's axis does not pass through the blade. Correct its x."))
        measured = {"outline": outline_text(blade, record.x_m), "blade_thickness_m": high[1] - low[1]}
    return replace(record, y_m=(low[1] + high[1]) / 2, z_m=low[2], **measured)


def _mesh_of(source: Any) -> Mesh:
    shape = Part.Shape() if source is None else Part.getShape(source)
    if shape.isNull() or not shape.Faces:
        raise InputError(say("Its blade has no shape. Set its Source to a solid."))
    mesh = mesh_in_metres(*shape.tessellate(_DEFLECTION_MM))
    return placed_mesh(mesh, placement_around(source, parents(source.Document)))


def execute(obj: Any) -> None:
    from freecad_rules.document.shapes import solid_of
    from freecad_rules.geometry.outfit_bodies import item_body

    inwards = global_placement(obj, parents(obj.Document)).inverse()
    bodies = [placed_mesh(item_body(item), inwards) for item in outfit.items_of(obj.Kind, [read(obj)])]
    obj.Shape = Part.makeCompound([solid_of(body) for body in bodies])


def _by_kind(document: Any) -> dict[str, list[Any]]:
    found: dict[str, list[Any]] = {}
    for obj in our_objects(document, KIND):
        found.setdefault(obj.Kind, []).append(obj)
    return found


def with_outfit(document: Any, ship: Ship) -> Ship:
    records: dict[str, Any] = {
        kind: tuple(map(read, objects)) for kind, objects in _by_kind(document).items()
    }
    return replace(ship, **records)


def store_outfit(document: Any, ship: Ship) -> Ship:
    """Make objects of the ship's records, and give it back without them. Kinds that it lacks are kept."""
    held = _by_kind(document)
    for kind in RECORDS:
        if records := getattr(ship, kind):
            _store(document, held.get(kind, []), records)
    emptied: dict[str, Any] = dict.fromkeys(RECORDS, ())
    return replace(ship, **emptied)


def _store(document: Any, objects: list[Any], records: Sequence[Record]) -> None:
    for obj, record in zip(objects, records, strict=False):
        with suppress(InputError):
            if read(obj) == record:
                continue
        drop(obj, "Source")
        write(obj, record)
    for record in records[len(objects) :]:
        add(document, record)
    for obj in objects[len(records) :]:
        document.removeObject(obj.Name)


def item_owners(document: Any, items: Sequence[outfit.Item], ship: Ship) -> dict[str, str]:
    """The name of the object behind each item, by id. `ship` is as read from the document."""
    held = _by_kind(document) if items else {}
    names = {
        id(record): obj.Name
        for kind, objects in held.items()
        for obj, record in zip(objects, getattr(ship, kind), strict=True)
    }
    return {item.id: names[id(item.record)] for item in items if id(item.record) in names}
