"""The sizing toolbar."""

from freecad_rules.gui.command import Command, Toolbar
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP

TOOLBAR = Toolbar(
    QT_TRANSLATE_NOOP("Workbench", "Sizing"),
    (
        Command(
            "Rules_Size",
            QT_TRANSLATE_NOOP("Rules_Size", "Size Selection"),
            QT_TRANSLATE_NOOP(
                "Rules_Size",
                "Finds the lightest sizes that pass, for the selection or else for the whole ship",
            ),
            "sizing.selection:size_selection",
        ),
        Command(
            "Rules_SizeUp",
            QT_TRANSLATE_NOOP("Rules_SizeUp", "Size Failing Members"),
            QT_TRANSLATE_NOOP("Rules_SizeUp", "Cures the failures, and makes nothing lighter"),
            "sizing.selection:size_failing",
        ),
        Command(
            "Rules_Compare",
            QT_TRANSLATE_NOOP("Rules_Compare", "Compare Editions"),
            QT_TRANSLATE_NOOP("Rules_Compare", "Shows what changes between two contract dates"),
            "sizing.comparison:compare_editions",
        ),
    ),
    buttons=("Rules_Size", "Rules_Compare"),
)
