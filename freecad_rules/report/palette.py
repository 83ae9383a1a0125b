"""The colours of results, for the 3D view and the reports alike.

Passes run from pale to mid blue and then to amber, and a failure is a much darker red. No two
neighbours differ by red against green alone, so the bands survive colour blindness and a grey print.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from freecad_rules.messages import say
from freecad_rules.model.results import FAIL, PASS
from freecad_rules.rules.inputs import Ints

WARNING_UTILISATION = 0.9
_PASS_LIMITS = (0.5, 0.75)


@dataclass(frozen=True)
class Band:
    label: str
    colour: str  # #rrggbb

    @property
    def rgb(self) -> tuple[float, float, float]:
        red, green, blue = bytes.fromhex(self.colour[1:])
        return red / 255, green / 255, blue / 255


def bands(warning: float = WARNING_UTILISATION) -> tuple[Band, ...]:
    """The legend: four bands of passes, then FAILED and UNCHECKED."""
    low, middle, high = (f"{limit:.2f}" for limit in _limits(warning))
    return (
        Band(say("up to {limit}", limit=low), "#cfe5f2"),
        Band(say("{low} to {high}", low=low, high=middle), "#84bbdf"),
        Band(say("{low} to {high}", low=middle, high=high), "#3f8fc5"),
        Band(say("{low} to {high}", low=high, high="1.00"), "#f6c244"),
        Band(say("fails"), "#b2101f"),
        Band(say("not checked"), "#a0a0a0"),
    )


FAILED, UNCHECKED = 4, 5


def band_of(status: ArrayLike, utilisation: ArrayLike, warning: float = WARNING_UTILISATION) -> Ints:
    """The index into `bands()` of each result. The status decides, so only a pass looks like one."""
    statuses = np.asarray(status, dtype=object)
    passing = np.searchsorted(_limits(warning), np.nan_to_num(np.asarray(utilisation, dtype=float)))
    return np.where(statuses == PASS, passing, np.where(statuses == FAIL, FAILED, UNCHECKED))


def _limits(warning: float) -> list[float]:
    return [*(min(limit, warning) for limit in _PASS_LIMITS), warning]
