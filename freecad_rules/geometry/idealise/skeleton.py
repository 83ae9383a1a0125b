"""All that follows from the shapes of the members alone, whatever their thickness, grade and settings."""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.idealise.bars import measure_bars
from freecad_rules.geometry.idealise.crossings import find_crossings
from freecad_rules.geometry.idealise.extent import Extent, measure_extent
from freecad_rules.geometry.idealise.panelling import Panelling, cut_plating
from freecad_rules.geometry.idealise.plating import Plating, join_plating, reach_m
from freecad_rules.geometry.idealise.regions import Regions, find_regions
from freecad_rules.geometry.idealise.stretches import Stretches, cut_stiffeners
from freecad_rules.geometry.idealise.supports import support_lines
from freecad_rules.geometry.idealise.surroundings import Surroundings, survey
from freecad_rules.geometry.memo import Memo, digest
from freecad_rules.messages import InputError, say
from freecad_rules.model.columns import replaced_rows
from freecad_rules.model.members import Member, Plate
from freecad_rules.model.structure import Progress, Structure


@dataclass(frozen=True, eq=False)
class Skeleton:
    plating: Plating
    extent: Extent
    panelling: Panelling
    stretches: Stretches
    surroundings: Surroundings
    regions: Regions


def have_same_skeleton(before: Structure, now: Structure) -> bool:
    rows = replaced_rows(before.members, now.members)
    if rows is None or before.ship.breadth_m != now.ship.breadth_m:
        return False
    return all(_shape_key(before.members[row]) == _shape_key(now.members[row]) for row in rows.tolist())


def _shape_key(member: Member) -> Hashable:
    if isinstance(member, Plate):
        return member.kind, digest(member.surface.vertices_m, member.surface.triangles, reach_m(member))
    profile = member.profile
    size = profile.web_thickness_mm if member.kind == "face_plate" and profile.kind == "flat" else 0
    directions = member.web_direction, member.flange_direction
    return member.kind, digest(member.moulded_trace_m, *directions, (profile.height_mm, size))


def _require_numbers(structure: Structure) -> None:
    points = [plate.surface.vertices_m for plate in structure.plates] + [
        bar.trace_m for bar in structure.bars
    ]
    if points and not np.isfinite(np.concatenate(points, axis=None)).all():
        member = structure.members[[bool(np.isfinite(each).all()) for each in points].index(False)]
        raise InputError(
            say("{name} has a point that is not a number. Repair or remove it.", name=member.label)
        )


def build_skeleton(structure: Structure, memo: Memo, progress: Progress) -> Skeleton:
    _require_numbers(structure)
    progress(say("Joining plates"), 0.0)
    plating = join_plating(structure.plates, memo)
    extent = measure_extent(plating.facets, structure.ship.breadth_m)
    progress(say("Finding supports"), 0.2)
    bars = measure_bars(structure.bars)
    lines = support_lines(plating, bars, extent)
    panelling = cut_plating(plating, lines, bars, extent, len(structure.plates), memo, progress)
    progress(say("Cutting stiffeners into spans"), 0.7)
    stretches = cut_stiffeners(bars, find_crossings(plating, lines, bars, panelling.cuts), extent)
    surroundings = survey(stretches, bars, plating, lines, panelling.cuts)
    progress(say("Finding enclosed spaces"), 0.8)
    regions = find_regions(plating, panelling.holes, extent, memo)
    memo.forget_unused()
    return Skeleton(plating, extent, panelling, stretches, surroundings, regions)
