"""The image of another object's members about the centreline. It has their scantlings and settings."""

from typing import Any

from freecad_rules.document.objects import new_object, put
from freecad_rules.document.parametric.tool import plating_of
from freecad_rules.document.proxies import kind_of
from freecad_rules.document.shapes import members_shape
from freecad_rules.geometry.parametric.assembly import Assembly, numbered
from freecad_rules.geometry.parametric.copies import has_mirror_image, mirrored
from freecad_rules.geometry.parametric.parts import Part
from freecad_rules.messages import say
from freecad_rules.model.members import Member

KIND = "parametric.mirror"


def add(document: Any, original: Any) -> Any:
    obj = new_object(document, KIND, say("{label} mirrored", label=original.Label))
    put(obj, "Link", "Original", original, tip="Its scantlings are edited there")
    return obj


def unmirrored(objects: list[Any]) -> list[Any]:
    """Those of the objects whose members stand on one side only, and have no mirror yet."""
    return [obj for obj in dict.fromkeys(objects) if _may_be_mirrored(obj) and _images(plating_of(obj))]


def _may_be_mirrored(obj: Any) -> bool:
    is_paired = any(kind_of(other) == KIND for other in (obj, *obj.InList))
    is_container = obj.hasExtension("App::GroupExtension")
    return hasattr(obj, "Placement") and kind_of(obj) != "space" and not (is_paired or is_container)


def _images(original: Assembly) -> list[Member]:
    if any(original.imaged):
        return []
    return [mirrored(member) for member in original.members if has_mirror_image(member)]


def members(obj: Any) -> tuple[Member, ...]:
    part = Part(name=obj.Name, label=obj.Label)
    is_lost = obj.Original is None or obj in obj.OutListRecursive
    part.require(not is_lost, say("it has lost its Original. Set that, or delete it."))
    original = plating_of(obj.Original)
    part.require(not any(original.imaged), say("its original stands on both sides already."))
    images = _images(original)
    part.require(images, say("its original lies on the centreline, and needs no mirror image."))
    return numbered(part, images)


def execute(obj: Any) -> None:
    obj.Shape = members_shape(members(obj))
