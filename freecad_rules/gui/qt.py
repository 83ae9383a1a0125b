"""Qt through FreeCAD's wrapper, alike under PySide2 and PySide6. QtGui holds the widgets too."""

from typing import Any

from PySide import QtCore, QtGui

__all__ = ["QT_TRANSLATE_NOOP", "Qt", "QtCore", "QtGui", "as_int", "language", "localised", "translate"]

Qt = QtCore.Qt


def translate(context: str, text: str) -> str:
    return str(QtCore.QCoreApplication.translate(context, text))


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:
    """Marks a text that FreeCAD translates later."""
    return text


def as_int(flags: Any) -> int:
    return int(getattr(flags, "value", flags))


def language() -> str:
    """FreeCAD's language if there is a translation for it, else English. Each translation names itself."""
    return translate("Language", "en")


def localised(text: str) -> str:
    """A sentence of the core, already filled in, in FreeCAD's language. Not for the user's own text."""
    from freecad_rules.report import wording

    return wording.translate(text, language())
