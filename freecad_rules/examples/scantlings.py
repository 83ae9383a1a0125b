"""First scantlings from beam and plate theory, with a margin. Only a check says whether they will do."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from freecad_rules.geometry.profiles import properties, with_plating
from freecad_rules.geometry.standard_profiles import BUILT_TEES, FLAT_BARS, HP_BULBS, built_tee
from freecad_rules.model.profiles import Profile

MARGIN = 1.12
_YOUNG_MPA = 206_000.0


@dataclass(frozen=True)
class Steel:
    grade: str
    yield_mpa: float
    factor: float

    @property
    def slenderness(self) -> float:
        return math.sqrt(self.yield_mpa / 235)


MILD = Steel("A", 235, 1.0)
HIGH = Steel("AH32", 315, 0.78)
HIGHER = Steel("AH36", 355, 0.72)


def half_mm_up(thickness_mm: float) -> float:
    return math.ceil(2 * thickness_mm - 1e-9) / 2


def plate_net_mm(breadth_m: float, pressure_kpa: float, steel: Steel, stress_mpa: float = 0.0) -> float:
    """Against pressure, with the hull girder stress along the long side, and against slenderness."""
    reserve = math.sqrt(1 - min(stress_mpa / steel.yield_mpa, 0.9) ** 2)
    bending_mm = breadth_m * math.sqrt(MARGIN * pressure_kpa * 1e3 / (3.45 * reserve * steel.yield_mpa))
    return max(bending_mm, 10.2 * breadth_m * steel.slenderness)


def stable_net_mm(breadth_m: float, steel: Steel, stress_mpa: float, shear_mpa: float, along: bool) -> float:
    """Against buckling. `along` says that the stiffeners run with the stress."""
    thickness_mm = np.arange(4, 80, 0.25)
    ratio = 1e3 * breadth_m / thickness_mm * math.sqrt(steel.yield_mpa / (0.904 * _YOUNG_MPA))
    direct = np.where(ratio > 1.66, 1.13 * (2 / ratio - 0.88 / ratio**2), 1.0)
    if not along:
        direct = np.minimum(0.85 / ratio, 1.0)
    shear = np.minimum(1.0, 0.84 * math.sqrt(5.5 * math.sqrt(3)) / ratio) / math.sqrt(3)
    usage = np.hypot(stress_mpa / direct, shear_mpa / shear) / steel.yield_mpa
    return float(thickness_mm[min(np.sum(usage * MARGIN > 1), len(usage) - 1)])


def stiffener(
    length_m: float,
    pressure_kpa: float,
    spacing_m: float,
    span_m: float,
    steel: Steel,
    stress_mpa: float = 0.0,
    corrosion_mm: float = 4.0,
) -> Profile:
    """The lightest bulb flat that will do in a ship `length_m` long, or else a tee."""
    usage = min(stress_mpa / steel.yield_mpa, 0.75)
    load_kn = MARGIN * pressure_kpa * spacing_m * span_m
    modulus_cm3 = 1e3 * load_kn * span_m / (13.5 * min(0.9, 1 - usage) * steel.yield_mpa)
    web_mm2 = 1400 * load_kn / steel.yield_mpa
    least_height_mm = span_m * steel.slenderness * (38 + 32 * usage)
    for family in (HP_BULBS, BUILT_TEES):
        moduli_cm3, heights_mm, webs_mm = _columns(family, corrosion_mm)
        stocky = heights_mm / webs_mm * steel.slenderness <= (44 if family is HP_BULBS else 72)
        fits = stocky & (moduli_cm3 >= modulus_cm3) & (heights_mm * webs_mm >= web_mm2)
        fits &= (heights_mm >= least_height_mm) & (webs_mm >= _least_web_mm(length_m))
        if fits.any():
            return min((family[row] for row in np.flatnonzero(fits)), key=lambda p: properties(p).area_mm2)
    return tee(modulus_cm3, web_mm2, max(least_height_mm, 18 * math.sqrt(modulus_cm3) / 1.6), steel)


def _least_web_mm(length_m: float) -> float:
    return 3.2 + 0.015 * min(length_m, 300)


@lru_cache(maxsize=4)
def _columns(family: tuple[Profile, ...], corrosion_mm: float) -> np.ndarray:
    """Net modulus, height and net web thickness."""
    moduli_cm3 = with_plating(family, corrosion_mm, 600.0, 10.0).modulus_cm3
    heights_mm, webs_mm = np.array([(p.height_mm, p.web_thickness_mm) for p in family]).T
    return np.array([moduli_cm3, heights_mm, webs_mm - corrosion_mm])


def tee(modulus_cm3: float, web_mm2: float, height_mm: float, steel: Steel) -> Profile:
    height_mm = 25 * math.ceil(height_mm / 25)
    web_mm = half_mm_up(max(7.0, web_mm2 / height_mm, height_mm / 65 * steel.slenderness) + 4.5)
    flange_mm2 = 1e3 * modulus_cm3 / height_mm - height_mm * (web_mm - 4.5) / 6
    return built_tee(height_mm, web_mm, *face_plate_mm(flange_mm2, 0.3 * height_mm, 4.5))


def face_plate_mm(net_area_mm2: float, least_width_mm: float, corrosion_mm: float) -> tuple[float, float]:
    width_mm = 25 * math.ceil(max(100, least_width_mm, math.sqrt(14 * max(net_area_mm2, 0))) / 25)
    return float(width_mm), float(math.ceil(max(9, width_mm / 18, net_area_mm2 / width_mm) + corrosion_mm))


def web_stiffener(length_m: float, span_m: float) -> Profile:
    """What keeps a web from buckling: a flat bar if it is short."""
    flats = (
        bar for bar in FLAT_BARS if bar.web_thickness_mm == 12 and 40 + 48 * span_m <= bar.height_mm <= 150
    )
    return next(flats, None) or stiffener(length_m, 0.0, 0.0, max(span_m, 4.0), MILD)


def girder_mm(
    moment_knm: float, shear_kn: float, depth_m: float, panel_m: float, steel: Steel
) -> tuple[float, float, float]:
    """The web's thickness, and the face plate's width and thickness. Its panels are `panel_m` wide."""
    allowed_mpa = 235 / steel.factor / MARGIN
    shear_mm = 1.2 * math.sqrt(3) * shear_kn / (depth_m * allowed_mpa)
    buckling_mm = (MARGIN * 1.2 * shear_kn * panel_m**2 / depth_m) ** (1 / 3)
    web_mm = max(shear_mm, buckling_mm, 10.8 * panel_m * steel.slenderness, 7.0)
    flange_mm2 = 1.1e3 * moment_knm / (allowed_mpa * depth_m) - 1e3 * depth_m * web_mm / 6
    return half_mm_up(web_mm + 4), *face_plate_mm(flange_mm2, 150 * depth_m, 3.0)
