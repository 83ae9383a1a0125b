"""The mesh is whole, joined and as heavy as the steel."""

import numpy as np
import pytest

from freecad_rules.fem.refusals import NoVerdict
from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.model.profiles import Profile
from tests.fem.analyses import meshed
from tests.geometry.builders import UP, bar, box_ship, extruded, rectangle, structure, with_hole


def free_edges_m(mesh):
    ends = np.sort(mesh.elements[:, [0, 1, 1, 2, 2, 3, 3, 0]].reshape(-1, 2), axis=1)
    edges, uses = np.unique(ends, axis=0, return_counts=True)
    return np.linalg.norm(np.diff(mesh.nodes_m[edges[uses == 1]], axis=1), axis=2).sum()


@pytest.mark.parametrize("seed", range(4))
def test_a_box_with_gaps_overlaps_and_unlike_strakes_is_closed(seed):
    rng = np.random.default_rng(seed)
    size, plates = np.array([5.3, 3.1, 2.2]), []
    for axis in range(3):
        for at in (0, size[axis]):
            low, high = rng.uniform(-0.012, 0.012, 3), size + rng.uniform(-0.012, 0.012, 3)
            low[axis] = high[axis] = at
            along = (axis + 1) % 3
            seam_high, seam_low = high.copy(), low.copy()
            seam_high[along] = seam_low[along] = rng.uniform(0.3, 0.7) * size[along]
            plates += [
                rectangle(f"a{axis}{at}", low, seam_high),
                rectangle(f"b{axis}{at}", seam_low, high, 9.0),
            ]

    _, mesh = meshed(structure(*plates), 0.7)

    assert free_edges_m(mesh) == 0
    assert mesh.cell_area_m2.sum() == pytest.approx(2 * size @ np.roll(size, 1), rel=0.005)


def test_a_hull_keeps_its_weight_and_is_one_body():
    model = box_ship(2)

    _, mesh = meshed(model, 0.8)

    assert mesh.body.max() == 0
    assert 7850 * mesh.steel_m3().sum() == pytest.approx(sum(map(mass_kg, model.members)), rel=0.01)
    assert np.median(mesh.cell_area_m2[mesh.cells.panel >= 0]) == pytest.approx(0.8**2, rel=0.2)


def test_an_opening_stays_open():
    _, mesh = meshed(structure(with_hole(rectangle("web", (0, 0, 0), (3, 0, 2)))), 0.5)

    assert mesh.cell_area_m2.sum() == pytest.approx(6 * (1 - 0.4**2))
    assert free_edges_m(mesh) == pytest.approx(1.4 * 10)


def test_nodes_follow_a_bilge():
    turn = np.linspace(0, np.pi / 2, 19)
    bilge = extruded("bilge", np.column_stack([1.5 * np.sin(turn), 1.5 - 1.5 * np.cos(turn)]), 0, 3)

    _, mesh = meshed(structure(bilge), 0.8)

    assert np.hypot(mesh.nodes_m[:, 1], mesh.nodes_m[:, 2] - 1.5) == pytest.approx(1.5, abs=0.01)
    assert mesh.cell_area_m2.sum() == pytest.approx(3 * 1.5 * np.pi / 2, rel=0.01)


def test_a_u_stiffener_stands_on_two_rows_of_the_plates_nodes():
    trough = Profile("u", 200.0, 6.0, 166.0, 6.0, foot_width_mm=300.0)
    _, mesh = meshed(
        structure(rectangle("top", (0, 0, 0), (3, 2, 0)), bar("u", (0, 1, 0), (3, 1, 0), UP, trough)), 0.5
    )

    shared = np.intersect1d(mesh.nodes_of(mesh.cells.member == 0), mesh.nodes_of(mesh.cells.member == 1))

    assert sorted(mesh.nodes_m[shared, 1]) == pytest.approx([0.85] * 7 + [1.15] * 7, abs=1e-3)


def test_a_pillar_that_reaches_nothing_is_named():
    pillar = bar("short pillar", (1, 1, 0), (1, 1, 2), (1, 0, 0), Profile("tube", 200.0, 10.0), kind="pillar")

    with pytest.raises(NoVerdict, match="short pillar"):
        meshed(structure(rectangle("deck", (0, 0, 0), (3, 2, 0)), pillar), 0.5)
