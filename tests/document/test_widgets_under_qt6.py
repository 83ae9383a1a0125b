import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.skipif(not importlib.util.find_spec("PySide6"), reason="PySide6 is not installed")
def test_every_panel_and_widget_works():
    run = subprocess.run(
        [sys.executable, "-m", "tests.document.qt6_widgets"],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        text=True,
        timeout=300,
    )

    assert "all well" in run.stdout, run.stderr
