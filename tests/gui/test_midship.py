"""The whole path by the toolbar, on a yard's model."""

import json
import os

import FreeCAD
import FreeCADGui

from freecad_rules import api
from tests.gui.driving import press, press_ok, red_share, screenshot, settle, wait_until, widget


def picture(name):
    """The manual's pictures come from this test."""
    if folder := os.environ.get("FREECAD_RULES_SCREENSHOTS"):
        screenshot(f"{folder}/{name}.png")


def import_file(path):
    """As File > Open does."""
    (module,) = FreeCAD.getImportType("3docx")
    __import__(module, fromlist=["open"]).open(str(path))
    settle()
    return FreeCAD.ActiveDocument


def test_open_check_read_and_export(models, tmp_path, chosen_files, messages):
    document = import_file(models / "midship-napa-2.8.6.3docx")
    assert "placeholders" in widget("import_warnings").toPlainText()
    chosen_files.append(models / "midship.toml")
    widget("load_ship_file").click()
    picture("particulars")
    press_ok()
    assert not any("placeholders" in warning for warning in api.read(document).warnings)
    document.saveCopy(str(tmp_path / "unchecked.FCStd"))

    press("Rules_Check")
    plates = [obj for obj in document.Objects if getattr(obj, "RulesKind", "") == "plate"]
    deck = max(plates, key=lambda obj: obj.Shape.BoundBox.ZMin)
    assert (deck.Check_Status, document.UndoNames[0], messages) == ("fail", "Check", [])
    assert all(obj.Check_Status for obj in plates)
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    assert red_share() > 0.05
    FreeCADGui.Selection.addSelection(deck)
    wait_until(lambda: "Required" in widget("results_details").toPlainText())
    assert "→" in widget("results_details").toPlainText()
    picture("results")

    press("Rules_HullSection")
    assert "Neutral axis" in widget("section_properties").text()
    assert widget("section_picture").pixmap().width() > 600
    picture("section")
    widget("hull_section").reject()

    document.saveAs(str(tmp_path / "checked.FCStd"))
    sizes = [(tmp_path / f"{name}.FCStd").stat().st_size for name in ("unchecked", "checked")]
    assert sizes[1] < 1.25 * sizes[0]
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(str(tmp_path / "checked.FCStd"))
    press("Rules_Results")
    assert "fails" in widget("results_headline").text()
    assert (red_share() > 0.05, document.UndoCount) == (True, 0)

    document.Particulars.Ship_ScantlingDraught = "7 m"
    chosen_files.append(tmp_path / "report.json")
    press("Rules_Export")
    report = json.loads((tmp_path / "report.json").read_text(encoding="utf-8"))
    assert report["summary"]["fail"] == document.RulesResults.Failed > 0
    assert (document.UndoNames, document.RulesResults.Outdated, messages) == (["Check"], False, [])


def test_a_broken_file_gets_one_message_and_leaves_no_document(tmp_path, messages):
    (tmp_path / "broken.3docx").write_text("<ocx")

    assert import_file(tmp_path / "broken.3docx") is None
    assert len(messages) == 1
    assert "broken.3docx" in messages[0]
