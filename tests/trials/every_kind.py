"""A small document with every kind of our objects. The files in tests/data/documents were saved from it."""

from freecad_rules.document.annotation import annotate
from freecad_rules.document.importing import add_structure
from freecad_rules.document.outfit import records
from freecad_rules.document.parametric import frame_table, mirror
from freecad_rules.document.parametric.adding import add_part
from freecad_rules.document.reading import read_document
from freecad_rules.geometry.parametric.frames import FrameTable
from freecad_rules.geometry.parametric.parts import BracketPart, CorrugationPart, PillarPart
from freecad_rules.model.outfit import Winch
from freecad_rules.model.profiles import Profile
from tests.document.samples import results_of, sample
from tests.geometry.parametric.samples import deck, girder, run

BRACKET = {"corner_m": (3, 0, 5), "first_arm_m": (0, 0.4, 0), "second_arm_m": (0, 0, 0.4)}
WALL = {
    "points_m": ((7, 0, 0), (7, 4, 0), (7, 4, 3), (7, 0, 3)),
    "depth_m": 0.5,
    "flange_m": 0.6,
    "pitch_m": 2.0,
}


def build(document):
    add_structure(document, sample())
    plate = add_part(document, deck(name="Flat", label="Flat"))
    add_part(document, run(count=2), [plate])
    add_part(document, girder(), [plate])
    add_part(document, BracketPart(name="Knee", label="Knee", thickness_mm=9.0, **BRACKET))
    add_part(document, CorrugationPart(name="Wall", label="Wall", thickness_mm=11.0, **WALL))
    post = PillarPart(
        name="Post", label="Post", foot_m=(3, 2, 0), head_m=(3, 2, 3), profile=Profile("tube", 200, 8)
    )
    mirror.add(document, add_part(document, post))
    frame_table.write(document, FrameTable(0.6, -2, 10))
    records.add(document, Winch("Winch", 1.0, 2.0, 5.0, brake_holding_kn=150.0))
    document.recompute()
    structure = read_document(document)
    verdicts = [("b", "fail", 1.2), ("c", "pass", 0.8)]
    annotate(document, results_of(structure, verdicts))
