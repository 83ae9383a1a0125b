"""Tables kept as one array per column."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Objects = NDArray[np.object_]
Self = TypeVar("Self", bound="Columns")


def objects(items: Sequence[Any]) -> Objects:
    """One entry per item, even where the items are arrays or tuples of one length."""
    return np.fromiter(items, dtype=object, count=len(items))


@dataclass(frozen=True, eq=False)
class Columns:
    """Every field is an array with one entry per row along its first axis."""

    def __len__(self) -> int:
        return len(next(iter(vars(self).values())))

    def take(self: Self, rows: NDArray[Any] | slice) -> Self:
        return type(self)(**{item.name: getattr(self, item.name)[rows] for item in fields(self)})

    @classmethod
    def joined(cls: type[Self], parts: Sequence[Self]) -> Self:
        """One or more tables, end to end."""
        names = [item.name for item in fields(cls)]
        return cls(**{name: np.concatenate([getattr(part, name) for part in parts]) for name in names})
