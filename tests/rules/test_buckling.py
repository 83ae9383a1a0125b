"""The buckling annex against plate theory, its own symmetries and plain search."""

from math import inf, pi, sqrt

import numpy as np
import pytest

from freecad_rules.rules.buckling.curved import curved_buckling
from freecad_rules.rules.buckling.limit_state import Amplified, first_yield_utilisation
from freecad_rules.rules.buckling.openings import web_opening
from freecad_rules.rules.buckling.overall import overall_utilisation, smeared
from freecad_rules.rules.buckling.plate import plate_buckling
from freecad_rules.rules.buckling.stiffener import has_solution, stiffener_buckling, u_stiffener_buckling
from tests.rules.worked import check, example, examples

STEEL = {"thickness_mm": 10, "yield_mpa": 315}
LONG = STEEL | {"long_side_mm": 2400, "short_side_mm": 800}
SQUARE = STEEL | {"long_side_mm": 800, "short_side_mm": 800}
LOADS = {"sigma_x_mpa": 120, "sigma_y_mpa": 20, "tau_mpa": 30}
PLATED = {
    "span_mm": 3200,
    "plate_thickness_mm": 14,
    "web_height_mm": 300,
    "plate_yield_mpa": 315,
    "stiffener_yield_mpa": 315,
}
TEE = (
    PLATED
    | LOADS
    | {
        "profile": "tee",
        "spacing_mm": 800,
        "web_thickness_mm": 10,
        "flange_width_mm": 100,
        "flange_thickness_mm": 14,
        "pressure_kpa": 100,
    }
)
BILGE = {"length_mm": 2400, "arc_mm": 2000, "radius_mm": 1600, "thickness_mm": 16, "yield_mpa": 315}
STRIP = STEEL | {"length_mm": 1600, "strip_depth_mm": 300, "web_depth_mm": 1000, "opening_depth_mm": 400}
CENTRES_MM = np.arange(200, 2400, 400)
ELEMENTS = {
    "long_side_mm": 2400,
    "short_side_mm": 800,
    "x_mm": CENTRES_MM,
    "area_mm2": [1, 2, 1, 1, 2, 1],
    "tau_mpa": [5, -5, 5, 5, 5, 5],
}
HUMP = ELEMENTS | {"sigma_x_mpa": 100 - 3e-5 * (CENTRES_MM - 1200) ** 2, "sigma_y_mpa": CENTRES_MM / 20 - 40}


