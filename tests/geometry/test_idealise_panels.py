from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.geometry.idealise import idealise
from freecad_rules.messages import InputError
from freecad_rules.model.layout import Edge
from freecad_rules.model.members import Mesh
from freecad_rules.model.profiles import Profile
from tests.geometry.builders import DOWN, bar, box_ship, extruded, polygon, rectangle, structure, with_hole


def framed(*members, deck=None):
    """A deck of 3 × 1.6 m on four walls, with the members given."""
    walls = [rectangle(f"frame {x}", (x, 0, -1), (x, 1.6, 0)) for x in (0, 3)]
    walls += [rectangle(f"girder {y}", (0, y, -1), (3, y, 0)) for y in (0, 1.6)]
    return structure(*(deck or [rectangle("deck", (0, 0, 0), (3, 1.6, 0))]), *walls, *members)


def panels_of(model, label="deck"):
    panels = idealise(model).panels
    return panels.take(np.array([plate.label.startswith(label) for plate in model.plates])[panels.plate])


def sizes(panels):
    return sorted(
        zip(panels.long_side_mm.round().tolist(), panels.short_side_mm.round().tolist(), strict=True)
    )


def arc(radius, centre, from_deg, to_deg, facets=12):
    angles = np.radians(np.linspace(from_deg, to_deg, facets + 1))
    return list(np.array(centre) + radius * np.column_stack([np.cos(angles), np.sin(angles)]))


def test_bottom_of_the_box_ship():
    model = box_ship(2)

    bottom = panels_of(model, "bottom")

    assert sizes(bottom) == [(3000, 800)] * 40
    assert bottom.area_m2.sum() == pytest.approx(6 * 16)
    assert np.abs(bottom.long_axis[:, 0]) == pytest.approx(1)
    assert np.linalg.norm(bottom.corners_m[:, 1] - bottom.corners_m[:, 0], axis=1) == pytest.approx(3)
    assert all(model.members[i].label.startswith(("floor", "bulkhead")) for i in bottom.edge_member[:, 1])
    assert (bottom.edge[:, [0, 2]] == Edge.STIFFENER).sum() == 2 * 2 * 16


@pytest.mark.parametrize("gap_m", [0, 0.002, 0.02, -0.03])
def test_a_seam_is_no_support(gap_m):
    strakes = [
        rectangle("deck a", (0, 0, 0), (3, 0.5, 0)),
        rectangle("deck b", (0, 0.5 + gap_m, 0.003), (3, 1.6, 0.003)),
    ]

    deck = panels_of(framed(deck=strakes))

    assert sizes(deck) == [(3000, 1600)] * 2
    assert deck.field[0] == deck.field[1]
    assert sorted(deck.area_m2) == pytest.approx([1.5, 3 * (1.1 - gap_m)])


@pytest.mark.parametrize(("turn_deg", "breadths"), [(4, [2000, 2000]), (45, [1000, 1000])])
def test_only_a_real_knuckle_is_a_support(turn_deg, breadths):
    top = (1 + np.cos(np.radians(turn_deg)), np.sin(np.radians(turn_deg)))
    plates = [extruded("deck a", [(0, 0), (1, 0)], 0, 3), extruded("deck b", [(1, 0), top], 0, 3)]

    assert panels_of(structure(*plates)).short_side_mm == pytest.approx(breadths, abs=2)


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        ((0, 0.8, 0), (3, 0.8, 0), [(3000, 800)] * 2),
        ((0.04, 0.8, 0), (2.96, 0.8, 0), [(3000, 800)] * 2),
        ((0, 0.8, -0.013), (3, 0.8, -0.013), [(3000, 800)] * 2),
        ((0, 0.8, 0), (2, 0.8, 0), [(3000, 1600)]),
        ((0, 0.8, -0.2), (3, 0.8, -0.2), [(3000, 1600)]),
    ],
    ids=["whole", "sniped", "a millimetre off", "dies in the field", "far off"],
)
def test_which_stiffeners_divide(start, end, expected):
    assert sizes(panels_of(framed(bar("bar", start, end, DOWN)))) == expected


