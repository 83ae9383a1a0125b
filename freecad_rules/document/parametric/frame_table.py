"""The frames of the ship. `FrameTable.Frame12` is an x for any expression, as is `FrameTable.FrameMinus2`."""

import re
from collections.abc import Mapping
from typing import Any

from freecad_rules.document.objects import DATA, OUTPUT, READ_ONLY, drop, new_object, only_object, put
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.geometry.parametric.frames import FrameTable
from freecad_rules.messages import InputError, say

KIND = "parametric.frame_table"


def find(document: Any) -> Any:
    return only_object(document, KIND)


def write(document: Any, table: FrameTable) -> Any:
    """The document's table, made if there is none."""
    obj = find(document) or new_object(document, KIND, say("Frame table"), DATA)
    spacings_mm = [spacing_m * MM_PER_M for spacing_m in table.changes_m.values()]
    put(obj, "Distance", "Origin", table.origin_m * MM_PER_M, "Frames", "The x of frame 0")
    put(obj, "Length", "Spacing", table.spacing_m * MM_PER_M, "Frames", "Up to the first change")
    put(obj, "Integer", "First", table.first, "Frames", "The number of the aftmost frame")
    put(obj, "Integer", "Last", table.last, "Frames", "The number of the foremost frame")
    put(obj, "IntegerList", "ChangeFrames", list(table.changes_m), "Frames", "Where the spacing changes")
    put(obj, "FloatList", "ChangeSpacings", spacings_mm, "Frames", "Forward of each of those frames, in mm")
    execute(obj)
    return obj


def read(obj: Any) -> FrameTable:
    if len(obj.ChangeFrames) != len(obj.ChangeSpacings):
        raise InputError(say("{label}: give one spacing for each frame where it changes.", label=obj.Label))
    changes_m: Mapping[int, float] = {
        frame: spacing_mm / MM_PER_M
        for frame, spacing_mm in zip(obj.ChangeFrames, obj.ChangeSpacings, strict=True)
    }
    return FrameTable(
        obj.Spacing.Value / MM_PER_M, obj.First, obj.Last, obj.Origin.Value / MM_PER_M, changes_m
    )


def property_of(frame: int) -> str:
    return f"Frame{frame}".replace("-", "Minus")


def execute(obj: Any) -> None:
    positions_mm = {property_of(frame): x_m * MM_PER_M for frame, x_m in read(obj).positions_m().items()}
    for name in obj.PropertiesList:
        if re.fullmatch(r"Frame(Minus)?\d+", name) and name not in positions_mm:
            drop(obj, name)
    for name, x_mm in positions_mm.items():
        put(obj, "Distance", name, round(x_mm, 9), "Positions", flags=READ_ONLY | OUTPUT)
