"""What the model and a user's own results do not say of themselves."""

from typing import Any

import FreeCADGui

from freecad_rules.gui.qt import QtCore, QtGui, translate
from freecad_rules.messages import Cancelled


def ask_sign(title: str) -> str | None:
    """Nothing is chosen at first, since the sign is never guessed."""
    sign = _choice(
        "positive",
        {"tension": translate("Rules", "Tension"), "compression": translate("Rules", "Compression")},
    )
    sign.setCurrentIndex(-1)
    _ask(title, {translate("Rules", "Positive stress is"): sign})
    return str(sign.currentData()) if sign.currentIndex() >= 0 else None


def ask_loads(title: str) -> tuple[float | None, str]:
    pressure = QtGui.QDoubleSpinBox()
    pressure.setObjectName("pressure_kpa")
    pressure.setRange(-1, 5000)
    pressure.setValue(-1)
    pressure.setSpecialValueText(translate("Rules", "not known"))
    pressure.setSuffix(" kN/m²")
    kinds = {
        "dynamic": translate("Rules", "Static and dynamic"),
        "static": translate("Rules", "Static"),
        "weather": translate("Rules", "Weather on a hatch cover"),
    }
    kind = _choice("load", kinds)
    _ask(title, {translate("Rules", "Greatest lateral pressure"): pressure, translate("Rules", "Load"): kind})
    return pressure.value() if pressure.value() >= 0 else None, str(kind.currentData())


def ask_size(title: str) -> float | None:
    size = QtGui.QSpinBox()
    size.setObjectName("size_mm")
    size.setRange(0, 2000)
    size.setSingleStep(50)
    size.setSpecialValueText(translate("Rules", "about the stiffener spacing"))
    size.setSuffix(" mm")
    _ask(title, {translate("Rules", "Element size"): size})
    return size.value() or None


def _choice(name: str, options: dict[str, str]) -> Any:
    box = QtGui.QComboBox()
    box.setObjectName(name)
    for key, text in options.items():
        box.addItem(text, key)
    return box


def _ask(title: str, fields: dict[str, Any]) -> None:
    dialog = QtGui.QDialog(FreeCADGui.getMainWindow())
    dialog.setWindowTitle(title)
    form = QtGui.QFormLayout(dialog)
    for label, field in fields.items():
        form.addRow(label, field)
    buttons = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Ok | QtGui.QDialogButtonBox.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    form.addRow(buttons)
    accepted = dialog.exec_() if QtCore.qVersion().startswith("5") else dialog.exec()
    dialog.deleteLater()
    if not accepted:
        raise Cancelled
