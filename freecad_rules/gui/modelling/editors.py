"""A widget for each type of property. Lengths are shown in mm."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from freecad_rules.document.parametric.storage import Stored
from freecad_rules.formats.profile_text import parse_profile
from freecad_rules.formats.text import parse_number
from freecad_rules.geometry.parametric.parts import MOST_REPEATS
from freecad_rules.geometry.profiles import designation
from freecad_rules.geometry.standard_profiles import BUILT_TEES, FLAT_BARS, HP_BULBS, JIS_ANGLES
from freecad_rules.gui.panels.panel import in_a_row, narrow_combo
from freecad_rules.gui.qt import QtGui, translate
from freecad_rules.messages import InputError

_FAR_MM = 1e6


@dataclass(frozen=True)
class Editor:
    """`value` gives the part's field, and raises InputError for what cannot be read."""

    widget: Any
    value: Callable[[], Any]
    signals: tuple[Any, ...]
    is_wide: bool = False


def editor_of(stored: Stored, value: Any) -> Editor:
    editor = _MAKERS[stored.type](stored, value)
    editor.widget.setObjectName(stored.name)
    editor.widget.setToolTip(translate("App::Property", stored.tip))
    return editor


def length_box(value_mm: float, least_mm: float = -_FAR_MM, suffix: str = " mm") -> Any:
    box = QtGui.QDoubleSpinBox()
    box.setRange(least_mm, _FAR_MM)
    box.setDecimals(1)
    box.setSuffix(suffix)
    box.setMinimumWidth(70)
    box.setValue(value_mm)
    return box


def whole_box(value: int, least: int, most: int, name: str = "") -> Any:
    box = QtGui.QSpinBox()
    box.setObjectName(name)
    box.setRange(least, most)
    box.setValue(value)
    return box


def number_rows(text: str, columns: int) -> list[tuple[float, ...]]:
    """One row to a line, its numbers parted by spaces or semicolons."""
    rows = [line.replace(";", " ").split() for line in text.splitlines() if line.strip()]
    for row in rows:
        if len(row) != columns:
            wrong = translate("Rules", "'{line}' should be {count} numbers with spaces between them.")
            raise InputError(wrong.format(line=" ".join(row), count=columns))
    return [tuple(parse_number(word) for word in row) for row in rows]


def lines_box(text: str, hint: str) -> Any:
    box = QtGui.QPlainTextEdit(text)
    box.setPlaceholderText(hint)
    box.setFixedHeight(5 * box.fontMetrics().lineSpacing() + 6)
    box.setTabChangesFocus(True)
    return box


def _length(stored: Stored, value: float) -> Editor:
    box = length_box(value * stored.scale, 0.0 if stored.type == "Length" else -_FAR_MM)
    box.setSingleStep(0.5 if stored.scale == 1 else 50)
    return Editor(box, lambda: box.value() / stored.scale, (box.valueChanged,))


def _vector(stored: Stored, value: tuple[float, ...]) -> Editor:
    boxes = [length_box(number * stored.scale, suffix="") for number in value]
    for axis, box in zip("xyz", boxes, strict=True):
        box.setObjectName(f"{stored.name}_{axis}")
        box.setPrefix(f"{axis} ")
        box.setButtonSymbols(QtGui.QAbstractSpinBox.NoButtons)
    signals = tuple(box.valueChanged for box in boxes)
    return Editor(in_a_row(*boxes), lambda: tuple(box.value() / stored.scale for box in boxes), signals, True)


def _points(stored: Stored, value: tuple[tuple[float, ...], ...]) -> Editor:
    lines = (" ".join(f"{round(number * stored.scale, 3):.10g}" for number in point) for point in value)
    box = lines_box("\n".join(lines), translate("Rules", "x y z, one point to a line"))

    def points() -> tuple[tuple[float, ...], ...]:
        return tuple(map(tuple, (np.array(number_rows(box.toPlainText(), 3)) / stored.scale).tolist()))

    return Editor(box, points, (box.textChanged,), True)


def _numbers(stored: Stored, value: tuple[float, ...]) -> Editor:
    line = QtGui.QLineEdit(" ".join(f"{number * stored.scale:.10g}" for number in value))

    def numbers() -> tuple[float, ...]:
        return tuple(parse_number(word) / stored.scale for word in line.text().replace(";", " ").split())

    return Editor(line, numbers, (line.textChanged,))


def _count(stored: Stored, value: int) -> Editor:
    box = whole_box(value, 0, MOST_REPEATS)
    if stored.group == "Run":
        box.setSpecialValueText(translate("Rules", "fill"))
    return Editor(box, box.value, (box.valueChanged,))


def _switch(stored: Stored, value: bool) -> Editor:
    box = QtGui.QCheckBox()
    box.setChecked(value)
    return Editor(box, box.isChecked, (box.toggled,))


def _choice(stored: Stored, value: str) -> Editor:
    combo = narrow_combo(stored.name)
    combo.addItems([translate("Rules", choice) for choice in stored.choices])
    combo.setCurrentIndex(stored.choices.index(value))
    return Editor(combo, lambda: stored.choices[combo.currentIndex()], (combo.currentIndexChanged,))


def _profile(stored: Stored, value: Any) -> Editor:
    combo = narrow_combo(stored.name)
    combo.setEditable(True)
    catalogue = (
        FLAT_BARS if stored.field == "face_plate" else (*HP_BULBS, *JIS_ANGLES, *FLAT_BARS, *BUILT_TEES)
    )
    combo.addItems([designation(profile) for profile in catalogue])
    combo.setEditText(designation(value) if value else "")

    def profile() -> Any:
        return parse_profile(combo.currentText()) if combo.currentText().strip() else None

    return Editor(combo, profile, (combo.editTextChanged,))


_MAKERS: dict[str, Callable[[Stored, Any], Editor]] = {
    "Length": _length,
    "Distance": _length,
    "VectorDistance": _vector,
    "VectorList": _points,
    "FloatList": _numbers,
    "Integer": _count,
    "Bool": _switch,
    "Enumeration": _choice,
    "Profile": _profile,
}
