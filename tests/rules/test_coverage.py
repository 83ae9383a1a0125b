from pathlib import Path

from freecad_rules.assessment.applied import APPLIED_RULES
from freecad_rules.report.coverage import coverage_page
from freecad_rules.rules.catalogue import all_rules

PAGE = Path(__file__).parents[2] / "docs" / "coverage.md"


def test_page_is_current():
    remedy = "run: python -m freecad_rules.report.coverage docs/coverage.md"
    assert PAGE.read_text(encoding="utf-8") == coverage_page(), remedy


def test_every_applied_rule_is_in_the_catalogue():
    assert APPLIED_RULES - all_rules().keys() == set()


def test_page_tells_applied_rules_from_the_rest():
    rows = {
        line.split("`")[1]: line
        for line in coverage_page({"plate.bending"}).splitlines()
        if line.startswith("| `")
    }

    assert rows.keys() == all_rules().keys()
    assert rows["plate.bending"].endswith("| Part C 6.3.2.1 |  | all, by date | `classnk` | model |")
    assert rows["stiffener.bending"].endswith("| Part C 6.4.2.1 | all | `secondary` | calculator only |")
