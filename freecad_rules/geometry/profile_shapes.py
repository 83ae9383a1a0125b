"""The as-built outline of each kind of profile, in mm. The foot is at v = 0 and the web at u = 0."""

import math
from collections.abc import Callable, Sequence

import numpy as np
from shapely import Polygon, box

from freecad_rules.geometry.standard_profiles import bulb_head
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Floats

_BULB_SLOPE = math.radians(30)
_FILLET_STEP = math.radians(15)
_CIRCLE_POINTS = 64

Corner = tuple[float, float, float]  # u, v and the radius that rounds it


def shape(profile: Profile) -> Polygon:
    return _SHAPES[profile.kind](profile)


def _rounded(corners: Sequence[Corner]) -> list[Floats]:
    points = np.array(corners, dtype=float)[:, :2]
    ring: list[Floats] = []
    for index, (_, _, radius) in enumerate(corners):
        before, corner, after = points[index - 1], points[index], points[(index + 1) % len(points)]
        ring.extend(_fillet(before, corner, after, radius) if radius > 0 else [corner])
    return ring


def _fillet(before: Floats, corner: Floats, after: Floats, radius: float) -> Floats:
    (heading, leaving) = (math.atan2(step[1], step[0]) for step in (corner - before, after - corner))
    turn = math.remainder(leaving - heading, math.tau)
    room = 0.999 * min(math.dist(before, corner), math.dist(corner, after))
    tangent = min(radius * math.tan(abs(turn) / 2), room)
    signed_radius = tangent / math.tan(turn / 2)
    headings = heading + np.linspace(0, turn, math.ceil(abs(turn) / _FILLET_STEP - 1e-9) + 1)
    arc = signed_radius * np.column_stack([np.sin(headings), -np.cos(headings)])
    return corner - tangent * np.array([math.cos(heading), math.sin(heading)]) + arc - arc[0]


def _symmetric(right: Sequence[Corner]) -> list[Corner]:
    return [*right, *((-u, v, radius) for u, v, radius in reversed(right))]


def _flat(profile: Profile) -> Polygon:
    return box(-profile.web_thickness_mm / 2, 0, profile.web_thickness_mm / 2, profile.height_mm)


def _bulb(profile: Profile) -> Polygon:
    face, height = profile.web_thickness_mm / 2, profile.height_mm
    projection, radius = bulb_head(height)
    if profile.flange_width_mm > profile.web_thickness_mm:
        projection = profile.flange_width_mm - profile.web_thickness_mm
    radius = min(profile.toe_radius_mm or radius, projection / 2)
    nose = radius * (1 + math.tan(_BULB_SLOPE)) + 1e-3  # the two arcs of the nose all but meet
    root = height - nose - projection * math.tan(_BULB_SLOPE)
    corners = [
        (face, 0, 0),
        (face, root, min(profile.root_radius_mm or radius, projection / 2)),
        (face + projection, height - nose, radius),
        (face + projection, height, radius),
    ]
    return Polygon(_rounded([*corners, (-face, height, 0), (-face, 0, 0)]))


def _top_flange(profile: Profile, tip: float) -> list[Corner]:
    """From the web's face, round the flange's tip, to the top."""
    face, underside = profile.web_thickness_mm / 2, profile.height_mm - profile.flange_thickness_mm
    root = min(profile.root_radius_mm, (tip - face) / 2, underside / 4)
    toe = min(profile.toe_radius_mm, (tip - face) / 2.01)
    return [(face, underside, root), (tip, underside, toe), (tip, profile.height_mm, 0)]


def _both_flanges(profile: Profile, tip: float) -> list[Corner]:
    top = _top_flange(profile, tip)
    return [*((u, profile.height_mm - v, radius) for u, v, radius in reversed(top)), *top]


def _angle(profile: Profile) -> Polygon:
    face = profile.web_thickness_mm / 2
    flange = _top_flange(profile, profile.flange_width_mm - face)
    return Polygon(_rounded([(face, 0, 0), *flange, (-face, profile.height_mm, 0), (-face, 0, 0)]))


def _tee(profile: Profile) -> Polygon:
    flange = _top_flange(profile, profile.flange_width_mm / 2)
    return Polygon(_rounded(_symmetric([(profile.web_thickness_mm / 2, 0, 0), *flange])))


def _i_beam(profile: Profile) -> Polygon:
    return Polygon(_rounded(_symmetric(_both_flanges(profile, profile.flange_width_mm / 2))))


def _channel(profile: Profile) -> Polygon:
    face = profile.web_thickness_mm / 2
    flanges = _both_flanges(profile, profile.flange_width_mm - face)
    return Polygon(_rounded([*flanges, (-face, profile.height_mm, 0), (-face, 0, 0)]))


def _circle(centre_v: float, radius: float) -> Floats:
    angles = np.linspace(0, math.tau, _CIRCLE_POINTS, endpoint=False)
    return np.column_stack([radius * np.cos(angles), centre_v + radius * np.sin(angles)])


def _round(profile: Profile) -> Polygon:
    return Polygon(_circle(profile.height_mm / 2, profile.height_mm / 2))


def _tube(profile: Profile) -> Polygon:
    radius = profile.height_mm / 2
    bore = radius - profile.web_thickness_mm
    return Polygon(_circle(radius, radius), [_circle(radius, bore)] if bore > 0 else [])


def _half_round(profile: Profile) -> Polygon:
    """It lies on its flat face, which is twice its height wide unless the flange width says otherwise."""
    angles = np.linspace(0, math.pi, _CIRCLE_POINTS // 2 + 1)
    half_width = profile.flange_width_mm / 2 or profile.height_mm
    return Polygon(
        np.column_stack([half_width * np.cos(angles), profile.height_mm * np.sin(angles).round(12)])
    )


def _box(profile: Profile) -> Polygon:
    side, height = (profile.flange_width_mm or profile.height_mm) / 2, profile.height_mm
    wall, lid = profile.web_thickness_mm, profile.flange_thickness_mm or profile.web_thickness_mm
    outer, inner = profile.toe_radius_mm, profile.root_radius_mm
    shell = Polygon(_rounded(_symmetric([(side, 0, outer), (side, height, outer)])))
    if wall >= side or 2 * lid >= height:
        return shell
    return shell - Polygon(
        _rounded(_symmetric([(side - wall, lid, inner), (side - wall, height - lid, inner)]))
    )


def _trough(profile: Profile) -> Polygon:
    height, web = profile.height_mm, profile.web_thickness_mm
    underside = height - (profile.flange_thickness_mm or web)
    top = profile.flange_width_mm / 2
    foot = (profile.foot_width_mm + web) / 2 if profile.foot_width_mm else top
    lean = (top - foot) / height
    level_web = web * math.hypot(1, lean)
    right = [
        (foot - level_web + lean * underside, underside),
        (foot - level_web, 0),
        (foot, 0),
        (top, height),
    ]
    return Polygon(_rounded(_symmetric([(u, v, 0) for u, v in right])))


def _polygon(profile: Profile) -> Polygon:
    return Polygon(profile.outline_mm[0], profile.outline_mm[1:])


_SHAPES: dict[str, Callable[[Profile], Polygon]] = {
    "flat": _flat,
    "bulb": _bulb,
    "angle": _angle,
    "tee": _tee,
    "i_beam": _i_beam,
    "channel": _channel,
    "tube": _tube,
    "box": _box,
    "round": _round,
    "half_round": _half_round,
    "u": _trough,
    "polygon": _polygon,
}
