"""Every way of building a model gives each of its solids once, at its place."""

import FreeCAD
import numpy as np
import Part
import pytest

from freecad_rules.document.files import open_model, save_model
from freecad_rules.document.foreign import THICKNESS_PROPERTY, hull_of, read_foreign
from freecad_rules.document.importing import add_structure
from freecad_rules.document.locating import holder
from freecad_rules.document.objects import put
from freecad_rules.document.properties import write_values
from freecad_rules.document.reading import read_document
from freecad_rules.geometry.hull_form import hull_form
from freecad_rules.messages import InputError
from freecad_rules.model.members import Mesh, Plate, Settings
from freecad_rules.model.structure import Structure
from tests.document import drawn
from tests.document.drawn import V


def at(x=0, y=0, z=0, turn=0):
    return FreeCAD.Placement(V(x, y, z), FreeCAD.Rotation(V(0, 0, 1), turn))


def plate(document, name="Plate", z=0):
    """4 m by 2 m by 10 mm, with its middle at (2, 1, z)."""
    obj = document.addObject("Part::Box", name)
    obj.Length, obj.Width, obj.Height, obj.Placement = 4000, 2000, 10, at(z=z - 5)
    return obj


def link(document, source, placement=None, **properties):
    obj = document.addObject("App::Link", "Link")
    obj.LinkedObject, obj.Placement = source, placement or at()
    for name, value in properties.items():
        setattr(obj, name, value)
    return obj


def read(document):
    document.recompute()
    return read_document(document)


def middles(structure):
    assert structure.unrecognised == ()
    boxes = (plate.surface.vertices_m for plate in structure.plates)
    return sorted(tuple(((box.min(axis=0) + box.max(axis=0)) / 2).round(4).tolist()) for box in boxes)


def test_body_counts_once(document):
    body = document.addObject("PartDesign::Body", "Body")
    block = body.newObject("PartDesign::AdditiveBox", "Block")
    block.Length, block.Width, block.Height = 4000, 2000, 10
    document.recompute()
    body.newObject("PartDesign::SubtractiveCylinder", "Notch").Radius = 100
    body.Placement = at(z=995)

    found = read(document)

    assert (middles(found), found.plates[0].id, found.warnings) == ([(2, 1, 1)], "Body", ())


def test_operands_of_a_cut_are_used_up(document):
    cut = document.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = plate(document), drawn.add(document, Part.makeCylinder(80, 900, V(900, 900, -400)))
    assert [member.id for member in read(document).members] == ["Cut"]


def test_tool_that_is_shown_again_is_a_member(document):
    cut = document.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = plate(document), drawn.add(document, Part.makeCylinder(80, 900, V(900, 900, -400)))
    document.recompute()
    cut.Base.Visibility, cut.Tool.Visibility = False, True
    assert [member.kind for member in read(document).members] == ["plate", "pillar"]


def test_compound(document):
    compound = document.addObject("Part::Compound", "Compound")
    compound.Links = [plate(document), plate(document, z=1000)]
    compound.Placement = at(x=1000)

    found = read(document)

    assert middles(found) == [(3, 1, 0), (3, 1, 1)]
    assert {holder(document, member.id) for member in found.members} == {compound}


@pytest.mark.parametrize("shown", [True, False])
def test_mirror_and_its_source(document, shown):
    mirror = document.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal = plate(document), V(0, 1, 0)
    mirror.Source.Visibility = shown
    assert middles(read(document)) == [(2, -1, 0), (2, 1, 0)]


@pytest.mark.parametrize("use_link", [True, False])
def test_draft_array(document, use_link):
    import Draft

    Draft.make_ortho_array(plate(document), v_z=V(0, 0, 1000), n_x=1, n_y=1, n_z=3, use_link=use_link)
    found = read(document)
    assert (middles(found), found.warnings) == ([(2, 1, 0), (2, 1, 1), (2, 1, 2)], ())