@examples(
    # Buckling factors of plate theory, as the table rounds them.
    example(
        "buckling.plate",
        LONG | {"case_x": [1, 5, 9], "case_tau": [15, 18, 19]},
        k_x=[4, 1.28, 6.97],
        k_tau=[sqrt(3) * (5.34 + 4 / 9), sqrt(3) * (0.6 + 4 / 9), 8],
    ),
    example("buckling.plate", LONG | {"sigma_x_mpa": 1, "psi_x": -1}, k_x=23.9, k_y=(1 + 1 / 9) ** 2),
    example(
        "buckling.plate",
        SQUARE | {"case_x": [3, 4, 5, 11, 13], "case_y": [6, 7, 8, 10, 14]},
        k_x=[1.425, 1.425, 1.69, 6.74, 10.07],
        k_y=[1.425, 1.425, 1.69, 6.74, 10.07],
    ),
    example(
        "buckling.plate",
        SQUARE | {"case_tau": [16, 17], "opening_length_mm": 400, "opening_breadth_mm": 200},
        k_tau=[sqrt(3) * 12.49, sqrt(3) * 9.34 * 0.375],
    ),
    example("buckling.plate", LONG | {"sigma_x_mpa": -315}, utilisation=1),
    example("buckling.plate", LONG | {"psi_x": 7, "psi_y": 7}, utilisation=0),
    # SDC Verifier's UR S35 benchmark, for E = 210,000: scaling the thickness gives the same slenderness.
    example(
        "buckling.plate",
        {
            "long_side_mm": 3400,
            "short_side_mm": 1350,
            "thickness_mm": 12 * sqrt(210 / 206),
            "yield_mpa": 235,
            "sigma_x_mpa": 37.14,
            "sigma_y_mpa": 25.12,
            "tau_mpa": 16.34,
        },
        utilisation="0.567",
    ),
    example(
        "buckling.f_long",
        {
            "edge": ["flat", "angle", "stiff_girder", "unstiffened"],
            "web_thickness_mm": [5, 20, 5, 0],
            "plate_thickness_mm": 10,
        },
        f_long=[1.0125, 1.4, 1.4, 1],
    ),
    example("buckling.f_tran", {"tripping_brackets": [0, 1, 2]}, f_tran=[1.15, 1.25, 1.33]),
    example(
        "buckling.u_factors",
        {
            "inner_panel_mm": 300,
            "outer_panel_mm": 600,
            "web_breadth_mm": 2400 / pi**2,
            "web_thickness_mm": 8,
            "plate_thickness_mm": 8,
        },
        f_long=1.53,
        f_tran_inner=1,
        f_tran_outer=2.25,
    ),
    example("buckling.stiffener", TEE | {"pressure_kpa": [4000, -4000]}, utilisation=[inf, inf]),
    example(
        "buckling.stiffener",
        TEE | {"sigma_x_mpa": 0, "sigma_y_mpa": 0, "tau_mpa": 0},
        utilisation=0,
        minimum_inertia_cm4=800 * 14**3 / 12e4,
    ),
    example(
        "buckling.stiffener",
        TEE | {"flange_width_mm": 400, "stiffener_yield_mpa": 235},
        area_mm2=3000 + 24 * 14 * 14,
    ),
    example(
        "buckling.curved_plate",
        BILGE | {"single_field": True},
        k_axial=151,
        k_tangential=15 + 3 / 15**0.35,
        c_axial=1,
        utilisation=0,
    ),
    example(
        "buckling.column",
        {
            "stress_mpa": 50,
            "length_m": 10 * pi,
            "area_cm2": 100,
            "inertia_cm4": 20_000,
            "yield_mpa": 329.6,
            "ends": ["pinned", "fixed"],
        },
        critical_stress_mpa=[41.2, 164.8],
    ),
    example(
        "buckling.effective_width",
        {"width_mm": [100, 500], "thickness_mm": 10, "yield_mpa": 329.6, "web_stiffener_spacing_mm": 1000},
        effective_share=[1, 0.8125],
        critical_stress_mpa=[329.6, 329.6 * 0.49625],
    ),
    example(
        "buckling.changing_thickness",
        {"width_1_mm": 400, "thickness_1_mm": 16, "width_2_mm": 300, "thickness_2_mm": 9},
        width_mm=468.75,
        thickness_mm=9,
    ),
    example(
        "buckling.irregular_panel",
        {"x_mm": [0, 0, 800, 800, 800, 0], "y_mm": [0, 2400, 2400, 1000, 0, 0]},
        length_mm=2400,
        breadth_mm=800,
    ),
    example(
        "buckling.irregular_panel",
        {"x_mm": [0, 2000, 2000, 0], "y_mm": [-500, -300, 300, 500]},
        length_mm=2000,
        breadth_mm=800,
        axis_angle_rad=0,
    ),
    example(
        "buckling.irregular_panel",
        {"x_mm": [0, 2000, 0], "y_mm": [-500, 0, 500]},
        length_mm=1400,
        breadth_mm=500 / 0.7,
    ),
    example(
        "buckling.crossed_web",
        {"depth_mm": 900, "stiffener_height_mm": 300, "attached": [True, False]},
        depth_mm=[750, 900],
    ),
    example(
        "buckling.web_opening",
        STRIP | {"tau_mpa": 60, "opening_length_mm": [600, 1400, 600], "reinforced": [False, False, True]},
        shear_case=[17, 18, 15],
        compression_case=[3, 3, 1],
        tau_mpa=[60, 100, 100],
    ),
    example(
        "buckling.reference_stresses",
        HUMP,
        regular=True,
        sigma_x_mpa=98.4,
        sigma_y_mpa=80,
        psi_y=-0.5,
        tau_mpa=2.5,
    ),
    example(
        "buckling.reference_stresses",
        HUMP | {"sigma_x_mpa": CENTRES_MM / 20},
        sigma_x_mpa=100,
        mean_sigma_x_mpa=60,
    ),
    example(
        "buckling.reference_stresses",
        HUMP | {"x_mm": CENTRES_MM / 2},
        regular=False,
        sigma_y_mpa=20,
        psi_y=1,
    ),
    example(
        "buckling.grillage_stresses", {"beam_x_mpa": 91, "beam_y_mpa": 0}, sigma_x_mpa=100, sigma_y_mpa=30
    ),
)
def test_worked_examples(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@pytest.mark.parametrize("alpha", [1, 1.2, 1.45, 2, 2.31, 3, 5, 8])
def test_transverse_buckling_factor_rises_smoothly_with_the_gradient(alpha):
    psi = np.linspace(1, -12, 13_001)

    k_y = plate_buckling(**SQUARE | {"long_side_mm": 800 * alpha, "sigma_y_mpa": 1, "psi_y": psi}).k_y

    assert np.abs(np.diff(np.log(k_y))).max() < 0.03
    assert k_y.min() == k_y[0]


def test_panel_given_on_its_side_is_turned():
    turned = plate_buckling(
        **STEEL, long_side_mm=800, short_side_mm=2400, sigma_x_mpa=20, sigma_y_mpa=120, psi_x=0.3
    )

    assert (
        turned.utilisation == plate_buckling(**LONG, sigma_x_mpa=120, sigma_y_mpa=20, psi_y=0.3).utilisation
    )
    assert "swapped" in turned.warning.item()


def test_first_yield_matches_bisection():
    draw = np.random.default_rng(1).uniform
    steady, proportional = draw(-400, 314, 5000), draw(-300, 300, 5000)
    bowing, warping = (Amplified(10 ** draw(-2, 3, 5000), 10 ** draw(-4, 0.5, 5000)) for _ in range(2))

    def stress(g):
        return (
            steady
            + g * proportional
            + sum(size * (1 / (1 - g * pole) - 1) for size, pole in (bowing, warping))
        )

    pole = 1 / np.maximum(bowing.pole, warping.pole)
    low, high = np.zeros(5000), pole
    for _ in range(50):
        middle = (low + high) / 2
        low, high = np.where(stress(middle) < 315, (middle, high), (low, middle))

    eta = first_yield_utilisation(np.asarray(315.0), steady, proportional, bowing, warping)

    assert eta == pytest.approx(np.where((pole > 1) & (stress(1) <= 0), 0, 1 / low), rel=1e-8)


def test_overall_mode_finds_the_weakest_number_of_half_waves():
    draw = np.random.default_rng(2).uniform
    plate = smeared(draw(1000, 6000, 500), draw(500, 900, 500), draw(6, 30, 500), 10 ** draw(5, 9, 500), 1)
    n_x, n_y, n = draw(0, 4000, 500), 10 ** draw(0, 3, 500), np.arange(1, 200)[:, None]
    l_1, l_2 = plate.length, plate.breadth
    stiffness = plate.d_11 * l_2**4 + 2 * plate.d_h * (n * l_1 * l_2) ** 2 + plate.d_22 * (n * l_1) ** 4
    factors = (pi / (l_1 * l_2)) ** 2 * stiffness / (l_2**2 * n_x + (n * l_1) ** 2 * n_y)

    assert overall_utilisation(plate, n_x, n_y, np.zeros(500)) == pytest.approx(1 / factors.min(axis=0))


def test_rows_without_solution_are_known_beforehand():
    rows = TEE | {
        "profile": ["tee", "flat", "tee"],
        "plate_thickness_mm": 5,
        "web_height_mm": 450,
        "span_mm": [3200, 3200, 700],
    }

    assert has_solution(**rows).tolist() == [True, False, False]


def test_options_of_a_stiffener_act_in_the_expected_sense():
    plain = stiffener_buckling(**TEE)

    assert stiffener_buckling(**TEE, tripping_length_mm=800).torsional_stress_mpa > plain.torsional_stress_mpa
    assert (
        stiffener_buckling(**TEE, panel_1_mm=500, panel_2_mm=1100).unbuckled_width_mm
        < plain.unbuckled_width_mm
    )
    assert stiffener_buckling(**TEE, from_fe=True).axial_stress_mpa == pytest.approx(
        plain.axial_stress_mpa * 114 / 120
    )
    assert stiffener_buckling(**TEE, bulk_carrier_side=True).overall < plain.overall


def test_l2_profile_lies_between_angle_and_tee():
    angle, tee = (stiffener_buckling(**TEE | {"profile": name}) for name in ("angle", "tee"))

    l2 = stiffener_buckling(**TEE | {"profile": "l2", "overhang_mm": [0, 45]})

    assert l2.stiffener_induced[0] == angle.stiffener_induced
    assert l2.torsional_stress_mpa[1] == pytest.approx(tee.torsional_stress_mpa, rel=0.02)


def test_u_stiffener_bends_like_two_tees():
    shared = PLATED | {
        "web_thickness_mm": 10,
        "flange_thickness_mm": 14,
        "sigma_x_mpa": 120,
        "pressure_kpa": 100,
        "ends": "sniped",
    }
    tee = stiffener_buckling(**shared, profile="tee", spacing_mm=500, flange_width_mm=100)

    trough = u_stiffener_buckling(**shared, inner_panel_mm=500, outer_panel_mm=500, flange_width_mm=200)

    assert trough.inertia_cm4 == pytest.approx(2 * tee.inertia_cm4)
    assert trough.plate_induced == pytest.approx(tee.plate_induced, rel=1e-3)


def test_curved_panel_reaches_its_limit_state_at_the_first_root():
    axial, tangential, tau = np.random.default_rng(3).uniform(0, 150, (3, 200))

    panel = curved_buckling(**BILGE, sigma_axial_mpa=axial, sigma_tangential_mpa=tangential, tau_mpa=tau)

    ratios = np.array([axial / panel.c_axial, tangential / panel.c_tangential, sqrt(3) * tau / panel.c_tau])
    x, y, t = ratios / 315 / panel.eta_curved
    assert x**1.25 - 0.5 * x * y + y**1.25 + t**2 == pytest.approx(1)
    assert max(x.max(), y.max(), t.max()) < 1.1


def test_nearly_flat_shell_counts_as_plane():
    shell = curved_buckling(**STEEL, length_mm=800, arc_mm=2400, radius_mm=26_000, sigma_axial_mpa=50)

    assert shell.utilisation == plate_buckling(**LONG, sigma_y_mpa=50).utilisation


def test_small_opening_takes_the_shear_strength_of_the_whole_panel():
    euler_mpa = pi**2 * 206_000 / 10.92 * (10 / 1000) ** 2
    k_17 = sqrt(3) * (5.34 + 4 / 1.6**2) * (1 - 600 / 1600) * (1 - 400 / 1000)
    critical_mpa = 0.84 * sqrt(k_17 * euler_mpa / 315) * 315 / sqrt(3)

    assert web_opening(**STRIP, opening_length_mm=600, tau_mpa=60).utilisation == pytest.approx(
        60 / critical_mpa
    )
