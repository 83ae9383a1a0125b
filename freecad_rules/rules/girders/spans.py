"""Effective spans, plating and shear depth."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.section import shear_lag_factor
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.editions import Edition
from freecad_rules.rules.inputs import (
    Floats,
    NonNegative,
    Positive,
    Words,
    default,
    one_of,
    require,
    stand_in,
)
from freecad_rules.rules.stiffeners import ShearSpan, WebAngle, lean_factor
from freecad_rules.rules.tables import lookup


@dataclass(frozen=True)
class BendingSpan:
    depth_ratio: Floats
    bending_span_m: Floats


def _between(span_m: Floats, first_m: Floats, second_m: Floats) -> Floats:
    left = span_m - first_m - second_m
    require(left > 0, say("The brackets meet; arm_1_m and arm_2_m together must be less than span_m."))
    return left


@rule(
    "girder.bending_span",
    title="Bending span between brackets",
    clause="Part C 3.6.1, 6.4.3",
    basis=Basis.CLASSNK,
    formula="the span ends where member and bracket are 1.5 hw deep; side frames before A26, 2 hw",
)
def bending_span(
    *,
    edition: Edition,
    span_m: Positive,
    web_depth_m: Positive,
    arm_1_m: NonNegative = default(0.0),
    rise_1_m: NonNegative = default(0.0),
    arm_2_m: NonNegative = default(0.0),
    rise_2_m: NonNegative = default(0.0),
    member: Annotated[Words, one_of("other", "side_frame", "frame_under_transverse")] = default("other"),
) -> BendingSpan:
    """For triangular brackets: the arm runs along the member, and the rise stands on top of its web."""
    ratio = lookup(member, {"frame_under_transverse": 2, "side_frame": 1.5 if edition.a26 else 2}, 1.5)

    def relief_m(arm_m: Floats, rise_m: Floats) -> Floats:
        return arm_m * np.maximum(1 - (ratio - 1) * web_depth_m / rise_m, 0)

    return BendingSpan(ratio, _between(span_m, relief_m(arm_1_m, rise_1_m), relief_m(arm_2_m, rise_2_m)))


@rule(
    "girder.shear_span",
    title="Shear span of a girder",
    clause="KR Pt 14 Ch 3 Sec 7",
    stands_in_for="Part C 3.6.1.5",
    basis=Basis.SECONDARY,
    formula="between the toes of the largest 1.5 : 1 triangles that fit in the brackets",
)
def girder_shear_span(
    *,
    span_m: Positive,
    arm_1_m: NonNegative = default(0.0),
    rise_1_m: NonNegative = default(0.0),
    arm_2_m: NonNegative = default(0.0),
    rise_2_m: NonNegative = default(0.0),
    arm_ratio: NonNegative = stand_in(1.5),
) -> ShearSpan:
    """Arms and rises are those of `girder.bending_span`."""
    first, second = np.minimum(arm_1_m, arm_ratio * rise_1_m), np.minimum(arm_2_m, arm_ratio * rise_2_m)
    return ShearSpan(_between(span_m, first, second))


@dataclass(frozen=True)
class AttachedPlating:
    breadth_m: Floats


@rule(
    "girder.effective_breadth",
    title="Plating that works with a girder",
    clause="KR Pt 14 Ch 3 Sec 7",
    stands_in_for="Part C 3.6",
    basis=Basis.SECONDARY,
    formula="b = S min(1, 1.12/(1 + 1.75/k^1.6)), or 0.407 k S below k = 1; k = l/(S √3)",
)
def attached_plating(*, bending_span_m: Positive, spacing_m: Positive) -> AttachedPlating:
    """Shear lag of a girder that is fixed at both ends."""
    return AttachedPlating(spacing_m * shear_lag_factor(bending_span_m / (spacing_m * np.sqrt(3))))


@dataclass(frozen=True)
class GirderShearDepth:
    shear_depth_m: Floats


@rule(
    "girder.shear_depth",
    title="Effective shear depth of a girder",
    clause="KR Pt 14 Ch 3 Sec 7",
    stands_in_for="Part C 3.6.4.5",
    basis=Basis.SECONDARY,
    formula="Dsh = (hw − openings + tf + tp) sin φw",
)
def girder_shear_depth(
    *,
    web_height_mm: Positive,
    flange_thickness_mm: NonNegative,
    plate_thickness_mm: NonNegative,
    openings_mm: NonNegative = default(0.0),
    web_angle_deg: WebAngle = default(90.0),
) -> GirderShearDepth:
    """Thicknesses are n50. Count the openings within a third of the web height of the section."""
    require(openings_mm < web_height_mm, say("openings_mm must be less than web_height_mm."))
    depth_mm = web_height_mm - openings_mm + flange_thickness_mm + plate_thickness_mm
    return GirderShearDepth(depth_mm * lean_factor(web_angle_deg) / 1000)
