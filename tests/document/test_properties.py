from dataclasses import replace

import pytest

from freecad_rules.document.fields import fields_of
from freecad_rules.document.properties import (
    property_name,
    read_settings,
    read_values,
    write_record,
    write_settings,
    write_values,
)
from freecad_rules.document.undo import undo_step
from freecad_rules.messages import InputError
from freecad_rules.model.members import Settings
from freecad_rules.model.ship import Ship
from freecad_rules.model.spaces import Space


@pytest.fixture
def box(document):
    return document.addObject("Part::Box", "Box")


@pytest.mark.parametrize("blank", [Ship(), Space("", ""), Settings()])
def test_every_number_and_choice_comes_back(box, blank):
    fields = fields_of(type(blank))
    given = {n: 0.1 if f.entry.most is None else f.entry.most for n, f in fields.items() if f.type is float}
    given |= {name: f.entry.choices[-1] for name, f in fields.items() if f.entry.choices}

    write_record(box, replace(blank, **given))

    assert len({property_name(type(blank), name) for name in fields}) == len(fields)
    assert read_values(box, type(blank)).items() >= given.items()


def test_properties_carry_freecad_units(box):
    write_settings(box, Settings(span_m=2.5, yield_mpa=315, deck_load_kpa=20))

    assert box.Rules_Span.getValueAs("m") == 2.5
    assert box.Rules_Yield.getValueAs("MPa") == 315
    assert box.Rules_DeckLoad.getValueAs("kPa") == 20
    assert (box.Rules_Role, box.TypeId) == ("automatic", "Part::Box")


def test_a_formula_survives_until_its_value_is_changed(document, box):
    write_settings(box, Settings(span_m=1.0))
    box.setExpression("Rules_Span", "Length * 300")
    document.recompute()

    write_settings(box, Settings(span_m=3.0, grade="A"))
    assert len(box.ExpressionEngine) == 1

    write_values(box, Settings, {"span_m": None})
    assert (box.ExpressionEngine, read_settings(box)) == ([], Settings(grade="A"))


def test_adding_and_removing_properties_can_be_undone(document, box):
    first, second = Settings(span_m=2.0, role="deck"), Settings(corrosion_mm=0.0, role="side")
    for settings in (first, second):
        with undo_step(document, "Set"):
            write_settings(box, settings)

    seen = []
    for step in (document.undo, document.undo, document.redo, document.redo):
        step()
        seen.append(read_settings(box))

    assert seen == [first, Settings(), first, second]


def test_settings_of_a_link_leave_its_source_alone(document, box):
    write_settings(box, Settings(grade="A", span_m=2.0))
    link = document.addObject("App::Link", "Link")
    link.LinkedObject = box

    write_values(link, Settings, {"grade": "DH36"})

    assert read_settings(box) == Settings(grade="A", span_m=2.0)
    assert read_settings(link) == Settings(grade="DH36", span_m=2.0)


@pytest.mark.parametrize("text", ["2.5", " 2,5 ", "2.5 m", "2500mm", "２．５"])
def test_a_number_that_is_not_given_can_be_typed_in(box, text):
    write_settings(box, Settings())
    assert read_settings(box) == Settings()

    box.Optional_Span = text

    assert read_settings(box) == Settings(span_m=2.5)


@pytest.mark.parametrize("text", ["long", "2.5 kg", "2500", "2 furlongs", "1e999"])
def test_a_typed_number_that_makes_no_sense_is_refused(box, text):
    write_settings(box, Settings())
    box.Optional_Span = text

    with pytest.raises(InputError, match=r"Box.*Span"):
        read_settings(box)


def test_a_number_is_either_given_or_offered(box):
    for span_m in (None, 2.0, None):
        write_values(box, Settings, {"span_m": span_m})
        assert (hasattr(box, "Rules_Span"), hasattr(box, "Optional_Span")) == (bool(span_m), not span_m)
