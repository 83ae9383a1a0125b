"""A tanker's brackets, and the spacing of those that keep face plates from tripping."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely
from trimesh.triangles import closest_point

from freecad_rules.assessment.csr_t.proportions import with_steel
from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.profiles import properties
from freecad_rules.messages import say
from freecad_rules.model.layout import Panels
from freecad_rules.model.members import Bar, Plate
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.csr_t import proportions as rules
from freecad_rules.rules.inputs import Bools, Floats, Ints

# A plate holds a flange if it crosses it at more than 45°, and comes this near to its edge.
_ACROSS = 0.7
_REACH_M = 0.06
# From a bracket's heel (0) to the middle of its toes (1): only the free edge crosses this stretch.
_TO_FREE_EDGE = (0.3, 1.5)
_DRY = ("dry", "machinery", "accommodation")


def check_brackets(survey: Survey, findings: Findings) -> None:
    """A bracket whose duty is not given must meet both limits to pass, and miss both to fail."""
    places = survey.member_places(np.flatnonzero((survey.scantlings.kind == "bracket") & survey.focus))
    places = places.take(with_steel(survey, findings, rules.end_bracket, places))
    members, plates = places.member, survey.structure.plates
    edges = [_free_edge(plates[index], faces) for index, faces in _face_plates_of(survey, members).items()]
    edge_mm, depth_mm, flanged = np.reshape(edges, (-1, 3)).T
    duty = np.array([plates[index].settings.bracket or "" for index in members.tolist()], dtype=str)
    net, stiffened = survey.net_mm[members], flanged > 0
    as_end, as_tripping = survey.net_working(members), survey.net_working(members)
    least = as_end.apply(
        rules.end_bracket,
        depth_mm=depth_mm,
        edge_length_mm=edge_mm,
        yield_mpa=survey.scantlings.yield_mpa[members],
        edge_stiffened=stiffened,
    ).thickness_mm
    least = np.where(duty == "in_tension", 0, least)
    most = as_tripping.apply(rules.bracket_edge, edge_length_mm=edge_mm, thickness_mm=net).most_length_mm
    free_mm = np.where(stiffened, 0, edge_mm)
    agree = (duty == "") & ((least <= net) == (free_mm <= most))
    for rule, working, chosen, required, offered in (
        (rules.end_bracket, as_end, agree | np.isin(duty, ("end", "in_tension")), least, net),
        (rules.bracket_edge, as_tripping, agree | (duty == "tripping"), free_mm, most),
    ):
        findings.record(
            rule,
            places.take(chosen),
            working.take(chosen),
            required=required[chosen],
            offered=offered[chosen],
            unit="mm",
        )
    reason = say(
        "It is too slender for one of its possible duties. Set bracket to end, tripping or in_tension."
    )
    findings.not_checked(rules.end_bracket, places.take((duty == "") & ~agree), reason)


def _face_plates_of(survey: Survey, brackets: Ints) -> dict[int, list[Bar]]:
    """Those on any edge of each bracket."""
    panels, structure = survey.layout.panels, survey.structure
    found: dict[int, list[Bar]] = {index: [] for index in brackets.tolist()}
    is_face = np.append(survey.scantlings.kind == "face_plate", False)[panels.edge_member]
    for row, edge in np.argwhere(is_face & np.isin(panels.plate, brackets)[:, None]):
        found[panels.plate[row]].append(structure.bars[panels.edge_member[row, edge] - len(structure.plates)])
    return found


def _free_edge(plate: Plate, faces: list[Bar]) -> tuple[float, float, bool]:
    """Its length, the depth square to it, both in mm, and whether a face plate runs along it.

    It lies between the two points that are farthest apart. A face plate under an arm does not stiffen it.
    """
    centre = plate.surface.vertices_m.mean(axis=0)
    to_flat_mm = 1000 * np.linalg.svd(plate.surface.vertices_m - centre, full_matrices=False)[2][:2].T
    outline = shapely.MultiPoint((plate.surface.vertices_m - centre) @ to_flat_mm).convex_hull
    corners = shapely.get_coordinates(outline)
    apart = np.linalg.norm(corners[:, None] - corners, axis=2)
    toe, other = corners[list(np.unravel_index(apart.argmax(), apart.shape))]
    x, y = (other - toe) / apart.max()
    depths = np.abs((corners - toe) @ (-y, x))
    heel = corners[depths.argmax()]
    probe = shapely.LineString(heel + np.outer(_TO_FREE_EDGE, (toe + other) / 2 - heel))
    flanged = any(probe.intersects(shapely.LineString((bar.trace_m - centre) @ to_flat_mm)) for bar in faces)
    return float(apart.max()), max(float(depths.max()), 1.0), flanged


def check_tripping_brackets(survey: Survey, findings: Findings) -> None:
    rule, panels, sizes = rules.tripping_bracket, survey.layout.panels, survey.scantlings
    places = survey.member_places(np.flatnonzero((sizes.kind == "face_plate") & survey.focus))
    places = places.take(with_steel(survey, findings, rule, places))
    on_web = np.isin(places.member, panels.edge_member)
    findings.not_checked(
        rule, places.take(~on_web), say("It edges no web. Move it onto its web, or model that.")
    )
    places = places.take(on_web)
    if not len(places):
        return
    tree = shapely.STRtree(shapely.box(*panels.low_m[:, :2].T, *panels.high_m[:, :2].T))
    girders = [_girder(survey, member, tree) for member in places.member.tolist()]
    inputs = {name: np.array([girder[name] for girder in girders]) for name in girders[0]}
    working = survey.net_working(places.member)
    working.load_rests_on(Basis.DERIVED)
    most = working.apply(rule, yield_mpa=sizes.yield_mpa[places.member], **inputs).max_spacing_m
    reason = say(
        "Its flange goes too far without support. Model its tripping brackets, or set tripping_spacing_m."
    )
    findings.record(
        rule, places, working, required=inputs["spacing_m"], offered=most, unit="m", reason=reason
    )


def _girder(survey: Survey, member: int, tree: shapely.STRtree) -> dict[str, Any]:
    """The web's area is the mean over the plates that the face plate edges."""
    panels, bar = survey.layout.panels, survey.structure.bars[member - len(survey.structure.plates)]
    edged = np.flatnonzero((panels.edge_member == member).any(axis=1))
    webs = np.isin(panels.plate, panels.plate[edged])
    along_m = np.r_[0, np.cumsum(np.linalg.norm(np.diff(bar.trace_m, axis=0), axis=1))]
    is_flat = bar.profile.kind == "flat"
    breadth_mm = (
        bar.profile.height_mm if is_flat else bar.profile.flange_width_mm or bar.profile.web_thickness_mm
    )
    held_m = np.sort([0, along_m[-1], *_held_at_m(panels, bar, along_m, webs, tree, breadth_mm / 1000)])
    in_hull = survey.sides.holds(*_DRY)[[panels.front[edged], panels.back[edged]]].all()
    return {
        "flange_breadth_mm": breadth_mm,
        "flange_area_cm2": properties(bar.profile, survey.corrosion_mm[member] / 2).area_mm2 / 100,
        "web_area_cm2": 10 * np.sum(panels.area_m2[webs] * survey.n50_mm[panels.plate[webs]]) / along_m[-1],
        # The symmetric flange has the lower factor, and so stands for both.
        "flange": "one_sided" if bar.profile.kind == "angle" else "symmetric",
        "location": "other" if in_hull and not _on_boundary(survey, webs) else "cargo_tank_region",
        "spacing_m": bar.settings.tripping_spacing_m or np.diff(held_m).max(),
    }


