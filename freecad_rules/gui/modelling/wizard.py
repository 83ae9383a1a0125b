"""The Midship wizard."""

from dataclasses import replace
from typing import Any

import FreeCAD
import FreeCADGui

from freecad_rules.document.kinds.particulars import read_ship
from freecad_rules.examples.build import build_design
from freecad_rules.examples.design import Choices, Design
from freecad_rules.examples.midship import TYPES, design_midship
from freecad_rules.examples.ships import typical_ship
from freecad_rules.gui.checking import check
from freecad_rules.gui.feedback import Work, refusals_shown
from freecad_rules.gui.panels.form import EntryForm
from freecad_rules.gui.panels.panel import Panel, Rows, narrow_combo, note
from freecad_rules.gui.qt import QtGui, translate
from freecad_rules.messages import InputError
from freecad_rules.model.contradictions import contradictions
from freecad_rules.model.ship import Ship

_DEFINING = ("type", "rule_length_m", "breadth_m", "depth_m", "scantling_draught_m", "block_coefficient")
_ASKED = ("name", "contract_date", *_DEFINING[1:], "speed_kn")


def open_wizard(document: Any) -> None:
    WizardPanel(document or FreeCAD.newDocument()).show()


class WizardPanel(Panel):
    """It starts from the document's particulars, or from those of a typical ship of the chosen type."""

    def __init__(self, document: Any) -> None:
        super().__init__(document)
        self._own = read_ship(document)
        self._type = narrow_combo("type")
        titles = {
            "bulk_carrier": translate("Rules", "Bulk carrier"),
            "tanker": translate("Rules", "Tanker"),
            "container_ship": translate("Rules", "Container ship"),
            "general_cargo": translate("Rules", "General cargo"),
        }
        for name in TYPES:
            self._type.addItem(titles[name], name)
        self._type.setCurrentIndex(max(0, self._type.findData(self._own.type)))
        self._ship = EntryForm(Ship, _ASKED, blank=translate("Rules", "not given"))
        self._choices = EntryForm(Choices)
        self._check = QtGui.QCheckBox(translate("Rules", "Check it when it is built"))
        self._check.setObjectName("check_at_once")
        self._check.setChecked(True)
        rows = Rows()
        rows.add(translate("Rules", "Ship type"), self._type)
        remark = translate(
            "Rules",
            "Scantlings, cargo data, ballast draughts and still-water limits are first estimates. "
            "Enter those of the loading manual in Ship Particulars.",
        )
        self.add_box(translate("Rules", "Ship"), "Rules_Midship", rows, self._ship)
        self.add_box(
            translate("Rules", "Cargo block"), "Rules_Midship", self._choices, self._check, note(remark)
        )
        self._type.currentIndexChanged.connect(self._suggest)
        self._suggest()

    def _suggest(self, *index: int) -> None:
        typical = typical_ship(self._type.currentData())
        own = self._own if self._own.type in (None, typical.type) or not self._is_in_use() else Ship()
        with refusals_shown():
            kept = self._ship.edited_values()
            untouched = (name for name in _ASKED if name not in kept)
            self._ship.set_values({name: getattr(own, name) or getattr(typical, name) for name in untouched})

    def apply(self) -> None:
        ship = self._entered_ship()
        if faults := contradictions(ship):
            raise InputError("\n".join(faults))
        choices = Choices(
            **{name: value for name, value in self._choices.values().items() if value is not None}
        )
        design = design_midship(ship, choices)
        document = self._build(design)
        view = FreeCADGui.getDocument(document.Name).ActiveView
        view.setAnimationEnabled(False)
        view.viewIsometric()
        view.fitAll()
        if self._check.isChecked():
            with refusals_shown():
                check(document)

    def _entered_ship(self) -> Ship:
        """Limits, draughts and confirmations of the document's ship hold for no other ship."""
        values = self._ship.values() | {"type": self._type.currentData()}
        is_another = any(getattr(self._own, name) not in (None, values[name]) for name in _DEFINING)
        return replace(Ship() if is_another and self._is_in_use() else self._own, **values)

    def _is_in_use(self) -> bool:
        return any(obj.isDerivedFrom("App::GeoFeature") for obj in self.document.Objects)

    def _build(self, design: Design) -> Any:
        # A second block would lie in the first, and the particulars would no longer fit that one.
        document = FreeCAD.newDocument() if self._is_in_use() else self.document
        try:
            with Work(translate("Rules", "Midship wizard")) as work:
                build_design(design, document, work.progress)
        except BaseException:
            if document is not self.document:
                FreeCAD.closeDocument(document.Name)
            raise
        return document
