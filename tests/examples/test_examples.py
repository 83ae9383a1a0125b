from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from freecad_rules.assessment.check import check
from freecad_rules.examples import MOST_HOLDS, NAMES, example_structure
from freecad_rules.examples.design import Choices
from freecad_rules.examples.midship import TYPES, design_midship
from freecad_rules.examples.ships import UNDERSIZED, example_design, typical_ship
from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.messages import InputError
from freecad_rules.model.contradictions import contradictions
from freecad_rules.model.members import Plate

SHIPS = [name for name in NAMES if name not in ("demo", "hatch-cover")]
DOUBLE_HULL = {"double_hull.plating", "double_hull.web", "double_hull.web_buckling"}


def points_of(member):
    return member.surface.vertices_m if isinstance(member, Plate) else member.trace_m


@pytest.mark.parametrize("name", SHIPS)
def test_an_example_passes_every_check_that_needs_no_value_of_the_users(name):
    results = check(example_structure(name, holds=1))

    assert {(row.label, row.rule) for row in results.rows if row.status == "fail"} == set()
    # We lack the load on coamings, and ClassNK's sea pressure for a fine or a short hull.
    unsettled = [row for row in results.rows if row.status != "pass" and row.rule != "load.sea"]
    unsettled = [row for row in unsettled if not ("coaming" in row.label and "coamings" in row.reason)]
    # We lack the formulas for the double hull's moments, so these remain for the user.
    assert {row.rule for row in unsettled} - {"frame.bending"} == DOUBLE_HULL
    assert {row.reason.split()[0] for row in unsettled} == {"Supply"}
    assert results.warnings == ()
    assert np.nanmax(results.rows.utilisation) > 0.8


def test_the_demo_fails_in_each_undersized_part():
    results = check(example_structure("demo", holds=1))

    assert {row.member.partition("#")[0] for row in results.rows if row.status == "fail"} >= set(UNDERSIZED)


@pytest.mark.parametrize("name", SHIPS)
@pytest.mark.parametrize("holds", [12, MOST_HOLDS])
def test_many_holds_stay_inside_a_plausible_ship(name, holds):
    design = example_design(name, holds)

    x_m = [space.point_m[0] / design.ship.rule_length_m for space in design.spaces]
    assert min(x_m) > 0.13
    assert max(x_m) < 0.87
    assert not contradictions(design.ship)
    assert len({part.name for part in design.parts}) == len(design.parts)


def test_nine_holds_make_a_model_of_ten_thousand_members():
    assert len(example_structure("bulk-carrier", holds=9).by_id) > 10_000


@settings(max_examples=5)
@given(st.sampled_from(list(TYPES)), st.integers(90, 260), st.floats(5.2, 7.5), st.floats(1.6, 2.1))
def test_other_particulars_give_a_block_of_the_right_size_and_weight(ship_type, length_m, slimness, flatness):
    breadth_m, depth_m = round(length_m / slimness, 1), round(length_m / slimness / flatness, 1)
    sizes = {"rule_length_m": length_m, "breadth_m": breadth_m, "depth_m": depth_m}
    ship = replace(typical_ship(ship_type), scantling_draught_m=0.7 * depth_m, **sizes)

    members = design_midship(ship, Choices(holds=1)).structure().members

    points_m = np.concatenate([points_of(member) for member in members])
    (aft_m, starboard_m, keel_m), (fore_m, port_m, top_m) = points_m.min(axis=0), points_m.max(axis=0)
    assert (starboard_m, port_m, keel_m) == pytest.approx((-breadth_m / 2, breadth_m / 2, 0), abs=0.01)
    assert depth_m < top_m < depth_m + 3
    # Hull steel weighs about 0.1 t per m³ of L × B × D; one hold with two bulkheads is heavier.
    assert 0.06 < sum(map(mass_kg, members)) / 1e3 / ((fore_m - aft_m) * breadth_m * depth_m) < 0.2


@pytest.mark.parametrize(
    ("changes", "choices", "words"),
    [
        ({"depth_m": None}, Choices(), "Moulded depth"),
        ({"type": "reefer"}, Choices(), "these ship types"),
        ({"rule_length_m": 40.0}, Choices(), "80 to 400 m"),
        ({}, Choices(holds=6, hold_length_m=30), "do not fit"),
        ({}, Choices(frame_spacing_m=0.0), "Frame spacing"),
        ({}, Choices(wing_breadth_m=8), "B/5"),
    ],
)
def test_what_the_generator_cannot_draw_is_refused(changes, choices, words):
    with pytest.raises(InputError, match=words):
        design_midship(replace(typical_ship("tanker"), **changes), choices)


@pytest.mark.parametrize(
    ("name", "holds", "words"), [("ark", 2, "bulk-carrier"), ("demo", 0, "1 to"), ("demo", 99, "1 to")]
)
def test_an_unknown_example_or_too_many_holds_is_refused(name, holds, words):
    with pytest.raises(InputError, match=words):
        example_structure(name, holds)
