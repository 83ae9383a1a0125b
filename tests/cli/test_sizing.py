"""size, compare and table."""

from tests.cli.command import assert_refused, run, strict_json


def test_size_saves_a_model_that_checks_as_it_says(box_file, tmp_path):
    saved, original = tmp_path / "sized.FCStd", box_file.read_bytes()

    done = run("size", box_file, "--only-up", "--save", saved, "--json")
    sized, checked = strict_json(done.stdout), run("check", saved, "--json")

    assert sized["summary_before"]["fail"] > 0
    assert sized["summary"] == strict_json(checked.stdout)["summary"]
    assert sized["summary"]["fail"] == 0
    assert done.returncode == checked.returncode
    assert sized["mass_after_kg"] > sized["mass_before_kg"]
    assert {change["member"]: change["before"] for change in sized["changes"]}["deck"] == "4 mm"
    assert box_file.read_bytes() == original


def test_size_never_overwrites_its_model(box_file):
    assert_refused(run("size", box_file, "--save", box_file), "is an input")


def test_an_edited_table_is_previewed_and_saved(box_file, tmp_path):
    table, saved = tmp_path / "表.csv", tmp_path / "edited.FCStd"
    assert run("table", box_file, "-o", table).returncode == 0
    table.write_bytes(table.read_bytes().replace(b"\ndeck,4,", b"\ndeck,17.5,") + b"dek,9,,,\r\n")

    preview = run("table", box_file, "--table", table).stdout
    checked = strict_json(run("check", box_file, "--table", table, "--save", saved, "--json").stdout)
    members = strict_json(run("inspect", saved, "--json").stdout)["members"]

    assert "Members that change: 1." in preview
    assert "'dek'" in preview
    assert any("'dek'" in warning for warning in checked["warnings"])
    assert next(member for member in members if member["id"] == "deck")["thickness_mm"] == 17.5


def test_compare_names_editions_and_clauses(box_file):
    found = strict_json(run("compare", box_file, "--dates", "2025/1/1", "2026年9月1日", "--json").stdout)

    assert (found["dates"], found["editions"]) == (["2025-01-01", "2026-09-01"], ["BASE", "A26"])
    assert found["changes"]
    assert all(change["clauses"] and change["first"] != change["second"] for change in found["changes"])
    assert_refused(run("compare", box_file, "--dates", "soon", "2026-09-01"), "'soon' is not a date")


def test_gauged_thicknesses_must_name_members(box_file, tmp_path):
    table = tmp_path / "gauged.csv"
    table.write_text("member,gauged_mm\nkeel plate,9\n")

    assert_refused(run("check", box_file, "--gauged", table), "gauged.csv", "keel plate")