@pytest.mark.parametrize("aside_m", [0, 1e-9, 0.002])
def test_a_butted_stiffener_divides(aside_m):
    aft, fore = (
        bar("a", (0, 0.8, 0), (1.4, 0.8, 0), DOWN),
        bar("b", (1.41, 0.8 + aside_m, 0), (3, 0.8 + aside_m, 0), DOWN),
    )

    assert panels_of(framed(aft, fore)).short_side_mm == pytest.approx([800, 800], abs=2.5)


def test_a_small_bracket_supports_nothing_but_has_a_row():
    bracket = polygon("bracket", [(1, 0, 0), (1, 0.8, 0), (1, 0, -0.6)], kind="bracket")
    model = framed(bar("bar", (0, 0.8, 0), (3, 0.8, 0), DOWN), bracket)

    assert sizes(panels_of(model)) == [(3000, 800)] * 2
    assert panels_of(model, "bracket").shape.tolist() == ["triangle"]


def test_overhang_leaves_no_sliver():
    assert sizes(panels_of(framed(deck=[rectangle("deck", (-0.012, -0.02, 0), (3.012, 1.62, 0))]))) == [
        (3000, 1600)
    ]


def test_moulded_surfaces_and_mid_surfaces_agree():
    """Walls 30 mm thick, inside the moulded box: 2970 mm and 1570 mm between their middles."""
    moulded = [rectangle("deck", (0, 0, 0), (3, 1.6, 0), 30, offset_mm=-15)]
    solid = [rectangle("deck", (0.03, 0.03, -0.015), (2.97, 1.57, -0.015), 30)]
    for x, inwards in ((0, 1), (3, -1)):
        moulded.append(rectangle("frame", (x, 0, -1), (x, 1.6, 0), 30, offset_mm=15 * inwards))
        solid.append(rectangle("frame", (x + 0.015 * inwards, 0, -1), (x + 0.015 * inwards, 1.6, 0), 30))
    for y, inwards in ((0, 1), (1.6, -1)):
        moulded.append(rectangle("girder", (0, y, -1), (3, y, 0), 30, offset_mm=15 * inwards))
        solid.append(rectangle("girder", (0.03, y + 0.015 * inwards, -1), (2.97, y + 0.015 * inwards, 0), 30))
    moulded.append(bar("bar", (0, 0.6, 0), (3, 0.6, 0), DOWN))
    solid.append(bar("bar", (0.03, 0.6, -0.03), (2.97, 0.6, -0.03), DOWN))

    for model in (structure(*moulded), structure(*solid)):
        spans = idealise(model).spans
        assert sizes(panels_of(model)) == [(2970, 585), (2970, 985)]
        assert (spans.length_m[0], spans.spacing_mm[0]) == pytest.approx((2.97, 785))


def test_a_panel_goes_round_the_bilge():
    bottom, side = extruded("shell", [(0, 0), (2, 0)], 0, 6), extruded("shell", [(3.5, 3), (3.5, 1.5)], 0, 6)
    bilge = extruded("shell bilge", arc(1.5, (2, 1.5), -90, 0), 0, 6)
    bars = bar("a", (0, 1.8, 0), (6, 1.8, 0)), bar("b", (0, 3.5, 1.8), (6, 3.5, 1.8), (0, -1, 0))
    model = structure(bottom, side, bilge, *bars)

    row = panels_of(model, "shell bilge")

    assert row.short_side_mm == pytest.approx([200 + 1500 * np.pi / 2 + 300], rel=2e-3)
    assert row.radius_m == pytest.approx([1.5], rel=1e-3)
    assert not row.curved_along_long_side[0]
    assert (panels_of(model, "shell").field == row.field[0]).sum() == 3


def test_a_hull_that_is_rounded_all_the_way_keeps_its_panel_size():
    quarters = [extruded("shell", arc(3, (0, 3), start, start + 90), 0, 4) for start in (15, 105, 195, 285)]
    bars = [bar("bar", (0, y, z), (4, y, z), (0, -y, 3 - z)) for y, z in arc(3, (0, 3), 0, 330, 11)]

    shell = panels_of(structure(*quarters, *bars), "shell")

    assert shell.short_side_mm == pytest.approx(3000 * np.pi / 6, rel=5e-3)
    assert shell.area_m2.sum() == pytest.approx(4 * 6 * np.pi, rel=5e-3)


