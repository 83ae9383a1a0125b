"""Checks that run by themselves while the user works on: after an edit, and to restore a reopened file.

The document is read and written in the main thread. Only the check runs in the worker.
"""

import functools
import threading
import time
import traceback
from concurrent.futures import wait
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from freecad_rules import api
from freecad_rules.document import changes
from freecad_rules.document.annotation import mark_outdated, write_results
from freecad_rules.document.changes import may_write
from freecad_rules.document.kinds import results as stored
from freecad_rules.document.marks import write_marks
from freecad_rules.gui import watching
from freecad_rules.gui.feedback import WORKER, Work, is_busy, keep_alive
from freecad_rules.gui.qt import QtCore, translate
from freecad_rules.gui.results.activity import Activity
from freecad_rules.gui.results.dock import results_dock
from freecad_rules.messages import Cancelled, InputError
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Structure

_POLL_MS = 30
_PATIENCE_S = 1.0  # a quicker update shows no progress, and does not mark the old results first


def update_now(document: Any) -> None:
    """A whole live update of tree, overlay and table. It returns when they are current."""
    background().start(document)
    background().finish()


class _Job:
    """One check in the worker."""

    def __init__(self, document: Any, structure: Structure, only_restore: bool) -> None:
        self.document, self.structure, self.only_restore = document, structure, only_restore
        self.stage, self.done = translate("Rules", "Checking"), 0.0
        self.started, self.cancelled = time.monotonic(), threading.Event()
        self._standing, self._checker = stored.standing(document, structure), api.checker(document)
        self.outcome = WORKER.submit(self._run)

    def _run(self) -> Results:
        self._progress(self.stage, 0.0)
        return self._standing or self._checker.check(self.structure, self._progress)

    def _progress(self, stage: str, done: float) -> None:
        self.stage, self.done = stage, done
        if self.cancelled.is_set():
            raise Cancelled


class Background:
    """At most one job, which an edit of its document ends."""

    def __init__(self) -> None:
        self._job: _Job | None = None
        self._timer = QtCore.QTimer()
        self._timer.setInterval(_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._activity = Activity(self.cancel)
        FreeCADGui.getMainWindow().statusBar().addPermanentWidget(self._activity)
        self._activity.hide()
        changes.listeners.append(self._edited)
        FreeCAD.addDocumentObserver(self)
        QtCore.QCoreApplication.instance().aboutToQuit.connect(self.drop)

    @property
    def is_running(self) -> bool:
        return self._job is not None

    def start(self, document: Any, only_restore: bool = False) -> None:
        """With `only_restore`, saved results get their colours and working back and are not replaced."""
        if self._job is not None and self._job.document is not document:
            watching.unsettle(self._job.document)
        self.drop()
        results_dock().note_problem(document, "")
        if not only_restore and stored.find(document) is None:
            results_dock().reveal()
        try:
            with Work(translate("Rules", "Live checking"), _PATIENCE_S) as work:
                is_in_edit = FreeCADGui.getDocument(document.Name).getInEdit()
                if not only_restore and not is_in_edit and document.mustExecute():
                    document.recompute()
                structure = api.read(document, progress=work.progress)
                stored.stamp(structure, work.progress)  # slow only the first time
        except Exception as error:
            _fail(document, error)
            return
        finally:
            if not only_restore:
                watching.settle(document)
        self._job = _Job(document, structure, only_restore)
        self._timer.start()

    def finish(self) -> None:
        if self._job is not None:
            wait([self._job.outcome])
            self._poll()

    def cancel(self) -> None:
        job = self._job
        self.drop()
        if job is not None and not job.only_restore:
            watching.unsettle(job.document, is_due=False)

    def drop(self) -> None:
        """End the job, for a caller that will see to the results itself."""
        if self._job is not None:
            self._job.cancelled.set()
        self._job = None
        self._timer.stop()
        self._activity.hide()

    def _edited(self, document: Any, name: str = "") -> None:
        if self._job is not None and self._job.document is document:
            self.drop()

    slotDeletedDocument = _edited

    def _poll(self) -> None:
        job = self._job
        if job is None or is_busy() or not may_write(job.document):
            return
        if job.outcome.done():
            self.drop()
            with Work(translate("Rules", "Results"), _PATIENCE_S):
                _conclude(job)
        elif time.monotonic() - job.started > _PATIENCE_S:
            if self._activity.isHidden() and not job.only_restore:
                mark_outdated(job.document)
                results_dock().refresh()
            self._activity.report(job.stage, job.done)


@functools.cache
def background() -> Background:
    return Background()


def _conclude(job: _Job) -> None:
    try:
        results, group = job.outcome.result(), stored.find(job.document)
        is_saved = group is not None and stored.remembered(group) is None and stored.has_saved_rows(group)
        if is_saved and stored.matches(group, job.structure):
            # A saved table that differs, as after a finite element analysis, is not ours to replace.
            if stored.holds(group, results):
                stored.remember(group, results)
                write_marks(job.document, results, keep_alive)
            stored.mark_outdated(group, False)
        elif not job.only_restore:
            write_results(job.document, results, job.structure, keep_alive)
    except Exception as error:
        _fail(job.document, error)
    results_dock().refresh()


def _fail(document: Any, error: Exception) -> None:
    """A model that is half edited is often wrong, so this opens no dialog."""
    if isinstance(error, InputError):
        results_dock().note_problem(document, str(error))
    elif not isinstance(error, Cancelled):
        FreeCAD.Console.PrintError(traceback.format_exc())
        results_dock().note_problem(document, f"{type(error).__name__}: {error}")
    with suppress(InputError):
        mark_outdated(document)
    results_dock().refresh()
