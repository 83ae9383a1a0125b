"""Changes that happen wholly or not at all."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

_open_in: set[str] = set()


@contextmanager
def undo_step(document: Any, title: str) -> Iterator[None]:
    """One entry of Edit > Undo, taken back if the block raises. A step inside another is part of it."""
    if document.Name in _open_in:
        yield
        return
    undo_mode = document.UndoMode
    # Without a GUI undo is off, and nothing could be taken back.
    document.UndoMode = 1
    document.openTransaction(title)
    _open_in.add(document.Name)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    else:
        document.commitTransaction()
    finally:
        _open_in.discard(document.Name)
        # A step that changed nothing would stay open and swallow the user's next edit.
        FreeCAD.closeActiveTransaction()
        document.UndoMode = undo_mode
