"""The rudder stock, and the material factor of forgings and castings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import MILD_YIELD_MPA
from freecad_rules.rules.dates import RUDDER_START
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Bools, Floats, Number, Positive, Real, require
from freecad_rules.rules.rudder.records import Keyed

_LOAD_CASE = Keyed((("torque_nm", Number()), ("bending_moment_nm", Number())), alone=True)


def _factor(yield_mpa: Floats, tensile_mpa: Floats) -> Floats:
    require(
        yield_mpa >= 200, say("yield_mpa is below 200, the least allowed in a rudder; use a stronger steel.")
    )
    require(tensile_mpa >= yield_mpa, say("tensile_mpa is below yield_mpa; correct one."))
    counted = np.minimum(np.minimum(yield_mpa, 0.7 * tensile_mpa), 450)
    return (MILD_YIELD_MPA / counted) ** np.where(counted > MILD_YIELD_MPA, 0.75, 1)


@dataclass(frozen=True)
class ForgingFactor:
    material_factor: Floats


@rule(
    "rudder.material",
    title="Material factor of a stock, pintle, key or bolt",
    clause="IACS UR S10.1.3.5",
    stands_in_for="Part C 13.2.1.2",
    basis=Basis.IACS,
    formula="K = (235/σ)^e; σ = min(σY, 0.7 σT, 450); e = 0.75 above 235, else 1",
)
def forging_factor(*, yield_mpa: Positive, tensile_mpa: Positive) -> ForgingFactor:
    """Rolled plate takes material.factor."""
    return ForgingFactor(_factor(yield_mpa, tensile_mpa))


@dataclass(frozen=True)
class Stock:
    material_factor: Floats
    upper_diameter_mm: Floats
    lower_diameter_mm: Floats
    equivalent_stress_mpa: Floats
    allowable_stress_mpa: Floats
    passes: Bools


@rule(
    "rudder.stock",
    title="Rudder stock diameter",
    clause="Part C 13.2.5; IACS UR S10.4.1",
    stands_in_for="Part C 13.2.5, upper stock",
    basis=Basis.IACS,
    formula="du = 4.2 ∛(T Ks); dl = du (1 + 4/3 (M/T)²)^(1/6)",
)
def stock(
    *,
    edition: Edition,
    yield_mpa: Positive,
    tensile_mpa: Positive,
    torque_nm: Real,
    bending_moment_nm: Real,
    diameter_mm: Positive,
    trunk_lower_case: Annotated[Sequence[Mapping[str, Any]], _LOAD_CASE] | None = None,
) -> Stock:
    """A round stock passes on its diameter, though the rounded 4.2 leaves the stress 1 % over its limit.

    The case of the part below a trunk's bearing counts for contracts from 2024-07-01.
    """
    k, torque_squared = _factor(yield_mpa, tensile_mpa), torque_nm**2
    # The constants of the stress, 10.2² and 3 × 5.1², stand as 4 to 3, like the terms of the diameter.
    combined = torque_squared + 4 / 3 * bending_moment_nm**2
    for case in trunk_lower_case if trunk_lower_case and edition.since(RUDDER_START) else ():
        torque_squared = np.maximum(torque_squared, case["torque_nm"] ** 2)
        combined = np.maximum(combined, case["torque_nm"] ** 2 + 4 / 3 * case["bending_moment_nm"] ** 2)
    upper, lower = (4.2 * np.cbrt(k * np.sqrt(square)) for square in (torque_squared, combined))
    stress = 5.1e3 * np.sqrt(3 * combined) / diameter_mm**3
    return Stock(k, upper, lower, stress, 118 / k, diameter_mm >= lower)
