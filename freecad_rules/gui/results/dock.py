"""The Results dock. It shows the active document's last check, and owns the overlay."""

import functools
from itertools import islice
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np

from freecad_rules.document import changes
from freecad_rules.document.kinds import results as stored
from freecad_rules.document.locating import changed_since, held_by_holder
from freecad_rules.gui import preferences, watching
from freecad_rules.gui.panels.panel import button, in_a_column, note
from freecad_rules.gui.qt import Qt, QtCore, QtGui, localised, translate
from freecad_rules.gui.results.details import overview, row_details
from freecad_rules.gui.results.overlay import Overlay
from freecad_rules.gui.results.selecting import SelectionLink, selected_ids
from freecad_rules.gui.results.table import COLUMNS, ResultsModel
from freecad_rules.messages import InputError
from freecad_rules.model.columns import Objects
from freecad_rules.model.results import Results, Rows
from freecad_rules.report import wording
from freecad_rules.report.verdict import verdict
from freecad_rules.rules.inputs import Bools

_ALL, _FAILING, _OFF = range(3)
_MOST_SELECTED = 200  # FreeCAD and Qt both select slowly


@functools.cache
def results_dock() -> "ResultsDock":
    dock, window = ResultsDock(), FreeCADGui.getMainWindow()
    FreeCADGui.Selection.addObserver(dock.selection)
    docks = window.findChildren(QtGui.QDockWidget)
    below = [d for d in docks if d.isVisible() and window.dockWidgetArea(d) == Qt.BottomDockWidgetArea]
    window.addDockWidget(Qt.BottomDockWidgetArea, dock)
    for other in below:  # the table needs the whole width
        window.tabifyDockWidget(other, dock)
    dock.hide()
    return dock


