"""The tutorial, step by step. Its pictures come from here."""

import FreeCAD

from freecad_rules.gui.results.dock import results_dock
from tests.gui.driving import press, press_ok, settle, wait_until, widget
from tests.gui.test_demo import picture


def test_from_the_wizard_to_a_failure_its_cure_and_the_report(
    chosen_files, messages, undrawn_window, tmp_path
):
    press("Rules_Midship")
    widget("type").setCurrentIndex(widget("type").findData("general_cargo"))
    widget("holds").setText("1")
    picture("tutorial-wizard")
    press_ok()
    deck = FreeCAD.ActiveDocument.Hold1DeckStrake
    assert deck.Check_Status == "pass"

    press("Rules_Live")
    deck.ViewObject.Proxy.doubleClicked(deck.ViewObject)
    settle()
    widget("Thickness").setValue(7)
    press_ok()
    wait_until(lambda: deck.Check_Status == "fail", 120)
    widget("results_table").selectRow(int(results_dock().model.lines_of({"Hold1DeckStrake#1"})[0]))
    widget("advice_ask").click()
    settle()
    picture("tutorial-failure")

    widget("advice_apply_0").click()
    wait_until(lambda: deck.Check_Status == "pass", 120)
    picture("tutorial-cured")
    assert deck.Thickness.Value > 7

    chosen_files.append(tmp_path / "report.html")
    press("Rules_Export")
    assert deck.Label in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert messages == []
