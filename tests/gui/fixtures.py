"""Fixtures of the tests that run inside the GUI."""

import os
import sys

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from freecad_rules.gui import preferences
from tests.gui.driving import settle

__all__ = ["chosen_files", "messages", "undrawn_window", "workbench"]


@pytest.fixture(autouse=True)
def workbench(monkeypatch):
    """Each test starts in the workbench without a document, and fails if a Qt slot raises."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: errors.append(error))
    window = FreeCADGui.getMainWindow()
    window.setGeometry(0, 0, 1600, 1000)
    for dock in window.findChildren(QtGui.QDockWidget):
        if dock.objectName() in ("Python console", "Report view"):
            dock.hide()
        elif dock.objectName() in ("Combo View", "Model"):
            dock.show()
            window.resizeDocks([dock], [560], QtCore.Qt.Horizontal)
    FreeCADGui.activateWorkbench("ShipRulesWorkbench")
    yield
    preferences.save(preferences.Preferences())
    FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    settle()
    if errors:
        raise errors[0]


@pytest.fixture
def chosen_files():
    """Put a path here, and the next file dialog is answered with it."""
    return []


@pytest.fixture(autouse=True)
def messages(chosen_files):
    """The text of each message box. They are closed as they appear."""
    texts = []

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if dialog and dialog.property("answered"):
            return
        if isinstance(dialog, QtGui.QMessageBox):
            texts.append(dialog.text())
            dialog.accept()
        elif isinstance(dialog, QtGui.QFileDialog) and chosen_files:
            dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(chosen_files.pop(0)))
            dialog.setProperty("answered", True)
            # Later, so that a message box that this opens is answered too.
            QtCore.QTimer.singleShot(0, lambda: (dialog.accept(), dialog.setProperty("answered", False)))
        elif isinstance(dialog, QtGui.QFileDialog) or (dialog and "Gui::" in dialog.metaObject().className()):
            texts.append(f"unanswered: {dialog.windowTitle()}")
            dialog.reject()

    timer = QtCore.QTimer()
    timer.timeout.connect(answer)
    timer.start(50)
    yield texts
    timer.stop()


@pytest.fixture
def undrawn_window():
    """Without a graphics card, each repaint of a whole ship takes seconds. Pictures can still be taken."""
    views = FreeCADGui.getMainWindow().centralWidget()
    views.setUpdatesEnabled("FREECAD_RULES_SCREENSHOTS" in os.environ)
    yield
    views.setUpdatesEnabled(True)
