"""Measurements inside FreeCAD's GUI. Drawing the 3D view is the graphics card's work, and is not timed."""

import os
import random
import statistics
import sys
import time
from itertools import pairwise
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from benchmarks.meters import timed, with_peak_mb

_HEAVY = ("numpy", "scipy", "shapely", "trimesh", "matplotlib", "openpyxl")
_TABLE_ROWS = 100_000


def activation() -> list[str]:
    """The heavy libraries that are loaded once the workbench is active."""
    _activate()
    return [name for name in _HEAVY if name in sys.modules]


def build(path: str, holds: int) -> None:
    from freecad_rules.examples.build import build_example

    document = FreeCAD.newDocument()
    build_example("bulk-carrier", document, holds)
    document.saveAs(path)


def session(path: str) -> dict[str, float]:
    """Open, check, press Check, save, thicken some plates one after the other, and use the table."""
    from freecad_rules import api
    from freecad_rules.gui import checking

    open_s, document = _opened(path)

    def check_twice() -> tuple[float, int, float]:
        check_s, members = timed(lambda: len(api.check(document).structure.members))
        _forget_check(document)
        return check_s, members, _stall_s(checking.check, document)

    peak_mb, (check_s, members, stall_s) = with_peak_mb(check_twice)
    saved = path.replace(".FCStd", "-checked.FCStd")
    document.saveCopy(saved)
    rechecks_s = [_recheck_s(document, plate) for plate in _some_plates(document)]
    return {
        "open_s": open_s,
        "check_s": check_s,
        "members": members,
        "stall_s": stall_s,
        "peak_mb": peak_mb,
        "bytes": os.path.getsize(path),
        "checked_bytes": os.path.getsize(saved),
        "recheck_s": statistics.median(rechecks_s),
        "slowest_recheck_s": max(rechecks_s),
        **_table_s(),
    }


def _activate() -> None:
    FreeCADGui.activateWorkbench(next(name for name in FreeCADGui.listWorkbenches() if "Rules" in name))


def _opened(path: str) -> tuple[float, Any]:
    from benchmarks.headless import load_code

    _activate()
    load_code()
    # Without a card, Mesa would draw on the CPU, within the time of whichever step lets events run.
    FreeCADGui.getMainWindow().centralWidget().hide()
    QtGui.QApplication.processEvents()
    opening = timed(lambda: FreeCAD.openDocument(path))
    QtGui.QApplication.processEvents()
    return opening


def _forget_check(document: Any) -> None:
    from freecad_rules.document import changes, checker, reading

    for module in (checker, reading):
        del changes.memory(document).kept[module.__name__]


def _stall_s(command: Any, document: Any) -> float:
    """The longest that the window's thread works without turning to its events."""
    beats, timer = [time.thread_time()], QtCore.QTimer()
    timer.timeout.connect(lambda: beats.append(time.thread_time()))
    timer.start(1)
    command(document)
    timer.stop()
    beats.append(time.thread_time())
    return max(later - earlier for earlier, later in pairwise(beats))


def _some_plates(document: Any) -> list[Any]:
    """At random, since even steps through like holds would meet the same strake in each."""
    from freecad_rules.document.objects import our_objects

    return random.Random(1).sample(our_objects(document, "parametric.plate"), 25)


def _recheck_s(document: Any, plate: Any) -> float:
    from freecad_rules.gui import live

    plate.Thickness = plate.Thickness.Value + 1
    document.recompute()
    return timed(lambda: live.update_now(document))[0]


def _table_s() -> dict[str, float]:
    """The slowest keystroke in the filter and the slowest jump of the scroll bar, with their repainting."""
    import numpy as np

    from freecad_rules.gui.results.dock import results_dock

    dock = results_dock()
    dock.model.set_rows(dock.model.rows.take(np.arange(_TABLE_ROWS) % len(dock.model.rows)))
    table, search = dock.findChild(QtGui.QTableView), dock.findChild(QtGui.QLineEdit, "results_search")
    bar, words = table.verticalScrollBar(), "hold3 buckling"
    QtGui.QApplication.processEvents()
    # A click into the filter starts some idle work, which a keystroke may have to wait a step for.
    QtGui.QApplication.sendEvent(search, QtGui.QFocusEvent(QtCore.QEvent.FocusIn))
    idle_s = max(timed(QtGui.QApplication.processEvents)[0] for _ in range(20))

    def slowest_s(setter: Any, values: Any) -> float:
        return max(timed(lambda v=value: (setter(v), table.viewport().repaint()))[0] for value in values)

    return {
        "scroll_s": slowest_s(bar.setValue, range(0, _TABLE_ROWS, _TABLE_ROWS // 10)),
        "filter_s": max(idle_s, slowest_s(search.setText, [words[: end + 1] for end in range(len(words))])),
    }
