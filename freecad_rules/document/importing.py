"""A Structure as editable objects in a document."""

from dataclasses import fields, replace
from typing import Any

from freecad_rules.document.kinds import bar, group, particulars, plate, space
from freecad_rules.document.objects import build_shape, require_known_format
from freecad_rules.document.undo import undo_step
from freecad_rules.messages import InputError, say
from freecad_rules.model.collector import collector_paused
from freecad_rules.model.members import Plate
from freecad_rules.model.ship import Ship
from freecad_rules.model.structure import Progress, Structure, no_progress


@collector_paused()
def add_structure(
    document: Any, structure: Structure, label: str = "", progress: Progress = no_progress
) -> Any:
    """One undo step. Returns the group that holds it all. Particulars that the document has are kept."""
    require_known_format(document)
    with undo_step(document, say("Import structure")):
        particulars.write_ship(document, _filled(particulars.read_ship(document), structure.ship))
        grouped: dict[str, list[Any]] = {}
        for index, member in enumerate(structure.members):
            progress(say("Making shapes"), index / len(structure.members))
            obj = plate.add(document, member) if isinstance(member, Plate) else bar.add(document, member)
            grouped.setdefault(member.group, []).append(_built(obj))
        children = grouped.pop("", [])
        folders = [group.add(document, name, objects) for name, objects in grouped.items()]
        if structure.spaces:
            spaces = [_built(space.add(document, item)) for item in structure.spaces]
            folders.append(group.add(document, "", spaces, say("Spaces")))
        root = group.add_root(document, label or say("Structure"), [*folders, *children], structure)
        document.recompute()
    return root


def _built(obj: Any) -> Any:
    if not build_shape(obj):
        raise InputError(
            say(
                "No shape could be made for '{label}' ({cause}). Correct it in the file.",
                label=obj.Label,
                cause=obj.getStatusString(),
            )
        )
    return obj


def _filled(ship: Ship, other: Ship) -> Ship:
    blank = Ship()
    unset = [item.name for item in fields(Ship) if getattr(ship, item.name) == getattr(blank, item.name)]
    return replace(ship, **{name: getattr(other, name) for name in unset})
