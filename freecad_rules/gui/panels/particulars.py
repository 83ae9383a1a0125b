"""Ship Particulars."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from freecad_rules import api
from freecad_rules.document.inputs import store_inputs
from freecad_rules.document.kinds.particulars import write_ship
from freecad_rules.document.objects import only_object
from freecad_rules.document.properties import read_values
from freecad_rules.document.undo import undo_step
from freecad_rules.gui.feedback import Work, choose_file, refusals_shown
from freecad_rules.gui.panels.form import EntryForm, names_in_boxes
from freecad_rules.gui.panels.overrides import OverridesTable
from freecad_rules.gui.panels.panel import Panel, button, note
from freecad_rules.gui.panels.still_water import StillWaterTable
from freecad_rules.gui.qt import QtGui, translate
from freecad_rules.messages import InputError
from freecad_rules.model.contradictions import contradictions
from freecad_rules.model.ship import Ship


def edit_particulars(document: Any, obj: Any = None, request: str = "", remarks: Sequence[str] = ()) -> None:
    """After an import, `remarks` are its warnings."""
    panel = ParticularsPanel(document, request)
    if remarks:
        text = QtGui.QPlainTextEdit("\n\n".join(remarks))
        text.setObjectName("import_warnings")
        text.setReadOnly(True)
        text.setFixedHeight(130)
        panel.add_box(translate("Rules", "Warnings of the import"), "Rules_NotChecked", text)
        panel.form.insert(0, panel.form.pop())
    panel.show()


def _further_boxes() -> dict[str, str]:
    """The title of each box after the main particulars, by its first field."""
    return {
        "ballast_draught_m": translate("Rules", "Form, motions and loads"),
        "watertight_bulkheads": translate("Rules", "Arrangement, checklist and dates"),
        "rule_set": translate("Rules", "CSR-T and fatigue"),
    }


class ParticularsPanel(Panel):
    """`request` says why the user is being asked. Nothing is written before OK."""

    def __init__(self, document: Any, request: str = "") -> None:
        super().__init__(document)
        self._ship_file: Path | None = None
        further, blank = _further_boxes(), translate("Rules", "not given")
        self._forms = [EntryForm(Ship, names, blank=blank) for names in names_in_boxes(Ship, further)]
        self._still_water, self._overrides = StillWaterTable(), OverridesTable()
        self._remark = note(request)
        self._remark.setObjectName("particulars_remark")
        self._remark.setHidden(not request)
        load = button(translate("Rules", "Load from ship file…"), "load_ship_file", self._load)
        icon = "Rules_Particulars"
        self.add_box(translate("Rules", "Ship particulars"), icon, self._remark, load, self._forms[0])
        self.add_box(translate("Rules", "Still-water limits"), icon, self._still_water)
        for title, form in zip(further.values(), self._forms[1:], strict=True):
            self.add_box(title, icon, form)
        self.add_box(translate("Rules", "Values from your rule book"), icon, self._overrides)
        obj = only_object(document, "particulars")
        self._show(Ship() if obj is None else Ship(**read_values(obj, Ship, checked=False)))

    def apply(self) -> None:
        ship = self._ship()
        if faults := contradictions(ship):
            raise InputError("\n".join(faults))
        with undo_step(self.document, translate("Rules", "Ship particulars")):
            write_ship(self.document, ship)
            if self._ship_file is not None:
                store_inputs(self.document, replace(api.read(self.document, self._ship_file), ship=ship))
            self.document.recompute()

    def _ship(self) -> Ship:
        tables: dict[str, Any] = {
            "still_water": self._still_water.limits(),
            "overrides": self._overrides.overrides(),
        }
        values = {name: value for form in self._forms for name, value in form.values().items()}
        return replace(self._shown, **values, **tables)

    def _show(self, ship: Ship) -> None:
        self._shown = ship
        for form in self._forms:
            form.set_values(vars(ship))
        self._still_water.set_limits(ship.still_water)
        self._overrides.set_overrides(ship.overrides)

    def _load(self) -> None:
        title = translate("Rules", "Load ship file")
        path = choose_file(title, translate("Rules", "Ship file (*.toml)"))
        if path is None:
            return
        with refusals_shown(), Work(title) as work:
            structure = replace(api.read(self.document, progress=work.progress), ship=self._ship())
            self._show(api.read(structure, path).ship)
            self._ship_file = path
            loaded = translate("Rules", "Loaded {file}. OK also applies its spaces and member settings.")
            self._remark.setText(loaded.format(file=path.name))
            self._remark.show()
