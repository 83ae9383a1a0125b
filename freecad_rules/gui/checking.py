"""Check, Live Checking, Show Results and Export Report."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from freecad_rules import api
from freecad_rules.document.annotation import annotate, results_are_current, write_results
from freecad_rules.document.kinds import results as stored
from freecad_rules.gui import preferences, watching
from freecad_rules.gui.feedback import Work, choose_file, keep_alive
from freecad_rules.gui.live import background
from freecad_rules.gui.qt import language, translate
from freecad_rules.gui.results.colours import palette_of
from freecad_rules.gui.results.dock import results_dock
from freecad_rules.messages import InputError
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress


def check(document: Any) -> None:
    check_and_annotate(document)
    with Work(translate("Rules", "Results")):
        results_dock().reveal()


def set_live_checking(document: Any, is_on: bool) -> None:
    if is_on and document is not None:
        watching.adopt(document)
        results_dock().reveal()
    elif not is_on:
        background().cancel()
    preferences.save(replace(preferences.load(), live_checking=is_on))


def show_results(document: Any, obj: Any = None) -> None:
    if stored.find(document) is None:
        raise InputError(translate("Rules", "There are no results yet. Press Check."))
    current_results(document)
    results_dock().reveal()


def restore(document: Any, progress: Progress, may_read: bool) -> None:
    """Show a reopened document's table now, and its colours when they have been worked out again."""
    if may_read and results_are_current(document, progress) and not stored.remembered(stored.find(document)):
        background().start(document, only_restore=True)
    if FreeCADGui.activeWorkbench().name() == "ShipRulesWorkbench":
        results_dock().reveal()


def export_report(document: Any) -> None:
    """Outdated results are never written: the model is checked again first."""
    formats = {
        "html": translate("Rules", "Web page (*.html)"),
        "pdf": translate("Rules", "PDF (*.pdf)"),
        "xlsx": translate("Rules", "Excel workbook (*.xlsx)"),
        "csv": translate("Rules", "Table (*.csv)"),
        "json": translate("Rules", "JSON (*.json)"),
    }
    title, chosen = translate("Rules", "Export report"), preferences.load()
    filters = ";;".join([formats.pop(chosen.report_format), *formats.values()])
    path = choose_file(title, filters, Path(document.FileName).parent / document.Label.replace(".", "_"))
    if path is None:
        return
    results = current_results(document) or check_and_annotate(document)
    with Work(title), palette_of(chosen):
        api.export(results, path, report_language())
    written = translate("Rules", "Wrote {path}").format(path=path)
    FreeCAD.Console.PrintMessage(written + "\n")
    FreeCADGui.getMainWindow().statusBar().showMessage(written, 10_000)
    results_dock().refresh()


def report_language() -> str:
    return preferences.load().report_language or language()


def run_check(document: Any) -> Results:
    background().cancel()
    checker = api.checker(document)
    with Work(translate("Rules", "Check")) as work:
        document.recompute()
        structure = api.read(document, progress=work.progress)
        return work.in_background(lambda: checker.check(structure, work.progress))


def check_and_annotate(document: Any) -> Results:
    results = run_check(document)
    with Work(translate("Rules", "Results")):
        annotate(document, results, keep_alive)
    watching.settle(document)
    results_dock().note_problem(document, "")
    return results


def current_results(document: Any) -> Results | None:
    """None if there are none, or they are outdated. Those of a reopened document are worked out again."""
    with Work(translate("Rules", "Results")) as work:
        document.recompute()
        if not results_are_current(document, work.progress):
            return None
    group = stored.find(document)
    if stored.remembered(group) is None:
        results = run_check(document)
        if stored.holds(group, results):
            stored.remember(group, results)
        elif stored.holds_more(group, results):
            results_dock().reveal()
            raise InputError(
                translate(
                    "Rules",
                    "The saved table has results that a check does not give back. "
                    "Run Direct Strength again, or press Check to go on without them.",
                )
            )
        elif stored.has_saved_rows(group):
            api.annotate(document, results)
        else:
            write_results(document, results, results.structure)
    return stored.remembered(group)
