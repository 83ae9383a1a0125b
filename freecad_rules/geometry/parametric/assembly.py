"""All the members of a part, with their copies, mirror images and ids."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from freecad_rules.geometry.parametric.copies import has_mirror_image, mirrored, moved
from freecad_rules.geometry.parametric.corrugations import corrugation
from freecad_rules.geometry.parametric.fittings import bracket, pillar
from freecad_rules.geometry.parametric.girders import girders
from freecad_rules.geometry.parametric.parts import (
    BracketPart,
    CorrugationPart,
    GirderPart,
    Part,
    PillarPart,
    PlatePart,
    Repeated,
    StiffenerRun,
)
from freecad_rules.geometry.parametric.plates import plates
from freecad_rules.geometry.parametric.stiffeners import stiffeners
from freecad_rules.messages import say
from freecad_rules.model.members import Member, Plate
from freecad_rules.rules.inputs import Floats

MOST_MEMBERS = 5000
_IN_PLACE = np.zeros((1, 3))


@dataclass(frozen=True, eq=False)
class Assembly:
    """`originals` stand once per shift. `imaged` says which of them stand across the centreline too."""

    part: Part
    originals: tuple[Member, ...]
    imaged: tuple[bool, ...]
    shifts_m: Floats

    @classmethod
    def of(cls, part: Part, members: Sequence[Member]) -> "Assembly":
        """Members that no tool made, for a part to stand on."""
        return cls(part, tuple(members), (False,) * len(members), _IN_PLACE)

    @cached_property
    def places(self) -> list[tuple[int, Floats, bool]]:
        """For each member: its original, its shift, and whether it is then mirrored."""
        own = [(index, shift, False) for shift in self.shifts_m for index in range(len(self.originals))]
        return own + [(index, shift, True) for index, shift, _ in own if self.imaged[index]]

    @cached_property
    def members(self) -> tuple[Member, ...]:
        shifted = [(moved(self.originals[index], shift), image) for index, shift, image in self.places]
        return numbered(self.part, [mirrored(member) if image else member for member, image in shifted])

    @property
    def plating(self) -> list[Plate]:
        """Its plates without their mirror images."""
        own = self.members[: len(self.shifts_m) * len(self.originals)]
        return [member for member in own if isinstance(member, Plate)]


def numbered(part: Part, members: Sequence[Member]) -> tuple[Member, ...]:
    if len(members) == 1:
        return (replace(members[0], id=part.name, label=part.label),)
    return tuple(
        replace(member, id=f"{part.name}#{number}", label=f"{part.label} {number}")
        for number, member in enumerate(members, 1)
    )


def hosts_of(part: Part) -> tuple[str, ...]:
    """The names of the parts that it stands on."""
    if isinstance(part, StiffenerRun):
        return (part.plate,)
    return part.plates if isinstance(part, GirderPart) else ()


def assemble(part: Part, hosts: Sequence[Assembly] = ()) -> Assembly:
    if isinstance(part, StiffenerRun):
        assembly = _run(part, hosts)
    elif isinstance(part, GirderPart):
        members = girders(part, [plate for host in hosts for plate in host.plating])
        assembly = Assembly(part, tuple(members), _imaged(members, part.both_sides), _IN_PLACE)
    else:
        assert isinstance(part, Repeated)
        assembly = _repeated(part)
    count = len(assembly.shifts_m) * (len(assembly.originals) + sum(assembly.imaged))
    part.require(
        count <= MOST_MEMBERS,
        say("it has {count} members; split it into parts of {most} at most.", count=count, most=MOST_MEMBERS),
    )
    return assembly


def assemble_all(parts: Sequence[Part]) -> list[Member]:
    """The members of parts, each listed after those that it stands on."""
    done: dict[str, Assembly] = {}
    for part in parts:
        done[part.name] = assemble(part, [done[name] for name in hosts_of(part)])
    return [member for assembly in done.values() for member in assembly.members]


def _imaged(members: Sequence[Member], both_sides: bool) -> tuple[bool, ...]:
    return tuple(both_sides and has_mirror_image(member) for member in members)


def _run(run: StiffenerRun, hosts: Sequence[Assembly]) -> Assembly:
    run.require(hosts, say("it stands on no plate; choose one."))
    host = hosts[0]
    placed = [
        (bar, imaged)
        for plate, imaged in zip(host.originals, host.imaged, strict=True)
        if isinstance(plate, Plate)
        for bar in stiffeners(run, plate)
    ]
    run.require(placed, say("no stiffener falls on its plate; lower the first offset or the setbacks."))
    bars, imaged = zip(*placed, strict=True)
    return Assembly(run, bars, imaged, host.shifts_m)


def _repeated(part: Repeated) -> Assembly:
    part.require_count(part.count)
    part.require(part.count == 1 or any(part.step_m), say("its copies lie in one place; give a step."))
    members = _originals(part)
    shifts_m = np.outer(np.arange(part.count), part.step_m)
    if part.step_m[1]:
        # Copies across the ship may reach the centreline, so each is looked at by itself.
        members, shifts_m = [moved(member, shift) for shift in shifts_m for member in members], _IN_PLACE
    return Assembly(part, tuple(members), _imaged(members, part.both_sides), shifts_m)


def _originals(part: Repeated) -> Sequence[Member]:
    if isinstance(part, PlatePart):
        return plates(part)
    if isinstance(part, BracketPart):
        return [bracket(part)]
    if isinstance(part, PillarPart):
        return [pillar(part)]
    assert isinstance(part, CorrugationPart)
    return [corrugation(part)]
