"""The clauses of CSR-T against values worked in plain arithmetic, model-computed apart from the code."""

from math import sqrt

from tests.rules.worked import check, example, examples

# √(σY/235) = 1.2.
STEEL = {"yield_mpa": 338.4}
BOTH = [True, False]
OPENING = {
    "sigma_x_mpa": 80,
    "sigma_y_mpa": -33,
    "tau_mpa": -47,
    "opening_length_mm": 800,
    "opening_height_mm": 400,
    "radius_mm": 200,
    "web_height_mm": 2000,
    "material_factor": 0.72,
}
# 0.85 (47 + (2 + 2^0.74 + 1) × 47)/235, before Ch and k.
SCREENED = 0.17 * (4 + 2**0.74)
AREAS = {"side_area_m2": 0.4, "inner_hull_area_m2": 0.4, "bulkhead_area_m2": 0.4}
BULKHEAD = AREAS | {
    "floors": 7,
    "contents_tonnes": 0,
    "breadth_m": 20,
    "tank_length_m": 40,
    "draught_m": 10,
    "bulkhead_height_m": 20,
    "double_bottom_m": 2,
    "distance_m": 0,
    "lower_edge_z_m": 0,
    "thickness_mm": 15,
    "material_factor": 1,
}
# 0.5 × 9.81 × 8200 t of buoyancy, and K3 of one bulkhead and of two.
UPLIFT_KN, K3_ONE, K3_TWO = 40221, 0.35 - 0.272, 0.4375 / 1.5 - 0.209
BALLAST = {"rule_length_m": 200, "shaft_z_m": 4, "propeller_diameter_m": 7}


