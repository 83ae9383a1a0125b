"""Whatever may flatter a result keeps it from passing, until the remedy that the reason names is taken."""

from dataclasses import replace

import numpy as np
import pytest

from freecad_rules import api
from freecad_rules.assessment.check import Checker
from freecad_rules.examples import example_structure
from freecad_rules.model.contradictions import contradictions
from freecad_rules.model.members import Mesh
from freecad_rules.model.ship import StillWaterLimit
from freecad_rules.model.spaces import Space
from tests.assessment.primary.small import BARE
from tests.assessment.reading import row_of, rules_of, with_settings, with_ship, with_space
from tests.geometry.builders import BOX_SHIP, NO_SHEAR, box_ship, polygon, rectangle, structure

BOX = with_ship(box_ship(bays=2), still_water=NO_SHEAR)
TANK, HOLD = BOX.spaces
SEA_TABLE = dict.fromkeys(("p_d_hf_kpa", "p_c_hf_kpa", "p_d_rp_kpa", "p_c_rp_kpa"), 20.0)


def with_plates(model, *plates):
    return replace(model, plates=(*model.plates, *plates))


def house(foot_m, top_m):
    return [
        rectangle("top", (55, -0.8, top_m), (57, 0.8, top_m)),
        *(rectangle(f"end {x}", (x, -0.8, foot_m), (x, 0.8, top_m)) for x in (55, 57)),
        *(rectangle(f"wall {y}", (55, y, foot_m), (57, y, top_m), 20.0) for y in (-0.8, 0.8)),
    ]


def with_copy(label, *shift_mm):
    member, shift_m = BOX.by_id[label], np.array(shift_mm) / 1000
    copy = replace(member, id="copy", label="copy")
    if member in BOX.bars:
        return replace(BOX, bars=(*BOX.bars, replace(copy, trace_m=member.trace_m + shift_m)))
    surface = Mesh(member.surface.vertices_m + shift_m, member.surface.triangles)
    return with_plates(BOX, replace(copy, surface=surface))


def reasons(results, label):
    return " ".join(row.reason for row in results.rows if row.label == label and row.status == "not_checked")


@pytest.fixture(scope="module")
def clean():
    return api.check(BOX)


FAULTS = {
    "no tank": (replace(BOX, spaces=(HOLD,)), "bottom 3", "no space"),
    "no hold": (replace(BOX, spaces=(TANK,)), "deck 3", "no space"),
    "a second deck, 10 mm higher": (with_copy("deck", 0, 0, 10), "bottom 3", "steel twice"),
    "a second deck, 60 mm lower": (with_copy("deck", 0, 0, -60), "bottom 3", "steel twice"),
    "a longitudinal twice, 20 mm aside": (with_copy("deck 3", 0, 20, 0), "deck 3", "copy"),
    "a longitudinal twice, 70 mm aside": (with_copy("deck 3", 0, 70, 0), "deck 3", "copy"),
    "a bulkhead stiffener twice": (with_copy("bulkhead 0 3", 0, 20, 0), "bulkhead 0 3", "copy"),
    "a floor twice": (with_copy("floor 1 0", 20, 0, 0), "floor 1 0", "copy"),
    "a sliver that stands on the deck": (
        with_plates(BOX, rectangle("offcut", (54, 0.4, 9.598), (60, 0.4, 9.6))),
        *("deck 0", "Remove them: offcut"),
    ),
}


@pytest.mark.parametrize(("model", "label", "cause"), FAULTS.values(), ids=FAULTS)
def test_a_fault_of_the_model_is_named_and_flatters_no_pass(clean, model, label, cause):
    results = api.check(model)

    assert cause in reasons(results, label)
    assert any(word in " ".join(results.warnings) for word in (cause, "copy"))
    true = {(row.label, row.rule): row for row in clean.rows}
    passes = [(row, true.get((row.label, row.rule), row)) for row in results.rows if row.status == "pass"]
    # The corrosion of a missing tank moves the whole section's net stresses by a little.
    assert [
        row for row, due in passes if due.status != "pass" or row.utilisation < due.utilisation - 0.03
    ] == []


SOUND = {
    "a pad": rectangle("pad", (55, 0.9, 9.62), (55.6, 1.5, 9.62)),
    "a doubler": rectangle(
        "doubler", (54, 4, 9.6), (60, 5, 9.6), offset_mm=BOX.by_id["deck"].thickness_mm / 2 + 6
    ),
}


@pytest.mark.parametrize("plate", SOUND.values(), ids=SOUND)
def test_plating_that_lies_on_plating_is_no_copy(plate):
    results = api.check(with_plates(BOX, plate))

    assert "beside each other" not in " ".join([*results.warnings, *results.rows.reason])


@pytest.mark.parametrize("corner", [(54.6, 0.3, 0), (54, 0.3, 0.6)], ids=["level", "upright"])
def test_a_lone_plate_does_not_pass_until_it_is_given_a_span(corner):
    def bending(**settings):
        plate = rectangle("lone", (54, -0.3, 0), corner, 25.0, pressure_kpa=50.0, **BARE, **settings)
        return row_of(api.check(structure(plate, ship=BOX.ship)), "lone", "plate.bending")

    assert "Nothing supports it" in bending().reason
    assert bending(span_m=0.6, spacing_mm=600.0).status == "pass"


def test_plates_with_a_slanting_seam_are_no_copies():
    corners = [(54, -8, 9.6), (60, -8, 9.6), (60, 8, 9.6), (54, 8, 9.6)]
    halves = polygon("one", corners[:3], 16.0), polygon("other", [*corners[2:], corners[0]], 14.0)
    open_top = replace(BOX, plates=tuple(plate for plate in BOX.plates if plate.label != "deck"))

    assert api.check(with_plates(open_top, *halves)).warnings == ()


