import math
from dataclasses import replace

import numpy as np
import pytest

from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.members import Settings
from freecad_rules.model.outfit import Winch
from freecad_rules.model.structure import Unrecognised
from freecad_rules.report import palette, wording
from freecad_rules.report.blocks import utilisation_text
from freecad_rules.report.design_basis import design_basis
from freecad_rules.report.model_drawing import draw_model
from freecad_rules.report.raster import nearest_triangles
from freecad_rules.report.section_drawing import draw_section
from freecad_rules.report.verdict import verdict
from tests.geometry.builders import box_ship
from tests.report.samples import row, rows_of, small


@pytest.mark.parametrize(
    ("utilisations", "status"),
    [((0.5, 1.0), "pass"), ((0.5, math.nan), "not_checked"), ((1.1, math.nan), "fail"), ((), "not_checked")],
)
def test_the_verdict_is_the_worst_status(utilisations, status):
    assert verdict(small(*utilisations)).status == status


def test_what_has_no_result_prevents_a_pass():
    two = small(0.5, 0.5)

    assert verdict(replace(two, rows=two.rows.take(slice(1)))).status == "not_checked"
    assert verdict(small(0.5, unrecognised=(Unrecognised("Block", "It is fused."),))).status == "not_checked"


def test_a_narrow_failure_does_not_read_as_one():
    assert [utilisation_text(value) for value in (1.0, 1.0002, math.inf)] == ["1.000", "1.001", "∞"]


def test_the_status_decides_the_band():
    statuses = ["pass"] * 4 + ["fail", "not_checked"]

    assert palette.band_of(statuses, [0.5, 0.6, 0.9, 1.0, math.nan, 0.1]).tolist() == [0, 1, 2, 3, 4, 5]


def test_a_failure_is_darker_than_every_other_band():
    # Relative luminance as WCAG defines it.
    luminance = ((np.array([band.rgb for band in palette.bands()]) + 0.055) / 1.055) ** 2.4 @ [
        0.2126,
        0.7152,
        0.0722,
    ]

    assert 2 * luminance[palette.FAILED] < np.delete(luminance, palette.FAILED).min()


def test_crossing_triangles_hide_each_other_pixel_by_pixel():
    level = [(-1, -1, 0, 1), (30, -1, 0, 1), (-1, 30, 0, 1)]
    # Nearer to the right of column 4, and cut away below row 2.
    tilted = [(x, y, x - 4, 2 - y) for x, y, _, _ in level]

    nearest = nearest_triangles(np.array([level, tilted], dtype=float), 8, 3)

    assert nearest.tolist() == [[0] * 4 + [1] * 4] * 2 + [[0] * 8]


def test_the_failing_view_shows_what_the_hull_hides(box):
    covered = replace(box.patches, status=np.where(box.patches.member == "deck", "pass", box.patches.status))

    def has_red(axes):
        image = np.asarray(axes.images[0].get_array(), dtype=int)
        return ((image[..., 0] > 100) & (image[..., 1] < 40)).any()

    above, below, _, failing = draw_model(replace(box, patches=covered)).axes
    assert [has_red(axes) for axes in (above, below, failing)] == [False, False, True]


def test_the_section_names_its_scantlings(box):
    (section,) = box.sections
    figure = draw_section(box.structure, section)
    labels = {text.get_text() for text in (*figure.texts, *figure.axes[0].texts)}

    assert {"15 AH32", "16", "T 284x11+120x16"} <= labels
    assert f"Neutral axis (n50) {section.n50.neutral_axis_m:.3f} m" in labels


def test_the_fingerprint_follows_the_model_but_not_its_order():
    ship = box_ship(bays=1)
    first, *others = ship.plates
    moved = replace(first.surface, vertices_m=first.surface.vertices_m + 0.001)
    changes = ({"thickness_mm": 15.5}, {"surface": moved}, {"settings": Settings(grade="AH36")})
    variants = [replace(ship, plates=(replace(first, **change), *others)) for change in changes]
    variants += [replace(ship, spaces=ship.spaces[:1]), replace(ship, ship=replace(ship.ship, speed_kn=15.0))]

    assert fingerprint(replace(box_ship(bays=1), plates=ship.plates[::-1])) == fingerprint(ship)
    assert len({fingerprint(variant) for variant in (ship, *variants)}) == 6


def test_the_design_basis_lists_what_was_entered_for_the_outfit():
    results = small(0.5)
    ship = replace(results.structure.ship, winch=(Winch(name="No. 1", x_m=12.0),))

    blocks = design_basis(replace(results, structure=replace(results.structure, ship=ship)))

    rows = [row for block in blocks for row in getattr(block, "rows", ())]
    assert [row[2:] for row in rows if row[0] == "No. 1" and row[3] == "m"][:1] == [("12", "m")]


def test_a_member_that_fails_and_lacks_a_check_counts_for_both():
    results = small(1.2, 0.5)
    failing, passing = results.structure.members
    rows = rows_of([row(failing, 1.2), row(failing, np.nan, rule="other"), row(passing, 0.5)])

    detail = verdict(replace(results, rows=rows)).detail

    assert detail.startswith("Members: 1 fail, 1 pass, 1 not fully checked (1 of those also fail).")


@pytest.mark.parametrize(
    ("settings", "text"),
    [
        ({}, "235 N/mm²"),
        ({"grade": "AH36"}, "AH36"),
        ({"grade": "AH36", "yield_mpa": 315.0}, "AH36, 315 N/mm²"),
    ],
)
def test_the_steel_shows_the_yield_stress_that_was_used(settings, text):
    ship = box_ship(bays=1)

    assert wording.steel(replace(ship.plates[0], settings=Settings(**settings)), ship) == text
