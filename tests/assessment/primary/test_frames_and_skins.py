from dataclasses import replace
from datetime import date

import pytest

from freecad_rules.model.profiles import Profile
from tests.assessment.primary.small import SIDE, TOP, Checked, hull, ship, transverses
from tests.assessment.reading import with_settings, with_ship, with_space
from tests.geometry.builders import NO_SHEAR, STARBOARD, bar, box_ship

LATEST = date(2027, 1, 1)
COEFFICIENTS = {
    "double_hull.web": {"permissible_stress_mpa": 100.0, "c_cnd": 1.0},
    "double_hull.web_buckling": {"c_cnd": 1.0},
    "double_hull.plating": dict.fromkeys(("c_cnd", "gamma_x", "gamma_y", "c_bi_x", "c_bi_y"), 1.0)
    | {"permissible_stress_mpa": 1000.0},
}


def framed(*more, **particulars):
    frames = [bar(f"frame {x}", (x, SIDE, 0), (x, SIDE, TOP), STARBOARD) for x in range(55, 66)]
    return ship(*hull(pressure_kpa=30.0), *frames, *more, contract_date=LATEST, **particulars)


@pytest.mark.parametrize(
    ("ship_type", "factors"), [("general_cargo", 1.0), ("chip_carrier", 0.85), ("cement_carrier", 0.72)]
)
def test_a_side_frame_takes_the_factors_of_its_ship_type(ship_type, factors):
    checked = Checked(framed(type=ship_type))

    sea = checked.step("frame 60", "frame.bending").inputs
    assert sea["pressure_lower_kpa"] > 1.025 * 9.81 * 6.5
    moment = 8**2 * (2 * sea["pressure_upper_kpa"] + 3 * sea["pressure_lower_kpa"]) / 60
    assert checked["frame 60", "frame.bending"].required == pytest.approx(factors * moment / 235 * 1e3)


def test_a_frame_that_needs_the_double_bottoms_moment_does_not_pass_without_it():
    model = framed(type="bulk_carrier", yield_mpa=390.0, scantling_draught_m=2.0)
    model = replace(
        model, bars=tuple(replace(b, profile=Profile("tee", 600, 15, 200, 25)) for b in model.bars)
    )
    given = {"frame.bending": {"double_bottom_moment_knm": 10.0}}

    checked = Checked(with_settings(model, "frame 60", overrides=given))

    assert checked["frame 60", "frame.bending"].status == "pass"
    assert "double_bottom_moment_knm" in checked["frame 61", "frame.bending"].reason


def test_only_the_frames_under_a_deck_transverse_take_its_moment():
    checked = Checked(framed(*transverses()))

    inputs = checked.step("frame 60", "frame.deck_transverse").inputs
    found = [inputs[name] for name in ("transverse_length_m", "transverse_spacing_mm", "deck_pressure_kpa")]
    assert found == pytest.approx([12, 3000, 30])
    assert ("frame 61", "frame.deck_transverse") not in checked.rows


def test_a_double_bottom_names_the_values_that_it_lacks():
    checked = Checked(with_ship(box_ship(), overrides={"double_hull.web": {"c_cnd": 1.0}}))

    reason = checked["floor 1 0", "double_hull.web"].reason
    assert "shear_force_kn, permissible_stress_mpa of" in reason
    assert "model S1" in reason
    assert checked["inner bottom", "double_hull.plating"].status == "not_checked"
    assert ("floor 1 0", "girder.bending") not in checked.rows


def test_a_double_bottom_is_checked_with_the_forces_of_its_hold():
    forces = {
        "double_hull_shear_kn": 900.0,
        "double_hull_moment_x_knm": 0.0,
        "double_hull_moment_y_knm": 8000.0,
    }
    model = with_space(with_ship(box_ship(), overrides=COEFFICIENTS, contract_date=LATEST), "hold", **forces)

    checked = Checked(model)

    assert checked["floor 1 0", "double_hull.web"].required == pytest.approx(1.1 * 900 / (0.6 * 1.6 * 100))
    assert checked["girder 0 1", "double_hull.web_buckling"].status != "not_checked"
    assert checked["bottom", "double_hull.plating"].required == pytest.approx(1.1 * 0.91 / 1.6 * 8000 / 1000)


def test_a_u_stiffener_is_checked_with_the_panels_under_and_between():
    def checked(thickness_mm):
        trough = Profile("u", 250.0, thickness_mm, 200.0, thickness_mm, foot_width_mm=300.0)
        model = with_ship(box_ship(), still_water=NO_SHEAR)
        bars = tuple(replace(b, profile=trough) if b.label.startswith("deck") else b for b in model.bars)
        return Checked(replace(model, bars=bars))

    stout, thin = checked(12.0), checked(4.5)

    inputs = stout.step("deck 2", "buckling.u_stiffener").inputs
    assert [inputs["inner_panel_mm"], inputs["outer_panel_mm"]] == pytest.approx([300, 500])
    assert stout.step("deck", "buckling.plate").inputs["short_side_mm"] < 501
    assert thin["deck 2", "buckling.plate"].utilisation > 1.5 * stout["deck 2", "buckling.plate"].utilisation
