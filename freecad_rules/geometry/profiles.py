"""Section properties of profiles: gross and net, bare and with attached plating."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely import Polygon, affinity

from freecad_rules.geometry.area_moments import area_moments
from freecad_rules.geometry.profile_shapes import shape
from freecad_rules.messages import InputError, say
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Floats

_WELDED_AT_FOOT = ("flat", "bulb", "angle", "tee", "u", "half_round")
_FLANGE_COUNT = {"angle": 1, "tee": 1, "i_beam": 2, "channel": 2}
_SOLID = ("round", "half_round", "polygon")
# What stays of a wall that corrosion would eat through, so that it fails its checks and stops nothing.
_REMNANT = 0.01


@dataclass(frozen=True)
class ProfileProperties:
    """Inertias are about the centroid: `inertia_mm4` for bending in the plane of the web."""

    area_mm2: float
    centroid_u_mm: float
    centroid_v_mm: float
    inertia_mm4: float
    lateral_inertia_mm4: float
    least_inertia_mm4: float
    foot_mm: float
    top_mm: float


@dataclass(frozen=True, eq=False)
class PlatedSections:
    """One entry per row. The neutral axis is measured from the plate's far face."""

    area_cm2: Floats
    neutral_axis_mm: Floats
    inertia_cm4: Floats
    modulus_cm3: Floats  # the lesser of those at the top and at the plate's far face


@lru_cache(maxsize=8192)
def outline(profile: Profile, deduction_mm: float = 0.0) -> Polygon:
    """The section in mm (u, v). Half the deduction comes off each face but a foot welded to the plate."""
    if deduction_mm > 0:
        return _corroded(profile, deduction_mm)
    polygon = shape(profile) if _has_possible_sizes(profile) else Polygon()
    if not (polygon.is_valid and polygon.area > 0):
        raise InputError(
            say("The profile {name} has impossible sizes; correct them.", name=designation(profile))
        )
    return polygon


def _has_possible_sizes(profile: Profile) -> bool:
    if profile.kind == "polygon":
        rings = profile.outline_mm
        return bool(rings) and all(len(ring) >= 3 and np.isfinite(ring).all() for ring in rings)
    height, web = profile.height_mm, profile.web_thickness_mm
    width, flange = profile.flange_width_mm, profile.flange_thickness_mm
    radii = (profile.root_radius_mm, profile.toe_radius_mm)
    if not all(0 <= size < math.inf for size in (height, web, width, flange, profile.foot_width_mm, *radii)):
        return False
    if profile.kind in _FLANGE_COUNT:
        return 0 < web < width and 0 < flange * _FLANGE_COUNT[profile.kind] < height
    if profile.kind == "u":
        return 0 < 2 * web < width and (flange or web) < height
    return height > 0 and (web > 0 or profile.kind in _SOLID)


def _corroded(profile: Profile, deduction_mm: float) -> Polygon:
    gross = outline(profile)
    if profile.kind not in _SOLID:
        walls = (profile.height_mm, profile.web_thickness_mm, profile.flange_thickness_mm or math.inf)
        deduction_mm = min(deduction_mm, (1 - _REMNANT) * min(walls))
    if profile.kind in _WELDED_AT_FOOT:
        with_image = gross | affinity.scale(gross, 1, -1, origin=(0, 0))
        net = with_image.buffer(-deduction_mm / 2, join_style="mitre") & gross.envelope
    else:
        net = gross.buffer(-deduction_mm / 2, join_style="mitre")
    if net.area == 0:
        return affinity.scale(gross, _REMNANT, _REMNANT)
    return max(shapely.get_parts(net), key=lambda piece: piece.area)


@lru_cache(maxsize=8192)
def properties(profile: Profile, deduction_mm: float = 0.0) -> ProfileProperties:
    polygon = outline(profile, deduction_mm)
    area, first_u, first_v, second_u, second_v, product = area_moments(polygon)[0].tolist()
    u, v = first_u / area, first_v / area
    inertia, lateral = second_v - area * v * v, second_u - area * u * u
    least = (inertia + lateral) / 2 - math.hypot((inertia - lateral) / 2, product - area * u * v)
    return ProfileProperties(area, u, v, inertia, lateral, least, polygon.bounds[1], polygon.bounds[3])


def with_plating(
    profiles: Sequence[Profile],
    deduction_mm: ArrayLike,
    plate_breadth_mm: ArrayLike,
    plate_thickness_mm: ArrayLike,
) -> PlatedSections:
    """Each profile standing square on its plate. The deduction is the profile's: give the plate net."""
    area, centroid, inertia, height = _columns(profiles, deduction_mm)
    thickness = np.asarray(plate_thickness_mm, dtype=float)
    plate_area = np.asarray(plate_breadth_mm, dtype=float) * thickness
    total = area + plate_area
    axis = (area * (thickness + centroid) + plate_area * thickness / 2) / total
    inertia = inertia + area * (thickness + centroid - axis) ** 2
    inertia = inertia + plate_area * (thickness**2 / 12 + (axis - thickness / 2) ** 2)
    modulus = inertia / np.maximum(axis, thickness + height - axis)
    return PlatedSections(total / 1e2, axis, inertia / 1e4, modulus / 1e3)


def _columns(profiles: Sequence[Profile], deduction_mm: ArrayLike) -> Floats:
    """Area, centroid above the foot, inertia and height, worked out once for each distinct row."""
    deductions = np.broadcast_to(np.asarray(deduction_mm, dtype=float), len(profiles))
    # Identities sort quickly, where hashing every profile would not.
    keys = np.fromiter(map(id, profiles), float, len(profiles)) + 1j * np.nan_to_num(deductions)
    _, firsts, inverse = np.unique(keys, return_index=True, return_inverse=True)
    found = [properties(profiles[row], float(keys[row].imag)) for row in firsts.tolist()]
    table = [(p.area_mm2, p.centroid_v_mm - p.foot_mm, p.inertia_mm4, p.top_mm - p.foot_mm) for p in found]
    return np.where(np.isnan(deductions), np.nan, np.reshape(table, (-1, 4))[inverse].T)


def designation(profile: Profile) -> str:
    """The profile as a drawing names it. Fillets and the shape of a bulb's head are not named."""
    height, web = profile.height_mm, profile.web_thickness_mm
    width, flange = profile.flange_width_mm, profile.flange_thickness_mm
    if profile.kind == "tee":
        return f"T {_sizes(height - flange, web)}+{_sizes(width, flange)}"
    prefix, sizes = {
        "flat": ("FB", (height, web)),
        "bulb": ("HP", (height, web)),
        "angle": ("L", (height, width, web, flange)),
        "i_beam": ("H", (height, width, web, flange)),
        "channel": ("C", (height, width, web, flange)),
        "tube": ("PIPE", (height, web)),
        "box": ("RHS", (height, width or height, web, *([flange] if flange not in (0, web) else []))),
        "round": ("RB", (height,)),
        "half_round": ("HR", (width or 2 * height, height)),
        "u": ("TROUGH", (height, width, profile.foot_width_mm or width - web, web, flange or web)),
        "polygon": ("POLYGON", (height, width)),
    }[profile.kind]
    return f"{prefix} {_sizes(*sizes)}"


def _sizes(*sizes_mm: float) -> str:
    return "x".join(f"{round(size, 2):g}" for size in sizes_mm)
