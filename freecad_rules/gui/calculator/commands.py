"""The calculator's command, which joins the main toolbar and menu."""

from freecad_rules.gui.command import Command, Toolbar
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP

TOOLBAR = Toolbar(
    QT_TRANSLATE_NOOP("Workbench", "Ship Rules"),
    (
        Command(
            "Rules_Calculator",
            QT_TRANSLATE_NOOP("Rules_Calculator", "Clause Calculator"),
            QT_TRANSLATE_NOOP("Rules_Calculator", "Works out any clause, with its editions side by side"),
            "calculator.window:show_calculator",
            lambda: True,
        ),
    ),
)
