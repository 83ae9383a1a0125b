"""The `entry` fields of a model class, as properties and forms need them."""

import functools
from dataclasses import dataclass, fields
from typing import Any

from freecad_rules.formats.values import field_types
from freecad_rules.messages import InputError, say
from freecad_rules.model.entries import Entry, entries
from freecad_rules.rules.units import unit_of


@dataclass(frozen=True)
class Field:
    name: str
    entry: Entry
    type: type  # float, int, str, bool or date
    default: Any

    @property
    def unit(self) -> str:
        return unit_of(self.name)

    def require_plausible(self, value: float) -> None:
        least = -float("inf") if self.entry.least is None else self.entry.least
        most = float("inf") if self.entry.most is None else self.entry.most
        if not least <= value <= most or abs(value) == float("inf"):
            raise InputError(
                say(
                    "'{title}' is {value}. Give a value from {least} to {most}.",
                    title=self.entry.title,
                    value=f"{value:g} {self.unit}".strip(),
                    least=f"{least:g}",
                    most=f"{most:g} {self.unit}".strip(),
                )
            )


@functools.cache
def fields_of(record_type: type) -> dict[str, Field]:
    defaults = {item.name: item.default for item in fields(record_type)}
    return {
        name: Field(name, entry, field_types(record_type)[name], defaults[name])
        for name, entry in entries(record_type).items()
    }
