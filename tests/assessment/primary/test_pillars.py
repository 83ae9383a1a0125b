from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.model.profiles import Profile
from tests.assessment.primary.small import (
    AFT,
    BARE,
    FORE,
    SIDE,
    TOP,
    Checked,
    hull,
    pillar,
    ship,
    transverses,
)
from tests.assessment.reading import with_settings, with_space
from tests.geometry.builders import bar, box_ship, rectangle


def force(checked, label):
    return checked.step(label, "pillar.buckling").inputs["force_kn"]


def two_decks(upper_x, upper_y=0.0, *more):
    tween = rectangle("tween", (AFT, -SIDE, 4), (FORE, SIDE, 4), pressure_kpa=100.0, **BARE)
    pillars = pillar("lower", 60, 0, 0, 4), pillar("upper", upper_x, upper_y, 4, TOP)
    return Checked(ship(*hull(pressure_kpa=30.0), tween, *pillars, *more))


def test_a_pillar_carries_the_deck_half_way_to_each_support_and_buckles_as_a_column():
    checked = Checked(
        ship(*hull(pressure_kpa=30.0), pillar("one", 58, 0, 0, TOP), pillar("two", 63, 0, 0, TOP))
    )

    load_kn = 30 * (4 + 5) / 2 * 6
    area, inertia = np.pi / 4 * (300**2 - 280**2), np.pi / 64 * (300**4 - 280**4)
    euler = np.pi**2 * 206000 * inertia / (area * 8000**2)
    row = checked["one", "pillar.buckling"]
    assert force(checked, "one") == pytest.approx(load_kn)
    assert row.required == pytest.approx(1e3 * load_kn / area / (235 * (1 - 235 / (4 * euler))), rel=0.005)
    assert row.offered == 0.75


@pytest.mark.parametrize(("upper_x", "share"), [(60.0, 1.0), (63.0, 0.5)])
def test_a_pillar_above_passes_down_the_end_reaction_of_a_fixed_beam(upper_x, share):
    assert force(two_decks(upper_x), "lower") == pytest.approx(100 * 36 + share * 30 * 36)


def test_a_pillar_that_stands_on_a_span_is_a_force_on_it():
    checked = two_decks(57.0, 0.0, *transverses(z=4))

    moment = checked.step("transverse 57", "girder.bending").outputs["moment_knm"]
    assert moment == pytest.approx(100 * 3 * 12**2 / 12 + 30 * 36 * 12 / 8)


def test_an_open_section_does_not_pass():
    beam = Profile("i_beam", 300.0, 10.0, 300.0, 15.0)

    checked = Checked(ship(*hull(pressure_kpa=30.0), pillar("open", 60, 0, 0, TOP, beam)))

    assert "twisting" in checked["open", "pillar.buckling"].reason


def test_a_pillar_under_no_deck_needs_its_force():
    model = ship(*hull(), pillar("stump", 60, 0, 0, 3))

    row = Checked(model)["stump", "pillar.buckling"]

    assert (row.status, "force_kn" in row.reason) == ("not_checked", True)
    given = with_settings(model, "stump", overrides={"pillar.load": {"force_kn": 5000.0}})
    assert Checked(given)["stump", "pillar.buckling"].status == "fail"


def test_a_strut_takes_half_a_span_of_the_longitudinal_and_its_relief_is_told():
    strut = bar(
        "strut", (58.5, 0.75, 0.3), (58.5, 0.75, 1.3), (0, 1, 0), Profile("tube", 100.0, 12.0), "pillar"
    )
    model = with_space(box_ship(), "hold", deck_load_kpa=50.0)

    checked = Checked(replace(model, bars=(*model.bars, strut)))

    area = checked.step("strut", "pillar.buckling", "pillar.load").inputs["supported_area_m2"]
    assert area == pytest.approx(0.8 * 3 / 2)
    assert "For information" in checked["strut", "pillar.buckling"].warning


def test_a_deck_whose_load_is_not_given_lets_nothing_pass_that_stands_under_its_pillar():
    def reasons(**load):
        decks = [
            rectangle("upper deck", (AFT, -SIDE, 6), (FORE, SIDE, 6), **BARE, **load),
            rectangle("lower deck", (AFT, -SIDE, 3), (FORE, SIDE, 3), deck_load_kpa=10.0, **BARE),
        ]
        pillars = pillar("upper", 60, 0, 3, 6), pillar("lower", 60, 0, 0, 3)
        checked = Checked(ship(*hull(pressure_kpa=30.0), *decks, *pillars))
        return [checked[label, "pillar.buckling"].reason for label in ("upper", "lower")]

    upper, lower = reasons()

    assert "deck_load_kpa" in upper and "pillar above" in lower
    assert reasons(deck_load_kpa=10.0) == ["", ""]
