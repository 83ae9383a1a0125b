"""Buckling of a member as a column, and the plain formulas for plating that other clauses share."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import E_MPA
from freecad_rules.rules.inputs import Floats, Positive, Real, Words, default, one_of
from freecad_rules.rules.tables import lookup

ColumnEnds = Annotated[Words, one_of("pinned", "one_fixed", "fixed")]


def critical_stress_mpa(elastic_mpa: Floats, yield_mpa: Floats) -> Floats:
    """The Johnson-Ostenfeld correction for yielding."""
    return np.where(
        elastic_mpa <= yield_mpa / 2, elastic_mpa, yield_mpa * (1 - yield_mpa / (4 * elastic_mpa))
    )


def plate_slenderness(width_mm: Floats, thickness_mm: Floats, yield_mpa: Floats) -> Floats:
    return width_mm / thickness_mm * np.sqrt(yield_mpa / E_MPA)


def effective_share(beta: Floats) -> Floats:
    """The part of a compressed plate's width that carries load."""
    floored = np.maximum(beta, 1.25)
    return 2.25 / floored - 1.25 / floored**2


@dataclass(frozen=True)
class ColumnBuckling:
    f_end: Floats
    euler_stress_mpa: Floats
    critical_stress_mpa: Floats
    utilisation: Floats


@rule(
    "buckling.column",
    title="Corrugation as a column",
    clause="Part C Annex 14.6 An5.3",
    basis=Basis.CLASSNK,
    formula="η = σ/σcr; σE = π² E fend I/(A l²) × 10⁻⁴; σcr = σE, or σY (1 − σY/(4 σE)) above σY/2",
)
def column_buckling(
    *,
    stress_mpa: Real,
    length_m: Positive,
    area_cm2: Positive,
    inertia_cm4: Positive,
    yield_mpa: Positive,
    ends: ColumnEnds = default("pinned"),
) -> ColumnBuckling:
    """Half flange, web and half flange. Only a stool wider than twice the depth fixes an end."""
    f_end = lookup(ends, {"pinned": 1, "one_fixed": 2, "fixed": 4})
    euler = np.pi**2 * E_MPA * f_end * inertia_cm4 / (area_cm2 * length_m**2) * 1e-4
    critical = critical_stress_mpa(euler, yield_mpa)
    return ColumnBuckling(f_end, euler, critical, np.maximum(stress_mpa, 0) / critical)


@dataclass(frozen=True)
class EffectiveWidth:
    beta: Floats
    effective_share: Floats
    effective_width_mm: Floats
    critical_stress_mpa: Floats | None


@rule(
    "buckling.effective_width",
    title="Effective width, and strength of a transversely stiffened web",
    clause="Part C 10.7.2.6-7",
    basis=Basis.CLASSNK,
    editions=("A26",),
    formula="C = 2.25/β − 1.25/β² with β ≥ 1.25; be = C s; "
    "σcr = σY min(1, hw/bw C + (1 − hw/bw)(0.06/β + 0.6/β²))",
)
def effective_width(
    *,
    width_mm: Positive,
    thickness_mm: Positive,
    yield_mpa: Positive,
    web_stiffener_spacing_mm: Positive | None = None,
) -> EffectiveWidth:
    """width_mm is the spacing of longitudinals or, with web_stiffener_spacing_mm, the depth of the web."""
    beta = plate_slenderness(width_mm, thickness_mm, yield_mpa)
    share, critical = effective_share(beta), None
    if web_stiffener_spacing_mm is not None:
        ratio = width_mm / web_stiffener_spacing_mm
        critical = yield_mpa * np.minimum(ratio * share + (1 - ratio) * (0.06 / beta + 0.6 / beta**2), 1)
    return EffectiveWidth(beta, share, share * width_mm, critical)
