"""Properties of a hull section from its polygons."""

import numpy as np
import shapely

from freecad_rules.geometry.area_moments import area_moments
from freecad_rules.geometry.hull.continuity import IN_LINE_M
from freecad_rules.model.columns import Objects
from freecad_rules.model.sections import SectionProperties
from freecad_rules.rules.inputs import Floats

_TRUNK_HEIGHT_M = 0.15


def moments_counted_once(polygons: Objects) -> Floats:
    """The area moments of each polygon, less what earlier ones cover. Quickest with the plates first."""
    later, earlier = shapely.STRtree(polygons).query(polygons)
    later, earlier = later[earlier < later], earlier[earlier < later]
    pieces = polygons.copy()
    while len(later):
        rows, firsts = np.unique(later, return_index=True)
        pieces[rows] = shapely.difference(pieces[rows], polygons[earlier[firsts]])
        later, earlier = np.delete(later, firsts), np.delete(earlier, firsts)
    return area_moments(pieces)


def section_properties(
    moments: Floats, points_m: Floats, deck_m: float, breadth_m: float | None
) -> SectionProperties:
    """`points_m` are the (y, z) of the plating and the tops of the bars, for the extreme fibres."""
    area, first_y, first_z, second_y, second_z, _ = moments.sum(axis=0).tolist()
    if area <= 0:
        return SectionProperties(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    centre, axis = first_y / area, first_z / area
    inertia = second_z - area * axis**2
    y, z = points_m.T
    breadth = breadth_m or max(np.ptp(y), IN_LINE_M)
    # UR S5: the top of a continuous trunk or coaming may govern.
    to_trunk = ((z - axis) * (0.9 + 0.2 * np.abs(y - centre) / breadth))[z > deck_m + _TRUNK_HEIGHT_M]
    to_deck = max(deck_m - axis, to_trunk.max(initial=0), IN_LINE_M)
    to_base = max(axis - (z.min() if z.min() < -IN_LINE_M else 0), IN_LINE_M)
    return SectionProperties(
        area,
        axis,
        inertia,
        float(inertia / to_deck),
        float(inertia / to_base),
        centre,
        second_y - area * centre**2,
    )
