"""Direct Strength, Mesh Selection and Assess Own Stresses."""

from collections.abc import Callable
from typing import Any

import FreeCADGui

from freecad_rules import api
from freecad_rules.fem.analysis import analyse
from freecad_rules.fem.freecad_analysis import add_analysis
from freecad_rules.fem.own_files import read_freecad_result, read_stress_table
from freecad_rules.fem.own_results import assess_own
from freecad_rules.fem.shell_model import shell_model
from freecad_rules.fem.solver import find_solver
from freecad_rules.gui import watching
from freecad_rules.gui.feedback import Work, choose_file, tell
from freecad_rules.gui.fem.questions import ask_loads, ask_sign, ask_size
from freecad_rules.gui.live import background
from freecad_rules.gui.qt import localised, translate
from freecad_rules.gui.results.dock import results_dock
from freecad_rules.gui.results.selecting import selected_ids
from freecad_rules.messages import InputError
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress, Structure


def analyse_model(document: Any) -> None:
    # FreeCAD's preferences are read here, in the main thread.
    solver = find_solver()
    refusals: list[str] = []

    def run(structure: Structure, progress: Progress) -> Results:
        return analyse(structure, progress, names or None, solver, refusals.append)

    title = translate("Rules", "Direct strength")
    names = _selected_names(document, title)
    _show(document, title, run)
    if refusals:
        tell("\n\n".join(map(localised, refusals)))


def mesh_selection(document: Any) -> None:
    title = translate("Rules", "Mesh selection")
    names, size_mm = _selected_names(document, title), ask_size(title)
    with Work(title) as work:
        structure = api.read(document, progress=work.progress)
        model = work.in_background(lambda: shell_model(structure, names, size_mm, work.progress))
    add_analysis(document, model)


def _selected_names(document: Any, title: str) -> list[str]:
    """The ids of the selected members and spaces; none if nothing is selected."""
    selected = FreeCADGui.Selection.getSelection(document.Name)
    if not selected:
        return []
    with Work(title) as work:
        document.recompute()
        structure = api.read(document, progress=work.progress)
    labels = {obj.Label for obj in selected}
    spaces = [space.id for space in structure.spaces if space.label in labels]
    if names := [*(selected_ids(document) & structure.by_id.keys()), *spaces]:
        return names
    raise InputError(
        translate("Rules", "The selection holds no member. Select members, or nothing for the whole ship.")
    )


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
