"""Annex 14.6 An4 for plates: SP-A, SP-B, UP-A and UP-B, curved panels, openings and U-stiffeners."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, Places
from freecad_rules.assessment.plates import buckling as prescriptive
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.fem.cells import Wall
from freecad_rules.fem.criteria import Criteria
from freecad_rules.fem.openings import Openings
from freecad_rules.fem.plate_panels import Grouping, PlatePanels
from freecad_rules.fem.stresses import Case, Stresses
from freecad_rules.messages import say
from freecad_rules.model.layout import Edge
from freecad_rules.rules.buckling.curved import curved_buckling
from freecad_rules.rules.buckling.edge_factors import TroughFactors, trough_factors
from freecad_rules.rules.buckling.openings import web_opening
from freecad_rules.rules.buckling.plate import plate_buckling
from freecad_rules.rules.buckling.reference_stresses import ReferenceStresses
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.inputs import Bools, Floats, Ints


class PlateBuckling:
    """What does not depend on the load is worked out once."""

    def __init__(
        self, survey: Survey, findings: Findings, criteria: Criteria, found: PlatePanels, stresses: Stresses
    ) -> None:
        self._survey, self._findings, self._criteria, self._found = survey, findings, criteria, found
        panels = found.panels
        self._steel = self._steel_of(found.between, stresses)
        # A corrugation bends along its panels, which their mean stresses would hide.
        self._due = survey.scantlings.kind[panels.plate] != "corrugation"
        free = panels.edge == Edge.FREE
        loose = self._due & free[:, 0] & free[:, 2]
        reason = say("Both long edges of the panel are free. Model the stiffeners or plates that hold it.")
        findings.not_checked(criteria.plate, survey.panel_places(found.rows[loose]), reason)
        self._due &= ~loose
        self._curved = ~free.any(axis=1) & (
            1000 * panels.radius_m <= prescriptive.PLANE_RADIUS_RATIO * self._steel["thickness_mm"]
        )
        self._edges = survey.working(panels.plate)
        self._plane = self._plane_inputs(stresses)
        self._openings = Openings(survey, found, self._due)

    def check(self, case: Case, reference: ReferenceStresses) -> None:
        found, stresses = self._found, _plate_stresses(reference)
        every = np.arange(len(found.rows))
        plane = np.flatnonzero(self._due & ~self._curved)
        self._judge_fields(
            plate_buckling, case, every, self._plane | stresses, plane, say("The panel buckles.")
        )
        if (curved := np.flatnonzero(self._due & self._curved)).size:
            cylinder = prescriptive.as_cylinder(found.panels, stresses)
            self._judge_fields(
                curved_buckling, case, every, cylinder, curved, say("The curved panel buckles.")
            )
        for groups, strips in self._openings.strips(case.stresses):
            reason = say("The plate beside the opening buckles.")
            self._judge_fields(web_opening, case, groups, strips, np.arange(len(groups)), reason)
        if self._criteria.screens_openings:
            self._openings.screen(self._findings, case, reference)
        self._check_troughs(case)

    def _steel_of(self, grouping: Grouping, stresses: Stresses) -> dict[str, Floats]:
        return {
            "thickness_mm": grouping.mean(stresses, self._survey.net_mm[stresses.member]),
            "yield_mpa": grouping.least(self._survey.scantlings.yield_mpa[stresses.member]),
        }

    def _plane_inputs(self, stresses: Stresses) -> dict[str, Any]:
        """Regular plating keeps its edges straight (A). Webs and irregular panels may pull theirs in (B)."""
        survey, found, panels = self._survey, self._found, self._found.panels
        regular, cases = panels.shape == "rectangle", prescriptive.edge_cases(panels)
        plating = panels.tight | (np.abs(panels.normal[:, 2]) > 0.7) & (panels.role != "girder")
        troughed = regular & found.feet_mm.all(axis=1)
        bars = np.where(troughed, panels.edge_member[:, 0], -1)
        factors = self._trough_factors(
            survey.working(panels.plate), bars, found.between.short_mm, self._steel["thickness_mm"]
        )
        f_long = np.where(regular, prescriptive.long_edge_restraint(survey, panels, self._edges), 1)
        return cases | {
            "long_side_mm": found.between.long_mm,
            "short_side_mm": found.between.short_mm,
            "method": np.where(regular & plating, cases["method"], "B"),
            "f_long": np.where(troughed, factors.f_long, f_long),
            "f_tran": np.where(troughed, factors.f_tran_outer, 1),
            "u_stiffened": troughed,
        }

    def _trough_factors(
        self, working: Working, bars: Ints, outer_mm: Floats, plate_mm: Floats
    ) -> TroughFactors:
        survey, sizes = self._survey, self._found.troughs.take(bars)
        sniped: Bools = np.isin(bars, survey.span_members[survey.layout.spans.ends != "fixed"])
        return working.apply(
            trough_factors,
            inner_panel_mm=np.maximum(sizes.foot_mm, 1),
            outer_panel_mm=outer_mm,
            web_breadth_mm=np.maximum(sizes.slope_mm, 1),
            web_thickness_mm=survey.net_mm[bars],
            plate_thickness_mm=plate_mm,
            fixed_ends=~sniped,
        )

    def _judge_fields(
        self, rule: Rule[Any], case: Case, groups: Ints, inputs: dict[str, Any], chosen: Ints, reason: str
    ) -> None:
        """`inputs` run over `groups`. Every row of a chosen field gets its verdict."""
        place = np.full(len(self._found.rows) + 1, -1)
        place[groups[chosen]] = chosen
        place = place[self._found.group_of(np.arange(len(self._survey.layout.panels)))]
        rows = np.flatnonzero(place >= 0)
        place, places = place[rows], self._survey.panel_places(rows)
        given = {name: values[place] for name, values in inputs.items()}
        given |= {name: values[groups[place]] for name, values in self._steel.items()}
        working = case.working(self._survey, places.member)
        working.include(self._edges.take(groups[place]))
        self._judge(rule, case, places, working, given, reason)

    def _judge(
        self,
        rule: Rule[Any],
        case: Case,
        places: Places,
        working: Working,
        inputs: dict[str, Any],
        reason: str,
    ) -> None:
        if len(places):
            eta = working.apply(rule, **inputs).utilisation
            allowable = working.apply(self._criteria.plate, load=case.kind).allowable_utilisation
            self._findings.record(
                self._criteria.plate,
                places,
                working,
                case=case.name,
                required=eta,
                offered=allowable,
                reason=reason,
            )

    def _check_troughs(self, case: Case) -> None:
        survey, found, stresses = self._survey, self._found, case.stresses
        spans, under = found.under
        if len(spans):
            steel, beside = self._steel_of(under, stresses), survey.layout.spans.panels[spans].max(axis=1)
            places = survey.panel_places(beside, under.middle_m)
            working = case.working(survey, places.member)
            outer_mm = np.maximum(survey.layout.spans.spacing_mm[spans] - under.short_mm, 1)
            factors = self._trough_factors(
                working, survey.span_members[spans], outer_mm, steel["thickness_mm"]
            )
            restraint = {"f_long": factors.f_long, "f_tran": factors.f_tran_inner, "u_stiffened": True}
            inputs = _strip_inputs(under, stresses) | steel | restraint
            self._judge(
                plate_buckling, case, places, working, inputs, say("The plating under the U buckles.")
            )
        spans, wall, walls = found.walls
        members, places = survey.span_members[spans], survey.span_places(spans)
        flange_mm = found.troughs.take(members).net_flange_mm(survey.corrosion_mm[members])
        inputs = _strip_inputs(walls, stresses) | {
            "thickness_mm": np.where(wall == Wall.FLANGE, flange_mm, survey.net_mm[members]),
            "yield_mpa": survey.scantlings.yield_mpa[members],
            "method": "B",
        }
        working = case.working(survey, members)
        self._judge(plate_buckling, case, places, working, inputs, say("A wall of the U-stiffener buckles."))


def _plate_stresses(reference: ReferenceStresses) -> dict[str, Any]:
    return {name: getattr(reference, name) for name in ("sigma_x_mpa", "sigma_y_mpa", "tau_mpa")} | {
        # The cases with a free edge have no factor below -1; a higher ratio is on the safe side.
        "psi_y": np.clip(reference.psi_y, -1, 1)
    }


def _strip_inputs(strips: Grouping, stresses: Stresses) -> dict[str, Any]:
    sides = {"long_side_mm": strips.long_mm, "short_side_mm": strips.short_mm}
    return sides | _plate_stresses(strips.reference(stresses))
