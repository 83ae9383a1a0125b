from dataclasses import replace
from datetime import date

import numpy as np
import pytest
import shapely

from freecad_rules.geometry.parametric.planes import meshed
from tests.assessment.primary.small import (
    AFT,
    BARE,
    FORE,
    SIDE,
    TOP,
    WEBS_X,
    Checked,
    deck_girder,
    hull,
    pillar,
    ship,
    transverse,
    transverses,
    web_frame,
)
from tests.assessment.reading import with_member, with_settings
from tests.geometry.builders import polygon, rectangle

MIDDLE = "transverse 60"
WEB_MM = 800 - 6 - 8  # between the deck and the face plate


def decked(*more):
    return ship(*hull(pressure_kpa=30.0), *transverses(), *more)


def moment(checked, label=MIDDLE):
    return checked.step(label, "girder.bending").outputs["moment_knm"]


def in_plane(name, x, outline):
    mesh = meshed([outline], lambda flat: np.column_stack([np.full(len(flat), x), flat]))
    return replace(rectangle(name, (x, 0, 0), (x, 1, 1), 10.0, **BARE), surface=mesh)


def test_a_deck_transverse_is_a_fixed_beam_with_its_plating():
    checked = Checked(decked())

    w, k = 30 * 3, 12 / (3 * 3**0.5)
    plate = 3000 * 1.12 / (1 + 1.75 / k**1.6)
    parts = [(plate, 12, 6), (10, WEB_MM, 12 + WEB_MM / 2), (200, 16, 12 + WEB_MM + 8)]
    axis = sum(b * h * z for b, h, z in parts) / sum(b * h for b, h, _ in parts)
    inertia = sum(b * h**3 / 12 + b * h * (z - axis) ** 2 for b, h, z in parts)
    for label in (MIDDLE, f"{MIDDLE} face"):
        row = checked[label, "girder.bending"]
        assert row.required == pytest.approx(1.1 * w * 12**2 / 12 / 235 * 1e3)
        assert row.offered == pytest.approx(inertia / (12 + WEB_MM + 16 - axis) / 1e3)
        assert row.status == "fail"
    force, depth_m = w * 12 / 2, (WEB_MM + 12 + 16) / 1000
    assert checked[MIDDLE, "girder.shear"].required == pytest.approx(1.2 * force / (depth_m * 235 / 3**0.5))
    euler = (5.34 + 4 * (0.8 / 12) ** 2) * np.pi**2 * 206000 / (12 * 0.91)
    needed = (1.2 * force / (WEB_MM / 1000) * 800**2 / euler) ** (1 / 3)
    assert checked[MIDDLE, "girder.shear_buckling"].required == pytest.approx(needed, rel=0.02)


def test_a_pillar_under_it_halves_the_span():
    assert moment(Checked(decked(pillar("pillar", 60, 0, 0, TOP - 0.8)))) == pytest.approx(90 * 6**2 / 12)


def test_a_girder_of_several_plates_is_one_beam_and_each_plate_has_its_own_verdict():
    others = [part for part in transverses() if part.label != MIDDLE]
    halves = [
        rectangle(f"half {y}", (60, y, TOP - 0.8), (60, y + 6, TOP), t, **BARE) for y, t in ((-6, 5), (0, 10))
    ]

    checked = Checked(ship(*hull(pressure_kpa=30.0), *others, *halves))

    assert moment(checked, "half -6") == moment(checked, "half 0") == pytest.approx(90 * 12**2 / 12)
    assert [checked[f"half {y}", "girder.shear"].status for y in (-6, 0)] == ["fail", "pass"]


def test_brackets_shorten_the_span_to_where_they_are_half_the_web_deep():
    low = TOP - 0.8
    brackets = [
        polygon(
            f"bracket {s}",
            [(60, s * SIDE, low), (60, s * 4.4, low), (60, s * SIDE, low - 1.6)],
            kind="bracket",
        )
        for s in (-1, 1)
    ]

    span = Checked(decked(*brackets)).step(MIDDLE, "girder.bending", "girder.end_forces").inputs["span_m"]

    assert 12 - 2 * 1.2 <= span <= 12 - 2 * 1.2 + 0.4


