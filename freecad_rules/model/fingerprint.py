"""A short code that changes whenever anything that a check reads changes."""

import hashlib
import weakref
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass

import numpy as np

from freecad_rules.model.members import Member
from freecad_rules.model.structure import Structure

# Saving and reopening a document disturbs the digits beyond these.
_DECIMALS = 6
_MEMBERS: "weakref.WeakKeyDictionary[Member, bytes]" = weakref.WeakKeyDictionary()


def fingerprint(structure: Structure) -> str:
    """Sixteen hex digits for the particulars, members and spaces, in whatever order they come."""
    members = sorted(map(member_digest, structure.members))
    others = sorted(map(_digest, (*structure.spaces, *structure.unrecognised)))
    return hashlib.sha256(b"".join([_digest(structure.ship), *members, *others])).hexdigest()[:16]


def member_digest(member: Member) -> bytes:
    """Equal for equal members. Remembered, since a member is never changed in place."""
    if member not in _MEMBERS:
        _MEMBERS[member] = _digest(member)
    return _MEMBERS[member]


def _digest(value: object) -> bytes:
    return hashlib.sha256(b"\0".join(_pieces(value))).digest()


def _pieces(value: object) -> Iterator[bytes]:
    if isinstance(value, str):
        yield repr(str(value)).encode()
    elif isinstance(value, float | int | np.number):
        yield repr(round(float(value), _DECIMALS) + 0.0).encode()
    elif isinstance(value, np.ndarray):
        yield repr(value.shape).encode()
        yield np.rint(value * 10.0**_DECIMALS).astype("<i8").tobytes()
    elif is_dataclass(value):
        # Unset fields are left out, so that a field added in a later version changes no fingerprint.
        for item in fields(value):
            if (entry := getattr(value, item.name)) is not None:
                yield item.name.encode()
                yield from _pieces(entry)
    elif isinstance(value, Mapping):
        yield from _pieces(sorted(value.items()))
    elif isinstance(value, tuple | list):
        yield b"%d[" % len(value)
        for entry in value:
            yield from _pieces(entry)
    else:
        yield str(value).encode()
