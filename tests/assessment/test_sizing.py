"""Every proposal is judged here by a fresh, full check."""

from dataclasses import replace

import pytest

from freecad_rules import api
from freecad_rules.assessment.sizing.advice import remedies
from freecad_rules.assessment.sizing.ladders import bulk_of, ladder, size_of
from freecad_rules.examples import example_structure
from freecad_rules.formats.profile_text import parse_profile
from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.geometry.profiles import designation
from freecad_rules.geometry.standard_profiles import HP_BULBS, bulb
from freecad_rules.model.members import Plate
from freecad_rules.model.ship import StillWaterLimit
from tests.assessment.reading import rules_of, with_member, with_settings, with_ship
from tests.geometry.builders import NO_SHEAR, box_ship


def having(results, status="fail"):
    return {(row.member, row.rule) for row in results.rows if row.status == status}


def fails(structure, label):
    return "fail" in rules_of(api.check(structure), label).values()


@pytest.fixture(scope="module")
def box():
    """It fails nothing that a size can cure."""
    return api.size(with_ship(box_ship(bays=2), still_water=NO_SHEAR), downwards=False).after.structure


def test_the_advised_thickness_is_the_least_that_passes(box):
    thin = with_member(with_member(box, "side port", thickness_mm=6.0), "side starboard", thickness_mm=6.0)
    option = api.advise(thin, "side port").by_size
    sized = option.after.structure
    thickness_mm = sized.by_id["side port"].thickness_mm

    assert not fails(sized, "side port")
    assert fails(with_member(sized, "side port", thickness_mm=thickness_mm - 0.5), "side port")
    assert sized.by_id["side starboard"].thickness_mm == thickness_mm


def test_the_advised_profile_is_the_lightest_bulb_that_passes(box):
    weak = with_member(box, "bottom 3", profile=bulb(120, 7))
    weak = with_member(weak, "bottom -3", profile=bulb(120, 7))
    option = api.advise(weak, "bottom 3").by_size
    profile = option.after.structure.by_id["bottom 3"].profile
    lighter = sorted((each for each in HP_BULBS if bulk_of(each) < bulk_of(profile)), key=bulk_of)

    assert profile in HP_BULBS
    assert not fails(option.after.structure, "bottom 3")
    assert all(fails(with_member(weak, "bottom 3", profile=each), "bottom 3") for each in lighter[-2:])
    # Two bars, 6 m long.
    assert option.mass_change_kg == pytest.approx(12 * 7850e-6 * (bulk_of(profile) - bulk_of(bulb(120, 7))))


def test_a_higher_grade_is_offered_where_it_is_enough(box):
    pressed = with_settings(box, "bottom 3", pressure_kpa=170.0, grade="D")
    advice = api.advise(pressed, "bottom 3")

    assert fails(pressed, "bottom 3")
    assert advice.by_grade.after.structure.by_id["bottom 3"].settings.grade.startswith("DH")
    assert advice.by_grade.mass_change_kg == 0
    assert not fails(advice.by_grade.after.structure, "bottom 3")


def test_no_hull_grade_is_offered_for_stainless_steel(box):
    steel = {"yield_mpa": 235.0, "stainless": "rolled", "cargo_temperature_c": 20.0}
    advice = api.advise(with_settings(box, "bottom 3", pressure_kpa=170.0, **steel), "bottom 3")

    assert advice.options == [advice.by_size]


def test_where_no_size_helps_the_member_is_left_and_a_remedy_is_named(box):
    endless = with_settings(box, "bottom 3", span_m=40.0)
    advice, sizing = api.advise(endless, "bottom 3"), api.size(endless, downwards=False)

    assert advice.options == []
    assert "Shorten the span" in advice.remedies[0]
    assert sizing.changed == []
    assert remedies(sizing.after)[advice.remedies[0]] == ["bottom 3"]


def test_a_weak_hull_girder_is_cured_at_deck_and_bottom(box):
    limits = tuple(StillWaterLimit(x_m, 700_000, -100_000, 1000, -1000) for x_m in (0, 200))
    sizing = api.size(with_ship(box, still_water=limits), downwards=False)
    at_deck_kg = sum(mass_kg(new) - mass_kg(old) for old, new in sizing.changed if old.id == "deck")

    assert ("deck", "hull.bending") in having(sizing.before)
    assert having(api.check(sizing.after.structure)) <= having(api.check(box))
    assert at_deck_kg > sizing.mass_change_kg / 2


def test_a_selection_changes_alone_and_harms_nothing(box):
    heavy = parse_profile("T 500x14+200x25")
    stout = with_member(with_member(box, "bottom 1", profile=heavy), "bottom -1", profile=heavy)
    sizing = api.size(stout, members=["bottom 1"])

    assert {old.id for old, _ in sizing.changed} == {"bottom 1", "bottom -1"}
    assert sizing.mass_change_kg < 0
    assert having(api.check(sizing.after.structure)) <= having(sizing.before)


def test_what_is_not_checked_is_never_made_lighter(box):
    sizing = api.size(with_ship(box, scantling_draught_m=None))
    unknown = {member for member, _ in having(sizing.before, "not_checked")}

    assert "bottom" in unknown
    assert not [
        old
        for old, new in sizing.changed
        if old.id in unknown and bulk_of(size_of(new)) < bulk_of(size_of(old))
    ]


@pytest.mark.parametrize("text", ["HP200x10", "FB150x12", "PIPE 219.1x8", "H 300x150x8x12", "RHS 200x100x8"])
def test_every_size_on_offer_survives_being_written_into_a_document(text):
    for kind in ("stiffener", "pillar"):
        for profile in ladder(parse_profile(text), kind):
            assert parse_profile(designation(profile)) == profile


def scaled(member, factor):
    if isinstance(member, Plate):
        return replace(member, thickness_mm=round(2 * member.thickness_mm * factor) / 2)
    old = member.profile
    return (
        replace(member, profile=bulb(old.height_mm * factor, old.web_thickness_mm))
        if old.kind == "bulb"
        else member
    )


def example_with(factor_of):
    ship = example_structure("general-cargo", holds=1)
    runs = list(dict.fromkeys(member.id.partition("#")[0] for member in ship.members))
    plates, bars = (
        tuple(scaled(member, factor_of(runs.index(member.id.partition("#")[0]))) for member in members)
        for members in (ship.plates, ship.bars)
    )
    return replace(ship, plates=plates, bars=bars)


def test_an_undersized_example_ends_without_failures_and_with_its_runs_alike():
    sizing = api.size(example_with(lambda run: 0.6 if run % 5 == 0 else 1), downwards=False)
    after = api.check(sizing.after.structure)
    sizes = {(m.id.partition("#")[0], m.kind, size_of(m)) for m in after.structure.members}

    assert len(having(sizing.before)) > 50
    assert having(after) == set()
    assert having(after, "not_checked") <= having(sizing.before, "not_checked")
    assert len(sizes) == len({size[:2] for size in sizes})


def test_an_oversized_example_gets_lighter_without_failures():
    sizing = api.size(example_with(lambda run: 1.25))
    after = api.check(sizing.after.structure)

    assert sizing.mass_after_kg < 0.9 * sizing.mass_before_kg
    assert having(after) == set()
    assert having(after, "not_checked") <= having(sizing.before, "not_checked")
