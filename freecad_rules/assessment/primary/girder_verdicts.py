"""Modulus, web thickness and shear buckling of girders, from the forces of any model."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.assessment.findings import Findings, Text, first_reason
from freecad_rules.assessment.hull_stress import LocalStress, by_strain, with_bending
from freecad_rules.assessment.primary import girder_sections
from freecad_rules.assessment.primary.girder_beams import Beams
from freecad_rules.assessment.primary.girder_sections import Sections
from freecad_rules.assessment.survey import FORE_AND_AFT, Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.arrays import in_ranges, labelled, least_of_each, unit
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.model.primary import End, GirderSections
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.girders import scantlings, spans
from freecad_rules.rules.inputs import Bools, Floats, Ints

RULES = (scantlings.girder_bending, scantlings.girder_shear, scantlings.shear_buckling)


@dataclass(frozen=True, eq=False)
class Demand:
    """An end moment or end shear force of some spans, under one load case."""

    girder: Ints
    value: Floats
    working: Working
    case: Objects
    condition: str = "HF"
    unknown: Text = ""

    def on(self, girders: Ints, members: Ints) -> tuple[Ints, "Demand"]:
        """For sections sorted by span: their rows that it acts on, and itself for each of these."""
        own, rows = in_ranges(girders.astype(float), self.girder.astype(float), self.girder.astype(float))
        working = self.working.take(own)
        working.members = members[rows]
        unknown = np.broadcast_to(np.asarray(self.unknown, dtype=object), len(self.girder))[own]
        return rows, Demand(
            self.girder[own], self.value[own], working, self.case[own], self.condition, unknown
        )


class Verdicts:
    def __init__(
        self, survey: Survey, findings: Findings, beams: Beams, cuts: GirderSections, wanted: Bools
    ) -> None:
        """Only the `wanted` spans get verdicts."""
        self.survey, self.findings, self.beams = survey, findings, beams
        girders = beams.girders
        evenly = ~beams.has_pillars & ~girders.carries_girder & np.isnan(beams.given_span_m)
        sections = girder_sections.sized_sections(survey, girders, cuts, beams.root, evenly, wanted)
        steel = survey.lacks_steel(sections.yield_member)
        lacks = np.where(beams.lacks[sections.girder] != "", beams.lacks[sections.girder], steel)
        self._every = sections.take(
            least_of_each(labelled(sections.girder, sections.web, sections.face), -1.0 * (lacks != ""))
        )
        self.not_checked(np.arange(len(girders)), beams.lacks)
        self._note(sections, steel)
        self.sections = sections = sections.take(lacks == "")
        self.shear, self.buckling = girder_sections.weakest_in_shear(survey, girders, sections)
        self._weakest_in_bending(sections)

    def _note(self, sections: Sections, lacks: Objects) -> None:
        for rule in RULES:
            self.findings.not_checked(rule, sections.places(sections.web), lacks)
        faced = sections.take(sections.face >= 0)
        self.findings.not_checked(
            scantlings.girder_bending, faced.places(faced.face), lacks[sections.face >= 0]
        )

    def not_checked(self, girders: Ints, reasons: Objects) -> None:
        lacks = np.full(len(self.beams.girders), "", dtype=object)
        lacks[girders] = reasons
        self._note(self._every, lacks[self._every.girder])

    def _plating_m(self, girders: Ints, working: Working) -> Floats:
        """A girder at the edge of an opening has half of what one with plating on both sides would."""
        beams, sides = self.beams, np.where(self.beams.girders.beside_opening[girders], 2, 1)
        span = beams.bending_span_m(girders, self.survey.working(working.members))
        spacing = sides * np.nan_to_num(beams.girders.plating_m[girders], nan=1.0)
        return working.apply(spans.attached_plating, bending_span_m=span, spacing_m=spacing).breadth_m / sides

    def _weakest_in_bending(self, sections: Sections) -> None:
        """One row for each span and web plate, and one for each span and face plate."""
        survey, girders = self.survey, self.beams.girders
        plating = self._plating_m(np.arange(len(girders)), survey.working(self.beams.member))
        modulus = girder_sections.moduli_cm3(survey, sections, plating[sections.girder])
        strength = modulus * survey.scantlings.yield_mpa[sections.yield_member] / sections.moment_share
        faced = np.flatnonzero(sections.face >= 0)
        rows, members = (
            np.append(np.arange(len(sections)), faced),
            np.append(sections.web, sections.face[faced]),
        )
        weakest = least_of_each(labelled(sections.girder[rows], members), strength[rows])
        self.bending, self.bent_member = sections.take(rows[weakest]), members[weakest]
        self.modulus_cm3 = modulus[rows[weakest]]
        self.section_working = survey.net_working(self.bent_member)
        self._plating_m(self.bending.girder, self.section_working)
        own = survey.working(self.bending.yield_member)
        self.material_factor = survey.material_factor(own)
        self.section_working.include(own)

        spanned = girders.take(self.bending.girder)
        lengthwise = np.abs(unit(spanned.ends_m[:, 1] - spanned.ends_m[:, 0])[:, 0]) > FORE_AND_AFT
        said = survey.scantlings.longitudinal[self.bending.web]
        strained = survey.panel_is_longitudinal[self.beams.middle.plating[self.bending.girder]] & lengthwise
        x_m = np.sort(spanned.ends_m[..., 0], axis=1)
        self.strains = list(
            by_strain(survey, self.bent_member, np.where(np.isnan(said), strained, said == 1), *x_m.T)
        )
        self.on_pillars = spanned.beside_opening & lengthwise & (spanned.held == End.PILLAR).any(axis=1)
        self.on_pillars &= (spanned.held >= End.PILLAR).all(axis=1)

    def check_bending(self, demand: Demand) -> None:
        for chosen, strain in self.strains:
            within, here = demand.on(self.bending.girder[chosen], self.bent_member[chosen])
            if len(within):
                rows = chosen[within]
                hull = strain.local(within, self.beams.middle.position_m[here.girder], demand.condition)
                for on_pillars in np.unique(self.on_pillars[rows]).tolist():
                    self._bend(
                        rows, here, hull, np.flatnonzero(self.on_pillars[rows] == on_pillars), on_pillars
                    )

    def _bend(self, rows: Ints, demand: Demand, hull: LocalStress, part: Ints, on_pillars: bool) -> None:
        rows, working, stress = rows[part], demand.working.take(part), hull.stress_mpa[part]
        working.include(hull.working.take(part))
        working.include(self.section_working.take(rows))
        sections, factor = self.bending.take(rows), self.material_factor[rows]
        yielded = scantlings.yields_without_load(stress, factor)
        needed = working.apply(
            scantlings.girder_bending,
            material_factor=factor,
            applied_moment_knm=demand.value[part] * sections.moment_share,
            hull_girder_stress_mpa=np.where(yielded, 0, stress),
        ).section_modulus_cm3
        unknown = np.where(demand.unknown == "", hull.unknown, demand.unknown)[part]
        verdict: dict[str, Any] = {
            "case": with_bending(demand.case, hull.bending)[part],
            "offered": self.modulus_cm3[rows],
            "unit": "cm³",
            "reason": first_reason(
                (yielded, say("The hull girder stress leaves nothing for bending. Strengthen the section."))
            ),
        }
        rule: Rule[Any] = scantlings.hatch_side_girder if on_pillars else scantlings.girder_bending
        places = sections.places(self.bent_member[rows])
        if on_pillars:
            given = self.survey.user_values.has(rule, places.member, "c_bc")
            needed = working.apply(rule, girder_modulus_cm3=needed, c_bc=1.0).section_modulus_cm3
            lacks = say("Supply c_bc of girder.hatch_side, which depends on where the pillars stand.")
            self.findings.not_checked(rule, places, np.where(given, "", lacks).astype(object))
            needed = np.where(given, needed, np.nan)
        required = np.where(yielded, np.inf, needed)
        self.findings.record(rule, places, working, required=required, unknown=unknown, **verdict)

    def check_shear(self, demand: Demand) -> None:
        survey = self.survey
        checks: list[tuple[Rule[Any], Sections]] = [
            (scantlings.girder_shear, self.shear),
            (scantlings.shear_buckling, self.buckling),
        ]
        for rule, every in checks:
            rows, here = demand.on(every.girder, every.web)
            if not len(rows):
                continue
            sections, working = every.take(rows), here.working
            working.include(survey.net_working(sections.web))
            force = here.value * sections.shear_share
            if rule is scantlings.girder_shear:
                inputs = {
                    "applied_force_kn": force,
                    "material_factor": survey.material_factor(working),
                    "shear_depth_m": girder_sections.shear_depths_m(survey, sections, working),
                }
            else:
                inputs = {"shear_force_kn": force} | girder_sections.web_panels(
                    survey, self.beams.girders, sections
                )
            self.findings.record(
                rule,
                sections.places(sections.web),
                working,
                case=here.case,
                required=working.apply(rule, **inputs).thickness_mm,
                offered=survey.n50_mm[sections.web],
                unit="mm",
                unknown=here.unknown,
            )
