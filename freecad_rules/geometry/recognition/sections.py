"""Names a cross-section: measures it each way up, and keeps the profiles whose outline matches."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np
import shapely

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.profiles import outline
from freecad_rules.geometry.recognition.forms import Stance
from freecad_rules.geometry.standard_profiles import bulb
from freecad_rules.messages import InputError
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Floats

_MISFIT = 0.03  # the area that only one of section and profile covers, over the section's
_BULB_MISFIT = 0.07  # people draw the head freely
_GAIN = 1.015  # no profile may have more area than this, over the section's
_SAME_MM = 0.05
_SOME_MM = 1.5  # a smaller outstand or fillet is none
_ROUND_STANCES = 24

Rings = list[Floats]


def stances(section_mm: shapely.Polygon) -> tuple[Stance, ...]:
    """Every way in which the section could stand on a plate, the usual one first."""
    corner = np.array(section_mm.bounds[:2])
    found = _stances(shapely.transform(section_mm, lambda points: np.round(points - corner, 3) + 0.0).wkb)
    return tuple(replace(stance, origin_mm=stance.origin_mm + corner) for stance in found)


@lru_cache(maxsize=2048)
def _stances(section_wkb: bytes) -> tuple[Stance, ...]:
    section = shapely.from_wkb(section_wkb)
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(section)]
    if circular := _circular(rings):
        return circular
    sides = np.diff(rings[0], axis=0)
    longest = unit(sides[np.argsort(-np.linalg.norm(sides, axis=1))[:5]])
    askew = longest[np.abs(np.sin(2 * np.arccos(np.clip(longest @ longest[0], -1, 1)))) > 0.05]
    named: list[Stance] = []
    for side in (longest[0], *askew):
        named = named or [fit for up in _four_ways(side) if (fit := _best_fit(rings, up))]
    if named and named[0].profile.kind == "flat":
        return tuple(named)
    named.sort(key=lambda stance: -stance.profile.height_mm)
    others = [up for up in _four_ways(longest[0]) if all(stance.axes[1] @ up < 0.9 for stance in named)]
    return (*named, *(_as_polygon(rings, up) for up in others))


def _four_ways(side: Floats) -> list[Floats]:
    across = np.array([side[1], -side[0]])
    return [side, -side, across, -across]


def _circular(rings: Rings) -> tuple[Stance, ...]:
    """A tube or a round bar, which can stand any way up."""
    if len(rings) > 2 or len(rings[0]) < 12:
        return ()
    points = rings[0]
    fit = np.linalg.lstsq(
        np.column_stack([2 * points, np.ones(len(points))]), (points**2).sum(axis=1), rcond=None
    )
    centre = fit[0][:2]
    radii = [np.linalg.norm(ring - centre, axis=1) for ring in rings]
    radius, bore = float(np.median(radii[0])), float(np.median(radii[-1]))
    if max(map(np.ptp, radii)) > 0.015 * radius or shapely.Polygon(points).area < 0.94 * np.pi * radius**2:
        return ()
    wall = round(radius - bore, 2)
    profile = Profile("tube" if wall else "round", round(2 * radius, 2), wall)
    ups = [np.array([np.sin(a), np.cos(a)]) for a in np.arange(_ROUND_STANCES) * 2 * np.pi / _ROUND_STANCES]
    return tuple(Stance(profile, centre - radius * up, np.array([_four_ways(up)[2], up])) for up in ups)


def _upright(rings: Rings, axes: Floats, level: float) -> tuple[Rings, Floats]:
    """The rings with their foot at v = 0, centred on what stands at this share of their height."""
    turned = [ring @ axes.T for ring in rings]
    foot, top = turned[0][:, 1].min(), turned[0][:, 1].max()
    across = _crossings(turned, 1, foot + level * (top - foot))
    origin = np.array([(across[0] + across[-1]) / 2, foot])
    return [ring - origin for ring in turned], origin @ axes


def _crossings(rings: Rings, axis: int, level: float) -> Floats:
    """Where the rings cross the line on which one coordinate is `level`, in order along the other."""
    tails, heads = np.vstack([ring[:-1] for ring in rings]), np.vstack([ring[1:] for ring in rings])
    crossing = (tails[:, axis] > level) != (heads[:, axis] > level)
    tails, steps = tails[crossing], (heads - tails)[crossing]
    return np.sort(tails[:, 1 - axis] + (level - tails[:, axis]) / steps[:, axis] * steps[:, 1 - axis])


def _as_polygon(rings: Rings, up: Floats) -> Stance:
    axes = np.array([_four_ways(up)[2], up])
    upright, origin = _upright(rings, axes, 0.002)
    width, height = np.ptp(upright[0], axis=0).round(2).tolist()
    web = float(np.diff(_crossings(upright, 1, height / 2))[::2].sum())
    points = tuple(tuple((u, v) for u, v in ring[:-1].round(3).tolist()) for ring in upright)
    return Stance(Profile("polygon", height, round(web, 2), width, outline_mm=points), origin, axes)


def _best_fit(rings: Rings, up: Floats) -> Stance | None:
    axes = np.array([_four_ways(up)[2], up])
    upright, origin = _upright(rings, axes, 0.4)
    if upright[0][:, 0].max() < -upright[0][:, 0].min() - _SOME_MM:
        axes, upright = axes * [[-1], [1]], [ring * [-1, 1] for ring in upright]
    section = shapely.make_valid(shapely.Polygon(upright[0], upright[1:]))
    fits = [(_misfit(section, profile), profile) for profile in _candidates(upright)]
    misfit, profile = min(fits, key=lambda fit: fit[0], default=(np.inf, None))
    return Stance(profile, origin, axes) if profile and np.isfinite(misfit) else None


def _misfit(section: shapely.Geometry, profile: Profile) -> float:
    try:
        drawn = outline(profile)
    except InputError:
        return np.inf
    misfit = drawn.symmetric_difference(section).area / section.area
    most = _BULB_MISFIT if profile.kind == "bulb" else _MISFIT
    return misfit if misfit < most and drawn.area < _GAIN * section.area else np.inf


def _sizes(*sizes_mm: float) -> list[float]:
    return [round(float(size), 2) for size in sizes_mm]


def _candidates(rings: Rings) -> Iterator[Profile]:
    width, height = _sizes(*np.ptp(rings[0], axis=0))
    walls = _crossings(rings, 1, 0.4 * height)
    (web,) = _sizes(walls[1] - walls[0])
    if len(walls) == 4:
        yield _hollow(rings, height, width, web)
    elif len(walls) == 2 and width - web < _SOME_MM:
        if height >= web:
            yield Profile("flat", height, web)
    elif len(walls) == 2:
        yield from _flanged(rings, height, width, web)
        yield Profile("half_round", height, 0.0, width)


def _fillet_mm(ring: Floats, face_u: float, below_v: float) -> float:
    """How far short of a level an upright face stops."""
    on_face = ring[(np.abs(ring[:, 0] - face_u) < _SAME_MM / 5) & (ring[:, 1] < below_v + _SAME_MM), 1]
    short_mm = below_v - on_face.max(initial=0)
    return round(float(short_mm), 1) if _SOME_MM < short_mm < 0.4 * below_v else 0.0


def _flanged(rings: Rings, height: float, width: float, web: float) -> Iterator[Profile]:
    ring = rings[0]
    tip, one_sided = ring[:, 0].max(), -ring[:, 0].min() < web / 2 + _SOME_MM
    levels = _crossings(rings, 0, (tip + web / 2) / 2)
    if len(levels) not in (2, 4):
        return
    underside = levels[-2]
    on_tip = ring[(ring[:, 0] > tip - _SAME_MM / 5) & (ring[:, 1] > underside - _SAME_MM), 1]
    toe = float(on_tip.min(initial=height) - underside)
    sizes = height, web, width, round(float(levels[-1] - underside), 2)
    radii = _fillet_mm(ring, web / 2, underside), round(toe, 1) if toe > _SOME_MM else 0.0
    for root, toe in (radii, (0.0, 0.0)):
        if len(levels) == 4:
            yield Profile("channel" if one_sided else "i_beam", *sizes, root, toe)
        else:
            yield Profile("angle" if one_sided else "tee", *sizes, root, toe)
    if one_sided and len(levels) == 2 and width < height / 2:
        standard = bulb(height, web)
        is_standard = abs(standard.flange_width_mm - width) < 2 * _SAME_MM
        yield standard if is_standard else replace(standard, flange_width_mm=width)


def _hollow(rings: Rings, height: float, width: float, level_web: float) -> Profile:
    levels = _crossings(rings, 0, 0.0)
    (lid,) = _sizes(levels[-1] - levels[-2])
    if len(rings) > 1:
        inner, outer = (
            _fillet_mm(rings[1], width / 2 - level_web, height - lid),
            _fillet_mm(rings[0], width / 2, height),
        )
        return Profile("box", height, level_web, width, lid, inner, outer)
    low, high = (_crossings(rings, 1, share * height)[-1] for share in (0.2, 0.6))
    lean = (high - low) / (0.4 * height)
    foot = low - 0.2 * height * lean
    web = level_web / np.hypot(1, lean)
    web, top, feet = _sizes(web, 2 * (foot + lean * height), 2 * foot - web)
    return Profile("u", height, web, top, lid, foot_width_mm=feet)
