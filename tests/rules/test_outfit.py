"""Rudder, mooring, arrangement, CSR-T and fatigue clauses against worked examples and closed forms."""

from datetime import date
from itertools import combinations, pairwise
from math import exp, log, log10

import pytest

from freecad_rules.messages import InputError
from freecad_rules.rules.catalogue import find
from freecad_rules.rules.editions import Edition
from tests.rules import test_vectors
from tests.rules.worked import SHIP, check, example, examples

OLD, TANKER = Edition(date(2023, 12, 31)), Edition(date(2010, 1, 1))
HEEL = {"force_n": 1e6, "l10_m": 6, "l30_m": 0.5, "l40_m": 3}
HORN = HEEL | {"lower_force_n": 6e5, "l10_m": 4, "l20_m": 4}
CONE = test_vectors.cases("outfit")[11]["inputs"]
LINE = {"mbl_sd_kn": 200, "ldbf_kn": 220, "material": "other_fibre", "diameter_mm": 40}
TRUNK = {
    "reaction_n": 1e6,
    "span_m": 2,
    "modulus_cm3": 25_000,
    "shear_area_mm2": 50_000,
    "yield_mpa": 355,
    "trunk_material_factor": 0.72,
    "stock_material_factor": 1,
    "stock_diameter_mm": 720,
}
PINTLE = {
    "reaction_n": 1e6,
    "cone_large_diameter_mm": 420,
    "cone_small_diameter_mm": 380,
    "cone_length_mm": 500,
    "gudgeon_outer_diameter_mm": 800,
    "oil_injection": True,
    "lever_m": 0.5,
}
SEALS = {"trunk_top_z_m": 10.5, "scantling_draught_m": 10, "deepest_waterline_m": 11}
DOOR = {"sill_z_m": 7.1, "subdivision_draught_m": 7, "load_line_z_m": 7}
MEASURES = dict.fromkeys(("inner_door", "leak_detection", "drained"), True)
CAR = {"ranges_mpa": [100, 200], "means_mpa": [0, -100], "yield_mpa": 315, "direction": ["across", "along"]}


@pytest.mark.parametrize("case", test_vectors.cases("outfit"), ids=lambda case: case["rule"])
def test_outfit_vector(case):
    test_vectors.test_vector(case)


@pytest.mark.parametrize(
    ("kind", "sizes", "centre_m", "simplified", "uniform", "elastic"),
    [
        ("A", HEEL, 3, (500, 758, 158), (421, 714, -135), (472, 577, -48)),
        ("B", HEEL, 3.5, (538, 755, 185), (448, 749, -196), (509, 556, -65)),
        ("D", HORN, 4.9, (1089, 250, 119), (1137, -208, 72), (1063, -24, -39)),
        ("E", HORN, 4.4, (1100, 250, 133), (1157, -233, 76), (1052, 12, -64)),
    ],
)
def test_reactions_by_both_methods(kind, sizes, centre_m, simplified, uniform, elastic):
    def reactions_kn(rule, **more):
        found = find(rule)(rudder_type=kind, **sizes, **more)
        return pytest.approx([found.b1_n / 1000, found.b2_n / 1000, found.b3_n / 1000], abs=0.55)

    beam = {"rule": "rudder.beam", "stock_inertia_cm4": 1e5}
    assert list(simplified) == reactions_kn("rudder.moments", centre_to_neck_m=centre_m)
    assert list(uniform) == reactions_kn(**beam, blade_inertia_cm4=1e5)
    assert list(elastic) == reactions_kn(**beam, blade_inertia_cm4=1e6, support_stiffness_kn_m=2e5)


