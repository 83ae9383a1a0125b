"""Plates and brackets."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from xml.etree.ElementTree import Element

import numpy as np

from freecad_rules.formats.ocx.bars import Bars
from freecad_rules.formats.ocx.curves import read_rings
from freecad_rules.formats.ocx.holes import Holes
from freecad_rules.formats.ocx.materials import Materials
from freecad_rules.formats.ocx.source import Source, child, children, label_of
from freecad_rules.formats.ocx.surfaces import Outline, Surfaces
from freecad_rules.formats.plausibility import PLATE_THICKNESS, is_plausible
from freecad_rules.geometry import curves
from freecad_rules.geometry.arrays import norm, unit
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.surface_fitting import plane_of
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh, Plate
from freecad_rules.rules.inputs import Floats


class Plates:
    def __init__(self, source: Source, surfaces: Surfaces, materials: Materials, bars: Bars) -> None:
        self._source, self._surfaces, self._materials = source, surfaces, materials
        self._bars = bars
        self._holes = Holes(source)
        self._contours: dict[Element, Sequence[Floats]] = {}
        self._panel_plates: dict[Element, tuple[list[Floats], Floats]] = {}
        self._panel_holes: dict[Element, tuple[list[Floats], Floats]] = {}

    def read(self, element: Element, panel: Element | None) -> Plate:
        source, label = self._source, label_of(element)
        id = source.new_id(element)
        material = child(element, "PlateMaterial")
        thickness_mm = round(1000 * source.size(material, "Thickness"), 6)
        if not is_plausible(PLATE_THICKNESS, thickness_mm):
            raise InputError(say("Its thickness of {value:g} mm is absurd.", value=thickness_mm))
        is_bracket = element.tag == "Bracket"
        rings = self._contour(element, panel)
        holes = self._holes.of(element)
        geometry = element.find("UnboundedGeometry")
        if panel is not None and not is_bracket:
            holes += self._holes_near(panel, np.concatenate(rings)) + self._inserts(panel, rings[0])
            geometry = panel.find("UnboundedGeometry") if geometry is None else geometry
        area_m2 = _stated_area_m2(source, element)
        mesh, has_normal = self._surfaces.mesh(
            geometry, Outline(label, rings, holes, area_m2, partial(self._bars.landings, panel))
        )
        if area_m2 and _is_misshapen(mesh, area_m2, bool(holes)):
            source.remark(say("A curved plate's area is not that which the file states. Check it."), label)
        source.remark_voluntary_addition(material, label)
        return Plate(
            id=id,
            label=label,
            surface=mesh,
            thickness_mm=thickness_mm,
            offset_mm=self._offset_mm(element, thickness_mm) if has_normal else 0.0,
            kind="bracket" if is_bracket else "plate",
            group="" if panel is None else label_of(panel),
            settings=self._materials.of(material, label),
        )

    def _offset_mm(self, element: Element, thickness_mm: float) -> float:
        """The material runs from the Offset along the normal. Where its side is unknown it is centred."""
        if element.find("Offset") is None and self._source.root.get("schemaVersion", "").strip() < "3":
            return 0.0
        start_mm = round(1000 * self._source.length(element, "Offset"), 6)
        # Its stiffeners stand on the contour's surface, so the plate must touch that.
        if not -thickness_mm - 0.01 <= start_mm <= thickness_mm + 0.01:
            self._source.remark(
                say("A plate's offset would part it from its contour, and is left out."), label_of(element)
            )
            return 0.0
        # NAPA gives a centred bracket or lug half its thickness.
        return 0.0 if abs(start_mm - thickness_mm / 2) < 0.01 else start_mm + thickness_mm / 2

    def _contour(self, element: Element, panel: Element | None) -> Sequence[Floats]:
        if element not in self._contours:
            self._contours[element] = self._read_contour(element, panel)
        return self._contours[element]

    def _read_contour(self, element: Element, panel: Element | None) -> Sequence[Floats]:
        contour = element.find("OuterContour")
        if contour is not None and len(contour):
            return read_rings(self._source, *element.findall("OuterContour"))
        if element.tag == "Bracket":
            return [_bracket_outline(self._source, child(element, "BracketParameters"))]
        if panel is not None and len(panel.findall("ComposedOf/Plate")) == 1:
            return read_rings(self._source, *children(panel, "OuterContour"))
        raise InputError(say("It has no OuterContour. Export the model with the plates' contours."))

    def _holes_near(self, panel: Element, contour: Floats) -> list[Floats]:
        if panel not in self._panel_holes:
            self._panel_holes[panel] = _with_boxes(self._holes.of(panel))
        holes, boxes = self._panel_holes[panel]
        gaps = np.maximum(boxes[:, 0] - contour.max(axis=0), contour.min(axis=0) - boxes[:, 1]).max(axis=1)
        # A curved plate bulges beyond its contour, and a hole may be drawn off the plate.
        reach = np.maximum(norm(boxes[:, 1] - boxes[:, 0]), np.ptp(contour, axis=0).max() / 2)
        return [holes[index] for index in np.flatnonzero(gaps < reach)]

    def _inserts(self, panel: Element, ring: Floats) -> list[Floats]:
        """The contours of the panel's plates that lie within this one. Exporters leave no hole for them."""
        if panel not in self._panel_plates:
            outlines = []
            for plate in panel.iterfind("ComposedOf/Plate"):
                with suppress(InputError):  # that plate is reported in its turn
                    if "doubl" not in plate.get("functionType", "").lower():
                        outlines.append(self._contour(plate, panel)[0])
            self._panel_plates[panel] = _with_boxes(outlines)
        outlines, boxes = self._panel_plates[panel]
        margins = np.minimum(boxes[:, 0] - ring.min(axis=0), ring.max(axis=0) - boxes[:, 1])
        within = (margins > -curves.JOIN_M).all(axis=1) & ((margins > curves.JOIN_M).sum(axis=1) >= 2)
        inner = [outlines[index] for index in np.flatnonzero(within)]
        return [other for other in inner if plane_of([ring, other]) or not plane_of([ring])]


