"""Connections of stiffeners to primary members, and welds."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import (
    Bools,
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
from freecad_rules.rules.tables import along, among, first_of, given_or, lookup, needed

# Fractions of the yield stress under AC1 and AC2; under AC3 all are 1.
_LIMITS = {
    "web_stiffener": (0.83, 1.0),
    "partial_penetration_weld": (0.83, 1.0),
    "double_fillet_weld": (0.58, 0.70),
    "lap_weld": (0.50, 0.60),
    "shear_one_side": (0.71, 0.85),
    "shear_both_sides": (0.83, 1.0),
}


@dataclass(frozen=True)
class Permissible:
    permissible_mpa: Floats


@rule(
    "csrt.connection_limit",
    title="Permissible stress where a stiffener meets a primary member",
    clause="Part CSR-T table 4.3.1",
    basis=Basis.CLASSNK,
    formula="a fraction of σY, or of σY/√3 in shear; some are 5 % higher with a soft heel",
)
def connection_limit(
    *,
    item: Annotated[Words, one_of(*_LIMITS)],
    criteria: Annotated[Words, one_of("AC1", "AC2", "AC3")],
    yield_mpa: Positive,
    soft_heel: Flag = default(False),
) -> Permissible:
    """A partial penetration weld has a root of at most a third of the gross thickness."""
    first, second = (lookup(item, {name: pair[index] for name, pair in _LIMITS.items()}) for index in (0, 1))
    share, shear = (
        lookup(criteria, {"AC1": first, "AC2": second}, 1),
        among(item, "shear_one_side", "shear_both_sides"),
    )
    gains = soft_heel & (share < 1) & ~shear & (item != "lap_weld")
    return Permissible(yield_mpa * share * np.where(gains, 1.05, 1) / np.where(shear, np.sqrt(3), 1))


@dataclass(frozen=True)
class Connection:
    load_kn: Floats
    shear_area_cm2: Floats
    f_c: Floats
    shear_load_kn: Floats
    stiffener_load_kn: Floats
    stiffener_stress_mpa: Floats
    weld_stress_mpa: Floats
    shear_stress_mpa: Floats


@rule(
    "csrt.connection",
    title="Load through the connection of a stiffener to a primary member",
    clause="Part CSR-T 4/3.4.3; form from KR Rules Part 14",
    basis=Basis.SECONDARY,
    formula="W = P s (S − s/2000)/1000; W2 = W (1 − αa − A1/(4 fc Aw + A1)); W1 = W − W2",
)
def connection(
    *,
    pressure_kpa: Real,
    spacing_mm: Positive,
    primary_spacing_m: Positive,
    web_thickness_mm: Positive,
    direct_length_mm: NonNegative,
    lug_length_mm: NonNegative = default(0.0),
    lug_thickness_mm: Positive | None = None,
    symmetric: Flag = default(True),
    cut_out_width_mm: Positive | None = None,
    stiffener_area_cm2: NonNegative = default(0.0),
    weld_area_cm2: Positive | None = None,
) -> Connection:
    """Net sizes. The areas are those of the web stiffener, 0 if it is not attached, and of it at its weld."""
    lug, a_w = lug_length_mm > 0, stiffener_area_cm2
    require(lug | (direct_length_mm > 0), say("Give direct_length_mm or lug_length_mm."))
    require(spacing_mm < 2000 * primary_spacing_m, say("spacing_mm is too large for primary_spacing_m."))
    f1 = np.where(
        symmetric, 1, np.minimum(140 / needed("cut_out_width_mm", cut_out_width_mm, lug & ~symmetric), 1)
    )
    lug_mm = np.minimum(needed("lug_thickness_mm", lug_thickness_mm, lug), web_thickness_mm)
    a_1 = (direct_length_mm * web_thickness_mm + np.where(lug, f1 * lug_length_mm * lug_mm, 0)) / 100
    mean_length = (direct_length_mm + lug_length_mm) / np.where(lug & (direct_length_mm > 0), 2, 1)
    f_c = first_of(
        (a_w == 0, 0),
        (symmetric, along(a_w, (14, 1.85), (31, 1.10), (58, 0.75))),
        otherwise=0.68 + 0.0172 * mean_length / a_w,
    )
    load = np.abs(pressure_kpa) * spacing_mm * (primary_spacing_m - spacing_mm / 2000) / 1000
    direct = np.minimum(spacing_mm / (1000 * primary_spacing_m), 0.25)
    carried = load * np.maximum(1 - direct - a_1 / (4 * f_c * a_w + a_1), 0)
    in_stiffener, in_weld = (
        np.where(a_w > 0, 10 * carried / area, 0) for area in (a_w, given_or(weld_area_cm2, a_w))
    )
    return Connection(
        load, a_1, f_c, load - carried, carried, in_stiffener, in_weld, 10 * (load - carried) / a_1
    )


@dataclass(frozen=True)
class WeldFactor:
    weld_factor: Floats


@rule(
    "csrt.connection_weld",
    title="Weld factor of a stiffener's connection",
    clause="Part CSR-T table 4.3.2",
    basis=Basis.CLASSNK,
    formula="web stiffener max(0.38, 0.6 σwc/σperm); shear connection 0.38, or alone max(0.44, 0.6 τw/τperm)",
)
def connection_weld(
    *,
    weld: Annotated[Words, one_of("web_stiffener", "shear_connection", "shear_connection_alone")],
    stress_mpa: NonNegative,
    permissible_mpa: Positive,
) -> WeldFactor:
    """A shear connection is alone where no web stiffener is attached."""
    by_stress = 0.6 * stress_mpa / permissible_mpa
    by_weld = {
        "web_stiffener": np.maximum(by_stress, 0.38),
        "shear_connection_alone": np.maximum(by_stress, 0.44),
    }
    return WeldFactor(lookup(weld, by_weld, 0.38))


@dataclass(frozen=True)
class Laps:
    lug_overlap_mm: Floats
    both_legs_mm: Floats


@rule(
    "csrt.laps",
    title="Overlap of lugs, and welds of lapped ends",
    clause="Part CSR-T 6/5.4.1.3, 5.4.2.1",
    basis=Basis.CLASSNK,
    formula="overlap ≥ min(3 t, 50); both legs together ≥ 1.5 t",
)
def laps(*, thickness_mm: Positive) -> Laps:
    """The gross thickness of the lug, or of the thinner plate."""
    return Laps(np.minimum(3 * thickness_mm, 50), 1.5 * thickness_mm)


@dataclass(frozen=True)
class StringerWeld:
    weld: Words
    leg_mm: Floats
    most_root_face_mm: Floats


@rule(
    "csrt.stringer_weld",
    title="Weld of the deck stringer to the sheer strake",
    clause="Part CSR-T table 6.5.3",
    basis=Basis.CLASSNK,
    formula="to 15 mm double fillet, leg 0.6 t + 2; to 20 mm a bevel, root face < t/3; above, double bevel",
)
def stringer_weld(*, thickness_mm: Positive) -> StringerWeld:
    """Gross. Bevels are of 50°; a single one has a fillet of factor 0.35. What does not apply is 0."""
    fillet = thickness_mm <= 15
    weld = np.select(
        [fillet, thickness_mm <= 20], ["double_fillet", "single_or_double_bevel"], "double_bevel"
    )
    return StringerWeld(
        weld, np.where(fillet, 0.6 * thickness_mm + 2, 0), ~fillet * np.minimum(thickness_mm / 3, 10)
    )


@dataclass(frozen=True)
class Tolerance:
    most_mm: Floats
    passes: Bools


@rule(
    "csrt.pedestal_weld",
    title="Weld of a crane pedestal",
    clause="Part CSR-T 11/3.1.4.14",
    basis=Basis.CLASSNK,
    formula="root face ≤ 3 mm, with ultrasonic testing",
)
def pedestal_weld(*, root_face_mm: NonNegative, ultrasonic_test: Flag) -> Tolerance:
    """Such a weld counts as one of full penetration."""
    most = 3.0 * ultrasonic_test
    return Tolerance(most, root_face_mm <= most)


@rule(
    "csrt.knuckle_alignment",
    title="Misalignment at the hopper knuckle",
    clause="Part CSR-T C/2.5.1",
    basis=Basis.CLASSNK,
    formula="≤ min(t/3, 5 mm)",
)
def knuckle_alignment(*, misalignment_mm: NonNegative, inner_bottom_mm: Positive) -> Tolerance:
    """t is the thickness of the inner bottom."""
    most = np.minimum(inner_bottom_mm / 3, 5)
    return Tolerance(most, misalignment_mm <= most)
