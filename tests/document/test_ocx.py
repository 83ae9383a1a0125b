import pytest

from freecad_rules import api
from freecad_rules.document.files import open_model, save_model
from freecad_rules.document.inputs import store_inputs
from freecad_rules.document.locating import locate
from freecad_rules.formats.plausibility import Question
from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.members import STEEL_DENSITY_KG_M3


@pytest.mark.parametrize("name", ["box-napa-2.8.6", "curved-holes-napa-3.1.0", "tanks-brackets-napa-3.1.0"])
def test_a_real_model_becomes_solids_of_its_mass_and_reads_back(document, models, name):
    structure = api.import_model(models / f"{name}.3docx", document)

    assert fingerprint(api.read(document)) == fingerprint(structure)
    for member in structure.members:
        solids = locate(document, member.id)[0].Shape.Solids
        shape_kg = sum(solid.Volume for solid in solids) / 1e9 * STEEL_DENSITY_KG_M3
        assert shape_kg == pytest.approx(mass_kg(member), rel=0.03), member.label


def test_the_request_for_particulars_lapses_once_they_are_given(document, models, tmp_path):
    def requests(source):
        return [warning for warning in api.read(source).warnings if isinstance(warning, Question)]

    api.import_model(models / "box-napa-2.8.6.3docx", document)
    save_model(document, tmp_path / "asked.FCStd")
    with open_model(tmp_path / "asked.FCStd") as reopened:
        assert requests(reopened) == requests(document) != []
        (tmp_path / "ship.toml").write_text((models / "midship.toml").read_text().partition("[[")[0])
        store_inputs(reopened, api.read(reopened, tmp_path / "ship.toml"))
        save_model(reopened, tmp_path / "answered.FCStd")

    assert requests(tmp_path / "answered.FCStd") == []