def _stated_area_m2(source: Source, plate: Element) -> float | None:
    with suppress(InputError):
        return source.optional(plate, "NetArea")
    return None


def _is_misshapen(mesh: Mesh, stated_m2: float, has_holes: bool) -> bool:
    """Some exporters state the area with the holes, and some in a wrong unit."""
    areas = area_vectors(mesh)
    built_m2 = float(norm(areas).sum())
    is_curved = bool(norm(areas.sum(axis=0)) < 0.999 * built_m2)
    ratio = built_m2 / stated_m2
    return is_curved and (1.1 < ratio < 100 or (0.01 < ratio < 0.9 and not has_holes))


def _with_boxes(rings: list[Floats]) -> tuple[list[Floats], Floats]:
    return rings, np.array([(ring.min(axis=0), ring.max(axis=0)) for ring in rings]).reshape(-1, 2, 3)


def _bracket_outline(source: Source, parameters: Element) -> Floats:
    """Two arms from the origin, a nose at the end of each, and a straight or hollow free edge."""
    origin = source.point(parameters, "Origin")
    u, v = source.direction(parameters, "UDirection"), source.direction(parameters, "VDirection")
    u_end = origin + u * source.size(parameters, "ArmLengthU")
    v_end = origin + v * source.size(parameters, "ArmLengthV")
    u_nose = u_end + unit(v - u * (u @ v)) * source.length(parameters, "Unose")
    v_nose = v_end + unit(u - v * (u @ v)) * source.length(parameters, "Vnose")
    free_edge = np.array([u_nose, v_nose])
    radius, half_chord = source.length(parameters, "FreeEdgeRadius"), norm(v_nose - u_nose) / 2
    if radius > half_chord:
        middle, chord = free_edge.mean(axis=0), unit(v_nose - u_nose)
        inwards = unit(origin - middle - chord * ((origin - middle) @ chord))
        sag = radius - np.sqrt(radius**2 - half_chord**2)
        free_edge = curves.arc_through(u_nose, middle + sag * inwards, v_nose)
    return curves.simplified(np.array([origin, u_end, *free_edge, v_end, origin]))
