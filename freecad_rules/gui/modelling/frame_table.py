"""Frame Table."""

from typing import Any

from freecad_rules.document.kinds.particulars import read_ship
from freecad_rules.document.parametric import frame_table
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.undo import undo_step
from freecad_rules.geometry.parametric.frames import MOST_FRAMES, FrameTable
from freecad_rules.gui.modelling.editors import length_box, lines_box, number_rows, whole_box
from freecad_rules.gui.panels.panel import Panel, Rows, note
from freecad_rules.gui.qt import translate
from freecad_rules.messages import InputError


def edit_frame_table(document: Any, obj: Any = None) -> None:
    FrameTablePanel(document).show()


class FrameTablePanel(Panel):
    def __init__(self, document: Any) -> None:
        super().__init__(document)
        obj, ship = frame_table.find(document), read_ship(document)
        usual = FrameTable(0.8, 0, round((ship.rule_length_m or 100) / 0.8), ship.aft_end_x_m or 0.0)
        table = usual if obj is None else frame_table.read(obj)
        self._origin = length_box(table.origin_m * MM_PER_M)
        self._spacing = length_box(table.spacing_m * MM_PER_M, 0)
        self._spacing.setObjectName("Spacing")
        self._first = whole_box(table.first, -MOST_FRAMES, 0)
        self._last = whole_box(table.last, 1, MOST_FRAMES)
        lines = (f"{frame} {spacing_m * MM_PER_M:g}" for frame, spacing_m in table.changes_m.items())
        self._changes = lines_box("\n".join(lines), "12 700")
        self._changes.setObjectName("Changes")
        rows = Rows()
        rows.add(translate("Rules", "x of frame 0"), self._origin)
        rows.add(translate("Rules", "Spacing"), self._spacing)
        rows.add(translate("Rules", "First frame"), self._first)
        rows.add(translate("Rules", "Last frame"), self._last)
        rows.add(
            translate("Rules", "Changes: a frame, and the spacing forward of it in mm"), self._changes, True
        )
        hint = note(translate("Rules", "In any expression, FrameTable.Frame12 is the x of frame 12."))
        self.add_box(translate("Rules", "Frame table"), "Rules_FrameTable", rows, hint)

    def apply(self) -> None:
        changes = number_rows(self._changes.toPlainText(), 2)
        if any(frame % 1 for frame, _ in changes):
            raise InputError(translate("Rules", "The spacing changes at whole frame numbers only."))
        table = FrameTable(
            self._spacing.value() / MM_PER_M,
            self._first.value(),
            self._last.value(),
            self._origin.value() / MM_PER_M,
            {int(frame): spacing_mm / MM_PER_M for frame, spacing_mm in changes},
        )
        with undo_step(self.document, translate("Rules", "Frame table")):
            frame_table.write(self.document, table)
            self.document.recompute()
