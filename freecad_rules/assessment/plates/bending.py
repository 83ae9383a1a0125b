"""Plate thickness under every lateral load."""

import numpy as np

from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.hull_stress import Strain, with_bending
from freecad_rules.assessment.loads import Faces, Loading, batched_loadings
from freecad_rules.assessment.loads.decks import note_missing_deck_loads
from freecad_rules.assessment.plates.points import framing_of, load_points
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.model.layout import Edge, Panels
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.inputs import Floats, Ints
from freecad_rules.rules.plating import plate_bending, yields_without_pressure

# A strip held along one edge is bent as hard as one this much broader that is fixed along both.
_CANTILEVER = np.sqrt(6)
_ENDLESS = 100.0


class _Plating:
    """A batch of panels, with what the formula takes of them."""

    def __init__(self, survey: Survey, findings: Findings, rows: Ints, strain: Strain) -> None:
        self.survey, self.findings, self.rows, self.strain = survey, findings, rows, strain
        panels = survey.layout.panels.take(rows)
        self.members = panels.plate
        self.panel_of_point, self.points_m = load_points(panels)
        self.working = survey.net_working(panels.plate)
        self.long_mm, self.short_mm = _supported_sides_mm(panels, self.working)
        self.working.warn(
            say("The panel is curved and is checked as if flat, which asks for more; we lack the clause."),
            np.isfinite(panels.radius_m),
        )
        self.framing = framing_of(panels, strain.longitudinal)
        self.required_net_mm = np.zeros(len(rows))

    def check(self, loading: Loading) -> None:
        survey, faces, scenario = self.survey, loading.faces, loading.case.scenario
        panel = self.panel_of_point[faces.element]
        places = survey.panel_places(self.rows[panel], faces.position_m)
        if not loading.is_known:
            self.findings.not_checked(plate_bending, places, loading.lacks)
            return
        pressure, working = loading.pressure()
        hull = self.strain.local(panel, faces.position_m, loading.case.condition)
        working.include(hull.working)
        working.include(self.working.take(panel))
        yield_mpa, framing = survey.scantlings.yield_mpa[faces.member], self.framing[panel]
        yielded = yields_without_pressure(framing, hull.stress_mpa, yield_mpa)
        needed = working.apply(
            plate_bending,
            scenario=scenario,
            member=framing,
            long_side_mm=self.long_mm[panel],
            short_side_mm=self.short_mm[panel],
            pressure_kpa=pressure,
            yield_mpa=yield_mpa,
            hull_girder_stress_mpa=np.where(yielded, 0, hull.stress_mpa),
        ).thickness_mm
        gross = scenario == "test_case_1"
        self.findings.record(
            plate_bending,
            places,
            working,
            case=with_bending(loading.names, hull.bending),
            required=np.where(yielded, np.inf, needed),
            offered=(survey.scantlings.thickness_mm if gross else survey.net_mm)[faces.member],
            unit="mm",
            unknown=hull.unknown,
            reason=first_reason(
                (
                    yielded,
                    say("The hull girder stress alone reaches the yield stress. Strengthen the section."),
                )
            ),
        )
        if not gross:
            np.maximum.at(self.required_net_mm, panel, needed)


def check_bending(survey: Survey, findings: Findings, rows: Ints, strain: Strain) -> Floats:
    """Gives the net thickness that each panel needs."""
    plating = _Plating(survey, findings, rows, strain)
    at = rows[plating.panel_of_point]
    faces = Faces.of(survey, survey.layout.panels.plate[at], at, plating.points_m)
    places = survey.panel_places(at[faces.element])
    note_missing_deck_loads(survey, findings, faces, places)
    lacks = survey.lacks_steel(faces.member)
    findings.not_checked(plate_bending, places, np.where(faces.tight, lacks, ""))
    for loading in batched_loadings(survey, faces.take(lacks == "")):
        plating.check(loading)
    return plating.required_net_mm


def _supported_sides_mm(panels: Panels, working: Working) -> tuple[Floats, Floats]:
    """The formula is for a panel held all round; one with a free edge becomes an endless strip."""
    free = panels.edge == Edge.FREE
    long_free, short_free = free[:, 0::2].sum(axis=1), free[:, 1::2].sum(axis=1)
    reach = np.array([1, _CANTILEVER, np.inf])
    strip = np.minimum(panels.short_side_mm * reach[long_free], panels.long_side_mm * reach[short_free])
    strip = np.where(np.isfinite(strip), strip, _CANTILEVER * panels.long_side_mm)
    held = ~free.any(axis=1)
    working.formula_rests_on(Basis.DERIVED, ~held)
    working.warn(say("The panel has a free edge, and is checked as a strip that is bent as hard."), ~held)
    return np.where(held, panels.long_side_mm, _ENDLESS * strip), strip
