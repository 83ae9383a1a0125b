"""Hatch covers, and what keeps an analysis from giving a verdict."""

import json
import sys
import tempfile
from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from freecad_rules import api
from freecad_rules.examples import example_structure
from freecad_rules.fem.analysis import analyse
from freecad_rules.fem.solver import Solver, find_solver
from freecad_rules.messages import Cancelled, InputError
from freecad_rules.model.profiles import Profile
from tests.cli.command import run
from tests.fem.analyses import changed, needs_solver, rows_of, small_cover, worst
from tests.geometry.builders import bar, box_ship, rectangle


def without_verdict(results):
    assert results.summary["pass"] == results.summary["fail"] == 0
    return " ".join(results.warnings)


@needs_solver
def test_the_example_passes_panel_by_panel_from_the_command_line(freecad, tmp_path):
    path = tmp_path / "cover.FCStd"
    run("example", "hatch-cover", "-o", path)

    done = run("check", path, "--fem", "--json", "--report", tmp_path / "cover.html")

    assert done.returncode == 0
    assert "UR S21 3.6.3.5" in (tmp_path / "cover.html").read_text(encoding="utf-8")
    rows = json.loads(done.stdout)["results"]
    rows = [row for row in rows if "slenderness" not in row["rule"]]
    assert {row["rule"].removeprefix("hatch_cover.") for row in rows} == {
        *("yield", "plate_buckling", "stiffener_buckling", "deflection"),
        *("thickness", "stiffener", "skirt", "flange", "other_requirements"),
    }
    assert {row["basis"] for row in rows} == {"iacs"}


@needs_solver
def test_thinning_the_top_plate_fails_its_middle_panels_in_buckling():
    model = example_structure("hatch-cover")
    top = model.plates[0]

    results = api.check(changed(model, top.id, thickness_mm=top.thickness_mm - 2), fem=True)

    assert worst(results, "hatch_cover.plate_buckling", top.id) > 1
    assert worst(results, "hatch_cover.yield") < 1
    assert set(results.patches.status[results.patches.member == top.id]) == {"pass", "fail"}


@pytest.fixture(scope="module")
def small():
    slender = Profile("angle", 125.0, 8.0, 150.0, 8.0)
    return api.check(changed(small_cover(type="container_ship"), "angle 1.2", profile=slender), fem=True)


@needs_solver
def test_what_ur_s21_asks_beyond_the_analysis_is_not_checked(small):
    (rest,), (stacks,) = (
        rows_of(small, f"hatch_cover.{n}") for n in ("other_requirements", "container_load")
    )

    assert rest.status == stacks.status == "not_checked"
    assert "securing devices" in rest.reason and "covers_confirmed" in rest.reason


@needs_solver
def test_proportions_of_stiffeners_and_flanges(small):
    flanges = {row.member: row for row in rows_of(small, "hatch_cover.flange")}

    # A web 450 deep without a flange: 4 m between supports needs 0.4 of that, and 1.5 m nothing.
    assert (flanges["girder 61.5"].status, flanges["girder 61.5"].required) == (
        "fail",
        pytest.approx(180, abs=3),
    )
    assert flanges["side 2"].status == "pass"
    assert {r.member for r in rows_of(small, "stiffener.flange_slenderness") if r.status == "fail"} == {
        "angle 1.2"
    }


@needs_solver
def test_slender_girders_fail_unless_the_edition_lets_a_buckling_check_stand_in():
    face = bar("face", (61.5, -2, 9.55), (61.5, 2, 9.55), (1, 0, 0), Profile("flat", 200.0, 8.0))
    face = replace(face, kind="face_plate", settings=replace(face.settings, hatch_cover="part"))
    face = replace(face, trace_m=face.trace_m - (0.1, 0, 0))
    model = changed(small_cover(face), "side 2", thickness_mm=6.4)

    early, late = (
        api.check(replace(model, ship=replace(model.ship, contract_date=date(year, 9, 1))), fem=True)
        for year in (2024, 2026)
    )

    # Net, the web is 450 × 4.4 and needs 1/100 of that; the flange stands out 99 and needs 1/12.
    assert worst(early, "girder.web_slenderness", "side 2") == pytest.approx(4.5 / 4.4, rel=0.02)
    assert worst(late, "girder.web_slenderness", "side 2") == 0
    assert worst(late, "girder.flange_slenderness") == pytest.approx(99 / 12 / 6, rel=0.02)


@needs_solver
def test_each_skirt_takes_the_sea_of_its_face(small):
    needed = {row.member: row.required for row in rows_of(small, "hatch_cover.skirt")}

    # At the front PA = 30 × 0.475 × (1.0084 × 8.335 − 3.275) = 73.1; aft it is the least, 18.5.
    assert set(needed) == {"girder 60", "girder 63", "side 2", "side -2"}
    assert [needed["girder 63"], needed["girder 60"]] == pytest.approx(
        [0.0158 * 450 * (kpa / 0.95 / 235) ** 0.5 for kpa in (73.1, 18.5)], rel=0.02
    )


