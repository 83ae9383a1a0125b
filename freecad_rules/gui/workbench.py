"""The workbench. It is imported at every start of FreeCAD, so it imports nothing heavy.

A package under `gui` gets a toolbar and a submenu by having a module `commands` with a `TOOLBAR`.
"""

import importlib
from collections.abc import Sequence
from pathlib import Path

import FreeCADGui

from freecad_rules.gui import preferences
from freecad_rules.gui.appearance import ICONS, icon_path
from freecad_rules.gui.command import Toggle, Toolbar
from freecad_rules.gui.preference_page import PreferencePage
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP

_ORDER = ("modelling", "outfit", "tables", "sizing", "fem")
_SEPARATED = ("Rules_Check", "Rules_HullSection", "Rules_Plate", "Rules_FindSpaces")  # each begins a group


def toolbars() -> list[Toolbar]:
    """The main one first, then in the order of the work."""
    found = sorted(path.parent.name for path in Path(__file__).parent.glob("*/commands.py"))
    packages = [name for name in dict.fromkeys([*_ORDER, *found]) if name in found]
    modules = ["commands", *(f"{package}.commands" for package in packages)]
    return [importlib.import_module(f"{__package__}.{module}").TOOLBAR for module in modules]


def _grouped(names: Sequence[str]) -> list[str]:
    return [entry for name in names for entry in (("Separator", name) if name in _SEPARATED else (name,))]


class ShipRulesWorkbench(FreeCADGui.Workbench):
    MenuText = QT_TRANSLATE_NOOP("Workbench", "Ship Rules")
    ToolTip = QT_TRANSLATE_NOOP("Workbench", "Checks hull structure against ClassNK rules")
    Icon = icon_path("Rules_Workbench")

    def Initialize(self) -> None:
        FreeCADGui.addIconPath(str(ICONS))
        FreeCADGui.addPreferencePage(PreferencePage, self.MenuText)
        for toolbar in toolbars():
            for command in toolbar.commands:
                FreeCADGui.addCommand(command.name, command)
                if isinstance(command, Toggle):
                    preferences.listeners.append(command.show_state)
            names = [command.name for command in toolbar.commands]
            self.appendToolbar(toolbar.title, _grouped(toolbar.buttons or names))
            if toolbar.title == self.MenuText:
                self.appendMenu([self.MenuText], [*_grouped(names), "Separator"])
            else:
                self.appendMenu([self.MenuText, toolbar.title], _grouped(names))

    def Activated(self) -> None:
        from freecad_rules.gui import watching
        from freecad_rules.gui.dependencies import warn_of_absent

        watching.start()
        warn_of_absent()

    def ContextMenu(self, recipient: str) -> None:
        if FreeCADGui.Selection.getSelection():
            self.appendContextMenu("", ["Rules_MemberSettings"])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