@pytest.mark.parametrize("elements", [True, False])
def test_link_array_of_a_hidden_original(document, elements):
    source = plate(document, z=9000)
    array = link(document, source, at(x=1000), ShowElement=elements, ElementCount=2)
    for number, element in enumerate(array.ElementList):
        element.Placement = at(z=1000 * number - 5)
    if not elements:
        array.PlacementList = [at(z=-5), at(z=995)]
    source.Visibility = False

    found = read(document)

    assert middles(found) == [(3, 1, 0), (3, 1, 1)]
    assert len(found.by_id) == 2
    assert "left out" in found.warnings[0] and "Plate" in found.warnings[0]


def test_nested_parts_and_a_link_to_them(document):
    outer, inner = document.addObject("App::Part", "Outer"), document.addObject("App::Part", "Inner")
    folder = document.addObject("App::DocumentObjectGroup", "Folder")
    outer.addObject(inner)
    inner.addObject(folder)
    folder.addObject(plate(document))
    outer.Placement, inner.Placement = at(x=10_000, turn=90), at(x=1000)
    link(document, outer, at(z=3000))

    found = read(document)

    assert middles(found) == [(3, 1, 3), (9, 3, 0)]
    assert set(found.by_id) == {"Outer.Inner.Plate.", "Link.Inner.Plate."}


def test_scaled_and_mirrored_link(document):
    link(document, plate(document), at(z=990), ScaleVector=V(1, -1, 2))
    found = read(document)
    assert middles(found) == [(2, -1, 1), (2, 1, 0)]
    assert [plate.thickness_mm for plate in found.plates] == [10, 20]


def test_link_to_our_own_member(document):
    square = Mesh(np.array([[0, 0, 0], [4, 0, 0], [4, 2, 0], [0, 2, 0.0]]), np.array([[0, 1, 2], [0, 2, 3]]))
    add_structure(document, Structure(plates=(Plate("deck", "Deck", square, 10, settings=Settings("AH36")),)))
    read(document)
    link(document, holder(document, "deck"), at(z=2000))

    found = read(document)

    assert middles(found) == [(2, 1, 0), (2, 1, 2)]
    assert [plate.settings.grade for plate in found.plates] == ["AH36"] * 2


def test_external_link_also_saved_elsewhere_and_broken(tmp_path):
    library, ship = FreeCAD.newDocument("Library"), FreeCAD.newDocument("Ship")
    source = plate(library)
    library.recompute()
    library.saveAs(str(tmp_path / "library.FCStd"))
    ship.saveAs(str(tmp_path / "ship.FCStd"))
    link(ship, source, at(z=995)).Label = "Far deck"
    ship.recompute()
    ship.save()
    for name in (ship.Name, library.Name):
        FreeCAD.closeDocument(name)

    with open_model(tmp_path / "ship.FCStd") as document:
        assert middles(read_document(document)) == [(2, 1, 1)]
        (tmp_path / "船 & co").mkdir()
        save_model(document, tmp_path / "船 & co" / "ship.FCStd")
    with open_model(tmp_path / "船 & co" / "ship.FCStd") as document:
        assert middles(read_document(document)) == [(2, 1, 1)]
    (tmp_path / "library.FCStd").unlink()
    with open_model(tmp_path / "ship.FCStd") as document:
        (broken,) = read_document(document).unrecognised
    assert broken.label == "Far deck" and "missing" in broken.reason


def test_oversized_array_is_refused(document):
    link(document, plate(document), ShowElement=False, ElementCount=300_000)
    with pytest.raises(InputError, match="Link"):
        read_foreign(document)


def test_hidden_solid_counts_and_is_named(document):
    plate(document, "Deck").Visibility = False
    found = read(document)
    assert len(found.plates) == 1 and "Deck" in found.warnings[0]


def test_failed_feature_is_named(document):
    plate(document, "Thin").Height = 0
    assert [item.label for item in read(document).unrecognised] == ["Thin"]


def test_arch_structure(document):
    import Arch

    section = Arch.makeProfile([0, "HEA", "HEA200", "H", 200, 190, 6.5, 10])
    Arch.makeStructure(section, height=3000)

    found = read(document)

    (bar,) = found.members
    assert (bar.kind, bar.profile.kind, bar.profile.height_mm, found.unrecognised) == (
        "pillar",
        "i_beam",
        190,
        (),
    )


