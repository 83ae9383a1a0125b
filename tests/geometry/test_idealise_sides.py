from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.geometry.idealise import find_enclosures, idealise
from freecad_rules.messages import InputError
from freecad_rules.model.layout import Side
from freecad_rules.model.members import Settings
from freecad_rules.model.spaces import Space
from tests.geometry.builders import BOX_SHIP, box_mesh, box_ship, rectangle, structure, with_hole

TANK, HOLD = 0, 1


def seen(model, label):
    """The (role, front, back, tight) that occur on the plates whose label starts so."""
    panels = idealise(model).panels
    own = panels.take(np.array([plate.label.startswith(label) for plate in model.plates])[panels.plate])
    return set(zip(*(each.tolist() for each in (own.role, own.front, own.back, own.tight)), strict=True))


def changed(model, without=(), plates=(), **changes):
    kept = [plate for plate in model.plates if not plate.label.startswith(without)]
    bars = tuple(each for each in model.bars if not each.label.startswith(without))
    return replace(model, plates=(*kept, *plates), bars=bars, **changes)


def point(name, *point_m):
    return Space(name, name, point_m=point_m)


@pytest.mark.parametrize("bulkheads", [True, False])
def test_roles_and_sides_of_the_box_ship(bulkheads):
    model = box_ship(2, bulkheads)

    assert seen(model, "bottom") == {(role, TANK, Side.SEA, True) for role in ("bottom", "keel")}
    assert seen(model, "side port") == {("side", Side.SEA, space, True) for space in (TANK, HOLD)}
    assert seen(model, "deck") == {("deck", Side.WEATHER, HOLD, True)}
    assert seen(model, "inner bottom") == {("inner_bottom", HOLD, TANK, True)}
    assert seen(model, "floor") == {("floor", TANK, TANK, False)}
    assert seen(model, "girder") == {("girder", TANK, TANK, False)}
    assert seen(model, "web") == {("web", HOLD, HOLD, False)}
    assert [space.cut_by_model_end for space in idealise(model).spaces] == [not bulkheads] * 2


def test_the_ship_goes_on_behind_an_end_bulkhead_but_not_behind_the_transom():
    model = box_ship(1)
    stern = replace(model, ship=replace(BOX_SHIP, aft_end_x_m=54.0))

    assert seen(model, "bulkhead 0") == {("floor", TANK, Side.DRY, True), ("bulkhead", HOLD, Side.DRY, True)}
    assert {back for _, _, back, _ in seen(stern, "bulkhead 0")} == {Side.SEA}


def test_a_point_fills_the_tank_through_floors_and_girders():
    tank = idealise(replace(box_ship(2), spaces=(point("tank", 55, 7, 0.5),))).spaces[0]

    assert tank.volume_m3 == pytest.approx(6 * 16 * 1.6, rel=1e-3)
    assert np.array([tank.low_m, tank.centre_m, tank.high_m]) == pytest.approx(
        np.array([(54, -8, 0), (57, 0, 0.8), (60, 8, 1.6)]), abs=1e-3
    )


def test_enclosures_are_listed_with_a_point_that_names_them():
    model = box_ship(2)

    found = find_enclosures(model)

    assert [each.volume_m3 for each in found] == pytest.approx([6 * 16 * 8, 6 * 16 * 1.6], rel=1e-3)
    for each in found:
        named = idealise(replace(model, spaces=(point("space", *each.point_m),))).spaces[0]
        assert named.volume_m3 == each.volume_m3
        assert np.linalg.det(each.triangles_m).sum() / 6 == pytest.approx(each.volume_m3, rel=1e-3)


@pytest.mark.parametrize("declared", [True, False])
def test_an_open_hatch_lets_no_sea_in(declared):
    decks = [rectangle("deck", (54, y, 9.6), (60, y + 3, 9.6)) for y in (-8, 5)]
    coamings = [rectangle("coaming", (54, y, 9.6), (60, y, 10.6)) for y in (-5, 5)]
    model = changed(box_ship(2), ("deck", "transverse"), decks + coamings)
    model, hold = (model, HOLD) if declared else (replace(model, spaces=model.spaces[:1]), Side.DRY)

    assert seen(model, "inner bottom") == {("inner_bottom", hold, TANK, True)}
    assert seen(model, "deck") == {("deck", Side.WEATHER, hold, True)}
    assert seen(model, "coaming") == {
        ("coaming", hold, Side.WEATHER, True),
        ("coaming", Side.WEATHER, hold, True),
    }


def test_a_deck_cut_a_little_before_the_shell_still_parts_spaces_and_panels():
    plates = [rectangle(name, (54, -8, z), (60, 8, z)) for name, z in (("bottom", 0), ("deck", 9.6))]
    plates += [rectangle("side", (54, y, 0), (60, y, 9.6)) for y in (-8, 8)]
    plates.append(rectangle("inner", (54.5, -8, 1.6), (59.3, 8, 1.6)))
    model = structure(*plates, spaces=[point("tank", 57, 4, 1), point("hold", 57, 4, 5)], ship=BOX_SHIP)

    assert seen(model, "inner") == {("inner_bottom", HOLD, TANK, True)}
    assert seen(model, "side") >= {("side", Side.SEA, space, True) for space in (TANK, HOLD)}


