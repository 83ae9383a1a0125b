"""The little HTML that Qt's labels show. Every text is escaped here."""

from collections.abc import Iterable, Sequence
from html import escape


def tagged(tag: str, text: str) -> str:
    return f"<{tag}>{escape(text)}</{tag}>" if text else ""


def table(rows: Iterable[Sequence[str]], headings: Sequence[str] = (), numbers: Sequence[int] = ()) -> str:
    """The columns in `numbers` are aligned to the right."""

    def line(tag: str, cells: Sequence[str]) -> str:
        sides = ("right" if column in numbers else "left" for column in range(len(cells)))
        return "".join(
            f'<{tag} align="{s}">{escape(c)}&nbsp;</{tag}>' for s, c in zip(sides, cells, strict=True)
        )

    lines = [line("th", headings), *(line("td", cells) for cells in rows)]
    return (
        '<table cellspacing="0" cellpadding="1">' + "".join(f"<tr>{x}</tr>" for x in lines if x) + "</table>"
    )
