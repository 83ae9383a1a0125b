"""Results in the tree: on each member's object, and as the Results group."""

import math
import re
from typing import Any

import numpy as np

from freecad_rules.document.changes import RESULT_GROUP
from freecad_rules.document.kinds import finding
from freecad_rules.document.kinds import results as stored
from freecad_rules.document.locating import members_by_holder
from freecad_rules.document.objects import RESULT, drop, put
from freecad_rules.document.proxies import owns
from freecad_rules.document.reading import last_read, read_document
from freecad_rules.document.undo import undo_step
from freecad_rules.messages import InputError, say
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results, Row
from freecad_rules.model.structure import Progress, no_progress

_STATUS, _UTILISATION, _CLAUSE = (f"{RESULT_GROUP}_{name}" for name in ("Status", "Utilisation", "Clause"))
_SIGNS = {PASS: "✓", FAIL: "✗", NOT_CHECKED: "?"}
# Our part of the description, after whatever the user wrote there.
_OUR_NOTE = re.compile(r" ?«[✓✗?][^«»]*»")


def annotate(document: Any, results: Results) -> None:
    """One undo step. Results of another state of the model are marked as outdated."""
    with undo_step(document, say("Check")):
        write_results(document, results)


def write_results(document: Any, results: Results) -> None:
    """`annotate` without an undo step. Only what differs is written."""
    structure = read_document(document)
    worst = list(results.rows.take(np.fromiter(results.governing.values(), np.int64)))
    _mark_objects(document, worst)
    failing = [row for row in worst if row.status == FAIL]
    group = stored.write(document, results)
    finding.write_all(group, failing[: finding.MOST], len(failing))
    stored.mark_outdated(group, not stored.matches(group, structure))


def results_are_current(document: Any, progress: Progress = no_progress) -> bool:
    """Whether the document holds results for the model as it is now. Updates their Outdated mark."""
    group = stored.find(document)
    if group is None:
        return False
    try:
        current = stored.matches(group, read_document(document, progress))
    except InputError:
        current = False
    stored.mark_outdated(group, not current)
    return current


def update_outdated_mark(document: Any) -> None:
    """After an edit. A first read of a document takes too long for this, so until then any edit counts."""
    if last_read(document).members:
        results_are_current(document)
    elif (group := stored.find(document)) is not None:
        stored.mark_outdated(group, True)


def _mark_objects(document: Any, worst: list[Row]) -> None:
    rank = {row.member: index for index, row in enumerate(worst)}
    held = members_by_holder(document)
    for obj in document.Objects:
        if obj.Name in held:
            ranks = [rank.get(member.id) for member in held[obj.Name]]
            row = None if set(ranks) == {None} else worst[min(r for r in ranks if r is not None)]
            # A member without a verdict keeps its object from passing.
            _mark(obj, None if row and row.status == PASS and None in ranks else row)
        elif owns(obj, _STATUS):
            for name in (_STATUS, _UTILISATION, _CLAUSE):
                drop(obj, name)
            _describe(obj, "")


def _mark(obj: Any, row: Row | None) -> None:
    status = row.status if row else NOT_CHECKED
    put(obj, "String", _STATUS, status, RESULT_GROUP, "The worst status among its checks", RESULT)
    put(obj, "String", _CLAUSE, row.clause if row else "", RESULT_GROUP, "The governing clause", RESULT)
    if row and not math.isnan(row.utilisation):
        put(obj, "Float", _UTILISATION, round(row.utilisation, 4), RESULT_GROUP, "Above 1 it fails", RESULT)
    else:
        drop(obj, _UTILISATION)
    _describe(obj, f"«{_SIGNS[status]} {finding.brief(row) if row else say('not checked')}»")


def _describe(obj: Any, note: str) -> None:
    text = " ".join(filter(None, (_OUR_NOTE.sub("", obj.Label2), note)))
    if text != obj.Label2:
        obj.Label2 = text
