from collections import Counter

import FreeCAD
import FreeCADGui
import Part
import pytest
from PySide import QtCore, QtGui

from freecad_rules.document.kinds.particulars import read_ship, write_ship
from freecad_rules.document.parametric.adding import add_part
from freecad_rules.document.reading import read_document
from freecad_rules.examples.build import build_example
from freecad_rules.model.members import Settings
from freecad_rules.model.ship import Ship, StillWaterLimit
from tests.geometry.parametric.samples import area_m2, deck, girder
from tests.gui.driving import press, press_ok, settle, wait_until, widget


def select(obj, subname="", point_mm=(0, 0, 0)):
    FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, subname, *point_mm)


def face_towards(obj, direction):
    normals = [face.normalAt(0, 0).dot(FreeCAD.Vector(*direction)) for face in obj.Shape.Faces]
    return f"Face{normals.index(max(normals)) + 1}"


def added(document, part):
    obj = add_part(document, part)
    document.recompute()
    return obj


def highlights():
    nodes = FreeCADGui.ActiveDocument.ActiveView.getSceneGraph().getChildren()
    return [node for node in nodes if node.getName() == "RulesHighlight"]


def test_a_plate_from_a_face_is_one_undo_step(document):
    drawn = document.addObject("Part::Feature", "Drawn")
    drawn.Shape = Part.makePlane(5000, 3000)
    select(drawn, "Face1")

    press("Rules_Plate")
    widget("Thickness").setValue(14.5)
    widget("grade").setText("ah36")
    wait_until(lambda: "1.71 t" in widget("tool_summary").text())
    assert len(highlights()) == 1
    press_ok()

    (plate,) = read_document(document).plates
    assert (plate.thickness_mm, plate.settings.grade, area_m2(plate)) == (14.5, "AH36", pytest.approx(15))
    assert not highlights()
    document.undo()
    assert document.Objects == [drawn]


def test_stiffeners_stand_on_the_picked_face_and_are_edited_by_double_click(document):
    plate = added(document, deck())
    select(plate, face_towards(plate, (0, 0, 1)), (1000, 1000, 5005))

    press("Rules_Stiffeners")
    widget("Profile").setEditText("250x90x10/15 IA")
    press_ok()
    bars = read_document(document).bars
    assert [(bar.profile.kind, bar.web_direction[0, 2]) for bar in bars] == [("angle", 1)] * 4

    run = document.Stiffeners
    run.ViewObject.Proxy.doubleClicked(run.ViewObject)
    settle()
    widget("Count").setValue(2)
    press_ok()
    assert len(read_document(document).bars) == 2


def test_bad_input_keeps_the_panel_open_and_the_document_as_it_was(document, messages):
    press("Rules_Stiffeners")
    select(added(document, deck()))
    press("Rules_Stiffeners")
    widget("FirstOffset").setValue(9000)
    press_ok()

    assert "Select one or more plates" in messages[0]
    assert "no stiffener falls on its plate" in messages[1]
    assert FreeCADGui.Control.activeDialog()
    assert len(document.Objects) == 1


def test_a_web_frame_stays_at_its_frame(document):
    press("Rules_FrameTable")
    widget("Spacing").setValue(600)
    widget("Changes").setPlainText("2 700")
    press_ok()
    select(added(document, deck()))

    press("Rules_WebFrame")
    widget("Frame").setValue(4)
    press_ok()
    assert document.WebFrame.Position.Value == pytest.approx(2600)

    document.FrameTable.Spacing = 1000
    assert read_document(document).by_id["WebFrame#1"].surface.vertices_m[:, 0] == pytest.approx(3.4)


def test_a_girder_runs_fore_and_aft_through_the_picked_point(document):
    plate = added(document, deck())
    select(plate, face_towards(plate, (0, 0, -1)), (1000, 2500, 4995))

    press("Rules_Girder")
    press_ok()

    box = document.Girder.Shape.BoundBox
    assert (box.XLength, box.Center.y, box.ZMin) == pytest.approx((6000, 2500, 4184))


def test_a_bracket_fills_the_corner_between_two_picked_faces(document):
    top = added(document, deck())
    side = added(document, deck(name="Side", points_m=((0, 4, 0), (6, 4, 0), (6, 4, 5), (0, 4, 5))))
    select(top, face_towards(top, (0, 0, -1)), (2000, 3000, 4995))
    select(side, face_towards(side, (0, -1, 0)), (2500, 3995, 3000))

    press("Rules_Bracket")
    press_ok()

    box = document.Bracket.Shape.BoundBox
    assert (box.Center.x, box.YMin, box.YMax, box.ZMin, box.ZMax) == pytest.approx(
        (2000, 3495, 3995, 4495, 4995)
    )


def test_a_pillar_between_two_decks_and_its_mirror_image(document):
    lower, upper = added(document, deck()), added(document, deck(name="Upper", label="Upper"))
    upper.Placement.Base.z = 3000
    select(lower, face_towards(lower, (0, 0, 1)), (2000, 3000, 5005))
    select(upper, face_towards(upper, (0, 0, -1)), (1000, 1000, 7995))

    press("Rules_Pillar")
    press_ok()
    select(document.Pillar)
    press("Rules_Mirror")

    box = document.Mirror.Shape.BoundBox
    assert (box.Center.x, box.Center.y, box.ZMin, box.ZMax) == pytest.approx((2000, -3000, 5005, 7995), abs=1)


