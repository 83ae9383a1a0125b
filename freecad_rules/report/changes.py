"""New sizes and changed requirements in words and as JSON, for the command line and the workbench."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

from freecad_rules.assessment.comparison import Comparison, Difference
from freecad_rules.assessment.sizing.advice import remedies
from freecad_rules.assessment.sizing.search import Sizing
from freecad_rules.geometry.bodies import mass_kg
from freecad_rules.messages import say
from freecad_rules.model.members import Member
from freecad_rules.model.results import FAIL, NOT_CHECKED, Results, Row
from freecad_rules.report import wording
from freecad_rules.report.blocks import utilisation_text
from freecad_rules.report.json_data import FORMAT

Pairs = Sequence[tuple[Member, Member]]
Lines = list[tuple[str, ...]]
_SIDE_KEYS = ("clause", "case", "required", "offered", "unit", "utilisation", "status", "basis", "load_basis")
_NAMED = 3


def size_text(member: Member) -> str:
    return f"{wording.scantling(member)} {member.settings.grade or ''}".strip()


def size_heads() -> tuple[str, ...]:
    return say("Member"), say("Count"), say("Before"), say("After"), say("Change in mass, kg")


def size_lines(changed: Pairs) -> Lines:
    """A line for each run of members that change alike, the greatest gain in mass first."""
    runs = defaultdict(list)
    for old, new in changed:
        run, _, number = old.id.partition("#")
        label = old.label.removesuffix(f" {number}") if number else old.label
        runs[run, label, size_text(old), size_text(new)].append((old.label, mass_kg(new) - mass_kg(old)))
    lines = [
        (sum(kg for _, kg in each), label if len(each) > 1 else each[0][0], str(len(each)), before, after)
        for (_, label, before, after), each in runs.items()
    ]
    return [(*words, f"{kg:+.0f}") for kg, *words in sorted(lines, reverse=True)]


def _count(results: Results, status: str) -> int:
    return len(set(results.rows.member[results.rows.status == status].tolist()))


def sizing_summary(sizing: Sizing) -> list[str]:
    lines = [
        say(
            "Steel: {before} t before, {after} t after ({change} t).",
            before=f"{sizing.mass_before_kg / 1000:.1f}",
            after=f"{sizing.mass_after_kg / 1000:.1f}",
            change=f"{sizing.mass_change_kg / 1000:+.1f}",
        ),
        say(
            "Members resized: {count}. Failing: {before} before, {after} after.",
            count=len(sizing.changed),
            before=_count(sizing.before, FAIL),
            after=_count(sizing.after, FAIL),
        ),
    ]
    if unknown := _count(sizing.after, NOT_CHECKED):
        lines.append(say("Not fully checked, and so never made lighter: {count}.", count=unknown))
    return lines


def option_sentences(member: Member, option: Sizing) -> list[str]:
    """One way to make a member pass."""
    rows, new = option.after.rows, option.after.structure.by_id[member.id]
    own = rows.take(rows.member == member.id)
    size, mass = size_text(new), f"{option.mass_change_kg:+.0f}"
    if (own.status == NOT_CHECKED).any():
        sentences = [say("{size} no longer fails, but some checks still lack data.", size=size)]
    else:
        utilisation = utilisation_text(own.utilisation.max())
        sentences = [say("{size} passes, at {utilisation}.", size=size, utilisation=utilisation)]
    sentences.append(say("Members changed: {count}; mass {mass} kg.", count=len(option.changed), mass=mass))
    others = [(label, after) for label, _, _, after, _ in size_lines(option.changed) if after != size]
    return sentences + [say("With it, {label} becomes {size}.", label=a, size=b) for a, b in others]


def remedy_lines(sizing: Sizing) -> list[tuple[str, str]]:
    """The members that no size helps, and what would."""
    last = sizing.advised or sizing
    return [
        (", ".join(labels[:_NAMED]) + (f" (+{len(labels) - _NAMED})" if labels[_NAMED:] else ""), remedy)
        for remedy, labels in remedies(last.after, sizing.members).items()
    ]


def sizing_json(sizing: Sizing) -> dict[str, Any]:
    def records(changed: Pairs) -> list[dict[str, Any]]:
        return [
            {
                "member": old.id,
                "label": old.label,
                "before": wording.scantling(old),
                "after": wording.scantling(new),
                "mass_change_kg": mass_kg(new) - mass_kg(old),
            }
            for old, new in changed
        ]

    left = remedies((sizing.advised or sizing).after, sizing.members)
    return {
        "format": FORMAT,
        "mass_before_kg": sizing.mass_before_kg,
        "mass_after_kg": sizing.mass_after_kg,
        "summary_before": sizing.before.summary,
        "summary": sizing.after.summary,
        "changes": records(sizing.changed),
        "advised": records(sizing.advised.changed if sizing.advised else []),
        "remedies": [{"remedy": remedy, "labels": labels} for remedy, labels in left.items()],
        "warnings": wording.warnings(sizing.after),
    }


def comparison_summary(comparison: Comparison) -> list[str]:
    found = comparison.differences
    lines = [
        say(
            "Contract of {day}, edition {edition}: failing members {count}.",
            day=results.structure.ship.contract_date,
            edition=results.edition,
            count=_count(results, FAIL),
        )
        for results in (comparison.first, comparison.second)
    ]
    if comparison.first.edition == comparison.second.edition:
        lines.append(say("Both dates select the same edition."))
    changes = say(
        "Members with a changed requirement: {members}; with a changed verdict: {verdicts}.",
        members=len({difference.row.member for difference in found}),
        verdicts=len({difference.row.member for difference in found if difference.changes_verdict}),
    )
    return [*lines, changes]


def difference_heads(comparison: Comparison) -> tuple[str, ...]:
    days = (str(results.structure.ship.contract_date) for results in (comparison.first, comparison.second))
    return say("Member"), say("Rule"), *days, say("Changed by")


def difference_line(difference: Difference, worded: Callable[[str], str] = str) -> tuple[str, ...]:
    """`worded` translates the parts that are not the user's."""
    sides = (_side(row, worded) for row in (difference.first, difference.second))
    return difference.row.label, difference.row.rule, *sides, "; ".join(map(worded, difference.clauses))


