"""Bar sections as profiles."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from freecad_rules.formats.ocx.curves import read_rings
from freecad_rules.formats.ocx.source import Source, label_of
from freecad_rules.geometry.profiles import outline
from freecad_rules.geometry.standard_profiles import angle, bulb
from freecad_rules.messages import InputError, say
from freecad_rules.model.profiles import Profile, ProfileKind
from freecad_rules.rules.inputs import Floats

_LARGEST_MM = 10_000
_AREA_AGREEMENT = 0.005


def read_profile(source: Source, section: Element, weighed_area_mm2: float | None) -> Profile:
    """`weighed_area_mm2` follows from the weights that the file states for bars of this section."""
    shape = next((element for element in section if element.tag in _SHAPES), None)
    if shape is None:
        raise InputError(say("Its section {name} is of an unknown kind.", name=label_of(section)))
    profile = _SHAPES[shape.tag](source, shape)
    if shape.tag in ("TBar", "LBar") and _height_is_web_alone(source, profile, weighed_area_mm2):
        profile = replace(profile, height_mm=profile.height_mm + profile.flange_thickness_mm)
    area_mm2 = outline(profile).area  # refuses impossible sizes
    if profile.kind == "angle" and weighed_area_mm2:
        rolled = angle(
            profile.height_mm, profile.flange_width_mm, profile.web_thickness_mm, profile.flange_thickness_mm
        )
        if abs(outline(rolled).area - weighed_area_mm2) < abs(area_mm2 - weighed_area_mm2):
            return rolled
    return profile


def _height_is_web_alone(source: Source, profile: Profile, weighed_area_mm2: float | None) -> bool:
    """The schema leaves it open. The weights tell; failing them NAPA's habit, or else the weaker reading."""
    web_alone = (
        profile.height_mm * profile.web_thickness_mm + profile.flange_width_mm * profile.flange_thickness_mm
    )
    overall = web_alone - profile.web_thickness_mm * profile.flange_thickness_mm
    # The fillets of a rolled angle weigh about as much as the difference, so it needs a closer match.
    agreement = _AREA_AGREEMENT if profile.kind == "tee" else _AREA_AGREEMENT / 10
    if weighed_area_mm2:
        nearer = min(web_alone, overall, key=lambda area: abs(area - weighed_area_mm2))
        if abs(nearer / weighed_area_mm2 - 1) < agreement:
            return nearer == web_alone
    exporters = (header.get("originating_system", "") for header in source.root.findall("Header"))
    return profile.kind == "tee" and any("NAPA" in exporter.upper() for exporter in exporters)


def _mm(source: Source, shape: Element, *tags: str) -> list[float]:
    sizes = [round(1000 * source.size(shape, tag), 4) for tag in tags]
    if min(sizes) < 0.5 or max(sizes) > _LARGEST_MM:
        raise InputError(say("The dimensions of its section {name} are impossible.", name=shape.tag))
    return sizes


def _flanged(kind: ProfileKind, source: Source, shape: Element) -> Profile:
    height, web, width, flange = _mm(source, shape, "Height", "WebThickness", "Width", "FlangeThickness")
    return Profile(kind, height, web, width, flange)


def _flat(source: Source, shape: Element) -> Profile:
    height, width = _mm(source, shape, "Height", "Height" if shape.tag == "SquareBar" else "Width")
    return Profile("flat", height, width)


def _bulb(source: Source, shape: Element) -> Profile:
    """The HP bulb, with its head scaled where the file gives another width."""
    standard = bulb(*_mm(source, shape, "Height", "WebThickness"))
    web, width = standard.web_thickness_mm, round(1000 * source.length(shape, "FlangeWidth"), 4)
    scale = (width - web) / (standard.flange_width_mm - web)
    # Some exporters leave the web out of the width.
    if abs(scale - 1) < 0.03 or not 0.5 < scale < 2 or abs(width + web - standard.flange_width_mm) < 1:
        return standard
    radius = round(scale * standard.root_radius_mm, 2)
    return replace(standard, flange_width_mm=width, root_radius_mm=radius, toe_radius_mm=radius)


