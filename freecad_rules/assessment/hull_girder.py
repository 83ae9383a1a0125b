"""The hull sections along the model, and which of them stands for a place."""

from dataclasses import dataclass
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from freecad_rules.assessment.hull_loads import lacks_for_hull_loads
from freecad_rules.assessment.particulars import Particulars
from freecad_rules.geometry.hull_section import HullCutter
from freecad_rules.geometry.shear_flow import ShearFlow, shear_flow
from freecad_rules.messages import say
from freecad_rules.model.columns import Columns, Objects, objects
from freecad_rules.model.sections import SectionProperties
from freecad_rules.rules.inputs import Floats, Ints

# A member that reaches this little into a stretch only ends at it.
_TOUCH_M = 0.1
# A section that an edit leaves alone keeps its strips.
_flows: WeakKeyDictionary[Any, ShearFlow] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class SectionColumns(Columns):
    """`SectionProperties`, with one row per station or per place."""

    area_m2: Floats
    neutral_axis_m: Floats
    inertia_m4: Floats
    modulus_deck_m3: Floats
    modulus_bottom_m3: Floats
    centre_y_m: Floats
    inertia_horizontal_m4: Floats

    @classmethod
    def of(cls, sections: list[SectionProperties]) -> "SectionColumns":
        return cls(*np.reshape([list(vars(section).values()) for section in sections], (-1, 7)).T)


class HullGirder:
    """Station -1 stands for the places where the model has no section at all."""

    def __init__(self, cutter: HullCutter, particulars: Particulars, corrosion_mm: Floats) -> None:
        self.stations = cutter.stations(corrosion_mm)
        self.sections = [cutter.cut(station.x_m, corrosion_mm) for station in self.stations]
        self.gross = SectionColumns.of([section.gross for section in self.sections])
        self.n50 = SectionColumns.of([section.n50 for section in self.sections])
        no_section = say("Nothing runs fore and aft here, so there is no hull section. Model a whole one.")
        self.flaws: Objects = objects([*(section.flaw for section in self.sections), no_section])
        self._no_loads = lacks_for_hull_loads(particulars)
        self._fore_ends_m = np.array([station.fore_m for station in self.stations])

    def lacks(self, stations: Ints) -> Objects:
        """Why the hull girder stress is not known at each place, or ""."""
        return (
            np.full(len(stations), self._no_loads, dtype=object) if self._no_loads else self.flaws[stations]
        )

    def station_over(self, aft_m: Floats, fore_m: Floats) -> Ints:
        """The weakest whole section along each stretch; a flawed one only if it lies at the middle."""
        if not self.stations:
            return np.full(len(aft_m), -1)
        middle = (aft_m + fore_m) / 2
        chosen, first, last = (
            np.minimum(np.searchsorted(self._fore_ends_m, x_m), len(self.stations) - 1)
            for x_m in (middle, np.minimum(aft_m + _TOUCH_M, middle), np.maximum(fore_m - _TOUCH_M, middle))
        )
        whole = self.flaws[:-1] == ""
        strength = np.where(whole, np.minimum(self.n50.modulus_deck_m3, self.n50.modulus_bottom_m3), np.inf)
        for step in range(int((last - first).max(initial=0)) + 1):
            other = np.minimum(first + step, last)
            chosen = np.where(whole[chosen] & (strength[other] < strength[chosen]), other, chosen)
        outside = (middle < self.stations[0].aft_m - _TOUCH_M) | (middle > self._fore_ends_m[-1] + _TOUCH_M)
        return np.where(outside, -1, chosen)

    def flow(self, station: int) -> ShearFlow:
        """The unit shear flow of a whole section."""
        section = self.sections[station]
        if section.strips not in _flows:
            _flows[section.strips] = shear_flow(section)
        return _flows[section.strips]
