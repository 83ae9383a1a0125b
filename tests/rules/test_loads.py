"""Motions and pressures, mostly on an example ship of 180 × 30 × 16 m at a draught of 11 m."""

from math import pi, sqrt

import numpy as np
import pytest

from freecad_rules.messages import InputError
from freecad_rules.rules.catalogue import find
from freecad_rules.rules.loads.bulk import bulk_heap
from freecad_rules.rules.loads.motions import motions
from freecad_rules.rules.loads.sea import sea_pressure, sea_table_pressure
from tests.rules.worked import A25, BASE, SHIP, check, example, examples

RHO_G = 1.025 * 9.81
DRAUGHTS = {"draught_m": 11, "scantling_draught_m": 11}
LOADED = SHIP | DRAUGHTS | {"gm_m": 3.6, "roll_radius_m": 10.5, "bilge_keels": True}
MOTIONS = vars(motions(**LOADED))
AT_TANK = {name: value for name, value in MOTIONS.items() if name.endswith(("_s2", "_rad"))} | {
    "x_m": 120,
    "y_m": 0,
    "z_m": 9,
    "x_g_m": 93.6,
    "z_g_m": 9.375,
    "rule_length_m": 180,
}
SEA = (
    SHIP
    | DRAUGHTS
    | {name: MOTIONS[name] for name in ("roll_angle_rad", "roll_period_s")}
    | {"condition": "HF", "waterline_breadth_m": 30}
)
TANK = {"z_m": 2, "z_top_m": 16, "far_end_m": 12, "far_side_m": 13, "cargo_tank": True}
HEAD_SEA = {"a_x_m_s2": 1.035, "a_y_m_s2": 0, "a_z_m_s2": 4.278}
BULK = HEAD_SEA | {"z_m": 2, "z_cargo_m": 14, "density_t_m3": 1, "y_from_centre_m": 0}
TABLE = {
    "rule_length_m": 200,
    "scantling_draught_m": 10,
    "waterline_breadth_m": 30,
    "p_d_kpa": 100,
    "p_c_kpa": 40,
}
LIGHT_CARGO = {"cargo_mass_tonnes": 700, "volume_m3": 1000, "general_cargo": True}
FAST = {"rule_length_m": 100, "speed_kn": 15, "half_breadth_m": 1, "c_sl1b": 0.3, "upper_half_breadth_m": 2.4}
SLOSHING = {"long_side_mm": 2400, "short_side_mm": 800, "density_t_m3": 1, "c_h1": 2}
COILS = {"coil_mass_tonnes": 10, "roll_angle_rad": pi / 6, "n1": 2, "n3": 3, "n4": 4, "length_ratio": 1.5}
UNIT_MOTIONS = {
    "surge_m_s2": 1,
    "sway_m_s2": 1,
    "heave_m_s2": 1,
    "pitch_rad_s2": 0.1,
    "roll_rad_s2": 0.1,
    "pitch_angle_rad": 0,
    "roll_angle_rad": 0,
}
WAVE_POINT = {
    "x_m": 60,
    "y_m": 10,
    "z_m": 15,
    "x_g_m": 50,
    "z_g_m": 5,
    "rule_length_m": 100,
    "draught_m": 10,
    "f_t": 1,
}
WAVES = {
    "wave": ["HM", "FM", "BR", "AV", "PCL"],
    "wave_length_m": 100,
    "yaw_rad_s2": 0.1,
    "gm_m": 2,
    "depth_m": 20,
}
PCL = {"wave": "PCL", "x_m": 60, "x_g_m": 55, "rule_length_m": 100, "wave_length_m": 100}
PCL_TERM = PCL | {"breadth_m": 15, "waterplane_coefficient": 0.8, "epsilon_rad": -0.78 * pi}


