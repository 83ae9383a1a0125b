"""Inputs that are records of named values."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from freecad_rules.messages import InputError, say
from freecad_rules.rules.catalogue import nearest
from freecad_rules.rules.inputs import Number, Table, Truth, require


@dataclass(frozen=True)
class Keyed(Table):
    """Records with known keys; a flag left out is false. With `alone`, one record needs no list round it."""

    keys: tuple[tuple[str, Number | Truth], ...] = ()
    alone: bool = False

    def convert(self, name: str, value: object) -> Sequence[Mapping[str, Any]]:
        records = super().convert(name, [value] if self.alone and isinstance(value, Mapping) else value)
        require(len(records) == 1 or not self.alone, say("{name} must be one table.", name=name))
        return [self._checked(name, record) for record in records]

    def _checked(self, name: str, record: Mapping[str, Any]) -> dict[str, Any]:
        kinds = dict(self.keys)
        for key in record.keys() - kinds.keys():
            raise InputError(say("{name} has no key '{key}'.", name=name, key=key) + nearest(str(key), kinds))
        checked = {}
        for key, kind in kinds.items():
            value = record.get(key, False if isinstance(kind, Truth) else None)
            require(value is not None, say("{rule} needs {names}.", rule=name, names=key))
            converted = kind.convert(f"{name}: {key}", value)
            require(converted.size == 1, say("{name} must be one number, not a list.", name=key))
            checked[key] = converted.item()
        return checked
