"""Limits on the proportions of plates, stiffeners and girders, all on net scantlings."""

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
from freecad_rules.rules.tables import among, lookup

ProfileName = Annotated[Words, one_of("flat", "bulb", "angle", "l2", "tee")]
_OUTSTAND_RATIO = 12.0


def yield_ratio(yield_mpa: Floats) -> Floats:
    return np.sqrt(yield_mpa / MILD_YIELD_MPA)


def flange_outstand_mm(
    profile: Words, width_mm: Floats, web_thickness_mm: Floats, overhang_mm: Floats
) -> Floats:
    """From the middle of the web to the farthest edge of the flange; 0 on flat bars and bulbs."""
    one_sided = width_mm - web_thickness_mm / 2
    return lookup(profile, {"tee": width_mm / 2, "angle": one_sided, "l2": one_sided - overhang_mm}, 0)


def counted_flange_width_mm(
    profile: Words,
    width_mm: Floats,
    thickness_mm: Floats,
    web_thickness_mm: Floats,
    overhang_mm: Floats,
    yield_mpa: Floats,
    outstand_ratio: Floats | float = _OUTSTAND_RATIO,
) -> Floats:
    """The flange without the part of its outstand that is too slender to count in strength checks."""
    outstand = flange_outstand_mm(profile, width_mm, web_thickness_mm, overhang_mm)
    excess = np.maximum(outstand - outstand_ratio * thickness_mm / yield_ratio(yield_mpa), 0)
    return width_mm - np.where(profile == "tee", 2, 1) * excess


@dataclass(frozen=True)
class LeastThickness:
    slenderness_limit: Floats
    thickness_mm: Floats


@rule(
    "plate.slenderness",
    title="Slenderness of plating",
    clause="KR Pt 14 Ch 8 Sec 2",
    stands_in_for="Part C 3.5.2",
    basis=Basis.SECONDARY,
    formula="t = b/C √(σY/235)",
)
def plate_slenderness(
    *,
    short_side_mm: Positive,
    yield_mpa: Positive,
    hull_envelope: Flag = default(True),
    c_envelope: Positive = stand_in(100.0),
    c_other: Positive = stand_in(125.0),
) -> LeastThickness:
    """The hull envelope is the shell and the strength deck."""
    limit = np.where(hull_envelope, c_envelope, c_other) / yield_ratio(yield_mpa)
    return LeastThickness(limit, short_side_mm / limit)


@rule(
    "girder.web_slenderness",
    title="Slenderness of a girder's web",
    clause="KR Pt 14 Ch 8 Sec 2",
    stands_in_for="Part C 3.5.2",
    basis=Basis.SECONDARY,
    formula="tw = s/C √(σY/235)",
)
def girder_web_slenderness(
    *, short_side_mm: Positive, yield_mpa: Positive, c_web: Positive = stand_in(100.0)
) -> LeastThickness:
    """short_side_mm is the spacing of the web's stiffeners, or its depth where that is less."""
    limit = c_web / yield_ratio(yield_mpa)
    return LeastThickness(limit, short_side_mm / limit)


@rule(
    "girder.flange_slenderness",
    title="Slenderness of a girder's face plate",
    clause="KR Pt 14 Ch 8 Sec 2",
    stands_in_for="Part C 3.5.2",
    basis=Basis.SECONDARY,
    formula="tf = outstand/C √(σY/235)",
)
def girder_flange_slenderness(
    *, outstand_mm: Positive, yield_mpa: Positive, c_flange: Positive = stand_in(_OUTSTAND_RATIO)
) -> LeastThickness:
    """The outstand is measured from the middle of the web."""
    limit = c_flange / yield_ratio(yield_mpa)
    return LeastThickness(limit, outstand_mm / limit)


