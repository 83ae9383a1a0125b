from datetime import date

import pytest

from freecad_rules.formats.text import decode, parse_date, parse_number
from freecad_rules.messages import InputError


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932"]
)
@pytest.mark.parametrize("name", ["第一丸", "バラスト", "外板", "ﾀﾝｸ", "船", "２０２６年"])
def test_japanese_text_is_read_in_each_encoding(name, encoding):
    assert decode(f'name = "{name}"\r\n'.encode(encoding)) == f'name = "{name}"\n'


@pytest.mark.parametrize(
    "text", ["Größe", "Café Zürich", "N/mm² 30°", "Ålesund", "“Hold” 1", "owner’s – aft", "Møre", "“a”"]
)
def test_western_text_is_not_taken_for_japanese(text):
    assert decode(f"name = {text} x".encode("cp1252")) == f"name = {text} x"


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("6,5", 6.5),
        ("0,720", 0.72),
        ("−４３．５", -43.5),
        ("1 250,5", 1250.5),
        ("1.250,5", 1250.5),
        ("1,250.5", 1250.5),
        ("1,250,000", 1.25e6),
        ("2E3", 2000),
    ],
)
def test_numbers_as_typed(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize(
    "text",
    ["2026-03-02", "2026/3/2", "2026年3月2日", "２０２６．３．２", "令和8年3月2日", "2026-03-02 00:00:00"],
)
def test_dates_as_typed(text):
    assert parse_date(text) == date(2026, 3, 2)


def test_a_day_above_twelve_settles_the_order():
    assert parse_date("20.12.2025") == parse_date("12/20/2025") == date(2025, 12, 20)


@pytest.mark.parametrize(
    ("parse", "text", "message"),
    [
        (parse_number, "6,500", "6.5 or 6500"),
        (parse_date, "2/3/2026", "2026-02-03 or 2026-03-02"),
        (parse_number, "nan", "not a number"),
        (parse_number, "1e999", "not a number"),
        (parse_date, "2026/2/30", "not a date"),
    ],
)
def test_doubtful_values_are_named(parse, text, message):
    with pytest.raises(InputError, match=message):
        parse(text)
