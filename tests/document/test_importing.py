import math
from dataclasses import replace

import FreeCAD
import numpy as np
import pytest

from freecad_rules.document.importing import add_structure
from freecad_rules.document.locating import locate, members_at
from freecad_rules.document.reading import read_document
from freecad_rules.messages import Cancelled, InputError
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.profiles import Profile
from freecad_rules.model.ship import Ship
from tests.document.samples import SHIP, sample


@pytest.fixture
def imported(document):
    add_structure(document, sample())
    read_document(document)
    return document


def test_reading_back_gives_the_same_structure(imported):
    given, read = sample(), read_document(imported)

    assert read.ship == SHIP
    assert [(m.id, m.label, m.group, m.settings) for m in read.members] == [
        (m.id, m.label, m.group, m.settings) for m in given.members
    ]
    assert [bar.profile for bar in read.bars] == [bar.profile for bar in given.bars]
    assert (read.warnings, read.unrecognised) == (given.warnings, given.unrecognised)
    assert fingerprint(read) == fingerprint(given)


def test_shapes_are_valid_solids_with_few_faces(imported):
    shapes = {id: locate(imported, id)[0].Shape for id in ("{a.1}", "b", "c", "e")}
    snipe_mm = 200 / math.tan(math.radians(30))

    assert all(shape.isValid() and shape.ShapeType == "Solid" for shape in shapes.values())
    assert [len(shapes[id].Faces) for id in ("{a.1}", "c", "e")] == [10, 6, 6]
    assert [shape.Volume for shape in shapes.values()] == pytest.approx(
        [7e6 * 12, math.pi / 2 * 4e6 * 10, 200 * 10 * (4000 - snipe_mm / 2), 24e9], rel=3e-3
    )


def test_edits_reach_the_shape_and_the_member_and_spare_the_rest(imported):
    before = read_document(imported)
    deck, stiffener = locate(imported, "{a.1}")[0], locate(imported, "c")[0]

    deck.setExpression("Thickness", "2 * 10 mm")
    stiffener.Profile = "FB 150*12"
    after = read_document(imported)

    assert (deck.Shape.BoundBox.ZMin, deck.Shape.BoundBox.ZMax) == pytest.approx((3000, 3020))
    assert (after.by_id["{a.1}"].thickness_mm, after.by_id["{a.1}"].offset_mm) == (20, 10)
    assert after.by_id["c"].profile == Profile("flat", 150, 12)
    assert [old is new for old, new in zip(before.members, after.members, strict=True)] == [0, 1, 0, 1]
    assert after.spaces == before.spaces


def test_placements_of_object_and_parts_are_honoured(imported):
    stiffener = locate(imported, "d")[0]
    stiffener.getParentGroup().removeObject(stiffener)
    part = imported.addObject("App::Part", "Block")
    part.addObject(stiffener)
    stiffener.Placement.Base = (1000, 0, 0)
    read_document(imported)

    part.Placement = FreeCAD.Placement(FreeCAD.Vector(0, 0, 500), FreeCAD.Rotation(90, 0, 0))
    moved = read_document(imported).by_id["d"]

    assert moved.trace_m == pytest.approx(np.array([[-1.75, 1, 3.5], [-1.75, 5, 3.5]]))
    assert moved.flange_direction[0] == pytest.approx([-1, 0, 0])


def test_undo_and_redo_are_followed(imported):
    assert imported.UndoCount == 1

    imported.undo()
    assert (imported.Objects, read_document(imported).members) == ([], ())

    imported.redo()
    assert fingerprint(read_document(imported)) == fingerprint(sample())


def test_a_copy_gets_an_id_of_its_own(imported):
    copy = imported.copyObject(locate(imported, "b")[0])

    assert [plate.id for plate in read_document(imported).plates] == ["{a.1}", "b", copy.Name]
    assert read_document(imported).plates[2] is read_document(imported).plates[2]


def test_a_selected_group_stands_for_its_members(imported):
    folder = locate(imported, "c")[0].getParentGroup()

    assert [member.id for member in members_at(imported, folder)] == ["{a.1}", "c"]
    assert [member.id for member in members_at(imported, folder, point_m=(3, 0.25, 2.85))] == ["c"]


@pytest.mark.parametrize("undo_mode", [0, 1])
def test_failure_or_cancelling_midway_leaves_the_document_as_it_was(document, undo_mode):
    document.addObject("Part::Box", "Mine")
    document.UndoMode = undo_mode
    broken = replace(sample(), plates=(sample().plates[0], replace(sample().plates[1], thickness_mm=0.0)))

    def cancel(stage, done):
        if done > 0.5:
            raise Cancelled

    with pytest.raises(InputError, match="Bilge"):
        add_structure(document, broken)
    with pytest.raises(Cancelled):
        add_structure(document, sample(), progress=cancel)

    assert ([obj.Name for obj in document.Objects], document.UndoCount) == (["Mine"], 0)
    assert document.UndoMode == undo_mode


def test_a_second_import_keeps_the_particulars_that_are_there(imported):
    add_structure(imported, replace(sample(), ship=Ship(rule_length_m=50.0, breadth_m=20.0)))

    assert read_document(imported).ship == replace(SHIP, breadth_m=20.0)


@pytest.mark.parametrize(
    ("id", "name", "value"), [("c", "Profile", "banana"), ("d", "Rules_Span", "2 mm"), ("b", "Geometry", "?")]
)
def test_a_bad_property_is_refused_with_its_object(imported, id, name, value):
    obj = locate(imported, id)[0]
    setattr(obj, name, value)

    with pytest.raises(InputError, match=obj.Label):
        read_document(imported)
