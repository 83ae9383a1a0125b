import shutil

import pytest

from freecad_rules import api
from tests.cli.command import assert_refused, run, strict_json, without

ROW_KEYS = {"member", "label", "rule", "clause", "basis", "load_basis", "case", "position_m"}
ROW_KEYS |= {"required", "offered", "unit", "utilisation", "status", "reason"}
SECTION_KEYS = {"area_m2", "neutral_axis_m", "inertia_m4", "modulus_deck_m3", "modulus_bottom_m3"}


@pytest.fixture(scope="module")
def members(box_file):
    done = run("inspect", box_file, "--json")
    assert (done.returncode, done.stderr) == (0, "")
    return {member["label"]: member for member in strict_json(done.stdout)["members"]}


def test_inspect_gives_the_dimensions_that_were_modelled(members):
    bottom, longitudinal = members["bottom"], members["bottom 2"]

    assert (bottom["kind"], bottom["thickness_mm"], bottom["profile"]) == ("plate", 15, None)
    assert bottom["mass_kg"] == pytest.approx(6 * 16 * 0.015 * 7850)
    assert members["deck"]["role"] == "deck"
    assert longitudinal["spacing_mm"] == pytest.approx(800)
    assert longitudinal["spans_m"] == pytest.approx([3, 3])
    tee = {
        "kind": "tee",
        "height_mm": 300,
        "web_thickness_mm": 11,
        "flange_width_mm": 120,
        "flange_thickness_mm": 16,
    }
    assert longitudinal["profile"].items() >= tee.items()


def test_check_fails_a_thin_deck_and_leaves_its_input_alone(box_file, members, tmp_path):
    before = box_file.read_bytes()
    report, saved = tmp_path / "報告 1.json", tmp_path / "saved.FCStd"

    done = run(
        "check", box_file, "--json", "--report", report, "--report", tmp_path / "a.csv", "--save", saved
    )

    assert (done.returncode, done.stderr) == (1, "")
    found = strict_json(done.stdout)
    assert found == strict_json(report.read_text())
    assert found.keys() >= {"format", "ship", "edition", "warnings", "summary", "results"}
    assert sum(found["summary"].values()) == len(found["results"])
    assert all(row.keys() >= ROW_KEYS for row in found["results"])
    assert {row["member"] for row in found["results"]} <= {member["id"] for member in members.values()}
    assert any(row["label"] == "deck" and row["status"] == "fail" for row in found["results"])
    assert box_file.read_bytes() == before
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.csv", "saved.FCStd", "報告 1.json"]
    assert api.check(saved).summary == found["summary"]


def test_a_saved_model_keeps_what_the_ship_file_said(box_file, tmp_path):
    ship, saved = tmp_path / "ship.toml", tmp_path / "saved.FCStd"
    ship.write_text('[ship]\nname = "第1船"\nscantling_draught_m = 7.25\n', encoding="utf-8")

    done = run("check", box_file, "--ship", ship, "--save", saved, PYTHONIOENCODING="ascii")

    assert done.returncode == 1
    assert "The structure fails." in done.stdout
    assert api.read(saved).ship.scantling_draught_m == 7.25


def test_section_gives_the_public_keys(box_file):
    found = strict_json(run("section", box_file, "--x", 55.5, "--json").stdout)

    assert found.keys() >= {"x_m", "gross", "n50", "ultimate_hogging_knm", "ultimate_sagging_knm"}
    assert found["gross"].keys() >= SECTION_KEYS
    # More than the deck, sides and both bottoms alone.
    assert found["gross"]["area_m2"] > found["n50"]["area_m2"] > 16 * 0.033 + 19.2 * 0.014


def test_ocx_needs_no_freecad(models):
    ship = ("--ship", models / "midship.toml")
    done = run("check", models / "midship-napa-2.8.6.3docx", *ship, first=without("FreeCAD"))

    assert (done.returncode, done.stderr) == (1, "")
    assert "Open HCM midship block" in done.stdout


def test_step_gives_json_alone(freecad, tmp_path):
    import Part

    Part.makeBox(3000, 2000, 60).exportStep(str(tmp_path / "plate.step"))
    done = run("inspect", tmp_path / "plate.step", "--json")

    assert done.stderr == ""
    assert [member["thickness_mm"] for member in strict_json(done.stdout)["members"]] == pytest.approx([60])
    # It is too thick to fail, and has no ship around it.
    assert run("check", tmp_path / "plate.step").returncode == 3


@pytest.mark.parametrize("name", ["a.FCStd", "a.3docx", "a.step", "a.txt"])
@pytest.mark.parametrize("content", [b"", b"PK\x03\x04<broken"])
def test_a_broken_model_gets_one_line(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)

    assert_refused(run("check", tmp_path / name), name)


def test_an_empty_document_is_no_pass(document, tmp_path):
    document.saveAs(str(tmp_path / "empty.FCStd"))

    assert_refused(run("check", tmp_path / "empty.FCStd"), "empty.FCStd")


@pytest.mark.parametrize(
    ("flag", "name", "fragment"),
    [
        ("--report", "a.doc", ".html"),
        ("--report", "absent/a.html", "folder does not exist"),
        ("--save", "a.step", ".FCStd"),
        ("--save", "sub/../broken.FCStd", "never changed"),
    ],
)
def test_outputs_are_refused_before_the_model_is_read(tmp_path, flag, name, fragment):
    (tmp_path / "sub").mkdir()
    (tmp_path / "broken.FCStd").write_text("unreadable")

    assert_refused(run("check", "broken.FCStd", flag, name, cwd=tmp_path), fragment)


def test_a_link_to_an_input_is_no_output(box_file, tmp_path):
    model = shutil.copy(box_file, tmp_path / "model.FCStd")
    (tmp_path / "report.html").symlink_to(model)

    assert_refused(run("check", model, "--report", tmp_path / "report.html"), "never changed")


def test_example_writes_a_document_and_refuses_an_unknown_name(tmp_path):
    path = tmp_path / "ship.FCStd"

    assert_refused(run("example", "submarine", "-o", path), "submarine")
    assert not path.exists()
    assert run("example", "general-cargo", "--holds", 1, "-o", path).returncode == 0
    assert api.read(path).ship.type == "general_cargo"


def test_inspect_lists_what_it_could_not_recognise(document):
    document.addObject("Part::Sphere", "Engine").Radius = 900
    document.recompute()

    found = api.inspect(document)

    assert (found["members"], [item["label"] for item in found["unrecognised"]]) == ([], ["Engine"])
