"""How our objects look in the tree. Opening a document needs this, so it imports nothing heavy."""

import functools
from pathlib import Path
from typing import Any

from freecad_rules.document.proxies import kind_of

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel has the icons inside the package, and a checkout beside it.
ICONS = _PACKAGE / "icons" if (_PACKAGE / "icons").is_dir() else _PACKAGE.parent / "icons"
_STATUS_ICONS = {"pass": "Rules_Pass", "fail": "Rules_Fail", "not_checked": "Rules_NotChecked"}


@functools.cache
def icon_path(name: str) -> str:
    path = ICONS / f"{name}.svg"
    return str(path if path.is_file() else ICONS / "Rules_Workbench.svg")


def tree_icon(obj: Any) -> str:
    """A checked member shows its status. The kind "parametric.web_frame" shows Rules_WebFrame.svg."""
    status = getattr(obj, "Check_Status", "")
    if getattr(obj, "Outdated", False) or status == "outdated":
        return icon_path("Rules_Outdated")
    kind_icon = "Rules_" + kind_of(obj).rpartition(".")[2].title().replace("_", "")
    return icon_path(_STATUS_ICONS.get(status, kind_icon))


def open_editor(obj: Any) -> bool:
    """Run the command that edits this kind of object, if there is one."""
    from freecad_rules.gui.workbench import toolbars

    for command in (command for toolbar in toolbars() for command in toolbar.commands):
        if kind_of(obj) in command.edits and command.IsActive():
            command.run(obj.Document, obj)
            return True
    return False
