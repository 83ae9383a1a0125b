"""The coverage page accounts for every section of the rule texts."""

import re
from pathlib import Path

import pytest

from freecad_rules.report.coverage import coverage_page
from freecad_rules.rules.catalogue import all_rules
from freecad_rules.rules.gaps import topics

TEXTS = Path(__file__).parents[3] / "shared" / "rules"
NO_RULE_TEXT = re.compile(r"(Test v|V)ector|Conventions")


def subjects(path):
    """The headings, without their running number and their status."""
    text = re.sub(r"(?s)```.*?```", "", path.read_text(encoding="utf-8"))
    numbering = r"^\d+\.\d* " if re.search(r"(?m)^## 1\. ", text) else "^$"
    for heading in re.findall(r"(?m)^##+ (.*)", text):
        subject = re.split(r" — |: (?:HELD|PARTIAL|DERIVED|new in|\w+ HELD)", re.sub(numbering, "", heading))[
            0
        ]
        subject = re.sub(r" \((?:2|`.*`|the (?:annex|limits).*)\)|, commentary \(\d\)", "", subject)
        if not NO_RULE_TEXT.match(subject):
            yield subject


def test_every_section_of_the_texts_is_on_the_page():
    if not TEXTS.is_dir():
        pytest.skip("the rule texts are not beside this checkout")
    wanted = [subject for path in TEXTS.glob("*.md") for subject in subjects(path)]
    page = coverage_page()

    assert sorted(wanted) == sorted(topic.subject for topic in topics())
    assert [subject for subject in wanted if f"| {subject} |" not in page] == []


def test_a_topic_names_rules_of_the_catalogue_or_says_why_not():
    for topic in topics():
        assert topic.rules or topic.remark, topic.subject
        assert set(topic.rules) <= all_rules().keys(), topic.subject
