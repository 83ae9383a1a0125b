"""The public functions. The workbench, the command line and scripts all go through these.

A `source` is the path of a model, an open FreeCAD document, or a `Structure` already read. Imports are
late, so that `calculate` needs numpy alone and an OCX file needs no FreeCAD.
"""

import os
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from freecad_rules.messages import Cancelled, InputError, say
from freecad_rules.model.results import Results
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Progress, Structure, no_progress
from freecad_rules.rules.catalogue import find
from freecad_rules.rules.editions import Edition

if TYPE_CHECKING:
    from freecad_rules.assessment.comparison import Comparison
    from freecad_rules.assessment.sizing.advice import Advice
    from freecad_rules.assessment.sizing.search import Sizer, Sizing
    from freecad_rules.formats.input_tables import TableImport

__all__ = [
    "Cancelled",
    "InputError",
    "add_fem_analysis",
    "add_spreadsheet",
    "advise",
    "annotate",
    "apply_sizes",
    "apply_table",
    "assess_stresses",
    "calculate",
    "check",
    "checker",
    "compare",
    "export",
    "export_table",
    "import_model",
    "inspect",
    "preview_table",
    "read",
    "section",
    "size",
]

FilePath = str | os.PathLike[str]
Document = Any  # FreeCAD.Document
Source = FilePath | Structure | Document

OCX_SUFFIXES = (".3docx", ".xml", ".ocx")
FREECAD_SUFFIXES = (".fcstd", ".step", ".stp", ".iges", ".igs")


def read(
    source: Source,
    ship_file: FilePath | None = None,
    progress: Progress = no_progress,
    tables: Sequence[FilePath] = (),
) -> Structure:
    """The members, spaces and particulars of a model. The ship file, then each table, overrides the model."""
    with opened(source) as model:
        if isinstance(model, Structure):
            structure = model
        elif isinstance(model, Path):
            from freecad_rules.formats.ocx import read_ocx

            structure = read_ocx(model, progress)
        else:
            from freecad_rules.document.reading import read_document

            structure = read_document(model, progress)
    if ship_file is not None:
        from freecad_rules.formats.ship_file import apply_ship_file

        structure = apply_ship_file(structure, Path(ship_file))
    for path in tables:
        imported = preview_table(structure, path)
        notes = (
            say("{place}: {message}", place=Path(path).name, message=note) for note in imported.unmatched
        )
        structure = replace(imported.after, warnings=(*structure.warnings, *notes))
    return structure


def check(
    source: Source,
    ship_file: FilePath | None = None,
    progress: Progress = no_progress,
    fem: bool | Sequence[str] = False,
) -> Results:
    """Check every member against the rules. The source is left as it is.

    `fem` adds a finite element analysis of all hatch covers and holds, or of those that the members,
    groups or spaces it names belong to.
    """
    structure = read(source, ship_file, progress)
    if fem:
        from freecad_rules.fem.analysis import analyse

        return analyse(structure, progress, None if fem is True else [fem] if isinstance(fem, str) else fem)
    if not isinstance(source, str | os.PathLike | Structure):
        return checker(source).check(structure, progress)
    from freecad_rules.assessment.check import check as check_structure

    return check_structure(structure, progress)


def assess_stresses(
    source: Source,
    stresses: FilePath | Any,
    positive: str | None = None,
    ship_file: FilePath | None = None,
    progress: Progress = no_progress,
    *,
    pressure_kpa: float | None = None,
    load: str = "dynamic",
) -> Results:
    """Check, and judge your own element stresses: a table, or a shell result object of FreeCAD's FEM.

    A table states its units in its headings, and `positive` is "tension" or "compression". A result
    object does not hold its greatest lateral pressure, nor whether its load is dynamic, static or weather.
    """
    from freecad_rules.fem.own_files import read_freecad_result, read_stress_table
    from freecad_rules.fem.own_results import assess_own

    is_table = isinstance(stresses, str | os.PathLike)
    cases = (
        read_stress_table(Path(stresses), positive)
        if is_table
        else [read_freecad_result(stresses, pressure_kpa, load)]
    )
    return assess_own(read(source, ship_file, progress), cases, progress)


