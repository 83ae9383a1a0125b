"""Run by FreeCAD when its window opens."""

import FreeCADGui

from freecad_rules.gui.workbench import ShipRulesWorkbench

FreeCADGui.addWorkbench(ShipRulesWorkbench())