def clause_lines(comparison: Comparison) -> Lines:
    """With headings: how many members each clause moves."""
    moved, turned = defaultdict(set), defaultdict(set)
    for difference in comparison.differences:
        for clause in difference.clauses:
            moved[clause].add(difference.row.member)
            if difference.changes_verdict:
                turned[clause].add(difference.row.member)
    order = sorted(moved, key=lambda clause: (-len(turned[clause]), -len(moved[clause])))
    heads = (say("Clause"), say("Members"), say("Changed verdicts"))
    return [heads, *((clause, str(len(moved[clause])), str(len(turned[clause]))) for clause in order)]


def _side(row: Row | None, worded: Callable[[str], str]) -> str:
    if row is None:
        return worded(say("not required"))
    status = worded(wording.status_names()[row.status])
    if row.status == NOT_CHECKED:
        return status
    required = f"{wording.number(row.required)} {row.unit}".strip()
    return f"{required}, {utilisation_text(row.utilisation)}, {status}"


def comparison_json(comparison: Comparison) -> dict[str, Any]:
    sides = (comparison.first, comparison.second)
    return {
        "format": FORMAT,
        "dates": [str(results.structure.ship.contract_date) for results in sides],
        "editions": [results.edition for results in sides],
        "summaries": [results.summary for results in sides],
        "changes": [
            {
                "member": found.row.member,
                "label": found.row.label,
                "rule": found.row.rule,
                "clauses": found.clauses,
                "verdict_changes": found.changes_verdict,
                "first": found.first and {key: getattr(found.first, key) for key in _SIDE_KEYS},
                "second": found.second and {key: getattr(found.second, key) for key in _SIDE_KEYS},
            }
            for found in comparison.differences
        ],
        "warnings": wording.warnings(comparison.second),
    }
