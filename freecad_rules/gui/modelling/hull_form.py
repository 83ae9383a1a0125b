"""Hull Form."""

from dataclasses import replace
from typing import Any

import numpy as np
import Part

from freecad_rules.document.foreign.sewing import sewn_mesh
from freecad_rules.document.kinds.particulars import read_ship, write_ship
from freecad_rules.document.placing import mesh_in_metres
from freecad_rules.document.undo import undo_step
from freecad_rules.geometry.hull_form import HullForm, hull_form
from freecad_rules.gui.panels.form import EntryForm
from freecad_rules.gui.panels.panel import Panel, note
from freecad_rules.gui.picking import selected_objects
from freecad_rules.gui.qt import QtGui, localised, translate
from freecad_rules.messages import InputError
from freecad_rules.model.members import Mesh
from freecad_rules.model.ship import Ship


def measure_hull(document: Any) -> None:
    selected = selected_objects(document)
    mesh = _mesh_of(selected[0]) if len(selected) == 1 else None
    if mesh is None or not len(mesh.triangles):
        raise InputError(translate("Rules", "Select the hull first: one solid, surface or mesh."))
    HullFormPanel(document, mesh).show()


def _mesh_of(obj: Any) -> Mesh | None:
    if obj.isDerivedFrom("Mesh::Feature"):
        return mesh_in_metres(*obj.Mesh.Topology)
    faces = Part.getShape(obj).Faces
    return sewn_mesh(faces) if faces else None


class HullFormPanel(Panel):
    def __init__(self, document: Any, hull: Mesh) -> None:
        super().__init__(document)
        self._hull = hull
        names = ("scantling_draught_m", "rule_length_m", "breadth_m")
        self._entries = EntryForm(Ship, names, blank=translate("Rules", "from the hull"))
        ship = read_ship(document)
        draught_m = ship.scantling_draught_m or round(0.7 * float(np.ptp(hull.vertices_m[:, 2])), 2)
        self._entries.set_values(vars(ship) | {"scantling_draught_m": draught_m})
        self._summary = note("")
        self._summary.setObjectName("hull_summary")
        hint = note(translate("Rules", "OK writes these sizes and both coefficients into the particulars."))
        self.add_box(translate("Rules", "Hull form"), "Rules_HullForm", self._entries, self._summary, hint)
        for editor in self._entries.findChildren(QtGui.QLineEdit):
            editor.textChanged.connect(self._measure)
        self._measure()

    def apply(self) -> None:
        form = self._form()
        values: dict[str, Any] = self._entries.values() | {
            "breadth_m": round(form.breadth_m, 3),
            "block_coefficient": round(form.block_coefficient, 4),
            "waterplane_coefficient": round(form.waterplane_coefficient, 4),
        }
        with undo_step(self.document, translate("Rules", "Hull form")):
            write_ship(self.document, replace(read_ship(self.document), **values))
            # Refuses a coefficient that no ship has, as from a wrong length.
            read_ship(self.document)
            self.document.recompute()

    def _form(self) -> HullForm:
        draught_m, length_m, breadth_m = self._entries.values().values()
        if draught_m is None:
            raise InputError(translate("Rules", "Give the draught."))
        return hull_form(self._hull, draught_m, length_m, breadth_m)

    def _measure(self, *text: str) -> None:
        try:
            form = self._form()
        except InputError as error:
            self._summary.setText(localised(str(error)))
            return
        x_m = form.waterline_m[..., 0]
        breadths_m = form.breadths_m(x_m.min() + np.ptp(x_m) * np.array([0.1, 0.3, 0.5, 0.7, 0.9]))
        summary = translate(
            "Rules",
            "Length {length:.2f} m, breadth {breadth:.2f} m\nVolume {volume:.1f} m³\n"
            "Block coefficient {block:.3f}\nWaterplane coefficient {waterplane:.3f}\n"
            "Breadths at 0.1, 0.3, 0.5, 0.7 and 0.9 of the waterline: {breadths} m",
        )
        self._summary.setText(
            summary.format(
                length=form.length_m,
                breadth=form.breadth_m,
                volume=form.volume_m3,
                block=form.block_coefficient,
                waterplane=form.waterplane_coefficient,
                breadths=", ".join(f"{breadth_m:.2f}" for breadth_m in breadths_m),
            )
        )
