"""The ordinary check, together with a finite element analysis of the hatch covers and the holds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from freecad_rules.assessment.check import check
from freecad_rules.assessment.covers import CoverSurvey, Notes, leave_to_analysis, with_covers
from freecad_rules.assessment.direct import SETTLED_BY_ANALYSIS
from freecad_rules.assessment.findings import Findings
from freecad_rules.assessment.survey import Survey
from freecad_rules.fem import cover, hold
from freecad_rules.fem.criteria import COVER, hull_criteria
from freecad_rules.fem.end_zones import clear_of_ends
from freecad_rules.fem.hold_loads import CARGO, MARGIN_M, Hold, holds_of
from freecad_rules.fem.refusals import NoVerdict, named
from freecad_rules.fem.selection import Selection, member_bounds_m, selection_of
from freecad_rules.fem.solver import Solver, find_solver
from freecad_rules.fem.verdicts import assess, give_no_verdict, note_gas_carrier
from freecad_rules.messages import say
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.inputs import Bools, Floats


def analyse(
    structure: Structure,
    progress: Progress = no_progress,
    names: Sequence[str] | None = None,
    solver: Solver | None = None,
    refused: Callable[[str], None] = lambda reason: None,
) -> Results:
    """The covers and holds that the named members and spaces belong to, or else all.

    `refused` is told of each that has no verdict.
    """
    selection = None if names is None else selection_of(structure, names)
    analysis = _Analysis(selection, solver or find_solver(), progress)
    results = with_covers(
        structure, lambda hull: check(hull, progress, analysis.check_holds), analysis.check_covers
    )
    for reason in analysis.refusals:
        refused(reason)
    return replace(
        results,
        assumptions=(*results.assumptions, *dict.fromkeys(analysis.assumptions)),
        warnings=(*results.warnings, *analysis.refusals),
    )


@dataclass
class _Analysis:
    selection: Selection | None
    solver: Solver
    progress: Progress
    assumptions: tuple[str, ...] = ()
    refusals: tuple[str, ...] = ()

    def check_covers(self, survey: CoverSurvey, findings: Findings) -> Notes:
        every = np.arange(len(survey.structure.members))
        chosen = self.selection.members_of(survey) if self.selection else every
        if not len(chosen):
            leave_to_analysis(survey, findings, every)
            return (), ()
        try:
            cover.analyse_covers(survey, findings, chosen, self.solver, self.progress)
        except NoVerdict as refusal:
            give_no_verdict(survey, findings, COVER, every, str(refusal))
            self.refusals += (say("The hatch covers have no verdict. {reason}", reason=refusal),)
            return (), ()
        return cover.assumptions(), ()

    def check_holds(self, survey: Survey, findings: Findings) -> None:
        criteria, judged = hull_criteria(survey), []
        for each in self._chosen_holds(survey, findings):
            try:
                judged.append((each, hold.hold_cases(survey, each, self.solver, self.progress)))
            except NoVerdict as refusal:
                plates = np.unique(survey.layout.panels.plate[_panels_in(survey, [each])])
                give_no_verdict(survey, findings, criteria, plates, str(refusal))
                self.refusals += (
                    say("'{space}' has no verdict. {reason}", space=each.label, reason=refusal),
                )
        _settle(survey, findings, [each for each, _ in judged])
        for each, cases in judged:
            assess(survey, findings, criteria, clear_of_ends(survey, findings, each, cases), self.progress)
            self.assumptions += hold.assumptions()
        note_gas_carrier(survey, findings)

    def _chosen_holds(self, survey: Survey, findings: Findings) -> list[Hold]:
        holds, yielding = holds_of(survey), hull_criteria(survey).yielding
        if self.selection is None:
            if not holds:
                reason = say(
                    "There is no cargo hold to analyse. Add a space with its cargo, or set hatch_cover on "
                    "the members of a cover."
                )
                findings.not_checked(yielding, survey.ship_place(), reason)
                self.refusals += (reason,)
            return holds
        members, spaces, sides = (
            self.selection.members_of(survey),
            self.selection.spaces_of(survey),
            survey.sides,
        )
        low_m, high_m = member_bounds_m(survey)
        of_members = _lie_in(holds, low_m[members, 0], high_m[members, 0])
        of_spaces = _lie_in(holds, sides.low_m[spaces, 0], sides.high_m[spaces, 0])
        is_cargo = sides.holds(*CARGO)[spaces]
        for column, each in enumerate(holds):
            of_spaces[is_cargo, column] = each.spaces[spaces[is_cargo]]
        outside = [
            *sides.label[spaces[~of_spaces.any(axis=1)]],
            named(survey, members[~of_members.any(axis=1)]),
        ]
        if any(outside):
            reason = say(
                "These belong to no cargo hold and no hatch cover: {names}. Mesh them for an analysis of "
                "your own.",
                names=", ".join(filter(None, outside)),
            )
            findings.not_checked(yielding, survey.ship_place(), reason)
            self.refusals += (reason,)
        return [holds[column] for column in np.flatnonzero(of_members.any(axis=0) | of_spaces.any(axis=0))]


def _lie_in(holds: list[Hold], aft_m: Floats, fore_m: Floats) -> Bools:
    """(n, holds). What only touches holds, as a bulkhead does, belongs to each of them."""
    ends_m = np.reshape([(each.aft_m, each.fore_m) for each in holds], (-1, 2))
    shared_m = np.minimum(fore_m[:, None], ends_m[:, 1]) - np.maximum(aft_m[:, None], ends_m[:, 0])
    most_m = shared_m.max(axis=1, initial=-np.inf, keepdims=True)
    # Holds overlap by the depth of a corrugated bulkhead, so a small share does not count beside a large one.
    return shared_m >= np.where(most_m > MARGIN_M, most_m / 4, -MARGIN_M)


def _panels_in(survey: Survey, holds: list[Hold]) -> Bools:
    x_m = survey.layout.panels.centre_m[:, 0]
    return np.any([np.zeros(len(x_m), bool), *(each.contains(x_m) for each in holds)], axis=0)


def _settle(survey: Survey, findings: Findings, holds: list[Hold]) -> None:
    """Plates that lie wholly in analysed holds no longer wait for the clauses that we lack."""
    plate, inside = survey.layout.panels.plate, _panels_in(survey, holds)
    rows = np.flatnonzero(~np.isin(plate, plate[~inside]))
    findings.settle(SETTLED_BY_ANALYSIS, survey.panel_places(rows))
