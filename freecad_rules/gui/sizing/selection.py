"""Size Selection."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

import FreeCADGui

from freecad_rules import api
from freecad_rules.assessment.sizing.search import Sizer, Sizing
from freecad_rules.document.resizing import runs_of
from freecad_rules.gui import watching
from freecad_rules.gui.feedback import Work
from freecad_rules.gui.live import background
from freecad_rules.gui.qt import localised, translate
from freecad_rules.gui.results.selecting import selected_ids
from freecad_rules.gui.review import Review
from freecad_rules.messages import InputError
from freecad_rules.report import changes

Outcome = TypeVar("Outcome")


def size_selection(document: Any, downwards: bool = True) -> None:
    """With nothing selected, the whole ship."""
    with Work(translate("Rules", "Sizing")) as work:
        document.recompute()
        structure = api.read(document, progress=work.progress)
        members = selected_ids(document) & structure.by_id.keys()  # it goes by the last read
    if FreeCADGui.Selection.getSelection(document.Name) and not members:
        raise InputError(
            translate(
                "Rules", "The selection holds no member. Select members, or nothing for the whole ship."
            )
        )
    _review(document, with_sizer(document, lambda sizer: sizer.size(members or None, downwards)))


def size_failing(document: Any) -> None:
    size_selection(document, downwards=False)


def with_sizer(document: Any, task: Callable[[Sizer], Outcome]) -> Outcome:
    """The document is read first, since the search runs in another thread."""
    background().cancel()
    with Work(translate("Rules", "Sizing")) as work:
        document.recompute()
        given = api.read(document, progress=work.progress), runs_of(document)
        checker = api.checker(document)
        return work.in_background(lambda: task(Sizer(*given, work.progress, checker)))


def apply(document: Any, sizing: Sizing) -> None:
    from freecad_rules.gui.results.dock import results_dock  # it holds the advice, which imports this

    background().cancel()
    with Work(translate("Rules", "Sizing")) as work:
        api.apply_sizes(document, sizing, work.progress)
    watching.settle(document)
    results_dock().reveal()


def _review(document: Any, sizing: Sizing) -> None:
    review, heads = Review(translate("Rules", "Sizing")), changes.size_heads()
    review.start(changes.sizing_summary(sizing), partial(apply, document, sizing) if sizing.changed else None)
    review.add_table(translate("Rules", "New sizes"), heads, changes.size_lines(sizing.changed))
    if sizing.advised:
        title = translate("Rules", "To change yourself")
        review.add_table(title, heads, changes.size_lines(sizing.advised.changed))
    remedies = [(labels, localised(remedy)) for labels, remedy in changes.remedy_lines(sizing)]
    review.add_table(translate("Rules", "No size helps"), (heads[0], translate("Rules", "Remedy")), remedies)
    review.show()
