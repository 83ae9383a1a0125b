"""Comparisons with an independent finite element program, where it is installed."""

import numpy as np
import pytest
import shapely

from freecad_rules.geometry.profiles import outline, properties
from freecad_rules.geometry.shear_flow import shear_flow
from freecad_rules.geometry.standard_profiles import bulb
from tests.geometry.builders import bar
from tests.geometry.hulls import cut, strake

analysis = pytest.importorskip("sectionproperties.analysis")
pre = pytest.importorskip("sectionproperties.pre")


def meshed(polygon, element_area):
    section = analysis.Section(pre.Geometry(polygon).create_mesh(element_area))
    section.calculate_geometric_properties()
    return section


def test_net_bulb():
    peer, found = meshed(outline(bulb(200, 10), 2), 0), properties(bulb(200, 10), 2)
    assert [found.inertia_mm4, found.lateral_inertia_mm4] == pytest.approx(peer.get_ic()[:2])
    assert found.least_inertia_mm4 == pytest.approx(peer.get_ip()[1])


def test_stiffened_double_hull_and_its_shear_stress():
    plates = [strake(f"level {z}", (-2, z), (2, z)) for z in (0, 0.6, 3)]
    plates += [strake(f"wall {y}", (y, 0), (y, 3), t) for y, t in ((-2, 20), (-1.4, 14), (1.4, 14), (2, 20))]
    bars = [bar(f"bar {y}", (0, y, 0), (60, y, 0), profile=bulb(200, 10)) for y in (-0.7, 0.7)]
    section = cut(*plates, *bars)
    steel = shapely.union_all(
        [shapely.Polygon(1e3 * part.outlines_m[0]) for part in section.parts], grid_size=0.01
    )
    peer = meshed(steel, 0)
    peer.calculate_warping_properties()
    points = np.array([(2, 1.5), (1.4, 1.5), (2, 0.3), (1.4, 0.3), (1, 3), (1.7, 0.6)])

    stresses = np.array(peer.get_stress_at_points([tuple(1e3 * point) for point in points], vy=1.0))

    assert section.gross.area_m2 == pytest.approx(peer.get_area() / 1e6, rel=1e-4)
    assert section.gross.inertia_m4 == pytest.approx(peer.get_ic()[0] / 1e12, rel=1e-4)
    expected = np.hypot(stresses[:, 1], stresses[:, 2]) * [20, 14, 20, 14, 20, 20]
    assert shear_flow(section).at(points) == pytest.approx(expected, abs=0.01 * expected.max())
