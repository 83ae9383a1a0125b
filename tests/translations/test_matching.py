import re
from string import Formatter

import pytest

from freecad_rules import api
from freecad_rules.examples import example_structure
from freecad_rules.report.wording import translate
from freecad_rules.translations import CONTEXT, ts_path
from freecad_rules.translations.matching import Translator
from freecad_rules.translations.ts_file import read_ts

SMALL = Translator(
    {
        "Tank": "タンク",
        "port": "左舷",
        "hogging": "ホギング",
        "Flooded": "浸水",
        "It buckles.": "座屈します。",
        "Unfinished.": "",
        "{case}: {space}": "{case!s}: {space}",
        "{place}: {message}": "{place}: {message!s}",
        "{low} to {high}": "{low}～{high}",
        "Give {names}.": "{names} を入力。",
        "{label} is {value:g} mm thick.": "{label} の板厚は {value:g} mm。",
        "{label} is not checked: {reason}": "{label} は未評価: {reason!s}",
    }
)


@pytest.mark.parametrize(
    ("english", "japanese"),
    [
        ("Deck is 12.5 mm thick.", "Deck の板厚は 12.5 mm。"),
        ("Give a. Give b. It buckles.", "a を入力。b を入力。座屈します。"),
        ("Deck is not checked: Give a, b.", "Deck は未評価: a, b を入力。"),
        ("a.toml: [ship]: Give x.", "a.toml: [ship]: x を入力。"),
        ("Flooded: Hold 1, hogging", "浸水: Hold 1、ホギング"),
        ("It buckles.\nIt buckles.", "座屈します。\n座屈します。"),
        ("0.50 to 0.75", "0.50～0.75"),
    ],
)
def test_filled_nested_and_joined_messages(english, japanese):
    assert SMALL(english) == japanese


@pytest.mark.parametrize(
    "label", ["Tank", "port", "Tank 1, port", "No. 1 Tank", "{x} 100%", "船底", "1 to 2"]
)
def test_a_label_is_never_translated(label):
    assert SMALL(f"Flooded: {label}, hogging") == f"浸水: {label}、ホギング"
    assert SMALL(f"{label}: It buckles.") == f"{label}: 座屈します。"
    assert SMALL(f"{label} is not checked: It buckles.") == f"{label} は未評価: 座屈します。"


def test_what_is_unknown_stays_in_english():
    assert SMALL("Go to bed. It buckles. Unfinished.") == "Go to bed. 座屈します。Unfinished."


def test_very_long_texts_are_translated_too():
    labels = ", ".join(["Tank", "port"] * 50)

    assert SMALL(" ".join(["It buckles."] * 500)) == "座屈します。" * 500
    assert SMALL(f"Give {labels}. It buckles.") == f"{labels} を入力。座屈します。"


def test_every_template_is_found_again_once_it_is_filled_in():
    def filled(template):
        parts = Formatter().parse(template)
        return "".join(text + (values.get(name, "7") if name else "") for text, name, _, _ in parts)

    values = {"message": "7.", "bending": "astern", "unit": "m"}
    templates = {s: t for (context, s), t in read_ts(ts_path("ja")).items() if context == CONTEXT and t}
    # The GUI fills in those of several lines itself.
    wrong = [
        s
        for s, t in templates.items()
        if "\n" not in s and translate(filled(s), "ja") != filled(t).replace("astern", "後進")
    ]

    assert wrong == []


def test_a_label_with_spaces_is_parted_from_the_words_after_it():
    assert translate("Hold 1 port in ballast, sagging", "ja") == "Hold 1 port バラスト状態、サギング"


def test_a_real_check_leaves_no_english():
    results = api.check(example_structure("demo", holds=1))
    rows, structure = results.rows, results.structure
    texts = {*rows.case, *rows.reason, *rows.warning, *rows.clause, *results.assumptions, *results.warnings}
    labels = sorted((thing.label for thing in (*structure.spaces, *structure.members)), key=len, reverse=True)
    own = re.compile("|".join(map(re.escape, [*labels, "Sec"])))
    word = re.compile(r"(?<![\w.])[A-Za-z][a-z]{2,}(?![\w.])", re.ASCII)

    assert len(texts) > 30
    assert [text for text in texts if word.search(own.sub("", translate(text, "ja")))] == []
