"""Turns batches of results into verdicts, and keeps the worst per member and rule, and per patch."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from freecad_rules.assessment.workings import UserValues, Working, has_text, repeated
from freecad_rules.geometry.arrays import firsts
from freecad_rules.messages import say
from freecad_rules.model.columns import Columns, Objects, objects
from freecad_rules.model.results import STATUSES, Rows
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import Rule
from freecad_rules.rules.inputs import Bools, Floats, Ints

WHOLE_MEMBER = -1
Text = str | NDArray[Any]
# Round-off must not fail a member that is exactly at its limit.
_LIMIT = 1 + 1e-9
# A score orders results by status first: passes lie below this, failures above.
_NOT_CHECKED_SCORE = 2.0
_BASIS_NAMES = np.array([*(basis.value for basis in Basis), ""], dtype=object)


@dataclass(frozen=True, eq=False)
class Places(Columns):
    """Where checks are made."""

    member: Ints  # index into Structure.members; one past the last stands for the whole ship
    patch: Ints  # the panel or span to colour (see patches.py), or WHOLE_MEMBER
    position_m: Floats

    def as_whole_members(self) -> "Places":
        return Places(self.member, np.full(len(self), WHOLE_MEMBER), self.position_m)


def first_reason(*reasons: tuple[Bools, Text]) -> Objects:
    """For each row the text of the first condition that holds, or ""."""
    chosen = repeated("", len(reasons[0][0])).copy()
    for holds, text in reversed(reasons):
        chosen[holds] = text if isinstance(text, str) else text[holds]
    return chosen


def clause_of(rule: Rule[Any]) -> str:
    """A ClassNK clause that stands in for another is cited as a method, since it is not the requirement."""
    if rule.basis is Basis.CLASSNK and rule.stands_in_for and rule.id.startswith("buckling."):
        return f"{rule.clause} / UR S35 method"
    return rule.clause


def best_of_each(keys: Ints, scores: Floats) -> Ints:
    """For each distinct key, the first row with its highest score."""
    order = np.argsort(keys, kind="stable")
    begins = firsts(keys[order])
    if begins.all():
        return order
    starts, scores = np.flatnonzero(begins), scores[order]
    peaks = np.maximum.reduceat(scores, starts)[np.cumsum(begins) - 1]
    at_peak = np.where(scores == peaks, np.arange(len(keys)), len(keys))
    return order[np.minimum.reduceat(at_peak, starts)]


class _Worst:
    """The worst score so far of each of a number of things."""

    def __init__(self, count: int) -> None:
        self.score = np.full(count, -np.inf)

    def beaten_by(self, keys: Ints, scores: Floats) -> Ints:
        """Take in the scores; gives the rows that are the new worst of their key."""
        rows = np.flatnonzero(scores > self.score[keys])
        rows = rows[best_of_each(keys[rows], scores[rows])]
        self.score[keys[rows]] = scores[rows]
        return rows


class _Colours(_Worst):
    """With the rule that gave each score, and its utilisation."""

    def __init__(self, count: int) -> None:
        super().__init__(count)
        self.utilisation = np.full(count, np.nan)
        self.rule: Objects = repeated("", count).copy()


def _statuses(scores: Floats) -> Objects:
    severity = (scores >= _NOT_CHECKED_SCORE).astype(int) + (scores > _NOT_CHECKED_SCORE)
    return np.array(STATUSES, dtype=object)[severity]


class Findings:
    """Collects every check's results. Only a finite utilisation of at most 1 with nothing unknown passes."""

    def __init__(
        self, ids: Objects, labels: Objects, patch_count: int, user_values: UserValues, doubt: str
    ) -> None:
        """While there is a `doubt` about the whole model, nothing passes."""
        self._doubt = doubt
        self._user_values = user_values
        self._ids, self._labels = ids, labels
        self._patch_count = patch_count
        self._patches = _Colours(patch_count + len(ids))  # then one for each member as a whole
        self._by_rule: dict[str, _Worst] = {}
        self._batches: dict[str, list[tuple[Ints, Rows]]] = {}

    def record(
        self,
        rule: Rule[Any],
        places: Places,
        working: Working,
        *,
        case: Text = "",
        required: Floats | float,
        offered: Floats | float,
        unit: str = "",
        utilisation: Floats | None = None,
        unknown: Text = "",
        reason: Text = "",
    ) -> None:
        """Enter one result per place; the utilisation is required over offered unless given.

        `unknown` names data that is missing and could only make the result worse: it leaves a failure
        standing, and turns a pass into `not_checked`, as a doubt does. `reason` explains a failure.
        """
        count = len(places)
        if not count:
            return
        required, offered = _for_each(required, count), _for_each(offered, count)
        if utilisation is None:
            with np.errstate(all="ignore"):
                utilisation = np.where(offered <= 0, np.inf, np.maximum(required, 0) / offered)
        utilisation = _for_each(utilisation, count)
        fails, unknown = utilisation > _LIMIT, self._doubt or unknown
        passes = (utilisation <= _LIMIT) & ~has_text(unknown) & ~has_text(working.doubts)
        scores = np.where(
            fails, _NOT_CHECKED_SCORE + utilisation, np.where(passes, utilisation, _NOT_CHECKED_SCORE)
        )
        utilisation = np.where(fails | passes, utilisation, np.nan)
        self._colour(rule, places, scores, utilisation)

        if rule.id not in self._by_rule:
            self._by_rule[rule.id] = _Worst(len(self._ids))
        rows = self._by_rule[rule.id].beaten_by(places.member, scores)
        if not len(rows):
            return
        members, working, judged = places.member[rows], working.take(rows), (fails | passes)[rows]
        why = _failures(fails[rows], repeated(reason, count)[rows], required[rows], offered[rows], unit, rule)
        if not judged.all():
            lacks = repeated(unknown, count)[rows[~judged]]
            lacks = np.where(lacks == "", working.doubts[~judged], lacks)
            why[~judged] = np.where(
                lacks == "", say("The rule gives no number here; check the model."), lacks
            )
        calculations, calculation_row = working.calculations()
        calculations[~judged] = objects([()])
        formula_rank = np.where(working.formula_rank < 0, rule.basis.rank, working.formula_rank)
        batch = Rows(
            member=self._ids[members],
            label=self._labels[members],
            rule=repeated(rule.id, len(rows)),
            clause=repeated(clause_of(rule), len(rows)),
            basis=_BASIS_NAMES[formula_rank],
            load_basis=_BASIS_NAMES[working.load_rank],
            case=repeated(case, count)[rows],
            position_m=places.position_m[rows],
            required=np.where(judged, required[rows], np.nan),
            offered=np.where(judged, offered[rows], np.nan),
            unit=repeated(unit, len(rows)),
            utilisation=utilisation[rows],
            status=_statuses(scores[rows]),
            reason=why,
            warning=working.warning,
            calculations=calculations,
            calculation_row=calculation_row,
        )
        self._batches.setdefault(rule.id, []).append((members, batch))

    def not_checked(self, rule: Rule[Any], places: Places, reason: Text) -> None:
        """For the places that have a reason, which says what to supply."""
        said = has_text(reason)
        if not said.any():
            return
        reasons, rows = repeated(reason, len(places)), np.flatnonzero(np.broadcast_to(said, len(places)))
        places = places.take(rows)
        nothing = Working(self._user_values, places.member)
        nothing.formula_rests_on(Basis.IACS, bool(rule.stands_in_for))
        nothing.formula_rests_on(rule.basis)
        self.record(rule, places, nothing, required=np.nan, offered=np.nan, unknown=reasons[rows])

    def settle(self, rule_ids: Sequence[str], places: Places) -> None:
        """Withdraw these rules' `not_checked` results, at places that another method is about to judge."""
        for rule_id in [known for known in self._by_rule if known.startswith(tuple(rule_ids))]:
            scores = self._by_rule[rule_id].score
            settled = np.unique(places.member[scores[places.member] == _NOT_CHECKED_SCORE])
            scores[settled] = -np.inf
            kept = [(m, rows, ~np.isin(m, settled)) for m, rows in self._batches.get(rule_id, [])]
            self._batches[rule_id] = [(members[keep], rows.take(keep)) for members, rows, keep in kept]
        waiting = np.any([worst.score == _NOT_CHECKED_SCORE for worst in self._by_rule.values()], axis=0)
        clear = places.take(~waiting[places.member])
        keys = np.append(clear.patch, self._patch_count + clear.member)
        self._patches.score[keys[self._patches.score[keys] == _NOT_CHECKED_SCORE]] = -np.inf

    def has_rows(self) -> Bools:
        """Which members some rule has spoken of."""
        seen = np.zeros(len(self._ids), dtype=bool)
        for worst in self._by_rule.values():
            seen |= worst.score > -np.inf
        return seen

    def rows(self) -> Rows:
        """In the order of the members, then of the rule ids."""
        members, parts = [np.empty(0, dtype=np.int64)], [Rows.empty()]
        for _, batches in sorted(self._batches.items()):
            # A later batch holds a member only where it is worse than all before.
            taken = np.zeros(len(self._ids), dtype=bool)
            for batch_members, batch in reversed(batches):
                members.append(np.where(taken[batch_members], -1, batch_members))
                taken[batch_members] = True
                parts.append(batch)
        owner = np.concatenate(members)
        order = np.argsort(owner, kind="stable")
        return Rows.joined(parts).take(order[owner[order] >= 0])

    def patch_results(self, patches: Ints, members: Ints) -> tuple[Objects, Objects, Floats]:
        """Rule, status and utilisation of patches: the worse of each one's own and its whole member's."""
        worst = self._patches
        whole = self._patch_count + members
        own = np.where(patches == WHOLE_MEMBER, whole, patches)
        source = np.where(worst.score[whole] > worst.score[own], whole, own)
        scores = np.where(np.isneginf(worst.score[source]), _NOT_CHECKED_SCORE, worst.score[source])
        return worst.rule[source], _statuses(scores), worst.utilisation[source]

    def _colour(self, rule: Rule[Any], places: Places, scores: Floats, utilisation: Floats) -> None:
        keys = np.where(places.patch == WHOLE_MEMBER, self._patch_count + places.member, places.patch)
        rows = self._patches.beaten_by(keys, scores)
        self._patches.utilisation[keys[rows]] = utilisation[rows]
        self._patches.rule[keys[rows]] = rule.id


def _for_each(values: Floats | float, count: int) -> Floats:
    return values if isinstance(values, np.ndarray) and values.shape == (count,) else np.full(count, values)


def _failures(
    fails: Bools, given: Objects, required: Floats, offered: Floats, unit: str, rule: Rule[Any]
) -> Objects:
    reasons, failing = repeated("", len(fails)).copy(), np.flatnonzero(fails)
    reasons[failing] = given[failing]
    for row in failing[given[failing] == ""]:
        reasons[row] = say(
            "{title}: {required} is needed, and {offered} is available.",
            title=rule.title,
            required=f"{_rounded(required[row])} {unit}".strip(),
            offered=f"{_rounded(offered[row])} {unit}".strip(),
        )
    return reasons


def _rounded(value: float) -> str:
    return f"{value:.4g}" if abs(value) < 1e4 else f"{value:.0f}"
