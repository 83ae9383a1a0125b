"""Telling the user: refusals, and the progress of long work."""

import threading
import time
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar

import FreeCAD
import FreeCADGui

from freecad_rules.gui.qt import Qt, QtCore, QtGui, localised, translate
from freecad_rules.messages import Cancelled, InputError

Outcome = TypeVar("Outcome")
_PULSE_S, _FIRST_PULSE_S = 0.03, 0.2
_QUIET_S = 0.4  # work shorter than this shows no dialog
# One for all long work, so that no two checks share the geometry's caches.
WORKER = ThreadPoolExecutor(1, "Ship Rules")
_running: list["Work"] = []


def is_busy() -> bool:
    return bool(_running)


def keep_alive(stage: str, done: float) -> None:
    """The progress of work that must not be cut short: the window repaints, and Cancel is not heeded."""
    if _running:
        with suppress(Cancelled):
            _running[-1].progress(stage, done)


def tell(text: str) -> None:
    box = QtGui.QMessageBox(FreeCADGui.getMainWindow())
    box.setIcon(QtGui.QMessageBox.Warning)
    box.setWindowTitle(translate("Rules", "Ship Rules"))
    box.setTextFormat(Qt.PlainText)
    box.setTextInteractionFlags(Qt.TextSelectableByMouse)
    box.setText(localised(text))
    _run(box)
    box.deleteLater()


def choose_file(title: str, filters: str, save_as: Path | None = None) -> Path | None:
    """A file to read or, with a proposed name, to write. A name without an ending gets its filter's."""
    dialog = QtGui.QFileDialog(FreeCADGui.getMainWindow(), title, "", filters)
    if save_as is None:
        dialog.setFileMode(QtGui.QFileDialog.ExistingFile)
    else:

        def take_suffix(chosen: str) -> None:
            dialog.setDefaultSuffix(chosen.partition("(*.")[2].partition(")")[0])

        dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
        dialog.selectFile(str(save_as))
        dialog.filterSelected.connect(take_suffix)
        take_suffix(filters)
    path = Path(dialog.selectedFiles()[0]) if _run(dialog) else None
    dialog.deleteLater()
    return path


def _run(dialog: Any) -> int:
    return int(dialog.exec_() if QtCore.qVersion().startswith("5") else dialog.exec())


@contextmanager
def refusals_shown() -> Iterator[None]:
    """An error becomes a message, and cancelling ends the block quietly."""
    try:
        yield
    except InputError as error:
        tell(str(error))
    except Cancelled:
        pass
    except Exception as error:
        # FreeCAD would only write it to the report view, which is often closed.
        FreeCAD.Console.PrintError(traceback.format_exc())
        fault = translate("Rules", "Ship Rules met a fault of its own. The report view has the details.")
        tell(f"{fault}\n\n{type(error).__name__}: {error}")


class Work:
    """A progress dialog with Cancel. The window repaints meanwhile, but the document cannot be edited."""

    def __init__(self, title: str, quiet_s: float = _QUIET_S) -> None:
        self._next_pulse = time.monotonic() + min(quiet_s, _FIRST_PULSE_S)
        self._shown_from = time.monotonic() + quiet_s
        self._stage, self._done = title, 0.0
        self._cancelled = threading.Event()
        self.dialog = QtGui.QProgressDialog(FreeCADGui.getMainWindow())
        self.dialog.setWindowTitle(title)
        self.dialog.setWindowModality(Qt.ApplicationModal)
        self.dialog.setMinimumWidth(380)
        self.dialog.setAutoReset(False)
        self.dialog.reset()  # stops it from showing itself
        self.dialog.canceled.connect(self._cancelled.set)

    def __enter__(self) -> "Work":
        _running.append(self)
        return self

    def __exit__(self, *error: Any) -> None:
        _running.remove(self)
        self.dialog.reset()  # or its timer would show it again
        self.dialog.hide()
        self.dialog.deleteLater()
        FreeCADGui.Command.update()

    def progress(self, stage: str, done: float) -> None:
        """The callback for long work, from any thread."""
        self._stage, self._done = stage, done
        if threading.current_thread() is threading.main_thread():
            self._pulse()
        if self._cancelled.is_set():
            raise Cancelled

    def in_background(self, function: Callable[[], Outcome]) -> Outcome:
        """Wait for work that does not touch FreeCAD, which is not made for threads."""
        outcome = WORKER.submit(function)
        while wait([outcome], _PULSE_S).not_done:
            self._pulse()
        if self._cancelled.is_set():
            raise Cancelled
        return outcome.result()

    def _pulse(self) -> None:
        now = time.monotonic()
        if now < self._next_pulse:
            return
        if now > self._shown_from and not self._cancelled.is_set():
            self.dialog.setLabelText(localised(self._stage))
            self.dialog.show()
            self.dialog.setValue(round(100 * self._done))
        events = QtCore.QEventLoop
        QtGui.QApplication.processEvents(
            events.AllEvents if self.dialog.isVisible() else events.ExcludeUserInputEvents
        )
        # A large 3D view repaints slowly, and must leave the work most of the time.
        spent_s = time.monotonic() - now
        self._next_pulse = now + spent_s + min(max(_PULSE_S, 4 * spent_s), 1.0)
