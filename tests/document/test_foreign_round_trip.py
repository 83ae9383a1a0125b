"""A ship that is exported as nameless solids and read back is the same ship."""

from collections import Counter
from dataclasses import replace

import numpy as np
import Part
import pytest

from freecad_rules.assessment.check import check
from freecad_rules.document.files import open_model
from freecad_rules.document.reading import read_document
from freecad_rules.document.shapes import member_shape
from freecad_rules.examples import example_structure
from freecad_rules.formats.ocx import read_ocx
from freecad_rules.formats.ship_file import apply_ship_file
from freecad_rules.geometry.bodies import body, mass_kg
from freecad_rules.geometry.idealise import idealise
from freecad_rules.geometry.profiles import designation
from freecad_rules.geometry.recognition import Solid, recognise
from freecad_rules.model.members import Plate
from freecad_rules.model.ship import Ship

# Plausible particulars, which the box's file lacks.
BOX_SHIP = Ship(
    type="general_cargo",
    rule_length_m=100,
    breadth_m=6,
    depth_m=4.2,
    scantling_draught_m=2.5,
    block_coefficient=0.8,
    speed_kn=12,
    aft_end_x_m=-47,
    yield_mpa=235,
)


def through_step(structure, folder):
    path = folder / "ship.step"
    Part.makeCompound([member_shape(member) for member in structure.members]).exportStep(str(path))
    with open_model(path) as document:
        return read_document(document)


def through_meshes(structure):
    return recognise([Solid(str(i), "", body(member)) for i, member in enumerate(structure.members)])


def box_of(member):
    points = body(member).vertices_m
    return np.concatenate([points.min(axis=0), points.max(axis=0)])


def given_the_same_inputs(found, original):
    """Each member takes the id and settings of the one that filled the same space."""
    assert found.unrecognised == ()
    boxes = np.array([box_of(member) for member in original.members])

    def matched(member):
        twin = original.members[np.abs(boxes - box_of(member)).sum(axis=1).argmin()]
        return replace(member, id=twin.id, label=twin.label, settings=twin.settings)

    return replace(original, plates=tuple(map(matched, found.plates)), bars=tuple(map(matched, found.bars)))


def described(structure):
    return Counter(
        (member.id, member.kind, round(member.thickness_mm, 1))
        if isinstance(member, Plate)
        else (member.id, member.kind, designation(member.profile), sum(member.sniped))
        for member in structure.members
    )


def panel_counts(structure):
    return Counter(structure.plates[plate].id for plate in idealise(structure).panels.plate)


def verdicts(structure):
    rows = list(check(structure).rows)
    return {(r.member, r.rule): r.status for r in rows}, {(r.member, r.rule): r.utilisation for r in rows}


def differences(found, expected, **tolerance):
    """Only what differs, as pytest takes minutes to compare tables of this size."""
    return [
        (key, found.get(key), expected.get(key))
        for key in found.keys() | expected.keys()
        if found.get(key) != pytest.approx(expected.get(key), nan_ok=True, **tolerance)
    ][:10]


def assert_same_members(again, original):
    assert differences(described(again), described(original)) == []
    # A curved plate's mid-surface is a little larger than its moulded surface.
    masses = [{member.id: mass_kg(member) for member in each.members} for each in (again, original)]
    assert differences(*masses, rel=0.015) == []


def assert_same_ship(found, original, within=0.01):
    again = given_the_same_inputs(found, original)
    assert_same_members(again, original)
    assert differences(panel_counts(again), panel_counts(original)) == []
    (statuses, utilisations), expected = verdicts(again), verdicts(original)
    assert differences(statuses, expected[0]) == []
    assert differences(utilisations, expected[1], rel=within, abs=0.002) == []


@pytest.mark.parametrize(("name", "within"), [("box-napa-2.8.6", 0.01), ("box-napa-3.0.0", 0.015)])
def test_box(models, tmp_path, name, within):
    box = replace(read_ocx(models / f"{name}.3docx"), ship=BOX_SHIP)
    # The later file draws some of its brackets as panels.
    plates = (replace(p, kind="bracket") if "BR" in p.label else p for p in box.plates)
    box = replace(box, plates=tuple(plates))
    assert_same_ship(through_step(box, tmp_path), box, within)


def test_midship_as_meshes(models):
    midship = apply_ship_file(read_ocx(models / "midship-napa-2.8.6.3docx"), models / "midship.toml")
    assert_same_ship(through_meshes(midship), midship)


@pytest.mark.parametrize("name", ["sections-napa-3.0.0", "curved-stiffeners-napa-3.0.0"])
def test_every_profile_as_meshes(models, name):
    panel = read_ocx(models / f"{name}.3docx")
    # The half-round bar lies with its crown against the plate, and so comes back as a plain outline.
    panel = replace(panel, bars=tuple(bar for bar in panel.bars if bar.profile.kind != "half_round"))
    assert_same_members(given_the_same_inputs(through_meshes(panel), panel), panel)


def test_example_through_step(tmp_path):
    ship = example_structure("general-cargo", holds=1)
    assert_same_ship(through_step(ship, tmp_path), ship)


@pytest.mark.parametrize("name", ["bulk-carrier", "container-ship", "tanker"])
def test_the_other_examples_as_meshes(name):
    ship = example_structure(name, holds=1)
    assert_same_ship(through_meshes(ship), ship)
