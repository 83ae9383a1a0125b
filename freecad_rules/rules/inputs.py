"""The types of a rule's inputs. Each turns what a caller gives into an array, or refuses it by name."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray

from freecad_rules.messages import InputError, say

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Words = NDArray[np.str_]


def _as_array(name: str, value: object) -> NDArray[Any]:
    try:
        return np.asarray(value)
    except ValueError:
        raise InputError(say("{name} has rows of different lengths; give equal ones.", name=name)) from None


@dataclass(frozen=True)
class Number:
    """A finite number within bounds. A series is one list for the whole case, and is not broadcast."""

    above: float | None = None
    least: float | None = None
    most: float | None = None
    series: bool = False

    def convert(self, name: str, value: object) -> Floats:
        if isinstance(value, float) and not self.series and self._allows(value):
            return np.array(value)
        given = _as_array(name, value)
        if given.dtype.kind not in "fiu":
            raise InputError(say("{name} must be a number, not {value}.", name=name, value=f"{value!r:.60}"))
        numbers = given.astype(np.float64, copy=False)
        if self.series and numbers.ndim != 1:
            raise InputError(say("{name} must be a list of numbers.", name=name))
        if not self._allows_all(numbers):
            wrong = next(number for number in numbers.flat if not self._allows(float(number)))
            raise InputError(
                say(
                    "{name} is {value}; give a finite number{bounds}.",
                    name=name,
                    value=f"{wrong:g}",
                    bounds=self.bounds,
                )
            )
        return numbers

    def _allows_all(self, numbers: Floats) -> bool:
        if numbers.size < 2:
            return not numbers.size or self._allows(numbers.item())
        # Both find a NaN, and are quicker than min and max.
        return self._allows(numbers.item(numbers.argmin())) and self._allows(numbers.item(numbers.argmax()))

    def _allows(self, number: float) -> bool:
        return (
            math.isfinite(number)
            and (self.above is None or number > self.above)
            and (self.least is None or number >= self.least)
            and (self.most is None or number <= self.most)
        )

    @property
    def bounds(self) -> str:
        limits = ((">", self.above), (">=", self.least), ("<=", self.most))
        return ",".join(f" {sign} {limit:g}" for sign, limit in limits if limit is not None)


@dataclass(frozen=True)
class Choice:
    options: tuple[str, ...]

    def convert(self, name: str, value: object) -> Words:
        if isinstance(value, str) and value in self.options:
            return np.array(value)
        words = _as_array(name, value).astype(np.str_, copy=False)
        for word in _without_repeats(words.ravel()).tolist():
            if word in self.options:
                continue
            raise InputError(
                say(
                    "{name} is '{value}'; choose from {options}.",
                    name=name,
                    value=word,
                    options=", ".join(self.options),
                )
            )
        return words


def _without_repeats(words: Words) -> Words:
    """Neighbouring rows mostly say the same."""
    return words[np.append(True, words[1:] != words[:-1])] if len(words) > 1 else words


def one_of(*options: str) -> Choice:
    return Choice(options)


@dataclass(frozen=True)
class Truth:
    def convert(self, name: str, value: object) -> Bools:
        flags = _as_array(name, value)
        if flags.dtype.kind != "b":
            raise InputError(say("{name} must be true or false.", name=name))
        return flags


@dataclass(frozen=True)
class Table:
    """A list of records for the whole case; the rule checks their keys."""

    def convert(self, name: str, value: object) -> Sequence[Mapping[str, Any]]:
        if not (isinstance(value, list | tuple) and value and all(isinstance(r, Mapping) for r in value)):
            raise InputError(say("{name} must be a list of one or more tables.", name=name))
        return value


Kind = Number | Choice | Truth | Table

Real = Annotated[Floats, Number()]
Positive = Annotated[Floats, Number(above=0)]
NonNegative = Annotated[Floats, Number(least=0)]
Fraction = Annotated[Floats, Number(least=0, most=1)]
Series = Annotated[Floats, Number(series=True)]
Flag = Annotated[Bools, Truth()]
Records = Annotated[Sequence[Mapping[str, Any]], Table()]


@dataclass(frozen=True)
class Default:
    value: object
    is_stand_in: bool


def default(value: float | bool | str) -> Any:
    """The value of an input that the caller may leave out."""
    return Default(value, is_stand_in=False)


def stand_in(value: float) -> Any:
    """A coefficient that is not ClassNK's, and that a user with the rule book may replace."""
    return Default(value, is_stand_in=True)


def require(condition: Bools | bool, message: str) -> None:
    """Refuse inputs that are impossible together. The message names them."""
    if not np.all(condition):
        raise InputError(message)
