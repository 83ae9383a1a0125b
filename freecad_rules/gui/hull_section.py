"""Hull Section: the picture and the properties at any x."""

import io
from typing import Any

import FreeCADGui
import numpy as np

from freecad_rules import api
from freecad_rules.document.kinds import results as stored
from freecad_rules.gui import preferences
from freecad_rules.gui.feedback import Work
from freecad_rules.gui.panels.panel import note
from freecad_rules.gui.qt import Qt, QtGui, language, localised, translate
from freecad_rules.gui.results.colours import palette_of
from freecad_rules.gui.results.rich_text import table
from freecad_rules.messages import Cancelled, InputError
from freecad_rules.model.results import Results
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Structure
from freecad_rules.report import wording
from freecad_rules.report.section_drawing import draw_section


def show_section(document: Any) -> None:
    with Work(translate("Rules", "Hull section")) as work:
        document.recompute()
        structure = api.read(document, progress=work.progress)
    if not structure.plates:
        raise InputError(translate("Rules", "The model has no plates. Import or model some first."))
    group = stored.find(document)
    results = stored.remembered(group) if group and stored.matches(group, structure) else None
    dialog = SectionDialog(structure, results)
    dialog.draw()
    dialog.open()


class SectionDialog(QtGui.QDialog):
    """Modal, so that the model cannot change under it."""

    def __init__(self, structure: Structure, results: Results | None) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self._structure, self._results = structure, results
        self.setObjectName("hull_section")
        self.setWindowTitle(translate("Rules", "Hull section"))
        self.setAttribute(Qt.WA_DeleteOnClose)
        self._x = _position_box(structure)
        self._x.valueChanged.connect(lambda x_m: self.draw())
        self._picture, self._properties, self._remark = QtGui.QLabel(), QtGui.QLabel(), note("")
        self._picture.setObjectName("section_picture")
        self._properties.setObjectName("section_properties")
        self._properties.setTextInteractionFlags(Qt.TextSelectableByMouse)
        close = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Close)
        close.rejected.connect(self.reject)
        close.button(QtGui.QDialogButtonBox.Close).setAutoDefault(False)
        side = QtGui.QVBoxLayout()
        for widget in (self._x, self._properties, self._remark):
            side.addWidget(widget)
        side.addStretch()
        side.addWidget(close)
        layout = QtGui.QHBoxLayout(self)
        layout.addWidget(self._picture, 1)
        layout.addLayout(side)

    def draw(self) -> None:
        x_m = self._x.value()
        self._x.blockSignals(True)
        try:
            with Work(self.windowTitle()) as work, palette_of(preferences.load()):
                self._show(work.in_background(lambda: api.section(self._structure, x_m)))
        except (InputError, Cancelled) as error:
            self._picture.clear()
            self._properties.clear()
            self._remark.setText(localised(str(error)))
        finally:
            self._x.blockSignals(False)

    def _show(self, section: HullSection) -> None:
        png, picture = io.BytesIO(), QtGui.QPixmap()
        ratio = self.devicePixelRatioF()
        figure = draw_section(self._structure, section, self._results, language())
        figure.savefig(png, format="png", dpi=100 * ratio)
        picture.loadFromData(png.getvalue())
        picture.setDevicePixelRatio(ratio)
        self._picture.setPixmap(picture)
        headings, *rows = (list(map(localised, row)) for row in wording.section_table(section))
        self._properties.setText(table(rows, headings, numbers=(1, 2)))
        self._remark.setText(localised(section.flaw))


def _position_box(structure: Structure) -> Any:
    """Starts where the plating is centred."""
    ends_m = np.array([(x.min(), x.max()) for x in (p.surface.vertices_m[:, 0] for p in structure.plates)])
    box = QtGui.QDoubleSpinBox()
    box.setObjectName("section_x")
    box.setPrefix("x = ")
    box.setSuffix(" m")
    box.setDecimals(3)
    box.setRange(float(ends_m.min()), float(ends_m.max()))
    box.setValue(float(ends_m.min() + ends_m.max()) / 2)
    box.setKeyboardTracking(False)
    return box
