"""Loads and strength of the hull girder."""

from tests.rules.worked import BASE, SHIP, check, example, examples

BOXES = {
    "rule_length_m": 280,
    "breadth_m": 40,
    "scantling_draught_m": 14,
    "block_coefficient": 0.65,
    "waterplane_coefficient": 0.82,
    "bow_flare_factor": 1.5,
}
MOMENTS = {"still_water_moment_knm": 1e6, "wave_moment_knm": 2e6}
POINT = {
    "z_m": 0,
    "neutral_axis_m": 5,
    "inertia_m4": 100,
    "horizontal_moment_knm": 1e6,
    "lateral_inertia_m4": 250,
}
EARLY = {"neutral_axis_m": 6, "z_deck_m": 16, "material_factor": 1, "deck_share": 0.9, "bottom_share": 0.5}
ZONE = {"moment_knm": 2.5e6, "inertia_m4": 100, "distance_m": 10, "permissible_stress_mpa": [175, 300]}


@examples(
    example(
        "hull.wave_loads",
        SHIP | {"x_m": 90, "depth_m": 16},
        wave_coefficient="9.435",
        hogging_knm="1394033",
        sagging_knm="-1513260",
        warning="",
    ),
    example("hull.wave_loads", SHIP | {"x_m": 135}, shear_positive_kn="22928", shear_negative_kn="-21122"),
    example(
        "hull.wave_loads",
        SHIP | {"x_m": [-3, 0, 180], "rule_length_m": [320, 500, 180]},
        hogging_knm=[0, 0, 0],
    ),
    example(
        "hull.wave_loads",
        SHIP | {"x_m": 90, "depth_m": 12},
        warning="With B/D of 2.5 or more the wave loads need a direct analysis.",
    ),
    example(
        "hull.container_wave_loads",
        BOXES | {"x_m": 140},
        f_hog="0.890",
        f_sag="1.632",
        hogging_knm="4172172",
        sagging_knm="-7652711",
        shear_positive_kn="44285",
        shear_negative_kn="-44285",
    ),
    example("hull.still_water_estimate", SHIP | {"x_m": 90}, hogging_knm="958398", sagging_knm="-713296"),
    example(
        "hull.horizontal_moment",
        {"x_m": 90, "rule_length_m": 180, "draught_m": 11, "block_coefficient": 0.8},
        moment_knm="906227",
    ),
    example(
        "hull.local_stress",
        MOMENTS | POINT | {"condition": ["HF", "RP", "test", "flooded"], "y_m": -15},
        stress_mpa=[150, 85 + 21, 50, 130],
    ),
    example("hull.local_stress", MOMENTS | POINT | {"condition": "RP", "y_m": 15, "z_m": 5}, stress_mpa=60),
    example("hull.minimum_section", SHIP, section_modulus_m3="13.757", inertia_m4="74.29"),
    example(
        "hull.bending",
        {
            "still_water_moment_knm": 958398,
            "wave_moment_knm": 1394033,
            "section_modulus_m3": 14,
            "material_factor": 1,
        },
        required_modulus_m3="13.442",
        basis_of_result="iacs",
    ),
    example(
        "hull.bending",
        MOMENTS | {"section_modulus_m3": 10, "material_factor": 0.5, "condition": "harbour"},
        stress_mpa=100,
        permissible_stress_mpa=298,
        basis_of_result="unconfirmed",
    ),
    example(
        "hull.shear",
        {
            "still_water_shear_kn": 4000,
            "wave_shear_kn": 6000,
            "unit_shear_flow_per_mm": 5.357e-5,
            "thickness_mm": 20,
            "material_factor": 1,
        },
        stress_mpa="26.8",
        permissible_stress_mpa=110,
    ),
    example("hull.container_stiffness", MOMENTS | {"rule_length_m": 200}, inertia_m4=93),
    example(
        "hull.buckling_stresses",
        {"combination": ["bending", "shear"], "compression_mpa": 150, "tau_mpa": 40, "material_factor": 1},
        sigma_x_mpa=[150, 105],
        tau_mpa=[28, 40],
    ),
    example(
        "hull.buckling_stresses",
        {
            "combination": "bending",
            "compression_mpa": 10,
            "tau_mpa": 0,
            "material_factor": 0.75,
            "longitudinally_framed": False,
            "container_ship": [False, True],
        },
        sigma_x_mpa=[0, 0],
        sigma_y_mpa=[40, 10],
    ),
    example("hull.early_stress", EARLY | {"condition": "HF", "z_m": [0, 6, 16]}, stress_mpa=[95, 0, 171]),
    example(
        "hull.early_stress",
        EARLY
        | {
            "condition": "RP",
            "z_m": [6, 16],
            "y_m": 10,
            "breadth_m": 29.5,
            "still_water_moment_knm": 1,
            "wave_moment_knm": 1,
        },
        stress_mpa=[40, 0.675 * 171 + 14],
    ),
    example("hull.high_tensile_extent", ZONE, extent_m=[3, 0], section=["gross"] * 2),
    example("hull.high_tensile_extent", ZONE, BASE, section=["n50"] * 2),
    example(
        "hull.ultimate_strength",
        MOMENTS
        | {
            "bending": ["hogging", "hogging", "sagging"],
            "ultimate_moment_knm": 4e6,
            "container_ship": [True, False, False],
        },
        moment_knm=[3.4e6] * 3,
        permissible_moment_knm=[4e6 / 1.2075, 4e6 / 1.21, 4e6 / 1.1],
    ),
)
def test_hull_girder(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)
