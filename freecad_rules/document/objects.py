"""Making and finding our objects, and writing their properties."""

from typing import Any

from freecad_rules.document.proxies import (
    FORMAT,
    FORMAT_PROPERTY,
    KIND_PROPERTY,
    attach,
    is_newer,
    kind_of,
    newer_format,
    owns,
)

# Flags of App::PropertyType.
READ_ONLY, HIDDEN, OUTPUT, NO_RECOMPUTE = 1, 4, 8, 16
SHAPE, DATA, GROUP = "Part::FeaturePython", "App::FeaturePython", "App::DocumentObjectGroupPython"
RESULT = READ_ONLY | OUTPUT | NO_RECOMPUTE
RESULTS_NAME = "RulesResults"
_TYPES = {"particulars": [DATA], "finding": [DATA], "results": [GROUP], "group": [GROUP]}
# Colour and transparency; by kind where it is not steel.
STEEL_LOOK = ((0.72, 0.75, 0.78), 0)
LOOKS = {"space": ((0.35, 0.65, 0.9), 75)}


def new_object(document: Any, kind: str, label: str, type_id: str = SHAPE, name: str = "") -> Any:
    """A marked object with its proxies. `kind` names its module (see `kinds`)."""
    obj = document.addObject(type_id, name or kind.rpartition(".")[2].title().replace("_", ""))
    put(obj, "String", KIND_PROPERTY, kind, flags=HIDDEN | READ_ONLY)
    put(obj, "Integer", FORMAT_PROPERTY, FORMAT, flags=HIDDEN | READ_ONLY)
    if label and label != obj.Label:
        obj.Label = label
    attach(obj)
    if type_id == SHAPE and obj.ViewObject is not None:
        obj.ViewObject.ShapeColor, obj.ViewObject.Transparency = LOOKS.get(kind, STEEL_LOOK)
        obj.ViewObject.LineWidth = 1
    return obj


def new_group(document: Any, label: str) -> Any:
    return new_object(document, "group", label, GROUP)


def build_shape(obj: Any) -> bool:
    """Recompute one new object. Unlike the document's recompute, that leaves room for progress and Cancel."""
    is_built = bool(obj.recompute())
    if is_built:
        obj.purgeTouched()
    return is_built


def put(
    obj: Any, type_name: str, name: str, value: Any, group: str = "Base", tip: str = "", flags: int = 0
) -> None:
    """Set an App::Property<type_name>, adding it if need be. An equal value is not written again."""
    if not owns(obj, name):
        obj.addProperty(f"App::Property{type_name}", name, group, tip, flags)
    held = getattr(obj, name)
    if getattr(held, "Value", held) != value:
        setattr(obj, name, value)


def drop(obj: Any, name: str) -> None:
    if owns(obj, name):
        obj.setExpression(name, None)
        obj.removeProperty(name)


def is_ours(obj: Any) -> bool:
    return bool(kind_of(obj))


def our_objects(document: Any, kind: str | None = None) -> list[Any]:
    """In the order of their making."""
    type_ids = _TYPES.get(kind or "", [DATA, GROUP, SHAPE])
    found = [obj for type_id in type_ids for obj in document.findObjects(type_id)]
    return sorted(
        (obj for obj in found if (marker := kind_of(obj)) and kind in (None, marker)), key=lambda obj: obj.ID
    )


def only_object(document: Any, kind: str) -> Any:
    """The particulars or the results, or None."""
    found = next(iter(our_objects(document, kind)), None)
    if found is not None and is_newer(found):
        raise newer_format(found)
    return found


def show_in_tree(obj: Any, shown: bool) -> None:
    if obj.ViewObject is not None and obj.ViewObject.ShowInTree != shown:
        obj.ViewObject.ShowInTree = shown


def require_known_format(document: Any) -> None:
    for obj in filter(is_newer, our_objects(document)):
        raise newer_format(obj)


def restore_proxies(document: Any) -> None:
    for obj in our_objects(document):
        attach(obj)


def space_sources(document: Any) -> set[str]:
    """The names of the user's solids that stand for spaces, and so are no structure."""
    sources = (getattr(space, "Source", None) for space in our_objects(document, "space"))
    return {source.Name for source in sources if source is not None}
