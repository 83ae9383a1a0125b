from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.document import changes
from freecad_rules.document.annotation import annotate, results_are_current
from freecad_rules.document.files import open_model, save_model
from freecad_rules.document.importing import add_structure
from freecad_rules.document.kinds import finding
from freecad_rules.document.kinds import results as stored
from freecad_rules.document.locating import holder, locate
from freecad_rules.document.reading import read_document
from tests.document.samples import results_of, sample


@pytest.fixture
def checked(document):
    add_structure(document, sample())
    annotate(document, results_of(sample()))
    return document


def test_each_object_shows_its_worst_result(checked):
    deck, passing, unchecked = (locate(checked, id)[0] for id in ("{a.1}", "c", "d"))

    assert (deck.Check_Status, deck.Check_Utilisation, deck.Check_Clause) == ("fail", 2.5, "Clause 2")
    assert (deck.Label2, passing.Label2) == ("«✗ 2.50, Clause 2»", "«✓ 0.80, Clause 3»")
    assert (unchecked.Check_Status, hasattr(unchecked, "Check_Utilisation")) == ("not_checked", False)
    assert not checked.mustExecute()


def test_the_results_group_lists_failing_members_worst_first(checked):
    def lines():
        return [obj.Label for obj in stored.find(checked).Group]

    assert lines() == ["1. Deck: 2.50, Clause 2", "2. Bilge: 1.20, Clause 0"]

    annotate(checked, results_of(sample(), [("b", "fail", 1.001)]))
    assert lines() == ["1. Bilge: 1.01, Clause 0"]
    assert locate(checked, "c")[0].Check_Status == "not_checked"


def test_a_long_list_of_failures_is_cut_short(document):
    bars = tuple(replace(sample().bars[0], id=f"bar{index}") for index in range(finding.MOST + 5))
    structure = replace(sample(), bars=bars)

    annotate(document, results_of(structure, [(bar.id, "fail", 2.0) for bar in bars]))

    assert len(stored.find(document).Group) == finding.MOST + 1
    assert "5 more" in stored.find(document).Group[-1].Label


def test_a_check_is_one_undo_step_and_the_same_again_is_none(checked):
    before = read_document(checked).members
    annotate(checked, results_of(sample()))
    assert checked.UndoNames == ["Check", "Import structure"]
    assert read_document(checked).members == before

    checked.undo()
    assert stored.find(checked) is None
    assert not hasattr(locate(checked, "b")[0], "Check_Status")
    assert locate(checked, "b")[0].Label2 == ""


def test_the_users_own_solid_keeps_its_description(document):
    box = document.addObject("Part::Box", "Strake")
    box.Length, box.Width, box.Height, box.Label2 = 4000, 2000, 12, "ask the yard"
    document.recompute()
    structure = read_document(document)
    (plate,) = structure.plates

    for verdict in (("fail", 1.5), ("pass", 0.5)):
        annotate(document, results_of(structure, [(plate.id, *verdict)]))

    assert holder(document, plate.id) is box
    assert (box.Label2, box.Check_Status) == ("ask the yard «✓ 0.50, Clause 0»", "pass")
    assert not changes.memory(document).edited
    assert results_are_current(document)


def test_results_survive_saving_and_know_when_they_are_outdated(checked, tmp_path):
    save_model(checked, tmp_path / "船 1.FCStd")

    with open_model(tmp_path / "船 1.FCStd") as reopened:
        group, given = stored.find(reopened), results_of(sample()).rows
        rows = stored.saved_rows(group)
        assert results_are_current(reopened)
        assert (list(rows.member), list(rows.status)) == (list(given.member), list(given.status))
        np.testing.assert_allclose(rows.required, given.required, rtol=1e-4)
        np.testing.assert_allclose(rows.position_m, given.position_m, rtol=1e-4)

        assert stored.holds(group, results_of(sample()))
        assert not stored.holds(group, results_of(sample(), [("b", "fail", 1.2)]))

        locate(reopened, "b")[0].Thickness = 11
        assert not results_are_current(reopened)
        assert (group.Outdated, group.Label) == (True, "Results (outdated)")

        locate(reopened, "b")[0].Thickness = 10
        assert results_are_current(reopened)
        assert group.Label == "Results"


def test_results_of_another_model_are_outdated_at_once(checked):
    annotate(checked, results_of(replace(sample(), spaces=())))

    assert stored.find(checked).Outdated
