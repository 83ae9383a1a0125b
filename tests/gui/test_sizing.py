"""Advice, Size Selection, Compare Editions and tables, as a user meets them."""

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtGui

from freecad_rules.document.importing import add_structure
from freecad_rules.geometry.standard_profiles import bulb
from freecad_rules.gui.results.dock import results_dock
from tests.assessment.reading import with_member
from tests.geometry.builders import box_ship
from tests.gui.driving import press, screenshot, settle, widget


@pytest.fixture
def box():
    """Its deck is too thin, and one pair of bottom longitudinals too weak."""
    ship = with_member(box_ship(bays=2), "deck", thickness_mm=7.0)
    for label in ("bottom 3", "bottom -3"):
        ship = with_member(ship, label, profile=bulb(140, 8))
    document = FreeCAD.newDocument("Box")
    add_structure(document, ship)
    FreeCADGui.activeView().viewIsometric()
    FreeCADGui.activeView().fitAll()
    return document


def named(document, label):
    return document.getObjectsByLabel(label)[0]


def shown_lines(tab=0):
    model = widget("review_tabs").widget(tab).model()
    columns = range(model.columnCount())
    return [[model.index(line, column).data() for column in columns] for line in range(model.rowCount())]


def click(name):
    widget(name).click()
    settle()


def test_advice_beside_a_failing_result_is_applied_in_one_step(box, messages, tmp_path):
    press("Rules_Check")
    table, model = widget("results_table"), results_dock().model
    table.selectRow(int(model.lines_of({"bottom 3"})[0]))
    click("advice_ask")
    advice, steps = widget("advice").findChildren(QtGui.QLabel)[0].text(), box.UndoCount
    screenshot(tmp_path / "advice.png")
    click("advice_apply_0")
    rows = results_dock().model.rows

    assert advice.startswith(named(box, "bottom 3").Profile + " ")
    assert "fail" not in rows.status[rows.member == "bottom 3"].tolist()
    assert (box.UndoCount, messages) == (steps + 1, [])


def test_size_selection_shows_the_mass_and_changes_only_on_apply(box, messages, tmp_path):
    bar = named(box, "bottom 3")
    FreeCADGui.Selection.addSelection(bar)
    press("Rules_Size")
    widget("review").grab().save(str(tmp_path / "sizing.png"))
    lines = {line[0]: line[1:4] for line in shown_lines()}
    after = lines["bottom 3"][2]

    assert lines == {"bottom 3": ["1", "HP 140x8", after], "bottom -3": ["1", "HP 140x8", after]}
    assert "t before" in widget("review_summary").text()
    assert bar.Profile == "HP 140x8"
    click("review_apply")
    assert (bar.Profile, named(box, "deck").Thickness.Value, messages) == (after, 7, [])


def test_compare_editions_lists_members_and_clauses(box, messages, tmp_path):
    press("Rules_Compare")
    click("compare_run")
    widget("review").grab().save(str(tmp_path / "compare.png"))
    summary, lines = widget("review_summary").text(), shown_lines()
    click("review_close")

    assert "edition A25" in summary
    assert "edition A26" in summary
    assert lines
    assert all(line[4] for line in lines)
    assert messages == []


def test_a_table_goes_out_and_comes_back_through_a_preview(box, chosen_files, messages, tmp_path):
    path = tmp_path / "sizes.csv"
    chosen_files.extend([path, path])
    press("Rules_ExportTable")
    path.write_bytes(path.read_bytes().replace(b"\ndeck,7,,", b"\ndeck,15,,KA32") + b"<b>,9,,,\r\n")
    press("Rules_ImportTable")
    widget("review").grab().save(str(tmp_path / "table.png"))

    assert shown_lines()[0][:4] == ["deck", "1", "7 mm", "15 mm AH32"]
    assert "'<b>'" in shown_lines(1)[0][0]
    click("review_apply")
    assert (named(box, "deck").Thickness.Value, messages) == (15, [])


def test_the_spreadsheet_leaves_the_results_current(box, messages, tmp_path):
    from freecad_rules.document.annotation import results_are_current

    press("Rules_Spreadsheet")
    screenshot(tmp_path / "spreadsheet.png")

    assert box.ResultsSheet.get("J7") == "fail"
    assert results_are_current(box)
    assert messages == []
