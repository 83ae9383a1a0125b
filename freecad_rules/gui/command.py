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

    def GetResources(self) -> dict[str, Any]:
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
class Toggle(Command):
    """A command that is on or off. Its action is given the new state as a second argument."""

    is_on: Callable[[], bool] = bool

    def GetResources(self) -> dict[str, Any]:
        return super().GetResources() | {"Checkable": self.is_on()}

    def Activated(self, checked: int | None = None) -> None:
        wanted = not self.is_on() if checked is None else bool(checked)
        if wanted != self.is_on():
            self.run(FreeCAD.ActiveDocument, wanted)
        self.show_state()

    def show_state(self) -> None:
        for action in FreeCADGui.Command.get(self.name).getAction():
            action.setChecked(self.is_on())


@dataclass(frozen=True)
class Toolbar:
    """Every command is in the menu. If `buttons` names some, only those are on the toolbar."""

    title: str
    commands: tuple[Command, ...]
    buttons: tuple[str, ...] = ()

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(command.name for command in self.commands)
