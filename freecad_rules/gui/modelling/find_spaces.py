"""Find Spaces."""

from typing import Any

import numpy as np

from freecad_rules import api
from freecad_rules.document.fields import fields_of
from freecad_rules.document.kinds import space
from freecad_rules.document.locating import locate
from freecad_rules.document.properties import read_values, write_values
from freecad_rules.document.undo import undo_step
from freecad_rules.geometry.idealise import Enclosure, Idealiser
from freecad_rules.gui.feedback import Work, refusals_shown
from freecad_rules.gui.modelling.highlight import Highlight
from freecad_rules.gui.panels.form import EntryForm
from freecad_rules.gui.panels.panel import Panel, Rows, note
from freecad_rules.gui.qt import QtGui, localised, translate
from freecad_rules.messages import InputError
from freecad_rules.model.layout import Compartment
from freecad_rules.model.members import Mesh
from freecad_rules.model.spaces import Space


def find_spaces(document: Any) -> None:
    idealiser = Idealiser()
    with Work(translate("Rules", "Find spaces")) as work:
        document.recompute()
        structure = api.read(document, progress=work.progress)
        enclosures = work.in_background(lambda: idealiser.find_enclosures(structure, work.progress))
        declared = work.in_background(lambda: idealiser.idealise(structure, work.progress)).spaces
    if not enclosures:
        raise InputError(translate("Rules", "The plating encloses no space. Close it, or use Add Space."))
    objects = [_object_of(document, enclosure, declared) for enclosure in enclosures]
    FindSpacesPanel(document, enclosures, objects).show()


def _object_of(document: Any, enclosure: Enclosure, declared: tuple[Compartment, ...]) -> Any:
    """The space that already describes the enclosure, if one has the same bounds within a tenth."""
    slack_m = 0.1 * (enclosure.high_m - enclosure.low_m)
    for known in declared:
        gaps_m = np.abs([known.low_m - enclosure.low_m, known.high_m - enclosure.high_m])
        if np.all(gaps_m <= slack_m) and abs(known.volume_m3 / enclosure.volume_m3 - 1) < 0.2:
            return locate(document, known.space.id)[0]
    return None


class FindSpacesPanel(Panel):
    """Any number of enclosures may be described. OK writes them all in one step."""

    def __init__(self, document: Any, enclosures: list[Enclosure], objects: list[Any]) -> None:
        super().__init__(document)
        self._enclosures, self._objects = enclosures, objects
        self._stored = [self._described(row) for row in range(len(objects))]
        self._entered = list(self._stored)
        self._row = 0
        self._list = QtGui.QListWidget()
        self._list.setObjectName("enclosures")
        self._list.addItems([self._line(row) for row in range(len(enclosures))])
        self._list.setWordWrap(True)
        self._list.setCurrentRow(0)
        self._extent, self._label = note(""), QtGui.QLineEdit()
        self._entries = EntryForm(Space, blank=translate("Rules", "not given"))
        self._label.setObjectName("space_label")
        name = Rows()
        name.add(translate("Rules", "Name"), self._label, is_wide=True)
        self.add_box(translate("Rules", "Enclosed spaces"), "Rules_FindSpaces", self._list, self._extent)
        self.add_box(translate("Rules", "What it holds"), "Rules_Space", name, self._entries)
        self._highlight = Highlight(document, self.form[0])
        self._list.currentRowChanged.connect(self._move_on)
        self._show()

    def apply(self) -> None:
        self._keep()
        with undo_step(self.document, translate("Rules", "Spaces")):
            for row, obj in enumerate(self._objects):
                label, values = self._entered[row]
                if self._entered[row] == self._stored[row]:
                    continue
                if not values["contents"]:
                    raise InputError(
                        translate("Rules", "Choose the contents of {label}.").format(label=label)
                    )
                if obj is None:
                    point_m = self._enclosures[row].point_m
                    space.add(self.document, Space("", label, point_m=point_m, **values))
                else:
                    obj.Label = label
                    write_values(obj, Space, values)
            self.document.recompute()

    def _described(self, row: int) -> tuple[str, dict[str, Any]]:
        obj, blank = self._objects[row], {name: field.default for name, field in fields_of(Space).items()}
        if obj is None:
            return translate("Rules", "Space {number}").format(number=row + 1), blank
        return obj.Label, blank | read_values(obj, Space, checked=False)

    def _line(self, row: int) -> str:
        label, values = self._entered[row]
        contents = localised(values["contents"] or "").replace("_", " ") or translate(
            "Rules", "not described"
        )
        return f"{label}: {self._enclosures[row].volume_m3:.0f} m³, {contents}"

    def _keep(self) -> None:
        label = self._label.text().strip() or self._stored[self._row][0]
        self._entered[self._row] = (label, self._entries.values())
        self._list.item(self._row).setText(self._line(self._row))

    def _move_on(self, row: int) -> None:
        if row not in (-1, self._row):
            with refusals_shown():
                self._keep()
                self._row = row
                self._show()
            self._list.setCurrentRow(self._row)

    def _show(self) -> None:
        enclosure, (label, values) = self._enclosures[self._row], self._entered[self._row]
        self._label.setText(label)
        self._entries.set_values(values)
        bounds = zip("xyz", enclosure.low_m.round(1) + 0.0, enclosure.high_m.round(1) + 0.0, strict=True)
        text = "\n".join(f"{axis} {low_m:.1f} … {high_m:.1f} m" for axis, low_m, high_m in bounds)
        if enclosure.cut_by_model_end:
            text += "\n" + translate("Rules", "It is open where the model ends.")
        self._extent.setText(text)
        corners_m = enclosure.triangles_m.reshape(-1, 3)
        self._highlight.show([Mesh(corners_m, np.arange(len(corners_m)).reshape(-1, 3))])
