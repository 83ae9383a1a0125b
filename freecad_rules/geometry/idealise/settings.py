"""What the user has said of members, as columns."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import InputError, say
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Side
from freecad_rules.model.members import ENDS, ROLES, Member
from freecad_rules.model.spaces import Space
from freecad_rules.rules.inputs import Bools, Floats, Ints

NOT_SET = -99


@dataclass(frozen=True, eq=False)
class Given(Columns):
    """One row per member. What is not given is NaN or NOT_SET."""

    span_m: Floats
    spacing_mm: Floats
    role: Ints  # into ROLES
    ends: Ints  # into ENDS
    sides: Ints
    sniped: Bools  # (n, 2)

    @classmethod
    def of(cls, members: Sequence[Member], spaces: Sequence[Space]) -> "Given":
        settings = [member.settings for member in members]
        return cls(
            np.array([each.span_m or np.nan for each in settings], float),
            np.array([each.spacing_mm or np.nan for each in settings], float),
            _places([each.role for each in settings], ROLES),
            _places([each.ends for each in settings], ENDS),
            _given_sides(members, spaces),
            np.array([getattr(member, "sniped", (False, False)) for member in members], bool).reshape(-1, 2),
        )


def _places(chosen: Sequence[str | None], options: Sequence[str]) -> Ints:
    places: dict[str | None, int] = {option: place for place, option in enumerate(options)}
    return np.array([places.get(each, NOT_SET) for each in chosen], np.int64)


def _given_sides(members: Sequence[Member], spaces: Sequence[Space]) -> Ints:
    """(n, 2) the positive and the negative side."""
    known = {"sea": Side.SEA.value, "weather": Side.WEATHER.value, "dry": Side.DRY.value}
    for name in ("label", "id"):
        names = [getattr(space, name).strip().casefold() for space in spaces]
        counts = Counter(names)
        known |= {each: number if counts[each] == 1 else NOT_SET for number, each in enumerate(names)}
    sides = np.full((len(members), 2), NOT_SET)
    for row, member in enumerate(members):
        if member.settings.positive_side or member.settings.negative_side:
            for column, given in enumerate((member.settings.positive_side, member.settings.negative_side)):
                sides[row, column] = _side(member, given, known) if given else NOT_SET
    return sides


def deciding_axis(directions: Floats) -> Ints:
    """The axis along which each mainly points. On a slope of about 45°, up decides."""
    return np.argmax(np.abs(directions) * (1.0, 1.01, 1.3), axis=-1)


def is_positive(directions: Floats) -> Bools:
    """Whether each points mainly up, to port or forward."""
    axis = deciding_axis(directions)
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
    if known[name.strip().casefold()] == NOT_SET:
        raise InputError(
            say(
                "{member} has {side} on one side, and several spaces have that name. Rename them.",
                member=member.label,
                side=name,
            )
        )
    return known[name.strip().casefold()]
