"""Landscape A4 pages that text, boxes and pictures flow down. Lengths are in points, from the top left."""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from matplotlib import font_manager
from matplotlib.artist import Artist
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D
from numpy.typing import NDArray

from freecad_rules.report import figures, wording

PAGE_WIDTH, PAGE_HEIGHT = 842.0, 595.0
LEFT, TOP, BOTTOM = 42.0, 40.0, 552.0
WIDTH = PAGE_WIDTH - 2 * LEFT
# Japanese breaks anywhere, except inside a katakana word, after an opening mark or before a closing one.
_OPENING, _CLOSING = "（「『［", "、。，．）」』］：；？！・ー々ぁぃぅぇぉっゃゅょ"
_WORDS = re.compile(rf"[{_OPENING}]*(?:[^\s\u2e80-\uffef]+|[ァ-ヶー]+|\S)[{_CLOSING}:,.)]*\s*")


@dataclass(frozen=True)
class Type:
    """A way of setting text."""

    size: float
    bold: bool = False
    colour: str = figures.INK

    @property
    def leading(self) -> float:
        return 1.35 * self.size

    def width(self, text: str) -> float:
        return self.size * sum(_advance(letter, self.bold) for letter in text)

    def wrap(self, text: str, width: float) -> list[str]:
        text = wording.printable(text)
        if self.width(text) <= width:
            return [text]
        lines = [""]
        for word in _WORDS.findall(text):
            for piece in [word] if self.width(word.rstrip()) <= width else word:
                if lines[-1] and self.width(lines[-1] + piece.rstrip()) > width:
                    lines.append("")
                lines[-1] += piece
        return [line.rstrip() for line in lines]


@functools.cache
def _font(size: float, bold: bool) -> Any:
    weight = "bold" if bold else "normal"
    return font_manager.FontProperties(family=figures.font_families(), size=size, weight=weight)


@functools.cache
def _advance(letter: str, bold: bool) -> float:
    """In ems. What the Latin font lacks is Japanese, and square."""
    font = font_manager.get_font(font_manager.findfont(_font(10, bold)))
    if not font.get_char_index(ord(letter)):
        return 1.0
    font.set_size(100, 72)
    glyph = font.load_char(ord(letter))
    return glyph.linearHoriAdvance / 65536 / 100


class Page(Artist):
    """Draws straight onto the renderer: an artist for each cell would take minutes."""

    def __init__(self) -> None:
        super().__init__()
        self.texts: list[tuple[float, float, str, Type]] = []
        self.boxes: list[tuple[float, float, float, float, str]] = []
        self.images: list[tuple[float, float, float, float, NDArray[Any]]] = []

    def draw(self, renderer: Any) -> None:
        context = renderer.new_gc()
        context.set_linewidth(0)
        for x, y, width, height, colour in self.boxes:
            placing = Affine2D().scale(width, height).translate(x, PAGE_HEIGHT - y - height)
            renderer.draw_path(context, Outline.unit_rectangle(), placing, to_rgba(colour))
        for x, y, text, kind in self.texts:
            context.set_foreground(kind.colour)
            renderer.draw_text(context, x, PAGE_HEIGHT - y - kind.size, text, _font(kind.size, kind.bold), 0)
        context.restore()

    def write(self, x: float, y: float, text: str, kind: Type) -> None:
        if text:
            self.texts.append((x, y, text, kind))

    def as_figure(self) -> Figure:
        figure = Figure(figsize=(PAGE_WIDTH / 72, PAGE_HEIGHT / 72), dpi=72)
        figure.add_artist(self)
        for x, y, width, height, pixels in self.images:
            place = (x / PAGE_WIDTH, 1 - (y + height) / PAGE_HEIGHT, width / PAGE_WIDTH, height / PAGE_HEIGHT)
            axes = figure.add_axes(place)
            axes.imshow(pixels, interpolation="none", aspect="auto")
            axes.set_axis_off()
        return figure


class Flow:
    """The pages so far, and how far down the last one is filled."""

    def __init__(self) -> None:
        self.pages = [Page()]
        self.y = TOP

    @property
    def page(self) -> Page:
        return self.pages[-1]

    def make_room(self, height: float) -> bool:
        """Turn the page unless so much fits on it. True if it was turned."""
        if self.y + height <= BOTTOM or self.y == TOP:
            return False
        self.pages.append(Page())
        self.y = TOP
        return True

    def lines(self, text: str, kind: Type, indent: float = 0, wash: str = "") -> None:
        for line in self.wrapped(text, kind, indent):
            self.make_room(kind.leading)
            if wash:
                self.page.boxes.append((LEFT, self.y - 1, WIDTH, kind.leading + 2, wash))
            self.page.write(LEFT + indent, self.y, line, kind)
            self.y += kind.leading

    @staticmethod
    def wrapped(text: str, kind: Type, indent: float = 0) -> Iterator[str]:
        return (line for part in text.splitlines() for line in kind.wrap(part, WIDTH - 2 * indent))

    def save(self, path: Path, title: str, creator: str) -> None:
        with PdfPages(path, metadata={"Title": wording.printable(title), "Creator": creator}) as file:
            for page in self.pages:
                file.savefig(page.as_figure())
