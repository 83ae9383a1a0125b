"""A member with another size, in the same place."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from freecad_rules.model.members import Bar, Member, Plate
from freecad_rules.model.profiles import Profile
from freecad_rules.model.structure import Structure


def with_thickness(plate: Plate, thickness_mm: float) -> Plate:
    """The face nearer to the moulded surface stays where it is."""
    growth_mm = np.sign(plate.offset_mm) * (thickness_mm - plate.thickness_mm) / 2
    return replace(plate, thickness_mm=thickness_mm, offset_mm=float(plate.offset_mm + growth_mm))


def with_profile(bar: Bar, profile: Profile) -> Bar:
    """A pillar keeps its axis, and a flat face plate stays centred on its web."""
    centred = bar.kind == "pillar" or (bar.kind == "face_plate" and bar.profile.kind == "flat")
    shift_m = centred * (bar.profile.height_mm - profile.height_mm) / 2000
    return replace(bar, profile=profile, trace_m=bar.trace_m + shift_m * bar.web_direction)


def with_grade(member: Member, grade: str) -> Member:
    """The grade's yield stress replaces any that the member had."""
    if (member.settings.grade, member.settings.yield_mpa) == (grade, None):
        return member
    return replace(member, settings=replace(member.settings, grade=grade, yield_mpa=None))


def with_members(structure: Structure, members: Mapping[str, Member]) -> Structure:
    """With these members in the place of those that have their ids."""
    plates: Any = tuple(members.get(plate.id, plate) for plate in structure.plates)
    bars: Any = tuple(members.get(bar.id, bar) for bar in structure.bars)
    return replace(structure, plates=plates, bars=bars)
