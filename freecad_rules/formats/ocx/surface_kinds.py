"""Each kind of OCX surface."""

from collections.abc import Callable, Sequence
from xml.etree.ElementTree import Element

import numpy as np

from freecad_rules.formats.ocx.curves import control_points, knots_and_degree, read_lines
from freecad_rules.formats.ocx.source import Source, child
from freecad_rules.geometry import curves, surface_fitting, surfaces
from freecad_rules.geometry.surfaces import Plane, Sheet
from freecad_rules.messages import InputError, say
from freecad_rules.rules.inputs import Floats


def _plane(source: Source, element: Element) -> Plane:
    origin = "Origin" if element.find("PointOnSurface") is None else "PointOnSurface"
    return Plane(source.point(element, origin), source.direction(element, "Normal"))


def _cylinder(source: Source, element: Element) -> Sheet:
    origin, radius = source.point(element, "Origin"), source.size(element, "Radius")
    height = abs(source.length(element, "Height")) or 1.0
    return surfaces.cone(origin, origin + height * source.direction(element, "Axis"), radius, radius)


def _cone(source: Source, element: Element) -> Sheet:
    return surfaces.cone(
        source.point(element, "Origin"),
        source.point(element, "Tip"),
        source.size(element, "BaseRadius"),
        source.length(element, "TipRadius"),
    )


def read_sphere(source: Source, element: Element, rings: Sequence[Floats]) -> Sheet:
    """A ring parts a sphere in two. The plate is the smaller part, or else on the ring's left."""
    if not rings:
        raise InputError(say("{tag} gives no {name}.", tag=element.tag, name="FaceBoundaryCurve"))
    centre, plane = source.point(element, "Origin"), surface_fitting.mean_plane(rings[0])
    side = -1 if (plane.origin - centre) @ plane.normal < -curves.JOIN_M else 1
    return surfaces.sphere_around(centre, source.size(element, "Radius"), side * plane.normal)


def _extruded(source: Source, element: Element) -> Sheet:
    base = read_lines(source, child(element, "BaseCurve"))[0]
    path = element.find("SweepCurve")
    if path is not None and len(path):
        return surfaces.swept(base, read_lines(source, path)[0])
    sweep = child(element, "Sweep")
    return surfaces.extrusion(
        base, source.direction(sweep, "Vector3D") * (source.length(sweep, "SweepLength") or 1)
    )


def _nurbs(source: Source, element: Element) -> Sheet:
    points, weights = control_points(source, element)
    u_knots, u_degree = knots_and_degree(child(element, "UknotVector"), child(element, "U_NURBSproperties"))
    v_knots, v_degree = knots_and_degree(child(element, "VknotVector"), child(element, "V_NURBSproperties"))
    rows, columns = len(u_knots) - u_degree - 1, len(v_knots) - v_degree - 1
    if (
        rows * columns != len(points)
        or u_knots[u_degree] >= u_knots[rows]
        or v_knots[v_degree] >= v_knots[columns]
    ):
        raise InputError(say("The knots of {tag} do not suit its control points.", tag=element.tag))
    # The schema leaves open whether u or v runs fastest. The boundary lies on the right reading.
    boundary = element.find("FaceBoundaryCurve")
    lines = [] if boundary is None else read_lines(source, boundary)
    order = np.arange(len(points))
    sheets = []
    for index in (order.reshape(rows, columns), order.reshape(columns, rows).T):
        sheets.append(
            surfaces.nurbs_sheet((u_knots, v_knots), (u_degree, v_degree), points[index], weights[index])
        )
        if lines and surfaces.lies_on(sheets[-1], lines, curves.JOIN_M):
            return sheets[-1]
    return min(sheets, key=lambda sheet: sheet.lines[0][-1] * sheet.lines[1][-1])


READERS: dict[str, Callable[[Source, Element], Plane | Sheet]] = {
    "Plane3D": _plane,
    "Cylinder3D": _cylinder,
    "Cone3D": _cone,
    "ExtrudedSurface": _extruded,
    "NURBSSurface": _nurbs,
}
