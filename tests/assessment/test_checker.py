"""Checking again only what an edit affects gives what a full check gives."""

from dataclasses import fields, replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from freecad_rules.assessment.check import Checker, check
from freecad_rules.examples import example_structure
from freecad_rules.model.members import Mesh, Plate
from freecad_rules.model.profiles import Profile
from freecad_rules.model.resizing import with_thickness
from freecad_rules.model.spaces import Space
from tests.assessment.reading import with_member, with_ship, with_space
from tests.geometry.builders import BOX_SHIP, box_mesh, box_ship, structure


def moved(member, shift_m, name=""):
    name = name or member.id
    if isinstance(member, Plate):
        surface = Mesh(member.surface.vertices_m + shift_m, member.surface.triangles)
        return replace(member, id=name, label=name, surface=surface)
    return replace(member, id=name, label=name, trace_m=member.trace_m + shift_m)


def three_holds():
    """Each 6 m long and built of its own members."""
    hold = box_ship(bays=2)
    members = [
        moved(member, np.array([6.0 * number, 0, 0]), f"{member.id} @{number}")
        for number in range(3)
        for member in hold.members
        if number == 0 or not member.id.startswith("bulkhead 0")
    ]
    tank = Space("tank", "tank", box_mesh((54, -8, 0), (72, 8, 1.6)), contents="ballast")
    return structure(*members, spaces=[tank], ship=replace(BOX_SHIP, rule_length_m=150.0, aft_end_x_m=-12.0))


SHIP = three_holds()
PROFILES = [
    Profile("flat", 100.0, 10.0),
    Profile("bulb", 240.0, 10.0),
    Profile("tee", 260.0, 9.0, 100.0, 13.0),
]


def edited(ship, kind, pick, size):
    plate, bar = ship.plates[pick % len(ship.plates)], ship.bars[pick % len(ship.bars)]
    edits = {
        "thickness": lambda: with_member(ship, plate.label, thickness_mm=6.0 + 4 * size),
        "profile": lambda: with_member(ship, bar.label, profile=PROFILES[size % 3]),
        "grade": lambda: with_member(ship, plate.label, settings=replace(plate.settings, grade="AH36")),
        "move": lambda: with_member(ship, bar.label, trace_m=bar.trace_m + 0.2 * bar.flange_direction[0]),
        "delete plate": lambda: replace(ship, plates=tuple(p for p in ship.plates if p is not plate)),
        "delete bar": lambda: replace(ship, bars=tuple(b for b in ship.bars if b is not bar)),
        "space": lambda: with_space(ship, "tank", air_pipe_height_m=3.0 * size),
        "draught": lambda: with_ship(ship, scantling_draught_m=5.0 + size / 2),
    }
    return edits[kind]()


def assert_same(found, expected):
    for table, wanted in ((found.rows, expected.rows), (found.patches, expected.patches)):
        for name in {item.name for item in fields(table)} - {
            "calculations",
            "calculation_row",
            "triangles_m",
        }:
            values, wanted_values = getattr(table, name), getattr(wanted, name)
            if values.dtype == object:
                assert values.tolist() == wanted_values.tolist(), name
            else:
                np.testing.assert_allclose(values, wanted_values, rtol=1e-9, err_msg=name)
    np.testing.assert_allclose(*(np.concatenate(r.patches.triangles_m.tolist()) for r in (found, expected)))
    assert found.warnings == expected.warnings


KINDS = ["thickness", "profile", "grade", "move", "delete plate", "delete bar", "space", "draught", "undo"]


@settings(max_examples=5)
@given(
    st.lists(
        st.tuples(st.sampled_from(KINDS), st.integers(0, 999), st.integers(0, 4)), min_size=3, max_size=4
    )
)
def test_random_edits_give_what_a_full_check_gives(edits):
    checker, history = Checker(), [SHIP]
    checker.check(SHIP)

    for kind, pick, size in edits:
        history.append(
            history[max(len(history) - 2, 0)] if kind == "undo" else edited(history[-1], kind, pick, size)
        )
        found = checker.check(history[-1])

    assert_same(found, check(history[-1]))


def test_an_edit_is_checked_again_in_its_own_hold_only():
    checker = Checker()
    checker.check(SHIP)
    thinner = with_member(SHIP, "deck @0", thickness_mm=9.0)

    found = checker.check(thinner)

    assert {"deck @0", "bottom 3 @0"} <= checker.rechecked
    assert not any(member.endswith("@2") for member in checker.rechecked)
    assert_same(found, check(thinner))


def thickened(ship, name, step_mm):
    """As its object does it: the plates of this name, which lift the stiffeners on their faces."""

    def lifted(bar):
        if bar.id.partition("#")[0] != f"{name}Stiffeners" or bar.standoff_mm is None:
            return bar
        trace_m = bar.trace_m + bar.web_direction * step_mm / 2000
        return replace(bar, trace_m=trace_m, standoff_mm=bar.standoff_mm + step_mm / 2)

    plates = [
        with_thickness(plate, plate.thickness_mm + step_mm) if plate.id.partition("#")[0] == name else plate
        for plate in ship.plates
    ]
    assert tuple(plates) != ship.plates
    return replace(ship, plates=tuple(plates), bars=tuple(map(lifted, ship.bars)))


def test_a_new_thickness_is_checked_again_only_where_it_tells():
    ship, checker = example_structure("bulk-carrier", 1), Checker()
    checker.check(ship)

    for name, most_share in (("Hold1Floors", 0.5), ("Hold1CentreGirder", 0.7), ("Hold1KeelStrake", 0.7)):
        ship = thickened(ship, name, -3.0)
        found = checker.check(ship)

        assert len(checker.rechecked) < most_share * len(ship.members), name
        assert_same(found, check(ship))


def test_a_lifted_longitudinal_stands_in_the_section_where_it_is_drawn():
    def lifted(standoff_mm):
        bars = [
            replace(bar, trace_m=bar.trace_m + 0.02 * bar.web_direction, standoff_mm=standoff_mm)
            for bar in SHIP.bars
        ]
        return replace(SHIP, bars=tuple(bars))

    checker = Checker()
    before = checker.check(SHIP).sections[0].gross
    found, expected = (each.sections[0].gross for each in (checker.check(lifted(20.0)), check(lifted(None))))

    assert vars(found) == pytest.approx(vars(expected))
    assert found.inertia_m4 != pytest.approx(before.inertia_m4)
