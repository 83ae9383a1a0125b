"""Member Settings, on a whole selection."""

from dataclasses import dataclass
from typing import Any

import FreeCADGui

from freecad_rules.document.inputs import set_settings, takes_settings
from freecad_rules.document.locating import contents, selected_object
from freecad_rules.document.objects import our_objects, put
from freecad_rules.document.parametric.tool import tool_of
from freecad_rules.document.properties import THICKNESS_PROPERTY, read_values
from freecad_rules.document.proxies import kind_of
from freecad_rules.document.undo import undo_step
from freecad_rules.formats.profile_text import parse_profile
from freecad_rules.gui.panels.form import VARIOUS, EntryForm
from freecad_rules.gui.panels.overrides import OverridesTable
from freecad_rules.gui.panels.panel import Panel, note
from freecad_rules.gui.qt import translate
from freecad_rules.messages import InputError
from freecad_rules.model.entries import entry
from freecad_rules.model.materials import GRADES, parse_grade
from freecad_rules.model.members import Settings
from freecad_rules.model.ship import Overrides


@dataclass(frozen=True)
class _Scantlings:
    thickness_mm: float | None = entry("Plate thickness", 0.5, 500)
    profile: str | None = entry("Profile")


def edit_settings(document: Any, obj: Any = None) -> None:
    chosen = [obj] if obj is not None else _selection(document)
    objects = list(filter(takes_settings, {o.Name: o for top in chosen for o in contents(top)}.values()))
    if not objects:
        raise InputError(translate("Rules", "Select members, or groups of them, first."))
    SettingsPanel(document, objects).show()


def _selection(document: Any) -> list[Any]:
    return [
        selected_object(entry.Object, subname)
        for entry in FreeCADGui.Selection.getSelectionEx(document.Name, 0)
        for subname in entry.SubElementNames or [""]
    ]


class SettingsPanel(Panel):
    """Only the fields that the user edits are written."""

    def __init__(self, document: Any, objects: list[Any]) -> None:
        super().__init__(document)
        self._objects = objects
        sides = ["sea", "weather", "dry", *(obj.Label for obj in our_objects(document, "space"))]
        suggestions = {"grade": GRADES, "positive_side": sides, "negative_side": sides}
        self._entries = EntryForm(Settings, suggestions=suggestions)
        held = [vars(Settings()) | read_values(obj, Settings, checked=False) for obj in objects]
        common = {name: _common([values[name] for values in held]) for name in held[0]}
        self._entries.set_values(common)
        self._shared_overrides = {} if common["overrides"] is VARIOUS else common["overrides"]
        self._overrides = OverridesTable()
        self._overrides.set_overrides(self._shared_overrides)
        self._sized = {name: _sized_by(objects, name) for name in ("thickness_mm", "profile")}
        self._sizes = EntryForm(_Scantlings, [n for n in self._sized if self._sized[n]], blank=" ")
        self._sizes.set_values(
            {n: _common([_size(*pair) for pair in p]) for n, p in self._sized.items() if p}
        )
        count = translate("Rules", "{count} objects").format(count=len(objects))
        heading, icon = note(objects[0].Label if len(objects) == 1 else count), "Rules_MemberSettings"
        self.add_box(translate("Rules", "Member settings"), icon, heading, self._sizes, self._entries)
        self.add_box(translate("Rules", "Values from your rule book"), icon, self._overrides)

    def apply(self) -> None:
        values, sizes = self._entries.edited_values(), self._sizes.edited_values()
        if values.get("grade"):
            values["grade"] = parse_grade(values["grade"])
        if sizes.get("profile"):
            parse_profile(sizes["profile"])
        overrides, present = self._overrides.overrides(), set(self.document.Objects)
        objects = [obj for obj in self._objects if obj in present]
        with undo_step(self.document, translate("Rules", "Member settings")):
            set_settings(self.document, objects, values)
            if overrides != self._shared_overrides:
                for obj in objects:
                    changed = _with_changes(_overrides_of(obj), self._shared_overrides, overrides)
                    set_settings(self.document, [obj], {"overrides": changed})
            for name, value in sizes.items():
                for obj, target in self._sized[name]:
                    if value is not None and obj in present:
                        _set_size(obj, target, value)
            self.document.recompute()


def _overrides_of(obj: Any) -> Overrides:
    return read_values(obj, Settings, checked=False).get("overrides", {})


def _with_changes(own: Overrides, shown: Overrides, entered: Overrides) -> Overrides:
    """The table starts empty where the objects differ, and then leaves what each has."""
    if shown:
        return entered
    return {rule: {**own.get(rule, {}), **entered.get(rule, {})} for rule in (*own, *entered)}


def _common(values: list[Any]) -> Any:
    return values[0] if all(value == values[0] for value in values) else VARIOUS


def _sized_by(objects: list[Any], name: str) -> list[tuple[Any, str]]:
    """The objects that have this scantling, each with the name of its property."""
    target = "Profile" if name == "profile" else "Thickness"
    ours = [(obj, target) for obj in objects if kind_of(obj) and hasattr(obj, target)]
    faces = [(obj, THICKNESS_PROPERTY) for obj in objects if target == "Thickness" and _is_bare_face(obj)]
    return ours + faces


def _is_bare_face(obj: Any) -> bool:
    if kind_of(obj) or not obj.isDerivedFrom("Part::Feature") or obj.Shape.isNull():
        return False
    return bool(obj.Shape.countElement("Face") and not obj.Shape.countElement("Solid"))


def _size(obj: Any, target: str) -> Any:
    held = getattr(obj, target, None)
    return getattr(held, "Value", held)


def _set_size(obj: Any, target: str, value: Any) -> None:
    if hasattr(obj, target):
        obj.setExpression(target, None)
    put(obj, "Length", target, value, "Rules", "Makes this face a plate")
    if (tool := tool_of(obj)) is not None:
        tool.members(obj)  # refuses what it cannot be built with, such as a bulb for a face plate
