import numpy as np
import pytest

from freecad_rules.examples import example_structure
from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.model.members import Plate


def measures(member):
    if isinstance(member, Plate):
        corners_m = member.surface.vertices_m
        sizes = [member.thickness_mm, member.offset_mm, mass_kg(member)]
        return np.array([*corners_m.min(axis=0), *corners_m.max(axis=0), *sizes])
    return np.concatenate([member.trace_m, member.web_direction, member.flange_direction]).ravel()


def words(member):
    return member.label, member.kind, member.group, member.settings, getattr(member, "profile", None)


@pytest.mark.parametrize("name", ["bulk-carrier", "general-cargo"])
def test_a_saved_example_reads_back_as_the_same_members_with_a_solid_each(freecad, document, name, tmp_path):
    from freecad_rules.document.reading import read_document
    from freecad_rules.examples.build import build_example

    build_example(name, document, holds=1)
    document.saveCopy(str(tmp_path / "ship.FCStd"))
    reopened = freecad.openDocument(str(tmp_path / "ship.FCStd"))
    try:
        found, expected = read_document(reopened), example_structure(name, holds=1)
        shapes = [obj.Shape for obj in reopened.Objects if hasattr(obj, "Rules_Grade")]
        solids, volume_mm3 = sum(len(shape.Solids) for shape in shapes), sum(shape.Volume for shape in shapes)
    finally:
        freecad.closeDocument(reopened.Name)

    assert found.ship == expected.ship
    assert [(s.label, s.contents) for s in found.spaces] == [(s.label, s.contents) for s in expected.spaces]
    assert found.by_id.keys() == expected.by_id.keys()
    for member in expected.members:
        assert words(found.by_id[member.id]) == words(member)
        assert np.allclose(measures(found.by_id[member.id]), measures(member), atol=1e-6), member.id
    assert solids == len(expected.members)
    assert volume_mm3 * 7.85e-6 == pytest.approx(sum(map(mass_kg, expected.members)), rel=0.002)


def test_building_is_one_undo_step(document):
    from freecad_rules.examples.build import build_example

    build_example("demo", document, holds=1)
    document.undo()

    assert document.Objects == []
