import json
from datetime import date, datetime

import pytest

from freecad_rules import api
from freecad_rules.cli import main
from tests.cli.command import CHECKOUT, assert_refused, run, strict_json, without
from tests.report.samples import PANEL

WORDS = [f"{name}={value}" for name, value in PANEL.items()]
NUMPY_ALONE = without("shapely", "trimesh", "matplotlib", "openpyxl", "FreeCAD")


def vectors(file, rule):
    cases = json.loads((CHECKOUT / "tests/data/vectors" / file).read_text(encoding="utf-8"))
    return [case for case in cases if case["rule"] == rule]


def test_one_rule_needs_numpy_alone():
    done = run("calc", "plate.bending", *WORDS, first=NUMPY_ALONE)

    assert (done.returncode, done.stderr) == (0, "")
    assert strict_json(done.stdout)["thickness_mm"] == pytest.approx(8.0)


def test_lists_and_full_width_digits_are_read(capsys):
    words = [*WORDS[:-2], "pressure_kpa=[86.25, 345]", "yield_mpa=２５０", "contract_date=2026-03-02"]

    assert main(["calc", "plate.bending", *words]) == 0
    assert strict_json(capsys.readouterr().out)["thickness_mm"] == pytest.approx([8.0, 16.0])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_of_cases_gives_the_vectors_outputs(tmp_path, capsys, encoding):
    cases = vectors("partc.json", "plate.bending") + vectors("buckling.json", "buckling.plate")
    path = tmp_path / "cases.json"
    path.write_text(json.dumps(cases), encoding=encoding)

    assert main(["calc", str(path)]) == 0
    for case, outputs in zip(cases, strict_json(capsys.readouterr().out), strict=True):
        for name, value in case["expect"].items():
            assert outputs[name] == (value if isinstance(value, str) else pytest.approx(value, rel=1e-6))


@pytest.mark.parametrize(
    ("text", "fragment"),
    [
        ("", "not valid JSON"),
        ("[" * 100_000, "not valid JSON"),
        ("{}", "list of cases"),
        ("[3]", "case 1"),
        ('[{"rule": "plate.bendin", "inputs": {}}]', "Did you mean 'plate.bending'"),
        (json.dumps([{"rule": "plate.bending", "inputs": PANEL | {"yield_mpa": float("nan")}}]), "yield_mpa"),
        (json.dumps([{"rule": "plate.bending", "inputs": PANEL | {"edition": "A25"}}]), "edition"),
        (json.dumps([{"rule": "plate.bending", "inputs": PANEL, "contract_date": "soon"}]), "soon"),
        (
            json.dumps([{"rule": "plate.bending", "inputs": PANEL, "contractDate": "2020-01-01"}]),
            "contract_date",
        ),
    ],
    ids=range(9),
)
def test_a_bad_file_is_refused_by_its_fault(tmp_path, capsys, text, fragment):
    path = tmp_path / "cases.json"
    path.write_text(text)

    assert main(["calc", str(path)]) == 2
    output, error = capsys.readouterr()
    assert output == ""
    assert "cases.json" in error
    assert fragment in error


@pytest.mark.parametrize(
    ("words", "fragment"),
    [
        ([], "needs"),
        (["800"], "NAME=VALUE"),
        ([*WORDS, WORDS[0]], "twice"),
        ([*WORDS[:-1], "yield_mpa=2,5"], "2,5"),
    ],
)
def test_bad_words_are_refused(words, fragment):
    assert_refused(run("calc", "plate.bending", *words), fragment)


def test_the_catalogue_needs_numpy_alone():
    listed = {rule["id"]: rule for rule in strict_json(run("rules", "--json", first=NUMPY_ALONE).stdout)}

    assert (listed["plate.bending"]["clause"], listed["plate.bending"]["basis"]) == (
        "Part C 6.3.2.1",
        "classnk",
    )
    assert {"name": "thickness_mm", "unit": "mm"} in listed["plate.bending"]["outputs"]
    assert "Part C 6.3.2.1" in run("rules", first=NUMPY_ALONE).stdout


@pytest.mark.parametrize("old", ["2025-10-15", date(2025, 10, 15), datetime(2025, 10, 15, 9)])
def test_the_date_and_early_application_select_the_edition(old):
    short = PANEL | {"long_side_mm": 900.0, "member": "longitudinally_framed"}
    latest = api.calculate("plate.bending", **short).c_aspect

    assert api.calculate("plate.bending", old, **short).c_aspect == 1 > latest
    assert api.calculate("plate.bending", old, apply_amendment_early=True, **short).c_aspect == latest
