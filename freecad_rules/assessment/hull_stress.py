"""The hull girder's stress in panels and spans."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.assessment.hull_girder import SectionColumns
from freecad_rules.assessment.hull_loads import HullLoads, hull_loads, lacks_for_hull_loads
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working, repeated
from freecad_rules.geometry.arrays import firsts
from freecad_rules.messages import say
from freecad_rules.model.columns import Objects
from freecad_rules.rules.hull import strength, waves
from freecad_rules.rules.hull.design_aids import early_stress
from freecad_rules.rules.inputs import Bools, Floats, Ints

HOGGING, SAGGING = 0, 1
COMPRESSION, EITHER, TENSION = -1, 0, 1
_EARLY_DESIGN = ("early_neutral_axis_m", "early_deck_stress_share", "early_bottom_stress_share")


def bending_names() -> Objects:
    return np.array([say("hogging"), say("sagging")], dtype=object)


def with_bending(cases: Objects, bending: Ints | None) -> Objects:
    """The names of load cases, with the way in which the hull is bent."""
    if bending is None:
        return cases
    starts = np.flatnonzero(firsts(cases))
    named = cases[starts, None] + (", " + bending_names())
    return named[np.repeat(np.arange(len(starts)), np.diff(starts, append=len(cases))), bending]


@dataclass(frozen=True, eq=False)
class LocalStress:
    """σBM as a magnitude, and whether it comes from HOGGING or SAGGING."""

    stress_mpa: Floats
    bending: Ints | None
    working: Working
    unknown: Objects | str = ""  # why the stress is not known, and is taken as none


@dataclass(frozen=True, eq=False)
class Unstrained:
    """Places that take no hull girder stress, or that lie in no whole section, as `unknown` says."""

    survey: Survey
    members: Ints
    longitudinal: bool
    unknown: Objects

    def local(self, rows: Ints, points_m: Floats, condition: str, sense: Ints | int = EITHER) -> LocalStress:
        working = self.survey.working(self.members[rows])
        if self.longitudinal and _has_early_design(self.survey):
            return _early_stress(self.survey, working, points_m, condition)
        return LocalStress(np.zeros(len(rows)), None, working, self.unknown[rows])


def _has_early_design(survey: Survey) -> bool:
    return not (lacks_for_hull_loads(survey.particulars) or survey.particulars.lacks(*_EARLY_DESIGN))


def _early_stress(survey: Survey, working: Working, points_m: Floats, condition: str) -> LocalStress:
    """Appendix C1 knows no test or flooded condition; the head sea's stress covers both."""
    ship = survey.particulars
    axis_m, deck_share, bottom_share = (getattr(ship.ship, name) for name in _EARLY_DESIGN)
    loads = hull_loads(working, ship, points_m[:, 0])
    still, wave = np.abs(loads.still_knm), np.abs(loads.wave_knm)
    # The larger share of still water gives the larger stress in a beam sea.
    at = (np.arange(len(working)), (still / np.maximum(still + wave, 1)).argmax(axis=1))
    found = working.load(
        early_stress,
        condition="RP" if condition == "RP" else "HF",
        y_m=points_m[:, 1],
        z_m=points_m[:, 2],
        neutral_axis_m=axis_m,
        z_deck_m=ship.depth_m,
        material_factor=survey.material_factor(working),
        deck_share=deck_share,
        bottom_share=bottom_share,
        breadth_m=ship.breadth_m,
        still_water_moment_knm=loads.still_knm[at],
        wave_moment_knm=loads.wave_knm[at],
    )
    return LocalStress(found.stress_mpa, None, working)


