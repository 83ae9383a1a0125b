"""The modelling toolbar and menu."""

import FreeCADGui

from freecad_rules.gui.command import Command, Toolbar, can_open_panel
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP

TOOLBAR = Toolbar(
    QT_TRANSLATE_NOOP("Workbench", "Ship Modelling"),
    (
        Command(
            "Rules_Midship",
            QT_TRANSLATE_NOOP("Rules_Midship", "Midship Wizard"),
            QT_TRANSLATE_NOOP("Rules_Midship", "Builds and checks a whole cargo block from the particulars"),
            "modelling.wizard:open_wizard",
            lambda: not FreeCADGui.Control.activeDialog(),
        ),
        Command(
            "Rules_FrameTable",
            QT_TRANSLATE_NOOP("Rules_FrameTable", "Frame Table"),
            QT_TRANSLATE_NOOP("Rules_FrameTable", "Sets the frame spacing, for positions and expressions"),
            "modelling.frame_table:edit_frame_table",
            can_open_panel,
            edits=("parametric.frame_table",),
        ),
        Command(
            "Rules_Plate",
            QT_TRANSLATE_NOOP("Rules_Plate", "Plate"),
            QT_TRANSLATE_NOOP("Rules_Plate", "Makes a plate from the selected faces, sketch, line or points"),
            "modelling.tools:plate",
            can_open_panel,
            edits=("parametric.plate",),
        ),
        Command(
            "Rules_Stiffeners",
            QT_TRANSLATE_NOOP("Rules_Stiffeners", "Stiffeners"),
            QT_TRANSLATE_NOOP("Rules_Stiffeners", "Puts a run of stiffeners on each selected plate"),
            "modelling.tools:stiffeners",
            can_open_panel,
            edits=("parametric.stiffeners",),
        ),
        Command(
            "Rules_Girder",
            QT_TRANSLATE_NOOP("Rules_Girder", "Girder"),
            QT_TRANSLATE_NOOP("Rules_Girder", "Puts a girder or stringer on the selected plates"),
            "modelling.tools:girder",
            can_open_panel,
            edits=("parametric.girder",),
        ),
        Command(
            "Rules_WebFrame",
            QT_TRANSLATE_NOOP("Rules_WebFrame", "Web Frame"),
            QT_TRANSLATE_NOOP("Rules_WebFrame", "Puts web frames across the selected plates"),
            "modelling.tools:web_frame",
            can_open_panel,
        ),
        Command(
            "Rules_Bracket",
            QT_TRANSLATE_NOOP("Rules_Bracket", "Bracket"),
            QT_TRANSLATE_NOOP("Rules_Bracket", "Puts a bracket between two selected faces"),
            "modelling.tools:bracket",
            can_open_panel,
            edits=("parametric.bracket",),
        ),
        Command(
            "Rules_Pillar",
            QT_TRANSLATE_NOOP("Rules_Pillar", "Pillar"),
            QT_TRANSLATE_NOOP("Rules_Pillar", "Stands a pillar between two picked points"),
            "modelling.tools:pillar",
            can_open_panel,
            edits=("parametric.pillar",),
        ),
        Command(
            "Rules_Corrugation",
            QT_TRANSLATE_NOOP("Rules_Corrugation", "Corrugated Bulkhead"),
            QT_TRANSLATE_NOOP("Rules_Corrugation", "Fills the selected face or outline with corrugations"),
            "modelling.tools:corrugation",
            can_open_panel,
            edits=("parametric.corrugation",),
        ),
        Command(
            "Rules_Mirror",
            QT_TRANSLATE_NOOP("Rules_Mirror", "Mirror"),
            QT_TRANSLATE_NOOP("Rules_Mirror", "Mirrors the selected members about the centreline"),
            "modelling.tools:mirror_selection",
            can_open_panel,
        ),
        Command(
            "Rules_FindSpaces",
            QT_TRANSLATE_NOOP("Rules_FindSpaces", "Find Spaces"),
            QT_TRANSLATE_NOOP("Rules_FindSpaces", "Finds what the plating encloses, and asks what it holds"),
            "modelling.find_spaces:find_spaces",
            can_open_panel,
        ),
        Command(
            "Rules_HullForm",
            QT_TRANSLATE_NOOP("Rules_HullForm", "Hull Form"),
            QT_TRANSLATE_NOOP("Rules_HullForm", "Takes the form coefficients from the selected hull"),
            "modelling.hull_form:measure_hull",
            can_open_panel,
        ),
    ),
)
