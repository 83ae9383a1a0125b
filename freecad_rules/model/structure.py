"""Everything that a check reads."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from freecad_rules.model.members import Bar, Member, Plate
from freecad_rules.model.outfit import RECORDS, Item, items_of
from freecad_rules.model.ship import Ship
from freecad_rules.model.spaces import Space

# Told the stage and the fraction done. It may raise messages.Cancelled.
Progress = Callable[[str, float], None]


def no_progress(stage: str, done: float) -> None:
    """For callers that show none."""


@dataclass(frozen=True)
class Unrecognised:
    label: str
    reason: str


@dataclass(frozen=True, eq=False)
class Structure:
    """Members are never changed in place, so the same object always means the same member."""

    ship: Ship = field(default_factory=Ship)
    plates: tuple[Plate, ...] = ()
    bars: tuple[Bar, ...] = ()
    spaces: tuple[Space, ...] = ()
    unrecognised: tuple[Unrecognised, ...] = ()
    warnings: tuple[str, ...] = ()

    @cached_property
    def members(self) -> tuple[Member, ...]:
        """Plates, then bars."""
        return (*self.plates, *self.bars)

    @cached_property
    def by_id(self) -> dict[str, Member]:
        return {member.id: member for member in self.members}

    @cached_property
    def items(self) -> tuple[Item, ...]:
        """The outfit, which has results but is no structure."""
        return tuple(item for kind in RECORDS for item in items_of(kind, getattr(self.ship, kind)))
