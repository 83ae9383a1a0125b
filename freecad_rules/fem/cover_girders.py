"""The girders of a hatch cover as wholes: their deflection and their proportions."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.covers import CoverSurvey
from freecad_rules.assessment.findings import WHOLE_MEMBER, Findings, Places
from freecad_rules.assessment.stiffeners.limits import check_face_plates
from freecad_rules.fem.calculix import Supports
from freecad_rules.fem.mesh import FeMesh
from freecad_rules.fem.stresses import Case
from freecad_rules.geometry.arrays import cross, dot, groups, labelled, unit
from freecad_rules.messages import say
from freecad_rules.rules.hatch_covers import cover_deflection, cover_flange, cover_plate_buckling
from freecad_rules.rules.inputs import Bools, Floats, Ints
from freecad_rules.rules.slenderness import girder_web_slenderness, slenderness_scope

# The share of a web's depth, from below, in which something holds its flange.
_FLANGE_ZONE = 0.2


@dataclass(frozen=True, eq=False)
class Girder:
    """All webs of one cover that lie in one plane."""

    cells: Bools
    nodes: Ints
    normal: Floats
    along_m: Floats  # of its nodes

    def longest_gap_m(self, held: Bools) -> float:
        """Between those of its nodes that are held, or its ends."""
        return float(np.diff(np.sort([self.along_m.min(), self.along_m.max(), *self.along_m[held]])).max())

    def webs(self, mesh: FeMesh) -> Ints:
        return np.unique(mesh.cells.member[self.cells])


def girders_of(survey: CoverSurvey, mesh: FeMesh) -> Iterator[Girder]:
    cells = np.flatnonzero(_roles(survey, mesh) == "girder")
    normal = mesh.cell_normal[cells]
    normal = normal * np.sign(normal @ (0.6, 0.8, 0.01))[:, None]
    body = np.zeros(len(mesh.cells), np.int64)
    body[mesh.cell] = mesh.body[mesh.elements[:, 0]]
    plane = labelled(body[cells], *normal.round(1).T, dot(normal, mesh.cell_centre_m[cells]).round(1))
    for rows in groups(plane, plane.max(initial=-1) + 1):
        in_plane = np.isin(np.arange(len(mesh.cells)), cells[rows])
        nodes, along = mesh.nodes_of(in_plane), unit(cross(normal[rows[0]], np.array([0.0, 0.0, 1.0])))
        yield Girder(in_plane, nodes, normal[rows[0]], mesh.nodes_m[nodes] @ along)


def check_deflection(
    survey: CoverSurvey, findings: Findings, mesh: FeMesh, supports: Supports, moved_mm: Floats, case: Case
) -> None:
    """Each web against the greatest span of its cover's girders."""
    longest_m, webs = np.zeros(mesh.body.max() + 1), []
    for girder in girders_of(survey, mesh):
        body = mesh.body[girder.nodes[0]]
        longest_m[body] = max(longest_m[body], girder.longest_gap_m(supports.fixed[girder.nodes, 2]))
        for member in girder.webs(mesh).tolist():
            nodes = mesh.nodes_of(girder.cells & (mesh.cells.member == member))
            webs.append((member, nodes[np.argmax(np.abs(moved_mm[nodes, 2]))]))
    members, lowest = np.array(webs, np.int64).reshape(-1, 2).T
    working = case.working(survey, members)
    findings.record(
        cover_deflection,
        Places(members, np.full(len(members), WHOLE_MEMBER), mesh.nodes_m[lowest]),
        working,
        case=case.name,
        required=np.abs(moved_mm[lowest, 2]),
        offered=working.apply(cover_deflection, span_m=longest_m[mesh.body[lowest]]).permissible_mm,
        unit="mm",
        reason=say("The girder deflects more than is permitted."),
    )


def check_flanges(survey: CoverSurvey, findings: Findings, mesh: FeMesh) -> None:
    is_web = _roles(survey, mesh) == "girder"
    for girder in girders_of(survey, mesh):
        heights_m, webs = mesh.nodes_m[girder.nodes, 2], girder.webs(mesh)
        is_low = heights_m < heights_m.min() + _FLANGE_ZONE * np.ptp(heights_m)
        crossing = mesh.nodes_of(is_web & (np.abs(mesh.cell_normal @ girder.normal) < 0.9))
        working = survey.working(webs)
        needed = working.apply(
            cover_flange,
            depth_mm=1000 * np.ptp(heights_m),
            unsupported_m=round(girder.longest_gap_m(is_low & np.isin(girder.nodes, crossing)), 2),
        )
        breadth_mm = _flange_breadth_mm(survey, mesh, girder.nodes[is_low], girder.normal)
        findings.record(
            cover_flange,
            survey.member_places(webs),
            working,
            required=needed.breadth_mm,
            offered=np.maximum(breadth_mm, survey.scantlings.thickness_mm[webs]),
            unit="mm",
        )


def check_slenderness(survey: CoverSurvey, findings: Findings, mesh: FeMesh) -> None:
    """UR S35 leaves that of girders to the society. It follows the buckling check, which may waive it."""
    check_face_plates(survey, findings, mesh.members[survey.scantlings.kind[mesh.members] == "face_plate"])
    rows, judged = np.unique(mesh.cells.panel[_roles(survey, mesh) == "girder"]), findings.rows()
    webs, stable = survey.layout.panels.take(rows), judged.status == "pass"
    working, net_mm = survey.net_working(webs.plate), survey.net_mm[webs.plate]
    needed_mm = working.apply(
        girder_web_slenderness,
        short_side_mm=webs.short_side_mm,
        yield_mpa=survey.scantlings.yield_mpa[webs.plate],
    ).thickness_mm
    scope = working.copy().apply(
        slenderness_scope,
        limit="girder_web",
        member="hatch_cover",
        passes_buckling=np.isin(
            survey.ids[webs.plate], judged.member[stable & (judged.rule == cover_plate_buckling.id)]
        ),
    )
    waived = ~scope.applies & (needed_mm > net_mm)
    working.warn(say("The slenderness limit is not met, and Part C 3.5.2.1 waives it."), waived)
    findings.record(
        girder_web_slenderness,
        survey.panel_places(rows),
        working,
        required=np.where(waived, 0, needed_mm),
        offered=net_mm,
        unit="mm",
    )


def _roles(survey: CoverSurvey, mesh: FeMesh) -> np.ndarray:
    return np.append(survey.layout.panels.role, "")[mesh.cells.panel]


def _flange_breadth_mm(survey: CoverSurvey, mesh: FeMesh, nodes: Ints, across: Floats) -> float:
    """Of the narrowest face plate or plating that runs along these nodes, or 0."""
    bars = np.unique(mesh.rods.member[np.isin(mesh.rods.nodes, nodes).all(axis=1)])
    profiles = survey.scantlings.profile[bars[survey.scantlings.kind[bars] == "face_plate"]]
    breadths = [p.height_mm if p.kind == "flat" else p.flange_width_mm for p in profiles.tolist()]
    is_bottom = _roles(survey, mesh) == "bottom"
    touching = is_bottom[mesh.cell] & (np.isin(mesh.elements[:, :3], nodes).sum(axis=1) > 1)
    for member in np.unique(mesh.cells.member[mesh.cell[touching]]).tolist():
        breadths.append(1000 * np.ptp(mesh.nodes_m[mesh.nodes_of(mesh.cells.member == member)] @ across))
    return float(min(breadths, default=0.0))
