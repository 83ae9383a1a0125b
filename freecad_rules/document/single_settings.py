"""Settings in which one member differs from the others of its object. They are kept in the particulars.

Such members are known by their number. When the object gains or loses members the numbers name
others, so its single settings lapse, with a warning, until the count is as it was.
"""

import json
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, NamedTuple

from freecad_rules.document.fields import fields_of
from freecad_rules.document.kinds.particulars import particulars_of
from freecad_rules.document.objects import drop, only_object, put
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Settings

Singles = Mapping[str, Mapping[str, Any]]  # fields of Settings, by member id
_PROPERTY = "SingleMemberSettings"


class _Line(NamedTuple):
    id: str
    values: Mapping[str, Any]
    among: int | None = None  # how many members its object had

    def has_lapsed(self, counts: Counter[str]) -> bool:
        return self.among not in (None, counts[_owner(self.id)])


def standing(document: Any, member_ids: Iterable[str]) -> tuple[Singles, tuple[str, ...]]:
    """Those that hold for a document with these members, and a warning for each object whose have lapsed."""
    lines = _read(document)
    counts = Counter(map(_owner, member_ids if lines else ()))
    lapsed = dict.fromkeys(_owner(line.id) for line in lines if line.has_lapsed(counts))
    return (
        {line.id: line.values for line in lines if not line.has_lapsed(counts)},
        tuple(_warning(document, owner) for owner in lapsed if counts[owner]),
    )


def add(document: Any, member_ids: Iterable[str], singles: Singles) -> None:
    """They join what these members have, and replace what has lapsed in their objects."""
    counts, renewed = Counter(map(_owner, member_ids)), set(map(_owner, singles))
    lines = {
        line.id: line
        for line in _read(document)
        if not (line.has_lapsed(counts) and _owner(line.id) in renewed)
    }
    for id, values in singles.items():
        earlier = lines[id].values if id in lines else {}
        lines[id] = _Line(id, {**earlier, **values}, counts[_owner(id)])
    _write(document, lines.values())


def forget(document: Any, names: Collection[str], is_meant: Callable[[str], bool]) -> None:
    """Take these fields from the members whose ids are meant."""
    lines = [
        line._replace(values={name: value for name, value in line.values.items() if name not in names})
        if is_meant(line.id)
        else line
        for line in _read(document)
    ]
    _write(document, lines)


def _owner(member_id: str) -> str:
    return member_id.partition("#")[0]


def _warning(document: Any, owner: str) -> str:
    obj = document.getObject(owner.rstrip(".").rpartition(".")[2])
    return say(
        "'{label}' has gained or lost members, so what was given to single ones of them no longer applies. "
        "Give it again, or delete its lines from SingleMemberSettings in the ship particulars.",
        label=owner if obj is None else obj.Label,
    )


def _read(document: Any) -> list[_Line]:
    obj, known = only_object(document, "particulars"), {*fields_of(Settings), "overrides"}
    try:
        lines = [_Line(*json.loads(text)) for text in getattr(obj, _PROPERTY, ()) if text.strip()]
        if all(isinstance(line.id, str) and line.values.keys() <= known for line in lines):
            return lines
    except (ValueError, TypeError, AttributeError):
        pass
    raise InputError(say("{label}: {name} cannot be read. Clear it.", label=obj.Label, name=_PROPERTY))


def _write(document: Any, lines: Iterable[_Line]) -> None:
    texts = [json.dumps(line, ensure_ascii=False) for line in lines if line.values]
    if texts:
        tip = "Settings of single members of an object that holds several"
        put(particulars_of(document), "StringList", _PROPERTY, texts, tip=tip)
    elif (obj := only_object(document, "particulars")) is not None:
        drop(obj, _PROPERTY)
