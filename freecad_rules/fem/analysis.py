"""The ordinary check, together with a finite element analysis of the hatch covers and the holds."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from freecad_rules.assessment.check import check
from freecad_rules.assessment.covers import CoverSurvey, with_covers
from freecad_rules.assessment.direct import SETTLED_BY_ANALYSIS
from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.fem import cover, hold
from freecad_rules.fem.criteria import COVER, hull_criteria
from freecad_rules.fem.hold_loads import Hold, holds_of
from freecad_rules.fem.refusals import NoVerdict
from freecad_rules.fem.solver import Solver, find_solver
from freecad_rules.fem.verdicts import assess, give_no_verdict
from freecad_rules.messages import InputError, say
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.catalogue import nearest
from freecad_rules.rules.direct_strength import type_c_scope
from freecad_rules.rules.inputs import Ints

Notes = tuple[tuple[str, ...], tuple[str, ...]]  # assumptions and warnings


def analyse(
    structure: Structure,
    progress: Progress = no_progress,
    holds: Sequence[str] | None = None,
    solver: Solver | None = None,
    refused: Callable[[str], None] = lambda reason: None,
) -> Results:
    """Every hatch cover, and the named holds or else all. `refused` is told of each that has no verdict."""
    found = solver or find_solver()

    def told(notes: Notes) -> Notes:
        for warning in notes[1]:
            refused(warning)
        return notes

    def check_covers(survey: CoverSurvey, findings: Findings) -> Notes:
        try:
            cover.analyse_covers(survey, findings, found, progress)
        except NoVerdict as refusal:
            give_no_verdict(survey, findings, COVER, np.arange(len(survey.structure.members)), str(refusal))
            return told(((), (say("The hatch covers have no verdict. {reason}", reason=refusal),)))
        return cover.assumptions(), ()

    def check_hull(hull: Structure) -> Results:
        notes: list[Notes] = []

        def check_holds(survey: Survey, findings: Findings) -> None:
            notes.append(_check_holds(survey, findings, holds, found, progress))

        results = check(hull, progress, check_holds)
        return _noted(results, told(notes[0]))

    return with_covers(structure, check_hull, check_covers)


def _noted(results: Results, notes: Notes) -> Results:
    return replace(results, assumptions=results.assumptions + notes[0], warnings=results.warnings + notes[1])


def _check_holds(
    survey: Survey, findings: Findings, names: Sequence[str] | None, solver: Solver, progress: Progress
) -> Notes:
    criteria, every = hull_criteria(survey), holds_of(survey)
    if not every and not names:
        reason = say(
            "There is no cargo hold to analyse. Add a space with its cargo, or set hatch_cover on the "
            "members of a cover."
        )
        findings.not_checked(criteria.yielding, survey.ship_place(), reason)
        return (), (reason,)
    warnings, judged = [], []
    for each in _chosen(survey, every, names):
        try:
            judged.append((each, hold.hold_cases(survey, each, solver, progress)))
        except NoVerdict as refusal:
            give_no_verdict(survey, findings, criteria, _members_in(survey, [each]), str(refusal))
            warnings.append(say("'{space}' has no verdict. {reason}", space=each.label, reason=refusal))
    _settle(survey, findings, [each for each, _ in judged])
    for _, cases in judged:
        assess(survey, findings, criteria, cases, progress)
    _note_gas_carrier(survey, findings)
    return hold.assumptions() if judged else (), tuple(warnings)


def _chosen(survey: Survey, holds: list[Hold], names: Sequence[str] | None) -> list[Hold]:
    if names is None:
        return holds
    labels = [survey.sides.label[each.spaces].tolist() for each in holds]
    known = [label for own in labels for label in own]
    for name in names:
        if name not in known:
            raise InputError(say("There is no cargo space '{name}'.", name=name) + nearest(name, known))
    return [each for each, own in zip(holds, labels, strict=True) if set(own) & set(names)]


def _panels_in(survey: Survey, holds: list[Hold]) -> np.ndarray:
    x_m = survey.layout.panels.centre_m[:, 0]
    inside = [(x_m > each.aft_m - hold.MARGIN_M) & (x_m < each.fore_m + hold.MARGIN_M) for each in holds]
    return np.any([np.zeros(len(x_m), bool), *inside], axis=0)


def _members_in(survey: Survey, holds: list[Hold]) -> Ints:
    return np.unique(survey.layout.panels.plate[_panels_in(survey, holds)])


def _settle(survey: Survey, findings: Findings, holds: list[Hold]) -> None:
    """Plates that lie wholly in analysed holds no longer wait for the clauses that we lack."""
    plate, inside = survey.layout.panels.plate, _panels_in(survey, holds)
    rows = np.flatnonzero(~np.isin(plate, plate[~inside]))
    findings.settle(SETTLED_BY_ANALYSIS, survey.panel_places(rows))


def _note_gas_carrier(survey: Survey, findings: Findings) -> None:
    ship = survey.structure.ship
    if ship.type == "gas_carrier" and type_c_scope(ship.edition, independent_type_c=True).heel_and_collision:
        reason = say(
            "With Type C tanks the rules also ask for 30° of heel, collision and the waves AV and PCL, with "
            "contact and friction at the tank supports. Analyse those, and assess the results as your own."
        )
        findings.not_checked(type_c_scope, survey.ship_place(), reason)
