import math
from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.formats.ocx import read_ocx
from freecad_rules.geometry.bodies import body
from freecad_rules.geometry.hull_section import HullCutter
from freecad_rules.messages import InputError
from freecad_rules.model.members import Mesh
from freecad_rules.model.ship import Ship
from tests.geometry.builders import DOWN, FLAT, bar, box_ship, extruded, polygon, rectangle, with_hole
from tests.geometry.hulls import SHIP, box, cut, cutter, shell, strake

BOX_AREA = pytest.approx(1.2, rel=1e-3)
TAN_15 = math.tan(math.radians(15))


def counted(section):
    return {part.member for part in section.parts if part.effective}


def added_area(*members, **options):
    return cut(*box(), *members, **options).gross.area_m2 - cut(*box()).gross.area_m2


def flat_bar(name, aft, fore, **options):
    return bar(name, (aft, 3, 0.01), (fore, 3, 0.01), profile=FLAT, **options)


def deck_with_hatches(*hatches):
    """Strakes beside hatches 12 m broad, and separate plates between them."""
    limits = np.reshape([0, *np.ravel(hatches), 60], (-1, 2))
    return [
        strake("deck port", (6, 10), (10, 10)),
        strake("deck starboard", (-10, 10), (-6, 10)),
        *(strake(f"cross deck {x[0]}", (-6, 10), (6, 10), x=x) for x in limits),
    ]


def test_box_matches_its_closed_form():
    section = cut(*box(), corrosion_mm=4.0)

    inertia = 2 * 0.4 * 5**2 + 2 * 0.02 * 10**3 / 12
    horizontal = 2 * 0.2 * 10**2 + 2 * 0.02 * 20**3 / 12
    expected = np.array([1.2, 5, inertia, inertia / 5, inertia / 5, 0, horizontal])
    assert list(vars(section.gross).values()) == pytest.approx(expected, rel=1e-3, abs=1e-9)
    assert section.n50.inertia_m4 == pytest.approx(0.9 * inertia, rel=1e-3)
    assert (section.deck_at_side_m, section.flaw, section.notes) == (10, "", ())


def test_plate_lies_on_the_side_of_its_offset():
    assert cut(strake("plate", (0, 2), (5, 2), offset_mm=10)).gross.neutral_axis_m == pytest.approx(2.01)
    assert cut(strake("wall", (3, 0), (3, 2), offset_mm=10)).gross.centre_y_m == pytest.approx(3.01)


def test_curved_plate_has_the_area_of_its_arc():
    angles = np.linspace(0, np.pi / 2, 30)
    bilge = extruded("bilge", 2 * np.column_stack([np.sin(angles), -np.cos(angles)]), 0, 60, 20.0)
    assert cut(bilge).gross.area_m2 == pytest.approx(np.pi * 0.02, rel=1e-3)


def test_duplicates_and_overlaps_count_once():
    sunk = bar("sunk", (0, 3, 0), (60, 3, 0), profile=FLAT)
    section = cut(*box(), *box(), *box(), sunk, replace(sunk, id="again"))

    assert section.gross.area_m2 - cut(*box()).gross.area_m2 == pytest.approx(0.14 * 0.012)
    assert len(section.longitudinals) == 1


@pytest.mark.parametrize(
    "member",
    [
        rectangle("bulkhead", (30, -10, 0), (30, 10, 10)),
        strake("bracket", (0, 0), (0, 1), kind="bracket"),
        strake("short girder", (0, 0), (0, 1), x=(27, 33)),
        strake("switched off", (0, 0), (0, 1), longitudinal=False),
        strake("loose", (0, 4), (0, 5)),
        flat_bar("carling", 28, 32),
        flat_bar("sniped", 0, 60, sniped=(True, True)),
        flat_bar("pillar", 0, 60, kind="pillar"),
        bar("frame", (30, -9, 0), (30, 9, 0)),
    ],
    ids=lambda member: member.id,
)
def test_members_that_are_not_continuous_add_nothing(member):
    assert added_area(member) == pytest.approx(0, abs=1e-9)


