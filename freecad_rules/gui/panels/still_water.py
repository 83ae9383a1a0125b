"""The table of permissible still-water loads."""

from freecad_rules.document.fields import fields_of
from freecad_rules.gui.panels.form import text_of, title_of, value_of
from freecad_rules.gui.panels.panel import button, in_a_row
from freecad_rules.gui.qt import QtGui, translate
from freecad_rules.messages import InputError
from freecad_rules.model.ship import StillWaterLimit

_FIELDS = list(fields_of(StillWaterLimit).values())


class StillWaterTable(QtGui.QWidget):
    """A column for each position."""

    def __init__(self) -> None:
        super().__init__()
        self.table = QtGui.QTableWidget(len(_FIELDS), 0)
        self.table.setObjectName("still_water")
        self.table.setVerticalHeaderLabels([title_of(field) for field in _FIELDS])
        self.table.horizontalHeader().hide()
        self.table.horizontalHeader().setDefaultSectionSize(70)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.table.setMinimumHeight(self.table.verticalHeader().length() + 24)
        layout = QtGui.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)
        layout.addWidget(
            in_a_row(
                button(translate("Rules", "Add"), "add_position", self._add),
                button(translate("Rules", "Remove"), "remove_position", self._remove),
            )
        )

    def set_limits(self, limits: tuple[StillWaterLimit, ...]) -> None:
        self.table.setColumnCount(len(limits))
        for column, limit in enumerate(limits):
            for row, field in enumerate(_FIELDS):
                self.table.setItem(row, column, QtGui.QTableWidgetItem(text_of(getattr(limit, field.name))))

    def limits(self) -> tuple[StillWaterLimit, ...]:
        """From aft to fore, without the empty columns."""
        limits = []
        for column in range(self.table.columnCount()):
            cells = [self.table.item(row, column) for row in range(len(_FIELDS))]
            values = {f.name: value_of(f, c.text() if c else "") for f, c in zip(_FIELDS, cells, strict=True)}
            if values["x_m"] is not None:
                limits.append(StillWaterLimit(**values))
            elif any(value is not None for value in values.values()):
                raise InputError(translate("Rules", "Give the position of every still-water limit."))
        return tuple(sorted(limits, key=lambda limit: limit.x_m))

    def _add(self) -> None:
        self.table.insertColumn(self.table.columnCount())
        self.table.setCurrentCell(0, self.table.columnCount() - 1)

    def _remove(self) -> None:
        self.table.removeColumn(self.table.currentColumn())
