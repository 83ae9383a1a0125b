"""Recognition without FreeCAD, on meshes of members whose sizes are known."""

from dataclasses import replace

import numpy as np
import pytest
import trimesh
from hypothesis import given
from hypothesis import strategies as st

from freecad_rules.geometry.bodies import body
from freecad_rules.geometry.recognition import Recogniser, Solid, recognise
from freecad_rules.geometry.recognition.plausibility import model_warnings
from freecad_rules.geometry.standard_profiles import HP_BULBS, JIS_ANGLES
from freecad_rules.messages import Cancelled
from freecad_rules.model.members import Bar, Mesh
from freecad_rules.model.profiles import Profile
from freecad_rules.model.ship import Ship

TEES = st.builds(
    Profile, st.just("tee"), *(st.floats(*sizes) for sizes in ((200, 700), (7, 20), (80, 250), (9, 35)))
)
FLATS = st.builds(Profile, st.just("flat"), st.floats(60, 500), st.floats(6, 30))
ANGLES = st.tuples(*[st.floats(-np.pi, np.pi)] * 3)


def block(low, high):
    box = trimesh.creation.box(bounds=[low, high])
    return Mesh(np.array(box.vertices), np.array(box.faces))


def bar(profile, y_m=0.0):
    trace = np.array([[0, y_m, 0], [6, y_m, 0.0]])
    return body(Bar("", "", profile, trace, np.array([[0, 0, 1.0]] * 2), np.array([[0, 1.0, 0]] * 2)))


def solids(*meshes, matrix=None):
    matrix = np.eye(4) if matrix is None else matrix
    moved = (Mesh(trimesh.transform_points(mesh.vertices_m, matrix), mesh.triangles) for mesh in meshes)
    return [Solid(str(index), "Bulkhead", mesh) for index, mesh in enumerate(moved)]


DECK = block((0, -2, -0.012), (6, 2, 0))


@given(st.sampled_from((*HP_BULBS, *JIS_ANGLES)) | TEES | FLATS, ANGLES, st.booleans())
def test_any_profile_at_any_orientation(profile, angles, mirrored):
    matrix = trimesh.transformations.compose_matrix((1, -1 if mirrored else 1, 1), None, angles, (150, 9, 4))

    (found,) = recognise(solids(DECK, bar(profile), matrix=matrix)).bars

    assert (found.kind, found.profile.kind) == ("stiffener", profile.kind)
    for size in ("height_mm", "web_thickness_mm", "flange_width_mm", "flange_thickness_mm"):
        assert getattr(found.profile, size) == pytest.approx(getattr(profile, size), abs=0.1)
    assert found.web_direction[0] == pytest.approx(matrix[:3, 2], abs=1e-3)
    if profile.kind in ("bulb", "angle"):
        assert found.flange_direction[0] == pytest.approx(matrix[:3, 1], abs=1e-3)


def test_copies_are_measured_once():
    first, second = recognise(solids(DECK, bar(HP_BULBS[9]), bar(HP_BULBS[9], 0.75))).bars
    assert first.web_direction is second.web_direction
    assert second.trace_m - first.trace_m == pytest.approx(np.array([[0, 0.75, 0]] * 2))


def test_cancelled_work_spoils_nothing():
    def cancel(stage, done):
        if "stands" in stage:
            raise Cancelled

    recogniser, model = Recogniser(), solids(DECK, bar(HP_BULBS[9]))
    (deck,) = recogniser.structure(model[:1]).members
    with pytest.raises(Cancelled):
        recogniser.structure(model, cancel)

    assert [member is deck for member in recogniser.structure(model).members] == [True, False]


@pytest.mark.parametrize(
    "mesh",
    [
        Mesh(np.empty((0, 3)), np.empty((0, 3), dtype=int)),
        Mesh(DECK.vertices_m * np.nan, DECK.triangles),
        Mesh(DECK.vertices_m * [1, 1, 0], DECK.triangles),
        Mesh(DECK.vertices_m, DECK.triangles[1:]),
    ],
    ids=["empty", "not a number", "no volume", "open"],
)
def test_broken_mesh_is_named(mesh):
    found = recognise([Solid("1", "Broken", mesh)])
    assert (found.members, [item.label for item in found.unrecognised]) == ((), ["Broken"])


@given(st.integers(0, 2**32 - 1), st.sampled_from([1e-4, 3e-3, 0.1]))
def test_distorted_mesh_is_read_or_named(seed, noise_m):
    mesh = bar(Profile("tee", 300, 10, 120, 15))
    shaken = mesh.vertices_m + np.random.default_rng(seed).normal(0, noise_m, mesh.vertices_m.shape)
    found = recognise([Solid("1", "", Mesh(shaken, mesh.triangles))])
    assert bool(found.members) != bool(found.unrecognised)


def midship(matrix):
    """20 m wide and 8 m deep, with longitudinals on the bottom."""
    shell = [block((0, -10, -0.012), (6, 10, 0)), block((0, -10, 8), (6, 10, 8.012))]
    return recognise(solids(*shell, *(bar(HP_BULBS[9], y) for y in (-4, 0, 4)), matrix=matrix))


@pytest.mark.parametrize("ship", [Ship(), Ship(breadth_m=20)])
def test_ship_along_y_is_named(ship):
    turned = trimesh.transformations.rotation_matrix(np.pi / 2, (0, 0, 1))
    assert model_warnings(replace(midship(np.eye(4)), ship=ship)) == ()
    assert "along y" in model_warnings(replace(midship(turned), ship=ship))[0]


@pytest.mark.parametrize(("scale", "advice"), [(0.001, "by 1000"), (1000, "by 0.001")])
def test_wrong_scale_is_named(scale, advice):
    plates = [
        replace(plate, surface=Mesh(plate.surface.vertices_m * scale, plate.surface.triangles))
        for plate in midship(np.eye(4)).plates
    ]
    assert advice in model_warnings(replace(midship(np.eye(4)), plates=tuple(plates), bars=()))[0]
    assert advice in midship(np.diag([scale, scale, scale, 1])).unrecognised[0].reason
