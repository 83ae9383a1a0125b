"""What a check found."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

import numpy as np

from freecad_rules.model.columns import Columns, Objects
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Floats, Ints

PASS, NOT_CHECKED, FAIL = "pass", "not_checked", "fail"
STATUSES = (PASS, NOT_CHECKED, FAIL)  # best first
# The member of a result that concerns the ship as a whole.
WHOLE_SHIP = "ship"


@dataclass(frozen=True, eq=False)
class Calculation:
    """One call of a catalogue rule. An input is one value for all rows, or an array with one per row."""

    rule: str
    inputs: Mapping[str, Any]
    # Outputs that the user has replaced, with None in the rows where the computed one stands.
    replaced: Mapping[str, Objects] = field(default_factory=dict)


@dataclass(frozen=True)
class Row:
    """One entry of `Rows`, in plain Python values."""

    member: str
    label: str
    rule: str
    clause: str
    basis: str
    load_basis: str
    case: str
    position_m: tuple[float, float, float]
    required: float
    offered: float
    unit: str
    utilisation: float
    status: str
    reason: str
    warning: str
    calculations: tuple[Calculation, ...]
    calculation_row: int


@dataclass(frozen=True, eq=False)
class Rows(Columns):
    """The governing row per member and rule. Text columns are object arrays of str.

    Numbers are NaN where not checked. Utilisation is inf where no size would do, and `reason` says why.
    """

    member: Objects
    label: Objects
    rule: Objects
    clause: Objects
    basis: Objects
    load_basis: Objects  # of all that is fed to the formula, corrosion additions too; "" if nothing is
    case: Objects
    position_m: Floats  # (n, 3)
    required: Floats
    offered: Floats
    unit: Objects
    utilisation: Floats
    status: Objects
    reason: Objects
    warning: Objects
    calculations: Objects  # a tuple of Calculation per row, the deciding one last
    calculation_row: Ints  # this row's entry in their arrays

    @classmethod
    def empty(cls) -> "Rows":
        columns: dict[str, Any] = {
            item.name: np.empty(0, dtype=object if item.type == Objects else float) for item in fields(cls)
        }
        return cls(**columns | {"position_m": np.empty((0, 3)), "calculation_row": np.empty(0, dtype=int)})

    def row(self, index: int) -> Row:
        return next(iter(self.take(np.array([index]))))

    def __iter__(self) -> Iterator[Row]:
        columns = {item.name: getattr(self, item.name).tolist() for item in fields(self)}
        columns["position_m"] = map(tuple, columns["position_m"])
        return (Row(*values) for values in zip(*columns.values(), strict=True))

    @cached_property
    def severity(self) -> Ints:
        return severity_of(self.status)

    def worst_first(self) -> Ints:
        return self._worst_first

    @cached_property
    def _worst_first(self) -> Ints:
        order = np.lexsort((-np.nan_to_num(self.utilisation, nan=-1.0), -self.severity))
        order.flags.writeable = False
        return order


def severity_of(statuses: Objects) -> Ints:
    """The index of each status in STATUSES."""
    # As objects, or numpy would make the text anew for each row.
    is_unchecked, fails = (statuses == np.array(status, dtype=object) for status in (NOT_CHECKED, FAIL))
    return is_unchecked + 2 * fails.astype(np.int64)


@dataclass(frozen=True, eq=False)
class Patches(Columns):
    """What the 3D view colours: one row per panel, span or other piece of a member, with its worst result."""

    member: Objects
    rule: Objects
    status: Objects
    utilisation: Floats
    triangles_m: Objects  # a (t, 3, 3) array per row


@dataclass(frozen=True, eq=False)
class Curves:
    """Lines over one axis, for a plot: moments along the length, or moment against curvature."""

    title: str
    x_title: str
    y_title: str
    x: Floats
    lines: Mapping[str, Floats]


@dataclass(frozen=True, eq=False)
class Results:
    structure: Structure
    rows: Rows
    patches: Patches
    sections: tuple[HullSection, ...] = ()
    curves: tuple[Curves, ...] = ()
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def edition(self) -> str:
        return self.structure.ship.edition.name

    @cached_property
    def summary(self) -> dict[str, int]:
        """How many rows have each status."""
        counts = np.bincount(self.rows.severity, minlength=len(STATUSES)).tolist()
        return {status: counts[STATUSES.index(status)] for status in (PASS, FAIL, NOT_CHECKED)}

    @cached_property
    def governing(self) -> dict[str, int]:
        """The index of each member's worst row, worst member first."""
        order, members = self.rows.worst_first(), self.rows.member
        if not len(order):
            return {}
        # A member's rows mostly follow each other, so the worst of each run is found first.
        rank = np.empty(len(order), dtype=np.int64)
        rank[order] = np.arange(len(order))
        starts = np.flatnonzero(np.append(True, members[1:] != members[:-1]))
        rows = order[np.sort(np.minimum.reduceat(rank, starts))]
        ids, indexes = members[rows].tolist(), rows.tolist()
        worst = dict(zip(ids, indexes, strict=True))
        if len(worst) < len(ids):
            worst.update(zip(reversed(ids), reversed(indexes), strict=True))
        return worst

    @cached_property
    def governing_rows(self) -> Ints:
        """Those indexes alone."""
        return np.fromiter(self.governing.values(), np.int64, len(self.governing))
