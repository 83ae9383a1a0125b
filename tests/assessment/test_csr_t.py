"""CSR-T, gaugings and the fatigue screening on the box ship."""

from dataclasses import replace
from datetime import date

import pytest

from freecad_rules.assessment.check import Checker, check
from freecad_rules.assessment.csr_t.scope import is_under_csr_t
from freecad_rules.formats.gauging import apply_gaugings
from freecad_rules.messages import InputError
from freecad_rules.model.members import Settings
from freecad_rules.model.profiles import Profile
from freecad_rules.model.working import working
from tests.assessment.outfit_ships import box, rows_of, tanker_box
from tests.geometry.builders import bar, polygon, rectangle


@pytest.mark.parametrize(
    ("particulars", "applies"),
    [
        ({}, True),
        ({"contract_date": date(2015, 7, 1)}, False),
        ({"type": "bulk_carrier"}, False),
        ({"rule_set": "part_c"}, False),
        ({"contract_date": None, "rule_set": "csr_t"}, True),
    ],
)
def test_the_rule_set_follows_the_ship_unless_chosen(particulars, applies):
    assert is_under_csr_t(tanker_box(**particulars).ship) == applies


def test_a_tanker_is_checked_on_its_own_corrosion_additions_and_never_passes_whole():
    results = check(tanker_box())

    rows = {(row.member, row.rule): row for row in results.rows}
    bottom = rows["bottom", "csrt.plate_proportions"]
    assert (bottom.required, bottom.offered) == pytest.approx((800 / 100, 15 - 3.0))
    assert (
        rows["bottom", "csrt.plate_buckling"].offered,
        rows["deck 1", "csrt.stiffener_buckling"].offered,
    ) == (0.9, 1)
    assert rows["ship", "csrt.scope"].status == "not_checked"
    assert "Part C applies to" in results.warnings[0]


def test_a_great_full_load_moment_fails_the_ultimate_strength():
    row = rows_of(tanker_box(full_load_sagging_knm=-5e6), "csrt.ult")["ship", "csrt.ultimate_strength"]

    assert (row.status, row.case) == ("fail", "Full load")


def test_tripping_brackets_are_found_in_the_model():
    ship = tanker_box()
    flat = Profile("flat", 200, 20)
    face = replace(bar("face", (57, -7, 8.6), (57, 7, 8.6), (1, 0, 0)), kind="face_plate", profile=flat)
    face = replace(face, trace_m=face.trace_m - [0.1, 0, 0])
    brackets = tuple(
        replace(rectangle(f"bracket {y}", (57, y, 8.6), (57.4, y, 9.6)), kind="bracket")
        for y in (-4.8, -2.4, 0, 2.4, 4.8)
    )

    checker = Checker()

    def spacing(plates):
        rows = checker.check(replace(ship, plates=ship.plates + plates, bars=(*ship.bars, face))).rows
        return next(row for row in rows if row.rule == "csrt.tripping_bracket")

    held, fewer, bare = spacing(brackets), spacing(brackets[1:]), spacing(())

    assert (fewer.status, fewer.required) == ("fail", pytest.approx(4.6))
    assert (bare.status, bare.required) == ("fail", pytest.approx(14))
    assert (held.status, held.required) == ("pass", pytest.approx(2.4))


def face_plate(name, start, end):
    """200 mm wide, across a web that lies athwartships."""
    flat = bar(name, start, end, (1, 0, 0), Profile("flat", 200, 20), "face_plate")
    return replace(flat, trace_m=flat.trace_m - [0.1, 0, 0])


