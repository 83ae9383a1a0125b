"""FreeCAD set to Japanese."""

import FreeCADGui
import pytest

from freecad_rules.gui import checking
from freecad_rules.gui.qt import language, localised, translate
from freecad_rules.gui.results.table import COLUMNS, ResultsModel
from tests.report.samples import small


@pytest.fixture
def japanese():
    FreeCADGui.setLocale("Japanese")
    yield
    FreeCADGui.setLocale("English")


def test_the_interface_follows_freecad(japanese):
    assert (language(), checking.report_language()) == ("ja", "ja")
    assert translate("Rules_Particulars", "Ship Particulars") == "主要目"
    assert translate("App::Property", "Scantling draught") == "構造用喫水"
    assert localised("Deck is not checked: The panel buckles.") == "Deck は未評価です: パネルが座屈します。"


def test_the_table_is_japanese_but_for_the_labels(japanese):
    model = ResultsModel()
    model.set_rows(small(1.2, 0.5, labels=["plate"]).rows)

    model.set_filter("不適合")

    cells = {name: model.data(model.index(0, column)) for column, (name, _, _) in enumerate(COLUMNS)}
    assert model.rowCount() == 1
    assert (cells["label"], cells["status"], cells["rule"]) == ("plate", "不適合", "面外圧力に対する板厚")


def test_any_other_language_gets_english():
    FreeCADGui.setLocale("German")
    try:
        assert (language(), localised("The panel buckles.")) == ("en", "The panel buckles.")
    finally:
        FreeCADGui.setLocale("English")
