"""Results as text for a terminal."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from freecad_rules.messages import say
from freecad_rules.model.results import FAIL, Results
from freecad_rules.model.sections import HullSection
from freecad_rules.report import wording
from freecad_rules.report.blocks import utilisation_text
from freecad_rules.report.verdict import unchecked_reasons, verdict
from freecad_rules.report.wording import number
from freecad_rules.rules.catalogue import all_rules

_MOST_LINES = 10


def of_results(results: Results, written: Sequence[Path]) -> str:
    outcome = verdict(results)
    failing = [index for index in results.governing.values() if results.rows.status[index] == FAIL]
    worst = [
        (
            row.label,
            utilisation_text(row.utilisation),
            row.rule,
            row.clause,
            f"{row.basis}/{row.load_basis or '-'}",
        )
        for row in map(results.rows.row, failing[:_MOST_LINES])
    ]
    heads = (say("Member"), say("Utilisation"), say("Rule"), say("Clause"), say("Basis of formula/loads"))
    unchecked = [f"{gap.members} × {gap.reason}" for gap in unchecked_reasons(results)]
    return paragraphs(
        [f"{wording.ship_name(results)}, {wording.edition(results)}", outcome.headline, outcome.detail],
        table([heads, *worst]) + _more(len(failing)) if worst else [],
        listed(say("Not checked"), unchecked),
        listed(say("Not recognised"), [f"{u.label}: {u.reason}" for u in results.structure.unrecognised]),
        listed(say("Warnings"), wording.warnings(results)),
        [say("Wrote {path}", path=path) for path in written],
    )


def of_inventory(found: dict[str, Any]) -> str:
    members = [member for member in found["members"] if member["kind"] != "ship"]
    heads = (say("Member"), say("Kind"), say("Scantling"), say("Grade"), say("Role"), say("Mass, kg"))
    rows = [
        (m["label"], m["kind"], m["scantling"], m["grade"] or "", m["role"] or "", number(m["mass_kg"], 0))
        for m in members
    ]
    totals = [
        (kind, str(count), number(sum(m["mass_kg"] for m in members if m["kind"] == kind) / 1000, 2))
        for kind, count in Counter(member["kind"] for member in members).items()
    ]
    spaces = [f"{space['label']}: {space['contents'] or '?'}" for space in found["spaces"]]
    return paragraphs(
        table([heads, *rows]) if rows else [say("No members were found.")],
        table([(say("Kind"), say("Count"), say("Mass, t")), *totals]) if rows else [],
        listed(say("Spaces"), spaces, most=None),
        listed(say("Not recognised"), [f"{u['label']}: {u['reason']}" for u in found["unrecognised"]], None),
        listed(say("Warnings"), found["warnings"], most=None),
    )


def of_section(section: HullSection) -> str:
    return paragraphs(
        [wording.section_title(section), section.flaw, *section.notes], table(wording.section_table(section))
    )


def of_catalogue() -> str:
    rows = [(rule.id, str(rule.basis), rule.clause, rule.title) for rule in all_rules().values()]
    return paragraphs(table([(say("Rule"), say("Basis"), say("Clause"), say("Title")), *rows]))


def paragraphs(*paragraphs: Sequence[str]) -> str:
    texts = ("\n".join(wording.printable(line) for line in lines if line) for lines in paragraphs)
    return "\n\n".join(filter(None, texts))


def listed(title: str, lines: Sequence[str], most: int | None = _MOST_LINES) -> list[str]:
    if not lines:
        return []
    return [f"{title}:", *(f"  {line}" for line in lines[:most]), *(_more(len(lines)) if most else [])]


def _more(count: int) -> list[str]:
    rest = count - _MOST_LINES
    return ["  " + say("and {count} more; see the report", count=rest)] if rest > 0 else []


def table(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(wording.width, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            cell + " " * (width - wording.width(cell)) for cell, width in zip(row, widths, strict=True)
        ).rstrip()
        for row in rows
    ]
