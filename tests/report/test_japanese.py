import csv
import json
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from openpyxl import load_workbook

from freecad_rules import api
from freecad_rules.messages import InputError
from freecad_rules.report import figures
from freecad_rules.report.pdf_pages import Type
from tests.report.samples import small

# Each of these labels is also a word that has a translation.
LABELS = ("Deck", "plate", "fail")


@pytest.fixture
def results():
    found = small(1.2, 0.5, np.nan, labels=LABELS)
    return replace(found, structure=replace(found.structure, ship=replace(found.structure.ship, name="Ship")))


@pytest.fixture
def without_font(monkeypatch):
    monkeypatch.setattr(figures, "japanese_font", lambda: None)


def pdf_text(path):
    if not shutil.which("pdftotext"):
        pytest.skip("poppler-utils is not installed")
    return subprocess.run(["pdftotext", path, "-"], capture_output=True, encoding="utf-8", check=True).stdout


@pytest.mark.filterwarnings("error:Glyph")
def test_the_pdf_has_every_glyph(box, tmp_path):
    if not figures.japanese_font():
        pytest.skip("no Japanese font is installed")

    api.export(box, tmp_path / "a.pdf", language="ja")

    text = pdf_text(tmp_path / "a.pdf")
    for words in ("不適合の項目があります。", "ネット寸法", "面外圧力に対する板厚", "計算過程", "ページ"):
        assert words in text


def test_a_japanese_pdf_without_a_font_is_refused(results, tmp_path, without_font):
    with pytest.raises(InputError, match="fonts-ipaexfont-gothic"):
        api.export(results, tmp_path / "a.pdf", language="ja")

    assert list(tmp_path.iterdir()) == []


@pytest.mark.filterwarnings("ignore:Glyph")
def test_an_english_pdf_says_why_japanese_labels_are_missing(tmp_path, without_font):
    api.export(small(0.5, labels=["船底外板"]), tmp_path / "a.pdf")

    assert "needs a Japanese font" in pdf_text(tmp_path / "a.pdf")


def test_the_workbook_is_japanese_but_for_the_labels(results, tmp_path):
    api.export(results, tmp_path / "a.xlsx", language="ja")

    book = load_workbook(tmp_path / "a.xlsx")
    heads, *rows = book.worksheets[-1].values
    columns = dict(zip(heads, zip(*rows, strict=True), strict=True))
    assert columns["部材"] == ("Deck", "fail", "plate")
    assert columns["判定"] == ("不適合", "未評価", "適合")
    assert columns["規定"][0] == "C編 6.3.2.1"
    assert ("名前", "Ship") in [row[:2] for row in book["設計条件"].values]


def test_keys_and_enumerated_values_stay_english(results, tmp_path):
    for name in ("ja.json", "en.json", "ja.csv"):
        api.export(results, tmp_path / name, language=name[:2])

    japanese, english = (json.loads((tmp_path / f"{n}.json").read_text("utf-8")) for n in ("ja", "en"))
    with (tmp_path / "ja.csv").open(encoding="utf-8-sig") as file:
        worst = next(csv.DictReader(file))
    assert japanese == english
    assert (worst["status"], worst["basis"], worst["rule"]) == ("fail", "classnk", "plate.bending")


@pytest.mark.parametrize("letters", range(9, 20))
def test_lines_break_as_japanese_wants(letters):
    text = "区画「船底」の防撓材は、ハルガーダ応力（最大）で座屈します。増厚してください。"

    lines = Type(10).wrap(text, 10 * letters)

    assert "".join(lines) == text
    assert all(
        len(line) <= letters and line[0] not in "、。」）" and line[-1] not in "「（" for line in lines
    )
    assert any("ハルガーダ" in line for line in lines)
