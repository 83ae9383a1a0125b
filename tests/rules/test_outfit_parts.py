"""The small rudder and mooring clauses against plain arithmetic, model-computed apart from the code."""

from math import sqrt

from tests.rules.worked import check, example, examples

BOTH = [True, False]
HORN = {"lever_m": 1, "enclosed_area_m2": 0.5, "wall_slenderness": 100}
# Of that horn: e²/(G Jt), with Jt = 4 × 0.25/100 m⁴; and 1.3/E. In kN and m.
TWIST, BEND = 100 * 2.6 / 2.06e8, 1.3 / 2.06e8


@examples(
    example(
        "rudder.part_torque",
        {
            "force_n": 1000,
            "area_m2": 10,
            "mean_breadth_m": 2,
            "area_forward_m2": [1, 3, 1],
            "astern": [False, False, True],
        },
        torque_nm=[460, 200, 1120],
    ),
    example(
        "rudder.pintle",
        {"reaction_n": -1e6, "material_factor": 0.81, "sleeve_mm": 10},
        diameter_mm=315,
        housing_length_mm=335,
        housing_wall_mm=78.75,
    ),
    example(
        "rudder.bearing",
        {
            "reaction_n": 8e5,
            "diameter_mm": 400,
            "length_mm": 400,
            "lining": ["lignum_vitae", "white_metal", "synthetic", "steel_or_bronze"],
        },
        allowable_pressure_mpa=[2.5, 4.5, 5.5, 7],
        least_clearance_mm=[1.5, 1.4, 1.5, 1.4],
        passes=[False, False, True, True],
    ),
    example(
        "rudder.bearing",
        {
            "reaction_n": 1e5,
            "diameter_mm": 400,
            "length_mm": [399, 400, 480, 481],
            "lining": "synthetic",
            "at_pintle": True,
        },
        passes=[False, True, True, False],
    ),
    example(
        "rudder.blade_stress",
        {
            "moment_nm": 8e5,
            "shear_force_n": 3e5,
            "modulus_cm3": 1e4,
            "shear_area_cm2": 100,
            "material_factor": 0.8,
            "at_recess": [False, True],
        },
        equivalent_mpa=[sqrt(80**2 + 3 * 30**2)] * 2,
        allowable_bending_mpa=[137.5, 75],
        allowable_shear_mpa=[62.5, 50],
        allowable_equivalent_mpa=[150, 100],
        passes=BOTH,
    ),
    example(
        "rudder.housing",
        {
            "diameter_mm": 400,
            "plate_thickness_mm": 10,
            "horizontal_web_spacing_m": [0.4, 0.8, 0.8, 0.8],
            "vertical_web_spacing_m": 0.7,
            "solid_top_to_bottom_m": 6,
            "solid_top_to_section_m": 0.6,
            "plate_material_factor": 1,
            "stock_material_factor": 0.81,
            "on_sole_piece": [True, True, False, False],
            "opening": [False, True, False, True],
        },
        modulus_cm3=[6400, 9600, 6400, 9600],
        effective_breadth_m=[1.1] * 4,
        horizontal_web_mm=[18, 12, 12, 12],
        vertical_web_mm=[12, 16, 14, 20],
        plating_mm=[12, 14, 13, 16],
    ),
    # 7 knots count as 9.
    example(
        "rudder.single_plate",
        {"arm_spacing_m": 0.8, "speed_kn": [10, 7], "aft_edge_m": 2, "material_factor": 1},
        thickness_mm=[14.5, 13.3],
        arm_modulus_cm3=[160, 129.6],
    ),
    example(
        "rudder.key",
        {
            "yield_moment_nm": 9e5,
            "diameter_at_key_mm": 300,
            "key_yield_mpa": 300,
            "stock_yield_mpa": 280,
            "gudgeon_yield_mpa": 250,
        },
        shear_area_cm2=175.5,
        contact_area_cm2=60,
    ),
    example(
        "rudder.nut",
        {"cone_large_diameter_mm": 400, "cone_small_diameter_mm": 350, "thread_mm": [260, 300]},
        least_thread_mm=[260, 260],
        least_height_mm=[156, 180],
        least_outer_diameter_mm=[420, 450],
    ),
    example(
        "rudder.sole_piece",
        {"reaction_n": 4.8e5, "distance_m": 2, "material_factor": 1, "modulus_cm3": 12000, "area_mm2": 12000},
        least_modulus_cm3=12000,
        least_transverse_modulus_cm3=6000,
        least_area_mm2=10000,
        equivalent_mpa=sqrt(80**2 + 3 * 40**2),
        allowable_equivalent_mpa=115,
    ),
    example(
        "rudder.horn",
        {
            "reaction_n": 6.7e5,
            "distance_m": 3,
            "lever_m": 1,
            "material_factor": 1,
            "modulus_cm3": 33500,
            "area_mm2": 67000,
            "enclosed_area_m2": 0.67,
            "thickness_mm": 25,
            "rule_length_m": 144,
        },
        least_modulus_cm3=30000,
        equivalent_mpa=sqrt(60**2 + 3 * (10**2 + 20**2)),
        least_thickness_mm=28.8,
    ),
    example("rudder.sole_piece_stiffness", {"inertia_cm4": 8e4, "length_m": 2}, stiffness_kn_m=61800),
    example(
        "rudder.horn_stiffness",
        HORN | {"height_m": 2, "inertia_cm4": 1e6},
        stiffness_kn_m=1 / (10.4 / 6.18e6 + 800 / 3.14e8),
    ),
    example(
        "rudder.horn_compliance",
        HORN
        | {"lower_bearing_m": 5, "upper_bearing_m": 3, "upper_inertia_m4": 0.01, "lower_inertia_m4": 0.005},
        k11=900 * BEND + 3 * TWIST,
        k12=1800 * BEND + 3 * TWIST,
        k22=(3900 + 1600 / 3) * BEND + 5 * TWIST,
    ),
)
def test_rudder(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@examples(
    example(
        "mooring.scope",
        {"gross_tonnage": [3000, 2999, 3000, 2999], "international": [True, True, False, False]},
        arrangement=[True, True, True, False],
        as_far_as_practicable=[False, True, False, False],
        line_specification=[True, True, False, False],
        plan=[True, True, True, False],
    ),
    example(
        "mooring.working_load", {"mbl_sd_kn": 200, "material": ["steel_wire", "polyamide"]}, wll_kn=[110, 100]
    ),
    example(
        "mooring.fitting",
        {"mbl_sd_kn": 200, "standard": BOTH},
        least_rating_kn=[200, 230],
        most_marked_swl_kn=[200, 200],
    ),
    example(
        "mooring.bend_ratio",
        {"fitting_diameter_mm": [600, 599], "line_diameter_mm": 40, "least_ratio": 15},
        passes=BOTH,
    ),
    example(
        "mooring.other_strength",
        {"mbl_sd_kn": [1000, 1000, 2000], "chosen_mbl_kn": [810, 640, 1280]},
        acceptable_wind_m_s=[22.5, 20, 20],
        least_mbl_kn=[705.6, 705.6, 1275],
        passes=[True, False, True],
    ),
    example(
        "mooring.support_stress",
        {"normal_mpa": -200, "shear_mpa": [0, 135], "yield_mpa": 250, "rubbed_by_line": BOTH},
        utilisation=[0.8, 0.9],
        corrosion_mm=[3, 2],
    ),
)
def test_mooring(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)
