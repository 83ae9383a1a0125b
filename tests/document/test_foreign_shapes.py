"""Solids drawn in Part are recognised with the sizes that they were drawn with."""

import math
from collections import Counter
from itertools import pairwise

import FreeCAD
import numpy as np
import Part
import pytest

from freecad_rules.document.foreign import read_foreign
from freecad_rules.geometry.bodies import area_vectors, mass_kg
from tests.document import drawn
from tests.document.drawn import V, box, deck, extruded

UPRIGHT = FreeCAD.Placement()
ASKEW = FreeCAD.Placement(V(80_000, -7000, 3000), FreeCAD.Rotation(V(1, 2, 3), 50))
placements = pytest.mark.parametrize("placement", [UPRIGHT, ASKEW], ids=["upright", "askew"])


@pytest.fixture
def read(document):
    def read(*shapes, placement=UPRIGHT):
        for shape in shapes:
            drawn.add(document, shape.transformed(placement.toMatrix(), True))
        return read_foreign(document)

    return read


def kinds(structure):
    assert structure.unrecognised == ()
    return dict(Counter(member.kind for member in structure.members))


def sizes(bar):
    profile = bar.profile
    return profile.height_mm, profile.web_thickness_mm, profile.flange_width_mm, profile.flange_thickness_mm


def area_m2(plate):
    return np.linalg.norm(area_vectors(plate.surface), axis=1).sum()


def rolled_angle():
    bar = drawn.filleted(extruded(drawn.angle(250, 10, 90, 15)), 17, (10, 235))
    return drawn.filleted(bar, 8.5, (90, 235))


PROFILES = {
    "flat": (lambda: extruded(drawn.flat(150, 12.5)), (150, 12.5, 0, 0)),
    "bulb": (drawn.bulb_200x10, (200, 10, 38, 0)),
    "angle": (rolled_angle, (250, 10, 90, 15)),
    "tee": (lambda: extruded(drawn.tee(415, 11.5, 150, 15)), (415, 11.5, 150, 15)),
    "i_beam": (lambda: extruded(drawn.i_beam(200, 8, 180, 12)), (200, 8, 180, 12)),
    "channel": (lambda: extruded(drawn.channel(200, 8, 90, 13.5)), (200, 8, 90, 13.5)),
    "u": (lambda: extruded(drawn.mirrored([(92, 142), (92, 0), (100, 0), (100, 150)])), (150, 8, 200, 8)),
    "tube": (lambda: drawn.tube(114.3, 6, 6000, (0, 1000, 57.15), (1, 0, 0)), (114.3, 6, 0, 0)),
    "box": (lambda: box(6000, 150, 100, (0, 900, 0)).cut(box(6000, 138, 88, (0, 906, 6))), (100, 6, 150, 6)),
    "polygon": (
        lambda: extruded(
            [(0, 0), (10, 0), (10, 190), (90, 190), (90, 200), (-30, 200), (-30, 190), (0, 190)]
        ),
        (200, 10, 120, 0),
    ),
}


@placements
@pytest.mark.parametrize("kind", PROFILES)
def test_profile_on_a_plate(read, kind, placement):
    draw, expected = PROFILES[kind]
    solid = draw()
    found = read(deck(), solid, placement=placement)

    (bar,) = found.bars
    assert (bar.kind, bar.profile.kind, bar.sniped) == ("stiffener", kind, (False, False))
    assert sizes(bar) == pytest.approx(expected, abs=0.1)
    assert bar.web_direction[0] @ np.array(placement.Rotation.multVec(V(0, 0, 1))) > 0.99
    assert mass_kg(bar) == pytest.approx(solid.Volume * 7850e-9, rel=0.004)
    assert found.plates[0].thickness_mm == pytest.approx(12, abs=0.01)


def test_fillets_are_measured(read):
    profile = read(deck(), rolled_angle()).bars[0].profile
    assert (profile.root_radius_mm, profile.toe_radius_mm) == pytest.approx((17, 8.5), abs=0.1)


@pytest.mark.parametrize("points", [drawn.flat(100, 10), drawn.angle(100, 10, 100, 10)])
def test_web_points_away_from_the_plate(read, points):
    (bar,) = read(deck(), extruded([(u, -12 - v) for u, v in points])).bars
    assert bar.web_direction[0] == pytest.approx([0, 0, -1], abs=1e-6)
    assert bar.trace_m[:, 2] == pytest.approx(-0.012)


