"""Building on a solid neither drops it from the check nor loses what was said of it."""

import Part
import pytest

from freecad_rules.document.properties import write_values
from freecad_rules.model.materials import yield_stress
from freecad_rules.model.members import Settings
from freecad_rules.model.ship import Ship
from tests.document import drawn
from tests.document.drawn import V
from tests.document.test_foreign_objects import at, link, plate, read


def given(obj, **settings):
    write_values(obj, Settings, settings)
    return obj


def yields_mpa(document):
    """From the bottom up, in a ship of higher steel."""
    plates = sorted(read(document).plates, key=lambda plate: plate.surface.vertices_m[0, 2])
    return [yield_stress(plate.settings, Ship(yield_mpa=390)) for plate in plates]


def section_of(deck):
    section = deck.Document.addObject("Part::Section", "Section")
    section.Base, section.Tool = deck, plate(deck.Document, "Flat", z=3000)
    section.Tool.Height, section.Tool.Placement = 10, at(z=2995)
    return section


def drawing_of(deck):
    import Draft

    return Draft.make_shape2dview(deck)


def doubler_on(deck):
    import Draft

    deck.Document.recompute()
    binder = Draft.make_facebinder([(deck, ("Face6",))])
    binder.Extrusion = 8
    return binder


def attached_to(deck):
    other = plate(deck.Document, "Attached")
    setattr(other, "AttachmentSupport" if hasattr(other, "AttachmentSupport") else "Support", [(deck, "")])
    other.MapMode, other.AttachmentOffset = "ObjectXY", at(z=3000)
    return other


def as_long_as(deck):
    plate(deck.Document, "Other", z=3000).setExpression("Length", "Deck.Length")


def link_placed_by(deck):
    link(deck.Document, plate(deck.Document, "Other", z=3000)).setExpression("Placement.Base.z", "Deck.Width")


def sketch_on(deck):
    deck.Document.recompute()
    deck.Document.addObject("Sketcher::SketchObject", "Sketch").addExternal(deck.Name, "Edge2")


@pytest.mark.parametrize("shown", [True, False])
@pytest.mark.parametrize(
    "build", [section_of, drawing_of, doubler_on, attached_to, as_long_as, link_placed_by, sketch_on]
)
def test_a_solid_that_is_only_referred_to_stays_a_member(document, build, shown):
    deck = plate(document, "Deck")
    build(deck)
    document.recompute()
    deck.Visibility = shown

    assert "Deck" in read(document).by_id


def holed(deck):
    cut = deck.Document.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = deck, drawn.add(deck.Document, Part.makeCylinder(80, 900, V(900, 900, -400)))
    return cut


def mirror_of(deck):
    mirror = deck.Document.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal = deck, V(0, 1, 0)
    return mirror


def array_of(deck, use_link=False):
    import Draft

    return Draft.make_ortho_array(deck, v_z=V(0, 0, 1000), n_x=1, n_y=1, n_z=2, use_link=use_link)


def clone_of(deck):
    import Draft

    deck.Document.recompute()
    return Draft.make_clone(deck, V(0, 0, 1000))


@pytest.mark.parametrize(
    ("build", "count"),
    [
        (holed, 1),
        (lambda deck: holed(holed(deck)), 1),
        (mirror_of, 2),
        (array_of, 2),
        (lambda deck: array_of(deck, use_link=True), 2),
        (clone_of, 2),
    ],
)
def test_what_is_made_of_a_mild_steel_plate_is_of_mild_steel(document, build, count):
    build(given(plate(document), grade="A"))

    assert yields_mpa(document) == [235] * count


def test_a_mirror_does_not_take_the_sides_of_its_source(document):
    mirror_of(given(plate(document), positive_side="sea"))

    assert [plate.settings.positive_side for plate in read(document).plates] == ["sea", None]


def test_operands_that_differ_are_named_until_the_result_has_its_own(document):
    compound = document.addObject("Part::Compound", "Block")
    compound.Links = [
        given(plate(document), grade="A", corrosion_mm=3),
        given(plate(document, z=1000), corrosion_mm=3),
    ]
    found = read(document)
    assert [plate.settings for plate in found.plates] == [Settings(corrosion_mm=3)] * 2
    assert "Block (grade)" in found.warnings[0]

    given(compound, grade="A")

    assert (yields_mpa(document), read(document).warnings) == ([235, 235], ())


def test_a_grade_is_not_overruled_by_a_yield_stress_that_it_inherits(document):
    part = given(document.addObject("App::Part", "Part"), yield_mpa=355)
    part.addObjects([plate(document), given(plate(document, z=1000), grade="A")])
    given(link(document, given(plate(document, z=2000), yield_mpa=315), at(z=3000)), grade="A")

    assert yields_mpa(document) == [355, 235, 315, 235]


def test_a_linked_part_keeps_the_settings_of_its_contents(document):
    part = given(document.addObject("App::Part", "Part"), grade="AH36")
    part.addObjects([plate(document), given(plate(document, z=1000), grade="A")])
    near = link(document, part, at(z=2000))
    link(document, given(link(document, part, at(z=4000)), grade="AH32"), at(z=6000))
    link(document, near, at(z=8000))

    assert yields_mpa(document) == [355, 235, 355, 235, 315, 315, 315, 315, 355, 235]
