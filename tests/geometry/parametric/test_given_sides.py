"""Sides that the user names reach the faces that are meant."""

import pytest
import trimesh

from freecad_rules.geometry.idealise import idealise
from freecad_rules.geometry.parametric.assembly import assemble_all
from freecad_rules.messages import InputError
from freecad_rules.model.layout import Side
from freecad_rules.model.members import Mesh, Settings
from freecad_rules.model.spaces import Space
from tests.geometry.builders import structure
from tests.geometry.parametric.samples import deck, run

SIDES = Settings(positive_side="dry", negative_side="sea")
BOX = trimesh.creation.box()


@pytest.mark.parametrize("rise_m", [0, 2, 4, 4.5, 8])
def test_a_mirror_image_has_those_of_its_original_on_any_slope(rise_m):
    slope = deck(points_m=((0, 1, 0), (0, 5, rise_m)), sweep_m=(6, 0, 0), both_sides=True, settings=SIDES)

    layout = idealise(structure(*assemble_all([slope, run(side="up", settings=SIDES)])))

    panels = layout.panels
    above = {
        front if up > 0 else back
        for front, back, up in zip(panels.front, panels.back, panels.normal[:, 2], strict=True)
    }
    # Past about 52° the sides are named by port and starboard, and the original's top looks to starboard.
    assert above == set(layout.spans.near) == {Side.SEA if rise_m == 8 else Side.DRY}


def test_a_name_that_two_spaces_have_is_refused():
    tanks = [Space(id, "Tank", Mesh(BOX.vertices + x, BOX.faces)) for id, x in (("aft", 0), ("fore", 2))]
    members = assemble_all([deck(settings=Settings(positive_side="tank"))])

    with pytest.raises(InputError, match="several spaces"):
        idealise(structure(*members, spaces=tanks))
