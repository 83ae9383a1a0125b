import importlib
from pathlib import Path

import pytest
from hypothesis import settings

from freecad_rules.document.host import require_freecad

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("seeded")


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
