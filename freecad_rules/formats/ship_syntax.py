"""TOML as people type it. A value that TOML would refuse is passed on as text."""

import json
import re
import sys
from typing import Any

from freecad_rules.formats import limits
from freecad_rules.formats.text import tidy
from freecad_rules.messages import InputError, say

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

_ASSIGNMENT = re.compile(r"([^=＝#＃]+)[=＝](.*)")
_QUOTED = re.compile(r"[\"“”„＂]([^\"“”＂]*)[\"“”＂]|['‘’＇]([^'‘’＇]*)['‘’＇]|「([^」]*)」")
_COMMENT = re.compile("[#＃]")


def parse_toml(text: str) -> dict[str, Any]:
    lines = text.split("\n")
    limits.require_at_most(len(lines), limits.ARRAY_ITEMS, say("lines"))
    limits.require_at_most(max(map(len, lines)), limits.LINE_CHARACTERS, say("characters in one line"))
    dots = max(_COMMENT.split(line)[0].partition("=")[0].count(".") for line in lines)
    limits.require_at_most(dots, limits.NESTING, say("levels of nesting"))
    try:
        return _loads(text)
    except ValueError:
        pass
    try:
        return _loads("\n".join(_mended(line, is_first=not number) for number, line in enumerate(lines)))
    except ValueError as error:
        raise InputError(
            say("This is not a ship file, or a line is mistyped: {cause}. Write key = value.", cause=error)
        ) from None


def _loads(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise ValueError(say("the lists are nested too deeply")) from None


def _mended(line: str, is_first: bool) -> str:
    plain = tidy(line)
    if plain.startswith("["):
        return plain
    match = _ASSIGNMENT.fullmatch(line)
    if match is None:
        return "" if is_first else plain  # a title
    key, value = tidy(match[1]), match[2].strip()
    if not re.search("[.\"']", key):
        key = _quoted(key)
    return f"{key} = {_mended_value(value)}"


def _mended_value(value: str) -> str:
    try:
        _loads(f"value = {value}")
        return value
    except ValueError:
        pass
    quoted = _QUOTED.match(value)
    if quoted and not _COMMENT.split(value[quoted.end() :])[0].strip(" \t　;,"):
        return _quoted(quoted[quoted.lastindex or 0])
    value = _COMMENT.split(value)[0].strip()
    plain = tidy(value)
    if plain.startswith("[") and ";" in plain:
        # Semicolons part the items of a list whose numbers have decimal commas.
        return re.sub(r"[^\[\];\s][^\[\];]*", lambda item: _quoted(item[0]), plain).replace(";", ",")
    if plain.startswith(("[", "{", '"', "'")):
        return plain
    return _quoted(value.rstrip(";,"))


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
