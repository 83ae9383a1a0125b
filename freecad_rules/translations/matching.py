"""Translates a message that is already filled in, by finding the templates that it was made of.

Messages are saved in documents and joined to each other, so they cannot carry their templates along.
What fills a placeholder stays as it is, unless the translation marks it as a message: `{reason!s}`.
"""

import functools
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from string import Formatter

from freecad_rules.translations import CONTEXT, ts_path
from freecad_rules.translations.ts_file import read_ts

_WORDS = re.compile(r"[A-Za-z]+")
_JOINTS = re.compile(r"(?<=[.?]) |[,;] |\n")
_NUMBER = r"[-+]?[A-Z]?/?\d.*?"
# These keep a template with few words of its own, such as "{low} to {high}", from fitting everything.
_SHAPES = dict.fromkeys(("count", "more", "number", "low", "high", "limit", "minimum"), _NUMBER)
_SHAPES |= {"message": r".*[.?]", "unit": r"\S*", "hold": r"[^:.]*", "bending": r"[a-z]+"}
# All that is ever put after a label and a comma. Anything else there is the rest of the label.
_AFTER_A_LABEL = re.compile("hogging|sagging")
# Of two readings the better leaves fewer letters in English; those in a placeholder count for less.
_UNKNOWN_WEIGHT = 4
# Past these, a text is read piece by piece, since the readings of the whole are too many to try.
_MOST_JOINTS, _MOST_LETTERS, _MOST_FILLINGS = 24, 1500, 12


@dataclass(frozen=True)
class _Reading:
    text: str
    cost: int
    ends_in_label: bool = False


class _Gap:
    def __format__(self, spec: str) -> str:
        return "\0"


@dataclass(frozen=True)
class _Template:
    source: str
    translation: str

    @functools.cached_property
    def names(self) -> list[str]:
        return [name for _, name, _, _ in Formatter().parse(self.source) if name]

    @functools.cached_property
    def literals(self) -> list[str]:
        """What stands before, between and after the placeholders."""
        return self.source.format_map(dict.fromkeys(self.names, _Gap())).split("\0")

    def fillings(self, text: str) -> Iterator[dict[str, str]]:
        """Each way in which the template gives this text."""
        first, last = self.literals[0], self.literals[-1]
        if text.startswith(first) and text.endswith(last) and all(part in text for part in self.literals):
            yield from self._fillings(text[len(first) : len(text) - len(last)], 0)

    def _fillings(self, rest: str, index: int) -> Iterator[dict[str, str]]:
        name, literal = self.names[index], self.literals[index + 1]
        shape = _SHAPES.get(name, ".*")
        if index == len(self.names) - 1:
            yield from [{name: rest}] if re.fullmatch(shape, rest) else []
            return
        for found in islice(re.finditer(re.escape(literal), rest), _MOST_FILLINGS):
            if re.fullmatch(shape, value := rest[: found.start()]):
                yield from ({name: value} | more for more in self._fillings(rest[found.end() :], index + 1))

    @functools.cached_property
    def words(self) -> set[str]:
        """Those that no value can run into."""
        return set(re.findall(r"(?<![A-Za-z\0])[A-Za-z]+(?![A-Za-z\0])", "\0".join(self.literals)))

    @functools.cached_property
    def parts(self) -> list[tuple[str, str | None, bool]]:
        """Each literal of the translation, the placeholder after it, and whether that holds a message."""
        return [
            (literal, name, mark == "s") for literal, name, _, mark in Formatter().parse(self.translation)
        ]


class Translator:
    def __init__(self, translations: Mapping[str, str]) -> None:
        self._exact = {source: text for source, text in translations.items() if text}
        templates = [_Template(*pair) for pair in self._exact.items() if pair[0] != pair[1]]
        templates = [template for template in templates if template.names]
        frequency = Counter(word for template in templates for word in template.words)
        self._by_rarest_word: dict[str, list[_Template]] = {}
        for template in templates:
            rarest = min(sorted(template.words), key=frequency.__getitem__, default="")
            self._by_rarest_word.setdefault(rarest, []).append(template)
        self._best = functools.lru_cache(maxsize=100_000)(self._read)

    def __call__(self, text: str) -> str:
        """What is not known stays in English."""
        return self._best(text).text

    def _read(self, text: str) -> _Reading:
        if text in self._exact:
            return _Reading(self._exact[text], 0)
        words = _WORDS.findall(text)
        best = _Reading(text, _UNKNOWN_WEIGHT * sum(map(len, words)))
        if not words:
            return best
        for reading in self._readings(text, words):
            if reading.cost < best.cost:
                best = reading
            if not best.cost:
                break
        return best

    def _readings(self, text: str, words: list[str]) -> Iterator[_Reading]:
        if len(text) <= _MOST_LETTERS:
            for word in dict.fromkeys([*words, ""]):
                for template in self._by_rarest_word.get(word, ()):
                    for values in islice(template.fillings(text), _MOST_FILLINGS):
                        yield self._filled(template, values)
        joints = list(_JOINTS.finditer(text))
        if len(joints) > _MOST_JOINTS:
            # A list of the user's labels must stay inside its sentence.
            joints = [joint for joint in joints if joint.group() in " \n"]
            joints = joints[len(joints) // 2 :][:1] if len(joints) > _MOST_JOINTS else joints
        for joint in joints:
            left, rest = self._best(text[: joint.start()]), text[joint.end() :]
            if not left.ends_in_label or joint.group() in " \n" or _AFTER_A_LABEL.match(rest):
                yield _joined(left, joint.group(), self._best(rest))

    def _filled(self, template: _Template, values: dict[str, str]) -> _Reading:
        text, cost, ends_in_label = "", 0, False
        for literal, name, is_message in template.parts:
            value = values[name] if name else ""
            reading = (
                self._best(value) if is_message else _Reading(value, _letters(value), name not in _SHAPES)
            )
            if name == template.names[-1] and not template.literals[-1]:
                ends_in_label = reading.ends_in_label
            text, cost = text + literal + reading.text, cost + reading.cost
        return _Reading(text, cost, ends_in_label)


def _joined(left: _Reading, joint: str, right: _Reading) -> _Reading:
    if joint == " " and left.text.endswith(("。", "？")):
        joint = ""
    elif joint == ", " and not (left.text[-1:] + right.text[:1]).isascii():
        joint = "、"
    return _Reading(left.text + joint + right.text, left.cost + right.cost, right.ends_in_label)


def _letters(text: str) -> int:
    return sum(map(len, _WORDS.findall(text)))


@functools.cache
def translator(language: str) -> Translator:
    known = read_ts(ts_path(language))
    return Translator({source: text for (context, source), text in known.items() if context == CONTEXT})
