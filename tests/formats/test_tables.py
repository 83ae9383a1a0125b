"""Tables of scantlings and still-water limits, as people save them."""

import io
import random
import zipfile
from dataclasses import replace

import openpyxl
import pytest

from freecad_rules import api
from freecad_rules.formats.gauging import apply_gaugings
from freecad_rules.formats.input_tables import apply_table
from freecad_rules.messages import InputError
from freecad_rules.model.profiles import Profile
from freecad_rules.model.ship import StillWaterLimit
from tests.geometry.builders import bar, rectangle, structure

SHIP = structure(
    rectangle("deck", (0, 0, 5), (4, 4, 5), 10.0),
    rectangle("外板", (0, 0, 0), (4, 4, 0), 10.0),
    *(replace(bar(f"Run#{n}", (0, n, 0), (4, n, 0)), label=f"Bottom bars {n}") for n in (1, 2)),
)
CLEAN = "Name,Thickness,Profile,Grade\ndeck,12.5,,AH32\n外板,14,,\nBottom bars,,FB 150x12,\n"


def imported(tmp_path, content, encoding="utf-8", ship=SHIP):
    path = tmp_path / "表 table"
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return apply_table(ship, path)


def workbook(rows, merged=()):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["A cover sheet"])
    sheet = book.create_sheet("Sizes")
    for row in rows:
        sheet.append(row)
    for span in merged:
        sheet.merge_cells(span)
    book.save(file)
    return file.getvalue()


def rezipped(data, change):
    source, file = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in source.namelist():
            archive.writestr(name, change(source.read(name)) if "sheet2" in name else source.read(name))
    return file.getvalue()


def assert_is_the_clean_table(found):
    deck, shell, *bars = found.after.members
    assert (deck.thickness_mm, deck.settings.grade, shell.thickness_mm) == (12.5, "AH32", 14)
    assert [each.profile for each in bars] == [Profile("flat", 150, 12)] * 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        "Hull 12, scantlings\r\n\r\n" + CLEAN.replace("\n", "\r\n\r\n"),
        "sep=;\n MEMBER ; t [mm] ;Section;Steel\nDeck;12,5;;KA32\n外板;14;;\nbottom  bars;;150*12 FB;\n",
        "部材名\t板厚（ｍｍ）\t形鋼\t材質\nｄｅｃｋ\t１２．５\t－\tA32\n外板\t14 mm\t\t\nRun\t\tFB150×12\t\n",
        "name,thickness,profile,grade\n,(cm),,\ndeck,1.25,,AH32\n外板,14mm,,\nRun,,FB 150x12,\nTotal,,,\n",
    ],
)
def test_text_tables_read_like_a_clean_one(tmp_path, text, encoding):
    found = imported(tmp_path, text, encoding)

    assert_is_the_clean_table(found)
    assert found.unmatched == ()


def test_workbook_with_title_merged_cells_and_numbers_as_text(tmp_path):
    rows = [
        ["Scantlings"],
        [],
        ["Name", None, "Thickness", "Profile", "Grade"],
        ["deck", None, 12.5, None, "HT32"],
    ]
    rows += [["外板", None, " 14 "], ["Bottom bars 1", None, None, "FB150x12"], ["Bottom bars 2"]]

    assert_is_the_clean_table(imported(tmp_path, workbook(rows, ["A1:E1", "A3:B3", "D6:D7"])))


def test_what_does_not_match_is_listed_and_the_rest_is_taken(tmp_path):
    found = imported(tmp_path, "Name,t,Profile,Note\ndek,11,,\ndeck,11,HP200x10,\nBottom bars 1,9,,\n")

    assert [(old.id, new.thickness_mm) for old, new in found.changed] == [("deck", 11)]
    assert len(found.unmatched) == 4
    for sentence, word in zip(found.unmatched, ("'dek'", "no profile", "is a bar", "'Note'"), strict=True):
        assert word in sentence