@examples(
    example("load.gravity_centre", {"rule_length_m": 180, "block_coefficient": 0.8}, x_g_m=93.6),
    example("load.gravity_centre", {"rule_length_m": 180, "block_coefficient": 0.8}, BASE, x_g_m=81),
    example(
        "load.condition",
        {"condition": ["loaded", "ballast"], "breadth_m": 30, "draught_m": 11, "block_coefficient": 0.8},
        z_g_m=[9.375, 7.5],
        gm_m=[3.6, 9.9],
        roll_radius_m=[10.5, 13.5],
    ),
    example(
        "load.condition",
        {
            "condition": "ballast",
            "breadth_m": 24,
            "draught_m": 6,
            "block_coefficient": 0.8,
            "general_cargo": True,
            "waterplane_coefficient": 0.9,
        },
        gm_m=3 + 8.5 - 6,
        roll_radius_m=9.6,
        basis_of_result="classnk",
    ),
    example(
        "load.motions",
        LOADED,
        a0="0.4205",
        roll_period_s="12.77",
        roll_angle_rad="0.4433",
        pitch_period_s="11.76",
        pitch_angle_rad="0.1850",
        surge_m_s2="0.825",
        sway_m_s2="1.238",
        heave_m_s2="4.125",
        roll_rad_s2="0.1074",
        pitch_rad_s2="0.05669",
    ),
    example(
        "load.accelerations",
        AT_TANK | DRAUGHTS | {"case": "HF"},
        a_x_m_s2="1.035",
        a_y_m_s2=0,
        a_z_m_s2="4.278",
    ),
    example(
        "load.accelerations",
        AT_TANK | DRAUGHTS | {"case": "BR"},
        a_x_m_s2=0,
        a_y_m_s2="3.334",
        a_z_m_s2="0.990",
    ),
    example(
        "load.accelerations",
        AT_TANK | DRAUGHTS | {"case": "BP"},
        a_x_m_s2=0,
        a_y_m_s2="1.555",
        a_z_m_s2="3.540",
    ),
    example(
        "load.envelope_accelerations",
        UNIT_MOTIONS | {"x_m": 10, "y_m": -10, "z_m": 10, "x_g_m": 0, "z_g_m": 0, "rule_length_m": 300},
        a_x_m_s2=0.35 * sqrt(2),
        a_y_m_s2=sqrt(2),
        a_z_m_s2=sqrt(3),
    ),
    example(
        "load.sea",
        SEA | {"x_m": 90, "y_m": 0, "z_m": 0},
        head_sea_kpa="18.1",
        following_sea_kpa="26.5",
        beam_sea_kpa="12.9",
        roll_kpa="8.7",
        pressure_kpa="137.1",
    ),
    example(
        "load.sea",
        SEA | {"x_m": 90, "y_m": 15, "z_m": 11},
        head_sea_kpa="54.2",
        following_sea_kpa="79.5",
        beam_sea_kpa="129.3",
        roll_kpa="68.9",
    ),
    example(
        "load.sea",
        SEA | {"x_m": 171, "y_m": 0, "z_m": 0, "waterline_breadth_m": 10},
        head_sea_kpa="75.2",
        following_sea_kpa="53.0",
        beam_sea_kpa="10.2",
        roll_kpa="8.7",
    ),
    example("load.sea", SEA | {"x_m": 90, "y_m": 15, "z_m": 16, "condition": "RP"}, pressure_kpa="79.0"),
    example(
        "load.sea_table",
        TABLE | {"condition": "RP", "x_m": 100, "y_m": [15, 0], "z_m": [10, 0]},
        wave_kpa=[0.765 * 0.7 * 100, 0.765 * 0.75 * 40],
    ),
    example("load.sea_table", TABLE | {"condition": "RP", "x_m": 50, "y_m": 0, "z_m": 0}, BASE, c_wd=0.8575),
    example("load.sea_table", TABLE | {"condition": "RP", "x_m": 50, "y_m": 0, "z_m": 0}, A25, c_wd=0.75),
    example(
        "load.sea_table",
        TABLE | {"condition": "HF", "x_m": 90, "y_m": 15, "z_m": [12, 20], "p_wl_kpa": 50},
        pressure_kpa=[50 - 2 * RHO_G, 0],
    ),
    example(
        "load.green_sea",
        {"freeboard_length_m": 180, "position_fraction": 0.5, "edge_pressure_kpa": [29, 79]},
        pressure_kpa=[34.3, 79],
    ),
    example("load.green_sea", {"freeboard_length_m": 180, "position_fraction": 0.9}, minimum_kpa="46.7"),
    example(
        "load.green_sea",
        {"freeboard_length_m": 90, "position_fraction": [0.5, 1], "deck": "superstructure"},
        pressure_kpa=[0.75 * 32.45, 0.75 * 45.8],
    ),
    example("load.deck", {"static_kpa": 20, "a_z_m_s2": 4.278}, pressure_kpa="28.7"),
    example("load.hold_acceleration", {"aft_m_s2": 4, "middle_m_s2": 3, "fore_m_s2": 5}, a_z_m_s2=4),
    example(
        "load.vehicle_deck",
        {"a_z_m_s2": 4.905, "wheel_load_kn": 10, "design_load_kpa": 3, "deck_weight_kpa": 1},
        wheel_force_kn=15,
        pressure_kpa=6,
    ),
    example("load.tank", TANK | HEAD_SEA, static_kpa="165.8", dynamic_kpa="69.3"),
    example("load.tank", TANK | {"a_x_m_s2": 0, "a_y_m_s2": 3.334, "a_z_m_s2": 0.99}, dynamic_kpa="44.0"),
    example("load.tank", TANK | {"a_x_m_s2": 0, "a_y_m_s2": 1.555, "a_z_m_s2": 3.54}, dynamic_kpa="64.7"),
    example(
        "load.tank",
        TANK | HEAD_SEA | {"cargo_tank": False, "air_pipe_height_m": 2, "z_m": [2, 16]},
        static_kpa=[15 * RHO_G, 25],
    ),
    example(
        "load.ballast_exchange",
        {"z_m": 0, "z_top_m": 2, "air_pipe_height_m": 8},
        pressure_kpa=10 * RHO_G + 25,
    ),
    example(
        "load.bulk", BULK | {"slope_deg": 0, "x_from_centre_m": 0}, static_kpa="117.7", dynamic_kpa="51.3"
    ),
    example(
        "load.bulk", BULK | {"slope_deg": 90, "x_from_centre_m": 12}, static_kpa="58.9", dynamic_kpa="28.8"
    ),
    example("load.bulk", BULK | {"slope_deg": 90, "x_from_centre_m": 12, "z_m": 15}, pressure_kpa=0),
    example("load.bulk_density", LIGHT_CARGO, density_t_m3=0.7, basis_of_result="classnk"),
    example("load.bulk_density", LIGHT_CARGO, BASE, density_t_m3=1, basis_of_result="iacs"),
    example("load.flooding", {"z_m": 2, "z_flooded_m": 16, "rule_length_m": 180}, pressure_kpa="140.8"),
    example("load.flooding", {"z_m": 16, "z_flooded_m": 16, "rule_length_m": [100, 180]}, head_m=[2, 2.4]),
    example(
        "load.flooded_hold",
        {"z_m": 8, "z_cargo_m": 11, "depth_m": 20, "density_t_m3": 3},
        pressure_kpa=10 * RHO_G + 9.81 * (3 - 0.7 * 1.025),
    ),
    example("load.tank_test", {"z_m": 2, "z_test_m": 18.4}, pressure_kpa="164.9"),
    example(
        "tank.test_head",
        {
            "compartment": ["fuel_oil", "chemical_cargo", "edible_liquid", "ballast_hold", "ballast_duct"],
            "z_top_m": 10,
            "air_pipe_height_m": 0.5,
            "vapour_head_m": 3,
            "z_bulkhead_deck_m": 14,
            "z_hatch_coaming_m": 18,
            "z_ballast_pump_m": 25,
            "z_vapour_m": 7,
        },
        z_test_m=[14, 13, 10.9, 18, 25],
    ),
)
def test_motions_and_pressures(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@examples(
    example(
        "slamming.coefficient", {"rule_length_m": 100, "speed_kn": [5, 11.5, 20]}, c_sl1a=[0.12, 0.205, 0.29]
    ),
    example(
        "slamming.scope",
        {
            "rule_length_m": [100, 100, 200],
            "speed_kn": [15, 10, 14],
            "block_coefficient": [0.6, 0.6, 0.8],
            "bow_draught_m": 4,
        },
        applies=[False, False, True],
        formula=["sl2a", "sl1", "sl3"],
    ),
    example(
        "slamming.pressure",
        FAST | {"formula": "sl2a", "bow_draught_m": 2.5},
        c_sl2=0.9,
        c_sl3=1,
        pressure_kpa=74.4 * 3.6,
    ),
    example(
        "slamming.pressure",
        FAST | {"formula": "sl2b", "bow_draught_m": 3},
        c_sl3=0.82,
        pressure_kpa=74.4 * 0.82 * 7.2,
    ),
    example(
        "slamming.pressure",
        FAST | {"formula": "sl2b", "bow_draught_m": 3, "arrival_bow_draught_m": 2.5},
        BASE,
        pressure_kpa=74.4 * 3.6,
    ),
    example(
        "slamming.other_arrangement",
        {
            "formula": ["sl4a", "sl4b", "sl4c"],
            "pressure_kpa": 600,
            "rule_length_m": 100,
            "crossing_spacing_m": 4,
            "spacing_m": 1.5,
            "bow_draught_m": 3.1,
        },
        pressure_kpa=[450, (300 + 101.5) / 2, 450],
    ),
    example(
        "slamming.longitudinal",
        {"pressure_kpa": 500, "spacing_m": 0.8, "floor_spacing_m": [2, 1], "material_factor": 1},
        section_modulus_cm3=[704, 170.28],
    ),
    example(
        "sloshing.pressure",
        SLOSHING | {"motion": "roll", "panel_type": ["A", "B"], "tank_breadth_m": 16, "roll_rad_s2": 0.1},
        pressure_kpa=[12.8, 16],
    ),
    example(
        "sloshing.pressure",
        SLOSHING
        | {
            "motion": "pitch",
            "panel_type": "A",
            "tank_length_m": 16,
            "tank_height_m": 6,
            "rule_length_m": 130,
            "from_gravity_centre_m": -50,
            "pitch_rad_s2": 0.1,
        },
        pressure_kpa=12.8 * 0.65 * 0.7 * 1.52,
    ),
    example(
        "load.steel_coils",
        {
            "member": ["inner_bottom", "hopper_case_1"],
            "static_force_kn": 100,
            "a_z_m_s2": 4.905,
            "hopper_angle_deg": 60,
        },
        dynamic_force_kn=[50, 25],
    ),
    example(
        "load.steel_coils",
        COILS
        | {
            "member": ["longitudinal_bulkhead", "longitudinal_bulkhead", "side_frame", "hopper_case_2"],
            "n2": [6, 12, 6, 6],
            "hopper_angle_deg": 30,
        },
        dynamic_force_kn=313.92 * np.array([2, 1.5, 0.25, sqrt(2)]),
    ),
    example(
        "design_wave.accelerations",
        UNIT_MOTIONS | WAVE_POINT | WAVES,
        a_x_m_s2=[-0.6, -0.14, 0, -0.85, -0.75],
        a_y_m_s2=[0, 0, -1, -0.78, 0],
        a_z_m_s2=[1.05, 0.015, 1.3, 1.95, 0.75],
    ),
    example(
        "design_wave.accelerations",
        UNIT_MOTIONS | WAVE_POINT | {"wave": "BP", "phase": "2", "side": "S", "wave_length_m": 100},
        a_y_m_s2=-0.6,
        a_z_m_s2="-0.2181",
    ),
    example(
        "design_wave.pressure",
        {"wave": ["HM", "HM", "AV"], "phase": ["1", "2", "1"], "z_m": 9, "draught_m": 10, "wave_kpa": 30},
        pressure_kpa=[-RHO_G, 30, 30],
    ),
    example(
        "design_wave.pitch_term", PCL | {"wave": "HM"}, pressure_kpa=-RHO_G * 2.08 * pi * 10**-2.3 * 5 * 0.8
    ),
    example("design_wave.pitch_term", PCL_TERM, pressure_kpa=-RHO_G * 0.02 * pi * 5),
    example("design_wave.pitch_term", PCL_TERM, BASE, pressure_kpa=-RHO_G * 0.02 * pi * 10),
    example(
        "design_wave.av2_term",
        {"side": ["P", "S"], "x_m": 75, "x_g_m": 50, "y_m": 6, "z_m": 8, "rule_length_m": 100},
        pressure_kpa=[0.45 * RHO_G, 0.5 * RHO_G],
    ),
    example(
        "design_wave.phase",
        PCL | {"x_m": [65, 80, 95]},
        sign=[-1, -1, 1],
        epsilon_rad=[0.2 * pi, pi / 2, -0.2 * pi],
    ),
)
def test_impact_loads_and_design_waves(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)


@pytest.mark.parametrize("condition", ["HF", "RP"])
@pytest.mark.parametrize(("y_m", "z_m"), [(0, 0), (15, 0), (15, 10)])
def test_sea_pressure_has_no_step_along_the_ship(condition, y_m, z_m):
    place = {"condition": condition, "x_m": np.linspace(-5, 205, 10_000), "y_m": y_m, "z_m": z_m}

    assert np.abs(np.diff(sea_table_pressure(**TABLE | place).c_wd)).max() < 0.002
    assert np.abs(np.diff(sea_pressure(**SEA | place).wave_kpa)).max() < 0.2


@pytest.mark.parametrize("mass_tonnes", [500, 12_000])
def test_heap_holds_its_cargo(mass_tonnes):
    y_m = np.arange(-15, 15, 0.01) + 0.005

    heap = bulk_heap(cargo_mass_tonnes=mass_tonnes, hold_length_m=24, hold_breadth_m=30, y_from_centre_m=y_m)

    assert heap.height_m.mean() * 30 * 24 * 3.0 == pytest.approx(mass_tonnes, rel=1e-5)


def test_a_ballast_tank_has_no_default_air_pipe():
    with pytest.raises(InputError, match="air_pipe_height_m"):
        find("load.tank")(**TANK | HEAD_SEA | {"cargo_tank": False})
