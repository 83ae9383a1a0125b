from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.geometry.idealise import idealise
from freecad_rules.model.members import Mesh
from freecad_rules.model.profiles import Profile
from tests.geometry.builders import FLAT, bar, box_ship, polygon, rectangle, structure


def web(x, depth=1.0):
    return rectangle(f"web {x}", (x, -1, 0), (x, 1, depth))


def spans_of(*members, ends=(0, 6)):
    """The spans of the bars named "bar", on a plate 2 m broad with a web at each of `ends`."""
    model = structure(rectangle("plate", (0, -1, 0), (6, 1, 0)), *map(web, ends), *members)
    spans = idealise(model).spans
    return spans.take(np.array([each.label == "bar" for each in model.bars])[spans.bar])


def along(start=0, end=6, **options):
    return bar("bar", (start, 0, 0), (end, 0, 0), **options)


def test_longitudinals_of_the_box_ship():
    model = box_ship(2, bulkheads=False)

    layout = idealise(model)

    assert np.bincount(layout.spans.bar).tolist() == [2] * len(model.bars)
    assert layout.spans.length_m == pytest.approx(3)
    assert layout.spans.breadths_mm == pytest.approx(800)
    assert layout.spans.web_angle_deg == pytest.approx(90, abs=1e-3)
    to_panels = layout.panels.centre_m[layout.spans.panels] - layout.spans.middle_m[:, None]
    assert np.linalg.norm(to_panels, axis=2) == pytest.approx(0.4)


@pytest.mark.parametrize(("depth", "lengths"), [(1.0, [2, 4]), (-1.0, [2, 4]), (0.35, [6])])
def test_only_a_much_deeper_web_supports(depth, lengths):
    assert spans_of(along(), web(2, depth)).length_m == pytest.approx(lengths)


def test_a_web_supports_through_its_slot():
    outline = [(-1, 0), (-0.1, 0), (-0.1, 0.36), (0.1, 0.36), (0.1, 0), (1, 0), (1, 1), (-1, 1)]
    triangles = [(0, 1, 2), (0, 2, 7), (2, 6, 7), (2, 3, 6), (3, 5, 6), (3, 4, 5)]
    slotted = replace(
        web(2), surface=Mesh(np.array([(2, y, z) for y, z in outline], float), np.array(triangles))
    )

    assert spans_of(along(), slotted).length_m == pytest.approx([2, 4])


@pytest.mark.parametrize(("height_mm", "lengths"), [(150, [6]), (500, [2, 4])])
def test_only_a_far_stronger_stiffener_supports(height_mm, lengths):
    beam = bar("beam", (2, -1, 0), (2, 1, 0), profile=Profile("tee", height_mm, 12, 150, 16))

    assert spans_of(along(profile=FLAT), beam).length_m == pytest.approx(lengths)


def test_a_butt_between_supports_shortens_no_span():
    assert spans_of(along(0, 1.5), along(1.5, 4), along(4, 6)).length_m == pytest.approx([6] * 3)


def test_a_butt_beside_a_support_leaves_both_ends_fixed():
    spans = spans_of(along(0, 3.1), along(3.1, 6), web(3))

    assert spans.length_m == pytest.approx([3, 3])
    assert spans.ends.tolist() == ["fixed"] * 2


def test_stubs_take_the_length_of_the_whole_bay():
    assert spans_of(along(), ends=(0.5, 2.5, 5.5)).length_m == pytest.approx([2, 2, 3, 3])


@pytest.mark.parametrize("ends", [(), (2,)])
def test_without_a_whole_bay_the_length_is_unknown(ends):
    spans = spans_of(along(), ends=ends)

    assert np.isnan(spans.length_m).all()
    assert spans.spacing_mm == pytest.approx(1000)


def test_ends():
    assert spans_of(along(sniped=(True, False)), web(3)).ends.tolist() == ["one_sniped", "fixed"]
    assert spans_of(along(0.1, 5.9)).ends.tolist() == ["sniped"]
    assert spans_of(along(0, 4)).ends.tolist() == ["one_sniped"]


def test_a_web_stiffener_stands_on_the_longitudinal():
    model = structure(
        rectangle("plate", (0, -1, 0), (6, 1, 0)),
        rectangle("top", (0, -1, 1.5), (6, 1, 1.5)),
        web(3, 1.5),
        along(),
        bar("upright", (3, 0, 0.3), (3, 0, 1.5), (1, 0, 0), FLAT),
    )

    layout = idealise(model)

    assert layout.panels.short_side_mm[layout.panels.plate == 2] == pytest.approx([1000, 1000])
    assert layout.spans.length_m[layout.spans.bar == 1] == pytest.approx([1.2])


def test_a_girder_in_line_supports_an_end():
    assert spans_of(along(0, 4), rectangle("girder", (4, 0, 0), (6, 0, 1))).ends.tolist() == ["fixed"]


def test_brackets_shorten_the_bending_span_only_in_pairs():
    """A bracket 0.6 m each way is 0.15 m deep, half the stiffener, at 0.45 m from the web."""
    aft, fore = (polygon("b", [(3, 0, 0.3), (x, 0, 0.3), (3, 0, 0.9)], kind="bracket") for x in (2.4, 3.6))

    assert spans_of(along(), web(3), aft, fore).bending_span_m == pytest.approx([2.55, 2.55])
    assert spans_of(along(), web(3), aft).bending_span_m == pytest.approx([3, 3])


def test_a_leaning_web():
    assert spans_of(along(web=(0, 1, np.sqrt(3)))).web_angle_deg == pytest.approx([60])


def test_settings_replace_what_is_found():
    spans = spans_of(
        along(span_m=2.5, spacing_mm=640, ends="sniped", positive_side="dry", negative_side="Sea")
    )

    assert (spans.length_m[0], spans.bending_span_m[0], spans.spacing_mm[0]) == (2.5, 2.5, 640)
    assert (spans.ends[0], spans.near[0], spans.far[0]) == ("sniped", -3, -1)


def test_a_stiffener_on_no_plate_is_named():
    layout = idealise(
        structure(rectangle("plate", (0, -1, 0), (6, 1, 0)), bar("adrift", (0, 0, 1), (6, 0, 1)))
    )

    assert np.isnan(layout.spans.spacing_mm).tolist() == [True]
    assert any("no plate" in warning and "adrift" in warning for warning in layout.warnings)
