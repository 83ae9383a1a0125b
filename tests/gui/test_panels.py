from datetime import date

import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from freecad_rules import api
from freecad_rules.document.importing import add_structure
from freecad_rules.document.inputs import set_settings
from freecad_rules.document.locating import locate
from freecad_rules.model.ship import Ship, StillWaterLimit
from tests.document.samples import SHIP, sample
from tests.gui.driving import press, press_ok, settle, widget


@pytest.fixture
def imported(document):
    add_structure(document, sample())
    api.read(document)
    return document


def test_particulars_are_typed_in_any_locale(document):
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    press("Rules_Particulars")
    widget("rule_length_m").setText("97,5")
    widget("contract_date").setText("2026/3/2")
    widget("type").setCurrentText("bulk carrier")
    widget("add_position").click()
    widget("still_water").setItem(0, 0, QtGui.QTableWidgetItem("40"))
    widget("still_water").setItem(1, 0, QtGui.QTableWidgetItem("2e5"))
    widget("add_override").click()
    widget("overrides").item(0, 2).setText("0.5")
    rule, name = widget("override_rule").currentData(), widget("override_name").currentData()
    press_ok()
    QtCore.QLocale.setDefault(QtCore.QLocale.c())

    assert api.read(document).ship == Ship(
        type="bulk_carrier",
        contract_date=date(2026, 3, 2),
        rule_length_m=97.5,
        still_water=(StillWaterLimit(40.0, 2e5),),
        overrides={rule: {name: 0.5}},
    )
    assert document.UndoCount == 1


def test_an_impossible_particular_is_named_and_nothing_is_written(imported, messages):
    press("Rules_Particulars")
    widget("block_coefficient").setText("7.2")
    press_ok()

    assert "Block coefficient" in messages[0]
    assert FreeCADGui.Control.activeDialog()
    assert api.read(imported).ship == SHIP


def test_a_double_click_opens_the_particulars_and_ok_keeps_them(imported):
    view = imported.Particulars.ViewObject
    assert view.Proxy.doubleClicked(view)
    settle()
    assert widget("rule_length_m").text() == "97.3"

    press_ok()
    assert (api.read(imported).ship, imported.UndoCount) == (SHIP, 1)


def test_spaces_come_from_a_solid_and_from_a_box(document):
    solid = document.addObject("Part::Box", "Solid")
    document.recompute()
    FreeCADGui.Selection.addSelection(solid)
    press("Rules_Space")
    widget("contents").setCurrentText("fuel oil")
    widget("air_pipe_height_m").setText("0.76")
    press_ok()
    FreeCADGui.Selection.clearSelection()
    press("Rules_Space")
    widget("space_label").setText("Hold 1")
    widget("contents").setCurrentText("bulk")
    widget("high_x").setValue(20)
    press_ok()

    tank, hold = api.read(document).spaces
    assert (tank.contents, tank.air_pipe_height_m) == ("fuel_oil", 0.76)
    assert tank.boundary.vertices_m.max() == pytest.approx(0.01)
    assert (hold.label, hold.boundary.vertices_m[:, 0].max()) == ("Hold 1", pytest.approx(20))


def test_settings_go_to_a_whole_selection_and_spare_what_differs(imported):
    FreeCADGui.Selection.addSelection(locate(imported, "c")[0].getParentGroup())
    FreeCADGui.Selection.addSelection(locate(imported, "d")[0])
    press("Rules_MemberSettings")
    assert widget("span_m").placeholderText() == "various"
    widget("grade").setText("ka36")
    widget("thickness_mm").setText("14")
    press_ok()

    deck, bilge, first, second = api.read(imported).members
    assert [member.settings.grade for member in (deck, bilge, first, second)] == [
        "AH36",
        None,
        "AH36",
        "AH36",
    ]
    assert (first.settings.span_m, second.settings.span_m, deck.settings.role) == (None, 2.1, "deck")
    assert (deck.thickness_mm, bilge.thickness_mm, imported.UndoCount) == (14, 10, 2)


def test_settings_ask_for_a_selection(document, messages):
    press("Rules_MemberSettings")

    assert "Select members" in messages[0]


def test_a_value_for_a_selection_joins_the_values_in_which_its_objects_differ(imported):
    first, second = (locate(imported, id)[0] for id in "db")
    set_settings(imported, [first], {"overrides": {"pillar.load": {"force_kn": 900.0}}})
    for obj in (first, second):
        FreeCADGui.Selection.addSelection(obj)
    press("Rules_MemberSettings")
    widget("add_override").click()
    widget("overrides").item(0, 2).setText("0.5")
    added = {widget("override_rule").currentData(): {widget("override_name").currentData(): 0.5}}
    press_ok()

    members = api.read(imported).by_id
    assert members["d"].settings.overrides == {"pillar.load": {"force_kn": 900.0}} | added
    assert added.items() <= members["b"].settings.overrides.items()


def test_a_fraction_is_not_cut_to_a_whole_number(imported, messages):
    FreeCADGui.Selection.addSelection(locate(imported, "d")[0])
    press("Rules_MemberSettings")
    widget("girder_model").setText("2.7")
    press_ok()

    assert "whole number" in messages[0]
    assert api.read(imported).by_id["d"].settings.girder_model is None


def test_a_selected_folder_gives_a_space_its_box(document, messages):
    folder = document.addObject("App::DocumentObjectGroup", "Folder")
    folder.addObject(document.addObject("Part::Box", "Solid"))
    document.Solid.Length = 7000
    document.recompute()
    FreeCADGui.Selection.addSelection(folder)
    press("Rules_Space")
    widget("contents").setCurrentText("bulk")
    press_ok()

    assert messages == []
    assert api.read(document).spaces[0].boundary.vertices_m[:, 0].max() == pytest.approx(7)
