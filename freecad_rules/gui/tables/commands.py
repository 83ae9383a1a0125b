"""The tables toolbar."""

from freecad_rules.gui.command import Command, Toolbar
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP

TOOLBAR = Toolbar(
    QT_TRANSLATE_NOOP("Workbench", "Tables"),
    (
        Command(
            "Rules_ImportTable",
            QT_TRANSLATE_NOOP("Rules_ImportTable", "Import Table"),
            QT_TRANSLATE_NOOP(
                "Rules_ImportTable", "Takes scantlings or still-water limits from CSV or Excel"
            ),
            "tables.exchange:import_table",
        ),
        Command(
            "Rules_ExportTable",
            QT_TRANSLATE_NOOP("Rules_ExportTable", "Export Scantling Table"),
            QT_TRANSLATE_NOOP("Rules_ExportTable", "Writes every thickness, profile and grade, for editing"),
            "tables.exchange:export_scantlings",
        ),
        Command(
            "Rules_ExportStillWater",
            QT_TRANSLATE_NOOP("Rules_ExportStillWater", "Export Still-Water Table"),
            QT_TRANSLATE_NOOP("Rules_ExportStillWater", "Writes the still-water limits, for editing"),
            "tables.exchange:export_still_water",
        ),
        Command(
            "Rules_Spreadsheet",
            QT_TRANSLATE_NOOP("Rules_Spreadsheet", "Results as Spreadsheet"),
            QT_TRANSLATE_NOOP("Rules_Spreadsheet", "Adds a spreadsheet with each member's worst result"),
            "tables.exchange:add_spreadsheet",
        ),
    ),
    buttons=("Rules_ImportTable",),
)
