"""Translates a message that is already filled in, by finding the templates that it was made of.

Messages are saved in documents and joined to each other, so they cannot carry their templates along.
What fills a placeholder stays as it is, unless the translation marks it as a message: `{reason!s}`.
"""

import functools
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from string import Formatter

from freecad_rules.translations import CONTEXT, ts_path
from freecad_rules.translations.ts_file import read_ts

_WORDS = re.compile(r"[A-Za-z]+")
_JOINTS = re.compile(r"(?<=[.?]) |[,;] |\n")
_NUMBER = r"[-+]?[A-Z]?/?\d.*?"
# These keep a template with few words of its own, such as "{low} to {high}", from fitting everything.
_SHAPES = dict.fromkeys(("count", "more", "number", "low", "high", "limit", "minimum"), _NUMBER)
_SHAPES |= {"message": r".*[.?]", "unit": r"\S*"}
# Of two readings the better leaves fewer letters in English; those in a placeholder count for less.
_UNKNOWN_WEIGHT = 4
# Past these, a text is read piece by piece, since the readings of the whole are too many to try.
_MOST_JOINTS, _MOST_LETTERS = 24, 1500


@dataclass(frozen=True)
class _Reading:
    text: str
    cost: int


@dataclass(frozen=True)
class _Template:
    source: str
    translation: str

    @functools.cached_property
    def pattern(self) -> re.Pattern[str]:
        parts: list[str] = []
        for literal, name, _, _ in Formatter().parse(self.source):
            parts.append(re.escape(literal))
            if name:
                group = f"(?P<{name}>{_SHAPES.get(name, '.*?')})"
                parts.append(f"(?P={name})" if group in parts else group)
        return re.compile("".join(parts))

    @functools.cached_property
    def literals(self) -> list[str]:
        return [literal for literal, _, _, _ in Formatter().parse(self.source)]

    @functools.cached_property
    def words(self) -> set[str]:
        """Those that no value can run into."""
        return set(re.findall(r"(?<![A-Za-z\0])[A-Za-z]+(?![A-Za-z\0])", "\0".join([*self.literals, ""])))

    @functools.cached_property
    def parts(self) -> list[tuple[str, str | None, bool]]:
        """Each literal of the translation, the placeholder after it, and whether that holds a message."""
        return [
            (literal, name, mark == "s") for literal, name, _, mark in Formatter().parse(self.translation)
        ]


class Translator:
    def __init__(self, translations: Mapping[str, str]) -> None:
        self._exact = {source: text for source, text in translations.items() if text}
        templates = [
            _Template(*pair) for pair in self._exact.items() if pair[0] != pair[1] and "{" in pair[0]
        ]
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
                    fits = all(literal in text for literal in template.literals)
                    if fits and (match := template.pattern.fullmatch(text)):
                        yield self._filled(template, match)
        joints = list(_JOINTS.finditer(text))
        if len(joints) > _MOST_JOINTS:
            # A list of the user's labels must stay inside its sentence.
            joints = [joint for joint in joints if joint.group() in " \n"]
            joints = joints[len(joints) // 2 :][:1] if len(joints) > _MOST_JOINTS else joints
        for joint in joints:
            yield self._joined(text[: joint.start()], joint.group(), text[joint.end() :])

    def _filled(self, template: _Template, match: re.Match[str]) -> _Reading:
        text, cost = "", 0
        for literal, name, is_message in template.parts:
            value = match[name] if name else ""
            reading = self._best(value) if is_message else _Reading(value, _letters(value))
            text, cost = text + literal + reading.text, cost + reading.cost
        return _Reading(text, cost)

    def _joined(self, first: str, joint: str, second: str) -> _Reading:
        left, right = self._best(first), self._best(second)
        if joint == " " and left.text.endswith(("。", "？")):
            joint = ""
        elif joint == ", " and not left.text[-1:].isascii():
            joint = "、"
        return _Reading(left.text + joint + right.text, left.cost + right.cost)


def _letters(text: str) -> int:
    return sum(map(len, _WORDS.findall(text)))


@functools.cache
def translator(language: str) -> Translator:
    known = read_ts(ts_path(language))
    return Translator({source: text for (context, source), text in known.items() if context == CONTEXT})
