"""The table's model. It sorts and filters whole columns, and formats only the cells on screen."""

from typing import Any

import numpy as np

from freecad_rules.document.saved_rows import coded
from freecad_rules.gui.appearance import icon_path, status_icon
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP, Qt, QtCore, QtGui, as_int, localised, translate
from freecad_rules.gui.results.rich_text import tagged
from freecad_rules.model.results import STATUSES, Rows
from freecad_rules.report import wording
from freecad_rules.report.blocks import utilisation_text
from freecad_rules.rules.catalogue import all_rules
from freecad_rules.rules.inputs import Bools, Ints

# The column of Rows, its heading, and its width in digits.
COLUMNS = (
    ("status", QT_TRANSLATE_NOOP("Rules", "Status"), 14),
    ("utilisation", QT_TRANSLATE_NOOP("Rules", "Utilisation"), 11),
    ("label", QT_TRANSLATE_NOOP("Rules", "Member"), 38),
    ("rule", QT_TRANSLATE_NOOP("Rules", "Check"), 38),
    ("required", QT_TRANSLATE_NOOP("Rules", "Required"), 10),
    ("offered", QT_TRANSLATE_NOOP("Rules", "Offered"), 9),
    ("unit", QT_TRANSLATE_NOOP("Rules", "Unit"), 7),
    ("clause", QT_TRANSLATE_NOOP("Rules", "Clause"), 24),
    ("basis", QT_TRANSLATE_NOOP("Rules", "Basis"), 12),
    ("load_basis", QT_TRANSLATE_NOOP("Rules", "Load basis"), 12),
    ("case", QT_TRANSLATE_NOOP("Rules", "Case"), 24),
    ("reason", QT_TRANSLATE_NOOP("Rules", "Reason"), 40),
    ("warning", QT_TRANSLATE_NOOP("Rules", "Warning"), 40),
)
_NUMBERS = ("utilisation", "required", "offered")
_SEARCHED = [name for name, _, _ in COLUMNS if name not in _NUMBERS]
_ROLES = _TEXT, _TIP, _ICON, _INK, _ALIGNMENT = tuple(
    map(as_int, (Qt.DisplayRole, Qt.ToolTipRole, Qt.DecorationRole, Qt.ForegroundRole, Qt.TextAlignmentRole))
)
_RIGHT = 0x82  # and centred; the flags' own type differs between bindings
_GREY = QtGui.QColor(128, 128, 128)


