import csv
import math
import re
import shutil
import subprocess
from dataclasses import replace

import openpyxl
import pytest

from freecad_rules import __version__, api
from freecad_rules.messages import InputError
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.report import csv_report, figures, pdf_report
from tests.cli.command import strict_json
from tests.report.samples import AWKWARD_LABELS, small

FORMATS = ("html", "pdf", "xlsx", "csv", "json")


def exported(results, folder, extension):
    api.export(results, folder / f"報告.{extension}")
    return folder / f"報告.{extension}"


def pdf_pages(path):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    command = ["pdftotext", "-layout", path, "-"]
    text = subprocess.run(command, capture_output=True, check=True, timeout=120).stdout
    return text.decode().split("\f")[:-1]


def test_json_is_strict_and_worst_first(tmp_path):
    found = strict_json(exported(small(0.5, math.nan, math.inf), tmp_path, "json").read_text())

    assert found["summary"] == {"pass": 1, "fail": 1, "not_checked": 1}
    assert [(row["status"], row["utilisation"]) for row in found["results"]] == [
        ("fail", None),
        ("not_checked", None),
        ("pass", 0.5),
    ]
    assert (found["format"], found["edition"], found["ship"]["contract_date"]) == (1, "A25", "2026-03-02")


def test_csv_opens_in_excel_with_labels_as_text(box, tmp_path):
    path = exported(box, tmp_path, "csv")
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))

    assert path.read_bytes().startswith(b"\xef\xbb\xbfmember,")
    assert len(rows) == len(box.rows)
    assert [rows[index]["label"] for index in (0, 2, 5)] == ["'=1+1", "船底外板", "'-2+3 "]
    assert (rows[1]["utilisation"], rows[1]["status"], rows[6]["utilisation"]) == ("1.5", "fail", "")
    assert sum("design aid" in row["notice"] for row in rows) == 1


def test_xlsx_has_numbers_filters_and_no_formula(box, tmp_path):
    book = openpyxl.load_workbook(exported(box, tmp_path, "xlsx"))
    checks = book["Checks"]
    heads, *rows = checks.values
    columns = dict(zip(heads, zip(*rows, strict=True), strict=True))

    assert (checks.freeze_panes, checks.auto_filter.ref) == ("C2", checks.dimensions)
    assert len(rows) == len(box.rows)
    assert book["Members"].max_row - 1 == len(box.structure.members)
    assert columns["Member"][:5] == AWKWARD_LABELS[:5]
    assert columns["Utilisation"][:2] == ("∞", 1.5)
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row} == {"s", "n"}
    assert sum("design aid" in str(row[0]) for row in book["Summary"].values) == 1


def test_pdf_opens_with_the_verdict_and_has_every_chapter(box, tmp_path):
    pages = pdf_pages(exported(box, tmp_path, "pdf"))
    text = "".join(pages)

    assert "The structure fails." in pages[0]
    assert text.count("design aid") == 1
    for number, page in enumerate(pages, start=1):
        assert f"Page {number} of {len(pages)}" in page
        assert f"{__version__}, model fingerprint {fingerprint(box.structure)}" in page
    expected = (
        *("Give the rule length.", "Main engine", "126 of the 255 verdicts rest on a stand-in"),
        *("plate.bending: pressure_kpa", "The still-water moment is the rule minimum."),
        *("Hull section at x = 55.50 m", "thickness_mm = 8 mm", "is left out for its length"),
        *AWKWARD_LABELS[:2],
        "$x^$",
    )
    assert [fragment for fragment in expected if fragment not in " ".join(text.split())] == []
    assert all(re.search(rf"{re.escape(bar.label)} +T ", text) for bar in box.structure.bars)


@pytest.mark.filterwarnings("error:Glyph")
def test_pdf_embeds_japanese_glyphs(tmp_path):
    if len(figures.font_families()) < 2:
        pytest.skip("no Japanese font is installed")

    assert "船底外板" in pdf_pages(exported(small(1.2, labels=["船底外板"]), tmp_path, "pdf"))[0]


def test_a_bounded_pdf_says_so_and_keeps_the_worst(tmp_path, monkeypatch):
    monkeypatch.setattr(pdf_report, "MOST_ROWS", 2)
    text = "".join(pdf_pages(exported(small(0.1, 1.3, 0.9, labels=["idle", "worst"]), tmp_path, "pdf")))
    register = text[text.index("Only the worst 2 of these 3") :].split("Working")[0]

    assert "worst " in register.split("\n", 1)[1]
    assert "idle" not in register


@pytest.mark.parametrize("extension", FORMATS)
@pytest.mark.parametrize("utilisations", [(), (math.nan,)])
def test_a_check_without_verdicts_is_reported(tmp_path, extension, utilisations):
    results = small(*utilisations, labels=["x" * 5000] if utilisations else [])
    nameless = replace(results, structure=replace(results.structure, ship=type(results.structure.ship)()))

    assert exported(nameless, tmp_path, extension).stat().st_size > 100


def test_a_failed_export_leaves_the_earlier_file_whole(tmp_path, monkeypatch):
    path = exported(small(0.5), tmp_path, "csv")
    before = path.read_bytes()

    def disk_full(value):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(csv_report, "_field", disk_full)
    with pytest.raises(InputError, match="No space left"):
        api.export(small(1.5), path)
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (before, [path])


def test_an_unknown_language_is_refused(tmp_path):
    with pytest.raises(InputError, match="'xx'"):
        api.export(small(0.5), tmp_path / "a.html", language="xx")
