"""From a structure to its layout, redoing only what has changed since the last time."""

from collections.abc import Hashable

import numpy as np

from freecad_rules.geometry.edits import with_rows
from freecad_rules.geometry.idealise.enclosures import Enclosure, enclosures_of
from freecad_rules.geometry.idealise.notes import warnings_of
from freecad_rules.geometry.idealise.panels import between_mid_planes, tabulate_panels, with_given_sides
from freecad_rules.geometry.idealise.roles import find_roles
from freecad_rules.geometry.idealise.settings import Given
from freecad_rules.geometry.idealise.sides import place_spaces
from freecad_rules.geometry.idealise.skeleton import Skeleton, build_skeleton, have_same_skeleton
from freecad_rules.geometry.idealise.spans import sides_of_stretches, tabulate_spans
from freecad_rules.geometry.memo import Memo, digest
from freecad_rules.messages import say
from freecad_rules.model.columns import replaced_rows
from freecad_rules.model.layout import Compartment, Layout
from freecad_rules.model.spaces import Space
from freecad_rules.model.structure import Progress, Structure, no_progress


class Idealiser:
    """Keeps its work between calls. Its layouts equal a new one's, and must not be changed in place."""

    def __init__(self) -> None:
        self._stages = Memo()
        self._sheets = Memo()
        self._last: tuple[Structure, Skeleton] | None = None
        self._last_given: tuple[Structure, Given] | None = None

    def idealise(self, structure: Structure, progress: Progress = no_progress) -> Layout:
        memo, ship = self._stages, structure.ship
        skeleton = self._skeleton(structure, progress)
        progress(say("Finding what lies beside the plates"), 0.9)
        particulars = ship.depth_m, ship.rule_length_m, ship.aft_end_x_m
        spaces = tuple(memo.call(space, _place_key, space) for space in structure.spaces)
        placing = memo.call((skeleton, spaces, particulars), place_spaces, skeleton, structure.spaces, ship)
        parts = skeleton.panelling.parts
        given, count = self._given(structure), len(structure.plates)
        of_plates, of_bars = given.take(slice(count)), given.take(slice(count, None))
        faces = with_given_sides(placing.faces, parts, of_plates.sides)
        key = placing, None if faces is placing.faces else digest(faces.sides, faces.tight)
        roles = memo.call(key, find_roles, skeleton, faces.part, faces.sides, faces.tight, ship)
        stretch, sides = memo.call(key, sides_of_stretches, skeleton.surroundings, parts, faces)

        offsets_m = np.array([plate.offset_mm / 1000 for plate in structure.plates])
        frames = memo.call(
            (skeleton, digest(offsets_m)), between_mid_planes, skeleton.panelling.frames, offsets_m
        )
        rows = parts if len(faces) == len(parts) else parts.take(faces.part)
        panels = tabulate_panels(frames, rows, faces, roles, of_plates)
        spans = tabulate_spans(
            skeleton.stretches,
            skeleton.surroundings,
            stretch,
            sides,
            frames,
            parts,
            offsets_m,
            of_bars,
            skeleton.extent,
        )
        compartments = zip(structure.spaces, placing.measures, placing.cut_by_model_end, strict=True)
        memo.forget_unused()
        return Layout(
            panels,
            spans,
            tuple(Compartment(space, *measures, cut) for space, measures, cut in compartments),
            tuple(warnings_of(structure, skeleton, panels)),
            tuple(skeleton.plating.torn_plates.tolist()),
            skeleton.extent.half,
        )

    def find_enclosures(self, structure: Structure, progress: Progress = no_progress) -> list[Enclosure]:
        return enclosures_of(self._skeleton(structure, progress).regions)

    def _skeleton(self, structure: Structure, progress: Progress) -> Skeleton:
        if self._last is None or not have_same_skeleton(self._last[0], structure):
            self._last = structure, build_skeleton(structure, self._sheets, progress)
        self._last = structure, self._last[1]
        return self._last[1]

    def _given(self, structure: Structure) -> Given:
        before, given = self._last_given or (Structure(), None)
        rows = replaced_rows(before.members, structure.members)
        if given is None or rows is None or before.spaces != structure.spaces:
            given = Given.of(structure.members, structure.spaces)
        elif len(rows):
            given = with_rows(given, rows, Given.of([structure.members[r] for r in rows], structure.spaces))
        self._last_given = structure, given
        return given


def idealise(structure: Structure, progress: Progress = no_progress) -> Layout:
    """The panels, spans and spaces of a structure."""
    return Idealiser().idealise(structure, progress)


def find_enclosures(structure: Structure, progress: Progress = no_progress) -> list[Enclosure]:
    """Every region that the plating encloses, the largest first."""
    return Idealiser().find_enclosures(structure, progress)


def _place_key(space: Space) -> Hashable:
    if space.boundary is not None:
        return digest(space.boundary.vertices_m, space.boundary.triangles)
    return None if space.point_m is None else tuple(space.point_m)
