"""The cells of a CSV or XLSX file, read and written. Nothing in them is evaluated."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from freecad_rules.formats import limits
from freecad_rules.formats.text import read_text
from freecad_rules.messages import InputError, say

MOST_ROWS, MOST_CELLS, MOST_UNPACKED_BYTES, MOST_PARTS = 200_000, 2_000_000, 100_000_000, 2000
_DELIMITERS = ",;\t|"
_STARTS_A_FORMULA = ("=", "+", "-", "@")
_MERGED = re.compile(rb"<(?:\w+:)?mergeCell\s+ref=[\"']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>]")
_DOCTYPES = tuple("<!DOCTYPE".encode(code) for code in ("utf-8", "utf-16-le", "utf-16-be"))

Cell = str | float


class Uncalculated(str):
    """A formula that was saved without its value."""


@dataclass(frozen=True)
class Sheet:
    """An empty cell is "". Only a workbook has a name and real numbers, and only text a delimiter."""

    rows: list[list[Cell]]
    name: str = ""
    delimiter: str = ""


def read_sheets(path: Path) -> list[Sheet]:
    """A workbook's visible sheets, or a text as each delimiter parts it. Call it inside `naming(path)`."""
    try:
        with path.open("rb") as file:
            start = file.read(4)
    except OSError:
        start = b""  # read_text says why
    if start == b"\xd0\xcf\x11\xe0":
        raise InputError(say("It is an old or password-protected workbook. Save it as .xlsx or .csv."))
    return _workbook(path) if start == b"PK\x03\x04" else _delimited(read_text(path))


def _delimited(text: str) -> list[Sheet]:
    limits.require_at_most(text.count("\n"), MOST_ROWS, say("rows"))
    sheets = []
    for delimiter in [mark for mark in _DELIMITERS if mark in text] or [","]:
        limits.require_at_most(text.count(delimiter), MOST_CELLS, say("cells"))
        try:
            lines = list(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            continue
        sheets.append(Sheet([[_unguarded(cell) for cell in line] for line in lines], delimiter=delimiter))
    if not sheets:
        raise InputError(say("A cell is too long. Look for a quotation mark that is not closed."))
    return sheets


def _unguarded(text: str) -> Cell:
    text = text.strip()
    return text[1:] if text.startswith("'") and text[1:].lstrip().startswith(_STARTS_A_FORMULA) else text


def _workbook(path: Path) -> list[Sheet]:
    from openpyxl import load_workbook

    limits.require_at_most(path.stat().st_size, limits.TEXT_BYTES, say("bytes"))
    data = path.read_bytes()
    try:
        _require_modest(zipfile.ZipFile(io.BytesIO(data)))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            values, formulas = (
                load_workbook(io.BytesIO(data), read_only=True, data_only=saved, keep_links=False)
                for saved in (True, False)
            )
            return [_sheet(s, formulas[s.title]) for s in values.worksheets if s.sheet_state == "visible"]
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl raises every kind for a damaged file
        raise InputError(
            say("It is damaged, or no Excel workbook. Save it again as .xlsx or .csv.")
        ) from error


def _require_modest(archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    limits.require_at_most(len(parts), MOST_PARTS, say("parts"))
    limits.require_at_most(sum(part.file_size for part in parts), MOST_UNPACKED_BYTES, say("bytes unpacked"))
    cells = 0
    for part in parts:
        with archive.open(part) as file:
            content = file.read(part.file_size)
        if part.filename.endswith((".xml", ".rels")) and any(mark in content for mark in _DOCTYPES):
            raise InputError(say("It declares XML entities, which no workbook needs. Save it again."))
        cells += content.count(b"<c ") + content.count(b"<c>")
    limits.require_at_most(cells, MOST_CELLS, say("cells"))


def _sheet(values: Any, formulas: Any) -> Sheet:
    rows: list[list[Cell]] = []
    count = 0
    values.reset_dimensions()  # a file may state them wrongly
    for row in values.iter_rows():
        count += len(row)
        limits.require_at_most(count, MOST_CELLS, say("cells"))
        limits.require_at_most(len(rows), MOST_ROWS, say("rows"))
        rows.append([_cell(cell.value, cell.data_type) for cell in row])
    # A sheet that is read as a stream does not tell its merged cells.
    with values._get_source() as source:
        xml = source.read()
    if _FORMULA.search(xml):
        formulas.reset_dimensions()
        for row, written, saved in zip(rows, formulas.iter_rows(), values.iter_rows(), strict=True):
            for column, (cell, result) in enumerate(zip(written, saved, strict=True)):
                if cell.data_type == "f" and result.value is None and result.data_type == "n":
                    row[column] = Uncalculated(cell.value)
    _fill_merged(rows, [span.decode() for span in _MERGED.findall(xml)])
    return Sheet(rows, values.title)


def _cell(value: object, data_type: str) -> Cell:
    if value is None:
        return ""
    return float(value) if data_type == "n" and isinstance(value, int | float) else str(value).strip()


def _fill_merged(rows: list[list[Cell]], spans: Iterable[str]) -> None:
    from openpyxl.utils import range_boundaries

    count = 0
    for span in spans:
        left, top, right, bottom = (bound or 1 for bound in range_boundaries(span))
        covered = rows[top - 1 : bottom]
        count += len(covered) * right
        limits.require_at_most(count, 5 * MOST_CELLS, say("merged cells"))
        for row in covered:
            row.extend([""] * (right - len(row)))
            row[left - 1 : right] = [covered[0][left - 1]] * (right - left + 1)


def write_sheet(path: Path, title: str, rows: Sequence[Sequence[Cell | None]]) -> None:
    """As CSV or XLSX, by the ending. The first row holds the headings."""
    if path.suffix.lower() == ".xlsx":
        _write_workbook(path, title, rows)
        return
    # Without the byte order mark, Excel reads the file in the system's code page.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        csv.writer(file).writerows(map(_guarded, row) for row in rows)


def _guarded(cell: Cell | None) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip().startswith(_STARTS_A_FORMULA) else cell
    return "" if cell is None else f"{cell:.12g}"


def _write_workbook(path: Path, title: str, rows: Sequence[Sequence[Cell | None]]) -> None:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font

    book = Workbook()
    sheet: Any = book.active
    sheet.title, sheet.freeze_panes = title, "B2"
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(line, column)
            cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value) or None if isinstance(value, str) else value
            if cell.data_type in ("f", "e"):
                cell.data_type, cell.quotePrefix = "s", True
    for heading, cells in zip(sheet[1], zip(*rows[:500], strict=True), strict=True):
        heading.font = Font(bold=True)
        width = max(len(str(cell or "")) for cell in cells)
        sheet.column_dimensions[heading.column_letter].width = min(width + 4, 50)
    sheet.auto_filter.ref = sheet.dimensions
    book.save(path)
