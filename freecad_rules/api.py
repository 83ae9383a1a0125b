"""The public functions. The workbench, the command line and scripts all go through these.

A `source` is the path of a model, an open FreeCAD document, or a `Structure` already read. Imports are
late, so that `calculate` needs numpy alone and an OCX file needs no FreeCAD.
"""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime
from pathlib import Path
from typing import Any

from freecad_rules.messages import Cancelled, InputError, say
from freecad_rules.model.results import Results
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.catalogue import find
from freecad_rules.rules.editions import Edition

__all__ = [
    "Cancelled",
    "InputError",
    "annotate",
    "calculate",
    "check",
    "export",
    "import_model",
    "inspect",
    "read",
    "section",
]

FilePath = str | os.PathLike[str]
Document = Any  # FreeCAD.Document
Source = FilePath | Structure | Document

OCX_SUFFIXES = (".3docx", ".xml", ".ocx")
FREECAD_SUFFIXES = (".fcstd", ".step", ".stp", ".iges", ".igs")


def read(source: Source, ship_file: FilePath | None = None, progress: Progress = no_progress) -> Structure:
    """The members, spaces and particulars of a model. The ship file overrides what the model says."""
    with opened(source) as model:
        if isinstance(model, Structure):
            structure = model
        elif isinstance(model, Path):
            from freecad_rules.formats.ocx import read_ocx

            structure = read_ocx(model, progress)
        else:
            from freecad_rules.document.reading import read_document

            structure = read_document(model, progress)
    if ship_file is None:
        return structure
    from freecad_rules.formats.ship_file import apply_ship_file

    return apply_ship_file(structure, Path(ship_file))


def check(source: Source, ship_file: FilePath | None = None, progress: Progress = no_progress) -> Results:
    """Check every member against the rules. The source is left as it is."""
    structure = read(source, ship_file, progress)
    from freecad_rules.assessment.check import check as check_structure

    return check_structure(structure, progress)


def inspect(
    source: Source, ship_file: FilePath | None = None, progress: Progress = no_progress
) -> dict[str, Any]:
    """What was read and recognised, as plain values: the JSON of `freecad-rules inspect`."""
    from freecad_rules.report.inventory import inventory

    return inventory(read(source, ship_file, progress), progress)


def section(source: Source, x_m: float, ship_file: FilePath | None = None) -> HullSection:
    """The hull girder's section at a model x."""
    structure = read(source, ship_file)
    from freecad_rules.assessment.hull_section import section_at

    return section_at(structure, x_m)


def calculate(
    rule: str, /, contract_date: date | str | None = None, apply_amendment_early: bool = False, **inputs: Any
) -> Any:
    """Run one rule of the catalogue. Arrays broadcast, and the outputs are attributes of the result."""
    if apply_amendment_early not in (True, False, None):
        raise InputError(say("{name} must be true or false.", name="apply_amendment_early"))
    if "edition" in inputs:
        raise InputError(say("The edition is no input. Give contract_date, which selects it."))
    return find(rule)(Edition(_as_date(contract_date), bool(apply_amendment_early)), **inputs)


def annotate(document: Document, results: Results) -> None:
    """Write results into the document's tree and properties."""
    from freecad_rules.document.annotation import annotate as annotate_document

    annotate_document(document, results)


def export(results: Results, path: FilePath, language: str = "en") -> None:
    """Write a report: .html, .pdf, .xlsx, .csv or .json. If that fails, an earlier file stays whole."""
    from freecad_rules.report.export import export as export_report

    export_report(results, Path(path), language)


def import_model(
    path: FilePath, document: Document, ship_file: FilePath | None = None, progress: Progress = no_progress
) -> Structure:
    """Add a model's members and spaces to a document as editable objects, and return what was read."""
    from freecad_rules.document.importing import add_structure

    structure = read(path, ship_file, progress)
    add_structure(document, structure, label=Path(path).stem, progress=progress)
    return structure


@contextmanager
def opened(source: Source) -> Iterator[Path | Structure | Document]:
    """A file that only FreeCAD reads, as a document; an OCX file as its path; anything else as it is."""
    if source is None:
        raise InputError(say("There is no model. Open a document, or give the path of a file."))
    if not isinstance(source, str | os.PathLike):
        yield source
        return
    path = _model_path(source)
    if path.suffix.lower() in OCX_SUFFIXES:
        yield path
        return
    from freecad_rules.document.host import require_freecad

    require_freecad()
    from freecad_rules.document.files import open_model

    with open_model(path) as document:
        yield document


def _model_path(source: FilePath) -> Path:
    path = Path(source)
    if not path.is_file():
        raise InputError(say("{path}: there is no such file. Check its name and folder.", path=path))
    if path.suffix.lower() not in (*OCX_SUFFIXES, *FREECAD_SUFFIXES):
        raise InputError(
            say(
                "{path}: not a known kind of model. Give .FCStd, OCX (.3docx, .xml), STEP or IGES.", path=path
            )
        )
    return path


def _as_date(value: date | str | None) -> date | None:
    if isinstance(value, datetime):
        return value.date()
    if value is None or isinstance(value, date):
        return value
    try:
        return date.fromisoformat(value)
    except (TypeError, ValueError):
        raise InputError(say("contract_date is '{value}'; write it as 2026-03-02.", value=value)) from None
