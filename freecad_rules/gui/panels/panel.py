"""What every task panel does."""

from typing import Any

import FreeCAD
import FreeCADGui

from freecad_rules.gui.appearance import icon_path
from freecad_rules.gui.feedback import refusals_shown
from freecad_rules.gui.qt import Qt, QtGui, as_int


class Panel:
    """A subclass fills `form` with boxes and defines `apply`. An InputError from it keeps the panel open."""

    def __init__(self, document: Any) -> None:
        self.document = document
        self.form: list[Any] = []

    def apply(self) -> None:
        raise NotImplementedError

    def add_box(self, title: str, icon: str, *widgets: Any) -> None:
        box = QtGui.QWidget()
        box.setWindowTitle(title)
        box.setWindowIcon(QtGui.QIcon(icon_path(icon)))
        layout = QtGui.QVBoxLayout(box)
        layout.setContentsMargins(2, 2, 2, 2)
        for widget in widgets:
            layout.addWidget(widget)
        self.form.append(box)

    def show(self) -> None:
        FreeCADGui.Control.showDialog(self)

    def accept(self) -> bool:
        with refusals_shown():
            if self.document in FreeCAD.listDocuments().values():
                self.apply()
            return True
        return False

    def reject(self) -> bool:
        return True

    def getStandardButtons(self) -> int:
        return as_int(QtGui.QDialogButtonBox.Ok | QtGui.QDialogButtonBox.Cancel)


class Rows(QtGui.QWidget):
    """Titles beside their widgets, or above wide ones."""

    def __init__(self) -> None:
        super().__init__()
        self._grid = QtGui.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnStretch(0, 3)
        self._grid.setColumnStretch(1, 2)

    def add(self, title: str, widget: Any, is_wide: bool = False) -> None:
        row, span = self._grid.rowCount(), 1 + is_wide
        self._grid.addWidget(note(title), row, 0, 1, span)
        self._grid.addWidget(widget, row + is_wide, 2 - span, 1, span)


def note(text: str) -> Any:
    """A label that wraps, and shows a user's text as it is."""
    label = QtGui.QLabel()
    label.setTextFormat(Qt.PlainText)
    label.setWordWrap(True)
    label.setText(text)
    return label


def button(text: str, name: str, action: Any) -> Any:
    widget = QtGui.QPushButton(text)
    widget.setObjectName(name)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda *checked: action())
    return widget


def in_a_row(*widgets: Any) -> Any:
    return _boxed(QtGui.QHBoxLayout, widgets)


def in_a_column(*widgets: Any) -> Any:
    return _boxed(QtGui.QVBoxLayout, widgets)


def _boxed(layout_class: Any, widgets: tuple[Any, ...]) -> Any:
    box = QtGui.QWidget()
    layout = layout_class(box)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget)
    return box


def narrow_combo(name: str) -> Any:
    """A combo box that long entries do not widen."""
    combo = QtGui.QComboBox()
    combo.setObjectName(name)
    combo.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    return combo