def _tube(source: Source, shape: Element) -> Profile:
    diameter, wall = _mm(source, shape, "Diameter", "Thickness")
    return Profile("tube", diameter, wall)


def _box(source: Source, shape: Element) -> Profile:
    height, width, wall = _mm(source, shape, "Height", "Width", "Thickness")
    return Profile("box", height, wall, width, wall)


def _round(source: Source, shape: Element) -> Profile:
    (diameter,) = _mm(source, shape, "Height" if shape.find("Diameter") is None else "Diameter")
    return Profile("round", diameter, diameter)


def _half_round(source: Source, shape: Element) -> Profile:
    """NAPA writes the diameter as the height too, so only a lower height says that the bar is flatter."""
    (width,) = _mm(source, shape, "Width" if shape.find("Diameter") is None else "Diameter")
    (height,) = _mm(source, shape, "Height") if source.length(shape, "Height") else (width,)
    return Profile("half_round", min(height, width / 2), width, width)


def _polygon(web_mm: float, *rings: Floats) -> Profile:
    points = tuple(tuple((u, v) for u, v in ring.round(4).tolist()) for ring in rings)
    return Profile("polygon", float(np.ptp(rings[0][:, 1])), web_mm, outline_mm=points)


def _regular(sides: int, source: Source, shape: Element) -> Profile:
    """It stands on a side, and its height is across the flats."""
    (height,) = _mm(source, shape, "Height")
    angles = (np.arange(sides) + 0.5) * math.tau / sides
    radius = height / 2 / math.cos(math.pi / sides)
    return _polygon(height, np.column_stack([radius * np.sin(angles), height / 2 - radius * np.cos(angles)]))


def _z_bar(source: Source, shape: Element) -> Profile:
    height, web, width, flange = _mm(source, shape, "Height", "WebThickness", "Width", "FlangeThickness")
    half = np.array(
        [(web / 2 - width, flange), (web / 2 - width, 0), (web / 2, 0), (web / 2, height - flange)]
    )
    return _polygon(web, np.concatenate([half, np.array([0, height]) - half]))


def _web_overshoot(source: Source, shape: Element) -> Profile:
    """An angle up to the top of its flange. The stub of web beyond it is left out, on the safe side."""
    whole = _flanged("angle", source, shape)
    return replace(whole, height_mm=whole.height_mm - 1000 * abs(source.length(shape, "Overshoot")))


def _user_defined(source: Source, shape: Element) -> Profile:
    outer = shape.find("SectionOuterShape")
    if outer is None:
        raise InputError(say("Its section gives properties but no shape. Export it as a standard section."))
    contours = (outer, *shape.findall("SectionInnerShape"))
    rings = [1000 * ring[:-1, :2] for contour in contours for ring in read_rings(source, contour)]
    region = shapely.Polygon(rings[0], rings[1:])
    if not region.is_valid:
        raise InputError(say("The dimensions of its section {name} are impossible.", name=shape.tag))
    foot = np.array([0, region.bounds[1]])
    return _polygon(round(2 * region.area / region.length, 1), *(ring - foot for ring in rings))


_SHAPES: dict[str, Callable[[Source, Element], Profile]] = {
    "FlatBar": _flat,
    "SquareBar": _flat,
    "BulbFlat": _bulb,
    "LBar": partial(_flanged, "angle"),
    "LBarOF": partial(_flanged, "angle"),
    "LBarOW": _web_overshoot,
    "TBar": partial(_flanged, "tee"),
    "IBar": partial(_flanged, "i_beam"),
    "UBar": partial(_flanged, "channel"),
    "ZBar": _z_bar,
    "Tube": _tube,
    "RectangularTube": _box,
    "RoundBar": _round,
    "HalfRoundBar": _half_round,
    "HexagonBar": partial(_regular, 6),
    "OctagonBar": partial(_regular, 8),
    "UserDefinedBarSection": _user_defined,
}
