import numpy as np
import pytest

from freecad_rules.formats.ocx import read_ocx
from freecad_rules.geometry.hull_section import HullCutter
from freecad_rules.geometry.shear_flow import shear_flow
from tests.geometry.builders import box_ship, extruded, with_hole
from tests.geometry.hulls import box, cut, shell, strake


def force(flow):
    """Horizontal and vertical, by Simpson's rule along each segment."""
    return flow.flows_per_mm @ [1, 4, 1] / 6 @ (flow.ends_m[:, 1] - flow.ends_m[:, 0]) * 1e3


def at(members, *points):
    return shear_flow(cut(*members)).at(np.array(points, dtype=float))


@pytest.mark.parametrize(
    "members",
    [
        box(),
        box() + box(),
        [extruded("ring", [(3, 0), (10, 0), (10, 10), (-10, 10), (-10, 0), (3, 0)], 0, 60, 20.0)],
    ],
    ids=["four plates", "duplicated", "one folded plate"],
)
def test_box_has_the_flows_of_beam_theory(members):
    # Q / I with I = 23.33 m4: Q is 1.0 m3 at a corner, and 1.25 m3 at the neutral axis.
    found = at(members, (10, 5), (-10, 0), (5, 10), (0, 0), (10, 7.5))
    assert found == pytest.approx([5.357e-5, 4.286e-5, 2.143e-5, 0, 5.089e-5], rel=1e-3, abs=1e-9)


def test_peak_lies_at_the_neutral_axis():
    assert shear_flow(cut(*box())).peak_per_mm.max() == pytest.approx(5.357e-5, rel=1e-3)


def test_open_section_has_no_flow_at_its_free_edges():
    # The axis is 2.5 m up, I = 8.333 m4, and the 7.5 m of side above it have Q = 0.5625 m3.
    assert at(shell(), (10, 10), (10, 2.5)) == pytest.approx([0, 6.75e-5], rel=1e-3, abs=1e-9)


@pytest.mark.parametrize(("y", "wall_mm"), [(0, 20), (0, 8), (6, 12)])
@pytest.mark.parametrize("gap", [0, 0.02, -0.02])
def test_cells_share_the_force_as_their_closed_form_says(y, wall_mm, gap):
    walls = [strake(f"wall {at}", (at, gap), (at, 10 - gap), wall_mm) for at in {-y, y}]
    # A quarter of the section: deck and side are 20 mm, and a centre wall is split in two.
    t, t_w, b, h = 0.02, wall_mm / 1e3 / (1 if y else 2), 10 - y, 5
    inertia = 4 * (10 * t * h**2 + (t + t_w) * h**3 / 3)
    # I q at the top of the wall follows from the outer cell: the integral of q / t round it is zero.
    top = (y * h * (b + h) + h * b**2 / 2 + b * h**2) / (h / t_w + (b + h) / t)
    expected = [top + t_w * h**2 / 2, 10 * t * h - top + t * h**2 / 2]

    assert at([*box(), *walls], (y, 5), (10, 5)) * inertia * 1e3 == pytest.approx(
        np.multiply(expected, [1 if y else 2, 1]), rel=0.01
    )


def test_plates_that_cross_are_joined():
    deck = strake("tween deck", (-10, 3), (10, 3))
    whole = [strake("wall", (4, 0), (4, 10))]
    in_two = [strake("lower", (4, 0), (4, 3)), strake("upper", (4, 3), (4, 10))]
    points = (4, 1), (4, 6), (7, 3)
    assert at([*box(), deck, *whole], *points) == pytest.approx(at([*box(), deck, *in_two], *points))


def test_manhole_opens_no_cell_and_raises_the_stress_beside_it():
    wall = strake("wall", (0, 0), (0, 10))
    flow = shear_flow(cut(*box(), with_hole(wall, 0.1)))

    assert flow.at(np.array([(0, 5.0)])) == pytest.approx(at([*box(), wall], (0, 5)), rel=0.01)
    assert flow.intact_share[flow.member == 4] == pytest.approx(0.9)


def test_flows_of_a_stiffened_ship_sum_to_the_unit_force():
    ship = box_ship()
    flow = shear_flow(HullCutter(ship).cut(57.3, np.full(len(ship.members), 3.0)))
    assert force(flow) == pytest.approx([0, 1], abs=0.01)


def test_flows_of_the_midship_sum_to_the_unit_force(models):
    ship = read_ocx(models / "midship-napa-2.8.6.3docx")
    hull = HullCutter(ship)
    for station in hull.stations():
        assert force(shear_flow(hull.cut(station.x_m, np.zeros(len(ship.members))))) == pytest.approx(
            [0, 1], abs=0.01
        )
