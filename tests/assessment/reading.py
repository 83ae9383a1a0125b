"""Finding rows in results, and changing the members of a structure."""

from dataclasses import replace

from freecad_rules.model.working import working


def row_of(results, label, rule):
    (row,) = (row for row in results.rows if row.label == label and row.rule == rule)
    return row


def rules_of(results, label):
    return {row.rule: row.status for row in results.rows if row.label == label}


def steps_of(results, row):
    """The last step of each rule in a row's working."""
    return {step.rule.id: step for step in working(row, results.structure.ship.edition)}


def with_ship(structure, **particulars):
    return replace(structure, ship=replace(structure.ship, **particulars))


def with_member(structure, label, **changes):
    def changed(members):
        return tuple(replace(member, **changes) if member.label == label else member for member in members)

    return replace(structure, plates=changed(structure.plates), bars=changed(structure.bars))


def with_settings(structure, label, **settings):
    (member,) = (member for member in structure.members if member.label == label)
    return with_member(structure, label, settings=replace(member.settings, **settings))


def with_space(structure, label, **changes):
    spaces = tuple(replace(space, **changes) if space.label == label else space for space in structure.spaces)
    return replace(structure, spaces=spaces)
