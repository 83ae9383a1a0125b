import math

import numpy as np
import pytest

from freecad_rules.geometry.parametric.frames import FrameTable
from freecad_rules.messages import InputError
from freecad_rules.model.members import Settings
from freecad_rules.model.profiles import Profile
from tests.geometry.parametric.samples import area_m2, deck, girder, length_m, run, shell, with_settings


@pytest.fixture
def add(document):
    from freecad_rules.document.parametric.adding import add_part

    return lambda part, *hosts: add_part(document, part, hosts)


@pytest.fixture
def read(document):
    from freecad_rules.document.reading import read_document

    return lambda: read_document(document)


@pytest.fixture
def plate_from(add):
    from freecad_rules.document.parametric.plate import set_source

    def make(source, *subnames, **changes):
        obj = add(deck(points_m=(), **changes))
        set_source(obj, source, list(subnames))
        return obj

    return make


def feature(document, shape):
    obj = document.addObject("Part::Feature", "Drawn")
    obj.Shape = shape
    return obj


def test_each_member_is_a_solid_and_a_straight_one_is_a_prism(document, add):
    plate = add(deck(both_sides=True))
    bars = add(run(), plate)
    document.recompute()

    assert [solid.Volume for solid in plate.Shape.Solids] == pytest.approx([6000 * 4000 * 10] * 2)
    assert [solid.Volume for solid in bars.Shape.Solids] == pytest.approx([6000 * 150 * 12] * 8)
    assert {len(solid.Faces) for solid in bars.Shape.Solids} == {6}


@pytest.mark.parametrize(("side", "middle_radius_mm"), [("down", 2005), ("up", 1995)])
def test_the_bilge_is_a_true_cylinder(document, add, side, middle_radius_mm):
    obj = add(shell(side=side, both_sides=True))
    document.recompute()

    volume_mm3 = 6000 * 10 * (5000 + math.pi / 2 * middle_radius_mm)
    assert [solid.Volume for solid in obj.Shape.Solids] == pytest.approx([volume_mm3] * 2)
    assert obj.Shape.isValid()


def test_members_follow_properties_without_a_recompute(add, read):
    plate = add(deck())
    bars = add(run(), plate)
    read()

    plate.Thickness, bars.Spacing, bars.Profile = "20 mm", "2 m", "HP200x10"
    plate.Placement.Base.z = 1000

    found = read().bars
    assert np.array([bar.trace_m[0] for bar in found]) == pytest.approx(
        np.array([[0, 0.8, 5.99], [0, 2.8, 5.99]])
    )
    assert found[0].profile.kind == "bulb"


def test_a_web_frame_moves_with_the_frame_table(document, add, read):
    from freecad_rules.document.parametric import frame_table

    table = frame_table.write(document, FrameTable(0.6, -2, 10))
    web = add(girder(), add(deck()))
    web.setExpression("Position", "FrameTable.Frame5 + 100 mm")
    document.recompute()
    table.Spacing = "800 mm"

    assert read().by_id["Web#1"].surface.vertices_m[:, 0] == pytest.approx(4.1)
    assert table.FrameMinus2.Value == -1600


def test_a_plate_follows_its_face_which_is_no_member_itself(document, plate_from, read):
    box = document.addObject("Part::Box", "Box")
    box.Length, box.Width, box.Height = 6000, 4000, 10
    document.recompute()
    obj = plate_from(box, "Face6", side="up")
    box.Length = 3000
    document.recompute()

    structure = read()
    assert [area_m2(plate) for plate in structure.plates] == pytest.approx([12])
    assert not structure.unrecognised
    assert (obj.Shape.BoundBox.ZMin, obj.Shape.BoundBox.ZMax) == pytest.approx((10, 20))


def test_a_plate_from_a_sketch_has_its_holes(document, freecad, plate_from, read):
    import Part

    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    for radius_mm in (2000, 1000):
        sketch.addGeometry(Part.Circle(freecad.Vector(), freecad.Vector(0, 0, 1), radius_mm))
    document.recompute()
    obj = plate_from(sketch)
    document.recompute()

    assert area_m2(read().by_id["Deck"]) == pytest.approx(3 * math.pi, rel=0.005)
    assert obj.Shape.Volume == pytest.approx(3e7 * math.pi)


