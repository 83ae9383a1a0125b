"""Follows edits, undo and redo, and after a short pause brings what is shown up to date.

It imports nothing heavy until a ship's document is open.
"""

import functools
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import FreeCAD

from freecad_rules.document import changes
from freecad_rules.document.objects import our_objects
from freecad_rules.gui import preferences
from freecad_rules.gui.dependencies import require_libraries
from freecad_rules.gui.feedback import Work, is_busy
from freecad_rules.gui.qt import Qt, QtCore, QtGui, translate
from freecad_rules.messages import Cancelled, InputError

PAUSE_MS = 300
_MOST_VERIFIED_OBJECTS = 1000  # a larger document is not read until the user asks
# Each is called, without arguments, once a document has changed and the user has paused.
after_pause: list[Callable[[], None]] = []


@dataclass
class _Watch:
    """What is known of one document."""

    is_ship: bool = False  # live checking leaves the user's other documents alone
    is_verified: bool = False
    is_edited: bool = False  # since its results were last marked
    is_due: bool = True  # for a live update


class _Watcher:
    def __init__(self) -> None:
        self._edited_files: set[str] = set()  # since the last pause
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.setInterval(PAUSE_MS)
        self._timer.timeout.connect(self._catch_up)

    def note_edit(self, document: Any, name: str = "") -> None:
        if not document.Restoring:
            watch = _watch(document)
            watch.is_edited = watch.is_due = True
            self._edited_files.add(document.Name)
            self._timer.start()

    slotUndoDocument = slotRedoDocument = note_edit

    def slotActivateDocument(self, document: Any) -> None:
        self._timer.start()

    slotDeletedDocument = slotActivateDocument

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("Visibility", "Fingerprint", "Outdated"):
            self._timer.start()

    def slotStartSaveDocument(self, document: Any, path: str) -> None:
        watch = _watch(document)
        may_be_checking = watch.is_verified and not watch.is_due and preferences.load().live_checking
        if watch.is_edited or may_be_checking:
            _mark_results(document)

    def follow_preferences(self) -> None:
        for document in FreeCAD.listDocuments().values():
            _watch(document).is_due = True
        self._timer.start()

    def _catch_up(self) -> None:
        is_dragging = QtGui.QApplication.mouseButtons() != Qt.NoButton
        if is_busy() or is_dragging or FreeCAD.isRestoring():
            self._timer.start()
            return
        self._pass_edits_on()
        for document in FreeCAD.listDocuments().values():
            # Missing libraries, or a newer format: commands will say so.
            with suppress(InputError, Cancelled):
                self._update(document)
        for callback in after_pause:
            callback()

    def _pass_edits_on(self) -> None:
        """An edit of a linked file is one of every document that shows it, and FreeCAD tells them nothing."""
        reached = [each for name, each in FreeCAD.listDocuments().items() if name in self._edited_files]
        for document in reached:
            for linking in document.InList:
                if linking not in reached:
                    reached.append(linking)
                    for listener in changes.listeners:
                        listener(linking, "")
        self._edited_files.clear()

    def _update(self, document: Any) -> None:
        watch = _watch(document)
        watch.is_ship = watch.is_ship or any(our_objects(document, k) for k in ("results", "particulars"))
        is_active = document is FreeCAD.ActiveDocument
        is_live = is_active and watch.is_due and preferences.load().live_checking
        if not watch.is_ship or not (is_live or watch.is_edited or (is_active and not watch.is_verified)):
            return
        if not changes.may_write(document):
            self._timer.start()
        elif is_live:
            _update_live(document)
        elif watch.is_edited:
            _mark_results(document)
        else:
            _restore(document)


def adopt(document: Any) -> None:
    """Have live checking follow this document, even if it holds only the user's own solids."""
    _watch(document).is_ship = True


def look_again() -> None:
    """Show the results of documents that were opened in another workbench."""
    for document in FreeCAD.listDocuments().values():
        _watch(document).is_verified = False
    start().follow_preferences()


def settle(document: Any) -> None:
    """The document has just been read, and whoever did so sees to its results."""
    watch = _watch(document)
    watch.is_verified, watch.is_edited, watch.is_due = True, False, False


def unsettle(document: Any, is_due: bool = True) -> None:
    """An update was given up, so its results are to be marked after all."""
    start().note_edit(document)
    _watch(document).is_due = is_due


def _watch(document: Any) -> _Watch:
    return changes.memory(document).kept.setdefault(__name__, _Watch())


def _update_live(document: Any) -> None:
    require_libraries()
    from freecad_rules.gui.live import background

    background().start(document)


def _mark_results(document: Any) -> None:
    watch = _watch(document)
    watch.is_edited = False
    if watch.is_ship or our_objects(document, "results"):
        with suppress(InputError):
            require_libraries()
            from freecad_rules.document.annotation import update_outdated_mark

            update_outdated_mark(document)


def _restore(document: Any) -> None:
    """Bring back a reopened file's colours, unless a script or a FreeCAD without the add-on has edited it."""
    _watch(document).is_verified = True
    if not our_objects(document, "results"):
        return
    require_libraries()
    from freecad_rules.gui.checking import restore

    with Work(translate("Rules", "Results")) as work:
        restore(document, work.progress, len(document.Objects) <= _MOST_VERIFIED_OBJECTS)


@functools.cache
def start() -> _Watcher:
    watcher = _Watcher()
    changes.listeners.append(watcher.note_edit)
    preferences.listeners.append(watcher.follow_preferences)
    FreeCAD.addDocumentObserver(watcher)
    watcher.follow_preferences()
    return watcher
