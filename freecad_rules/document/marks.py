"""The worst result of an object's members, in its properties and its description."""

import math
import re
from typing import Any

import numpy as np

from freecad_rules.document import changes
from freecad_rules.document.changes import RESULT_GROUP
from freecad_rules.document.kinds import finding
from freecad_rules.document.locating import items_by_holder, members_by_holder, unchanged_by_holder
from freecad_rules.document.objects import RESULT, drop, put
from freecad_rules.document.proxies import owns
from freecad_rules.messages import say
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results

_STATUS, _UTILISATION, _CLAUSE = (f"{RESULT_GROUP}_{name}" for name in ("Status", "Utilisation", "Clause"))
_SIGNS = {PASS: "✓", FAIL: "✗", NOT_CHECKED: "?"}
# Our part of the description, after whatever the user wrote there.
_OUR_NOTE = re.compile(r" ?«[✓✗?][^«»]*»")

Mark = tuple[str, float | None, str]  # status, utilisation, clause
_NO_VERDICT: Mark = (NOT_CHECKED, None, "")


def write_marks(document: Any, results: Results | None) -> None:
    """Only what differs is written. Without results, all marks are taken off."""
    wanted, written = _marks(document, results) if results else {}, changes.memory(document).marks
    for obj in document.Objects:
        name = obj.Name
        mark = wanted.get(name, ())
        if written.get(name) == mark:
            continue
        if mark:
            _write(obj, *mark)
        elif owns(obj, _STATUS):
            _clear(obj)
        written[name] = mark


def _marks(document: Any, results: Results) -> dict[str, Mark]:
    """By the name of the object."""
    rank = {member: index for index, member in enumerate(results.governing)}
    worst = np.fromiter(results.governing.values(), np.int64)
    statuses, utilisations, clauses = (
        column[worst].tolist()
        for column in (results.rows.status, results.rows.utilisation, results.rows.clause)
    )
    marks: dict[str, Mark] = {}
    held: dict[str, Any] = {**members_by_holder(document), **items_by_holder(document)}
    unchanged = unchanged_by_holder(document, results.structure)
    for name, members in held.items():
        ranks = [rank[member.id] for member in members if member.id in rank]
        first = min(ranks, default=None)
        if len(unchanged[name]) < len(members):
            marks[name] = (NOT_CHECKED, None, say("changed since the check"))
        # A member without a verdict keeps its object from passing.
        elif first is None or (statuses[first] == PASS and len(ranks) < len(members)):
            marks[name] = _NO_VERDICT
        else:
            marks[name] = (statuses[first], _rounded(utilisations[first]), clauses[first])
    return marks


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
