"""Compartments as spaces."""

import math
import re
from typing import Any
from xml.etree.ElementTree import Element

from freecad_rules.formats.ocx.curves import read_rings
from freecad_rules.formats.ocx.source import Source, children, label_of
from freecad_rules.formats.ocx.surfaces import Outline, Surfaces
from freecad_rules.formats.plausibility import is_plausible
from freecad_rules.formats.text import keyword
from freecad_rules.geometry import stitching
from freecad_rules.messages import InputError, say
from freecad_rules.model.entries import entries
from freecad_rules.model.members import Mesh
from freecad_rules.model.spaces import Space

# The first of these that begins a word of the cargo type, or else of the purpose, decides.
_CONTENTS = {
    "ballast": "ballast",
    "salt_water": "ballast",
    "fresh": "fresh_water",
    "fuel": "fuel_oil",
    "lub": "lubricating_oil",
    "oil": "cargo_oil",
    "asphalt": "cargo_oil",
    "chemical": "chemical",
    "acid": "chemical",
    "caustic": "chemical",
    "alcohol": "chemical",
    "methanol": "chemical",
    "container": "containers",
    "vehicle": "vehicles",
    "void": "void",
    "cofferdam": "void",
    "machinery": "machinery",
    "engine": "machinery",
    "boiler": "machinery",
    "accommodation": "accommodation",
    "passage": "dry",
    "access": "dry",
}


def read_space(source: Source, surfaces: Surfaces, element: Element) -> Space:
    label = label_of(element)
    boundary = _boundary(source, surfaces, element)
    centre = element.find("CompartmentProperties/CenterOfGravity")
    point = None
    if boundary is None:
        if centre is None:
            raise InputError(say("Its faces do not close, and it has no centre. Add the space yourself."))
        x, y, z = source.points([centre])[0].tolist()
        point = (x, y, z)
        source.remark(
            say("A compartment has no closed boundary; the plating round its centre is used."), label
        )
    contents = _contents(element)
    if contents is None:
        source.remark(say("The file does not say what a compartment holds. Give its contents."), label)
    values = _plausible(source, label, _quantities(source, element, boundary))
    return Space(source.new_id(element), label, boundary, point, contents, **values)


def _boundary(source: Source, surfaces: Surfaces, element: Element) -> Mesh | None:
    faces = []
    for face in element.findall("CompartmentFace"):
        rings = read_rings(source, *children(face, "FaceBoundaryCurve"))
        faces.append(surfaces.mesh(face.find("UnboundedGeometry"), Outline(label_of(element), rings))[0])
    mesh = stitching.stitched(faces) if faces else None
    return stitching.wound_outwards(mesh) if mesh and stitching.is_watertight(mesh) else None


def _contents(element: Element) -> str | None:
    texts = [cargo.get("liquidCargoType", "") for cargo in element.findall("LiquidCargo")]
    texts += [cargo.get("unitCargoType", "") for cargo in element.findall("UnitCargo")]
    for text in (*texts, element.get("compartmentPurpose", "")):
        words = keyword(re.sub("(?<=[a-z])(?=[A-Z])", " ", text))
        for word, contents in _CONTENTS.items():
            if re.search(f"(?<![a-z]){word}", words):
                return contents
    if element.find("BulkCargo") is not None:
        return "bulk"
    return None if element.find("UnitCargo") is None else "general_cargo"


def _quantities(source: Source, element: Element, boundary: Mesh | None) -> dict[str, float]:
    """Zero stands for not given."""

    def given(path: str) -> float:
        return source.optional(element, path) or 0.0

    stowage_m3_kg = given("BulkCargo/StowageFactor")
    pressure_pa = max(
        given("CompartmentProperties/ReliefValvePressure"), given("LiquidCargo/CarriagePressure")
    )
    air_pipe_z_m = given("CompartmentProperties/AirPipeHeight")
    return {
        "density_t_m3": (given("*/Density") or (1 / stowage_m3_kg if stowage_m3_kg else 0)) / 1000,
        "vapour_pressure_kpa": pressure_pa / 1000,
        "repose_angle_deg": math.degrees(given("BulkCargo/AngleOfRepose")),
        "air_pipe_height_m": air_pipe_z_m - boundary.vertices_m[:, 2].max()
        if boundary and air_pipe_z_m
        else 0,
    }


def _plausible(source: Source, label: str, quantities: dict[str, float]) -> dict[str, Any]:
    kept = {}
    for name, value in quantities.items():
        if value and is_plausible(entries(Space)[name], value):
            kept[name] = round(float(value), 6)
        elif value:
            source.remark(say("The file's {name} is absurd and is left out. Give it.", name=name), label)
    return kept
