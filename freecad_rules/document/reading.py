"""A FreeCAD document as a Structure."""

from dataclasses import dataclass, field, replace
from typing import Any

from freecad_rules.document import changes, given_sizes
from freecad_rules.document.kinds import group, particulars, space
from freecad_rules.document.objects import is_ours, our_objects, require_known_format
from freecad_rules.document.outfit.records import item_owners
from freecad_rules.document.placing import global_placement, parents, placed
from freecad_rules.document.proxies import attach, behaviour, kind_of
from freecad_rules.formats.plausibility import Question
from freecad_rules.messages import InputError, say
from freecad_rules.model.collector import collector_paused
from freecad_rules.model.fingerprint import member_digest
from freecad_rules.model.members import Bar, Member, Plate
from freecad_rules.model.ship import Ship
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Progress, Structure, no_progress


@dataclass
class _Reading:
    """What one object gave, and the group and place that it had."""

    setting: tuple[Any, ...]
    items: tuple[Any, ...]


@dataclass
class _Cache:
    readings: dict[str, _Reading] = field(default_factory=dict)  # by object name
    variants: dict[Any, tuple[dict[str, Any], Any]] = field(default_factory=dict)
    resized: dict[tuple[Member, Any], Member] = field(default_factory=dict)
    owners: dict[str, str] = field(default_factory=dict)  # object names by id
    structure: Structure = field(default_factory=Structure)


@collector_paused()
def read_document(document: Any, progress: Progress = no_progress) -> Structure:
    """Members and spaces that have not changed since the last read are the same objects as then."""
    require_known_format(document)
    cache = _cache(document)
    own = _read_own(document, cache, progress)
    foreign = _read_foreign(document, particulars.read_ship(document), progress)
    notes = [group.notes(obj) for obj in our_objects(document, "group")]
    items = _with_single_settings(document, cache, [*own, *foreign.members, *foreign.spaces])
    items, sizing = _with_given_sizes(document, cache, items)
    cache.structure = Structure(
        ship=foreign.ship,
        plates=tuple(item for item in items if isinstance(item, Plate)),
        bars=tuple(item for item in items if isinstance(item, Bar)),
        spaces=tuple(item for item in items if isinstance(item, Space)),
        unrecognised=tuple(item for part in (*notes, foreign) for item in part.unrecognised),
        warnings=tuple(
            text
            for part in (*notes, foreign, sizing)
            for text in part.warnings
            if not (isinstance(text, Question) and text.answered(foreign.ship))
        ),
    )
    cache.owners |= item_owners(document, cache.structure.items, cache.structure.ship)
    return cache.structure


def last_read(document: Any) -> Structure:
    """The structure as it was last read, without reading."""
    return _cache(document).structure


def owners(document: Any) -> dict[str, str]:
    """The name of our object behind each member and space of the last read, by id."""
    return _cache(document).owners


def _cache(document: Any) -> _Cache:
    return changes.memory(document).kept.setdefault(__name__, _Cache())


def _read_foreign(document: Any, ship: Ship, progress: Progress) -> Structure:
    """What the user's own objects give. A hull among them completes the ship's form coefficients."""
    if all(map(is_ours, document.Objects)):
        return Structure(ship)
    # Recognition needs trimesh, which a document of our own objects is read without.
    from freecad_rules.document.foreign import hull_of, read_foreign
    from freecad_rules.geometry.hull_form import with_hull_form

    foreign, hull = read_foreign(document, progress), hull_of(document)
    return replace(foreign, ship=ship if hull is None else with_hull_form(ship, hull))


def _read_own(document: Any, cache: _Cache, progress: Progress) -> list[Member | Space]:
    objects = our_objects(document)
    _forget_edited(document, cache, objects)
    parent_of = parents(document)
    readings, owner_of, items = {}, {}, []
    for index, obj in enumerate(objects):
        if index % 200 == 0:
            progress(say("Reading the document"), index / len(objects))
        if not hasattr(obj, "Placement"):
            continue
        readings[obj.Name] = _reading(obj, parent_of, cache.readings.get(obj.Name))
        for item in readings[obj.Name].items:
            # A copied object has the id of its original.
            unique = _variant(cache, item, {"id": obj.Name}) if item.id in owner_of else item
            owner_of[unique.id] = obj.Name
            items.append(unique)
    cache.readings, cache.owners = readings, owner_of
    return items


def _forget_edited(document: Any, cache: _Cache, objects: list[Any]) -> None:
    """Outdate what was read from the edited objects and from all that is built on them."""
    edited = changes.memory(document).edited
    if any(obj.ExpressionEngine for obj in objects) and edited:
        # A formula takes its new value only in a recompute.
        document.recompute()
    for obj in filter(None, map(document.getObject, edited)):
        if is_ours(obj):
            attach(obj)
        for affected in (obj, *obj.InListRecursive) if cache.readings else ():
            if affected.Name in cache.readings:
                cache.readings[affected.Name].setting = ()
    edited.clear()


def _reading(obj: Any, parent_of: dict[str, Any], earlier: _Reading | None) -> _Reading:
    placement = global_placement(obj, parent_of)
    parent = parent_of.get(obj.Name)
    group_name = "" if parent is None else group.name_of(parent)
    is_space = kind_of(obj) == "space"
    setting = (placement.toMatrix().A, group_name, is_space and space.source_place(obj, parent_of))
    if earlier is not None and earlier.setting == setting:
        return earlier
    items: list[Any] = [space.read(obj, parent_of)] if is_space else _members(obj, placement, group_name)
    known = {member_digest(item): item for item in earlier.items} if earlier else {}
    return _Reading(setting, tuple(known.get(member_digest(item), item) if known else item for item in items))


def _members(obj: Any, placement: Any, group_name: str) -> list[Member]:
    attach(obj)
    try:
        members = list(getattr(behaviour(obj), "members", lambda obj: ())(obj))
    except InputError as error:
        if obj.Label in str(error):
            raise
        raise InputError(f"{obj.Label}: {error}") from error
    grouped = (replace(m, group=group_name) if group_name and not m.group else m for m in members)
    return [placed(member, placement) for member in grouped]


def _with_single_settings(document: Any, cache: _Cache, items: list[Any]) -> list[Any]:
    singles = particulars.read_single_settings(document)
    alive = set(items)
    cache.variants = {item: pair for item, pair in cache.variants.items() if {item, pair[1]} & alive}
    return [
        _variant(cache, item, {"settings": replace(item.settings, **singles[item.id])})
        if item.id in singles and not isinstance(item, Space)
        else item
        for item in items
    ]


def _with_given_sizes(document: Any, cache: _Cache, items: list[Any]) -> tuple[list[Any], Structure]:
    """The items, and the warning that says which of them are not as drawn."""
    sizes = given_sizes.read_sizes(document)
    wanted = [
        (item, sizes[item.id][1])
        for item in (items if sizes else ())
        if item.id in sizes and not isinstance(item, Space) and given_sizes.size_of(item) == sizes[item.id][0]
    ]
    cache.resized = {pair: cache.resized.get(pair) or given_sizes.resized(*pair) for pair in wanted}
    if not wanted:
        return items, Structure()
    instead = {old: new for (old, _), new in cache.resized.items()}
    warning = given_sizes.warning_of(list(instead.values()))
    return [instead.get(item, item) for item in items], Structure(warnings=(warning,))


def _variant(cache: _Cache, item: Any, differences: dict[str, Any]) -> Any:
    """`replace`, giving the same object each time."""
    if item not in cache.variants or cache.variants[item][0] != differences:
        cache.variants[item] = (differences, replace(item, **differences))
    return cache.variants[item][1]
