"""Models as people draw them: each gives the clean model's results, or is named and does not pass."""

from dataclasses import replace

import FreeCAD
import Part
import pytest

from freecad_rules import api
from freecad_rules.examples import example_structure
from tests.assessment.reading import row_of
from tests.cli.command import assert_refused, run, strict_json
from tests.trials.barge import AFT, DECK, FORE, SPACES, V, block, save, ship_file, solids
from tests.trials.halving import port_half


def placed(move=(0, 0, 0), turn_deg=0, axis=(0, 0, 1)):
    """The barge, turned about its own middle and then moved, with its spaces."""
    matrix = FreeCAD.Placement(V(*move), FreeCAD.Rotation(V(*axis), turn_deg), V(47_000, 0, 0)).toMatrix()
    spaces = {name: tuple(matrix.multiply(V(*point) * 1000) / 1000) for name, point in SPACES.items()}
    return {"shapes": {k: shape.transformed(matrix) for k, shape in solids().items()}, "spaces": spaces}


def replacing(label, change):
    shapes = solids()
    return {"shapes": shapes | {label: change(shapes.get(label))}}


def lifted(label, mm):
    return replacing(label, lambda shape: shape.translated(V(0, 0, mm)))


def hide_all(document):
    for obj in document.Objects:
        obj.Visibility = False


@pytest.fixture(scope="module")
def check(tmp_path_factory):
    folder = tmp_path_factory.mktemp("はしけ barge")

    def checked(shapes=None, suffix=".FCStd", edit=lambda document: None, **particulars):
        model = save(shapes or solids(), folder / f"barge{suffix}", edit)
        return api.check(model, ship_file(folder / "ship.toml", **particulars))

    return checked


def utilisations(results):
    return {(row.label, row.rule): row.utilisation for row in results.rows if row.member != "ship"}


@pytest.fixture(scope="module")
def clean(check):
    return check()


def test_the_clean_barge_has_its_drawn_section_and_no_warning(clean):
    plates_mm2 = 8000 * (20 + 18 + 28) + 2 * 6000 * 18 + (1000 - 400) * 18
    tees_mm2 = 27 * (262 * 14 + 120 * 18)

    assert clean.sections[0].gross.area_m2 == pytest.approx((plates_mm2 + tees_mm2) / 1e6, rel=1e-3)
    assert clean.warnings == ()
    assert clean.summary["pass"] > 300


ALIKE = {
    "STEP assembly": (lambda: {"suffix": ".step"}, ""),
    "origin amidships": (lambda: placed((-47_000, 0, 0)) | {"aft_end_x_m": -47}, ""),
    "origin amidships, unsaid": (lambda: placed((-47_000, 0, 0)) | {"aft_end_x_m": None}, "amidships"),
    "all twice": (lambda: {"shapes": solids() | {f"{k} 2": v for k, v in solids().items()}}, "copies"),
    "hidden": (lambda: {"edit": hide_all}, "hidden"),
    "inside out": (lambda: replacing("deck", lambda shape: shape.reversed()), ""),
    "1 mm off": (lambda: lifted("bottom 2000", 1), ""),
    "20 mm off": (lambda: lifted("bottom 2000", 20), ""),
}


@pytest.mark.parametrize(("drawing", "warning"), ALIKE.values(), ids=ALIKE)
def test_the_results_are_those_of_the_clean_model(check, clean, drawing, warning):
    results = check(**drawing())

    assert utilisations(results) == pytest.approx(utilisations(clean), rel=0.01, nan_ok=True)
    assert warning in " ".join(results.warnings)


@pytest.mark.parametrize("centre_girder", [True, False])
def test_one_half_has_the_whole_section_and_nothing_in_it_fares_better(check, centre_girder):
    whole, half = (check(solids(sides, centre_girder)) for sides in ((1, -1), (1,)))

    assert half.sections[0].gross.area_m2 == pytest.approx(whole.sections[0].gross.area_m2, rel=1e-3)
    assert "one half" in " ".join(half.warnings)
    expected, found = utilisations(whole), utilisations(half)
    assert [key for key, value in found.items() if value < 0.99 * expected.get(key, 0)] == []
    for key in ("deck 0", "stiffener.bending"), ("inner bottom", "plate.bending"), ("beam", "girder.bending"):
        assert found[key] == pytest.approx(expected[key], rel=0.05)


@pytest.mark.parametrize("name", ["general-cargo", "tanker"], ids=["hatches and pillars", "centre bulkhead"])
def test_one_half_of_a_ship_has_the_results_of_the_whole(name):
    ship = example_structure(name, 1)

    whole, half = utilisations(api.check(ship)), utilisations(api.check(port_half(ship)))

    assert len(half) > len(whole) / 2
    assert half == pytest.approx({key: whole.get(key) for key in half}, abs=0.03, nan_ok=True)


