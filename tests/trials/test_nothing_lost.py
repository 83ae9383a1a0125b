"""Saved documents keep opening in every FreeCAD, and work that stops midway leaves no trace."""

import importlib
import itertools
from pathlib import Path

import pytest

from freecad_rules import api
from freecad_rules.document import kinds, parametric
from freecad_rules.document.files import open_model
from freecad_rules.document.kinds import results as stored
from freecad_rules.document.objects import our_objects
from freecad_rules.geometry.bodies import mass_kg
from tests.cli.command import assert_refused, run
from tests.document.drawn import add
from tests.trials.barge import save, ship_file, solids
from tests.trials.every_kind import build

DOCUMENTS = Path(__file__).parents[1] / "data" / "documents"


def volumes(document):
    return {obj.Name: obj.Shape.Volume for obj in document.findObjects("Part::Feature") if obj.Shape.Solids}


def kinds_with_shapes():
    """The modules that a marker may name: those that say how an object is recomputed."""
    for package, prefix in (kinds, ""), (parametric, "parametric."):
        for path in Path(package.__file__).parent.glob("[a-z]*.py"):
            if hasattr(importlib.import_module(f"{package.__name__}.{path.stem}"), "execute"):
                yield prefix + path.stem


@pytest.mark.parametrize("version", ["0.20", "1.0"])
def test_a_document_of_format_1_saved_by_either_freecad_opens_and_recomputes(document, version):
    build(document)
    expected = api.read(document)

    with open_model(DOCUMENTS / f"format-1-freecad-{version}.FCStd") as saved:
        found = api.read(saved)
        assert list(stored.saved_rows(stored.find(saved)).status) == ["fail", "pass"]
        for obj in saved.Objects:
            obj.touch()
        saved.recompute()

        assert {obj.RulesKind for obj in our_objects(saved)} >= {"results", *kinds_with_shapes()}
        assert [obj.Name for obj in saved.Objects if not obj.isValid()] == []
        # The last digit of a sine, which differs between processors, decides which facets merge.
        assert volumes(saved) == pytest.approx(volumes(document), rel=1e-4)
    assert found.ship == expected.ship
    assert [space.contents for space in found.spaces] == ["ballast", "bulk"]
    assert [(m.id, m.settings) for m in found.members] == [(m.id, m.settings) for m in expected.members]
    assert list(map(mass_kg, found.members)) == pytest.approx(list(map(mass_kg, expected.members)))


def state(document):
    return [
        (obj.Name, obj.Label2, obj.PropertiesList, obj.State) for obj in document.Objects
    ], document.UndoNames


def cancelling_at(step):
    calls = itertools.count()

    def progress(stage, done):
        if next(calls) == step:
            raise api.Cancelled

    return progress


def test_a_check_that_is_cancelled_at_any_stage_leaves_the_document_and_the_next_check_whole(
    document, tmp_path
):
    from freecad_rules.document.checker import checker_of

    for label, shape in solids((1,)).items():
        add(document, shape).Label = label
    ship, before, checker = ship_file(tmp_path / "ship.toml"), state(document), checker_of(document)

    for step in itertools.count(0, 2):
        progress = cancelling_at(step)
        try:
            results = checker.check(api.read(document, ship, progress), progress)
            break
        except api.Cancelled:
            assert state(document) == before

    whole = api.check(save(solids((1,)), tmp_path / "half.FCStd"), ship)
    assert step > 2
    assert list(results.rows.utilisation) == pytest.approx(list(whole.rows.utilisation), nan_ok=True)


def test_a_check_that_is_refused_midway_leaves_earlier_outputs_whole(tmp_path):
    model, ship = (
        save(solids(), tmp_path / "a.FCStd"),
        ship_file(tmp_path / "a.toml", {"ballast": (0, 0, 50)}),
    )
    for name in "out.FCStd", "out.html":
        (tmp_path / name).write_text("earlier")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}

    done = run("check", model, "--ship", ship, "--save", "out.FCStd", "--report", "out.html", cwd=tmp_path)

    assert_refused(done, "No plating encloses")
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
