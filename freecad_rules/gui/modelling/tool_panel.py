"""The panel of every modelling tool, made from the tool's properties. It previews; only OK writes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import FreeCADGui

from freecad_rules.document.inputs import set_settings
from freecad_rules.document.parametric import frame_table
from freecad_rules.document.parametric.adding import TOOLS, add_part
from freecad_rules.document.parametric.plate import set_source, with_source
from freecad_rules.document.parametric.storage import Stored, write_fields
from freecad_rules.document.parametric.tool import plating_of
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.undo import undo_step
from freecad_rules.geometry.bodies import body, mass_kg
from freecad_rules.geometry.parametric.assembly import assemble
from freecad_rules.geometry.parametric.parts import GirderPart, Part, PlatePart
from freecad_rules.gui.modelling.editors import Editor, editor_of, whole_box
from freecad_rules.gui.modelling.highlight import Highlight
from freecad_rules.gui.modelling.titles import titles
from freecad_rules.gui.panels.form import EntryForm
from freecad_rules.gui.panels.panel import Panel, Rows, note
from freecad_rules.gui.qt import QtCore, QtGui, localised, translate
from freecad_rules.messages import InputError
from freecad_rules.model.materials import GRADES, parse_grade
from freecad_rules.model.members import Member, Settings

_OWN_BOXES = ("Ends", "Openings", "Copies")
_MOST_PREVIEWED = 400
_PAUSE_MS = 150


@dataclass(frozen=True)
class Draft:
    """A part as the panel first shows it. Each entry of `hosts` is the plating of one new object."""

    part: Part
    hosts: Sequence[Sequence[Any]] = ((),)
    source: tuple[Any, list[str]] | None = None
    edited: Any = None
    hidden: tuple[str, ...] = ()  # properties that make no sense for it


class ToolPanel(Panel):
    def __init__(self, document: Any, title: str, icon: str, draft: Draft) -> None:
        super().__init__(document)
        self._title, self._draft, self._tool = title, draft, TOOLS[type(draft.part)]
        self._editors: dict[Stored, Editor] = {}
        self._changed: set[Stored] = set()
        self._frame: Any = None
        self._label = QtGui.QLineEdit(draft.part.label)
        self._label.setObjectName("Label")
        self._grade = EntryForm(Settings, ["grade"], {"grade": tuple(GRADES)})
        self._grade.set_values({"grade": draft.part.settings.grade})
        self._summary = note("")
        self._summary.setObjectName("tool_summary")
        self._pause = QtCore.QTimer(self._label)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._preview)
        self._add_boxes(icon)
        self._highlight = Highlight(document, self.form[0])
        self._preview()

    def apply(self) -> None:
        part, draft = self._part(), self._draft
        self._members(part)
        with undo_step(self.document, self._title):
            if draft.edited is None:
                objects = [self._add(part, hosts) for hosts in draft.hosts]
            else:
                objects = [draft.edited]
                draft.edited.Label = part.label
                write_fields(draft.edited, tuple(self._changed), vars(part))
                if self._grade.edited_values():
                    set_settings(self.document, objects, {"grade": part.settings.grade})
            if self._frame is not None and self._frame.value() > self._frame.minimum():
                table, name = frame_table.find(self.document), frame_table.property_of(self._frame.value())
                objects[0].setExpression("Position", f"{table.Name}.{name}")
            self.document.recompute()
        FreeCADGui.Selection.clearSelection()

    def _add(self, part: Part, hosts: Sequence[Any]) -> Any:
        obj = add_part(self.document, part, hosts)
        if self._draft.source is not None:
            set_source(obj, *self._draft.source)
            hosts = self._draft.source[:1]
        # Beside what it is built on, so that it shares that folder's name and that part's placement.
        container = hosts and (hosts[0].getParentGroup() or hosts[0].getParentGeoFeatureGroup())
        if container and not container.isDerivedFrom("PartDesign::Body"):
            container.addObject(obj)
        return obj

    def _part(self) -> Part:
        part, grade = self._draft.part, self._grade.values()["grade"]
        values = {stored.field: self._editors[stored].value() for stored in self._changed}
        settings = replace(part.settings, grade=grade and parse_grade(grade))
        return replace(part, label=self._label.text().strip() or part.label, settings=settings, **values)

    def _members(self, part: Part) -> list[Member]:
        if self._draft.source is not None and isinstance(part, PlatePart):
            part = with_source(part, self._draft.source)
        platings = ([plating_of(host) for host in hosts] for hosts in self._draft.hosts)
        return [member for plating in platings for member in assemble(part, plating).members]

    def _preview(self) -> None:
        try:
            members = self._members(self._part())
            self._highlight.show([body(member) for member in members[:_MOST_PREVIEWED]])
            summary = translate("Rules", "Members: {count}. Steel: {tonnes:.2f} t.")
            self._summary.setText(summary.format(count=len(members), tonnes=sum(map(mass_kg, members)) / 1e3))
        except InputError as error:
            self._highlight.show([])
            self._summary.setText(localised(str(error)))

    def _add_boxes(self, icon: str) -> None:
        words = titles()
        if isinstance(self._draft.part, GirderPart):
            words |= {
                "Profile": translate("Rules", "Face plate"),
                "Thickness": translate("Rules", "Web thickness"),
            }
        boxes = {"": Rows()}
        boxes[""].add(translate("Rules", "Name"), self._label, is_wide=True)
        for stored in self._tool.properties:
            if stored.name not in self._draft.hidden:
                group = stored.group if stored.group in _OWN_BOXES else ""
                rows = boxes.get(group) or boxes.setdefault(group, Rows())
                editor = self._editor(stored)
                rows.add(words[stored.name], editor.widget, editor.is_wide)
                if stored.name == "Position":
                    self._offer_frames(rows, editor.widget)
        self.add_box(self._title, icon, boxes.pop(""), self._grade, self._summary)
        for group, rows in boxes.items():
            self.add_box(words[group], icon, rows)

    def _editor(self, stored: Stored) -> Editor:
        editor = self._editors[stored] = editor_of(stored, getattr(self._draft.part, stored.field))
        for path, formula in getattr(self._draft.edited, "ExpressionEngine", ()):
            if path.lstrip(".").partition(".")[0] == stored.name:
                editor.widget.setEnabled(False)
                editor.widget.setToolTip(f"= {formula}")

        def changed(*new: Any) -> None:
            self._changed.add(stored)
            self._pause.start(_PAUSE_MS)

        for signal in editor.signals:
            signal.connect(changed)
        return editor

    def _offer_frames(self, rows: Rows, position: Any) -> None:
        """A web frame that is put at a frame stays there when the frame table changes."""
        obj = frame_table.find(self.document)
        if obj is None or getattr(self._draft.part, "axis", "") != "x":
            return
        positions_m = frame_table.read(obj).positions_m()
        free = min(positions_m) - 1
        self._frame = whole_box(free, free, max(positions_m), "Frame")
        self._frame.setSpecialValueText(translate("Rules", "none"))
        rows.add(translate("Rules", "At frame"), self._frame)

        def follow(frame: int) -> None:
            position.setEnabled(frame == free)
            if frame != free:
                position.setValue(positions_m[frame] * MM_PER_M)

        self._frame.valueChanged.connect(follow)
        if self._draft.edited is None:
            distances = {frame: abs(x_m * MM_PER_M - position.value()) for frame, x_m in positions_m.items()}
            nearest = min(distances, key=distances.__getitem__)
            if distances[nearest] <= obj.Spacing.Value:
                self._frame.setValue(nearest)
