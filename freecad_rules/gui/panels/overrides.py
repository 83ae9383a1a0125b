"""Values from the user's rule book that replace stand-ins, picked from the catalogue."""

from typing import Any

from freecad_rules.formats.text import naming, parse_number, parse_truth
from freecad_rules.gui.panels.form import text_of
from freecad_rules.gui.panels.panel import button, in_a_row, narrow_combo, note
from freecad_rules.gui.qt import Qt, QtGui, localised, translate
from freecad_rules.model.ship import Overrides
from freecad_rules.rules.catalogue import Rule, all_rules, find
from freecad_rules.rules.inputs import Choice, Truth
from freecad_rules.rules.units import unit_of

_NOT_NUMBERS = ("warning", "basis_of_result")


def replaceable(rule: Rule[Any]) -> list[str]:
    """Its stand-in coefficients and, if the whole formula stands in, its outputs."""
    inputs = [name for name, spec in rule.inputs.items() if spec.is_stand_in]
    outputs = [name for name in rule.outputs if rule.basis.is_stand_in and name not in _NOT_NUMBERS]
    return list(dict.fromkeys(inputs + outputs))


class OverridesTable(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._rules, self._names = narrow_combo("override_rule"), narrow_combo("override_name")
        self._about = note("")
        self.table = QtGui.QTableWidget(0, 3)
        self.table.setObjectName("overrides")
        titles = [translate("Rules", "Rule"), translate("Rules", "Name"), translate("Rules", "Your value")]
        self.table.setHorizontalHeaderLabels(titles)
        self.table.horizontalHeader().setSectionResizeMode(QtGui.QHeaderView.Stretch)
        self.table.verticalHeader().hide()
        self.table.setMaximumHeight(140)
        buttons = in_a_row(
            button(translate("Rules", "Replace"), "add_override", self._add_chosen),
            button(translate("Rules", "Remove"), "remove_override", self._remove),
        )
        layout = QtGui.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._rules, self._names, self._about, buttons, self.table):
            layout.addWidget(widget)
        self._rules.currentIndexChanged.connect(self._offer_names)
        for rule in filter(replaceable, all_rules().values()):
            self._rules.addItem(f"{localised(rule.title)} ({rule.id})", rule.id)

    def set_overrides(self, overrides: Overrides) -> None:
        self.table.setRowCount(0)
        for rule_id, values in overrides.items():
            for name, value in values.items():
                self._add(rule_id, name, text_of(value))

    def overrides(self) -> Overrides:
        found: dict[str, dict[str, Any]] = {}
        for rule_id, name, text in self._rows():
            if text.strip():
                with naming(f"{rule_id} {name}"):
                    found.setdefault(rule_id, {})[name] = _parsed(find(rule_id), name, text.strip())
        return found

    def _rows(self) -> list[list[str]]:
        return [[self.table.item(row, i).text() for i in range(3)] for row in range(self.table.rowCount())]

    def _offer_names(self, index: int) -> None:
        rule = find(self._rules.itemData(index))
        self._names.clear()
        for name in replaceable(rule):
            self._names.addItem(", ".join(filter(None, (name, unit_of(name)))), name)
        self._about.setText(f"{localised(rule.clause)} ({localised(rule.basis.value)})")

    def _add_chosen(self) -> None:
        chosen = [self._rules.currentData(), self._names.currentData()]
        if chosen not in [row[:2] for row in self._rows()]:
            self._add(*chosen, "")
        self.table.setCurrentCell([row[:2] for row in self._rows()].index(chosen), 2)
        self.table.setFocus()

    def _add(self, *texts: str) -> None:
        row = self.table.rowCount()
        self.table.insertRow(row)
        for column, text in enumerate(texts):
            item = QtGui.QTableWidgetItem(text)
            item.setToolTip(text if column < 2 else unit_of(texts[1]))
            if column < 2:
                item.setFlags(Qt.ItemIsEnabled | Qt.ItemIsSelectable)
            self.table.setItem(row, column, item)

    def _remove(self) -> None:
        self.table.removeRow(self.table.currentRow())


def _parsed(rule: Rule[Any], name: str, text: str) -> float | str | bool:
    kind = rule.inputs[name].kind if name in rule.inputs else None
    value: float | str | bool
    if isinstance(kind, Choice):
        value = text
    elif isinstance(kind, Truth) or (kind is None and text.lower() in ("true", "false")):
        value = parse_truth(text)
    else:
        value = parse_number(text)
    if kind is not None:
        kind.convert(name, value)
    return value
