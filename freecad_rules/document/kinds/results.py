"""The Results group: the last check's table, and the state of the model that it was made for."""

import weakref
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from freecad_rules import __version__
from freecad_rules.document import changes
from freecad_rules.document.objects import GROUP, HIDDEN, RESULT, RESULTS_NAME, new_object, only_object, put
from freecad_rules.document.saved_rows import pack_rows, unpack_rows
from freecad_rules.messages import say
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results, Rows
from freecad_rules.model.structure import Progress, Structure, no_progress

_REMEMBERED = 3  # whole results, so that undo and redo need no new check
_STAMPS: "weakref.WeakKeyDictionary[Structure, str]" = weakref.WeakKeyDictionary()


@dataclass
class _Memory:
    results: dict[str, Results] = field(default_factory=dict)  # by stamp, oldest first
    packed: tuple[Results, str] | None = None


def find(document: Any) -> Any:
    return only_object(document, "results")


def write(document: Any, results: Results) -> Any:
    """The table itself is written when the document is saved."""
    obj = find(document) or new_object(document, "results", "", GROUP, RESULTS_NAME)
    for name, status in (("Passed", PASS), ("Failed", FAIL), ("NotChecked", NOT_CHECKED)):
        put(obj, "Integer", name, results.summary[status], "Check", "Number of checks", RESULT)
    put(obj, "String", "Edition", results.edition, "Check", "The edition of the rules", RESULT)
    put(obj, "StringList", "Warnings", list(results.warnings), "Check", flags=RESULT)
    _put_hidden(obj, "RowsFingerprint", _stamp_of_rows(obj))
    _put_hidden(obj, "Fingerprint", stamp(results.structure))
    remember(obj, results)
    return obj


def remember(obj: Any, results: Results) -> None:
    memory = _memory(obj.Document).results
    memory.pop(obj.Fingerprint, None)
    memory[obj.Fingerprint] = results
    for old in list(memory)[:-_REMEMBERED]:
        del memory[old]


def has_saved_rows(obj: Any) -> bool:
    return bool(obj.Fingerprint) and _stamp_of_rows(obj) == obj.Fingerprint


def holds(obj: Any, results: Results) -> bool:
    """Whether the saved table says what these results say. Saving a shape disturbs its last digits."""
    saved, rows = (_by_member_and_rule(table) for table in (saved_rows(obj), results.rows))
    return (
        matches(obj, results.structure)
        and all(
            np.array_equal(getattr(saved, name), getattr(rows, name)) for name in ("member", "rule", "status")
        )
        and np.allclose(saved.utilisation, rows.utilisation, rtol=1e-3, atol=1e-6, equal_nan=True)
    )


def holds_more(obj: Any, results: Results) -> bool:
    """Whether the saved table has verdicts by rules that these results lack, as after an FE analysis."""
    saved, found = (set(rows.rule[rows.status != NOT_CHECKED]) for rows in (saved_rows(obj), results.rows))
    return not saved <= found


def matches(obj: Any, structure: Structure, progress: Progress = no_progress) -> bool:
    return bool(obj.Fingerprint == stamp(structure, progress))


def disown(obj: Any) -> None:
    """From now on it matches no model."""
    _put_hidden(obj, "Fingerprint", "")


def mark_outdated(obj: Any, outdated: bool) -> None:
    put(obj, "Bool", "Outdated", outdated, "Check", "The model has changed since the check", RESULT)
    label = say("Results (outdated)") if outdated else say("Results")
    if not obj.Label.startswith(label) or obj.Label.rstrip("0123456789").endswith(")") != outdated:
        obj.Label = label
    obj.purgeTouched()


def remembered(obj: Any) -> Results | None:
    """The whole results, with patches and working, if they were made since the document was opened."""
    return _memory(obj.Document).results.get(obj.Fingerprint)


def standing(document: Any, structure: Structure) -> Results | None:
    """The last results, if nothing that they rest on has changed."""
    group = find(document)
    results = remembered(group) if group and matches(group, structure) else None
    return results if results and results.structure.warnings == structure.warnings else None


def saved_rows(obj: Any) -> Rows:
    return unpack_rows(obj.Rows, obj.Label) if has_saved_rows(obj) else Rows.empty()


def stamp(structure: Structure, progress: Progress = no_progress) -> str:
    """Another version of the add-on may have other rules."""
    if structure not in _STAMPS:
        _STAMPS[structure] = f"{__version__} {fingerprint(structure, progress)}"
    return _STAMPS[structure]


def _by_member_and_rule(rows: Rows) -> Rows:
    keys = list(zip(rows.member.tolist(), rows.rule.tolist(), strict=True))
    return rows.take(np.array(sorted(range(len(keys)), key=keys.__getitem__), dtype=int))


def _stamp_of_rows(obj: Any) -> str:
    """Earlier files wrote the table at each check, and so needed no second stamp."""
    return str(getattr(obj, "RowsFingerprint", obj.Fingerprint)) if hasattr(obj, "Rows") else ""


def _save_rows(document: Any) -> None:
    obj = find(document) if _memory(document).results else None
    if obj is not None and (results := remembered(obj)) is not None:
        _put_hidden(obj, "Rows", _packed(obj, results))
        _put_hidden(obj, "RowsFingerprint", obj.Fingerprint)


def _packed(obj: Any, results: Results) -> str:
    memory = _memory(obj.Document)
    if memory.packed is None or memory.packed[0] is not results:
        memory.packed = results, pack_rows(results.rows)
    return memory.packed[1]


def _put_hidden(obj: Any, name: str, text: str) -> None:
    put(obj, "String", name, text, "Check", flags=RESULT | HIDDEN)


def _memory(document: Any) -> _Memory:
    return changes.memory(document).kept.setdefault(__name__, _Memory())


changes.before_saving.append(_save_rows)