def stiffened_deck():
    bars = [drawn.bulb_200x10(), drawn.extruded(drawn.flat(150, 12), 2000)]
    return [
        drawn.deck(),
        drawn.box(6000, 3000, 12, (6000, 0, -12)),
        *bars,
        drawn.tube(200, 10, 2500, (3000, 500, 0), (0, 0, 1)),
    ]


def assert_is_stiffened_deck(found):
    assert found.unrecognised == ()
    assert [plate.thickness_mm for plate in found.plates] == pytest.approx([12, 12], abs=0.1)
    assert sorted((bar.profile.kind, round(bar.profile.height_mm, 1)) for bar in found.bars) == [
        ("bulb", 200),
        ("flat", 150),
        ("tube", 200),
    ]


def test_one_mesh_of_several_bodies(document, tmp_path):
    import Mesh as Meshes

    mesh = Meshes.Mesh()
    for solid in stiffened_deck():
        mesh.addMesh(Meshes.Mesh(solid.tessellate(0.5)))
    mesh.write(str(tmp_path / "deck.stl"))
    obj = document.addObject("Mesh::Feature", "Mesh")
    obj.Mesh = Meshes.Mesh(str(tmp_path / "deck.stl"))
    obj.Placement = at(z=2006)

    found = read(document)

    assert_is_stiffened_deck(found)
    assert middles(found) == [(3, 1.5, 2), (9, 1.5, 2)]


@pytest.mark.parametrize("extension", ["step", "iges"])
def test_imported_file(tmp_path, extension):
    path = tmp_path / f"deck.{extension}"
    getattr(Part.makeCompound(stiffened_deck()), f"export{extension.title()}")(str(path))
    with open_model(path) as document:
        assert_is_stiffened_deck(read_document(document))


def test_face_is_a_plate_once_it_has_a_thickness(document):
    obj = drawn.add(document, Part.makePlane(4000, 2000), "Face")
    assert "thickness" in read(document).unrecognised[0].reason

    put(obj, "Length", THICKNESS_PROPERTY, 9.5)
    found = read(document)

    assert (middles(found), found.plates[0].thickness_mm, obj.TypeId) == ([(2, 1, 0)], 9.5, "Part::Feature")


def test_face_that_is_extruded_is_no_member(document):
    solid = document.addObject("Part::Extrusion", "Extrusion")
    solid.Base, solid.Dir = drawn.add(document, Part.makePlane(4000, 2000, V(0, 0, -5))), V(0, 0, 10)
    assert middles(read(document)) == [(2, 1, 0)]


def test_settings_outlast_a_change_of_shape_and_others_stay_the_same(document):
    changed, _, moved = plate(document), plate(document, z=1000), plate(document, z=2000)
    write_values(changed, Settings, {"grade": "DH36", "corrosion_mm": 2.5})
    first = read(document).plates
    assert read(document).plates == first

    changed.Height, moved.Placement = 14, at(z=2995)
    second = read(document).plates

    assert (second[0].thickness_mm, second[0].settings) == (14, Settings("DH36", corrosion_mm=2.5))
    assert second[1] is first[1]
    assert second[2].surface.vertices_m[:, 2] == pytest.approx(3)


def test_flat_bar_becomes_a_plate_when_its_plate_goes(document):
    deck = drawn.add(document, drawn.deck())
    drawn.add(document, drawn.extruded(drawn.flat(150, 12)))
    assert [member.kind for member in read(document).members] == ["plate", "stiffener"]
    document.removeObject(deck.Name)
    assert [member.kind for member in read(document).members] == ["plate"]


def test_hull_solid_is_no_member(models):
    with open_model(models / "hull-series60.FCStd") as document:
        found, hull = read_document(document), hull_of(document)

    assert (found.members, found.unrecognised) == ((), ())
    assert np.ptp(hull.vertices_m[:, 1]) == pytest.approx(3.392, abs=0.003)
    # The parent form of Series 60 has a block coefficient of 0.60, at a draught of 0.4 breadths.
    assert hull_form(hull, 0.4 * 3.392, length_m=7.5 * 3.392).block_coefficient == pytest.approx(
        0.6, abs=0.015
    )
