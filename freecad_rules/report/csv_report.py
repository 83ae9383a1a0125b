"""Every check as CSV that Excel opens correctly, on a Japanese Windows too."""

import csv
import math
from itertools import chain, repeat
from pathlib import Path

from freecad_rules.model.results import Results
from freecad_rules.report.register import Listing
from freecad_rules.report.wording import notice, translate

_STARTS_A_FORMULA = ("=", "+", "-", "@")


def write(results: Results, path: Path, language: str) -> None:
    """The columns are headed by the keys of the JSON report, which no language changes."""
    listing = Listing(results, language)
    columns = {key: column for key, column in listing.columns.items() if key != "check"}
    columns |= {key: getattr(results.rows, key) for key in ("status", "basis", "load_basis")}
    rows = zip(
        *(map(_field, column[listing.worst_first].tolist()) for column in columns.values()), strict=True
    )
    # In a column of its own, because a line above or below would spoil the table for programs.
    notices = chain([translate(notice(), language)], repeat(""))
    # Without the byte order mark, Excel reads the file in the system's code page.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        writer = csv.writer(file)
        writer.writerow([*columns, "notice"])
        writer.writerows((*row, next(notices)) for row in rows)


def _field(value: str | float) -> str:
    if not isinstance(value, str):
        return "" if math.isnan(value) else f"{value:.10g}"
    return f"'{value}" if value.lstrip().startswith(_STARTS_A_FORMULA) else value
