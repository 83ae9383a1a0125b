"""Results in the tree: on each member's object, and as the Results group.

A live update writes outside any undo step. It must delete nothing: FreeCAD would make that a step, or free
an object that redo still needs. So it hides what is spare, and the next `annotate` deletes that.
"""

from typing import Any

from freecad_rules.document import changes
from freecad_rules.document.kinds import finding
from freecad_rules.document.kinds import results as stored
from freecad_rules.document.marks import write_marks
from freecad_rules.document.objects import our_objects, show_in_tree
from freecad_rules.document.reading import last_read, read_document
from freecad_rules.document.undo import undo_step
from freecad_rules.messages import InputError, say
from freecad_rules.model.results import FAIL, STATUSES, Results
from freecad_rules.model.structure import Progress, Structure, no_progress


def annotate(document: Any, results: Results, progress: Progress = no_progress) -> None:
    """One undo step. Results of another state of the model are marked as outdated."""
    with undo_step(document, say("Check")):
        _write(document, results, read_document(document), progress)
        spare_lines = filter(finding.is_spare, our_objects(document, "finding"))
        for spare in (*spare_lines, *our_objects(document, "results")[1:]):
            document.removeObject(spare.Name)
        stored.find(document).purgeTouched()


def write_results(
    document: Any, results: Results, structure: Structure, progress: Progress = no_progress
) -> None:
    """`annotate` without an undo step. `structure` is the document as it reads now."""
    changes.memory(document).kept[__name__] = None
    _write(document, results, structure, progress)


def results_are_current(document: Any, progress: Progress = no_progress) -> bool:
    """Whether the document holds results for the model as it is now. Updates their Outdated mark."""
    group = stored.find(document)
    try:
        structure = group and read_document(document, progress)
    except InputError:
        structure = None
    _repair(document, structure)
    if group is None:
        return False
    current = structure is not None and stored.matches(group, structure, progress)
    stored.mark_outdated(group, not current)
    return current


def update_outdated_mark(document: Any) -> None:
    """After an edit. A first read of a document takes too long for this, so until then any edit counts."""
    if last_read(document).members:
        results_are_current(document)
        _mark_changed_objects(document)
    else:
        mark_outdated(document)


def mark_outdated(document: Any) -> None:
    if (group := stored.find(document)) is not None:
        stored.mark_outdated(group, True)


def _mark_changed_objects(document: Any) -> None:
    """The user's own solids have no icon of ours, so an edited one must lose its verdict."""
    group = stored.find(document)
    if group is not None and (results := stored.remembered(group)) is not None:
        write_marks(document, results)
        changes.memory(document).kept[__name__] = _state(group)


def _write(document: Any, results: Results, structure: Structure, progress: Progress = no_progress) -> None:
    stored.stamp(results.structure, progress)  # slow only the first time
    if stored.find(document) is None:
        # Each new icon looks for the group, and would search the whole document for it in vain.
        stored.mark_outdated(stored.write(document, results), False)
    write_marks(document, results, progress)
    worst = results.governing_rows
    failing = worst[results.rows.severity[worst] == STATUSES.index(FAIL)]
    group = stored.write(document, results)
    # Undo has brought back a group for which a live update had made another.
    for other in our_objects(document, "results"):
        show_in_tree(other, other is group)
        if other is not group and other.Group:
            other.Group = []
            other.purgeTouched()
    finding.write_all(group, list(results.rows.take(failing[: finding.MOST])), len(failing))
    stored.mark_outdated(group, not stored.matches(group, structure))
    if __name__ in (kept := changes.memory(document).kept):
        kept[__name__] = _state(group)


def _repair(document: Any, structure: Structure | None) -> None:
    """Undoing or redoing a check restores only what it wrote, which may mix with what a live update wrote."""
    kept, group = changes.memory(document).kept, stored.find(document)
    if __name__ not in kept or kept[__name__] == _state(group):
        return
    if group is None:
        write_marks(document, None)
        for line in our_objects(document, "finding"):
            finding.make_spare(line)
    elif structure is not None and (results := stored.remembered(group)) is not None:
        _write(document, results, structure)
    else:
        stored.disown(group)
    kept[__name__] = _state(group)


def _state(group: Any) -> tuple[int, str] | None:
    return group and (group.ID, group.Fingerprint)