@pytest.mark.parametrize(("edge_is_flanged", "c"), [(False, 26), (True, 70)])
def test_a_bracket_is_stiffened_by_a_face_plate_on_its_free_edge_only(edge_is_flanged, c):
    ship = tanker_box()
    bracket = polygon("knee", [(57, 7, 8.6), (57, 5, 8.6), (57, 7, 6.6)], kind="bracket", bracket="end")
    faces = [face_plate("beam", (57, -7, 8.6), (57, 7, 8.6)), face_plate("frame", (57, 7, 1.6), (57, 7, 8.6))]
    faces += [face_plate("edge", (57, 5.1, 8.5), (57, 6.9, 6.7))] * edge_is_flanged

    rows = rows_of(replace(ship, plates=(*ship.plates, bracket), bars=(*ship.bars, *faces)), "csrt.end")

    assert rows["knee", "csrt.end_bracket"].required == pytest.approx(2000 / 2**0.5 / c)


def test_the_thinnest_gauging_decides_on_renewal(tmp_path):
    path = tmp_path / "gauged.csv"
    path.write_text("Survey 2026\n\nMember;Gauged (mm)\nBottom;12,4\nbottom;11,9\nbottom;13\ndeck;15,5\n")

    rows = rows_of(apply_gaugings(tanker_box(), path), "csrt.renewal")
    other = rows_of(apply_gaugings(box(), path), "csrt.renewal")

    bottom = rows["bottom", "csrt.renewal"]
    assert (bottom.required, bottom.offered, bottom.status) == (15 - 2.5 - 0.5, 11.9, "fail")
    assert rows["deck", "csrt.renewal"].status == "pass"
    assert {row.status for row in other.values()} == {"not_checked"}


def test_a_column_of_gaugings_that_is_not_read_is_named(tmp_path):
    (tmp_path / "gauged.csv").write_text("Member,Gauged,Flnage\nbottom 1,10,3\n")

    assert "'Flnage' is not read" in apply_gaugings(box(), tmp_path / "gauged.csv").warnings[-1]


@pytest.mark.parametrize(
    ("line", "words"),
    [("botom,12", "Did you mean 'bottom'"), ("bottom,-1", "-1"), ("bottom,", "no thickness")],
)
def test_a_bad_gauging_table_is_refused(tmp_path, line, words):
    (tmp_path / "gauged.csv").write_text(f"member,gauged_mm\n{line}\n")

    with pytest.raises(InputError, match=words):
        apply_gaugings(box(), tmp_path / "gauged.csv")


def test_fatigue_without_factors_is_not_checked_on_long_ships_only():
    (row,) = rows_of(box(rule_length_m=150.0), "fatigue").values()

    assert (row.member, row.status) == ("ship", "not_checked")
    assert "fatigue_k_a" in row.reason
    assert rows_of(box(), "fatigue") == {}


def test_fatigue_takes_pressure_where_there_is_some_and_a_members_own_factor():
    ship = box(rule_length_m=150.0, fatigue_k_a=1.2, fatigue_k_b=1.4)
    bars = tuple(replace(b, settings=Settings(fatigue_k_a=2.4)) if b.id == "deck 2" else b for b in ship.bars)

    rows = rows_of(replace(ship, bars=bars), "fatigue")

    def stress(member):
        steps = working(rows[member, "fatigue.screening"], ship.ship.edition)
        return next(step.outputs for step in steps if step.rule.id == "fatigue.stress_range")

    assert stress("deck 1")["local_mpa"] == 0 < stress("bottom 1")["local_mpa"]
    assert stress("deck 2")["range_mpa"] == pytest.approx(2 * stress("deck 1")["range_mpa"])
    assert not any(member.startswith("bulkhead") for member, _ in rows)


def test_fatigue_passes_nothing_whose_cargo_it_leaves_out():
    ship = box(rule_length_m=150.0, fatigue_k_a=1.0, fatigue_k_b=1.0)
    in_bulk = replace(ship, spaces=(ship.spaces[0], replace(ship.spaces[1], contents="bulk")))

    general, bulk = (rows_of(structure, "fatigue") for structure in (ship, in_bulk))

    assert "Dry cargo" in general["inner bottom 1", "fatigue.screening"].reason
    assert general["side port 5", "fatigue.screening"].status == "pass"
    assert bulk["side port 5", "fatigue.screening"].status == "not_checked"
