"""Which objects stand for themselves, and which only serve to build another."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import Part

from freecad_rules.document.objects import is_ours, space_sources
from freecad_rules.document.proxies import kind_of, owns

# What a feature names in one of these properties is contained in its shape, or replaced by it.
_OPERANDS = ("Base", "BaseFeature", "Shapes", "Links", "Source", "Objects", "Additions", "Mesh")
_TOOLS = ("Tool", "Tools", "Subtractions")
_JOINING = ("Part::Fuse", "Part::Common")
# What it names in these only gives it a place, a direction or an outline.
_GUIDES = (
    *("Support", "AttachmentSupport", "ExternalGeometry", "MirrorPlane"),
    *("DirLink", "AxisLink", "Spine", "PathObject", "Faces"),
)


@dataclass
class Uses:
    """Names of objects of one document."""

    inside: set[str] = field(default_factory=set)  # reached through their container
    consumed: set[str] = field(default_factory=set)
    tools: dict[str, bool] = field(default_factory=dict)  # and whether it is shown again on purpose
    mirrored: set[str] = field(default_factory=set)
    referred: set[str] = field(default_factory=set)  # by a link, a clone or any other feature
    groups: dict[str, str] = field(default_factory=dict)  # the label of the folder around each


def is_folder(obj: Any) -> bool:
    """A group that does not move what it holds."""
    return obj.hasExtension("App::GroupExtension") and not obj.hasExtension("App::GeoFeatureGroupExtension")


def is_link(obj: Any) -> bool:
    return bool(obj.hasExtension("App::LinkBaseExtension"))


def is_mirror(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("Part::Mirroring") or obj.isDerivedFrom("Mesh::Mirror"))


def originals_of(obj: Any) -> list[Any]:
    """The objects whose shapes a feature, mirror, clone or link takes over."""
    if is_ours(obj) or not obj.OutList:
        return []
    if (target := obj.getLinkedObject(False)) is not obj:
        return [] if target is None else [target]
    joined = _TOOLS if obj.TypeId in _JOINING else ()
    hollowed = ("Faces",) if obj.isDerivedFrom("Part::Thickness") else ()
    operands = list(_linked(obj, (*_OPERANDS, *joined, *hollowed)))
    return [] if _only_pictures(obj, operands) else operands


def is_original(obj: Any) -> bool:
    """Whether another object of its document shows its shape. A formula or an attachment does not."""
    return any(_shows(user, obj) for user in obj.InList if user.Document is obj.Document)


def _shows(user: Any, obj: Any) -> bool:
    is_shape = user.isDerivedFrom("Part::Feature") or user.isDerivedFrom("Mesh::Feature")
    if not (is_shape or is_link(user)) or is_ours(user) or _only_pictures(user, [obj]):
        return False
    links = (name for name in user.PropertiesList if "Link" in user.getTypeIdOfProperty(name))
    return obj in _linked(user, tuple(name for name in links if name not in _GUIDES))


def _only_pictures(feature: Any, operands: list[Any]) -> bool:
    """Whether it makes mere lines or faces of a body, as a section or a projection does."""
    if feature.isDerivedFrom("Part::Section"):
        return True
    if not (operands and feature.isDerivedFrom("Part::Feature")) or feature.Shape.isNull():
        return False
    count = feature.Shape.countElement
    return (
        not count("Solid") and bool(count("Edge")) and (not count("Face") or any(map(_has_solid, operands)))
    )


def _has_solid(obj: Any) -> bool:
    shape = Part.getShape(obj)
    return not shape.isNull() and bool(shape.countElement("Solid"))


def uses_in(document: Any) -> Uses:
    uses = Uses(consumed=space_sources(document))
    for obj in document.Objects:
        if not (children := obj.OutList):
            continue
        if is_folder(obj):
            uses.groups.update((child.Name, obj.Label) for child in obj.Group)
        elif obj.hasExtension("App::GeoFeatureGroupExtension"):
            uses.inside.update(child.Name for child in obj.Group)
        elif is_ours(obj):
            if kind_of(obj).startswith("parametric."):
                uses.consumed.update(_names(_linked(obj, ("Source",)), document))
        elif is_link(obj) or obj.isDerivedFrom("App::GeoFeature"):
            uses.referred.update(_names(children, document))
            _add_operands(obj, uses)
    return uses


def _add_operands(obj: Any, uses: Uses) -> None:
    document = obj.Document
    uses.inside.update(_names(_linked(obj, ("ElementList",)), document))
    if is_mirror(obj):
        uses.mirrored.update(_names(_linked(obj, ("Source",)), document))
    elif not _is_clone(obj) and (operands := originals_of(obj)):
        uses.consumed.update(_names(operands, document))
        tools = _names((tool for tool in _linked(obj, _TOOLS) if tool not in operands), document)
        # FreeCAD's commands hide all operands; a script without a window hides none.
        uses.tools.update(dict.fromkeys(tools, not any(operand.Visibility for operand in operands)))


def _is_clone(obj: Any) -> bool:
    is_draft_clone = getattr(getattr(obj, "Proxy", None), "Type", "") == "Clone"
    return is_draft_clone or obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkElement")


def _linked(obj: Any, properties: tuple[str, ...]) -> Iterator[Any]:
    for name in properties:
        if owns(obj, name):
            yield from _objects_in(obj.getPropertyByName(name))


def _objects_in(value: Any) -> Iterator[Any]:
    if isinstance(value, list | tuple):
        for item in value:
            yield from _objects_in(item)
    elif hasattr(value, "InList"):
        yield value


def _names(objects: Any, document: Any) -> list[str]:
    return [obj.Name for obj in objects if obj.Document is document]
