"""Tables as people save them: the headings are found, and cells are read by what they mean."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest
from pathlib import Path

from freecad_rules.formats.sheets import Cell, Sheet, Uncalculated, read_sheets
from freecad_rules.formats.text import ambiguous_number, naming, parse_number, tidy
from freecad_rules.messages import InputError, say

_TONNE_KN = 9.80665
# How many of a column's own unit make one of each other unit.
MILLIMETRES = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "inch": 25.4}
METRES = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": 0.3048}
KILONEWTONS = {"kn": 1.0, "n": 0.001, "mn": 1000.0, "t": _TONNE_KN, "tf": _TONNE_KN}
KILONEWTON_METRES = {f"{unit}m": factor for unit, factor in KILONEWTONS.items()}

_MOST_TITLE_ROWS, _LONGEST_HEADING = 100, 80
_BLANKS = ("", "-", "—", "ー", "―")
_BRACKETED = re.compile(r"(.*?)[(\[【]([^()\[\]]*)[)\]】]\W*")
_NEGATIVE = re.compile(r"^(?:[▲△](.+)|\(([\d.,]+)\)|([\d.,]+)-)$")  # as ledgers write it
_WITH_UNIT = re.compile(r"(.*[\d.,])\s*([^\W\d][^\d]{0,8})")
_GROUPED_BY_POINT = re.compile(r"[+-]?[1-9]\d{0,2}\.\d{3}")
_SURE_DECIMAL = re.compile(r"[+-]?(?:\d+([.,])(?:\d\d?|\d{4,})|(?:0|\d{4,})([.,])\d+)(?: ?[a-zA-Z]{1,3})?")


@dataclass(frozen=True)
class Column:
    """`key` is a heading too. Case, width, spaces and punctuation do not count in a heading."""

    key: str
    names: tuple[str, ...] = ()
    units: Mapping[str, float] = field(default_factory=dict)  # the first is meant where none is given

    @cached_property
    def words(self) -> frozenset[str]:
        return frozenset(map(_word, (self.key, *self.names)))


@dataclass(frozen=True)
class _Heading:
    column: Column
    index: int
    text: str
    unit: str


@dataclass(frozen=True)
class TableRow:
    """`place` names the sheet and the row, for `naming`."""

    place: str
    cells: Mapping[str, Cell]
    headings: Mapping[str, _Heading]
    decimal_comma: bool | None

    def text(self, key: str) -> str:
        """It is empty where the cell is, or where the table lacks the column."""
        cell = self.cells.get(key, "")
        if isinstance(cell, Uncalculated):
            raise InputError(
                say("'{text}' is a formula with no saved value. Save the file in Excel.", text=cell[:60])
            )
        text = cell.replace("\xa0", " ") if isinstance(cell, str) else f"{cell:.15g}"
        return "" if tidy(text) in _BLANKS else text

    def number(self, key: str) -> float | None:
        """In the column's own unit. A unit in the cell comes before one in the heading."""
        if not self.cells.get(key, "") and self.cells.get(key) != 0:
            return None
        heading = self.headings[key]
        with naming(heading.text):
            text, unit = _NEGATIVE.sub(r"-\1\2\3", tidy(self.text(key))), heading.unit
            if not text:
                return None
            if heading.column.units and len(text) < 60 and (parts := _WITH_UNIT.fullmatch(text)):
                text, unit = parts.groups()
            may_be_grouped = isinstance(self.cells[key], str) and self.decimal_comma is not False
            if may_be_grouped and _GROUPED_BY_POINT.fullmatch(text):
                raise ambiguous_number(text)
            value = parse_number(text, self.decimal_comma) * _factor(heading.column, unit)
        return float(f"{value:.12g}")


@dataclass(frozen=True)
class Table:
    rows: tuple[TableRow, ...]
    ignored: tuple[str, ...]  # the headings that mean nothing here


def read_table(path: str | Path, columns: Sequence[Column], required: Sequence[str]) -> Table:
    """The rows under the headings, from every sheet that has the required ones and one more."""
    with naming(path):
        table = find_table(read_sheets(Path(path)), columns, required)
        if table is None:
            raise InputError(
                say(
                    "No row of headings was found. Head the columns with {headings}.",
                    headings=", ".join(column.key for column in columns),
                )
            )
    return table


def find_table(sheets: Sequence[Sheet], columns: Sequence[Column], required: Sequence[str]) -> Table | None:
    found = [(sheet, *head) for sheet in sheets if (head := _head(sheet, columns, required))]
    if not found:
        return None
    if found[0][0].delimiter:
        found = [max(found, key=lambda reading: len(reading[2]))]
    rows, ignored = [], []
    for sheet, line, headings in found:
        rows += _rows(sheet, line, headings)
        known = {heading.index for heading in headings}
        ignored += [str(cell) for index, cell in enumerate(sheet.rows[line]) if cell and index not in known]
    return Table(tuple(rows), tuple(dict.fromkeys(ignored)))


def _word(text: str) -> str:
    return re.sub(r"[\W_]", "", tidy(text).casefold())


