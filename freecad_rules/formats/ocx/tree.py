"""An OCX file as an element tree with local names only."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, ParseError, XMLPullParser

from freecad_rules.formats import limits
from freecad_rules.messages import InputError, say
from freecad_rules.model.structure import Progress

_CHUNK = 1 << 18


def parse(text: str, progress: Progress) -> Element:
    # OCX has no document type, and without one there are no entities to expand or fetch.
    if re.search(r"<!(ENTITY|DOCTYPE)", text):
        raise InputError(
            say("It declares a document type or entities, which OCX does not use. Remove the DOCTYPE.")
        )
    limits.require_at_most(text.count("<") - text.count("</"), limits.XML_ELEMENTS, say("XML elements"))
    depth = 0
    try:
        for event, element in _events(text.lstrip(), progress):
            if event == "end":
                depth -= 1
                continue
            _strip_namespaces(element)
            if depth == 0 and element.tag.lower() != "ocxxml":
                raise InputError(say("This is XML, but not OCX. Export the model as OCX (.3docx)."))
            depth += 1
            if depth > limits.NESTING:
                limits.require_at_most(depth, limits.NESTING, say("levels of nesting"))
    except ParseError as error:
        raise InputError(
            say("This is not OCX, or it is damaged or cut short ({cause}). Export it again.", cause=error)
        ) from None
    return element


def _events(text: str, progress: Progress) -> Iterator[Any]:
    parser: Any = XMLPullParser(("start", "end"))
    start = 0
    while start < len(text):
        progress(say("Reading the file"), start / len(text))
        # The parser starts an unfinished tag again with each chunk, so never cut one.
        end = text.find("<", start + _CHUNK)
        end = len(text) if end < 0 else end
        parser.feed(text[start:end])
        yield from parser.read_events()
        start = end
    parser.close()
    yield from parser.read_events()


def _strip_namespaces(element: Element) -> None:
    element.tag = _local(element.tag)
    for name in element.keys():  # noqa: SIM118 (an Element iterates over its children)
        if name[0] == "{":
            element.attrib[_local(name)] = element.attrib.pop(name)


@lru_cache(maxsize=2048)
def _local(name: str) -> str:
    return name.rpartition("}")[2]
