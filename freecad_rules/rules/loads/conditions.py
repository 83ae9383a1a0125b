"""What a loading condition is taken to be until the loading manual exists."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Flag, Floats, Number, Positive, Words, default, one_of
from freecad_rules.rules.tables import basis_where, lookup, needed

Fullness = Annotated[Floats, Number(above=0, most=1)]
LEAST_GM_RATIO = 0.05


def draught_ratio(draught_m: Floats, scantling_draught_m: Floats) -> Floats:
    """fT."""
    return np.maximum(draught_m / scantling_draught_m, 0.5)


@dataclass(frozen=True)
class GravityCentre:
    x_g_m: Floats


@rule(
    "load.gravity_centre",
    title="Longitudinal centre of gravity",
    clause="Part C table 4.2.4-1",
    basis=Basis.CLASSNK,
    formula="xG = (0.36 + 0.2 CB) L; before A25, 0.45 L",
)
def gravity_centre(
    *, edition: Edition, rule_length_m: Positive, block_coefficient: Fullness
) -> GravityCentre:
    """From the aft end of the rule length; the block coefficient is that of the loading condition."""
    return GravityCentre((0.36 + 0.2 * block_coefficient if edition.a25 else 0.45) * rule_length_m)


@dataclass(frozen=True)
class LoadingCondition:
    z_g_m: Floats
    gm_m: Floats
    roll_radius_m: Floats
    basis_of_result: Words


@rule(
    "load.condition",
    title="Default centre of gravity, GM and roll radius",
    clause="Part C 2-5 table 4.2.2-2; IACS CSR Pt 1 Ch 4 Sec 3",
    stands_in_for="Part C Part 2, other ship types",
    basis=Basis.IACS,
    formula="zG = 0.25 B/CB (ballast 0.20); general cargo: GM = T/2 + B²/(T CB) (3 CW − 1)/24 − zG; "
    "otherwise GM and Kxx are shares of B",
)
def loading_condition(
    *,
    condition: Annotated[Words, one_of("loaded", "heavy_cargo", "ballast")],
    breadth_m: Positive,
    draught_m: Positive,
    block_coefficient: Fullness,
    general_cargo: Flag = default(False),
    waterplane_coefficient: Fullness | None = None,
) -> LoadingCondition:
    """ClassNK's own for general cargo and reefer ships. Draught and coefficients are the condition's."""
    own_table = general_cargo & (condition != "heavy_cargo")
    ballast = condition == "ballast"
    c_w = needed("waterplane_coefficient", waterplane_coefficient, own_table)
    z_g = np.where(ballast, 0.20, 0.25) * breadth_m / block_coefficient
    own_gm = draught_m / 2 + breadth_m**2 / (draught_m * block_coefficient) * (3 * c_w - 1) / 24 - z_g
    gm = np.where(
        own_table, own_gm, breadth_m * lookup(condition, {"loaded": 0.12, "heavy_cargo": 0.25}, 0.33)
    )
    radius_ratio = lookup(condition, {"loaded": 0.35, "heavy_cargo": 0.42}, np.where(own_table, 0.40, 0.45))
    least_gm = LEAST_GM_RATIO * breadth_m
    basis = basis_where(own_table & (gm >= least_gm), Basis.CLASSNK, Basis.IACS)
    return LoadingCondition(z_g, np.maximum(gm, least_gm), radius_ratio * breadth_m, basis)
