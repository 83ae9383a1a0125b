import numpy as np
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from freecad_rules import api
from freecad_rules.document.annotation import (
    annotate,
    results_are_current,
    update_outdated_mark,
    write_results,
)
from freecad_rules.document.changes import may_write
from freecad_rules.document.files import open_model
from freecad_rules.document.kinds import finding
from freecad_rules.document.kinds import results as stored
from freecad_rules.document.locating import locate
from freecad_rules.document.objects import our_objects
from freecad_rules.document.properties import write_values
from freecad_rules.document.undo import undo_step
from freecad_rules.messages import InputError
from freecad_rules.model.members import Settings
from tests.document.mixed_ship import add_box, build_mixed_ship

PLATES = ("bottom", "inner bottom", "side starboard", "Deck#1")
BARS = ("bottom 1", "inner bottom -2", "side starboard 5", "Run#1")


def recheck(document):
    """The steps of the GUI's live update, in one thread."""
    document.recompute()
    structure = api.read(document)
    results = stored.standing(document, structure) or api.checker(document).check(structure)
    if may_write(document):
        write_results(document, results, structure)
    return results


def edit(document, kind, pick):
    """As the user would, in one undo step."""
    if kind in ("undo", "redo"):
        if kind == "redo" or document.UndoCount > 1:
            getattr(document, kind)()
        return
    if kind == "check":
        annotate(document, api.check(document))
        return
    with undo_step(document, kind):
        change(document, kind, pick)
        document.recompute()


def change(document, kind, pick):
    plate, bar = locate(document, PLATES[pick % 4])[0], locate(document, BARS[pick % 4])[0]
    flat = document.getObject(f"Flat00{1 + pick % 9}")
    if kind == "thickness" and plate:
        plate.Thickness = (6, 9, 25)[pick % 3]
    elif kind == "profile" and bar:
        bar.Profile = ("FB80x8", "HP260x11", "500x14+200x25(T)")[pick % 3]
    elif kind == "solid":
        document.Side.Width = (7, 20)[pick % 2]
    elif kind == "move" and flat:
        flat.Placement.Base.z += 150
    elif kind == "spacing" and document.getObject("Run"):
        document.Run.Spacing = (600, 1600)[pick % 2]
    elif kind == "grade" and (chosen := (plate, bar, document.Side)[pick % 3]):
        write_values(chosen, Settings, {"grade": "AH36"})
    elif kind == "add":
        add_box(document, "Added", (6000, 150, 12), (54_000, 7843, 2800 + 800 * (pick % 5)))
    elif kind == "delete" and (chosen := (bar, flat)[pick % 5 % 2]):
        document.removeObject(chosen.Name)
    elif kind == "draught":
        document.Particulars.Ship_ScantlingDraught = 5000 + 100 * (pick % 10)


def table(results):
    return {(row.member, row.rule): row for row in results.rows}


def tree(document):
    """All that the user sees of the results there."""
    marks = {
        obj.Name: (obj.Check_Status, getattr(obj, "Check_Utilisation", None), obj.Label2)
        for obj in document.Objects
        if hasattr(obj, "Check_Status")
    }
    group = stored.find(document)
    lines = [obj.Label.partition(" ")[2] for obj in group.Group if not finding.is_spare(obj)]
    return marks, lines, (group.Passed, group.Failed, group.NotChecked, group.Outdated)


def assert_equals_a_full_check(document, live, path):
    document.saveCopy(str(path))
    with open_model(path) as fresh:
        full = api.check(fresh)
        assert results_are_current(fresh)
        assert stored.holds(stored.find(fresh), full)
        annotate(fresh, full)
        assert tree(document) == tree(fresh)
    found, wanted = table(live), table(full)
    assert found.keys() == wanted.keys()
    for name in ("status", "case", "reason"):
        assert [getattr(found[key], name) for key in wanted] == [getattr(r, name) for r in wanted.values()]
    np.testing.assert_allclose([found[key].utilisation for key in wanted], full.rows.utilisation, rtol=1e-9)
    assert sorted(zip(live.patches.member, live.patches.status, strict=True)) == sorted(
        zip(full.patches.member, full.patches.status, strict=True)
    )
    assert live.warnings == full.warnings


