"""The report as a paginated PDF."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from pathlib import Path

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg

from freecad_rules.messages import InputError, say
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results
from freecad_rules.report import figures, palette, wording
from freecad_rules.report.blocks import (
    Banner,
    Block,
    Bullets,
    Cell,
    Heading,
    Marked,
    Paragraph,
    Picture,
    Quantity,
    Register,
    Report,
    Table,
    Working,
    WorkingStep,
    text_of,
)
from freecad_rules.report.content import compose
from freecad_rules.report.pdf_pages import BOTTOM, LEFT, TOP, WIDTH, Flow, Type
from freecad_rules.report.register import COMPARISON, Listing

MOST_ROWS, MOST_WORKINGS = 2000, 40
_LISTED = ("label", "scantling", "steel", "check", *COMPARISON)

_TITLE, _CHAPTER, _HEADING = Type(20, bold=True), Type(14, bold=True), Type(10.5, bold=True)
_BODY, _NOTE = Type(8.5), Type(7.5, colour=figures.FAINT)
_CELL, _STRONG, _SOURCE = Type(7.2), Type(7.2, bold=True), Type(7.2, colour=figures.FAINT)
_WASH, _HEAD_WASH = "#f3f5f7", "#e8ecf0"
_BANNERS = {FAIL: ("#b2101f", "#fbeced"), PASS: ("#3f8fc5", "#e9f3fa")}
_PADDING, _MOST_CELL_LINES, _VALUE_COLUMNS = 4.0, 12, 4
_PICTURE_DPI, _PICTURE_HEIGHT = 260, 440.0


def write(results: Results, path: Path, language: str) -> None:
    if figures.drawable(language) != language:
        raise InputError(_font_request())
    listing = Listing(results, language)
    with figures.style():
        _Typesetter(listing).set(compose(listing, MOST_WORKINGS), path)


def _font_request() -> str:
    return say(
        "A PDF needs a Japanese font for Japanese text, and none is installed. "
        "Install IPAexGothic (Debian: fonts-ipaexfont-gothic), or write an HTML report."
    )


class _Typesetter(Flow):
    def __init__(self, listing: Listing) -> None:
        super().__init__()
        self._listing = listing
        # Headings wait for what follows them, so that none ends a page.
        self._headings: list[tuple[str, Type]] = []
        self._contents: list[str] = []
        self._step_pages: dict[str, int] = {}

    def set(self, report: Report, path: Path) -> None:
        self.lines(report.title[:200], _TITLE)
        self.lines(report.subtitle, _BODY)
        if not figures.japanese_font() and _has_japanese([report.title, *self._listing.results.rows.label]):
            self.lines(_font_request(), _BODY)
        contents_page, contents_y = self.page, self.y + 3
        self.y += _NOTE.leading
        for chapter in report.chapters:
            self._headings.append((chapter.title, _CHAPTER))
            for block in chapter.blocks:
                self._block(block)
        contents_page.write(LEFT, contents_y, "   ·   ".join(self._contents), _NOTE)
        for count, page in enumerate(self.pages, start=1):
            number = self._words(say("Page {number} of {count}", number=count, count=len(self.pages)))
            page.boxes.append((LEFT, BOTTOM + 9, WIDTH, 0.4, figures.RULE))
            page.write(
                LEFT, BOTTOM + 13, f"{_NOTE.wrap(report.title, WIDTH / 2)[0]}   ·   {report.stamp}", _NOTE
            )
            page.write(LEFT + WIDTH - _NOTE.width(number), BOTTOM + 13, number, _NOTE)
        self.save(path, report.title, report.stamp)

    def _words(self, text: str) -> str:
        return wording.translate(text, self._listing.language)

    def _begin(self, height: float) -> None:
        """Set the waiting headings where so much fits below them."""
        self.make_room(height + sum(kind.leading + 16 for _, kind in self._headings))
        for text, kind in self._headings:
            self.y += 0 if self.y == TOP else 10 if kind is _CHAPTER else 6
            self.lines(text, kind)
            if kind is _CHAPTER:
                self.page.boxes.append((LEFT, self.y, WIDTH, 1, figures.INK))
                self._contents.append(f"{text}  {len(self.pages)}")
                self.y += 4
            self.y += 3
        self._headings.clear()

    def _block(self, block: Block) -> None:
        match block:
            case Heading():
                self._headings.append((block.text, _HEADING))
                return
            case Banner():
                self._banner(block)
            case Paragraph():
                self._begin(5 * _BODY.leading)
                self.lines(block.text, _BODY)
            case Bullets():
                for item in block.items:
                    self._begin(2 * _BODY.leading)
                    self.page.write(LEFT + 2, self.y, "•", _BODY)
                    self.lines(item, _BODY, indent=12)
                    self.y += 2
            case Table():
                self._table(block)
            case Picture():
                self._picture(block)
            case Register():
                self._register()
            case Working():
                self._working(block)
        self.y += 6

    def _banner(self, banner: Banner) -> None:
        self._begin(60)
        edge, wash = _BANNERS.get(banner.status, ("#6b7580", _WASH))
        top = self.y
        self.y += 6
        self.lines(banner.headline, _CHAPTER, indent=16)
        self.lines(banner.detail, _BODY, indent=16)
        self.y += 6
        self.page.boxes += [(LEFT, top, WIDTH, self.y - top, wash), (LEFT, top, 6, self.y - top, edge)]

    def _picture(self, picture: Picture) -> None:
        figure = picture.draw(self._listing.language)
        figure.set_dpi(_PICTURE_DPI)
        canvas = FigureCanvasAgg(figure)
        canvas.draw()
        size = figure.get_size_inches() * 72
        width, height = size * min(1, _PICTURE_HEIGHT / size[1])
        self._begin(height + _NOTE.leading)
        self.page.images.append((LEFT, self.y, width, height, np.array(canvas.buffer_rgba())[..., :3]))
        self.y += height
        self.lines(picture.caption, _NOTE)

    def _register(self) -> None:
        listing = self._listing
        every = listing.results.rows
        rows = listing.in_order(np.flatnonzero(every.status == FAIL), listing.highest(every.member))
        rows = np.concatenate([rows, listing.governing[every.status[listing.governing] == NOT_CHECKED]])
        note = say(
            "Every failing check, the highest of each member, and a mark on each member that is not fully "
            "checked. The HTML and XLSX reports list all checks."
        )
        self._block(Paragraph(self._words(note)))
        if len(rows) > MOST_ROWS:
            note = say(
                "Only the worst {most} of these {count} are printed.",
                most=f"{MOST_ROWS:,}",
                count=f"{len(rows):,}",
            )
            self._block(Paragraph(self._words(note)))
        widths = _column_widths(listing.table(_LISTED, rows[:MOST_ROWS]))
        for group, indexes in listing.by_group(rows[:MOST_ROWS]).items():
            self._headings.append((group, _HEADING))
            self._table(listing.table(_LISTED, indexes), widths)
            self.y += 4

    def _table(self, table: Table, widths: Sequence[float] = ()) -> None:
        widths = widths or _column_widths(table)
        numeric = table.numeric
        # A short table stays in one piece.
        self._begin((len(table.rows) + 2 if len(table.rows) < 6 else 5) * (_CELL.leading + _PADDING))
        self._row(table.heads, widths, numeric, _STRONG)
        for row in table.rows:
            if self.make_room(max(map(len, _wrapped(row, widths, _CELL))) * _CELL.leading + _PADDING):
                self._row(table.heads, widths, numeric, _STRONG)
            self._row(row, widths, numeric, _CELL)

    def _row(self, cells: Sequence[Cell], widths: Sequence[float], numeric: list[bool], kind: Type) -> None:
        wrapped = _wrapped(cells, widths, kind)
        height = max(map(len, wrapped)) * kind.leading + _PADDING
        if kind is _STRONG:
            self.page.boxes.append((LEFT, self.y, sum(widths), height, _HEAD_WASH))
        starts = accumulate(widths, initial=LEFT)
        for cell, lines, x, width, right in zip(cells, wrapped, starts, widths, numeric, strict=False):
            ink = self._mark(cell, x + 2, width - 3) if isinstance(cell, Marked) else kind
            for index, line in enumerate(lines):
                start = x + width - _PADDING - ink.width(line) if right else x + _PADDING
                self.page.write(start, self.y + _PADDING / 2 + index * kind.leading, line, ink)
        self.y += height
        self.page.boxes.append((LEFT, self.y - 0.3, sum(widths), 0.3, figures.RULE))

    def _mark(self, cell: Marked, x: float, width: float) -> Type:
        """Draw the band's colour, and return the type for the value on it."""
        failed = cell.band == palette.FAILED
        colour = palette.bands()[cell.band].colour
        self.page.boxes.append((x, self.y + 1.5, width if failed else 7, _CELL.leading + 1, colour))
        return replace(_STRONG, colour="#ffffff") if failed else _CELL

    def _working(self, working: Working) -> None:
        self._headings.append((working.title, _HEADING))
        self._begin(110)
        ink = self._mark(Marked(working.utilisation, working.band), LEFT, 42)
        usage = text_of(Marked(working.utilisation, working.band))
        self.page.write(LEFT + 39 - ink.width(usage), self.y + 2, usage, ink)
        self.y += 1
        self.lines(" ".join(working.outcome), _BODY, indent=50)
        for step in working.steps:
            self._step(step)

    def _step(self, step: WorkingStep) -> None:
        """A step that an earlier working has word for word, such as the ship's motions, is referred to."""
        self.y += 5
        earlier = self._step_pages.get(repr(step))
        lines = math.ceil(len(step.given) / _VALUE_COLUMNS) + math.ceil(len(step.found) / _VALUE_COLUMNS)
        self.make_room((2 if earlier else lines + 4) * _CELL.leading)
        found = ", ".join(f"{name} = {value} {unit}".strip() for name, value, unit in step.found)
        source = (
            self._words(say("as on page {number}: {found}", number=earlier, found=found))
            if earlier
            else step.source
        )
        indent = _STRONG.width(step.title) + 8
        self.page.write(LEFT, self.y, step.title, _STRONG)
        for line in _SOURCE.wrap(source, max(WIDTH - indent, 100)):
            self.make_room(_SOURCE.leading)
            self.page.write(LEFT + indent, self.y, line, _SOURCE)
            self.y += _SOURCE.leading
        if earlier:
            return
        self._step_pages[repr(step)] = len(self.pages)
        self.y += 2
        self.lines(step.formula, _CELL, indent=4, wash=_WASH)
        self._values(self._words(say("Given")), step.given)
        self._values(self._words(say("Found")), step.found)

    def _values(self, title: str, quantities: Sequence[Quantity]) -> None:
        self.y += 2
        self.make_room(_CELL.leading)
        self.page.write(LEFT + 4, self.y, title, _SOURCE)
        width = (WIDTH - 40) / _VALUE_COLUMNS
        column = 0
        for name, value, unit in quantities:
            for line in _CELL.wrap(f"{name} = {value} {unit}", WIDTH - 46):
                needed = math.ceil((_CELL.width(line) + 6) / width)
                if column + needed > _VALUE_COLUMNS:
                    column, self.y = 0, self.y + _CELL.leading
                    self.make_room(_CELL.leading)
                self.page.write(LEFT + 40 + column * width, self.y, line, _CELL)
                column += needed
        self.y += _CELL.leading


