"""Runs catalogue rules for a batch of rows, applies the user's values, and remembers what was done."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from freecad_rules.geometry.arrays import labelled
from freecad_rules.messages import InputError, say
from freecad_rules.model.columns import Objects, objects
from freecad_rules.model.results import Calculation
from freecad_rules.model.structure import Structure
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import Rule, find, nearest
from freecad_rules.rules.inputs import Bools, Ints

Outputs = TypeVar("Outputs")
NO_BASIS = -1
# Of places × load cases in one call of a rule. A call is as slow as some thousand rows; rows cost memory.
MOST_ROWS = 20_000
_MOST_PATHS = 2**24  # so that the product of two cannot overflow
_BLANK = np.broadcast_to(np.array("", dtype=object), 2**31 - 1)
_CORROSION_RULES = ("corrosion.addition", "corrosion.container_ship", "hatch_cover.corrosion")


class UserValues:
    """The overrides of the ship and its members, as columns over the members."""

    def __init__(self, structure: Structure) -> None:
        self.edition = structure.ship.edition
        self._count = len(structure.members)
        self._by_rule: dict[str, dict[str, Objects]] = {}
        self._singles: dict[tuple[Any, ...], Any] = {}
        self._enter(structure.ship.overrides, slice(None))
        for index, member in enumerate(structure.members):
            if member.settings.overrides:
                self._enter(member.settings.overrides, index)
            if member.settings.corrosion_mm is not None:
                self._enter(
                    {id: {"addition_mm": member.settings.corrosion_mm} for id in _CORROSION_RULES}, index
                )

    def _enter(self, overrides: Mapping[str, Mapping[str, Any]], members: int | slice) -> None:
        for rule_id, values in overrides.items():
            rule = find(rule_id)
            known = [*rule.inputs, *rule.outputs]
            columns = self._by_rule.setdefault(rule_id, {})
            for name, value in values.items():
                if name not in known:
                    refusal = say("{rule} has no value '{name}' to replace.", rule=rule_id, name=name)
                    raise InputError(refusal + nearest(name, known))
                # The last entry serves the rows that concern the ship as a whole.
                columns.setdefault(name, np.full(self._count + 1, None))[members] = value

    def call(self, rule: Rule[Outputs], inputs: dict[str, Any]) -> Outputs:
        """Under the ship's edition. What holds for the whole ship, as its motions do, is found once."""
        for value in inputs.values():
            if getattr(value, "ndim", 0) or isinstance(value, list | tuple | dict):
                return rule(self.edition, **inputs)
        values = [value.item() if hasattr(value, "item") else value for value in inputs.values()]
        key = (rule.id, *inputs, *values, *map(type, values))
        if key not in self._singles:
            self._singles[key] = rule(self.edition, **inputs)
        return self._singles[key]

    def concern(self, rule: Rule[Any]) -> bool:
        return rule.id in self._by_rule

    def of(self, rule: Rule[Any], members: Ints) -> dict[str, Objects]:
        """Each replaced name, with None in the rows where it is not."""
        return {name: column[members] for name, column in self._by_rule.get(rule.id, {}).items()}

    def has(self, rule: Rule[Any], members: Ints, *names: str) -> Bools:
        """Where the user has given all of these."""
        columns = self.of(rule, members)
        complete = np.ones(len(members), dtype=bool)
        for name in names:
            complete &= _present(columns[name]) if name in columns else False
        return complete


def _present(column: Objects) -> Bools:
    return np.not_equal(column, np.array(None))


def _overlaid(values: Any, column: Objects) -> NDArray[Any]:
    merged = np.where(_present(column), column, np.asarray(values, dtype=object))
    return np.array(merged.tolist())


@dataclass(frozen=True, eq=False)
class _Taken:
    """Some rows of earlier steps. They are cut out only when a result turns out to govern."""

    steps: tuple["Calculation | _Taken", ...]
    rows: Ints  # -1 where the steps were not taken


def _cut_out(steps: Sequence[Calculation | _Taken], rows: Ints) -> Iterator[Calculation]:
    """The rows have all taken the same steps."""
    for step in steps:
        if isinstance(step, _Taken):
            if step.rows[rows[0]] >= 0:
                yield from _cut_out(step.steps, step.rows[rows])
            continue
        by_row = [name for name in _inputs_by_row(step.rule) if getattr(step.inputs.get(name), "ndim", 0)]
        if by_row or step.replaced:
            inputs = {**step.inputs, **{name: step.inputs[name][rows] for name in by_row}}
            step = Calculation(step.rule, inputs, {name: own[rows] for name, own in step.replaced.items()})
        yield step


@cache
def _inputs_by_row(rule_id: str) -> frozenset[str]:
    return frozenset(name for name, spec in find(rule_id).inputs.items() if spec.broadcasts)


