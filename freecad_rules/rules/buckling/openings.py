"""Table An8: the web of a girder beside an opening."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.buckling.plate import HULL_BUCKLING, Method, plate_buckling
from freecad_rules.rules.buckling.reduction import LARGEST_OPENING
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Flag, Floats, Positive, Real, default, require


@dataclass(frozen=True)
class StripBuckling:
    compression_case: Floats
    shear_case: Floats
    tau_mpa: Floats
    c_compression: Floats
    c_tau: Floats
    utilisation: Floats


@rule(
    "buckling.web_opening",
    title="Buckling of a web beside an opening",
    clause="Part C Annex 14.6 An5.2.4",
    stands_in_for=HULL_BUCKLING,
    basis=Basis.CLASSNK,
    formula="each strip as a plate, with a free edge unless reinforced; Cτ of case 17, or else τ = τweb "
    "h/(h − h0)",
)
def web_opening(
    *,
    length_mm: Positive,
    strip_depth_mm: Positive,
    web_depth_mm: Positive,
    opening_length_mm: Positive,
    opening_depth_mm: Positive,
    thickness_mm: Positive,
    yield_mpa: Positive,
    sigma_mpa: Real = default(0.0),
    tau_mpa: Real = default(0.0),
    reinforced: Flag = default(False),
    opening_modelled: Flag = default(False),
    method: Method = default("B"),
    safety_factor: Positive = default(1.0),
) -> StripBuckling:
    """One strip, between web stiffeners length_mm apart; sigma_mpa is its mean compression along the girder.

    tau_mpa is the mean over the whole web, or over the strip if an FE model has the opening.
    """
    require(opening_depth_mm < web_depth_mm, say("opening_depth_mm must be less than web_depth_mm."))
    small = np.maximum(opening_length_mm / length_mm, opening_depth_mm / web_depth_mm) <= LARGEST_OPENING
    as_whole = small & ~reinforced & ~opening_modelled
    steel: dict[str, Any] = {"thickness_mm": thickness_mm, "yield_mpa": yield_mpa}
    whole = plate_buckling(
        long_side_mm=length_mm,
        short_side_mm=web_depth_mm,
        case_tau=np.where(small, 17, 15),
        opening_length_mm=opening_length_mm,
        opening_breadth_mm=opening_depth_mm,
        **steel,
    )
    long = length_mm >= strip_depth_mm
    case_x, case_y = np.where(reinforced, 1.0, 3.0), np.where(reinforced, 2.0, 6.0)
    case_tau = np.where(reinforced, 15.0, np.where(long, 18.0, 19.0))
    strip: dict[str, Any] = steel | {
        "long_side_mm": np.maximum(length_mm, strip_depth_mm),
        "short_side_mm": np.minimum(length_mm, strip_depth_mm),
        "case_tau": case_tau,
    }
    tau = tau_mpa * np.where(as_whole | opening_modelled, 1, web_depth_mm / (web_depth_mm - opening_depth_mm))
    result = plate_buckling(
        sigma_x_mpa=np.where(long, sigma_mpa, 0),
        sigma_y_mpa=np.where(long, 0, sigma_mpa),
        tau_mpa=tau,
        case_x=case_x,
        case_y=case_y,
        method=method,
        shear_reduction=np.where(as_whole, whole.c_tau, plate_buckling(**strip).c_tau),
        safety_factor=safety_factor,
        **strip,
    )
    return StripBuckling(
        np.where(long, case_x, case_y),
        np.where(as_whole, 17.0, case_tau),
        tau,
        np.where(long, result.c_x, result.c_y),
        result.c_tau,
        result.utilisation,
    )
