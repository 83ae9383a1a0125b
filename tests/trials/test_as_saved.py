"""Files as people save them, and files that no one should have made."""

import base64
import re
import shutil
import subprocess
import sys
import zipfile

import FreeCAD
import pytest

from freecad_rules import api
from tests.cli.command import assert_refused, run, strict_json
from tests.trials.barge import save, ship_file, solids

# Room for FreeCAD and a small model, and too little for any of the outsize files.
MEMORY_CAP = "import resource; resource.setrlimit(resource.RLIMIT_DATA, (800 * 2**20,) * 2)"
IMPERIAL = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="Units"><FCInt Name="UserSchema" Value="2"/><FCInt Name="Decimals" Value="1"/>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>"""


def capped(*words, **options):
    return run(*words, first=MEMORY_CAP if sys.platform == "linux" else "", OMP_NUM_THREADS="1", **options)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("第1船 plans")


@pytest.fixture(scope="module")
def small(folder):
    """A plate, an array of links to it, and an object that may have a Python proxy."""

    def add_more(document):
        array = document.addObject("App::Link", "Array")
        array.LinkedObject, array.ElementCount = document.Objects[0], 2
        document.addObject("App::FeaturePython", "Other")

    return save({"deck": solids()["deck"]}, folder / "small.FCStd", add_more)


@pytest.fixture(scope="module")
def clean(folder):
    results = api.check(save(solids(), folder / "clean.FCStd"), ship_file(folder / "clean.toml"))
    assert results.summary["pass"] > 300
    return {(row.label, row.rule): row.utilisation for row in results.rows if row.status == "pass"}


def rewritten(source, target, pattern="^", replacement="", parts=None):
    """A copy with one change to its XML, or with more parts."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            data = old.read(name)
            if name == "Document.xml":
                text, count = re.subn(pattern, lambda _: replacement, data.decode(), count=1)
                assert count
                data = text.encode()
            new.writestr(name, data)
        for name, chunks in (parts or {}).items():
            with new.open(name, "w") as part:
                part.writelines(chunks)
    return target


def comma_locale(folder):
    """Environment variables for a German locale, made here since few machines have one."""
    made = shutil.which("localedef") and subprocess.run(
        ["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"], capture_output=True, timeout=120
    )
    if not made or made.returncode:
        pytest.skip("localedef and the locales package are not installed")
    return {"LOCPATH": str(folder), "LC_ALL": "de_DE.UTF-8"}


@pytest.mark.parametrize("suffix", [".FCStd", ".STEP"])
def test_japanese_paths_a_comma_locale_and_imperial_units_change_nothing(folder, tmp_path, clean, suffix):
    model = save(solids(), folder / f"はしけ 1{suffix.replace('STEP', 'step')}")
    model, ship = model.rename(model.with_suffix(suffix)), ship_file(folder / "要目 表.toml")
    (tmp_path / "user.cfg").write_text(IMPERIAL, encoding="utf-8")
    abroad = comma_locale(tmp_path) | {"FREECAD_USER_HOME": str(tmp_path)}
    proof = (
        "import locale; locale.setlocale(locale.LC_ALL, '')\n"
        "assert locale.localeconv()['decimal_point'] == ','\n"
        "from freecad_rules.document.host import require_freecad; require_freecad()\n"
        "import FreeCAD; assert FreeCAD.Units.getSchema() == 2"
    )
    saved, report = folder / "検査 済.FCStd", folder / "報告 書.json"

    done = run("check", model, "--ship", ship, "--save", saved, "--report", report, first=proof, **abroad)

    assert (done.returncode, done.stderr) in ((1, ""), (3, ""))
    found = {(r["label"], r["rule"]): r["utilisation"] for r in strict_json(report.read_bytes())["results"]}
    assert {key: found[key] for key in clean} == pytest.approx(clean, rel=1e-4)
    assert api.read(saved).ship == api.read(model, ship).ship


COUNT = r'(?<=<Integer value=")2(?="/>)'
PROXY = r"<Python [^>]*>"
OUTSIZE = {
    "a bomb": ({"parts": {"Shape.brp": [bytes(2**20)] * 80}}, "damaged"),
    "a vast array": ({"pattern": COUNT, "replacement": "2000000000"}, "200,000 copies"),
    "deep XML": ({"pattern": "</Document>", "replacement": "<a>" * 10**5 + "</a>" * 10**5}, "64 levels"),
    "entities": ({"pattern": "(?=<Document )", "replacement": '<!DOCTYPE a [<!ENTITY b "c">]>'}, "damaged"),
    "a part outside": ({"parts": {"../outside.txt": [b"text"]}}, "damaged"),
}


@pytest.mark.parametrize(("change", "message"), OUTSIZE.values(), ids=OUTSIZE)
def test_an_outsize_document_is_refused_under_a_memory_cap(small, tmp_path, change, message):
    assert_refused(capped("check", rewritten(small, tmp_path / "a.FCStd", **change)), "a.FCStd", message)


