"""`calc`: a rule's inputs from the command line, or from a JSON file of cases."""

import json
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from freecad_rules import api
from freecad_rules.messages import InputError, say
from freecad_rules.model.working import plain
from freecad_rules.rules.catalogue import find, nearest
from freecad_rules.rules.inputs import Choice

MOST_BYTES = 200_000_000
_EDITION_KEYS = ("contract_date", "apply_amendment_early")


def run_words(rule: str, words: Sequence[str]) -> dict[str, Any]:
    """The outputs for inputs written as NAME=VALUE."""
    choices = {name for name, spec in find(rule).inputs.items() if isinstance(spec.kind, Choice)}
    inputs: dict[str, Any] = {}
    for word in words:
        name, equals, value = (part.strip() for part in unicodedata.normalize("NFKC", word).partition("="))
        if not equals:
            raise InputError(say("'{word}' is no input. Write NAME=VALUE.", word=word))
        if name in inputs:
            raise InputError(say("{name} is given twice. Give it once.", name=name))
        inputs[name] = value if name in choices and not value.startswith("[") else _value(value)
    return _outputs(rule, inputs)


def run_file(path: Path) -> list[dict[str, Any]]:
    """The outputs of each case. A case has `rule`, `inputs` and perhaps `contract_date`."""
    outputs = []
    for number, case in enumerate(_cases(path), start=1):
        try:
            outputs.append(_run_case(case))
        except InputError as error:
            raise InputError(
                say("{path}, case {number}: {cause}", path=path, number=number, cause=error)
            ) from None
    return outputs


def _cases(path: Path) -> list[Any]:
    try:
        if path.stat().st_size > MOST_BYTES:
            raise InputError(
                say("{path} is larger than {limit} MB. Split it.", path=path, limit=MOST_BYTES // 10**6)
            )
        data = path.read_bytes()
    except OSError as error:
        raise InputError(say("{path} cannot be read: {cause}.", path=path, cause=error.strerror)) from None
    try:
        # Names and choices are ASCII, so a note in some legacy encoding does no harm.
        cases = json.loads(data.decode(json.detect_encoding(data), errors="replace"))
    except (ValueError, RecursionError) as error:
        raise InputError(say("{path} is not valid JSON: {cause}.", path=path, cause=error)) from None
    if not isinstance(cases, list):
        raise InputError(say("{path} must hold a list of cases. Put them between [ and ].", path=path))
    return cases


def _run_case(case: object) -> dict[str, Any]:
    if not (
        isinstance(case, dict) and isinstance(case.get("rule"), str) and isinstance(case.get("inputs"), dict)
    ):
        raise InputError(say("A case needs 'rule', a name, and 'inputs', an object of names and values."))
    # Other keys are the user's notes, but a misspelt date would silently select another edition.
    for key in case.keys() - set(_EDITION_KEYS):
        if any(stem in key.lower() for stem in ("contract", "date", "amend")):
            raise InputError(say("A case has no key '{key}'.", key=key) + nearest(key, _EDITION_KEYS))
    edition = {key: case[key] for key in _EDITION_KEYS if key in case}
    return _outputs(case["rule"], edition | case["inputs"])


def _outputs(rule: str, inputs: dict[str, Any]) -> dict[str, Any]:
    return plain(vars(api.calculate(rule, **inputs)))


def _value(text: str) -> Any:
    if text.lower() in ("true", "false"):
        return text.lower() == "true"
    for parse in (json.loads, float):
        try:
            return parse(text)
        except (ValueError, RecursionError):
            continue
    if text.startswith("[") and text.endswith("]") and "[" not in text[1:]:
        return [_value(item.strip()) for item in text[1:-1].split(",")]
    return text
