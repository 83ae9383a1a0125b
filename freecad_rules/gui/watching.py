"""Follows edits, undo and redo, and after a short pause brings what is shown up to date.

It imports nothing heavy until a document that holds results is open.
"""

import functools
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCAD

from freecad_rules.document import changes
from freecad_rules.document.objects import RESULTS_NAME
from freecad_rules.gui.dependencies import require_libraries
from freecad_rules.gui.feedback import Work, is_busy
from freecad_rules.gui.qt import QtCore, translate
from freecad_rules.messages import Cancelled, InputError

PAUSE_MS = 300
_MOST_VERIFIED_OBJECTS = 1000  # a larger document is not read until the user asks
# Each is called, without arguments, once a document has changed and the user has paused.
after_pause: list[Callable[[], None]] = []


class _Watcher:
    def __init__(self) -> None:
        self._edited: set[str] = set()
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.setInterval(PAUSE_MS)
        self._timer.timeout.connect(self._catch_up)

    def note_edit(self, document: Any, name: str = "") -> None:
        if not document.Restoring:
            self._edited.add(document.Name)
            self._timer.start()

    slotUndoDocument = slotRedoDocument = note_edit

    def slotActivateDocument(self, document: Any) -> None:
        self._timer.start()

    slotDeletedDocument = slotActivateDocument

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("Visibility", "Fingerprint", "Outdated"):
            self._timer.start()

    def slotStartSaveDocument(self, document: Any, path: str) -> None:
        if document.Name in self._edited:
            _mark_results(document)

    def _catch_up(self) -> None:
        if is_busy() or FreeCAD.isRestoring():
            self._timer.start()
            return
        edited, self._edited = self._edited, set()
        for name in edited & FreeCAD.listDocuments().keys():
            _mark_results(FreeCAD.getDocument(name))
        if FreeCAD.ActiveDocument is not None:
            _verify_once(FreeCAD.ActiveDocument)
        for callback in after_pause:
            callback()


def _mark_results(document: Any) -> None:
    if document.getObject(RESULTS_NAME) is not None:
        with suppress(InputError):  # missing libraries, or a newer format: the commands will say so
            require_libraries()
            from freecad_rules.document.annotation import update_outdated_mark

            update_outdated_mark(document)


def _verify_once(document: Any) -> None:
    """A file may have been edited by a script, or without the add-on, since its check."""
    kept = changes.memory(document).kept
    if __name__ in kept or document.getObject(RESULTS_NAME) is None:
        return
    kept[__name__] = True
    if len(document.Objects) <= _MOST_VERIFIED_OBJECTS:
        with suppress(InputError, Cancelled), Work(translate("Rules", "Results")) as work:
            require_libraries()
            from freecad_rules.document.annotation import results_are_current

            results_are_current(document, work.progress)


@functools.cache
def start() -> None:
    watcher = _Watcher()
    changes.listeners.append(watcher.note_edit)
    FreeCAD.addDocumentObserver(watcher)
