"""The pieces that a report is made of, whatever its format."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import TYPE_CHECKING, Any

from freecad_rules.report.wording import number, translate

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Verbatim(str):
    """The user's own text, an identifier or a formula: never translated."""


@dataclass(frozen=True)
class Marked:
    """A value with the colour of a band of the palette."""

    value: str | float
    band: int


Cell = str | float | Marked | None


@dataclass(frozen=True)
class Banner:
    status: str
    headline: str
    detail: str


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Table:
    heads: Sequence[str]
    rows: Sequence[Sequence[Cell]]

    @property
    def numeric(self) -> list[bool]:
        """Which columns hold numbers only."""
        values = ([value_of(row[index]) for row in self.rows] for index in range(len(self.heads)))
        return [not any(isinstance(value, str) and value for value in column) for column in values]


@dataclass(frozen=True)
class Picture:
    """Drawn only by the formats that show it. `draw` takes the language."""

    draw: Callable[[str], "Figure"]
    caption: str


@dataclass(frozen=True)
class Register:
    """The place of the members and their checks, which each format lists in its own way."""


# A name, its value and its unit.
Quantity = tuple[str, str, str]


@dataclass(frozen=True)
class WorkingStep:
    title: str
    source: str
    formula: str
    given: Sequence[Quantity]
    found: Sequence[Quantity]


@dataclass(frozen=True)
class Working:
    """How one result came about. `row` is its index in the results."""

    row: int
    utilisation: float
    band: int
    title: str
    outcome: Sequence[str]
    steps: Sequence[WorkingStep]


Block = Banner | Heading | Paragraph | Bullets | Table | Picture | Register | Working


@dataclass(frozen=True)
class Chapter:
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Report:
    title: str
    subtitle: str
    stamp: str
    chapters: Sequence[Chapter]


def value_of(cell: Cell) -> str | float | None:
    return cell.value if isinstance(cell, Marked) else cell


def text_of(cell: Cell) -> str:
    """A marked number is a utilisation."""
    value = value_of(cell)
    if isinstance(value, str):
        return value
    return utilisation_text(value) if isinstance(cell, Marked) else number(value)


def utilisation_text(value: float | None) -> str:
    """Three decimals. One just above the limit never reads 1.000."""
    return number(max(value, 1.001) if value is not None and value > 1 + 1e-9 else value, 3)


def translated(content: Any, language: str) -> Any:
    """The same content, with every text but the verbatim ones in the language."""
    if language == "en":
        return content
    if isinstance(content, str):
        return content if isinstance(content, Verbatim) else translate(content, language)
    if isinstance(content, list | tuple):
        return [translated(item, language) for item in content]
    if is_dataclass(content) and not isinstance(content, type):
        names = (item.name for item in fields(content) if item.name != "status")
        return replace(content, **{name: translated(getattr(content, name), language) for name in names})
    return content
