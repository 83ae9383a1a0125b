"""Annex 14.6 An4 for stiffeners: each is checked with the stresses of either panel beside it."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.stiffeners.beams import lacks_as_beam, net_profiles
from freecad_rules.assessment.stiffeners.limits import unnamed_shapes
from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.criteria import Criteria
from freecad_rules.fem.plate_panels import PlatePanels
from freecad_rules.fem.stresses import Case, Stresses
from freecad_rules.geometry.arrays import dot, unit
from freecad_rules.messages import say
from freecad_rules.rules.buckling.reference_stresses import ReferenceStresses
from freecad_rules.rules.buckling.stiffener import has_solution, stiffener_buckling, u_stiffener_buckling
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.inputs import Floats, Ints


class StiffenerBuckling:
    """Arrays have one row per span and panel beside it."""

    def __init__(
        self, survey: Survey, findings: Findings, criteria: Criteria, found: PlatePanels, stresses: Stresses
    ) -> None:
        self._survey, self._findings, self._criteria, self._found = survey, findings, criteria, found
        layout, between = survey.layout.spans, found.between
        beside = found.group_of(layout.panels)
        span, side = np.nonzero(beside >= 0)
        members = survey.span_members[span]
        is_u = found.troughs.foot_mm[members] > 0
        lacks, shapes = lacks_as_beam(survey, span), unnamed_shapes(survey, members)
        lacks = first_reason((lacks != "", lacks), (~is_u & (shapes != ""), shapes))
        findings.not_checked(criteria.stiffener, survey.span_places(span), lacks)
        # The annex does not check a stiffener on the short edge of its panels.
        due = (lacks == "") & (1000 * layout.length_m[span] >= layout.spacing_mm[span])
        self._span, self._group, self._is_u = span[due], beside[span, side][due], is_u[due]
        spans, group = layout.take(self._span), self._group
        self._lengthwise = np.abs(dot(unit(spans.end_m - spans.start_m), between.along[group])) > 0.7
        self._towards_bar = np.sign(dot(spans.web_direction, found.panels.normal[group]))
        self._breadth_mm = np.where(self._lengthwise, between.short_mm[group], between.long_mm[group])
        self._sizes = {
            "span_mm": 1000 * spans.length_m,
            "plate_thickness_mm": between.mean(stresses, survey.net_mm[stresses.member])[group],
            "plate_yield_mpa": between.least(survey.scantlings.yield_mpa[stresses.member])[group],
            "stiffener_yield_mpa": survey.scantlings.yield_mpa[members[due]],
            "ends": spans.ends,
            "from_fe": np.ones(len(group), bool),
        }

    def check(self, case: Case, reference: ReferenceStresses) -> None:
        found, group, lengthwise = self._found, self._group, self._lengthwise
        pressure = found.pressure_kpa(case.stresses, found.between, found.panels.normal)[group]
        inputs = self._sizes | {
            "sigma_x_mpa": np.where(
                lengthwise, reference.mean_sigma_x_mpa[group], reference.sigma_y_mpa[group]
            ),
            "sigma_y_mpa": np.where(lengthwise, reference.sigma_y_mpa[group], reference.sigma_x_mpa[group]),
            "psi_y": np.where(lengthwise, reference.psi_y[group], 1),
            "tau_mpa": reference.tau_mpa[group],
            "pressure_kpa": pressure * self._towards_bar,
        }
        self._check_open(case, np.flatnonzero(~self._is_u), inputs)
        self._check_troughs(case, np.flatnonzero(self._is_u), inputs)

    def _check_open(self, case: Case, rows: Ints, inputs: dict[str, Any]) -> None:
        survey, spans = self._survey, self._span[rows]
        inputs = _taken(inputs, rows) | vars(net_profiles(survey, survey.span_members[spans]))
        inputs |= {"spacing_mm": survey.layout.spans.spacing_mm[spans], "panel_1_mm": self._breadth_mm[rows]}
        solvable = has_solution(**_with_pressure(inputs))
        self._judge(stiffener_buckling, case, spans[solvable], _taken(inputs, solvable))
        places = survey.span_places(spans[~solvable])
        self._findings.record(
            self._criteria.stiffener,
            places,
            case.working(survey, places.member),
            case=case.name,
            required=np.inf,
            offered=1.0,
            reason=say(
                "The bar keeps no web once its plating buckles. Thicken the plate, or use a lower bar."
            ),
        )

    def _check_troughs(self, case: Case, rows: Ints, inputs: dict[str, Any]) -> None:
        survey, spans = self._survey, self._span[rows]
        members = survey.span_members[spans]
        sizes = self._found.troughs.take(members)
        flange_mm = sizes.net_flange_mm(survey.corrosion_mm[members])
        inputs = _taken(inputs, rows) | {
            "inner_panel_mm": sizes.foot_mm,
            "outer_panel_mm": np.maximum(survey.layout.spans.spacing_mm[spans] - sizes.foot_mm, 1),
            "web_height_mm": sizes.height_mm - flange_mm / 2,
            "web_breadth_mm": sizes.slope_mm,
            "web_thickness_mm": survey.net_mm[members],
            "flange_width_mm": sizes.flange_mm + survey.net_mm[members],
            "flange_thickness_mm": flange_mm,
        }
        inputs["span_mm"] = np.maximum(inputs["span_mm"], sizes.foot_mm)
        self._judge(u_stiffener_buckling, case, spans, inputs)

    def _judge(self, rule: Rule[Any], case: Case, spans: Ints, inputs: dict[str, Any]) -> None:
        if not len(spans):
            return
        places = self._survey.span_places(spans)
        working = case.working(self._survey, places.member)
        found = working.apply(rule, **_with_pressure(inputs))
        allowable: Floats = working.apply(self._criteria.stiffener, load=case.kind).allowable_utilisation
        reason = first_reason(
            (np.isinf(found.utilisation), say("The pressure alone yields the stiffener. Use a larger one.")),
            (found.overall > allowable, say("The stiffened panel buckles as a whole.")),
            (np.ones(len(spans), bool), say("The stiffener buckles.")),
        )
        no_pressure = say("The results do not give the lateral pressure. Supply it, or 0 if there is none.")
        self._findings.record(
            self._criteria.stiffener,
            places,
            working,
            case=case.name,
            required=found.utilisation,
            offered=allowable,
            unknown=np.where(np.isnan(inputs["pressure_kpa"]), no_pressure, ""),
            reason=reason,
        )
        weak = found.inertia_cm4 < found.minimum_inertia_cm4
        self._findings.record(
            self._criteria.stiffener,
            places.take(weak),
            working.take(weak),
            case=say("Least inertia"),
            required=found.minimum_inertia_cm4[weak],
            offered=found.inertia_cm4[weak],
            unit="cm⁴",
        )


def _taken(inputs: dict[str, Any], rows: np.ndarray) -> dict[str, Any]:
    return {name: values[rows] for name, values in inputs.items()}


def _with_pressure(inputs: dict[str, Any]) -> dict[str, Any]:
    return inputs | {"pressure_kpa": np.nan_to_num(inputs["pressure_kpa"])}
