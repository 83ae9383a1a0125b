"""Rudders, mooring gear and openings on the box ship."""

from dataclasses import replace
from datetime import date

import pytest

from freecad_rules import api
from freecad_rules.assessment.check import Checker, check
from freecad_rules.examples.outfit import MOORING, RUDDER
from freecad_rules.geometry.rudder_blade import measure, outline_of
from freecad_rules.messages import InputError
from freecad_rules.model.outfit import Fitting, MooringLine, Opening, SideDoor, Valve, Winch
from freecad_rules.model.rudder import Rudder
from freecad_rules.model.working import working
from tests.assessment.outfit_ships import box, rows_of

PLANK = {
    "height_m": 6.0,
    "top_chord_m": 3.0,
    "bottom_chord_m": 3.0,
    "top_forward_m": 0.6,
    "bottom_forward_m": 0.6,
}
SPADE = replace(RUDDER, **PLANK, type="C", neck_height_m=7.0, coupling_height_m=6.0, upper_height_m=10.0)
# A = 18 m², K1 = 4/3, K2 = 1.1, 13 knots.
FORCE_N = 132 * 4 / 3 * 1.1 * 18 * 13**2
LINE = MooringLine(
    "Line", count=4, material="steel_wire", diameter_mm=20.0, ldbf_kn=220.0, least_bend_ratio=12.0
)
WINCH = Winch(
    "Winch", 58.5, 0.8, 9.6, foot_length_m=0.5, foot_breadth_m=0.3, diameter_mm=200.0, brake_holding_kn=150.0
)


def stock_inputs(rudder, **particulars):
    rudder = replace(rudder, coupling=None)
    structure = box(rudder=(rudder,), **particulars)
    row = rows_of(structure, "rudder.stock")["rudder:Rudder#stock", "rudder.stock"]
    return working(row, structure.ship.edition)[-1].inputs


def test_a_spade_loads_its_stock_as_a_cantilever():
    inputs = stock_inputs(SPADE)

    assert inputs["bending_moment_nm"] == pytest.approx(FORCE_N * 4)
    assert inputs["torque_nm"] == pytest.approx(FORCE_N * 3 * (0.33 - 0.2))


def test_the_lower_part_alone_governs_a_trunk_rudder_of_the_new_edition():
    rudder = replace(SPADE, neck_height_m=4.0, coupling_height_m=3.6)

    new, old = stock_inputs(rudder), stock_inputs(rudder, contract_date=date(2024, 6, 30))

    assert new["bending_moment_nm"] == pytest.approx(FORCE_N * 2 / 3 * 2)
    assert old["bending_moment_nm"] == pytest.approx(FORCE_N * (2 / 3 * 2 - 1 / 3))


def test_a_soft_horn_makes_the_beam_model_govern_with_a_warning():
    rudder = replace(SPADE, type="D", pintle_height_m=3.0, horn_area_m2=2.0, support_stiffness_kn_m=5000.0)

    row = rows_of(box(rudder=(rudder,)), "rudder.stock")["rudder:Rudder#stock", "rudder.stock"]

    assert "lower than the beam model in" in row.warning
    assert (
        stock_inputs(rudder)["bending_moment_nm"]
        > 2 * stock_inputs(replace(rudder, blade_inertia_cm4=None))["bending_moment_nm"]
    )


def test_every_type_and_coupling_gives_each_part_a_result_of_an_inspected_id():
    horn = {
        "pintle_height_m": 2.0,
        "horn_area_m2": 2.0,
        "horn_lever_m": 0.5,
        "horn_enclosed_area_m2": 0.3,
        "horn_wall_mm": 40.0,
    }
    bolts = {
        "bolts": 5,
        "bolt_diameter_mm": 60.0,
        "bolt_distance_mm": 300.0,
        "fastener_yield_mpa": 400.0,
        "fastener_tensile_mpa": 600.0,
        "flange_tensile_mpa": 500.0,
    }
    rudders = (
        replace(
            RUDDER,
            name="A",
            type="A",
            neck_height_m=4.5,
            coupling_height_m=5.0,
            coupling="horizontal_flange",
            **bolts,
        ),
        replace(RUDDER, name="B", profile="single_plate", coupling="keyed_cone", **bolts),
        replace(SPADE, name="C", trunk_span_m=1.0, trunk_diameter_mm=500.0, trunk_wall_mm=20.0),
        replace(RUDDER, name="E", type="E", neck_height_m=4.4, coupling="vertical_flange", **horn, **bolts),
        Rudder("Blank"),
    )
    structure = box(rudder=rudders)

    results = check(structure)

    ids = {item.id for item in structure.items}
    assert ids <= {member["id"] for member in api.inspect(structure)["members"]}
    assert ids <= results.governing.keys() & set(results.patches.member)
    rows = {(row.member, row.rule): row for row in results.rows}
    assert rows["rudder:A#coupling", "rudder.flange_coupling"].status == "fail"
    assert rows["rudder:C#trunk", "rudder.trunk"].status == "fail"
    assert "key_shear_area_cm2" in rows["rudder:B#coupling", "rudder.key"].reason
    assert "height_m" in rows["rudder:Blank#stock", "rudder.force"].reason


