"""The plain rectangle that stands for a panel of another shape or of two thicknesses."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.messages import say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.catalogue import rule
from freecad_rules.rules.inputs import Flag, Floats, NonNegative, Positive, Series, default, require
from freecad_rules.rules.tables import require_equal_lengths


@dataclass(frozen=True)
class EquivalentStrip:
    width_mm: Floats
    thickness_mm: Floats


@rule(
    "buckling.changing_thickness",
    title="Panel of two thicknesses",
    clause="Part C Annex 14.6 An3.1.3",
    basis=Basis.CLASSNK,
    formula="the thinner t1, over b = l1 + l2 (t1/t2)^1.5",
)
def changing_thickness(
    *, width_1_mm: NonNegative, thickness_1_mm: Positive, width_2_mm: NonNegative, thickness_2_mm: Positive
) -> EquivalentStrip:
    """Longitudinal framing. With transverse framing, check each thickness as if it filled the panel."""
    thinner = np.minimum(thickness_1_mm, thickness_2_mm)
    width = width_1_mm * (thinner / thickness_1_mm) ** 1.5 + width_2_mm * (thinner / thickness_2_mm) ** 1.5
    return EquivalentStrip(width, thinner)


@dataclass(frozen=True)
class EquivalentRectangle:
    """The length lies along the new x axis, which is turned by axis_angle_rad from the given one."""

    length_mm: Floats
    breadth_mm: Floats
    axis_angle_rad: Floats


@rule(
    "buckling.irregular_panel",
    title="Rectangle for an irregular or triangular panel",
    clause="Part C Annex 14.6 An4.2.3.2, An4.2.3.3",
    basis=Basis.CLASSNK,
    formula="a joins the middles of the shorter pair of sides, b = A/a; triangle: l1 the longest median, "
    "l2 = A/l1, C = 0.4 l2/l1 + 0.6, a = l1 C, b = l2/C",
)
def irregular_panel(*, x_mm: Series, y_mm: Series) -> EquivalentRectangle:
    """The corners in order round the panel. Its sides run between the four corners nearest to square."""
    require_equal_lengths(x_mm=x_mm, y_mm=y_mm)
    corners = _corners(x_mm + 1j * y_mm)
    area = (np.conj(corners) * np.roll(corners, -1)).imag.sum() / 2
    require(
        len(corners) >= 3 and area != 0, say("x_mm and y_mm must outline a panel of three or more corners.")
    )
    if len(corners) == 3:
        medians = corners.mean() - corners
        axis = 1.5 * medians[np.argmax(np.abs(medians))]
        axis *= 0.4 * abs(area) / abs(axis) ** 2 + 0.6
    else:
        axis = _polygon_axis(corners if area > 0 else corners[::-1])
    angle = (np.angle(axis) + np.pi / 2) % np.pi - np.pi / 2
    return EquivalentRectangle(np.abs(axis), abs(area) / np.abs(axis), angle)


def _turns_rad(points: np.ndarray) -> Floats:
    return np.angle((np.roll(points, -1) - points) / (points - np.roll(points, 1)))


def _corners(points: np.ndarray) -> np.ndarray:
    """Points of the complex plane, without repeats and without those on a straight side."""
    points = points[points != np.roll(points, 1)]
    return points[np.abs(_turns_rad(points)) > 1e-9]


def _polygon_axis(anticlockwise: np.ndarray) -> complex:
    ring = np.append(anticlockwise, anticlockwise[0])
    run = np.append(0, np.cumsum(np.abs(np.diff(ring))))
    squarest = np.sort(np.argsort(np.abs(_turns_rad(anticlockwise) - np.pi / 2), kind="stable")[:4])
    sides = np.diff(run[squarest], append=run[squarest[0]] + run[-1])
    middles = np.interp((run[squarest] + sides / 2) % run[-1], run, ring)
    first = 0 if sides[0] + sides[2] <= sides[1] + sides[3] else 1
    return complex(middles[first + 2] - middles[first])


@dataclass(frozen=True)
class CrossedWeb:
    depth_mm: Floats


@rule(
    "buckling.crossed_web",
    title="Web panel crossed by the plating's stiffeners",
    clause="Part C Annex 14.6 An5.2.4.3",
    basis=Basis.CLASSNK,
    formula="depth = plating to the next parallel web stiffener − 0.5 hstf",
)
def crossed_web(
    *, depth_mm: Positive, stiffener_height_mm: NonNegative, attached: Flag = default(True)
) -> CrossedWeb:
    """attached: the web or a collar is welded to at least one side of the passing stiffener."""
    require(stiffener_height_mm < depth_mm, say("stiffener_height_mm must be less than depth_mm."))
    return CrossedWeb(depth_mm - np.where(attached, stiffener_height_mm / 2, 0))
