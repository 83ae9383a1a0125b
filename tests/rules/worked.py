"""Running tables of worked examples. Their values are model-computed, apart from the code."""

from datetime import date
from decimal import Decimal

import numpy as np
import pytest

from freecad_rules.rules.catalogue import find
from freecad_rules.rules.editions import Edition

BASE, A25, A26 = (Edition(date(*day)) for day in ((2025, 1, 1), (2026, 1, 1), (2026, 7, 1)))
SHIP = {"rule_length_m": 180, "breadth_m": 30, "block_coefficient": 0.8}


def example(rule, inputs, edition=A26, **expected):
    """An expected text such as "12.77" is a number that is right to its last digit."""
    return pytest.param(rule, edition, inputs, expected, id=rule)


def examples(*cases):
    return pytest.mark.parametrize(("rule", "edition", "inputs", "expected"), cases)


def check(rule, edition, inputs, expected):
    clause = find(rule)
    result = clause(edition, **inputs)
    for name, value in expected.items():
        got = getattr(result, name)
        if got.dtype.kind in "bU":
            assert got.tolist() == value, name
        elif isinstance(value, str):
            last_digit = 10.0 ** Decimal(value).as_tuple().exponent
            assert got == pytest.approx(float(value), abs=0.51 * last_digit), name
        else:
            assert got == pytest.approx(np.asarray(value), rel=1e-6, abs=1e-9), name
    if all(spec.broadcasts for name, spec in clause.inputs.items() if name in inputs):
        _check_rows_are_independent(clause, edition, inputs, result)


def _check_rows_are_independent(clause, edition, inputs, result):
    """A batch gives what its rows give one by one, and never NaN."""
    columns = dict(zip(inputs, np.broadcast_arrays(*map(np.atleast_1d, inputs.values())), strict=True))
    for row in range(len(next(iter(columns.values())))):
        alone = clause(edition, **{name: column[row] for name, column in columns.items()})
        for name, value in vars(alone).items():
            if value is not None:
                in_batch = np.atleast_1d(getattr(result, name))[row].item()
                assert in_batch == (
                    pytest.approx(value.item()) if value.dtype.kind == "f" else value.item()
                ), name