def has_text(text: str | NDArray[Any]) -> Bools:
    """One answer for each row, or one for all."""
    if isinstance(text, str):
        return np.asarray(bool(text))
    texts = np.asarray(_once(text))
    return texts.astype(bool) if texts.dtype == object else np.asarray(texts != "")


def repeated(text: str | NDArray[Any], count: int) -> Objects:
    """A column of texts that must not be changed. One text for all rows takes no room."""
    if isinstance(text, str):
        return _endless(str(text))[:count]
    if getattr(text, "shape", None) == (count,) and text.dtype == object:
        return text
    return np.broadcast_to(np.asarray(_once(text), dtype=object), count)


@lru_cache(maxsize=1024)
def _endless(text: str) -> Objects:
    return np.broadcast_to(np.array(text, dtype=object), 2**31 - 1)


def _once(values: Any) -> NDArray[Any]:
    """A column that only repeats one value, as that value alone."""
    return values[:1] if getattr(values, "strides", None) == (0,) else values


class Working:
    """The rule calls behind a batch of rows, with the weakest basis of their formulas and their loads.

    Corrosion additions and material factors count among the loads: they are fed to a formula.
    """

    def __init__(self, user_values: UserValues, members: Ints) -> None:
        self.user_values = user_values
        self.members = members
        self.formula_rank = np.full(len(members), NO_BASIS, dtype=np.int8)
        self.load_rank = self.formula_rank.copy()
        self.warning: Objects = _BLANK[: len(members)]
        self.doubts: Objects = self.warning
        self._steps: list[Calculation | _Taken] = []
        self._path: Ints | None = None  # equal in the rows that have taken the same steps

    @classmethod
    def joined(cls, parts: Sequence["Working"]) -> "Working":
        """End to end."""
        whole, start = cls(parts[0].user_values, np.concatenate([part.members for part in parts])), 0
        for part in parts:
            whole.include_at(np.arange(start, start + len(part)), part)
            start += len(part)
        return whole

    def __len__(self) -> int:
        return len(self.members)

    def load(self, rule: Rule[Outputs], /, *used: str, **inputs: Any) -> Outputs:
        """Run a rule that gives a load. Where the user has replaced all of `used`, the load is the user's."""
        outputs, rank = self._run(rule, inputs)
        self.load_rank = np.maximum(self.load_rank, rank)
        if used and self.user_values.concern(rule):
            self.load_is_users(self.user_values.has(rule, self.members, *used))
        return outputs

    def apply(self, rule: Rule[Outputs], /, **inputs: Any) -> Outputs:
        """Run a rule that is part of the requirement."""
        outputs, rank = self._run(rule, inputs)
        self.formula_rank = np.maximum(self.formula_rank, rank)
        return outputs

    def load_rests_on(self, basis: Basis, where: Bools | bool = True) -> None:
        self.load_rank = np.where(where, np.maximum(self.load_rank, basis.rank), self.load_rank)

    def formula_rests_on(self, basis: Basis, where: Bools | bool = True) -> None:
        self.formula_rank = np.where(where, np.maximum(self.formula_rank, basis.rank), self.formula_rank)

    def load_is_users(self, where: Bools) -> None:
        """The user's value has taken the place of everything so far."""
        self.load_rank = np.where(where, Basis.USER.rank, self.load_rank)

    def warn(self, text: str | NDArray[Any], where: Bools | bool = True) -> None:
        """For what the user should know, but that leaves a pass sound. Else see `doubt`."""
        self.warning = _with_text(self.warning, text, where)

    def doubt(self, text: str | NDArray[Any], where: Bools | bool = True) -> None:
        """The result may be too favourable: a failure stands, and a pass is `not_checked` for this reason."""
        self.doubts = _with_text(self.doubts, text, where)

    def take(self, rows: NDArray[Any] | slice) -> "Working":
        is_numbered = isinstance(rows, np.ndarray) and rows.dtype.kind == "i"
        numbers = np.array(rows) if is_numbered else np.arange(len(self))[rows]
        part = self.copy()
        part.members = self.members[numbers]
        part.formula_rank, part.load_rank = self.formula_rank[numbers], self.load_rank[numbers]
        part.warning, part.doubts = _texts_at(self.warning, numbers), _texts_at(self.doubts, numbers)
        part._steps = [_Taken(tuple(self._steps), numbers)] if self._steps else []
        part._path = None if self._path is None else self._path[numbers]
        return part

    def copy(self) -> "Working":
        other = object.__new__(Working)
        other.__dict__.update(self.__dict__, _steps=list(self._steps))
        return other

    def include(self, other: "Working") -> None:
        """Add the steps of another working over the same rows."""
        self.formula_rank = np.maximum(self.formula_rank, other.formula_rank)
        self.load_rank = np.maximum(self.load_rank, other.load_rank)
        self.warning = other.warning if _is_blank(self.warning) else _with_text(self.warning, other.warning)
        self.doubts = other.doubts if _is_blank(self.doubts) else _with_text(self.doubts, other.doubts)
        self._steps += other._steps
        if other._path is not None:
            self._branch(other._path)

    def include_at(self, rows: Ints, other: "Working") -> None:
        """Add the steps of a working over only these rows."""
        spread, place = Working(self.user_values, self.members), np.full(len(self), -1)
        place[rows] = np.arange(len(rows))
        spread.formula_rank[rows], spread.load_rank[rows] = other.formula_rank, other.load_rank
        spread.warning, spread.doubts = _texts_at(other.warning, place), _texts_at(other.doubts, place)
        spread._steps, spread._path = [_Taken(tuple(other._steps), place)], np.zeros(len(self), np.int64)
        spread._path[rows] = 1 if other._path is None else 1 + other._path
        self.include(spread)

    def _branch(self, path: Ints) -> None:
        self._path = path if self._path is None else self._path * (path.max(initial=0) + 1) + path
        if self._path.max(initial=0) > _MOST_PATHS:
            self._path = labelled(self._path)

    def calculations(self) -> tuple[Objects, Ints]:
        """For each row its tuple of calls, and its place in their arrays."""
        calls, place = np.empty(len(self), dtype=object), np.arange(len(self))
        paths = (
            [place]
            if self._path is None
            else [np.flatnonzero(self._path == p) for p in np.unique(self._path)]
        )
        for rows in paths if len(self) else ():
            calls[rows] = objects([tuple(_cut_out(self._steps, rows))])
            place[rows] = np.arange(len(rows))
        return calls, place

    def _run(self, rule: Rule[Outputs], inputs: dict[str, Any]) -> tuple[Outputs, Any]:
        columns = self.user_values.of(rule, self.members)
        columns = {name: column for name, column in columns.items() if _present(column).any()}
        for name in columns.keys() & rule.inputs.keys():
            standing = inputs.get(name)
            inputs[name] = _overlaid(
                rule.inputs[name].default if standing is None else standing, columns[name]
            )
        outputs: Any = self.user_values.call(rule, inputs)
        replaced = {name: column for name, column in columns.items() if name not in rule.inputs}
        if replaced:
            outputs = replace(outputs, **{n: _overlaid(getattr(outputs, n), c) for n, c in replaced.items()})
        self._steps.append(Calculation(rule.id, inputs, replaced))
        if getattr(outputs, "warning", None) is not None:
            self.warn(outputs.warning)
        return outputs, self._rank(rule, outputs, columns)

    def _rank(self, rule: Rule[Any], outputs: Any, columns: Mapping[str, Objects]) -> Any:
        rank: Any = rule.basis.rank
        if getattr(outputs, "basis_of_result", None) is not None:
            rank = _ranks(_once(outputs.basis_of_result))
        if columns and (stand_ins := [name for name, spec in rule.inputs.items() if spec.is_stand_in]):
            rank = np.where(self.user_values.has(rule, self.members, *stand_ins), Basis.USER.rank, rank)
        for name, column in columns.items():
            rank = np.where(_present(column), np.maximum(rank, Basis.USER.rank), rank)
            self.warn(say("Uses your value of {name} in {rule}.", name=name, rule=rule.id), _present(column))
        return rank


