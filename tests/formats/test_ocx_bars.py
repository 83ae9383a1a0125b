from math import pi, sqrt

import numpy as np
import pytest

from freecad_rules.geometry.profiles import properties
from tests.formats.ocx_files import arc, bar, lines, ocx, panel, quantities, read, rectangle, section, tag

FLANGED = {"Height": 200, "Width": 100, "WebThickness": 10, "FlangeThickness": 12}


def bars(folder, text=None, **catalogue):
    structure = read(folder, ocx(panel(bars=text or bar()), **catalogue))
    assert structure.unrecognised == ()
    return structure.bars


@pytest.mark.parametrize(
    ("shape", "area_mm2"),
    [
        (section(), 2000),
        (section("SquareBar", Height=50), 2500),
        (section("BulbFlat", Height=200, WebThickness=10), 2566),  # EN 10067
        (section("LBar", **FLANGED), 3080),
        (section("LBarOF", **FLANGED, Overshoot=15), 3080),
        (section("LBarOW", **FLANGED, Overshoot=15), 2930),
        (section("TBar", **FLANGED), 3080),
        (section("IBar", **FLANGED), 4160),
        (section("UBar", **FLANGED), 4160),
        (section("ZBar", **FLANGED), 4160),
        (section("Tube", Diameter=200, Thickness=10), pi * 1900),
        (section("RectangularTube", Height=100, Width=200, Thickness=10), 5600),
        (section("RoundBar", Height=60), pi * 900),
        (section("RoundBar", Diameter=60), pi * 900),
        (section("HalfRoundBar", Height=60, Width=60), pi * 450),
        (section("HalfRoundBar", Diameter=60), pi * 450),
        (section("HalfRoundBar", Height=20, Width=60), pi * 300),
        (section("HexagonBar", Height=100), 1e4 * sqrt(3) / 2),
        (section("OctagonBar", Height=100), 2e4 * (sqrt(2) - 1)),
        (tag("UserDefinedBarSection", tag("SectionOuterShape", rectangle(0, 0, 0.02, 0.1))), 2000),
    ],
)
def test_each_section_has_its_area(tmp_path, shape, area_mm2):
    assert properties(bars(tmp_path, shape=shape)[0].profile).area_mm2 == pytest.approx(area_mm2, rel=0.006)


@pytest.mark.parametrize(
    ("exporter", "area_mm2", "height_mm"),
    [("NAPA", 0, 212), ("Other", 0, 200), ("Other", 3200, 212), ("NAPA", 3080, 200)],
)
def test_the_stated_weight_settles_the_height_of_a_tee(tmp_path, exporter, area_mm2, height_mm):
    mass = tag("MassProperties", quantities("u4", MouldedDryWeight=area_mm2 * 4 * 7.85e-3))

    (found,) = bars(tmp_path, bar(None, mass), shape=section("TBar", **FLANGED), exporter=exporter)

    assert found.profile.height_mm == height_mm


def test_the_web_stands_beside_the_trace_on_the_side_of_the_flange(tmp_path):
    (found,) = bars(tmp_path, bar(web=(0, 0, -1), flange=(0, -1, 0)))

    assert found.trace_m == pytest.approx(np.array([(0, 0.995, 0), (4, 0.995, 0)]))
    assert found.web_direction == pytest.approx(np.array([(0, 0, -1)] * 2))
    assert found.flange_direction == pytest.approx(np.array([(0, -1, 0)] * 2))


@pytest.mark.parametrize("offsets", ["", quantities("u2", OffsetU=-100, OffsetV=-100)])
def test_a_pillar_is_centred_on_its_line(tmp_path, offsets):
    pillar = bar(lines((1, 1, 0), (1, 1, 3)), kind="Pillar", web=(1, 0, 0), offsets=offsets)

    (found,) = bars(tmp_path, pillar, shape=section("Tube", Diameter=200, Thickness=10))

    assert found.trace_m + 0.1 * found.web_direction == pytest.approx(np.array([(1, 1, 0), (1, 1, 3)]))


def test_the_web_of_a_frame_follows_the_bend(tmp_path):
    (found,) = bars(tmp_path, bar(arc((0, 0, -2), (0, 2, 0), (0, 0, 2)), flange=(1, 0, 0)))

    assert found.web_direction[:, 1:] == pytest.approx(-found.trace_m[:, 1:] / 2, abs=0.04)
    assert found.flange_direction[:, 0] == pytest.approx(1)


def test_separate_pieces_gain_no_material_and_keep_their_sniped_ends(tmp_path):
    trace = lines((0, 1, 0), (0.5, 1, 0), (1, 1, 0)) + lines((2, 1, 0), (4, 1, 0))
    cuts = tag("EndCutEnd1", sniped="true") + tag("EndCutEnd2", quantities("u7", WebCutBackAngle=30))

    found = bars(tmp_path, bar(trace, cuts))

    assert [piece.trace_m[:, 0].tolist() for piece in found] == [[0, 1], [2, 4]]
    assert [piece.sniped for piece in found] == [(True, False), (False, True)]


def test_a_section_without_a_shape_is_not_guessed(tmp_path):
    structure = read(tmp_path, ocx(panel(bars=bar()), shape=tag("UserDefinedBarSection")))

    assert structure.bars == ()
    assert "no shape" in structure.unrecognised[0].reason
