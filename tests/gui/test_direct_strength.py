"""Direct strength in the real window."""

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from freecad_rules.document.kinds import results as stored
from freecad_rules.examples.build import build_example
from freecad_rules.examples.hatch_cover import AFT_M, TOP_M, TOP_PLATE
from tests.fem.analyses import needs_solver
from tests.gui.driving import press, red_share, wait_until, widget


def cover():
    document = FreeCAD.newDocument("Cover")
    build_example("hatch-cover", document)
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    return document


def whenever_a_dialog_shows(act):
    timer = QtCore.QTimer()
    timer.timeout.connect(lambda: act(QtGui.QApplication.activeModalWidget()))
    timer.start(30)
    return timer


def rules_of(document):
    return set(stored.remembered(stored.find(document)).rows.rule)


@needs_solver
def test_a_thin_cover_turns_red_and_an_edit_outdates_the_analysis(messages):
    document = cover()
    document.getObject(TOP_PLATE).Thickness = 8.5

    press("Rules_DirectStrength")

    group = stored.find(document)
    assert not messages and group.Failed > 0 and group.NotChecked == 0
    assert red_share() > 0.01
    widget("results_table").selectRow(0)
    widget("advice_ask").click()
    assert "repeat the analysis" in widget("advice").findChildren(QtGui.QLabel)[0].text()
    assert "91.50; 0.00; 18.70 m" in widget("results_details").toPlainText()
    document.getObject(TOP_PLATE).Thickness = 10
    document.recompute()
    wait_until(lambda: group.Outdated or group.NotChecked > 0, 60)


@needs_solver
def test_cancel_leaves_no_results(messages):
    document, stages = cover(), []

    def cancel(dialog):
        if isinstance(dialog, QtGui.QProgressDialog) and "CalculiX" in dialog.labelText():
            stages.append(dialog.labelText())
            dialog.findChild(QtGui.QPushButton).click()

    timer = whenever_a_dialog_shows(cancel)
    press("Rules_DirectStrength")
    timer.stop()

    assert stages and not messages and stored.find(document) is None


def test_a_table_is_assessed_once_its_sign_is_chosen(messages, chosen_files, tmp_path):
    document, path, signs = cover(), tmp_path / "stresses.csv", [-1, 0]
    headings = "x [m],y [m],z [m],area [m2]," + ",".join(
        f"s{a} [MPa]" for a in ["xx", "yy", "zz", "xy", "yz", "zx"]
    )
    path.write_text(f"{headings}\n{AFT_M + 1},0,{TOP_M},0.1,400,0,0,0,0,0\n", encoding="utf-8")

    def answer(dialog):
        if dialog and (sign := dialog.findChild(QtGui.QComboBox, "positive")):
            sign.setCurrentIndex(signs.pop(0))
            dialog.accept()

    timer = whenever_a_dialog_shows(answer)
    for _ in range(2):
        chosen_files.append(path)
        press("Rules_AssessStresses")
    timer.stop()

    assert len(messages) == 1 and "which stress is positive" in messages[0]
    assert stored.find(document).Failed == 1 and "hatch_cover.yield" in rules_of(document)


def test_the_selection_is_meshed_in_one_undo_step(messages):
    document = cover()
    FreeCADGui.Selection.addSelection(document.getObject(TOP_PLATE))

    timer = whenever_a_dialog_shows(lambda d: d and d.findChild(QtGui.QSpinBox, "size_mm") and d.accept())
    press("Rules_MeshSelection")
    timer.stop()

    # The U-stiffeners come with their plate, and the girders do not.
    assert not messages and document.ShellMesh.FemMesh.FaceCount > 500
    assert document.ShellFaces.Shape.BoundBox.ZLength == pytest.approx(220, abs=10)
    document.undo()
    assert document.getObject("ShellAnalysis") is None


@needs_solver
def test_a_cover_without_bearings_is_told_so_and_has_no_verdict(messages):
    document = cover()
    for obj in (document.CoverEndGirders, document.CoverSideGirders):
        obj.Rules_HatchCover = "part"

    press("Rules_DirectStrength")

    assert len(messages) == 1 and "no supports" in messages[0]
    assert stored.find(document).Passed == stored.find(document).Failed == 0
