"""Each way to install, from a repository outside the checkout. The wheel is tried in tests/cli."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import FreeCAD
import pytest

from tests.cli.command import CHECKOUT, run
from tests.gui.launching import run_in_gui
from tests.trials.barge import save, ship_file, solids

# What the installed copy must find by itself.
FACTS = """
import json, os, freecad_rules
from freecad_rules.geometry.standard_profiles import HP_BULBS, JIS_ANGLES
facts = dict(home=os.path.realpath(freecad_rules.__file__), profiles=min(len(HP_BULBS), len(JIS_ANGLES)))
"""
WORKBENCH = """
import FreeCADGui
from PySide import QtCore
from freecad_rules import api
FreeCADGui.activateWorkbench("ShipRulesWorkbench")
actions = [FreeCADGui.Command.get(name).getInfo() for name in FreeCADGui.listCommands() if "Rules_" in name]
from freecad_rules.gui.appearance import ICONS
facts["icons"] = [(ICONS / action["pixmap"]).with_suffix(".svg").is_file() for action in actions]
FreeCADGui.setLocale("Japanese")
tip = "Checks hull structure against ClassNK rules"
facts["japanese"] = QtCore.QCoreApplication.translate("Workbench", tip)
facts["passes"] = api.check({model!r}, {ship!r}).summary["pass"]
print("FACTS", json.dumps(facts))
"""
# With a list of allowed packages, the installer asks no server for one.
ADDON_MANAGER = """
from Addon import Addon
from addonmanager_installer import AddonInstaller, InstallationMethod
from addonmanager_metadata import MetadataReader
addon = Addon("ShipRules", {url!r}, Addon.Status.NOT_INSTALLED, "main")
addon.set_metadata(MetadataReader.from_file({url!r} + "/package.xml"))
installer = AddonInstaller(addon, allow_list=[])
installer.installation_path = {mod!r}
print("INSTALLED", installer.run(InstallationMethod.GIT), "shapely" in addon.python_requires)
"""


def git(*words, cwd):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    subprocess.run(
        ["git", *identity, *map(str, words)], cwd=cwd, check=True, capture_output=True, timeout=120
    )


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The product's files as they are now, less what git ignores."""
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    folder = tmp_path_factory.mktemp("repository")
    for name in "freecad_rules", "icons":
        shutil.copytree(CHECKOUT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in (
        ".gitignore",
        "Init.py",
        "InitGui.py",
        "LICENSE",
        "README.md",
        "package.xml",
        "pyproject.toml",
    ):
        shutil.copy(CHECKOUT / name, folder)
    for words in ("init", "-b", "main"), ("add", "."), ("commit", "-m", "All"):
        git(*words, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def barge(tmp_path_factory):
    folder = tmp_path_factory.mktemp("barge")
    return {"model": str(save(solids(), folder / "a.FCStd")), "ship": str(ship_file(folder / "a.toml"))}


def assert_whole(output, folder):
    assert "FACTS" in output, output[-3000:]
    facts = json.loads(output.partition("FACTS")[2].splitlines()[0])
    assert Path(facts["home"]).is_relative_to(folder.resolve())
    assert facts["profiles"] > 10 and facts["passes"] > 300
    assert len(facts["icons"]) > 10 and all(facts["icons"])
    assert not facts["japanese"].isascii()


def test_pip_installs_from_a_git_repository(repository, barge, tmp_path):
    for package in "pip", "hatchling":
        pytest.importorskip(package)
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--disable-pip-version-check"]
    command = [sys.executable, "-m", "pip", "install", *offline, "--target", tmp_path / "site"]
    subprocess.run([*command, f"git+{repository.as_uri()}"], check=True, timeout=300)
    words = "check", barge["model"], "--ship", barge["ship"], "--report", "a.html", "--lang", "ja"

    done = run(*words, first=FACTS + "print(facts['home'])", python_path=tmp_path / "site", cwd=tmp_path)

    assert (done.returncode, done.stderr) == (3, "")
    assert Path(done.stdout.splitlines()[0]).is_relative_to(tmp_path.resolve())
    assert 'lang="ja"' in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert (tmp_path / "site/freecad_rules/icons/Rules_Check.svg").is_file()
    assert list((tmp_path / "site").glob("*/freecad-rules*"))


def test_a_clone_in_the_mod_folder_is_a_whole_workbench(repository, barge, tmp_path):
    git("clone", repository, "船 Rules", cwd=tmp_path)

    assert_whole(run_in_gui(FACTS + WORKBENCH.format(**barge), add_on=tmp_path / "船 Rules"), tmp_path)


@pytest.mark.skipif(FreeCAD.Version()[0] == "0", reason="the Addon Manager of 0.20 cannot be driven offline")
def test_the_addon_manager_installs_a_whole_workbench(repository, barge, tmp_path):
    output = run_in_gui(ADDON_MANAGER.format(url=str(repository), mod=str(tmp_path)), add_on=False)

    assert "INSTALLED True True" in output, output[-3000:]
    assert_whole(run_in_gui(FACTS + WORKBENCH.format(**barge), add_on=tmp_path / "ShipRules"), tmp_path)