@rule(
    "stiffener.web_slenderness",
    title="Slenderness of a stiffener's web",
    clause="IACS UR S35 Sec 2",
    stands_in_for="Part C 3.5.2",
    basis=Basis.IACS,
    formula="tw = hw/Cw √(σY/235)",
)
def stiffener_web_slenderness(
    *,
    profile: ProfileName,
    web_height_mm: Positive,
    yield_mpa: Positive,
    c_flat: Positive = stand_in(22.0),
    c_bulb: Positive = stand_in(45.0),
    c_flanged: Positive = stand_in(75.0),
) -> LeastThickness:
    """A bulb's web height is its whole height."""
    limit = lookup(profile, {"flat": c_flat, "bulb": c_bulb}, c_flanged) / yield_ratio(yield_mpa)
    return LeastThickness(limit, web_height_mm / limit)


@dataclass(frozen=True)
class FlangeLimits:
    outstand_mm: Floats
    thickness_mm: Floats
    width_mm: Floats
    counted_width_mm: Floats


@rule(
    "stiffener.flange_slenderness",
    title="Proportions of a stiffener's flange",
    clause="IACS UR S35 Sec 2",
    stands_in_for="Part C 3.5.2",
    basis=Basis.IACS,
    formula="tf = outstand/12 √(σY/235); bf = 0.2 hw",
)
def stiffener_flange_slenderness(
    *,
    profile: ProfileName,
    web_height_mm: Positive,
    web_thickness_mm: Positive,
    flange_width_mm: NonNegative,
    flange_thickness_mm: NonNegative,
    yield_mpa: Positive,
    overhang_mm: NonNegative = default(0.0),
    c_flange: Positive = stand_in(_OUTSTAND_RATIO),
    width_ratio: Positive = stand_in(0.2),
) -> FlangeLimits:
    """The least thickness and width, 0 where the profile has no such limit, and the width that counts."""
    outstand = flange_outstand_mm(profile, flange_width_mm, web_thickness_mm, overhang_mm)
    return FlangeLimits(
        outstand,
        outstand / c_flange * yield_ratio(yield_mpa),
        np.where(among(profile, "angle", "tee"), width_ratio * web_height_mm, 0),
        counted_flange_width_mm(
            profile, flange_width_mm, flange_thickness_mm, web_thickness_mm, overhang_mm, yield_mpa, c_flange
        ),
    )


@dataclass(frozen=True)
class LeastInertia:
    c_i: Floats
    inertia_cm4: Floats


@rule(
    "stiffener.stiffness",
    title="Stiffness of a stiffener",
    clause="KR Pt 14 Ch 8 Sec 2",
    stands_in_for="Part C 3.5.2",
    basis=Basis.SECONDARY,
    formula="I = Ci l² A σY/235",
)
def stiffener_stiffness(
    *,
    span_m: Positive,
    area_cm2: Positive,
    yield_mpa: Positive,
    longitudinal: Flag = default(True),
    c_longitudinal: Positive = stand_in(1.43),
    c_other: Positive = stand_in(0.72),
) -> LeastInertia:
    """Area and inertia both include plating 0.8 spacings wide."""
    c_i = np.where(longitudinal, c_longitudinal, c_other)
    return LeastInertia(c_i, c_i * span_m**2 * area_cm2 * yield_mpa / MILD_YIELD_MPA)


@dataclass(frozen=True)
class Scope:
    applies: Bools


@rule(
    "slenderness.scope",
    title="Where the slenderness limits apply",
    clause="Part C 3.5.2.1",
    basis=Basis.CLASSNK,
    formula="every member, but for the exempt ones and the limits that a buckling check waives",
)
def slenderness_scope(
    *,
    edition: Edition,
    limit: Annotated[Words, one_of("plate", "girder_web", "stiffness", "stiffener_web", "flange")],
    member: Annotated[
        Words, one_of("hull", "parallel_bilge", "rounded_gunwale", "superstructure", "hatch_cover")
    ] = default("hull"),
    passes_buckling: Flag = default(False),
) -> Scope:
    """superstructure: without a part in longitudinal strength, and not its pillars."""
    exempt = among(member, "parallel_bilge", "rounded_gunwale", "superstructure")
    waivable = among(limit, "plate", "girder_web", "stiffness") & ((member != "hatch_cover") | edition.a25)
    return Scope(~exempt & ~(waivable & passes_buckling))
