"""Qt Linguist's file of translations."""

from collections.abc import Mapping
from itertools import groupby
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

# A context and an English text.
Key = tuple[str, str]


def read_ts(path: Path) -> dict[Key, str]:
    """The translation is empty where there is none yet."""
    return {
        (context.findtext("name", ""), message.findtext("source", "")): message.findtext("translation", "")
        for context in ElementTree.parse(path).iter("context")
        for message in context.iter("message")
    }


def write_ts(path: Path, language: str, translations: Mapping[Key, str]) -> None:
    """Sorted and without line numbers, so that the file changes only where a text does."""
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines.append(f'<TS version="2.1" language="{language}" sourcelanguage="en">')
    for context, keys in groupby(sorted(translations), key=lambda key: key[0]):
        lines.append(f"<context><name>{escape(context)}</name>")
        for key in keys:
            state = "" if translations[key] else ' type="unfinished"'
            lines.append(f"<message><source>{escape(key[1])}</source>")
            lines.append(f"  <translation{state}>{escape(translations[key])}</translation></message>")
        lines.append("</context>")
    path.write_text("\n".join([*lines, "</TS>\n"]), encoding="utf-8", newline="\n")
