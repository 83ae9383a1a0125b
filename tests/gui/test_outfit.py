import json
import os
from dataclasses import replace
from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest

from freecad_rules import api
from freecad_rules.document.importing import add_structure
from freecad_rules.document.kinds.particulars import read_ship
from freecad_rules.examples.build import build_example
from freecad_rules.rules.catalogue import all_rules
from tests.assessment.outfit_ships import tanker_box
from tests.gui.driving import press, press_ok, red_share, screenshot, settle, wait_until, widget


def keep_picture(name):
    if folder := os.environ.get("RULES_SCREENSHOTS"):
        screenshot(Path(folder) / f"{name}.png")


def red_round(obj):
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setCameraOrientation(FreeCAD.Rotation(170, 0, 70).Q)
    view.getCameraNode().position = tuple(obj.Shape.BoundBox.Center - view.getViewDirection() * 15_000)
    view.getCameraNode().height = 2 * obj.Shape.BoundBox.DiagonalLength
    return red_share()


def test_a_thin_stock_and_an_overrated_brake_fail_in_the_view_and_the_report(
    document, messages, chosen_files, tmp_path
):
    build_example("general-cargo", document, holds=1)
    rudder, winch = document.Rudder, document.Winch
    press("Rules_Check")
    assert (rudder.Check_Status, winch.Check_Status) == ("pass", "pass")
    sound_rudder, sound_winch = red_round(rudder), red_round(winch)

    rudder.ViewObject.Proxy.doubleClicked(rudder.ViewObject)
    wait_until(widget("stock_diameter_mm").isVisible)
    widget("stock_diameter_mm").setText("220")
    keep_picture("rudder-panel")
    press_ok()
    winch.Winch_BrakeHolding = "260 kN"
    press("Rules_Check")

    assert (rudder.Check_Status, winch.Check_Status) == ("fail", "fail")
    assert red_round(rudder) > sound_rudder + 0.0005
    keep_picture("rudder")
    assert red_round(winch) > sound_winch + 0.01
    keep_picture("winch")
    chosen_files.append(tmp_path / "report.json")
    press("Rules_Export")
    rows = json.loads((tmp_path / "report.json").read_text(encoding="utf-8"))["results"]
    failing = {(row["label"], row["rule"]) for row in rows if row["status"] == "fail"}
    assert {("Rudder: stock", "rudder.stock"), ("Mooring winch", "mooring.brake")} <= failing

    FreeCADGui.Selection.addSelection(winch)
    press("Rules_Calculator")
    assert widget("input_brake_holding_kn").text() == "260"
    widget("rules_calculator").close()
    assert messages == []


def test_a_rudder_is_measured_on_the_selected_blade(document, messages):
    blade = document.addObject("Part::Box", "Blade")
    blade.Length, blade.Width, blade.Height = 4000, 600, 5000
    document.recompute()
    FreeCADGui.Selection.addSelection(blade)

    press("Rules_Rudder")
    press_ok()

    (rudder,) = read_ship(document).rudder
    assert (rudder.x_m, rudder.y_m, messages) == (3, 0.3, [])
    assert set(rudder.outline.split("; ")) == {"1 0", "1 5", "-3 5", "-3 0"}


def test_gear_is_added_at_the_picked_point_and_undone(document, messages):
    add_structure(document, tanker_box())
    plate = next(obj for obj in document.Objects if obj.isDerivedFrom("Part::Feature"))
    for command in ("MooringLine", "Fitting", "SideDoor", "Valve", "Opening", "Winch"):
        FreeCADGui.Selection.addSelection(document.Name, plate.Name, "Face1", 58_000, 2000, 9600)
        press(f"Rules_{command}")
        press_ok()
    press("Rules_Mooring")
    widget("mbl_sd_kn").setText("400")
    press_ok()

    ship = read_ship(document)
    assert [(gear.x_m, gear.y_m, gear.z_m) for gear in ship.winch + ship.valve] == [(58, 2, 9.6)] * 2
    assert (ship.mooring.mbl_sd_kn, messages) == (400, [])
    document.undo()
    document.undo()
    assert read_ship(document) == replace(ship, mooring=None, winch=())


def test_imported_gaugings_mark_what_is_due_for_renewal(document, chosen_files, messages, tmp_path):
    structure = tanker_box()
    add_structure(document, structure)
    plate = structure.plates[0]
    (tmp_path / "gauged.csv").write_text(f"Member,Gauged (mm),Flnge\n{plate.id},{plate.thickness_mm - 5},\n")
    chosen_files.append(tmp_path / "gauged.csv")

    press("Rules_Gauging")

    due = [
        row.member for row in api.check(document).rows if (row.rule, row.status) == ("csrt.renewal", "fail")
    ]
    assert (due, messages) == ([plate.id], ["The column 'Flnge' is not read."])


@pytest.fixture
def calculator():
    press("Rules_Calculator")
    widget("calculator_search").clear()
    yield widget("calculator_working")
    widget("rules_calculator").close()


def test_the_calculator_shows_old_and_new_side_by_side(calculator):
    widget("calculator_search").setText("13.2.6.1")
    given = {
        "force_n": "606800",
        "area_m2": "22.53",
        "load_draught_m": "8.45",
        "scantling_draught_m": "9.13",
        "horizontal_web_spacing_m": "1.23",
        "vertical_web_spacing_m": "0.88",
        "material_factor": "1",
    }
    for name, text in given.items():
        widget(f"input_{name}").setText(text)
    keep_picture("calculator")

    words = " ".join(calculator.toPlainText().split())
    assert "Contracts before 2024-07-01 Contracts from 2024-07-01" in words
    assert "plate_thickness_mm 17.34 17.79 mm" in words

    widget("input_area_m2").setText("-1")
    assert "area_m2 is -1" in calculator.toPlainText()


def test_the_calculator_has_a_form_for_every_clause(calculator):
    clauses = widget("calculator_clauses")
    assert clauses.count() == len(all_rules())
    for index, rule in enumerate(all_rules().values()):
        clauses.setCurrentRow(index)
        assert rule.id in calculator.toPlainText()
        assert widget(f"input_{next(iter(rule.inputs))}")
    settle()
