"""Stiffeners, face plates and pillars."""

import statistics
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from typing import Literal
from xml.etree.ElementTree import Element

import numpy as np

from freecad_rules.formats.ocx.curves import read_lines
from freecad_rules.formats.ocx.materials import Materials
from freecad_rules.formats.ocx.sections import read_profile
from freecad_rules.formats.ocx.source import Source, child, label_of
from freecad_rules.geometry import curves
from freecad_rules.geometry.arrays import norm, unit
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.profiles import outline
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import STEEL_DENSITY_KG_M3, Bar, Plate
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Floats

BAR_KINDS: dict[str, Literal["stiffener", "face_plate", "pillar"]] = {
    "Stiffener": "stiffener",
    "EdgeReinforcement": "face_plate",
    "Pillar": "pillar",
}
_WEIGHTS = ("PhysicalProperties/DryWeight", "MassProperties/MouldedDryWeight", "MassProperties/DryWeight")
_BARS_WEIGHED = 9
_ONE_SIDED_KINDS = ("flat", "bulb", "angle", "channel")


class Bars:
    def __init__(self, source: Source, materials: Materials, elements: Sequence[Element]) -> None:
        self._source, self._materials = source, materials
        self._profiles: dict[Element, Profile] = {}
        self._traces: dict[Element, list[Floats]] = {}
        self._users: dict[Element | None, list[Element]] = defaultdict(list)
        for element in elements:
            self._users[source.target(element.find("SectionRef"))].append(element)

    def read(self, element: Element, panel: Element | None, plates: Sequence[Plate]) -> list[Bar]:
        """One bar for each separate piece of the trace. `plates` are those of its panel."""
        source, label = self._source, label_of(element)
        profile = self._profile(element)
        settings = self._materials.of(element.find("MaterialRef"), label)
        source.remark_voluntary_addition(child(element, "SectionRef"), label)
        traces = self._trace(element)
        u_m, v_m = _origin(source, element, profile)
        first, last = (_is_sniped(source, element.find(f"EndCutEnd{end}")) for end in (1, 2))
        bars = []
        for index, trace in enumerate(traces):
            trace, web, flange = self._frames(element, trace, plates)
            bars.append(
                Bar(
                    id=source.new_id(element),
                    label=label,
                    profile=profile,
                    trace_m=trace + u_m * flange + v_m * web,
                    web_direction=web,
                    flange_direction=flange,
                    kind=BAR_KINDS[element.tag],
                    sniped=(first and index == 0, last and index == len(traces) - 1),
                    group="" if panel is None else label_of(panel),
                    settings=settings,
                )
            )
        if len(bars) > 1:
            source.remark(say("A bar lies in separate pieces, and each piece is a member."), label)
        return bars

    def landings(self, panel: Element | None) -> list[Floats]:
        """The traces of a panel's stiffeners, which lie on its surface."""
        traces = []
        for element in () if panel is None else panel.iterfind("StiffenedBy/Stiffener"):
            with suppress(InputError):  # that bar is reported in its turn
                traces += self._trace(element)
        return traces

    def _trace(self, element: Element) -> list[Floats]:
        if element not in self._traces:
            line = element.find("TraceLine")
            holders = [element if line is None else line]
            if line is None and element.find("EdgeCurveRef") is not None:
                edges = map(self._source.target, element.findall("EdgeCurveRef"))
                holders = [edge for edge in edges if edge is not None] or holders
            pieces = [piece for holder in holders for piece in read_lines(self._source, holder)]
            self._traces[element] = curves.chained(pieces)
        return self._traces[element]

    def _profile(self, element: Element) -> Profile:
        section = self._source.target(child(element, "SectionRef"))
        if section is None:
            raise InputError(say("Its section is not in the file. Export the model with its catalogues."))
        if section not in self._profiles:
            self._profiles[section] = read_profile(self._source, section, self._weighed_area_mm2(section))
        return self._profiles[section]

    def _weighed_area_mm2(self, section: Element) -> float | None:
        areas = []
        for element in self._users[section][:_BARS_WEIGHED]:
            with suppress(InputError):  # that bar is reported in its turn
                mass_kg = next(filter(None, (self._source.optional(element, path) for path in _WEIGHTS)), 0)
                length_m = sum(curves.stations(trace)[-1] for trace in self._trace(element))
                areas.append(1e6 * mass_kg / length_m / STEEL_DENSITY_KG_M3)
        return statistics.median(areas) if areas else None

    def _frames(
        self, element: Element, trace: Floats, plates: Sequence[Plate]
    ) -> tuple[Floats, Floats, Floats]:
        """The trace, with a point wherever the web turns, and the web and flange directions along it."""
        given = [self._inclination(item, trace) for item in element.findall("Inclination")]
        given = [rows for rows in given if rows[1].any()] or [self._assumed(element, trace, plates)]
        positions, webs, flanges = np.array(given).transpose(1, 0, 2)
        if np.ptp(webs, axis=0).max() > 0.01:
            trace = _with_points_at(trace, curves.stations_of(positions, trace))
        return trace, *curves.frames_along(trace, positions, webs, flanges)

    def _inclination(self, item: Element, trace: Floats) -> Floats:
        """Position, web direction and flange direction; a direction that is not given is zero."""
        position = trace[0] if item.find("Position") is None else self._source.point(item, "Position")
        directions = (
            self._source.optional_direction(item, tag) for tag in ("WebDirection", "FlangeDirection")
        )
        return np.array([position, *(np.zeros(3) if found is None else found for found in directions)])

    def _assumed(self, element: Element, trace: Floats, plates: Sequence[Plate]) -> Floats:
        if element.tag == "Pillar":
            return np.array([trace[0], curves.axes_across(unit(trace[1] - trace[0]))[0], np.zeros(3)])
        meshes = [plate.surface for plate in plates if plate.kind == "plate"]
        if not meshes:
            raise InputError(say("{tag} gives no {name}.", tag=element.tag, name="WebDirection"))
        centres = np.concatenate([mesh.vertices_m[mesh.triangles].mean(axis=1) for mesh in meshes])
        normals = np.concatenate([area_vectors(mesh) for mesh in meshes])
        self._source.remark(
            say("The file gives no web direction, so the plate's normal is used. Check the side."),
            label_of(element),
        )
        return np.array([trace[0], unit(normals[norm(centres - trace[0]).argmin()]), np.zeros(3)])


