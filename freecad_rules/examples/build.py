"""A design as parametric objects in a FreeCAD document."""

import math
from typing import Any

from freecad_rules.document.kinds import group, particulars, space
from freecad_rules.document.objects import build_shape
from freecad_rules.document.parametric import frame_table
from freecad_rules.document.parametric.adding import add_part
from freecad_rules.document.undo import undo_step
from freecad_rules.examples.design import Design
from freecad_rules.examples.ships import example_design
from freecad_rules.geometry.parametric.assembly import hosts_of
from freecad_rules.geometry.parametric.frames import FrameTable
from freecad_rules.messages import say
from freecad_rules.model.structure import Progress, no_progress


def build_example(name: str, document: Any, holds: int | None = None) -> None:
    build_design(example_design(name, holds), document)


def build_design(design: Design, document: Any, progress: Progress = no_progress) -> None:
    """One undo step. It replaces the document's particulars and frame table."""
    with undo_step(document, say("Build a midship block")):
        particulars.write_ship(document, design.ship)
        last = math.ceil((design.ship.rule_length_m or 0) / design.frame_spacing_m)
        frame_table.write(document, FrameTable(design.frame_spacing_m, 0, last))
        objects: dict[str, Any] = {}
        groups: dict[str, list[Any]] = {}
        for index, part in enumerate(design.parts):
            progress(say("Building the block"), index / len(design.parts))
            obj = objects[part.name] = add_part(document, part, [objects[name] for name in hosts_of(part)])
            build_shape(obj)
            groups.setdefault(part.group, []).append(obj)
        for name, children in groups.items():
            group.add(document, name, children)
        group.add(document, say("Spaces"), [space.add(document, item) for item in design.spaces])
        document.recompute()