def test_bulwarks_keep_the_deck_in_the_weather():
    bulwarks = [rectangle("bulwark", (54, y, 9.6), (57, y, 10.7)) for y in (-8, 8)]

    assert seen(changed(box_ship(1), plates=bulwarks), "deck") == {("deck", Side.WEATHER, HOLD, True)}


def test_a_manhole_in_the_tank_top_has_a_cover():
    top = with_hole(rectangle("inner bottom", (54, -8, 1.6), (57, 8, 1.6)), 0.1)
    spaces = point("tank", 55, 7, 0.5), point("hold", 55, 0, 5)

    assert seen(changed(box_ship(1), "inner bottom", [top], spaces=spaces), "inner") == {
        ("inner_bottom", HOLD, TANK, True)
    }


def test_a_holed_stringer_in_the_plane_of_the_tank_top_is_open():
    plates = [
        rectangle("inner bottom", (54, -8, 1.6), (60, 6, 1.6)),
        rectangle("inner side", (54, 6, 1.6), (60, 6, 9.6)),
    ]
    plates.append(with_hole(rectangle("stringer", (54, 6, 1.6), (60, 8, 1.6)), 0.3))
    model = changed(box_ship(2), "inner bottom", plates, spaces=(point("tank", 55, 0.5, 1),))

    assert {front for _, front, _, _ in seen(model, "inner side")} == {TANK}


@pytest.mark.parametrize("off_m", [-0.04, 0.04, -0.5])
def test_a_boundary_need_not_lie_on_the_plating(off_m):
    low, high = np.array([(54, -8, 0), (57, 8, 1.6)]) + np.outer((off_m, -off_m), (1, 1, 1))
    tank = Space("tank", "tank", box_mesh(low, np.minimum(high, (99, 99, 1.64))))

    assert seen(replace(box_ship(1), spaces=(tank,)), "side port") == {
        ("side", Side.SEA, s, True) for s in (TANK, Side.DRY)
    }


def test_a_tank_on_part_of_a_panel_is_not_lost():
    model = replace(box_ship(1), spaces=(Space("tank", "tank", box_mesh((54, 0, 0), (54.8, 0.8, 1.6))),))

    layout = idealise(model)

    bottom = layout.panels.take(layout.panels.plate == 0)
    assert (bottom.front == TANK).sum() == 1
    assert bottom.area_m2.sum() == pytest.approx(3 * 16)
    assert "bottom 1" in {model.bars[each].label for each in layout.spans.bar[layout.spans.near == TANK]}


def test_one_half_has_no_shell_at_the_centreline():
    plates = [
        rectangle(name, (54, 0, z), (60, 8, z)) for name, z in (("bottom", 0), ("inner", 1.6), ("deck", 9.6))
    ]
    plates += [rectangle("side", (54, 8, 0), (60, 8, 9.6)), rectangle("girder", (54, 0, 0), (60, 0, 1.6))]
    model = structure(*plates, spaces=[point("tank", 55, 4, 1), point("hold", 55, 4, 5)], ship=BOX_SHIP)

    assert seen(model, "girder") == {("girder", TANK, TANK, True)}
    assert seen(model, "inner") == {("inner_bottom", HOLD, TANK, True)}
    assert any("one half" in warning for warning in idealise(model).warnings)


def test_a_missing_plate_gives_unknown_sides_and_no_false_ones():
    model = changed(box_ship(1), "side port", spaces=())

    assert {front for _, front, _, _ in seen(model, "inner bottom")} == {Side.UNKNOWN}
    assert seen(model, "deck") == {("deck", Side.WEATHER, Side.UNKNOWN, True)}
    assert any("not closed" in warning for warning in idealise(model).warnings)


def test_a_double_bottom_alone_has_no_weather_deck():
    sides = [rectangle("low side", (54, y, 0), (57, y, 1.6)) for y in (-8, 8)]
    model = changed(box_ship(1, False), ("side", "deck", "web", "transverse"), sides, spaces=())

    assert seen(model, "inner bottom") == {("inner_bottom", Side.UNKNOWN, Side.DRY, True)}


def test_sides_are_set_by_direction_whatever_the_winding():
    model = box_ship(1)
    deck = model.plates[2]
    inverted = replace(deck.surface, triangles=deck.surface.triangles[:, ::-1])
    deck = replace(deck, surface=inverted, settings=Settings(positive_side="Double Bottom"))

    assert seen(changed(model, "deck", [deck]), "deck") == {("inner_deck", HOLD, TANK, True)}


@pytest.mark.parametrize(
    ("spaces", "message"),
    [
        ([point("adrift", 55, 9, 5)], "encloses.*adrift"),
        ([point("ahead", 70, 0, 5)], "encloses.*ahead"),
        ([point("one", 55, 7, 1), point("two", 56, -7, 1)], "one and two"),
        ([Space("empty", "empty")], "empty has no shape"),
    ],
)
def test_a_misplaced_space_is_named(spaces, message):
    with pytest.raises(InputError, match=message):
        idealise(replace(box_ship(1), spaces=tuple(spaces)))


def test_an_unknown_side_is_named():
    with pytest.raises(InputError, match=r"flat.*No\. 9 tank"):
        idealise(structure(rectangle("flat", (0, 0, 0), (1, 1, 0), negative_side="No. 9 tank")))
