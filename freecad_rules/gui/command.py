"""What a command is: words, an icon, and the name of a function that is imported when it is needed."""

import importlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import FreeCAD
import FreeCADGui

from freecad_rules.gui.appearance import icon_path
from freecad_rules.gui.dependencies import require_libraries
from freecad_rules.gui.feedback import is_busy, refusals_shown


def has_document() -> bool:
    return FreeCAD.ActiveDocument is not None


def can_open_panel() -> bool:
    return has_document() and not FreeCADGui.Control.activeDialog()


@dataclass(frozen=True)
class Command:
    """`name` is also its icon's, and the context of its texts.

    `action` is "module:function" under `freecad_rules.gui`, and is called with the active document.
    An InputError from it is shown to the user. `edits` names the kinds of object on which a double
    click calls it, with the object as a second argument.
    """

    name: str
    text: str
    tip: str
    action: str
    is_active: Callable[[], bool] = has_document
    edits: tuple[str, ...] = ()

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon_path(self.name), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        return not is_busy() and self.is_active()

    def Activated(self) -> None:
        self.run(FreeCAD.ActiveDocument)

    def run(self, *arguments: Any) -> None:
        with refusals_shown():
            require_libraries()
            module, function = self.action.split(":")
            getattr(importlib.import_module(f"{__package__}.{module}"), function)(*arguments)


@dataclass(frozen=True)
class Toolbar:
    title: str
    commands: tuple[Command, ...]
