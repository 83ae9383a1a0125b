"""What has been edited in each open document, so that nothing unchanged is read twice."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import FreeCAD

from freecad_rules.document.proxies import kind_of

RESULT_GROUP = "Check"
_COSMETIC = ("Label2", "Visibility", "Proxy", "_GroupTouched", "_LinkTouched", "_ElementMapVersion")


@dataclass
class Memory:
    """What we keep of one document until it is closed."""

    edited: set[str] = field(default_factory=set)  # names of objects, since the last read
    kept: dict[str, Any] = field(default_factory=dict)  # by the name of the module that keeps it


_memories: dict[str, Memory] = {}
# Each is told the document and the object's name at every edit, and may do no more than note it.
listeners: list[Callable[[Any, str], None]] = []


def memory(document: Any) -> Memory:
    return _memories.setdefault(document.Name, Memory())


def is_edit(name: str) -> bool:
    """Whether a change of this property can change what a check finds."""
    return name not in _COSMETIC and not name.startswith(f"{RESULT_GROUP}_")


def _note(obj: Any) -> None:
    # An object that is on its way out of the document has no name.
    if getattr(obj, "Document", None) is None or not obj.Name or kind_of(obj) in ("results", "finding"):
        return
    memory(obj.Document).edited.add(obj.Name)
    for listener in listeners:
        listener(obj.Document, obj.Name)


class _Observer:
    def slotChangedObject(self, obj: Any, name: str) -> None:
        if is_edit(name):
            _note(obj)

    slotAppendDynamicProperty = slotRemoveDynamicProperty = slotChangedObject

    def slotCreatedObject(self, obj: Any) -> None:
        _note(obj)

    slotDeletedObject = slotCreatedObject

    def slotDeletedDocument(self, document: Any) -> None:
        _memories.pop(document.Name, None)


FreeCAD.addDocumentObserver(_Observer())
