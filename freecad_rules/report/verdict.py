"""The outcome of a whole check in a few words."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import say
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, STATUSES, WHOLE_SHIP, Results, Rows
from freecad_rules.rules.inputs import Bools


@dataclass(frozen=True)
class Verdict:
    status: str
    headline: str
    detail: str


@dataclass(frozen=True)
class Gap:
    """The checks that were not made for one reason."""

    reason: str
    rules: tuple[str, ...]
    labels: tuple[str, ...]

    @property
    def members(self) -> int:
        return len(self.labels)


def verdict(results: Results) -> Verdict:
    """A pass only if something was checked, and nothing was left unchecked or unrecognised."""
    counts = results.summary
    checks = say(
        "Checks: {failed} fail, {passed} pass, {unchecked} not checked.",
        failed=f"{counts[FAIL]:,}",
        passed=f"{counts[PASS]:,}",
        unchecked=f"{counts[NOT_CHECKED]:,}",
    )
    detail = f"{_members(results)} {checks}"
    if counts[FAIL]:
        return Verdict(FAIL, say("The structure fails."), detail)
    if not counts[PASS]:
        return Verdict(NOT_CHECKED, say("Nothing could be checked."), detail)
    left_out = results.structure.unrecognised and not results.structure.ship.left_out_confirmed
    if counts[NOT_CHECKED] or left_out or _without_result(results):
        return Verdict(NOT_CHECKED, say("Nothing fails, but not everything is checked."), detail)
    return Verdict(PASS, say("Every check passes."), detail)


def _members(results: Results) -> str:
    """A member that fails one check and lacks another counts for both."""
    rows, of_ship = results.rows, results.governing.get(WHOLE_SHIP, -1)
    severity = rows.severity[results.governing_rows[results.governing_rows != of_ship]]
    worst = dict(zip(STATUSES, np.bincount(severity, minlength=len(STATUSES)).tolist(), strict=True))
    unchecked = len(set(rows.member[_is_unchecked(rows)].tolist()) - {WHOLE_SHIP})
    counts = {
        "failing": f"{worst[FAIL]:,}",
        "passing": f"{worst[PASS]:,}",
        "open": f"{unchecked + len(_without_result(results)):,}",
    }
    if both := unchecked - worst[NOT_CHECKED]:
        return say(
            "Members: {failing} fail, {passing} pass, {open} not fully checked ({both} of those also fail).",
            both=f"{both:,}",
            **counts,
        )
    return say("Members: {failing} fail, {passing} pass, {open} not fully checked.", **counts)


def unchecked_reasons(results: Results) -> list[Gap]:
    """Why checks were not made, the commonest reason first."""
    rows, unchecked = results.rows, np.flatnonzero(_is_unchecked(results.rows))
    columns = (column[unchecked].tolist() for column in (rows.reason, rows.rule, rows.member, rows.label))
    rules: dict[str, set[str]] = {}
    labels: dict[str, dict[str, str]] = {}
    for reason, rule, member, label in zip(*columns, strict=True):
        rules.setdefault(reason, set()).add(rule)
        labels.setdefault(reason, {})[member] = label
    gaps = [Gap(reason, tuple(sorted(rules[reason])), tuple(labels[reason].values())) for reason in rules]
    if skipped := _without_result(results):
        gaps.append(Gap(say("No rule was applied to the member."), (), skipped))
    return sorted(gaps, key=lambda gap: -gap.members)


def _is_unchecked(rows: Rows) -> Bools:
    return rows.severity == STATUSES.index(NOT_CHECKED)


def _without_result(results: Results) -> tuple[str, ...]:
    judged = results.governing
    return tuple([member.label for member in results.structure.members if member.id not in judged])
