"""UR S21 against values worked from its text, and the fits of many panels against the rule for one."""

import numpy as np
import pytest

from freecad_rules.rules import cover_loads, hatch_covers
from freecad_rules.rules.buckling.reference_stresses import fit_panels


@pytest.mark.parametrize(
    ("inputs", "kpa"),
    [
        # The Load Line Convention, regulation 16, tabulates these heads in kN/m².
        ({"freeboard_length_m": 24, "position_fraction": 0.5}, 19.6),
        ({"freeboard_length_m": 24, "position_fraction": 1}, 23.8),
        ({"freeboard_length_m": 100, "position_fraction": 1}, 49.1),
        ({"freeboard_length_m": 24, "position_fraction": 1, "position": "2"}, 14.7),
        ({"freeboard_length_m": 200, "position_fraction": 0.75}, 34.3),
        ({"freeboard_length_m": 200, "position_fraction": 1}, 9.81 * (5 + 100 * 0.0074)),
        (
            {"freeboard_length_m": 400, "position_fraction": 1, "reduced_freeboard": True},
            9.81 * (5 + 240 * 0.0363),
        ),
        ({"freeboard_length_m": 200, "position_fraction": 1, "raised": True}, 34.3),
        ({"freeboard_length_m": 200, "position_fraction": 1, "position": "2"}, 25.5),
        ({"freeboard_length_m": 200, "position_fraction": 1, "position": "2", "raised": True}, 20.6),
    ],
)
def test_weather_load(inputs, kpa):
    assert cover_loads.weather_load(**inputs).pressure_kpa == pytest.approx(kpa, abs=0.07)


def test_cargo_and_container_loads():
    # F = 0.11 × 20/10 = 0.22 and m0 = 1.72; m is 1.72 aft, 1 amidships and 3.72 forward.
    cargo = cover_loads.cargo_load(static_kpa=10, x_m=[0, 50, 100], rule_length_m=100, speed_kn=20)
    slow = cover_loads.cargo_load(static_kpa=10, x_m=50, rule_length_m=100, speed_kn=5)
    stack = cover_loads.container_load(stack_mass_tonnes=100, a_v=0.2, gravity_height_m=4.5, breadth_m=2.25)

    assert cargo.a_v == pytest.approx([0.3784, 0.22, 0.8184])
    assert slow.pressure_kpa == pytest.approx(11.1)
    assert list(vars(stack).values()) == pytest.approx([294.3, -229.55, 759.29, 240], abs=0.01)


def test_limits_and_local_sizes():
    stress = hatch_covers.cover_yield(
        von_mises_mpa=100, yield_mpa=[235, 235, 390], load=["weather", "static", "dynamic"]
    )
    plate = hatch_covers.cover_thickness(
        part=["top", "top", "top", "web", "skirt"],
        spacing_mm=700,
        yield_mpa=200 / 0.95,
        pressure_kpa=[50, 50, 2, 0, 0],
        stress_share=[0.5, 1, 0, 0, 0],
    )
    bar = hatch_covers.cover_stiffener(pressure_kpa=40, spacing_mm=600, span_m=3, permissible_stress_mpa=180)
    rust = hatch_covers.cover_corrosion(
        ship=["bulk", "other", "other", "container_or_car"],
        part=["inside", "double_skin", "single_skin", "single_skin"],
    )

    assert stress.permissible_stress_mpa == pytest.approx([188, 169.2, 319.5])
    assert plate.thickness_mm == pytest.approx([8.295, 10.507, 7, 5, 5.95])
    assert (bar.modulus_cm3, bar.shear_area_cm2) == pytest.approx((100, 3.48))
    assert rust.addition_mm == pytest.approx([1.5, 1.5, 2, 1])


def test_many_panels_at_once_equal_a_least_squares_fit_of_each():
    rng = np.random.default_rng(3)
    panel = np.repeat(np.arange(60), rng.integers(1, 12, 60))
    u, area, stresses = (
        rng.random(len(panel)),
        rng.uniform(1, 3, len(panel)),
        rng.normal(20, 50, (3, len(panel))),
    )
    share, rectangular = rng.uniform(0.1, 1, 60), rng.random(60) < 0.8

    fits = fit_panels(panel, u, area, stresses, share, rectangular)

    assert 10 < fits.regular.sum() < 50
    for number in range(60):
        own, half = panel == number, share[number] / 2
        sigma_x, sigma_y, tau = np.average(stresses[:, own], axis=1, weights=area[own])
        if fits.regular[number]:
            parabola, line = (
                np.polyfit(u[own], stresses[row, own], 2 - row, w=area[own] ** 0.5) for row in (0, 1)
            )
            integral, middles = np.polyint(parabola), np.linspace(half, 1 - half, 2001)
            sums = np.polyval(integral, middles + half) - np.polyval(integral, middles - half)
            sigma_x, sigma_y = sums.max() / share[number], np.polyval(line, [0, 1]).max()
        found = [fits.sigma_x_mpa[number], fits.sigma_y_mpa[number], fits.tau_mpa[number]]
        assert found == pytest.approx([sigma_x, sigma_y, tau], abs=0.001)


@pytest.mark.parametrize(
    ("inputs", "kpa"),
    [
        # Cw = 9.75, fc = 0.65, and fb = 1 at 0.45 L.
        ({"face": "front"}, (20 + 200 / 12) * 0.65 * 5),
        ({"face": "front", "high_freeboard": True}, (10 + 200 / 12) * 0.65 * 5),
        ({"face": "front", "protected": True}, (5 + 200 / 15) * 0.65 * 5),
        ({"face": "side", "x_m": 180}, (5 + 200 / 15) * 0.65 * (1.375 * 9.75 - 4.75)),
        ({"face": "aft", "x_m": 0}, 9 * 0.65 * (1.25 * 9.75 - 4.75)),
        ({"face": "aft", "x_m": 130, "above_waterline_m": 0}, 4.4 * 0.65 * 1.06 * 9.75),
        ({"face": "aft"}, 22.5),
        ({"face": "front", "above_waterline_m": 12}, 45),
        (
            {"face": "front", "rule_length_m": 40, "x_m": 18, "above_waterline_m": 0.8},
            (20 + 40 / 12) * 0.65 * 3,
        ),
    ],
)
def test_horizontal_weather_load(inputs, kpa):
    given = {"rule_length_m": 200, "block_coefficient": 0.7, "x_m": 90, "above_waterline_m": 4.75}

    assert cover_loads.horizontal_load(**given | inputs, breadth_share=0.5).pressure_kpa == pytest.approx(kpa)