@placements
@pytest.mark.parametrize("kind", ["flat", "bulb", "tee"])
def test_sniped_and_scalloped(read, kind, placement):
    draw, expected = PROFILES[kind]
    solid = drawn.bored(drawn.sniped(draw(), expected[0], ends=(0,)), 35, [(2000, 0), (4000, 0), (6000, 0)])

    (bar,) = read(deck(), solid, placement=placement).bars

    assert sizes(bar) == pytest.approx(expected, abs=0.1)
    assert sum(bar.sniped) == 1
    assert np.linalg.norm(bar.trace_m[-bar.sniped[1]] * 1000 - placement.multVec(V(0, 1000, 0))) < 6
    assert math.dist(*bar.trace_m) == pytest.approx(6)


def test_end_fitted_to_a_slope_is_not_sniped(read):
    slope = drawn.face([(0, 0, 0), (2000, 0, 2000), (1985, 0, 2000), (-15, 0, 0)]).extrude(V(0, 3000, 0))
    bar = drawn.face([(0, 1000, 0), (6000, 1000, 0), (6000, 1000, 200), (200, 1000, 200)]).extrude(
        V(0, 12, 0)
    )
    assert read(deck(), slope, bar).bars[0].sniped == (False, False)


@pytest.mark.parametrize(
    ("others", "expected"),
    [
        ([], {"plate": 1}),
        ([box(6000, 3000, 12, (0, 0, -13))], {"plate": 1, "stiffener": 1}),
        ([deck(), box(6000, 3000, 12, (0, 0, 200))], {"plate": 3}),
        ([deck(), box(6000, 12, 2000, (0, 1000, 200))], {"plate": 3}),
        ([box(6000, 1500, 10, (0, -500, 95))], {"plate": 1, "face_plate": 1}),
    ],
    ids=["alone", "1 mm off a plate", "between plates", "below a strake", "on a web's edge"],
)
def test_a_strip_is_told_by_its_neighbours(read, others, expected):
    assert kinds(read(box(6000, 12, 200, (0, 1000, 0)), *others)) == expected


def test_narrow_plate_with_one_flat_bar(read):
    found = read(box(3000, 600, 10, (0, 700, -10)), extruded(drawn.flat(150, 12), length=3000))
    assert kinds(found) == {"plate": 1, "stiffener": 1}


@placements
@pytest.mark.parametrize(
    ("flange", "kind", "expected"),
    [
        (box(6000, 120, 15, (0, 940, 300)), "tee", (315, 10, 120, 15)),
        (box(6000, 120, 15, (0, 995, 300)), "angle", (315, 10, 120, 15)),
        (box(6000, 110, 15, (0, 885, 285)), "angle", (300, 10, 120, 15)),
    ],
)
def test_stiffener_of_two_solids(read, flange, kind, expected, placement):
    (bar,) = read(deck(), extruded(drawn.flat(300, 10)), flange, placement=placement).bars
    assert (bar.kind, bar.profile.kind) == ("stiffener", kind)
    assert sizes(bar) == pytest.approx(expected, abs=0.1)


def beams():
    return [box(10, 3000, 120, (x, 0, 0)) for x in (1500, 3000, 4500)]


@placements
@pytest.mark.parametrize("fused", [True, False])
@pytest.mark.parametrize(
    ("depth", "holes", "carried"), [(1200, 0, 0), (1200, 2, 0), (450, 0, 3), (450, 2, 3)]
)
def test_girder_is_web_and_face_plate(read, fused, depth, holes, carried, placement):
    web, radius = extruded(drawn.flat(depth, 11)), depth / 5
    web = drawn.bored(web, radius, [(2200, depth / 2), (3800, depth / 2)]) if holes else web
    parts = [web, box(6000, 200, 18, (0, 900, depth))]

    found = read(deck(), *([web.fuse(parts[1])] if fused else parts), *beams()[:carried], placement=placement)

    assert kinds(found) == {"plate": 2, "face_plate": 1} | ({"stiffener": 3} if carried else {})
    assert sizes(found.bars[0])[:2] == pytest.approx((200, 18), abs=0.1)
    assert found.plates[1].thickness_mm == pytest.approx(11, abs=0.01)
    assert area_m2(found.plates[1]) == pytest.approx(web.Volume / 11e6, rel=0.002)


def test_tapering_girder_in_one_solid(read):
    web = drawn.face([(0, 995, 0), (6000, 995, 0), (6000, 995, 800), (0, 995, 1400)]).extrude(V(0, 10, 0))
    top = drawn.face([(0, 900, 1400), (6000, 900, 800), (6000, 900, 820), (0, 900, 1420)]).extrude(
        V(0, 200, 0)
    )
    assert kinds(read(deck(), web.fuse(top))) == {"plate": 2, "face_plate": 1}