@examples(
    example(
        "rudder.beam",
        HORN
        | {
            "rudder_type": "D",
            "stock_inertia_cm4": 1e5,
            "blade_inertia_cm4": 1e6,
            "support_stiffness_kn_m": 5e4,
        },
        neck_moment_nm="5.32e5",
    ),
    # A spade whose top chord is twice the bottom one has its centre 4/9 of the height below the top.
    example(
        "rudder.beam",
        {
            "rudder_type": "C",
            "force_n": 9e5,
            "l10_m": 6,
            "l20_m": 1,
            "l40_m": 3,
            "top_over_bottom_chord": 2,
            "stock_inertia_cm4": 1,
            "blade_inertia_cm4": 1,
        },
        neck_moment_nm=3.3e6,
        b3_n=-1.1e6,
        b2_n=2e6,
    ),
    example(
        "rudder.moments",
        {
            "rudder_type": "C",
            "force_n": 1e6,
            "centre_to_neck_m": 4,
            "l10_m": 6,
            "l20_m": 1,
            "l40_m": 2,
            "l15_m": 1,
        },
        b2_n=3e6,
        coupling_moment_nm=3e6,
    ),
    example(
        "rudder.trunk_moments",
        {
            "case": ["whole_blade", "lower_part"],
            "upper_force_n": 4e5,
            "lower_force_n": 6e5,
            "upper_centre_m": 8,
            "lower_centre_m": 3,
            "l10_m": 6,
            "l20_m": 4,
            "l40_m": 1,
        },
        OLD,
        neck_moment_nm=[1e6, 1.8e6],
        b2_n=[1.2e6, 9.6e5],
        applies=[True, False],
    ),
    example("rudder.trunk", TRUNK, bending_mpa=80, allowable_bending_mpa="111.1", least_radius_mm=100),
    example("rudder.trunk", TRUNK, OLD, allowable_bending_mpa=80, least_radius_mm=72),
    example("rudder.pintle_push_up", PINTLE, pressure_required_mpa=30),
    example("rudder.pintle_push_up", PINTLE, OLD, pressure_required_mpa=2.1),
    example("rudder.seals", SEALS, seals=1, least_seal_z_m=11),
    example("rudder.seals", SEALS, OLD, seals=2),
    example(
        "rudder.sleeve",
        {"diameter_mm": [199, 200], "lining": "lignum_vitae", "at_pintle": True, "reaction_n": 1e6},
        sleeve_required=[False, True],
        sleeve_thickness_mm=[10, 10],
        bush_thickness_mm=[22, 22],
    ),
    example(
        "rudder.flange_coupling",
        {
            "flange": ["horizontal", "vertical"],
            "stock_diameter_mm": 400,
            "bolts": 16,
            "bolt_distance_mm": 400,
            "stock_material_factor": 1,
            "bolt_material_factor": 1,
        },
        bolt_diameter_mm=[62, 81],
        flange_thickness_mm=[62 * 2**0.5, 81],
    ),
    example(
        "rudder.stern_shell",
        {"location": ["stern_frame", "boss_or_heel"], "rule_length_m": 143, "short_side_mm": 600},
        thickness_mm=[14.8, 16.68],
    ),
    example(
        "mooring.equipment_number",
        {"displacement_tonnes": 8000, "breadth_m": 20, "height_m": 10, "side_area_m2": 500},
        equipment_number=850,
    ),
    example(
        "mooring.design_load",
        {
            "equipment_number": [840, 841, 2000, 5000],
            "side_area_m2": [500, 1000, 2500, 4000],
            "wind_area_m2": 4000,
        },
        mbl_sd_kn=[202, 218, 437, 750],
        lines=[4, 6, 8, 13],
    ),
    example(
        "mooring.other_number",
        {"mbl_sd_kn": 750, "unrounded_lines": 10, "chosen_lines": [8, 11, 15], "springs": 4},
        adjusted_mbl_kn=[937.5, 750, 600],
        adjusted_springs=[4, 4, 6],
    ),
    example("mooring.line", LINE | {"ldbf_kn": [199, 210, 220]}, passes=[False, True, False]),
    example(
        "mooring.line", LINE | {"delivery_date": ["2026-12-31", "2027-01-01"]}, OLD, passes=[True, False]
    ),
    example("mooring.brake", {"mbl_sd_kn": 200, "brake_holding_kn": [199, 200]}, passes=[True, False]),
    example(
        "mooring.support_load",
        {"gear": ["fitting", "winch", "capstan"], "mbl_sd_kn": 200, "force_kn": 100, "deflection_deg": 60},
        resultant_kn=[230, 200, 125],
    ),
    example("dates.in_force", {"keel_date": ["2024-06-30", "2024-07-01"]}, Edition(), mooring=[False, True]),
    example(
        "dates.contract",
        {
            "signed_date": "2023-03-01",
            "option_exercised_date": ["2024-03-01", "2024-03-02"],
            "own_contract_date": "2024-04-01",
        },
        contract_date=["2023-03-01", "2024-04-01"],
    ),
    example(
        "arrangement.side_door", DOOR | MEASURES | {"opens_outward": [False, True]}, passes=[False, True]
    ),
    example("arrangement.valve", {"distance_mm": [450, 451]}, passes=[True, False]),
    example(
        "arrangement.valve",
        {"distance_mm": 500, "delivery_date": ["2027-12-31", "2028-01-01"]},
        OLD,
        passes=[True, False],
    ),
    example(
        "arrangement.opening",
        {"lower_edge_z_m": 9, "waterline_z_m": 10, "closure": ["weathertight", "watertight"]},
        OLD,
        passes=[False, True],
    ),
    example(
        "arrangement.penetration",
        {"mid_distance_m": [3, 5, 12], "least_distance_m": [2, 2, 11], "breadth_m": 20},
        b_m=[3, 4, 10],
    ),
    example(
        "csrt.renewal", {"as_built_mm": 15, "gauged_mm": [12, 11.9], "wastage_mm": 2.5}, renew=[False, True]
    ),
    example("csrt.scope", {"rule_length_m": [149, 150]}, TANKER, applies=[False, True]),
    example(
        "csrt.plate_buckling", {"utilisation": 0.95, "z_m": [9.9, 10], "depth_m": 20}, passes=[False, True]
    ),
    example(
        "csrt.ultimate_strength",
        {
            "case": ["permissible", "full_load"],
            "still_water_moment_knm": -100,
            "wave_moment_knm": -100,
            "ultimate_moment_knm": -247.5,
        },
        passes=[True, False],
    ),
    example(
        "csrt.fe_yield",
        {
            "stress_mpa": 252,
            "yield_mpa": 355,
            "structure": "tight",
            "combination": ["static", "static_and_dynamic"],
            "stress_concentration": True,
        },
        utilisation=[252 / 355, 0.8],
        allowable_utilisation=[0.72, 0.9],
    ),
    # W = 100 × 0.8 × 4.6; A1 = 20 cm²; fc = 1.1.
    example(
        "csrt.connection",
        {
            "pressure_kpa": 100,
            "spacing_mm": 800,
            "primary_spacing_m": 5,
            "web_thickness_mm": 10,
            "direct_length_mm": 200,
            "stiffener_area_cm2": [0, 31],
        },
        load_kn=[368, 368],
        stiffener_load_kn=[0, 368 * (0.84 - 20 / 156.4)],
    ),
    example(
        "csrt.windlass_bolts",
        {
            "across_shaft_kn": 400,
            "along_shaft_kn": 200,
            "shaft_height_m": 1,
            "weight_kn": 40,
            "x_m": [0, 0, 2, 2],
            "y_m": [0, 4, 0, 4],
            "areas_cm2": [9] * 4,
        },
        tension_across_kn=90,
        tension_along_kn=15,
    ),
    example(
        "csrt.fatigue_stress",
        {
            "pressure_kpa": 30,
            "spacing_mm": 800,
            "bending_span_m": 5,
            "modulus_cm3": 1000,
            "toe_distance_m": [0, 2.5],
        },
        range_mpa=[100, 50],
    ),
    example("fatigue.car_carrier", CAR | {"f_r": 0.5}, range_mpa=[75, 54]),
    example(
        "fatigue.screening",
        {"loaded_damage": 0.5, "ballast_damage": 2, "loaded_share": [0.5, 0.8]},
        damage=[1.25, 0.8],
        passes=[False, True],
    ),
    example("fatigue.car_carrier", CAR, OLD, range_mpa=[150, 108]),
)
def test_worked_example(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


def test_fatigue_damage_of_a_deck_longitudinal():
    moment = find("fatigue.moment_range")(x_m=90, **SHIP).moment_range_knm
    stress = find("fatigue.stress_range")(
        moment_range_knm=moment, z_m=1, neutral_axis_m=0, inertia_m4=16, k_a=1.28, k_b=1
    ).range_mpa

    found = find("fatigue.damage")(range_mpa=[stress, 0], rule_length_m=180, corroding_years=10)

    assert stress == pytest.approx(50.6, abs=0.05)
    assert found.damage == pytest.approx([0.449, 0], abs=5e-4)


def test_fatigue_damage_of_a_side_longitudinal_is_the_sum_over_its_stress_ranges():
    stress = find("fatigue.stress_range")(
        moment_range_knm=625_000,
        z_m=14,
        neutral_axis_m=7,
        inertia_m4=175,
        k_a=1.28,
        k_b=1.4,
        pressure_range_kpa=55,
        spacing_mm=800,
        bending_span_m=3,
        modulus_cm3=600,
    ).range_mpa
    # Miner's sum over an exponential distribution, on the S-N curve with its knee and without.
    scale, cycles = 109 / log(100), 31.557e6 * 0.85 * 25 / (4 * log10(174))
    shares = [(s / 10, cycles * exp(-s / 10 / scale) / scale / 10) for s in range(1, 8000)]
    in_air = sum(count * s**3 * min(s / 53.4, 1) ** 2 / 1.52e12 for s, count in shares)
    corroding = sum(count * s**3 / 7.6e11 for s, count in shares)

    found = find("fatigue.damage")(range_mpa=stress, rule_length_m=174, corroding_years=10)

    assert stress == pytest.approx(32 + 77)
    assert found.damage == pytest.approx(0.6 * in_air + 0.4 * corroding, rel=1e-4)


@pytest.mark.parametrize("length_m", [120, 230, 320])
def test_the_damage_probabilities_sum_to_one(length_m):
    limits = [share * length_m for share in (0, 0.1, 0.25, 0.3, 0.6, 0.9, 1)]
    ship = {"subdivision_length_m": length_m, "breadth_m": 30}

    shares = [
        find("arrangement.damage_probability")(
            limits_m=limits[aft : fore + 1], **ship, previous_b_m=outer, b_m=inner
        ).p_i
        for aft, fore in combinations(range(len(limits)), 2)
        for outer, inner in pairwise((0, 2, 15))
    ]

    assert sum(shares) == pytest.approx(1)
    assert min(shares) > -1e-12


@pytest.mark.parametrize(
    ("spaces", "more", "additions_mm"),
    [
        ("ballast ballast", {"part": "face_plate"}, [4.5, 3.5]),
        ("ballast ballast", {"part": "stiffener", "on_heated_boundary": True}, [4.5, 3.5]),
        ("ballast ballast", {}, [4.0, 3.0]),
        ("cargo cargo", {"part": "face_plate"}, [4.0, 3.5]),
        ("cargo cargo", {}, [4.0, 2.5]),
        ("ballast cargo", {}, [4.0, 3.0]),
        ("heated_cargo ballast", {}, [4.5, 3.5]),
        ("ballast sea", {}, [3.5, 3.0]),
        ("ballast sea", {"quay_zone": True}, [4.0, 3.5]),
        ("ballast dry", {}, [3.0, 2.5]),
        ("cargo void", {}, [3.0, 2.5]),
        ("cargo dry", {}, [3.0, 2.0]),
        ("cargo air", {"part": "weather_deck"}, [4.0, 4.0]),
        ("ballast cargo", {"part": "inner_bottom", "top_zone": False}, 4.0),
        ("ballast heated_cargo", {"part": "inner_bottom", "top_zone": False}, 4.5),
        ("air air", {}, [2.5, 2.5]),
        ("void void", {}, [2.0, 2.0]),
        ("dry dry", {}, [1.5, 1.5]),
    ],
)
def test_the_wastage_allowances_give_table_6_3_1(spaces, more, additions_mm):
    first, second = spaces.split()

    found = find("csrt.corrosion")(space_1=first, space_2=second, **{"top_zone": [True, False]} | more)

    assert found.addition_mm.tolist() == additions_mm


BLADE = {"mean_height_m": 5, "speed_kn": 12, "profile": "naca"}
PART = {"area_m2": 10, "mean_breadth_m": 2, "area_forward_m2": 2}


@pytest.mark.parametrize(
    ("rule", "inputs", "culprit"),
    [
        ("rudder.force", BLADE | {"parts": [PART | {"area_m2": -10}]}, "area_m2"),
        ("rudder.force", BLADE | {"parts": [PART | {"area_forward_m2": 11}]}, "area_forward_m2"),
        ("rudder.force", BLADE | {"parts": [PART | {"behind": True}]}, "behind_fixed_structure"),
        ("rudder.force", BLADE | {"parts": [{"area_m2": 1}]}, "mean_breadth_m"),
        ("rudder.material", {"yield_mpa": 199, "tensile_mpa": 400}, "yield_mpa"),
        ("rudder.cone_coupling", CONE | {"cone_small_diameter_mm": 270}, "cone_small_diameter_mm"),
        ("rudder.cone_coupling", CONE | {"gudgeon_outer_diameter_mm": 240}, "gudgeon_outer_diameter_mm"),
        ("rudder.cone_coupling", CONE | {"moment_cone_top_nm": None}, "moment_cone_top_nm"),
        ("rudder.moments", HEEL | {"rudder_type": "D", "centre_to_neck_m": 4}, "lower_force_n"),
        ("mooring.design_load", {"equipment_number": 2001, "side_area_m2": 900}, "wind_area_m2"),
        ("dates.in_force", {"keel_date": "2024-02-30"}, "keel_date"),
        (
            "dates.contract",
            {"signed_date": "2023-03-01", "option_exercised_date": "2025-01-01"},
            "own_contract_date",
        ),
        ("fatigue.car_carrier", CAR, "f_r"),
    ],
)
def test_impossible_input_is_refused_by_name(rule, inputs, culprit):
    with pytest.raises(InputError, match=culprit):
        find(rule)(**inputs)
