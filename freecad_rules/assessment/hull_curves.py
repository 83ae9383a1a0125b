"""The hull girder's loads along the model against what it can carry, for the report's plots."""

import numpy as np

from freecad_rules.assessment.hull_checks import permissible_stresses_mpa
from freecad_rules.assessment.hull_collapse import LEAST_LENGTH_M
from freecad_rules.assessment.hull_loads import hull_loads
from freecad_rules.assessment.survey import Survey
from freecad_rules.messages import say
from freecad_rules.model.results import Curves
from freecad_rules.rules.inputs import Floats

_POINTS_PER_STATION = 8


def hull_curves(survey: Survey) -> tuple[Curves, ...]:
    hull = survey.hull
    whole = [
        index
        for index in np.flatnonzero(hull.lacks(np.arange(len(hull.sections))) == "").tolist()
        if survey.knows_steel(index)
    ]
    if not whole:
        return ()
    stretches = [hull.stations[index] for index in whole]
    x_m = np.concatenate([np.linspace(s.aft_m, s.fore_m, _POINTS_PER_STATION) for s in stretches])
    loads = hull_loads(
        survey.working(np.full(len(x_m), len(survey.structure.members))), survey.particulars, x_m
    )
    moment_knm, shear_kn = np.repeat(
        [_capacities(survey, index) for index in whole], _POINTS_PER_STATION, axis=0
    ).T
    moments, shears = loads.still_knm + loads.wave_knm, np.nan_to_num(loads.still_kn) + loads.wave_kn
    shear_title = say("Wave shear force") if np.isnan(loads.still_kn).any() else say("Shear force at sea")
    curves = [
        _against_limit(say("Bending moment at sea"), say("Bending moment (kN·m)"), x_m, moments, moment_knm),
        _against_limit(shear_title, say("Shear force (kN)"), x_m, shears, shear_kn),
    ]
    if survey.particulars.length_m >= LEAST_LENGTH_M:
        weakest = min(filter(None, map(survey.collapse, whole)), key=lambda found: -found.sagging_knm)
        curves.append(weakest.curves)
    return tuple(curves)


def _against_limit(title: str, y_title: str, x_m: Floats, loads: Floats, limit: Floats) -> Curves:
    lines = {
        say("Greatest"): loads[:, 0],
        say("Least"): loads[:, 1],
        say("Upper limit"): limit,
        say("Lower limit"): -limit,
    }
    return Curves(title, say("Model x (m)"), y_title, x_m, lines)


def _capacities(survey: Survey, station: int) -> tuple[float, float]:
    """The moment and the shear force at which the first plate reaches its permissible stress."""
    section, flow = survey.hull.sections[station], survey.hull.flow(station)
    net = survey.particulars.is_container_ship
    whole = section.n50 if net else section.gross
    bending_mpa, shear_mpa = permissible_stresses_mpa(survey, flow.member)
    heights = flow.ends_m[:, :, 1] - whole.neutral_axis_m
    reach = -whole.inertia_m4 / whole.modulus_bottom_m3, whole.inertia_m4 / whole.modulus_deck_m3
    lever = np.abs(np.clip(heights, *reach)).max(axis=1)
    per_kn_mpa = 1000 * flow.peak_per_mm / flow.intact_share / (flow.n50_mm if net else flow.thickness_mm)
    return 1000 * whole.inertia_m4 / np.max(lever / bending_mpa), 1 / np.max(per_kn_mpa / shear_mpa)
