"""Cells: the pieces of about one stiffener spacing whose mean stress is assessed."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Panels
from freecad_rules.rules.inputs import Bools, Floats, Ints


class Wall(IntEnum):
    """The part of a member that a cell belongs to."""

    PLATING = 0
    WEB = 1
    OTHER_WEB = 2  # of a U-stiffener
    FLANGE = 3


def is_web(panels: Panels) -> Bools:
    """Upright, and under no pressure."""
    return (
        ~panels.tight & (np.abs(panels.normal[:, 2]) < 0.7) & np.isin(panels.role, ("girder", "floor", "web"))
    )


@dataclass(frozen=True)
class Fineness:
    """`across_webs` is the least number of cells over a panel of a web, either way."""

    size_m: float
    across_webs: int = 1

    @property
    def gap_m(self) -> float:
        """Points this close are one."""
        return min(0.045, 0.3 * self.size_m)

    def divisions(self, length_m: Floats) -> Ints:
        # The bias keeps a length of exactly one and a half cells from falling either way by round-off.
        return np.maximum(np.floor(length_m / self.size_m + 0.47), 1).astype(np.int64)

    def lengthwise(self, length_m: Floats) -> Ints:
        """The reference stresses of a panel need a cell in each third of its length."""
        return np.maximum(self.divisions(length_m), np.where(length_m > 1.2 * self.size_m, 3, 1))


@dataclass(frozen=True, eq=False)
class Cells(Columns):
    member: Ints
    panel: Ints  # the row in the layout, or -1 on a bar
    span: Ints  # the row in the layout, or -1 off a stiffener
    wall: Ints
    thickness_mm: Floats


@dataclass(frozen=True, eq=False)
class Pieces:
    """Triangles that do not yet share their corners."""

    cells: Cells
    triangles_m: Floats  # (t, 3, 3)
    cell: Ints

    @classmethod
    def of_quadrilaterals(cls, cells: Cells, corners_m: Floats) -> "Pieces":
        return cls(
            cells, corners_m[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3, 3), np.repeat(np.arange(len(cells)), 2)
        )

    def clipped(self, axis: int, at_m: float, towards: int, gap_m: float) -> "Pieces":
        """What lies on a plane square to an axis, or beyond it in the direction `towards` (1 or -1)."""
        beyond = towards * (self.triangles_m[..., axis] - at_m)
        beyond[np.abs(beyond) < gap_m] = 0
        whole, cut = beyond.min(axis=1) >= 0, (beyond.min(axis=1) < 0) & (beyond.max(axis=1) > 0)
        # Turned so that the corner which is alone on its side comes first.
        tip = (beyond[cut] > 0).sum(axis=1) == 1
        first = np.where(tip, beyond[cut].argmax(axis=1), beyond[cut].argmin(axis=1))
        order = np.flatnonzero(cut)[:, None], (first[:, None] + np.arange(3)) % 3
        (a, b, c), (at_a, at_b, at_c) = self.triangles_m[order].swapaxes(0, 1), beyond[order].T[..., None]
        ab, ac = a + (b - a) * at_a / (at_a - at_b), a + (c - a) * at_a / (at_a - at_c)
        parts = [((a, ab, ac), tip), ((ab, b, c), ~tip), ((ab, c, ac), ~tip)]
        return Pieces(
            self.cells,
            np.concatenate([self.triangles_m[whole], *(np.stack(p, axis=1)[kept] for p, kept in parts)]),
            np.concatenate([self.cell[whole], *(self.cell[cut][kept] for _, kept in parts)]),
        )

    @classmethod
    def joined(cls, parts: Sequence["Pieces"]) -> "Pieces":
        starts = np.cumsum([0, *(len(part.cells) for part in parts)])
        return cls(
            Cells.joined([part.cells for part in parts]),
            np.concatenate([part.triangles_m for part in parts]),
            np.concatenate([part.cell + start for part, start in zip(parts, starts, strict=False)]),
        )
