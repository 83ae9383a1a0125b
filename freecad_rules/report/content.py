"""What a report says, and in which order. HTML, PDF and XLSX all show this."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import compress

import numpy as np

from freecad_rules import __version__
from freecad_rules.messages import say
from freecad_rules.model.fingerprint import fingerprint
from freecad_rules.model.results import FAIL, Results
from freecad_rules.model.sections import HullSection
from freecad_rules.report import wording
from freecad_rules.report.blocks import (
    Banner,
    Block,
    Bullets,
    Cell,
    Chapter,
    Heading,
    Marked,
    Paragraph,
    Picture,
    Register,
    Report,
    Table,
    Verbatim,
    translated,
)
from freecad_rules.report.design_basis import design_basis, some_of
from freecad_rules.report.register import COMPARISON, Listing
from freecad_rules.report.verdict import unchecked_reasons, verdict
from freecad_rules.report.workings import workings
from freecad_rules.rules.basis import Basis

_WORST_MEMBERS, _MOST_NOTES = 12, 40
_WORST_COLUMNS = ("label", "scantling", "check", "clause", *COMPARISON)


def compose(listing: Listing, most_workings: int) -> Report:
    results = listing.results
    chapters = {
        say("Summary"): _summary(listing),
        say("Design basis"): design_basis(results),
        say("The model"): _model(results),
        say("Hull girder"): _hull_girder(results),
        say("Structure groups"): [listing.group_table()] if len(results.rows) else [],
        say("Members and checks"): [Register()] if len(results.rows) else [],
        say("Working"): workings(listing, most_workings),
    }
    report = Report(
        Verbatim(wording.ship_name(results)),
        say("Hull structure check against the ClassNK rules: {edition}", edition=wording.edition(results)),
        say(
            "Ship Rules {version}, model fingerprint {code}",
            version=__version__,
            code=fingerprint(results.structure),
        ),
        [Chapter(title, blocks) for title, content in chapters.items() if (blocks := list(content))],
    )
    return translated(report, listing.language)


def _summary(listing: Listing) -> Iterator[Block]:
    results = listing.results
    outcome = verdict(results)
    yield Banner(outcome.status, outcome.headline, outcome.detail)
    yield Paragraph(wording.notice())
    if len(listing.checked):
        yield Heading(say("Worst members"))
        yield listing.table(_WORST_COLUMNS, listing.highest(results.rows.member)[:_WORST_MEMBERS])
    yield Heading(say("Not checked"))
    yield from _not_checked(results)
    if len(listing.checked):
        yield Heading(say("What the results rest on"))
        yield from _foundations(listing)
    yield from _warnings(results)


def _not_checked(results: Results) -> Iterator[Block]:
    gaps = unchecked_reasons(results)
    unrecognised: dict[str, list[str]] = {}
    for item in results.structure.unrecognised:
        unrecognised.setdefault(item.reason, []).append(item.label)
    if not gaps and not unrecognised:
        yield Paragraph(say("Every member has a verdict from each rule that this program applies to it."))
    if gaps:
        rows = [(gap.reason, some_of(gap.rules), gap.members, some_of(gap.labels)) for gap in gaps]
        yield from _bounded((say("Reason"), say("Rules"), say("Members"), say("Such as")), rows)
    if unrecognised:
        yield Paragraph(say("These objects were not recognised as structure, and have no verdict."))
        objects = [(reason, len(labels), some_of(labels)) for reason, labels in unrecognised.items()]
        yield from _bounded((say("Reason"), say("Objects"), say("Such as")), objects)


def _foundations(listing: Listing) -> Iterator[Block]:
    rows = listing.results.rows
    checked = listing.checked
    kinds: dict[tuple[str, ...], list[int]] = {}
    for index, *kind in zip(
        checked.tolist(),
        *(c[checked] for c in (rows.rule, rows.clause, rows.basis, rows.load_basis)),
        strict=True,
    ):
        kinds.setdefault(tuple(kind), []).append(index)
    standing_in = sum(
        len(found) for kind, found in kinds.items() if any(Basis(b).is_stand_in for b in kind[2:] if b)
    )
    yield Paragraph(
        say(
            "{count} of the {total} verdicts rest on a stand-in: a formula or a load that was not read in a "
            "ClassNK text. Confirm those against the rule book. Basis is that of the formula; load basis is "
            "the weakest of what is fed to it, corrosion additions included.",
            count=f"{standing_in:,}",
            total=f"{len(checked):,}",
        )
    )
    lines: list[Sequence[Cell]] = [
        (
            wording.rule_title(rule),
            Verbatim(rule),
            clause,
            *bases,
            len(found),
            int(np.sum(rows.status[found] == FAIL)),
            Marked(float(rows.utilisation[found[0]]), int(listing.band[found[0]])),
        )
        for (rule, clause, *bases), found in sorted(kinds.items())
    ]
    heads = (
        say("Check"),
        say("Rule"),
        say("Clause"),
        say("Basis"),
        say("Load basis"),
        say("Checks"),
        say("Fail"),
        say("Highest"),
    )
    yield Table(heads, lines)
    used = {basis for kind in kinds for basis in kind[2:]}
    meanings = [(basis, meaning) for basis, meaning in wording.basis_meanings().items() if basis in used]
    yield Table((say("Basis"), say("Meaning")), meanings)


def _warnings(results: Results) -> Iterator[Block]:
    general = wording.warnings(results)
    of_rows = _sentences(results.rows.warning).most_common()
    if general or of_rows:
        yield Heading(say("Warnings"))
    if general:
        yield Bullets(general)
    if of_rows:
        yield from _bounded((say("Warning"), say("Checks")), of_rows)


def _sentences(warnings: Iterable[str]) -> Counter[str]:
    """A row may carry several warnings, end to end."""
    counts: Counter[str] = Counter()
    for text, count in Counter(filter(None, warnings)).items():
        counts.update(dict.fromkeys(re.split(r"(?<=\.) (?=[A-Z])", text), count))
    return counts


def _bounded(heads: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Iterator[Block]:
    yield Table(heads, rows[:_MOST_NOTES])
    if len(rows) > _MOST_NOTES:
        yield Paragraph(
            say(
                "{count} rarer ones are not listed here. The JSON report has them all.",
                count=len(rows) - _MOST_NOTES,
            )
        )


def _model(results: Results) -> Iterator[Block]:
    from freecad_rules.report.model_drawing import draw_model

    if len(results.patches):
        yield Picture(
            partial(draw_model, results), say("Each panel and span has the colour of its worst check.")
        )


def _hull_girder(results: Results) -> Iterator[Block]:
    from freecad_rules.report.figures import draw_curves
    from freecad_rules.report.section_drawing import draw_section

    if measured := [section for section in results.sections if section.gross.area_m2 > 0]:
        yield _section_table(measured)
    for section in results.sections:
        yield Heading(wording.section_title(section))
        yield Picture(
            partial(draw_section, results.structure, section, results),
            say("Each member has the colour of its worst check, wherever along its length that lies."),
        )
        yield from map(Paragraph, filter(None, (section.flaw, *section.notes)))
    for curves in results.curves:
        yield Heading(curves.title)
        yield Picture(partial(draw_curves, curves), "")


def _section_table(sections: Sequence[HullSection]) -> Table:
    rows: list[Sequence[Cell]] = []
    for section in sections:
        _, gross, net = zip(*wording.section_properties(section), strict=True)
        rows += [(section.x_m, say("Gross"), *gross), (section.x_m, say("Net (n50)"), *net)]
    titles = [title for title, _, _ in wording.section_properties(sections[0])]
    heads = ("x, m", say("Scantlings"), *titles)
    known = [any(cell is not None for cell in column) for column in zip(*rows, strict=True)]
    return Table(list(compress(heads, known)), [list(compress(row, known)) for row in rows])
