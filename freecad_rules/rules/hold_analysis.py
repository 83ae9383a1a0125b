"""Parts of the finite-element analysis of a hold."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import MILD_YIELD_MPA
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    one_of,
    require,
)


@dataclass(frozen=True)
class EndMoment:
    end_moment_knm: Floats


@rule(
    "hold_analysis.end_moment",
    title="End moment that brings a hold to its target",
    clause="Part C 2-1 8.5.2.2; 2-2 and 2-8 8.4.2.2",
    basis=Basis.CLASSNK,
    formula="Mend = Mtarget − Mmax for a target ≥ 0, else Mtarget − Mmin; container ships the other way "
    "round",
)
def end_moment(
    *, target_knm: Real, greatest_knm: Real, least_knm: Real, container_ship: Flag = default(False)
) -> EndMoment:
    """Vertical or horizontal. We take greatest and least as what the local loads cause in the hold."""
    require(greatest_knm >= least_knm, say("greatest_knm is less than least_knm; swap them."))
    return EndMoment(target_knm - np.where((target_knm >= 0) != container_ship, greatest_knm, least_knm))


@dataclass(frozen=True)
class EndZone:
    length_m: Floats


@rule(
    "hold_analysis.end_zone",
    title="Zone that the end conditions of a hold model disturb",
    clause="Our own modelling",
    basis=Basis.DERIVED,
    formula="0.2 of the hold's length, from a bulkhead at which the model ends",
)
def end_zone(*, hold_length_m: Positive, share: Positive = default(0.2)) -> EndZone:
    """It takes in the bulkhead with its stool, and the cross deck that carries them."""
    return EndZone(share * hold_length_m)


@dataclass(frozen=True)
class FineMesh:
    c_m: Floats
    permissible_stress_mpa: Floats
    utilisation: Floats


@rule(
    "hold_analysis.fine_mesh",
    title="Yield in a fine mesh",
    clause="Part C 8.6.1.2",
    basis=Basis.CLASSNK,
    editions=("A26",),
    formula="λf = σvm/(Cfa Cm 235/K) ≤ 1",
)
def fine_mesh(
    *,
    von_mises_mpa: NonNegative,
    material_factor: Positive,
    condition: Annotated[Words, one_of("maximum_load", "other")] = default("maximum_load"),
    at_weld: Flag = default(True),
    passes_fatigue: Flag = default(False),
) -> FineMesh:
    """The stress is the mean over 50 × 50 mm."""
    c_m = np.where(condition == "maximum_load", np.where(at_weld, 1.50, 1.70), np.where(at_weld, 1.20, 1.36))
    permissible = np.where(passes_fatigue, 1.2, 1.0) * c_m * MILD_YIELD_MPA / material_factor
    return FineMesh(c_m, permissible, von_mises_mpa / permissible)
