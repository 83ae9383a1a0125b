"""A table of gauged thicknesses, as settings of the members that it names."""

from collections import defaultdict
from dataclasses import replace
from pathlib import Path
from typing import Any

from freecad_rules.formats.tables import MILLIMETRES, Column, TableRow, read_table
from freecad_rules.formats.text import folded, naming
from freecad_rules.formats.values import checked
from freecad_rules.messages import InputError, say
from freecad_rules.model.entries import entries
from freecad_rules.model.members import Member, Settings
from freecad_rules.model.resizing import with_members
from freecad_rules.model.structure import Structure
from freecad_rules.rules.catalogue import nearest

_MEMBER = Column("member", ("id", "label", "name", "item", "部材", "部材名", "名称"))
_READINGS = (
    Column(
        "gauged_mm",
        (
            "gauged",
            "gauged thickness",
            "measured",
            "measured thickness",
            "thickness",
            "web",
            "計測板厚",
            "計測値",
            "板厚",
        ),
        MILLIMETRES,
    ),
    Column("gauged_flange_mm", ("gauged flange", "flange", "face", "面材"), MILLIMETRES),
)


def apply_gaugings(structure: Structure, path: str | Path) -> Structure:
    """A row names a member by id or label. Of several readings of one member the thinnest counts."""
    named: dict[str, list[Member]] = defaultdict(list)
    for member in structure.members:
        for name in {folded(member.id), folded(member.label)}:
            named[name].append(member)
    readings: dict[str, dict[str, float]] = defaultdict(dict)
    table = read_table(Path(path), [_MEMBER, *_READINGS], required=["member"])
    with naming(path):
        for row in table.rows:
            with naming(row.place):
                for member, key, value in _readings(row, structure, named):
                    readings[member.id][key] = min(value, readings[member.id].get(key, value))
        if not readings:
            raise InputError(say("The table holds no thickness. Give one row for each reading."))

    gauged = {id: _with_settings(structure.by_id[id], values) for id, values in readings.items()}
    unread = (say("The column '{heading}' is not read.", heading=heading[:80]) for heading in table.ignored)
    return replace(with_members(structure, gauged), warnings=(*structure.warnings, *unread))


def _with_settings(member: Member, values: dict[str, Any]) -> Member:
    return replace(member, settings=replace(member.settings, **values))


def _readings(
    row: TableRow, structure: Structure, named: dict[str, list[Member]]
) -> list[tuple[Member, str, float]]:
    values = {column.key: value for column in _READINGS if (value := row.number(column.key)) is not None}
    if not values:
        return []
    name = row.text("member")
    found = [structure.by_id[name]] if name in structure.by_id else named.get(folded(name), [])
    if not found:
        labels = {member.label for member in structure.members[:2000]}
        raise InputError(
            say("No member has the id or label '{name}'.", name=name[:60]) + nearest(name[:60], labels)
        )
    if len(found) > 1:
        raise InputError(say("Several members are labelled '{name}'. Give the id of one.", name=name[:60]))
    return [(found[0], key, checked(value, float, entries(Settings)[key])) for key, value in values.items()]
