import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from freecad_rules.geometry.bodies import body
from freecad_rules.geometry.parametric.assembly import assemble_all
from freecad_rules.messages import InputError
from tests.geometry.parametric.samples import area_m2, deck, girder, length_m, run, shell


def test_a_run_fills_the_plate_and_stands_on_its_face():
    _, *bars = assemble_all([deck(), run()])

    assert [bar.trace_m[0, 1] for bar in bars] == pytest.approx([0.8, 1.6, 2.4, 3.2])
    assert bars[0].trace_m == pytest.approx(np.array([[0, 0.8, 4.995], [6, 0.8, 4.995]]))
    assert bars[0].web_direction[0] == pytest.approx([0, 0, -1])


def test_count_direction_setbacks_and_snipes():
    part = run(direction="transverse", count=2, first_m=1, start_setback_m=0.1, sniped_end=True)

    _, first, second = assemble_all([deck(), part])

    assert second.trace_m[:, :2] == pytest.approx(np.array([[1.8, 0.1], [1.8, 4]]))
    assert first.sniped == (False, True)


@given(st.floats(-80, 80))
def test_spacing_is_measured_on_a_sloping_plate(angle_deg):
    y, z = 4 * math.cos(math.radians(angle_deg)), 4 * math.sin(math.radians(angle_deg))

    _, *bars = assemble_all([deck(points_m=((0, 0, 0), (0, y, z)), sweep_m=(6, 0, 0)), run()])

    assert len(bars) == 4
    assert math.dist(bars[0].trace_m[0], bars[1].trace_m[0]) == pytest.approx(0.8)
    assert bars[0].web_direction[0] @ (0, y, z) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(("size_m", "lengths_m"), [(1.0, [2.5, 2.5]), (0.1, [6])])
def test_a_stiffener_stops_at_a_large_opening_only(size_m, lengths_m):
    holed = deck(openings_m=((3, 0.8, 5),), opening_width_m=size_m, opening_height_m=size_m)

    _, *bars = assemble_all([holed, run(count=1)])

    assert [length_m(bar) for bar in bars] == pytest.approx(lengths_m)


def test_a_run_follows_the_copies_of_its_plate():
    members = assemble_all([deck(count=2, step_m=(6, 0, 0), both_sides=True), run(count=1)])

    starts = [bar.trace_m[0, :2] for bar in members[4:]]
    assert np.array(starts) == pytest.approx(np.array([[0, 0.8], [6, 0.8], [0, -0.8], [6, -0.8]]))


def test_longitudinals_are_spaced_round_the_bilge_and_point_to_its_centre():
    _, *bars = assemble_all([shell(side="down"), run(plate="Shell", side="up", first_m=1, spacing_m=1)])

    assert [length_m(bar) for bar in bars] == pytest.approx([6] * 8)
    # The fourth is 1 m round the arc, whose centre is at y = 3, z = 2.
    assert bars[3].trace_m[0] == pytest.approx([0, 3 + 2 * math.sin(0.5), 2 - 2 * math.cos(0.5)], abs=0.006)
    assert bars[3].web_direction[0] == pytest.approx([0, -math.sin(0.5), math.cos(0.5)], abs=0.005)


def test_frames_bend_round_the_bilge():
    part = run(plate="Shell", side="up", direction="transverse", first_m=2, spacing_m=2)

    _, *frames = assemble_all([shell(side="down"), part])

    assert [length_m(frame) for frame in frames] == pytest.approx([5 + math.pi] * 2, rel=1e-3)
    assert frames[1].trace_m[:, 0] == pytest.approx(4)
    assert frames[1].web_direction[[0, -1]] == pytest.approx(np.array([[0, 0, 1], [0, -1, 0]]))


def test_a_girder_has_its_face_plate_across_the_edge_of_its_web():
    _, web, face_plate = assemble_all([deck(), girder()])

    assert area_m2(web) == pytest.approx(4 * 0.8)
    corners = body(face_plate).vertices_m
    assert corners.min(axis=0) == pytest.approx([2.9, 0, 4.18])
    assert corners.max(axis=0) == pytest.approx([3.1, 4, 4.2])


def test_taper_and_openings():
    _, web, _ = assemble_all([deck(), girder(end_depth_m=1.2, opening_spacing_m=1.3)])

    holes_m2 = 2 * (0.4 * 0.2 + math.pi * 0.2**2)
    assert area_m2(web) == pytest.approx(4 * 1.0 - holes_m2, rel=0.003)


@pytest.mark.parametrize("y_m", [0, 4])
def test_a_girder_may_stand_on_the_edge_of_its_plate(y_m):
    _, web, _ = assemble_all([deck(), girder(axis="y", position_m=y_m)])

    assert area_m2(web) == pytest.approx(6 * 0.8)


@pytest.mark.parametrize(
    ("depth_m", "inside_m2"), [(0.5, 4.5 * 3.5 - 1.5**2 * (1 - math.pi / 4)), (2.5, 2.5 * 1.5)]
)
def test_a_web_frame_follows_the_bilge_even_if_deeper_than_its_radius(depth_m, inside_m2):
    _, web, _ = assemble_all([shell(), girder(plates=("Shell",), side="up", depth_m=depth_m)])

    assert area_m2(web) == pytest.approx(20 - 4 * (1 - math.pi / 4) - inside_m2, rel=0.01)


def test_a_web_frame_runs_on_over_several_plates():
    side = deck(name="Side", points_m=((0, 4, 1), (6, 4, 1), (6, 4, 5), (0, 4, 5)))

    members = assemble_all([deck(), side, girder(plates=("Deck", "Side"), count=2, spacing_m=2)])

    assert [area_m2(web) for web in members[2::2]] == pytest.approx([4 * 4 - 3.2 * 3.2] * 2)


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (run(spacing_m=0), "spacing"),
        (run(spacing_m=1e-9), "1 to 1000"),
        (run(first_m=9), "no stiffener"),
        (run(side="aft"), "choose up or down"),
        (girder(position_m=7), "no plating at x = 7"),
        (girder(opening_spacing_m=1.3, opening_height_m=0.9), "cut through"),
        (girder(count=3), "give a spacing"),
    ],
)
def test_what_cannot_stand_on_the_plate_is_refused_by_name(part, words):
    with pytest.raises(InputError, match=f"{part.label}.*{words}"):
        assemble_all([deck(), part])
