"""Beside a failing result: what would pass, with Apply."""

from functools import partial
from typing import Any

import FreeCAD

from freecad_rules.assessment.sizing.advice import Advice, advise
from freecad_rules.assessment.sizing.search import Sizing
from freecad_rules.document.reading import last_read
from freecad_rules.document.resizing import can_store
from freecad_rules.gui.feedback import refusals_shown
from freecad_rules.gui.panels.panel import button, note
from freecad_rules.gui.qt import QtGui, localised, translate
from freecad_rules.gui.sizing.selection import apply, with_sizer
from freecad_rules.model.results import FAIL, WHOLE_SHIP, Row
from freecad_rules.report import changes


class AdviceBox(QtGui.QWidget):
    """The advice takes several checks, and so is worked out only when it is asked for."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("advice")
        self._member = self._rule = ""
        self._grid = QtGui.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(0, 1)
        self.hide()

    def show_for(self, row: Row | None) -> None:
        self._member = row.member if row and row.status == FAIL and _has_size(row.member) else ""
        self._rule = row.rule if row else ""
        self._clear()
        self._grid.addWidget(button(translate("Rules", "What would pass?"), "advice_ask", self._ask), 0, 0)
        self.setVisible(bool(self._member))

    def _clear(self) -> None:
        while self._grid.count():
            widget = self._grid.takeAt(0).widget()
            widget.hide()
            widget.deleteLater()

    def _ask(self) -> None:
        document, member, rule = FreeCAD.ActiveDocument, self._member, self._rule
        with refusals_shown():
            self._fill(document, with_sizer(document, lambda sizer: advise(sizer, member, rule)))

    def _fill(self, document: Any, advice: Advice) -> None:
        self._clear()
        for line, option in enumerate(advice.options):
            text = " ".join(map(localised, changes.option_sentences(advice.member, option)))
            if can_store(document, option.changed):
                action = partial(self._apply, document, option)
                self._grid.addWidget(
                    button(translate("Rules", "Apply"), f"advice_apply_{line}", action), line, 1
                )
            else:
                text += " " + translate("Rules", "Change the solid or its formula yourself.")
            self._grid.addWidget(note(text), line, 0)
        remarks = list(map(localised, advice.remedies))
        if advice.needs_analysis:
            remarks = [
                translate("Rules", "Sizing cannot judge this. Change the size, and repeat the analysis.")
            ]
        elif remarks:
            remarks.insert(0, translate("Rules", "No size helps."))
        elif not advice.options:
            remarks = [translate("Rules", "It no longer fails. Press Check.")]
        if remarks:
            self._grid.addWidget(note(" ".join(remarks)), len(advice.options), 0, 1, 2)
        self.show()

    def _apply(self, document: Any, option: Sizing) -> None:
        with refusals_shown():
            apply(document, option)


def _has_size(id: str) -> bool:
    """The ship as a whole and its outfit have none."""
    document = FreeCAD.ActiveDocument
    return bool(document) and id not in {WHOLE_SHIP, *(item.id for item in last_read(document).items)}
