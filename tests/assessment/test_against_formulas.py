"""The whole check against the rules worked through in plain arithmetic. Values are model-computed."""

from dataclasses import replace
from math import pi, radians, sin, sqrt

import numpy as np
import pytest

from freecad_rules import api
from freecad_rules.assessment.check import survey_of
from freecad_rules.assessment.loads import Faces, loadings
from freecad_rules.geometry.idealise import Idealiser
from tests.assessment.reading import row_of, steps_of, with_ship, with_space
from tests.geometry.builders import NO_SHEAR, box_ship

G, SEA = 9.81, 1.025 * 9.81
L, B, D, T, CB = 120, 16, 9.6, 6.5, 0.8


def wave_coefficient(length):
    return 10.75 - ((300 - length) / 100) ** 1.5


def hogging_knm(length, breadth, block):
    """Still water and waves amidships: the estimate makes their sum 0.171 C L² B (CB + 0.7)."""
    return 0.171 * wave_coefficient(length) * length**2 * breadth * (block + 0.7)


def following_sea_kpa(length, breadth, draught, y):
    """On a flat bottom amidships, where it exceeds the head sea."""
    wave = wave_coefficient(length) * sqrt((max(length, 110) + length - 125) / length)
    return SEA * draught + 1.05 * 0.9 * 2.6 * (2 * y / breadth + 1) * wave


def rolling_kpa(length, breadth, y):
    """With the default GM and roll radius, and no bilge keels."""
    period = 2.3 * pi * 0.35 * breadth / sqrt(G * 0.12 * breadth)
    roll = radians(9000 * (1.25 - 0.025 * period) * 1.2 / ((breadth + 75) * pi))
    wave = wave_coefficient(length) * sqrt((max(length, 110) - 125 + G * period**2 / (2 * pi)) / length)
    return 0.8 * (10 * y * sin(roll) + 0.88 * (2 * y / breadth + 1) * wave)


def stacked(*rectangles):
    """Area, centroid and inertia of (breadth, height, z of the centre)."""
    area = sum(b * h for b, h, _ in rectangles)
    axis = sum(b * h * z for b, h, z in rectangles) / area
    return area, axis, sum(b * h * (h**2 / 12 + (z - axis) ** 2) for b, h, z in rectangles)


def box_section(loss):
    """The box ship in mm, less `loss` times each corrosion addition, without its holed girders."""

    def tees(count, foot, up, corrosion):
        wall = loss * corrosion
        web = 284 + wall / 2
        return [
            (count * (11 - wall), web, foot + up * web / 2),
            (count * (120 - wall), 16 - wall, foot + up * 292),
        ]

    parts = [
        (16_000, 15 - loss * 3.0, 0),
        (16_000, 14 - loss * 2.5, 1600),
        (16_000, 16 - loss * 3.0, 9600),
        (2 * (14 - loss * 3.0), 9600, 4800),
        *tees(16, 0, 1, 3.0),
        *tees(16, 1600, -1, 3.0),
        *tees(19, 9600, -1, 1.5),
    ]
    for step in (1, *range(3, 12)):
        wall = loss * (3.0 if step == 1 else 1.5)
        parts += [(2 * 284, 11 - wall, 800 * step), (2 * (16 - wall), 120 - wall, 800 * step)]
    area, axis, inertia = stacked(*parts)
    return area / 1e6, axis / 1e3, inertia / 1e12


@pytest.fixture(scope="module")
def box():
    """Without the girders, whose holes would need the shadow rule."""
    ship = box_ship()
    return replace(ship, plates=tuple(plate for plate in ship.plates if "girder" not in plate.label))


@pytest.fixture(scope="module")
def results(box):
    return api.check(with_ship(box, still_water=NO_SHEAR))


