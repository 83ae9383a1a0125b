"""The main toolbar and menu."""

from freecad_rules.gui import preferences
from freecad_rules.gui.command import Command, Toggle, Toolbar, can_open_panel
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP

TOOLBAR = Toolbar(
    QT_TRANSLATE_NOOP("Workbench", "Ship Rules"),
    (
        Command(
            "Rules_Particulars",
            QT_TRANSLATE_NOOP("Rules_Particulars", "Ship Particulars"),
            QT_TRANSLATE_NOOP(
                "Rules_Particulars", "Edits the ship's dimensions, dates and still-water loads"
            ),
            "panels.particulars:edit_particulars",
            can_open_panel,
            edits=("particulars",),
        ),
        Command(
            "Rules_Space",
            QT_TRANSLATE_NOOP("Rules_Space", "Add Space"),
            QT_TRANSLATE_NOOP("Rules_Space", "Adds a tank or hold from the selected solid, or from a box"),
            "panels.space:edit_space",
            can_open_panel,
            edits=("space",),
        ),
        Command(
            "Rules_MemberSettings",
            QT_TRANSLATE_NOOP("Rules_MemberSettings", "Member Settings"),
            QT_TRANSLATE_NOOP("Rules_MemberSettings", "Sets grade, role, span and more on the selection"),
            "panels.settings:edit_settings",
            can_open_panel,
            edits=("plate", "bar"),
        ),
        Command(
            "Rules_Check",
            QT_TRANSLATE_NOOP("Rules_Check", "Check"),
            QT_TRANSLATE_NOOP("Rules_Check", "Checks every member against the class rules"),
            "checking:check",
        ),
        Toggle(
            "Rules_Live",
            QT_TRANSLATE_NOOP("Rules_Live", "Live Checking"),
            QT_TRANSLATE_NOOP("Rules_Live", "Checks again after each edit, while you work on"),
            "checking:set_live_checking",
            lambda: True,
            is_on=lambda: preferences.load().live_checking,
        ),
        Command(
            "Rules_Results",
            QT_TRANSLATE_NOOP("Rules_Results", "Show Results"),
            QT_TRANSLATE_NOOP("Rules_Results", "Shows the last check as a table and in the 3D view"),
            "checking:show_results",
            edits=("results", "finding"),
        ),
        Command(
            "Rules_HullSection",
            QT_TRANSLATE_NOOP("Rules_HullSection", "Hull Section"),
            QT_TRANSLATE_NOOP("Rules_HullSection", "Draws the hull girder's section, with its properties"),
            "hull_section:show_section",
        ),
        Command(
            "Rules_Export",
            QT_TRANSLATE_NOOP("Rules_Export", "Export Report"),
            QT_TRANSLATE_NOOP("Rules_Export", "Writes the results of the model as it is now to a file"),
            "checking:export_report",
        ),
    ),
)
