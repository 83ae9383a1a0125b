from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from freecad_rules.model.spaces import Space
from tests.assessment.primary.small import AFT, BARE, FORE, SIDE, TOP, Checked, corrugation, hull, ship
from tests.geometry.builders import box_mesh, rectangle

HALF_PITCH_M = 1.5


def upright(name, low, high, **options):
    return corrugation(name, lambda z, y, out: (60 + out, y, z), low, high, (-SIDE, SIDE), **options)


def moment(checked, label):
    return checked.step(label, "corrugation.bending").inputs["moment_knm"]


def test_a_corrugation_under_a_deck_is_a_propped_cantilever():
    checked = Checked(ship(*hull(), upright("wall", 0, TOP, pressure_kpa=200.0)))

    w, beta = 200 * HALF_PITCH_M, 900 / 16 * (235 / 206000) ** 0.5
    row = checked["wall", "corrugation.bending"]
    assert row.required == pytest.approx(1000 * w * 8**2 / 8 / (0.9 * 235))
    effective = 2.25 / beta - 1.25 / beta**2
    assert row.offered == pytest.approx(800 * (3 * effective * 900 * 16 + 0.3 * 1000 * 16) / 6000)
    assert checked["wall", "corrugation.shear"].required == pytest.approx(1000 * 5 / 8 * w * 8 / (800 * 16))
    assert checked["wall", "corrugation.plating"].required == pytest.approx(15.8 * (200 / (0.9 * 235)) ** 0.5)


def test_a_flooded_corrugation_collapses_with_hinges_at_the_foot_and_the_middle():
    checked = Checked(ship(*hull(), upright("wall", 0, TOP)))

    step = checked.step("wall", "corrugation.plastic_moment")
    mean = (step.inputs["pressure_upper_kpa"] + step.inputs["pressure_lower_kpa"]) / 2
    assert step.inputs["pressure_lower_kpa"] == pytest.approx(1.025 * 9.81 * TOP)
    assert step.outputs["moment_knm"] == pytest.approx(
        mean * 1.5 * 64 / (4 * (2 + step.outputs["foot_ratio"]))
    )


@pytest.mark.parametrize(("contract", "share"), [(date(2025, 1, 1), 1.0), (date(2027, 1, 1), 0.75)])
def test_the_upper_third_may_be_lighter_in_the_latest_edition(contract, share):
    strakes = upright("lower", 0, 6, pressure_kpa=100.0), upright("upper", 6, TOP, pressure_kpa=100.0)

    checked = Checked(ship(*hull(), *strakes, contract_date=contract))

    assert moment(checked, "lower") == pytest.approx(150 * 8**2 / 8)
    assert moment(checked, "upper") == pytest.approx(share * 150 * 8**2 / 8)


@pytest.mark.parametrize(("width", "expected"), [(2.4, 150 * 5**2 / 8), (1.2, 0.6 * 150 * 7**2 / 8)])
def test_only_a_wide_stool_fixes_the_foot(width, expected):
    aft, fore = 60.4 - width / 2, 60.4 + width / 2
    stool = [rectangle(f"stool {x}", (x, -SIDE, 1), (x, SIDE, 3), **BARE) for x in (aft, fore)]
    stool.append(rectangle("shelf", (aft, -SIDE, 3), (fore, SIDE, 3), role="bulkhead", **BARE))
    tank_top = rectangle("tank top", (AFT, -SIDE, 1), (FORE, SIDE, 1), **BARE)

    checked = Checked(ship(*hull(), tank_top, *stool, upright("wall", 3, TOP, pressure_kpa=100.0)))

    assert moment(checked, "wall") == pytest.approx(expected)


def test_a_level_longitudinal_corrugation_is_a_fixed_beam_and_a_column():
    wall = corrugation("wall", lambda x, z, out: (x, out, z), AFT, FORE, (1, 7), pressure_kpa=200.0)
    rest = [rectangle(f"flat {z}", (AFT, 0, z), (FORE, 0, z + 1)) for z in (0, 7)]
    plates = [replace(plate, settings=rest[0].settings) for plate in hull()]

    checked = Checked(ship(*plates, *rest, wall))

    assert moment(checked, "wall") == pytest.approx(200 * HALF_PITCH_M * 12**2 / 12)
    area, inertia = 1900 * 16, 900 * 16 * 400**2 + 1000 * 16 * 800**2 / 12
    euler = checked.step("wall", "buckling.column").outputs["euler_stress_mpa"]
    assert euler == pytest.approx(np.pi**2 * 206000 * inertia / (area * 12000**2), rel=1e-3)


def test_an_upright_longitudinal_corrugation_buckles_in_shear_when_thin():
    def utilisation(thickness_mm):
        wall = corrugation("wall", lambda z, x, out: (x, out, z), 0, TOP, (AFT, FORE), thickness_mm)
        plates = [replace(plate, settings=wall.settings) for plate in hull()]
        return Checked(ship(*plates, wall))["wall", "buckling.plate"].utilisation

    assert utilisation(4.0) > 2 * utilisation(16.0) > 0


def test_a_large_bulk_carrier_takes_flooded_cargo():
    hold = Space("hold", "hold", point_m=(57, 0.1, 4), contents="bulk", density_t_m3=1.5)
    model = ship(*hull(), upright("wall", 0, TOP), spaces=[hold], type="bulk_carrier", rule_length_m=160.0)

    load_kn = Checked(model).step("wall", "corrugation.flooded").inputs["load_kn"]

    water_m = 0.9 * TOP
    dry_and_lifted = 1.5 * TOP**2 / 2 - 1.025 * 0.7 * water_m**2 / 2
    expected = HALF_PITCH_M * 9.81 * (1.025 * water_m**2 / 2 + dry_and_lifted / 3)
    assert load_kn == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("density_t_m3", [3.0, None])
def test_the_cargo_of_a_flooded_hold_also_fills_it_to_the_deck(density_t_m3):
    cargo = {"cargo_mass_tonnes": 0.95 * (61 - AFT) * 2 * SIDE * TOP, "density_t_m3": density_t_m3}
    hold = Space("hold", "hold", box_mesh((AFT, -SIDE, 0), (61, SIDE, TOP)), contents="bulk", **cargo)
    model = ship(*hull(), upright("wall", 0, TOP), spaces=[hold], type="bulk_carrier", rule_length_m=160.0)

    load_kn = Checked(model).step("wall", "corrugation.shear", "corrugation.flooded").inputs["load_kn"]

    water_m = 0.9 * TOP
    dry_and_lifted = 0.95 * TOP**2 / 2 - 1.025 * 0.7 * water_m**2 / 2
    expected = HALF_PITCH_M * 9.81 * (1.025 * water_m**2 / 2 + dry_and_lifted / 3)
    assert load_kn == pytest.approx(expected, rel=0.005)
