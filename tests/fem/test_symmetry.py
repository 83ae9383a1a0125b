"""One side stands for both only where they are built and loaded alike."""

from dataclasses import replace

import pytest

from freecad_rules.assessment.check import Checker
from freecad_rules.examples import example_structure
from freecad_rules.fem.symmetry import mirror_of
from freecad_rules.model.spaces import Space
from tests.assessment.reading import with_member, with_space
from tests.geometry.builders import box_mesh, box_ship


def is_symmetric(model):
    return mirror_of(Checker().survey(model), (0, 300)) is not None


def with_two_tanks():
    model = box_ship(2)
    tanks = [
        Space(name, name, box_mesh((54, y, 0), (60, y + 8, 1.6)), contents="fuel_oil", density_t_m3=0.9)
        for name, y in (("port", 0), ("starboard", -8))
    ]
    return replace(model, spaces=(*tanks, model.spaces[1]))


def test_the_bulk_carrier_and_a_box_with_two_tanks_are_symmetric():
    assert is_symmetric(example_structure("bulk-carrier", 1)) and is_symmetric(with_two_tanks())


@pytest.mark.parametrize("change", [{"density_t_m3": 1.0}, {"air_pipe_height_m": 9.0}, {"contents": "void"}])
def test_tanks_that_differ_abreast_are_not(change):
    assert not is_symmetric(with_space(with_two_tanks(), "starboard", **change))


def test_a_side_that_is_a_quarter_millimetre_thinner_is_not():
    assert not is_symmetric(with_member(box_ship(2), "side starboard", thickness_mm=13.75))
