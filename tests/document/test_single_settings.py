import pytest

from freecad_rules import api
from freecad_rules.document.files import open_model, save_model
from freecad_rules.document.inputs import set_settings, store_inputs
from freecad_rules.document.parametric.adding import add_part
from tests.geometry.parametric.samples import deck, run, with_settings


@pytest.fixture
def bars(document):
    """Two to port, then two to starboard, of which the first is of higher steel."""
    obj = add_part(document, run(count=2), [add_part(document, deck(both_sides=True))])
    store_inputs(document, with_settings(api.read(document), "Run#3", grade="AH36"))
    return obj


def higher_steel_at_y_m(document):
    return [round(bar.trace_m[0, 1], 3) for bar in api.read(document).bars if bar.settings.grade == "AH36"]


def test_a_setting_never_passes_to_the_member_that_inherits_its_number(document, bars):
    bars.Count = 3
    assert higher_steel_at_y_m(document) == []
    assert "'Run' has gained or lost members" in api.read(document).warnings[0]

    bars.Count = 2
    assert (higher_steel_at_y_m(document), api.read(document).warnings) == ([-0.8], ())


def test_giving_it_again_ends_the_warning(document, bars):
    bars.Count = 3

    store_inputs(document, with_settings(api.read(document), "Run#4", grade="AH36"))

    assert (higher_steel_at_y_m(document), api.read(document).warnings) == ([-0.8], ())


def test_a_setting_for_the_object_replaces_it_in_a_document_not_yet_read(document, bars, tmp_path):
    save_model(document, tmp_path / "saved.FCStd")

    with open_model(tmp_path / "saved.FCStd") as reopened:
        set_settings(reopened, [reopened.Run], {"grade": "A"})

        assert {bar.settings.grade for bar in api.read(reopened).bars} == {"A"}


def test_a_line_without_a_count_still_holds(document, bars):
    document.Particulars.SingleMemberSettings = ['["Run#1", {"grade": "AH36"}]', ""]

    assert higher_steel_at_y_m(document) == [0.8]
