"""Corrugated bulkheads."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from freecad_rules.geometry.parametric.parts import CorrugationPart
from freecad_rules.geometry.parametric.planes import Plane, meshed, outline_in_plane, sense_towards, strips
from freecad_rules.geometry.parametric.plates import plate_of
from freecad_rules.messages import say
from freecad_rules.model.members import Plate
from freecad_rules.rules.inputs import Floats


@dataclass(frozen=True, eq=False)
class Folds:
    """Where the knuckles lie along axis `across` of `plane`, and how far out of it."""

    plane: Plane
    outline: shapely.Polygon
    across: int
    knuckles_m: Floats
    rises_m: Floats

    def placed(self, flat_m: Floats) -> Floats:
        rise_m = np.interp(flat_m[:, self.across], self.knuckles_m, self.rises_m)
        return self.plane.placed(flat_m) + np.outer(rise_m, self.plane.normal)


def folds(part: CorrugationPart) -> Folds:
    part.require(part.depth_m > 0, say("its depth must be above zero."))
    part.require(
        0 < part.flange_m < part.pitch_m / 2 - 0.001,
        say("its flanges must be wider than zero and narrower than half the pitch."),
    )
    plane, outline = outline_in_plane(part, part.points_m)
    across = int(part.horizontal)
    low, high = outline.bounds[across::2]
    each_way = int((high - low) / 2 / part.pitch_m) + 1
    part.require_count(2 * each_way)
    one_pitch = np.array([-1, 1, -1, 1]) * part.flange_m / 2 + np.array([0, 0, 1, 1]) * part.pitch_m / 2
    starts = (low + high) / 2 + part.pitch_m * np.arange(-each_way, each_way + 1)
    depth_m = part.depth_m * sense_towards(part, plane.normal, part.side)
    rises_m = np.tile([0.0, 0.0, depth_m, depth_m], len(starts))
    return Folds(plane, outline, across, np.add.outer(starts, one_pitch).ravel(), rises_m)


def corrugation(part: CorrugationPart) -> Plate:
    shape = folds(part)
    surface = meshed(strips(shape.outline, shape.knuckles_m, shape.across), shape.placed)
    return replace(plate_of(part, surface, part.thickness_mm), kind="corrugation")
