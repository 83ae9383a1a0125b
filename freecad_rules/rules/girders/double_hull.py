"""Thicknesses of a double hull, n50. We lack 7.3.3, so moments, forces and coefficients are the user's."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import POISSON
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.girders.scantlings import Opening, ShearBuckling, shear_buckling
from freecad_rules.rules.inputs import Floats, NonNegative, Positive, Real, default
from freecad_rules.rules.tables import given_or


def _safety_factor(edition: Edition) -> Floats:
    return np.asarray(1.1 if edition.a25 else 1.2)


@dataclass(frozen=True)
class DoubleHullThickness:
    safety_factor: Floats
    thickness_mm: Floats


@rule(
    "double_hull.plating",
    title="Plating of a double hull",
    clause="Part C 7.3.2.1",
    basis=Basis.CLASSNK,
    formula="t = Cs/Ccnd (1 − ν²)/D max(|MX|/(γx Cx (σall − σBM)), |MY|/(γy Cy σall)); Cs = 1.1, before "
    "A25 1.2",
)
def plating(
    *,
    edition: Edition,
    moment_x_knm: Real,
    moment_y_knm: Real,
    depth_m: Positive,
    permissible_stress_mpa: Positive,
    c_cnd: Positive,
    gamma_x: Positive,
    gamma_y: Positive,
    c_bi_x: Positive,
    c_bi_y: Positive,
    hull_girder_stress_mpa: NonNegative = default(0.0),
    c_ex: Positive | None = None,
    c_ey: Positive | None = None,
) -> DoubleHullThickness:
    """Moments are per metre of breadth. Give CEX and CEY where a spacing limit of 2.4.1 or 2.4.2 is broken.

    The thickness is infinite where the hull girder stress uses up the permissible stress.
    """
    c_x, c_y = np.minimum(c_bi_x, given_or(c_ex, np.inf)), np.minimum(c_bi_y, given_or(c_ey, np.inf))
    left_mpa = permissible_stress_mpa - hull_girder_stress_mpa
    along = np.where(left_mpa > 0, np.abs(moment_x_knm) / (gamma_x * c_x * left_mpa), np.inf)
    across = np.abs(moment_y_knm) / (gamma_y * c_y * permissible_stress_mpa)
    c_s = _safety_factor(edition)
    return DoubleHullThickness(c_s, c_s / c_cnd * (1 - POISSON**2) / depth_m * np.maximum(along, across))


@rule(
    "double_hull.web",
    title="Web thickness in a double hull",
    clause="Part C 7.3.2.2",
    basis=Basis.CLASSNK,
    formula="t = Cs/Ccnd |F|/(Dsh τall); Cs = 1.1, before A25 1.2",
)
def web(
    *,
    edition: Edition,
    shear_force_kn: Real,
    shear_depth_m: Positive,
    permissible_stress_mpa: Positive,
    c_cnd: Positive,
) -> DoubleHullThickness:
    """Floors and girders; the permissible stress is that in shear."""
    c_s = _safety_factor(edition)
    return DoubleHullThickness(
        c_s, c_s / c_cnd * np.abs(shear_force_kn) / (shear_depth_m * permissible_stress_mpa)
    )


@rule(
    "double_hull.web_buckling",
    title="Shear buckling of a web in a double hull",
    clause="Part C 7.3.2.3",
    basis=Basis.CLASSNK,
    formula="7.2.5.1 with Cs/Ccnd in place of 1.2; Cs = 1.1, before A25 1.2",
)
def web_buckling(
    *,
    edition: Edition,
    shear_force_kn: Real,
    web_depth_m: Positive,
    long_side_mm: Positive,
    short_side_mm: Positive,
    c_cnd: Positive,
    opening: Opening = default("none"),
    opening_depth_m: NonNegative = default(0.0),
) -> ShearBuckling:
    """Panels and openings are as for `girder.shear_buckling`."""
    return shear_buckling(
        shear_force_kn=shear_force_kn,
        web_depth_m=web_depth_m,
        long_side_mm=long_side_mm,
        short_side_mm=short_side_mm,
        opening=opening,
        opening_depth_m=opening_depth_m,
        safety_factor=_safety_factor(edition) / c_cnd,
    )
