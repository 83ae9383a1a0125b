"""Writing particulars, spaces and settings into a document that already holds the members."""

from collections.abc import Iterable, Mapping
from typing import Any

from freecad_rules.document.kinds import particulars, space
from freecad_rules.document.locating import locate, members_by_holder
from freecad_rules.document.naming import keep_name, name_of
from freecad_rules.document.properties import write_record, write_values
from freecad_rules.document.proxies import behaviour, kind_of
from freecad_rules.document.reading import read_document
from freecad_rules.document.undo import undo_step
from freecad_rules.messages import InputError, say
from freecad_rules.model.fingerprint import member_digest
from freecad_rules.model.members import Plate, Settings
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Structure

_SHAPED = ("Part::Feature", "Mesh::Feature")


def store_inputs(document: Any, structure: Structure) -> None:
    """Make the document read as `structure`, which is what it read as with a ship file applied."""
    held = read_document(document)
    with undo_step(document, say("Apply ship file")):
        particulars.write_ship(document, structure.ship)
        _store_spaces(document, held.spaces, structure.spaces)
        _store_settings(document, structure)
        for member in held.members:
            _store_size(document, member, structure.by_id.get(member.id, member))
        document.recompute()


def takes_settings(obj: Any) -> bool:
    """Whether the object is or may be structure."""
    if kind_of(obj):
        return hasattr(behaviour(obj), "members")
    return any(map(obj.getLinkedObject(True).isDerivedFrom, _SHAPED)) or obj.hasExtension(
        "App::LinkBaseExtension"
    )


def set_settings(document: Any, objects: Iterable[Any], values: Mapping[str, Any]) -> None:
    """Give these fields of Settings to every member of the objects. None makes a field automatic."""
    singles = particulars.read_single_settings(document)
    held = members_by_holder(document) if singles else {}
    with undo_step(document, say("Member settings")):
        for obj in objects:
            write_values(obj, Settings, values)
            for member in held.get(obj.Name, ()):
                singles[member.id] = {k: v for k, v in singles.get(member.id, {}).items() if k not in values}
        particulars.write_single_settings(document, singles)


def _store_size(document: Any, old: Any, new: Any) -> None:
    size = "thickness_mm" if isinstance(old, Plate) else "profile"
    if getattr(old, size) == getattr(new, size):
        return
    obj = locate(document, old.id)[0]
    if kind_of(obj) not in ("plate", "bar"):
        raise InputError(
            say(
                "The ship file resizes '{label}', which is modelled in the document. That cannot be saved: "
                "change the model instead, and take its size out of the ship file.",
                label=old.label,
            )
        )
    behaviour(obj).resize(obj, new)


def _store_spaces(document: Any, held: tuple[Space, ...], wanted: tuple[Space, ...]) -> None:
    old = {item.id: item for item in held}
    for item in wanted:
        before = old.pop(item.id, None)
        obj = None if before is None else locate(document, item.id)[0]
        if before is None or obj is None or kind_of(obj) != "space":
            space.add(document, item)
            continue
        write_record(obj, item)
        if name_of(obj) != item.label:
            obj.Label = item.label
            keep_name(obj, item.label)
        if _extent(item) != _extent(before):
            space.write_extent(obj, item)
    for gone in old:
        document.removeObject(locate(document, gone)[0].Name)


def _extent(item: Space) -> bytes:
    bare: Any = Space("", "", item.boundary, item.point_m)
    return member_digest(bare)


def _store_settings(document: Any, structure: Structure) -> None:
    """A change common to an object's members goes on the object, any other on the single member."""
    singles = particulars.read_single_settings(document)
    for name, members in members_by_holder(document).items():
        differences = [_difference(m.settings, structure.by_id.get(m.id, m).settings) for m in members]
        is_common = all(d == differences[0] for d in differences) and not singles.keys() & {
            member.id for member in members
        }
        if is_common and differences[0]:
            write_values(document.getObject(name), Settings, differences[0])
        elif not is_common:
            for member, difference in zip(members, differences, strict=True):
                singles[member.id] = singles.get(member.id, {}) | difference
    particulars.write_single_settings(document, singles)


def _difference(old: Settings, new: Settings) -> dict[str, Any]:
    return {name: value for name, value in vars(new).items() if value != getattr(old, name)}
