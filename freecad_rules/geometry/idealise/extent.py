"""How much of the ship a model holds."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import area_vectors, norm
from freecad_rules.geometry.idealise.plating import Facets
from freecad_rules.rules.inputs import Bools, Floats

# Beyond its last frame, the members of a block stop at different places within this distance of its end.
_STAGGER_M = 1.0
_FLUSH_M = 0.1


@dataclass(frozen=True, eq=False)
class Extent:
    low_m: Floats
    high_m: Floats
    aft_m: float  # the ends of the plating that runs fore and aft
    fore_m: float
    stubs_m: tuple[
        float, float
    ]  # aft of the first and forward of the second, members end only for that reason
    half: int  # 1 where only the port half is modelled, -1 the starboard half, else 0
    centre_y_m: float

    @property
    def breadth_m(self) -> float:
        return 2 * float(np.abs(np.array([self.low_m[1], self.high_m[1]]) - self.centre_y_m).max())

    def is_past(self, points_m: Floats) -> Bools:
        """Whether these points lie in the part of the ship that is not modelled."""
        x, y = points_m[..., 0], points_m[..., 1]
        return (x < self.aft_m) | (x > self.fore_m) | (self.half * y < 0)

    def is_cut(self, points_m: Floats, outwards: Floats) -> Bools:
        """Whether the model ends at these edges or ends of members, while the ship goes on."""
        x, y = points_m[..., 0], points_m[..., 1]
        aft = (outwards[..., 0] < -0.7) & (x < self.stubs_m[0])
        fore = (outwards[..., 0] > 0.7) & (x > self.stubs_m[1])
        return aft | fore | ((self.half * outwards[..., 1] < -0.7) & (self.half * y < _FLUSH_M))


def measure_extent(facets: Facets, breadth_m: float | None) -> Extent:
    corners = facets.corners_m
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    lengthwise = (np.abs(facets.normal[:, 0]) < 0.7) & ~facets.is_corrugation & ~facets.is_bracket
    x = corners[lengthwise if lengthwise.any() else slice(None), :, 0]
    near, far = sorted(np.abs([low[1], high[1]]))
    one_sided = low[1] * high[1] > 0 or near < 0.1 * far
    if breadth_m:
        is_half = one_sided and far < 0.75 * breadth_m
    else:
        is_half = one_sided and near < 0.1 * far and not _is_walled(facets, high - low)
    half = int(np.sign(low[1] + high[1])) if is_half else 0
    centre = (low[1] + high[1]) / 2 if one_sided and not is_half else 0.0
    aft, fore = float(x.min()), float(x.max())
    frames = corners[~lengthwise & ~facets.is_bracket, :, 0]
    stubs = (
        max(frames.min(initial=aft + _STAGGER_M), aft + _FLUSH_M),
        min(frames.max(initial=fore - _STAGGER_M), fore - _FLUSH_M),
    )
    return Extent(low, high, aft, fore, stubs, half, float(centre))


def _is_walled(facets: Facets, size_m: Floats) -> bool:
    """Whether plating closes the model at y = 0, as when its origin lies in its side."""
    at_zero = np.abs(facets.corners_m[..., 1]).max(axis=1) < 0.1
    return bool(norm(area_vectors(facets.corners_m[at_zero])).sum() > 0.7 * size_m[0] * size_m[2])
