"""The text beside the table: one row's working, or what concerns the whole check."""

from typing import Any

from freecad_rules.gui.qt import localised, translate
from freecad_rules.gui.results.rich_text import table, tagged
from freecad_rules.model.results import Results, Row
from freecad_rules.model.working import Step, working
from freecad_rules.report import wording
from freecad_rules.report.blocks import utilisation_text
from freecad_rules.report.verdict import unchecked_reasons
from freecad_rules.rules.units import unit_of


def row_details(row: Row, results: Results | None) -> str:
    """Without the whole results, as for outdated rows of a reopened document, there is no working."""
    meanings = wording.basis_meanings()
    place = "; ".join(wording.number(coordinate, 2) for coordinate in row.position_m)
    facts = [
        (translate("Rules", "Status"), wording.status_names()[row.status]),
        (translate("Rules", "Required"), _with_unit(row.required, row.unit)),
        (translate("Rules", "Offered"), _with_unit(row.offered, row.unit)),
        (translate("Rules", "Utilisation"), utilisation_text(row.utilisation)),
        (translate("Rules", "Clause"), row.clause),
        (translate("Rules", "Case"), row.case),
        ("x, y, z", _with_unit(place, "m")),
        (translate("Rules", "Formula"), meanings.get(row.basis, "")),
        (translate("Rules", "Loads"), meanings.get(row.load_basis, "")),
    ]
    steps = working(row, results.structure.ship.edition) if results else []
    return "".join(
        [
            tagged("h3", row.label),
            tagged("p", localised(row.reason)),
            table((title, localised(fact)) for title, fact in facts if fact),
            tagged("p", localised(row.warning)),
            # The deciding rule first: it is what the reader came for.
            *map(_step, reversed(steps)),
            "" if results else tagged("p", translate("Rules", "Press Check to see the working.")),
        ]
    )


def overview(results: Results) -> str:
    left_out = [f"{item.label}: {localised(item.reason)}" for item in results.structure.unrecognised]
    lists = {
        translate("Rules", "Not checked"): [
            f"{localised(g.reason)} ({g.members})" for g in unchecked_reasons(results)
        ],
        translate("Rules", "Not recognised"): left_out,
        translate("Rules", "Warnings"): list(map(localised, wording.warnings(results))),
        translate("Rules", "Assumptions"): list(map(localised, results.assumptions)),
    }
    parts = [tagged("p", translate("Rules", "Select a row to see its working."))]
    for title, lines in lists.items():
        if lines:
            parts += [tagged("h4", title), *(tagged("p", line) for line in lines)]
    return "".join([*parts, tagged("p", localised(wording.notice()))])


def _step(step: Step) -> str:
    rule, yours = step.rule, translate("Rules", "your value")
    source = f"{localised(rule.clause)} ({localised(rule.basis.value)})"
    if rule.stands_in_for:
        source += ", " + translate("Rules", "standing in for {clause}").format(
            clause=localised(rule.stands_in_for)
        )
    inputs = [(name, wording.value_text(value), unit_of(name), "") for name, value in step.inputs.items()]
    outputs = [
        (f"→ {name}", wording.value_text(value), unit_of(name), yours if name in step.replaced else "")
        for name, value in step.outputs.items()
        if name != "warning"
    ]
    heading = (
        tagged("h4", localised(rule.title))
        + tagged("span", source)
        + "<br>"
        + tagged("i", localised(rule.formula))
    )
    return heading + table([*inputs, *outputs], numbers=(1,))


def _with_unit(value: Any, unit: str) -> str:
    text = wording.value_text(value)
    return f"{text} {unit}" if text.strip("; ") else ""
