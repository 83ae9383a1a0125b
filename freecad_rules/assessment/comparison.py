"""What changes for one ship between the rule texts of two contract dates."""

import math
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from freecad_rules.assessment.check import Checker
from freecad_rules.messages import InputError
from freecad_rules.model.results import Calculation, Results, Row
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.catalogue import find
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Bools

_ROUNDING = 1e-6


@dataclass(frozen=True)
class Difference:
    """One member and rule. A side is None where that edition does not ask for the check.

    `clauses` are those in the working that give another value for the same inputs, loads included.
    """

    first: Row | None
    second: Row | None
    clauses: tuple[str, ...]

    @property
    def row(self) -> Row:
        row = self.second or self.first
        assert row is not None
        return row

    @property
    def changes_verdict(self) -> bool:
        """A check that one edition lacks counts as passed in it."""
        return len({row.status if row else "pass" for row in (self.first, self.second)}) > 1


@dataclass(frozen=True, eq=False)
class Comparison:
    first: Results
    second: Results
    differences: tuple[Difference, ...]  # changed verdicts first, then the largest changes


def compare(structure: Structure, first: date, second: date, progress: Progress = no_progress) -> Comparison:
    checker = Checker()
    one, other = (
        checker.check(replace(structure, ship=replace(structure.ship, contract_date=day)), progress)
        for day in (first, second)
    )
    old, new = ({(row.member, row.rule): row for row in results.rows} for results in (one, other))
    causes = _Causes(one.structure.ship.edition, other.structure.ship.edition)
    pairs = ((old.get(key), new.get(key)) for key in old | new)
    differences = [Difference(*pair, causes.clauses(*pair)) for pair in pairs if _differ(*pair)]
    return Comparison(one, other, tuple(sorted(differences, key=_weight, reverse=True)))


def _differ(first: Row | None, second: Row | None) -> bool:
    if first is None or second is None or first.status != second.status:
        return True
    numbers = ((first.required, second.required), (first.utilisation, second.utilisation))
    return not all(
        math.isclose(a, b, rel_tol=_ROUNDING) or (math.isnan(a) and math.isnan(b)) for a, b in numbers
    )


def _weight(difference: Difference) -> tuple[bool, float]:
    first, second = (
        np.nan_to_num(row.utilisation, posinf=1e9) if row else 0.0
        for row in (difference.first, difference.second)
    )
    return difference.changes_verdict, abs(second - first)


class _Causes:
    """Runs each step of a working under both editions, once for all the rows of its batch."""

    def __init__(self, *editions: Edition) -> None:
        self._editions = editions
        self._moved: dict[Calculation, Bools] = {}

    def clauses(self, first: Row | None, second: Row | None) -> tuple[str, ...]:
        rows = [row for row in (second, first) if row]
        moved = [
            find(step.rule).clause
            for row in (rows if first and second else ())
            for step in row.calculations
            if self._has_moved(step, row.calculation_row)
        ]
        return tuple(dict.fromkeys(moved or [rows[0].clause]))

    def _has_moved(self, step: Calculation, index: int) -> bool:
        if step not in self._moved:
            self._moved[step] = self._moved_rows(step)
        moved = self._moved[step]
        return bool(moved[index] if len(moved) > 1 else moved[0])

    def _moved_rows(self, step: Calculation) -> Bools:
        try:
            one, other = (vars(find(step.rule)(edition, **step.inputs)) for edition in self._editions)
        except InputError:  # one edition has no such clause, or asks for other inputs
            return np.ones(1, dtype=bool)
        moved = np.zeros(1, dtype=bool)
        for name in one.keys() - step.replaced.keys():
            values = np.atleast_1d(one[name]), np.atleast_1d(other[name])
            if all(column.dtype.kind == "f" and column.ndim == 1 for column in values):
                moved = moved | ~np.isclose(*values, rtol=_ROUNDING, equal_nan=True)
        return moved
