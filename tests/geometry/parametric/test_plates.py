import math

import numpy as np
import pytest

from freecad_rules.geometry.bodies import body
from freecad_rules.geometry.parametric.assembly import assemble_all
from freecad_rules.geometry.parametric.frames import FrameTable
from freecad_rules.geometry.parametric.parts import BracketPart, CorrugationPart, PillarPart
from freecad_rules.geometry.stitching import is_watertight
from freecad_rules.messages import InputError
from freecad_rules.model.members import Settings
from freecad_rules.model.profiles import Profile
from tests.geometry.parametric.samples import area_m2, deck, shell

MANHOLE_M2 = 0.6 * 0.2 + math.pi * 0.3**2


def test_a_manhole_comes_out_of_the_outline():
    (plate,) = assemble_all([deck(openings_m=((3, 2, 5),))])

    assert 24 - area_m2(plate) == pytest.approx(MANHOLE_M2, rel=0.03)
    assert is_watertight(body(plate))


@pytest.mark.parametrize(
    ("side", "faces_m"), [("up", (5, 5.01)), ("down", (4.99, 5)), ("centred", (4.995, 5.005))]
)
@pytest.mark.parametrize("order", [1, -1])
def test_the_thickness_lies_to_the_named_side(side, faces_m, order):
    (plate,) = assemble_all([deck(side=side, points_m=deck().points_m[::order])])

    z = body(plate).vertices_m[:, 2]
    assert (z.min(), z.max()) == pytest.approx(faces_m)


def test_a_swept_line_is_rounded_at_the_bilge_and_holed_in_the_side():
    (whole,) = assemble_all([shell()])
    (holed,) = assemble_all([shell(openings_m=((3, 5, 3),))])

    assert area_m2(whole) == pytest.approx(6 * (3 + math.pi + 2), rel=1e-3)
    assert area_m2(whole) - area_m2(holed) == pytest.approx(MANHOLE_M2, rel=0.03)
    added = holed.surface.vertices_m[holed.surface.vertices_m[:, 0] % 6 > 0]
    assert (added.min(axis=0) + added.max(axis=0)) / 2 == pytest.approx([3, 5, 3])
    assert is_watertight(body(holed))


def test_seams_copies_and_mirror_images_are_members_of_their_own():
    plates = assemble_all([deck(seams_y_m=(1.0,), count=2, step_m=(6, 0, 0), both_sides=True)])

    assert [plate.id for plate in plates] == [f"Deck#{n}" for n in range(1, 9)]
    assert [area_m2(plate) for plate in plates] == pytest.approx([6, 18] * 4)
    assert plates[-1].surface.vertices_m.min(axis=0) == pytest.approx([6, -4, 5])


def test_a_mirror_image_keeps_its_thickness_and_its_sea_outboard():
    side = ((0, 4, 0), (6, 4, 0), (6, 4, 5), (0, 4, 5))
    part = deck(points_m=side, side="port", both_sides=True, settings=Settings(positive_side="sea"))

    _, image = assemble_all([part])

    assert body(image).vertices_m[:, 1].min() == pytest.approx(-4.01)
    assert (image.settings.positive_side, image.settings.negative_side) == (None, "sea")


def test_what_lies_on_the_centreline_is_not_doubled():
    centre = ((0, 0, 0), (6, 0, 0), (6, 0, 5), (0, 0, 5))

    assert len(assemble_all([deck(points_m=centre, both_sides=True)])) == 1
    assert len(assemble_all([deck(points_m=centre, both_sides=True, count=3, step_m=(0, 2, 0))])) == 5


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (deck(points_m=((0, 0, 0), (1, 0, 0))), "three points"),
        (deck(points_m=((0, 0, 0), (2, 2, 0), (3, 0, 0), (0, 1, 0))), "cross itself"),
        (deck(points_m=((0, 0, 0), (1, 0, 0), (1, 1, 0.1), (0, 1, 0))), "one plane"),
        (deck(thickness_mm=0), "thickness"),
        (deck(side="port"), "choose up or down"),
        (deck(count=2), "give a step"),
        (deck(count=10**9, step_m=(1, 0, 0)), "1 to 1000"),
        (deck(points_m=((0, -1, 0), (1, 4, 0), (0, 4, 0)), both_sides=True), "crosses the centreline"),
        (shell(corner_radius_m=4.5), "radius"),
        (shell(sweep_m=(0, 1, 0)), "swept along"),
    ],
)
def test_an_impossible_plate_is_refused_by_name(part, words):
    with pytest.raises(InputError, match=f"{part.label}.*{words}"):
        assemble_all([part])


@pytest.mark.parametrize(
    ("second_arm_m", "clearance_m", "expected_m2"),
    [((0, 0.6, 0), 0.0, 0.15), ((0, 0.6, 0), 0.2, 0.1), ((0, 0.6, -0.6), 0.2, 0.16)],
)
def test_a_bracket_fills_the_corner_beside_a_stiffener(second_arm_m, clearance_m, expected_m2):
    arms = {"corner_m": (1, 1, 1), "first_arm_m": (0, 0, 0.5), "second_arm_m": second_arm_m}
    part = BracketPart(name="B", label="B", thickness_mm=10, toe_m=0, clearance_m=clearance_m, **arms)

    (bracket,) = assemble_all([part])

    assert bracket.kind == "bracket"
    assert area_m2(bracket) == pytest.approx(expected_m2)


def test_a_pillar_stands_on_its_axis():
    tube = Profile("tube", 300.0, 10.0)
    part = PillarPart(name="P", label="P", foot_m=(2, 3, 1), head_m=(2, 3, 5), profile=tube, both_sides=True)

    port, starboard = (body(pillar).vertices_m for pillar in assemble_all([part]))

    assert port.min(axis=0) == pytest.approx([1.85, 2.85, 1], abs=1e-3)
    assert starboard.max(axis=0) == pytest.approx([2.15, -2.85, 5], abs=1e-3)


@pytest.mark.parametrize("horizontal", [False, True])
def test_a_corrugated_bulkhead_is_one_plate_of_its_developed_area(horizontal):
    outline = ((10, -4, 0), (10, 4, 0), (10, 4, 8), (10, -4, 8))
    folds = {"depth_m": 0.4, "flange_m": 0.7, "pitch_m": 2.0, "side": "aft", "horizontal": horizontal}

    (plate,) = assemble_all(
        [CorrugationPart(name="C", label="C", points_m=outline, thickness_mm=12, **folds)]
    )

    # Each pitch is two flanges of 0.7 m and two webs of hypot(0.3, 0.4) = 0.5 m.
    assert area_m2(plate) == pytest.approx(8 * 4 * 2.4)
    assert plate.kind == "corrugation"
    assert np.unique(plate.surface.vertices_m[:, 0].round(6)).tolist() == [9.6, 10]
    assert is_watertight(body(plate))


def test_frames_follow_a_change_of_spacing():
    positions_m = FrameTable(0.6, -2, 20, origin_m=1.0, changes_m={10: 0.8}).positions_m()

    assert [positions_m[frame] for frame in (-2, 0, 10, 15)] == pytest.approx([-0.2, 1, 7, 11])
    with pytest.raises(InputError, match="2000"):
        FrameTable(0.6, 0, 10**9).positions_m()
