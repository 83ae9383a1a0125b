"""Import Table, its exports, and Results as Spreadsheet."""

from functools import partial
from pathlib import Path
from typing import Any

import FreeCADGui

from freecad_rules import api
from freecad_rules.formats.input_tables import TableImport
from freecad_rules.formats.still_water_table import still_water_lines
from freecad_rules.gui.checking import check_and_annotate, current_results, report_language
from freecad_rules.gui.feedback import Work, choose_file
from freecad_rules.gui.qt import translate
from freecad_rules.gui.review import Review
from freecad_rules.report import changes


def import_table(document: Any) -> None:
    title = translate("Rules", "Import table")
    path = choose_file(title, translate("Rules", "Tables (*.xlsx *.xlsm *.csv *.tsv *.txt)"))
    if path is None:
        return
    with Work(title) as work:
        document.recompute()
        api.read(document, progress=work.progress)
        imported = api.preview_table(document, path)
    review, has_changes = Review(title), imported.changed or imported.changes_still_water
    review.start(imported.summary, partial(_apply, document, imported) if has_changes else None)
    review.add_table(
        translate("Rules", "Changes"), changes.size_heads(), changes.size_lines(imported.changed)
    )
    if imported.changes_still_water:
        heads, *lines = still_water_lines(imported.after.ship.still_water)
        review.add_table(translate("Rules", "Still water"), heads, lines)
    review.add_sentences(translate("Rules", "Not used"), imported.unmatched)
    review.show()


def _apply(document: Any, imported: TableImport) -> None:
    with Work(translate("Rules", "Import table")):
        api.apply_table(document, imported)


def export_scantlings(document: Any, still_water: bool = False) -> None:
    title = translate("Rules", "Export table")
    filters = [translate("Rules", "Excel workbook (*.xlsx)"), translate("Rules", "Table (*.csv)")]
    name = document.Label.replace(".", "_") + ("-still-water" if still_water else "-scantlings")
    path = choose_file(title, ";;".join(filters), Path(document.FileName).parent / name)
    if path is None:
        return
    with Work(title) as work:
        document.recompute()
        api.export_table(api.read(document, progress=work.progress), path, still_water)
    written = translate("Rules", "Wrote {path}").format(path=path)
    FreeCADGui.getMainWindow().statusBar().showMessage(written, 10_000)


def export_still_water(document: Any) -> None:
    export_scantlings(document, still_water=True)


def add_spreadsheet(document: Any) -> None:
    """Outdated results are never written: the model is checked again first."""
    results = current_results(document) or check_and_annotate(document)
    with Work(translate("Rules", "Results as Spreadsheet")):
        sheet = api.add_spreadsheet(document, results, report_language())
    sheet.ViewObject.doubleClicked()
