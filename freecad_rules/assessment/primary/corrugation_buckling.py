"""Buckling of corrugated longitudinal bulkheads under hull girder stress."""

import numpy as np

from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.hull_stress import Strained, by_strain
from freecad_rules.assessment.in_plane import at_rows, in_plane_stresses
from freecad_rules.assessment.primary.corrugation_units import Units
from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.columns import column_buckling
from freecad_rules.rules.buckling.plate import plate_buckling
from freecad_rules.rules.hull import strength
from freecad_rules.rules.inputs import Ints


def check_buckling(units: Units, findings: Findings) -> None:
    survey, found = units.survey, units.found
    panels = survey.layout.panels.take(found.panel)
    for vertical, rule, check in (
        (True, plate_buckling, _check_shear),
        (False, column_buckling, _check_column),
    ):
        due = (
            found.longitudinal
            & (found.vertical == vertical)
            & (survey.scantlings.longitudinal[units.member] != 0)
        )
        for rows, strain in by_strain(survey, units.member, due, panels.low_m[:, 0], panels.high_m[:, 0]):
            if isinstance(strain, Strained):
                check(units, findings, rows, strain)
            else:
                findings.not_checked(rule, survey.panel_places(found.panel[rows]), strain.unknown)


def _check_shear(units: Units, findings: Findings, rows: Ints, strain: Strained) -> None:
    """Upright folds are no part of the section, so they are strained as its most sheared plate is."""
    survey, members, working = units.survey, units.member[rows], strain.working.copy()
    stations, station = np.unique(strain.station, return_inverse=True)
    flows = [survey.hull.flow(each) for each in stations.tolist()]
    per_mm2 = np.array([(np.abs(flow.peak_per_mm) / flow.n50_mm).max() for flow in flows])[station]
    still_kn, wave_kn = strain.shear_forces_kn()
    factor = survey.material_factor(working)
    tau = working.load(
        strength.hull_shear,
        still_water_shear_kn=still_kn,
        wave_shear_kn=wave_kn,
        unit_shear_flow_per_mm=per_mm2 * survey.n50_mm[members],
        thickness_mm=survey.n50_mm[members],
        material_factor=factor,
    ).stress_mpa
    working.load_rests_on(Basis.DERIVED)
    working.warn(say("The shear stress is the greatest of the hull section without this bulkhead."))
    working.include(survey.net_working(members))
    allowable = working.apply(
        strength.buckling_stresses,
        combination="shear",
        compression_mpa=0.0,
        tau_mpa=tau,
        material_factor=factor,
    ).allowable_utilisation
    sides = 1000 * np.sort([units.length_m[rows], units.found.width_m[rows]], axis=0)
    eta = working.apply(
        plate_buckling,
        long_side_mm=sides[1],
        short_side_mm=sides[0],
        thickness_mm=survey.net_mm[members],
        yield_mpa=survey.scantlings.yield_mpa[members],
        tau_mpa=tau,
    ).utilisation
    findings.record(
        plate_buckling,
        survey.panel_places(units.found.panel[rows]),
        working,
        case=say("Full shear"),
        required=eta,
        offered=allowable,
        reason=say("The corrugation buckles in shear."),
    )


def _check_column(units: Units, findings: Findings, rows: Ints, strain: Strained) -> None:
    survey, found, members = units.survey, units.found.take(rows), units.member[rows]
    flange = 1000 * found.flange_m * units.own.flange_net_mm[rows]
    web = 1000 * found.web_m * units.own.web_net_mm[rows]
    edges_z_m, lengthwise = np.tile(found.foot_m[:, 2:], 2), np.ones(len(rows), dtype=bool)
    centre = (found.foot_m + found.top_m) / 2
    unit = {
        "length_m": units.span_m[rows],
        "area_cm2": (flange + web) / 1e2,
        "inertia_cm4": (1000 * found.depth_m) ** 2 * (flange / 4 + web / 12) / 1e4,
        "yield_mpa": units.yield_mpa[rows],
    }
    for load in in_plane_stresses(strain, members, centre, edges_z_m, lengthwise):
        load.working.include(survey.net_working(members[load.rows]))
        inputs = at_rows(unit, load.rows) | {"stress_mpa": load.stresses["sigma_x_mpa"]}
        findings.record(
            column_buckling,
            survey.panel_places(found.panel[load.rows]),
            load.working,
            case=load.case,
            required=load.working.apply(column_buckling, **inputs).utilisation,
            offered=load.allowable,
            reason=say("The corrugation buckles as a column."),
        )
