"""What the user has said of members, as columns."""

from collections.abc import Sequence

import numpy as np

from freecad_rules.messages import InputError, say
from freecad_rules.model.layout import Side
from freecad_rules.model.members import Member
from freecad_rules.model.spaces import Space
from freecad_rules.rules.inputs import Floats, Ints

NOT_SET = -99


def numbers(members: Sequence[Member], name: str) -> Floats:
    """NaN where a setting is not given."""
    return np.array([getattr(member.settings, name) or np.nan for member in members], float)


def choices(members: Sequence[Member], name: str, options: Sequence[str]) -> Ints:
    places = {option: place for place, option in enumerate(options)}
    return np.array([places.get(getattr(member.settings, name), NOT_SET) for member in members], np.int64)


def given_sides(members: Sequence[Member], spaces: Sequence[Space]) -> Ints:
    """(n, 2) the positive and the negative side."""
    known = {"sea": Side.SEA.value, "weather": Side.WEATHER.value, "dry": Side.DRY.value}
    for name in ("label", "id"):
        known |= {getattr(space, name).strip().casefold(): number for number, space in enumerate(spaces)}
    sides = np.full((len(members), 2), NOT_SET)
    for row, member in enumerate(members):
        if member.settings.positive_side or member.settings.negative_side:
            for column, given in enumerate((member.settings.positive_side, member.settings.negative_side)):
                sides[row, column] = _side(member, given, known) if given else NOT_SET
    return sides


def is_positive(directions: Floats) -> np.ndarray:
    """Whether each points mainly up, to port or forward. On a slope of about 45°, up decides."""
    axis = np.argmax(np.abs(directions) * (1.0, 1.01, 1.3), axis=1)
    return directions[np.arange(len(axis)), axis] > 0


def replaced(found: np.ndarray, given: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(given) | (given == NOT_SET), found, given)


def _side(member: Member, name: str, known: dict[str, int]) -> int:
    if name.strip().casefold() not in known:
        raise InputError(
            say(
                "{member} has {side} on one side, and there is no such space. "
                "Use sea, weather, dry or a space's name.",
                member=member.label,
                side=name,
            )
        )
    return known[name.strip().casefold()]
