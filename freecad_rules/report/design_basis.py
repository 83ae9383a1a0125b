"""What a check started from: particulars, spaces, assumptions and the user's own values."""

from collections.abc import Iterator, Sequence
from typing import Any

from freecad_rules.messages import say
from freecad_rules.model.entries import Entry, entries
from freecad_rules.model.results import Results
from freecad_rules.model.ship import Overrides
from freecad_rules.model.structure import Structure
from freecad_rules.report.blocks import Block, Bullets, Cell, Heading, Paragraph, Table, Verbatim
from freecad_rules.report.wording import value_text
from freecad_rules.rules.units import unit_of

# The steel of each member is listed with its checks.
_NO_OVERRIDES = ("grade", "yield_mpa")
_EXAMPLES = 3


def design_basis(results: Results) -> Iterator[Block]:
    structure = results.structure
    ship = structure.ship
    yield Heading(say("Particulars"))
    rows = [(title, _text(value), unit) for title, value, unit in _given(ship)]
    yield Table(
        (say("Particular"), say("Value"), say("Unit")), [*rows, (say("Edition"), results.edition, "")]
    )
    if ship.still_water:
        yield Heading(say("Still-water limits"))
        yield _records(ship.still_water)
    if structure.spaces:
        yield Heading(say("Spaces"))
        table = _records(structure.spaces)
        named = [
            (Verbatim(space.label), *row) for space, row in zip(structure.spaces, table.rows, strict=True)
        ]
        yield Table((say("Space"), *table.heads), named)
    yield from _outfit(structure)
    if results.assumptions:
        yield Heading(say("Assumptions"))
        yield Bullets(results.assumptions)
    yield Heading(say("Overrides"))
    overrides = list(_overrides(structure))
    heads = (say("What is set"), say("Value"), say("Unit"), say("For"))
    yield Table(heads, overrides) if overrides else Paragraph(say("No value is overridden."))


def _outfit(structure: Structure) -> Iterator[Block]:
    """What was entered for the rudder and the gear. The parts of a rudder share its record."""
    records = {
        id(item.record): (Verbatim(item.label.rpartition(": ")[0] if item.part else item.label), item.record)
        for item in structure.items
    }
    named: list[tuple[str, Any]] = (
        [(say("Mooring"), structure.ship.mooring)] if structure.ship.mooring else []
    )
    rows = [
        (name, title, _text(value), unit)
        for name, record in (*named, *records.values())
        for title, value, unit in _given(record, leave_out=["name"])
    ]
    if rows:
        yield Heading(say("Outfit"))
        yield Table((say("Name"), say("Particular"), say("Value"), say("Unit")), rows)


def some_of(names: Sequence[str]) -> str:
    rest = len(names) - _EXAMPLES
    shown = ", ".join(names[:_EXAMPLES])
    return say("{names} and {count} more", names=shown, count=f"{rest:,}") if rest > 0 else Verbatim(shown)


def _given(record: Any, leave_out: Sequence[str] = ()) -> Iterator[tuple[str, Any, str]]:
    for name, entry in entries(record).items():
        if getattr(record, name) is not None and name not in leave_out:
            yield entry.title, _entered(record, name, entry), unit_of(name)


def _entered(record: Any, name: str, entry: Entry) -> Any:
    """A text that is no choice is the user's own."""
    value = getattr(record, name)
    return Verbatim(value) if isinstance(value, str) and not entry.choices else value


def _text(value: object) -> str:
    return value if isinstance(value, Verbatim) else value_text(value)


def _records(records: Sequence[Any]) -> Table:
    """A row for each record, and a column for each entry that any of them has."""
    used = {n: e for n, e in entries(records[0]).items() if any(getattr(r, n) is not None for r in records)}
    heads = [
        say("{title}, {unit}", title=entry.title, unit=unit_of(name)) if unit_of(name) else entry.title
        for name, entry in used.items()
    ]
    return Table(heads, [[_cell(_entered(record, *pair)) for pair in used.items()] for record in records])


def _cell(value: object) -> Cell:
    if value is None or (isinstance(value, float | int) and not isinstance(value, bool)):
        return value
    return _text(value)


def _overrides(structure: Structure) -> Iterator[Sequence[Cell]]:
    for title, value, unit in _replaced(structure.ship.overrides):
        yield title, value_text(value), unit, say("Whole ship")
    labels: dict[tuple[str, str, str], list[str]] = {}
    for member in structure.members:
        settings = member.settings
        for title, value, unit in (*_given(settings, _NO_OVERRIDES), *_replaced(settings.overrides)):
            labels.setdefault((title, _text(value), unit), []).append(member.label)
    for setting in sorted(labels):
        yield *setting, some_of(labels[setting])


def _replaced(overrides: Overrides) -> Iterator[tuple[str, Any, str]]:
    for rule, values in overrides.items():
        for name, value in values.items():
            yield Verbatim(f"{rule}: {name}"), value, unit_of(name)
