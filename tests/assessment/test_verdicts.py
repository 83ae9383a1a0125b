"""A result never claims more than it knows."""

import math
from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from freecad_rules import api
from freecad_rules.assessment.findings import Findings, Places
from freecad_rules.assessment.workings import UserValues, Working
from freecad_rules.model.columns import objects
from freecad_rules.model.members import Mesh
from freecad_rules.model.profiles import Profile
from freecad_rules.model.ship import Ship, StillWaterLimit
from freecad_rules.model.structure import Structure, Unrecognised
from freecad_rules.rules.plating import plate_bending
from tests.assessment.reading import (
    row_of,
    rules_of,
    steps_of,
    with_member,
    with_settings,
    with_ship,
    with_space,
)
from tests.geometry.builders import NO_SHEAR, box_ship, rectangle

BOX = with_ship(box_ship(bays=2), still_water=NO_SHEAR)
LIMITS = (StillWaterLimit(60.0, 200e3, -150e3, 5e3, -5e3),)


@pytest.fixture(scope="module")
def results():
    return api.check(BOX)


@pytest.mark.parametrize(
    ("required", "unknown", "status"),
    [
        ([1.0, 2.0], "", "pass"),
        ([1.0, math.nan], "", "not_checked"),
        ([1.0, 2.0], "Supply it.", "not_checked"),
        ([math.nan, 2.1], "Supply it.", "fail"),
        ([1.0, math.inf], "", "fail"),
    ],
)
def test_only_a_known_number_within_its_limit_passes(required, unknown, status):
    values, members = UserValues(Structure()), np.zeros(2, dtype=int)
    findings = Findings(objects(["a"]), objects(["a"]), 2, values, "")
    places = Places(members, np.arange(2), np.zeros((2, 3)))

    findings.record(
        plate_bending,
        places,
        Working(values, members),
        required=np.array(required),
        offered=2.0,
        unknown=unknown,
    )

    (row,) = findings.rows()
    assert row.status == status
    assert bool(row.reason) == (status != "pass")


def test_rows_agree_with_their_numbers_and_their_working(results):
    for row in results.rows:
        if row.status == "not_checked":
            assert row.reason
            continue
        assert (row.utilisation <= 1 + 1e-9) == (row.status == "pass")
        outputs = steps_of(results, row)[row.rule].outputs.values()
        if row.utilisation > 0 and "group" not in row.warning:
            assert any(value == pytest.approx(row.required) for value in outputs), row


def test_each_patch_is_no_worse_than_its_member_and_one_is_as_bad(results):
    patches = results.patches
    for member, index in results.governing.items():
        row, own = results.rows.row(index), patches.member == member
        if row.status == "fail" and member != "ship":
            assert np.nanmax(patches.utilisation[own]) == row.utilisation


def test_without_particulars_nothing_that_needs_them_passes():
    found = api.check(replace(BOX, ship=Ship(yield_mpa=235.0)))

    assert rules_of(found, "bottom")["plate.bending"] == "not_checked"
    assert "rule_length_m" in row_of(found, "bottom", "plate.bending").reason
    assert rules_of(found, "bottom 9")["stiffener.web_slenderness"] == "pass"


def test_without_steel_only_sizes_that_need_none_are_judged():
    found = api.check(with_ship(BOX, yield_mpa=None))

    judged = {row.rule for row in found.rows if row.status != "not_checked" and row.member != "ship"}
    assert judged and all(rule.endswith(("minimum_thickness", "girder.depth")) for rule in judged)


def test_a_block_with_no_aft_end_is_taken_amidships(results):
    found = api.check(with_ship(BOX, aft_end_x_m=None))

    assert row_of(found, "deck", "hull.bending").required == pytest.approx(
        row_of(results, "deck", "hull.bending").required
    )
    assert any("aft_end_x_m" in warning for warning in found.warnings)


def test_a_block_outside_the_rule_length_is_not_passed_on_zero_moments():
    found = api.check(with_ship(BOX, aft_end_x_m=100.0))

    assert "aft_end_x_m" in row_of(found, "deck", "hull.bending").reason


def test_a_small_boat_is_told_that_part_c_does_not_cover_it():
    found = api.check(with_ship(BOX, rule_length_m=20.0, aft_end_x_m=45.0))

    assert "90 m" in row_of(found, "Box", "ship.applicability").reason
    assert rules_of(found, "bottom")["plate.bending"] == "not_checked"


def test_nothing_passes_in_a_model_of_the_wrong_scale():
    plates = tuple(
        replace(p, surface=Mesh(p.surface.vertices_m * 1000, p.surface.triangles)) for p in BOX.plates[:1]
    )

    assert api.check(replace(BOX, plates=plates, bars=(), spaces=())).summary["pass"] == 0


def test_unrecognised_objects_keep_the_ship_from_passing_until_confirmed():
    ship = replace(BOX, unrecognised=(Unrecognised("Engine", "It is no plate."),))

    assert rules_of(api.check(ship), "Box")["checklist.left_out"] == "not_checked"
    assert (
        rules_of(api.check(with_ship(ship, left_out_confirmed=True)), "Box")["checklist.left_out"] == "pass"
    )