def test_hull_section_gross_and_net(box):
    section = api.section(box, 58.5)

    for found, loss in ((section.gross, 0), (section.n50, 0.5)):
        area, axis, inertia = box_section(loss)
        assert (found.area_m2, found.neutral_axis_m, found.inertia_m4) == pytest.approx(
            (area, axis, inertia), rel=0.01
        )
        assert found.modulus_deck_m3 == pytest.approx(inertia / (D - axis), rel=0.01)


def test_deck_stress_and_minimum_modulus(results):
    _, axis, inertia = box_section(0)
    modulus = inertia / (D - axis)

    bending, minimum = (row_of(results, "deck", rule) for rule in ("hull.bending", "hull.minimum_section"))

    assert bending.required == pytest.approx(hogging_knm(L, B, CB) / modulus / 1000, rel=0.01)
    assert bending.offered == 175
    assert minimum.required == pytest.approx(wave_coefficient(L) * L**2 * B * (CB + 0.7) * 1e-6)
    assert minimum.offered == pytest.approx(modulus, rel=0.01)


def test_bottom_longitudinal(results):
    _, axis, inertia = box_section(0.5)
    stress = hogging_knm(L, B, CB) * (axis - 0.3) / inertia / 1000
    required = following_sea_kpa(L, B, T, 7.2) * 800 * 3**2 / (12 * (1 - stress / 235) * 235)
    # Net of 3 mm, on 200 l = 600 mm of plating 12 mm thick.
    _, neutral, own = stacked((600, 12, -6), (8, 285.5, 285.5 / 2), (117, 13, 292))

    row = row_of(results, "bottom 9", "stiffener.bending")

    assert row.case == "Sea, HF, hogging"
    assert row.required == pytest.approx(required, rel=0.01)
    assert row.offered == pytest.approx(own / (298.5 - neutral) / 1000, rel=0.005)


def test_bottom_panel_under_the_sea(box):
    results = api.check(with_space(box, "double bottom", contents="void"))
    row = row_of(results, "bottom", "plate.bending")
    # The void leaves 2.5 mm on the plate, and the widest panels lie where the girders were.
    inputs = steps_of(results, row)["plate.bending"].inputs
    c_a = (1 - (inputs["hull_girder_stress_mpa"] / 235) ** 2) ** (1600 / 3000)
    aspect = 1.07 - 0.28 * (1600 / 3000) ** 2
    pressure = following_sea_kpa(L, B, T, 4.8)
    _, axis, inertia = box_section(0.5)

    assert inputs["hull_girder_stress_mpa"] == pytest.approx(
        hogging_knm(L, B, CB) * axis / inertia / 1000, rel=0.03
    )
    assert row.required == pytest.approx(
        aspect * 1600 * sqrt(4 / (1.15 * c_a * 235) * pressure / 12e3), rel=0.002
    )
    assert (row.offered, row.status, row.basis) == (12.5, "fail", "classnk")
    assert row.load_basis == "unconfirmed"


def test_deck_panel_buckles_in_sagging(results):
    _, axis, inertia = box_section(0.5)
    size = wave_coefficient(L) * L**2 * B * (CB + 0.7)
    stress = (0.11 + 0.85 * (0.171 - 0.11)) * size * (D - axis) / inertia / 1000
    # The middle panels, between tees with 9.5 mm webs, carry almost no shear; the outer ones govern with it.
    euler = pi**2 * 206_000 / (12 * 0.91) * (13 / 800) ** 2
    slenderness = sqrt(235 / (4 * (1 + 0.3 * (9.5 / 13) ** 3 / 2) * euler))
    alone = stress / (235 * 1.13 * (1 / slenderness - 0.22 / slenderness**2))

    row = row_of(results, "deck", "buckling.plate")

    assert steps_of(results, row)["buckling.plate"].outputs["eta_x"] == pytest.approx(row.utilisation)
    assert alone < row.utilisation < 1.05 * alone
    assert (row.case, row.basis) == ("Full bending, sagging", "iacs")


