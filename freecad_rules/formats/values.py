"""From the loose values of a file to the fields of the model's dataclasses."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import is_dataclass
from datetime import date, datetime
from functools import cache
from types import UnionType
from typing import Any, get_args, get_origin, get_type_hints

from freecad_rules.formats import limits
from freecad_rules.formats.plausibility import is_plausible
from freecad_rules.formats.text import keyword, naming, parse_date, parse_number, parse_truth
from freecad_rules.messages import InputError, say
from freecad_rules.model.entries import Entry, entries
from freecad_rules.rules.catalogue import Input, Rule, all_rules, nearest
from freecad_rules.rules.inputs import Bools, Choice, Number, Truth, Words

Table = dict[str, Any]
# Outputs that describe a result, and so are not the user's to replace.
_REMARKS = ("basis_of_result", "warning")


def table_of(value: object, keys: Iterable[str]) -> Table:
    """A table with its keys in their proper spelling. An unknown key is refused with the nearest one."""
    if not isinstance(value, dict):
        raise InputError(
            say("This must be one table of key = value lines, under a heading in single brackets.")
        )
    known = {keyword(key): key for key in keys}
    table = {}
    for given, item in value.items():
        key = known.get(keyword(given))
        if key is None:
            refusal = say("There is no key '{key}'.", key=given[:60])
            raise InputError(refusal + nearest(keyword(given[:60]), known.values()))
        if key in table:
            raise InputError(say("{key} is given twice. Remove one.", key=key))
        table[key] = item
    return table


def rows_of(value: object) -> list[Any]:
    """The tables under a heading in double brackets. Single brackets give one."""
    return value if isinstance(value, list) else [value]


def field_values(record: type, table: Table) -> Table:
    """The checked values of those keys that are `entry` fields of a dataclass. Blank ones are left out."""
    values = {}
    for name, entry in entries(record).items():
        if name in table and not (isinstance(table[name], str) and not table[name].strip()):
            with naming(name):
                values[name] = checked(table[name], field_types(record)[name], entry)
    return values


def record_of(record: type, value: object) -> Any:
    return record(**field_values(record, table_of(value, entries(record))))


@cache
def field_types(record: type) -> dict[str, Any]:
    """Each field's type, without its `| None`."""
    hints = get_type_hints(record)
    return {name: get_args(hint)[0] if isinstance(hint, UnionType) else hint for name, hint in hints.items()}


def inner_records(record: type) -> dict[str, tuple[type, bool]]:
    """The fields that hold a dataclass or a tuple of them: its class, and whether there are many."""
    found = {}
    for name, hint in field_types(record).items():
        many = get_origin(hint) is tuple
        inner = get_args(hint)[0] if many else hint
        if isinstance(inner, type) and is_dataclass(inner):
            found[name] = (inner, many)
    return found


def checked(value: object, kind: Any, entry: Entry) -> Any:
    if get_origin(kind) is tuple:
        return tuple(checked(item, get_args(kind)[0], entry) for item in rows_of(value))
    if kind is bool:
        return parse_truth(as_text(value))
    if kind is date:
        return value.date() if isinstance(value, datetime) else parse_date(as_text(value))
    if kind is str:
        return choice_of(value, entry.choices) if entry.choices else as_text(value)
    number = as_number(value)
    if not is_plausible(entry, number):
        raise InputError(
            say(
                "{value:g} is not from {least:g} to {most:g}. Check the sign and the unit.",
                value=number,
                least=-math.inf if entry.least is None else entry.least,
                most=math.inf if entry.most is None else entry.most,
            )
        )
    if kind is int and not number.is_integer():
        raise InputError(say("{value:g} is not a whole number. Give one.", value=number))
    return kind(number)


def as_text(value: object) -> str:
    if isinstance(value, list | dict):
        raise InputError(say("This must be one value, not a list or table."))
    if isinstance(value, int) and value.bit_length() > 1000:
        raise InputError(say("The number is too large."))
    return str(value).strip()


def as_number(value: object) -> float:
    return parse_number(as_text(value))


def as_point(value: object) -> tuple[float, float, float]:
    if not isinstance(value, list) or len(value) != 3:
        raise InputError(say("A point is three numbers: [5.0, 0.0, 1.5], or [5,0; 0; 1,5]."))
    reach = Entry("", -limits.COORDINATE_M, limits.COORDINATE_M)
    x, y, z = (checked(item, float, reach) for item in value)
    return x, y, z


def choice_of(value: object, choices: Iterable[str]) -> str:
    known = {keyword(choice): choice for choice in choices}
    text = as_text(value)
    if keyword(text) not in known:
        refusal = say(
            "'{text}' is not one of {choices}.", text=text[:60], choices=", ".join(list(known.values())[:30])
        )
        raise InputError(refusal + nearest(keyword(text[:60]), known.values()))
    return known[keyword(text)]


def merged_overrides(overrides: Mapping[str, Mapping[str, Any]], value: object) -> dict[str, Table]:
    """`overrides` with those of a file on top, each checked against the catalogue."""
    merged = {id: dict(values) for id, values in overrides.items()}
    for id, given in table_of(_by_rule(value), all_rules()).items():
        rule = all_rules()[id]
        names = [*rule.inputs, *(name for name in rule.outputs if name not in _REMARKS)]
        with naming(id):
            for name, item in table_of(given, names).items():
                with naming(name):
                    merged.setdefault(id, {})[name] = _override(rule, name, item)
    return merged


def _by_rule(value: object) -> object:
    """Without quotes, TOML reads the dot in a rule's id as nesting."""
    if not isinstance(value, dict):
        return value
    tables: Table = {}
    waiting = list(value.items())
    for id, table in waiting:
        limits.require_at_most(id.count("."), limits.NESTING, say("levels of nesting"))
        if not isinstance(table, dict):
            raise InputError(
                say('Put {key} under the heading of its rule: [overrides."rule.id"].', key=id[:60])
            )
        for name, item in table.items():
            if isinstance(item, dict):
                waiting.append((f"{id}.{name}", item))
            else:
                tables.setdefault(id, {})[name] = item
    return tables


def _override(rule: Rule[Any], name: str, value: object) -> float | str | bool:
    if name in rule.inputs:
        return _input_value(rule.inputs[name], value)
    hint = get_type_hints(get_type_hints(rule.function)["return"])[name]
    if hint == Bools:
        return parse_truth(as_text(value))
    return as_text(value) if hint == Words else as_number(value)


def _input_value(declared: Input, value: object) -> float | str | bool:
    if isinstance(declared.kind, Choice):
        return choice_of(value, declared.kind.options)
    if isinstance(declared.kind, Truth):
        return parse_truth(as_text(value))
    if isinstance(declared.kind, Number) and declared.broadcasts:
        return float(declared.kind.convert(declared.name, as_number(value)))
    raise InputError(say("This input is a list, and cannot be replaced here."))
