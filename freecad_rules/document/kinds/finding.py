"""A line of the Results group: one failing member. Objects are costly, so only the worst get one."""

import math
from typing import Any

from freecad_rules.document.objects import DATA, RESULT, new_object, our_objects, put, show_in_tree
from freecad_rules.document.proxies import kind_of
from freecad_rules.messages import say
from freecad_rules.model.results import Row

MOST = 100


def write_all(group: Any, worst_rows: list[Row], failing_count: int) -> None:
    """The n-th object shows the n-th row, so that the tree keeps their order. Spare ones are hidden."""
    lines = [
        (f"{rank}. {row.label}: {brief(row.utilisation, row.clause)}", row.member)
        for rank, row in enumerate(worst_rows, 1)
    ]
    if failing_count > len(lines):
        lines.append((say("and {count} more, in Show Results", count=failing_count - len(lines)), ""))
    slots = our_objects(group.Document, "finding")
    slots += [new_object(group.Document, "finding", label, DATA) for label, _ in lines[len(slots) :]]
    for obj, (label, member) in zip(slots, lines, strict=False):
        _write(obj, label, member)
    for spare in slots[len(lines) :]:
        make_spare(spare)
    members = [*slots, *(obj for obj in group.Group if kind_of(obj) != "finding")]
    if group.Group != members:
        group.Group = members


def is_spare(obj: Any) -> bool:
    return bool(obj.Label == obj.Name)


def make_spare(obj: Any) -> None:
    _write(obj, obj.Name, "")


def _write(obj: Any, label: str, member: str) -> None:
    put(obj, "String", "Label", label)
    put(obj, "String", "Member", member, "Check", flags=RESULT)
    show_in_tree(obj, not is_spare(obj))
    obj.purgeTouched()


def brief(utilisation: float | None, clause: str) -> str:
    """A failure never reads as 1.00."""
    if utilisation is None or math.isnan(utilisation):
        return clause
    figure = f"{max(utilisation, 1.01) if utilisation > 1 else utilisation:.2f}".replace("inf", "∞")
    return ", ".join(filter(None, (figure, clause)))
