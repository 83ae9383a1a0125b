"""A short code that changes whenever anything that a check reads changes."""

import hashlib
import weakref
from collections.abc import Mapping
from dataclasses import is_dataclass

import numpy as np

from freecad_rules.messages import say
from freecad_rules.model.columns import replaced_rows
from freecad_rules.model.members import Member
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Progress, Structure, no_progress

# Saving and reopening a document disturbs the digits beyond these.
_DECIMALS = 6
_AT_ONCE = 500
_DIGESTS: "weakref.WeakKeyDictionary[Member | Space, bytes]" = weakref.WeakKeyDictionary()
_last: list[tuple["weakref.ref[Structure]", list[bytes]]] = [(weakref.ref(Structure()), [])]


def fingerprint(structure: Structure, progress: Progress = no_progress) -> str:
    """Sixteen hex digits for the particulars, members and spaces, in whatever order they come."""
    digests = _member_digests(structure, progress)
    others = sorted([*map(member_digest, structure.spaces), *map(_digest, structure.unrecognised)])
    return hashlib.sha256(b"".join([_digest(structure.ship), *sorted(digests), *others])).hexdigest()[:16]


def _member_digests(structure: Structure, progress: Progress) -> list[bytes]:
    """An edit replaces few members, so the rest keep the digests that they had in the last structure."""
    members, (last, digests) = structure.members, _last[0]
    due = replaced_rows(earlier.members, members) if (earlier := last()) else None
    if due is None:
        digests, due = [b""] * len(members), np.arange(len(members))
    else:
        digests = digests.copy()
    for done, index in enumerate(due.tolist()):
        if done % _AT_ONCE == 0:
            progress(say("Reading the document"), done / len(due))
        digests[index] = member_digest(members[index])
    _last[0] = weakref.ref(structure), digests
    return digests


def member_digest(member: Member | Space) -> bytes:
    """Equal for equal members. Remembered, since a member is never changed in place."""
    if member not in _DIGESTS:
        _DIGESTS[member] = _digest(member)
    return _DIGESTS[member]


def _digest(value: object) -> bytes:
    return hashlib.sha256(b"\0".join(_pieces(value))).digest()


def _pieces(value: object) -> list[bytes]:
    if isinstance(value, str):
        return [repr(str(value)).encode()]
    if isinstance(value, float | int | np.number):
        return [repr(round(float(value), _DECIMALS) + 0.0).encode()]
    if isinstance(value, np.ndarray):
        return [repr(value.shape).encode(), np.rint(value * 10.0**_DECIMALS).astype("<i8").tobytes()]
    if is_dataclass(value):
        # Unset fields are left out, so that a field added in a later version changes no fingerprint.
        pieces = []
        for name in value.__dataclass_fields__:
            if (entry := getattr(value, name)) is not None:
                pieces += [name.encode(), *_pieces(entry)]
        return pieces
    if isinstance(value, tuple | list):
        return [b"%d[" % len(value), *(piece for entry in value for piece in _pieces(entry))]
    return _pieces(sorted(value.items())) if isinstance(value, Mapping) else [str(value).encode()]
