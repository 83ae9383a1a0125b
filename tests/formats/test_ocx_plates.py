"""Curves, surfaces and holes against the areas of their closed forms."""

from math import pi, sqrt

import numpy as np
import pytest

from freecad_rules.geometry.bodies import area_vectors
from tests.formats.ocx_files import (
    arc,
    area_m2,
    bar,
    circle,
    control_points,
    directions,
    lines,
    ocx,
    panel,
    placed_hole,
    plane,
    plate,
    points,
    polygon,
    quantities,
    read,
    rectangle,
    tag,
)

X = (1, 0, 0)
QUARTER_WEIGHTS = (1, sqrt(0.5), 1)
NURBS_QUARTER = tag(
    "NURBS3D",
    tag("NURBSproperties", degree=2),
    tag("KnotVector", value="0 0 0 1 1 1"),
    control_points([(2, 0, 0), (2, 2, 0), (0, 2, 0)], QUARTER_WEIGHTS),
)
THREE_POINTS = "".join(points(Point3D=point) for point in [(2, 0, 0), (0, 2, 0), (-2, 0, 0)])
ELLIPSE = (
    points(Center=(0, 0, 0))
    + quantities(MajorDiameter=6, MinorDiameter=4)
    + directions(MajorAxis=X, MinorAxis=(0, 1, 0))
)
SIN_45 = sqrt(0.5)
# A quarter of a cylinder about the x axis, of radius 1 and length 3.
BILGE = (
    arc((0, 1, 0), (0, SIN_45, SIN_45), (0, 0, 1))
    + lines((0, 0, 1), (3, 0, 1))
    + arc((3, 1, 0), (3, SIN_45, SIN_45), (3, 0, 1))
    + lines((0, 1, 0), (3, 1, 0))
)
CYLINDER = tag("Cylinder3D", points(Origin=(0, 0, 0)), directions(Axis=X), quantities(Radius=1, Height=3))
BASE_CURVE = tag("BaseCurve", arc((0, 1, 0), (0, 0, 1), (0, -1, 0)))


def nurbs_bilge(order):
    net = np.array([[(x, 1, 0), (x, 1, 1), (x, 0, 1)] for x in (0, 3)]).reshape(-1, 3)
    return tag(
        "NURBSSurface",
        tag("U_NURBSproperties", degree=1),
        tag("UknotVector", value="0 0 1 1"),
        tag("V_NURBSproperties", degree=2),
        tag("VknotVector", value="0 0 0 1 1 1"),
        control_points(net[order], np.tile(QUARTER_WEIGHTS, 2)[order]),
    )


def only_plate(folder, *panels, **catalogue):
    structure = read(folder, ocx(*panels, **catalogue))
    assert structure.unrecognised == ()
    (found,) = structure.plates
    return found


@pytest.mark.parametrize(
    ("contour", "expected"),
    [
        (rectangle(), 8),
        (
            lines((0, 0, 0), (4, 0, 0))
            + lines((0, 2, 0), (4, 2, 0), (4, 0, 0))
            + lines((0, 0, 0), (0, 2, 0)),
            8,
        ),
        (tag("PolyLine3D", THREE_POINTS, isClosed="true"), 4),
        (tag("CircumCircle3D", tag("Positions", THREE_POINTS)), 4 * pi),
        (circle((0, 0, 0), 4), 4 * pi),
        (tag("Ellipse3D", ELLIPSE), 6 * pi),
        (arc((2, 0, 0), (-2, 0, 0), (0, -2, 0)) + lines((0, -2, 0), (0, 0, 0), (2, 0, 0)), 3 * pi),
        (tag("CompositeCurve3D", NURBS_QUARTER, lines((0, 2, 0), (0, 0, 0), (2, 0, 0))), pi),
    ],
    ids=["lines", "loose", "polyline", "circumcircle", "circle", "ellipse", "long arc", "nurbs"],
)
def test_each_curve_encloses_its_area(tmp_path, contour, expected):
    assert area_m2(only_plate(tmp_path, panel(plate(contour)))) == pytest.approx(expected, rel=0.002)


def test_straight_edges_in_many_pieces_give_two_triangles(tmp_path):
    corners = [(x, 0, 0) for x in (2, 3, 4)] + [(x, 2, 0) for x in (4, 3, 2, 1, 0)] + [(0, 0, 0), (1, 0, 0)]

    assert len(only_plate(tmp_path, panel(plate(polygon(*corners)))).surface.triangles) == 2


