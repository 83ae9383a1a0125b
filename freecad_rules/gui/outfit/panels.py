"""One panel for every kind of outfit, generated from its record."""

from dataclasses import replace
from functools import partial
from typing import Any

import FreeCADGui
import Part

from freecad_rules.document.fields import fields_of
from freecad_rules.document.kinds.particulars import particulars_of
from freecad_rules.document.objects import only_object, our_objects
from freecad_rules.document.outfit import records
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.properties import read_values, write_values
from freecad_rules.document.undo import undo_step
from freecad_rules.geometry.rudder_blade import DIMENSIONS, outline_of
from freecad_rules.gui.panels.form import EntryForm, names_in_boxes
from freecad_rules.gui.panels.panel import Panel, note
from freecad_rules.gui.picking import selected_solids
from freecad_rules.gui.qt import translate
from freecad_rules.messages import InputError
from freecad_rules.model.outfit import RECORDS, Mooring, Record
from freecad_rules.model.rudder import Rudder
from freecad_rules.model.ship import Ship

_MEASURED = (*DIMENSIONS, "y_m", "z_m", "recess_forward_m", "blade_thickness_m", "outline")


def add_rudder(document: Any, obj: Any = None) -> None:
    """A double click on any outfit comes here, with its object."""
    if obj is not None:
        OutfitPanel(document, records.entered(obj, checked=False), obj, getattr(obj, "Source", None)).show()
        return
    blade = next(iter(selected_solids(document)), None)
    rudder = Rudder(_new_name(document, "rudder"))
    if blade is not None:
        box = Part.getShape(blade).BoundBox
        rudder = replace(rudder, x_m=round((box.XMax - box.XLength / 4) / MM_PER_M, 3))
    OutfitPanel(document, rudder, blade=blade).show()


def _add(kind: str, document: Any) -> None:
    picked = [
        point for entry in FreeCADGui.Selection.getSelectionEx(document.Name) for point in entry.PickedPoints
    ]
    x_m, y_m, z_m = (round(value / MM_PER_M, 3) for value in (picked[-1] if picked else (0, 0, 0)))
    OutfitPanel(document, RECORDS[kind](_new_name(document, kind), x_m, y_m, z_m)).show()


add_line, add_winch, add_fitting, add_side_door, add_valve, add_opening = (
    partial(_add, kind) for kind in ("mooring_line", "winch", "fitting", "side_door", "valve", "opening")
)


def _titles() -> dict[str, str]:
    return {
        "rudder": translate("Rules", "Rudder"),
        "mooring_line": translate("Rules", "Mooring line"),
        "winch": translate("Rules", "Winch"),
        "fitting": translate("Rules", "Fitting"),
        "side_door": translate("Rules", "Side door"),
        "valve": translate("Rules", "Valve"),
        "opening": translate("Rules", "Opening"),
    }


def _new_name(document: Any, kind: str) -> str:
    names = (f"{_titles()[kind]} {number}" for number in range(1, len(document.Objects) + 2))
    return next(name for name in names if not document.getObjectsByLabel(name))


def _rudder_boxes() -> dict[str, str]:
    """The title of each box after the first, by its first field."""
    return {
        "pintle_height_m": translate("Rules", "Supports"),
        "stock_diameter_mm": translate("Rules", "Stock"),
        "plate_thickness_mm": translate("Rules", "Plating and webs"),
        "coupling": translate("Rules", "Coupling"),
        "lining": translate("Rules", "Bearings"),
        "pintle_diameter_mm": translate("Rules", "Pintles"),
        "support_length_m": translate("Rules", "Sole piece or horn"),
        "trunk_span_m": translate("Rules", "Trunk and seals"),
    }


class OutfitPanel(Panel):
    def __init__(self, document: Any, record: Record, obj: Any = None, blade: Any = None) -> None:
        super().__init__(document)
        self._record, self._obj, self._blade = record, obj, blade
        self._type: Any = type(record)
        kind = next(kind for kind, record_type in RECORDS.items() if isinstance(record, record_type))
        starts = {"name": _titles()[kind]} | (_rudder_boxes() if kind == "rudder" else {})
        measured, blank = () if blade is None else _MEASURED, translate("Rules", "not given")
        self._forms = [
            EntryForm(self._type, [name for name in names if name not in measured], blank=blank)
            for names in names_in_boxes(self._type, starts)
        ]
        remarks = []
        if kind == "rudder":
            origin = translate(
                "Rules", "x, y, z: the stock's axis at the blade's bottom. Heights count from there."
            )
            remarks.append(note(origin))
        if blade is not None:
            remarks.append(
                note(translate("Rules", "The blade is measured on {label}.").format(label=blade.Label))
            )
        for title, form in zip(starts.values(), self._forms, strict=True):
            form.set_values(vars(record))
            self.add_box(title, "Rules_" + type(record).__name__, *(() if self.form else remarks), form)

    def apply(self) -> None:
        declared = fields_of(self._type)
        values = {
            name: declared[name].default if value is None else value
            for form in self._forms
            for name, value in form.values().items()
        }
        record = replace(self._record, **values)
        others = [obj.Label for obj in our_objects(self.document, records.KIND) if obj is not self._obj]
        if not record.name or record.name in others:
            raise InputError(translate("Rules", "Give it a name of its own."))
        with undo_step(self.document, translate("Rules", "Outfit")):
            obj = self._obj or records.add(self.document, record, self._blade)
            records.write(obj, record)
            if isinstance(stored := records.read(obj), Rudder):
                outline_of(stored)
            self.document.recompute()


def edit_mooring(document: Any) -> None:
    MooringPanel(document).show()


class MooringPanel(Panel):
    def __init__(self, document: Any) -> None:
        super().__init__(document)
        self._entries = EntryForm(Mooring, blank=translate("Rules", "not given"))
        obj = only_object(document, "particulars")
        held = None if obj is None else read_values(obj, Ship, checked=False).get("mooring")
        self._entries.set_values(vars(held or Mooring()))
        remark = note(translate("Rules", "A breaking load or an equipment number replaces the computed one."))
        self.add_box(translate("Rules", "Mooring"), "Rules_Mooring", remark, self._entries)

    def apply(self) -> None:
        mooring = Mooring(**self._entries.values())
        with undo_step(self.document, translate("Rules", "Mooring")):
            write_values(
                particulars_of(self.document), Ship, {"mooring": None if mooring == Mooring() else mooring}
            )
            self.document.recompute()
