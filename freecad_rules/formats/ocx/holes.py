"""Holes as rings in space."""

import math
from collections.abc import Callable
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from freecad_rules.formats.ocx.curves import read_rings
from freecad_rules.formats.ocx.source import Source, child, label_of, number
from freecad_rules.geometry import curves
from freecad_rules.geometry.arrays import norm
from freecad_rules.messages import InputError, say
from freecad_rules.rules.inputs import Floats

_HOLE_CHORD_M = 0.003
_QUADRANTS = ((1, 1), (-1, 1), (-1, -1), (1, -1))


class Holes:
    """Reads each shape of the catalogue once."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._shapes: dict[Element, list[Floats]] = {}

    def of(self, part: Element) -> list[Floats]:
        """The holes that a panel, plate or bracket lists itself."""
        rings: list[Floats] = []
        for element in (
            *part.iterfind("CutBy/*"),
            *part.iterfind("PlateCutBy/*"),
            *part.findall("InnerContour"),
        ):
            with self._source.building(say("{hole} in {part}", hole=label_of(element), part=label_of(part))):
                if element.tag == "Hole2DContour":
                    rings += self._placed(element)
                elif element.tag.endswith("Contour"):
                    rings += read_rings(self._source, element)
        return rings

    def _placed(self, element: Element) -> list[Floats]:
        source = self._source
        hole = source.target(child(element, "HoleRef"))
        if hole is None:
            raise InputError(say("Its shape is not in the file, so the hole is not cut."))
        if hole not in self._shapes:
            self._shapes[hole] = _shape(source, hole)
        placing = child(element, "Transformation")
        axes = np.array(
            [source.direction(placing, "PrimaryAxis"), source.direction(placing, "SecondaryAxis")]
        )
        # Some exporters draw the shape in place, with an identity transformation.
        axes = np.array([*axes, np.cross(*axes)])
        return [source.point(placing, "Origin") + ring @ axes[: ring.shape[1]] for ring in self._shapes[hole]]


def _shape(source: Source, hole: Element) -> list[Floats]:
    for element in hole:
        if element.tag == "Contour":
            return read_rings(source, element)
        if element.tag in _SHAPES:
            return [_SHAPES[element.tag](source, element)]
    raise InputError(say("Its shape is of an unknown kind, so the hole is not cut."))


def _half_sizes(source: Source, element: Element) -> Floats:
    """The width lies along the primary axis."""
    return np.array([source.size(element, "Width"), source.size(element, "Height")]) / 2


def _rounded(half: Floats, radius: float) -> Floats:
    radius = min(max(radius, 0.0), half.min())
    # A ship has thousands of holes, so their arcs get few sides, which straddle the arc and keep its area.
    count = min(max(math.ceil(math.pi / 2 * math.sqrt(radius / 8 / _HOLE_CHORD_M)), 3), 100)
    step = math.pi / 2 / count
    angles = (np.arange(count) + 0.5) * step
    corner = radius * math.sqrt(step / math.sin(step)) * np.column_stack([np.cos(angles), np.sin(angles)])
    return _mirrored(half - radius + corner)


def _mirrored(quarter: Floats) -> Floats:
    ring = np.concatenate([*(quarter[:: u * v] * (u, v) for u, v in _QUADRANTS), quarter[:1]])
    return ring[np.append(True, norm(np.diff(ring, axis=0)) > 1e-9)]


def _rectangle(source: Source, element: Element) -> Floats:
    return _rounded(_half_sizes(source, element), source.length(element, "FilletRadius"))


def _slot(source: Source, element: Element) -> Floats:
    return _rounded(_half_sizes(source, element), math.inf)


def _circle(source: Source, element: Element) -> Floats:
    return _rounded(np.full(2, source.size(element, "Diameter") / 2), math.inf)


def _superellipse(source: Source, element: Element) -> Floats:
    exponent = number(element.get("exponent", "2"))
    if not 0.1 <= exponent <= 100:
        raise InputError(say("{tag} gives no positive {name}.", tag=element.tag, name="exponent"))
    angles = np.linspace(0, math.pi / 2, 129)
    circle = np.column_stack([np.cos(angles), np.sin(angles)]).round(12)
    if element.find("MajorDiameter") is None:
        half = 2 * _half_sizes(source, element)  # up to schema 3.1, width and height are half axes
    else:
        half = np.array([source.size(element, "MajorDiameter"), source.size(element, "MinorDiameter")]) / 2
    return _mirrored(curves.simplified(half * circle ** (2 / exponent)))


def _eared_rectangle(source: Source, element: Element) -> Floats:
    """A circle at each corner, moved inwards along the bisector by the displacement."""
    half, radius = _half_sizes(source, element), source.size(element, "Radius")
    centre = half - source.length(element, "Displacement") / math.sqrt(2)
    ears = shapely.buffer(shapely.points(centre * np.array(_QUADRANTS)), radius)
    parts = shapely.get_parts(shapely.union_all([shapely.box(*-half, *half), *ears]))
    return shapely.get_coordinates(max(parts, key=shapely.area).exterior)


_SHAPES: dict[str, Callable[[Source, Element], Floats]] = {
    "RectangularHole": _rectangle,
    "SymmetricalHole": _slot,
    "ParametricCircle": _circle,
    "Ellipse": _superellipse,
    "SuperElliptical": _superellipse,
    "RectangularMickeyMouseEars": _eared_rectangle,
}
