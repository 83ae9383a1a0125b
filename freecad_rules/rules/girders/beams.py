"""The beam models of table 7.2.2-1: end moments and shear forces of a girder."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import Floats, Fraction, Positive, Real, Series, Words, one_of, require
from freecad_rules.rules.tables import first_of, lookup, needed, require_equal_lengths, warn


@dataclass(frozen=True)
class EndForces:
    moment_1_knm: Floats
    moment_2_knm: Floats
    shear_1_kn: Floats
    shear_2_kn: Floats


def under_trapezoid(span_m: Floats, w_1: Floats, w_2: Floats) -> EndForces:
    """Both ends fixed; the line load, in kN/m, runs from w_1 at end 1 to w_2 at end 2."""
    return EndForces(
        span_m**2 * (3 * w_1 + 2 * w_2) / 60,
        span_m**2 * (2 * w_1 + 3 * w_2) / 60,
        span_m * (7 * w_1 + 3 * w_2) / 20,
        span_m * (3 * w_1 + 7 * w_2) / 20,
    )


def under_triangle(span_m: Floats, w_2: Floats, mu: Floats) -> EndForces:
    """Both ends fixed; the load covers the share mu of the span and peaks at end 2."""
    return EndForces(
        w_2 * span_m**2 * (5 * mu**3 - 3 * mu**4) / 60,
        w_2 * span_m**2 * (3 * mu**4 - 10 * mu**3 + 10 * mu**2) / 60,
        w_2 * span_m * (5 * mu**3 - 2 * mu**4) / 20,
        w_2 * span_m * (2 * mu**4 - 5 * mu**3 + 10 * mu) / 20,
    )


def _under_force(span_m: Floats, force_kn: Floats, u_1: Floats) -> EndForces:
    u_2 = 1 - u_1
    return EndForces(
        force_kn * u_1 * u_2**2 * span_m,
        force_kn * u_1**2 * u_2 * span_m,
        force_kn * u_2**2 * (3 * u_1 + u_2),
        force_kn * u_1**2 * (3 * u_2 + u_1),
    )


@rule(
    "girder.end_forces",
    title="End moments and shear forces of a girder, models 1 to 7",
    clause="Part C table 7.2.2-1",
    basis=Basis.CLASSNK,
    formula="beam theory: fixed at both ends under 1 even, 2 triangular, 3 part-triangular, 4 trapezoidal "
    "load or 5 a force; a cantilever under 6 even load or 7 a tip force",
)
def end_forces(
    *,
    model: Real,
    span_m: Positive,
    breadth_m: Positive | None = None,
    pressure_kpa: Real | None = None,
    pressure_1_kpa: Real | None = None,
    pressure_2_kpa: Real | None = None,
    loaded_fraction: Fraction | None = None,
    force_kn: Real | None = None,
    position_fraction: Fraction | None = None,
) -> EndForces:
    """Use the bending span for moments and the shear span for forces. A cantilever's root is end 2."""
    require(np.isin(model, range(1, 8)), say("model must be a whole number from 1 to 7."))
    breadth = needed("breadth_m", breadth_m, ~np.isin(model, (5, 7)))
    w = breadth * needed("pressure_kpa", pressure_kpa, np.isin(model, (1, 6)))
    w_1 = breadth * needed("pressure_1_kpa", pressure_1_kpa, model == 4)
    w_2 = breadth * needed("pressure_2_kpa", pressure_2_kpa, np.isin(model, (2, 3, 4)))
    force, zero = needed("force_kn", force_kn, np.isin(model, (5, 7))), np.asarray(0.0)
    models = {
        1: under_trapezoid(span_m, w, w),
        2: under_trapezoid(span_m, zero, w_2),
        3: under_triangle(span_m, w_2, needed("loaded_fraction", loaded_fraction, model == 3)),
        4: under_trapezoid(span_m, w_1, w_2),
        5: _under_force(span_m, force, needed("position_fraction", position_fraction, model == 5)),
        6: EndForces(zero, w * span_m**2 / 2, zero, w * span_m),
        7: EndForces(zero, force * span_m, zero, force),
    }

    def column(name: str) -> Floats:
        return first_of(
            *((model == n, getattr(forces, name)) for n, forces in models.items()), otherwise=np.nan
        )

    return EndForces(*map(column, vars(models[1])))


@dataclass(frozen=True)
class FrameForces:
    moment_knm: Floats
    shear_force_kn: Floats


