import os
import shutil
from dataclasses import replace

import numpy as np
import pytest

from freecad_rules import api
from freecad_rules.model.columns import objects
from tests.report.samples import AWKWARD_LABELS, small

OFFLINE = ("disable-gpu", "disable-quic", "no-first-run", "disable-background-networking")
OFFLINE += ("disable-component-update", "disable-sync")
CSS = "css selector"


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    webdriver = pytest.importorskip("selenium.webdriver")
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("chromium and chromedriver are not installed")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    flags = [
        "headless",
        *OFFLINE,
        "window-size=1400,1000",
        f"user-data-dir={tmp_path_factory.mktemp('profile')}",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("no-sandbox")
    for flag in flags:
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as started:
        yield started


@pytest.fixture(scope="module")
def report(box, tmp_path_factory):
    path = tmp_path_factory.mktemp("html") / "report.html"
    api.export(box, path)
    return path


@pytest.fixture
def page(browser, report):
    browser.get(report.as_uri())
    yield browser
    assert browser.get_log("browser") == []


def column(page, number):
    cells = f"document.querySelectorAll('#rows .line > :nth-child({number})')"
    return page.execute_script(f"return [...{cells}].map(cell => cell.textContent)")


def choose(page, control, text):
    page.find_element("xpath", f"//select[@id='{control}']/option[.='{text}']").click()


def test_the_page_is_whole_and_labels_stay_text(page):
    assert page.title == "<i>Box</i> 丸"
    assert page.find_element(CSS, "main").text.count("design aid") == 1
    assert "The structure fails." in page.find_element(CSS, ".verdict").text
    assert column(page, 1)[:5] == list(AWKWARD_LABELS[:5])
    assert [image.get_property("naturalWidth") > 0 for image in page.find_elements(CSS, "img")] == [True] * 3
    assert page.execute_script("return performance.getEntriesByType('resource').length") == 0


def test_search_and_filters_narrow_the_table(page):
    choose(page, "status", "fail")
    assert column(page, 11) == ["fail"] * 6

    choose(page, "group", "girder")
    page.find_element(CSS, "#search").send_keys("外板 ＢＥＮＤ")
    assert column(page, 1) == ["船底外板"]
    assert page.find_element(CSS, "#count").text == "1 of 258 checks"


def test_only_the_worst_of_each_member(page, box):
    page.find_element(CSS, "#governing").click()

    assert page.find_element(CSS, "#count").text == f"{len(box.structure.members)} of 258 checks"


def test_a_heading_sorts_both_ways(page):
    heading = page.find_element(CSS, "button[name=utilisation]")
    heading.click()
    assert column(page, 10)[0] == "0.100"

    heading.click()
    assert column(page, 10)[:7] == ["∞", "1.500", "1.400", "1.300", "1.200", "1.001", "0.971"]


def test_a_row_shows_its_working(page):
    page.find_elements(CSS, "#rows .line")[1].click()
    detail = " ".join(page.find_element(CSS, "#detail").text.split())

    for fragment in (
        AWKWARD_LABELS[1],
        "Part C 6.3.2.1",
        "t = ",
        "pressure_kpa 86.25 kN/m²",
        "thickness_mm 8 mm",
    ):
        assert fragment in detail


def test_a_large_ship_draws_only_the_visible_rows(browser, tmp_path):
    results = small(0.5)
    rows = results.rows.take(np.zeros(100_000, dtype=int))
    names = objects([f"member {index // 10}" for index in range(len(rows))])
    usage = np.linspace(0.99, 0.01, len(rows))
    rows = replace(rows, member=names, label=names, utilisation=usage, calculations=objects([()] * len(rows)))
    api.export(replace(results, rows=rows), tmp_path / "large.html")
    browser.get((tmp_path / "large.html").as_uri())

    browser.execute_async_script(
        "const pane = document.getElementById('window');"
        "pane.addEventListener('scroll', () => arguments[0]()); pane.scrollTop = 1e9;"
    )

    assert len(column(browser, 1)) < 50
    assert column(browser, 1)[-1] == "member 9999"
