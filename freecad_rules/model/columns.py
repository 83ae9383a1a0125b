"""Tables kept as one array per column."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import is_not
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Objects = NDArray[np.object_]
Self = TypeVar("Self", bound="Columns")
_LONG_RUN = 100


def objects(items: Sequence[Any]) -> Objects:
    """One entry per item, even where the items are arrays or tuples of one length."""
    return np.fromiter(items, dtype=object, count=len(items))


@dataclass(frozen=True, eq=False)
class Columns:
    """Every field is an array with one entry per row along its first axis."""

    def __len__(self) -> int:
        return len(next(iter(vars(self).values())))

    def take(self: Self, rows: NDArray[Any] | slice) -> Self:
        columns = {name: getattr(self, name) for name in _names(type(self))}
        if isinstance(rows, np.ndarray) and rows.dtype.kind == "b" and rows.shape == (len(self),):
            rows = np.flatnonzero(rows)
        if isinstance(rows, np.ndarray) and rows.dtype.kind == "i":
            # Several times quicker than indexing on columns of points.
            return type(self)(**{name: _taken(column, rows) for name, column in columns.items()})
        return type(self)(**{name: column[rows] for name, column in columns.items()})

    @classmethod
    def joined(cls: type[Self], parts: Sequence[Self]) -> Self:
        """One or more tables, end to end."""
        names = _names(cls)
        return cls(**{name: np.concatenate([getattr(part, name) for part in parts]) for name in names})

    def spliced(self: Self, other: Self, rows: NDArray[Any]) -> Self:
        """`joined([self, other]).take(rows)`, and twice as quick where the rows come in long runs."""
        breaks = np.flatnonzero((np.diff(rows) != 1) | (rows[1:] == len(self))) + 1
        if not 0 < _LONG_RUN * len(breaks) < len(rows):
            return self.joined([self, other]).take(rows)
        runs = [
            (False, slice(first, last + 1))
            if first < len(self)
            else (True, slice(first - len(self), last + 1 - len(self)))
            for first, last in zip(
                rows[np.r_[0, breaks]].tolist(), rows[np.r_[breaks - 1, -1]].tolist(), strict=True
            )
        ]
        pairs = {name: (getattr(self, name), getattr(other, name)) for name in _names(type(self))}
        return type(self)(
            **{
                name: np.concatenate([pair[is_other][run] for is_other, run in runs])
                for name, pair in pairs.items()
            }
        )


def replaced_rows(before: Sequence[object], now: Sequence[object]) -> NDArray[np.int64] | None:
    """The places that hold another object; None if the number of places has changed."""
    if len(before) != len(now):
        return None
    return np.flatnonzero(np.fromiter(map(is_not, before, now), bool, len(now)))


def _names(table: Any) -> Iterable[str]:
    """As `fields` gives them, without its cost per call."""
    return table.__dataclass_fields__


def _taken(column: NDArray[Any], rows: NDArray[Any]) -> NDArray[Any]:
    """`take` would first copy the whole of a column that is not contiguous."""
    return column.take(rows, axis=0) if column.flags.c_contiguous else column[rows]
