"""Writes a report in the format that its extension names."""

import importlib
from pathlib import Path

from freecad_rules.messages import InputError, say
from freecad_rules.model.results import Results
from freecad_rules.report.files import replacing, require_writable
from freecad_rules.translations import LANGUAGES

# Each module has `write(results, path, language)`, and is loaded only when it is wanted.
_WRITERS = {
    ".html": "html_report",
    ".htm": "html_report",
    ".pdf": "pdf_report",
    ".xlsx": "xlsx_report",
    ".csv": "csv_report",
    ".json": "json_data",
}


def export(results: Results, path: Path | str, language: str = "en") -> None:
    path = Path(path)
    require_report_path(path)
    if language not in LANGUAGES:
        raise InputError(
            say(
                "There is no report in '{language}'. Choose from {known}.",
                language=language,
                known=", ".join(LANGUAGES),
            )
        )
    writer = importlib.import_module(f"{__package__}.{_WRITERS[path.suffix.lower()]}")
    with replacing(path) as draft:
        writer.write(results, draft, language)


def require_report_path(path: Path) -> None:
    if path.suffix.lower() not in _WRITERS:
        raise InputError(say("{path}: end a report's name in .html, .pdf, .xlsx, .csv or .json.", path=path))
    require_writable(path)
