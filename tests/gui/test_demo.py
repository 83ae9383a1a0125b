"""The demo ship, as in the manual. Its pictures come from here."""

import os

import FreeCADGui

from freecad_rules.examples.build import build_example
from tests.gui.driving import press, red_share, screenshot, wait_until, widget


def picture(name):
    if folder := os.environ.get("FREECAD_RULES_SCREENSHOTS"):
        screenshot(f"{folder}/{name}.png")


def test_a_failure_is_found_read_and_cured_live(document, messages, undrawn_window):
    build_example("demo", document, holds=1)
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    press("Rules_Check")
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    failing = [obj for obj in document.Objects if getattr(obj, "Check_Status", "") == "fail"]
    plate = next(obj for obj in failing if hasattr(obj, "Thickness"))
    widget("results_table").selectRow(0)
    assert "→" in widget("results_details").toPlainText()
    assert red_share() > 0
    picture("results")

    press("Rules_HullSection")
    assert "Neutral axis" in widget("section_properties").text()
    picture("section")
    widget("hull_section").reject()

    press("Rules_Live")
    plate.Thickness = 30
    wait_until(lambda: plate.Check_Status != "fail", 120)
    assert (document.UndoNames[0], messages) == ("Check", [])