def test_an_opening_near_the_end_takes_from_the_shear_depth():
    outline = shapely.box(-SIDE, TOP - 0.8, SIDE, TOP) - shapely.box(5.3, TOP - 0.55, 5.9, TOP - 0.25)
    holed = with_member(decked(), MIDDLE, surface=in_plane(MIDDLE, 60, outline).surface)

    checked = Checked(holed)

    assert checked.step(MIDDLE, "girder.shear").inputs["shear_depth_m"] == pytest.approx(0.814 - 0.3)
    assert checked.step(MIDDLE, "girder.shear_buckling").inputs["opening"] == "unreinforced"


def test_one_plate_may_be_a_whole_ring_frame():
    outline = shapely.box(-SIDE, 0, SIDE, TOP) - shapely.box(-5.2, 0.8, 5.2, TOP - 0.8)
    rings = [in_plane(f"ring {x:g}", x, outline) for x in WEBS_X]

    checked = Checked(with_settings(ship(*hull(), *rings), "ring 60", pressure_kpa=30.0))

    assert 90 * 10.4**2 / 12 <= moment(checked, "ring 60") <= 90 * 10.8**2 / 12
    assert checked["ring 60", "girder.depth"].required == pytest.approx(0.1 * 6.6, abs=0.021)


@pytest.mark.parametrize(("depth", "span"), [(0.3, 3.0), (1.2, 12.0)])
def test_a_deck_girder_rests_on_the_transverses_only_if_they_are_much_stiffer(depth, span):
    checked = Checked(decked(*deck_girder("girder", 0.0, depth=depth)))

    assert moment(checked, "girder") == pytest.approx(30 * 6 * span**2 / 12)


def test_a_web_frame_under_the_sea_takes_a_trapezoid_and_needs_a_tenth_of_its_span():
    frames = [part for x in WEBS_X for part in web_frame(f"frame {x:g}", x, depth=0.7)]

    checked = Checked(ship(*hull(), *frames))

    load = checked.step("frame 60", "girder.bending", "girder.end_forces").inputs
    assert load["pressure_2_kpa"] > max(1.025 * 9.81 * 6.5, load["pressure_1_kpa"])
    expected = 3 * 8**2 * (2 * load["pressure_1_kpa"] + 3 * load["pressure_2_kpa"]) / 60
    assert moment(checked, "frame 60") == pytest.approx(expected)
    depth = checked["frame 60", "girder.depth"]
    assert (depth.required, depth.offered, depth.status) == (pytest.approx(0.8), pytest.approx(0.7), "fail")


@pytest.mark.parametrize(("contract", "continuous"), [(date(2024, 1, 1), True), (date(2027, 1, 1), False)])
def test_a_web_frame_over_two_decks_is_a_continuous_beam_in_the_first_edition(contract, continuous):
    frames = [part for x in WEBS_X for part in web_frame(f"frame {x:g}", x)]
    tween = rectangle("tween", (AFT, -SIDE, 4), (FORE, SIDE, 4), **BARE)

    checked = Checked(ship(*hull(), tween, *frames, contract_date=contract))

    assert ("several decks" in checked["frame 60", "girder.bending"].case) == continuous


def cantilevered():
    """A tween deck 3 m wide on each side of a hatch 6 m wide."""
    members = hull()
    for low, high in ((-SIDE, -3), (3, SIDE)):
        members.append(rectangle(f"tween {low:g}", (AFT, low, 4), (FORE, high, 4), pressure_kpa=20.0, **BARE))
        members += [part for x in WEBS_X for part in transverse(f"arm {x:g} {low:g}", x, low, high, 4, 0.5)]
    return ship(*members)


def test_a_cantilever_carries_its_deck_and_half_the_hatch_cover():
    checked = Checked(with_settings(cantilevered(), "arm 60 3", hatch_cover_load_kpa=10.0))

    assert moment(checked, "arm 60 3") == pytest.approx(20 * 3 * 3**2 / 2 + 10 * 3 * 3 * 3)
    force = checked.step("arm 60 3", "girder.shear").outputs["shear_force_kn"]
    assert force == pytest.approx(20 * 3 * 3 + 10 * 3 * 3)
    assert moment(checked, "arm 57 3") == pytest.approx(20 * 3 * 3**2 / 2 + 20 * 3 * 3 * 3)
    assert "hatch_cover_load_kpa" in checked["arm 57 3", "girder.bending"].warning
    assert checked["arm 60 3", "girder.depth"].required == pytest.approx(0.2 * 3)


