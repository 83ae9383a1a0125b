"""Opening and saving models without a GUI. An input file is never changed."""

import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD

from freecad_rules.document import changes
from freecad_rules.document.objects import require_known_format, restore_proxies
from freecad_rules.document.relinking import relink
from freecad_rules.document.screening import screened, unreadable
from freecad_rules.document.view_data import add_view_data
from freecad_rules.formats.limits import STEP_BYTES
from freecad_rules.messages import InputError, say


@contextmanager
def open_model(path: str | Path) -> Iterator[Any]:
    """A .FCStd, STEP or IGES file as a document, closed afterwards unless it was open already."""
    path = Path(path).resolve()
    open_before, active = set(FreeCAD.listDocuments()), FreeCAD.ActiveDocument
    try:
        document = _open_document(path) if path.suffix.lower() == ".fcstd" else _import_shapes(path)
        require_known_format(document)
        restore_proxies(document)
        yield document
    finally:
        # Linked documents are opened along with it.
        for name in set(FreeCAD.listDocuments()) - open_before:
            if name in FreeCAD.listDocuments():
                FreeCAD.closeDocument(name)
        if active is not None:
            FreeCAD.setActiveDocument(active.Name)


def save_model(document: Any, path: str | Path) -> None:
    """Write a copy of the document. If that fails, an earlier file stays whole."""
    path = Path(path)
    if path.suffix.lower() != ".fcstd":
        raise InputError(say("{path}: a document's name must end in .FCStd.", path=path))
    try:
        with tempfile.TemporaryDirectory(dir=path.parent) as folder:
            draft = Path(folder, "draft.FCStd")
            document.saveCopy(str(draft))
            old_folder, new_folder = Path(document.FileName).resolve().parent, path.resolve().parent
            if document.FileName and old_folder != new_folder:
                relink(draft, old_folder, new_folder)
            if not FreeCAD.GuiUp:
                add_view_data(draft, document, changes.memory(document).kept.get(__name__))
            os.replace(draft, path)
    except (OSError, RuntimeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(
            say("{path} cannot be written ({cause}). Choose another place.", path=path, cause=cause)
        ) from error


def _open_document(path: Path) -> Any:
    for document in FreeCAD.listDocuments().values():
        if document.FileName and Path(document.FileName).resolve() == path:
            return document
    try:
        with screened(path):
            document = FreeCAD.openDocument(str(path), True)
    except (OSError, RuntimeError) as error:
        raise unreadable(path) from error
    changes.memory(document).kept[__name__] = path
    return document


def _import_shapes(path: Path) -> Any:
    import Import
    import Part

    if path.stat().st_size > STEP_BYTES:
        raise InputError(
            say("{path} is larger than {limit} MB. Split it.", path=path, limit=STEP_BYTES // 10**6)
        )
    if path.suffix.lower() in (".iges", ".igs") and not _is_whole_iges(path):
        raise unreadable(path)
    document = FreeCAD.newDocument("Model", path.stem, True)
    try:
        # Whatever the preferences say. Merging loses the parts' names, and crashes 0.20 on an assembly.
        Import.insert(str(path), document.Name, importHidden=True, merge=False, useLinkGroup=True, mode=0)
        if not document.Objects:  # FreeCAD 1.0 finds nothing in some IGES files that way
            Part.insert(str(path), document.Name)
    except (OSError, RuntimeError) as error:
        raise unreadable(path) from error
    if not document.Objects:
        raise unreadable(path)
    return document


def _is_whole_iges(path: Path) -> bool:
    """FreeCAD crashes on one without entities, or without the last record, which counts them."""
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 4096))
        counts = re.search(rb"S *\d+G *\d+D *(\d+)P *\d+ +T", file.read())
    return counts is not None and int(counts[1]) > 0
