"""The outfit toolbar and menu."""

from freecad_rules.gui.command import Command, Toolbar, can_open_panel
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP

TOOLBAR = Toolbar(
    QT_TRANSLATE_NOOP("Workbench", "Outfit"),
    (
        Command(
            "Rules_Rudder",
            QT_TRANSLATE_NOOP("Rules_Rudder", "Add Rudder"),
            QT_TRANSLATE_NOOP("Rules_Rudder", "Adds a rudder, from its sizes or from the selected blade"),
            "outfit.panels:add_rudder",
            can_open_panel,
            edits=("parametric.outfit",),
        ),
        Command(
            "Rules_Mooring",
            QT_TRANSLATE_NOOP("Rules_Mooring", "Mooring Data"),
            QT_TRANSLATE_NOOP(
                "Rules_Mooring", "Edits the tonnage, equipment number and design breaking load"
            ),
            "outfit.panels:edit_mooring",
            can_open_panel,
        ),
        Command(
            "Rules_MooringLine",
            QT_TRANSLATE_NOOP("Rules_MooringLine", "Add Mooring Line"),
            QT_TRANSLATE_NOOP("Rules_MooringLine", "Adds mooring lines at the picked point"),
            "outfit.panels:add_line",
            can_open_panel,
        ),
        Command(
            "Rules_Winch",
            QT_TRANSLATE_NOOP("Rules_Winch", "Add Winch"),
            QT_TRANSLATE_NOOP("Rules_Winch", "Adds a winch or capstan at the picked point on deck"),
            "outfit.panels:add_winch",
            can_open_panel,
        ),
        Command(
            "Rules_Fitting",
            QT_TRANSLATE_NOOP("Rules_Fitting", "Add Mooring Fitting"),
            QT_TRANSLATE_NOOP("Rules_Fitting", "Adds a bollard, chock or roller at the picked point on deck"),
            "outfit.panels:add_fitting",
            can_open_panel,
        ),
        Command(
            "Rules_SideDoor",
            QT_TRANSLATE_NOOP("Rules_SideDoor", "Add Side Door"),
            QT_TRANSLATE_NOOP(
                "Rules_SideDoor", "Adds a side or stern door with its sill at the picked point"
            ),
            "outfit.panels:add_side_door",
            can_open_panel,
        ),
        Command(
            "Rules_Valve",
            QT_TRANSLATE_NOOP("Rules_Valve", "Add Bulkhead Valve"),
            QT_TRANSLATE_NOOP("Rules_Valve", "Adds a valve that counts as part of a bulkhead or deck"),
            "outfit.panels:add_valve",
            can_open_panel,
        ),
        Command(
            "Rules_Opening",
            QT_TRANSLATE_NOOP("Rules_Opening", "Add Flooding Opening"),
            QT_TRANSLATE_NOOP("Rules_Opening", "Adds an opening to check against the damaged waterline"),
            "outfit.panels:add_opening",
            can_open_panel,
        ),
        Command(
            "Rules_Gauging",
            QT_TRANSLATE_NOOP("Rules_Gauging", "Import Gauged Thicknesses"),
            QT_TRANSLATE_NOOP("Rules_Gauging", "Reads a table of gauged thicknesses, and checks for renewal"),
            "outfit.gauging:import_gaugings",
        ),
    ),
    buttons=("Rules_Rudder", "Rules_Winch"),
)
