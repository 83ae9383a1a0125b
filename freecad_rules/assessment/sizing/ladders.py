"""The sizes that a member may take, the most wanted first."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from freecad_rules.geometry.profiles import properties
from freecad_rules.geometry.standard_profiles import BUILT_TEES, FLAT_BARS, HP_BULBS, JIS_ANGLES
from freecad_rules.messages import InputError
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.profiles import Profile
from freecad_rules.model.resizing import with_profile, with_thickness

Size = float | Profile

STEP_MM = 0.5
_THINNEST_MM = 4.0
# Past this, or twice its own thickness, a plate needs more support rather than more steel.
_THICKEST_MM = 60.0
_CATALOGUE = {"flat": FLAT_BARS, "bulb": HP_BULBS, "angle": JIS_ANGLES, "tee": BUILT_TEES}
_SCALES = (1.0, 1.25, 1.5, 2.0)


def size_of(member: Member) -> Size:
    return member.thickness_mm if isinstance(member, Plate) else member.profile


def with_size(member: Member, size: Size) -> Member:
    if size == size_of(member):
        return member
    if isinstance(member, Plate):
        assert not isinstance(size, Profile)
        return with_thickness(member, size)
    assert isinstance(size, Profile)
    return with_profile(member, size)


def bulk_of(size: Size) -> float:
    """A thickness or a section area: mass is in proportion to it."""
    return properties(size).area_mm2 if isinstance(size, Profile) else size


@lru_cache(maxsize=1024)
def ladder(size: Size, kind: str) -> tuple[Size, ...]:
    """It holds the size itself. Profiles of its own kind come first, each kind from light to heavy."""
    if not isinstance(size, Profile):
        steps = np.arange(_THINNEST_MM, max(_THICKEST_MM, 2 * size) + STEP_MM / 2, STEP_MM)
        return tuple(sorted({size, *steps[np.abs(steps - size) > 0.01].tolist()}))
    own = sorted(dict.fromkeys([size, *(_CATALOGUE.get(size.kind) or _walled(size))]), key=bulk_of)
    if kind != "stiffener" or size.kind == "u":
        return tuple(own)
    others = [p for name, listed in _CATALOGUE.items() if name not in (size.kind, "flat") for p in listed]
    return (*own, *sorted(others, key=bulk_of))


def _walled(profile: Profile) -> list[Profile]:
    """For a kind with no catalogue: its own outline and larger ones, with other walls."""
    if profile.kind in ("polygon", "half_round"):
        return []
    if profile.kind == "round":
        return [Profile("round", float(diameter), float(diameter)) for diameter in range(20, 305, 5)]
    walls_mm = [*np.arange(5, 16, STEP_MM).tolist(), *map(float, range(16, 42, 2))]
    scales = _SCALES[:1] if profile.kind == "u" else _SCALES
    return list(filter(_exists, (_scaled(profile, scale, wall) for scale in scales for wall in walls_mm)))


def _scaled(profile: Profile, scale: float, wall_mm: float) -> Profile:
    def grown(length_mm: float) -> float:
        return round(length_mm, 1) if scale == 1 else round(length_mm * scale, -1)

    flange_mm = round(profile.flange_thickness_mm * wall_mm / profile.web_thickness_mm / STEP_MM) * STEP_MM
    sizes = (grown(profile.height_mm), wall_mm, grown(profile.flange_width_mm), flange_mm)
    return replace(Profile(profile.kind, *sizes), foot_width_mm=profile.foot_width_mm)


def _exists(profile: Profile) -> bool:
    least_side_mm = min(profile.height_mm, profile.flange_width_mm or profile.height_mm)
    try:
        properties(profile)
    except InputError:
        return False
    return 4 * max(profile.web_thickness_mm, profile.flange_thickness_mm) <= least_side_mm
