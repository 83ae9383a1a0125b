"""A rudder and mooring gear for the general cargo example. The sizes are made up, and pass."""

from dataclasses import replace
from typing import Any

import numpy as np

from freecad_rules.examples.design import Design
from freecad_rules.model.outfit import Fitting, Mooring, MooringLine, Winch
from freecad_rules.model.rudder import Rudder

RUDDER = Rudder(
    name="Rudder",
    z_m=0.4,
    type="B",
    profile="naca",
    height_m=4.6,
    top_chord_m=2.7,
    bottom_chord_m=2.5,
    top_forward_m=0.7,
    bottom_forward_m=0.6,
    blade_thickness_m=0.5,
    pintle_height_m=-0.15,
    neck_height_m=5.6,
    upper_height_m=8.2,
    coupling_height_m=4.6,
    blade_inertia_cm4=160_000.0,
    support_stiffness_kn_m=60_000.0,
    stock_diameter_mm=270.0,
    upper_diameter_mm=210.0,
    stock_yield_mpa=280.0,
    stock_tensile_mpa=520.0,
    plate_thickness_mm=14.0,
    web_thickness_mm=11.0,
    plate_yield_mpa=235.0,
    horizontal_web_spacing_m=0.65,
    vertical_web_spacing_m=0.8,
    blade_modulus_cm3=6400.0,
    blade_shear_area_cm2=150.0,
    housing_plate_mm=18.0,
    housing_web_mm=18.0,
    welds_confirmed=True,
    coupling="hydraulic_cone",
    cone_large_diameter_mm=270.0,
    cone_small_diameter_mm=240.0,
    cone_length_mm=450.0,
    coupling_length_mm=420.0,
    gudgeon_outer_diameter_mm=440.0,
    gudgeon_yield_mpa=280.0,
    push_up_mm=3.3,
    nut_thread_mm=200.0,
    nut_height_mm=140.0,
    nut_diameter_mm=340.0,
    lining="synthetic",
    sleeve_mm=12.0,
    bush_mm=15.0,
    clearance_mm=1.8,
    neck_length_mm=300.0,
    upper_length_mm=200.0,
    pintle_diameter_mm=200.0,
    pintle_length_mm=245.0,
    pintle_small_diameter_mm=176.0,
    pintle_cone_length_mm=240.0,
    pintle_housing_diameter_mm=330.0,
    pintle_push_up_mm=0.5,
    support_length_m=2.2,
    support_modulus_cm3=6500.0,
    support_cross_modulus_cm3=3500.0,
    support_area_mm2=40_000.0,
    trunk_top_height_m=7.9,
    seals=1,
    seal_height_m=7.9,
    deepest_waterline_m=7.2,
)
MOORING = Mooring(
    displacement_tonnes=8770.0,
    height_m=12.0,
    side_area_m2=520.0,
    gross_tonnage=4500.0,
    arrangement_confirmed=True,
    plan_confirmed=True,
)


def with_outfit(design: Design) -> Design:
    """Only the general cargo ship that this gear suits gets it, on the deck beside the hatches.

    No example is screened for fatigue: they have no end connections to take factors from.
    """
    ship = replace(design.ship, fatigue_screening=False)
    if not (ship.type == "general_cargo" and ship.rule_length_m == 100 and ship.breadth_m and ship.depth_m):
        return replace(design, ship=ship)
    x_m = float(np.median([space.point_m[0] for space in design.spaces if space.point_m]).round())
    side: dict[str, Any] = {"y_m": round(ship.breadth_m / 2 - 0.9, 1), "z_m": ship.depth_m}
    line = MooringLine(
        "Mooring lines",
        x_m - 7,
        **side,
        count=4,
        material="other_fibre",
        diameter_mm=40.0,
        length_m=180.0,
        ldbf_kn=222.0,
        working_load_kn=90.0,
        least_bend_ratio=6.0,
    )
    winch = Winch(
        "Mooring winch",
        x_m - 4,
        **side,
        foot_length_m=1.6,
        foot_breadth_m=1.2,
        height_m=1.2,
        diameter_mm=450.0,
        support_capacity_kn=350.0,
        brake_holding_kn=175.0,
    )
    bollard = Fitting(
        "Bollard",
        x_m,
        **side,
        foot_length_m=1.4,
        foot_breadth_m=0.8,
        height_m=0.7,
        diameter_mm=320.0,
        support_capacity_kn=350.0,
        rating_kn=280.0,
        marked_swl_kn=190.0,
    )
    chock = replace(bollard, name="Chock", x_m=x_m + 3, type="chock", height_m=0.5, deflection_deg=60.0)
    return replace(
        design,
        ship=replace(
            ship,
            rudder=(RUDDER,),
            mooring=MOORING,
            mooring_line=(line,),
            winch=(winch,),
            fitting=(bollard, chock),
        ),
    )
