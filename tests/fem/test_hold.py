"""A small hold: its targets, its symmetry and its verdicts."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from freecad_rules import api
from freecad_rules.assessment.hull_loads import hull_loads
from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.hold import hold_cases
from freecad_rules.fem.hold_loads import holds_of
from freecad_rules.fem.solver import find_solver
from freecad_rules.fem.symmetry import mirror_of
from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.geometry.idealise import idealise
from freecad_rules.messages import InputError
from freecad_rules.model.structure import no_progress
from tests.fem.analyses import changed, needs_solver, rows_of, without_holes, worst
from tests.geometry.builders import bar, box_ship, rectangle

pytestmark = needs_solver


def small_hold(deck_load_kpa=80.0, **ship):
    """Its double bottom is void, which spares the ballast pattern."""
    model = box_ship(2)
    spaces = replace(model.spaces[0], contents="void"), replace(model.spaces[1], deck_load_kpa=deck_load_kpa)
    return replace(model, spaces=spaces, ship=replace(model.ship, **ship))


def cases_of(model):
    survey = Survey(model, idealise(model))
    return survey, hold_cases(survey, holds_of(survey)[0], find_solver(), no_progress)


@pytest.fixture(scope="module")
def analysed():
    return cases_of(without_holes(small_hold()))


def test_the_deck_has_the_beam_stress_of_the_target_moments(analysed):
    survey, cases = analysed
    loads = hull_loads(survey.working(np.zeros(1, int)), survey.particulars, np.array([57.0]))
    section = survey.cutter.cut(55.5, survey.corrosion_mm).n50

    for case, target_knm in zip(cases[:4], np.tile((loads.still_knm + loads.wave_knm)[0], 2), strict=True):
        deck = case.stresses.member == 2
        found = np.average(case.stresses.tensor_mpa[deck, 0, 0], weights=case.stresses.area_m2[deck])
        beam_mpa = target_knm * (9.6 - section.neutral_axis_m) / section.inertia_m4 / 1000
        assert found == pytest.approx(beam_mpa, rel=0.06), case.name


def test_the_sea_lifts_an_empty_bottom_and_cargo_presses_it_down(analysed):
    empty, _, loaded, *_ = (case.stresses for case in analysed[1])
    bottom, inner = (empty.member == member for member in (0, 1))

    assert (-empty.pressure_kpa[bottom] > 10.05 * 6.5).all() and not empty.pressure_kpa[inner].any()
    assert -loaded.pressure_kpa[bottom] == pytest.approx(10.055 * 0.6 * 6.5, rel=1e-3)
    assert (loaded.pressure_kpa[inner] > 80).all()


def test_the_half_model_agrees_with_the_whole(analysed):
    model = without_holes(small_hold())
    lopsided = changed(model, "deck 9", profile=replace(model.by_id["deck 9"].profile, web_thickness_mm=12.0))

    survey, whole = cases_of(lopsided)

    assert mirror_of(analysed[0], (0, 100)) is not None and mirror_of(survey, (0, 100)) is None
    for one, other in zip(analysed[1], whole, strict=True):
        means = [
            np.bincount(s.member, s.area_m2 * s.von_mises_mpa)[:3] / np.bincount(s.member, s.area_m2)[:3]
            for s in (one.stresses, other.stresses)
        ]
        assert means[0] == pytest.approx(means[1], rel=0.03), one.name


def test_the_webs_of_a_bay_carry_the_shear_of_statics(analysed):
    survey, cases = analysed
    empty = cases[0].stresses
    gross_kg = [mass_kg(member) * ("bulkhead" not in member.id) for member in survey.structure.members]
    weight_kn = 9.81 * (survey.n50_mm / survey.scantlings.thickness_mm) @ gross_kg / 1000
    upwards_kn = -empty.pressure_kpa[empty.member == 0].mean() * 16 * 6 - weight_kn

    flow_kn = empty.area_m2 * empty.tensor_mpa[:, 0, 2] * survey.n50_mm[empty.member] / 3

    # Half the load goes to each bulkhead, and the shear falls to 0 at the middle.
    assert flow_kn[empty.centre_m[:, 0] < 56.99].sum() == pytest.approx(upwards_kn / 4, rel=0.05)


@pytest.fixture(scope="module")
def checked():
    return api.check(small_hold(), fem=["bottom 1"])


def test_the_ends_of_a_lone_hold_have_no_verdict(checked):
    disturbed = {row.member: row for row in rows_of(checked, "hold_analysis.end_zone")}

    assert {"bulkhead 0", "bulkhead 2", "bulkhead 0 5"} <= set(disturbed)
    assert not {"bottom", "girder 0 0", "web 1 port"} & set(disturbed)
    assert all(row.status == "not_checked" and "next hold" in row.reason for row in disturbed.values())
    assert "bulkhead 0" not in {row.member for row in checked.rows if row.rule.startswith("fe.")}


def test_a_tanker_under_csr_t_takes_its_limits_and_screens_its_openings():
    model = small_hold(type="tanker", rule_set="csr_t", rule_length_m=150.0)
    oil = replace(model.spaces[1], contents="cargo_oil", density_t_m3=0.9, deck_load_kpa=None)

    results = api.check(replace(model, spaces=(model.spaces[0], oil)), fem=True)

    limits = {row.member: row.offered for row in rows_of(results, "csrt.fe_yield")}
    assert [limits[name] / 235 for name in ("bottom", "deck", "floor 1 0")] == pytest.approx([0.8, 0.9, 1.0])
    assert {"floor 1 0", "girder 0 0"} <= {row.member for row in rows_of(results, "csrt.opening_screening")}
    assert not rows_of(results, "fe.yield")


def test_a_member_in_no_hold_is_told_to_be_meshed():
    model = small_hold()

    results = api.check(replace(model, spaces=model.spaces[:1]), fem=["deck"])

    assert "no cargo hold and no hatch cover: deck." in rows_of(results, "fe.yield")[0].reason


def test_the_double_bottom_gets_verdicts_in_place_of_its_open_rows(checked):
    before, after = api.check(small_hold()), checked

    waiting = {row.member for row in before.rows if row.rule.startswith("double_hull.")}
    waiting -= {"bulkhead 0", "bulkhead 2"}
    assert {"bottom", "inner bottom", "floor 1 0", "girder 0 0"} <= waiting
    assert not [row for row in after.rows if row.rule.startswith("double_hull.")]
    for rule in ("fe.yield", "fe.plate_buckling"):
        assert waiting <= {row.member for row in rows_of(after, rule) if row.status != "not_checked"}
    assert {row.load_basis for row in rows_of(after, "fe.yield")} <= {"derived", "unconfirmed"}
    assert 0 < worst(after, "fe.stiffener_buckling", "bottom 1") < 1


def test_a_hold_without_cargo_has_no_verdict():
    results = api.check(small_hold(None), fem=True)

    assert {row.status for row in rows_of(results, "fe.yield")} == {"not_checked"}
    assert any("Supply cargo_mass_tonnes or deck_load_kpa for 'hold'" in text for text in results.warnings)


def test_a_type_c_gas_carrier_is_told_what_is_left():
    results = api.check(small_hold(None, type="gas_carrier", contract_date=date(2026, 9, 1)), fem=True)

    assert "30° of heel" in rows_of(results, "fe.type_c_scope")[0].reason


def test_other_gas_tanks_are_told_apart_by_an_override():
    other = {"fe.type_c_scope": {"independent_type_c": False}}
    model = small_hold(None, type="gas_carrier", contract_date=date(2026, 9, 1), overrides=other)

    assert not rows_of(api.check(model, fem=True), "fe.type_c_scope")


def test_an_unknown_hold_is_refused():
    with pytest.raises(InputError, match=r"no member, group or space 'hol'\. Did you mean 'hold'"):
        api.check(small_hold(), fem=["hol"])


def test_a_neighbour_is_modelled_in_part_and_loaded_the_other_way():
    model = box_ship(3)
    bulkhead = rectangle("middle bulkhead", (57, -8, 1.6), (57, 8, 8.6), 20.0)
    plates = [plate for plate in model.plates if not plate.id.startswith("web 1")]
    aft = replace(model.spaces[1], deck_load_kpa=80.0)
    fore = replace(aft, id="fore", label="fore", point_m=(60.5, 0.3, 5.0), deck_load_kpa=100.0)
    spaces = replace(model.spaces[0], contents="void"), aft, fore
    webs = [bar(f"web {i}", (57, 0.8 * i, 1.6), (57, 0.8 * i, 9.6), (1, 0, 0)) for i in range(-9, 10)]
    model = replace(model, plates=(*plates, bulkhead), bars=(*model.bars, *webs), spaces=spaces)

    survey, cases = cases_of(model)

    loads = hull_loads(survey.working(np.zeros(1, int)), survey.particulars, np.array([55.5]))
    section, empty = survey.cutter.cut(55.5, survey.corrosion_mm).n50, cases[0].stresses
    beam_mpa = (loads.still_knm + loads.wave_knm)[0, 0] * (9.6 - section.neutral_axis_m) / section.inertia_m4
    assert empty.tensor_mpa[empty.member == 2, 0, 0].mean() == pytest.approx(beam_mpa / 1000, rel=0.06)
    assert empty.centre_m[empty.panel >= 0, 0].max() < 57.1
