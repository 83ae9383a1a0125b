"""Ultimate strength of the hull girder. Sagging is set against the deck, and hogging against the bottom."""

import numpy as np

from freecad_rules.assessment.findings import Findings, Places
from freecad_rules.assessment.hull_stress import HOGGING, SAGGING, Strained, bending_names
from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import has_text
from freecad_rules.messages import say
from freecad_rules.rules.hull.ultimate import ultimate_strength
from freecad_rules.rules.inputs import Bools

LEAST_LENGTH_M = 150.0


def check_collapse(
    survey: Survey, findings: Findings, places: Places, strain: Strained, at_deck: Bools
) -> None:
    ship = survey.particulars
    if ship.length_m < LEAST_LENGTH_M or not len(places):
        return
    bending = np.where(at_deck, SAGGING, HOGGING)
    capacities = np.full((len(survey.hull.sections), 2), np.nan)
    for station in np.unique(strain.station).tolist():
        if moments := survey.collapse(station):
            capacities[station] = moments.hogging_knm, moments.sagging_knm
    capacity = capacities[strain.station, bending]
    known = ~np.isnan(capacity)
    reason = say("The steel of a member in this section is not known. Set its grade.")
    findings.not_checked(ultimate_strength, places.take(~known), reason)
    strain, bending = strain.take(known), bending[known]
    at, working = (np.arange(len(bending)), bending), strain.working
    found = working.apply(
        ultimate_strength,
        bending=np.where(bending == HOGGING, "hogging", "sagging"),
        still_water_moment_knm=strain.loads.still_knm[at],
        wave_moment_knm=strain.loads.wave_knm[at],
        ultimate_moment_knm=capacity[known],
        container_ship=ship.is_container_ship,
        # Any hold of a bulk carrier may be left empty, since we are not told which.
        empty_hold=ship.is_bulk_carrier,
        breadth_m=ship.breadth_m,
    )
    working.doubt(
        say("We lack the clause on whipping. Allow for it in gamma_wave of hull.ultimate_strength."),
        has_text(found.warning) & ~working.user_values.has(ultimate_strength, working.members, "gamma_wave"),
    )
    findings.record(
        ultimate_strength,
        places.take(known),
        working,
        case=bending_names()[bending],
        required=np.abs(found.moment_knm),
        offered=np.abs(found.permissible_moment_knm),
        unit="kN·m",
    )
