"""Frame numbers and their positions."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from freecad_rules.messages import InputError, say

MOST_FRAMES = 2000


@dataclass(frozen=True)
class FrameTable:
    """`changes_m` gives the spacing forward of a frame, and `origin_m` the x of frame 0."""

    spacing_m: float
    first: int
    last: int
    origin_m: float = 0.0
    changes_m: Mapping[int, float] = field(default_factory=dict)

    def positions_m(self) -> dict[int, float]:
        if not (self.first <= 0 < self.last <= self.first + MOST_FRAMES):
            raise InputError(
                say("A frame table includes frames 0 and 1, and {most} at most.", most=MOST_FRAMES)
            )
        if not all(spacing_m > 0 for spacing_m in (self.spacing_m, *self.changes_m.values())):
            raise InputError(say("Every frame spacing must be above zero."))
        if not all(self.first <= frame < self.last for frame in self.changes_m):
            raise InputError(say("The spacing changes at a frame outside the table. Extend the table."))
        positions, spacing_m = {self.first: 0.0}, self.spacing_m
        for frame in range(self.first, self.last):
            spacing_m = self.changes_m.get(frame, spacing_m)
            positions[frame + 1] = positions[frame] + spacing_m
        return {frame: x_m - positions[0] + self.origin_m for frame, x_m in positions.items()}
