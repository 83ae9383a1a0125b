"""Writing particulars, spaces and settings into a document that already holds the members."""

from collections.abc import Iterable, Mapping
from typing import Any

from freecad_rules.document import single_settings
from freecad_rules.document.given_sizes import Size, resized, size_of, write_sizes
from freecad_rules.document.kinds import particulars, space
from freecad_rules.document.locating import holder, locate, members_by_holder
from freecad_rules.document.naming import id_of, keep_name, name_of
from freecad_rules.document.properties import overlaid, write_record, write_values
from freecad_rules.document.proxies import behaviour, kind_of
from freecad_rules.document.reading import read_document
from freecad_rules.document.undo import undo_step
from freecad_rules.messages import say
from freecad_rules.model.fingerprint import member_digest
from freecad_rules.model.members import Bar, Member, Plate, Settings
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
        _store_sizes(document, held, structure)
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
    values, objects = overlaid({}, values), list(objects)
    imported_ids, holders = set(map(id_of, objects)), set(objects)

    def is_held(member_id: str) -> bool:
        return member_id in imported_ids or holder(document, member_id) in holders

    with undo_step(document, say("Member settings")):
        for obj in objects:
            write_values(obj, Settings, values)
        single_settings.forget(document, values, is_held)


def _store_sizes(document: Any, held: Structure, wanted: Structure) -> None:
    """In the objects' own properties where they can hold them, and else beside the model."""
    sizes = {member.id: size_of(wanted.by_id.get(member.id, member)) for member in held.members}
    if all(size_of(member) == sizes[member.id] for member in held.members):
        return
    write_sizes(document, {})
    read_document(document)
    for name, members in members_by_holder(document).items():
        if any(size_of(member) != sizes[member.id] for member in members):
            _resize(document.getObject(name), members, [sizes[member.id] for member in members])
    drawn = {member.id: size_of(member) for member in read_document(document).members}
    write_sizes(
        document, {id: (size, sizes[id]) for id, size in drawn.items() if sizes.get(id, size) != size}
    )


def _resize(obj: Any, members: list[Member], sizes: list[Size]) -> None:
    if kind_of(obj) in ("plate", "bar"):
        behaviour(obj).resize(obj, resized(members[0], sizes[0]))
        return
    for name, member_type in (("Thickness", Plate), ("Profile", Bar)):
        common = {
            size for member, size in zip(members, sizes, strict=True) if isinstance(member, member_type)
        }
        if kind_of(obj) and hasattr(obj, name) and len(common) == 1:
            (size,) = common
            if any(isinstance(member, member_type) and size_of(member) != size for member in members):
                obj.setExpression(name, None)
                setattr(obj, name, size)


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


def _store_settings(document: Any, wanted: Structure) -> None:
    """A change common to an object's members goes on the object, any other on the single member."""

    def difference(member: Member) -> dict[str, Any]:
        return _difference(member.settings, wanted.by_id.get(member.id, member).settings)

    for name, members in members_by_holder(document).items():
        first, *others = map(difference, members)
        if first and all(other == first for other in others):
            write_values(document.getObject(name), Settings, first)
    # Read again, since a mirror or a link has now taken what was meant for its original alone.
    held = read_document(document).by_id
    singles = {id: values for id, member in held.items() if (values := difference(member))}
    single_settings.add(document, held, singles)


def _difference(old: Settings, new: Settings) -> dict[str, Any]:
    return {name: value for name, value in vars(new).items() if value != getattr(old, name)}
