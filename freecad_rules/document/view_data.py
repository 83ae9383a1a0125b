"""The GUI's part of a saved document, which FreeCAD leaves out when it runs without one.

Without it every object would open hidden, and the colours of the file that was read would be lost.
"""

import zipfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import FreeCAD

from freecad_rules.document.objects import LOOKS, SHAPE, STEEL_LOOK
from freecad_rules.document.proxies import RulesViewProvider, kind_of

_GUI_DOCUMENT = "GuiDocument.xml"
_PROXY = {
    "value": "bnVsbA==",  # its state: JSON's null, in Base64
    "encoded": "yes",
    "module": RulesViewProvider.__module__,
    "class": RulesViewProvider.__name__,
}
_ISOMETRIC = "0.74290609 0.30772209 0.59447283 1.2171158"  # axis and angle
_TOWARDS_CAMERA = (3**-0.5, -(3**-0.5), 3**-0.5)


def add_view_data(path: Path, document: Any, original: Path | None) -> None:
    """Add it to the file just saved, taking over what the original file has."""
    root, files = _read(original) or (_blank(document), {})
    views = root.find("ViewProviderData")
    assert views is not None
    known = {view.get("name") for view in views}
    views.extend(_view(obj) for obj in document.Objects if obj.Name not in known)
    views.set("Count", str(len(views)))
    ElementTree.indent(root)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(_GUI_DOCUMENT, ElementTree.tostring(root, "utf-8", xml_declaration=True))
        taken = set(archive.namelist())
        for name in files:
            if name not in taken:
                archive.writestr(name, files[name])


def _read(original: Path | None) -> tuple[Element, dict[str, bytes]] | None:
    """The files come in the order that FreeCAD asks for them."""
    if original is None:
        return None
    try:
        with zipfile.ZipFile(original) as archive:
            root = ElementTree.fromstring(archive.read(_GUI_DOCUMENT))
            wanted = {element.get("file") for element in root.iter()}
            files = {name: archive.read(name) for name in archive.namelist() if name in wanted}
    except (OSError, KeyError, ElementTree.ParseError):
        return None
    return None if root.find("ViewProviderData") is None else (root, files)


def _blank(document: Any) -> Element:
    root = Element("Document", SchemaVersion="1")
    SubElement(root, "ViewProviderData")
    SubElement(root, "Camera", settings=_camera(document))
    return root


def _camera(document: Any) -> str:
    box = FreeCAD.BoundBox()
    for obj in document.findObjects("Part::Feature"):
        if not obj.Shape.isNull():
            box.add(obj.Shape.BoundBox)
    if not (box.isValid() and box.DiagonalLength < 1e9):
        return ""
    size = box.DiagonalLength
    x, y, z = box.Center + FreeCAD.Vector(*_TOWARDS_CAMERA) * size
    return (
        f"OrthographicCamera {{ position {x} {y} {z} orientation {_ISOMETRIC} "
        f"nearDistance 0 farDistance {2 * size} focalDistance {size} height {size} }}"
    )


def _view(obj: Any) -> Element:
    values: list[tuple[str, str, str, dict[str, str]]] = []
    if kind_of(obj):
        values.append(("Proxy", "PythonObject", "Python", _PROXY))
    if kind_of(obj) and obj.TypeId == SHAPE:
        colour, transparency = LOOKS.get(kind_of(obj), STEEL_LOOK)
        packed = int.from_bytes(bytes([*(round(255 * part) for part in colour), 0]), "big")
        values += [
            ("LineWidth", "FloatConstraint", "Float", {"value": "1"}),
            ("ShapeColor", "Color", "PropertyColor", {"value": str(packed)}),
            ("Transparency", "Percent", "Integer", {"value": str(transparency)}),
        ]
    values.append(("Visibility", "Bool", "Bool", {"value": str(obj.Visibility).lower()}))
    view = Element("ViewProvider", name=obj.Name, expanded="0")
    properties = SubElement(view, "Properties", Count=str(len(values)), TransientCount="0")
    for name, type_name, tag, attributes in values:
        holder = SubElement(properties, "Property", name=name, type=f"App::Property{type_name}")
        SubElement(holder, tag, attributes)
    return view