def test_a_tapering_hull_is_measured_on_its_surface():
    """Half a cone, from 4 m to 2 m in radius, with stiffeners 15° apart and frames 2 m apart."""
    aft, fore = (np.array([(x, y, z) for y, z in arc(r, (0, 4), 180, 360, 36)]) for x, r in ((0, 4), (8, 2)))
    shell = extruded("shell", aft[:, 1:], 0, 8)
    shell = replace(
        shell, surface=Mesh(np.stack([aft, fore], axis=1).reshape(-1, 3), shell.surface.triangles)
    )
    bars = [bar("bar", a, b, (0, -a[1], 4 - a[2])) for a, b in zip(aft[3:-1:3], fore[3:-1:3], strict=True)]
    frames = [polygon("frame", aft + (fore - aft) * x / 8) for x in (0, 2, 4, 6, 8)]

    panels = panels_of(structure(shell, *bars, *frames), "shell")

    assert len(panels) == 12 * 4
    assert panels.long_side_mm == pytest.approx(2000 * np.hypot(1, 0.25), rel=0.01)
    assert panels.short_side_mm == pytest.approx(
        1000 * np.radians(15) * (4 - panels.centre_m[:, 0] / 4), rel=0.02
    )


def test_equivalent_rectangles_follow_the_annex():
    trapezium = idealise(structure(polygon("a", [(0, 0, 0), (4, 0.25, 0), (4, 0.75, 0), (0, 1, 0)]))).panels
    triangle = idealise(structure(polygon("b", [(0, 0, 0), (2, 0.5, 0), (0, 1, 0)]))).panels

    assert (trapezium.shape[0], *sizes(trapezium)) == ("irregular", (4000, 750))
    # The longest median is 2 m; l2 = 0.5 m and C = 0.7.
    assert (triangle.shape[0], *sizes(triangle)) == ("triangle", (1400, 714))


def test_a_hole_is_recorded_and_left_out_of_the_area():
    deck = panels_of(framed(deck=[with_hole(rectangle("deck", (0, 0, 0), (3, 1.6, 0)), 0.25)]))

    assert sizes(deck) == [(3000, 1600)]
    assert (deck.opening_long_mm[0], deck.opening_short_mm[0], deck.area_m2[0]) == pytest.approx(
        (750, 400, 4.5)
    )


def test_a_face_plate_holds_the_edge_of_its_web():
    web = rectangle("web", (0, 0, 0), (3, 0, 0.8))
    face = bar("face", (0, -0.15, 0.81), (3, -0.15, 0.81), (0, 1, 0), Profile("flat", 300, 20), "face_plate")

    assert sorted(idealise(structure(web, face)).panels.edge[0, [0, 2]]) == [Edge.FREE, Edge.PLATE]


def test_the_rows_of_a_corrugation_are_its_flats():
    folds = [(0, 0), (0.9, 0), (1.5, 0.8), (2.4, 0.8), (3.0, 0)]

    panels = idealise(structure(extruded("wall", folds, 0, 8, kind="corrugation"))).panels

    assert sizes(panels) == [(8000, 900)] * 2 + [(8000, 1000)] * 2


def test_a_stub_takes_the_size_of_the_whole_bay():
    deck = panels_of(framed(deck=[rectangle("deck", (-0.5, 0, 0), (3.3, 1.6, 0))]))

    assert deck.long_side_mm == pytest.approx([3000] * 3)
    assert (deck.edge == Edge.CUT).sum() == 2


def test_settings_replace_the_sizes_and_the_role():
    deck = panels_of(
        framed(deck=[rectangle("deck", (0, 0, 0), (3, 1.6, 0), span_m=2.4, spacing_mm=700, role="side")])
    )

    assert (*sizes(deck), deck.role[0]) == ((2400, 700), "side")


def test_a_plate_without_area_is_named():
    line = polygon("thread", [(0, 0, 5), (1, 0, 5), (2, 0, 5)])

    assert any("no area" in warning and "thread" in warning for warning in idealise(framed(line)).warnings)


def test_models_that_cannot_be_idealised_are_refused():
    with pytest.raises(InputError, match="no plates"):
        idealise(structure(bar("bar", (0, 0, 0), (1, 0, 0))))
    with pytest.raises(InputError, match="broken"):
        idealise(framed(polygon("broken", [(0, 0, 0), (1, 0, 0), (np.nan, 1, 0)])))
