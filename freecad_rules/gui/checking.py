"""Check, Show Results and Export Report."""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from freecad_rules import api
from freecad_rules.document.annotation import results_are_current
from freecad_rules.document.kinds import results as stored
from freecad_rules.gui.feedback import Work, choose_file
from freecad_rules.gui.qt import translate
from freecad_rules.gui.results.dock import results_dock
from freecad_rules.messages import InputError
from freecad_rules.model.results import Results


def check(document: Any) -> None:
    _check_and_annotate(document)
    results_dock().reveal()


def show_results(document: Any, obj: Any = None) -> None:
    if stored.find(document) is None:
        raise InputError(translate("Rules", "There are no results yet. Press Check."))
    _current_results(document)
    results_dock().reveal()


def export_report(document: Any) -> None:
    """Outdated results are never written: the model is checked again first."""
    formats = [
        translate("Rules", "Web page (*.html)"),
        translate("Rules", "PDF (*.pdf)"),
        translate("Rules", "Excel workbook (*.xlsx)"),
        translate("Rules", "Table (*.csv)"),
        translate("Rules", "JSON (*.json)"),
    ]
    title = translate("Rules", "Export report")
    path = choose_file(
        title, ";;".join(formats), Path(document.FileName).parent / document.Label.replace(".", "_")
    )
    if path is None:
        return
    results = _current_results(document) or _check_and_annotate(document)
    with Work(title):
        api.export(results, path)
    written = translate("Rules", "Wrote {path}").format(path=path)
    FreeCAD.Console.PrintMessage(written + "\n")
    FreeCADGui.getMainWindow().statusBar().showMessage(written, 10_000)
    results_dock().refresh()


def _run_check(document: Any) -> Results:
    with Work(translate("Rules", "Check")) as work:
        document.recompute()
        structure = api.read(document, progress=work.progress)
        return work.in_background(lambda: api.check(structure, progress=work.progress))


def _check_and_annotate(document: Any) -> Results:
    results = _run_check(document)
    api.annotate(document, results)
    return results


def _current_results(document: Any) -> Results | None:
    """None if there are none, or they are outdated. Those of a reopened document are worked out again."""
    with Work(translate("Rules", "Results")) as work:
        document.recompute()
        if not results_are_current(document, work.progress):
            return None
    group = stored.find(document)
    if stored.remembered(group) is None:
        results = _run_check(document)
        if stored.holds(group, results):
            stored.remember(group, results)
        else:
            api.annotate(document, results)
    return stored.remembered(group)
