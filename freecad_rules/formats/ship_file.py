"""The ship file: particulars, spaces and member settings that override what the model says.

A new `entry` field of Ship, Space or Settings is a new key. A new field of Ship that holds a dataclass,
or a tuple of them, is a new table of that name.
"""

import fnmatch
import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from freecad_rules.formats.plausibility import PLATE_THICKNESS, Question
from freecad_rules.formats.profile_text import parse_profile
from freecad_rules.formats.ship_syntax import parse_toml
from freecad_rules.formats.text import folded, keyword, naming, read_text
from freecad_rules.formats.values import (
    Table,
    as_number,
    as_point,
    as_text,
    checked,
    choice_of,
    field_values,
    inner_records,
    merged_overrides,
    record_of,
    rows_of,
    table_of,
)
from freecad_rules.messages import InputError, say
from freecad_rules.model.contradictions import contradictions
from freecad_rules.model.entries import entries
from freecad_rules.model.materials import parse_grade, yield_of
from freecad_rules.model.members import Bar, Member, Mesh, Plate, Settings
from freecad_rules.model.resizing import with_profile, with_thickness
from freecad_rules.model.ship import Ship
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Structure
from freecad_rules.rules.catalogue import nearest

FORMAT = 1
_BOX_FACES = ((0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3))


def apply_ship_file(structure: Structure, path: str | Path) -> Structure:
    """A new structure. Members that the file does not change stay the same objects."""
    with naming(path):
        given = parse_toml(read_text(path))
        _require_known_format(given)
        tables = table_of(given, ["format", *_TABLES, *inner_records(Ship)])
        if not tables.keys() - {"format"}:
            raise InputError(say("The file sets nothing. Begin it with [ship] and the particulars."))
        for name, apply in _TABLES.items():
            if name in tables:
                with naming(f"[{name}]"):
                    structure = apply(structure, tables[name])
        ship = replace(structure.ship, **_ship_records(tables))
        if faults := contradictions(ship):
            raise InputError(" ".join(faults))
    open_warnings = (
        text for text in structure.warnings if not (isinstance(text, Question) and text.answered(ship))
    )
    return replace(structure, ship=ship, warnings=tuple(open_warnings))


def _require_known_format(given: Table) -> None:
    for key, value in given.items():
        if keyword(key) == "format":
            with naming("format"):
                number = as_number(value)
            if number > FORMAT:
                raise InputError(
                    say(
                        "Its format {number:g} is newer than this version reads. Update Ship Rules.",
                        number=number,
                    )
                )
            if number != FORMAT:
                raise InputError(say("There is no format {number:g}. Write format = 1.", number=number))


def _ship_records(tables: Table) -> Table:
    records = {}
    for name, (record, many) in inner_records(Ship).items():
        if name in tables:
            with naming(f"[{name}]"):
                value = tables[name]
                records[name] = (
                    tuple(record_of(record, row) for row in rows_of(value))
                    if many
                    else record_of(record, value)
                )
    return records


def _with_particulars(structure: Structure, value: object) -> Structure:
    values = field_values(Ship, table_of(value, entries(Ship)))
    structure = replace(structure, ship=replace(structure.ship, **values))
    return _with_one_steel(structure, values["yield_mpa"]) if "yield_mpa" in values else structure


def _with_one_steel(structure: Structure, yield_mpa: float) -> Structure:
    members, replaced = list(structure.members), set()
    for index, member in enumerate(members):
        old = member.settings
        grade = _grade_if_it_suits(old.grade, yield_mpa)
        if old.grade != grade:
            replaced.add(str(old.grade))
        elif old.yield_mpa not in (None, yield_mpa):
            replaced.add(f"{old.yield_mpa:g} N/mm²")
        if (old.grade, old.yield_mpa) != (grade, None):
            members[index] = replace(member, settings=replace(old, grade=grade, yield_mpa=None))
    warning = say(
        "The ship file's yield_mpa of {value:g} replaces the model's {materials}. Remove it to keep them.",
        value=yield_mpa,
        materials=", ".join(sorted(replaced)),
    )
    warnings = (*structure.warnings, warning) if replaced else structure.warnings
    return replace(_with_members(structure, members), warnings=warnings)


def _grade_if_it_suits(grade: str | None, yield_mpa: float) -> str | None:
    try:
        return grade if grade and yield_of(grade) == yield_mpa else None
    except InputError:
        return None


def _with_members(structure: Structure, members: Sequence[Member]) -> Structure:
    plates = tuple(member for member in members if isinstance(member, Plate))
    return replace(
        structure, plates=plates, bars=tuple(member for member in members if isinstance(member, Bar))
    )


def _with_overrides(structure: Structure, value: object) -> Structure:
    return replace(
        structure, ship=replace(structure.ship, overrides=merged_overrides(structure.ship.overrides, value))
    )


def _name_in(table: Table) -> str:
    name = as_text(table.get("name", ""))
    if not name:
        raise InputError(say("A table has no name. Give each one a name."))
    return name


