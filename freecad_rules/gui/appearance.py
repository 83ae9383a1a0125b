"""How our objects look in the tree. Opening a document needs this, so it imports nothing heavy."""

import functools
from pathlib import Path
from typing import Any

from freecad_rules.document.objects import RESULTS_NAME, our_objects
from freecad_rules.document.proxies import kind_of

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel has the icons inside the package, and a checkout beside it.
ICONS = _PACKAGE / "icons" if (_PACKAGE / "icons").is_dir() else _PACKAGE.parent / "icons"
_STATUS_ICONS = {"pass": "Rules_Pass", "fail": "Rules_Fail", "not_checked": "Rules_NotChecked"}


@functools.cache
def icon_path(name: str) -> str:
    path = ICONS / f"{name}.svg"
    return str(path if path.is_file() else ICONS / "Rules_Workbench.svg")


def status_icon(status: str) -> str:
    return icon_path(_STATUS_ICONS[status])


def tree_icon(obj: Any) -> str:
    """A checked member shows its status. The kind "parametric.web_frame" shows Rules_WebFrame.svg."""
    kind = kind_of(obj)
    status = "fail" if kind == "finding" else getattr(obj, "Check_Status", "")
    if (status or kind == "results") and _is_outdated(obj.Document):
        return icon_path("Rules_Outdated")
    return icon_path(_STATUS_ICONS.get(status, "Rules_" + kind.rpartition(".")[2].title().replace("_", "")))


def _is_outdated(document: Any) -> bool:
    group = document.getObject(RESULTS_NAME) or next(iter(our_objects(document, "results")), None)
    return bool(getattr(group, "Outdated", False))


def property_changed(obj: Any, name: str) -> None:
    if name == "Check_Status":
        obj.ViewObject.signalChangeIcon()
    elif name == "Outdated":
        from freecad_rules.gui import watching

        # A document with results needs watching, in whatever workbench it is edited.
        watching.start()
        for other in our_objects(obj.Document):
            if other.ViewObject is not None:
                other.ViewObject.signalChangeIcon()


def open_editor(obj: Any) -> bool:
    """Run the command that edits this kind of object, if there is one."""
    from freecad_rules.gui.workbench import toolbars

    for command in (command for toolbar in toolbars() for command in toolbar.commands):
        if kind_of(obj) in command.edits and command.IsActive():
            command.run(obj.Document, obj)
            return True
    return False
