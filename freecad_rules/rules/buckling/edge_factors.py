"""F_long and F_tran: the restraint that stiffeners give to the edges of a panel."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Flag, Floats, NonNegative, Positive, Words, default, one_of
from freecad_rules.rules.tables import lookup

_RESTRAINT = {"flat": 0.1, "bulb": 0.3, "angle": 0.4, "l2": 0.4, "tee": 0.3}


def stiffener_f_long(profile: Words, fixed_ends: Flag, web_over_plate: Floats) -> Floats:
    ratio = np.minimum(web_over_plate, 1)
    return 1 + fixed_ends * lookup(profile, _RESTRAINT, 0) * ratio * ratio**2


def u_f_long(inner_mm: Floats, outer_mm: Floats, fixed_ends: Flag, web_over_plate: Floats) -> Floats:
    restrained = (1.55 - 0.55 * inner_mm / outer_mm) * (1 + 0.2 * web_over_plate**3)
    return np.where(fixed_ends & (outer_mm >= inner_mm), restrained, 1)


@dataclass(frozen=True)
class LongEdgeFactor:
    f_long: Floats


@rule(
    "buckling.f_long",
    title="Restraint of a panel's long edge",
    clause="Part C Annex 14.6 An5.2.2.4",
    basis=Basis.CLASSNK,
    formula="Flong = 1 + c min(tw/tp, 1)³ with both ends fixed; 1.4 at a very stiff girder; else 1",
)
def long_edge_factor(
    *,
    edge: Annotated[Words, one_of(*_RESTRAINT, "stiff_girder", "unstiffened")],
    web_thickness_mm: NonNegative,
    plate_thickness_mm: Positive,
    fixed_ends: Flag = default(True),
) -> LongEdgeFactor:
    """One edge; a panel with unlike edges takes the mean of the two."""
    by_stiffener = stiffener_f_long(edge, fixed_ends, web_thickness_mm / plate_thickness_mm)
    return LongEdgeFactor(np.where(fixed_ends & (edge == "stiff_girder"), 1.4, by_stiffener))


@dataclass(frozen=True)
class TransverseFactor:
    f_tran: Floats


@rule(
    "buckling.f_tran",
    title="Restraint of a single-side bulk carrier's framed shell",
    clause="Part C Annex 14.6 An5.2.2.5",
    basis=Basis.CLASSNK,
    formula="Ftran = 1.15; 1.25 with one tripping bracket on the adjoining frames, 1.33 with two each",
)
def side_shell_factor(*, tripping_brackets: NonNegative = default(0)) -> TransverseFactor:
    """Between hopper and topside tank. Other plating without U-stiffeners takes 1."""
    return TransverseFactor(np.select([tripping_brackets >= 2, tripping_brackets >= 1], [1.33, 1.25], 1.15))


@dataclass(frozen=True)
class TroughFactors:
    f_long: Floats
    f_tran_inner: Floats
    f_tran_outer: Floats


@rule(
    "buckling.u_factors",
    title="Restraint of plating by U-stiffeners",
    clause="Part C Annex 14.6 An5.2.2.4, An5.2.2.5",
    basis=Basis.CLASSNK,
    formula="Flong = (1.55 − 0.55 b1/b2)(1 + 0.2 (tw/tp)³); Ftran = 3 − 0.08 (Ftran0 − 6)², from 1 to 2.25",
)
def trough_factors(
    *,
    inner_panel_mm: Positive,
    outer_panel_mm: Positive,
    web_breadth_mm: Positive,
    web_thickness_mm: Positive,
    plate_thickness_mm: Positive,
    fixed_ends: Flag = default(True),
) -> TroughFactors:
    """The inner panel lies under the U, the outer one between two. The web is measured along its slope."""
    ratio = web_thickness_mm / plate_thickness_mm

    def f_tran(own_mm: Floats, other_mm: Floats) -> Floats:
        by_web = 6 * own_mm**2 / (np.pi**2 * web_breadth_mm * (own_mm + other_mm)) * ratio**3
        return np.clip(3 - 0.08 * (np.minimum(own_mm / other_mm + by_web, 6) - 6) ** 2, 1, 2.25)

    return TroughFactors(
        u_f_long(inner_panel_mm, outer_panel_mm, fixed_ends, ratio),
        f_tran(inner_panel_mm, outer_panel_mm),
        f_tran(outer_panel_mm, inner_panel_mm),
    )
