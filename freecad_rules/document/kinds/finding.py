"""A line of the Results group: one failing member. Objects are costly, so only the worst get one."""

from typing import Any

from freecad_rules.document.objects import DATA, RESULT, new_object, put
from freecad_rules.document.proxies import kind_of
from freecad_rules.messages import say
from freecad_rules.model.results import Row

MOST = 100


def write_all(group: Any, worst_rows: list[Row], failing_count: int) -> None:
    """The n-th object shows the n-th row, so that the tree keeps their order."""
    lines = [(f"{rank}. {row.label}: {brief(row)}", row.member) for rank, row in enumerate(worst_rows, 1)]
    if failing_count > len(lines):
        lines.append((say("and {count} more, in Show Results", count=failing_count - len(lines)), ""))
    document = group.Document
    slots = [obj for obj in group.Group if kind_of(obj) == "finding"]
    for spare in slots[len(lines) :]:
        document.removeObject(spare.Name)
    added = [new_object(document, "finding", label, DATA) for label, _ in lines[len(slots) :]]
    for obj, (label, member) in zip([*slots, *added], lines, strict=False):
        put(obj, "String", "Label", label)
        put(obj, "String", "Member", member, "Check", flags=RESULT)
        obj.purgeTouched()
    if added:
        group.Group = [*group.Group, *added]


def brief(row: Row) -> str:
    """Utilisation and clause. A failure never reads as 1.00."""
    utilisation = max(row.utilisation, 1.01) if row.utilisation > 1 else row.utilisation
    figure = "" if utilisation != utilisation else f"{utilisation:.2f}".replace("inf", "∞")
    return ", ".join(filter(None, (figure, row.clause)))
