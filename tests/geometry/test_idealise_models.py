from dataclasses import fields, replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from freecad_rules.formats.ocx import read_ocx
from freecad_rules.geometry.idealise import Idealiser, idealise
from freecad_rules.model.layout import Edge, Side
from freecad_rules.model.members import Mesh, Settings
from tests.geometry.builders import FLAT, box_ship

SAMPLES = ["box-napa-3.0.0", "orientation-3dx-3.1.0", "geometry-prostep-3.1.0", "seams-holes-napa-3.1.0"]


@pytest.mark.parametrize("name", SAMPLES)
def test_every_plate_and_stiffener_has_a_row(models, name):
    model = read_ocx(models / f"{name}.3docx")

    layout = idealise(model)

    assert set(layout.panels.plate) == set(range(len(model.plates)))
    assert set(layout.spans.bar) == {i for i, each in enumerate(model.bars) if each.kind == "stiffener"}
    assert (layout.panels.long_side_mm >= layout.panels.short_side_mm).all()


def test_decks_alone_have_no_spans_and_only_their_evident_sides(models):
    layout = idealise(read_ocx(models / "bulker-decks-napa-2.8.5.3docx"))
    low = layout.panels.take(layout.panels.centre_m[:, 2] < 5)
    deck = layout.panels.take(layout.panels.centre_m[:, 2] > 20)

    assert np.isnan(layout.spans.length_m).all()
    assert (low.edge[:, [1, 3]] == Edge.CUT).all()
    assert (set(low.role), set(low.front)) == ({"inner_bottom"}, {Side.UNKNOWN})
    assert (set(deck.role), set(np.where(deck.normal[:, 2] > 0, deck.front, deck.back))) == (
        {"deck"},
        {Side.WEATHER},
    )


def test_tanks_measure_what_their_exporter_says(models):
    layout = idealise(read_ocx(models / "tanks-brackets-napa-3.1.0.3docx"))

    for number, tank in enumerate(layout.spaces):
        assert tank.volume_m3 == pytest.approx(37.954, rel=2e-3)
        assert np.abs(tank.centre_m) == pytest.approx([5.03188, 7.43997, 0.8276], abs=5e-3)
        assert number in {*layout.panels.front, *layout.panels.back}


def edited(model, what, number):
    plates, bars = list(model.plates), list(model.bars)
    plate, bar = number % len(plates), number % len(bars)
    surface = plates[plate].surface
    changes = {
        "thicken": {"thickness_mm": 8.0 + number % 50, "offset_mm": 4.0 + number % 50 / 2},
        "move": {"surface": Mesh(np.add(surface.vertices_m, (0.3, 0, 0)), surface.triangles)},
        "flood": {"settings": Settings(positive_side="sea")},
    }
    if what in changes:
        plates[plate] = replace(plates[plate], **changes[what])
    elif what == "resize":
        bars[bar] = replace(bars[bar], profile=FLAT)
    else:
        del (plates if what == "delete plate" else bars)[plate if what == "delete plate" else bar]
    return replace(model, plates=tuple(plates), bars=tuple(bars))


EDITS = st.sampled_from(["thicken", "move", "flood", "resize", "delete plate", "delete bar"])


@settings(max_examples=4)
@given(st.lists(st.tuples(EDITS, st.integers(0, 200)), min_size=2, max_size=3))
def test_after_edits_the_layout_equals_a_fresh_one(edits):
    model, idealiser = box_ship(2), Idealiser()
    model = replace(model, spaces=model.spaces[:1])
    idealiser.idealise(model)

    for edit in edits:
        model = edited(model, *edit)
        kept, fresh = idealiser.idealise(model), idealise(model)

        assert kept.warnings == fresh.warnings
        for ours, theirs in ((kept.panels, fresh.panels), (kept.spans, fresh.spans)):
            for column in fields(ours):
                first, second = getattr(ours, column.name), getattr(theirs, column.name)
                if first.dtype == object:
                    first, second = np.concatenate(first), np.concatenate(second)
                np.testing.assert_array_equal(first, second, column.name)


def test_a_change_of_thickness_cuts_no_sheet_again():
    model, idealiser, stages = box_ship(1), Idealiser(), []
    before = idealiser.idealise(model)

    after = idealiser.idealise(edited(model, "thicken", 1), lambda stage, done: stages.append(stage))

    assert len(stages) == 1
    assert not np.array_equal(before.panels.short_side_mm, after.panels.short_side_mm)
