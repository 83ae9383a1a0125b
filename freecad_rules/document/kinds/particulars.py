"""The ship's particulars: one object in a document."""

from typing import Any

from freecad_rules.document.objects import DATA, new_object, only_object, our_objects
from freecad_rules.document.outfit.records import store_outfit, with_outfit
from freecad_rules.document.properties import read_values, write_record
from freecad_rules.messages import InputError, say
from freecad_rules.model.ship import Ship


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
