"""The working of one result, recomputed by the rules that gave it."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from freecad_rules.model.results import Calculation, Row
from freecad_rules.rules.catalogue import Rule, find
from freecad_rules.rules.editions import Edition


@dataclass(frozen=True)
class Step:
    """A rule with the plain values that went in and came out, intermediate ones included."""

    rule: Rule[Any]
    inputs: dict[str, Any]
    outputs: dict[str, Any]
    replaced: tuple[str, ...] = ()  # the outputs that are the user's


def working(row: Row, edition: Edition) -> list[Step]:
    """Loads first, the deciding rule last. Empty for a row that was not checked."""
    return [_step(calculation, row.calculation_row, edition) for calculation in row.calculations]


def _step(calculation: Calculation, index: int, edition: Edition) -> Step:
    rule = find(calculation.rule)
    given = {
        name: value[index] if rule.inputs[name].broadcasts and np.ndim(value) else value
        for name, value in calculation.inputs.items()
    }
    replaced = plain({name: column[index] for name, column in calculation.replaced.items()})
    is_plain = all(np.isscalar(value) or value is None for value in given.values())
    inputs, outputs = (_remembered if is_plain else _run)(rule, edition, **given)
    return Step(rule, dict(inputs), outputs | replaced, tuple(replaced))


def _run(rule: Rule[Any], edition: Edition, /, **given: Any) -> tuple[dict[str, Any], dict[str, Any]]:
    return plain(rule.arguments(given)), plain(vars(rule(edition, **given)))


# Most members of a report share their corrosion addition, and all of them the ship's motions.
_remembered = lru_cache(maxsize=1024)(_run)


def plain(values: dict[str, Any]) -> dict[str, Any]:
    """Arrays as Python numbers and lists, without the values that are absent."""
    return {
        name: value.tolist() if isinstance(value, np.ndarray | np.generic) else value
        for name, value in values.items()
        if value is not None
    }
