import pytest

from freecad_rules import api
from freecad_rules.document.files import open_model, save_model
from freecad_rules.document.given_sizes import size_of
from freecad_rules.document.inputs import store_inputs
from tests.document.mixed_ship import build_mixed_ship


@pytest.fixture
def resize(document, tmp_path):
    """Applies a ship file with these sizes, by label, and gives what that makes of the model."""
    build_mixed_ship(document)

    def apply(sizes):
        keys = {True: 'profile = "{}"', False: "thickness_mm = {}"}
        lines = (
            f'[[member]]\nname = "{n}"\n{keys[isinstance(s, str)].format(s)}\n' for n, s in sizes.items()
        )
        (tmp_path / "ship.toml").write_text("".join(lines))
        wanted = api.read(document, tmp_path / "ship.toml")
        store_inputs(document, wanted)
        return wanted

    return apply


def sizes_of(structure):
    return {member.id: size_of(member) for member in structure.members}


def test_a_parametric_object_takes_a_size_common_to_its_members(document, resize):
    run = [member.label for member in api.read(document).bars if member.id.startswith("Run#")]

    wanted = resize({"Deck": 19} | dict.fromkeys(run, "HP200x10"))

    assert (document.Deck.Thickness.Value, document.Run.Profile) == (19, "HP 200x10")
    assert sizes_of(api.read(document)) == sizes_of(wanted)
    assert not any("as drawn" in warning for warning in api.read(document).warnings)


def test_a_solid_or_one_bar_of_a_run_is_checked_as_given_with_a_warning(document, resize, tmp_path):
    resize({"Side": 17})
    wanted = resize({"Side": 18, api.read(document).by_id["Run#2"].label: "HP200x10"})
    save_model(document, tmp_path / "saved.FCStd")

    with open_model(tmp_path / "saved.FCStd") as reopened:
        structure = api.read(reopened)
        assert (sizes_of(structure), reopened.Side.Width.Value) == (sizes_of(wanted), 14)
        assert any("2 members" in warning and "Side (18.0)" in warning for warning in structure.warnings)


def test_a_given_size_lapses_when_the_member_is_redrawn(document, resize):
    resize({"Side": 18})

    document.Side.Width = 8
    document.recompute()

    assert api.read(document).by_id["Side"].thickness_mm == pytest.approx(8)
