"""The Results group: the last check's table, and the state of the model that it was made for."""

from typing import Any

from freecad_rules import __version__
from freecad_rules.document import changes
from freecad_rules.document.objects import GROUP, HIDDEN, RESULT, RESULTS_NAME, new_object, only_object, put
from freecad_rules.document.saved_rows import pack_rows, unpack_rows
from freecad_rules.messages import say
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results, Rows
from freecad_rules.model.structure import Structure

_REMEMBERED = 3  # whole results, so that undo and redo need no new check


def find(document: Any) -> Any:
    return only_object(document, "results")


def write(document: Any, results: Results) -> Any:
    obj = find(document) or new_object(document, "results", "", GROUP, RESULTS_NAME)
    for name, status in (("Passed", PASS), ("Failed", FAIL), ("NotChecked", NOT_CHECKED)):
        put(obj, "Integer", name, results.summary[status], "Check", "Number of checks", RESULT)
    put(obj, "String", "Edition", results.edition, "Check", "The edition of the rules", RESULT)
    put(obj, "StringList", "Warnings", list(results.warnings), "Check", flags=RESULT)
    put(obj, "String", "Fingerprint", _stamp(results.structure), "Check", flags=RESULT | HIDDEN)
    put(obj, "String", "Rows", pack_rows(results.rows), "Check", flags=RESULT | HIDDEN)
    remember(obj, results)
    return obj


def remember(obj: Any, results: Results) -> None:
    memory = _memory(obj.Document)
    memory.pop(obj.Fingerprint, None)
    memory[obj.Fingerprint] = results
    for old in list(memory)[:-_REMEMBERED]:
        del memory[old]


def holds(obj: Any, results: Results) -> bool:
    """Whether the saved table is that of these results."""
    return matches(obj, results.structure) and obj.Rows == pack_rows(results.rows)


def matches(obj: Any, structure: Structure) -> bool:
    return bool(obj.Fingerprint == _stamp(structure))


def mark_outdated(obj: Any, outdated: bool) -> None:
    put(obj, "Bool", "Outdated", outdated, "Check", "The model has changed since the check", RESULT)
    label = say("Results (outdated)") if outdated else say("Results")
    if not obj.Label.startswith(label) or obj.Label.endswith(")") != outdated:
        obj.Label = label
    obj.purgeTouched()


def remembered(obj: Any) -> Results | None:
    """The whole results, with patches and working, if they were made since the document was opened."""
    return _memory(obj.Document).get(obj.Fingerprint)


def saved_rows(obj: Any) -> Rows:
    return unpack_rows(obj.Rows, obj.Label)


def _stamp(structure: Structure) -> str:
    """Another version of the add-on may have other rules."""
    return f"{__version__} {fingerprint(structure)}"


def _memory(document: Any) -> dict[str, Results]:
    return changes.memory(document).kept.setdefault(__name__, {})
