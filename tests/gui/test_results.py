import threading
import zipfile
from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from freecad_rules import api
from freecad_rules.document.importing import add_structure
from freecad_rules.document.locating import locate
from freecad_rules.document.undo import undo_step
from freecad_rules.gui.feedback import Work
from freecad_rules.gui.results.table import ResultsModel
from freecad_rules.messages import Cancelled
from tests.document.samples import results_of, sample
from tests.gui.driving import press, red_share, settle, wait_until, widget


@pytest.fixture
def checked(document):
    add_structure(document, sample())
    api.annotate(document, results_of(api.read(document)))
    press("Rules_Results")
    FreeCADGui.ActiveDocument.ActiveView.viewTop()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    yield document
    widget("results_mode").setCurrentIndex(0)
    widget("results_search").clear()
    widget("results_table").sortByColumn(0, QtCore.Qt.AscendingOrder)


def column(model, number):
    return [model.index(line, number).data() for line in range(model.rowCount())]


def test_the_table_sorts_and_filters(checked):
    table = widget("results_table")
    assert column(table.model(), 1) == ["2.500", "1.200", "", "0.800", "0.400"]

    table.sortByColumn(1, QtCore.Qt.AscendingOrder)
    assert column(table.model(), 1) == ["0.400", "0.800", "1.200", "2.500", ""]

    widget("results_search").setText("DECK fail")
    assert column(table.model(), 1) == ["2.500"]


def test_the_table_takes_100_000_rows():
    verdicts = [("b" if i % 4 else "c", "fail" if i % 2 else "pass", i / 5e4) for i in range(100_000)]
    model = ResultsModel()
    model.set_rows(results_of(sample(), verdicts).rows)

    model.set_filter("bilge", "pass")

    assert model.rowCount() == 25_000


def test_selection_follows_the_table_and_back(checked):
    table = widget("results_table")
    table.selectRow(1)
    assert [obj.Label for obj in FreeCADGui.Selection.getSelection()] == ["Bilge"]
    assert "14.4 mm" in widget("results_details").toPlainText()

    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(checked.Name, locate(checked, "{a.1}")[0].Name, "Face1", 500, 200, 3012)
    settle()
    assert [index.row() for index in table.selectionModel().selectedRows()] == [0, 4]

    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(checked.RulesResults.Group[1])
    settle()
    assert [index.row() for index in table.selectionModel().selectedRows()] == [1]


def test_failing_only_shows_a_failure_behind_other_plating(checked):
    stiffener = locate(checked, "c")[0]
    stiffener.Profile = "FB 300x60"
    checked.recompute()
    api.annotate(checked, results_of(api.read(checked), [("{a.1}", "pass", 0.3), ("c", "fail", 2.0)]))
    wait_until(lambda: red_share() < 0.002)

    widget("results_mode").setCurrentIndex(1)

    assert red_share() > 0.004


def test_the_overlay_follows_edits_undo_and_redo(checked):
    red = red_share()
    assert red > 0.1

    with undo_step(checked, "Thicken"):
        locate(checked, "{a.1}")[0].Thickness = 20
        checked.recompute()
    wait_until(lambda: "OUTDATED" in widget("results_headline").text())
    assert checked.RulesResults.Outdated
    assert red_share() < red / 2

    checked.undo()
    wait_until(lambda: red_share() == pytest.approx(red, rel=0.05))
    assert not checked.RulesResults.Outdated

    checked.undo()
    wait_until(lambda: red_share() == 0)

    checked.redo()
    wait_until(lambda: red_share() == pytest.approx(red, rel=0.05))


def test_a_hidden_member_stays_hidden_and_loses_its_colours(checked):
    red, deck = red_share(), locate(checked, "{a.1}")[0]

    deck.Visibility = False
    checked.recompute()

    wait_until(lambda: red_share() < red / 2)
    assert (deck.Visibility, checked.RulesResults.Outdated) == (False, False)


def test_results_are_marked_when_the_file_was_edited_elsewhere(tmp_path):
    saved = Path(__file__).parents[1] / "document" / "format-1.FCStd"
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(tmp_path / "edited.FCStd", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'value="AH32"', b'value="A"'))

    document = FreeCAD.openDocument(str(tmp_path / "edited.FCStd"))

    wait_until(lambda: document.RulesResults.Outdated)
    assert document.Plate.ViewObject.Proxy.getIcon().endswith("Outdated.svg")


def test_the_tree_shows_the_status_as_an_icon(checked):
    icons = [locate(checked, id)[0].ViewObject.Proxy.getIcon() for id in ("b", "c", "d")]

    assert [icon.rpartition("_")[2] for icon in icons] == ["Fail.svg", "Pass.svg", "NotChecked.svg"]


def test_long_work_leaves_the_window_alive_and_can_be_cancelled():
    def endless():
        for _ in range(2000):
            work.progress("Working", 0.5)
            threading.Event().wait(0.01)

    with pytest.raises(Cancelled), Work("Test") as work:
        QtCore.QTimer.singleShot(700, work.dialog.findChild(QtGui.QPushButton).click)
        work.in_background(endless)
