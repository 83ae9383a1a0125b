"""Sizes that a ship file gave to members which the document cannot draw so, such as the user's own solids.

Each lapses when its member's modelled size changes, so that it never hides an edit.
"""

import json
from collections.abc import Mapping
from typing import Any

from freecad_rules.document.kinds.particulars import particulars_of
from freecad_rules.document.objects import drop, only_object, put
from freecad_rules.formats.profile_text import parse_profile
from freecad_rules.geometry.labels import listed
from freecad_rules.geometry.profiles import designation
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.resizing import with_profile, with_thickness

Size = float | str  # a thickness in mm, or a profile
Sizes = Mapping[str, tuple[Size, Size]]  # as modelled and as given, by member id
_PROPERTY = "GivenSizes"


def size_of(member: Member) -> Size:
    return round(member.thickness_mm, 3) if isinstance(member, Plate) else designation(member.profile)


def resized(member: Member, size: Size) -> Member:
    if isinstance(member, Plate):
        return with_thickness(member, float(size))
    return with_profile(member, parse_profile(str(size)))


def read_sizes(document: Any) -> Sizes:
    obj = only_object(document, "particulars")
    try:
        lines = map(json.loads, filter(str.strip, getattr(obj, _PROPERTY, ())))
        sizes = {id: (modelled, given) for id, modelled, given in lines}
        if all(
            isinstance(new, str) if isinstance(old, str) else 0 < new < 1000 for old, new in sizes.values()
        ):
            return sizes
    except (ValueError, TypeError):
        pass
    raise InputError(say("{label}: {name} cannot be read. Clear it.", label=obj.Label, name=_PROPERTY))


def write_sizes(document: Any, sizes: Sizes) -> None:
    if sizes:
        lines = [json.dumps([id, *pair], ensure_ascii=False) for id, pair in sizes.items()]
        tip = "Members that are checked with another size than they are drawn with"
        put(particulars_of(document), "StringList", _PROPERTY, lines, tip=tip)
    elif (obj := only_object(document, "particulars")) is not None:
        drop(obj, _PROPERTY)


def warning_of(members: list[Member]) -> str:
    return say(
        "{count} members are checked with a ship file's size, and not as drawn: {labels}. "
        "Redraw them, or clear GivenSizes in the ship particulars.",
        count=len(members),
        labels=listed([f"{member.label} ({size_of(member)})" for member in members]),
    )
