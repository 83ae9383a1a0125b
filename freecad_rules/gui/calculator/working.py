"""A clause's working as rich text, with a column for each edition that differs."""

from collections.abc import Iterator, Mapping
from typing import Any

from freecad_rules.gui.calculator.cases import Period, parsed, periods
from freecad_rules.gui.qt import localised, translate
from freecad_rules.gui.results.rich_text import table, tagged
from freecad_rules.messages import InputError
from freecad_rules.report import wording
from freecad_rules.rules.catalogue import Rule


def working_text(rule: Rule[Any], texts: Mapping[str, str]) -> str:
    source = localised(rule.clause)
    if rule.stands_in_for:
        source += ", " + translate("Rules", "standing in for {clause}").format(
            clause=localised(rule.stands_in_for)
        )
    basis = localised(wording.basis_meanings()[rule.basis.value])
    heading = (
        tagged("h3", localised(rule.title))
        + tagged("p", f"{source} ({rule.id}). {basis}")
        + tagged("i", localised(rule.formula))
    )
    notes = "".join(tagged("p", paragraph) for paragraph in localised(rule.description).split("\n\n"))
    try:
        found = periods(rule, {name: parsed(rule.inputs[name], text) for name, text in texts.items()})
    except InputError as error:
        found = [Period(None, None, str(error))]
    return f"{heading}<hr>{''.join(_outcomes(rule, found))}<hr>{notes}"


def _outcomes(rule: Rule[Any], found: list[Period]) -> Iterator[str]:
    answers = {_title(period): period.outcome for period in found if isinstance(period.outcome, dict)}
    rows = []
    for name, unit in rule.outputs.items():
        cells = [wording.value_text(outputs[name]) if name in outputs else "" for outputs in answers.values()]
        if any(cells) and name != "warning":
            rows.append((name, *cells, unit, "≠" if len(set(cells)) > 1 else ""))
    if rows:
        yield table(rows, ("", *answers, "", ""), numbers=range(1, len(answers) + 1))
    for period in found:
        text = period.outcome if isinstance(period.outcome, str) else period.outcome.get("warning", "")
        text = localised(" ".join(dict.fromkeys(text)) if isinstance(text, list) else text).strip()
        if text:
            yield f"<p>{tagged('b', text if len(found) == 1 else f'{_title(period)}: {text}')}</p>"


def _title(period: Period) -> str:
    if period.start is None and period.end is None:
        return translate("Rules", "Any contract date")
    if period.start is None:
        return translate("Rules", "Contracts before {date}").format(date=period.end)
    return translate("Rules", "Contracts from {date}").format(date=period.start)