def _with_points_at(trace: Floats, extra: Floats) -> Floats:
    distances = curves.stations(trace)
    extra = np.unique(extra.round(2))
    wanted = np.union1d(distances, extra[np.abs(extra[:, None] - distances).min(axis=1) > 0.05])
    return curves.points_at(trace, distances, wanted)


def _origin(source: Source, element: Element, profile: Profile) -> tuple[float, float]:
    """Where the middle of the profile's foot lies from the file's trace, along flange and web, in metres."""
    reference = child(element, "SectionRef")
    u_m, v_m = source.length(reference, "OffsetU"), source.length(reference, "OffsetV")
    left, _, right, top = (bound / 1000 for bound in outline(profile).bounds)
    # An offset of half the width only says that a symmetrical section is centred.
    if profile.kind not in _ONE_SIDED_KINDS and abs(u_m + (right - left) / 2) < curves.CHORD_M:
        u_m = 0.0
    if element.tag == "Pillar":
        return u_m, v_m or -top / 2
    if element.tag == "EdgeReinforcement" and profile.kind == "flat" and reference.find("OffsetV") is None:
        v_m = -top / 2
    # A web stands beside the trace, on the side of its flange.
    has_web = profile.kind in (*_ONE_SIDED_KINDS, "tee", "i_beam")
    return u_m + has_web * profile.web_thickness_mm / 2000, v_m


def _is_sniped(source: Source, cut: Element | None) -> bool:
    if cut is None:
        return False
    stated = cut.get("sniped", "").strip().lower()
    if stated:
        return stated in ("true", "1")
    angle_rad = abs(source.optional(cut, "WebCutBackAngle") or 0.0)
    return "snip" in cut.get("name", "").lower() or 0.1 < angle_rad < 1.47