@rule(
    "girder.cantilever_frame",
    title="Web frame that carries a cantilever, model 8",
    clause="Part C 7.2.2.2",
    basis=Basis.CLASSNK,
    formula="general: M = |m|, F = 1.5 |m|/l; lower tier: 0.6 |m1|, 0.9 |m1|/l; "
    "upper tier: max(|0.25 m2 + 0.5 m1|, |m2|), |0.5 m1 + 1.25 m2|/l",
)
def cantilever_frame(
    *,
    edition: Edition,
    frame_case: Annotated[Words, one_of("general", "lower_tier", "upper_tier")],
    span_m: Positive,
    top_moment_knm: Real,
    lower_tier_moment_knm: Real | None = None,
) -> FrameForces:
    """The tier cases are for two decks; from A25 only with a single side. Before A25 their shear differs."""
    m = top_moment_knm
    m_1 = needed("lower_tier_moment_knm", lower_tier_moment_knm, frame_case == "upper_tier")
    upper_moment = np.maximum(np.abs(0.25 * m + 0.5 * m_1), np.abs(m))
    lower, upper = (0.9 * m, 0.5 * m_1 + 1.25 * m) if edition.a25 else (0.3 * m, 0.5 * m_1 - 0.75 * m)
    return FrameForces(
        np.abs(lookup(frame_case, {"general": m, "lower_tier": 0.6 * m, "upper_tier": upper_moment})),
        np.abs(lookup(frame_case, {"general": 1.5 * m, "lower_tier": lower, "upper_tier": upper})) / span_m,
    )


@dataclass(frozen=True)
class TierForces:
    """One entry per tier, from the lowest."""

    top_moment_knm: Floats
    foot_moment_knm: Floats
    moment_knm: Floats
    shear_force_kn: Floats
    warning: Words


@rule(
    "girder.multi_deck_frame",
    title="Web frame of a multi-deck ship under sea pressure",
    clause="Part C 2-6 7.2.1.1",
    basis=Basis.CLASSNK,
    formula="a continuous beam, fixed at the inner bottom and pinned at the top; M and F are 1.1 × the "
    "greater end value of each tier",
)
def multi_deck_frame(*, spans_m: Series, spacings_m: Series, pressures_kpa: Series) -> TierForces:
    """Spans and spacings per tier from the inner bottom up, and one pressure more: at each deck.

    Required before A25, as Part 1 7.2.8.2; optional since.
    """
    require_equal_lengths(spans_m=spans_m, spacings_m=spacings_m)
    require(
        len(spans_m) >= 2 and len(pressures_kpa) == len(spans_m) + 1,
        say("Give two or more spans_m, and one value more in pressures_kpa."),
    )
    require((spans_m > 0) & (spacings_m > 0), say("spans_m and spacings_m must be above 0."))
    below, above = pressures_kpa[:-1], pressures_kpa[1:]
    fixed = under_trapezoid(spans_m, spacings_m * below, spacings_m * above)
    c_top, c_foot = fixed.moment_2_knm, -fixed.moment_1_knm
    c_foot[-1] = -spacings_m[-1] * spans_m[-1] ** 2 * (7 * above[-1] + 8 * below[-1]) / 120
    inner_phi = -(c_top[:-1] + c_foot[1:]) / 4
    phi = np.concatenate([[0], inner_phi, [-inner_phi[-1] / 2]])
    top = np.append((c_top[:-1] - c_foot[1:] + phi[:-2] - phi[2:]) / 2, 0)
    carried_over = -(c_foot[1] + c_top[0] + phi[2]) / 4
    w = np.append(spacings_m[0], spacings_m) * pressures_kpa

    def with_foot(foot_knm: float) -> tuple[Floats, Floats, Floats]:
        foot = np.append(foot_knm, -top[:-1])
        couple = -(top + foot) / spans_m
        at_top, at_foot = (
            couple - spans_m * (2 * w[1:] + w[:-1]) / 6,
            couple + spans_m * (w[1:] + 2 * w[:-1]) / 6,
        )
        return foot, 1.1 * np.maximum(abs(top), abs(foot)), 1.1 * np.maximum(abs(at_top), abs(at_foot))

    foot, moment, shear = with_foot(carried_over - c_foot[0])
    # The rule prints a minus sign at the foot where beam theory has a plus.
    _, theory_moment, theory_shear = with_foot(carried_over + c_foot[0])
    understated = (theory_moment > moment) | (theory_shear > shear)
    remark = say(
        "Beam theory asks more of the lowest tier than the printed rule: {moment} kN·m and {force} kN.",
        moment=f"{theory_moment[0]:.0f}",
        force=f"{theory_shear[0]:.0f}",
    )
    return TierForces(top, foot, moment, shear, warn((understated, remark)))
