"""A tanker's hull girder. The capacities and wave moments of CSR-T are not held; those of IACS stand in."""

from dataclasses import dataclass
from typing import Any, cast

import numpy as np

from freecad_rules.assessment.findings import Findings, Places, Text
from freecad_rules.assessment.hull_loads import hull_loads
from freecad_rules.assessment.hull_stress import SAGGING, by_strain
from freecad_rules.assessment.plates import buckling as plate_checks
from freecad_rules.assessment.stiffeners import buckling as stiffener_checks
from freecad_rules.assessment.stiffeners.beams import Beams
from freecad_rules.assessment.stiffeners.bending import Pressures
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.messages import say
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.csr_t import hull as rules


@dataclass(frozen=True)
class _AgainstLimit:
    """Stands in for the findings of a buckling check, and judges its utilisations by a limit of CSR-T."""

    findings: Findings
    limit: Rule[Any]
    depth_m: float

    def not_checked(self, rule: Rule[Any], places: Places, reason: Text) -> None:
        self.findings.not_checked(self.limit, places, reason)

    def record(
        self,
        rule: Rule[Any],
        places: Places,
        working: Working,
        *,
        required: Any,
        case: Text,
        unit: str = "",
        **verdict: Any,
    ) -> None:
        # What has a unit is no utilisation, but a further demand of the stand-in.
        if unit or not len(places):
            return
        working, inputs = working.copy(), {"z_m": places.position_m[:, 2], "depth_m": self.depth_m}
        if "shear" in self.limit.inputs:
            # The limit in shear is the lower one only in the upper half.
            in_shear = np.char.startswith(np.asarray(case, dtype=str), say("Full shear"))
            inputs["shear"] = in_shear & (places.position_m[:, 2] >= self.depth_m / 2)
        allowable = working.apply(
            self.limit, utilisation=np.nan_to_num(required), **inputs
        ).allowable_utilisation
        working.warn(say("The capacity is that of UR S35, which stands in for CSR-T 10/3."))
        self.findings.record(
            self.limit, places, working, case=case, required=required, **verdict | {"offered": allowable}
        )


def check_buckling_limits(survey: Survey, findings: Findings, beams: Beams) -> None:
    panels, depth_m = survey.layout.panels, survey.particulars.depth_m
    plates, bars = (
        cast(Findings, _AgainstLimit(findings, rule, depth_m))
        for rule in (rules.plate_buckling_limit, rules.stiffener_buckling_limit)
    )
    rows = np.flatnonzero(
        survey.panel_is_longitudinal & (survey.focus & (survey.scantlings.kind == "plate"))[panels.plate]
    )
    for part, strain in by_strain(
        survey,
        panels.plate[rows],
        np.ones(len(rows), dtype=bool),
        panels.low_m[rows, 0],
        panels.high_m[rows, 0],
    ):
        plate_checks.check_buckling(survey, plates, rows[part], strain)
    longitudinals = beams.take(beams.longitudinal)
    stiffener_checks.check_buckling(survey, bars, longitudinals, Pressures(len(longitudinals)))


def check_ultimate_strength(survey: Survey, findings: Findings) -> None:
    rule, hull, ship, place = rules.ultimate_strength, survey.hull, survey.particulars, survey.ship_place()
    lacks = hull.lacks(np.arange(len(hull.sections)) if hull.sections else np.array([-1]))
    if (lacks != "").all():
        findings.not_checked(rule, place, lacks[0])
    if ship.ship.full_load_sagging_knm is None:
        findings.not_checked(
            rule, place, say("Supply {names} in the ship's particulars.", names="full_load_sagging_knm")
        )
    for index in np.flatnonzero(lacks == "").tolist():
        moments, station = survey.collapse(index), hull.stations[index]
        if moments is None:
            findings.not_checked(
                rule, place, say("The steel of a member in this section is not known. Set its grade.")
            )
            continue
        x_m = np.linspace(station.aft_m, station.fore_m, 9)
        places = Places(
            np.repeat(place.member, len(x_m)), np.repeat(place.patch, len(x_m)), np.outer(x_m, (1, 0, 0))
        )
        start = survey.working(places.member)
        loads = hull_loads(start, ship, x_m)
        for case, name, still_knm in (
            ("permissible", say("Permissible sagging moment"), loads.still_knm[:, SAGGING]),
            ("full_load", say("Full load"), ship.ship.full_load_sagging_knm),
        ):
            if still_knm is not None:
                working = start.copy()
                found = working.apply(
                    rule,
                    case=case,
                    still_water_moment_knm=still_knm,
                    wave_moment_knm=loads.wave_knm[:, SAGGING],
                    ultimate_moment_knm=moments.sagging_knm,
                )
                findings.record(
                    rule,
                    places,
                    working,
                    case=name,
                    required=found.moment_knm,
                    offered=found.permissible_moment_knm,
                    unit="kN·m",
                )