@dataclass(frozen=True, eq=False)
class Strained:
    """Places in a whole hull section, with the loads there."""

    survey: Survey
    station: Ints
    loads: HullLoads
    working: Working
    longitudinal: bool = True

    @property
    def unknown(self) -> Objects:
        return repeated("", len(self.station))

    def take(self, rows: Ints | Bools) -> "Strained":
        return Strained(self.survey, self.station[rows], self.loads.take(rows), self.working.take(rows))

    @property
    def n50(self) -> SectionColumns:
        return self.survey.hull.n50.take(self.station)

    def local(self, rows: Ints, points_m: Floats, condition: str, sense: Ints | int = EITHER) -> LocalStress:
        """The stress that acts with a lateral load, from the moment that is worst in the given sense."""
        here, ship = self.take(rows), self.survey.particulars
        loads, section, working = here.loads, here.n50, here.working
        own = {"test": loads.harbour_knm, "flooded": loads.flooded_knm}.get(condition, loads.still_knm)
        still = np.where(np.isnan(own), loads.still_knm, own)
        inputs: dict[str, Any] = {"condition": condition}
        if condition == "RP":
            sideways = working.load(
                waves.horizontal_moment,
                x_m=loads.x_m,
                rule_length_m=ship.length_m,
                draught_m=ship.draught_m,
                block_coefficient=ship.block_coefficient,
            )
            inputs |= {
                "horizontal_moment_knm": sideways.moment_knm,
                "lateral_inertia_m4": section.inertia_horizontal_m4,
                "y_m": points_m[:, 1] - section.centre_y_m,
            }
        inputs |= {
            "z_m": points_m[:, 2],
            "neutral_axis_m": section.neutral_axis_m,
            "inertia_m4": section.inertia_m4,
        }

        both = {"still_water_moment_knm": still.T, "wave_moment_knm": loads.wave_knm.T}
        hogging, sagging = working.copy().load(strength.local_stress, **both, **inputs).vertical_stress_mpa
        sags = np.where(sense == EITHER, np.abs(sagging) > np.abs(hogging), sense * sagging > sense * hogging)
        worst = {name: np.where(sags, moments[SAGGING], moments[HOGGING]) for name, moments in both.items()}
        stress_mpa = working.load(strength.local_stress, **worst, **inputs).stress_mpa
        return LocalStress(stress_mpa, sags.astype(np.int64), working)

    def compression_mpa(self, working: Working, z_m: Floats, bending: Ints | int) -> Floats:
        """Under the full vertical moment; negative in tension."""
        at, section = (np.arange(len(working)), bending), self.n50
        return -working.load(
            strength.local_stress,
            condition="HF",
            still_water_moment_knm=self.loads.still_knm[at],
            wave_moment_knm=self.loads.wave_knm[at],
            z_m=z_m,
            neutral_axis_m=section.neutral_axis_m,
            inertia_m4=section.inertia_m4,
        ).vertical_stress_mpa

    def shear_forces_kn(self) -> tuple[Floats, Floats]:
        """Still water and wave, in the sense that is greater. An unknown still-water force is 0."""
        still, wave = np.nan_to_num(self.loads.still_kn), self.loads.wave_kn
        at = (np.arange(len(still)), np.abs(still + wave).argmax(axis=1))
        return still[at], wave[at]

    def unit_flow_per_mm(self, points_m: Floats, beside_holes: bool = False) -> Floats:
        """The shear flow that 1 N gives in the plating at each point."""
        flow = np.zeros(len(points_m))
        for station in np.unique(self.station).tolist():
            rows = np.flatnonzero(self.station == station)
            flow[rows] = self.survey.hull.flow(station).at(points_m[rows, 1:], beside_holes)
        return flow


Strain = Strained | Unstrained


def by_strain(
    survey: Survey, members: Ints, longitudinal: Bools, aft_m: Floats, fore_m: Floats
) -> Iterator[tuple[Ints, Strain]]:
    """Sort places into those with no hull girder stress, an unknown one and a known one."""
    station = survey.hull.station_over(aft_m, fore_m)
    lacks = np.where(longitudinal, survey.hull.lacks(station), "")
    for rows, is_longitudinal in (
        (np.flatnonzero(~longitudinal), False),
        (np.flatnonzero(lacks != ""), True),
    ):
        if len(rows):
            yield rows, Unstrained(survey, members[rows], is_longitudinal, lacks[rows])
    rows = np.flatnonzero(longitudinal & (lacks == ""))
    if len(rows):
        working = survey.working(members[rows])
        loads = hull_loads(working, survey.particulars, (aft_m[rows] + fore_m[rows]) / 2)
        yield rows, Strained(survey, station[rows], loads, working)