def test_a_space_left_out_passes_once_it_is_said_to_be_dry():
    bare, checker = replace(BOX, spaces=(HOLD,)), Checker()
    sides = with_settings(
        with_settings(bare, "bottom", positive_side="dry"), "inner bottom", negative_side="dry"
    )
    void = replace(BOX, spaces=(replace(TANK, contents="void"), HOLD))

    assert rules_of(checker.check(bare), "bottom 3")["stiffener.bending"] == "not_checked"
    for model in sides, void, with_ship(bare, dry_confirmed=True):
        assert rules_of(checker.check(model), "bottom 3")["stiffener.bending"] == "pass"


def test_a_tank_that_touches_no_shell_is_missed_too():
    hold = Space("hold", "hold", point_m=(58, 3, 5), contents="general_cargo", deck_load_kpa=30.0)

    results = api.check(with_plates(replace(BOX, spaces=(TANK, hold)), *house(1.6, 4)))

    assert "no space" in reasons(results, "wall 0.8")
    assert "no space" not in reasons(results, "side port")


CHEMICAL = with_space(BOX, "hold", contents="chemical", density_t_m3=1.5, partly_filled=False)
VEHICLES = with_space(BOX, "hold", contents="vehicles", deck_load_kpa=20.0)
COAMING = with_plates(BOX, *house(9.6, 10.4))
AFT_TABLE = tuple(replace(NO_SHEAR[0], x_m=x_m) for x_m in (10.0, 30.0))
CUT_SHORT = with_ship(box_ship(bays=2, bulkheads=False), still_water=NO_SHEAR)
WANTS = {
    "still-water shear": (with_ship(BOX, still_water=()), BOX, "deck", "buckling.plate", "shear forces"),
    "a short still-water table": (
        with_ship(BOX, still_water=AFT_TABLE),
        with_ship(BOX, still_water=(*AFT_TABLE, replace(NO_SHEAR[0], x_m=90.0))),
        *("deck", "hull.bending", "Add a row"),
    ),
    "a tank cut short": (CUT_SHORT, BOX, "bottom 3", "stiffener.shear", "past the end"),
    "a dense chemical": (
        CHEMICAL,
        with_space(CHEMICAL, "hold", test_head_m=16.0),
        *("deck", "plate.bending", "test_head_m"),
    ),
    "wheels": (
        VEHICLES,
        with_settings(VEHICLES, "inner bottom", pressure_kpa=80.0),
        *("inner bottom", "plate.bending", "wheel loads"),
    ),
    "a coaming": (
        COAMING,
        with_settings(COAMING, "wall 0.8", pressure_kpa=40.0),
        *("wall 0.8", "plate.bending", "coamings"),
    ),
    "no type": (with_ship(BOX, type=None), BOX, "Box", "ship.applicability", "type"),
    "no contract": (with_ship(BOX, contract_date=None), BOX, "Box", "ship.applicability", "contract_date"),
}


@pytest.mark.parametrize(("wanting", "supplied", "label", "rule", "remedy"), WANTS.values(), ids=WANTS)
def test_a_load_that_may_be_higher_leaves_no_pass(clean, wanting, supplied, label, rule, remedy):
    row = row_of(api.check(wanting), label, rule)

    assert (row.status, remedy in row.reason) == ("not_checked", True)
    assert rules_of(clean if supplied is BOX else api.check(supplied), label)[rule] == "pass"


def test_slenderness_is_not_waived_by_a_buckling_check_that_lacks_a_load():
    thin = rectangle("side port", (54, 8, 0), (60, 8, 9.6), 10.0, yield_mpa=390.0)
    light = {"hull.wave_loads": dict.fromkeys(("hogging_knm", "sagging_knm", "shear_positive_kn"), 0.0)}
    model = replace(BOX, plates=tuple(thin if p.label == thin.label else p for p in BOX.plates))
    moments = StillWaterLimit(60.0, 0.0, 0.0)

    def slenderness(limit):
        return row_of(
            api.check(with_ship(model, overrides=light, still_water=(limit,))),
            thin.label,
            "plate.slenderness",
        )

    assert "waives" in slenderness(replace(NO_SHEAR[0], hogging_knm=0.0, sagging_knm=0.0)).warning
    assert slenderness(moments).status == "not_checked"


def test_loads_outside_their_range_leave_the_ship_not_checked(clean):
    stubby = with_ship(BOX, block_coefficient=0.55)
    direct = {"hull.wave_loads": {"hogging_knm": 2e5, "sagging_knm": -2e5}}

    assert "table 4.4.2-4" in row_of(clean, "Box", "load.sea").reason
    assert "block coefficients" in row_of(api.check(stubby), "Box", "hull.wave_loads").reason
    supplied = api.check(with_ship(stubby, overrides=direct, **SEA_TABLE))
    assert not {"load.sea", "hull.wave_loads"} & set(rules_of(supplied, "Box"))


def test_a_broad_container_ship_waits_for_its_whipping():
    ship = with_ship(example_structure("container-ship", 1), breadth_m=32.3)

    rows = api.check(ship).rows
    assert {"whipping" in reason for reason in rows.reason[rows.rule == "hull.ultimate_strength"]} == {True}


@pytest.mark.parametrize(
    "name", ["scantling_draught_m", "depth_m", "breadth_m", "freeboard_length_m", "damaged_waterline_m"]
)
def test_a_slipped_decimal_point_is_named(name):
    ship = replace(BOX_SHIP, freeboard_length_m=121.0, damaged_waterline_m=8.0)

    assert contradictions(ship) == []
    assert name in contradictions(replace(ship, **{name: getattr(ship, name) / 10}))[0]
