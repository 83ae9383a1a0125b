"""OCX curves as polylines."""

from collections.abc import Callable
from xml.etree.ElementTree import Element

import numpy as np

from freecad_rules.formats import limits
from freecad_rules.formats.ocx.source import Source, child, label_of, number, numbers
from freecad_rules.geometry import curves
from freecad_rules.geometry.arrays import norm
from freecad_rules.messages import InputError, say
from freecad_rules.rules.inputs import Floats

# Contours close only to the exporter's own tolerance.
_CONTOUR_GAP_M = 0.05


def read_lines(source: Source, parent: Element) -> list[Floats]:
    """The curves under an element, joined where they meet."""
    lines = [curves.simplified(line) for line in curves.chained(_pieces(source, parent))]
    lines = [line for line in lines if curves.stations(line)[-1] > curves.CHORD_M]
    if not lines:
        raise InputError(say("{tag} holds no curve with a length.", tag=parent.tag))
    return lines


def read_rings(source: Source, *parents: Element) -> list[Floats]:
    """The closed curves under one or more elements, longest first."""
    lines = [line for parent in parents for line in read_lines(source, parent)]
    loose = curves.chained([line for line in lines if not curves.is_closed(line)], _CONTOUR_GAP_M)
    lines = sorted([*filter(curves.is_closed, lines), *loose], key=lambda line: -curves.stations(line)[-1])
    rings = []
    for line in lines:
        gap_m = norm(line[0] - line[-1])
        # A lone polygon may leave out its closing edge.
        if len(line) > 2 and (gap_m <= _CONTOUR_GAP_M or len(lines) == 1):
            rings.append(np.concatenate([line[:-1] if gap_m <= curves.JOIN_M else line, line[:1]]))
        elif rings:
            source.remark(say("Stray curves beside a closed contour are left out."), label_of(parents[0]))
        else:
            raise InputError(say("Its {tag} is not closed.", tag=parents[0].tag))
    return rings


def _pieces(source: Source, parent: Element) -> list[Floats]:
    pieces = []
    for element in parent:
        if element.tag == "CompositeCurve3D":
            pieces += _pieces(source, element)
        elif element.tag in _CURVES:
            pieces.append(_CURVES[element.tag](source, element))
        elif element.tag.endswith("3D"):
            raise InputError(say("The curve kind {tag} is unknown.", tag=element.tag))
        limits.require_at_most(len(pieces), limits.CURVE_PIECES, say("pieces in one curve"))
    return pieces


def _line(source: Source, element: Element) -> Floats:
    return source.points([child(element, "StartPoint"), child(element, "EndPoint")])


def _polyline(source: Source, element: Element) -> Floats:
    points = source.points(list(element.iter("Point3D")))
    if len(points) < 2:
        raise InputError(say("{tag} has too few points.", tag=element.tag))
    closed = element.get("isClosed", "").strip().lower() in ("true", "1")
    return np.concatenate([points, points[:1]]) if closed else points


def _arc(source: Source, element: Element) -> Floats:
    tags = ("StartPoint", "IntermediatePoint", "EndPoint")
    return curves.arc_through(*source.points([child(element, tag) for tag in tags]))


def _circle_through(source: Source, element: Element) -> Floats:
    points = source.points(list(element.iter("Point3D")))
    if len(points) < 3:
        raise InputError(say("{tag} has too few points.", tag=element.tag))
    return curves.arc_through(points[0], points[1], points[2], whole=True)


def _circle(source: Source, element: Element) -> Floats:
    radii = curves.axes_across(source.direction(element, "Normal")) * source.size(element, "Diameter") / 2
    return curves.arc(source.point(element, "Center"), radii[0], radii[1])


def _ellipse(source: Source, element: Element) -> Floats:
    major = source.direction(element, "MajorAxis")
    minor = source.optional_direction(element, "MinorAxis")
    if minor is None:
        minor = np.cross(source.direction(element, "Normal"), major)
    return curves.arc(
        source.point(element, "Center"),
        major * source.size(element, "MajorDiameter") / 2,
        minor * source.size(element, "MinorDiameter") / 2,
    )


def _nurbs(source: Source, element: Element) -> Floats:
    points, weights = control_points(source, element)
    knots, degree = knots_and_degree(child(element, "KnotVector"), child(element, "NURBSproperties"))
    if len(knots) == len(points) + degree - 1:  # some kernels leave out the two end knots
        knots = np.pad(knots, 1, mode="edge")
    if len(knots) != len(points) + degree + 1 or knots[degree] >= knots[len(points)]:
        raise InputError(say("The knots of {tag} do not suit its control points.", tag=element.tag))
    return curves.nurbs(knots, degree, points, weights)


def control_points(source: Source, element: Element) -> tuple[Floats, Floats]:
    """Points and weights."""
    items = list(element.iterfind("ControlPtList/ControlPoint"))
    points = source.points(items)
    weights = np.array([number(item.get("weight", "1")) for item in items])
    if not ((weights > 1e-9) & (weights < 1e9)).all():
        raise InputError(say("{tag} has a weight that is not positive.", tag=element.tag))
    return points, weights


def knots_and_degree(vector: Element, properties: Element) -> tuple[Floats, int]:
    text = vector.get("value") or " ".join(knot.get("value", "") for knot in vector) or vector.text or ""
    knots = np.array(numbers(text))
    degree = number(properties.get("degree", ""))
    if not 1 <= degree <= limits.NURBS_DEGREE:
        raise InputError(say("A NURBS degree is not from 1 to {most}.", most=limits.NURBS_DEGREE))
    if len(knots) < 2 * degree or not np.isfinite(knots).all() or (np.diff(knots) < 0).any():
        raise InputError(say("A knot vector is too short or does not rise."))
    return knots, int(degree)


_CURVES: dict[str, Callable[[Source, Element], Floats]] = {
    "Line3D": _line,
    "PolyLine3D": _polyline,
    "CircumArc3D": _arc,
    "CircumCircle3D": _circle_through,
    "Circle3D": _circle,
    "Ellipse3D": _ellipse,
    "NURBS3D": _nurbs,
}