@needs_solver
def test_a_selected_member_picks_its_own_cover():
    model, shift = small_cover(), np.array([5.0, 0, 0])
    plates = [
        replace(p, id=f"2 {p.id}", surface=replace(p.surface, vertices_m=p.surface.vertices_m + shift))
        for p in model.plates
    ]

    results = api.check(replace(model, plates=(*model.plates, *plates)), fem=["angle 0.4"])

    judged = {row.member for row in results.rows if row.member and row.status != "not_checked"}
    waiting = {row.member for row in rows_of(results, "hatch_cover.yield") if row.status == "not_checked"}
    assert judged == set(model.by_id) and waiting == {plate.id for plate in plates}


@needs_solver
def test_girder_stress_and_deflection_follow_beam_theory():
    results = api.check(small_cover(), fem=True)

    # The middle girder, net 12 × 450, carries 1.5 to 1.9 m of the 34.3 kN/m² over 4 m. With 1 to 1.5 m of
    # plating, its modulus at the centre of the lowest of three elements is 0.9e6 to 1.0e6 mm³.
    (stress,) = (row for row in rows_of(results, "hatch_cover.yield") if row.member == "girder 61.5")
    assert 34.3 * 1.5 * 2e6 / 1.0e6 < stress.required < 34.3 * 1.9 * 2e6 / 0.9e6
    assert stress.offered == pytest.approx(0.8 * 235)
    assert {round(row.offered, 1) for row in rows_of(results, "hatch_cover.deflection")} == {22.4}


@needs_solver
def test_a_double_skin_takes_its_corrosion_and_the_sea_on_its_top_only():
    bottom = rectangle("bottom", (60, -2, 9.55), (63, 2, 9.55), 12.0, hatch_cover="part")

    results = api.check(small_cover(bottom), fem=True)

    net_mm = {row.member: row.offered for row in rows_of(results, "hatch_cover.thickness")}
    assert [net_mm[name] for name in ("top", "bottom", "girder 60", "girder 61.5")] == [10.5, 10.5, 12.5, 13]
    # The middle web takes half to 5/8 of 34.3 × 3 kN/m; its first elements lie 0.15 to 0.3 m from the end.
    shear_mpa = worst(results, "hatch_cover.yield", "girder 61.5") * 0.8 * 235 / 3**0.5
    assert 0.5 * 103 * 1700 / (450 * 13) < shear_mpa < 0.625 * 103 * 2000 / (450 * 13)


def test_the_ordinary_check_leaves_a_cover_out_of_the_hull():
    hull, cover = box_ship(2), small_cover()
    cover = replace(cover, plates=tuple(replace(p, id=f"c {p.id}") for p in cover.plates))
    both = replace(hull, plates=hull.plates + cover.plates, bars=hull.bars + cover.bars)

    results, alone = api.check(both), api.check(hull)

    waiting = rows_of(results, "hatch_cover.yield")
    assert {row.member for row in waiting} == set(cover.by_id)
    assert all(row.status == "not_checked" and "--fem" in row.reason for row in waiting)
    assert len(results.rows) == len(alone.rows) + len(waiting)
    assert results.sections[0].gross == alone.sections[0].gross


@needs_solver
def test_a_loose_plate_is_named():
    stray = rectangle("stray plate", (61, 0.5, 9), (62, 1.5, 9), hatch_cover="part")

    assert "loose, or joined in part only: stray plate." in without_verdict(
        api.check(small_cover(stray), fem=True)
    )


@needs_solver
def test_a_cover_on_one_bearing_is_a_mechanism():
    model = small_cover()
    model = changed(model, "side 2", settings=model.by_id["top"].settings)

    assert "mechanism: these members move freely, or far too much: top" in without_verdict(
        api.check(model, fem=True)
    )


@needs_solver
def test_a_cover_without_bearings_says_how_to_give_them():
    assert "Set hatch_cover to bearing" in without_verdict(api.check(small_cover(bearing="part"), fem=True))


def test_a_failed_run_gives_no_verdict():
    assert "CalculiX failed on top" in without_verdict(analyse(small_cover(), solver=Solver("/bin/false")))


def test_a_missing_solver_is_refused_until_set_up_has_linked_one(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr("sysconfig.get_path", lambda name: str(tmp_path))
    monkeypatch.setattr("freecad_rules.fem.solver._SET_UP", tmp_path / "bin")
    monkeypatch.delitem(sys.modules, "FreeCAD", raising=False)

    with pytest.raises(InputError, match="calculix-ccx"):
        api.check(small_cover(), fem=True)
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "ccx").symlink_to("/bin/false")
    assert find_solver().program == str(tmp_path / "bin" / "ccx")


def test_the_solver_of_freecads_preferences_comes_first(freecad):
    preferences = freecad.ParamGet("User parameter:BaseApp/Preferences/Mod/Fem/Ccx")
    try:
        preferences.SetString("ccxBinaryPath", "/bin/false")
        assert find_solver().program == "/bin/false"
        preferences.SetString("ccxBinaryPath", "/nowhere/ccx")
        with pytest.raises(InputError, match="/nowhere/ccx"):
            find_solver()
    finally:
        preferences.RemString("ccxBinaryPath")


@needs_solver
def test_cancelling_stops_the_solver_and_leaves_no_files(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))

    def cancel(stage, done):
        if "CalculiX" in stage:
            assert list(tmp_path.iterdir())
            raise Cancelled

    with pytest.raises(Cancelled):
        api.check(small_cover(), progress=cancel, fem=True)
    assert not list(tmp_path.iterdir())
