import re
import shutil
import subprocess
import sys
import zipfile

import pytest

from freecad_rules import api
from freecad_rules.cli import main
from freecad_rules.document.host import VARIABLE, freecad_command
from tests.cli.command import CHECKOUT, assert_refused, run, strict_json, without


def breaking_check(statement):
    """Python that makes a check run this statement."""
    return f"import ctypes\nfrom freecad_rules import api\ndef check(*_): {statement}\napi.check = check"


@pytest.mark.parametrize("words", [[], ["check"], ["chek", "a"], ["section", "a.xml", "--x", "nan"]])
def test_wrong_arguments_get_one_line(words):
    assert_refused(run(*words), "--help")


@pytest.mark.parametrize("statement", ["1 / 0", "sys.exit(0)", "ctypes.string_at(0)"])
def test_a_crash_never_ends_like_a_verdict(box_file, tmp_path, statement):
    done = run("check", box_file, "--json", first=breaking_check(statement), cwd=tmp_path)

    assert done.returncode not in (0, 1, 2, 3)
    assert done.stdout == ""


@pytest.mark.parametrize("package", ["numpy", "shapely"])
def test_a_missing_package_is_named(box_file, package):
    assert_refused(run("check", box_file, first=without(package)), package, "pip")


def test_a_missing_freecad_is_explained(box_file, tmp_path):
    assert_refused(run("inspect", box_file, **{VARIABLE: str(tmp_path)}), VARIABLE)


def test_a_freecad_for_another_python_is_not_imported(box_file, tmp_path):
    (tmp_path / "FreeCAD.so").write_bytes(b"\x7fELF libpython3.9.so.1.0")
    first = f"import atexit; atexit.register(lambda: {str(tmp_path)!r} in sys.path and print('tried'))"

    assert_refused(run("inspect", box_file, first=first, **{VARIABLE: str(tmp_path)}), VARIABLE)


def test_the_command_runs_again_under_freecads_own_interpreter(box_file, tmp_path):
    # FreeCAD 1.0 ignores PYTHONPATH, so an add-on gives it this Python's libraries.
    packages = [path for path in sys.path if "-packages" in path]
    (add_on := tmp_path / "Mod" / "Libraries").mkdir(parents=True)
    (add_on / "Init.py").write_text(f"import sys; sys.path[:0] = {packages!r}", encoding="utf-8")
    home = dict.fromkeys(("FREECAD_USER_HOME", "FREECAD_USER_DATA"), str(tmp_path))

    done = run("check", box_file, "--json", LC_ALL="C", **home, **{VARIABLE: freecad_command()[0]})

    assert (done.returncode, done.stderr) == (1, "")
    assert strict_json(done.stdout)["summary"] == api.check(box_file).summary


def test_a_wheel_carries_every_file_and_runs_outside_the_checkout(box_file, tmp_path):
    pytest.importorskip("hatchling")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=CHECKOUT, check=True, timeout=300)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    for source, installed in (("freecad_rules", "freecad_rules"), ("icons", "freecad_rules/icons")):
        files = [p for p in (CHECKOUT / source).rglob("*.*") if "__pycache__" not in p.parts]
        assert files
        assert all((tmp_path / "site" / installed / p.relative_to(CHECKOUT / source)).exists() for p in files)

    done = run("check", box_file, "--report", "a.html", python_path=tmp_path / "site", cwd=tmp_path)

    assert (done.returncode, done.stderr) == (1, "")
    assert "The structure fails." in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_the_public_functions_are_those_of_the_manual():
    manual = (CHECKOUT / "docs/api.md").read_text(encoding="utf-8")
    functions = set(re.findall(r"^\| `(\w+)\(", manual, re.MULTILINE))

    assert set(api.__all__) == functions | {"InputError", "Cancelled"}


@pytest.mark.parametrize("page", ["command-line.md", "api.md"])
def test_the_python_and_json_of_the_manual_run(box_file, tmp_path, monkeypatch, page):
    shutil.copy(box_file, tmp_path / "ship.FCStd")
    monkeypatch.chdir(tmp_path)
    manual = (CHECKOUT / "docs" / page).read_text(encoding="utf-8")
    examples = re.findall(r"^```(json|python)\n(.*?)^```", manual, flags=re.DOTALL | re.MULTILINE)

    assert examples
    for language, text in examples:
        if language == "python":
            exec(text, {})
        else:
            (tmp_path / "cases.json").write_text(text)
            assert main(["calc", "cases.json"]) == 0
