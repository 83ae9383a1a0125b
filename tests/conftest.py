import importlib
import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import settings

from freecad_rules.document.host import require_freecad
from tests.gui.launching import INSIDE

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("seeded")

GUI_TESTS = Path(__file__).parent / "gui"


def pytest_configure(config):
    """Give this process a FreeCAD user folder of its own, free of the user's preferences and add-ons."""
    if INSIDE not in os.environ:
        folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        config.add_cleanup(folder.cleanup)
        os.environ["FREECAD_USER_HOME"] = folder.name


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep a file's tests in one process for their fixtures, and all GUI tests for their one FreeCAD."""
    for item in items:
        is_gui = item.path.parent == GUI_TESTS
        item.add_marker(pytest.mark.xdist_group("gui" if is_gui else item.path.stem))
        if is_gui:
            item.add_marker(pytest.mark.timeout(0))  # run_in_gui has its own


@pytest.fixture(scope="session")
def models():
    """The folder of real ship models, which lies beside the checkout and is no part of it."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "models"
    if not folder.is_dir():
        pytest.skip("the real ship models are not in ../shared/models")
    return folder


@pytest.fixture(scope="session")
def freecad():
    """The real FreeCAD module, without a GUI."""
    require_freecad()
    return importlib.import_module("FreeCAD")


@pytest.fixture
def document(freecad):
    """An empty document with undo switched on. Whatever the test opens is closed after it."""
    before = set(freecad.listDocuments())
    created = freecad.newDocument("Test")
    created.UndoMode = 1
    yield created
    for name in set(freecad.listDocuments()) - before:
        freecad.closeDocument(name)
