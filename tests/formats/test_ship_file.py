import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pytest

from freecad_rules.formats.ship_file import apply_ship_file
from freecad_rules.formats.values import inner_records, record_of
from freecad_rules.messages import InputError
from freecad_rules.model.entries import entry
from freecad_rules.model.materials import yield_stress
from freecad_rules.model.ship import StillWaterLimit
from tests.formats.ocx_files import bar, ocx, panel, read, tank, volume_m3

FORMAT_1 = Path(__file__).parents[1] / "data" / "ship-format-1.toml"
CLEAN = FORMAT_1.read_text(encoding="utf-8")
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return read(tmp_path_factory.mktemp("model"), ocx(panel(bars=bar()), tank()))


@pytest.fixture
def apply(model, tmp_path):
    def applied(text, encoding="utf-8"):
        path = tmp_path / "船 data.toml"
        path.write_bytes(text.encode(encoding))
        return apply_ship_file(model, path)

    return applied


def summary(structure):
    spaces = [(space.contents, space.point_m, space.density_t_m3) for space in structure.spaces]
    return (
        vars(structure.ship) | {"name": None},
        spaces,
        structure.plates[0].thickness_mm,
        structure.bars[0].profile,
    )


def test_format_1_is_read(model):
    structure = apply_ship_file(model, FORMAT_1)

    ship, (plate,), (stiffener,) = structure.ship, structure.plates, structure.bars
    assert (ship.contract_date, ship.aft_end_x_m, ship.bilge_keels) == (date(2026, 3, 2), -43.5, True)
    assert ship.still_water == (StillWaterLimit(5.0, 250000, -200000),)
    assert ship.overrides == {"plate.bending": {"pressure_kpa": 80}}
    assert (plate.thickness_mm, plate.offset_mm, plate.settings.grade) == (14, 7, "DH32")
    assert (stiffener.profile.height_mm, stiffener.settings.positive_side) == (150, "Hold")
    amended, hold, fuel = structure.spaces
    assert (amended.contents, amended.density_t_m3, amended.boundary) == (
        "ballast",
        1.025,
        model.spaces[0].boundary,
    )
    assert (hold.point_m, volume_m3(fuel.boundary)) == ((2.5, 1, 4), pytest.approx(12))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN.replace("\n", "\r\n"), "utf-8-sig"),
        (CLEAN, "utf-16"),
        (CLEAN.replace("Example", "第一丸").replace("2026-03-02", "2026年3月2日"), "cp932"),
        (re.sub(r'"(.*)"', r"“\1”", CLEAN).replace("Example", "Møre"), "cp1252"),
        (CLEAN.translate(FULL_WIDTH), "utf-8"),
        (CLEAN.upper(), "utf-8"),
        (re.sub(r"(\d)\.(\d\d?)\b", r"\1,\2", CLEAN.replace(", ", "; ")), "utf-8"),
        (CLEAN.replace("2026-03-02", '"2026/3/2"').replace("\n", "\u00a0 \n\t"), "utf-8"),
        (CLEAN.replace('"', "").replace("general_cargo", "General Cargo # typed"), "utf-8"),
        ("Ship data\n\n" + CLEAN.replace("point_m", "point"), "utf-8"),
    ],
    ids=[
        "bom",
        "utf-16",
        "shift_jis",
        "smart quotes",
        "full-width",
        "upper",
        "commas",
        "spaces",
        "bare",
        "title",
    ],
)
def test_a_file_as_saved_reads_like_the_clean_one(apply, text, encoding):
    assert summary(apply(text, encoding)) == summary(apply(CLEAN))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[ship]\nbredth_m = 20", "Did you mean 'breadth_m'"),
        ("[shipp]\nbreadth_m = 20", "Did you mean 'ship'"),
        ("[ship]\nbreadth_m = 20000", "breadth_m: 20000 is not from"),
        ("[ship]\nbreadth_m = true", "not a number"),
        ("[ship]\nbreadth_m = nan", "not a number"),
        ("[ship]\nbreadth_m = 20\nBreadth_M = 21", "twice"),
        ("[ship]\ndepth_m = 6,500", "depth_m: '6,500' is ambiguous"),
        ("[ship]\ncontract_date = 2/3/2026", "ambiguous"),
        ("[ship]\ntype = 'tankr'", "Did you mean 'tanker'"),
        ("[ship]\ndepth_m = 9\nscantling_draught_m = 10", "above depth_m"),
        ("[ship]\ndepth_m 9", "line 2"),
        ("format = 2\n[future]", "newer"),
        ("# nothing", "sets nothing"),
        ("[[still_water]]\nhogging_knm = 1\n[[still_water]]\nhogging_knm = 2", "same x_m"),
        ("[[space]]\nname = 'Tnak'", "Did you mean 'Tank'"),
        ("[[space]]\nname = 'New'\npoint_m = [1,5, 2, 3]", "three numbers"),
        ("[[space]]\nname = 'New'\nbox_m = [[0, 0, 0], [1, 1, 0]]", "no volume"),
        ("[[member]]\nname = 'Dock*'", "No member"),
        ("[[member]]\nname = 's1'\nthickness_mm = 9", "No plate"),
        ("[[member]]\nname = 'p1'\npositive_side = 'see'", "Did you mean 'sea'"),
        ("[overrides.'plate.bendin']\nx = 1", "Did you mean 'plate.bending'"),
        ("[overrides.plate.bending]\npresure_kpa = 1", "Did you mean 'pressure_kpa'"),
        ("[overrides.plate.bending]\nyield_mpa = -1", "yield_mpa is -1"),
        ("[overrides.hull.bending]\nbasis_of_result = 'mine'", "no key 'basis_of_result'"),
    ],
)
def test_a_mistake_is_named_with_its_file(apply, text, message):
    with pytest.raises(InputError, match=f"data.toml.*{re.escape(message)}"):
        apply(text)


def test_the_ships_yield_stress_replaces_the_models_and_a_members_comes_after(apply):
    structure = apply("[[member]]\nname = 's*'\ngrade = 'AH40'\n[ship]\nyield_mpa = 235")

    assert [yield_stress(member.settings, structure.ship) for member in structure.members] == [235, 390]
    assert "AH36" in structure.warnings[-1]


def test_member_overrides_accumulate_and_leave_other_members_alone(apply, model):
    table = "[[member]]\nname = 'plate'\n[member.overrides.'plate.bending']\n{} = 300\n"

    structure = apply(table.format("pressure_kpa") + table.format("yield_mpa"))

    assert structure.plates[0].settings.overrides == {
        "plate.bending": {"pressure_kpa": 300, "yield_mpa": 300}
    }
    assert structure.bars[0] is model.bars[0]


def test_the_request_for_particulars_lapses_once_all_are_given(apply):
    assert "placeholders" in apply(CLEAN).warnings[0]
    assert apply(CLEAN.replace("[ship]", "[ship]\nspeed_kn = 13")).warnings == ()


@dataclass(frozen=True)
class Rudder:
    blades: int | None = entry("Blades", 1, 4)


@dataclass(frozen=True)
class Outfit:
    rudder: Rudder | None = None
    spares: tuple[Rudder, ...] = ()


def test_a_dataclass_of_entries_is_a_table():
    assert inner_records(Outfit) == {"rudder": (Rudder, False), "spares": (Rudder, True)}
    assert record_of(Rudder, {"Blades": "２"}) == Rudder(2)
