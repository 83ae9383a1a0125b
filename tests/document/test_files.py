import zipfile
from dataclasses import replace
from pathlib import Path

import FreeCAD
import Part
import pytest

from freecad_rules import api
from freecad_rules.document.files import open_model, save_model
from freecad_rules.document.importing import add_structure
from freecad_rules.document.inputs import store_inputs
from freecad_rules.document.kinds import results as stored
from freecad_rules.document.locating import locate
from freecad_rules.document.objects import our_objects
from freecad_rules.document.reading import read_document
from freecad_rules.messages import InputError
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.members import Settings
from freecad_rules.model.spaces import Space
from tests.document.samples import SHIP, sample


@pytest.fixture
def imported(document):
    add_structure(document, sample())
    return document


def test_a_document_of_format_1_always_opens():
    with open_model(Path(__file__).parent / "format-1.FCStd") as document:
        assert fingerprint(read_document(document)) == fingerprint(sample())
        assert list(stored.saved_rows(stored.find(document)).status).count("fail") == 2


def test_lost_proxies_are_attached_again(imported, tmp_path):
    for obj in our_objects(imported):
        obj.Proxy = None
    save_model(imported, tmp_path / "bare.FCStd")

    with open_model(tmp_path / "bare.FCStd") as document:
        (deck,) = (obj for obj in our_objects(document, "plate") if obj.Label == "Deck")
        deck.Thickness = 30
        document.recompute()

        assert deck.Shape.BoundBox.ZLength == pytest.approx(30)


def test_a_newer_format_is_refused_untouched(imported, tmp_path):
    plate = our_objects(imported, "plate")[0]
    plate.RulesFormat, plate.Thickness = 2, 30
    imported.recompute()
    save_model(imported, tmp_path / "newer.FCStd")
    saved, open_before = (tmp_path / "newer.FCStd").read_bytes(), FreeCAD.listDocuments()

    with pytest.raises(InputError, match="newer Ship Rules"), open_model(tmp_path / "newer.FCStd"):
        pass
    with pytest.raises(InputError, match="newer Ship Rules"):
        add_structure(imported, sample())

    assert plate.Shape.BoundBox.ZLength == pytest.approx(12)
    assert ((tmp_path / "newer.FCStd").read_bytes(), FreeCAD.listDocuments()) == (saved, open_before)


@pytest.mark.parametrize("name", ["a.FCStd", "a.step", "a.iges"])
@pytest.mark.parametrize("content", [b"", b"no model"])
def test_a_broken_file_is_refused_by_name(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    open_before = FreeCAD.listDocuments()

    with pytest.raises(InputError, match=name), open_model(tmp_path / name):
        pass

    assert FreeCAD.listDocuments() == open_before


def test_a_document_with_broken_xml_is_refused(imported, tmp_path):
    save_model(imported, tmp_path / "whole.FCStd")
    with (
        zipfile.ZipFile(tmp_path / "whole.FCStd") as whole,
        zipfile.ZipFile(tmp_path / "a.FCStd", "w") as cut,
    ):
        cut.writestr("Document.xml", whole.read("Document.xml")[:-3000])

    with pytest.raises(InputError, match="damaged"), open_model(tmp_path / "a.FCStd"):
        pass


@pytest.mark.parametrize(("name", "writer"), [("plate.step", "exportStep"), ("plate.igs", "exportIges")])
def test_step_and_iges_open_as_documents(tmp_path, name, writer):
    getattr(Part.makeBox(4000, 2000, 12), writer)(str(tmp_path / name))

    with open_model(tmp_path / name) as document:
        assert [plate.thickness_mm for plate in read_document(document).plates] == pytest.approx([12])


def test_saving_into_a_missing_folder_is_refused(imported, tmp_path):
    with pytest.raises(InputError, match="cannot be written"):
        save_model(imported, tmp_path / "nowhere" / "a.FCStd")


def test_stored_inputs_read_back_alike(imported):
    held = read_document(imported)
    wanted = replace(
        held,
        ship=replace(SHIP, breadth_m=18.0, speed_kn=None, overrides={}),
        plates=tuple(replace(plate, settings=Settings(grade="DH36")) for plate in held.plates),
        spaces=(
            replace(held.spaces[0], contents="fuel_oil"),
            replace(held.spaces[1], point_m=(2.0, 2.5, 0.7)),
            Space("new", "Void", point_m=(0.0, 0.0, 9.0), contents="void"),
        ),
    )

    store_inputs(imported, wanted)

    assert fingerprint(read_document(imported)) == fingerprint(wanted)
    assert locate(imported, "b")[0].Rules_Grade == "DH36"


def test_a_ship_file_with_sizes_is_stored(imported, tmp_path):
    (tmp_path / "ship.toml").write_text(
        '[[member]]\nname = "Bilge"\nthickness_mm = 15\n[[member]]\nname = "L1"\nprofile = "HP200x10"\n'
    )
    wanted = api.read(imported, tmp_path / "ship.toml")

    store_inputs(imported, wanted)

    assert locate(imported, "b")[0].Thickness == 15
    assert fingerprint(read_document(imported)) == fingerprint(wanted)


def test_one_member_of_a_compound_keeps_settings_of_its_own(document):
    strakes = [Part.makeBox(4000, 2000, 12, FreeCAD.Vector(0, 0, z)) for z in (0, 3000)]
    document.addObject("Part::Feature", "Decks").Shape = Part.makeCompound(strakes)
    held = read_document(document)
    wanted = replace(held, plates=(replace(held.plates[0], settings=Settings(grade="D")), held.plates[1]))

    store_inputs(document, wanted)

    assert [plate.settings.grade for plate in read_document(document).plates] == ["D", None]