def test_an_open_line_is_swept(document, plate_from, read):
    import Part

    camber = feature(document, Part.makePolygon([(0, -4000, 0), (0, 0, 3000), (0, 4000, 0)]))
    plate_from(camber, sweep_m=(6, 0, 0))

    assert area_m2(read().by_id["Deck"]) == pytest.approx(60)


def test_frames_on_a_curved_hull_surface(document, freecad, add, plate_from, read):
    import Part

    arc = Part.Arc(*(freecad.Vector(0, y, z) for y, z in ((-3000, 3000), (0, 0), (3000, 3000))))
    obj = plate_from(feature(document, arc.toShape().extrude(freecad.Vector(6000, 0, 0))), side="down")
    frames = add(run(direction="transverse", side="up", first_m=2, spacing_m=2), obj)
    document.recompute()

    assert [length_m(bar) for bar in read().bars] == pytest.approx([3 * math.pi] * 2, rel=0.002)
    assert obj.Shape.Volume == pytest.approx(math.pi * 3005 * 10 * 6000, rel=1e-4)
    assert [solid.isValid() for solid in frames.Shape.Solids] == [True, True]


def test_stiffeners_on_the_users_own_solid(document, add, read):
    import Part

    add(run(side="up"), feature(document, Part.makeBox(6000, 4000, 12)))

    assert [bar.trace_m[0, 2] for bar in read().bars] == pytest.approx([0.012] * 4)


def test_a_mirror_follows_its_original_and_never_doubles_it(document, add, read):
    from freecad_rules.document.parametric import mirror

    plate = add(deck())
    image = mirror.add(document, plate)
    plate.Thickness = 14
    document.recompute()

    assert read().by_id[image.Name].thickness_mm == 14
    assert image.Shape.BoundBox.YMin == pytest.approx(-4000)
    plate.BothSides = True
    with pytest.raises(InputError, match="both sides already"):
        read()


def test_a_run_without_its_plate_is_named(document, add, read):
    add(run(), add(deck()))
    read()
    document.removeObject("Deck")

    with pytest.raises(InputError, match="Run: it stands on no plate"):
        read()


def test_a_mirror_takes_settings_of_its_own(document, add, read):
    from freecad_rules.document.inputs import set_settings
    from freecad_rules.document.parametric import mirror

    image = mirror.add(document, add(deck(settings=Settings(yield_mpa=355, role="deck"))))

    set_settings(document, [image], {"grade": "A", "gauged_mm": 6.5})

    assert read().by_id[image.Name].settings == Settings(grade="A", role="deck", gauged_mm=6.5)


@pytest.mark.parametrize("gauged", ["Deck", "Mirror"])
def test_what_a_file_gives_one_side_stays_on_that_side(document, add, read, gauged):
    from freecad_rules.document.inputs import store_inputs
    from freecad_rules.document.parametric import mirror

    mirror.add(document, add(deck()))

    store_inputs(document, with_settings(read(), gauged, gauged_mm=6.5))

    assert {plate.id for plate in read().plates if plate.settings.gauged_mm == 6.5} == {gauged}


def test_a_mirror_in_a_moved_part_is_about_the_ships_centreline(document, add, read):
    from freecad_rules.document.parametric import mirror

    block = document.addObject("App::Part", "Block")
    block.addObject(add(deck()))
    block.Placement.Base = (30_000, 1000, 0)

    mirror.add(document, document.Deck)
    assert read().by_id["Mirror"].surface.vertices_m.min(axis=0) == pytest.approx([30, -5, 5])
    block.Placement.Base = (40_000, 2000, 0)
    assert read().by_id["Mirror"].surface.vertices_m.min(axis=0) == pytest.approx([40, -6, 5])


def test_members_of_one_form_share_a_solid_and_stand_in_their_own_places(document, add):
    plate = add(deck())
    bars, deeper = add(run(), plate), add(run(name="Deeper", profile=Profile("flat", 200.0, 12.0)), plate)
    document.recompute()

    first, *others = bars.Shape.Solids
    assert all(solid.isPartner(first) for solid in others)
    assert [solid.BoundBox.Center.y for solid in bars.Shape.Solids] == pytest.approx([800, 1600, 2400, 3200])
    assert deeper.Shape.BoundBox.ZLength == pytest.approx(200)
