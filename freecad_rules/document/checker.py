"""One checker per document, so that each check starts from the last."""

import threading
from typing import Any

from freecad_rules.assessment.check import Checker
from freecad_rules.document import changes
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress, Structure, no_progress


class DocumentChecker:
    """It never touches the document, and so may run in any thread."""

    def __init__(self) -> None:
        self._checker, self._lock = Checker(), threading.Lock()

    def check(self, structure: Structure, progress: Progress = no_progress) -> Results:
        with self._lock:
            return self._checker.check(structure, progress)


def checker_of(document: Any) -> DocumentChecker:
    return changes.memory(document).kept.setdefault(__name__, DocumentChecker())
