"""Builds every panel and widget under PySide6, which FreeCAD 1.1 brings. Run in a process of its own.

FreeCAD's `PySide` wrapper is rebuilt here around the real library.
"""

import importlib
import inspect
import pkgutil
import sys
import types

from PySide6 import QtCore, QtGui, QtWidgets

wrapper = sys.modules["PySide"] = types.ModuleType("PySide")
wrapper.QtCore = QtCore
wrapper.QtGui = types.SimpleNamespace(**{n: getattr(m, n) for m in (QtGui, QtWidgets) for n in dir(m)})

NEED_THE_3D_VIEW = ("ToolPanel", "FindSpacesPanel")


def ours(name):
    return importlib.import_module(f"freecad_rules.{name}")


def widget_classes():
    gui = importlib.import_module("freecad_rules.gui")
    bases = (QtWidgets.QWidget, ours("gui.panels.panel").Panel, ours("gui.preference_page").PreferencePage)
    for found in pkgutil.walk_packages(gui.__path__, f"{gui.__name__}."):
        if found.name != "freecad_rules.gui.workbench":
            for item in vars(importlib.import_module(found.name)).values():
                if inspect.isclass(item) and item.__module__ == found.name and issubclass(item, bases):
                    yield item


def arguments_by_name(document):
    """What a constructor is given for each of its required parameters."""
    from tests.document.samples import results_of, sample
    from tests.geometry.builders import box_mesh

    structure = sample()
    return {
        "document": document,
        "objects": [document.Plate, document.Bar],
        "structure": structure,
        "results": results_of(structure),
        "record_type": ours("model.ship").Ship,
        "hull": box_mesh((0, -5, 0), (60, 5, 8)),
        "record": ours("model.outfit").Rudder(),
        "cancel": lambda: None,
        "model": ours("gui.results.table").ResultsModel(),
        **dict.fromkeys(("name", "title", "icon"), "Rules_Plate"),
    }


def build_and_paint(widget_class, arguments):
    parameters = inspect.signature(widget_class.__init__).parameters.values()
    required = [p.name for p in parameters if p.default is p.empty and p.kind == p.POSITIONAL_OR_KEYWORD]
    built = widget_class(**{name: arguments[name] for name in required[1:]})
    form = getattr(built, "form", built)
    for widget in form if isinstance(form, list) else [form]:
        widget.resize(500, 400)
        assert not widget.grab().isNull()
    if hasattr(built, "getStandardButtons"):
        assert isinstance(built.getStandardButtons(), int)


def edit_in_panels(document):
    for panel, name, text in [
        (ours("gui.panels.particulars").ParticularsPanel(document), "breadth_m", "18"),
        (ours("gui.panels.settings").SettingsPanel(document, [document.Plate, document.Bar]), "grade", "D"),
    ]:
        assert panel.getStandardButtons() == 0x400400
        panel.form[0].findChild(QtWidgets.QLineEdit, name).setText(text)
        panel.form[-1].findChild(QtWidgets.QPushButton, "add_override").click()
        panel.apply()
    structure = ours("api").read(document)
    assert (structure.ship.breadth_m, structure.bars[0].settings.grade) == (18, "D")


def build_the_tools_editors():
    parts = ours("examples.ships").example_design("bulk-carrier", 1).parts
    for part in {type(part): part for part in parts}.values():
        for stored in ours("document.parametric.adding").TOOLS[type(part)].properties:
            editor = ours("gui.modelling.editors").editor_of(stored, getattr(part, stored.field))
            assert not editor.widget.grab().isNull()
            editor.value()


def show_results(results):
    dock = ours("gui.results.dock")
    model = dock.ResultsModel()
    table = dock._table_view(model)
    model.set_rows(results.rows)
    model.set_outdated(True)
    table.sortByColumn(1, QtCore.Qt.DescendingOrder)
    table.grab()
    assert (model.index(0, 1).data(), model.headerData(2, QtCore.Qt.Horizontal, 0)) == ("2.500", "Member")
    bands = list(ours("report.palette").bands())
    assert ours("gui.results.legend").legend_node("Utilisation", bands).getNumChildren() == 3


def main():
    QtWidgets.QApplication([])
    errors = []
    sys.excepthook = lambda *error: (errors.append(error), sys.__excepthook__(*error))
    ours("document.host").require_freecad()
    gui, window = importlib.import_module("FreeCADGui"), QtWidgets.QMainWindow()
    gui.setupWithoutGUI()
    gui.getMainWindow = lambda: window  # FreeCAD's own is of Qt 5
    from tests.document.samples import sample

    document = importlib.import_module("FreeCAD").newDocument()
    ours("document.importing").add_structure(document, sample())
    arguments = arguments_by_name(document)
    for widget_class in widget_classes():
        if widget_class.__name__ not in NEED_THE_3D_VIEW:
            try:
                build_and_paint(widget_class, arguments)
            except Exception:
                print("Cannot build", widget_class.__name__, file=sys.stderr)
                sys.excepthook(*sys.exc_info())
    build_the_tools_editors()
    edit_in_panels(document)
    show_results(arguments["results"])
    assert not errors
    print("all well", flush=True)


if __name__ == "__main__":
    main()
