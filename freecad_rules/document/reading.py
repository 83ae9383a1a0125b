"""A FreeCAD document as a Structure."""

from dataclasses import dataclass, field, replace
from typing import Any

from freecad_rules.document import changes, given_sizes, single_settings
from freecad_rules.document.outfit.records import item_owners
from freecad_rules.document.own_objects import OwnObjects
from freecad_rules.formats.plausibility import Question
from freecad_rules.model.collector import collector_paused
from freecad_rules.model.members import Bar, Member, Plate
from freecad_rules.model.ship import Ship
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Progress, Structure, no_progress


@dataclass
class _Cache:
    own: OwnObjects = field(default_factory=OwnObjects)
    variants: dict[Any, tuple[dict[str, Any], Any]] = field(default_factory=dict)
    resized: dict[tuple[Member, Any], Member] = field(default_factory=dict)
    owners: dict[str, str] = field(default_factory=dict)  # object names by id
    structure: Structure = field(default_factory=Structure)


@collector_paused()
def read_document(document: Any, progress: Progress = no_progress) -> Structure:
    """Members and spaces that have not changed since the last read are the same objects as then."""
    cache = _cache(document)
    around = cache.own.read(document, progress)
    foreign = _read_foreign(document, around.ship, progress) if around.has_foreign else Structure(around.ship)
    items = [*_with_unique_ids(cache), *foreign.members, *foreign.spaces]
    items, lapsed = _with_single_settings(document, cache, items)
    items, sizing = _with_given_sizes(document, cache, items)
    cache.structure = Structure(
        ship=foreign.ship,
        plates=tuple([item for item in items if type(item) is Plate]),
        bars=tuple([item for item in items if type(item) is Bar]),
        spaces=tuple([item for item in items if type(item) is Space]),
        unrecognised=tuple(item for part in (*around.notes, foreign) for item in part.unrecognised),
        warnings=tuple(
            text
            for part in (*around.notes, foreign, lapsed, sizing)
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
    # Recognition needs trimesh, which a document of our own objects is read without.
    from freecad_rules.document.foreign import hull_of, read_foreign
    from freecad_rules.geometry.hull_form import with_hull_form

    foreign, hull = read_foreign(document, progress), hull_of(document)
    return replace(foreign, ship=ship if hull is None else with_hull_form(ship, hull))


def _with_unique_ids(cache: _Cache) -> list[Any]:
    """A copied object has the ids of its original."""
    held = cache.own.items
    items = [item for each in held.values() for item in each]
    cache.owners = {item.id: name for name, each in held.items() for item in each}
    if len(cache.owners) == len(items):
        return items
    cache.owners, items = {}, []
    for name, each in held.items():
        for item in each:
            items.append(_variant(cache, item, {"id": name}) if item.id in cache.owners else item)
            cache.owners[items[-1].id] = name
    return items


def _with_single_settings(document: Any, cache: _Cache, items: list[Any]) -> tuple[list[Any], Structure]:
    """The items, and the warnings of settings that have lapsed."""
    singles, lapsed = single_settings.standing(
        document, (item.id for item in items if type(item) is not Space)
    )
    alive = set(items if cache.variants else ())
    cache.variants = {item: pair for item, pair in cache.variants.items() if {item, pair[1]} & alive}
    if singles:
        items = [
            _variant(cache, item, {"settings": replace(item.settings, **singles[item.id])})
            if item.id in singles and not isinstance(item, Space)
            else item
            for item in items
        ]
    return items, Structure(warnings=lapsed)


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
