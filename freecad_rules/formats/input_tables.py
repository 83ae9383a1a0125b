"""A file of scantlings, still-water limits or both, applied to a structure."""

from dataclasses import dataclass, replace
from pathlib import Path

from freecad_rules.formats import scantling_table, still_water_table
from freecad_rules.formats.sheets import read_sheets
from freecad_rules.formats.tables import find_table
from freecad_rules.formats.text import naming
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Member
from freecad_rules.model.structure import Structure


@dataclass(frozen=True, eq=False)
class TableImport:
    """`unmatched` has a sentence for each row or column that was not used."""

    before: Structure
    after: Structure
    unmatched: tuple[str, ...]

    @property
    def changed(self) -> list[tuple[Member, Member]]:
        pairs = zip(self.before.members, self.after.members, strict=True)
        return [(old, new) for old, new in pairs if old is not new]

    @property
    def changes_still_water(self) -> bool:
        return self.before.ship.still_water != self.after.ship.still_water

    @property
    def summary(self) -> list[str]:
        limits = say(
            "The still-water limits are replaced: {before} positions before, {after} after.",
            before=len(self.before.ship.still_water),
            after=len(self.after.ship.still_water),
        )
        members = say("Members that change: {count}.", count=len(self.changed))
        return [members, limits] if self.changes_still_water else [members]


def apply_table(structure: Structure, path: str | Path) -> TableImport:
    """Still-water limits in the file replace all of the ship's."""
    with naming(path):
        sheets = read_sheets(Path(path))
        sizes = find_table(sheets, scantling_table.COLUMNS, ["name"])
        sizes = sizes or find_table(sheets, scantling_table.COLUMNS, ["id"])
        loads = find_table(sheets, still_water_table.COLUMNS, ["x_m"])
        if not (sizes or loads):
            raise InputError(
                say(
                    "No row of headings was found. Head the columns with Name and Thickness, Profile or "
                    "Grade; or with Position, Hogging and Sagging."
                )
            )
        if not any(table and table.rows for table in (sizes, loads)):
            raise InputError(say("There are no rows under the headings. Fill them in."))
        after, unmatched = scantling_table.with_scantlings(structure, sizes) if sizes else (structure, [])
        if loads and (limits := still_water_table.still_water_limits(loads)):
            after = replace(after, ship=replace(after.ship, still_water=limits))
    ignored = dict.fromkeys(heading for table in (sizes, loads) if table for heading in table.ignored)
    unmatched += [say("The column '{heading}' is not read.", heading=heading[:80]) for heading in ignored]
    return TableImport(structure, after, tuple(unmatched))
