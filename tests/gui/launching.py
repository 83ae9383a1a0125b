"""Starting FreeCAD's GUI under Xvfb, in a user directory of its own with this checkout as an add-on."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
INSIDE = "FREECAD_RULES_GUI_TEST"

_SCREEN = "-screen 0 1600x1000x24 -dpi 96"
_PREFERENCES = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText>
<FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseAutoRotation" Value="0"/>
<FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
<FCParamGroup Name="OutputWindow"><FCBool Name="checkShowReportViewOnError" Value="0"/>
<FCBool Name="checkShowReportViewOnWarning" Value="0"/></FCParamGroup>
<FCParamGroup Name="Dialog"><FCBool Name="DontUseNativeDialog" Value="1"/></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""
_STARTER = """
import faulthandler, os, sys, traceback
from PySide import QtCore

def run():
    try:
        faulthandler.enable(sys.__stderr__)
        exec({code!r}, {{}})
    except BaseException:
        traceback.print_exc(file=sys.__stderr__)
    sys.__stdout__.flush()
    os._exit(0)

sys.path[:0] = {libraries!r}
if not {add_on}:
    sys.modules["freecad_rules"] = None  # a virtual environment would find it
sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
QtCore.QTimer.singleShot(0, run)
"""


def run_in_gui(code, add_on=CHECKOUT, timeout_s=400):
    """Run Python code in a newly started FreeCAD, with this add-on or none. Gives what it printed."""
    program = shutil.which("freecad") or shutil.which("FreeCAD")
    if not (program and shutil.which("xvfb-run")):
        pytest.skip("the GUI tests need freecad and xvfb-run")
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        (home / "Mod").mkdir()
        if add_on:
            (home / "Mod" / "ShipRules").symlink_to(add_on)
        (home / "user.cfg").write_text(_PREFERENCES, encoding="utf-8")
        libraries = [path for path in sys.path if path.endswith("site-packages")]
        (home / "start.FCMacro").write_text(
            _STARTER.format(code=code, libraries=libraries, add_on=bool(add_on)), encoding="utf-8"
        )
        environment = os.environ | {
            INSIDE: "1",
            **dict.fromkeys(("FREECAD_USER_HOME", "FREECAD_USER_DATA", "FREECAD_USER_TEMP"), folder),
            **dict.fromkeys(("XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"), folder),
        }
        # `timeout` ends FreeCAD and Xvfb together, also if pytest itself is gone by then.
        command = ["timeout", "-k", "5", str(timeout_s), "xvfb-run", "-a", "-s", _SCREEN, program]
        with open(home / "log", "wb") as log:
            subprocess.run(
                [*command, "-u", str(home / "user.cfg"), "start.FCMacro"],
                cwd=home,
                env=environment,
                stdout=log,
                stderr=log,
            )
        return (home / "log").read_text(encoding="utf-8", errors="replace")


def run_tests(node_ids):
    """The report of each phase of each test, and FreeCAD's output."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "reports")
        path.touch()
        log = run_in_gui(
            f"import sys; sys.path.insert(0, {str(CHECKOUT)!r})\n"
            f"from tests.gui.launching import run_here; run_here({node_ids!r}, {str(path)!r})",
            timeout_s=1500,
        )
        return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()], log


def run_here(node_ids, report_path):
    class Recorder:
        def pytest_collection_modifyitems(self, items):
            items[:] = [item for item in items if item.nodeid.partition("[")[0] in node_ids]

        def pytest_collectreport(self, report):
            if not report.passed:
                self.pytest_runtest_logreport(report)

        def pytest_runtest_logreport(self, report):
            text = "\n".join([report.longreprtext, report.capstdout, report.capstderr]).strip()
            record = {"id": report.nodeid, "when": report.when, "outcome": report.outcome, "text": text}
            with open(report_path, "a", encoding="utf-8") as file:
                file.write(json.dumps(record) + "\n")

    os.chdir(CHECKOUT)
    files = list(dict.fromkeys(node_id.partition("::")[0] for node_id in node_ids))
    options = ["-p", "no:cacheprovider", "--tb=short", "--continue-on-collection-errors"]
    pytest.main([*files, *options, "-o", "faulthandler_timeout=300"], plugins=[Recorder()])
