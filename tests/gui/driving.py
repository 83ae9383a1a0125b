"""Doing what a user does."""

import tempfile
import time

import FreeCADGui
import numpy as np
from PySide import QtCore, QtGui


def settle(seconds=0.05):
    """Let the window handle its events and timers."""
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        QtGui.QApplication.processEvents()
        time.sleep(0.005)


def wait_until(condition, seconds=20):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "it never happened"
        settle()


def press(command):
    """Click a command's toolbar button or menu entry."""
    actions = FreeCADGui.Command.get(command).getAction()
    FreeCADGui.updateGui()
    wait_until(actions[0].isEnabled, 5)
    actions[0].trigger()
    settle()


def widget(name):
    """The newest widget of this object name."""
    return FreeCADGui.getMainWindow().findChildren(QtGui.QWidget, name)[-1]


def press_ok():
    """Accept the open task panel."""
    boxes = FreeCADGui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
    [box for box in boxes if box.isVisible()][-1].button(QtGui.QDialogButtonBox.Ok).click()
    settle()
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


def screenshot(path):
    """The whole window, the 3D view included."""
    settle(0.5)
    window = FreeCADGui.getMainWindow()
    QtGui.QApplication.primaryScreen().grabWindow(window.winId()).save(str(path))


def red_share():
    """The part of the active 3D view that has the colour of a failure."""
    return colour_share(lambda red, green, blue: (red > 110) & (green < 50) & (blue < 60))


def colour_share(matches):
    with tempfile.TemporaryDirectory() as folder:
        FreeCADGui.ActiveDocument.ActiveView.saveImage(f"{folder}/view.png", 900, 600, "White")
        image = QtGui.QImage(f"{folder}/view.png").convertToFormat(QtGui.QImage.Format_RGBA8888)
    red, green, blue, _ = np.frombuffer(bytes(image.constBits()), np.uint8).reshape(-1, 4).T
    return float(np.mean(matches(red, green, blue)))
