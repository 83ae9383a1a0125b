"""What the objects of all tools share: from properties to a part, to members and to solids."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from freecad_rules.document import changes
from freecad_rules.document.objects import is_ours, new_object, put
from freecad_rules.document.parametric.solids import assembly_shape
from freecad_rules.document.parametric.storage import Stored, read_fields, write_fields
from freecad_rules.document.placing import parents, placed, placement_around
from freecad_rules.document.properties import read_settings, write_settings
from freecad_rules.document.proxies import behaviour
from freecad_rules.geometry.parametric.assembly import Assembly, assemble
from freecad_rules.geometry.parametric.parts import Part
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Member


@dataclass(frozen=True)
class Tool:
    """`hosts` is the property that links to the plating which the part stands on, if it has one."""

    kind: str
    part_type: type[Part]
    properties: tuple[Stored, ...]
    hosts: str = ""

    def add(self, document: Any, part: Part, hosts: Sequence[Any] = ()) -> Any:
        obj = new_object(document, self.kind, part.label, name=part.name)
        if self.hosts == "Plates":
            put(obj, "LinkList", "Plates", list(hosts), tip="The plating that it stands on")
        elif self.hosts:
            put(obj, "Link", self.hosts, next(iter(hosts), None), tip="The plate that it stands on")
        write_fields(obj, self.properties, vars(part))
        write_settings(obj, part.settings)
        return obj

    def part(self, obj: Any) -> Part:
        """What is built: the stored part, and whatever a tool takes from other objects."""
        return self.stored_part(obj)

    def stored_part(self, obj: Any) -> Part:
        values = read_fields(obj, self.properties)
        return self.part_type(name=obj.Name, label=obj.Label, settings=read_settings(obj), **values)

    def hosts_of(self, obj: Any) -> list[Any]:
        linked = getattr(obj, self.hosts) if self.hosts else []
        return [host for host in (linked if isinstance(linked, list) else [linked]) if host is not None]

    def assembly(self, obj: Any) -> Assembly:
        """Made anew only when the part or its plating has changed."""
        if any(obj in host.OutListRecursive for host in self.hosts_of(obj)):
            raise InputError(say("{label} stands on itself. Choose other plating for it.", label=obj.Label))
        inputs = (self.part(obj), [plating_of(host) for host in self.hosts_of(obj)])
        made = changes.memory(obj.Document).kept.setdefault(__name__, {})
        if obj.Name not in made or made[obj.Name][0] != inputs:
            made[obj.Name] = (inputs, assemble(*inputs))
        return made[obj.Name][1]

    def members(self, obj: Any) -> tuple[Member, ...]:
        return self.assembly(obj).members

    def execute(self, obj: Any) -> None:
        obj.Shape = assembly_shape(self.assembly(obj))


def tool_of(obj: Any) -> Tool | None:
    return getattr(behaviour(obj), "TOOL", None) if is_ours(obj) else None


def plating_of(host: Any) -> Assembly:
    """The members of any object, moved by its placement: one of ours, an imported one or the user's own."""
    tool, placement = tool_of(host), host.Placement
    if tool is not None and placement.isIdentity():
        return tool.assembly(host)
    if tool is not None and not placement.Rotation.Angle and not placement.Base.y:
        assembly = tool.assembly(host)
        return replace(assembly, originals=tuple(placed(member, placement) for member in assembly.originals))
    if is_ours(host):
        members = list(getattr(behaviour(host), "members", lambda obj: ())(host))
    else:
        members = _recognised(host)
        placement = placement_around(host, parents(host.Document)).inverse()
    part = Part(name=host.Name, label=host.Label)
    part.require(members, say("it is no structural member. Make a Plate from it first."))
    return Assembly.of(part, [placed(member, placement) for member in members])


def _recognised(host: Any) -> list[Member]:
    from freecad_rules.document.foreign import read_foreign

    members = read_foreign(host.Document).members
    return [member for member in members if host.Name in member.id.partition("#")[0].split(".")]