def test_the_web_frame_under_a_cantilever_takes_its_moment():
    model = with_settings(cantilevered(), "tween 3", pressure_kpa=100.0)
    web, face = web_frame("frame", 60, z_to=4.0, depth=0.6)
    model = replace(model, plates=(*model.plates, web), bars=(*model.bars, face))

    checked = Checked(model)

    assert moment(checked, "frame") == pytest.approx(100 * 3 * 3**2 / 2 + 100 * 3 * 3 * 3)


def test_a_web_that_stops_in_the_middle_of_a_deck_is_not_checked_until_its_span_is_given():
    model = ship(*hull(pressure_kpa=30.0), *transverse(MIDDLE, 60, -SIDE, 1.0))

    row = Checked(model)[MIDDLE, "girder.bending"]

    assert (row.status, "girder_span_m" in row.reason) == ("not_checked", True)
    given = with_settings(model, MIDDLE, girder_span_m=10.0, girder_breadth_m=2.0)
    assert moment(Checked(given)) == pytest.approx(30 * 2 * 10**2 / 12)


@pytest.mark.parametrize(("model", "share"), [(2, 1 / 20), (5, 1 / 8), (6, 1 / 2)])
def test_the_user_may_choose_the_model(model, share):
    checked = Checked(with_settings(decked(), MIDDLE, girder_model=model))

    assert moment(checked) == pytest.approx(share * 90 * 12**2)


def test_a_hatch_side_girder_on_pillars_needs_its_coefficient():
    members = hull()
    for sign in (-1, 1):
        low, high = sorted((3 * sign, SIDE * sign))
        members.append(rectangle(f"tween {sign}", (AFT, low, 4), (FORE, high, 4), pressure_kpa=20.0, **BARE))
        members += [
            *deck_girder(f"girder {sign}", 3 * sign, z=4),
            pillar(f"pillar {sign}", 60, 3 * sign, 0, 3.2),
        ]
    model = with_settings(ship(*members), "girder 1", overrides={"girder.hatch_side": {"c_bc": 1.2}})

    checked = Checked(model)

    assert "c_bc" in checked["girder -1", "girder.hatch_side"].reason
    needed = 1.2 * 1.1 * 20 * (1.5 + 3) * 6**2 / 12 / 235 * 1e3
    assert checked["girder 1", "girder.hatch_side"].required == pytest.approx(needed)


@pytest.mark.parametrize("tip_z", [2.0, 4.0])
def test_a_cantilever_with_the_most_pressure_at_its_tip_is_not_loaded_by_that_at_its_middle(tip_z):
    frames = [part for x in WEBS_X for part in web_frame(f"frame {x:g}", x, z_from=tip_z)]

    checked = Checked(with_settings(ship(*hull(), *frames), "frame 60", girder_model=6))

    beam = checked.step("frame 60", "girder.bending", "girder.end_forces").inputs
    from_tip = (np.arange(1000) + 0.5) / 1000
    line_kpa = np.interp(
        from_tip, (0, beam["loaded_fraction"]), (beam["pressure_2_kpa"], beam["pressure_1_kpa"])
    )
    assert line_kpa[0] > 1.2 * line_kpa[-1]
    about_deck = beam["breadth_m"] * beam["span_m"] ** 2 * np.mean(line_kpa * (1 - from_tip))
    assert moment(checked, "frame 60") == pytest.approx(about_deck, rel=1e-3)


def test_a_face_plate_under_a_deck_whose_load_is_not_given_has_no_verdict_on_bending():
    def face(**load):
        deck = rectangle("lower deck", (AFT, -SIDE, 6), (FORE, SIDE, 6), **BARE, **load)
        beams = [part for x in WEBS_X for part in transverse(f"lower {x:g}", x, z=6, depth=1.2)]
        return Checked(ship(*hull(pressure_kpa=30.0), deck, *beams))["lower 60 face", "girder.bending"]

    assert face().status == "not_checked" and "deck_load_kpa" in face().reason
    assert face(deck_load_kpa=10.0).status == "pass"
