"""Pillars: the deck that each carries, what comes down from above, and buckling."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.findings import WHOLE_MEMBER, Findings, Places, Text, first_reason
from freecad_rules.assessment.loads import Faces, Loading, loadings
from freecad_rules.assessment.loads.cases import UPWARDS
from freecad_rules.assessment.loads.decks import note_missing_deck_loads
from freecad_rules.assessment.primary.pressures import setting
from freecad_rules.assessment.primary.struts import struts_of
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import NO_BASIS, Working
from freecad_rules.geometry.arrays import overlapping
from freecad_rules.geometry.profiles import properties
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.model.members import LEAST_NET_MM
from freecad_rules.model.primary import Pillars
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.girders.pillars import pillar_buckling, pillar_load, pillar_load_share
from freecad_rules.rules.inputs import Floats, Ints
from freecad_rules.rules.stiffeners import is_static

_CLOSED_SECTIONS = ("tube", "box", "round")
_ON_DECK_M = 0.35


@dataclass(frozen=True, eq=False)
class PillarLoads:
    """The greatest force in each pillar, and why it may be greater still."""

    force_kn: Floats
    load_rank: Ints
    unknown: Objects


class _Pillars:
    def __init__(self, survey: Survey, findings: Findings, pillars: Pillars) -> None:
        self.survey, self.findings, self.pillars = survey, findings, pillars
        members = pillars.member
        self.places = Places(
            members, np.full(len(members), WHOLE_MEMBER), (pillars.foot_m + pillars.head_m) / 2
        )
        # The last pillar of a model has its neighbour outside it.
        self.reach_m = np.where(np.isnan(pillars.reach_m), pillars.reach_m[..., ::-1], pillars.reach_m)
        propped_m2, self.notes = struts_of(survey, pillars)
        self.area_m2 = np.where(np.isnan(propped_m2), self.reach_m.mean(axis=2).prod(axis=1), propped_m2)
        self.given = survey.user_values.has(pillar_load, members, "force_kn")
        no_area = np.isnan(self.area_m2) & ~survey.user_values.has(pillar_load, members, "supported_area_m2")
        no_deck = ~pillars.upright | (pillars.decks < 0).all(axis=1)
        self.unknown = first_reason(
            (no_deck & ~self.given, say("It carries no deck in the model. Supply force_kn of pillar.load.")),
            (
                no_area & ~self.given,
                say("The model shows no other support of its deck. Supply supported_area_m2 of pillar.load."),
            ),
        )
        self.above_kn = np.zeros(len(members))
        self.load_rank = np.full(len(members), NO_BASIS, dtype=np.int64)

    def deck_loadings(self) -> list[tuple[Ints, Loading]]:
        """The known loads on top of the decks, and under the shell at a strut, each with its pillars."""
        pillars = self.pillars
        plating = np.column_stack([pillars.decks, pillars.bottom])
        pillar, which = np.nonzero((plating >= 0) & ((self.unknown == "") & ~self.given)[:, None])
        under, rows = which == pillars.decks.shape[1], plating[pillar, which]
        points = np.where(under[:, None], self.survey.layout.panels.centre_m[rows], pillars.deck_m[pillar])
        faces = Faces.of(self.survey, pillars.member[pillar], rows, points)
        faces = faces.take(np.where(under[faces.element], -1, 1) * faces.normal[:, 2] > UPWARDS)
        under_face = pillar[faces.element]
        lacks = note_missing_deck_loads(self.survey, self.findings, faces, self.places.take(under_face))
        self.unknown[under_face[lacks != ""]] = lacks[lacks != ""]
        known = []
        for loading in loadings(self.survey, faces):
            if loading.case.scenario == "flooded":
                continue
            if loading.is_known:
                known.append((pillar[loading.faces.element], loading))
            else:
                self.unknown[pillar[loading.faces.element]] = loading.lacks
        return known

    def force_kn(self, rows: Ints, pressure_kpa: Floats | float, working: Working) -> Floats:
        working.load_rank = np.maximum(working.load_rank, self.load_rank[rows])
        return working.load(
            pillar_load,
            "force_kn",
            pressure_kpa=pressure_kpa,
            supported_area_m2=np.nan_to_num(self.area_m2[rows]),
            from_above_kn=self.above_kn[rows],
        ).force_kn

    def pass_down(self, pressure_kpa: Floats) -> Floats:
        """Deck by deck from the top; gives each pillar's greatest force."""
        pillars, every = self.pillars, np.arange(len(self.pillars))
        lower, upper, share = self._shares()
        force = self.force_kn(every, pressure_kpa, self.survey.working(pillars.member))
        for _ in np.unique(pillars.deck_m[lower, 2].round()):
            self.above_kn = np.bincount(lower, share * force[upper], len(every)).astype(float)
            np.maximum.at(self.load_rank, lower, self.load_rank[upper])
            doubtful = (self.unknown[upper] != "") & (self.unknown[lower] == "")
            self.unknown[lower[doubtful]] = say(
                "The load in a pillar above it is not known. Supply what that lacks."
            )
            force = self.force_kn(every, pressure_kpa, self.survey.working(pillars.member))
        return force

    def _shares(self) -> tuple[Ints, Ints, Floats]:
        """The pairs (pillar, pillar that stands on its deck), with the part of that load which it takes."""
        pillars = self.pillars
        reach = np.nan_to_num(self.reach_m, nan=1.0)
        low, high = (
            pillars.deck_m + sign * np.column_stack([reach[..., side], np.full(len(reach), _ON_DECK_M)])
            for side, sign in enumerate((-1, 1))
        )
        lower, upper = overlapping(low, high, pillars.foot_m, pillars.foot_m)
        lower, upper = lower[lower != upper], upper[lower != upper]
        offset = (pillars.foot_m[upper] - pillars.deck_m[lower])[:, :2]
        span = np.where(offset > 0, reach[lower, :, 1], reach[lower, :, 0])
        share = pillar_load_share(upper_force_kn=1.0, offset_m=np.abs(offset), span_m=span).share.prod(axis=1)
        return lower[share > 1e-6], upper[share > 1e-6], share[share > 1e-6]

    def check(
        self, rows: Ints, pressure_kpa: Floats | float, working: Working, case: Text, static: bool
    ) -> None:
        survey, members = self.survey, self.pillars.member[rows]
        force = self.force_kn(rows, pressure_kpa, working)
        working.include(survey.net_working(members))
        working.warn(self.notes[rows])
        profiles = survey.scantlings.profile[members]
        lost = np.minimum(survey.corrosion_mm[members], [_thinnest_mm(p) - LEAST_NET_MM for p in profiles])
        net = [properties(profile, loss) for profile, loss in zip(profiles, lost.tolist(), strict=True)]
        length = setting(survey, members, "span_m")
        is_open = np.array([profile.kind not in _CLOSED_SECTIONS for profile in profiles], dtype=bool)
        working.doubt(
            say(
                "An open section can also buckle by twisting, for which we lack the clause. "
                "Use a closed section, or supply utilisation of pillar.buckling."
            ),
            is_open & ~survey.user_values.has(pillar_buckling, members, "utilisation"),
        )
        found = working.apply(
            pillar_buckling,
            force_kn=force,
            length_m=np.where(np.isnan(length), self.pillars.length_m[rows], length),
            area_cm2=np.array([each.area_mm2 for each in net]) / 1e2,
            inertia_cm4=np.array([each.least_inertia_mm4 for each in net]) / 1e4,
            yield_mpa=survey.scantlings.yield_mpa[members],
            static=static,
            open_section=is_open,
        )
        self.findings.record(
            pillar_buckling,
            self.places.take(rows),
            working,
            case=case,
            required=found.utilisation,
            offered=found.allowable_utilisation,
            unknown=self.unknown[rows],
            reason=say("The pillar buckles. Use a larger section, or add a pillar."),
        )


