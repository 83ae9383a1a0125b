"""Qt through FreeCAD's wrapper, alike under PySide2 and PySide6. QtGui holds the widgets too."""

from typing import Any

from PySide import QtCore, QtGui

__all__ = ["QT_TRANSLATE_NOOP", "Qt", "QtCore", "QtGui", "as_int", "translate"]

Qt = QtCore.Qt


def translate(context: str, text: str) -> str:
    return str(QtCore.QCoreApplication.translate(context, text))


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:
    """Marks a text that FreeCAD translates later."""
    return text


def as_int(flags: Any) -> int:
    return int(getattr(flags, "value", flags))
