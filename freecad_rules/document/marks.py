"""The worst result of an object's members, in its properties and its description."""

import math
import re
from itertools import repeat
from typing import Any

import numpy as np

from freecad_rules.document import changes
from freecad_rules.document.changes import RESULT_GROUP
from freecad_rules.document.kinds import finding
from freecad_rules.document.locating import changed_since, held_by_holder
from freecad_rules.document.objects import RESULT, drop, put
from freecad_rules.document.proxies import owns
from freecad_rules.messages import say
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results, Rows
from freecad_rules.model.structure import Progress, no_progress

_STATUS, _UTILISATION, _CLAUSE = (f"{RESULT_GROUP}_{name}" for name in ("Status", "Utilisation", "Clause"))
_SIGNS = {PASS: "✓", FAIL: "✗", NOT_CHECKED: "?"}
# Our part of the description, after whatever the user wrote there.
_OUR_NOTE = re.compile(r" ?«[✓✗?][^«»]*»")

Mark = tuple[str, float | None, str]  # status, utilisation, clause
_NO_VERDICT: Mark = (NOT_CHECKED, None, "")


def write_marks(document: Any, results: Results | None, progress: Progress = no_progress) -> None:
    """Only what differs is written. Without results, all marks are taken off."""
    wanted, written = _marks(document, results) if results else {}, changes.memory(document).marks
    objects = document.Objects
    for index, obj in enumerate(objects):
        name = obj.Name
        mark = wanted.get(name, ())
        if written.get(name) == mark:
            continue
        progress(say("Marking the members"), index / len(objects))
        if mark:
            _write(obj, *mark)
        elif owns(obj, _STATUS):
            _clear(obj)
        written[name] = mark


def _marks(document: Any, results: Results) -> dict[str, Mark]:
    """By the name of the object."""
    held, rows = held_by_holder(document), results.rows
    if not held:
        return {}
    ids = [member.id for members in held.values() for member in members]
    starts = np.cumsum([0, *map(len, held.values())])[:-1]
    changed = changed_since(document, results.structure)
    is_changed = np.fromiter(map(changed.__contains__, ids), bool) if changed else np.zeros(len(ids), bool)
    # The last rank is that of a member without a verdict.
    rank = np.full(len(rows) + 1, len(results.governing))
    rank[results.governing_rows] = np.arange(len(results.governing))
    own = rank[np.fromiter(map(results.governing.get, ids, repeat(-1)), np.int64, len(ids))]
    worst = np.append(results.governing_rows, -1)[np.minimum.reduceat(own, starts)]
    lacks_verdict = np.maximum.reduceat(own, starts) == len(results.governing)
    states = worst.tolist(), lacks_verdict.tolist(), np.logical_or.reduceat(is_changed, starts).tolist()
    return {name: _mark(rows, *state) for name, *state in zip(held, *states, strict=True)}


def _mark(rows: Rows, worst: int, lacks_verdict: bool, is_changed: bool) -> Mark:
    if is_changed:
        return NOT_CHECKED, None, say("changed since the check")
    # A member without a verdict keeps its object from passing.
    if worst < 0 or (lacks_verdict and rows.status[worst] == PASS):
        return _NO_VERDICT
    return rows.status[worst], _rounded(rows.utilisation.item(worst)), rows.clause[worst]


def _rounded(utilisation: float) -> float | None:
    """A failure stays above 1."""
    return None if math.isnan(utilisation) else max(round(utilisation, 4), 1.0001 * (utilisation > 1))


def _write(obj: Any, status: str, utilisation: float | None, clause: str) -> None:
    put(obj, "String", _STATUS, status, RESULT_GROUP, "The worst status among its checks", RESULT)
    put(obj, "String", _CLAUSE, clause, RESULT_GROUP, "The governing clause", RESULT)
    if utilisation is None:
        drop(obj, _UTILISATION)
    else:
        put(obj, "Float", _UTILISATION, utilisation, RESULT_GROUP, "Above 1 it fails", RESULT)
    _describe(obj, f"«{_SIGNS[status]} {finding.brief(utilisation, clause) or say('not checked')}»")


def _clear(obj: Any) -> None:
    for name in (_STATUS, _UTILISATION, _CLAUSE):
        drop(obj, name)
    _describe(obj, "")


def _describe(obj: Any, note: str) -> None:
    text = " ".join(filter(None, (_OUR_NOTE.sub("", obj.Label2), note)))
    if text != obj.Label2:
        obj.Label2 = text
