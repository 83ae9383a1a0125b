import csv
import math
from pathlib import Path
from typing import get_args

import numpy as np
import pytest

from freecad_rules.geometry.profiles import outline, properties, with_plating
from freecad_rules.geometry.standard_profiles import BUILT_TEES, FLAT_BARS, HP_BULBS, JIS_ANGLES, bulb
from freecad_rules.messages import InputError
from freecad_rules.model.profiles import Profile, ProfileKind

TEE = Profile("tee", 315, 10, 100, 15)
FRAME = (((0, 0), (40, 0), (40, 60), (0, 60)), ((10, 10), (30, 10), (30, 50), (10, 50)))
# Each kind with its area gross, and with 1 mm off each exposed face.
AREAS = [
    (Profile("flat", 150, 12), 1800, 149 * 10),
    (bulb(200, 10), 2560, None),
    (Profile("angle", 200, 10, 100, 12), 3080, 189 * 8 + 98 * 10),
    (TEE, 4500, 301 * 8 + 98 * 13),
    (Profile("i_beam", 300, 8, 150, 12), 276 * 8 + 3600, 278 * 6 + 2 * 148 * 10),
    (Profile("channel", 200, 8, 80, 10), 180 * 8 + 1600, 182 * 6 + 2 * 78 * 8),
    (Profile("tube", 200, 10), math.pi * 190 * 10, math.pi * 190 * 8),
    (Profile("box", 200, 8, 100), 20_000 - 184 * 84, 198 * 98 - 186 * 86),
    (Profile("round", 50, 0), math.pi * 25**2, math.pi * 24**2),
    (Profile("half_round", 30, 0), math.pi * 30**2 / 2, math.pi * 29**2 / 2),
    (Profile("u", 200, 8, 108, foot_width_mm=100), 2 * 192 * 8 + 108 * 8, 2 * 193 * 6 + 106 * 6),
    (Profile("polygon", 60, 10, outline_mm=FRAME), 1600, 38 * 58 - 22 * 42),
]


def published(name):
    with open(Path(__file__).parents[1] / "data" / "profiles" / name) as file:
        return [{key: float(value) for key, value in row.items()} for row in csv.DictReader(file)]


def test_every_kind_has_a_case():
    assert {profile.kind for profile, _, _ in AREAS} == set(get_args(ProfileKind))


@pytest.mark.parametrize(("profile", "gross", "net"), AREAS, ids=[case[0].kind for case in AREAS])
def test_areas_match_closed_forms(profile, gross, net):
    assert properties(profile).area_mm2 == pytest.approx(gross, rel=0.003)
    # Without a closed form: the exposed perimeter by 1 mm.
    net = net or outline(profile).area - (outline(profile).length - profile.web_thickness_mm)
    assert properties(profile, 2).area_mm2 == pytest.approx(net, rel=0.003)


def test_bulbs_match_the_published_table():
    for profile, row in zip(HP_BULBS, published("hp-bulb-flats.csv"), strict=True):
        assert properties(profile).area_mm2 / 100 == pytest.approx(row["area_cm2"], rel=0.007)


def test_angles_match_the_published_table():
    for profile, row in zip(JIS_ANGLES, published("jis-unequal-angles.csv"), strict=True):
        found = properties(profile)
        assert [
            found.area_mm2 / 100,
            (profile.height_mm - found.centroid_v_mm) / 10,
            (found.centroid_u_mm + profile.web_thickness_mm / 2) / 10,
            found.inertia_mm4 / 1e4,
            found.lateral_inertia_mm4 / 1e4,
        ] == pytest.approx(
            [row[key] for key in ("area_cm2", "Cx_cm", "Cy_cm", "Ix_cm4", "Iy_cm4")], rel=0.005
        )


def test_a_bulb_without_a_width_takes_the_catalogue_head():
    assert properties(Profile("bulb", 200, 10)) == properties(bulb(200, 10))


def test_bulbs_outside_the_table_grow_with_their_height():
    areas = [properties(bulb(height, 8), 2).area_mm2 for height in range(40, 600, 10)]
    assert (np.diff(areas) > 0).all()


def test_least_inertia_of_an_equal_angle_is_about_its_diagonal():
    # Two rectangles: I = 1 800 044 about either leg, and the product of inertia is 1 065 789.
    assert properties(Profile("angle", 100, 10, 100, 10)).least_inertia_mm4 == pytest.approx(
        734_254, rel=1e-5
    )


def test_plated_tee_matches_three_rectangles():
    areas, levels = np.array([12_000, 3000, 1500]), np.array([7.5, 165, 322.5])
    axis = areas @ levels / areas.sum()
    inertia = areas @ ((levels - axis) ** 2 + np.array([15, 300, 15]) ** 2 / 12)

    found = with_plating([TEE, bulb(200, 10), TEE], [0, 0, 2], 800, 15)

    assert found.neutral_axis_mm[0] == pytest.approx(axis)
    assert found.inertia_cm4[0] == pytest.approx(inertia / 1e4)
    assert found.modulus_cm3[0] == pytest.approx(inertia / (330 - axis) / 1e3)
    assert found.area_cm2 == pytest.approx([165, 145.6, 156.82], rel=1e-3)


def test_modulus_is_at_the_plate_where_that_is_the_lesser():
    found = with_plating([TEE], 0, 50, 5)
    assert found.modulus_cm3 == pytest.approx(found.inertia_cm4 / found.neutral_axis_mm * 10)


def test_unknown_deduction_gives_no_number_and_no_rows_give_none():
    assert np.isnan(with_plating([TEE, TEE], [np.nan, 0], 800, 15).modulus_cm3).tolist() == [True, False]
    assert len(with_plating([], [], [], []).modulus_cm3) == 0


@pytest.mark.parametrize("profile", [case[0] for case in AREAS], ids=lambda profile: profile.kind)
def test_more_corrosion_never_leaves_more_steel(profile):
    areas = [properties(profile, deduction).area_mm2 for deduction in (0, 3, 7, 9, 15, 100)]
    assert areas == sorted(areas, reverse=True)
    assert areas[-1] > 0


@pytest.mark.parametrize(
    "profile",
    [
        Profile("flat", 0, 10),
        Profile("flat", math.nan, 10),
        Profile("tee", 100, 10, 8, 10),
        Profile("polygon", 1, 1),
    ],
)
def test_impossible_sizes_are_refused(profile):
    with pytest.raises(InputError, match="impossible"):
        outline(profile)


def test_sizing_lists_span_small_to_large_stiffeners():
    moduli = with_plating(FLAT_BARS + BUILT_TEES, 0, 800, 15).modulus_cm3
    assert moduli.min() < 15
    assert moduli.max() > 5000
