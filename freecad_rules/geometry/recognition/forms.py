"""What a solid's shape says by itself, before its neighbours are looked at."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely

from freecad_rules.geometry import curves
from freecad_rules.geometry.arrays import unit
from freecad_rules.model.members import Mesh
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Floats

STATIONS = np.array([0.11, 0.29, 0.52, 0.68, 0.87])  # uneven, so as not to keep step with a row of holes
_SNIPE_SETBACK = 0.4  # of the height


@dataclass(frozen=True, eq=False)
class Stance:
    """One way to stand: the profile's origin, and its u and v as rows, in the section's plane."""

    profile: Profile
    origin_mm: Floats
    axes: Floats


@dataclass(frozen=True, eq=False)
class Run:
    """A sweep in one stance. `cuts_m` holds the middle of each end that slopes back as a snipe does."""

    profile: Profile
    trace_m: Floats
    web_direction: Floats
    flange_direction: Floats
    cuts_m: tuple[Floats | None, Floats | None] = (None, None)

    @cached_property
    def _along_m(self) -> Floats:
        return curves.stations(self.trace_m)

    @property
    def length_m(self) -> float:
        return float(self._along_m[-1])

    @cached_property
    def stations(self) -> Floats:
        """(station, 3, 3): the foot, the web direction and the flange direction at each of STATIONS."""
        place = np.interp(STATIONS * self.length_m, self._along_m, np.arange(len(self.trace_m)))
        before, share = place.astype(int), (place % 1)[:, None, None]
        frames = np.stack([self.trace_m, self.web_direction, self.flange_direction], axis=1)
        stations = frames[before] * (1 - share) + frames[before + 1] * share
        stations[:, 1:] = unit(stations[:, 1:])
        return stations

    @cached_property
    def mid_web_m(self) -> Floats:
        return self.trace_m + self.web_direction * self.profile.height_mm / 2000

    @cached_property
    def web_corners_m(self) -> Floats:
        web = self.ribbon(self.profile.height_mm)
        return web.vertices_m[web.triangles]

    def ribbon(self, height_mm: float) -> Mesh:
        """The middle of the web, from its foot up to this height."""
        count = len(self.trace_m)
        quads = np.arange(count - 1)[:, None] + np.array([0, 1, count + 1, 0, count + 1, count])
        top_m = self.trace_m + self.web_direction * height_mm / 1000
        return Mesh(np.vstack([self.trace_m, top_m]), quads.reshape(-1, 3))


@dataclass(frozen=True, eq=False)
class Sweep:
    """One section carried along a path, with the section's two axes at each point.

    `ends_m` holds, for each end, the solid's vertices there: along the section's axes, then beyond the path.
    """

    outline_mm: shapely.Polygon
    stances: tuple[Stance, ...]
    path_m: Floats
    axes: Floats
    ends_m: tuple[Floats, Floats]
    _runs: dict[int, Run] = field(default_factory=dict)

    @property
    def profile(self) -> Profile:
        return self.stances[0].profile

    def run(self, stance: int = 0) -> Run:
        if stance not in self._runs:
            self._runs[stance] = self._run(self.stances[stance])
        return self._runs[stance]

    def _run(self, stance: Stance) -> Run:
        trace = self.path_m + (stance.origin_mm / 1000) @ self.axes
        flange, web = stance.axes[0] @ self.axes, stance.axes[1] @ self.axes
        height_m = stance.profile.height_mm / 1000
        forward = np.cross(self.axes[:, 0], self.axes[:, 1])
        cuts = []
        for end, sign, points in zip((0, -1), (-1, 1), self.ends_m, strict=True):
            foot_m, top_m = _reaches(points, stance)
            outward = sign * forward[end]
            middle = trace[end] + outward * (foot_m + top_m) / 2 + web[end] * height_m / 2
            cuts.append(middle if foot_m - top_m > _SNIPE_SETBACK * height_m else None)
            trace[end] += outward * foot_m
        return Run(stance.profile, trace, web, flange, (cuts[0], cuts[1]))


def _reaches(points_m: Floats, stance: Stance) -> tuple[float, float]:
    """How far the foot, and the whole of the top, go on beyond the end of the path."""
    u, v = stance.axes @ (points_m[:, :2] * 1000 - stance.origin_mm).T
    height_mm, beyond = stance.profile.height_mm, points_m[:, 2]
    top = v > 0.97 * height_mm
    if stance.profile.kind in ("angle", "tee") and top.any():
        top &= np.abs(u) > 0.9 * np.abs(u[top]).max()
    return float(beyond[v < 0.55 * height_mm].max(initial=0)), float(beyond[top].max(initial=0))


@dataclass(frozen=True, eq=False)
class Sheet:
    """A mid-surface with a thickness. A plane one has its outline, along `axes` from `origin_m`."""

    surface: Mesh
    thickness_mm: float
    outline_mm: shapely.Polygon | None = None
    origin_m: Floats = field(default_factory=lambda: np.zeros(3))
    axes: Floats = field(default_factory=lambda: np.eye(3)[:2])
    corrugated: bool = False

    @cached_property
    def corners_m(self) -> Floats:
        return self.surface.vertices_m[self.surface.triangles]

    def in_space(self, points_mm: Floats) -> Floats:
        return self.origin_m + points_mm / 1000 @ self.axes


@dataclass(frozen=True, eq=False)
class Form:
    """A sheet, a sweep, or both: a strip, which may be a narrow plate, a flat bar or a face plate.

    `walls` are the web and flanges of a sweep, for when it turns out to be a girder.
    """

    sheet: Sheet | None = None
    sweep: Sweep | None = None
    walls: tuple["Form", ...] = ()
