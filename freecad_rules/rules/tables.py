"""Reading a rule's tables, branches and remarks for a whole batch at once."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.inputs import Bools, Floats, Words, require


def lookup(words: Words, table: Mapping[str, ArrayLike], otherwise: ArrayLike = np.nan) -> Floats:
    """Each row's entry of the table."""
    return first_of(*((words == word, value) for word, value in table.items()), otherwise=otherwise)


def first_of(*branches: tuple[ArrayLike, ArrayLike], otherwise: ArrayLike) -> Floats:
    """The value of the first (condition, value) whose condition holds."""
    chosen = np.asarray(otherwise, dtype=np.float64)
    for condition, value in reversed(branches):
        chosen = np.where(condition, value, chosen)
    return chosen


def among(words: Words, *options: str) -> Bools:
    found = np.zeros(np.shape(words), dtype=bool)
    for option in options:
        found |= np.asarray(words) == option
    return found


def along(position: Floats, *points: tuple[float, Floats | float]) -> Floats:
    """Straight lines between (position, value) points, level beyond the ends. Values may be arrays."""
    value = points[0][1] + np.zeros_like(position)
    for (start, before), (end, after) in pairwise(points):
        value = value + (after - before) * np.minimum(np.maximum((position - start) / (end - start), 0), 1)
    return value


def replace_where(rows: Bools, values: Floats, branch: Callable[..., Floats], *arguments: Any) -> Floats:
    """`values`, but `branch(*arguments)` on the given rows, for which alone it is evaluated."""
    if not np.any(rows):
        return values
    rows, values, *columns = np.broadcast_arrays(rows, values, *arguments)
    replaced = values.astype(np.float64)
    replaced[rows] = branch(*(column[rows] for column in columns))
    return replaced


def given_or(value: Floats | None, otherwise: ArrayLike) -> Floats:
    """An optional input, or what takes its place."""
    return np.asarray(otherwise, dtype=np.float64) if value is None else value


def needed(name: str, value: Floats | None, rows: Bools | bool = True) -> Floats:
    """An optional input that the given rows cannot do without."""
    if value is None:
        require(~np.asarray(rows), say("This case needs {name}; give it.", name=name))
    return given_or(value, np.nan)


def warn(*remarks: tuple[Bools | bool, str]) -> Words:
    """For each row the sentences whose condition holds, or ""."""
    texts, index = [""], np.asarray(0)
    for condition, sentence in remarks:
        if np.any(condition):
            index = index + np.where(condition, len(texts), 0)
            texts += [f"{text} {sentence}".strip() for text in texts]
    return np.asarray(np.array(texts)[index])


def basis_where(condition: Bools | bool, basis: Basis, otherwise: Basis) -> Words:
    """The output `basis_of_result` of a rule whose branches are not equally well founded."""
    return np.where(condition, basis.value, otherwise.value)


def single(name: str, value: Floats) -> float:
    """A number of a rule that works on one case at a time."""
    require(value.ndim == 0, say("{name} must be one number, not a list.", name=name))
    return float(value)


def require_equal_lengths(**series: Floats) -> None:
    lengths = {len(values) for values in series.values()}
    require(len(lengths) == 1, say("{names} must be lists of one length.", names=", ".join(series)))
