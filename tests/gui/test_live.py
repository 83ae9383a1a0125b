import json
import threading
from dataclasses import replace

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from freecad_rules import api
from freecad_rules.document.importing import add_structure
from freecad_rules.document.locating import locate
from freecad_rules.document.undo import undo_step
from freecad_rules.gui import preferences
from freecad_rules.gui.feedback import WORKER
from freecad_rules.gui.live import background
from freecad_rules.gui.preference_page import PreferencePage
from tests.document.mixed_ship import add_box
from tests.geometry.builders import box_ship
from tests.gui.driving import colour_share, press, red_share, settle, wait_until, widget


@pytest.fixture
def deck(document):
    add_structure(document, box_ship(2))
    plate = locate(document, api.read(document).by_id["deck"].id)[0]
    plate.Thickness = 30
    document.recompute()
    FreeCADGui.ActiveDocument.ActiveView.viewTop()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    return plate


@pytest.fixture
def live_deck(deck):
    press("Rules_Live")
    wait_until(lambda: hasattr(deck, "Check_Status"))
    return deck


@pytest.fixture
def slow_worker():
    """The worker is taken up with something else until this is set."""
    free = threading.Event()
    WORKER.submit(free.wait, 60)
    yield free
    free.set()


def set_thickness(plate, thickness_mm):
    with undo_step(plate.Document, "Thickness"):
        plate.Thickness = thickness_mm
        plate.Document.recompute()


def worst_line_of(member_id):
    model = widget("results_table").model()
    return model.index(int(model.lines_of({member_id})[0]), 0).data()


def test_a_thinned_plate_turns_red_and_recovers_on_undo(document, live_deck, messages):
    status, line = live_deck.Check_Status, worst_line_of("deck")
    assert (status != "fail", red_share() < 0.01, document.UndoNames) == (True, True, ["Import structure"])

    set_thickness(live_deck, 5)
    wait_until(lambda: live_deck.Check_Status == "fail")
    assert red_share() > 0.1
    assert live_deck.ViewObject.Proxy.getIcon().endswith("Fail.svg")
    assert worst_line_of("deck") != line
    assert document.UndoNames == ["Thickness", "Import structure"]

    FreeCADGui.runCommand("Std_Undo")
    wait_until(lambda: live_deck.Check_Status == status)
    assert (red_share() < 0.01, worst_line_of("deck")) == (True, line)
    assert (document.RedoNames, document.RulesResults.Outdated) == (["Thickness"], False)

    FreeCADGui.runCommand("Std_Redo")
    wait_until(lambda: red_share() > 0.1)
    assert messages == []


def test_the_selected_member_keeps_its_lines_and_gets_its_new_working(live_deck):
    FreeCADGui.Selection.addSelection(live_deck)
    wait_until(widget("results_table").selectionModel().hasSelection)
    working = widget("results_details").toPlainText()

    set_thickness(live_deck, 5)

    wait_until(lambda: widget("results_details").toPlainText() != working)
    assert widget("results_details").toPlainText().startswith("deck")
    assert widget("results_table").selectionModel().hasSelection()


def test_saving_keeps_the_table_and_redo(document, live_deck, tmp_path):
    document.saveAs(str(tmp_path / "ship.FCStd"))
    empty = document.RulesResults.Rows
    set_thickness(live_deck, 5)
    set_thickness(live_deck, 6)
    document.undo()
    wait_until(lambda: live_deck.Check_Status == "fail")

    FreeCADGui.runCommand("Std_Save")

    assert (document.RulesResults.Rows != empty, document.RedoNames) == (True, ["Thickness"])
    settle(0.5)
    assert not getattr(FreeCADGui.ActiveDocument, "Modified", False)


def test_bad_input_shows_in_the_panel(document, live_deck, messages):
    set_thickness(live_deck, 0)
    wait_until(lambda: "deck has no thickness" in widget("results_headline").text())
    assert document.RulesResults.Outdated

    document.undo()
    wait_until(lambda: not document.RulesResults.Outdated)
    assert ("thickness" in widget("results_headline").text(), messages) == (False, [])


def test_an_edit_supersedes_a_long_check(document, live_deck, slow_worker):
    set_thickness(live_deck, 5)
    wait_until(widget("live_activity").isVisible)
    assert (document.RulesResults.Outdated, QtGui.QApplication.activeModalWidget()) == (True, None)

    set_thickness(live_deck, 31)
    slow_worker.set()

    wait_until(lambda: not document.RulesResults.Outdated)
    assert (live_deck.Check_Status != "fail", widget("live_activity").isVisible()) == (True, False)


def test_a_cancelled_check_leaves_the_results_outdated(document, live_deck, slow_worker):
    set_thickness(live_deck, 5)
    wait_until(widget("live_activity").isVisible)

    widget("live_cancel").click()
    slow_worker.set()
    settle(0.8)

    assert (document.RulesResults.Outdated, background().is_running) == (True, False)
    assert live_deck.Check_Status != "fail"


