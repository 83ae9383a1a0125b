"""The whole path by the toolbar, on a yard's model."""

import json
from dataclasses import replace

import FreeCAD
import FreeCADGui

from freecad_rules import api
from freecad_rules.document.importing import add_structure
from freecad_rules.document.objects import our_objects
from tests.geometry.builders import box_ship
from tests.gui.driving import press, press_ok, red_share, settle, wait_until, widget


def import_file(path):
    """As File > Open does."""
    (module,) = FreeCAD.getImportType("3docx")
    __import__(module, fromlist=["open"]).open(str(path))
    settle()
    return FreeCAD.ActiveDocument


def test_open_check_read_and_export(models, tmp_path, chosen_files, messages, undrawn_window):
    document = import_file(models / "midship-napa-2.8.6.3docx")
    assert "placeholders" in widget("import_warnings").toPlainText()
    chosen_files.append(models / "midship.toml")
    widget("load_ship_file").click()
    assert widget("depth_m").text() == "9.6"
    press_ok()
    assert not any("placeholders" in warning for warning in api.read(document).warnings)
    document.saveCopy(str(tmp_path / "unchecked.FCStd"))

    press("Rules_Check")
    plates = our_objects(document, "plate")
    deck = max(plates, key=lambda obj: obj.Shape.BoundBox.ZMin)
    assert (deck.Check_Status, document.UndoNames[0], messages) == ("fail", "Check", [])
    assert all(obj.Check_Status for obj in plates)
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    assert red_share() > 0.05
    FreeCADGui.Selection.addSelection(deck)
    wait_until(lambda: "Required" in widget("results_details").toPlainText())
    assert "→" in widget("results_details").toPlainText()

    press("Rules_HullSection")
    assert "Neutral axis" in widget("section_properties").text()
    assert widget("section_picture").pixmap().width() > 600
    widget("hull_section").reject()

    document.saveAs(str(tmp_path / "checked.FCStd"))
    sizes = [(tmp_path / f"{name}.FCStd").stat().st_size for name in ("unchecked", "checked")]
    assert sizes[1] < 1.25 * sizes[0]

    chosen_files.append(tmp_path / "report")
    press("Rules_Export")
    assert deck.Label in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_reopened_results_come_back_and_outdated_ones_are_not_exported(
    document, tmp_path, chosen_files, messages, undrawn_window
):
    ship = box_ship(2)
    add_structure(document, replace(ship, plates=tuple(replace(p, thickness_mm=4.0) for p in ship.plates)))
    press("Rules_Check")
    document.saveAs(str(tmp_path / "checked.FCStd"))
    FreeCAD.closeDocument(document.Name)

    document = FreeCAD.openDocument(str(tmp_path / "checked.FCStd"))
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    wait_until(lambda: red_share() > 0.02)
    assert (widget("results_table").isVisible(), document.UndoCount, messages) == (True, 0, [])

    failed_before = document.RulesResults.Failed
    for plate in our_objects(document, "plate"):
        plate.Thickness = 30
    chosen_files.append(tmp_path / "report.json")
    press("Rules_Export")
    report = json.loads((tmp_path / "report.json").read_text(encoding="utf-8"))
    assert report["summary"]["fail"] == document.RulesResults.Failed < failed_before
    assert (document.UndoNames, document.RulesResults.Outdated, messages) == (["Check"], False, [])


def test_saved_results_of_an_analysis_are_not_dropped_from_a_report(
    document, tmp_path, chosen_files, messages
):
    add_structure(document, box_ship(1))
    results = api.check(document)
    results.rows.rule[results.rows.worst_first()[0]], results.rows.status[:] = "fe.yield", "fail"
    api.annotate(document, results)
    document.saveAs(str(tmp_path / "analysed.FCStd"))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(str(tmp_path / "analysed.FCStd"))

    chosen_files.append(tmp_path / "report.json")
    press("Rules_Export")

    assert ("Direct Strength" in messages[0], (tmp_path / "report.json").exists()) == (True, False)
    assert ("fe.yield" in widget("results_table").model().rows.rule, document.UndoCount) == (True, 0)


def test_file_import_is_one_undo_step(document, models, chosen_files, messages):
    chosen_files.append(models / "plate-aveva-3.0.0.3docx")

    FreeCADGui.runCommand("Std_Import")

    assert (len(api.read(document).plates), document.UndoCount, messages) == (1, 1, [])
    assert FreeCADGui.Control.activeDialog()


def test_a_broken_file_gets_one_message_and_leaves_no_document(tmp_path, messages):
    (tmp_path / "broken.3docx").write_text("<ocx")

    assert import_file(tmp_path / "broken.3docx") is None
    assert len(messages) == 1
    assert "broken.3docx" in messages[0]
