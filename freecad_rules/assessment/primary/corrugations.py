"""Corrugated bulkheads under lateral load: thickness, modulus and shear, intact and flooded."""

from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, Text
from freecad_rules.assessment.hull_stress import Strain, by_strain
from freecad_rules.assessment.loads import Faces, Loading, batched_loadings
from freecad_rules.assessment.primary.corrugation_buckling import check_buckling
from freecad_rules.assessment.primary.corrugation_units import Units
from freecad_rules.assessment.primary.flooded_holds import check_flooded_holds
from freecad_rules.assessment.primary.pressures import LinearLoad, linear_load
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.primary import Corrugations
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.girders import corrugation_forces as forces
from freecad_rules.rules.girders import corrugations as rules
from freecad_rules.rules.inputs import Floats, Ints

_RULES = (rules.corrugation_plating, rules.corrugation_bending, rules.corrugation_shear)
_WIDE_STOOL_DEPTHS = 2.5
_UPPER_THIRD = 2 / 3 - 1e-6


def check_corrugations(survey: Survey, findings: Findings, found: Corrugations) -> None:
    panels = survey.layout.panels
    folded = (survey.scantlings.kind == "corrugation") & survey.focus
    flat = np.setdiff1d(np.flatnonzero(folded[panels.plate]), found.panel)
    found = found.take(np.isin(found.bulkhead, found.bulkhead[survey.focus[panels.plate[found.panel]]]))
    reason = say("No whole fold is found in it. Model the rest of the bulkhead, or make it a plate.")
    findings.not_checked(rules.corrugation_bending, survey.panel_places(flat), reason)
    lacks = survey.lacks_steel(panels.plate[found.panel])
    for rule in _RULES:
        findings.not_checked(rule, survey.panel_places(found.panel), lacks)
    if not (lacks == "").any():
        return
    found = found.take(lacks == "")
    units = Units(survey, found)
    stretch = panels.low_m[found.panel, 0], panels.high_m[found.panel, 0]
    for rows, strain in by_strain(survey, units.member, found.longitudinal & ~found.vertical, *stretch):
        faces = Faces.of(survey, units.member[rows], found.panel[rows], units.lowest_m[rows])
        for loading in batched_loadings(survey, faces):
            chosen = rows[loading.faces.element]
            if loading.is_known:
                _Case(units, findings, loading, chosen).check(strain)
                continue
            for rule in _RULES:
                findings.not_checked(rule, survey.panel_places(found.panel[chosen]), loading.lacks)
    check_flooded_holds(units, findings)
    check_buckling(units, findings)


