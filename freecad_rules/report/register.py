"""The members and their checks as tables."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from freecad_rules.messages import say
from freecad_rules.model.columns import Objects, objects
from freecad_rules.model.results import FAIL, NOT_CHECKED, PASS, Results
from freecad_rules.report import palette, wording
from freecad_rules.report.blocks import Cell, Marked, Table, Verbatim
from freecad_rules.report.wording import translate
from freecad_rules.rules.inputs import Floats, Ints

COMPARISON = ("basis", "load_basis", "required", "offered", "unit", "utilisation", "status")
_VERBATIM = ("member", "label", "group", "scantling", "steel", "rule")


def heads() -> dict[str, str]:
    """The heading of every column, by its key."""
    return {
        "member": say("Member id"),
        "label": say("Member"),
        "group": say("Group"),
        "kind": say("Kind"),
        "scantling": say("Scantling"),
        "steel": say("Steel"),
        "check": say("Check"),
        "rule": say("Rule"),
        "clause": say("Clause"),
        "basis": say("Basis"),
        "load_basis": say("Load basis"),
        "case": say("Case"),
        "x_m": "x, m",
        "y_m": "y, m",
        "z_m": "z, m",
        "required": say("Required"),
        "offered": say("Offered"),
        "unit": say("Unit"),
        "utilisation": say("Utilisation"),
        "status": say("Status"),
        "reason": say("Reason"),
        "warning": say("Warning"),
    }


class Listing:
    """The results, with what the model says of each member, in one language."""

    def __init__(self, results: Results, language: str) -> None:
        self.results = results
        self.language = language
        self.worst_first = results.rows.worst_first()
        self.governing: Ints = np.array(list(results.governing.values()), dtype=np.int64)
        self.checked = self.worst_first[results.rows.status[self.worst_first] != NOT_CHECKED]
        self.band = palette.band_of(results.rows.status, results.rows.utilisation)

    @cached_property
    def columns(self) -> dict[str, Objects | Floats]:
        """Every column of `heads`, in the order of the results."""
        rows = self.results.rows
        described = [self._described(id) for id in self.results.governing]
        place = {id: index for index, id in enumerate(self.results.governing)}
        by_row = np.array(described, dtype=object).reshape(-1, 4)[[place[id] for id in rows.member]]
        extra = dict(zip(("group", "kind", "scantling", "steel"), by_row.T, strict=True))
        extra |= dict(zip(("x_m", "y_m", "z_m"), rows.position_m.round(3).T, strict=True))
        titles = {id: wording.rule_title(id) for id in set(rows.rule)}
        extra["check"] = objects(list(map(titles.get, rows.rule)))
        extra["status"] = objects(list(map(wording.status_names().get, rows.status)))
        columns = {key: extra[key] if key in extra else getattr(rows, key) for key in heads()}
        return {key: self._worded(key, column) for key, column in columns.items()}

    def table(self, keys: Sequence[str], indexes: Ints) -> Table:
        bands = self.band[indexes].tolist()
        columns: list[Sequence[Cell]] = []
        for key in keys:
            values = self.columns[key][indexes].tolist()
            columns.append(list(map(Marked, values, bands)) if key == "utilisation" else values)
        return Table(
            [Verbatim(translate(heads()[key], self.language)) for key in keys],
            list(zip(*columns, strict=True)),
        )

    def highest(self, column: Objects) -> Ints:
        """The worst verdict for each value of a column, such as each member; worst first."""
        first: dict[str, int] = {}
        for value, index in zip(column[self.checked], self.checked.tolist(), strict=True):
            first.setdefault(value, index)
        return np.array(list(first.values()), dtype=np.int64)

    def in_order(self, *parts: Ints) -> Ints:
        """Each of these rows once, worst first."""
        return self.worst_first[np.isin(self.worst_first, np.concatenate(parts))]

    def by_group(self, indexes: Ints) -> dict[str, Ints]:
        """The same rows in the same order, sorted into structure groups."""
        groups: dict[str, list[int]] = {}
        for index, group in zip(indexes.tolist(), self.columns["group"][indexes], strict=True):
            groups.setdefault(group, []).append(index)
        return {group: np.array(rows) for group, rows in groups.items()}

    def group_table(self) -> Table:
        """A line for each structure group, the worst first."""
        rows = self.results.rows
        lines: list[Sequence[Cell]] = []
        checked = self.by_group(self.highest(rows.member))
        unchecked = set(rows.member[rows.status == NOT_CHECKED])
        for group, indexes in self.by_group(self.governing).items():
            count = Counter(rows.status[indexes])
            worst = checked.get(group, indexes)[0]
            usage = Marked(float(rows.utilisation[worst]), int(self.band[worst]))
            counts = (
                len(indexes),
                count[FAIL],
                len(unchecked.intersection(rows.member[indexes])),
                count[PASS],
            )
            lines.append((group, *counts, usage, Verbatim(rows.label[worst]), self.columns["check"][worst]))
        titles = (say("Members"), say("Fail"), say("Not fully checked"), say("Pass"))
        return Table((say("Group"), *titles, say("Highest"), say("Worst member"), say("Check")), lines)

    @cached_property
    def _item_kinds(self) -> dict[str, str]:
        return {item.id: wording.kind_name(item) for item in self.results.structure.items}

    def _described(self, id: str) -> tuple[str, str, str, str]:
        structure = self.results.structure
        member = structure.by_id.get(id)
        if id in self._item_kinds:
            return translate(say("Outfit"), self.language), self._item_kinds[id], "", ""
        if member is None:
            return translate(say("Whole ship"), self.language), "", "", ""
        group = member.group or translate(say("No group"), self.language)
        return group, wording.kind_name(member), wording.scantling(member), wording.steel(member, structure)

    def _worded(self, key: str, column: Objects | Floats) -> Objects | Floats:
        if column.dtype != object:
            return column
        own = key in _VERBATIM
        words = {
            text: Verbatim(wording.printable(text) if own else translate(text, self.language))
            for text in set(column)
        }
        return objects([words[text] for text in column])
