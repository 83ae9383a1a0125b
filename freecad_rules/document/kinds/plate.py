"""An imported plate: its surface is fixed, its thickness and settings are the user's to edit."""

import math
from typing import Any

from freecad_rules.document.naming import id_of, keep_name, name_of, put_id
from freecad_rules.document.objects import HIDDEN, new_object, put
from freecad_rules.document.packing import pack, unpack
from freecad_rules.document.properties import put_choice, read_settings, write_settings
from freecad_rules.document.shapes import is_flat, member_shape
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh, Plate, Settings


def add(document: Any, plate: Plate) -> Any:
    obj = new_object(document, "plate", plate.label)
    put_id(obj, plate.id)
    keep_name(obj, plate.label)
    put(obj, "String", "Geometry", pack(vars(plate.surface)), flags=HIDDEN)
    put(obj, "Length", "Thickness", plate.thickness_mm, "Plate", "As built")
    # A ratio, so that a plate that grows thicker stays on its side of the moulded surface.
    tip = "From the moulded surface to the middle of the plate, in thicknesses"
    put(obj, "Float", "Offset", plate.offset_mm / (plate.thickness_mm or 1), "Plate", tip)
    put_choice(obj, "Kind", plate.kind, ("plate", "bracket", "corrugation"), "Plate")
    write_settings(obj, plate.settings)
    if obj.ViewObject is not None and not is_flat(plate.surface):
        obj.ViewObject.DisplayMode = "Shaded"  # without the edges of its facets
    return obj


def resize(obj: Any, plate: Plate) -> None:
    obj.setExpression("Thickness", None)
    obj.Thickness, obj.Offset = plate.thickness_mm, plate.offset_mm / plate.thickness_mm


def members(obj: Any) -> list[Plate]:
    return [_plate(obj, read_settings(obj))]


def execute(obj: Any) -> None:
    obj.Shape = member_shape(_plate(obj, Settings()))


def _plate(obj: Any, settings: Settings) -> Plate:
    thickness_mm = obj.Thickness.Value
    if not 0 < thickness_mm < math.inf:
        raise InputError(say("{label} has no thickness. Set its Thickness property.", label=obj.Label))
    surface = Mesh(**unpack(obj.Geometry, obj.Label)[0])
    offset_mm = round(obj.Offset * thickness_mm, 12)
    return Plate(id_of(obj), name_of(obj), surface, thickness_mm, offset_mm, obj.Kind, settings=settings)