@pytest.fixture
def ship(document):
    build_mixed_ship(document)
    annotate(document, api.check(document))
    return document


EDITS = ("thickness", "profile", "solid", "move", "spacing", "grade", "add", "delete", "draught")
KINDS = (*EDITS, "check", "undo", "undo", "redo", "redo")


@settings(max_examples=4, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.tuples(st.sampled_from(KINDS), st.integers(0, 59)), min_size=4, max_size=6))
@example([("undo", 0), ("redo", 0), ("delete", 3), ("thickness", 3), ("undo", 0), ("undo", 0), ("redo", 0)])
@example([("solid", 0), ("check", 0), ("spacing", 1), ("add", 0), ("undo", 0), ("undo", 0), ("undo", 0)])
def test_after_any_edits_the_outcome_equals_a_full_check(freecad, tmp_path, edits):
    document = freecad.newDocument("Live")
    try:
        document.UndoMode = 1
        build_mixed_ship(document)
        edit(document, "check", 0)
        for kind, pick in edits:
            edit(document, kind, pick)
            history = document.UndoNames, document.RedoNames
            live = recheck(document)
            assert (document.UndoNames, document.RedoNames) == history
        assert_equals_a_full_check(document, live, tmp_path / "copy.FCStd")
    finally:
        freecad.closeDocument(document.Name)


def test_fewer_failures_hide_their_lines_and_the_next_check_deletes_them(ship):
    def lines():
        return [finding.is_spare(obj) for obj in our_objects(ship, "finding")]

    before = lines()
    edit(ship, "spacing", 1)
    edit(ship, "thickness", 0)
    recheck(ship)
    more = lines()
    ship.undo()
    ship.undo()
    recheck(ship)
    assert lines() == before + [True] * (len(more) - len(before)) != before
    assert ship.RedoNames == ["spacing", "thickness"]

    edit(ship, "check", 0)
    assert lines() == before


def test_undoing_a_check_leaves_no_live_result_behind(ship):
    marks = tree(ship)
    edit(ship, "profile", 1)
    edit(ship, "check", 0)
    edit(ship, "thickness", 0)
    recheck(ship)

    for _ in range(3):
        ship.undo()
    assert results_are_current(ship)
    assert tree(ship) == marks

    ship.undo()
    assert not results_are_current(ship)
    assert not any(hasattr(obj, "Check_Status") for obj in ship.Objects)


def test_without_live_checking_an_edited_solid_loses_its_verdict_until_undo(ship):
    before = tree(ship)

    edit(ship, "solid", 0)
    update_outdated_mark(ship)
    assert (ship.Side.Label2, ship.Side.Check_Status) == ("«? changed since the check»", "not_checked")
    assert (tree(ship)[0]["Run"], stored.find(ship).Outdated) == (before[0]["Run"], True)

    ship.undo()
    update_outdated_mark(ship)
    assert (tree(ship), ship.RedoNames) == (before, ["solid"])


def test_a_deleted_results_group_is_made_again_and_gives_way_on_undo(ship):
    with undo_step(ship, "Delete"):
        ship.removeObject("RulesResults")
    edit(ship, "thickness", 0)
    recheck(ship)
    assert stored.find(ship).Failed == api.check(ship).summary["fail"]

    ship.undo()
    ship.undo()
    recheck(ship)
    first, second = our_objects(ship, "results")
    assert (first.Outdated, bool(first.Group), second.Group, ship.RedoCount) == (False, True, [], 2)

    edit(ship, "check", 0)
    assert our_objects(ship, "results") == [first]


def test_nothing_is_written_while_an_editor_has_announced_a_step(freecad, ship):
    edit(ship, "thickness", 0)
    edit(ship, "check", 0)
    ship.undo()

    freecad.setActiveTransaction("Edit")
    recheck(ship)
    freecad.closeActiveTransaction()

    assert ship.RedoNames == ["Check"]


def test_bad_input_is_refused_and_then_forgotten(ship, tmp_path):
    ship.Run.Profile = "HP"
    with pytest.raises(InputError, match="Run"):
        recheck(ship)

    ship.Run.Profile = "HP200x10"

    assert_equals_a_full_check(ship, recheck(ship), tmp_path / "copy.FCStd")
