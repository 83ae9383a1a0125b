"""Keeps the links to other files whole in a copy that is saved in another folder.

FreeCAD stores their paths relative to the document, and leaves them as they are in a copy.
"""

import html
import os
import re
import zipfile
from pathlib import Path

_DOCUMENT = "Document.xml"
_LINKED_FILE = re.compile(r'(<XLink\w* [^>]*?\bfile=")([^"]+)')


def relink(path: Path, old_folder: Path, new_folder: Path) -> None:
    """Rewrite the saved file, whose links start from `old_folder`."""

    def moved(match: re.Match[str]) -> str:
        target = old_folder / html.unescape(match[2])
        if target.drive == new_folder.drive:
            target = Path(os.path.relpath(target, new_folder))
        return match[1] + html.escape(target.as_posix())

    with zipfile.ZipFile(path) as archive:
        text, count = _LINKED_FILE.subn(moved, archive.read(_DOCUMENT).decode())
        if not count:
            return
        parts = {name: archive.read(name) for name in archive.namelist()} | {_DOCUMENT: text.encode()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
