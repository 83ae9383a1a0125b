"""A folder in the tree. That of a whole import also keeps what its file's reader had to say."""

from typing import Any

from freecad_rules.document.naming import keep_name, name_of
from freecad_rules.document.objects import HIDDEN, new_group, put
from freecad_rules.formats.plausibility import Question, asking_for
from freecad_rules.model.structure import Structure, Unrecognised

__all__ = ["add", "add_root", "name_of", "notes"]


def add(document: Any, name: str, children: list[Any], label: str = "") -> Any:
    """`name` becomes the `group` of the members in it."""
    obj = new_group(document, label or name)
    keep_name(obj, name)
    obj.Group = children
    return obj


def add_root(document: Any, label: str, children: list[Any], structure: Structure) -> Any:
    obj = add(document, "", children, label)
    unread = [f"{item.label}\t{item.reason}" for item in structure.unrecognised]
    put(obj, "StringList", "Warnings", list(structure.warnings), "Import", "Repeated in every report")
    put(obj, "StringList", "NotImported", unread, "Import", "Parts of the file that were left out, and why")
    asked = {str(text): " ".join(text.names) for text in structure.warnings if isinstance(text, Question)}
    put(obj, "Map", "AskedFor", asked, "Import", flags=HIDDEN)
    return obj


def notes(obj: Any) -> Structure:
    """The warnings and unrecognised parts alone."""
    unread = (line.partition("\t") for line in getattr(obj, "NotImported", ()) if line)
    asked = getattr(obj, "AskedFor", {})
    return Structure(
        unrecognised=tuple(Unrecognised(label, reason) for label, _, reason in unread),
        warnings=tuple(
            asking_for(asked.get(text, "").split(), text) for text in getattr(obj, "Warnings", ())
        ),
    )
