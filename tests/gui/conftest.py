"""The tests in this folder run inside FreeCAD's real GUI, all in one process.

An ordinary pytest only lists them, starts that process at the first one, and repeats its verdicts.
"""

import ast
import os

import pytest

from tests.gui.launching import INSIDE, run_tests

if os.environ.get(INSIDE):
    from tests.gui.fixtures import *  # noqa: F403
else:
    VERDICTS = pytest.StashKey()

    class GuiFile(pytest.File):
        def collect(self):
            for node in ast.parse(self.path.read_text(encoding="utf-8")).body:
                if isinstance(node, ast.FunctionDef) and node.name.startswith("test_"):
                    yield GuiTest.from_parent(self, name=node.name)

    class GuiTest(pytest.Item):
        @property
        def plain_id(self):
            return self.nodeid.partition("@")[0]  # a parallel run adds its group

        def runtest(self):
            if VERDICTS not in self.session.stash:
                chosen = [item.plain_id for item in self.session.items if isinstance(item, GuiTest)]
                self.session.stash[VERDICTS] = run_tests(chosen)
            reports, log = self.session.stash[VERDICTS]
            own = [r for r in reports if r["id"].partition("[")[0] in (self.plain_id, self.parent.nodeid)]
            if failures := [r["text"] for r in own if r["outcome"] == "failed"]:
                pytest.fail("\n".join(failures), pytrace=False)
            if skips := [r["text"] for r in own if r["outcome"] == "skipped"]:
                pytest.skip(skips[0])
            if not own or own[-1]["when"] != "teardown":
                pytest.fail(f"FreeCAD ended before this test did:\n{log[-6000:]}", pytrace=False)

        def reportinfo(self):
            return self.path, 0, self.name

    def pytest_pycollect_makemodule(module_path, parent):
        return GuiFile.from_parent(parent, path=module_path)
