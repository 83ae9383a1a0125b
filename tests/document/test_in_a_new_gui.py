"""What only a newly started FreeCAD can show."""

import json

import pytest

from freecad_rules.document.annotation import annotate
from freecad_rules.document.files import open_model, save_model
from freecad_rules.document.importing import add_structure
from tests.document.samples import results_of, sample
from tests.gui.launching import run_in_gui

OPEN = """
import json, sys, FreeCAD, FreeCADGui
def opened(path):
    document = FreeCAD.openDocument(path)
    FreeCADGui.updateGui()
    deck = document.Plate
    facts = dict(
        volume=round(deck.Shape.Volume),
        drawn=deck.ViewObject.isVisible() and deck.ViewObject.SwitchNode.whichChild.getValue() >= 0,
        proxies=[type(deck.Proxy).__name__, type(deck.ViewObject.Proxy).__name__],
        icon=getattr(deck.ViewObject.Proxy, "getIcon", str)().rpartition("_")[2],
    )
    return document, facts
def report(facts):
    print("FACTS", json.dumps(facts))
from pivy import coin
"""
WHOLE = {
    "volume": 7_000_000 * 12,
    "drawn": True,
    "icon": "Fail.svg",
    "proxies": ["RulesObject", "RulesViewProvider"],
}


def facts_of(code, **options):
    log = run_in_gui(OPEN + code, timeout_s=120, **options)
    found = [json.loads(line.partition("FACTS")[2]) for line in log.splitlines() if "FACTS {" in line]
    assert found, log
    return found


def test_a_document_passes_between_no_gui_no_add_on_and_the_add_on(document, tmp_path):
    ours, plain, bare, again = (str(tmp_path / f"{name}.FCStd") for name in ("a", "b", "c", "d"))
    add_structure(document, sample())
    annotate(document, results_of(sample()))
    save_model(document, ours)
    document.saveAs(plain)

    (without,) = facts_of(
        f"document, facts = opened({ours!r}); document.Plate.ViewObject.ShapeColor = (0.0, 1.0, 0.0)\n"
        f"document.recompute(); document.saveAs({bare!r}); report(facts)",
        add_on=False,
    )
    with open_model(bare) as reopened:
        save_model(reopened, again)
    *with_it, last = facts_of(
        f"for path in {[ours, plain, bare, again]!r}: document, facts = opened(path); report(facts)\n"
        "report(dict(colour=document.Plate.ViewObject.ShapeColor[:3], old=document.RulesResults.Outdated))"
    )

    assert (without["volume"], without["drawn"]) == (WHOLE["volume"], True)
    assert "RulesObject" not in without["proxies"]
    assert with_it == [WHOLE] * 4
    assert last == {"colour": pytest.approx([0, 1, 0]), "old": False}


def test_the_workbench_starts_light_and_says_what_to_install():
    (facts,) = facts_of(
        """
from PySide import QtCore, QtGui
heavy = {"numpy", "shapely", "trimesh", "matplotlib", "openpyxl"} - set(sys.modules)
FreeCADGui.activateWorkbench("ShipRulesWorkbench")
facts = dict(imported=sorted(heavy & set(sys.modules)))
sys.modules["shapely"] = None
def read():
    box = QtGui.QApplication.activeModalWidget()
    if box:
        facts["message"] = box.text()
        box.accept()
timer = QtCore.QTimer(); timer.timeout.connect(read); timer.start(50)
FreeCAD.newDocument()
FreeCADGui.runCommand("Rules_Check")
report(facts)
"""
    )

    assert facts["imported"] == []
    assert "pip install" in facts["message"]
    assert '"shapely>=2.1"' in facts["message"]
