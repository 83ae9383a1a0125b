import numpy as np
import pytest
import trimesh

from freecad_rules.geometry.bodies import body, mass_kg
from freecad_rules.geometry.profiles import properties
from freecad_rules.model.members import Bar, Mesh, Plate
from freecad_rules.model.profiles import Profile
from tests.geometry.test_profiles import AREAS


def solid(member):
    mesh = body(member)
    found = trimesh.Trimesh(mesh.vertices_m, mesh.triangles, process=False)
    assert found.is_volume
    return found


def bar(profile, trace, web, flange):
    trace = np.array(trace, dtype=float)
    return Bar(
        "b", "b", profile, trace, *(np.broadcast_to(axis, trace.shape) * 1.0 for axis in (web, flange))
    )


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("profile", [case[0] for case in AREAS], ids=lambda profile: profile.kind)
def test_straight_bar_is_its_profile_by_its_length(profile, side):
    member = bar(profile, [(0, 0, 0), (1, 0, 0), (1, 0, 0), (4, 0, 0)], (0, 0, 1), (0, side, 0))
    section = properties(profile)

    found = solid(member)

    assert found.volume * 7850 == pytest.approx(mass_kg(member))
    assert found.volume == pytest.approx(4 * section.area_mm2 / 1e6)
    assert found.center_mass * 1e3 == pytest.approx(
        [2000, side * section.centroid_u_mm, section.centroid_v_mm], abs=1e-6
    )


def test_bend_is_mitred():
    webs = [(0, 0, 1), (0, 0, 1), (-1, 0, 0)]
    member = bar(Profile("flat", 200, 10), [(0, 0, 0), (2, 0, 0), (2, 0, 2)], webs, (0, 1, 0))
    assert solid(member).volume == pytest.approx((2**2 - 1.8**2) * 0.01)


def test_folded_plate_keeps_its_thickness_on_the_side_of_its_offset():
    vertices = np.array([(0, 0, 0), (3, 0, 0), (3, 1, 0), (0, 1, 0), (3, 1, 1), (0, 1, 1)], dtype=float)
    surface = Mesh(vertices, np.array([(0, 1, 2), (0, 2, 3), (3, 2, 4), (3, 4, 5)]))
    plate = Plate("p", "p", surface, 20, offset_mm=10)

    assert solid(plate).volume == pytest.approx(3 * (1 - 0.98**2), rel=1e-3)
    assert mass_kg(plate) == pytest.approx(6 * 0.02 * 7850)


def test_trace_that_closes_on_itself_gives_a_ring():
    corners = [(0, 0, 0), (2, 0, 0), (2, 0, 2), (0, 0, 2), (0, 0, 0.0003)]
    webs = [(0, 0, 1), (0, 0, 1), (-1, 0, 0), (0, 0, -1), (1, 0, 0)]

    found = solid(bar(Profile("flat", 200, 10), corners, webs, (0, 1, 0)))

    assert found.volume == pytest.approx((2**2 - 1.6**2) * 0.01)
    assert found.euler_number == 0


@pytest.mark.parametrize("lean", [0.3, -0.3])
def test_twisted_bar_keeps_its_volume(lean):
    webs = [(0, 0, 1), (0, np.sin(lean), np.cos(lean))]
    member = bar(Profile("flat", 200, 10), [(0, 0, 0), (5, 0, 0)], webs, (0, 1, 0))
    assert solid(member).volume == pytest.approx(5 * 0.002, rel=1e-3)
