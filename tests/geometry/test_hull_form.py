"""Form coefficients against the closed forms of the Wigley hull and a box."""

from dataclasses import replace

import numpy as np
import pytest
import trimesh

from freecad_rules.geometry.hull_form import hull_form, looks_like_hull, with_hull_form
from freecad_rules.messages import InputError
from freecad_rules.model.members import Mesh
from freecad_rules.model.ship import Ship

LENGTH, BREADTH, DRAUGHT = 100.0, 10.0, 6.25


def wigley(sides=(1, -1)):
    """y = B/2 (1 - (2x/L)²)(1 - (z/T)²), wall-sided above the waterline and open at the deck."""
    x, z = np.meshgrid(np.linspace(-1, 1, 81), [*np.linspace(-1, 0, 41), 0.6], indexing="ij")
    y = (1 - x**2) * (1 - np.minimum(z, 0) ** 2)
    grid = np.arange(x.size).reshape(x.shape)
    a, b, c, d = (corner.ravel() for corner in (grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]))
    triangles = np.column_stack([a, b, c, a, c, d]).reshape(-1, 3)
    points = np.column_stack([x.ravel() * LENGTH / 2, y.ravel() * BREADTH / 2, (z.ravel() + 1) * DRAUGHT])
    return Mesh(
        np.vstack([points * [1, side, 1] for side in sides]),
        np.vstack([triangles[:, ::side] + index * len(points) for index, side in enumerate(sides)]),
    )


def block(*extents):
    box = trimesh.creation.box(extents)
    return Mesh(np.array(box.vertices), np.array(box.faces))


@pytest.mark.parametrize("sides", [(1, -1), (1,), (-1,)], ids=["whole", "port half", "starboard half"])
def test_wigley_hull(sides):
    form = hull_form(wigley(sides), DRAUGHT)

    assert (form.length_m, form.breadth_m) == pytest.approx((LENGTH, BREADTH))
    assert (form.block_coefficient, form.waterplane_coefficient) == pytest.approx((4 / 9, 2 / 3), rel=0.001)
    assert form.breadths_m([-60, -25, 0, 40]) == pytest.approx([0, 7.5, 10, 3.6], abs=0.01)


def test_hull_with_a_side_on_the_centreline_is_whole():
    hull = wigley()
    assert hull_form(Mesh(hull.vertices_m + np.array([0, 5, 0]), hull.triangles), DRAUGHT).breadth_m == 10


def test_box():
    form = hull_form(block(60, 12, 5), 3)
    assert (form.breadth_m, form.volume_m3, form.block_coefficient) == pytest.approx((12, 2160, 1))


@pytest.mark.parametrize("draught_m", [0, 11, np.nan])
def test_draught_must_cut_the_hull(draught_m):
    with pytest.raises(InputError, match="draught"):
        hull_form(wigley(), draught_m)


def test_only_missing_coefficients_are_filled_in():
    ship = Ship(rule_length_m=97, breadth_m=BREADTH, scantling_draught_m=DRAUGHT)

    assert with_hull_form(ship, wigley()).block_coefficient == pytest.approx(4 / 9 / 0.97, rel=0.001)
    assert with_hull_form(replace(ship, block_coefficient=0.7), wigley()).block_coefficient == 0.7


def test_a_block_is_no_hull():
    assert looks_like_hull(wigley())
    assert not looks_like_hull(block(60, 12, 5))
