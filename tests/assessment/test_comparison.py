from datetime import date

import pytest

from freecad_rules import api
from freecad_rules.examples import example_structure
from tests.assessment.reading import with_ship
from tests.geometry.builders import box_ship

OLD, NEW = date(2025, 1, 1), date(2026, 9, 1)


def test_it_lists_exactly_what_two_separate_checks_differ_in():
    ship = example_structure("general-cargo", holds=1)
    old, new = (
        {
            (row.member, row.rule): (f"{row.utilisation:.5g}", row.status)
            for row in api.check(with_ship(ship, contract_date=day)).rows
        }
        for day in (OLD, NEW)
    )
    comparison = api.compare(ship, "2025/1/1", NEW)
    found = {(each.row.member, each.row.rule): each for each in comparison.differences}
    expected = {key for key in old | new if old.get(key) != new.get(key)}

    assert (comparison.first.edition, comparison.second.edition) == ("BASE", "A26")
    assert expected
    assert expected <= found.keys()
    assert len(found) < 1.1 * len(expected)
    # The accelerations changed, and not the clause for stiffeners.
    assert any(
        each.row.rule == "stiffener.bending" and each.clauses == ("Part C table 4.2.4-1",)
        for each in found.values()
    )


def test_dates_of_one_edition_change_nothing():
    assert api.compare(box_ship(bays=2), "2024-01-01", OLD).differences == ()


def test_an_ambiguous_date_is_refused():
    with pytest.raises(api.InputError, match="ambiguous"):
        api.compare(box_ship(bays=2), "01/02/2026", NEW)
