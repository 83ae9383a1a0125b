"""Direct Strength and Assess Own Stresses."""

from collections.abc import Callable
from typing import Any

import FreeCADGui

from freecad_rules import api
from freecad_rules.fem.analysis import analyse
from freecad_rules.fem.hold_loads import CARGO
from freecad_rules.fem.own_files import read_freecad_result, read_stress_table
from freecad_rules.fem.own_results import assess_own
from freecad_rules.fem.solver import find_solver
from freecad_rules.gui import watching
from freecad_rules.gui.feedback import Work, choose_file, tell
from freecad_rules.gui.fem.questions import ask_loads, ask_sign
from freecad_rules.gui.live import background
from freecad_rules.gui.qt import localised, translate
from freecad_rules.gui.results.dock import results_dock
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress, Structure


def analyse_model(document: Any) -> None:
    # FreeCAD's preferences are read here, in the main thread.
    solver, selected = find_solver(), {obj.Label for obj in FreeCADGui.Selection.getSelection(document.Name)}
    refusals: list[str] = []

    def run(structure: Structure, progress: Progress) -> Results:
        holds = [
            space.label for space in structure.spaces if space.label in selected and space.contents in CARGO
        ]
        return analyse(structure, progress, holds or None, solver, refusals.append)

    _show(document, translate("Rules", "Direct strength"), run)
    if refusals:
        tell("\n\n".join(map(localised, refusals)))


def assess_stresses(document: Any) -> None:
    title = translate("Rules", "Assess own stresses")
    selected = [
        obj for obj in FreeCADGui.Selection.getSelection(document.Name) if obj.TypeId.startswith("Fem::")
    ]
    if selected:
        pressure_kpa, kind = ask_loads(title)
        cases = [read_freecad_result(obj, pressure_kpa, kind) for obj in selected]
        _show(document, title, lambda structure, progress: assess_own(structure, cases, progress))
    elif path := choose_file(title, translate("Rules", "Tables (*.csv *.xlsx)")):
        positive = ask_sign(title)
        _show(document, title, lambda s, progress: assess_own(s, read_stress_table(path, positive), progress))


def _show(document: Any, title: str, run: Callable[[Structure, Progress], Results]) -> None:
    background().cancel()
    with Work(title) as work:
        document.recompute()
        structure = api.read(document, progress=work.progress)
        results = work.in_background(lambda: run(structure, work.progress))
    api.annotate(document, results)
    watching.settle(document)
    results_dock().note_problem(document, "")
    results_dock().reveal()