def test_a_document_may_be_closed_during_its_check(document, live_deck, slow_worker):
    set_thickness(live_deck, 5)
    wait_until(lambda: background().is_running)

    FreeCAD.closeDocument(document.Name)

    assert not background().is_running


def test_switched_off_it_marks_and_exports_nothing_old(document, live_deck, chosen_files, tmp_path):
    press("Rules_Live")
    set_thickness(live_deck, 5)
    wait_until(lambda: "OUTDATED" in widget("results_headline").text())
    assert widget("results_table").model().index(0, 2).data(QtCore.Qt.ForegroundRole) is not None
    assert live_deck.ViewObject.Proxy.getIcon().endswith("Outdated.svg")

    preferences.save(preferences.Preferences(report_format="json"))
    chosen_files.append(tmp_path / "report")
    press("Rules_Export")

    rows = json.loads((tmp_path / "report.json").read_text(encoding="utf-8"))["results"]
    assert any(row["member"] == "deck" and row["status"] == "fail" for row in rows)


def test_an_edit_in_the_property_editor_is_one_undo_step(document, live_deck):
    views = FreeCADGui.getMainWindow().findChildren(QtGui.QTreeView)
    editor = next(v for v in views if v.isVisible() and v.metaObject().className().endswith("PropertyEditor"))
    FreeCADGui.Selection.addSelection(live_deck)

    def thickness_cells():
        model = editor.model()
        return model.match(model.index(0, 0), QtCore.Qt.DisplayRole, "Thickness", 1, QtCore.Qt.MatchRecursive)

    wait_until(thickness_cells)
    editor.setCurrentIndex(thickness_cells()[0].siblingAtColumn(1))
    editor.activated.emit(editor.currentIndex())
    editor.findChildren(QtGui.QAbstractSpinBox)[-1].setProperty("rawValue", 5.0)
    wait_until(lambda: live_deck.Check_Status == "fail")
    FreeCADGui.Selection.clearSelection()
    wait_until(lambda: not FreeCAD.getActiveTransaction())
    assert document.UndoCount == 2

    FreeCADGui.runCommand("Std_Undo")
    wait_until(lambda: live_deck.Check_Status != "fail" and not document.RulesResults.Outdated)
    assert (live_deck.Thickness.Value, document.UndoCount, document.RedoCount) == (30, 1, 1)


def test_the_users_other_documents_are_left_alone(live_deck):
    other = FreeCAD.newDocument("Other")
    add_box(other, "Sheet", (3000, 2000, 10), (0, 0, 0))
    other.recompute()

    settle(0.8)

    assert ([obj.Name for obj in other.Objects], background().is_running) == (["Sheet"], False)


def test_overlay_button_and_report_follow_the_preferences(deck, chosen_files, tmp_path):
    deck.Thickness = 5
    page = PreferencePage()
    page.form.findChild(QtGui.QCheckBox, "live_checking").setChecked(True)
    page.form.findChild(QtGui.QPushButton, "colour_4").set_colour("#00c000")
    page.form.findChild(QtGui.QDoubleSpinBox, "warning_utilisation").setValue(0.8)

    page.saveSettings()

    assert FreeCADGui.Command.get("Rules_Live").getAction()[0].isChecked()
    wait_until(lambda: hasattr(deck, "Check_Status"))
    assert colour_share(lambda red, green, blue: (green > 110) & (red < 50) & (blue < 50)) > 0.1
    assert red_share() == 0
    assert PreferencePage().form.findChild(QtGui.QDoubleSpinBox, "warning_utilisation").value() == 0.8

    preferences.save(replace(preferences.load(), report_language="ja"))
    chosen_files.append(tmp_path / "report")
    press("Rules_Export")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(text in report for text in ("--band:#00c000", 'lang="ja"'))


def test_stored_preferences_that_make_no_sense_give_the_defaults():
    stored = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/ShipRules")
    stored.SetFloat("WarningUtilisation", 7.0)
    stored.SetString("ReportFormat", "doc")
    stored.SetString("Colours", "red")

    assert preferences.load() == preferences.Preferences()


def test_an_edit_of_a_linked_file_outdates_the_results(deck, document, tmp_path):
    block = FreeCAD.newDocument("Block")
    try:
        flat = block.addObject("Part::Box", "Flat")
        flat.Length, flat.Width, flat.Height = 4000, 2000, 10
        block.recompute()
        block.saveAs(str(tmp_path / "block.FCStd"))
        document.saveAs(str(tmp_path / "ship.FCStd"))
        document.addObject("App::Link", "Link").LinkedObject = flat
        document.Link.Placement.Base = FreeCAD.Vector(55_000, 0, 4000)
        FreeCAD.setActiveDocument(document.Name)
        press("Rules_Check")
        settle(0.5)
        assert not document.RulesResults.Outdated

        flat.Height = 6
        block.recompute()

        wait_until(lambda: document.RulesResults.Outdated)
    finally:
        FreeCAD.closeDocument(block.Name)
