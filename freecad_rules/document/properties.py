"""Particulars, spaces and settings as ordinary properties, on our objects and the user's alike.

`Settings.span_m` becomes the length `Rules_Span`, which the property editor shows as Span under Rules.
What is not given is automatic: a choice says so, and a text is empty. Any number, zero too, could be
meant, so a number that is not given is an empty text under Optional, into which one can be typed.
"""

import functools
import json
import re
from collections.abc import Mapping
from dataclasses import asdict
from datetime import date
from typing import Any

import FreeCAD

from freecad_rules.document.fields import Field, fields_of
from freecad_rules.document.objects import drop, put
from freecad_rules.document.proxies import owns
from freecad_rules.formats.text import naming, parse_date, parse_number, tidy
from freecad_rules.formats.values import field_types, inner_records, record_of
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Settings
from freecad_rules.model.ship import Overrides, Ship
from freecad_rules.model.spaces import Space

AUTOMATIC = "automatic"
THICKNESS_PROPERTY = "Rules_Thickness"  # makes a plate of the user's face
_GROUPS: dict[type, str] = {Ship: "Ship", Space: "Space", Settings: "Rules"}
# The property type of a unit, and its size in FreeCAD's own mm, kg, s and degrees.
_QUANTITIES = {
    "m": ("Distance", 1000.0),
    "mm": ("Distance", 1.0),
    "N/mm²": ("Pressure", 1000.0),
    "kN/m²": ("Pressure", 1.0),
    "kN": ("Force", 1e6),
    "°": ("Angle", 1.0),
}
_OVERRIDES = "overrides"
_OPTIONAL = "Optional"
# Members are many, so only these of their numbers are offered under Optional.
_COMMON_SETTINGS = ("yield_mpa", "span_m", "spacing_mm", "corrosion_mm")
_TRUTHS = {"yes": True, "no": False}


def _group(record_type: type) -> str:
    return _GROUPS.get(record_type, record_type.__name__)


@functools.cache
def property_name(record_type: type, name: str) -> str:
    """A unit that FreeCAD has no property type for stays in the name: Ship_SpeedKn."""
    field = fields_of(record_type).get(name)
    words = name.split("_")[: -1 if field and field.unit in _QUANTITIES else None]
    return f"{_group(record_type)}_{''.join(word.title() for word in words)}"


@functools.cache
def _optional_name(record_type: type, name: str) -> str:
    """Where the number is offered while it is not given, or "" if nowhere."""
    field = fields_of(record_type).get(name)
    if (
        field is None
        or field.type not in (float, int)
        or (record_type is Settings and name not in _COMMON_SETTINGS)
    ):
        return ""
    return f"{_OPTIONAL}_{property_name(record_type, name).partition('_')[2]}"


def read_settings(obj: Any) -> Settings:
    return Settings(**read_values(obj, Settings))


def write_settings(obj: Any, settings: Settings) -> None:
    write_record(obj, settings)


def overlaid(settings: Mapping[str, Any], stronger: Mapping[str, Any]) -> dict[str, Any]:
    """Fields of Settings. A grade also ends the weaker yield stress, which would overrule it."""
    ended = {"yield_mpa": None} if stronger.get("grade") else {}
    return {**settings, **ended, **stronger}


def read_values(
    obj: Any, record_type: type, checked: bool = True, through_link: bool = True
) -> dict[str, Any]:
    """The fields that the object gives, as keyword arguments of Ship, Space or Settings.

    A link also shows those of its source, unless `through_link` is false.
    """
    values = {}
    for name in _stored_names(record_type):
        source = property_name(record_type, name)
        held = getattr(obj, source, None)
        if held is None and (source := _optional_name(record_type, name)):
            held = getattr(obj, source, "").strip()
        if held is None or (isinstance(held, str | list) and held in ("", AUTOMATIC, [])):
            continue
        if not (through_link or owns(obj, source)):
            continue
        field = fields_of(record_type).get(name)
        try:
            values[name] = _from_property(field, held) if field else _read_table(record_type, name, held)
        except (ValueError, TypeError, LookupError, InputError):
            if checked:
                raise _unreadable(obj, source, held) from None
            continue
        if checked and field and field.type in (float, int):
            with naming(obj.Label):
                field.require_plausible(values[name])
    return values


def write_record(obj: Any, record: Any) -> None:
    record_type: type = type(record)
    write_values(obj, record_type, {name: getattr(record, name) for name in _stored_names(record_type)})


def write_values(obj: Any, record_type: type, values: Mapping[str, Any]) -> None:
    """Set these fields and leave the others. None makes one automatic. An unchanged one keeps its formula."""
    held = read_values(obj, record_type, checked=False)
    group = _group(record_type)
    for name, value in values.items():
        target = property_name(record_type, name)
        if name in held and held[name] == value:
            continue
        if any(path == target for path, _ in obj.ExpressionEngine):
            obj.setExpression(target, None)
        if field := fields_of(record_type).get(name):
            _write_field(obj, target, group, field, value)
            _offer(obj, _optional_name(record_type, name), field, value is None)
        elif value:
            put(obj, "StringList", target, _table_lines(name, value), group)
        else:
            drop(obj, target)


