"""Reads everything in a document that is not one of our own objects."""

from typing import Any

from freecad_rules.document import changes
from freecad_rules.document.foreign.reader import Reader
from freecad_rules.document.properties import THICKNESS_PROPERTY
from freecad_rules.model.members import Mesh
from freecad_rules.model.structure import Progress, Structure, no_progress

__all__ = ["THICKNESS_PROPERTY", "hull_of", "read_foreign"]


def read_foreign(document: Any, progress: Progress = no_progress) -> Structure:
    """Members that have not changed since the last read are the same objects as then."""
    return _reader(document).read(document, progress)


def hull_of(document: Any) -> Mesh | None:
    """The hull form that the last read found, if it found exactly one."""
    hulls = _reader(document).recogniser.hulls
    return hulls[0].mesh if len(hulls) == 1 else None


def _reader(document: Any) -> Reader:
    return changes.memory(document).kept.setdefault(__name__, Reader())
