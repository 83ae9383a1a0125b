"""Element stresses, from our own analysis or the user's."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.assessment.workings import Working
from freecad_rules.model.columns import Columns
from freecad_rules.rules.inputs import Floats, Ints

# Smaller stresses are the solver's noise, and the buckling rule jumps at zero.
_NOISE_MPA = 0.01


@dataclass(frozen=True, eq=False)
class Stresses(Columns):
    """One row per cell or rod."""

    member: Ints
    panel: Ints  # the row in the layout, or -1 on a bar
    span: Ints  # the row in the layout, or -1 off a stiffener
    wall: Ints  # of cells.Wall
    centre_m: Floats
    normal: Floats
    area_m2: Floats  # 0 on a rod
    tensor_mpa: Floats  # (n, 3, 3) membrane stress in the ship's axes; tension is positive
    pressure_kpa: Floats  # on the face that the normal points from, less that on the other; NaN if not known

    @property
    def von_mises_mpa(self) -> Floats:
        squares, trace = (self.tensor_mpa**2).sum(axis=(1, 2)), np.trace(self.tensor_mpa, axis1=1, axis2=2)
        return np.sqrt(np.maximum(1.5 * squares - 0.5 * trace**2, 0))

    def in_axes(self, along: Floats, across: Floats) -> Floats:
        """(3, n): σx, σy and τ as the buckling rules take them, with compression positive."""
        pairs = ((along, along), (across, across), (along, across))
        turned = -np.array([np.einsum("ni,nij,nj->n", one, self.tensor_mpa, other) for one, other in pairs])
        return np.where(np.abs(turned) < _NOISE_MPA, 0.0, turned)


@dataclass(frozen=True, eq=False)
class Case:
    """`loads` has one row, with the rule calls behind the loads."""

    name: str
    stresses: Stresses
    loads: Working
    kind: str = "dynamic"  # weather, dynamic or static, which choose the limits

    def working(self, survey: Survey, members: Ints) -> Working:
        working = survey.net_working(members)
        working.include(self.loads.take(np.zeros(len(members), np.int64)))
        return working


def weakest_row(working: Working, pressure_kpa: Floats) -> Working:
    """One row to stand for a load: the greatest pressure among those with the weakest basis."""
    return working.take(np.lexsort((pressure_kpa, working.load_rank))[-1:])