@examples(
    example(
        "csrt.plate_proportions",
        STEEL | {"spacing_mm": 1000, "envelope_or_tank": BOTH},
        thickness_mm=[12, 9.6],
    ),
    example(
        "csrt.stiffener_proportions",
        STEEL
        | {
            "profile": ["tee", "angle", "bulb", "flat"],
            "web_height_mm": [300, 450, 205, 220],
            "outstand_mm": 100,
        },
        web_thickness_mm=[4.8, 7.2, 6, 12],
        flange_thickness_mm=[10, 10, 0, 0],
        flange_width_mm=[75, 112.5, 0, 0],
    ),
    example(
        "csrt.stiffness",
        STEEL | {"span_m": 5, "area_cm2": 100, "longitudinal": BOTH, "on_web": BOTH},
        inertia_cm4=[1.43 * 3600, 0.72 * 3600],
        basis_of_result=["classnk", "secondary"],
    ),
    # 1.14e-5 × 2 × 1000² × 10 = 228, and 2.5 × 2 − 2/2 = 4. At 4 m apart the bracket is negative.
    example(
        "csrt.web_stiffener",
        STEEL | {"span_m": 2, "spacing_mm": [1000, 4000], "web_thickness_mm": 10},
        inertia_cm4=[228 * 4 * 1.44, 0],
    ),
    example("csrt.primary_web", STEEL | {"spacing_mm": 900}, thickness_mm=10.8),
    example("csrt.primary_flange", STEEL | {"outstand_mm": 150}, thickness_mm=15),
    example(
        "csrt.end_bracket",
        STEEL | {"depth_mm": 350, "edge_length_mm": 700, "edge_stiffened": BOTH},
        thickness_mm=[6, 420 / 26],
    ),
    example(
        "csrt.bracket_edge", {"edge_length_mm": [750, 751], "thickness_mm": 10}, needs_stiffener=[False, True]
    ),
)
def test_proportions(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@examples(
    example(
        "csrt.stiffener_buckling",
        {"utilisation": 0.95, "z_m": [10, 9.9], "depth_m": 20},
        allowable_utilisation=[1, 0.9],
        passes=BOTH,
    ),
    example(
        "csrt.plate_buckling",
        {"utilisation": [0.95, 0.96], "z_m": 15, "depth_m": 20, "shear": True},
        passes=BOTH,
    ),
    # b80 = 10, so R = (3 − 1) × 1000/(1 + 3) = 500, or 375 with a wash bulkhead.
    example(
        "csrt.shear_share",
        AREAS
        | {
            "wing_breadth_m": 12.5,
            "tank_length_m": 40,
            "floors": 6,
            "wash_bulkheads": [0, 1],
            "wash_area_cm2": 1625,
            "web_frame_area_cm2": 1000,
            "web_frame_inertia_cm4": 1e7,
        },
        r=[1 / (0.5 + 4), 1 / (0.5 + 2)],
    ),
    example(
        "csrt.shear_correction",
        BULKHEAD | {"bulkheads": ["centreline", "two"]},
        k3=[K3_ONE, K3_TWO],
        effective_thickness_mm=[15 - UPLIFT_KN * k3 / 2400 * 2 for k3 in (K3_ONE, K3_TWO)],
    ),
    # Half at a quarter of the tank's length, and half again at half the bulkhead's height.
    example(
        "csrt.shear_correction",
        BULKHEAD
        | {"bulkheads": "centreline", "distance_m": 10, "lower_edge_z_m": [2, 12], "material_factor": 0.78},
        deduction_mm=[UPLIFT_KN * K3_ONE * 0.78 / 2400 * share for share in (1, 0.5)],
    ),
    example(
        "csrt.shear_correction",
        BULKHEAD | {"bulkheads": "centreline", "floors": 1},
        k3=-0.072,
        effective_thickness_mm=15,
    ),
)
def test_hull_girder(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@examples(
    example(
        "csrt.fe_yield",
        {
            "stress_mpa": -170,
            "yield_mpa": 235,
            "structure": ["non_tight", "bottom_or_transverse_bulkhead"],
            "combination": "static_and_dynamic",
            "corrugation_without_stool": [False, True],
        },
        allowable_utilisation=[1, 0.72],
        passes=BOTH,
    ),
    # Ch = 1 − 0.23 × 0.2 + 2.12 × 0.04. With dynamic loads k is at least 0.78.
    example(
        "csrt.opening_screening",
        OPENING | {"combination": ["static", "static_and_dynamic"], "bracket_or_buttress": [False, True]},
        utilisation=[SCREENED * 1.0388 * 0.72, SCREENED * 0.78],
        limit=[1.36, 1.7],
    ),
    # λ = 1.44 and 1.56.
    example(
        "csrt.opening_screening",
        OPENING | {"combination": ["static", "static_and_dynamic"], "sigma_x_mpa": 127, "tau_mpa": 94},
        needs_fine_mesh=BOTH,
    ),
    example(
        "csrt.reduced_web",
        {"web_thickness_mm": 12, "web_height_mm": 2000, "opening_height_mm": 500, "g0": 1.2},
        thickness_mm=7.5,
    ),
    example(
        "csrt.away_from_midship",
        {"midship_thickness_mm": 16, "midship_spacing_mm": 800, "spacing_mm": 900},
        thickness_mm=18,
    ),
    example(
        "csrt.fe_draught",
        {"pattern": ["A1", "A2", "A3", "A4", "A5", "B2", "B3"], "scantling_draught_m": 20},
        draught_m=[18, 18, 11, 12, 16, 18, 18],
    ),
    example(
        "csrt.fe_draught",
        {"pattern": ["A1", "A1", "A4"], "scantling_draught_m": 20, "manual_draught_m": [17, 19, 19]},
        draught_m=[18, 19, 12],
    ),
    example(
        "csrt.load_set",
        {
            "number": ["1", "2", "3", "5", "6", "9", "10", "11"],
            "scantling_draught_m": 20,
            "ballast_draught_m": 8,
        },
        load=["sea", "sea", "cargo", "tank", "tank", "deck", "deck", "flooding"],
        draught_m=[20, 20, 12, 8, 5, 8, 8, 0],
    ),
    # Just allowed; too much trim; the propeller's tip out of the water; trim by the head.
    example(
        "csrt.ballast_condition",
        BALLAST | {"aft_draught_m": [7.5, 7.6, 7.4, 8], "fore_draught_m": [4.5, 4.5, 5, 8.1]},
        inspection_draught_m=[2.25] * 4,
        passes=[True, False, False, False],
    ),
    example(
        "csrt.ballast_condition",
        BALLAST | {"aft_draught_m": 8, "fore_draught_m": [6, 5.9], "normal_fore_draught_m": 6},
        passes=BOTH,
    ),
)
def test_analysis_and_loading_conditions(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@examples(
    *(
        example(
            "csrt.connection_limit",
            {"item": item, "criteria": ["AC1", "AC2", "AC3"], "yield_mpa": 100, "soft_heel": soft},
            permissible_mpa=limits,
        )
        for item, soft, limits in (
            ("web_stiffener", False, [83, 100, 100]),
            ("partial_penetration_weld", True, [87.15, 100, 100]),
            ("double_fillet_weld", False, [58, 70, 100]),
            ("double_fillet_weld", True, [60.9, 73.5, 100]),
            ("lap_weld", True, [50, 60, 100]),
            ("shear_one_side", True, [limit / sqrt(3) for limit in (71, 85, 100)]),
            ("shear_both_sides", True, [limit / sqrt(3) for limit in (83, 100, 100)]),
        )
    ),
    # W = 368 kN. The lug counts as 10 mm thick, with f1 = 0.7, so A1 = 20 + 7; fc = 0.68 + 0.0172 × 150/20.
    example(
        "csrt.connection",
        {
            "pressure_kpa": 100,
            "spacing_mm": 800,
            "primary_spacing_m": 5,
            "web_thickness_mm": 10,
            "direct_length_mm": 200,
            "lug_length_mm": 100,
            "lug_thickness_mm": 12,
            "symmetric": False,
            "cut_out_width_mm": 200,
            "stiffener_area_cm2": 20,
            "weld_area_cm2": 10,
        },
        f_c=0.809,
        weld_stress_mpa=368 * (0.84 - 27 / 91.72),
        shear_stress_mpa=3680 * (0.16 + 27 / 91.72) / 27,
    ),
    *(
        example(
            "csrt.connection_weld",
            {"weld": weld, "stress_mpa": [50, 100], "permissible_mpa": 100},
            weld_factor=factors,
        )
        for weld, factors in (
            ("web_stiffener", [0.38, 0.6]),
            ("shear_connection", [0.38, 0.38]),
            ("shear_connection_alone", [0.44, 0.6]),
        )
    ),
    example("csrt.laps", {"thickness_mm": [12, 20]}, lug_overlap_mm=[36, 50], both_legs_mm=[18, 30]),
    example(
        "csrt.stringer_weld",
        {"thickness_mm": [15, 18, 21, 36]},
        weld=["double_fillet", "single_or_double_bevel", "double_bevel", "double_bevel"],
        leg_mm=[11, 0, 0, 0],
        most_root_face_mm=[0, 6, 7, 10],
    ),
    example(
        "csrt.pedestal_weld",
        {"root_face_mm": [3, 3.1, 3], "ultrasonic_test": [True, True, False]},
        passes=[True, False, False],
    ),
    example(
        "csrt.knuckle_alignment",
        {"misalignment_mm": 4.5, "inner_bottom_mm": [21, 12]},
        most_mm=[5, 4],
        passes=BOTH,
    ),
)
def test_connections_and_welds(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@examples(
    example(
        "csrt.wave_pressure",
        {"z_m": [0, 5, 10, 12, 17], "draught_m": 10, "centre_pressure_kpa": 20, "waterline_pressure_kpa": 60},
        pressure_kpa=[20, 40, 60, 40, 0],
    ),
    # A trough takes away no more than the static pressure.
    example(
        "csrt.wave_pressure",
        {"z_m": [5, 9], "draught_m": 10, "centre_pressure_kpa": -20, "waterline_pressure_kpa": -60},
        pressure_kpa=[-40, -1.025 * 9.81],
    ),
    example(
        "csrt.sloshing",
        {
            "effective_breadth_m": [20, 22.5, 20],
            "effective_length_m": [25.9, 20, 26.1],
            "breadth_m": 40,
            "rule_length_m": 200,
            "tank_height_m": 20,
            "first_girder_m": [6, 6, 4],
        },
        needs_impact_assessment=[False, True, True],
        lowest_filling_m=[1] * 3,
        highest_filling_m=[19] * 3,
        bulkhead_extent_m=[5, 5.625, 4],
    ),
    example("csrt.slamming_factor", {"loaded_breadth_m": [3, 9], "primary_spacing_m": 4}, factor=[0.375, 1]),
    example("csrt.panel_factor", {"spacing_mm": 840, "panel_length_m": [1, 4]}, factor=[0.8, 1]),
    # The loaded length is √(1.1 × 250 × 40 × 9/11/1000) = 3 m, so f = 0.5 and 1; fbdg Cs σY = 2400.
    example(
        "csrt.bow_impact",
        {
            "pressure_kpa": 400,
            "bending_span_m": [6, 2],
            "primary_spacing_m": 2.5,
            "yield_mpa": 250,
            "rule_length_m": 250,
            "breadth_m": 40,
            "block_coefficient": 9 / 11,
        },
        f_pt=[1.375, 1],
        modulus_cm3=[1000 * 1.375 * 400 * 2.5 * 0.5 * 36 / 2400, 1000 * 400 * 2 * 4 / 2400],
        most_spacing_m=[5, 5],
    ),
    example(
        "csrt.vertical_web",
        {"arrangement": ["centreline_or_between_ties", "centre_tank_tie", "wing_tank_tie"]},
        c_u=[0.057, 0.012, 0.016],
        c_l=[0.071, 0.028, 0.032],
    ),
    example(
        "csrt.windlass",
        {"front_area_m2": 3, "side_area_m2": 2, "width_m": [1, 4], "height_m": 2},
        across_shaft_kn=[600, 600],
        along_shaft_kn=[450, 750],
    ),
)
def test_loads_and_local_strength(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@examples(
    example(
        "csrt.deflection_factor",
        {"location": ["frame", "bulkhead", "bulkhead_bottom", "bulkhead_side"]},
        k_d=[1, 1.15, 1.5, 1.3],
    ),
    example(
        "csrt.deflection_factor",
        {"location": ["bulkhead_bottom", "bulkhead_side"], "towards_middle": 0.5, "full_load": False},
        k_d=[1.325, 1.15],
    ),
    example(
        "csrt.knuckle_stress",
        {
            "stress_mpa": [90, -10],
            "vertical_moment_knm": 2e5,
            "horizontal_moment_knm": -1e5,
            "unit_vertical_stress_mpa": 2e-4,
            "unit_horizontal_stress_mpa": 1e-4,
        },
        range_mpa=[60, 40],
    ),
    example(
        "csrt.fatigue_class",
        {
            "attachment_length_mm": [150, 151, 150, 200],
            "on_flat_bar": [False, False, True, False],
            "edge_distance_mm": [9, 9, 9, 8],
        },
        classes_up=[1, 0, 0, -1],
    ),
)
def test_fatigue(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)