def test_shear_waits_for_the_still_water_force():
    results = api.check(with_ship(BOX, still_water=()))
    given = api.check(with_ship(BOX, still_water=LIMITS))

    assert rules_of(results, "side port")["hull.shear"] == "not_checked"
    assert (rules_of(given, "side port")["hull.shear"], row_of(given, "deck", "hull.bending").load_basis) == (
        "pass",
        "iacs",
    )
    assert steps_of(given, row_of(given, "deck", "hull.bending"))["hull.bending"].inputs[
        "still_water_moment_knm"
    ] in (200e3, -150e3)


def test_a_hold_floor_waits_for_its_load(results):
    loaded = api.check(with_space(BOX, "hold", deck_load_kpa=400.0))

    assert rules_of(results, "inner bottom")["load.deck"] == "not_checked"
    assert "load.deck" not in rules_of(loaded, "inner bottom")
    assert row_of(loaded, "inner bottom", "plate.bending").case.startswith("Deck load")
    assert rules_of(loaded, "inner bottom")["plate.bending"] == "fail"


def test_the_contract_date_selects_the_aspect_factor():
    short_bays = with_settings(BOX, "bottom", pressure_kpa=100.0)
    flooded = [
        api.check(with_ship(short_bays, contract_date=day)) for day in (date(2025, 1, 1), date(2026, 1, 1))
    ]
    base, amended = (
        steps_of(found, row_of(found, "inner bottom", "plate.bending"))["plate.bending"] for found in flooded
    )

    assert [found.edition for found in flooded] == ["BASE", "A25"]
    assert amended.outputs["thickness_mm"] <= base.outputs["thickness_mm"]
    assert base.outputs["c_aspect"] == 1


def test_the_users_values_replace_stand_ins_and_the_basis_says_so():
    own = with_settings(BOX, "bulkhead 0", pressure_kpa=500.0, corrosion_mm=1.0)

    row = row_of(api.check(own), "bulkhead 0", "plate.bending")

    assert (row.basis, row.load_basis, row.offered) == ("classnk", "user", 11.0)
    assert row.required == pytest.approx(400 * math.sqrt(16 * 0.5 / (1.15 * 235 * 12)), rel=0.08)


def test_a_replaced_coefficient_reaches_the_formula(results):
    stricter = api.check(
        with_ship(BOX, overrides={"hull.bending": {"sea_limit_mpa": 100.0, "harbour_limit_mpa": 90.0}})
    )
    row = row_of(stricter, "deck", "hull.bending")

    assert (row.offered, row.status, row.basis) == (100, "fail", "user")


def test_a_misspelt_override_is_refused_with_the_nearest_name():
    with pytest.raises(api.InputError, match="sea_limit_mpa"):
        api.check(with_ship(BOX, overrides={"hull.bending": {"sea_limit": 100.0}}))


def test_classnks_own_sea_pressure_is_used_when_given():
    table = {f"p_{point}_{condition}_kpa": 300.0 for point in "dc" for condition in ("hf", "rp")}
    found = api.check(with_ship(BOX, **table))

    steps = steps_of(found, row_of(found, "bottom 9", "stiffener.shear"))
    assert "load.sea" not in steps
    # RP amidships on the bottom at 0.9 of the half breadth: CWD = 0.75 + 0.09.
    assert steps["load.sea_table"].outputs["wave_kpa"] == pytest.approx(0.85 * 0.9 * 0.84 * 300)


def test_early_design_stress_stands_in_where_the_section_is_open():
    open_top = replace(
        BOX,
        plates=tuple(p for p in BOX.plates if not p.label.startswith("side")),
        bars=tuple(b for b in BOX.bars if not b.label.startswith("side")),
        spaces=(),
    )
    open_top = with_ship(with_settings(open_top, "bottom", pressure_kpa=50.0), dry_confirmed=True)
    estimates = {
        "early_neutral_axis_m": 4.0,
        "early_deck_stress_share": 0.9,
        "early_bottom_stress_share": 0.8,
    }

    without, estimated = api.check(open_top), api.check(with_ship(open_top, **estimates))

    assert rules_of(without, "bottom 3")["stiffener.bending"] == "not_checked"
    row = row_of(estimated, "bottom 3", "stiffener.bending")
    stress = steps_of(estimated, row)["hull.early_stress"].outputs["vertical_stress_mpa"]
    assert stress == pytest.approx(190 * 0.8 * (4 - 0.3) / 4)