def test_the_loads_on_a_double_bottom_tanks_top(box):
    survey = survey_of(box, Idealiser())
    panel = np.flatnonzero(survey.layout.panels.role == "inner_bottom")[:1]
    faces = Faces.of(survey, survey.layout.panels.plate[panel], panel, np.array([[57.0, 2.0, 1.6]]))

    found = {loading.names[0]: loading.pressure() for loading in loadings(survey, faces)}

    # The air pipe ends 0.76 m above the deck; at sea half of it stands full.
    air_pipe = D + 0.76 - 1.6
    assert found["Tank test 1: double bottom"][0] == pytest.approx(SEA * air_pipe)
    assert found["Flooded: hold"][0] == pytest.approx(SEA * (D - 1.6))
    pressure, working = found["Liquid, BR: double bottom"]
    sideways = working.calculations()[0][0][-1].inputs["a_y_m_s2"]
    assert pressure == pytest.approx(SEA * air_pipe / 2 + 1.025 * sideways * 10)


def test_green_sea_is_the_beam_sea_at_the_deck_edge(results):
    wave = wave_coefficient(L) * sqrt((L + 0.6 * L - 125) / L)
    at_waterline = max(0.8 * 0.8 * 4.5 * 5 * wave, rolling_kpa(L, B, B / 2))

    found = steps_of(results, row_of(results, "deck 0", "stiffener.shear"))["load.green_sea"]

    assert found.outputs["pressure_kpa"] == pytest.approx(at_waterline - SEA * (D - T), rel=0.002)


@pytest.fixture(scope="module")
def midship(models):
    structure = api.read(models / "midship-napa-2.8.6.3docx", models / "midship.toml")
    return api.check(with_ship(structure, dry_confirmed=True))


def test_midship_gives_every_plate_and_stiffener_a_verdict(midship):
    judged = {row.member for row in midship.rows if row.status != "not_checked"}

    assert judged >= {member.id for member in midship.structure.members}
    assert row_of(midship, "P:P1/MD", "buckling.plate").status == "fail"
    assert row_of(midship, "P:P1/MD", "plate.bending").status == "fail"


def test_midship_bottom_panel(midship):
    # Beyond the last floor, at x = 9 m, the block runs on for 1.5 m; longitudinals are 859 mm apart there.
    row = row_of(midship, "P:P6/SHELL_P", "plate.bending")
    steps = steps_of(midship, row)
    section = steps["hull.local_stress"].inputs
    c = wave_coefficient(97)
    wave = 0.19 * c * 97**2 * 20 * 0.72
    sideways = 0.9 * (0.31 + 97 / 2800) * c * 97**2 * 6.5 * 0.72
    vertical = (hogging_knm(97, 20, 0.72) - 0.65 * wave) * section["neutral_axis_m"] / section["inertia_m4"]
    stress = (vertical + 0.35 * sideways * 5.15 / section["lateral_inertia_m4"]) / 1000
    alpha = 1500 / 859
    c_a = (1 - (stress / 235) ** 2) ** (1 / alpha)
    pressure = SEA * 6.5 + rolling_kpa(97, 20, 5.15)

    assert row.required == pytest.approx(
        (1.07 - 0.28 / alpha**2) * 859 * sqrt(4 / (1.15 * c_a * 235) * pressure / 12e3), rel=0.01
    )
    assert row.offered == 15 - 2.0


def test_bulker_gets_what_can_be_checked(models):
    results = api.check(models / "bulker-decks-napa-2.8.5.3docx")
    by_rule = {}
    for row in results.rows:
        by_rule.setdefault(row.rule, set()).add(row.status)
        assert row.reason or row.status == "pass"

    assert by_rule["plate.minimum_thickness"] == by_rule["stiffener.web_slenderness"] == {"pass"}
    for rule in ("plate.bending", "stiffener.bending", "buckling.plate", "hull.bending"):
        assert by_rule[rule] == {"not_checked"}
