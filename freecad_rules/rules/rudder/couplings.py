"""Couplings between stock and blade."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import E_MPA
from freecad_rules.rules.dates import RUDDER_START
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Bools,
    Flag,
    Floats,
    Number,
    Positive,
    Real,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.tables import given_or, needed, warn

_FRICTION = 0.15
_ROUGHNESS_MM = 0.01


def taper_of(large_mm: Floats, small_mm: Floats, length_mm: Floats) -> Floats:
    require(
        small_mm < large_mm,
        say("cone_small_diameter_mm must be less than cone_large_diameter_mm: a cone cannot widen."),
    )
    return (large_mm - small_mm) / length_mm


def mean_diameter_mm(large_mm: Floats, small_mm: Floats, given_mm: Floats | None, outer_mm: Floats) -> Floats:
    mean = given_or(given_mm, (large_mm + small_mm) / 2)
    require(
        (small_mm <= mean) & (mean <= large_mm),
        say("cone_mean_diameter_mm must lie between the cone's ends."),
    )
    require(mean < outer_mm, say("gudgeon_outer_diameter_mm must exceed the cone's mean diameter."))
    return mean


def push_up_mm(pressure_mpa: Floats, mean_mm: Floats, outer_mm: Floats, taper: Floats) -> Floats:
    return (
        pressure_mpa * mean_mm / (E_MPA * (1 - (mean_mm / outer_mm) ** 2) / 2) + 0.8 * _ROUGHNESS_MM
    ) / taper


def taper_warning(taper: Floats, keyed: Bools) -> Words:
    # Drawings round the diameters, so the taper is given 1 % of play.
    outside = (1.01 / taper < np.where(keyed, 8, 12)) | (0.99 / taper > np.where(keyed, 12, 20))
    return warn(
        (outside & keyed, say("The taper should be from 1:8 to 1:12.")),
        (outside & ~keyed, say("The taper should be from 1:12 to 1:20.")),
    )


@dataclass(frozen=True)
class ConeCoupling:
    taper: Floats
    yield_moment_nm: Floats
    bending_moment_nm: Floats
    pressure_torque_mpa: Floats
    pressure_bending_mpa: Floats
    pressure_required_mpa: Floats
    pressure_permissible_mpa: Floats
    push_up_min_mm: Floats
    push_up_max_mm: Floats
    push_up_force_n: Floats
    least_gudgeon_diameter_mm: Floats
    pressure_passes: Bools
    gudgeon_passes: Bools
    warning: Words


@rule(
    "rudder.cone_coupling",
    title="Cone coupling",
    clause="Part C 13.2.8.4; IACS UR S10.6.3, 6.4",
    stands_in_for="Part C 13.2.8, yield moment and taper",
    basis=Basis.IACS,
    formula="preq = max(2 MY/(dm² l π μ), 6 M/(l² dm)) × 10³ "
    "≤ 0.95 σY (1 − α²)/√(3 + α⁴) − 3.5 M/(dm l²) × 10³",
)
def cone_coupling(
    *,
    edition: Edition,
    required_upper_diameter_mm: Positive,
    actual_upper_diameter_mm: Positive,
    stock_material_factor: Positive,
    cone_large_diameter_mm: Positive,
    cone_small_diameter_mm: Positive,
    cone_mean_diameter_mm: Positive | None = None,
    cone_length_mm: Positive,
    coupling_length_mm: Positive,
    gudgeon_outer_diameter_mm: Positive,
    gudgeon_yield_mpa: Positive,
    moment_in_coupling_nm: Real | None = None,
    moment_cone_top_nm: Real | None = None,
    moment_cone_top_lower_case_nm: Real | None = None,
    keyed: Flag = default(False),
) -> ConeCoupling:
    """From 2024-07-01 the moment is that at the top of the cone, in either case of a trunk.

    With a key, friction carries half of the stock's yield moment.
    """
    large, small, outer, length = (
        cone_large_diameter_mm,
        cone_small_diameter_mm,
        gudgeon_outer_diameter_mm,
        coupling_length_mm,
    )
    taper = taper_of(large, small, cone_length_mm)
    mean = mean_diameter_mm(large, small, cone_mean_diameter_mm, outer)
    if edition.since(RUDDER_START):
        at_top = np.abs(needed("moment_cone_top_nm", moment_cone_top_nm))
        moment = np.maximum(at_top, np.abs(given_or(moment_cone_top_lower_case_nm, 0)))
    else:
        moment = np.abs(needed("moment_in_coupling_nm", moment_in_coupling_nm))
    counted = np.clip(
        actual_upper_diameter_mm, required_upper_diameter_mm, 1.145 * required_upper_diameter_mm
    )
    yield_moment = 0.02664 * counted**3 / stock_material_factor
    by_torque = 2e3 * np.where(keyed, 0.5, 1) * yield_moment / (mean**2 * length * np.pi * _FRICTION)
    by_bending = 6e3 * moment / (length**2 * mean)
    required, alpha = np.maximum(by_torque, by_bending), mean / outer
    permissible = 0.95 * gudgeon_yield_mpa * (1 - alpha**2) / np.sqrt(3 + alpha**4) - 3.5e3 * moment / (
        mean * length**2
    )
    short = warn(
        (length < 1.5 * large, say("The coupling is normally 1.5 times as long as the cone is wide."))
    )
    return ConeCoupling(
        taper,
        yield_moment,
        moment,
        by_torque,
        by_bending,
        required,
        permissible,
        push_up_mm(required, mean, outer, taper),
        push_up_mm(permissible, mean, outer, taper),
        required * mean * np.pi * length * (taper / 2 + 0.02),
        1.25 * large,
        required <= permissible,
        outer >= 1.25 * large,
        np.char.strip(np.char.add(np.char.add(taper_warning(taper, keyed), " "), short)),
    )


@dataclass(frozen=True)
class Key:
    shear_area_cm2: Floats
    contact_area_cm2: Floats


@rule(
    "rudder.key",
    title="Key of a cone coupling",
    clause="IACS UR S10.6.3.2",
    stands_in_for="Part C 13.2.8",
    basis=Basis.IACS,
    formula="as = 17.55 MY/(dk σY key); ak = 5 MY/(dk σY least)",
)
def key(
    *,
    yield_moment_nm: Positive,
    diameter_at_key_mm: Positive,
    key_yield_mpa: Positive,
    stock_yield_mpa: Positive,
    gudgeon_yield_mpa: Positive,
) -> Key:
    """The yield moment is that of rudder.cone_coupling."""
    weakest = np.minimum(key_yield_mpa, np.minimum(stock_yield_mpa, gudgeon_yield_mpa))
    force = yield_moment_nm / diameter_at_key_mm
    return Key(17.55 * force / key_yield_mpa, 5 * force / weakest)


@dataclass(frozen=True)
class Nut:
    least_thread_mm: Floats
    least_height_mm: Floats
    least_outer_diameter_mm: Floats


@rule(
    "rudder.nut",
    title="Nut of a cone coupling",
    clause="IACS UR S10.6.3",
    stands_in_for="Part C 13.2.8",
    basis=Basis.IACS,
    formula="dg ≥ 0.65 d0; hn ≥ 0.6 dg; dn ≥ max(1.2 du, 1.5 dg)",
)
def nut(
    *, cone_large_diameter_mm: Positive, cone_small_diameter_mm: Positive, thread_mm: Positive | None = None
) -> Nut:
    """Height and outer diameter follow the thread fitted, or else the least one."""
    taper_of(cone_large_diameter_mm, cone_small_diameter_mm, np.asarray(1.0))
    least = 0.65 * cone_large_diameter_mm
    thread = given_or(thread_mm, least)
    return Nut(least, 0.6 * thread, np.maximum(1.2 * cone_small_diameter_mm, 1.5 * thread))


@dataclass(frozen=True)
class FlangeCoupling:
    least_bolts: Floats
    bolt_diameter_mm: Floats
    flange_thickness_mm: Floats
    edge_metal_mm: Floats
    bolt_moment_cm3: Floats


@rule(
    "rudder.flange_coupling",
    title="Flange coupling",
    clause="IACS UR S10.6.1, 6.2",
    stands_in_for="Part C 13.2.8",
    basis=Basis.IACS,
    formula="horizontal: db = 0.62 √(d³ Kb/(n em Ks)); vertical: db = 0.81 d √(Kb/(n Ks))",
)
def flange_coupling(
    *,
    flange: Annotated[Words, one_of("horizontal", "vertical")],
    stock_diameter_mm: Positive,
    bolts: Annotated[Floats, Number(least=1)],
    bolt_distance_mm: Positive | None = None,
    stock_material_factor: Positive,
    bolt_material_factor: Positive,
    flange_material_factor: Positive = default(1.0),
) -> FlangeCoupling:
    """The bolt distance is the mean from the centre of the pattern. Only a vertical flange needs a moment."""
    require(bolts % 1 == 0, say("{name} must be a whole number.", name="bolts"))
    level, d, steels = flange == "horizontal", stock_diameter_mm, bolt_material_factor / stock_material_factor
    one_bolt = np.where(
        level,
        0.62 * np.sqrt(d**3 * steels / needed("bolt_distance_mm", bolt_distance_mm, level)),
        0.81 * d * np.sqrt(steels),
    )
    bolt = one_bolt / np.sqrt(bolts)
    share = np.maximum(np.sqrt(flange_material_factor / bolt_material_factor), 0.9)
    thickness = np.where(level, share * one_bolt / np.sqrt(np.minimum(bolts, 8)), bolt)
    return FlangeCoupling(
        np.where(level, 6.0, 8.0), bolt, thickness, 0.67 * bolt, np.where(level, 0, 0.00043 * d**3)
    )
