"""Section modulus, web thickness and depth of a simple girder, on n50 scantlings."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.reduction import PLATE_MODULUS_MPA
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.constants import MILD_YIELD_MPA
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.girders.beams import FrameForces, cantilever_frame, end_forces
from freecad_rules.rules.inputs import (
    Bools,
    Floats,
    NonNegative,
    Positive,
    Real,
    Records,
    Words,
    default,
    one_of,
    require,
)
from freecad_rules.rules.plating import aspect_ratio
from freecad_rules.rules.tables import given_or, lookup, needed

Opening = Annotated[Words, one_of("none", "reinforced", "unreinforced")]
_DEPTH_RATIOS = {
    "web_frame": 0.1,
    "side_stringer": 0.125,
    "web_frame_with_stringer": 0.125,
    "web_frame_with_cantilever": 0.125,
    "forward_of_collision_bulkhead": 0.2,
    "cantilever": 0.2,
}


def yields_without_load(hull_girder_stress_mpa: Floats, material_factor: Floats) -> Bools:
    """The rows that no modulus can satisfy, and that `girder.bending` therefore refuses."""
    return hull_girder_stress_mpa >= MILD_YIELD_MPA / material_factor


def _greatest_forces(loads: Records, span_m: Floats, edition: Edition) -> FrameForces:
    """Simultaneous loads, added end by end."""

    def inputs(load: Mapping[str, Any]) -> dict[str, Any]:
        require(
            not load.keys() & {"span_m", "edition"}, say("A row of loads has no span or edition of its own.")
        )
        require(
            all(np.isscalar(value) for value in load.values()),
            say("Each entry of loads must be one number or word."),
        )
        return {**load, "span_m": span_m}

    rows = [inputs(load) for load in loads]
    if any(row.get("model") == 8 for row in rows):
        require(len(rows) == 1, say("Model 8 stands alone; take the other rows out of loads."))
        del rows[0]["model"]
        return cantilever_frame(edition, **rows[0])
    m_1, m_2, f_1, f_2 = np.abs(np.sum([list(vars(end_forces(**row)).values()) for row in rows], axis=0))
    return FrameForces(np.maximum(m_1, m_2), np.maximum(f_1, f_2))


@dataclass(frozen=True)
class GirderBending:
    moment_knm: Floats
    permissible_stress_mpa: Floats
    section_modulus_cm3: Floats


@rule(
    "girder.bending",
    title="Section modulus of a girder",
    clause="Part C 7.2.3.1",
    basis=Basis.CLASSNK,
    formula="Z n50 = 1.1 |M|/(235/K − σBM) × 10³",
)
def girder_bending(
    *,
    edition: Edition,
    material_factor: Positive,
    loads: Records | None = None,
    bending_span_m: Positive | None = None,
    applied_moment_knm: Real | None = None,
    hull_girder_stress_mpa: NonNegative = default(0.0),
) -> GirderBending:
    """Give `loads` with the span, or the moment itself.

    A load has `model` and the inputs of `girder.end_forces`, or for model 8 of `girder.cantilever_frame`.
    """
    require((loads is None) != (applied_moment_knm is None), say("Give either loads or applied_moment_knm."))
    require(
        ~yields_without_load(hull_girder_stress_mpa, material_factor),
        say("hull_girder_stress_mpa reaches 235/K, so no section modulus is enough; lower the stress."),
    )
    if loads is not None:
        applied_moment_knm = _greatest_forces(
            loads, needed("bending_span_m", bending_span_m), edition
        ).moment_knm
    moment = np.abs(needed("applied_moment_knm", applied_moment_knm))
    permissible = MILD_YIELD_MPA / material_factor - hull_girder_stress_mpa
    return GirderBending(moment, permissible, 1.1 * moment / permissible * 1e3)


@dataclass(frozen=True)
class GirderShear:
    shear_force_kn: Floats
    permissible_stress_mpa: Floats
    thickness_mm: Floats


@rule(
    "girder.shear",
    title="Web thickness of a girder",
    clause="Part C 7.2.4.1",
    basis=Basis.CLASSNK,
    formula="t n50 = 1.2 |F|/(Dsh 235/(K √3))",
)
def girder_shear(
    *,
    edition: Edition,
    material_factor: Positive,
    shear_depth_m: Positive,
    loads: Records | None = None,
    shear_span_m: Positive | None = None,
    applied_force_kn: Real | None = None,
) -> GirderShear:
    """Give `loads`, as for `girder.bending`, with the span, or the shear force itself."""
    require((loads is None) != (applied_force_kn is None), say("Give either loads or applied_force_kn."))
    if loads is not None:
        applied_force_kn = _greatest_forces(
            loads, needed("shear_span_m", shear_span_m), edition
        ).shear_force_kn
    force = np.abs(needed("applied_force_kn", applied_force_kn))
    permissible = MILD_YIELD_MPA / (material_factor * np.sqrt(3))
    return GirderShear(force, permissible, 1.2 * force / (shear_depth_m * permissible))


@dataclass(frozen=True)
class ShearBuckling:
    k_tau: Floats
    opening_factor: Floats
    thickness_mm: Floats


@rule(
    "girder.shear_buckling",
    title="Shear buckling of a girder's web",
    clause="Part C 7.2.5.1",
    basis=Basis.CLASSNK,
    formula="t n50 = ∛(1.2 |F| b²/D × 12 (1 − ν²)/(γ kτ π² E)); kτ = 5.34 + 4 (b/a)²",
)
def shear_buckling(
    *,
    shear_force_kn: Real,
    web_depth_m: Positive,
    long_side_mm: Positive,
    short_side_mm: Positive,
    opening: Opening = default("none"),
    opening_depth_m: NonNegative = default(0.0),
    safety_factor: Positive = default(1.2),
) -> ShearBuckling:
    """A reinforced opening has stiffeners along the span. Of several panels take the widest."""
    require(
        (opening == "none") | (opening_depth_m < web_depth_m),
        say("opening_depth_m must be less than web_depth_m."),
    )
    k_tau = 5.34 + 4 / aspect_ratio(long_side_mm, short_side_mm) ** 2
    depth = web_depth_m - np.where(opening == "reinforced", opening_depth_m, 0)
    gamma = np.where(opening == "unreinforced", (1 + opening_depth_m * 1e3 / (2 * long_side_mm)) ** -2, 1)
    flow = safety_factor * np.abs(shear_force_kn) / depth
    return ShearBuckling(k_tau, gamma, np.cbrt(flow * short_side_mm**2 / (gamma * k_tau * PLATE_MODULUS_MPA)))


@dataclass(frozen=True)
class LeastDepth:
    depth_ratio: Floats
    depth_m: Floats


@rule(
    "girder.depth",
    title="Least depth of a girder",
    clause="Part C 7.2.6.1",
    basis=Basis.CLASSNK,
    formula="depth = 0.1, 0.125 or 0.2 × the bending span, by member",
)
def least_depth(
    *,
    edition: Edition,
    member: Annotated[Words, one_of(*_DEPTH_RATIOS)],
    bending_span_m: Positive,
    tip_to_bracket_m: Positive | None = None,
) -> LeastDepth:
    """A shallower member is allowed at equal inertia. Before A25 a cantilever counts from tip to bracket."""
    ratio = lookup(member, _DEPTH_RATIOS)
    by_reach = (member == "cantilever") & (not edition.a25)
    return LeastDepth(
        ratio, ratio * np.where(by_reach, given_or(tip_to_bracket_m, bending_span_m), bending_span_m)
    )


@dataclass(frozen=True)
class HatchSideGirder:
    section_modulus_cm3: Floats


@rule(
    "girder.hatch_side",
    title="Hatch side girder on pillars",
    clause="Part C 2-5 7.2.1.1",
    basis=Basis.CLASSNK,
    formula="Z = CBC × Z n50 of 7.2.3.1",
)
def hatch_side_girder(*, girder_modulus_cm3: NonNegative, c_bc: Positive) -> HatchSideGirder:
    """CBC comes from the rule book, by where the pillars stand."""
    return HatchSideGirder(c_bc * girder_modulus_cm3)