def test_a_member_s_own_row_comes_before_its_run_s_in_any_order(tmp_path):
    found = imported(tmp_path, "Name,Profile\nBottom bars 1,FB200x12\nBottom bars,FB150x12\n")

    assert [each.profile.height_mm for each in found.after.bars] == [200, 150]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("x;hogging\n10;1,250\n", "row 2: hogging: '1,250' is ambiguous: write 1.25 or 1250."),
        ("x;hogging\n10,5;850.000\n", "'850.000' is ambiguous: write 850 or 850000."),
        ("x;hogging\n1,025;5\n", "'1,025' is ambiguous: write 1.0250 or 1025."),
        ("Name,Thickness\ndeck\0,12\n", "damaged"),
        ("Name,Thickness\ndeck,12,5\n", "more cells than headings"),
        ("Name,Thickness (net)\ndeck,12\n", "'net' is no unit"),
        ("Name,Thickness\ndeck,0.012\n", "not from 0.5"),
        ("Name,Thickness\ndeck,=6+6\n", "not a number"),
        ("Name,Thickness\ndeck,12\ndeck,13\n", "row 2 gives 'deck' another value"),
        ("Name,t,板厚\ndeck,12,13\n", "mean the same"),
        ("x,hogging\n10,-5000\n", "Check the sign"),
        ("x,hogging\n,5000\n", "no position"),
        ("Name,Grade\n", "no rows"),
        ("deck,12\n", "No row of headings"),
        (b"\xd0\xcf\x11\xe0\0\0", "Save it as .xlsx"),
        (b"PK\x03\x04 and no more", "damaged"),
        (workbook([["Name", "t"], ["deck", "=6+6"]]), "formula with no saved value"),
    ],
    ids=lambda value: value if isinstance(value, str) else "file",
)
def test_doubtful_tables_are_refused_by_name(tmp_path, content, words):
    with pytest.raises(InputError, match="表 table") as refusal:
        imported(tmp_path, content)

    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda xml: xml + b" " * 101_000_000, "bytes unpacked"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY e "x">]>' + xml, "XML entities"),
        (lambda xml: xml.replace(b'<row r="2"', b'<row r="900000000"'), "rows"),
    ],
)
def test_oversized_workbooks_are_refused(tmp_path, change, words):
    with pytest.raises(InputError, match=words):
        imported(tmp_path, rezipped(workbook([["Name", "t"], ["deck", 12]]), change))


def test_still_water_with_headings_in_two_rows_and_other_units(tmp_path):
    text = (
        ",At sea,,Harbour,\n位置 (mm),Hogging,Sagging,Hogging,Sagging\n,MN·m,t-m,kNm,kNm\n"
        '50000,800,"1,000",900000,▲700000\n20000,400,(500),,\n'
    )

    assert imported(tmp_path, text).after.ship.still_water == (
        StillWaterLimit(20, 400_000, -4903.325),
        StillWaterLimit(50, 800_000, -9806.65, harbour_hogging_knm=900_000, harbour_sagging_knm=-700_000),
    )


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_an_exported_table_reads_back_and_its_text_stays_text(tmp_path, suffix):
    limits = (StillWaterLimit(1.125, *(1000.5 * n * (-1) ** (n + 1) for n in range(1, 11))),)
    named = replace(SHIP, plates=tuple(replace(plate, label="=1+1") for plate in SHIP.plates))
    sized = imported(tmp_path, CLEAN, ship=named).after
    sized = replace(sized, ship=replace(sized.ship, still_water=limits))
    api.export_table(sized, tmp_path / f"sizes{suffix}")
    api.export_table(sized, tmp_path / f"loads{suffix}", still_water=True)

    assert_is_the_clean_table(apply_table(named, tmp_path / f"sizes{suffix}"))
    assert apply_table(sized, tmp_path / f"sizes{suffix}").changed == []
    assert apply_table(named, tmp_path / f"loads{suffix}").after.ship.still_water == limits
    if suffix == ".csv":
        assert "\n'=1+1," in (tmp_path / "sizes.csv").read_text(encoding="utf-8-sig")
    else:
        cell = openpyxl.load_workbook(tmp_path / "sizes.xlsx").active["A2"]
        assert (cell.value, cell.data_type) == ("=1+1", "s")


def mutated(data, chance):
    data = bytearray(data)
    pieces = [
        b",",
        b";",
        b'"',
        b"\n",
        b"\0",
        b"\xff",
        b"1e999",
        b"-",
        b"(",
        b"nan",
        b"<",
        b"99999999",
        b"t",
        b"#",
    ]
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data))
        data[at : at + chance.randint(0, 5)] = chance.choice(pieces)
    return bytes(data)


def test_damaged_tables_give_only_our_own_errors(tmp_path, rounds=600):
    chance = random.Random(6)
    book = workbook([["Name", "t", "Grade"], ["deck", 12, "A"], ["外板", "13"]], ["C2:C3"])
    texts = [CLEAN.encode(), b"x (m);Hogging;Sagging\n10,5;1000;-900\n20;2000 kNm;-1800\n"]
    refused = 0
    for turn in range(rounds):
        content = mutated(chance.choice(texts), chance)
        if turn % 10 == 0:
            content = rezipped(book, lambda xml: mutated(xml, chance)) if turn % 20 else mutated(book, chance)
        try:
            imported(tmp_path, content)
        except InputError:
            refused += 1

    assert 0 < refused < rounds


def test_a_member_is_suggested_only_if_its_name_is_like_the_one_given(tmp_path):
    def refusal(name):
        (tmp_path / "a.csv").write_text(f"Member,Gauged\n{name},9\n", encoding="utf-8")
        with pytest.raises(InputError) as caught:
            apply_gaugings(SHIP, tmp_path / "a.csv")
        return str(caught.value)

    assert refusal("dek").endswith("Did you mean 'deck'?")
    assert refusal("合計").endswith("'合計'.")
