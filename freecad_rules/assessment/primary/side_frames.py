"""Side frames in the cargo region under the sea, and those that carry a deck transverse."""

import numpy as np

from freecad_rules.assessment.findings import Findings, first_reason
from freecad_rules.assessment.loads import Faces, Loading, loadings
from freecad_rules.assessment.loads.cases import MAXIMUM_LOAD
from freecad_rules.assessment.primary.girders import DeckPressures
from freecad_rules.assessment.stiffeners.beams import beams_of, lacks_as_beam, plated
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.arrays import overlapping, unit
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.model.layout import Side
from freecad_rules.model.primary import End, Girders
from freecad_rules.model.spaces import HOLDS
from freecad_rules.rules import frames as rules
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words
from freecad_rules.rules.stiffeners import effective_breadth

_JOINED_M = 0.3
# Web frames farther apart than this do not keep the double bottom's moment out of the frames.
_WEB_FRAME_REACH_M = 5.0


def side_frames(survey: Survey) -> Ints:
    """The rows of the layout's spans that are such frames, and in focus."""
    rows = np.flatnonzero(survey.focus[survey.span_members] & (survey.layout.spans.far == Side.SEA))
    spans = survey.layout.spans.take(rows)
    upright = np.abs(unit(spans.end_m - spans.start_m)[:, 2]) > 0.7
    on_side = survey.layout.panels.role[spans.panels.max(axis=1)] == "side"
    in_hold = survey.sides.holds(*HOLDS)[spans.near] | (spans.near == Side.DRY)
    return rows[upright & on_side & in_hold & (np.abs(spans.web_direction[:, 1]) > 0.5)]


def check_side_frames(
    survey: Survey, findings: Findings, rows: Ints, girders: Girders, decks: DeckPressures
) -> None:
    lacks = lacks_as_beam(survey, rows)
    findings.not_checked(rules.frame_bending, survey.span_places(rows), lacks)
    if not (lacks == "").any():
        return
    frames = _Frames(survey, findings, rows[lacks == ""], girders)
    faces = Faces.of(survey, frames.beams.member, frames.beams.panel, frames.beams.foot_m)
    for loading in loadings(survey, faces.take(faces.side == Side.SEA)):
        if not loading.is_known:
            findings.not_checked(
                rules.frame_bending, frames.places.take(loading.faces.element), loading.lacks
            )
        elif loading.case.scenario == MAXIMUM_LOAD:
            frames.check(loading, decks)