@pytest.mark.parametrize(
    "surface",
    [
        CYLINDER,
        tag("ExtrudedSurface", BASE_CURVE, tag("Sweep", directions(Vector3D=X), quantities(SweepLength=3))),
        tag("ExtrudedSurface", BASE_CURVE, tag("SweepCurve", lines((0, 1, 0), (3, 1, 0)))),
        nurbs_bilge([0, 1, 2, 3, 4, 5]),
        nurbs_bilge([0, 3, 1, 4, 2, 5]),
        tag("UnboundedSurfaceRef", localRef="missing"),
        tag("NURBSSurface"),
    ],
    ids=["cylinder", "extruded", "swept", "nurbs by rows", "nurbs by columns", "dangling", "faulty"],
)
def test_a_holed_bilge_plate_lies_on_its_cylinder(tmp_path, surface):
    hole = placed_hole((1.5, SIN_45, SIN_45), X, (0, -SIN_45, SIN_45))
    square = tag("RectangularHole", quantities(Width=1, Height=1))

    found = only_plate(tmp_path, panel(plate(BILGE), surface=surface, holes=hole), hole=square)

    # The hole's chord of 1 m takes 60° of the girth.
    assert area_m2(found) == pytest.approx(3 * pi / 2 - pi / 3, rel=0.003)
    centres = found.surface.vertices_m[found.surface.triangles].mean(axis=1)
    assert np.hypot(centres[:, 1], centres[:, 2]) == pytest.approx(1, abs=0.002)


@pytest.mark.parametrize(
    ("surface", "contour", "expected"),
    [
        (CYLINDER, circle((0, 0, 0), 2, X) + circle((3, 0, 0), 2, X), 6 * pi),
        (
            tag("Cone3D", points(Origin=(0, 0, 0), Tip=(4, 0, 0)), quantities(BaseRadius=4, TipRadius=1)),
            circle((0, 0, 0), 8, X) + circle((4, 0, 0), 2, X),
            pi * (4 + 1) * 5,
        ),
        (
            tag("Sphere3D", points(Origin=(0, 0, 0)), quantities(Radius=1)),
            circle((0, 0, -0.6), 1.6),
            2 * pi * 0.4,
        ),
    ],
    ids=["tube", "cone", "spherical cap"],
)
def test_closed_surfaces_have_their_area(tmp_path, surface, contour, expected):
    assert area_m2(only_plate(tmp_path, panel(plate(contour), surface=surface))) == pytest.approx(
        expected, rel=0.004
    )


def test_a_cambered_deck_without_a_surface_keeps_its_camber(tmp_path):
    end = [(-10, 0), (-6, 0.3), (6, 0.3), (10, 0)]
    contour = polygon(*((0, *point) for point in end), *((10, *point) for point in end[::-1]))

    found = only_plate(tmp_path, panel(plate(contour), surface=""))

    assert area_m2(found) == pytest.approx(10 * (12 + 2 * np.hypot(4, 0.3)))


@pytest.mark.parametrize(
    "notch", [[], [(2, 1, 0.2), (1, 1, 0.1), (1, 2, 0.2)]], ids=["four corners", "six corners"]
)
def test_a_twisted_plate_without_a_surface_gets_inner_points_and_a_warning(tmp_path, notch):
    contour = polygon((0, 0, 0), (2, 0, 0), *(notch or [(2, 2, 0.4)]), (0, 2, 0))

    structure = read(tmp_path, ocx(panel(plate(contour), surface="")))

    mesh = structure.plates[0].surface
    x, y, z = mesh.vertices_m[mesh.triangles].mean(axis=1).T
    assert z == pytest.approx(0.1 * x * y, abs=0.006)
    assert any("doubly curved" in warning for warning in structure.warnings)


def test_a_plate_across_the_facets_of_a_collection_keeps_their_peak(tmp_path):
    base = [(-4, -4, 0), (4, -4, 0), (4, 4, 0), (-4, 4, 0)]
    normals = [(0, -0.6, 0.8), (0.6, 0, 0.8), (0, 0.6, 0.8), (-0.6, 0, 0.8)]
    facets = (plane(normals[i], (0, 0, 3), polygon(base[i], base[(i + 1) % 4], (0, 0, 3))) for i in range(4))

    found = only_plate(
        tmp_path, panel(plate(rectangle(-2, -2, 2, 2, 1.5)), surface=tag("SurfaceCollection", *facets))
    )

    assert area_m2(found) == pytest.approx(16 / 0.8, rel=1e-4)
    assert (area_vectors(found.surface)[:, 2] > 0).all()


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        (tag("RectangularHole", quantities(Width=2, Height=1, FilletRadius=0.25)), 2 - (4 - pi) / 16),
        (tag("SymmetricalHole", quantities(Width=2, Height=1)), 1 + pi / 4),
        (tag("ParametricCircle", quantities(Diameter=1)), pi / 4),
        (tag("SuperElliptical", quantities(Width=1, Height=0.5), exponent=2), pi / 2),
        (tag("SuperElliptical", quantities(MajorDiameter=3, MinorDiameter=1), exponent=1), 1.5),
        (tag("Ellipse", quantities(MajorDiameter=3, MinorDiameter=1)), 0.75 * pi),
        (tag("RectangularMickeyMouseEars", quantities(Width=2, Height=1, Radius=0.2)), 2 + 3 * pi * 0.04),
        (tag("Contour", polygon((0, 0, 0), (1.5, 0, 0), (0, 0.5, 0))), 0.375),
    ],
)
def test_each_hole_takes_its_area(tmp_path, shape, expected):
    found = only_plate(tmp_path, panel(holes=placed_hole()), hole=shape)

    assert 8 - area_m2(found) == pytest.approx(expected, rel=0.004)


