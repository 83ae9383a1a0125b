"""Section modulus and web thickness of stiffeners under every lateral load."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.findings import Findings, Text, first_reason
from freecad_rules.assessment.hull_stress import COMPRESSION, EITHER, TENSION, Strain, by_strain, with_bending
from freecad_rules.assessment.loads import Faces, Loading, batched_loadings
from freecad_rules.assessment.loads.cargo import BULK_HOLDS
from freecad_rules.assessment.loads.cases import MAXIMUM_LOAD
from freecad_rules.assessment.loads.decks import note_missing_deck_loads
from freecad_rules.assessment.stiffeners.beams import Beams, plated
from freecad_rules.assessment.stiffeners.groups import group_shares
from freecad_rules.assessment.stiffeners.slamming import check_slamming
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import NO_BASIS, Working
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.rules import stiffeners as rules
from freecad_rules.rules.inputs import Floats, Ints

PLATE_SIDE, STIFFENER_SIDE = 0, 1


class Pressures:
    """The greatest pressure at sea on either side of each beam, for its buckling check."""

    def __init__(self, count: int) -> None:
        self.greatest_kpa = np.zeros((count, 2))
        self.load_rank = np.full(count, NO_BASIS, dtype=np.int8)
        self.unknown: Objects = np.full(count, "", dtype=object)

    def note(
        self, loading: Loading, beams: Ints, web_direction: Floats, pressure_kpa: Floats, working: Working
    ) -> None:
        if loading.case.scenario == MAXIMUM_LOAD:
            np.maximum.at(self.greatest_kpa, (beams, _sides(loading, web_direction)), pressure_kpa)
            np.maximum.at(self.load_rank, beams, working.load_rank)


def _sides(loading: Loading, web_direction: Floats) -> Ints:
    """PLATE_SIDE or STIFFENER_SIDE: where the pressure comes from."""
    return (np.einsum("ij,ij->i", loading.faces.normal, web_direction) > 0).astype(np.int64)


@dataclass(frozen=True, eq=False)
class _Demand:
    """The modulus that one load case asks of some beams. It waits until their groups are known."""

    beam: Ints
    modulus_cm3: Floats
    working: Working
    case: Text
    unknown: Text


class _Stiffeners:
    def __init__(self, survey: Survey, findings: Findings, beams: Beams) -> None:
        self.survey, self.findings, self.beams = survey, findings, beams
        self.spans = spans = survey.layout.spans.take(beams.span)
        self.yield_mpa = survey.scantlings.yield_mpa[beams.member]
        self.web_angle_deg = np.clip(spans.web_angle_deg, 1, 90)
        self.pressures = Pressures(len(beams))
        self.demands: list[_Demand] = []
        self.bending, self.shear = survey.net_working(beams.member), survey.net_working(beams.member)
        at_edge = (spans.panels < 0).any(axis=1)
        breadth = self.bending.apply(
            rules.effective_breadth,
            span_m=spans.length_m,
            spacing_mm=np.where(at_edge, 2, 1) * spans.spacing_mm,
            plate_thickness_mm=beams.plate_net_mm,
            free_edge=at_edge,
        ).breadth_mm
        self.modulus_cm3 = plated(survey, beams, breadth).modulus_cm3
        self.shear_span_m = self.shear.apply(
            rules.shear_span, span_m=spans.length_m, spacing_mm=spans.spacing_mm
        ).shear_span_m
        self.shear_depth_mm = self.shear.apply(
            rules.shear_depth,
            height_mm=survey.scantlings.height_mm[beams.member],
            plate_thickness_mm=beams.plate_net_mm,
            stiffener_corrosion_mm=survey.corrosion_mm[beams.member],
            plate_corrosion_mm=survey.corrosion_mm[beams.plates].mean(axis=1),
            web_angle_deg=self.web_angle_deg,
        ).shear_depth_mm
        bounds_hold = survey.sides.holds(*BULK_HOLDS)[spans.far] & survey.particulars.is_bulk_carrier
        under_cargo = spans.web_direction[:, 2] < -0.1
        self.chi = np.where(bounds_hold & under_cargo, 0.9, 1.0)

    def check(self, rows: Ints, strain: Strain, within: Ints, upright: bool) -> None:
        """`rows` are beams that are alike in being `upright` or not; `within` places them in `strain`."""
        survey, beams = self.survey, self.beams.take(rows)
        faces = Faces.of(survey, beams.member, beams.panel, beams.foot_m)
        note_missing_deck_loads(survey, self.findings, faces, survey.span_places(beams.span[faces.element]))
        for loading in batched_loadings(survey, faces):
            element = loading.faces.element
            if loading.is_known:
                self._load(loading, rows[element], strain, within[element], upright)
                continue
            places = survey.span_places(beams.span[element])
            for rule in (rules.stiffener_bending, rules.stiffener_shear):
                self.findings.not_checked(rule, places, loading.lacks)
            self.pressures.unknown[rows[element]] = loading.lacks

    def _load(self, loading: Loading, beam: Ints, strain: Strain, within: Ints, upright: bool) -> None:
        spans, scenario = self.spans, loading.case.scenario
        pressure, working = self._pressure(loading, beam, upright)
        side = _sides(loading, spans.web_direction[beam])
        self.pressures.note(loading, beam, spans.web_direction[beam], pressure, working)
        fixed, one_free = spans.ends[beam] == "fixed", spans.ends[beam] == "one_sniped"
        held, half_held = (
            ("fixed_upright", "one_free_triangular") if upright else ("fixed_horizontal", "one_free_even")
        )
        common = {
            "pressure_kpa": pressure,
            "spacing_mm": spans.spacing_mm[beam],
            "yield_mpa": self.yield_mpa[beam],
            "scenario": scenario,
            "ends": np.select([fixed, one_free], [held, half_held], "both_free"),
            "chi": self.chi[beam],
        }
        self._check_web(loading, beam, working.copy(), common)

        sense = np.where(fixed, np.where(side == PLATE_SIDE, COMPRESSION, TENSION), EITHER)
        hull = strain.local(within, self.beams.top_m[beam], loading.case.condition, sense)
        working.include(hull.working)
        working.include(self.bending.take(beam))
        modulus = working.apply(
            rules.stiffener_bending,
            **common,
            bending_span_m=spans.bending_span_m[beam],
            hull_girder_stress_mpa=hull.stress_mpa,
            web_angle_deg=self.web_angle_deg[beam],
        ).section_modulus_cm3
        case = with_bending(loading.names, hull.bending)
        self.demands.append(_Demand(beam, modulus, working, case, hull.unknown))

    def _pressure(self, loading: Loading, beam: Ints, upright: bool) -> tuple[Floats, Working]:
        if not upright:
            return loading.pressure()
        chord = self.spans.end_m[beam] - self.spans.start_m[beam]
        rise = chord * np.sign(chord[:, 2:]) / 2
        points_m = loading.faces.position_m + np.multiply.outer((0, 1, -1), rise)
        (middle, upper, lower), working = loading.pressures(points_m)
        with np.errstate(all="ignore"):
            dry_from = np.where((upper == 0) & (lower > middle), lower / (2 * (lower - middle)), 1)
        return working.load(
            rules.upright_pressure,
            middle_kpa=middle,
            upper_kpa=upper,
            lower_kpa=lower,
            loaded_fraction=dry_from,
        ).pressure_kpa, working

    def _check_web(self, loading: Loading, beam: Ints, working: Working, common: dict[str, object]) -> None:
        working.include(self.shear.take(beam))
        needed = working.apply(
            rules.stiffener_shear,
            **common,
            shear_span_m=self.shear_span_m[beam],
            shear_depth_mm=self.shear_depth_mm[beam],
        )
        self.findings.record(
            rules.stiffener_shear,
            self.survey.span_places(self.beams.span[beam]),
            working,
            case=loading.names,
            required=needed.thickness_mm,
            offered=self.survey.net_mm[self.beams.member[beam]],
            unit="mm",
        )

    def record_moduli(self) -> None:
        greatest = np.zeros(len(self.beams))
        for demand in self.demands:
            np.maximum.at(greatest, demand.beam, demand.modulus_cm3)
        shares = group_shares(self.survey, self.beams, greatest, self.modulus_cm3)
        for demand in self.demands:
            share = shares[demand.beam]
            demand.working.warn(
                say("It meets the modulus required of its group by Part C 6.4.1.2."), share < 1
            )
            no_margin = say("The hull girder stress leaves nothing for bending. Strengthen the section.")
            self.findings.record(
                rules.stiffener_bending,
                self.survey.span_places(self.beams.span[demand.beam]),
                demand.working,
                case=demand.case,
                required=share * demand.modulus_cm3,
                offered=self.modulus_cm3[demand.beam],
                unit="cm³",
                unknown=demand.unknown,
                reason=first_reason((np.isinf(demand.modulus_cm3), no_margin)),
            )


def check_lateral_loads(survey: Survey, findings: Findings, beams: Beams) -> Pressures:
    stiffeners = _Stiffeners(survey, findings, beams)
    for rows, strain in by_strain(survey, beams.member, beams.longitudinal, beams.aft_m, beams.fore_m):
        for upright in (False, True):
            within = np.flatnonzero(beams.upright[rows] == upright)
            if len(within):
                stiffeners.check(rows[within], strain, within, upright)
    stiffeners.record_moduli()
    check_slamming(survey, findings, beams, stiffeners.modulus_cm3)
    return stiffeners.pressures
