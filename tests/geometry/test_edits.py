"""Telling a change of size from any other, and taking over what it leaves alone."""

from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.geometry.edits import resized_members
from freecad_rules.geometry.hull_section import HullCutter
from freecad_rules.model.members import Settings
from freecad_rules.model.profiles import Profile
from tests.assessment.reading import with_member, with_ship
from tests.geometry.builders import box_ship

SHIP = box_ship()
BAR = SHIP.bars[0]


@pytest.mark.parametrize(
    ("label", "change"),
    [
        ("deck", {"thickness_mm": 30.0, "offset_mm": 15.0}),
        ("deck", {"settings": Settings(grade="AH36")}),
        (BAR.label, {"profile": Profile("flat", 120.0, 12.0)}),
    ],
)
def test_a_resized_ship_is_cut_as_a_new_one_is(label, change):
    edited, corrosion_mm = with_member(SHIP, label, **change), np.full(len(SHIP.members), 2.0)
    earlier = HullCutter(SHIP)
    before = earlier.cut(55.5, corrosion_mm)

    rows = resized_members(SHIP, edited)
    found = HullCutter(edited, None, (earlier, rows)).cut(55.5, corrosion_mm)

    assert [edited.members[row].label for row in rows] == [label]
    assert found.strips is not before.strips
    assert found.n50 == HullCutter(edited).cut(55.5, corrosion_mm).n50
    assert earlier.cut(55.5, corrosion_mm).n50 == before.n50


def test_any_other_edit_is_no_resizing():
    edits = [
        with_member(SHIP, BAR.label, trace_m=BAR.trace_m + np.array([0, 0.01, 0])),
        with_member(SHIP, BAR.label, sniped=(True, False)),
        with_member(SHIP, "deck", settings=Settings(longitudinal=False)),
        with_member(SHIP, "deck", settings=Settings(corrosion_mm=1.0)),
        with_ship(SHIP, rule_length_m=91.0),
        replace(SHIP, bars=SHIP.bars[1:]),
    ]

    assert [resized_members(SHIP, edited) for edited in edits] == [None] * len(edits)
