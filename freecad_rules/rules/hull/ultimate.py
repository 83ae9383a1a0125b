"""The requirement on the ultimate bending strength of the hull girder."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    Positive,
    Real,
    Words,
    default,
    one_of,
    stand_in,
)
from freecad_rules.rules.tables import basis_where, first_of, given_or, warn


@dataclass(frozen=True)
class UltimateStrength:
    gamma_m: Floats
    gamma_db: Floats
    moment_knm: Floats
    permissible_moment_knm: Floats
    basis_of_result: Words
    warning: Words


@rule(
    "hull.ultimate_strength",
    title="Ultimate strength of the hull girder",
    clause="IACS UR S11A.5; CSR-BC Ch 5 Sec 2",
    stands_in_for="Part C 5.4",
    basis=Basis.UNCONFIRMED,
    formula="|MS + 1.2 MWV| ≤ MU/(γM γDB)",
)
def ultimate_strength(
    *,
    bending: Annotated[Words, one_of("hogging", "sagging")],
    still_water_moment_knm: Real,
    wave_moment_knm: Real,
    ultimate_moment_knm: Real,
    container_ship: Flag = default(False),
    empty_hold: Flag = default(False),
    breadth_m: Positive | None = None,
    gamma_wave: Positive = stand_in(1.2),
    gamma_m: Positive | None = None,
    gamma_db: Positive | None = None,
) -> UltimateStrength:
    """For 150 m and more. γDB is confirmed for container ships only. empty_hold: in alternate loading."""
    gamma_m = given_or(gamma_m, np.where(container_ship, 1.05, 1.10))
    by_bottom = first_of(
        (bending == "sagging", 1.0), (container_ship, 1.15), (empty_hold, 1.25), otherwise=1.10
    )
    gamma_db = given_or(gamma_db, by_bottom)
    whipping = container_ship & (given_or(breadth_m, 0) > 32.26)
    return UltimateStrength(
        gamma_m,
        gamma_db,
        np.abs(still_water_moment_knm + gamma_wave * wave_moment_knm),
        np.abs(ultimate_moment_knm) / (gamma_m * gamma_db),
        basis_where(container_ship, Basis.IACS, Basis.UNCONFIRMED),
        warn(
            (
                whipping,
                say(
                    "A container ship wider than 32.26 m must also allow for whipping, which is not checked."
                ),
            )
        ),
    )