def test_a_corrugated_bulkhead_fills_the_selected_outline(document):
    outline = document.addObject("Part::Feature", "Outline")
    outline.Shape = Part.makePolygon(
        [(0, -4000, 0), (0, 4000, 0), (0, 4000, 6000), (0, -4000, 6000), (0, -4000, 0)]
    )
    select(outline)

    press("Rules_Corrugation")
    widget("Depth").setValue(400)
    press_ok()

    assert area_m2(read_document(document).by_id["Corrugation"]) == pytest.approx(6 * 4 * 2.4)


def test_the_wizard_builds_and_checks_a_ship_without_a_document(messages):
    press("Rules_Midship")
    widget("type").setCurrentIndex(3)
    widget("rule_length_m").setText("110")
    widget("holds").setText("1")
    press_ok()

    document = FreeCAD.ActiveDocument
    assert not messages
    assert (read_ship(document).type, read_ship(document).rule_length_m) == ("general_cargo", 110)
    statuses = Counter(getattr(each, "Check_Status", None) for each in document.Objects)
    assert statuses["pass"] > 20
    assert statuses["fail"] == 0
    # The double bottom waits for the forces of Part C 7.3.3.
    assert document.Hold1KeelStrake.Check_Status == "not_checked"


def test_find_spaces_shows_an_enclosure_and_declares_it(document):
    build_example("general-cargo", document, holds=1)
    document.removeObject(next(obj.Name for obj in document.Objects if obj.Label.endswith("tank port")))

    press("Rules_FindSpaces")
    listed = widget("enclosures")
    (row,) = (row for row in range(listed.count()) if "not described" in listed.item(row).text())
    listed.setCurrentRow(row)
    assert highlights()[0].getChild(4).numVertices.getNum() > 0
    widget("space_label").setText("Fuel")
    widget("contents").setCurrentText("fuel oil")
    press_ok()

    fuel = next(space for space in read_document(document).spaces if space.label == "Fuel")
    assert fuel.contents == "fuel_oil"
    assert fuel.point_m[1] > 0 < fuel.point_m[2] < 1.2


def test_hull_form_writes_the_coefficients(document):
    # A diamond waterplane with upright sides fills half of its box.
    corners = [(0, 0, 0), (50_000, -8000, 0), (100_000, 0, 0), (50_000, 8000, 0), (0, 0, 0)]
    hull = document.addObject("Part::Feature", "Hull")
    hull.Shape = Part.Face(Part.makePolygon(corners)).extrude(FreeCAD.Vector(0, 0, 9000))
    select(hull)

    press("Rules_HullForm")
    widget("scantling_draught_m").setText("6")
    assert "Volume 4800.0" in widget("hull_summary").text()
    press_ok()

    ship = read_ship(document)
    assert (ship.block_coefficient, ship.waterplane_coefficient, ship.breadth_m) == (0.5, 0.5, 16)


def test_a_new_grade_is_not_overruled_by_the_old_yield_stress(document):
    plate = added(document, deck(settings=Settings(yield_mpa=355)))
    plate.ViewObject.Proxy.doubleClicked(plate.ViewObject)
    settle()
    widget("grade").setText("A")
    press_ok()

    assert read_document(document).plates[0].settings == Settings(grade="A")


def test_a_plate_lies_on_its_face_in_a_moved_part(document):
    block, drawn = document.addObject("App::Part", "Block"), document.addObject("Part::Feature", "Drawn")
    drawn.Shape = Part.makePlane(5000, 3000)
    block.addObject(drawn)
    block.Placement.Base.x = 30_000
    select(block, "Drawn.Face1")

    press("Rules_Plate")
    press_ok()

    assert read_document(document).plates[0].surface.vertices_m[:, 0].min() == pytest.approx(30)


def test_a_profile_that_a_girder_cannot_take_is_refused(document, messages):
    web = add_part(document, girder(), [added(document, deck())])
    document.recompute()
    select(web)
    press("Rules_MemberSettings")
    widget("profile").setText("HP200x10")
    press_ok()

    assert ("must be a flat bar" in messages[0], web.Profile) == (True, "FB 200x20")


def open_wizard_beside_a_small_ship(document):
    added(document, deck())
    limits = (StillWaterLimit(40.0, 1000.0, -1000.0),)
    write_ship(document, Ship(type="general_cargo", rule_length_m=90.0, still_water=limits))
    press("Rules_Midship")
    widget("rule_length_m").setText("110")
    widget("holds").setText("1")
    widget("check_at_once").setChecked(False)


def test_the_wizard_gives_another_ship_none_of_the_first_ones_limits(document, undrawn_window):
    open_wizard_beside_a_small_ship(document)
    press_ok()

    assert max(limit.hogging_knm for limit in read_ship(FreeCAD.ActiveDocument).still_water) > 50_000
    assert read_ship(document).rule_length_m == 90


def test_a_cancelled_wizard_leaves_nothing(document, undrawn_window):
    def cancel():
        for dialog in FreeCADGui.getMainWindow().findChildren(QtGui.QProgressDialog):
            dialog.canceled.emit()

    open_wizard_beside_a_small_ship(document)
    timer = QtCore.QTimer(interval=20, timeout=cancel)
    timer.start()
    press_ok()
    timer.stop()

    assert list(FreeCAD.listDocuments().values()) == [document]
    assert FreeCADGui.Control.activeDialog()
