"""A look at a .FCStd file, and those that it links to, before FreeCAD opens it.

FreeCAD opens a damaged file as far as it can and says nothing, makes as many objects as a file asks for,
and imports whichever Python module a file names.
"""

import base64
import importlib.util
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from xml.parsers import expat

import FreeCAD

from freecad_rules.document import proxies
from freecad_rules.formats import limits
from freecad_rules.messages import InputError, say

_DOCUMENT = "Document.xml"
# Shapes and XML pack to a twentieth or so. Only a small file may pack 200 times.
_LARGE_BYTES, _MOST_PACKING = 50_000_000, 200


@contextmanager
def screened(path: Path) -> Iterator[None]:
    """Refuse a damaged or outsize file. Meanwhile, only workbenches' modules of those it names can load."""
    barred = [name for name in _named_modules(path) if not _belongs_to_freecad(name)]
    loaded = {name: sys.modules[name] for name in barred if name in sys.modules}
    sys.modules.update(dict.fromkeys(barred))  # type: ignore[arg-type]  # None makes an import fail
    try:
        yield
    finally:
        for name in barred:
            sys.modules.pop(name, None)
        sys.modules.update(loaded)


def unreadable(path: Path) -> InputError:
    return InputError(say("{path} is empty, damaged or of another format. Save it again.", path=path))


def _named_modules(path: Path) -> set[str]:
    waiting, seen, modules = [path], {path}, set()
    while waiting:
        path = waiting.pop()
        contents = _contents(path)
        modules |= contents.modules
        linked = {(path.parent / name).resolve() for name in contents.linked_files} - seen
        waiting += filter(Path.is_file, linked)
        seen |= linked
    return modules


class _Contents:
    """Gathers what a Document.xml names."""

    def __init__(self) -> None:
        self.modules: set[str] = set()
        self.linked_files: set[str] = set()
        self._property = ""
        self._depth = self._objects = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > limits.NESTING:
            limits.require_at_most(self._depth, limits.NESTING, say("levels of nesting"))
        if tag == "Property":
            self._property = attributes.get("name", "")
        elif tag == "Integer" and self._property == "ElementCount":
            limits.require_at_most(int(attributes["value"]), limits.PLACES, say("copies in one array"))
        elif tag == "Object" and "type" in attributes:
            self._objects += 1
            limits.require_at_most(self._objects, limits.PLACES, say("objects"))
        elif tag == "Python":
            self._note_python(attributes)
        elif tag.startswith("XLink") and attributes.get("file"):
            self.linked_files.add(attributes["file"])

    def end(self, tag: str) -> None:
        self._depth -= 1

    def _note_python(self, attributes: dict[str, str]) -> None:
        if "module" in attributes and "class" in attributes:
            self.modules.add(attributes["module"])
            return
        value = attributes.get("value", "")
        if attributes.get("encoded") == "yes":
            state = base64.b64decode(value).decode("latin-1")
        else:
            state = re.sub(r"\\.", lambda escape: "\n" if escape[0] == r"\n" else "", value, flags=re.DOTALL)
        if re.search(r"\(i\w+\n\w+\n", state):
            raise ValueError("a pickle, for which FreeCAD would call the function that it names")


def _contents(path: Path) -> _Contents:
    contents, parser = _Contents(), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = contents.start, contents.end
    parser.EntityDeclHandler = _refuse_entity
    try:
        with zipfile.ZipFile(path) as archive:
            _check_archive(archive)
            with archive.open(_DOCUMENT) as xml:
                parser.ParseFile(xml)
    except limits.LimitError as error:
        raise InputError(say("{path}: {cause}", path=path, cause=error)) from None
    except Exception as error:  # The parser and each decompressor have their own.
        raise unreadable(path) from error
    return contents


def _check_archive(archive: zipfile.ZipFile) -> None:
    entries = archive.infolist()
    unpacked_bytes = sum(entry.file_size for entry in entries)
    limits.require_at_most(unpacked_bytes, limits.DOCUMENT_BYTES, say("bytes once it is unpacked"))
    packed_bytes = sum(entry.compress_size for entry in entries)
    if unpacked_bytes > max(_LARGE_BYTES, _MOST_PACKING * packed_bytes):
        raise ValueError("no model packs so tightly")
    # FreeCAD takes the first part for the document, whatever its name.
    if archive.getinfo(_DOCUMENT).header_offset != 0 or archive.testzip():
        raise ValueError("a damaged archive")
    if any(".." in name.parts or name.anchor for name in map(PureWindowsPath, archive.namelist())):
        raise ValueError("a part that would be unpacked outside its folder")


def _refuse_entity(*declaration: object) -> None:
    raise ValueError("FreeCAD writes no entities")


def _belongs_to_freecad(module: str) -> bool:
    """Whether it is part of a workbench or a macro, which the user has chosen to install."""
    top = module.partition(".")[0]
    if top == "freecad_rules":
        return module == proxies.__name__
    if module == "__main__" or top == "freecad":  # objects made by a macro; add-ons installed by pip
        return True
    try:
        spec = importlib.util.find_spec(top)
    except (ImportError, ValueError):
        return False
    places = [spec.origin or "", *(spec.submodule_search_locations or ())] if spec else []
    macros = Path(FreeCAD.getUserMacroDir(True))
    return any("Mod" in place.parts or place.is_relative_to(macros) for place in map(Path, places))
