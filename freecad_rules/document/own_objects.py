"""What our own objects in a document give. Each is read again only after an edit that concerns it."""

from dataclasses import dataclass, replace
from typing import Any

from freecad_rules.document import changes
from freecad_rules.document.kinds import group, particulars, space
from freecad_rules.document.objects import our_objects, require_known_format
from freecad_rules.document.placing import global_placement, parents, placed
from freecad_rules.document.proxies import attach, behaviour, is_newer, kind_of
from freecad_rules.messages import InputError, say
from freecad_rules.model.fingerprint import member_digest
from freecad_rules.model.members import Member
from freecad_rules.model.ship import Ship
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Progress, Structure


@dataclass
class _Reading:
    """What one object gave, and the group and place that it had."""

    obj: Any
    kind: str
    setting: tuple[Any, ...]
    items: tuple[Any, ...]

    @property
    def is_structure(self) -> bool:
        return self.kind != "space" and bool(self.items)


@dataclass(frozen=True)
class Surroundings:
    """All but the members and spaces. No edit of a plate or bar changes it."""

    ship: Ship
    notes: tuple[Structure, ...]  # of the groups
    parent_of: dict[str, Any]
    has_formulas: bool
    has_foreign: bool


class OwnObjects:
    def __init__(self) -> None:
        self._readings: dict[str, _Reading] = {}  # by object name, in the order of their making
        self._around: Surroundings | None = None

    @property
    def items(self) -> dict[str, tuple[Member | Space, ...]]:
        """By the name of the object."""
        return {name: reading.items for name, reading in self._readings.items()}

    def read(self, document: Any, progress: Progress) -> Surroundings:
        # Until this read has ended well, the next must look at everything.
        around, self._around = self._around, None
        if around is None or around.has_formulas or not self._only_members_are_edited(document):
            around = self._read_all(document, progress)
        else:
            self._forget_edited(document)
            due = [each.obj for each in self._readings.values() if not each.setting or each.kind == "space"]
            self._readings |= self._read(due, around.parent_of, progress)
        self._around = around
        return around

    def _only_members_are_edited(self, document: Any) -> bool:
        for name in changes.memory(document).edited:
            reading, obj = self._readings.get(name), document.getObject(name)
            if reading is None or reading.obj is not obj or not reading.is_structure:
                return False
            if kind_of(obj) != reading.kind or is_newer(obj) or obj.ExpressionEngine:
                return False
        return True

    def _read_all(self, document: Any, progress: Progress) -> Surroundings:
        require_known_format(document)
        objects = our_objects(document)
        has_formulas = any(obj.ExpressionEngine for obj in objects)
        if has_formulas and changes.memory(document).edited:
            # A formula takes its new value only in a recompute.
            document.recompute()
        self._forget_edited(document)
        parent_of = parents(document)
        self._readings = self._read(
            [obj for obj in objects if hasattr(obj, "Placement")], parent_of, progress
        )
        notes = tuple(group.notes(obj) for obj in our_objects(document, "group"))
        has_foreign = len(objects) < len(document.Objects)
        return Surroundings(particulars.read_ship(document), notes, parent_of, has_formulas, has_foreign)

    def _forget_edited(self, document: Any) -> None:
        """Outdate what was read from the edited objects and from all that is built on them."""
        edited = changes.memory(document).edited
        for obj in filter(None, map(document.getObject, edited)):
            if kind_of(obj):
                attach(obj)
            for affected in (obj, *obj.InListRecursive) if self._readings else ():
                if affected.Name in self._readings:
                    self._readings[affected.Name].setting = ()
        edited.clear()

    def _read(self, objects: list[Any], parent_of: dict[str, Any], progress: Progress) -> dict[str, _Reading]:
        readings = {}
        for index, obj in enumerate(objects):
            if index % 20 == 0:
                progress(say("Reading the document"), index / len(objects))
            readings[obj.Name] = _reading(obj, parent_of, self._readings.get(obj.Name))
        return readings


def _reading(obj: Any, parent_of: dict[str, Any], earlier: _Reading | None) -> _Reading:
    placement, kind = global_placement(obj, parent_of), kind_of(obj)
    parent = parent_of.get(obj.Name)
    group_name = "" if parent is None else group.name_of(parent)
    setting = (placement.toMatrix().A, group_name, kind == "space" and space.source_place(obj, parent_of))
    if earlier is not None and earlier.setting == setting and earlier.obj is obj:
        return earlier
    items: list[Any] = (
        [space.read(obj, parent_of)] if kind == "space" else _members(obj, placement, group_name)
    )
    known = {member_digest(item): item for item in earlier.items} if earlier else {}
    same = (known.get(member_digest(item), item) if known else item for item in items)
    return _Reading(obj, kind, setting, tuple(same))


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