def _ranks(names: NDArray[Any]) -> Any:
    if names.size and (names == names.flat[0]).all():
        return Basis(names.flat[0]).rank
    return np.select([names == basis.value for basis in Basis], range(len(Basis)))


def _is_blank(texts: Objects) -> bool:
    """Known to be so without looking at each row."""
    return texts.strides == (0,) and not (len(texts) and texts[0])


def _texts_at(column: Objects, rows: Ints) -> Objects:
    """The row -1 is blank."""
    if _is_blank(column) or not len(column):
        return _BLANK[: len(rows)]
    texts = column[rows]
    texts[rows < 0] = ""
    return texts


def _with_text(column: Objects, text: str | NDArray[Any], where: Bools | bool = True) -> Objects:
    if not np.any(where) or not (said := has_text(text)).any() or not (said := said & where).any():
        return column
    rows = np.flatnonzero(np.broadcast_to(said, len(column)))
    texts, joined = repeated(text, len(column))[rows], column.copy()
    joined[rows] = texts if _is_blank(column) else _joined_once(column[rows], texts)
    return joined


def _joined_once(earlier: Objects, later: Objects) -> list[str]:
    pairs = list(zip(earlier.tolist(), later.tolist(), strict=True))
    joined = {(old, new): old if new in old else f"{old} {new}".strip() for old, new in set(pairs)}
    return [joined[pair] for pair in pairs]
