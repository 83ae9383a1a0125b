"""The half pitch that each panel of a corrugated bulkhead is part of, in net sizes."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.primary.pressures import setting
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.geometry.arrays import norm, overlapping, unit
from freecad_rules.messages import say
from freecad_rules.model.primary import Corrugations
from freecad_rules.rules.girders import corrugations as rules
from freecad_rules.rules.inputs import Bools, Floats, Ints

_CLEAR_M = 0.02


@dataclass(frozen=True, eq=False)
class Zone:
    """The thinnest flange and web over a stretch of each row's corrugation."""

    flange_net_mm: Floats
    web_net_mm: Floats
    flange_n50_mm: Floats
    web_n50_mm: Floats


class Units:
    """Arrays run over the rows of `found`."""

    def __init__(self, survey: Survey, found: Corrugations) -> None:
        self.survey, self.found = survey, found
        panels = survey.layout.panels.take(found.panel)
        self.member = panels.plate
        self.lowest_m = np.column_stack([panels.centre_m[:, :2], panels.low_m[:, 2]])
        self.length_m = length = norm(found.top_m - found.foot_m)
        given = setting(survey, self.member, "span_m")
        self.span_m = np.where(np.isnan(given), length, given)
        self.at_foot = found.vertical & (found.extent_m[:, 0] < 0.1)
        reach = 0.8 * found.half_pitch_m[:, None] * (1 - np.abs(unit(found.top_m - found.foot_m)))
        ends = np.minimum(found.foot_m, found.top_m), np.maximum(found.foot_m, found.top_m)
        row, other = overlapping(ends[0] - reach, ends[1] + reach, *ends)
        alike = found.bulkhead[row] == found.bulkhead[other]
        self._row, self._other = row[alike], other[alike]
        self.yield_mpa = survey.scantlings.yield_mpa[self.member]
        self.own = self._zone(*found.extent_m.T)
        self.foot, self.middle = self._zone(0 * length, 0.15 * length), self._zone(0.2 * length, 0.8 * length)
        self.top = self._zone(0.85 * length, length)
        beside = self._beside(*found.extent_m.T)
        np.minimum.at(
            self.yield_mpa, self._row[beside], survey.scantlings.yield_mpa[self.member[self._other[beside]]]
        )

    def _beside(self, start_m: Floats, stop_m: Floats) -> Bools:
        extent = self.found.extent_m[self._other]
        return (extent[:, 0] < stop_m[self._row] - _CLEAR_M) & (extent[:, 1] > start_m[self._row] + _CLEAR_M)

    def _zone(self, start_m: Floats, stop_m: Floats) -> Zone:
        beside, is_flange = self._beside(start_m, stop_m), self.found.is_flange[self._other]

        def thinnest(thickness_mm: Floats, among: Bools) -> Floats:
            least = np.full(len(self.member), np.inf)
            np.minimum.at(least, self._row[among], thickness_mm[self.member[self._other[among]]])
            return np.where(np.isfinite(least), least, thickness_mm[self.member])

        sizes = (self.survey.net_mm, self.survey.n50_mm)
        return Zone(*(thinnest(size, beside & kind) for size in sizes for kind in (is_flange, ~is_flange)))

    def modulus_cm3(
        self,
        rows: Ints,
        working: Working,
        zone: Zone | None = None,
        at_foot: Bools | bool = False,
        n50: bool = False,
    ) -> Floats:
        found, zone = self.found.take(rows), zone or self.own
        working.include(self.survey.net_working(self.member[rows]))
        said = self.survey.user_values.has(rules.corrugation_section, self.member[rows], "web_supported")
        working.warn(
            say("No brackets are counted under the webs. If any, set web_supported of corrugation.section."),
            at_foot & ~said,
        )
        return working.apply(
            rules.corrugation_section,
            depth_mm=1000 * found.depth_m,
            flange_width_mm=1000 * found.flange_m,
            flange_thickness_mm=(zone.flange_n50_mm if n50 else zone.flange_net_mm)[rows],
            web_width_mm=1000 * found.web_m,
            web_thickness_mm=(zone.web_n50_mm if n50 else zone.web_net_mm)[rows],
            yield_mpa=self.yield_mpa[rows],
            web_supported=~np.asarray(at_foot),
        ).section_modulus_cm3

    def shear(self, rows: Ints, force_kn: Floats, working: Working) -> rules.CorrugationShear:
        """Of rows that are webs."""
        members = self.member[rows]
        working.include(self.survey.net_working(members))
        return working.apply(
            rules.corrugation_shear,
            shear_force_kn=force_kn,
            depth_mm=1000 * self.found.depth_m[rows],
            web_width_mm=1000 * self.found.web_m[rows],
            web_thickness_mm=self.survey.net_mm[members],
            yield_mpa=self.survey.scantlings.yield_mpa[members],
        )
