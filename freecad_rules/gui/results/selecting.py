"""FreeCAD's selection, in terms of member ids."""

from collections.abc import Callable, Iterable
from typing import Any

import FreeCADGui
import numpy as np

from freecad_rules.document.locating import items_by_holder, locate, members_at
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.proxies import kind_of
from freecad_rules.gui.qt import QtCore


def selected_ids(document: Any) -> set[str]:
    ids = set()
    for entry in FreeCADGui.Selection.getSelectionEx(document.Name, 0):
        points_m = [np.array(point) / MM_PER_M for point in entry.PickedPoints]
        for index, subname in enumerate(entry.SubElementNames or [""]):
            last = entry.Object.getSubObject(subname, 1)
            if last is not None and kind_of(last) == "finding":
                ids.add(last.Member)
                continue
            ids |= {item.id for item in items_by_holder(document).get(getattr(last, "Name", ""), ())}
            point_m = points_m[index] if index < len(points_m) and points_m[index].any() else None
            ids |= {member.id for member in members_at(document, entry.Object, subname, point_m)}
    return ids


class SelectionLink:
    """Calls `changed` once after the user has changed the selection, and not after `select`."""

    def __init__(self, changed: Callable[[], None]) -> None:
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(changed)

    def select(self, document: Any, member_ids: Iterable[str]) -> None:
        FreeCADGui.Selection.clearSelection()
        for obj, subname in {locate(document, id) for id in member_ids}:
            if obj is not None:
                FreeCADGui.Selection.addSelection(document.Name, obj.Name, subname)
        self._timer.stop()

    def addSelection(self, *what: Any) -> None:
        self._timer.start(0)

    removeSelection = setSelection = clearSelection = addSelection
