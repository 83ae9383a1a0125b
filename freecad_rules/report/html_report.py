"""The report as one HTML file. The checks and their working are data, of which a script shows a window."""

import base64
import hashlib
import io
import json
import math
from collections.abc import Iterable, Sequence
from html import escape
from importlib import resources
from itertools import zip_longest
from pathlib import Path
from typing import Any

from freecad_rules.messages import say
from freecad_rules.model.results import STATUSES, Results
from freecad_rules.report import figures, palette, register, wording
from freecad_rules.report.blocks import (
    Banner,
    Block,
    Bullets,
    Cell,
    Heading,
    Marked,
    Paragraph,
    Picture,
    Register,
    Report,
    Table,
    Working,
    text_of,
    translated,
)
from freecad_rules.report.content import compose

MOST_WORKINGS = 1000
_SHORT_TEXT = 24
# The page loads nothing, and runs only the script that is its own.
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{script}'"


def write(results: Results, path: Path, language: str) -> None:
    listing = register.Listing(results, language)
    report = compose(listing, MOST_WORKINGS)
    script = _resource("report.js")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    colours = "".join(f".band{index}{{--band:{band.colour}}}" for index, band in enumerate(palette.bands()))
    links = "".join(f'<a href="#chapter-{n}">{escape(c.title)}</a>' for n, c in enumerate(report.chapters))
    chapters = "\n".join(
        f'<section id="chapter-{n}"><h2>{escape(chapter.title)}</h2>\n'
        + "\n".join(_block(block, language) for block in chapter.blocks)
        + "</section>"
        for n, chapter in enumerate(report.chapters)
    )
    # No text in the data can then close its element.
    data = json.dumps(
        _data(listing, report), separators=(",", ":"), allow_nan=False, ensure_ascii=False
    ).replace("<", "\\u003c")
    page = f"""<!DOCTYPE html>
<html lang="{language}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_POLICY.format(script=digest)}">
<title>{escape(report.title)}</title>
<style>{_resource("report.css")}{colours}</style></head>
<body><nav>{links}</nav><main>
<header><h1>{escape(report.title)}</h1><p>{escape(report.subtitle)}</p></header>
{chapters}
<footer>{escape(report.stamp)}</footer></main>
<script type="application/json" id="data">{data}</script>
<script>{script}</script>
</body></html>
"""
    path.write_text(page, encoding="utf-8", errors="replace")


def _resource(name: str) -> str:
    return (resources.files("freecad_rules.report") / name).read_text(encoding="utf-8")


def _block(block: Block, language: str) -> str:
    match block:
        case Banner():
            words = f"<strong>{escape(block.headline)}</strong> {escape(block.detail)}"
            return f'<p class="verdict {block.status}">{words}</p>'
        case Heading():
            return f"<h3>{escape(block.text)}</h3>"
        case Paragraph():
            return f"<p>{escape(block.text)}</p>"
        case Bullets():
            return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in block.items) + "</ul>"
        case Table():
            return _table(block)
        case Picture():
            return _picture(block, language)
        case Register():
            without = wording.translate(say("This table needs JavaScript."), language)
            return f'<div id="register"><noscript>{escape(without)}</noscript></div>'
        case Working():
            title = f"{_cell_text(Marked(block.utilisation, block.band))} {escape(block.title)}"
            return f'<details data-row="{block.row}"><summary>{title}</summary></details>'


def _table(table: Table) -> str:
    # The columns of sentences give way, so that names and sizes stay on one line.
    short = [
        all(wording.width(text_of(cell)) <= _SHORT_TEXT for cell in cells)
        for cells in zip(*table.rows, strict=True)
    ]
    classes = [
        ' class="number"' if numeric else ' class="short"' if is_short else ""
        for numeric, is_short in zip_longest(table.numeric, short)
    ]

    def line(tag: str, cells: Sequence[Cell]) -> str:
        return (
            "<tr>"
            + "".join(f"<{tag}{c}>{_cell_text(x)}</{tag}>" for c, x in zip(classes, cells, strict=True))
            + "</tr>\n"
        )

    body = "".join(line("td", row) for row in table.rows)
    head = line("th", table.heads)
    return f'<div class="table"><table><thead>{head}</thead><tbody>{body}</tbody></table></div>'


def _cell_text(cell: Cell) -> str:
    text = escape(text_of(cell))
    return f'<span class="mark band{cell.band}">{text}</span>' if isinstance(cell, Marked) else text


def _picture(picture: Picture, language: str) -> str:
    drawing = io.BytesIO()
    with figures.style():
        picture.draw(language).savefig(drawing, format="svg", dpi=200, metadata={"Date": None})
    source = "data:image/svg+xml;base64," + base64.b64encode(drawing.getvalue()).decode()
    caption = escape(picture.caption)
    return f'<figure><img src="{source}" alt="{caption}"><figcaption>{caption}</figcaption></figure>'


class _Texts(dict[str, int]):
    """Numbers each distinct text, so that the data holds it once."""

    def numbers(self, texts: Iterable[str]) -> list[int]:
        return [self.setdefault(text, len(self)) for text in texts]


def _data(listing: register.Listing, report: Report) -> dict[str, Any]:
    texts = _Texts()
    order = listing.worst_first
    columns = {
        key: {"texts": texts.numbers(column[order])}
        if column.dtype == object
        else {"numbers": [_short(value) for value in column[order].tolist()]}
        for key, column in listing.columns.items()
    }
    workings = {
        block.row: _working(block, texts)
        for chapter in report.chapters
        for block in chapter.blocks
        if isinstance(block, Working)
    }
    return {
        "columns": columns,
        "row": order.tolist(),
        "band": listing.band[order].tolist(),
        "severity": listing.results.rows.severity[order].tolist(),
        "workings": workings,
        "texts": list(texts),
        "heads": _in(listing.language, register.heads()),
        "statuses": translated([wording.status_names()[status] for status in STATUSES], listing.language),
        "words": _in(listing.language, _words()),
    }


def _short(value: float) -> float | str | None:
    if math.isfinite(value):
        return float(f"{value:.7g}")
    return None if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"


def _working(working: Working, texts: _Texts) -> dict[str, Any]:
    steps = [
        [
            texts.numbers((step.title, step.source, step.formula)),
            *(
                texts.numbers(part for quantity in values for part in quantity)
                for values in (step.given, step.found)
            ),
        ]
        for step in working.steps
    ]
    return {"outcome": texts.numbers(working.outcome), "steps": steps}


def _in(language: str, words: dict[str, str]) -> dict[str, str]:
    return {key: wording.translate(text, language) for key, text in words.items()}


def _words() -> dict[str, str]:
    return {
        "search": say("Search"),
        "status": say("Any status"),
        "group": say("Any group"),
        "check": say("Any check"),
        "governing": say("Only the worst of each member"),
        "count": say("{shown} of {total} checks"),
        "hint": say("Click a heading to sort, and a row for its details and working."),
        "noWorking": say("The working of this check is not in the report. The workbench shows it."),
        "given": say("Given"),
        "found": say("Found"),
    }
