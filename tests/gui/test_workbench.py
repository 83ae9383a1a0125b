import FreeCADGui

from freecad_rules.gui.workbench import toolbars


def test_every_command_is_registered():
    names = {command.name for toolbar in toolbars() for command in toolbar.commands}

    assert "Rules_Check" in names
    assert names <= set(FreeCADGui.listCommands())
