"""FreeCAD 1.1 brings PySide6. Its `PySide` wrapper is rebuilt here around the real library."""

import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = """
import sys, types
from PySide6 import QtCore, QtGui, QtWidgets
wrapper = sys.modules["PySide"] = types.ModuleType("PySide")
wrapper.QtCore = QtCore
wrapper.QtGui = types.SimpleNamespace(**{n: getattr(m, n) for m in (QtGui, QtWidgets) for n in dir(m)})
application = QtWidgets.QApplication([])
errors = []
sys.excepthook = lambda *error: (errors.append(error), sys.__excepthook__(*error))

from freecad_rules.document.host import require_freecad
require_freecad()
import FreeCAD
from freecad_rules.document.importing import add_structure
from freecad_rules.document.reading import read_document
from freecad_rules.gui.panels.particulars import ParticularsPanel
from freecad_rules.gui.panels.settings import SettingsPanel
from freecad_rules.gui.results import dock, legend
from freecad_rules.report.palette import bands
from tests.document.samples import results_of, sample

document = FreeCAD.newDocument()
add_structure(document, sample())
for panel, name, text in [
    (ParticularsPanel(document), "breadth_m", "18"),
    (SettingsPanel(document, [document.Plate, document.Bar]), "grade", "D"),
]:
    assert panel.getStandardButtons() == 0x400400
    panel.form[0].findChild(QtWidgets.QLineEdit, name).setText(text)
    panel.form[-1].findChild(QtWidgets.QPushButton, "add_override").click()
    panel.apply()
structure = read_document(document)
assert (structure.ship.breadth_m, structure.bars[0].settings.grade) == (18, "D")

model = dock.ResultsModel()
table = dock._table_view(model)
model.set_rows(results_of(structure).rows)
table.sortByColumn(1, QtCore.Qt.DescendingOrder)
table.grab()
assert (model.index(0, 1).data(), model.headerData(2, QtCore.Qt.Horizontal, 0)) == ("2.500", "Member")
assert legend.legend_node("Utilisation", list(bands())).getNumChildren() == 3
assert not errors
print("all well", flush=True)
"""


@pytest.mark.skipif(not importlib.util.find_spec("PySide6"), reason="PySide6 is not installed")
def test_panels_table_and_legend_work():
    run = subprocess.run(
        [sys.executable, "-c", SCRIPT],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        text=True,
        timeout=300,
    )

    assert "all well" in run.stdout, run.stderr