@functools.cache
def _stored_names(record_type: type) -> list[str]:
    tables = [name for name, (row_type, _) in inner_records(record_type).items() if fields_of(row_type)]
    return [
        *fields_of(record_type),
        *tables,
        *([_OVERRIDES] if _OVERRIDES in field_types(record_type) else []),
    ]


def _offer(obj: Any, name: str, field: Field, is_wanted: bool) -> None:
    if name and is_wanted:
        put(obj, "String", name, "", _OPTIONAL, ", ".join(filter(None, (field.entry.title, field.unit))))
    elif name:
        drop(obj, name)


def _typed_number(field: Field, text: str) -> float:
    """In the unit of the rules, unless the text names another."""
    digits, unit = re.split(r"\s*(?=[^\d\s.,+-]|$)", tidy(text), maxsplit=1)
    number = parse_number(digits)
    if unit in ("", tidy(field.unit)):
        return int(digits) if field.type is int else number
    quantity, (type_name, size) = FreeCAD.Units.Quantity(f"{number!r} {unit}"), _QUANTITIES[field.unit]
    if quantity.Unit != getattr(FreeCAD.Units, type_name.replace("Distance", "Length")):
        raise ValueError(unit)
    return float(f"{quantity.Value / size:.12g}")


def _from_property(field: Field, held: Any) -> Any:
    if field.type in (float, int) and isinstance(held, str):
        return _typed_number(field, held)
    if field.type is float:
        size = _QUANTITIES.get(field.unit, ("Float", 1.0))[1]
        # Twelve digits undo the rounding of the change of unit.
        return float(f"{getattr(held, 'Value', held) / size:.12g}")
    if field.type is date:
        return parse_date(held)
    if field.type is bool and isinstance(held, str):
        return _TRUTHS[held]
    return held


def _write_field(obj: Any, target: str, group: str, field: Field, value: Any) -> None:
    tip = field.entry.title
    if field.type in (float, int):
        plain = ("Float", 1.0) if field.type is float else ("Integer", 1)
        type_name, size = _QUANTITIES.get(field.unit, plain)
        if value is None:
            drop(obj, target)
        else:
            put(obj, type_name, target, value * size, group, tip)
    elif field.type is bool and field.default is not None:
        put(obj, "Bool", target, bool(value), group, tip)
    elif field.type is bool:
        word = AUTOMATIC if value is None else "yes" if value else "no"
        put_choice(obj, target, word, (AUTOMATIC, *_TRUTHS), group, tip)
    elif field.entry.choices:
        put_choice(obj, target, value or AUTOMATIC, (AUTOMATIC, *field.entry.choices), group, tip)
    else:
        put(obj, "String", target, "" if value is None else str(value), group, tip)


def put_choice(obj: Any, name: str, value: str, choices: tuple[str, ...], group: str, tip: str = "") -> None:
    if not owns(obj, name):
        obj.addProperty("App::PropertyEnumeration", name, group, tip)
    if obj.getEnumerationsOfProperty(name) != list(choices):
        setattr(obj, name, list(choices))
    put(obj, "Enumeration", name, value)


def _unreadable(obj: Any, name: str, held: object) -> InputError:
    return InputError(
        say(
            "{label}: the property {name} holds {value}, which cannot be read. "
            "Clear it, or enter it again in its dialog; a date is written as 2026-03-02.",
            label=obj.Label,
            name=name,
            value=f"{held!r:.80}",
        )
    )


def _read_overrides(lines: list[str]) -> Overrides:
    overrides: dict[str, dict[str, Any]] = {}
    for line in filter(str.strip, lines):
        target, value = line.split("=", 1)
        rule, name = target.split()
        overrides.setdefault(rule, {})[name] = json.loads(value)
    return overrides


def _override_lines(overrides: Overrides) -> list[str]:
    return [
        f"{rule} {name} = {json.dumps(value)}"
        for rule, values in overrides.items()
        for name, value in values.items()
    ]


def _read_table(record_type: type, name: str, lines: list[str]) -> Any:
    if name == _OVERRIDES:
        return _read_overrides(lines)
    row_type, is_many = inner_records(record_type)[name]
    rows = tuple(record_of(row_type, json.loads(line)) for line in lines if line.strip())
    return rows if is_many else rows[0]


def _table_lines(name: str, value: Any) -> list[str]:
    """A line for each override, or a line of JSON for each record."""
    if name == _OVERRIDES:
        return _override_lines(value)
    rows = (asdict(row) for row in (value if isinstance(value, tuple) else [value]))
    return [json.dumps({k: v for k, v in row.items() if v is not None}, default=str) for row in rows]
