import numpy as np
import pytest

from freecad_rules.document.kinds import space
from freecad_rules.document.reading import read_document
from freecad_rules.messages import InputError
from freecad_rules.model.spaces import Space

TANK = Space("", "Tank", contents="ballast")


def bounds_m(document):
    (tank,) = read_document(document).spaces
    return np.array([tank.boundary.vertices_m.min(axis=0), tank.boundary.vertices_m.max(axis=0)])


def test_a_space_follows_its_solid_which_is_no_structure(document):
    obj = space.add_box(document, TANK, (1, 0, 0), (5, 2, 3))
    part = document.addObject("App::Part", "Block")
    part.addObject(obj.Source)
    assert bounds_m(document) == pytest.approx(np.array([[1, 0, 0], [5, 2, 3]]))

    obj.Source.Height = 4000
    document.recompute()
    assert bounds_m(document)[1] == pytest.approx([5, 2, 4])

    part.Placement.Base = (10_000, 0, 0)
    assert bounds_m(document)[:, 0] == pytest.approx([11, 15])
    assert (read_document(document).members, read_document(document).unrecognised) == ((), ())


def test_a_boundary_is_closed(document):
    space.add(document, TANK, document.addObject("Part::Cylinder", "Drum"))

    triangles = read_document(document).spaces[0].boundary.triangles
    edges = {(t[i - 1], t[i]) for t in triangles.tolist() for i in range(3)}

    assert edges == {(end, start) for start, end in edges}


def test_a_space_whose_solid_is_gone_is_named(document):
    document.removeObject(space.add_box(document, TANK, (0, 0, 0), (1, 1, 1)).Source.Name)

    with pytest.raises(InputError, match="'Tank' has no solid"):
        read_document(document)