def _has_japanese(texts: Sequence[str]) -> bool:
    return any(wording.width(text) > len(text) for text in texts)


def _wrapped(cells: Sequence[Cell], widths: Sequence[float], kind: Type) -> list[list[str]]:
    wrapped = (
        kind.wrap(text_of(cell), width - 2 * _PADDING + 0.1)
        for cell, width in zip(cells, widths, strict=True)
    )
    return [
        [*lines[: _MOST_CELL_LINES - 1], "…"] if len(lines) > _MOST_CELL_LINES else lines for lines in wrapped
    ]


def _column_widths(table: Table) -> list[float]:
    """As wide as the contents; where the page is too narrow, the widest columns give way."""
    wanted = []
    for index, head in enumerate(table.heads):
        cells = {text_of(row[index]): isinstance(row[index], Marked) for row in table.rows}
        widest = max(
            (_STRONG.width(t) + 9 if marked else _CELL.width(t) for t, marked in cells.items()), default=0
        )
        wanted.append(max(widest, min(_STRONG.width(head), 100)) + 2 * _PADDING + 2)
    room = WIDTH
    for count, width in enumerate(sorted(wanted)):
        share = room / (len(wanted) - count)
        if width > share:
            return [min(width, share) for width in wanted]
        room -= width
    stretch = WIDTH / sum(wanted) if sum(wanted) > 0.6 * WIDTH else 1.2
    return [width * stretch for width in wanted]
