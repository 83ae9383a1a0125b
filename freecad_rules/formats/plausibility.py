"""Whether a value from a file can be true, and warnings that ask for the missing ones."""

from collections.abc import Sequence

from freecad_rules.model.entries import Entry
from freecad_rules.model.ship import Ship

PLATE_THICKNESS = Entry("Thickness", 0.5, 1000)


class Question(str):
    """A warning that asks for particulars. It lapses once they are given."""

    names: tuple[str, ...] = ()

    def answered(self, ship: Ship) -> bool:
        return all(getattr(ship, name) is not None for name in self.names)


def asking_for(names: Sequence[str], warning: str) -> str:
    question = Question(warning)
    question.names = tuple(names)
    return question if names else warning


def is_plausible(entry: Entry, value: float) -> bool:
    return (entry.least is None or value >= entry.least) and (entry.most is None or value <= entry.most)