@placements
def test_plate_with_holes_and_bevels(read, placement):
    plate = extruded([(0, 0), (2000, 0), (1980, 20), (-10, 20)]).cut(
        Part.makeCylinder(300, 50, V(3000, 2000, -5))
    )

    (found,) = read(plate, placement=placement).plates

    assert found.thickness_mm == pytest.approx(20, abs=0.01)
    assert area_m2(found) == pytest.approx(6 * 1.995 - math.pi * 0.09, rel=1e-4)


def bilge(radius=3000):
    return drawn.revolved([(-1500, 0), (1500, 0), (1500, -14), (-1500, -14)], radius)


def lofted():
    """Doubly curved, and thickened by OpenCASCADE's offset."""
    surface = Part.BSplineSurface()
    surface.interpolate(
        [[V(1000 * i, 800 * j, 40 * i * i + 60 * j * j + 30 * i * j) for j in range(4)] for i in range(5)]
    )
    return surface.toShape().makeOffsetShape(15, 0.001, fill=True)


def spherical():
    arcs = [[V(r * math.cos(a), 0, r * math.sin(a)) for a in (0.2, 0.5, 0.8)] for r in (4000, 4015)]
    edges = [Part.Arc(*arc).toShape() for arc in arcs] + [
        Part.makeLine(arcs[0][i], arcs[1][i]) for i in (0, 2)
    ]
    return Part.Face(Part.Wire(Part.__sortEdges__(edges))).revolve(V(), V(0, 0, 1), 40)


@pytest.mark.parametrize(
    ("draw", "thickness"),
    [
        (bilge, 14),
        (lambda: bilge().cut(Part.makeCylinder(300, 4000, V(), V(0, 1, -2))), 14),
        (spherical, 15),
        (lofted, 15),
    ],
    ids=["cylinder", "cylinder with a hole", "sphere", "free form"],
)
def test_curved_plate(read, draw, thickness):
    solid = draw()
    (plate,) = read(solid, placement=ASKEW).members
    assert plate.thickness_mm == pytest.approx(thickness, abs=0.1)
    assert mass_kg(plate) == pytest.approx(abs(solid.Volume) * 7850e-9, rel=0.005)


@pytest.mark.parametrize(
    ("points", "expected"),
    [
        (drawn.flat(180, 12), (180, 12, 0, 0)),
        (drawn.angle(200, 9, 90, 14), (200, 9, 90, 14)),
        (drawn.tee(300, 10, 120, 16), (300, 10, 120, 16)),
    ],
)
def test_curved_frame(read, points, expected):
    (bar,) = read(bilge(), drawn.revolved(points, 3000)).bars

    assert bar.kind == "stiffener"
    assert sizes(bar) == pytest.approx(expected, abs=0.1)
    assert np.linalg.norm(bar.trace_m[:, 1:], axis=1) == pytest.approx(3, abs=5e-4)
    assert bar.web_direction[:, 1:] == pytest.approx(-bar.trace_m[:, 1:] / 3, abs=0.01)
    assert np.linalg.norm(np.diff(bar.trace_m, axis=0), axis=1).sum() == pytest.approx(math.pi, rel=0.002)


def test_frame_swept_along_a_spline(read):
    curve = Part.BSplineCurve()
    curve.interpolate(
        [V(0, 1000, 0), V(2000, 1100, 100), V(4000, 1400, 500), V(6000, 1500, 1300)],
        InitialTangent=V(1, 0, 0),
        FinalTangent=V(1, 0, 0.5),
    )
    solid = Part.Wire(curve.toShape()).makePipeShell(
        [drawn.section(drawn.angle(200, 9, 90, 14)).OuterWire], True, False
    )

    (bar,) = read(solid).bars

    assert sizes(bar) == pytest.approx((200, 9, 90, 14), abs=0.1)
    assert mass_kg(bar) == pytest.approx(solid.Volume * 7850e-9, rel=0.03)


def test_bracket_and_pillar(read):
    bulkhead, roof = box(10, 3000, 2500, (-10, 0, 0)), box(6000, 3000, 10, (0, 0, 2500))
    bracket = drawn.face([(0, 500, 0), (400, 500, 0), (400, 500, 15), (15, 500, 400), (0, 500, 400)])
    pillar = drawn.tube(219.1, 12.7, 2500, (3000, 1500, 0), (0, 0, 1))

    found = read(deck(), bulkhead, roof, bracket.extrude(V(0, 10, 0)), pillar)

    assert kinds(found) == {"plate": 3, "bracket": 1, "pillar": 1}
    assert sizes(found.bars[0])[:2] == pytest.approx((219.1, 12.7), abs=0.1)