DOUBTFUL = {
    "along y": (lambda: placed((-47_000, 0, 0), 90) | {"aft_end_x_m": None}, "along y"),
    "y up": (lambda: placed(turn_deg=-90, axis=(1, 0, 0)), "z runs up"),
    "askew": (lambda: placed(turn_deg=10), "centreline"),
    "origin in the side": (lambda: placed((0, 4000, 0)), "centreline"),
    "origin at the waterline": (lambda: placed((0, 0, -4000)), "z = -4.0"),
    "on keel blocks": (lambda: placed((0, 0, 310)), "z = 0.30"),
    "origin amidships, said to be aft": (lambda: placed((-47_000, 0, 0)), "aft_end_x_m"),
    "breadth too small": (lambda: {"breadth_m": 7.2}, "breadth_m"),
    "depth too small": (lambda: {"depth_m": 4.5}, "depth_m"),
}


@pytest.mark.parametrize(("drawing", "warning"), DOUBTFUL.values(), ids=DOUBTFUL)
def test_nothing_passes_where_the_model_and_its_particulars_disagree(check, drawing, warning):
    results = check(**drawing())

    assert results.summary["pass"] == 0
    assert warning in results.warnings[0]


def test_nothing_passes_where_the_particulars_disagree_among_themselves(clean):
    ship = replace(clean.structure.ship, scantling_draught_m=7.0)

    results = api.check(replace(clean.structure, ship=ship))

    assert results.summary["pass"] == 0
    assert "is above depth_m" in results.warnings[0]


SHORT_TANK_TOP = {"inner bottom": block((AFT, FORE), (-3800, 3800), (1000, 1018))}
FLATTERING = {
    "a tank left out": (lambda: {"spaces": {"general_cargo": SPACES["general_cargo"]}}, "no space"),
    "a tank that leaks": (
        lambda: {"shapes": solids() | SHORT_TANK_TOP, "spaces": {"ballast": SPACES["ballast"]}},
        "both faces of inner bottom",
    ),
    "two decks in each other": (
        lambda: replacing("deck 2", lambda _: block((AFT, FORE), (-4000, 4000), (DECK + 10, DECK + 38))),
        "deck 2",
    ),
    "a stiffener twice": (
        lambda: replacing("copy", lambda _: solids()["bottom 2000"].translated(V(0, 20, 0))),
        "copy",
    ),
    "a boat": (lambda: {"rule_length_m": 30, "aft_end_x_m": 30}, "Part C covers ships of 90 m"),
}


@pytest.mark.parametrize(("drawing", "cause"), FLATTERING.values(), ids=FLATTERING)
def test_the_mistake_is_named_and_what_it_flatters_does_not_pass(check, clean, drawing, cause):
    results = check(**drawing())

    before, now = (row_of(each, "bottom 2000", "stiffener.bending") for each in (clean, results))
    assert (before.status, now.status) == ("pass", "not_checked")
    assert cause in now.reason
    assert cause in " ".join(results.warnings)


@pytest.mark.parametrize(
    ("label", "drawing", "status"),
    [
        ("bottom 2000", lambda: lifted("bottom 2000", 100), "not_checked"),
        (
            "tray",
            lambda: replacing("tray", lambda _: block((45e3, 46.5e3), (0, 2e3), (3500, 3520))),
            "not_checked",
        ),
        (
            "deck",
            lambda: replacing("deck", lambda _: block((AFT, FORE), (-4e3, 4e3), (DECK, DECK + 0.5))),
            "fail",
        ),
    ],
    ids=["a stiffener in the air", "a plate in the air", "a plate like foil"],
)
def test_the_member_does_not_pass(check, label, drawing, status):
    assert status in {row.status for row in check(**drawing()).rows if row.label == label}


def test_an_open_solid_is_named_when_the_tank_behind_it_cannot_be_filled(check):
    with pytest.raises(api.InputError, match=r"No plating encloses.* side 1 is not checked"):
        check(**replacing("side 1", lambda shape: Part.Shell(shape.Faces[1:])))


@pytest.mark.parametrize("suffix", [".FCStd", ".step"])
def test_the_command_refuses_a_model_drawn_in_metres(tmp_path, suffix):
    shapes = {label: shape.copy().scale(0.001) for label, shape in solids().items()}

    assert_refused(run("check", save(shapes, tmp_path / f"barge{suffix}")), "scale it by 1000")


def test_the_command_does_not_pass_a_model_with_a_broken_link(tmp_path):
    def link_to_a_file(document):
        other = FreeCAD.openDocument(str(save({"mast": solids()["deck 0"]}, tmp_path / "mast.FCStd")))
        document.saveAs(str(tmp_path / "barge.FCStd"))
        document.addObject("App::Link", "Mast").LinkedObject = other.Objects[0]

    model = save(solids(), tmp_path / "barge.FCStd", link_to_a_file)
    FreeCAD.closeDocument("mast")
    (tmp_path / "mast.FCStd").unlink()

    done = run("check", model, "--ship", ship_file(tmp_path / "ship.toml"), "--json")

    assert done.returncode == 3
    assert "missing" in strict_json(done.stdout)["unrecognised"][0]["reason"]