def _with_spaces(structure: Structure, value: object) -> Structure:
    spaces, seen = list(structure.spaces), set()
    for row in rows_of(value):
        table = table_of(row, ["name", "point_m", "point", "box_m", *entries(Space)])
        name = _name_in(table)
        with naming(name):
            if folded(name) in seen:
                raise InputError(say("Two spaces have this name. Rename one."))
            seen.add(folded(name))
            place = _place(table)
            values = place | field_values(Space, table)
            found = [
                i
                for i, space in enumerate(structure.spaces)
                if folded(name) in map(folded, (space.id, space.label))
            ]
            if not (found or place):
                refusal = say("The model has no such space. Give point_m or box_m to add it.")
                raise InputError(refusal + nearest(name[:60], [space.label for space in structure.spaces]))
            for index in found:
                spaces[index] = replace(spaces[index], **values)
            if not found:
                spaces.append(Space(name, name, **values))
    return replace(structure, spaces=tuple(spaces))


def _place(table: Table) -> Table:
    keys = [key for key in ("point_m", "point", "box_m") if key in table]
    if len(keys) > 1:
        raise InputError(say("It has both {first} and {second}. Remove one.", first=keys[0], second=keys[1]))
    if not keys:
        return {}
    with naming(keys[0]):
        if "box_m" in table:
            return {"boundary": _box(table["box_m"]), "point_m": None}
        return {"boundary": None, "point_m": as_point(table[keys[0]])}


def _box(value: object) -> Mesh:
    if not isinstance(value, list) or len(value) != 2:
        raise InputError(say("A box is two opposite corners: [[0, -5, 0], [10, 5, 1.5]]."))
    low, high = np.sort([as_point(corner) for corner in value], axis=0)
    if (high - low).min() <= 0:
        raise InputError(say("The box has no volume. Its corners must differ in x, y and z."))
    triangles = np.array(_BOX_FACES)[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
    return Mesh(np.array(list(product(*zip(low, high, strict=True)))), triangles)


def _with_member_settings(structure: Structure, value: object) -> Structure:
    members = list(structure.members)
    named: dict[str, list[int]] = defaultdict(list)
    for index, member in enumerate(members):
        for name in {member.id, member.label, member.group} - {""}:
            named[folded(name)].append(index)
    for row in rows_of(value):
        table = table_of(row, ["name", "thickness_mm", "profile", "overrides", *entries(Settings)])
        name = _name_in(table)
        with naming(name):
            found = _matching(name, named)
            if not found:
                labels = [text for member in members[:2000] for text in (member.label, member.group) if text]
                raise InputError(
                    say("No member has this id, label or group.") + nearest(name[:60], set(labels))
                )
            changed = _changed([members[index] for index in found], table, structure.spaces)
        for index, member in zip(found, changed, strict=True):
            members[index] = member
    return _with_members(structure, members)


def _matching(name: str, named: dict[str, list[int]]) -> list[int]:
    name = folded(name)
    keys = [name] if name in named else []
    if "*" in name and not keys:
        keys = fnmatch.filter(named, re.sub(r"([?\[])", r"[\1]", name))
    return sorted({index for key in keys for index in named[key]})


def _changed(members: list[Member], table: Table, spaces: Sequence[Space]) -> list[Member]:
    values = _setting_values(table, spaces)
    overrides = merged_overrides({}, table.get("overrides", {}))
    members = [replace(member, settings=_settings(member.settings, values, overrides)) for member in members]
    if "thickness_mm" in table:
        with naming("thickness_mm"):
            thickness_mm = checked(table["thickness_mm"], float, PLATE_THICKNESS)
            if not any(isinstance(member, Plate) for member in members):
                raise InputError(say("No plate has this name. Give a bar a profile instead."))
        members = [with_thickness(m, thickness_mm) if isinstance(m, Plate) else m for m in members]
    if "profile" in table:
        with naming("profile"):
            profile = parse_profile(as_text(table["profile"]))
            if not any(isinstance(member, Bar) for member in members):
                raise InputError(say("No bar has this name. Give a plate a thickness_mm instead."))
        members = [with_profile(m, profile) if isinstance(m, Bar) else m for m in members]
    return members


def _setting_values(table: Table, spaces: Sequence[Space]) -> Table:
    values = field_values(Settings, table)
    if "grade" in values:
        values = {"yield_mpa": None} | values | {"grade": parse_grade(values["grade"])}
    for key in values.keys() & {"positive_side", "negative_side"}:
        with naming(key):
            values[key] = choice_of(
                values[key], ["sea", "weather", "dry", *(space.label for space in spaces)]
            )
    return values


def _settings(old: Settings, values: Table, overrides: dict[str, Table]) -> Settings:
    if values.get("yield_mpa"):
        values = {"grade": _grade_if_it_suits(old.grade, values["yield_mpa"])} | values
    merged = {
        id: {**old.overrides.get(id, {}), **overrides.get(id, {})} for id in (*old.overrides, *overrides)
    }
    return replace(old, overrides=merged, **values)


# In the order in which they are applied.
_TABLES: dict[str, Callable[[Structure, Any], Structure]] = {
    "ship": _with_particulars,
    "overrides": _with_overrides,
    "space": _with_spaces,
    "member": _with_member_settings,
}
