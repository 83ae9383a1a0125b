"""The two classes that saved documents name. This module's name and theirs are file format.

Init.py imports it, so it needs nothing but the standard library. The proxies hold no state: an object's
data is in ordinary properties, and its marker names the module that does the work (see `kinds`).
"""

import importlib
import re
from types import ModuleType
from typing import Any

from freecad_rules.messages import InputError, say

FORMAT = 1
KIND_PROPERTY = "RulesKind"
FORMAT_PROPERTY = "RulesFormat"


def kind_of(obj: Any) -> str:
    """The marker of one of our objects, and "" for any other, a link to ours included."""
    return getattr(obj, KIND_PROPERTY, "") if owns(obj, KIND_PROPERTY) else ""


def owns(obj: Any, name: str) -> bool:
    """Whether the property is the object's own: a link also shows those of its source."""
    try:
        return obj.getPropertyByName(name, 2)[0] is obj
    except AttributeError:
        return False


def is_newer(obj: Any) -> bool:
    return bool(getattr(obj, FORMAT_PROPERTY, FORMAT) > FORMAT)


def behaviour(obj: Any) -> ModuleType:
    """The module that does the work for one of our objects."""
    kind = kind_of(obj)
    name = f"{__package__}.{kind}" if "." in kind else f"{__package__}.kinds.{kind}"
    if not is_newer(obj) and re.fullmatch(r"(parametric\.)?[a-z][a-z_]*", kind):
        try:
            return importlib.import_module(name)
        except ModuleNotFoundError as error:
            if error.name != name:
                raise
    raise newer_format(obj)


def newer_format(obj: Any) -> InputError:
    return InputError(
        say(
            "'{label}' in '{document}' was saved by a newer Ship Rules. Update the add-on to work with it.",
            label=obj.Label,
            document=obj.Document.Label,
        )
    )


def attach(obj: Any) -> None:
    """Give a marked object the proxies that it lacks, as after a save without the add-on or without a GUI."""
    if is_newer(obj):
        return
    if not isinstance(obj.Proxy, RulesObject):
        was_touched = "Touched" in obj.State
        obj.Proxy = RulesObject()
        if not was_touched:
            obj.purgeTouched()
    view = obj.ViewObject
    if view is not None and not isinstance(view.Proxy, RulesViewProvider):
        view.Proxy = RulesViewProvider()
        # FreeCAD attaches only once, and has done so if it opened the object without a proxy.
        if not hasattr(view.Proxy, "view"):
            view.Proxy.attach(view)
            view.signalChangeIcon()
        if hasattr(obj, "Outdated"):
            view.Proxy.updateData(obj, "Outdated")


class _Stateless:
    """FreeCAD 0.20 calls the first pair, later versions the second."""

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, state: object) -> None:
        return None

    dumps = __getstate__
    loads = __setstate__


class RulesObject(_Stateless):
    def execute(self, obj: Any) -> None:
        if not is_newer(obj) and (execute := getattr(behaviour(obj), "execute", None)):
            execute(obj)


def _appearance() -> ModuleType:
    # By name, because the document layer must load without the GUI layer above it.
    return importlib.import_module("freecad_rules.gui.appearance")


class RulesViewProvider(_Stateless):
    def attach(self, view: Any) -> None:
        self.view = view
        if self.getDisplayModes(view):
            from pivy import coin

            view.addDisplayMode(coin.SoGroup(), "Default")

    def getDisplayModes(self, view: Any) -> list[str]:
        """Without one the tree greys plain data out. With one, a group shows its hidden children again."""
        return ["Default"] if view.Object.TypeId == "App::FeaturePython" else []

    def getIcon(self) -> str:
        return str(_appearance().tree_icon(self.view.Object)) if hasattr(self, "view") else ""

    def updateData(self, obj: Any, name: str) -> None:
        if name in ("Check_Status", "Outdated"):
            _appearance().property_changed(obj, name)

    def doubleClicked(self, view: Any) -> bool:
        return bool(_appearance().open_editor(view.Object))
