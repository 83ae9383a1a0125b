"""The workbench. It is imported at every start of FreeCAD, so it imports nothing heavy.

A package under `gui` gets buttons and a submenu by having a module `commands` with a `TOOLBAR`.
"""

import importlib
from collections.abc import Sequence
from pathlib import Path

import FreeCADGui

from freecad_rules import translations
from freecad_rules.gui import preferences, watching
from freecad_rules.gui.appearance import ICONS, icon_path
from freecad_rules.gui.command import Toggle, Toolbar
from freecad_rules.gui.preference_page import PreferencePage
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP

_ORDER = ("modelling", "outfit", "tables", "sizing", "fem")
_FEW_BUTTONS = 3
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

    def __init__(self) -> None:
        # Here, since a document or File > Import may bring up our dialogs before the workbench is chosen.
        FreeCADGui.addLanguagePath(str(translations.FOLDER))
        FreeCADGui.updateLocale()

    def Initialize(self) -> None:
        FreeCADGui.addIconPath(str(ICONS))
        FreeCADGui.addPreferencePage(PreferencePage, self.MenuText)
        for command in (command for toolbar in toolbars() for command in toolbar.commands):
            FreeCADGui.addCommand(command.name, command)
            if isinstance(command, Toggle):
                preferences.listeners.append(command.show_state)
        self._add_menu()
        self._add_toolbars()
        watching.look_again()

    def _add_menu(self) -> None:
        main = [name for bar in toolbars() if bar.title == self.MenuText for name in bar.names]
        self.appendMenu([self.MenuText], [*_grouped(main), "Separator"])
        for toolbar in toolbars():
            if toolbar.title != self.MenuText:
                self.appendMenu([self.MenuText, toolbar.title], _grouped(toolbar.names))

    def _add_toolbars(self) -> None:
        """The packages that show only a few buttons share one toolbar."""
        shared: list[str] = []
        for toolbar in toolbars():
            buttons = toolbar.buttons or toolbar.names
            if toolbar.title == self.MenuText or len(buttons) > _FEW_BUTTONS:
                self.appendToolbar(toolbar.title, _grouped(buttons))
            else:
                shared += ["Separator", *buttons]
        self.appendToolbar(QT_TRANSLATE_NOOP("Workbench", "Ship Tools"), shared[1:])

    def Activated(self) -> None:
        from freecad_rules.gui.dependencies import warn_of_absent

        warn_of_absent()

    def ContextMenu(self, recipient: str) -> None:
        if FreeCADGui.Selection.getSelection():
            self.appendContextMenu("", ["Rules_MemberSettings"])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
