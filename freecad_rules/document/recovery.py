"""Gives our objects their proxies back once their document is open. Importing this switches it on."""

from typing import Any

import FreeCAD

from freecad_rules.document.objects import restore_proxies


class _Observer:
    """FreeCAD 0.20 does not say when a document has been restored, but it activates it then."""

    def __init__(self) -> None:
        self._new: set[str] = set()

    def slotCreatedDocument(self, document: Any) -> None:
        self._new.add(document.Name)

    def slotActivateDocument(self, document: Any) -> None:
        if document.Name in self._new and not document.Restoring and document.Objects:
            self._new.remove(document.Name)
            restore_proxies(document)

    slotBeforeRecomputeDocument = slotActivateDocument


FreeCAD.addDocumentObserver(_Observer())
