"""Which members an edit has replaced, and whether it has done more than resize them."""

from dataclasses import replace
from typing import TypeVar

import numpy as np

from freecad_rules.model.columns import Columns, replaced_rows
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Ints

Table = TypeVar("Table", bound=Columns)


def resized_members(before: Structure, now: Structure) -> Ints | None:
    """The members with another thickness, offset, profile or steel; None if anything else differs."""
    rows = replaced_rows(before.members, now.members)
    if rows is None or repr(before.ship) != repr(now.ship):
        return None
    spaces = replaced_rows(before.spaces, now.spaces)
    alike = (_is_resized(before.members[row], now.members[row]) for row in rows.tolist())
    return rows if spaces is not None and not len(spaces) and all(alike) else None


def with_rows(table: Table, rows: Ints, fresh: Table) -> Table:
    """A copy in which `fresh` takes the place of these rows."""
    source = np.arange(len(table))
    source[rows] = len(table) + np.arange(len(rows))
    return table.spliced(fresh, source)


def _is_resized(before: Member, now: Member) -> bool:
    if _use(before) != _use(now):
        return False
    return all(np.array_equal(*pair) for pair in zip(_shape(before), _shape(now), strict=True))


def _use(member: Member) -> tuple[object, ...]:
    settings = replace(member.settings, grade=None, yield_mpa=None)
    return member.id, member.label, member.group, member.kind, getattr(member, "sniped", None), repr(settings)


def _shape(member: Member) -> tuple[np.ndarray, ...]:
    if isinstance(member, Plate):
        return member.surface.vertices_m, member.surface.triangles
    return member.moulded_trace_m, member.web_direction, member.flange_direction
