"""What would make one member pass."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from freecad_rules.assessment.sizing.flanges import concerns_section
from freecad_rules.assessment.sizing.harm import harmed
from freecad_rules.assessment.sizing.search import Sizer, Sizing
from freecad_rules.messages import say
from freecad_rules.model.materials import GRADES, parse_grade, yield_of, yield_stress
from freecad_rules.model.members import Member
from freecad_rules.model.resizing import with_grade
from freecad_rules.model.results import FAIL, NOT_CHECKED, WHOLE_SHIP, Results, Rows

# The strongest steel is for the thick plates of container ships alone.
_OFFERED_GRADES = [grade for grade in GRADES if "H" in grade and not grade.endswith("47")]


@dataclass(frozen=True, eq=False)
class Advice:
    """Each option is confirmed by a check: the member fails nothing, and nothing else is harmed."""

    member: Member
    by_size: Sizing | None
    by_grade: Sizing | None
    remedies: tuple[str, ...]  # where no size helps
    needs_analysis: bool = False  # the failure is one that the rule check alone cannot see

    @property
    def options(self) -> list[Sizing]:
        return [option for option in (self.by_size, self.by_grade) if option]


def advise(sizer: Sizer, member_id: str, rule: str = "") -> Advice:
    """The member's run and mirror image change with it. `rule` is the one that it was seen to fail."""
    rows = sizer.before.rows
    judged = rows.rule[(rows.member == member_id) & (rows.status != NOT_CHECKED)]
    if rule and rule not in judged and member_id in sizer.index_of:
        return Advice(sizer.structure.by_id[member_id], None, None, (), needs_analysis=True)
    sized = sizer.search([member_id], downwards=False)
    member = sizer.structure.by_id[member_id]
    if not len(_failures(sizer.before, member_id)):
        return Advice(member, None, None, ())
    left = _failures(sized.after, member_id)
    return Advice(
        member,
        None if len(left) else sized,
        _by_grade(sizer, member),
        tuple(dict.fromkeys(_remedies(left, sized.after))),
    )


def remedies(results: Results, members: Collection[str] | None = None) -> dict[str, list[str]]:
    """For failures that sizing has left: the labels of the members, by what would help them."""
    rows = results.rows.take(results.rows.status == FAIL)
    if members is not None:
        rows = rows.take(np.array([id in members for id in rows.member], dtype=bool))
    found: dict[str, dict[str, str]] = {}
    for remedy, member, label in zip(_remedies(rows, results), rows.member, rows.label, strict=True):
        found.setdefault(remedy, {})[member] = label
    return {remedy: list(labels.values()) for remedy, labels in found.items()}


def _failures(results: Results, member_id: str) -> Rows:
    return results.rows.take((results.rows.member == member_id) & (results.rows.status == FAIL))


def _by_grade(sizer: Sizer, member: Member) -> Sizing | None:
    indexes = next(lot for lot in sizer.alike if sizer.index_of[member.id] in lot)
    alike = [sizer.structure.members[index] for index in indexes.tolist()]
    worst = _failures(sizer.before, member.id).utilisation.max()
    for count, grade in enumerate(_higher_grades(alike, sizer), 1):
        graded = {other.id: with_grade(other, grade) for other in alike}
        after = sizer.check(graded, say("Trying {grade}", grade=grade), 0.9)
        left = _failures(after, member.id).utilisation
        if not len(left):
            return None if len(harmed(sizer.before, after, False)) else Sizing(sizer.before, after, count)
        if left.max() >= worst and np.isfinite(worst):
            break
    return None


def _higher_grades(members: list[Member], sizer: Sizer) -> list[str]:
    """No less tough than the present ones. A hull steel takes the place of no stainless one."""
    if any(member.settings.stainless for member in members):
        return []
    yield_mpa = max(yield_stress(member.settings, sizer.structure.ship) or np.inf for member in members)
    letter = max(parse_grade(member.settings.grade or "A")[0] for member in members).replace("B", "D")
    return [grade for grade in _OFFERED_GRADES if grade[0] == letter and yield_of(grade) > yield_mpa]


def _remedies(rows: Rows, results: Results) -> list[str]:
    return [
        _section_remedy() if of_section else _local_remedy(row.member, row.rule, row.reason, results)
        for row, of_section in zip(rows, concerns_section(rows), strict=True)
    ]


def _section_remedy() -> str:
    return say("The hull section is too weak. Add steel at deck and bottom, or use a higher grade there.")


def _local_remedy(member_id: str, rule: str, reason: str, results: Results) -> str:
    if member_id == WHOLE_SHIP or member_id not in results.structure.by_id:
        return reason
    kind = results.structure.by_id[member_id].kind
    if kind == "pillar":
        return say("Add a pillar to share the load, or shorten this one.")
    if kind == "corrugation":
        return say("Make the corrugations deeper or narrower, or shorten their span with a stool.")
    if kind == "face_plate" or (rule.startswith("girder.") and "slenderness" not in rule):
        return say("Make the girder deeper, or shorten its span with a pillar, brackets or a cross girder.")
    if kind == "stiffener":
        return say("Shorten the span with a girder or brackets, or space the stiffeners more closely.")
    return say("Add a stiffener, so that the panel is narrower.")
