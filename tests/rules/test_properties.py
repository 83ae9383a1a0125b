"""What holds for any input, and what is refused."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from freecad_rules.messages import InputError
from freecad_rules.rules.catalogue import find
from freecad_rules.rules.plating import SCENARIOS, plate_bending
from tests.rules.test_buckling import BILGE, LONG, TEE

PANEL = {
    "scenario": "maximum_load",
    "member": "longitudinally_framed",
    "long_side_mm": 2400,
    "short_side_mm": 800,
    "pressure_kpa": 100,
    "yield_mpa": 315,
}
GIRDER = {"material_factor": 1, "bending_span_m": 5, "loads": [{"model": 7, "force_kn": 10}]}
BULKHEAD = {"upper_end": "deck", "half_pitch_m": 1, "span_m": 10, "pressure_lower_kpa": 100}
FRAMINGS = ["longitudinally_framed", "transversely_framed"]


@given(
    st.sampled_from(SCENARIOS),
    st.sampled_from(FRAMINGS),
    st.floats(800, 5000),
    st.floats(0, 500),
    st.floats(0, 300),
)
def test_more_load_never_thins_a_plate(scenario, member, long_side_mm, pressure_kpa, stress_mpa):
    loads = {
        "pressure_kpa": [pressure_kpa, pressure_kpa + 1, pressure_kpa + 1],
        "hull_girder_stress_mpa": [stress_mpa, stress_mpa, stress_mpa + 1],
    }

    first, second, third = plate_bending(
        **PANEL | loads | {"scenario": scenario, "member": member, "long_side_mm": long_side_mm}
    ).thickness_mm

    assert first < second < third


@given(st.sampled_from(FRAMINGS), st.floats(0, 300))
def test_plate_thickness_is_continuous_at_an_aspect_ratio_of_two(member, stress_mpa):
    panel = PANEL | {
        "member": member,
        "hull_girder_stress_mpa": stress_mpa,
        "long_side_mm": [1599.9999, 1600.0001],
    }

    shorter, longer = plate_bending(**panel).thickness_mm

    assert shorter == pytest.approx(longer)


@given(
    st.sampled_from(["flat", "bulb", "angle", "tee"]),
    st.sampled_from(["fixed", "one_sniped", "sniped"]),
    *[st.integers(-300, 300)] * 4,
)
def test_stiffener_utilisation_is_never_nan(profile, ends, sigma_x, sigma_y, tau, pressure):
    loads = {"sigma_x_mpa": sigma_x, "sigma_y_mpa": sigma_y, "tau_mpa": tau, "pressure_kpa": pressure}

    assert find("buckling.stiffener")(**TEE | loads | {"profile": profile, "ends": ends}).utilisation >= 0


@pytest.mark.parametrize(
    ("rule", "inputs", "culprit"),
    [
        ("plate.bending", PANEL | {"hull_girder_stress_mpa": -315}, "hull_girder_stress_mpa"),
        ("plate.bending", PANEL | {"long_side_mm": 700}, "long_side_mm"),
        ("buckling.plate", LONG | {"sigma_x_mpa": 1, "psi_x": 1.5}, "psi_x"),
        ("buckling.plate", LONG | {"sigma_x_mpa": 1, "psi_x": -1.5, "case_x": 3}, "psi"),
        ("buckling.plate", LONG | {"case_x": 2}, "case_x"),
        ("buckling.plate", LONG | {"case_tau": 17, "opening_breadth_mm": 600}, "opening"),
        (
            "buckling.stiffener",
            TEE | {"profile": "flat", "plate_thickness_mm": 5, "web_height_mm": 450},
            "web_height_mm",
        ),
        ("buckling.stiffener", TEE | {"span_mm": 700}, "span_mm"),
        ("buckling.stiffener", TEE | {"flange_width_mm": 0}, "flange_width_mm"),
        ("buckling.curved_plate", BILGE | {"length_mm": 30, "free_edge": True}, "length_mm"),
        ("buckling.irregular_panel", {"x_mm": [0, 1, 2], "y_mm": [0, 1, 2]}, "x_mm"),
        ("girder.bending", GIRDER | {"hull_girder_stress_mpa": 235}, "hull_girder_stress_mpa"),
        ("girder.bending", GIRDER | {"loads": [{"model": 9}]}, "model"),
        ("girder.bending", GIRDER | {"loads": [{"model": 1, "pressure_kpa": 1}]}, "breadth_m"),
        ("girder.bending", GIRDER | {"loads": [{"model": 8}, {"model": 7, "force_kn": 1}]}, "loads"),
        ("girder.bending", GIRDER | {"loads": None}, "loads"),
        ("girder.multi_deck_frame", {"spans_m": [5], "spacings_m": [1], "pressures_kpa": [1, 1]}, "spans_m"),
        ("corrugation.moment", BULKHEAD | {"loaded_length_m": 11}, "loaded_length_m"),
        (
            "corrugation.moment",
            BULKHEAD | {"loaded_length_m": 8, "pressure_upper_kpa": 5},
            "pressure_upper_kpa",
        ),
        (
            "slamming.pressure",
            {"formula": "sl1", "rule_length_m": 100, "speed_kn": 12, "half_breadth_m": 2},
            "c_sl1a",
        ),
        (
            "tank.test_head",
            {"compartment": "double_bottom", "z_top_m": 2, "air_pipe_height_m": 1},
            "z_bulkhead_deck_m",
        ),
        ("material.stainless", {"yield_mpa": 205, "cargo_temperature_c": 101}, "cargo_temperature_c"),
        ("material.stainless", {"yield_mpa": 450, "cargo_temperature_c": 20, "product": "clad"}, "clad"),
    ],
)
def test_impossible_input_is_refused_by_name(rule, inputs, culprit):
    with pytest.raises(InputError, match=culprit):
        find(rule)(**inputs)
