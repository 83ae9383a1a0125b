"""Warnings of what could not be idealised."""

from collections.abc import Iterator, Sequence

import numpy as np

from freecad_rules.geometry.idealise.skeleton import Skeleton
from freecad_rules.geometry.labels import listed
from freecad_rules.messages import say
from freecad_rules.model.layout import Panels, Side
from freecad_rules.model.members import Member
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Ints


def warnings_of(structure: Structure, skeleton: Skeleton, panels: Panels) -> Iterator[str]:
    plates, bars = structure.plates, structure.bars
    if skeleton.extent.half:
        yield say("Only one half of the ship is modelled. The other is taken as its mirror image.")
    if names := names_of(plates, np.flatnonzero(np.bincount(panels.plate, minlength=len(plates)) == 0)):
        yield say("These plates have no area. Repair or remove them: {names}.", names=names)
    if names := names_of(bars, skeleton.stretches.bar[~skeleton.surroundings.on_plating]):
        yield say(
            "These stiffeners stand on no plate, wholly or in part. Move them on to their plating: {names}.",
            names=names,
        )
    if names := names_of(
        plates, panels.plate[(panels.front == Side.UNKNOWN) | (panels.back == Side.UNKNOWN)]
    ):
        yield say(
            "The hull is not closed round these plates, so what lies beside them is unknown. "
            "Model the missing plating, or set their sides: {names}.",
            names=names,
        )
    touched = np.concatenate([panels.front, panels.back])
    counts = np.bincount(touched[touched >= 0], minlength=len(structure.spaces))
    for space in (space for space, count in zip(structure.spaces, counts, strict=True) if not count):
        yield say(
            "The space {name} touches no plating, so it loads nothing. Check its place.", name=space.label
        )


def names_of(members: Sequence[Member], rows: Ints) -> str:
    return listed([members[row].label for row in np.unique(rows).tolist()])
