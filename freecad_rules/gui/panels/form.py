"""A form generated from a model class's entries. Units are fixed, whatever FreeCAD displays elsewhere."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date
from typing import Any

from freecad_rules.document.fields import Field, fields_of
from freecad_rules.formats.text import naming, parse_date, parse_number
from freecad_rules.gui.panels.panel import Rows, narrow_combo
from freecad_rules.gui.qt import QtGui, localised, translate
from freecad_rules.messages import InputError, say

VARIOUS = object()  # the value of a field in which the selected objects differ


def title_of(field: Field) -> str:
    title = translate("Rules", field.entry.title)
    return f"{title}, {field.unit}" if field.unit else title


def text_of(value: Any) -> str:
    return "" if value is None else f"{value + 0.0:.12g}" if isinstance(value, float) else str(value)


def value_of(field: Field, text: str) -> Any:
    """None for an empty text."""
    if not text.strip():
        return None
    with naming(title_of(field)):
        if field.type is date:
            return parse_date(text)
        if field.type is str:
            return text.strip()
        number = parse_number(text)
        if field.type is int and number % 1:
            raise InputError(say("{value:g} is not a whole number. Give one.", value=number))
    field.require_plausible(number)
    return field.type(number)


def names_in_boxes(record_type: type, firsts: Collection[str]) -> list[list[str]]:
    """The names of the entries in order, with a new list from each of `firsts`."""
    boxes: list[list[str]] = []
    for name in fields_of(record_type):
        if name in firsts or not boxes:
            boxes.append([])
        boxes[-1].append(name)
    return boxes


class EntryForm(Rows):
    """Each editor has its field's name as object name. `blank` is what an empty one says."""

    def __init__(
        self,
        record_type: type,
        names: Iterable[str] | None = None,
        suggestions: Mapping[str, Sequence[str]] | None = None,
        blank: str = "",
    ) -> None:
        super().__init__()
        declared = fields_of(record_type)
        self.fields = {name: declared[name] for name in (declared if names is None else names)}
        self._blank = blank or translate("Rules", "automatic")
        self._editors: dict[str, Any] = {}
        self._edited: set[str] = set()
        for name, field in self.fields.items():
            self._editors[name] = self._editor(field, (suggestions or {}).get(name, ()))
            self.add(title_of(field), self._editors[name])
        self.set_values({name: field.default for name, field in self.fields.items()})

    def set_values(self, values: Mapping[str, Any]) -> None:
        for name in values.keys() & self.fields.keys():
            editor, value = self._editors[name], values[name]
            if isinstance(editor, QtGui.QCheckBox):
                editor.setChecked(bool(value))
            elif isinstance(editor, QtGui.QLineEdit):
                editor.setText("" if value is VARIOUS else text_of(value))
                editor.setCursorPosition(0)
                editor.setPlaceholderText(translate("Rules", "various") if value is VARIOUS else self._blank)
            elif value is VARIOUS:
                editor.addItem(translate("Rules", "various"))
                editor.setCurrentIndex(editor.count() - 1)
            else:
                options = self._options(self.fields[name])
                editor.setCurrentIndex(list(options).index(value) if value in options else 0)
            self._edited.discard(name)

    def values(self) -> dict[str, Any]:
        """Every field. Raises InputError for one that is not plausible."""
        return {name: self._value(name) for name in self.fields}

    def edited_values(self) -> dict[str, Any]:
        values = {name: self._value(name) for name in self.fields if name in self._edited}
        return {name: value for name, value in values.items() if value is not VARIOUS}

    def _value(self, name: str) -> Any:
        editor, field = self._editors[name], self.fields[name]
        if isinstance(editor, QtGui.QCheckBox):
            return editor.isChecked()
        if isinstance(editor, QtGui.QLineEdit):
            return value_of(field, editor.text())
        return [*self._options(field), VARIOUS][editor.currentIndex()]

    def _options(self, field: Field) -> dict[Any, str]:
        if field.type is bool:
            return {None: self._blank, True: translate("Rules", "yes"), False: translate("Rules", "no")}
        return {None: self._blank} | {
            choice: localised(choice).replace("_", " ") for choice in field.entry.choices
        }

    def _editor(self, field: Field, suggestions: Sequence[str]) -> Any:
        if field.type is bool and field.default is not None:
            editor = QtGui.QCheckBox()
            signal = editor.toggled
        elif field.type is bool or field.entry.choices:
            editor = narrow_combo(field.name)
            editor.addItems(list(self._options(field).values()))
            signal = editor.currentIndexChanged
        else:
            editor = QtGui.QLineEdit()
            editor.setMinimumWidth(90)
            if suggestions:
                editor.setCompleter(QtGui.QCompleter(list(suggestions), editor))
                editor.setToolTip(", ".join(suggestions))
            elif field.type is date:
                editor.setToolTip("2026-03-02")
            signal = editor.textChanged
        editor.setObjectName(field.name)
        signal.connect(lambda *new: self._edited.add(field.name))
        return editor
