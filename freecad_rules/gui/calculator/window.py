"""The calculator's window: clauses, inputs, working."""

from typing import Any

import FreeCAD
import FreeCADGui

from freecad_rules.gui.appearance import icon_path
from freecad_rules.gui.calculator import cases
from freecad_rules.gui.calculator.working import working_text
from freecad_rules.gui.checking import current_results
from freecad_rules.gui.feedback import refusals_shown
from freecad_rules.gui.panels.panel import button, in_a_column, narrow_combo, note
from freecad_rules.gui.qt import Qt, QtGui, localised, translate
from freecad_rules.gui.results.selecting import selected_ids
from freecad_rules.messages import InputError
from freecad_rules.model.working import Step
from freecad_rules.rules.catalogue import Input, Rule, find
from freecad_rules.rules.dates import Calendar
from freecad_rules.rules.inputs import Choice, Number, Truth

_NAME = "rules_calculator"


def show_calculator(document: Any = None) -> None:
    window = FreeCADGui.getMainWindow().findChild(QtGui.QDialog, _NAME) or Calculator()
    window.show()
    window.raise_()
    window.take_selection()


class Calculator(QtGui.QDialog):
    def __init__(self) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setObjectName(_NAME)
        self.setWindowTitle(translate("Rules", "Clause Calculator"))
        self.setWindowIcon(QtGui.QIcon(icon_path("Rules_Calculator")))
        self._rule: Rule[Any] | None = None
        self._steps: list[Step] = []
        self._editors: dict[str, Any] = {}
        self._search = QtGui.QLineEdit(objectName="calculator_search", clearButtonEnabled=True)
        self._search.setPlaceholderText(translate("Rules", "Clause number or name"))
        self._list = QtGui.QListWidget(
            objectName="calculator_clauses", wordWrap=True, alternatingRowColors=True
        )
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self._inputs = QtGui.QScrollArea(widgetResizable=True)
        self._working = QtGui.QTextBrowser(objectName="calculator_working")
        self._source = note("")
        self._list.setTextElideMode(Qt.ElideNone)  # or a taller Japanese line pushes the clause out
        take = button(
            translate("Rules", "Fill in from the selection"), "calculator_take", self._take_on_request
        )
        columns = QtGui.QSplitter()
        for widgets in ((self._search, self._list), (take, self._source, self._inputs), (self._working,)):
            columns.addWidget(in_a_column(*widgets))
        columns.setSizes([270, 380, 550])
        QtGui.QVBoxLayout(self).addWidget(columns)
        self.resize(1200, 660)
        self._search.textChanged.connect(self._find)
        self._list.currentItemChanged.connect(self._choose)
        self._find("")

    def take_selection(self, keep_rule: bool = False) -> bool:
        """Fill in the working of the worst selected member, if the results are current."""
        document = FreeCAD.ActiveDocument
        results = current_results(document) if document and FreeCADGui.Selection.getSelection() else None
        label, self._steps = cases.steps_of(results, selected_ids(document)) if results else ("", [])
        self._source.setText(label and translate("Rules", "Values of {label}").format(label=label))
        if not self._steps:
            return False
        rule = self._rule if keep_rule and self._rule else self._steps[0].rule
        self._rule = None
        self._search.setText(rule.id.partition(".")[0] + ".")
        self._list.setCurrentRow(
            [self._list.item(i).data(Qt.UserRole) for i in range(self._list.count())].index(rule.id)
        )
        self._show(rule)
        return True

    def _take_on_request(self) -> None:
        with refusals_shown():
            if not self.take_selection(keep_rule=True):
                raise InputError(translate("Rules", "Press Check, and select a member that has a result."))

    def _find(self, text: str) -> None:
        self._list.clear()
        for rule in cases.search(text, localised):
            item = QtGui.QListWidgetItem(f"{localised(rule.title)}\n{localised(rule.clause)}")
            item.setData(Qt.UserRole, rule.id)
            self._list.addItem(item)
        self._list.setCurrentRow(0)

    def _choose(self, item: Any, previous: Any) -> None:
        if item is not None and (rule := find(item.data(Qt.UserRole))) is not self._rule:
            self._show(rule)

    def _show(self, rule: Rule[Any]) -> None:
        self._rule, values = rule, cases.inputs_from(self._steps, rule)
        form = QtGui.QWidget()
        rows = QtGui.QFormLayout(form)
        self._editors = {}
        for name, spec in rule.inputs.items():
            self._editors[name] = self._editor(spec, cases.written(values[name]) if name in values else "")
            rows.addRow(f"{name}, {spec.unit}" if spec.unit else name, self._editors[name])
        self._inputs.setWidget(form)
        self._calculate()

    def _editor(self, spec: Input, text: str) -> Any:
        hint, name = _hint(spec), f"input_{spec.name}"
        if isinstance(spec.kind, Choice | Truth) and not isinstance(spec.kind, Calendar):
            editor = narrow_combo(name)
            editor.addItem(f"({hint})", "")
            for option in spec.kind.options if isinstance(spec.kind, Choice) else ("true", "false"):
                editor.addItem(option, option)
            editor.setCurrentIndex(max(editor.findData(text), 0))
            editor.currentIndexChanged.connect(self._calculate)
        else:
            editor = QtGui.QLineEdit(text, objectName=name, placeholderText=hint, toolTip=hint)
            editor.setCursorPosition(0)
            editor.textChanged.connect(self._calculate)
        return editor

    def _calculate(self, *changed: Any) -> None:
        texts = {
            name: editor.text() if isinstance(editor, QtGui.QLineEdit) else editor.currentData()
            for name, editor in self._editors.items()
        }
        if self._rule is not None:
            self._working.setHtml(working_text(self._rule, texts))


def _hint(spec: Input) -> str:
    if spec.default is not None:
        return cases.written(spec.default)
    need = translate("Rules", "required") if spec.required else translate("Rules", "optional")
    if isinstance(spec.kind, Number):
        return f"{need}: 1; 2; 3" if spec.kind.series else need + spec.kind.bounds
    if keys := getattr(spec.kind, "keys", ()):
        return (
            f"{need}: {cases.written([{key: False if isinstance(kind, Truth) else 1 for key, kind in keys}])}"
        )
    return f"{need}: 2026-03-02" if isinstance(spec.kind, Calendar) else need