def _factor(column: Column, unit: str) -> float:
    if not (unit and column.units):
        return 1.0
    if _word(unit) not in column.units:
        raise InputError(
            say(
                "'{unit}' is no unit that is known here. Use one of {units}.",
                unit=unit,
                units=", ".join(column.units),
            )
        )
    return column.units[_word(unit)]


def _head(
    sheet: Sheet, columns: Sequence[Column], required: Sequence[str]
) -> tuple[int, list[_Heading]] | None:
    """The row of headings. One that is split over two rows names more columns in its second."""
    best: tuple[int, list[_Heading]] | None = None
    for line, row in enumerate(sheet.rows[:_MOST_TITLE_ROWS]):
        headings = _headings(row, sheet.rows[line - 1] if line else [], columns)
        keys = {heading.column.key for heading in headings}
        if best is not None:
            return (line, headings) if len(headings) > len(best[1]) and keys >= set(required) else best
        if keys >= set(required) and len(keys) > min(len(required), len(columns) - 1):
            best = line, headings
    return best


def _headings(row: Sequence[Cell], above: Sequence[Cell], columns: Sequence[Column]) -> list[_Heading]:
    pairs = [(str(cell), str(over)) for cell, over in zip_longest(row[:500], above[:500], fillvalue="")]
    if not any(cell for cell, _ in pairs):
        return []
    # In CSV, a heading that spanned several columns stands in the first alone.
    headings, span = [], ""
    for index, (cell, over) in enumerate(pairs):
        span = over or span
        for text in (f"{span} {cell}", f"{cell} {span}", cell) if cell and span else (cell or over,):
            if meaning := _meaning(text, columns):
                headings.append(_Heading(meaning[0], index, text, meaning[1]))
                break
    return headings


def _meaning(text: str, columns: Sequence[Column]) -> tuple[Column, str] | None:
    """The column and the unit that a heading names."""
    if not 0 < len(text) <= _LONGEST_HEADING:
        return None
    bracketed = _BRACKETED.fullmatch(" ".join(tidy(text).split()))
    word = _word(text)
    for column in columns:
        if word in column.words:
            return column, ""
    for column in columns:
        if bracketed and _word(bracketed[1]) in column.words:
            return column, bracketed[2]
        for unit in column.units:
            if (
                word.endswith(unit)
                and {word[: -len(unit)], word[: -len(unit)].removesuffix("in")} & column.words
            ):
                return column, unit
    return None


def _rows(sheet: Sheet, line: int, found: Sequence[_Heading]) -> list[TableRow]:
    headings, head = _distinct(sheet, line, found), sheet.rows[line]
    decimal_comma = _decimal_comma(sheet, [heading.index for heading in found])
    width = max(len(head), *(heading.index + 1 for heading in found))
    rows: list[TableRow] = []
    for number, row in enumerate(sheet.rows[line + 1 :], line + 2):
        cells = {
            key: row[h.index] for key, h in headings.items() if h.index < len(row) and row[h.index] != ""
        }
        if not cells or row[: len(head)] == head:
            continue
        place = say("{sheet} row {number}", sheet=sheet.name, number=number).strip()
        if sheet.delimiter and any(row[width:]):
            with naming(place):
                raise InputError(say("It has more cells than headings. Put quotes around a comma in a cell."))
        if not rows and (units := _units_in(cells, headings)):
            headings = headings | units
        else:
            rows.append(TableRow(place, cells, headings, decimal_comma))
    return rows


def _distinct(sheet: Sheet, line: int, found: Sequence[_Heading]) -> dict[str, _Heading]:
    """A heading merged over two columns is one, as long as the second holds nothing else."""
    headings: dict[str, _Heading] = {}
    for heading in found:
        first = headings.setdefault(heading.column.key, heading)
        below = (row for row in sheet.rows[line + 1 :] if len(row) > heading.index)
        if first is not heading and any(row[heading.index] not in ("", row[first.index]) for row in below):
            raise InputError(
                say(
                    "The columns '{first}' and '{second}' mean the same. Rename or remove one.",
                    first=first.text,
                    second=heading.text,
                )
            )
    return headings


def _units_in(cells: Mapping[str, Cell], headings: Mapping[str, _Heading]) -> dict[str, _Heading]:
    """The headings as a row of units under them completes them, if this is one."""
    units = {
        key: _Heading(heading.column, heading.index, heading.text, str(cells[key]))
        for key, heading in headings.items()
        if _word(str(cells.get(key, ""))) in heading.column.units
    }
    return {} if any(re.search(r"\d", str(cell)) for cell in cells.values()) else units


def _decimal_comma(sheet: Sheet, indexes: Sequence[int]) -> bool | None:
    """What the numbers that can be read in one way only say about the others."""
    cells = (row[index] for row in sheet.rows for index in indexes if index < len(row))
    sure = (_SURE_DECIMAL.fullmatch(tidy(cell)) for cell in cells if isinstance(cell, str))
    marks = {found[1] or found[2] for found in sure if found}
    if len(marks) == 1:
        return marks == {","}
    return False if not marks and sheet.delimiter == "," else None
