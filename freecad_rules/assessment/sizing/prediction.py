"""How a utilisation is likely to change with the size. It only chooses which size is checked next."""

from dataclasses import dataclass
from functools import lru_cache
from typing import cast

import numpy as np

from freecad_rules.assessment.sizing.ladders import Size
from freecad_rules.geometry.profiles import properties, with_plating
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Floats

# A usual corrosion addition and attached plate. Only ratios between sizes are taken from them.
_CORROSION_MM, _PLATE_MM = 2.0, (700.0, 12.0)


@dataclass(frozen=True)
class Demand:
    """The worst result of one rule on members of one size."""

    rule: str
    utilisation: float
    offered: float
    unit: str


def ratios(demand: Demand, sizes: tuple[Size, ...], index: int, kind: str) -> Floats:
    """The utilisation of each size, over that of the size at `index`."""
    if isinstance(sizes[0], Profile):
        capacity = _of_bars(demand, _measures(cast(tuple[Profile, ...], sizes)), index, kind)
    else:
        capacity = _of_plates(demand, np.array(sizes), index)
    return capacity[index] / capacity


def _net_mm(demand: Demand, thickness_mm: Floats, index: int) -> Floats:
    lost_mm = thickness_mm[index] - demand.offered
    is_thickness = demand.unit == "mm" and -0.01 <= lost_mm <= 8
    return np.maximum(thickness_mm - (lost_mm if is_thickness else _CORROSION_MM), 0.1)


def _of_plates(demand: Demand, thickness_mm: Floats, index: int) -> Floats:
    net_mm = _net_mm(demand, thickness_mm, index)
    if demand.unit == "m":
        return np.ones(len(net_mm))  # a depth or a spacing
    if demand.rule.startswith("girder.") and demand.unit == "cm³":
        return net_mm**0.4  # the flanges bear the rest
    if demand.rule.startswith("buckling."):
        # Slender plates gain with the square of the thickness, and stocky ones hardly at all.
        return net_mm ** (1.7 if demand.utilisation > 1 else 1.2)
    return net_mm


@dataclass(frozen=True)
class _Measures:
    height_mm: Floats
    web_mm: Floats
    flange_stoutness: Floats
    area_mm2: Floats
    least_inertia_mm4: Floats
    modulus_cm3: Floats
    inertia_cm4: Floats


@lru_cache(maxsize=256)
def _measures(profiles: tuple[Profile, ...]) -> _Measures:
    deduction_mm = min(_CORROSION_MM, min(profile.web_thickness_mm for profile in profiles) / 2)
    plated = with_plating(profiles, deduction_mm, *_PLATE_MM)
    own = [properties(profile, deduction_mm) for profile in profiles]
    stoutness = [
        (p.flange_thickness_mm - deduction_mm) / p.flange_width_mm
        if p.flange_thickness_mm > deduction_mm and p.flange_width_mm
        else (p.web_thickness_mm - deduction_mm) / p.height_mm
        for p in profiles
    ]
    return _Measures(
        np.array([profile.height_mm for profile in profiles]),
        np.array([profile.web_thickness_mm for profile in profiles]),
        np.array(stoutness),
        np.array([section.area_mm2 for section in own]),
        np.array([section.least_inertia_mm4 for section in own]),
        plated.modulus_cm3,
        plated.inertia_cm4,
    )


def _of_bars(demand: Demand, bars: _Measures, index: int, kind: str) -> Floats:
    rule, net_mm = demand.rule, _net_mm(demand, bars.web_mm, index)
    if "flange_slenderness" in rule:
        return bars.flange_stoutness
    if "slenderness" in rule and demand.unit == "mm":
        return net_mm / bars.height_mm
    if "shear" in rule:
        return net_mm * bars.height_mm
    if demand.unit == "mm":
        return net_mm
    if kind == "face_plate":
        return bars.area_mm2**0.7  # the web bears the rest
    if kind == "pillar":
        return bars.least_inertia_mm4 if demand.unit == "cm⁴" else bars.area_mm2
    if demand.unit == "cm⁴":
        return bars.inertia_cm4
    return bars.modulus_cm3**0.6 if rule.startswith("buckling.") else bars.modulus_cm3
