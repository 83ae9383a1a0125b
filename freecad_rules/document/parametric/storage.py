"""How the fields of a part are kept in an object's properties."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import FreeCAD
import numpy as np

from freecad_rules.document.objects import put
from freecad_rules.document.placing import MM_PER_M
from freecad_rules.document.properties import put_choice
from freecad_rules.formats.profile_text import parse_profile
from freecad_rules.geometry.profiles import designation
from freecad_rules.model.profiles import Profile


@dataclass(frozen=True)
class Stored:
    """One property. `type` is FreeCAD's, or Profile for a designation. A field in m is kept in mm."""

    name: str
    field: str
    type: str
    group: str
    tip: str = ""
    choices: tuple[str, ...] = ()

    @property
    def scale(self) -> float:
        return MM_PER_M if self.field.endswith("_m") else 1.0

    def read(self, obj: Any) -> Any:
        held = getattr(obj, self.name)
        if self.type == "Profile":
            return _profile(held)
        if self.type in ("Length", "Distance"):
            return held.Value / self.scale
        if self.type == "VectorDistance":
            return self._numbers(held)
        if self.type == "VectorList":
            return tuple(map(self._numbers, held))
        return self._numbers(held) if self.type == "FloatList" else held

    def _numbers(self, held: Any) -> tuple[float, ...]:
        return tuple(number / self.scale for number in held)

    def write(self, obj: Any, value: Any) -> None:
        if self.choices:
            put_choice(obj, self.name, value, self.choices, self.group, self.tip)
        else:
            type_name = "String" if self.type == "Profile" else self.type
            put(obj, type_name, self.name, self._held(value), self.group, self.tip)

    def _held(self, value: Any) -> Any:
        if self.type == "Profile":
            return designation(value) if isinstance(value, Profile) else value or ""
        if self.type in ("Bool", "Integer"):
            return value
        held = (np.array(value, dtype=float) * self.scale).tolist()
        if self.type == "VectorList":
            return [FreeCAD.Vector(*point) for point in held]
        return FreeCAD.Vector(*held) if self.type == "VectorDistance" else held


@lru_cache(maxsize=1024)
def _profile(text: str) -> Profile | None:
    return parse_profile(text) if text.strip() else None


def read_fields(obj: Any, properties: tuple[Stored, ...]) -> dict[str, Any]:
    return {stored.field: stored.read(obj) for stored in properties}


def write_fields(obj: Any, properties: tuple[Stored, ...], values: Mapping[str, Any]) -> None:
    """Set these fields and leave the others."""
    for stored in properties:
        if stored.field in values:
            stored.write(obj, values[stored.field])


THICKNESS = Stored("Thickness", "thickness_mm", "Length", "Plate", "As built")
BOTH_SIDES = Stored("BothSides", "both_sides", "Bool", "Copies", "Mirrored about the centreline too")
COPIES = (
    Stored("Count", "count", "Integer", "Copies", "How many stand in a row"),
    Stored("Step", "step_m", "VectorDistance", "Copies", "From one to the next"),
    BOTH_SIDES,
)
SETBACKS = (
    Stored(
        "StartSetback", "start_setback_m", "Length", "Ends", "Stops short of the aft, starboard or lower end"
    ),
    Stored("EndSetback", "end_setback_m", "Length", "Ends", "Stops short of the forward, port or upper end"),
)
OPENING_SIZE = (
    Stored("OpeningWidth", "opening_width_m", "Length", "Openings", "Along the plate or girder"),
    Stored("OpeningHeight", "opening_height_m", "Length", "Openings"),
)