def test_an_ocx_file_of_expanding_entities_is_refused_under_a_memory_cap(tmp_path):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    (tmp_path / "a.3docx").write_text(f'<!DOCTYPE ocxXML [<!ENTITY e0 "a">{entities}]><ocxXML>&e10;</ocxXML>')

    assert_refused(capped("check", tmp_path / "a.3docx"), "a.3docx", "entities")


def test_a_workbook_that_unpacks_past_the_limit_is_refused_under_a_memory_cap(small, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/sharedStrings.xml", bytes(101 * 10**6))

    assert_refused(capped("check", small, "--table", tmp_path / "a.xlsx"), "a.xlsx", "unpacked")


def test_the_cap_leaves_room_for_an_ordinary_document(small):
    assert capped("inspect", small).returncode == 0


@pytest.mark.parametrize(("levels", "copies"), [(45, 0), (7, 10)], ids=["deep", "arrays of arrays"])
def test_nested_links_past_the_limit_are_refused(tmp_path, levels, copies):
    def nest(document):
        inner = document.Objects[0]
        for _ in range(levels):
            link, part = document.addObject("App::Link", "Link"), document.addObject("App::Part", "Part")
            link.LinkedObject, link.ShowElement, link.ElementCount = inner, False, copies
            inner.Visibility = False
            part.addObject(link)
            inner = part

    model = save({"deck": solids()["deck"]}, tmp_path / "a.FCStd", nest)

    assert_refused(capped("check", model), "Lower the counts")


@pytest.mark.parametrize(
    ("name", "words"),
    [("a.step", ["check"]), ("a.iges", ["check"]), ("a.3docx", ["check"]), ("a.json", ["calc"])],
)
def test_a_huge_file_is_refused_unread(tmp_path, name, words):
    with open(tmp_path / name, "wb") as file:
        file.truncate(5 * 10**9)  # sparse

    assert_refused(capped(*words, tmp_path / name), name)


def test_a_step_file_that_was_cut_short_is_refused(tmp_path):
    whole = save(solids(), tmp_path / "a.step").read_bytes()
    (tmp_path / "a.step").write_bytes(whole[: len(whole) // 2])

    assert_refused(run("check", tmp_path / "a.step"), "damaged")


@pytest.fixture
def bait(tmp_path):
    """A module on Python's path, which leaves a file if it is ever imported."""
    (tmp_path / "bait.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w')\nclass Proxy: pass\n")
    return {"first": f"sys.path.append({str(tmp_path)!r})"}


NAMING_A_MODULE = '<Python value="bnVsbA==" encoded="yes" module="bait" class="Proxy"/>'


def test_a_module_that_a_document_names_is_not_imported(small, tmp_path, bait):
    done = run("inspect", rewritten(small, tmp_path / "a.FCStd", PROXY, NAMING_A_MODULE), "--json", **bait)

    assert strict_json(done.stdout)["members"]
    assert not (tmp_path / "ran").exists()


def test_nor_is_one_that_a_linked_document_names(small, tmp_path, bait):
    def link(document):
        other = FreeCAD.openDocument(str(shutil.copy(small, tmp_path / "linked.FCStd")))
        document.saveAs(str(tmp_path / "a.FCStd"))
        document.addObject("App::Link", "Link").LinkedObject = other.Other

    model = save({"deck": solids()["deck"]}, tmp_path / "a.FCStd", link)
    FreeCAD.closeDocument("linked")
    rewritten(small, tmp_path / "linked.FCStd", PROXY, NAMING_A_MODULE)

    assert run("inspect", model, **bait).returncode == 0
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    "attributes",
    [
        r'value="(ibait\nProxy\n"',
        'encoded="yes" value="{}"'.format(base64.b64encode(b"(ibait\nProxy\n").decode()),
    ],
)
def test_a_pickle_is_refused(small, tmp_path, bait, attributes):
    model = rewritten(small, tmp_path / "a.FCStd", PROXY, f"<Python {attributes}/>")

    assert_refused(run("inspect", model, **bait), "damaged")
    assert not (tmp_path / "ran").exists()


def test_a_draft_array_keeps_its_workbench(tmp_path):
    def add_array(document):
        import Draft

        FreeCAD.setActiveDocument(document.Name)
        Draft.make_ortho_array(document.Objects[0], v_z=FreeCAD.Vector(0, 0, 900), n_x=1, n_y=1, n_z=3)

    model = save({"deck": solids()["deck"]}, tmp_path / "a.FCStd", add_array)

    assert len(strict_json(run("inspect", model, "--json").stdout)["members"]) == 3


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
@pytest.mark.parametrize("mishap", ["ctypes.string_at(0)", "os.abort()", "os._exit(1)"])
def test_a_crash_while_a_file_is_open_is_explained(small, mishap):
    crashing = f"import ctypes, os\nfrom freecad_rules import api\napi.read = lambda *_, **__: {mishap}"

    done = run("check", small, first=crashing)

    assert (done.returncode, done.stdout) == (4, "")
    assert "FreeCAD crashed" in done.stderr and small.name in done.stderr
