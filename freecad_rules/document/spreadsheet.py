"""Results as a FreeCAD Spreadsheet."""

import math
from string import ascii_uppercase
from typing import Any

from freecad_rules.document.undo import undo_step
from freecad_rules.messages import say
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.results import Results
from freecad_rules.report import palette, wording
from freecad_rules.report.register import Listing, heads
from freecad_rules.report.verdict import verdict

# A document saves and recomputes every cell, so a long sheet slows all work on it.
MOST_ROWS = 1000
_WIDTHS = {
    "label": 260,
    "scantling": 150,
    "steel": 70,
    "rule": 210,
    "clause": 150,
    "required": 90,
    "offered": 90,
    "unit": 60,
    "utilisation": 90,
    "status": 100,
    "basis": 100,
    "load_basis": 100,
    "case": 200,
    "reason": 300,
    "warning": 300,
}


def add_spreadsheet(document: Any, results: Results, language: str = "en") -> Any:
    """A new sheet with each member's worst result, worst first. One undo step."""
    listing = Listing(results, language)
    shown = listing.governing[:MOST_ROWS]
    notes = [wording.translate(line, language) for line in _notes(results, len(shown))]
    top, last = len(notes) + 2, ascii_uppercase[len(_WIDTHS) - 1]
    with undo_step(document, say("Results spreadsheet")):
        sheet = document.addObject("Spreadsheet::Sheet", "ResultsSheet")
        sheet.Label = wording.translate(say("Results table"), language)
        for line, text in enumerate(notes, 1):
            _put(sheet, f"A{line}", text)
            sheet.mergeCells(f"A{line}:{last}{line}")
        for letter, (key, width) in zip(ascii_uppercase, _WIDTHS.items(), strict=False):
            sheet.setColumnWidth(letter, width)
            cells = [wording.translate(heads()[key], language), *listing.columns[key][shown].tolist()]
            for line, value in enumerate(cells, top):
                _put(sheet, f"{letter}{line}", value)
        sheet.setStyle(f"A{top}:{last}{top}", "bold")
        letter = ascii_uppercase[list(_WIDTHS).index("utilisation")]
        for line, band in enumerate(listing.band[shown].tolist(), top + 1):
            sheet.setBackground(f"{letter}{line}", tuple(palette.bands()[band].rgb))
        document.recompute()
    return sheet


def _notes(results: Results, count: int) -> list[str]:
    outcome = verdict(results)
    extent = say(
        "The worst result of {count} of {total} members, for the model {fingerprint}. "
        "It does not follow later changes; Export Report lists every check.",
        count=count,
        total=len(results.governing),
        fingerprint=fingerprint(results.structure),
    )
    return [outcome.headline, outcome.detail, extent, wording.notice()]


def _put(sheet: Any, address: str, value: str | float) -> None:
    """The apostrophe keeps text from being read as a formula or a quantity."""
    if not isinstance(value, str) and math.isfinite(value):
        sheet.set(address, f"{value:.6g}")
    elif text := wording.printable(value) if isinstance(value, str) else wording.number(value):
        sheet.set(address, f"'{text}")