class ResultsModel(QtCore.QAbstractTableModel):
    """`shown` holds the index into `rows` of each line."""

    def __init__(self) -> None:
        super().__init__()
        self._icons = {status: QtGui.QIcon(status_icon(status)) for status in STATUSES}
        self._outdated_icon = QtGui.QIcon(icon_path("Rules_Outdated"))
        self._captions = {
            "status": wording.status_names(),
            "rule": {id: rule.title for id, rule in all_rules().items()},
        }
        self._sorted_by, self._descending = "status", False
        self._words: list[str] = []
        self._status, self.is_outdated = "", False
        self._preparing = QtCore.QTimer()
        self._preparing.timeout.connect(self._prepare_column)
        self.set_rows(Rows.empty())

    def set_rows(self, rows: Rows) -> None:
        self.beginResetModel()
        self.rows = rows
        self._coded: dict[str, tuple[list[str], Ints]] = {}
        self._folded: dict[str, list[str]] = {}
        self._order = self._sorted()
        self.shown = self._filtered()
        self.endResetModel()

    def set_outdated(self, outdated: bool) -> None:
        """Outdated lines are grey, and show no status icon."""
        if outdated != self.is_outdated:
            self.is_outdated = outdated
            self.layoutChanged.emit()

    def prepare_search(self) -> None:
        """A column at a time while the window is idle, so that the first keystroke is quick too."""
        self._preparing.start(0)

    def _prepare_column(self) -> None:
        waiting = [name for name in _SEARCHED if name not in self._folded]
        if waiting:
            self._searched_texts(waiting[0])
        else:
            self._preparing.stop()

    def set_filter(self, text: str, status: str = "") -> None:
        """A line must have the status, if one is given, and every word somewhere."""
        self.beginResetModel()
        self._words, self._status = text.casefold().split(), status
        self.shown = self._filtered()
        self.endResetModel()

    def sort(self, column: int, order: Any = Qt.AscendingOrder) -> None:
        self.beginResetModel()
        self._sorted_by, self._descending = COLUMNS[column][0], order == Qt.DescendingOrder
        self._order = self._sorted()
        self.shown = self._filtered()
        self.endResetModel()

    def lines_of(self, member_ids: set[str]) -> Ints:
        ids, codes = self._codes("member")
        return np.flatnonzero(np.array([id in member_ids for id in ids], dtype=bool)[codes[self.shown]])

    def rowCount(self, parent: Any = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.shown)

    def columnCount(self, parent: Any = None) -> int:
        return len(COLUMNS)

    def headerData(self, section: int, orientation: Any, role: Any = Qt.DisplayRole) -> Any:
        is_heading = orientation == Qt.Horizontal and role == Qt.DisplayRole
        return translate("Rules", COLUMNS[section][1]) if is_heading else None

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> Any:
        """Qt asks seven things of each cell that it paints, so the empty answers must be quick."""
        role = as_int(role)
        if role not in _ROLES:
            return None
        if role == _INK:
            return _GREY if self.is_outdated else None
        name = COLUMNS[index.column()][0]
        if role == _ALIGNMENT:
            return _RIGHT if name in _NUMBERS else None
        if role == _ICON and name != "status":
            return None
        value = getattr(self.rows, name)[self.shown[index.row()]]
        if role == _ICON:
            return self._outdated_icon if self.is_outdated else self._icons[value]
        if name in _NUMBERS:
            return utilisation_text(float(value)) if name == "utilisation" else wording.number(float(value))
        return self._caption(name, value) if role == _TEXT else tagged("p", self._caption(name, value))

    def _caption(self, name: str, text: str) -> str:
        caption = self._captions.get(name, {}).get(text, str(text))
        return caption if name == "label" else localised(caption)

    def _codes(self, name: str) -> tuple[list[str], Ints]:
        if name not in self._coded:
            self._coded[name] = coded(getattr(self.rows, name))
        return self._coded[name]

    def _sorted(self) -> Ints:
        """Ties stay worst first, and empty numbers come last either way."""
        worst_first = self.rows.worst_first()
        key: Any
        if self._sorted_by == "status" and not self._descending:
            return worst_first
        if self._sorted_by == "status":
            key = -self.rows.severity
        elif self._sorted_by in _NUMBERS:
            key = getattr(self.rows, self._sorted_by)
        else:
            texts, codes = self._codes(self._sorted_by)
            captions = [self._caption(self._sorted_by, text).casefold() for text in texts]
            key = np.argsort(np.argsort(captions))[codes]
        return worst_first[np.argsort((-key if self._descending else key)[worst_first], kind="stable")]

    def _filtered(self) -> Ints:
        keep = np.ones(len(self.rows), dtype=bool)
        if self._status:
            keep &= self.rows.severity == STATUSES.index(self._status)
        for word in self._words:
            keep &= np.any([self._has(word, name) for name in _SEARCHED], axis=0)
        return self._order[keep[self._order]]

    def _has(self, word: str, name: str) -> Bools:
        return np.array([word in text for text in self._searched_texts(name)], dtype=bool)[
            self._codes(name)[1]
        ]

    def _searched_texts(self, name: str) -> list[str]:
        if name not in self._folded:
            self._folded[name] = [
                f"{text} {self._caption(name, text)}".casefold() for text in self._codes(name)[0]
            ]
        return self._folded[name]
