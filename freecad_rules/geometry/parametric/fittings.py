"""Brackets and pillars."""

from dataclasses import replace

import numpy as np

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.parametric.parts import BracketPart, PillarPart
from freecad_rules.geometry.parametric.planes import TOLERANCE_M, meshed, outline_in_plane
from freecad_rules.geometry.parametric.plates import plate_of
from freecad_rules.messages import say
from freecad_rules.model.members import Bar, Plate


def bracket(part: BracketPart) -> Plate:
    first, second = np.array(part.first_arm_m), np.array(part.second_arm_m)
    normal = np.cross(unit(first), unit(second))
    part.require(np.linalg.norm(normal) > 0.05, say("it needs two arms with an angle between them."))
    off_first, off_second = unit(np.cross(normal, first)), unit(np.cross(second, normal))
    flange = off_first * part.clearance_m
    points = [np.zeros(3), second, second + off_second * part.toe_m, first + flange + off_first * part.toe_m]
    points.append(first + flange)
    # In an obtuse corner the bracket also fills the wedge under the stiffener's square end.
    if first @ second < -1e-9:
        points.append(flange)
    else:
        points[0] = unit(second) * part.clearance_m / np.linalg.norm(normal)
    plane, outline = outline_in_plane(part, np.array(points) + part.corner_m)
    surface = meshed([outline.simplify(1e-9)], plane.placed)
    return replace(plate_of(part, surface, part.thickness_mm), kind="bracket")


def pillar(part: PillarPart) -> Bar:
    part.require(part.profile, say("it has no profile; give one, such as PIPE 300x12."))
    trace_m = np.array([part.foot_m, part.head_m], dtype=float)
    axis = trace_m[1] - trace_m[0]
    part.require(np.linalg.norm(axis) > TOLERANCE_M, say("its foot and its head are in one place."))
    across = np.eye(3)[int(np.argmin(np.abs(axis)))]
    flange = unit(np.cross(axis, across))
    web = unit(np.cross(flange, axis))
    # A profile's origin is the foot of its web, and a pillar is placed by its middle.
    trace_m -= web * part.profile.height_mm / 2000
    return Bar(
        *(part.name, part.label, part.profile, trace_m, np.array([web, web]), np.array([flange, flange])),
        kind="pillar",
        group=part.group,
        settings=part.settings,
    )
