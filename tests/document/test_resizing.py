"""Sizes, tables and the results spreadsheet in a real document."""

from dataclasses import replace

import pytest

from freecad_rules import api
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.resizing import with_members
from freecad_rules.model.ship import StillWaterLimit
from freecad_rules.report.wording import scantling
from tests.geometry.builders import box_ship


@pytest.fixture
def demo(document):
    from freecad_rules.examples.build import build_example

    build_example("demo", document, holds=1)
    return document


def add_box(document, ship):
    from freecad_rules.document.importing import add_structure

    add_structure(document, ship)


def test_sizes_are_applied_in_one_undo_step(demo):
    before, steps = fingerprint(api.read(demo)), demo.UndoCount
    sizing = api.size(demo, downwards=False)
    assert fingerprint(api.read(demo)) == before

    results = api.apply_sizes(demo, sizing)

    assert sizing.before.summary["fail"] > 0
    assert results.summary["fail"] == api.check(demo).summary["fail"] == 0
    assert demo.Hold1DeckStrake.Thickness.Value > 9.5
    assert demo.UndoCount == steps + 1
    demo.undo()
    assert fingerprint(api.read(demo)) == before


def test_a_plain_solid_gets_advice_and_keeps_its_shape(document):
    import FreeCAD

    add_box(document, box_ship(bays=2))
    document.removeObject(document.getObjectsByLabel("deck")[0].Name)
    deck = document.addObject("Part::Box", "Deck")
    deck.Length, deck.Width, deck.Height = 6000, 16000, 5
    deck.Placement.Base = FreeCAD.Vector(54000, -8000, 9600)
    document.recompute()

    sizing = api.size(document, downwards=False)
    results = api.apply_sizes(document, sizing)

    assert {old.id: new.thickness_mm for old, new in sizing.advised.changed}["Deck"] > 5
    assert deck.Height.Value == 5
    assert results.rows.status[results.governing["Deck"]] == "fail"


def test_a_table_changes_runs_grades_and_limits_in_one_undo_step(demo, tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    for row in [
        ("Name", "t", "Profile", "Grade"),
        ("Hold 1 deck strake", 15.5, None, "KD36"),
        ("Hold 1 sheer strake longitudinals", None, "200×10 BP"),
        ("Hold 1 bottom strake A longitudinals 1", None, "HP240x10", "AH40"),
    ]:
        book.active.append(row)
    loads = book.create_sheet()
    loads.append(("x", "Hogging"))
    loads.append((50, 90_000))
    book.save(tmp_path / "t.xlsx")
    before = fingerprint(api.read(demo))

    imported = api.preview_table(demo, tmp_path / "t.xlsx")
    api.apply_table(demo, imported)
    read = api.read(demo)
    graded = [read.by_id[f"Hold1BottomStrakeALongitudinals#{n}"].settings.grade for n in (1, 2)]

    assert (demo.Hold1DeckStrake.Thickness.Value, demo.Hold1DeckStrake.Rules_Grade) == (15.5, "DH36")
    assert demo.Hold1SheerStrakeLongitudinals.Profile == "HP 200x10"
    assert demo.Hold1BottomStrakeALongitudinals.Profile == "HP 160x8"
    assert "have one size" in imported.unmatched[0]
    assert graded == ["AH40", "AH32"]
    assert read.ship.still_water == (StillWaterLimit(50, 90_000),)
    demo.undo()
    assert fingerprint(api.read(demo)) == before


def test_the_spreadsheet_holds_numbers_and_text_and_says_where_it_ends(document, monkeypatch):
    from freecad_rules.document import spreadsheet

    monkeypatch.setattr(spreadsheet, "MOST_ROWS", 5)
    ship = box_ship(bays=2)
    results = api.check(with_members(ship, {m.id: replace(m, label="=1+1") for m in ship.members}))
    worst = results.rows.row(next(iter(results.governing.values())))

    sheet = api.add_spreadsheet(document, results)

    assert [sheet.get(f"A{line}") for line in range(7, 12)] == ["=1+1"] * 5
    assert sheet.get("B7") == scantling(ship.by_id[worst.member])
    assert sheet.get("G7") == pytest.approx(worst.offered, rel=1e-5)
    assert f"5 of {len(results.governing)} members" in sheet.get("A3")
    assert sheet.getContents("A12") == ""
