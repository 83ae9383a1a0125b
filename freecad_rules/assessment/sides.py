"""What lies beside a member, as columns that a `Side` or a space's number indexes."""

from collections.abc import Sequence

import numpy as np

from freecad_rules.model.layout import Compartment, Side
from freecad_rules.rules.inputs import Bools, Floats, Words
from freecad_rules.rules.tables import among

# In the order in which the negative values of Side index the end of a column.
_OUTSIDE = [side.name.lower() for side in sorted(Side)]


class Sides:
    """A number that the user has not given is NaN."""

    def __init__(self, compartments: Sequence[Compartment]) -> None:
        self._compartments = compartments
        self._numbers: dict[str, Floats] = {}
        spaces = [compartment.space for compartment in compartments]
        self.label = np.array([*(space.label for space in spaces), *_OUTSIDE], dtype=object)
        self.contents: Words = np.array([*(space.contents or "unknown" for space in spaces), *_OUTSIDE])
        self.low_m, self.high_m, self.centre_m = map(self._points, ("low_m", "high_m", "centre_m"))
        self.volume_m3 = np.array([*(c.volume_m3 for c in compartments), *[np.nan] * len(_OUTSIDE)])
        self.cut_short: Bools = np.array(
            [*(c.cut_by_model_end for c in compartments), *[False] * len(_OUTSIDE)]
        )

    def holds(self, *contents: str) -> Bools:
        return among(self.contents, *contents)

    def given(self, name: str, otherwise: float | Floats = np.nan) -> Floats:
        """One of the numbers of `Space`."""
        if name not in self._numbers:
            values = [getattr(compartment.space, name) for compartment in self._compartments]
            self._numbers[name] = np.array([*values, *[None] * len(_OUTSIDE)], dtype=float)
        numbers = self._numbers[name]
        return np.where(np.isnan(numbers), otherwise, numbers)

    def _points(self, name: str) -> Floats:
        outside = [[np.nan] * 3] * len(_OUTSIDE)
        return np.array([*(getattr(compartment, name) for compartment in self._compartments), *outside])