class ResultsDock(QtGui.QDockWidget):
    def __init__(self) -> None:
        super().__init__(translate("Rules", "Ship Rules results"))
        self.setObjectName("ShipRulesResults")
        self.model, self.overlay = ResultsModel(), Overlay()
        self._results: Results | None = None
        self._source: tuple[Any, ...] = ()  # what the table was filled from
        self._painted: tuple[Any, ...] = ()  # what the overlay was made from
        self._highlighted: set[str] = set()
        self._read_rule = ""  # of the working that is shown
        self._following = False
        self.selection = SelectionLink(self._follow_selection)
        self._build()
        watching.after_pause.append(self.refresh)
        self.toggleViewAction().toggled.connect(lambda shown: self.refresh())

    def reveal(self) -> None:
        if self.isHidden():
            self.show()
            window = FreeCADGui.getMainWindow()
            window.resizeDocks([self], [window.height() // 3], Qt.Vertical)
        self.raise_()
        self.refresh()
        _show_descriptions()

    def note_problem(self, document: Any, text: str) -> None:
        """Why the model could not be checked, until an empty text takes that back."""
        changes.memory(document).kept[__name__] = text
        if text and self.isHidden():
            FreeCADGui.getMainWindow().statusBar().showMessage(localised(text), 10_000)

    def refresh(self) -> None:
        document = None if self.isHidden() else FreeCAD.ActiveDocument
        try:
            group = document and stored.find(document)
            self._results = group and stored.remembered(group)
            self._fill_table(group)
            self._headline.setText(self._summary(document, group))
        except InputError as error:
            group = self._results = None
            self._fill_table(None)
            self._headline.setText(localised(str(error)))
        is_outdated = group is not None and group.Outdated
        self.model.set_outdated(is_outdated)
        self._renew.setVisible(group is not None and (is_outdated or self._results is None))
        self._renew.setText(
            translate("Rules", "Check") if is_outdated else translate("Rules", "Show colours")
        )
        self._paint(group)

    def _press_renew(self) -> None:
        FreeCADGui.runCommand("Rules_Check" if self.model.is_outdated else "Rules_Results")

    def _build(self) -> None:
        self._headline = note("")
        self._headline.setObjectName("results_headline")
        self._renew = button("", "results_renew", self._press_renew)
        self._search = _SearchBox(self.model)
        self._search.setObjectName("results_search")
        self._search.setPlaceholderText(translate("Rules", "Filter by member, check, clause…"))
        self._search.setClearButtonEnabled(True)
        self._status, self._mode = QtGui.QComboBox(), QtGui.QComboBox()
        self._status.setObjectName("results_status")
        for status, name in ({"": translate("Rules", "any status")} | wording.status_names()).items():
            self._status.addItem(localised(name), status)
        self._mode.setObjectName("results_mode")
        self._mode.addItem(translate("Rules", "3D: all results"))
        self._mode.addItem(translate("Rules", "3D: failing only"))
        self._mode.addItem(translate("Rules", "3D: no colours"))
        self._advice = _advice_box()
        self._table = _table_view(self.model)
        self._details = QtGui.QTextBrowser()
        self._details.setObjectName("results_details")
        self._search.textChanged.connect(self._filter)
        self._status.currentIndexChanged.connect(self._filter)
        self._mode.currentIndexChanged.connect(lambda mode: self.refresh())
        self._table.selectionModel().selectionChanged.connect(self._lines_selected)
        bar, split, body = QtGui.QHBoxLayout(), QtGui.QSplitter(), QtGui.QWidget()
        for widget in (self._renew, self._headline, self._search, self._status, self._mode):
            bar.addWidget(widget, {self._headline: 4, self._search: 1}.get(widget, 0))
        split.addWidget(self._table)
        split.addWidget(in_a_column(self._advice, self._details))
        split.setSizes([7000, 3000])
        layout = QtGui.QVBoxLayout(body)
        layout.setContentsMargins(4, 2, 4, 2)
        layout.addLayout(bar)
        layout.addWidget(split, 1)
        self.setWidget(body)

    def _summary(self, document: Any, group: Any) -> str:
        problem = document and changes.memory(document).kept.get(__name__)
        if problem and (group is None or group.Outdated):
            return translate("Rules", "CANNOT CHECK: {problem}").format(problem=localised(problem))
        if group is None:
            return translate("Rules", "There are no results yet. Press Check.")
        if group.Outdated:
            return translate("Rules", "OUTDATED: the model has changed since this check.")
        if self._results is None:
            return translate("Rules", "Saved results, without their colours and working.")
        outcome = verdict(self._results)
        return localised(f"{outcome.headline} {outcome.detail}")

    def _fill_table(self, group: Any) -> None:
        source = (self._results, group and group.Fingerprint)
        if source != self._source:
            results, scrolled = self._results, self._table.verticalScrollBar().value()
            was_empty = not len(self.model.rows)
            self.model.set_rows(
                results.rows if results else stored.saved_rows(group) if group else Rows.empty()
            )
            if was_empty:
                _fit_names(self._table)
            self._source = source
            self._reselect()
            self._table.verticalScrollBar().setValue(scrolled)

    def _paint(self, group: Any) -> None:
        results, mode = self._results, self._mode.currentIndex()
        if results is None or mode == _OFF:
            self._painted = ()
            self.overlay.hide()
            return
        left_out = _hidden_or_changed(group.Document, results)
        chosen = preferences.load()
        views = FreeCADGui.getDocument(group.Document.Name).mdiViewsOfType("Gui::View3DInventor")
        painted = (results, mode, group.Outdated, left_out, group.Document.Name, chosen, len(views))
        if painted == self._painted:
            return
        self._painted = painted
        patches = (
            results.patches.take(~_among(results.patches.member, left_out)) if left_out else results.patches
        )
        title = translate("Rules", "OUTDATED") if group.Outdated else translate("Rules", "Utilisation")
        self.overlay.show(group.Document, patches, title, mode == _FAILING, chosen)
        self._highlight(self._highlighted)

    def _filter(self, *changed: Any) -> None:
        self.model.set_filter(self._search.text(), self._status.currentData())

    def _lines_selected(self, *changed: Any) -> None:
        if self._following or FreeCAD.ActiveDocument is None:
            return
        ranges = self._table.selectionModel().selection()
        chosen = (line for span in ranges for line in range(span.top(), span.bottom() + 1))
        lines = list(islice(chosen, _MOST_SELECTED))
        ids = set(self.model.rows.member[self.model.shown[lines]].tolist())
        self.selection.select(FreeCAD.ActiveDocument, ids)
        self._highlight(ids)
        self._show_details(lines)

    def _reselect(self) -> None:
        """Whoever is reading a working gets that of the same member and rule."""
        ids = self._highlighted if FreeCADGui.Selection.hasSelection() else set()
        lines = self.model.lines_of(ids)[:_MOST_SELECTED] if ids else np.empty(0, dtype=int)
        is_other_rule = self.model.rows.rule[self.model.shown[lines]] != self._read_rule
        self._select_lines(lines[np.argsort(is_other_rule, kind="stable")].tolist(), ids)

    def _follow_selection(self) -> None:
        if self.isHidden() or FreeCAD.ActiveDocument is None:
            return
        ids = selected_ids(FreeCAD.ActiveDocument)
        lines = self.model.lines_of(ids)[:_MOST_SELECTED].tolist()
        self._select_lines(lines, ids)
        if lines:
            self._table.scrollTo(self.model.index(lines[0], 0))

    def _select_lines(self, lines: list[int], ids: set[str]) -> None:
        selection = QtCore.QItemSelection()
        for line in lines:
            selection.select(self.model.index(line, 0), self.model.index(line, len(COLUMNS) - 1))
        self._following = True
        self._table.selectionModel().select(selection, QtCore.QItemSelectionModel.ClearAndSelect)
        self._following = False
        self._highlight(ids)
        self._show_details(lines)

    def _highlight(self, ids: set[str]) -> None:
        self._highlighted = ids
        if self._results is not None:
            patches = self._results.patches
            self.overlay.highlight(patches.triangles_m[_among(patches.member, ids) if ids else slice(0)])

    def _show_details(self, lines: list[int]) -> None:
        row = self.model.rows.row(self.model.shown[lines[0]]) if lines else None
        self._advice.show_for(row)
        if row is not None:
            self._read_rule = row.rule
            self._details.setHtml(row_details(row, self._results))
        else:
            self._details.setHtml(overview(self._results) if self._results else "")


class _SearchBox(QtGui.QLineEdit):
    def __init__(self, model: ResultsModel) -> None:
        super().__init__()
        self._model = model

    def focusInEvent(self, event: Any) -> None:
        super().focusInEvent(event)
        self._model.prepare_search()


def _advice_box() -> Any:
    # Sizing itself needs this module, to show its results.
    from freecad_rules.gui.sizing.advice_box import AdviceBox

    return AdviceBox()


def _among(column: Objects, ids: set[str]) -> Bools:
    return np.fromiter(map(ids.__contains__, column.tolist()), bool, len(column))


def _table_view(model: ResultsModel) -> Any:
    view = QtGui.QTableView()
    view.setObjectName("results_table")
    view.setModel(model)
    view.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
    view.setHorizontalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
    view.setWordWrap(False)
    view.setTextElideMode(Qt.ElideMiddle)  # the end of a name tells members apart
    view.setShowGrid(False)
    view.setAlternatingRowColors(True)
    view.verticalHeader().hide()
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 6)
    # Highlighting a heading makes Qt ask every row whether it is selected.
    view.horizontalHeader().setHighlightSections(False)
    view.horizontalHeader().setSortIndicator(0, Qt.AscendingOrder)
    view.setSortingEnabled(True)
    for column, (_, _, digits) in enumerate(COLUMNS):
        view.setColumnWidth(column, digits * view.fontMetrics().horizontalAdvance("0"))
    return view


def _fit_names(view: Any) -> None:
    view.horizontalHeader().setResizeContentsPrecision(50)
    for column, (name, _, digits) in enumerate(COLUMNS):
        if name in ("label", "rule"):
            view.resizeColumnToContents(column)
            most = digits * view.fontMetrics().horizontalAdvance("0")
            view.setColumnWidth(column, min(max(view.columnWidth(column), most // 2), most))


def _hidden_or_changed(document: Any, results: Results) -> set[str]:
    """The members and outfit that are not visible, or not as they were checked."""
    ids = changed_since(document, results.structure)
    for name, members in held_by_holder(document).items():
        if (obj := document.getObject(name)) is None or not obj.Visibility:
            ids.update(member.id for member in members)
    return ids


def _show_descriptions() -> None:
    """FreeCAD 1 hides the tree's second column, which holds each member's utilisation and clause."""
    for tree in FreeCADGui.getMainWindow().findChildren(QtGui.QTreeWidget):
        if tree.metaObject().className() == "Gui::TreeWidget":
            tree.setColumnHidden(1, False)
            tree.header().setStretchLastSection(True)
