"""The ship's particulars: one object in a document."""

import json
from collections.abc import Mapping
from typing import Any

from freecad_rules.document.fields import fields_of
from freecad_rules.document.objects import DATA, drop, new_object, only_object, our_objects, put
from freecad_rules.document.outfit.records import store_outfit, with_outfit
from freecad_rules.document.properties import read_values, write_record
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Settings
from freecad_rules.model.ship import Ship

_SINGLES = "SingleMemberSettings"


def read_ship(document: Any) -> Ship:
    ships = [Ship(**read_values(obj, Ship)) for obj in our_objects(document, "particulars")]
    if any(ship != ships[0] for ship in ships):
        raise InputError(
            say("'{name}' has several differing ship particulars. Delete all but one.", name=document.Label)
        )
    return with_outfit(document, ships[0] if ships else Ship())


def write_ship(document: Any, ship: Ship) -> Any:
    obj = particulars_of(document)
    write_record(obj, store_outfit(document, ship))
    return obj


def particulars_of(document: Any) -> Any:
    """The object, made if there is none."""
    obj = only_object(document, "particulars")
    if obj is None:
        obj = new_object(document, "particulars", say("Ship particulars"), DATA)
        write_record(obj, Ship())
    return obj


def read_single_settings(document: Any) -> dict[str, dict[str, Any]]:
    """By member id, the settings in which one member differs from the others of its object."""
    obj = only_object(document, "particulars")
    try:
        singles = {id: dict(values) for id, values in map(json.loads, getattr(obj, _SINGLES, ()))}
        if all(values.keys() <= {*fields_of(Settings), "overrides"} for values in singles.values()):
            return singles
    except (ValueError, TypeError):
        pass
    raise InputError(say("{label}: {name} cannot be read. Clear it.", label=obj.Label, name=_SINGLES))


def write_single_settings(document: Any, singles: Mapping[str, Mapping[str, Any]]) -> None:
    lines = [json.dumps([id, values], ensure_ascii=False) for id, values in singles.items() if values]
    if lines:
        tip = "Settings of single members of an object that holds several"
        put(particulars_of(document), "StringList", _SINGLES, lines, tip=tip)
    elif (obj := only_object(document, "particulars")) is not None:
        drop(obj, _SINGLES)