def test_triangle_held_all_round_is_a_plate(read):
    slope = drawn.face([(2000, 0, 0), (2015, 0, 0), (0, 0, 2015), (0, 0, 2000)]).extrude(V(0, 3000, 0))
    web = drawn.face([(0, 500, 0), (2000, 500, 0), (0, 500, 2000)]).extrude(V(0, 10, 0))
    assert kinds(read(deck(), box(10, 3000, 2500, (-10, 0, 0)), slope, web)) == {"plate": 4}


KNUCKLES = [V(x, 1200 * (i // 2) + 800 * (i % 2), 0) for i, x in enumerate([0, 0, 700, 700] * 2 + [0, 0])]


def test_corrugation_in_one_solid(read):
    outline = Part.makePolygon(KNUCKLES).makeOffset2D(14, join=2, fill=True, openResult=True)
    (plate,) = read(outline.extrude(V(0, 0, 8000))).members
    assert (plate.kind, plate.thickness_mm) == ("corrugation", pytest.approx(14, abs=0.1))


def test_corrugation_of_many_flats(read):
    flats = [
        Part.makeLine(start, end)
        .extrude(V(0, 0, 8000))
        .extrude((end - start).cross(V(0, 0, 1)).normalize() * 14)
        for start, end in pairwise(KNUCKLES)
    ]
    assert kinds(read(*flats)) == {"corrugation": 9}


@placements
def test_panel_extruded_with_its_stiffeners(read, placement):
    bars = [
        drawn.bulb_200x10(),
        extruded(drawn.tee(300, 10, 120, 16), 1700),
        extruded(drawn.flat(150, 12), 2400),
    ]

    found = read(deck().fuse(bars).removeSplitter(), placement=placement)

    assert kinds(found) == {"plate": 1, "stiffener": 3}
    assert np.array(sorted(map(sizes, found.bars))) == pytest.approx(
        np.array([(150, 12, 0, 0), (200, 10, 38, 0), (300, 10, 120, 16)]), abs=0.1
    )
    assert area_m2(found.plates[0]) == pytest.approx(18)


@placements
def test_fused_grillage(read, placement):
    longitudinals = [extruded(drawn.tee(200, 9, 100, 12), y) for y in (750, 1500, 2250)]
    web, top = box(11, 3000, 800, (3000, 0, 0)), box(250, 3000, 20, (2880.5, 0, 800))

    found = read(deck().fuse([*longitudinals, web, top]), placement=placement)

    assert kinds(found) == {"plate": 2, "stiffener": 3, "face_plate": 1}
    assert np.array(sorted(map(sizes, found.bars))) == pytest.approx(
        np.array([*[(200, 9, 100, 12)] * 3, (250, 20, 0, 0)]), abs=0.1
    )


@pytest.mark.parametrize(
    ("draw", "reason"),
    [
        (lambda: box(4000, 1500, 2000).fuse(Part.makeCylinder(300, 600, V(1000, 750, 2000))), "massive"),
        (lambda: box(3000, 400, 300), "massive"),
        (lambda: extruded([(0, 0), (2000, 0), (2000, 10), (0, 30)]), "neither one thickness"),
        (
            lambda: drawn.revolved([(-1500, 0), (1500, 0), (1500, -10), (-1500, -20)], 3000),
            "neither one thickness",
        ),
        (lambda: box(6, 3, 0.012), "drawn in metres"),
        (lambda: Part.Solid(Part.Shell(deck().Faces[1:])), "not a closed solid"),
    ],
    ids=["engine", "block", "wedge", "curved wedge", "metres", "open"],
)
def test_nothing_is_guessed(read, draw, reason):
    found = read(draw())
    assert found.members == ()
    assert [reason in item.reason for item in found.unrecognised] == [True]


def test_plate_of_two_thicknesses_is_two_plates(read):
    found = read(box(3000, 3000, 12).fuse(box(3000, 3000, 16, (3000, 0, 0))).removeSplitter())
    assert sorted((plate.thickness_mm, round(area_m2(plate), 3)) for plate in found.plates) == [
        (12, 9),
        (16, 9),
    ]


def test_duplicate_is_dropped_and_overlap_named(read):
    found = read(deck(), deck().mirror(V(3000, 0, 0), V(1, 0, 0)), box(6000, 3000, 12, (3000, 0, -12)))

    assert [plate.id for plate in found.plates] == ["Solid", "Solid002"]
    assert "copies" in found.warnings[0] and "Solid001" in found.warnings[0]
    assert "Solid / Solid002" in found.warnings[1]


def test_a_light_pillar_in_a_fused_solid_is_not_lost(read):
    parts = [extruded(drawn.flat(150, 12)), box(12, 3000, 400, (2000, 0, 0))]

    found = read(deck(20).fuse([*parts, drawn.tube(150, 8, 2500, (4000, 2000, 0), (0, 0, 1))]))

    assert "separate solids" in found.unrecognised[0].reason
