"""What the calculator does, without its widgets."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any

from freecad_rules.formats.text import naming, parse_number, tidy
from freecad_rules.messages import InputError, say
from freecad_rules.model.results import Results
from freecad_rules.model.working import Step, plain, working
from freecad_rules.rules import dates
from freecad_rules.rules.catalogue import Input, Rule, all_rules
from freecad_rules.rules.editions import A25_START, A26_START, Edition
from freecad_rules.rules.inputs import Choice, Number, Truth

_CHANGES = (
    dates.CSR_T_START,
    dates.CSR_T_AMENDED,
    dates.CSR_T_END,
    dates.ARRANGEMENT_START,
    dates.RUDDER_START,
    A25_START,
    A26_START,
)


@dataclass(frozen=True)
class Period:
    """The contracts for which a rule gives one answer: outputs, or a refusal."""

    start: date | None
    end: date | None  # the first day after it
    outcome: dict[str, Any] | str


def search(text: str, localised: Callable[[str], str] = str) -> list[Rule[Any]]:
    """The rules that have every word in their id, title or clause."""
    words = tidy(text).casefold().split()

    def matches(rule: Rule[Any]) -> bool:
        known = (
            f"{rule.id} {rule.title} {localised(rule.title)} {rule.clause} {rule.stands_in_for}".casefold()
        )
        return all(word in known for word in words)

    return list(filter(matches, all_rules().values()))


def periods(rule: Rule[Any], inputs: Mapping[str, Any]) -> list[Period]:
    """Oldest first. Neighbours with one answer are one period."""
    found: list[Period] = []
    for start, end in zip((None, *_CHANGES), (*_CHANGES, None), strict=True):
        edition = Edition(start or _CHANGES[0] - timedelta(days=1))
        outcome: dict[str, Any] | str = say("Not in this edition")
        if edition.name in rule.editions:
            try:
                outcome = plain(vars(rule(edition, **inputs)))
            except InputError as error:
                outcome = str(error)
        # By text, since NaN equals nothing.
        if found and repr(found[-1].outcome) == repr(outcome):
            found[-1] = replace(found[-1], end=end)
        else:
            found.append(Period(start, end, outcome))
    return found


def parsed(spec: Input, text: str) -> Any:
    """None for an empty text. Lists of numbers are parted by semicolons, and tables are JSON."""
    text = tidy(text).strip()
    if not text or isinstance(spec.kind, Choice):
        return text or None
    if isinstance(spec.kind, Truth):
        return text == "true"
    with naming(spec.name):
        if isinstance(spec.kind, Number) and not text.startswith("["):
            numbers = [parse_number(part) for part in text.split(";") if part.strip()]
            return numbers if spec.kind.series or len(numbers) != 1 else numbers[0]
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            raise InputError(say("Write it as JSON, such as [{example}].", example='{"name": 1.5}')) from None


def written(value: Any) -> str:
    """The inverse of `parsed`."""
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, list) and all(isinstance(item, float) for item in value):
        return "; ".join(map(written, value))
    return value if isinstance(value, str) else json.dumps(value, default=lambda array: array.tolist())


def steps_of(results: Results, member_ids: set[str]) -> tuple[str, list[Step]]:
    """The worst member's label, and the steps of its rows: worst row and deciding rule first."""
    member = next((id for id in results.governing if id in member_ids), None)
    if member is None:
        return "", []
    rows = results.rows.take(results.rows.member == member)
    edition = results.structure.ship.edition
    return rows.label[0], [
        step for row in rows.take(rows.worst_first()) for step in reversed(working(row, edition))
    ]


def inputs_from(steps: list[Step], rule: Rule[Any]) -> dict[str, Any]:
    """Those of the rule's own step; if the member has none, the values with a unit and the same name."""
    for step in steps:
        if step.rule is rule:
            return step.inputs
    known = {name: value for step in reversed(steps) for name, value in step.inputs.items()}
    return {name: known[name] for name, spec in rule.inputs.items() if spec.unit and name in known}
