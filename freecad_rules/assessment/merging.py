"""Fresh results for some members, in the place of their earlier ones."""

from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from freecad_rules.geometry.arrays import firsts
from freecad_rules.model.columns import Objects
from freecad_rules.model.results import Patches, Rows
from freecad_rules.rules.inputs import Bools, Ints

Table = TypeVar("Table", Rows, Patches)


@dataclass(frozen=True, eq=False)
class Owned(Generic[Table]):
    """A table in the order of the members."""

    table: Table
    owner: Ints  # of each row, as an index into the survey's ids

    @classmethod
    def of(cls, table: Table, index_of: dict[str, int]) -> "Owned[Table]":
        begins = firsts(table.member)
        owners = np.array([index_of[member] for member in table.member[begins].tolist()], dtype=np.int64)
        return cls(table, owners[np.cumsum(begins) - 1])

    def renewed(self, fresh: "Owned[Table]", kept_at: Ints, is_fresh: Bools) -> "Owned[Table]":
        """`kept_at` gives each earlier owner's new index, or -1 if its rows go."""
        owner = np.concatenate([kept_at[self.owner], np.where(is_fresh[fresh.owner], fresh.owner, -1)])
        order = np.argsort(owner, kind="stable")
        order = order[owner[order] >= 0]
        return Owned(self.table.spliced(fresh.table, order), owner[order])


def kept_places(earlier_ids: Objects, ids: Objects, index_of: dict[str, int], is_fresh: Bools) -> Ints:
    """For each earlier id its index now; -1 if it is gone, or has fresh results."""
    if earlier_ids is ids:
        now = np.arange(len(ids))
    else:
        now = np.array([index_of.get(id, -1) for id in earlier_ids.tolist()], dtype=np.int64)
    return np.where(is_fresh[now], -1, now)