def test_a_hole_of_the_panel_is_cut_from_both_plates_at_a_seam(tmp_path):
    plates = plate(rectangle(x1=2)) + plate(rectangle(x0=2), id="p2")
    hole = tag("InnerContour", rectangle(1.5, 0.5, 3, 1.5))

    assert list(map(area_m2, read(tmp_path, ocx(panel(plates, holes=hole))).plates)) == pytest.approx(
        [3.5, 3]
    )


def test_an_insert_is_cut_from_the_plate_around_it(tmp_path):
    plates = plate() + plate(rectangle(1, 0.5, 2, 1.5), id="p2")

    assert list(map(area_m2, read(tmp_path, ocx(panel(plates))).plates)) == pytest.approx([7, 1])


@pytest.mark.parametrize(
    ("normal", "offset_mm", "middle_z_mm"), [(1, 0, 5), (1, -10, -5), (-1, 0, -5), (1, -200, 0)]
)
def test_the_offset_puts_the_material_on_its_side(tmp_path, normal, offset_mm, middle_z_mm):
    found = only_plate(
        tmp_path, panel(plate(None, quantities("u2", Offset=offset_mm)), surface=plane((0, 0, normal)))
    )

    assert np.sign(area_vectors(found.surface)[:, 2]) * found.offset_mm == pytest.approx(middle_z_mm)


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [({}, 0.5), ({"Unose": 0.1, "Vnose": 0.1}, 1 - 0.9**2 / 2), ({"FreeEdgeRadius": 1}, 1 - pi / 4)],
)
def test_a_bracket_is_built_from_its_parameters(tmp_path, sizes, expected):
    parameters = points(Origin=(0, 0, 0)) + directions(UDirection=X, VDirection=(0, 0, 1))
    parameters += quantities(ArmLengthU=1, ArmLengthV=1, **sizes)
    material = tag("PlateMaterial", quantities("u2", Thickness=8), localRef="steel")

    found = only_plate(tmp_path, tag("Bracket", tag("BracketParameters", parameters), material))

    assert (found.kind, area_m2(found)) == ("bracket", pytest.approx(expected, rel=0.006))


def test_what_cannot_be_built_is_listed_with_its_reason(tmp_path):
    gapped = lines((0, 3, 0), (4, 3, 0)) + lines((4, 5, 0), (0, 5, 0))
    plates = plate() + plate(gapped, name="Gapped")

    structure = read(tmp_path, ocx(panel(plates, holes=placed_hole()), panel("", name="Bare")))

    reasons = {part.label: part.reason for part in structure.unrecognised}
    assert list(reasons) == ["Manhole in Deck", "Gapped", "Bare"]
    assert "not closed" in reasons["Gapped"]
    assert len(structure.plates) == 1


def test_repeated_ids_are_made_unique(tmp_path):
    structure = read(tmp_path, ocx(panel(plate() + plate(rectangle(4, 0, 8, 2)))))

    assert [(found.id, found.group) for found in structure.plates] == [("p1", "Deck"), ("p1#2", "Deck")]


def test_a_fitted_surface_is_drawn_to_the_stiffeners_on_it(tmp_path):
    contour = polygon((0, 0, 0), (2, 0, 0.2), (2, 2, 0), (0, 2, 0.2))
    frame = bar(lines((1, 0, 0.1), (1, 1, 0.14), (1, 2, 0.1)), flange=X)

    vertices = only_plate(tmp_path, panel(plate(contour), frame, surface="")).surface.vertices_m

    middle = vertices[np.hypot(vertices[:, 0] - 1, vertices[:, 1] - 1).argmin()]
    assert middle[2] == pytest.approx(0.14, abs=0.005)  # the edges alone give 0.1
