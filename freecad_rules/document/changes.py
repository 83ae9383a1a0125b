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
    marks: dict[str, Any] = field(default_factory=dict)  # the result on each object, until that changes
    kept: dict[str, Any] = field(default_factory=dict)  # by the name of the module that keeps it


_memories: dict[str, Memory] = {}
# Each is told the document and the object's name at every edit, and may do no more than note it.
listeners: list[Callable[[Any, str], None]] = []
before_saving: list[Callable[[Any], None]] = []


def memory(document: Any) -> Memory:
    if document.Name not in _memories:
        _memories[document.Name] = Memory()
    return _memories[document.Name]


def is_edit(name: str) -> bool:
    """Whether a change of this property can change what a check finds."""
    return name not in _COSMETIC and not name.startswith(f"{RESULT_GROUP}_")


def may_write(document: Any) -> bool:
    """Not while an open editor has announced an undo step: any write would begin it, and end redo."""
    if (
        document.Recomputing or document.Transacting or document.Restoring
    ):  # their progress bars run our timers
        return False
    return document.HasPendingTransaction or not FreeCAD.getActiveTransaction()


def _note(obj: Any, edited: bool = True) -> None:
    # An object that is on its way out of the document has no name.
    if getattr(obj, "Document", None) is None or not obj.Name:
        return
    memory(obj.Document).marks.pop(obj.Name, None)
    if not edited or kind_of(obj) in ("results", "finding"):
        return
    memory(obj.Document).edited.add(obj.Name)
    for listener in listeners:
        listener(obj.Document, obj.Name)


class _Observer:
    def slotChangedObject(self, obj: Any, name: str) -> None:
        _note(obj, is_edit(name))

    slotAppendDynamicProperty = slotRemoveDynamicProperty = slotChangedObject

    def slotCreatedObject(self, obj: Any) -> None:
        _note(obj)

    slotDeletedObject = slotCreatedObject

    def slotStartSaveDocument(self, document: Any, path: str) -> None:
        for hook in before_saving:
            hook(document)

    def slotDeletedDocument(self, document: Any) -> None:
        _memories.pop(document.Name, None)


FreeCAD.addDocumentObserver(_Observer())