def _on_boundary(survey: Survey, webs: Bools) -> bool:
    """Whether the webs stand on plating with a tank, the sea or the weather behind it."""
    panels = survey.layout.panels
    near = np.isin(panels.plate, panels.edge_member[webs])
    return not survey.sides.holds(*_DRY)[[panels.front[near], panels.back[near]]].all()


def _held_at_m(
    panels: Panels, bar: Bar, along_m: Floats, webs: Bools, tree: shapely.STRtree, breadth_m: float
) -> Iterator[float]:
    """Where a bracket or other plate crosses the face plate."""
    reach_m = breadth_m / 2 + _REACH_M
    middle = bar.trace_m + bar.web_direction * bar.profile.height_mm / 2000 * (bar.profile.kind == "flat")
    for start, end, at_m in zip(middle, middle[1:], along_m, strict=False):
        low, high, chord = np.minimum(start, end) - reach_m, np.maximum(start, end) + reach_m, end - start
        rows, length_m = tree.query(shapely.box(*low[:2], *high[:2])), np.linalg.norm(chord)
        across = np.abs(panels.normal[rows] @ chord) > _ACROSS * length_m
        for row in rows[
            across & ~webs[rows] & (panels.low_m[rows, 2] < high[2]) & (panels.high_m[rows, 2] > low[2])
        ]:
            share = np.clip(
                (panels.centre_m[row] - start) @ panels.normal[row] / (chord @ panels.normal[row]), 0, 1
            )
            points = np.tile(start + share * chord, (len(panels.triangles_m[row]), 1))
            if (
                np.linalg.norm(closest_point(panels.triangles_m[row], points) - points, axis=1).min()
                < reach_m
            ):
                yield at_m + share * length_m
