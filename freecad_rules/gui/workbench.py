"""The workbench. It is imported at every start of FreeCAD, so it imports nothing heavy.

A package under `gui` gets a toolbar and a submenu by having a module `commands` with a `TOOLBAR`.
"""

import importlib
from pathlib import Path

import FreeCADGui

from freecad_rules.gui.appearance import ICONS, icon_path
from freecad_rules.gui.command import Toolbar
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP


def toolbars() -> list[Toolbar]:
    """The main one first."""
    packages = sorted(path.parent.name for path in Path(__file__).parent.glob("*/commands.py"))
    modules = ["commands", *(f"{package}.commands" for package in packages)]
    return [importlib.import_module(f"{__package__}.{module}").TOOLBAR for module in modules]


class ShipRulesWorkbench(FreeCADGui.Workbench):
    MenuText = QT_TRANSLATE_NOOP("Workbench", "Ship Rules")
    ToolTip = QT_TRANSLATE_NOOP("Workbench", "Checks hull structure against ClassNK rules")
    Icon = icon_path("Rules_Workbench")

    def Initialize(self) -> None:
        FreeCADGui.addIconPath(str(ICONS))
        for toolbar in toolbars():
            for command in toolbar.commands:
                FreeCADGui.addCommand(command.name, command)
            names = [command.name for command in toolbar.commands]
            self.appendToolbar(toolbar.title, names)
            is_main = toolbar.title == self.MenuText
            self.appendMenu([self.MenuText] if is_main else [self.MenuText, toolbar.title], names)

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
