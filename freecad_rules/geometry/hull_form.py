"""Form coefficients and local breadths from the outer surface of a hull, closed or open at the deck."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh
from freecad_rules.model.ship import Ship
from freecad_rules.rules.inputs import Floats

_SHORTEST_HULL_M = 10.0
_ON_CENTRELINE_M = 0.005


@dataclass(frozen=True, eq=False)
class HullForm:
    """The hull up to one waterline. The coefficients refer to `length_m`, `breadth_m` and `draught_m`."""

    length_m: float
    breadth_m: float
    draught_m: float
    volume_m3: float
    waterplane_area_m2: float
    waterline_m: Floats  # (segment, end, x and y)
    is_half: bool

    @property
    def block_coefficient(self) -> float:
        return self.volume_m3 / (self.length_m * self.breadth_m * self.draught_m)

    @property
    def waterplane_coefficient(self) -> float:
        return self.waterplane_area_m2 / (self.length_m * self.breadth_m)

    def breadths_m(self, x_m: ArrayLike) -> Floats:
        """Of the waterline at each model x; 0 beyond its ends."""
        x = np.asarray(x_m, dtype=float)[..., None]
        (x0, y0), (x1, y1) = self.waterline_m[:, 0].T, self.waterline_m[:, 1].T
        spanned = (np.minimum(x0, x1) <= x) & (x <= np.maximum(x0, x1)) & (x0 != x1)
        y = y0 + (x - x0) * (y1 - y0) / np.where(x0 != x1, x1 - x0, 1)
        if self.is_half:
            return 2 * np.where(spanned, np.abs(y), 0).max(axis=-1)
        return np.maximum(
            np.where(spanned, y, -np.inf).max(axis=-1) - np.where(spanned, y, np.inf).min(axis=-1), 0
        )


def hull_form(
    hull: Mesh, draught_m: float, length_m: float | None = None, breadth_m: float | None = None
) -> HullForm:
    """The draught counts from the hull's lowest point. Length and breadth default to the waterline's.

    A hull that lies on one side of y = 0 and touches it is taken as one half.
    """
    low, high = hull.vertices_m.min(axis=0), hull.vertices_m.max(axis=0)
    if not 0 < draught_m < high[2] - low[2]:
        raise InputError(
            say(
                "A draught of {draught:g} m does not cut the hull, which is {depth:.3g} m deep. "
                "Correct the draught, or the hull's scale.",
                draught=draught_m,
                depth=high[2] - low[2],
            )
        )
    wetted, waterline = _below(hull.vertices_m[hull.triangles] - [0, 0, low[2] + draught_m])
    # Each wetted triangle carries the column of water between itself and the waterplane.
    shadows_m2 = np.cross(wetted[:, 1] - wetted[:, 0], wetted[:, 2] - wetted[:, 0])[:, 2] / 2
    is_half = min(abs(low[1]), abs(high[1])) < _ON_CENTRELINE_M and not _has_flat_side(hull)
    halves = 2 if is_half else 1
    extent = np.ptp(waterline.reshape(-1, 2), axis=0)
    return HullForm(
        length_m or float(extent[0]),
        breadth_m or float(2 * np.abs(waterline[..., 1]).max() if is_half else extent[1]),
        draught_m,
        halves * abs(float(shadows_m2 @ wetted[:, :, 2].mean(axis=1))),
        halves * abs(float(shadows_m2.sum())),
        waterline,
        is_half,
    )


def _has_flat_side(hull: Mesh) -> bool:
    """Whether y = 0 is the side of a whole hull, whose ends are then away from it."""
    x, y = hull.vertices_m[:, 0], np.abs(hull.vertices_m[:, 1])
    return bool(max(y[x < x.min() + 0.01].min(), y[x > x.max() - 0.01].min()) > 0.1 * y.max())


def _below(corners: Floats) -> tuple[Floats, Floats]:
    """The parts of triangles under z = 0, and the segments in which they cut it."""
    wet = corners[:, :, 2] < 0
    cut = wet.any(axis=1) & ~wet.all(axis=1)
    tip_is_wet = wet[cut].sum(axis=1) == 1
    tip = np.argmax(wet[cut] == tip_is_wet[:, None], axis=1)
    a, b, c = (corners[cut][np.arange(len(tip)), (tip + step) % 3] for step in range(3))
    ab, ac = (a + (other - a) * (a[:, 2] / (a[:, 2] - other[:, 2]))[:, None] for other in (b, c))
    parts = [
        corners[wet.all(axis=1)],
        np.stack([a, ab, ac], axis=1)[tip_is_wet],
        np.stack([ab, b, c], axis=1)[~tip_is_wet],
        np.stack([ab, c, ac], axis=1)[~tip_is_wet],
    ]
    return np.concatenate(parts), np.stack([ab, ac], axis=1)[..., :2]


def looks_like_hull(mesh: Mesh) -> bool:
    """Whether it is long along x, full, and finer at an end than amidships, as no block or tank is."""
    length_m, breadth_m, depth_m = np.ptp(mesh.vertices_m, axis=0)
    if (
        length_m < max(_SHORTEST_HULL_M, 2.5 * breadth_m, 4 * depth_m)
        or min(breadth_m, depth_m) < length_m / 40
    ):
        return False
    if not area_vectors(mesh).any():
        return False
    form = hull_form(mesh, 0.5 * depth_m)
    if not (form.breadth_m > 0 and form.length_m > 0 and 0.3 < form.block_coefficient < 0.98):
        return False
    x = form.waterline_m[..., 0]
    aft, middle, forward = form.breadths_m(x.min() + np.ptp(x) * np.array([0.005, 0.5, 0.995]))
    return bool(middle > 0.9 * form.breadth_m and min(aft, forward) < 0.5 * middle)


def with_hull_form(ship: Ship, hull: Mesh) -> Ship:
    """The ship with the block and waterplane coefficients that it lacks, at its scantling draught."""
    if ship.scantling_draught_m is None:
        return ship
    form = hull_form(hull, ship.scantling_draught_m, ship.rule_length_m, ship.breadth_m)
    return replace(
        ship,
        block_coefficient=ship.block_coefficient or round(form.block_coefficient, 4),
        waterplane_coefficient=ship.waterplane_coefficient or round(form.waterplane_coefficient, 4),
    )
