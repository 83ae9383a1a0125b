"""The members' sizes and settings, as columns over `Structure.members`."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import InputError, say
from freecad_rules.model.columns import Columns, Objects, objects
from freecad_rules.model.materials import yield_stress
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.ship import Ship
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words
from freecad_rules.rules.material import stainless

# The shapes that the clauses know. A second flange, at the foot, is left out on the safe side.
_RULE_SHAPES = {
    "flat": "flat",
    "bulb": "bulb",
    "angle": "angle",
    "tee": "tee",
    "i_beam": "tee",
    "channel": "angle",
}


@dataclass(frozen=True, eq=False)
class Scantlings(Columns):
    """As built. What does not apply, or is not given, is NaN."""

    kind: Words
    profile: Objects  # None on a plate
    shape: Words  # flat, bulb, angle, tee, or "" where the clauses have no name for it
    is_trough: Bools  # a U-stiffener
    thickness_mm: Floats  # of a plate, or of a bar's web
    height_mm: Floats
    flange_width_mm: Floats
    flange_thickness_mm: Floats
    yield_mpa: Floats
    stainless_factor: Floats  # K of a stainless steel
    deck_load_kpa: Floats
    pressure_kpa: Floats
    longitudinal: Floats  # the user's word: 1, 0 or NaN


def scantlings_of(structure: Structure, rows: Ints | None = None) -> Scantlings:
    """Of all members, or of these."""
    members = structure.members if rows is None else [structure.members[row] for row in rows.tolist()]
    profiles = [None if isinstance(member, Plate) else member.profile for member in members]
    numbers = np.array([_numbers(member, structure.ship) for member in members], dtype=float).reshape(-1, 9)
    return Scantlings(
        np.array([member.kind for member in members], dtype=str),
        objects(profiles),
        np.array([_RULE_SHAPES.get(profile.kind, "") if profile else "" for profile in profiles], dtype=str),
        np.array([profile is not None and profile.kind == "u" for profile in profiles], dtype=bool),
        *numbers.T.copy(),
    )


def _numbers(member: Member, ship: Ship) -> tuple[float | None, ...]:
    sizes: tuple[float | None, ...]
    if isinstance(member, Plate):
        sizes = (member.thickness_mm, None, None, None)
    else:
        bar = member.profile
        sizes = (bar.web_thickness_mm, bar.height_mm, bar.flange_width_mm, bar.flange_thickness_mm)
    settings = member.settings
    return (
        *sizes,
        *_steel(member, ship),
        settings.deck_load_kpa,
        settings.pressure_kpa,
        settings.longitudinal,
    )


def _steel(member: Member, ship: Ship) -> tuple[float | None, float | None]:
    """The yield stress for design, and the material factor if it is stainless."""
    settings, yield_mpa = member.settings, yield_stress(member.settings, ship)
    if settings.stainless is None or yield_mpa is None:
        return yield_mpa, None
    if settings.cargo_temperature_c is None:
        raise InputError(say("{label} is stainless. Give it cargo_temperature_c.", label=member.label))
    try:
        found = stainless(
            yield_mpa=yield_mpa, cargo_temperature_c=settings.cargo_temperature_c, product=settings.stainless
        )
    except InputError as error:
        raise InputError(f"{member.label}: {error}") from None
    return float(found.design_yield_mpa), float(found.material_factor)
