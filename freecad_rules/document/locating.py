"""From a member's id to its object, and back. Both go by the last read of the document.

An imported member keeps the id that its file gave it. Any other id is `Name`, the object's, or
`Name.subname.` for one reached through a link or container, followed by `#key` where that object
holds several members.
"""

from collections.abc import Iterable
from typing import Any

import numpy as np

from freecad_rules.document import changes
from freecad_rules.document.reading import last_read, owners
from freecad_rules.model.columns import replaced_rows
from freecad_rules.model.fingerprint import member_digest
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.outfit import Item
from freecad_rules.model.structure import Structure


def locate(document: Any, member_id: str) -> tuple[Any, str]:
    """The object and subname, as the selection takes them. The object is None if it is gone."""
    name, _, subname = owners(document).get(member_id, member_id).partition("#")[0].partition(".")
    return document.getObject(name), subname


def holder(document: Any, member_id: str) -> Any:
    """The object that carries the member's settings and results, or None."""
    obj, subname = locate(document, member_id)
    return obj and selected_object(obj, subname)


def selected_object(obj: Any, subname: str) -> Any:
    """The innermost object on the path that stands for this place alone.

    That is a link and never its source, and a body and never one of its features.
    """
    for name in subname.split(".")[:-1]:
        child = obj.getSubObject(f"{name}.", 1) if _is_container(obj) else None
        if child is None:
            break
        obj = child
    return obj


def members_by_holder(document: Any) -> dict[str, list[Member]]:
    """By the name of the object."""
    structure, kept = last_read(document), changes.memory(document).kept
    earlier, found = kept.get(__name__, (Structure(), {}))
    if earlier is not structure:
        found = _with_replaced(document, found, earlier, structure) or _by_holder(document, structure.members)
        kept[__name__] = structure, found
    return found


def _by_holder(document: Any, members: Iterable[Member]) -> dict[str, list[Member]]:
    found: dict[str, list[Member]] = {}
    owner_of = owners(document)
    for member in members:
        # The user's own objects are reached by a path.
        if name := owner_of.get(member.id) or getattr(holder(document, member.id), "Name", None):
            found.setdefault(name, []).append(member)
    return found


def _with_replaced(
    document: Any, found: dict[str, list[Member]], earlier: Structure, now: Structure
) -> dict[str, list[Member]] | None:
    """None unless each new member takes the place of one in the same object."""
    rows = replaced_rows(earlier.members, now.members)
    if rows is None:
        return None
    former = {now.members[row]: earlier.members[row] for row in rows.tolist()}
    found, placed = dict(found), 0
    for name, members in _by_holder(document, former).items():
        successor = {former[member]: member for member in members}
        placed += len(successor.keys() & found.get(name, ()))
        found[name] = [successor.get(member, member) for member in found.get(name, ())]
    return found if placed == len(former) else None


def items_by_holder(document: Any) -> dict[str, list[Item]]:
    """The outfit, by the name of the object."""
    found: dict[str, list[Item]] = {}
    for item in last_read(document).items:
        if item.id in owners(document):
            found.setdefault(owners(document)[item.id], []).append(item)
    return found


def changed_since(document: Any, checked: Structure) -> set[str]:
    """The ids of the members and outfit that are new, gone, or not as they are in `checked`."""
    now = last_read(document)
    if now.members == checked.members and now.ship == checked.ship:
        return set()
    old, new = checked.by_id, now.by_id
    changed = old.keys() ^ new.keys()
    replaced = (id for id in old.keys() & new.keys() if old[id] is not new[id])
    changed.update(id for id in replaced if member_digest(old[id]) != member_digest(new[id]))
    before, after = ({item.id: item.record for item in each.items} for each in (checked, now))
    return changed | {id for id in before.keys() | after.keys() if before.get(id) != after.get(id)}


def held_by_holder(document: Any) -> dict[str, list[Any]]:
    """Members or outfit, by the name of the object."""
    return {**members_by_holder(document), **items_by_holder(document)}


def members_at(document: Any, obj: Any, subname: str = "", point_m: Any = None) -> list[Member]:
    """The members behind a selection: all in an object or group, or the one nearest to a picked point."""
    held = members_by_holder(document)
    members = [
        member for part in contents(selected_object(obj, subname)) for member in held.get(part.Name, ())
    ]
    if point_m is None or len(members) < 2:
        return members
    return [min(members, key=lambda member: _distance_m(member, np.asarray(point_m)))]


def contents(obj: Any) -> list[Any]:
    """The object and, if it is a group or a part, everything in it."""
    return [obj, *(inner for child in (obj.Group if _is_container(obj) else ()) for inner in contents(child))]


def _is_container(obj: Any) -> bool:
    return obj.isDerivedFrom("App::DocumentObjectGroup") or obj.isDerivedFrom("App::Part")


def _distance_m(member: Member, point_m: Any) -> float:
    from trimesh.triangles import closest_point

    from freecad_rules.geometry.bodies import body

    mesh = member.surface if isinstance(member, Plate) else body(member)
    corners = mesh.vertices_m[mesh.triangles]
    nearest = closest_point(corners, np.tile(point_m, (len(corners), 1)))
    return float(np.nanmin(np.linalg.norm(nearest - point_m, axis=1)))
