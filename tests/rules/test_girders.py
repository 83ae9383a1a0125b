"""Girders, corrugations, double hull and pillars; the beam models against a stiffness-method solver."""

from math import pi, sqrt

import numpy as np
import pytest

from freecad_rules.rules.girders.beams import end_forces, multi_deck_frame
from freecad_rules.rules.girders.corrugation_forces import corrugation_moment, narrow_stool
from tests.rules.worked import A25, BASE, check, example, examples

SPAN_M, ELEMENTS = 10, 20
NODES_M = np.linspace(0, SPAN_M, ELEMENTS + 1)
FREE, PINNED, FIXED = (), (0,), (0, 1)


def solve_beam(end_1, end_2, line_load=0.0, force=0.0, at_m=0.0):
    """The size of the moment and the shear force at each node; the line load is given at the nodes."""
    h = SPAN_M / ELEMENTS
    arms = np.array([1, h, 1, h])
    element = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * np.outer(
        arms, arms
    )
    spread = np.array([[21, 9], [3, 2], [9, 21], [-2, -3]]) * arms[:, None] * h / 60
    w = np.broadcast_to(line_load, NODES_M.shape)
    stiffness, loads = np.zeros((2 * len(w), 2 * len(w))), np.zeros(2 * len(w))
    loads[2 * round(at_m / h)] = force
    for n in range(ELEMENTS):
        stiffness[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += element
        loads[2 * n : 2 * n + 4] += spread @ w[n : n + 2]
    free = np.setdiff1d(range(len(loads)), [*end_1, *(2 * ELEMENTS + n for n in end_2)])
    moved = np.zeros_like(loads)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    ends = np.abs([element @ moved[2 * n : 2 * n + 4] - spread @ w[n : n + 2] for n in range(ELEMENTS)])
    return np.append(ends[:, 1], ends[-1, 3]), np.append(ends[:, 0], ends[-1, 2])


def ramp(start, end, from_m=0):
    return np.interp(NODES_M, [from_m, SPAN_M], [start, end])


@pytest.mark.parametrize(
    ("inputs", "beam"),
    [
        ({"model": 1, "pressure_kpa": 50}, {"line_load": 100}),
        ({"model": 2, "pressure_2_kpa": 50}, {"line_load": ramp(0, 100)}),
        ({"model": 3, "pressure_2_kpa": 50, "loaded_fraction": 0.6}, {"line_load": ramp(0, 100, 4)}),
        ({"model": 4, "pressure_1_kpa": 20, "pressure_2_kpa": 50}, {"line_load": ramp(40, 100)}),
        ({"model": 5, "force_kn": 80, "position_fraction": 0.3}, {"force": 80, "at_m": 3}),
        ({"model": 6, "pressure_kpa": 50}, {"line_load": 100, "end_1": FREE}),
        ({"model": 7, "force_kn": 80}, {"force": 80, "end_1": FREE}),
    ],
)
def test_girder_models_match_the_beam_solver(inputs, beam):
    moment, shear = solve_beam(**{"end_1": FIXED, "end_2": FIXED} | beam)
    support_1_kn = 0 if "end_1" in beam else shear[0]

    forces = end_forces(span_m=SPAN_M, breadth_m=2, **inputs)

    assert list(vars(forces).values()) == pytest.approx(
        [moment[0], moment[-1], support_1_kn, shear[-1]], abs=1e-5
    )


@pytest.mark.parametrize(("upper_end", "top"), [("girder_or_stool", FIXED), ("deck", PINNED)])
@pytest.mark.parametrize(("upper_kpa", "loaded_m"), [(30, 10), (0, 7), (0, 1)])
@pytest.mark.parametrize("stool_m", [0.5, 2])
def test_corrugation_forces_match_the_beam_solver(upper_end, top, upper_kpa, loaded_m, stool_m):
    moment, shear = solve_beam(top, FIXED, ramp(1.5 * upper_kpa, 1.5 * 120, SPAN_M - loaded_m))
    stool_top = round((SPAN_M - stool_m) / SPAN_M * ELEMENTS)
    inputs = {
        "upper_end": upper_end,
        "half_pitch_m": 1.5,
        "span_m": SPAN_M,
        "loaded_length_m": loaded_m,
        "pressure_upper_kpa": upper_kpa,
        "pressure_lower_kpa": 120,
    }

    wide, narrow = corrugation_moment(**inputs), narrow_stool(**inputs, stool_height_m=stool_m)

    assert [wide.moment_knm, wide.shear_force_kn] == pytest.approx([moment[-1], shear[-1]])
    assert narrow.moment_knm == pytest.approx(
        max(moment[stool_top], moment[0] if top == FIXED else 0.6 * moment[-1])
    )
    assert narrow.shear_force_kn == pytest.approx(max(shear[0], shear[stool_top]))


def test_multi_deck_frame_follows_the_printed_rule_and_warns_of_its_sign():
    tiers = multi_deck_frame(spans_m=[5, 3, 4], spacings_m=[1, 1, 1], pressures_kpa=[120, 80, 55, 20])

    assert tiers.moment_knm[0] / 1.1 == pytest.approx(178, abs=0.5)
    assert tiers.shear_force_kn[0] / 1.1 == pytest.approx(294, abs=0.6)
    assert "281 kN·m" in tiers.warning[0]  # 1.1 × 255
    assert tiers.warning[1:].tolist() == ["", ""]


BRACKETS = {"span_m": 6, "arm_1_m": 1, "rise_1_m": 0.5, "arm_2_m": 0.6, "rise_2_m": 0.6}
CANTILEVER = {"member": "cantilever", "bending_span_m": 5, "tip_to_bracket_m": 4}
WEB = {"depth_mm": 900, "web_width_mm": 1000, "web_thickness_mm": 16, "yield_mpa": 315}
HINGES = {
    "half_pitch_m": 1,
    "span_m": 10,
    "pressure_upper_kpa": 20,
    "pressure_lower_kpa": 140,
    "flange_width_mm": 900,
    "yield_mpa": 315,
    "middle_modulus_cm3": 7000,
    "middle_thickness_mm": 16,
}
STOOL = {
    "stool_height_m": 2,
    "stool_width_m": 1.8,
    "corrugation_depth_m": 0.9,
    "pressure_stool_foot_kpa": 180,
}
TUBE = {
    "area_cm2": pi * (15**2 - 14**2),
    "inertia_cm4": pi / 4 * (15**4 - 14**4),
    "length_m": 5,
    "yield_mpa": 235,
}
GRILLAGE = {
    "moment_x_knm": 2000,
    "moment_y_knm": [1000, 8000],
    "depth_m": 2,
    "permissible_stress_mpa": 200,
    "hull_girder_stress_mpa": 100,
    "c_cnd": 1,
    "gamma_x": 1,
    "gamma_y": 1,
    "c_bi_x": 1,
    "c_bi_y": 1,
}
SIDES = {
    "plating": ["inner_bottom", "side", "inner_side"],
    "bottom_depth_m": 2,
    "side_foot_m": 3,
    "plate_y_m": 14,
    "bottom_breadth_m": 26,
    "side_width_m": 2,
}
NET = {
    "static_kpa": 100,
    "wave_kpa": 10,
    "hm2_wave_kpa": 30,
    "scantling_draught_m": 100 / (1.025 * 9.81),
    "contents_kpa": 70,
}
BOX_HOLD = {
    "hold_length_m": 28,
    "middle_breadth_m": 25,
    "greatest_breadth_m": 27,
    "to_partial_bulkhead_m": 14,
}
LIGHT = {
    "ship_type": "general_cargo",
    "pattern": ["S1", "S2"],
    "scantling_draught_m": 10,
    "cargo_density_t_m3": 1,
}


@examples(
    example(
        "girder.bending",
        {"applied_moment_knm": -135, "material_factor": 1, "hull_girder_stress_mpa": 100},
        section_modulus_cm3=1100,
    ),
    example(
        "girder.shear",
        {"applied_force_kn": -235, "material_factor": 1, "shear_depth_m": 1.2},
        thickness_mm=sqrt(3),
    ),
    example("girder.effective_breadth", {"bending_span_m": 12, "spacing_m": 3.2}, breadth_m="2.376"),
    example(
        "girder.bending_span",
        BRACKETS | {"web_depth_m": 0.3, "member": "side_frame"},
        bending_span_m=6 - 0.7 - 0.45,
    ),
    example(
        "girder.bending_span",
        BRACKETS | {"web_depth_m": 0.3, "member": "side_frame"},
        A25,
        bending_span_m=6 - 0.4 - 0.3,
    ),
    example("girder.bending_span", {"span_m": 6, "web_depth_m": 0.3}, bending_span_m=6),
    example("girder.shear_span", BRACKETS, shear_span_m=6 - 0.75 - 0.6),
    example(
        "girder.shear_depth",
        {"web_height_mm": 1000, "openings_mm": 300, "flange_thickness_mm": 18, "plate_thickness_mm": 12},
        shear_depth_m=0.73,
    ),
    example(
        "girder.depth", {"member": ["web_frame", "side_stringer"], "bending_span_m": 8}, depth_m=[0.8, 1]
    ),
    example("girder.depth", CANTILEVER, depth_m=1),
    example("girder.depth", CANTILEVER, BASE, depth_m=0.8),
    example("girder.hatch_side", {"girder_modulus_cm3": 1000, "c_bc": 1.3}, section_modulus_cm3=1300),
    example(
        "corrugation.section",
        WEB | {"flange_width_mm": 900, "flange_thickness_mm": 16},
        c_e="0.765",
        section_modulus_cm3="7354",
    ),
    example("corrugation.bending", {"moment_knm": 1778.4, "yield_mpa": 315}, section_modulus_cm3="6273"),
    example(
        "corrugation.plating", {"width_mm": 1000, "pressure_kpa": 170, "yield_mpa": 315}, thickness_mm="12.2"
    ),
    example(
        "corrugation.shear", WEB | {"shear_force_kn": 1440}, stress_mpa=100, permissible_stress_mpa="154.4"
    ),
    example(
        "corrugation.flooded",
        {
            "load_kn": 1000,
            "span_m": 12,
            "lower_modulus_cm3": 4000,
            "middle_modulus_cm3": 6000,
            "width_mm": 1000,
            "pressure_kpa": 75,
            "yield_mpa": 315,
        },
        moment_knm=1500,
        shear_force_kn=800,
        moment_capacity_knm=0.95 * 0.315 * 6600,
        thickness_mm=7.45,
    ),
    example(
        "corrugation.plastic_moment",
        HINGES | {"upper_end": ["girder_or_stool", "deck"]},
        moment_knm=[8000 / 16, 8000 / 12],
    ),
    example("corrugation.plastic_moment", HINGES | STOOL | {"upper_end": "girder_or_stool"}, moment_knm=720),
    example("pillar.load", {"pressure_kpa": 30, "supported_area_m2": 20, "from_above_kn": 100}, force_kn=700),
    example(
        "pillar.load_share",
        {"upper_force_kn": 100, "offset_m": [0, 3, 6], "span_m": 6},
        force_kn=[100, 50, 0],
    ),
    example(
        "pillar.buckling",
        TUBE | {"force_kn": 1200},
        euler_stress_mpa="856",
        critical_stress_mpa="218.9",
        utilisation="0.602",
        allowable_utilisation=0.75,
    ),
    example("double_hull.plating", GRILLAGE, thickness_mm=[10.01, 20.02]),
    example("double_hull.plating", GRILLAGE | {"c_ex": 0.25}, BASE, thickness_mm=[43.68, 43.68]),
    example(
        "double_hull.web",
        {"shear_force_kn": 2000, "shear_depth_m": 2, "permissible_stress_mpa": 100, "c_cnd": 1.1},
        thickness_mm=10,
    ),
    example(
        "double_hull.web_buckling",
        {
            "shear_force_kn": 1385.5,
            "web_depth_m": 2.13,
            "long_side_mm": 1493,
            "short_side_mm": 794,
            "c_cnd": 1,
        },
        BASE,
        thickness_mm=7.419436054,
    ),
    example(
        "double_hull.model",
        {"double_side": True, "breadth_m": 30, "hatch_width_m": [22, 21, 0]},
        model=["D1", "D2", "D3"],
    ),
    example(
        "double_hull.model",
        {
            "double_side": [False, False, True],
            "breadth_m": 30,
            "hopper": [False, True, True],
            "centreline_bulkhead": True,
        },
        model=["S1", "S2", "D4"],
    ),
    example("double_hull.load_point", SIDES, y_m=[0, 14, 14], z_m=[2, 3, 3]),
    example("double_hull.load_point", SIDES, BASE, y_m=[0, 15, -1]),
    example("double_hull.draught", LIGHT, draught_m=[6, 10], follows_bulk_carrier=[True, True]),
    example("double_hull.draught", LIGHT, BASE, draught_m=[7, 10], follows_bulk_carrier=[False, False]),
    example(
        "double_hull.net_pressure",
        NET
        | {
            "ship_type": "general_cargo",
            "pattern": ["S1", "S2", "S2"],
            "structure": ["bottom", "bottom", "side"],
        },
        pressure_kpa=[130, 60, 110],
    ),
    example(
        "double_hull.net_pressure",
        NET | {"ship_type": "bulk_carrier", "pattern": ["S4", "S2", "S7"], "structure": "side"},
        BASE,
        pressure_kpa=[110, 40, 110],
    ),
    example(
        "double_hull.net_pressure",
        NET
        | {"ship_type": "container_ship", "pattern": "S3", "structure": "bottom", "container_bays": [1, 2]},
        counter_kpa=[0, 30],
    ),
    example("double_hull.container_hold", BOX_HOLD, length_m=14, breadth_m=27),
    example("double_hull.container_hold", BOX_HOLD, BASE, length_m=28, breadth_m=25),
)
def test_worked_examples(rule, edition, inputs, expected):
    check(rule, edition, inputs, expected)
