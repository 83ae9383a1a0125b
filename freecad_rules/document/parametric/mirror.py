"""The image of another object's members about the centreline. It has their scantlings and settings."""

from typing import Any

from freecad_rules.document.objects import new_object, put
from freecad_rules.document.parametric.tool import plating_of
from freecad_rules.document.shapes import members_shape
from freecad_rules.geometry.parametric.assembly import numbered
from freecad_rules.geometry.parametric.copies import has_mirror_image, mirrored
from freecad_rules.geometry.parametric.parts import Part
from freecad_rules.messages import say
from freecad_rules.model.members import Member


def add(document: Any, original: Any) -> Any:
    obj = new_object(document, "parametric.mirror", say("{label} mirrored", label=original.Label))
    put(obj, "Link", "Original", original, tip="Its scantlings are edited there")
    return obj


def members(obj: Any) -> tuple[Member, ...]:
    part = Part(name=obj.Name, label=obj.Label)
    is_lost = obj.Original is None or obj in obj.OutListRecursive
    part.require(not is_lost, say("it has lost its Original. Set that, or delete it."))
    original = plating_of(obj.Original)
    part.require(not any(original.imaged), say("its original stands on both sides already."))
    images = [mirrored(member) for member in original.members if has_mirror_image(member)]
    part.require(images, say("its original lies on the centreline, and needs no mirror image."))
    return numbered(part, images)


def execute(obj: Any) -> None:
    obj.Shape = members_shape(members(obj))
