"""A live update: results for the model as it is now, with no undo step added and redo left possible."""

from typing import Any

from freecad_rules.document.annotation import write_results
from freecad_rules.document.changes import may_write
from freecad_rules.document.checker import checker_of
from freecad_rules.document.kinds import results as stored
from freecad_rules.document.reading import read_document
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress, Structure, no_progress


def recheck(document: Any, progress: Progress = no_progress) -> Results:
    """The whole update at once. The GUI takes the same steps, with the check in another thread."""
    document.recompute()
    structure = read_document(document, progress)
    results = standing_results(document, structure) or checker_of(document).check(structure, progress)
    if may_write(document):
        write_results(document, results, structure)
    return results


def standing_results(document: Any, structure: Structure) -> Results | None:
    """The last results, if nothing that they rest on has changed."""
    group = stored.find(document)
    results = stored.remembered(group) if group and stored.matches(group, structure) else None
    return results if results and results.structure.warnings == structure.warnings else None
