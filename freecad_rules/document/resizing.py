"""Writing new sizes and grades into a document. The user's own solids keep their shapes."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from freecad_rules.assessment.sizing.harm import harmed
from freecad_rules.assessment.sizing.ladders import size_of, with_size
from freecad_rules.assessment.sizing.search import Sizer, Sizing
from freecad_rules.document import single_settings
from freecad_rules.document.annotation import annotate
from freecad_rules.document.checker import checker_of
from freecad_rules.document.inputs import set_settings
from freecad_rules.document.kinds import particulars
from freecad_rules.document.proxies import kind_of
from freecad_rules.document.reading import owners, read_document
from freecad_rules.document.undo import undo_step
from freecad_rules.formats.input_tables import TableImport
from freecad_rules.geometry.profiles import designation
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.resizing import with_members
from freecad_rules.model.results import Results
from freecad_rules.model.structure import Progress, Structure, no_progress

Pairs = Sequence[tuple[Member, Member]]


def runs_of(document: Any) -> dict[str, str]:
    """For each member that can be resized, the name of the object that holds its size.

    A size that a formula gives is the user's, like the shape of a plain solid.
    """
    members, owner_of, runs = read_document(document).members, owners(document), {}
    for member in members:
        obj = document.getObject(owner_of[member.id]) if member.id in owner_of else None
        if obj is not None and kind_of(obj) == "parametric.mirror":
            obj = obj.Original
        name = _size_property(member)
        if obj is not None and kind_of(obj) and hasattr(obj, name) and name not in dict(obj.ExpressionEngine):
            runs[member.id] = obj.Name
    return runs


def can_store(document: Any, changed: Pairs) -> bool:
    runs = runs_of(document)
    return all(old.id in runs or size_of(old) == size_of(new) for old, new in changed)


def storable(document: Any, imported: TableImport) -> TableImport:
    """Without the sizes that the document cannot take, which join what did not match."""
    runs, wanted = runs_of(document), imported.after.by_id
    sizes = defaultdict(set)
    for id, name in runs.items():
        if id in wanted:
            sizes[name, _size_property(wanted[id])].add(size_of(wanted[id]))
    kept, notes = {}, []
    for old, new in imported.changed:
        if size_of(old) == size_of(new):
            continue
        if old.id not in runs:
            notes.append(_not_resizable(old))
        elif len(sizes[runs[old.id], _size_property(old)]) > 1:
            label = document.getObject(runs[old.id]).Label
            notes.append(say("The members of '{label}' have one size. Give it to all of them.", label=label))
        else:
            continue
        kept[old.id] = old if new.settings == old.settings else replace(old, settings=new.settings)
    unmatched = (*imported.unmatched, *dict.fromkeys(notes))
    return TableImport(imported.before, with_members(imported.after, kept), unmatched)


def apply_sizing(document: Any, sizing: Sizing, progress: Progress = no_progress) -> Results:
    """One undo step. Returns the check of the document as it then is."""
    with undo_step(document, say("Resize members")):
        store_changes(document, sizing.changed)
        # What stands on a thicker plate moves with it, which may tip a result that was at its limit.
        runs = runs_of(document)
        sizer = Sizer(read_document(document, progress), runs, progress, checker_of(document))
        results, tipped = sizer.before, set(harmed(sizing.after, sizer.before, False).member.tolist())
        if tipped & sizer.index_of.keys():
            resized = {new.id for _, new in sizing.changed}
            store_changes(document, sizer.search((resized | tipped) & runs.keys(), downwards=False).changed)
            results = sizer.checker.check(read_document(document, progress), progress)
        annotate(document, results)
    return results


def store_table(document: Any, imported: TableImport) -> None:
    """One undo step."""
    with undo_step(document, say("Import table")):
        store_changes(document, imported.changed)
        if imported.changes_still_water:
            ship = replace(particulars.read_ship(document), still_water=imported.after.ship.still_water)
            particulars.write_ship(document, ship)
        document.recompute()


def store_sizes(document: Any, structure: Structure) -> None:
    """Give the document the sizes of `structure`, as far as it can take them."""
    held = read_document(document)
    sized = {m.id: with_size(m, size_of(structure.by_id.get(m.id, m))) for m in held.members}
    store_changes(document, storable(document, TableImport(held, with_members(held, sized), ())).changed)


def store_changes(document: Any, changed: Pairs) -> None:
    """One undo step. Each pair is a member as the document has it, and as it is to be."""
    runs, held = runs_of(document), read_document(document).by_id
    with undo_step(document, say("Resize members")):
        for old, new in changed:
            if old.id not in held or size_of(held[old.id]) != size_of(old):
                raise InputError(say("'{label}' has been changed meanwhile. Try again.", label=old.label))
            if size_of(old) != size_of(new):
                if old.id not in runs:
                    raise InputError(_not_resizable(old))
                _resize(document.getObject(runs[old.id]), new)
        _store_grades(
            document, {new.id: new.settings.grade for old, new in changed if old.settings != new.settings}
        )
        document.recompute()


def _not_resizable(member: Member) -> str:
    return say("'{label}' is a plain solid, or sized by a formula. Change it there.", label=member.label)


def _size_property(member: Member) -> str:
    return "Thickness" if isinstance(member, Plate) else "Profile"


def _resize(obj: Any, member: Member) -> None:
    if isinstance(member, Plate) and obj.Thickness.Value != member.thickness_mm:
        obj.Thickness = member.thickness_mm
    elif not isinstance(member, Plate) and obj.Profile != designation(member.profile):
        obj.Profile = designation(member.profile)


def _store_grades(document: Any, grades: dict[str, str | None]) -> None:
    """On the object where all of its members get one grade, and else on the single members."""
    if not grades:
        return
    by_object = defaultdict(set)
    for id, name in runs_of(document).items():
        by_object[name].add(grades.get(id, ""))
    for name, (grade, *others) in by_object.items():
        if grade and not others:
            set_settings(document, [document.getObject(name)], {"grade": grade, "yield_mpa": None})
    held = read_document(document).by_id
    singles = {
        id: {"grade": single, "yield_mpa": None}
        for id, single in grades.items()
        if (held[id].settings.grade, held[id].settings.yield_mpa) != (single, None)
    }
    single_settings.add(document, held, singles)
