"""Sizing, comparisons and table previews as text for a terminal."""

from freecad_rules.assessment.comparison import Comparison
from freecad_rules.assessment.sizing.search import Sizing
from freecad_rules.cli.text import listed, paragraphs, table
from freecad_rules.formats.input_tables import TableImport
from freecad_rules.formats.still_water_table import still_water_lines
from freecad_rules.messages import say
from freecad_rules.report import changes, wording

_MOST_LINES = 30


def of_sizing(sizing: Sizing) -> str:
    advised = _sizes(sizing.advised.changed) if sizing.advised else []
    return paragraphs(
        changes.sizing_summary(sizing),
        _sizes(sizing.changed),
        [say("These keep their shapes. Change them yourself:"), *advised] if advised else [],
        listed(say("No size helps"), [": ".join(line) for line in changes.remedy_lines(sizing)], None),
        listed(say("Warnings"), wording.warnings(sizing.after)),
    )


def of_comparison(comparison: Comparison) -> str:
    found = comparison.differences
    count = max(_MOST_LINES, sum(difference.changes_verdict for difference in found))
    lines = table([changes.difference_heads(comparison), *map(changes.difference_line, found[:count])])
    rest = [say("and {count} more; --json lists all", count=len(found) - count)] if found[count:] else []
    return paragraphs(
        changes.comparison_summary(comparison),
        table(changes.clause_lines(comparison)) if found else [],
        [*lines, *rest] if found else [],
        listed(say("Warnings"), wording.warnings(comparison.second)),
    )


def of_import(imported: TableImport) -> str:
    return paragraphs(
        imported.summary,
        table(still_water_lines(imported.after.ship.still_water)) if imported.changes_still_water else [],
        _sizes(imported.changed),
        listed(say("Not used"), imported.unmatched, None),
    )


def _sizes(changed: changes.Pairs) -> list[str]:
    return table([changes.size_heads(), *changes.size_lines(changed)]) if changed else []