class _Case:
    """One load case on some rows of the corrugations."""

    def __init__(self, units: Units, findings: Findings, loading: Loading, rows: Ints) -> None:
        self.units, self.findings, self.loading, self.rows = units, findings, loading, rows
        self.survey, self.found = units.survey, units.found.take(rows)
        self.places, self.names = self.survey.panel_places(self.found.panel), loading.names
        self.scenario, self.span_m = loading.case.scenario, units.span_m[rows]
        self.upper_end = np.where(self.found.upper_stool | ~self.found.vertical, "girder_or_stool", "deck")

    def check(self, strain: Strain) -> None:
        found = self.found
        self._check_plating()
        stool = found.stool_height_m
        narrow = (stool > 0) & (found.stool_width_m < _WIDE_STOOL_DEPTHS * found.depth_m)
        foot = found.foot_m - np.outer(narrow * stool, (0, 0, 1))
        load = linear_load(self.loading, foot, found.top_m)
        for part, forces_of in (
            (np.flatnonzero(~narrow), self._at_foot),
            (np.flatnonzero(narrow), self._on_stool),
        ):
            if len(part):
                working = load.working.take(part)
                moment, force = forces_of(load, part, working)
                self._check_web(part, force, working.copy())
                # Flooded upright folds are judged by their collapse instead.
                bent = np.flatnonzero(~found.vertical[part] | (self.scenario != "flooded"))
                if len(bent):
                    self._check_modulus(part[bent], moment[bent], working.take(bent), strain)
        if self.scenario == "flooded":
            self._check_collapse(np.flatnonzero(found.vertical))

    def _record(
        self, rule: Any, part: Ints | slice, working: Working, unknown: Text = "", **verdict: Any
    ) -> None:
        self.findings.record(
            rule, self.places.take(part), working, case=self.names[part], unknown=unknown, **verdict
        )

    def _check_plating(self) -> None:
        survey, members = self.survey, self.units.member[self.rows]
        pressure, working = self.loading.pressure()
        working.include(survey.net_working(members))
        needed = working.apply(
            rules.corrugation_plating,
            width_mm=1000 * self.found.width_m,
            pressure_kpa=pressure,
            yield_mpa=survey.scantlings.yield_mpa[members],
            scenario=self.scenario,
        ).thickness_mm
        self._record(
            rules.corrugation_plating,
            slice(None),
            working,
            required=needed,
            offered=survey.net_mm[members],
            unit="mm",
        )

    def _beam(self, load: LinearLoad, part: Ints, span_m: Floats) -> dict[str, Any]:
        return {
            "upper_end": self.upper_end[part],
            "half_pitch_m": self.found.half_pitch_m[part],
            "span_m": span_m,
            "pressure_lower_kpa": load.high_kpa[part],
            "pressure_upper_kpa": load.low_kpa[part],
            "loaded_length_m": load.loaded_fraction[part] * span_m,
        }

    def _at_foot(self, load: LinearLoad, part: Ints, working: Working) -> tuple[Floats, Floats]:
        span, found = self.span_m[part], self.found.take(part)
        before = working.warning
        at_foot = working.apply(forces.corrugation_moment, **self._beam(load, part, span))
        upper = found.vertical & (found.extent_m[:, 0] >= _UPPER_THIRD * self.units.length_m[self.rows[part]])
        working.warning = np.where(upper | (at_foot.warning == ""), working.warning, before)
        return np.where(upper, at_foot.upper_third_moment_knm, at_foot.moment_knm), at_foot.shear_force_kn

    def _on_stool(self, load: LinearLoad, part: Ints, working: Working) -> tuple[Floats, Floats]:
        stool = self.found.stool_height_m[part]
        beam = self._beam(load, part, self.span_m[part] + stool)
        found = working.apply(forces.narrow_stool, stool_height_m=stool, **beam)
        return found.moment_knm, found.shear_force_kn

    def _check_web(self, part: Ints, force_kn: Floats, working: Working) -> None:
        webs = ~self.found.is_flange[part]
        part, working = part[webs], working.take(webs)
        found = self.units.shear(self.rows[part], force_kn[webs], working)
        verdict: dict[str, Any] = {
            "required": found.stress_mpa,
            "offered": found.permissible_stress_mpa,
            "unit": "N/mm²",
        }
        self._record(rules.corrugation_shear, part, working, **verdict)

    def _check_modulus(self, part: Ints, moment_knm: Floats, working: Working, strain: Strain) -> None:
        rows, faces = self.rows[part], self.loading.faces.take(part)
        hull = strain.local(faces.element, faces.position_m, self.loading.case.condition)
        working.include(hull.working)
        offered = self.units.modulus_cm3(rows, working, at_foot=self.units.at_foot[rows])
        yield_mpa = self.units.yield_mpa[rows]
        found = working.apply(
            rules.corrugation_bending, moment_knm=moment_knm, yield_mpa=yield_mpa, scenario=self.scenario
        )
        left = 1 - hull.stress_mpa / (found.c_c * yield_mpa)
        working.formula_rests_on(Basis.DERIVED, left < 1)
        working.warn(say("The hull girder stress is taken off the permissible stress."), left < 1)
        required = np.where(left > 0, found.section_modulus_cm3 / np.maximum(left, 1e-9), np.inf)
        self._record(
            rules.corrugation_bending,
            part,
            working,
            hull.unknown,
            required=required,
            offered=offered,
            unit="cm³",
        )

    def _check_collapse(self, part: Ints) -> None:
        """Table 7.2.7-3 gives the plastic moment; that it must not exceed Zp σY is our own reading."""
        units, rows, found, every = self.units, self.rows[part], self.found.take(part), self.found
        lower, working = self.loading.pressure(every.foot_m)
        upper, _ = self.loading.pressure(every.top_m)
        stool_foot, _ = self.loading.pressure(every.foot_m - np.outer(every.stool_height_m, (0, 0, 1)))
        working = working.take(part)
        sections: dict[str, Floats] = {}
        for name, zone in (("top", units.top), ("foot", units.foot), ("middle", units.middle)):
            sections[f"{name}_modulus_cm3"] = units.modulus_cm3(rows, working, zone, name == "foot", n50=True)
            sections[f"{name}_thickness_mm"] = zone.flange_n50_mm[rows]
        plastic = working.apply(
            forces.plastic_moment,
            upper_end=self.upper_end[part],
            half_pitch_m=found.half_pitch_m,
            span_m=self.span_m[part],
            pressure_upper_kpa=upper[part],
            pressure_lower_kpa=lower[part],
            flange_width_mm=1000 * found.flange_m,
            yield_mpa=units.yield_mpa[rows],
            stool_height_m=found.stool_height_m,
            stool_width_m=np.maximum(found.stool_width_m, found.depth_m),
            corrugation_depth_m=found.depth_m,
            pressure_stool_foot_kpa=stool_foot[part],
            **sections,
        )
        working.formula_rests_on(Basis.DERIVED)
        capacity = plastic.plastic_modulus_cm3 * units.yield_mpa[rows] / 1000
        self._record(
            forces.plastic_moment, part, working, required=plastic.moment_knm, offered=capacity, unit="kN·m"
        )
