"""Add Space, which also edits one."""

from typing import Any

import FreeCAD
import FreeCADGui

from freecad_rules.document.kinds import space
from freecad_rules.document.locating import contents
from freecad_rules.document.objects import our_objects
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.properties import read_values, write_values
from freecad_rules.document.undo import undo_step
from freecad_rules.gui.panels.form import EntryForm
from freecad_rules.gui.panels.panel import Panel, in_a_row, narrow_combo, note
from freecad_rules.gui.picking import selected_solids
from freecad_rules.gui.qt import QtGui, translate
from freecad_rules.messages import InputError
from freecad_rules.model.spaces import Space

_SOLID, _BOX, _POINT = "solid", "box", "point"


def edit_space(document: Any, obj: Any = None) -> None:
    SpacePanel(document, obj).show()


class SpacePanel(Panel):
    def __init__(self, document: Any, obj: Any = None) -> None:
        super().__init__(document)
        self._obj = obj
        self._entries = EntryForm(Space, blank=translate("Rules", "not given"))
        self._label = QtGui.QLineEdit(translate("Rules", "Tank") if obj is None else obj.Label)
        self._label.setObjectName("space_label")
        name = in_a_row(QtGui.QLabel(translate("Rules", "Name")), self._label)
        self.add_box(translate("Rules", "Space"), "Rules_Space", name, self._entries)
        if obj is None:
            self._extent = _Extent(document)
            self.add_box(translate("Rules", "Extent"), "Rules_Space", self._extent)
            self.form.reverse()  # or the long form would push it out of sight
        else:
            self._entries.set_values(read_values(obj, Space, checked=False))

    def apply(self) -> None:
        values, label = self._entries.values(), self._label.text().strip()
        if not label or values["contents"] is None:
            raise InputError(translate("Rules", "Give the space a name, and choose its contents."))
        with undo_step(self.document, translate("Rules", "Space")):
            if self._obj is None:
                self._extent.add(label, values)
            else:
                self._obj.Label = label
                write_values(self._obj, Space, values)
            self.document.recompute()


class _Extent(QtGui.QWidget):
    """The selected solid, a box, or a point. The box starts around the selection."""

    def __init__(self, document: Any) -> None:
        super().__init__()
        self._document = document
        selected = FreeCADGui.Selection.getSelection(document.Name) if FreeCAD.GuiUp else []
        solids = selected_solids(document) if selected else []
        self._solid = solids[0] if len(solids) == 1 else None
        self._way = narrow_combo("space_extent")
        if self._solid is not None:
            self._way.addItem(translate("Rules", "The solid {label}").format(label=self._solid.Label), _SOLID)
        self._way.addItem(translate("Rules", "A box, from and to"), _BOX)
        self._way.addItem(translate("Rules", "The plating around a point"), _POINT)
        grid = QtGui.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self._way, 0, 0, 1, 3)
        low_m, high_m = _bounds_m(
            [inner for obj in selected for inner in contents(obj)] or our_objects(document)
        )
        self._low = [_coordinate(f"low_{axis}", value) for axis, value in zip("xyz", low_m, strict=True)]
        self._high = [_coordinate(f"high_{axis}", value) for axis, value in zip("xyz", high_m, strict=True)]
        for row, widgets in enumerate(zip(map(note, "xyz"), self._low, self._high, strict=True), 1):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
                grid.setColumnStretch(column, min(column, 1))
        self._way.currentIndexChanged.connect(self._enable)
        self._enable()

    def add(self, label: str, values: dict[str, Any]) -> None:
        low_m, high_m = (tuple(box.value() for box in boxes) for boxes in (self._low, self._high))
        way = self._way.currentData()
        if way == _BOX:
            space.add_box(self._document, Space("", label, **values), low_m, high_m)
        elif way == _POINT:
            space.add(self._document, Space("", label, point_m=low_m, **values))
        else:
            space.add(self._document, Space("", label, **values), self._solid)

    def _enable(self, *index: int) -> None:
        for low, high in zip(self._low, self._high, strict=True):
            low.setEnabled(self._way.currentData() != _SOLID)
            high.setEnabled(self._way.currentData() == _BOX)


def _coordinate(name: str, value_m: float) -> Any:
    box = QtGui.QDoubleSpinBox()
    box.setObjectName(name)
    box.setRange(-2000, 2000)
    box.setDecimals(3)
    box.setSuffix(" m")
    box.setValue(value_m)
    return box


def _bounds_m(objects: list[Any]) -> tuple[list[float], list[float]]:
    box = FreeCAD.BoundBox()
    for obj in objects:
        if obj.isDerivedFrom("Part::Feature") and not obj.Shape.isNull():
            box.add(obj.Shape.BoundBox)
    if not box.isValid():
        return [0.0] * 3, [1.0] * 3
    low, high = (box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)
    return [value / MM_PER_M for value in low], [value / MM_PER_M for value in high]
