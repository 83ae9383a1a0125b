"""Sea pressure on the shell and the weather deck. x runs from the aft end of the rule length."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import G_M_S2, SEA_HEAD_KPA
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.hull.waves import length_fraction, wave_coefficient
from freecad_rules.rules.inputs import (
    Flag,
    Floats,
    NonNegative,
    Positive,
    Real,
    Words,
    default,
    one_of,
    stand_in,
)
from freecad_rules.rules.loads.conditions import Fullness, draught_ratio
from freecad_rules.rules.tables import along, basis_where, first_of, given_or, lookup, warn

LoadCondition = Annotated[Words, one_of("HF", "RP")]
_CHI = {
    "freeboard": 1.0,
    "superstructure": 0.75,
    **{f"tier_{tier}": chi for tier, chi in enumerate((0.56, 0.42, 0.32, 0.25, 0.20, 0.15, 0.10), start=1)},
}


def _breadth_fraction(y_m: Floats, breadth_m: Floats) -> Floats:
    return np.where(breadth_m > 0, np.minimum(np.abs(2 * y_m) / breadth_m, 1), 0)


def _head_sea_amplitude(u: Floats, c: Floats, f_t: Floats, block_coefficient: Floats) -> Floats:
    aft = (0.5 + f_t) * (3 - 2 * np.sqrt(c) - 20 / 9 * u * (7 - 6 * np.sqrt(c))) + 2 / 3 * (1 - f_t)
    flare = 18 / block_coefficient * f_t * (u - 0.7) - 0.25 * (2 - f_t)
    fore = 1 + (u - 0.7) * (40 / 3 * f_t - 5 + 2 * (1 - c) * flare)
    return first_of((u < 0.15, aft), (u < 0.7, 1), otherwise=fore)


def _following_sea_amplitude(u: Floats, c: Floats, f_t: Floats) -> Floats:
    return 1 + (1 - c) * ((3.75 - 2 * f_t) * np.maximum(1 - 5 * u, 0) + 20 * np.maximum(u - 0.9, 0))


@dataclass(frozen=True)
class SeaPressure:
    head_sea_kpa: Floats
    following_sea_kpa: Floats
    beam_sea_kpa: Floats
    roll_kpa: Floats
    static_kpa: Floats
    wave_kpa: Floats
    pressure_kpa: Floats
    warning: Words


@rule(
    "load.sea",
    title="Sea pressure",
    clause="IACS CSR Pt 1 Ch 4 Sec 5, from published implementations and in part unconfirmed",
    stands_in_for="Part C 4.4.2.3",
    basis=Basis.UNCONFIRMED,
    formula="P = ρ g (T − z) + Pw; HF: Pw = max(head, following sea); RP: Pw = max(beam sea, roll)",
)
def sea_pressure(
    *,
    condition: LoadCondition,
    x_m: Real,
    y_m: Real,
    z_m: Real,
    waterline_breadth_m: NonNegative,
    rule_length_m: Positive,
    breadth_m: Positive,
    draught_m: Positive,
    scantling_draught_m: Positive,
    block_coefficient: Fullness,
    roll_angle_rad: NonNegative,
    roll_period_s: Positive,
    fine_hull: Flag = default(False),
    head_sea_factor: Positive = stand_in(1.05),
    beam_sea_factor: Positive = stand_in(0.8),
) -> SeaPressure:
    """Every point sees its crest. Above the waterline the four terms are those at the waterline."""
    length, f_t = rule_length_m, draught_ratio(draught_m, scantling_draught_m)
    u, w = length_fraction(x_m, length), np.minimum(z_m / draught_m, 1)
    y = np.where(z_m > draught_m, waterline_breadth_m / 2, np.abs(y_m))
    c, c1 = _breadth_fraction(y, waterline_breadth_m), _breadth_fraction(y, breadth_m)

    def wave(wave_length_m: Floats) -> Floats:
        reach_m = np.maximum(np.maximum(length, 110) + wave_length_m - 125, 0)
        return wave_coefficient(length) * np.sqrt(reach_m / length)

    shape = head_sea_factor * (w + c + 1)
    n_h = along(u, (0, 0.7), (0.3, 0.9), (0.7, 0.9), (1, 0.6))
    n_p = along(u, (0, 0.6), (0.3, 0.8), (0.7, 0.8), (1, 0.6))
    k_h = _head_sea_amplitude(u, c, f_t, block_coefficient)
    head = n_h * 3 * (1.21 - 0.66 * f_t) * k_h * shape * wave(0.6 * (1 + f_t) * length)
    following = (
        0.9 * 2.6 * _following_sea_amplitude(u, c, f_t) * shape * wave(0.6 * (1 + 2 * f_t / 3) * length)
    )
    beam = beam_sea_factor * n_p * 4.5 * (2 * w + 2.5 * c1 + 0.5) * wave(0.2 * (1 + 2 * f_t) * length)
    roll_wave = wave(G_M_S2 * roll_period_s**2 / (2 * np.pi))
    roll = beam_sea_factor * (10 * y * np.sin(roll_angle_rad) + 0.88 * (c1 + 1) * roll_wave)
    crest = np.where(condition == "HF", np.maximum(head, following), np.maximum(beam, roll))
    static = SEA_HEAD_KPA * np.maximum(draught_m - z_m, 0)
    dynamic = np.maximum(crest - SEA_HEAD_KPA * np.maximum(z_m - draught_m, 0), 0)
    warning = warn(
        (
            fine_hull,
            say("The stand-in sea pressure was made for tankers and bulk carriers, not for fine hulls."),
        ),
        (length < 150, say("Below 150 m the stand-in beam sea pressure may be too low.")),
    )
    return SeaPressure(head, following, beam, roll, static, dynamic, static + dynamic, warning)


def _distribution_hf(u: Floats, c: Floats) -> Floats:
    return first_of(
        (u <= 0.2, (-2.6 - 1.2 * c) * u + 1.0),
        (u <= 0.4, (2.6 - 1.8 * c) * u - 0.04 + 0.12 * c),
        (u <= 0.5, 1.0 - 0.6 * c),
        (u <= 0.7, (-1.9 + 1.1 * c) * u + 1.95 - 1.15 * c),
        otherwise=(1.27 + 1.26 * c) * u - 0.27 - 1.26 * c,
    )


def _distribution_rp(u: Floats, w: Floats, c: Floats, edition: Edition) -> Floats:
    return first_of(
        (u <= (0.2 if edition.a25 else 0.3), (2.15 - 1.4 * w - 0.25 * c) * u + 0.32 + 0.13 * w + 0.15 * c),
        (u <= 0.7, 0.75 - 0.15 * w + 0.1 * c),
        otherwise=(-1.57 + 0.5 * w + 0.17 * c) * u + 1.85 - 0.5 * w - 0.02 * c,
    )


@dataclass(frozen=True)
class TableSeaPressure:
    c_wd: Floats
    static_kpa: Floats
    wave_kpa: Floats
    pressure_kpa: Floats
    basis_of_result: Words
    warning: Words


@rule(
    "load.sea_table",
    title="Sea pressure by ClassNK's table",
    clause="Part C 4.4.2.3, table 4.4.2-4",
    basis=Basis.CLASSNK,
    formula="Pexw = 0.5 × 0.85 × 0.9 CWD ((Pd − Pc) cos((2 − z/T − CyB) π/2) + Pd + Pc); "
    "above the waterline PWL − ρ g (z − T)",
)
def sea_table_pressure(
    *,
    edition: Edition,
    condition: LoadCondition,
    x_m: Real,
    y_m: Real,
    z_m: Real,
    waterline_breadth_m: NonNegative,
    rule_length_m: Positive,
    scantling_draught_m: Positive,
    p_d_kpa: NonNegative,
    p_c_kpa: NonNegative,
    p_wl_kpa: NonNegative | None = None,
) -> TableSeaPressure:
    """Pd and Pc come from the rule book. Without PWL, the table's value at the waterline takes its place."""
    above = z_m > scantling_draught_m
    u, w = length_fraction(x_m, rule_length_m), np.minimum(z_m / scantling_draught_m, 1)
    c = _breadth_fraction(np.where(above, waterline_breadth_m / 2, y_m), waterline_breadth_m)
    c_wd = np.where(condition == "HF", _distribution_hf(u, c), _distribution_rp(u, w, c, edition))
    wet = (
        0.5 * 0.85 * 0.9 * c_wd * ((p_d_kpa - p_c_kpa) * np.cos((2 - w - c) * np.pi / 2) + p_d_kpa + p_c_kpa)
    )
    head = SEA_HEAD_KPA * (scantling_draught_m - z_m)
    static, dynamic = np.maximum(head, 0), np.where(above, np.maximum(given_or(p_wl_kpa, wet) + head, 0), wet)
    inferred = above & (p_wl_kpa is None)
    warning = warn((inferred, say("PWL is taken as the table's pressure at the waterline.")))
    basis = basis_where(inferred, Basis.DERIVED, Basis.CLASSNK)
    return TableSeaPressure(c_wd, static, dynamic, static + dynamic, basis, warning)


