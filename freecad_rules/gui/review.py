"""A dialog that shows what would change, before it does."""

from collections.abc import Callable, Sequence
from typing import Any

import FreeCADGui

from freecad_rules.gui.feedback import refusals_shown
from freecad_rules.gui.panels.panel import button, note
from freecad_rules.gui.qt import Qt, QtCore, QtGui, localised, translate

_WIDEST_COLUMN = 420


class Review(QtGui.QDialog):
    """Sentences above, and a tab for each table that has lines. The document cannot be edited meanwhile."""

    def __init__(self, title: str) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setObjectName("review")
        self.setWindowTitle(title)
        self.setWindowModality(Qt.ApplicationModal)
        self.resize(980, 560)
        self._action: Callable[[], object] | None = None
        self._summary, self._tabs = note(""), QtGui.QTabWidget()
        self._summary.setObjectName("review_summary")
        self._tabs.setObjectName("review_tabs")
        self._apply = button(translate("Rules", "Apply"), "review_apply", self._run_action)
        self.controls, bottom, layout = QtGui.QHBoxLayout(), QtGui.QHBoxLayout(), QtGui.QVBoxLayout(self)
        bottom.addStretch()
        bottom.addWidget(self._apply)
        bottom.addWidget(button(translate("Rules", "Close"), "review_close", self.reject))
        layout.addLayout(self.controls)
        layout.addWidget(self._summary)
        layout.addWidget(self._tabs, 1)
        layout.addLayout(bottom)
        self.finished.connect(self.deleteLater)
        self.start([])

    def start(self, summary: Sequence[str], action: Callable[[], object] | None = None) -> None:
        """Empty it for new tables. Apply is offered if there is an action."""
        self._action = action
        self._summary.setText("\n".join(map(localised, summary)))
        self._apply.setVisible(action is not None)
        while self._tabs.count():
            self._tabs.widget(0).deleteLater()
            self._tabs.removeTab(0)

    def add_table(self, title: str, heads: Sequence[str], lines: Sequence[Sequence[str]]) -> None:
        if not lines:
            return
        view = QtGui.QTableView()
        view.setModel(_Lines(view, list(map(localised, heads)), lines))
        view.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        view.setAlternatingRowColors(True)
        view.setShowGrid(False)
        view.setWordWrap(False)
        view.verticalHeader().hide()
        view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 6)
        view.horizontalHeader().setDefaultAlignment(Qt.AlignLeft)
        view.resizeColumnsToContents()
        for column in range(len(heads) - 1):
            view.setColumnWidth(column, min(view.columnWidth(column) + 12, _WIDEST_COLUMN))
        view.horizontalHeader().setStretchLastSection(True)
        self._tabs.addTab(view, f"{title} ({len(lines)})")

    def add_sentences(self, title: str, sentences: Sequence[str]) -> None:
        self.add_table(title, [title], [[localised(sentence)] for sentence in sentences])

    def _run_action(self) -> None:
        self.hide()
        with refusals_shown():
            if self._action:
                self._action()
        self.accept()


class _Lines(QtCore.QAbstractTableModel):
    def __init__(self, parent: Any, heads: Sequence[str], lines: Sequence[Sequence[str]]) -> None:
        super().__init__(parent)
        self._heads, self._lines = heads, lines

    def rowCount(self, parent: Any = None) -> int:
        return len(self._lines)

    def columnCount(self, parent: Any = None) -> int:
        return len(self._heads)

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> str | None:
        return self._lines[index.row()][index.column()] if role == Qt.DisplayRole else None

    def headerData(self, section: int, orientation: Any, role: Any = Qt.DisplayRole) -> str | None:
        return self._heads[section] if role == Qt.DisplayRole and orientation == Qt.Horizontal else None
