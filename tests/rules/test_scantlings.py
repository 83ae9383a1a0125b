"""Material, corrosion, minimum sizes, plating, stiffeners and frames."""

from math import inf, sqrt

from tests.rules.worked import A25, BASE, check, example, examples

BEAM = {"pressure_kpa": 137.1, "spacing_mm": 800, "yield_mpa": 315}
FRAME = {
    "span_m": 6,
    "spacing_mm": 800,
    "pressure_upper_kpa": 100,
    "pressure_lower_kpa": 160,
    "yield_mpa": 315,
    "f_load": 1,
    "f_bc": 0.8,
}
HOLD_PARTS = ["inner_bottom", "transverse_bulkhead", "lower_stool", "frame_bracket", "other"]
GROUP = {"own_required": 500, "group_mean": [400, 480], "group_greatest": 500, "one_yield_stress": False}
TIERS = {"tier": ["single_deck", "lowest", "higher"]}
CEMENT = {"ship_type": "cement_carrier", "condition": ["full_load", "multi_port"]}
HATCH = {"limit": "plate", "member": "hatch_cover", "passes_buckling": True}


@examples(
    example("material.factor", {"yield_mpa": [235, 315, 355, 390]}, material_factor=[1, 0.78, 0.72, 0.68]),
    example(
        "material.factor",
        {"yield_mpa": [188, 265, 460]},
        material_factor=[1.25, 1, 0.68],
        basis_of_result=["derived"] * 3,
    ),
    example(
        "material.stainless",
        {"yield_mpa": [235, 355, 355.001], "cargo_temperature_c": 20},
        material_factor=[1, 0.72, 0.72],
    ),
    example(
        "corrosion.face",
        {"space": ["ballast", "sea", "weather", "void", "dry"]},
        face_mm=[1.2, 1, 1, 0.7, 0.5],
    ),
    example(
        "corrosion.face",
        {"space": ["ballast", "cargo_oil"], "part": "face_plate", "near_weather_deck": True},
        face_mm=[2, 1.7],
        basis_of_result=["iacs", "unconfirmed"],
    ),
    example("corrosion.face", {"space": "bulk", "part": HOLD_PARTS}, face_mm=[2.4, 1.5, 2.6, 1.2, 1.2]),
    example(
        "corrosion.face",
        {"space": "bulk", "part": HOLD_PARTS, "heavy_bulk_carrier": True},
        face_mm=[3.7, 3, 5.2, 2.2, 2],
    ),
    example(
        "corrosion.addition",
        {"face_1_mm": [1, 0.8, 0.5], "face_2_mm": [1.2, 1.7, 0.5]},
        addition_mm=[3, 3, 2],
    ),
    example("corrosion.addition", {"face_1_mm": 0.5, "face_2_mm": 0.5, "stiffener": True}, addition_mm=1.5),
    example(
        "corrosion.container_ship",
        {"space_1": "sea", "space_2": ["ballast", "void", "accommodation"]},
        addition_mm=[2.5, 2, 1.5],
    ),
    example(
        "plate.minimum_thickness",
        {"rule_length_m": 180, "member": ["keel", "bottom", "strength_deck"]},
        thickness_mm=[12.9, 10.9, 8.1],
    ),
    example("plate.minimum_thickness", {"rule_length_m": 180, "member": "side"}, thickness_mm="11.4"),
    example("plate.minimum_thickness", {"rule_length_m": 180, "member": "hopper"}, thickness_mm="9.4"),
    example(
        "plate.minimum_thickness", {"rule_length_m": 180, "member": "watertight_bulkhead"}, thickness_mm="8.0"
    ),
    example(
        "girder.minimum_thickness",
        {"rule_length_m": 180, "member": ["centre_girder", "bottom_girder"]},
        thickness_mm=[10, 9.1],
    ),
    example(
        "girder.minimum_thickness",
        {"rule_length_m": 180, "member": "floor", "region": "fore"},
        thickness_mm="9.4",
    ),
    example(
        "girder.minimum_thickness",
        {"rule_length_m": 180, "member": "web", "region": "cargo_oil_tank"},
        thickness_mm=8.2,
    ),
    example(
        "girder.minimum_thickness",
        {"rule_length_m": 180, "member": "centre_girder", "region": "engine_room"},
        thickness_mm="12.3",
    ),
    example(
        "girder.minimum_thickness",
        {"rule_length_m": 180, "member": "floor", "region": "engine_room"},
        thickness_mm="10.6",
    ),
    example(
        "stiffener.minimum_thickness",
        {"rule_length_m": 180, "plate_required_mm": [10, 20]},
        thickness_mm=[5.7, 8],
    ),
    example("vehicle_deck.minimum_thickness", {"gross_thickness_mm": 4}, utilisation=1.25),
    example("plate.slenderness", {"short_side_mm": 800, "yield_mpa": 315}, thickness_mm="9.3"),
    example("girder.web_slenderness", {"short_side_mm": 800, "yield_mpa": 235}, thickness_mm=8),
    example("girder.flange_slenderness", {"outstand_mm": 120, "yield_mpa": 235}, thickness_mm=10),
    example(
        "stiffener.web_slenderness",
        {"profile": "tee", "web_height_mm": 300, "yield_mpa": 315},
        thickness_mm="4.6",
    ),
    example(
        "stiffener.web_slenderness",
        {"profile": ["flat", "bulb"], "web_height_mm": 198, "yield_mpa": 235},
        thickness_mm=[9, 4.4],
    ),
    example(
        "stiffener.flange_slenderness",
        {
            "profile": ["tee", "angle"],
            "web_height_mm": 300,
            "web_thickness_mm": 12,
            "flange_width_mm": 300,
            "flange_thickness_mm": 10,
            "yield_mpa": 235,
        },
        thickness_mm=[12.5, 24.5],
        width_mm=[60, 60],
        counted_width_mm=[240, 126],
    ),
    example(
        "stiffener.stiffness",
        {"span_m": 2, "area_cm2": 100, "yield_mpa": 235, "longitudinal": [True, False]},
        inertia_cm4=[572, 288],
    ),
    example(
        "slenderness.scope", {"limit": ["plate", "flange"], "passes_buckling": True}, applies=[False, True]
    ),
    example("slenderness.scope", HATCH, BASE, applies=True),
    example("slenderness.scope", HATCH, A25, applies=False),
)
def test_material_and_minimum_sizes(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@examples(
    example(
        "plate.sloshing",
        {"short_side_mm": 800, "pressure_kpa": 115, "yield_mpa": 250, "c_a": [1, 0.25]},
        thickness_mm=[8, 16],
    ),
    example(
        "plate.sloshing",
        {
            "short_side_mm": 800,
            "pressure_kpa": 115,
            "yield_mpa": 250,
            "member": "longitudinally_framed",
            "hull_girder_stress_mpa": 150,
        },
        c_a=0.8,
    ),
    example(
        "stiffener.bending",
        BEAM | {"bending_span_m": 3.2, "hull_girder_stress_mpa": 150},
        c_s="0.524",
        section_modulus_cm3="567",
    ),
    example(
        "stiffener.bending",
        BEAM | {"bending_span_m": 3.2, "hull_girder_stress_mpa": 320},
        section_modulus_cm3=inf,
    ),
    example(
        "stiffener.bending",
        BEAM | {"bending_span_m": 3.2, "scenario": ["flooded", "test_case_1"]},
        c_s=[0.9, 0.75],
    ),
    example("stiffener.shear", BEAM | {"shear_span_m": 2.8, "shear_depth_mm": 330}, thickness_mm="2.84"),
    example("stiffener.shear_span", {"span_m": 3.2, "spacing_mm": 800}, shear_span_m=2.8),
    example(
        "stiffener.effective_breadth",
        {"span_m": [3.2, 5, 5], "spacing_mm": 800, "plate_thickness_mm": [10, 10, 7]},
        breadth_mm=[640, 800, 600],
    ),
    example(
        "stiffener.shear_depth",
        {
            "height_mm": 300,
            "plate_thickness_mm": 15,
            "stiffener_corrosion_mm": 2,
            "plate_corrosion_mm": 4,
            "web_angle_deg": [75, 30],
        },
        shear_depth_mm=[316, 158],
    ),
    example(
        "stiffener.upright_pressure",
        {"middle_kpa": 10, "upper_kpa": 0, "lower_kpa": 40, "loaded_fraction": 4 / 6},
        pressure_kpa="13.3",
    ),
    example("stiffener.group", GROUP, BASE, required=[450, 480]),
    example("stiffener.group", GROUP, A25, required=[500, 500]),
    example(
        "stiffener.strut",
        {"loaded_inertia_cm4": 1, "other_inertia_cm4": 1},
        moment_factor=0.625,
        shear_factor=0.75,
    ),
    example(
        "frame.bending",
        FRAME | {"double_bottom_moment_knm": 0},
        moment_knm="261.1",
        section_modulus_cm3="829",
    ),
    example("frame.scope", TIERS, BASE, as_side_frame=[True, True, False]),
    example("frame.scope", TIERS, A25, as_side_frame=[True, False, False]),
    example("frame.scope", TIERS, as_side_frame=[True, True, True]),
    example("frame.factors", CEMENT, A25, applies=[True, True], f_load=[1, 0.8], f_bc=[0.8, 1]),
    example("frame.factors", CEMENT, applies=[False, True], f_load=[1, 0.8], f_bc=[0.9, 0.9]),
    example(
        "frame.factors",
        {"ship_type": ["chip_carrier", "ro_ro", "general_cargo", "other"]},
        f_bc=[0.85, 0.8, 1, 0.8],
        needs_double_bottom_moment=[False, False, False, True],
    ),
    example(
        "hold_analysis.end_moment",
        {"target_knm": [100, -100], "greatest_knm": 30, "least_knm": -10},
        end_moment_knm=[70, -90],
    ),
    example(
        "hold_analysis.end_moment",
        {"target_knm": [100, -100], "greatest_knm": 30, "least_knm": -10, "container_ship": True},
        end_moment_knm=[110, -130],
    ),
    example(
        "hold_analysis.fine_mesh",
        {"von_mises_mpa": 423, "material_factor": 1, "passes_fatigue": [True, False]},
        utilisation=[1, 1.2],
    ),
    example(
        "ship.applicability",
        {"rule_length_m": [80, 150, 200]},
        applies=[False, True, True],
        former_part_c_allowed=[True, True, False],
    ),
    example(
        "ship.bulkheads",
        {"rule_length_m": [90, 102, 142, 143, 185]},
        BASE,
        number=[5, 6, 7, 8, 9],
        applies=[True] * 5,
    ),
    example(
        "ship.bulkheads",
        {"rule_length_m": [95, 150], "cargo": "long_goods_or_vehicles", "domestic_service": [True, False]},
        number=[4, 6],
        applies=[True, False],
    ),
    example(
        "ship.bulkhead_count",
        {"rule_length_m": 100, "positions_m": [90, 5, 11, 40]},
        least_spacing_m=0.7 * sqrt(100),
        number=3,
    ),
    example(
        "ship.permeability",
        {"contents": ["ore", "cars_or_containers"], "filled_share": 0.4},
        BASE,
        permeability=[0.5, 0.81],
    ),
    example(
        "ship.heavy_deck_carrier", {"breadth_m": [24, 25], "depth_m": 10}, needs_direct_analysis=[False, True]
    ),
)
def test_members_and_whole_ship(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)
