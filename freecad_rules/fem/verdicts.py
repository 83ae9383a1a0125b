"""Yield and buckling of every panel and span that has stresses."""

from collections.abc import Sequence

import numpy as np

from freecad_rules.assessment.findings import WHOLE_MEMBER, Findings, Places, best_of_each
from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.criteria import Criteria
from freecad_rules.fem.plate_buckling import PlateBuckling
from freecad_rules.fem.plate_panels import PlatePanels
from freecad_rules.fem.stiffener_buckling import StiffenerBuckling
from freecad_rules.fem.stresses import Case, Stresses
from freecad_rules.geometry.arrays import labelled
from freecad_rules.messages import say
from freecad_rules.model.structure import Progress, no_progress
from freecad_rules.rules.direct_strength import type_c_scope
from freecad_rules.rules.inputs import Ints


def assess(
    survey: Survey,
    findings: Findings,
    criteria: Criteria,
    cases: Sequence[Case],
    progress: Progress = no_progress,
) -> None:
    """The cases have the same cells, of members whose steel is known."""
    for case in cases:
        check_yield(survey, findings, criteria, case)
    check_buckling(survey, findings, criteria, cases, progress)


def check_buckling(
    survey: Survey, findings: Findings, criteria: Criteria, cases: Sequence[Case], progress: Progress
) -> None:
    panels = PlatePanels(survey, cases[0].stresses)
    plates = PlateBuckling(survey, findings, criteria, panels, cases[0].stresses)
    stiffeners = StiffenerBuckling(survey, findings, criteria, panels, cases[0].stresses)
    for number, case in enumerate(cases):
        progress(say("Assessing the stresses"), number / len(cases))
        reference = panels.between.reference(case.stresses)
        plates.check(case, reference)
        stiffeners.check(case, reference)


def give_no_verdict(
    survey: Survey, findings: Findings, criteria: Criteria, members: Ints, reason: str
) -> None:
    is_plate = members < len(survey.structure.plates)
    for rule, chosen in (
        (criteria.yielding, members),
        (criteria.plate, members[is_plate]),
        (criteria.stiffener, members[survey.scantlings.kind[members] == "stiffener"]),
    ):
        findings.not_checked(rule, survey.member_places(chosen), reason)


def places_of(survey: Survey, stresses: Stresses) -> Places:
    of_bars = np.where(stresses.span >= 0, len(survey.layout.panels) + stresses.span, WHOLE_MEMBER)
    return Places(stresses.member, np.where(stresses.panel >= 0, stresses.panel, of_bars), stresses.centre_m)


def check_yield(survey: Survey, findings: Findings, criteria: Criteria, case: Case) -> None:
    places, stress_mpa = places_of(survey, case.stresses), case.stresses.von_mises_mpa
    worst = best_of_each(labelled(places.member, places.patch), stress_mpa)
    working = case.working(survey, places.member[worst])
    findings.record(
        criteria.yielding,
        places.take(worst),
        working,
        case=case.name,
        required=stress_mpa[worst],
        offered=criteria.permissible_mpa(
            survey, working, case.kind, case.stresses.panel[worst], stress_mpa[worst]
        ),
        unit="N/mm²",
        reason=say("The stress is above the permissible one."),
    )


def note_gas_carrier(survey: Survey, findings: Findings) -> None:
    """The model does not say which type its tanks are; an override of independent_type_c does."""
    if survey.structure.ship.type != "gas_carrier":
        return
    place = survey.ship_place()
    if survey.working(place.member).apply(type_c_scope, independent_type_c=True).heel_and_collision.any():
        reason = say(
            "With Type C tanks the rules also ask for 30° of heel, collision and the waves AV and PCL, with "
            "contact and friction at the tank supports. Analyse those, and assess the results as your own."
        )
        findings.not_checked(type_c_scope, place, reason)
