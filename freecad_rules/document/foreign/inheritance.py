"""The settings at a place, from the parts around it, the objects that it is made of, and links to it."""

from collections.abc import Iterator
from typing import Any

from freecad_rules.document.foreign.uses import is_mirror, originals_of
from freecad_rules.document.foreign.walking import Place
from freecad_rules.document.properties import overlaid, read_values
from freecad_rules.model.members import Settings

Values = dict[str, Any]
_SIDES = ("positive_side", "negative_side")


def settings_at(place: Place) -> tuple[Settings, list[str]]:
    """Also the fields that are left open, because the objects that it is made of differ in them.

    From weakest to strongest: parts from the outside in, operands, the object, links from the inside out.
    """
    around: Values = {}
    links = []
    for obj in place.chain:
        *leading, target = _through_links(obj)
        links += leading
        if obj is not place.chain[-1]:
            around = overlaid(around, _own(target))
    over: Values = {}
    for link in links:
        over = overlaid(_own(link), over)
    first, *others = (overlaid(overlaid(around, values), over) for values in _of_operands(place.source))
    if not others:
        return Settings(**first), []
    names = dict.fromkeys(name for values in (first, *others) for name in values)
    differing = [name for name in names if any(values.get(name) != first.get(name) for values in others)]
    return Settings(**{name: value for name, value in first.items() if name not in differing}), differing


def _own(obj: Any) -> Values:
    return read_values(obj, Settings, through_link=False)


def _through_links(obj: Any) -> list[Any]:
    """The object, then each that it links to in turn."""
    found = [obj]
    while (target := found[-1].getLinkedObject(False)) is not None and target not in found:
        found.append(target)
    return found


def _of_operands(source: Any) -> Iterator[Values]:
    """For each object that the source is made of in the end, its settings and those given on the way."""
    waiting: list[tuple[Any, Values, bool]] = [(source, {}, False)]
    seen = {source}
    while waiting:
        obj, later, is_mirrored = waiting.pop()
        own = _own(obj)
        if is_mirrored:  # port and starboard may have changed places
            own = {name: value for name, value in own.items() if name not in _SIDES}
        values = overlaid(own, later)
        originals = originals_of(obj)
        unseen = [original for original in originals if original not in seen]
        seen.update(unseen)
        waiting += [(original, values, is_mirrored or is_mirror(obj)) for original in unseen]
        if not unseen:
            yield values
