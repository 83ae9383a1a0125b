"""The id and name of an imported member or space. FreeCAD renames a label that is taken; ours stays."""

from typing import Any

from freecad_rules.document.objects import HIDDEN, READ_ONLY, put


def put_id(obj: Any, source_id: str) -> None:
    put(obj, "String", "SourceId", source_id, tip="Its id in results and reports", flags=READ_ONLY)


def id_of(obj: Any) -> str:
    return str(getattr(obj, "SourceId", "") or obj.Name)


def keep_name(obj: Any, name: str) -> None:
    if obj.Label != name:
        put(obj, "StringList", "SourceName", [obj.Label, name], flags=HIDDEN)


def name_of(obj: Any) -> str:
    """The name that it came with, until the user changes the label."""
    label, name = getattr(obj, "SourceName", None) or (None, "")
    return str(name if obj.Label == label else obj.Label)