def test_corrugations_count_only_along_their_folds():
    folds = [(0.5 * (step // 2 % 2), step) for step in range(11)]
    level = extruded("level", folds, 0, 60, kind="corrugation")
    upright = replace(
        level, surface=Mesh(level.surface.vertices_m[:, ::-1] * [6, 1, 1 / 6], level.surface.triangles)
    )

    assert added_area(level) == pytest.approx(0.012 * (5 + 5 * math.hypot(1, 0.5)), rel=0.01)
    assert added_area(upright) == pytest.approx(0, abs=1e-9)


def test_the_user_can_make_a_short_piece_count():
    assert added_area(flat_bar("carling", 28, 32, longitudinal=True)) == pytest.approx(0.0018)


@pytest.mark.parametrize("x", [0, 3, 29.99, 30, 30.01, 31.5, 60])
def test_intercostal_pieces_are_continuous_wherever_they_are_cut(x):
    bays = [(aft + 0.02, aft + 2.98) for aft in range(0, 60, 3)]
    girders = [strake(f"girder {bay}", (0, 0.01), (0, 1.01), 10.0, x=bay) for bay in bays]
    bars = [flat_bar(f"bar {bay}", *bay) for bay in bays]
    assert added_area(*girders, *bars, x=x) == pytest.approx(0.01 + 0.0018)


def test_at_a_butt_the_weaker_side_is_taken():
    for aft, fore in ((20.0, 30.0), (30.0, 20.0)):
        assert cut(*box(aft, x=(0, 30)), *box(fore, x=(30, 60))).gross.area_m2 == BOX_AREA


@pytest.mark.parametrize(("x", "lost_m"), [(30, 4), (37, 4 - 2 * TAN_15), (20, 4 - 8 * TAN_15), (50, 0)])
def test_opening_and_its_shadow_are_deducted(x, lost_m):
    deck = with_hole(strake("deck", (-10, 10), (10, 10)), 0.2)  # 4 m broad, from x = 24 to 36
    assert cut(*shell(), deck, x=x).gross.area_m2 == pytest.approx(1.2 - 0.02 * lost_m, rel=1e-3)


def test_hatch_between_separate_plates_casts_its_shadow_on_plating_and_longitudinals():
    bars = [bar(f"bar {y}", (25, y, 9.99), (60, y, 9.99), DOWN, FLAT) for y in (0, 5)]
    section = cut(*shell(), *deck_with_hatches((5, 25)), *bars, x=35)

    assert section.gross.area_m2 == pytest.approx(1.2 - 0.02 * (12 - 20 * TAN_15) + 0.0018, rel=1e-3)
    assert "bar 0" not in counted(section)


@pytest.mark.parametrize("forward_hatch", [(33, 55), (50, 55)])
def test_strip_between_hatches_does_not_count(forward_hatch):
    section = cut(*shell(), *deck_with_hatches((5, 27), forward_hatch), x=30)
    assert section.gross.area_m2 == pytest.approx(1.2 - 0.02 * 12, rel=1e-3)
    assert section.flaw == ""


def coamings(**options):
    return [strake(f"coaming {y}", (y, 10), (y, 12), **options) for y in (-6, 6)]


def test_carried_coaming_counts_and_governs_the_deck_modulus():
    bulkheads = [strake(f"bulkhead {y}", (y, 0), (y, 10)) for y in (-6, 6)]
    section = cut(*box(), *bulkheads, *coamings(), strake("top", (6, 12), (7, 12)))

    found = section.gross
    assert found.area_m2 == pytest.approx(1.7, rel=2e-3)
    assert found.inertia_m4 / found.modulus_deck_m3 == pytest.approx(
        (12 - found.neutral_axis_m) * 0.97, rel=1e-3
    )
    assert "coaming 6" not in counted(cut(*box(), *bulkheads, *coamings(x=(15, 45))))


def test_bulwark_and_coaming_that_nothing_carries_do_not_count():
    above = [*coamings(), strake("top", (6, 12), (7, 12)), strake("bulwark", (10, 10), (10, 11))]
    assert cut(*box(), *above).gross == cut(*box()).gross


def test_cambered_deck_is_measured_at_the_side():
    section = cut(*shell(), extruded("deck", [(-10, 10), (-2, 10.4), (2, 10.4), (10, 10)], 0, 60, 20.0))
    assert section.deck_at_side_m == 10
    assert "deck" in counted(section)


@pytest.mark.parametrize("side", [1, -1])
def test_half_model_is_mirrored_without_doubling_the_centreline(side):
    centre = [strake("girder", (0, 0), (0, 2), offset_mm=10), bar("keel bar", (0, 0, 10), (60, 0, 10), DOWN)]
    y = 10 * side
    half = [
        strake("bottom", (0, 0), (y, 0)),
        strake("side", (y, 0), (y, 10)),
        strake("deck", (0, 10), (y, 10)),
    ]

    section = cut(*half, *centre)

    assert section.gross.inertia_m4 == pytest.approx(cut(*box(), *centre).gross.inertia_m4)
    assert section.flaw == ""
    assert "mirror" in section.notes[0]


@pytest.mark.parametrize("ship", [SHIP, Ship()])
def test_whole_hull_drawn_to_one_side_of_the_origin_is_not_mirrored(ship):
    moved = [
        replace(p, surface=Mesh(p.surface.vertices_m + np.array([0, 10, 0]), p.surface.triangles))
        for p in box()
    ]
    assert cut(*moved, ship=ship).gross.area_m2 == BOX_AREA


@pytest.mark.parametrize(
    ("members", "ship", "words"),
    [
        (box()[1:], SHIP, "do not close"),
        ([box()[0], *box()[2:]], SHIP, "do not close"),
        (shell(), SHIP, "no strength deck"),
        (box(), Ship(breadth_m=45.0, depth_m=22.0), "not the ship's size"),
        ([rectangle("bulkhead", (30, -10, 0), (30, 10, 10))], SHIP, "No continuous"),
    ],
)
def test_section_that_is_no_hull_girder_says_why(members, ship, words):
    assert words in cut(*members, ship=ship).flaw


@pytest.mark.parametrize("x", [-1, 61, math.nan])
def test_x_outside_the_model_is_refused_with_the_range(x):
    with pytest.raises(InputError, match="from 0 to 60 m"):
        cut(*box(), x=x)


def test_empty_model_has_no_stations_and_no_section():
    assert cutter().stations() == ()
    with pytest.raises(InputError, match="no plates"):
        cut()


def test_prismatic_ship_has_one_station_through_its_manholes():
    (station,) = HullCutter(box_ship(bays=10)).stations()
    assert (station.aft_m, station.fore_m) == (54, 84)
    assert 0.9 < station.x_m % 3 < 2.1


def test_each_change_of_section_has_its_station():
    hull = cutter(*box(x=(0, 20)), *box(x=(20, 40)), *box(16.0, x=(40, 60)))
    assert [(station.aft_m, station.fore_m) for station in hull.stations()] == [(0, 40), (40, 60)]
    assert len(hull.stations(np.repeat([2.0, 3.0, 3.0], 4))) == 3


def test_station_lies_in_the_broadest_opening():
    aft = with_hole(strake("deck aft", (-10, 10), (10, 10), x=(0, 40)), 0.1)
    fore = with_hole(strake("deck forward", (-10, 10), (10, 10), x=(40, 60)), 0.2)
    (station,) = cutter(*shell(), aft, fore).stations()
    assert 48 < station.x_m < 52


def test_overhang_of_a_block_takes_the_section_next_to_it():
    members = [*shell(x=(-0.5, 60.5)), box()[3]]
    section = cut(*members, x=-0.5)

    assert section.gross.area_m2 == BOX_AREA
    assert "x = 0.0 m" in section.notes[0]
    assert len(cutter(*members).stations()) == 1


def test_remembered_section_follows_an_edit():
    assert cut(*box(), corrosion_mm=2.0).n50.area_m2 == pytest.approx(1.14, rel=1e-3)
    assert cut(*box(), corrosion_mm=4.0).n50.area_m2 == pytest.approx(1.08, rel=1e-3)
    assert cut(*box(22.0), corrosion_mm=4.0).n50.area_m2 == BOX_AREA


def moments_of_solid(member, x):
    """Area, first and second moment about the baseline, by Green's theorem round the cut of its solid."""
    mesh, total = body(member), np.zeros(3)
    corners = mesh.vertices_m[mesh.triangles]
    for triangle in corners[(corners[:, :, 0].min(axis=1) < x) & (corners[:, :, 0].max(axis=1) > x)]:
        edges = zip(triangle, np.roll(triangle, -1, axis=0), strict=True)
        points = {
            a[0] < x: a + (b - a) * (x - a[0]) / (b[0] - a[0]) for a, b in edges if (a[0] < x) != (b[0] < x)
        }
        (_, y0, z0), (_, y1, z1) = points[True], points[False]
        total += (y1 - y0) * np.array(
            [(z0 + z1) / 2, (z0**2 + z0 * z1 + z1**2) / 6, (z0 + z1) * (z0**2 + z1**2) / 12]
        )
    return total * np.sign(total[0])


def test_midship_matches_the_cut_of_its_solids(models):
    ship, x = read_ocx(models / "midship-napa-2.8.6.3docx"), 6.2
    long_members = [member for member in ship.members if np.ptp(body(member).vertices_m[:, 0]) > 2]
    area, first, second = sum(moments_of_solid(member, x) for member in long_members)
    hull = HullCutter(ship)

    found = hull.cut(x, np.zeros(len(ship.members))).gross

    expected = [area, first / area, second - first**2 / area]
    assert [found.area_m2, found.neutral_axis_m, found.inertia_m4] == pytest.approx(expected, rel=0.01)
    assert not any(hull.cut(station.x_m, np.zeros(len(ship.members))).flaw for station in hull.stations())


def test_decks_without_a_shell_are_no_hull_girder(models):
    ship = read_ocx(models / "bulker-decks-napa-2.8.5.3docx")
    assert "do not close" in HullCutter(ship).cut(95, np.zeros(len(ship.members))).flaw


def test_narrowing_bow_casts_no_shadow_and_has_stations_of_its_own():
    decks = [polygon(f"bow {z}", [(60, -10, z), (78, -1, z), (78, 1, z), (60, 10, z)], 20.0) for z in (0, 10)]
    sides = [
        polygon(f"bow side {y}", [(60, 10 * y, 0), (78, y, 0), (78, y, 10), (60, 10 * y, 10)], 20.0)
        for y in (-1, 1)
    ]
    members = [*box(), *decks, *sides]

    assert cut(*members, x=59).gross.area_m2 == BOX_AREA
    assert cut(*members, x=70).gross.area_m2 == pytest.approx(0.8, rel=1e-3)
    assert [station.fore_m for station in cutter(*members).stations()] == [60, 63, 66, 69, 72, 75, 78]


def test_hatch_coamings_are_not_effective_and_make_no_stations():
    hull = cutter(*box(), *coamings(x=(15, 45)))
    assert hull.effective.tolist() == [True] * 4 + [False] * 2
    assert len(hull.stations()) == 1
