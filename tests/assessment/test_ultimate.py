import numpy as np
import pytest

from freecad_rules.assessment.ultimate import ultimate_moments
from freecad_rules.formats.ocx import read_ocx
from freecad_rules.geometry.collapse_elements import HARD_CORNER, PLATE, collapse_elements
from freecad_rules.geometry.hull_section import HullCutter
from freecad_rules.geometry.idealise import idealise
from freecad_rules.messages import InputError
from tests.geometry.builders import box_ship, rectangle, structure
from tests.geometry.hulls import box, shell, strake


def prepared(ship, x, corrosion_mm=0.0):
    layout = idealise(ship)
    return ship, layout, HullCutter(ship, layout).cut(x, np.full(len(ship.members), corrosion_mm))


def capacity(ship, x=30.2, yield_mpa=235.0, corrosion_mm=0.0):
    each = np.ones(len(ship.members))
    return ultimate_moments(*prepared(ship, x, corrosion_mm), each * yield_mpa, each * corrosion_mm)


def small_box(deck_mm, rest_mm, frames_m=()):
    """2 m broad and 1 m deep."""
    plates = [strake("deck", (-1, 1), (1, 1), deck_mm), strake("bottom", (-1, 0), (1, 0), rest_mm)]
    plates += [strake(f"side {y}", (y, 0), (y, 1), rest_mm) for y in (-1, 1)]
    return structure(*plates, *(rectangle(f"frame {x}", (x, -1, 0), (x, 1, 1)) for x in frames_m))


def test_stocky_box_reaches_its_plastic_moment():
    # Flanges of 0.4 m2 lie 0.5 m from the axis, and the webs' halves of 0.1 m2 lie 0.25 m from it.
    plastic = 235e3 * (2 * 0.4 * 0.5 + 4 * 0.1 * 0.25)
    found = capacity(small_box(200.0, 200.0))
    assert [found.hogging_knm, found.sagging_knm] == pytest.approx([plastic, -plastic], rel=0.005)


def test_plastic_axis_moves_towards_the_stronger_steel():
    # With 355 in the deck the axis balances at z = 0.5 + 0.4 * 120 / (2 * 0.4 * 235).
    axis = 0.5 + 48 / 188
    plastic = 1e3 * 0.4 * (355 * (1 - axis) + 235 * (axis + axis**2 / 2 + (1 - axis) ** 2 / 2))
    found = capacity(small_box(200.0, 200.0), yield_mpa=np.array([355, 235, 235, 235]))
    assert found.hogging_knm == pytest.approx(plastic, rel=0.01)


def test_thin_framed_deck_lowers_sagging_only():
    found = capacity(small_box(6.0, 60.0, frames_m=np.arange(0, 60.1, 0.5)))
    stocky = capacity(small_box(60.0, 60.0))
    assert -found.sagging_knm < found.hogging_knm < stocky.hogging_knm


def test_framed_deck_is_a_plate_element_between_two_corners():
    plating = collapse_elements(*prepared(small_box(10.0, 60.0, np.arange(28, 32.1, 0.5)), 30.2)).plating
    deck = plating.take(plating.member == 0)

    assert deck.breadth_mm[deck.element == HARD_CORNER].sum() == pytest.approx(2 * 20 * 10)
    (panel,) = np.flatnonzero(deck.element == PLATE)
    found = [deck.breadth_mm[panel], deck.panel_length_mm[panel], deck.panel_breadth_mm[panel]]
    assert found == pytest.approx([1600, 500, 2000], rel=0.02)


def test_elements_of_a_stiffened_ship_add_up_to_its_section():
    ship, layout, section = prepared(box_ship(), 58.5, 3.0)

    found = collapse_elements(ship, layout, section)

    area = np.r_[found.plating.area_m2, found.stiffeners.area_m2]
    lever = np.r_[found.plating.z_m, found.stiffeners.z_m] - section.n50.neutral_axis_m
    assert [area.sum(), area @ lever**2] == pytest.approx(
        [section.n50.area_m2, section.n50.inertia_m4], rel=0.005
    )
    assert len(found.stiffeners) == len([bar for bar in ship.bars if "bulkhead" not in bar.id])
    assert found.stiffeners.spacing_mm == pytest.approx(800, rel=0.01)
    assert found.stiffeners.span_mm == pytest.approx(3000, rel=0.01)


def test_stiffened_ship_starts_elastic_and_sags_near_first_yield_of_its_deck():
    ship = box_ship()
    section = prepared(ship, 58.5, 3.0)[2].n50

    found = capacity(ship, 58.5, corrosion_mm=3.0)

    (moments,) = found.curves.lines.values()
    first = np.flatnonzero(found.curves.x > 0)[0]
    assert moments[first] / found.curves.x[first] == pytest.approx(206e3 * section.inertia_m4, rel=0.02)
    assert 0.9 < -found.sagging_knm / (235e3 * section.modulus_deck_m3) < 1.15
    assert moments[0] > found.sagging_knm
    assert found.hogging_knm > -found.sagging_knm


def test_unstiffened_deck_of_the_midship_halves_its_sagging_capacity(models):
    found = capacity(read_ocx(models / "midship-napa-2.8.6.3docx"), 6.2)
    assert 0 < -found.sagging_knm < 0.6 * found.hogging_knm


def test_section_without_a_deck_or_a_yield_stress_is_refused():
    with pytest.raises(InputError, match="deck"):
        capacity(structure(*shell()))
    with pytest.raises(InputError, match="port has no yield stress"):
        capacity(structure(*box()), yield_mpa=np.array([235, np.nan, 235, 235]))
