"""After a failure here, run `python -m freecad_rules.translations` and fill in what it marks unfinished."""

import re
import subprocess
import sys
from collections import Counter
from string import Formatter

import pytest

from freecad_rules.rules.catalogue import all_rules
from freecad_rules.translations import ts_path
from freecad_rules.translations.__main__ import merged
from freecad_rules.translations.extraction import source_texts
from freecad_rules.translations.ts_file import read_ts, write_ts

TRANSLATIONS = read_ts(ts_path("ja"))
# Names and references, which read the same in Japanese.
LATIN = re.compile(r"Ship Rules|ClassNK|IACS|NACA|ja|(PDF|JSON) \(.*\)|\W*(\{\w+(!s)?\}|in|\W)+")
READ_QM = """
import sys
from PySide2 import QtCore
from freecad_rules.translations import ts_path
from freecad_rules.translations.ts_file import read_ts
qm = QtCore.QTranslator()
assert qm.load(str(ts_path("ja").with_suffix(".qm")))
outdated = [key for key, text in read_ts(ts_path("ja")).items() if text and key[1].isascii()
            and qm.translate(*key) != text]
sys.exit(ascii(outdated) if outdated else 0)
"""


@pytest.fixture(scope="module")
def texts():
    return source_texts()


def placeholders(text):
    return sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None)


def test_every_text_is_translated(texts):
    assert sorted(key for key in texts if not TRANSLATIONS.get(key)) == []


def test_no_translation_is_stale(texts):
    assert sorted(TRANSLATIONS.keys() - texts) == []


def test_no_translation_is_left_in_english():
    assert [
        text for text in TRANSLATIONS.values() if text and text.isascii() and not LATIN.fullmatch(text)
    ] == []


def test_placeholders_match():
    assert [
        s for (_, s), text in TRANSLATIONS.items() if text and placeholders(s) != placeholders(text)
    ] == []


def test_the_names_of_inputs_and_the_clause_numbers_are_kept():
    kept = re.compile(r"[a-z][a-z0-9]*(?:_[a-z0-9]+)+|\d+\.\d+(?:\.\d+)*", re.ASCII)
    sentences = {source: text for (_, source), text in TRANSLATIONS.items() if text and " " in source}

    assert [s for s, text in sentences.items() if not set(kept.findall(s)) <= set(kept.findall(text))] == []


def test_formulas_keep_their_numbers():
    number = re.compile(r"\d+(?:\.\d+)?", re.ASCII)
    formulas = {rule.formula: TRANSLATIONS.get(("Rules", rule.formula)) for rule in all_rules().values()}
    lost = {f: Counter(number.findall(f)) - Counter(number.findall(t)) for f, t in formulas.items() if t}

    assert len(lost) > 100
    assert {formula: numbers for formula, numbers in lost.items() if numbers} == {}


def test_the_compiled_file_is_current():
    pytest.importorskip("PySide2.QtCore")

    done = subprocess.run([sys.executable, "-c", READ_QM], capture_output=True, text=True, timeout=120)

    assert done.returncode == 0, done.stderr


def test_every_kind_of_text_is_found(tmp_path):
    (tmp_path / "module.py").write_text(
        'KINDS = ("first kind", "second kind")\n'
        'say("It says " "{this}.", this=1)\n'
        'entry("Its title", choices=(*KINDS, "third kind"))\n'
        'translate("Rules", "A button")\n'
        'QT_TRANSLATE_NOOP("Rules_Tool", "A command")\n'
        'tip = "A tip"\n'
        'put(obj, "Bool", "Name", True, "Group", tip)\n'
        'print("No message")\n',
        encoding="utf-8",
    )

    found = source_texts(tmp_path) - source_texts(tmp_path / "nothing")

    assert found == {
        *(("Rules", text) for text in ("first kind", "second kind", "third kind", "It says {this}.")),
        *(("Rules", text) for text in ("Its title", "A button")),
        *(("App::Property", text) for text in ("Its title", "A tip")),
        ("Rules_Tool", "A command"),
    }


def test_merging_keeps_adds_and_drops(tmp_path):
    old = {("Rules", "a < b"): "a は b 未満", ("Rules", "gone"): "消えた"}
    texts = {("Rules", "a < b"), ("Menu", "a < b"), ("Rules", "new")}

    write_ts(tmp_path / "a.ts", "ja", merged(texts, old))

    assert read_ts(tmp_path / "a.ts") == dict.fromkeys(texts, "a は b 未満") | {("Rules", "new"): ""}
