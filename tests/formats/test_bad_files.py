"""Whatever a file holds, only a result or an InputError comes out."""

import random
import re
from contextlib import suppress

import numpy as np
import pytest

from freecad_rules.formats import limits
from freecad_rules.formats.ocx import read_ocx
from freecad_rules.formats.ship_file import apply_ship_file
from freecad_rules.messages import Cancelled, InputError
from freecad_rules.model.structure import Structure
from tests.formats.ocx_files import (
    area_m2,
    bar,
    lines,
    ocx,
    panel,
    placed_hole,
    plate,
    quantities,
    read,
    section,
    tag,
    tank,
)
from tests.formats.test_ocx_plates import BILGE, CYLINDER, NURBS_QUARTER, nurbs_bilge
from tests.formats.test_ship_file import CLEAN

SMALL = ocx(panel(bars=bar(), name="NAME"))
RICH = ocx(
    panel(plate(NURBS_QUARTER + lines((0, 2, 0), (0, 0, 0), (2, 0, 0))), bar(), holes=placed_hole((1, 1, 0))),
    panel(plate(BILGE), surface=tag("SurfaceCollection", nurbs_bilge(np.arange(6)), CYLINDER)),
    tank(),
    hole=tag("SuperElliptical", quantities(Width=0.2, Height=0.1), exponent=3),
    shape=section("TBar", Height=200, Width=100, WebThickness=10, FlangeThickness=12),
)
ODD_WORDS = [
    "",
    "0",
    "-1",
    "NaN",
    "INF",
    "1e308",
    "1e-300",
    "9999",
    "x",
    "0 0 0",
    "1 2",
    "steel",
    "p1",
    "[]",
    "{}",
    "[[1]]",
    "9" * 5000,
]


def mutated(text, rng):
    for _ in range(rng.randint(1, 4)):
        pattern = rng.choice(
            [r'(?<==")[^"]*|(?<== ).*', r"(?<![\w.])-?\d+\.?\d*", r"(?s)<(\w+)\b[^>]*>.*?</\1>|\n\w.*?\n"]
        )
        match = re.compile(pattern).search(text, rng.randrange(len(text)))
        if match:
            new = rng.choice(["", match[0] * 2] if match[0][:1] in ("<", "\n") else ODD_WORDS)
            text = text[: match.start()] + new + text[match.end() :]
    return text


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("上甲板", "utf-8-sig"), ("上甲板", "utf-16"), ("上甲板", "cp932"), ("Dæk", "cp1252")],
)
def test_an_ocx_file_saved_again_reads_like_the_clean_one(tmp_path, name, encoding):
    text = (
        SMALL.replace("NAME", name)
        .replace("\n", "\r\n")
        .replace('numericvalue="10"', 'numericvalue=" 10,0 "')
    )

    (found,) = read(tmp_path, text.encode(encoding)).plates

    assert (found.group, found.thickness_mm, area_m2(found)) == (name, 10, pytest.approx(8))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"PK\x03\x04\x00\x00\xff\xfe\x00\x00\x00", "not a text file"),
        ("solid hull", "not OCX"),
        ("<html/>", "not OCX"),
        (SMALL[:900], "cut short"),
        ("<ocxXML/>", "no vessel"),
        (ocx(), "no plates"),
        (SMALL.replace('"u1"', '"cubit"', 99).replace('id="cubit"', 'id="u1"'), "unit 'cubit'"),
        ('<!DOCTYPE x [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><ocxXML>&b;</ocxXML>', "entities"),
        ('<!DOCTYPE x [<!ENTITY a SYSTEM "beside.txt">]><ocxXML>&a;</ocxXML>'.encode("utf-16"), "entities"),
        ("<ocxXML>" + "<a>" * 100_000, "nesting"),
        (RICH.replace("0 0 0 1 1 1", "0 " * 100_001), "numbers in one list"),
    ],
    ids=lambda value: value if len(value) < 20 and isinstance(value, str) else "",
)
def test_a_bad_ocx_file_gets_one_message(tmp_path, content, message):
    with pytest.raises(InputError, match=f"model.3docx.*{message}"):
        read(tmp_path, content)


@pytest.mark.parametrize("limit", ["OCX_BYTES", "XML_ELEMENTS", "MEMBERS", "ARRAY_ITEMS", "CURVE_PIECES"])
def test_each_limit_refuses_the_whole_file(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 1)

    with pytest.raises(InputError, match="more than 1 "):
        read(tmp_path, SMALL)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"none\.3docx.*no such file"):
        read_ocx(tmp_path / "none.3docx")


def test_an_import_can_be_cancelled_among_the_members(tmp_path):
    def cancel_halfway(stage, done):
        if done >= 0.5:
            raise Cancelled

    (tmp_path / "a.xml").write_text(SMALL)
    with pytest.raises(Cancelled):
        read_ocx(tmp_path / "a.xml", cancel_halfway)


@pytest.mark.parametrize(
    "text", ["a = " + "[" * 20_000, "a." * 20_000 + "a = 1", "[ship]\nname = 0x" + "f" * 9000], ids=len
)
def test_an_outsize_ship_file_is_refused(tmp_path, text):
    (tmp_path / "ship.toml").write_text(text)

    with pytest.raises(InputError):
        apply_ship_file(Structure(), tmp_path / "ship.toml")


@pytest.mark.filterwarnings("error")
def test_mutated_ocx_files_give_finite_members_or_an_input_error(tmp_path):
    rng, members = random.Random(1), []
    for _ in range(60):
        with suppress(InputError):
            members += read(tmp_path, mutated(RICH, rng)).members

    assert len(members) > 60
    for member in members:
        assert np.isfinite(member.surface.vertices_m if hasattr(member, "surface") else member.trace_m).all()


def test_mutated_ship_files_give_a_plausible_ship_or_an_input_error(tmp_path):
    rng, model, ships = random.Random(1), read(tmp_path, RICH), []
    for _ in range(300):
        (tmp_path / "ship.toml").write_text(mutated(CLEAN, rng))
        with suppress(InputError):
            ships.append(apply_ship_file(model, tmp_path / "ship.toml").ship)

    assert 0 < len(ships) < 300
    assert all(ship.breadth_m is None or 0.5 <= ship.breadth_m <= 100 for ship in ships)
