import pytest

from freecad_rules.messages import InputError
from freecad_rules.model.materials import parse_grade, yield_of, yield_stress
from freecad_rules.model.members import Settings
from freecad_rules.model.ship import Ship


@pytest.mark.parametrize(
    ("text", "grade", "yield_mpa"),
    [
        ("b", "B", 235),
        ("KE", "E", 235),
        ("KA32", "AH32", 315),
        (" a 32", "AH32", 315),
        ("HT36", "AH36", 355),
        ("ＫＤ３６", "DH36", 355),
        ("NV F40", "FH40", 390),
        ("KE47", "EH47", 460),
        ("EH36-Z35", "EH36", 355),
    ],
)
def test_grades_have_the_minimum_yield_stress_of_iacs_w11(text, grade, yield_mpa):
    assert (parse_grade(text), yield_of(text)) == (grade, yield_mpa)


@pytest.mark.parametrize("text", ["", "AH", "HT", "BH36", "AH35", "S355"])
def test_anything_else_is_refused(text):
    with pytest.raises(InputError, match="no hull steel grade"):
        parse_grade(text)


def test_own_yield_comes_before_grade_and_grade_before_the_ship():
    settings = [Settings(grade="AH36", yield_mpa=300), Settings(grade="AH36"), Settings()]

    assert [yield_stress(one, Ship(yield_mpa=235)) for one in settings] == [300, 355, 235]
