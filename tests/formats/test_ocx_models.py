"""Real exports, against the counts, weights and centres that their exporters state."""

from collections import Counter
from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest

from freecad_rules.formats.ocx import read_ocx
from freecad_rules.geometry.bodies import area_vectors, mass_kg
from freecad_rules.geometry.profiles import properties
from freecad_rules.geometry.stitching import is_watertight
from freecad_rules.model.members import Plate
from tests.formats.ocx_files import volume_m3

KINDS = ("plate", "stiffener", "face_plate", "bracket", "pillar")
STATED = {
    "midship-napa-2.8.6": ((59, 34, 13, 0, 0), (125670.8, 9807.6, 1819.2)),
    "bulker-decks-napa-2.8.5": ((24, 61, 0, 0, 0), (152042.6, 42359.3)),
    "tanks-brackets-napa-3.1.0": ((1, 22, 0, 39, 0), (17575.9, 4969.6, 0, 319.2)),
    "box-napa-2.8.6": ((11, 40, 5, 7, 2), (11357.6, 3536.1, 676.7, 101.4, 91.4)),
    "box-napa-3.0.0": ((63, 54, 5, 112, 2), (11563.4, 3536.1, 676.7, 814.8, 91.4)),
    "sections-napa-3.0.0": ((1, 7, 0, 0, 0), (7065.0, 2170.5)),
    "curved-stiffeners-napa-3.0.0": ((1, 8, 0, 0, 0), (12999.4, 6110.4)),
    "face-plate-napa-3.0.0": ((1, 0, 1, 0, 0), (464.3, 0, 70.1)),
    "plate-aveva-3.0.0": ((1, 0, 0, 0, 0), (7850.0,)),
    "orientation-napa-3.1.0": ((4, 38, 0, 0, 0), (17270.0, 715.2)),
    "orientation-aveva-3.1.0": ((4, 36, 0, 0, 0), (17270.0, 676.0)),
    "orientation-3dx-3.1.0": ((4, 36, 0, 0, 0), (17270.0, 675.9)),
    "orientation-prostep-3.1.0": ((4, 34, 0, 0, 0), (17191.5, 635.6)),
    "geometry-cadmatic-3.1.0": ((27, 7, 0, 0, 0), (6696.7, 376.4)),
    "geometry-prostep-3.1.0": ((25, 4, 0, 0, 0), ()),
    "seams-holes-napa-3.1.0": ((10, 0, 0, 0, 0), (8666.5,)),
    "seams-holes-cadmatic-3.1.0": ((10, 0, 0, 0, 0), (8666.5,)),
    "curved-holes-napa-3.1.0": ((1, 0, 0, 0, 0), (12566.2,)),
}


@cache
def model(folder, name):
    return read_ocx(folder / f"{name}.3docx")


def centre_m(member):
    if isinstance(member, Plate):
        mesh = member.surface
        areas = np.linalg.norm(area_vectors(mesh), axis=1)
        return np.average(mesh.vertices_m[mesh.triangles].mean(axis=1), axis=0, weights=areas)
    section = properties(member.profile)
    line = (
        member.trace_m
        + (section.centroid_u_mm * member.flange_direction + section.centroid_v_mm * member.web_direction)
        / 1000
    )
    return np.average(
        (line[1:] + line[:-1]) / 2, axis=0, weights=np.linalg.norm(np.diff(line, axis=0), axis=1)
    )


@pytest.mark.parametrize("name", STATED)
def test_counts_and_masses_are_the_exporters(models, name):
    counts, masses = STATED[name]

    structure = model(models, name)

    found = Counter(member.kind for member in structure.members)
    assert tuple(found[kind] for kind in KINDS) == counts
    assert (structure.unrecognised, len(structure.by_id)) == ((), sum(counts))
    for kind, expected in zip(KINDS, masses, strict=False):
        assert sum(mass_kg(m) for m in structure.members if m.kind == kind) == pytest.approx(
            expected, rel=0.02
        )


@pytest.mark.parametrize(
    ("name", "unit_m", "tolerance_m"),
    [
        ("orientation-napa-3.1.0", 1, 0.001),
        ("orientation-prostep-3.1.0", 1e-3, 0.026),
        ("box-napa-2.8.6", 1, 0.012),
        ("midship-napa-2.8.6", 1, 0.06),
    ],
)
def test_each_member_lies_at_its_stated_centre(models, name, unit_m, tolerance_m):
    members = model(models, name).by_id
    parts = [part for part in ElementTree.parse(models / f"{name}.3docx").iter() if part.get("id") in members]

    assert len(parts) == len(members)
    for part in parts:
        stated = part.find("{*}PhysicalProperties/{*}CenterOfGravity")
        values = stated.get("coordinates", "").split() or [axis.get("numericvalue") for axis in stated]
        assert centre_m(members[part.get("id")]) == pytest.approx(
            np.array(values, float) * unit_m, abs=tolerance_m
        )


def test_the_ballast_tanks_have_their_stated_volume(models):
    spaces = model(models, "tanks-brackets-napa-3.1.0").spaces

    assert [(space.contents, is_watertight(space.boundary)) for space in spaces] == [("ballast", True)] * 2
    assert [volume_m3(space.boundary) for space in spaces] == pytest.approx([37.954] * 2, rel=0.001)


def test_only_the_bulker_has_believable_particulars(models):
    assert [name for name in STATED if model(models, name).ship.depth_m] == ["bulker-decks-napa-2.8.5"]


def test_the_bulker_is_read_past_its_faults(models):
    bulker = model(models, "bulker-decks-napa-2.8.5")

    assert (bulker.ship.rule_length_m, bulker.ship.speed_kn, bulker.ship.aft_end_x_m) == (215.95, 14.5, 0)
    assert {member.settings.yield_mpa for member in bulker.members} == {None}
    assert any("2304563" in warning for warning in bulker.warnings)
    assert any("dangling" in warning for warning in bulker.warnings)


def test_the_midships_fitted_shell_stays_within_its_flat_of_bottom_and_side(models):
    points = np.concatenate(
        [plate.surface.vertices_m for plate in model(models, "midship-napa-2.8.6").plates]
    )

    assert (points[:, 2].min(), np.abs(points[:, 1]).max()) == pytest.approx((0, 10), abs=0.002)