@dataclass(frozen=True)
class GreenSea:
    chi: Floats
    minimum_kpa: Floats
    pressure_kpa: Floats


@rule(
    "load.green_sea",
    title="Green sea pressure",
    clause="IACS CSR-BC Ch 4 Sec 5, 2.2, with a published implementation",
    stands_in_for="Part C 4.4.2.8",
    basis=Basis.SECONDARY,
    formula="PGW = max(χ Pmin, wave pressure at the deck edge)",
)
def green_sea(
    *,
    freeboard_length_m: Positive,
    position_fraction: Real,
    edge_pressure_kpa: NonNegative = default(0.0),
    freeboard_type: Annotated[Words, one_of("A", "B", "B-60", "B-100")] = default("B"),
    deck: Annotated[Words, one_of(*_CHI)] = default("freeboard"),
    minimum_kpa: NonNegative | None = None,
) -> GreenSea:
    """position_fraction runs along the freeboard length, 0 aft to 1 forward. Tiers are a deckhouse's."""
    length, v = freeboard_length_m, np.clip(position_fraction, 0, 1)
    a = np.where(freeboard_type == "B", 0.0726, 0.356)
    long_ship = 34.3 + (14.8 + a * (length - 100)) * np.maximum(4 * v - 3, 0)
    short_ship = np.where(v <= 0.75, 14.9 + 0.195 * length, 12.2 + length / 9 * (5 * v - 2) + 3.6 * v)
    minimum = given_or(minimum_kpa, np.where(length >= 100, long_ship, short_ship))
    chi = lookup(deck, _CHI)
    return GreenSea(chi, minimum, np.maximum(chi * minimum, edge_pressure_kpa))
