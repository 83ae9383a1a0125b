"""Compare Editions."""

from datetime import date, timedelta
from typing import Any

from freecad_rules import api
from freecad_rules.assessment.comparison import Comparison
from freecad_rules.document.kinds.particulars import read_ship
from freecad_rules.gui.feedback import Work, refusals_shown
from freecad_rules.gui.panels.panel import button
from freecad_rules.gui.qt import QtCore, QtGui, localised, translate
from freecad_rules.gui.review import Review
from freecad_rules.report import changes
from freecad_rules.rules.editions import A25_START, A26_START

_DATE_FORMAT = "yyyy-MM-dd"


def compare_editions(document: Any) -> None:
    review = Review(translate("Rules", "Compare editions"))
    own = read_ship(document).contract_date or A26_START
    days = (A25_START - timedelta(days=1), own) if own >= A26_START else (own, A26_START)
    fields = [
        _date_field(name, day) for name, day in zip(("compare_first", "compare_second"), days, strict=True)
    ]

    def run() -> None:
        first, second = (field.date().toString(_DATE_FORMAT) for field in fields)
        with refusals_shown(), Work(review.windowTitle()) as work:
            document.recompute()
            structure = api.read(document, progress=work.progress)
            _fill(
                review, work.in_background(lambda: api.compare(structure, first, second, None, work.progress))
            )

    label = QtGui.QLabel(translate("Rules", "Contract dates"))
    for widget in (label, *fields, button(translate("Rules", "Compare"), "compare_run", run)):
        review.controls.addWidget(widget)
    review.controls.addStretch()
    review.show()


def _date_field(name: str, day: date) -> Any:
    field = QtGui.QDateEdit(QtCore.QDate(day.year, day.month, day.day))
    field.setObjectName(name)
    field.setDisplayFormat(_DATE_FORMAT)
    field.setCalendarPopup(True)
    return field


def _fill(review: Review, comparison: Comparison) -> None:
    review.start(changes.comparison_summary(comparison))
    heads, found = changes.difference_heads(comparison), comparison.differences
    lines = [changes.difference_line(difference, localised) for difference in found]
    turned = sum(difference.changes_verdict for difference in found)
    review.add_table(translate("Rules", "Changed verdicts"), heads, lines[:turned])
    review.add_table(translate("Rules", "Changed requirements"), heads, lines)
    heads, *clauses = changes.clause_lines(comparison)
    review.add_table(
        translate("Rules", "Clauses"), heads, [(localised(c), *counts) for c, *counts in clauses]
    )