def test_a_cone_thinner_than_the_stock_needs_fails_the_stock():
    rudder = replace(RUDDER, cone_large_diameter_mm=180.0, cone_small_diameter_mm=150.0)

    row = rows_of(box(rudder=(rudder,)), "rudder.stock")["rudder:Rudder#stock", "rudder.stock"]

    assert (row.status, row.case) == ("fail", "At the cone, ahead")


def test_a_blade_with_sloping_edges_has_the_mean_height_of_its_corners():
    blade = measure(outline_of(Rudder(outline="1 0; 1 6; -3 5; -3 0")))

    assert (blade.area_m2, blade.mean_height_m, blade.area_forward_m2) == (22, 5.5, 5.875)


@pytest.mark.parametrize(
    ("changes", "culprit"),
    [
        ({"cone_small_diameter_mm": 300.0}, "cone_small_diameter_mm"),
        ({"upper_height_m": 5.0}, "upper_height_m"),
        ({"outline": "1 0; -1 5; 1 5; -1 0"}, "outline"),
    ],
)
def test_an_impossible_rudder_is_refused_by_name(changes, culprit):
    with pytest.raises(InputError, match=f"Rudder.*{culprit}"):
        check(box(rudder=(replace(RUDDER, **changes),)))


def test_gear_between_stiffeners_fails_and_gear_off_the_deck_is_not_checked():
    winches = (
        WINCH,
        replace(WINCH, name="Between", y_m=1.2),
        replace(WINCH, name="Turned", y_m=1.2, foot_length_m=0.9, heading_deg=90.0),
        replace(WINCH, name="Transverse", x_m=57.1, y_m=1.2),
        replace(WINCH, name="Aloft", z_m=12.0),
    )

    rows = rows_of(box(mooring=MOORING, mooring_line=(LINE,), winch=winches), "mooring")

    seats = [rows[f"winch:{winch.name}", "mooring.seating"] for winch in winches]
    assert [row.status for row in seats] == ["pass", "fail", "pass", "pass", "not_checked"]
    assert "250 mm" in seats[1].reason
    assert rows["winch:Winch", "mooring.bend_ratio"].utilisation == pytest.approx(12 / 10)


def test_your_breaking_load_replaces_the_table_and_sets_the_loads():
    chock = Fitting("Chock", type="chock", support_capacity_kn=300.0)

    rows = rows_of(
        box(mooring=replace(MOORING, mbl_sd_kn=150.0), winch=(WINCH,), fitting=(chock,)), "mooring"
    )

    brake = rows["winch:Winch", "mooring.brake"]
    assert (brake.status, brake.load_basis) == ("fail", "user")
    assert rows["fitting:Chock", "mooring.support_load"].required == pytest.approx(2 * 1.15 * 150)
    assert "188 kN" in rows["winch:Winch", "mooring.support_load"].reason


def test_the_brake_limit_binds_an_old_contract_only_if_delivery_is_late():
    def has_limit(delivery):
        old = box(contract_date=date(2023, 9, 1), delivery_date=delivery, mooring=MOORING, winch=(WINCH,))
        return bool(rows_of(old, "mooring.brake"))

    assert (has_limit(date(2026, 12, 31)), has_limit(date(2027, 1, 1))) == (False, True)


def test_doors_valves_and_openings():
    structure = box(
        side_door=(
            SideDoor(z_m=6.7, load_line_m=6.5, sheer_m=0.0),
            SideDoor(z_m=6.75, load_line_m=6.5, sheer_m=0.0),
        ),
        valve=(Valve(distance_mm=460.0),),
        opening=(Opening(z_m=8.0, closure="weathertight", waterline_m=8.2), Opening(z_m=8.0, closure="open")),
    )

    assert [row.status for row in rows_of(structure, "arrangement").values()] == [
        "fail",
        "pass",
        "fail",
        "fail",
        "not_checked",
    ]


def test_a_ship_file_gives_a_rudder_that_a_repeated_check_follows(tmp_path):
    keys = "\n".join(f'{name} = "{value}"' for name, value in vars(RUDDER).items() if value is not None)
    (tmp_path / "ship.toml").write_text(f"[[rudder]]\n{keys}\n")
    structure, checker = api.read(box(), tmp_path / "ship.toml"), Checker()
    assert structure.ship.rudder == (RUDDER,)
    thin = replace(
        structure, ship=replace(structure.ship, rudder=(replace(RUDDER, stock_diameter_mm=220.0),))
    )

    statuses = [
        results.rows.row(results.governing["rudder:Rudder#stock"]).status
        for results in map(checker.check, (structure, thin))
    ]

    assert statuses == ["pass", "fail"]