class _Frames:
    def __init__(self, survey: Survey, findings: Findings, rows: Ints, girders: Girders) -> None:
        self.survey, self.findings, self.girders = survey, findings, girders
        self.spans = spans = survey.layout.spans.take(rows)
        self.beams, self.places = beams_of(survey, rows), survey.span_places(rows)
        rising = spans.start_m[:, 2:] < spans.end_m[:, 2:]
        self.foot_m, self.top_m = np.where(rising, (spans.start_m, spans.end_m), (spans.end_m, spans.start_m))
        self.yield_mpa = survey.scantlings.yield_mpa[self.beams.member]
        self.section = survey.net_working(self.beams.member)
        breadth = self.section.apply(
            effective_breadth,
            span_m=spans.length_m,
            spacing_mm=spans.spacing_mm,
            plate_thickness_mm=self.beams.plate_net_mm,
        ).breadth_mm
        self.modulus_cm3 = plated(survey, self.beams, breadth).modulus_cm3
        self.tier, self.web_frames = self._tiers(), self._between_web_frames()
        self.transverse = self._transverses()

    def _tiers(self) -> Words:
        panels, middle = self.survey.layout.panels, self.spans.middle_m
        decks = np.flatnonzero(panels.role == "inner_deck")
        reach = (_JOINED_M, 2.0, np.inf)
        frame, deck = overlapping(middle - reach, middle + reach, panels.low_m[decks], panels.high_m[decks])
        below = panels.centre_m[decks[deck], 2] < middle[frame, 2]
        under, over = (np.bincount(frame, side, len(middle)) > 0 for side in (below, ~below))
        return np.select([under, over], ["higher", "lowest"], "single_deck")

    def _between_web_frames(self) -> Bools:
        girders, middle = self.girders, self.spans.middle_m
        ends = girders.ends_m[(np.abs(girders.normal[:, 0]) > 0.7) & (np.abs(girders.rise[:, 1]) > 0.5)]
        reach = (_WEB_FRAME_REACH_M, 1.5, 0)
        frame, _ = overlapping(middle - reach, middle + reach, ends.min(axis=1), ends.max(axis=1))
        return np.bincount(frame, minlength=len(middle)) > 0

    def _transverses(self) -> Ints:
        """The deck transverse that ends at the top of each frame, or -1."""
        girders = self.girders
        across = (np.abs(girders.normal[:, 0]) > 0.7) & (girders.rise[:, 2] < -0.7)
        rows = np.flatnonzero(across & (girders.held != End.FREE).all(axis=1))
        ends = girders.ends_m[rows].reshape(-1, 3)
        reach = (0.1, _JOINED_M, _JOINED_M)
        deepest = np.outer(np.repeat(girders.depth_m[rows], 2), (0, 0, 1))
        frame, end = overlapping(self.top_m - reach, self.top_m + reach, ends - deepest, ends)
        carried = np.full(len(self.top_m), -1)
        carried[frame] = rows[end // 2]
        return carried

    def check(self, loading: Loading, decks: DeckPressures) -> None:
        rows = loading.faces.element
        lower, working = loading.pressure(self.foot_m[rows])
        upper, _ = loading.pressure(self.top_m[rows])
        working.include(self.section.take(rows))
        pressures = np.array([lower, upper])
        own = working.copy()
        sized = own.apply(rules.frame_scope, tier=self.tier[rows]).as_side_frame
        for condition, name in (("full_load", say("full load")), ("multi_port", say("multi-port"))):
            case = loading.names[sized] + ", " + name
            self._check_bending(rows[sized], pressures[:, sized], own.take(sized), condition, case)
        carries = self.transverse[rows] >= 0
        if carries.any():
            case = loading.names[carries]
            self._check_top(rows[carries], pressures[:, carries], working.take(carries), decks, case)

    def _check_bending(
        self, rows: Ints, pressures_kpa: Floats, working: Working, condition: str, case: Objects
    ) -> None:
        ship = self.survey.structure.ship
        factors = working.apply(
            rules.frame_factors,
            ship_type=ship.type if ship.type in rules.FRAME_SHIP_TYPES else "other",
            condition=condition,
            tier=self.tier[rows],
            web_frames=self.web_frames[rows],
        )
        bracketed = self.spans.bending_span_m[rows] < self.spans.length_m[rows]
        working.warn(
            say(
                "Before A26 a bracket earns less, and none is counted; span_m of frame.bending replaces this."
            ),
            bracketed & (not ship.edition.a26),
        )
        needed = working.apply(
            rules.frame_bending,
            span_m=(self.spans.bending_span_m if ship.edition.a26 else self.spans.length_m)[rows],
            spacing_mm=self.spans.spacing_mm[rows],
            pressure_lower_kpa=pressures_kpa[0],
            pressure_upper_kpa=pressures_kpa[1],
            yield_mpa=self.yield_mpa[rows],
            f_load=factors.f_load,
            f_bc=factors.f_bc,
            double_bottom_moment_knm=0.0,
        ).section_modulus_cm3
        given = self.survey.user_values.has(rules.frame_bending, working.members, "double_bottom_moment_knm")
        reason = say("Supply double_bottom_moment_knm of frame.bending: M2 of Part C 6.4.3.2, which we lack.")
        due = factors.applies
        self.findings.record(
            rules.frame_bending,
            self.places.take(rows[due]),
            working.take(due),
            case=case[due],
            required=needed[due],
            offered=self.modulus_cm3[rows[due]],
            unit="cm³",
            unknown=first_reason((factors.needs_double_bottom_moment & ~given, reason))[due],
        )

    def _check_top(
        self, rows: Ints, pressures_kpa: Floats, working: Working, decks: DeckPressures, case: Objects
    ) -> None:
        transverse = self.transverse[rows]
        working.load_rank = np.maximum(working.load_rank, decks.load_rank[transverse])
        needed = working.apply(
            rules.frame_under_transverse,
            frame_span_m=self.spans.length_m[rows],
            frame_spacing_mm=self.spans.spacing_mm[rows],
            transverse_length_m=self.girders.length_m[transverse],
            transverse_spacing_mm=1000 * np.nan_to_num(self.girders.breadth_m[transverse], nan=1.0),
            pressure_lower_kpa=pressures_kpa[0],
            pressure_upper_kpa=pressures_kpa[1],
            deck_pressure_kpa=decks.pressure_kpa[transverse],
            yield_mpa=self.yield_mpa[rows],
        ).section_modulus_cm3
        self.findings.record(
            rules.frame_under_transverse,
            self.places.take(rows),
            working,
            case=case,
            required=needed,
            offered=self.modulus_cm3[rows],
            unit="cm³",
            unknown=decks.unknown[transverse],
        )
