"""Buckling of U-stiffeners, of their own walls, and of the plating under and between them."""

import numpy as np

from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.hull_stress import Strained, by_strain
from freecad_rules.assessment.in_plane import InPlane, at_rows, in_plane_stresses
from freecad_rules.assessment.loads import Faces, batched_loadings
from freecad_rules.assessment.stiffeners.beams import Beams, beams_of, lacks_as_beam
from freecad_rules.assessment.stiffeners.bending import Pressures
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.members import LEAST_NET_MM
from freecad_rules.rules.buckling.edge_factors import trough_factors
from freecad_rules.rules.buckling.plate import plate_buckling
from freecad_rules.rules.buckling.stiffener import u_stiffener_buckling
from freecad_rules.rules.inputs import Floats


def check_troughs(survey: Survey, findings: Findings) -> None:
    spans = survey.layout.spans
    rows = np.flatnonzero(survey.scantlings.is_trough[survey.span_members])
    on_focus = np.append(survey.focus[survey.layout.panels.plate], False)[spans.panels[rows]].any(axis=1)
    rows = rows[survey.focus[survey.span_members[rows]] | on_focus]
    rows = rows[lacks_as_beam(survey, rows) == ""]
    if not len(rows):
        return
    beams = beams_of(survey, rows)
    crowded = spans.spacing_mm[rows] <= _feet_mm(survey, beams)
    reason = say("The U is as wide as its spacing. Correct its profile or spacing_mm.")
    findings.not_checked(u_stiffener_buckling, survey.span_places(rows), first_reason((crowded, reason)))
    strained = beams.longitudinal | (survey.panel_is_longitudinal[beams.panel] & ~beams.fore_and_aft)
    due = strained & ~crowded & (1000 * spans.length_m[rows] >= spans.spacing_mm[rows])
    for part, strain in by_strain(survey, beams.member, due, beams.aft_m, beams.fore_m):
        if isinstance(strain, Strained):
            _Troughs(survey, findings, beams.take(part)).check(strain)
        else:
            findings.not_checked(u_stiffener_buckling, survey.span_places(rows[part]), strain.unknown)


def _feet_mm(survey: Survey, beams: Beams) -> Floats:
    profiles = survey.scantlings.profile[beams.member]
    return np.array([u.foot_width_mm or u.flange_width_mm - u.web_thickness_mm for u in profiles])


class _Troughs:
    def __init__(self, survey: Survey, findings: Findings, beams: Beams) -> None:
        self.survey, self.findings, self.beams = survey, findings, beams
        self.spans, self.places = survey.layout.spans.take(beams.span), survey.span_places(beams.span)
        sizes, lost = survey.scantlings.take(beams.member), survey.corrosion_mm[beams.member]
        flange = np.where(sizes.flange_thickness_mm > 0, sizes.flange_thickness_mm, sizes.thickness_mm)
        inner, height = _feet_mm(survey, beams), sizes.height_mm - flange + lost
        self.walls = {
            "inner_panel_mm": inner,
            "outer_panel_mm": self.spans.spacing_mm - inner,
            "web_breadth_mm": np.hypot(height, (inner - sizes.flange_width_mm) / 2),
            "web_thickness_mm": survey.net_mm[beams.member],
            "plate_thickness_mm": beams.plate_net_mm,
        }
        self.bar = {
            "span_mm": 1000 * self.spans.length_m,
            "web_height_mm": height,
            "flange_width_mm": sizes.flange_width_mm - lost,
            "flange_thickness_mm": np.maximum(flange - lost, LEAST_NET_MM),
            "plate_yield_mpa": beams.plate_yield_mpa,
            "stiffener_yield_mpa": sizes.yield_mpa,
        }
        self.pressures = Pressures(len(beams))
        for loading in batched_loadings(survey, Faces.of(survey, beams.member, beams.panel, beams.foot_m)):
            rows = loading.faces.element
            if loading.is_known:
                self.pressures.note(loading, rows, self.spans.web_direction[rows], *loading.pressure())
            else:
                self.pressures.unknown[rows] = loading.lacks

    def check(self, strain: Strained) -> None:
        beams = self.beams
        edges_z_m = np.column_stack([self.spans.start_m[:, 2], self.spans.end_m[:, 2]])
        for load in in_plane_stresses(
            strain, beams.plates[:, 0], beams.foot_m, edges_z_m, beams.fore_and_aft
        ):
            load.working.include(self.survey.net_working(beams.member[load.rows]))
            self._check_stiffener(load)
            self._check_panels(load)

    def _check_stiffener(self, load: InPlane) -> None:
        stresses = {name: value for name, value in load.stresses.items() if name != "psi_x"}
        inputs = at_rows(self.walls | self.bar | {"ends": self.spans.ends}, load.rows) | stresses
        for pressure in (self.pressures.greatest_kpa[load.rows] * (1, -1)).T:
            working = load.working.copy()
            working.load_rank = np.maximum(working.load_rank, self.pressures.load_rank[load.rows])
            found = working.apply(u_stiffener_buckling, pressure_kpa=pressure, **inputs)
            self.findings.record(
                u_stiffener_buckling,
                self.places.take(load.rows),
                working,
                case=load.case,
                required=found.utilisation,
                offered=load.allowable,
                unknown=self.pressures.unknown[load.rows],
                reason=say("The U-stiffener buckles with its plating."),
            )

    def _check_panels(self, load: InPlane) -> None:
        working, walls, bar = (
            load.working.copy(),
            at_rows(self.walls, load.rows),
            at_rows(self.bar, load.rows),
        )
        factors = working.apply(trough_factors, fixed_ends=self.spans.ends[load.rows] == "fixed", **walls)
        f_long, f_inner, f_outer = factors.f_long, factors.f_tran_inner, factors.f_tran_outer
        plating = {"thickness_mm": walls["plate_thickness_mm"], "yield_mpa": bar["plate_yield_mpa"]}
        plating |= load.stresses | {"f_long": f_long, "u_stiffened": np.asarray(True)}
        own = {
            "yield_mpa": bar["stiffener_yield_mpa"],
            "sigma_x_mpa": load.stresses["sigma_x_mpa"],
            "method": "B",
        }
        on_plate = self.survey.panel_places(self.beams.panel, self.beams.foot_m)
        for places, width_mm, inputs, reason in (
            (
                on_plate,
                walls["inner_panel_mm"],
                plating | {"f_tran": f_inner},
                say("The plate under the U buckles."),
            ),
            (
                on_plate,
                walls["outer_panel_mm"],
                plating | {"f_tran": f_outer},
                say("The plate beside the U buckles."),
            ),
            (
                self.places,
                walls["web_breadth_mm"],
                own | {"thickness_mm": walls["web_thickness_mm"]},
                say("The web of the U buckles."),
            ),
            (
                self.places,
                bar["flange_width_mm"],
                own | {"thickness_mm": bar["flange_thickness_mm"]},
                say("The flange of the U buckles."),
            ),
        ):
            each = working.copy()
            long_mm = np.maximum(bar["span_mm"], width_mm)
            eta = each.apply(
                plate_buckling, long_side_mm=long_mm, short_side_mm=width_mm, **inputs
            ).utilisation
            self.findings.record(
                plate_buckling,
                places.take(load.rows),
                each,
                case=load.case,
                required=eta,
                offered=load.allowable,
                reason=reason,
            )
