"""How well a formula or a load is founded."""

from enum import Enum


class Basis(str, Enum):
    """Strongest first."""

    CLASSNK = "classnk"
    USER = "user"
    IACS = "iacs"
    SECONDARY = "secondary"
    DERIVED = "derived"
    UNCONFIRMED = "unconfirmed"

    def __str__(self) -> str:
        return self.value

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def is_stand_in(self) -> bool:
        return self not in (Basis.CLASSNK, Basis.USER)


def weakest(*parts: Basis) -> Basis:
    return max(parts, key=lambda part: part.rank)


_RANKS = {basis: rank for rank, basis in enumerate(Basis)}
