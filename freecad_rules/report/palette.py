"""The colours of results, for the 3D view and the reports alike.

Passes run from pale to mid blue and then to amber, and a failure is a much darker red. No two
neighbours differ by red against green alone, so the bands survive colour blindness and a grey print.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from freecad_rules.messages import say
from freecad_rules.model.results import FAIL, PASS
from freecad_rules.rules.inputs import Ints

WARNING_UTILISATION = 0.9
_PASS_LIMITS = (0.5, 0.75)
_COLOURS = ("#cfe5f2", "#84bbdf", "#3f8fc5", "#f6c244", "#b2101f", "#a0a0a0")
_CHOSEN: ContextVar[tuple[Sequence[str], float]] = ContextVar(
    "palette", default=(_COLOURS, WARNING_UTILISATION)
)


@dataclass(frozen=True)
class Band:
    label: str
    colour: str  # #rrggbb

    @property
    def rgb(self) -> tuple[float, float, float]:
        red, green, blue = bytes.fromhex(self.colour[1:])
        return red / 255, green / 255, blue / 255


@contextmanager
def chosen(colours: Sequence[str], warning: float) -> Iterator[None]:
    """Within the block, the user's warning threshold, and their colours if there is one for each band."""
    token = _CHOSEN.set((colours if len(colours) == len(_COLOURS) else _COLOURS, warning))
    try:
        yield
    finally:
        _CHOSEN.reset(token)


def colours() -> Sequence[str]:
    return _CHOSEN.get()[0]


def bands() -> tuple[Band, ...]:
    """The legend: four bands of passes, then FAILED and UNCHECKED."""
    low, middle, high = (f"{limit:.2f}" for limit in _limits())
    labels = (
        say("up to {limit}", limit=low),
        say("{low} to {high}", low=low, high=middle),
        say("{low} to {high}", low=middle, high=high),
        say("{low} to {high}", low=high, high="1.00"),
        say("fails"),
        say("not checked"),
    )
    return tuple(map(Band, labels, colours()))


FAILED, UNCHECKED = 4, 5


def band_of(status: ArrayLike, utilisation: ArrayLike) -> Ints:
    """The index into `bands()` of each result. The status decides, so only a pass looks like one."""
    statuses = np.asarray(status, dtype=object)
    passing = np.searchsorted(_limits(), np.nan_to_num(np.asarray(utilisation, dtype=float)))
    return np.where(statuses == PASS, passing, np.where(statuses == FAIL, FAILED, UNCHECKED))


def _limits() -> list[float]:
    warning = _CHOSEN.get()[1]
    return [*(min(limit, warning) for limit in _PASS_LIMITS), warning]
