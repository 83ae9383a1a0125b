import math

import pytest

from freecad_rules import api
from freecad_rules.document.shapes import member_shape
from tests.document import drawn
from tests.geometry.builders import FLAT, TEE, bar


def test_a_sniped_end_slopes_at_30_degrees():
    shape = member_shape(bar("b", (0, 0, 0), (3, 0, 0), profile=FLAT, sniped=(False, True)))

    wedge_mm3 = 12 * 150 * 150 / math.tan(math.radians(30)) / 2
    assert shape.isValid()
    assert shape.Volume == pytest.approx(12 * 150 * 3000 - wedge_mm3, rel=1e-4)
    assert (shape.BoundBox.XMin, shape.BoundBox.XMax) == pytest.approx((0, 3000))


@pytest.mark.parametrize("profile", [FLAT, TEE])
@pytest.mark.parametrize("sniped", [(True, True), (True, False)])
def test_the_solid_is_recognised_as_the_same_sniped_bar(document, profile, sniped):
    drawn.add(document, drawn.deck())
    drawn.add(document, member_shape(bar("b", (0, 1, 0), (6, 1, 0), profile=profile, sniped=sniped)))

    (found,) = api.read(document).bars

    assert (found.profile.kind, found.profile.height_mm) == (profile.kind, pytest.approx(profile.height_mm))
    assert found.sniped == (sniped if found.trace_m[0, 0] < 3 else sniped[::-1])
    assert sorted(found.trace_m[[0, -1], 0]) == pytest.approx([0, 6], abs=1e-3)