def _thinnest_mm(profile: Profile) -> float:
    return min(
        size for size in (profile.web_thickness_mm, profile.flange_thickness_mm, profile.height_mm) if size
    )


def check_pillars(survey: Survey, findings: Findings, pillars: Pillars) -> PillarLoads:
    every = _Pillars(survey, findings, pillars)
    if not len(pillars):
        return PillarLoads(np.zeros(0), every.load_rank, every.unknown)
    cases = [(rows, loading, *loading.pressure()) for rows, loading in every.deck_loadings()]
    greatest = np.zeros(len(pillars))
    for rows, _, pressure, working in cases:
        np.maximum.at(greatest, rows, pressure)
        np.maximum.at(every.load_rank, rows, working.load_rank)
    force = every.pass_down(greatest)
    lacks = survey.lacks_steel(pillars.member)
    findings.not_checked(pillar_buckling, every.places, lacks)
    for rows, loading, pressure, working in cases:
        kept, static = lacks[rows] == "", bool(is_static(np.asarray(loading.case.scenario)))
        every.check(rows[kept], pressure[kept], working.take(kept), loading.names[kept], static)
    rows = np.flatnonzero((greatest == 0) & (lacks == ""))
    case = np.where(every.given[rows], say("Your force"), say("Pillars above")).astype(object)
    every.check(rows, 0.0, survey.working(pillars.member[rows]), case, static=False)
    return PillarLoads(force, np.maximum(every.load_rank, Basis.DERIVED.rank), every.unknown)
