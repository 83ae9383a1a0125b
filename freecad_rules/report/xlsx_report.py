"""The report as a workbook: its chapters, the members and every check, with real numbers."""

import functools
import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from freecad_rules.messages import say
from freecad_rules.model.results import Results
from freecad_rules.report import palette, register, wording
from freecad_rules.report.blocks import (
    Banner,
    Block,
    Bullets,
    Cell,
    Heading,
    Marked,
    Paragraph,
    Table,
    text_of,
    value_of,
)
from freecad_rules.report.content import compose

_LONGEST_TEXT = 32_767
_SAMPLE_ROWS, _WIDEST_COLUMN = 500, 48
_BOLD, _LARGE, _WHITE = Font(bold=True), Font(bold=True, size=14), Font(bold=True, color="FFFFFF")
_HEAD_FILL = PatternFill("solid", fgColor="E8ECF0")
_WRAPPED = Alignment(wrap_text=True, vertical="top")


def write(results: Results, path: Path, language: str) -> None:
    listing = register.Listing(results, language)
    report = compose(listing, most_workings=0)
    book = Workbook(write_only=True)
    for chapter in report.chapters:
        tables = [block for block in chapter.blocks if isinstance(block, Table)]
        if not tables:
            continue
        sheet = book.create_sheet(chapter.title)
        _set_widths(sheet, tables)
        if chapter is report.chapters[0]:
            sheet.append([_cell(sheet, report.title, _LARGE)])
            for line in (report.subtitle, report.stamp, None):
                sheet.append([_cell(sheet, line)])
        for block in chapter.blocks:
            for row in _rows(sheet, block):
                sheet.append(row)
    for title, indexes in ((say("Members"), listing.governing), (say("Checks"), listing.worst_first)):
        _add_list(
            book.create_sheet(wording.translate(title, language)),
            listing.table(list(register.heads()), indexes),
        )
    book.save(path)


def _rows(sheet: Any, block: Block) -> Iterator[list[Any]]:
    match block:
        case Banner():
            yield [_cell(sheet, block.headline, _LARGE)]
            yield [_cell(sheet, block.detail)]
        case Heading():
            yield []
            yield [_cell(sheet, block.text, _LARGE)]
        case Paragraph():
            yield [_cell(sheet, block.text)]
        case Bullets():
            yield from ([_cell(sheet, item)] for item in block.items)
        case Table():
            yield _heads(sheet, block)
            yield from ([_cell(sheet, value, alignment=_WRAPPED) for value in row] for row in block.rows)
            yield []


def _add_list(sheet: Any, table: Table) -> None:
    _set_widths(sheet, [table])
    sheet.freeze_panes = "C2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(table.heads))}{len(table.rows) + 1}"
    sheet.append(_heads(sheet, table))
    for row in table.rows:
        sheet.append([_cell(sheet, value) for value in row])


def _heads(sheet: Any, table: Table) -> list[Any]:
    cells = [_cell(sheet, head, _BOLD, _WRAPPED) for head in table.heads]
    for cell in cells:
        cell.fill = _HEAD_FILL
    return cells


def _cell(sheet: Any, content: Cell, font: Font | None = None, alignment: Alignment | None = None) -> Any:
    """A plain value where that will do, which is several times quicker to write."""
    value = _storable(value_of(content))
    misread = isinstance(value, str) and value.startswith(("=", "#"))
    if not (misread or font or alignment or isinstance(content, Marked)):
        return value
    cell = WriteOnlyCell(sheet, value)
    if misread:
        # Neither a formula nor an error code, even after it is edited.
        cell.data_type, cell.quotePrefix = "s", True
    if isinstance(content, Marked):
        cell.fill, cell.number_format = _band_fill(palette.colours()[content.band]), "0.000"
        font = _WHITE if content.band == palette.FAILED else font
    elif isinstance(value, float) and not value.is_integer():
        cell.number_format = "#,##0" if abs(value) >= 1000 else "0.0##"
    if font:
        cell.font = font
    if alignment:
        cell.alignment = alignment
    return cell


def _storable(value: str | float | None) -> str | float | None:
    if isinstance(value, str):
        return wording.printable(str(value))[:_LONGEST_TEXT] or None
    if value is None or math.isfinite(value):
        return value
    return wording.number(value) or None


def _set_widths(sheet: Any, tables: Sequence[Table]) -> None:
    widths: dict[int, int] = {}
    for row in (row for table in tables for row in (table.heads, *table.rows[:_SAMPLE_ROWS])):
        for column, cell in enumerate(row, start=1):
            widths[column] = max(widths.get(column, 0), wording.width(text_of(cell)))
    for column, width in widths.items():
        sheet.column_dimensions[get_column_letter(column)].width = min(width + 4, _WIDEST_COLUMN)


@functools.cache
def _band_fill(colour: str) -> PatternFill:
    return PatternFill("solid", fgColor=colour[1:])