@pytest.mark.parametrize(
    ("label", "change", "rule"),
    [
        ("bottom", {"thickness_mm": 9.0}, "plate.bending"),
        ("deck", {"thickness_mm": 9.0}, "buckling.plate"),
        ("bottom 3", {"profile": Profile("flat", 120.0, 12.0)}, "stiffener.bending"),
        ("deck 3", {"profile": Profile("flat", 90.0, 12.0)}, "buckling.stiffener"),
        ("deck 3", {"profile": Profile("flat", 400.0, 10.0)}, "stiffener.web_slenderness"),
        ("deck 3", {"profile": Profile("tee", 300.0, 11.0, 400.0, 10.0)}, "stiffener.flange_slenderness"),
        ("bottom 3", {"profile": Profile("tee", 300.0, 4.0, 120.0, 16.0)}, "stiffener.shear"),
        ("bottom", {"thickness_mm": 2.0}, "plate.slenderness"),
    ],
)
def test_an_undersized_member_fails_under_its_clause(results, label, change, rule):
    assert rules_of(results, label)[rule] == "pass"
    assert rules_of(api.check(with_member(BOX, label, **change)), label)[rule] == "fail"


def test_a_cargo_tank_sloshes_once_the_books_factors_are_given():
    tanker = with_space(with_ship(BOX, type="tanker"), "hold", contents="cargo_oil")
    given = with_space(with_ship(tanker, sloshing_pitch_rad_s2=0.05), "hold", sloshing_factor=20.0)

    assert "sloshing_factor" in row_of(api.check(tanker), "side port", "plate.sloshing").reason
    assert row_of(api.check(given), "side port", "plate.sloshing").required > 0
    assert "plate.sloshing" not in rules_of(
        api.check(with_space(tanker, "hold", partly_filled=False)), "side port"
    )


def test_bottom_longitudinals_forward_take_slamming():
    forward = with_ship(BOX, aft_end_x_m=-40.0)
    light, deep = (api.check(with_ship(forward, ballast_bow_draught_m=draught)) for draught in (2.0, 5.0))

    assert "ballast_bow_draught_m" in row_of(api.check(forward), "bottom 3", "slamming.longitudinal").reason
    assert "slamming.longitudinal" not in rules_of(deep, "bottom 3")
    # V/√L = 1.278, so CSL1A = 0.2534 and CSL2/β1 is capped at 11.43.
    pressure = 2.48 * 120 * 0.2534 * 11.43
    assert row_of(light, "bottom 3", "slamming.longitudinal").required == pytest.approx(
        0.44 * pressure * 0.8 * 9, rel=0.002
    )


def test_bulk_cargo_loads_the_inner_bottom():
    full = with_space(BOX, "hold", contents="bulk", cargo_mass_tonnes=2000.0)
    found = api.check(full)

    bulk = steps_of(found, row_of(found, "inner bottom 3", "stiffener.shear"))["load.bulk"]
    assert bulk.outputs["static_kpa"] == pytest.approx(2000 * 9.81 / (16 * 6), rel=0.01)
    lacking = api.check(with_space(BOX, "hold", contents="bulk"))
    assert "cargo_mass_tonnes" in row_of(lacking, "inner bottom 3", "stiffener.bending").reason


def test_stainless_steel_takes_its_own_material_factor():
    hot = with_settings(BOX, "deck", stainless="rolled", yield_mpa=235.0, cargo_temperature_c=100.0)

    assert row_of(api.check(hot), "deck", "hull.bending").offered == pytest.approx(175 / 1.10)


def test_mild_side_plating_under_a_high_tensile_deck_must_keep_its_distance():
    heavy = with_ship(
        with_settings(BOX, "deck", grade="AH36"), still_water=(StillWaterLimit(60.0, 500e3, -500e3),)
    )
    found = api.check(heavy)

    assert rules_of(found, "deck")["hull.bending"] == "pass"
    assert rules_of(found, "side port")["hull.high_tensile_extent"] == "fail"


def test_ultimate_strength_is_checked_from_150_m(results):
    long = api.check(with_ship(BOX, rule_length_m=150.0, aft_end_x_m=-18.0))
    row = row_of(long, "deck", "hull.ultimate_strength")

    assert "hull.ultimate_strength" not in rules_of(results, "deck")
    assert row.offered == pytest.approx(-long.sections[0].ultimate_sagging_knm / 1.1)
    assert len(long.curves) == 3


def test_the_bulkhead_table_applies_before_the_2025_amendment():
    old = with_ship(BOX, contract_date=date(2025, 1, 1))

    assert rules_of(api.check(old), "Box")["ship.bulkheads"] == "not_checked"
    row = row_of(api.check(with_ship(old, watertight_bulkheads=5)), "Box", "ship.bulkheads")
    assert (row.required, row.status) == (6, "fail")


def test_a_thicker_strake_narrows_the_panel_that_it_shares():
    plates = [plate for plate in BOX.plates if plate.label != "deck"]
    plates += [
        rectangle("deck", (54, -8, 9.6), (60, 7.4, 9.6), 28.0),
        rectangle("stringer", (54, 7.4, 9.6), (60, 8, 9.6), 12.0),
    ]
    found = api.check(replace(BOX, plates=tuple(plates)))

    inputs = steps_of(found, row_of(found, "stringer", "buckling.plate"))["buckling.plate"].inputs
    assert inputs["short_side_mm"] == pytest.approx(600 + 200 * (9 / 25) ** 1.5, rel=0.01)
