"""The working of the governing checks, as blocks of a report."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

import numpy as np

from freecad_rules.messages import say
from freecad_rules.model.results import Row
from freecad_rules.model.working import Step, working
from freecad_rules.report.blocks import (
    Block,
    Paragraph,
    Quantity,
    Verbatim,
    Working,
    WorkingStep,
    utilisation_text,
)
from freecad_rules.report.register import Listing
from freecad_rules.report.wording import number, rule_title, status_names, translate, value_text
from freecad_rules.rules.units import unit_of


def workings(listing: Listing, most: int) -> Iterator[Block]:
    """The worst check of every rule, then the governing checks of as many members as `most` allows."""
    rows = listing.results.rows
    if not most or not len(listing.checked):
        return
    by_rule, by_member = listing.highest(rows.rule), listing.highest(rows.member)
    others = by_member[~np.isin(by_member, by_rule)]
    room = max(most - len(by_rule), 0)
    if len(others) <= room:
        yield Paragraph(
            say("The governing check of every member and the worst check of every rule, worst first.")
        )
    else:
        yield Paragraph(
            say(
                "The worst check of every rule and the governing checks of the worst members, worst first. "
                "The working of {count} more members is left out for its length; the workbench shows any.",
                count=f"{len(others) - room:,}",
            )
        )
    chosen = listing.in_order(by_rule, others[:room])
    for index, row in zip(chosen.tolist(), rows.take(chosen), strict=True):
        steps = [_step(step) for step in working(row, listing.results.structure.ship.edition)]
        title = Verbatim(f"{row.label}: {translate(rule_title(row.rule), listing.language)}")
        yield Working(index, row.utilisation, int(listing.band[index]), title, _outcome(row), steps)


def _outcome(row: Row) -> list[str]:
    comparison = say(
        "Required {required}, offered {offered}: utilisation {utilisation}, {status}.",
        required=f"{number(row.required) or '–'} {row.unit}".strip(),
        offered=f"{number(row.offered) or '–'} {row.unit}".strip(),
        utilisation=utilisation_text(row.utilisation),
        status=status_names()[row.status],
    )
    place = say("At x, y, z = {position} m.", position=", ".join(number(c, 2) for c in row.position_m))
    case = say("Case: {case}.", case=row.case) if row.case else ""
    located = np.isfinite(row.position_m).all()
    return list(filter(None, [comparison, case, place if located else "", row.reason, row.warning]))


def _step(step: Step) -> WorkingStep:
    rule = step.rule
    basis = step.outputs.get("basis_of_result", rule.basis.value)
    source = say("{clause}; basis {basis}", clause=rule.clause, basis=basis)
    if rule.stands_in_for:
        source = say("{source}; stands in for {clause}", source=source, clause=rule.stands_in_for)
    return WorkingStep(
        rule.title,
        source,
        rule.formula,
        _quantities(step.inputs),
        _quantities(step.outputs, step.replaced),
    )


def _shown(name: str, value: object) -> str:
    """The words that a rule takes and gives stay as the calculator has them."""
    return Verbatim(value) if isinstance(value, str) and name != "warning" else value_text(value)


def _quantities(values: Mapping[str, Any], replaced: Collection[str] = ()) -> list[Quantity]:
    return [
        (
            Verbatim(name),
            say("{value} (the user's)", value=value_text(value)) if name in replaced else _shown(name, value),
            unit_of(name),
        )
        for name, value in values.items()
        if value != ""
    ]
