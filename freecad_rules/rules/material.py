"""The material factor K."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import MILD_YIELD_MPA
from freecad_rules.rules.inputs import Floats, Positive, Real, Words, default, one_of, require, stand_in
from freecad_rules.rules.tables import basis_where, first_of, warn


@dataclass(frozen=True)
class MaterialFactor:
    material_factor: Floats
    basis_of_result: Words
    warning: Words


@rule(
    "material.factor",
    title="Material factor",
    clause="IACS UR S4",
    stands_in_for="Part C 3.2.1.2",
    basis=Basis.IACS,
    formula="K = 1.0, 0.78, 0.72, 0.68 for σY = 235, 315, 355, 390",
)
def material_factor(
    *,
    yield_mpa: Positive,
    k_315: Positive = stand_in(0.78),
    k_355: Positive = stand_in(0.72),
    k_390: Positive = stand_in(0.68),
) -> MaterialFactor:
    """An unlisted steel counts as the next weaker grade; below mild steel K = 235/σY."""
    unlisted = ~np.isin(yield_mpa, (235, 315, 355, 390))
    factor = first_of(
        (yield_mpa >= 390, k_390),
        (yield_mpa >= 355, k_355),
        (yield_mpa >= 315, k_315),
        otherwise=np.maximum(MILD_YIELD_MPA / yield_mpa, 1),
    )
    remark = say("No material factor is listed for this yield stress; a cautious one is used.")
    return MaterialFactor(factor, basis_where(unlisted, Basis.DERIVED, Basis.IACS), warn((unlisted, remark)))


@dataclass(frozen=True)
class Stainless:
    temperature_factor: Floats
    material_factor: Floats
    design_yield_mpa: Floats


@rule(
    "material.stainless",
    title="Material factor of stainless steel",
    clause="Part C 3.2.1.4",
    basis=Basis.CLASSNK,
    formula="K = f (8.81 s² − 7.56 s + 2.29) up to 355 N/mm², else f (3.04 s² − 1.09 s + 1.09) 235/y; "
    "s = y/1000, K ≥ 0.63",
)
def stainless(
    *,
    yield_mpa: Positive,
    cargo_temperature_c: Real,
    product: Annotated[Words, one_of("rolled", "clad")] = default("rolled"),
) -> Stainless:
    """K, and the yield stress that the other checks use, at the cargo's highest temperature."""
    require(
        cargo_temperature_c <= 100,
        say("cargo_temperature_c is above 100, where the rule has no formula; ask the Society."),
    )
    require(
        (product == "rolled") | (yield_mpa <= 355),
        say("yield_mpa is above 355, where the rule has no formula for clad steel; ask the Society."),
    )
    f = 1 + 0.0025 * (np.maximum(cargo_temperature_c, 60) - 60)
    s = yield_mpa / 1000
    k = f * np.where(
        yield_mpa <= 355,
        8.81 * s**2 - 7.56 * s + 2.29,
        (3.04 * s**2 - 1.09 * s + 1.09) * MILD_YIELD_MPA / yield_mpa,
    )
    rounded_half_up = np.floor(np.round(100 * k, 9) + 0.5) / 100
    return Stainless(f, np.maximum(rounded_half_up, 0.63), yield_mpa / f)
