"""Limits on the finite element stresses of a hull. We do not hold ClassNK's, in Part C 8.6."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import MILD_YIELD_MPA
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    NonNegative,
    Positive,
    Words,
    default,
    one_of,
    stand_in,
)

HullLoadKind = Annotated[Words, one_of("dynamic", "static")]
_BUCKLING_CLAUSE = "Korean Register Pt 14 Ch 8 Sec 1 table 1; Part C Annex 14.6 An4 / UR S35 method"
_BUCKLING_FORMULA = "η ≤ 1.0 under static and dynamic loads, 0.8 under static ones"


@dataclass(frozen=True)
class HullStress:
    permissible_stress_mpa: Floats
    utilisation: Floats


@rule(
    "fe.yield",
    title="Yield by finite elements",
    clause="Part C 8.6.1.2 without its fine-mesh factors",
    stands_in_for="Part C 8.6.1",
    basis=Basis.DERIVED,
    formula="σvm ≤ 235/K under static and dynamic loads, 0.8 of that under static ones",
)
def hull_yield(
    *,
    von_mises_mpa: NonNegative,
    material_factor: Positive,
    load: HullLoadKind = default("dynamic"),
    dynamic_limit: Positive = stand_in(1.0),
    static_limit: Positive = stand_in(0.8),
) -> HullStress:
    """The membrane stress of an element about one stiffener spacing wide, or the axial stress of a rod."""
    permissible = np.where(load == "static", static_limit, dynamic_limit) * MILD_YIELD_MPA / material_factor
    return HullStress(permissible, von_mises_mpa / permissible)


@dataclass(frozen=True)
class Allowable:
    allowable_utilisation: Floats


@rule(
    "fe.plate_buckling",
    title="Plate buckling by finite elements",
    clause=_BUCKLING_CLAUSE,
    stands_in_for="Part C 8.6.2",
    basis=Basis.SECONDARY,
    formula=_BUCKLING_FORMULA,
)
def hull_plate_buckling(
    *,
    load: HullLoadKind = default("dynamic"),
    dynamic_limit: Positive = stand_in(1.0),
    static_limit: Positive = stand_in(0.8),
) -> Allowable:
    """Webs at openings too."""
    return Allowable(np.where(load == "static", static_limit, dynamic_limit))


@rule(
    "fe.stiffener_buckling",
    title="Stiffener buckling by finite elements",
    clause=_BUCKLING_CLAUSE,
    stands_in_for="Part C 8.6.2",
    basis=Basis.SECONDARY,
    formula=_BUCKLING_FORMULA,
)
def hull_stiffener_buckling(
    *,
    load: HullLoadKind = default("dynamic"),
    dynamic_limit: Positive = stand_in(1.0),
    static_limit: Positive = stand_in(0.8),
) -> Allowable:
    """The stiffened panel as a whole too."""
    return Allowable(np.where(load == "static", static_limit, dynamic_limit))


@dataclass(frozen=True)
class TypeCScope:
    heel_and_collision: Bools
    heel_deg: Floats
    waves_av_and_pcl: Bools
    contact_at_supports: Bools


@rule(
    "fe.type_c_scope",
    title="Hold analysis of a Type C gas carrier",
    clause="Part C 2-10 chapters 4 and 8, from the commentary",
    basis=Basis.CLASSNK,
    formula="from A26: 30° of static heel, collision, the waves AV and PCL, and contact with friction",
)
def type_c_scope(*, edition: Edition, independent_type_c: Flag) -> TypeCScope:
    """What is added to the loads of Part 1, for the hull and the tank supports but not the tanks.

    Flooding is optional. We hold neither the loading patterns nor the collision load.
    """
    added = independent_type_c & edition.a26
    return TypeCScope(added, np.where(added, 30.0, 0.0), added, added)