def add_fem_analysis(
    document: Document,
    names: Sequence[str] = (),
    size_mm: float | None = None,
    source: Source = None,
    progress: Progress = no_progress,
) -> Any:
    """Add a FreeCAD FEM analysis of the named members, groups or spaces as net shells, and return it.

    The members are the document's own, unless a `source` is given. Loads and supports are left to you.
    """
    from freecad_rules.fem.freecad_analysis import add_analysis
    from freecad_rules.fem.shell_model import shell_model

    structure = read(document if source is None else source, progress=progress)
    return add_analysis(
        document, shell_model(structure, [names] if isinstance(names, str) else names, size_mm, progress)
    )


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


def checker(document: Document) -> Any:
    """The document's own checker: its `check(structure, progress)` repeats only what has changed."""
    from freecad_rules.document.checker import checker_of

    return checker_of(document)


def size(
    source: Source,
    ship_file: FilePath | None = None,
    progress: Progress = no_progress,
    *,
    members: Collection[str] | None = None,
    downwards: bool = True,
    tables: Sequence[FilePath] = (),
) -> "Sizing":
    """The lightest sizes found to pass, for these member ids or for all. The source is left as it is."""
    return _sizer(source, ship_file, progress, tables).size(members, downwards)


def advise(
    source: Source, member: str, ship_file: FilePath | None = None, progress: Progress = no_progress
) -> "Advice":
    """The least size, and the lowest grade, with which the member of this id would fail nothing."""
    from freecad_rules.assessment.sizing.advice import advise as advise_member

    return advise_member(_sizer(source, ship_file, progress), member)


def apply_sizes(document: Document, sizing: "Sizing", progress: Progress = no_progress) -> Results:
    """Resize the document's members, check it as it then is, and annotate it: all in one undo step."""
    from freecad_rules.document.resizing import apply_sizing

    return apply_sizing(document, sizing, progress)


def compare(
    source: Source,
    first_date: date | str,
    second_date: date | str,
    ship_file: FilePath | None = None,
    progress: Progress = no_progress,
) -> "Comparison":
    """The requirements and verdicts that differ between two contract dates."""
    from freecad_rules.assessment.comparison import compare as compare_dates
    from freecad_rules.formats.text import parse_date

    first, second = parse_date(str(first_date)), parse_date(str(second_date))
    return compare_dates(read(source, ship_file, progress), first, second, progress)


def preview_table(source: Source, path: FilePath, ship_file: FilePath | None = None) -> "TableImport":
    """What a CSV or XLSX table of scantlings or still-water limits would change, and what did not match."""
    from freecad_rules.formats.input_tables import apply_table as apply_to_structure

    with opened(source) as model:
        imported = apply_to_structure(read(model, ship_file), Path(path))
        if isinstance(model, Structure | Path):
            return imported
        from freecad_rules.document.resizing import storable

        return storable(model, imported)


def apply_table(document: Document, imported: "TableImport") -> None:
    """Make the changes of `preview_table` in one undo step."""
    from freecad_rules.document.resizing import store_table

    store_table(document, imported)


def export_table(source: Source, path: FilePath, still_water: bool = False) -> None:
    """Write the scantlings, or the still-water limits, as .xlsx or .csv for editing."""
    from freecad_rules.formats.scantling_table import scantling_rows
    from freecad_rules.formats.sheets import write_sheet
    from freecad_rules.formats.still_water_table import still_water_rows
    from freecad_rules.report.files import replacing, require_writable

    if Path(path).suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(say("{path}: a table is written as .xlsx or .csv. Give it that ending.", path=path))
    require_writable(Path(path))
    structure = read(source)
    rows = still_water_rows(structure.ship.still_water) if still_water else scantling_rows(structure)
    with replacing(Path(path)) as draft:
        write_sheet(draft, "Still water" if still_water else "Scantlings", rows)


def add_spreadsheet(document: Document, results: Results, language: str = "en") -> Any:
    """Add a FreeCAD Spreadsheet with each member's worst result, and return it."""
    from freecad_rules.document.spreadsheet import add_spreadsheet as add_sheet

    return add_sheet(document, results, language)


def _sizer(
    source: Source, ship_file: FilePath | None, progress: Progress, tables: Sequence[FilePath] = ()
) -> "Sizer":
    from freecad_rules.assessment.sizing.search import Sizer

    with opened(source) as model:
        structure = read(model, ship_file, progress, tables)
        if isinstance(model, Structure | Path):
            return Sizer(structure, progress=progress)
        from freecad_rules.document.resizing import runs_of

        return Sizer(structure, runs_of(model), progress, checker(model))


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
