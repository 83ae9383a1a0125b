"""The image of another object's members about the centreline.

It has their scantlings, and their settings where it has none of its own.
"""

from dataclasses import replace
from typing import Any

from freecad_rules.document.objects import new_object, put
from freecad_rules.document.parametric.tool import plating_of
from freecad_rules.document.placing import parents, placed, placement_around
from freecad_rules.document.properties import overlaid, read_values
from freecad_rules.document.proxies import kind_of
from freecad_rules.document.shapes import members_shape
from freecad_rules.geometry.parametric.assembly import numbered
from freecad_rules.geometry.parametric.copies import has_mirror_image, mirrored
from freecad_rules.geometry.parametric.parts import Part
from freecad_rules.messages import say
from freecad_rules.model.members import Member, Settings

KIND = "parametric.mirror"


def add(document: Any, original: Any) -> Any:
    obj = new_object(document, KIND, say("{label} mirrored", label=original.Label))
    put(obj, "Link", "Original", original, tip="Its scantlings are edited there")
    # In the same part, so that the two move together.
    if (container := original.getParentGeoFeatureGroup()) and container.isDerivedFrom("App::Part"):
        container.addObject(obj)
    return obj


def unmirrored(objects: list[Any]) -> list[Any]:
    """Those of the objects whose members stand on one side only, and have no mirror yet."""
    return [obj for obj in dict.fromkeys(objects) if _may_be_mirrored(obj) and _images(obj)]


def _may_be_mirrored(obj: Any) -> bool:
    is_paired = any(kind_of(other) == KIND for other in (obj, *obj.InList))
    is_container = obj.hasExtension("App::GroupExtension")
    return hasattr(obj, "Placement") and kind_of(obj) != "space" and not (is_paired or is_container)


def _images(obj: Any) -> list[Member]:
    """In the ship's axes."""
    original, around = plating_of(obj), placement_around(obj, parents(obj.Document))
    if any(original.imaged):
        return []
    in_ship = (placed(member, around) for member in original.members)
    return [mirrored(member) for member in in_ship if has_mirror_image(member)]


def members(obj: Any) -> tuple[Member, ...]:
    part = Part(name=obj.Name, label=obj.Label)
    is_lost = obj.Original is None or obj in obj.OutListRecursive
    part.require(not is_lost, say("it has lost its Original. Set that, or delete it."))
    part.require(not any(plating_of(obj.Original).imaged), say("its original stands on both sides already."))
    images = _images(obj.Original)
    part.require(images, say("its original lies on the centreline, and needs no mirror image."))
    own = overlaid({}, read_values(obj, Settings))
    inwards = placement_around(obj, parents(obj.Document)).inverse()
    return numbered(
        part, [placed(replace(image, settings=replace(image.settings, **own)), inwards) for image in images]
    )


def execute(obj: Any) -> None:
    obj.Shape = members_shape(members(obj))
