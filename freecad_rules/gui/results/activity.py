"""The progress of a check that runs by itself, in the status bar."""

from collections.abc import Callable

from freecad_rules.gui.panels.panel import button
from freecad_rules.gui.qt import QtGui, localised, translate


class Activity(QtGui.QWidget):
    def __init__(self, cancel: Callable[[], None]) -> None:
        super().__init__()
        self.setObjectName("live_activity")
        self._stage, self._bar = QtGui.QLabel(), QtGui.QProgressBar()
        self._bar.setFixedWidth(120)
        layout = QtGui.QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._stage, self._bar, button(translate("Rules", "Cancel"), "live_cancel", cancel)):
            layout.addWidget(widget)

    def report(self, stage: str, done: float) -> None:
        self._stage.setText(localised(stage))
        self._bar.setValue(round(100 * done))
        self.show()
