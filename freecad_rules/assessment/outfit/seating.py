"""How far the foot of deck gear is from the stiffeners, girders and bulkheads under its deck."""

import numpy as np
import shapely

from freecad_rules.assessment.survey import Survey
from freecad_rules.geometry.outfit_bodies import in_ship
from freecad_rules.model.layout import Panels
from freecad_rules.model.outfit import Fitting, Winch
from freecad_rules.rules.inputs import Floats

_ON_DECK_M = 0.3
_AT_DECK_M = 0.1
_SEARCH_M = 5.0


def distance_to_support_mm(
    survey: Survey, gear: Fitting | Winch, length_m: float, breadth_m: float
) -> float | None:
    """None if it stands on no deck of the model."""
    corners = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)]) * (length_m / 2, breadth_m / 2, 0)
    foot, point = shapely.Polygon(in_ship(corners, gear)[:, :2]), np.array([gear.x_m, gear.y_m, gear.z_m])
    panels, spans = survey.layout.panels, survey.layout.spans
    reach = np.array([_SEARCH_M + length_m + breadth_m] * 2 + [2 * _ON_DECK_M])
    near = ((panels.low_m < point + reach) & (panels.high_m > point - reach)).all(axis=1)
    level = np.abs(panels.normal[:, 2]) > 0.7
    decks = [row for row in np.flatnonzero(near & level).tolist() if _carries(panels, row, point)]
    if not decks:
        return None

    def above_deck_m(points_m: Floats) -> Floats:
        return _height_over(panels, decks[0], points_m)

    lines = []
    on_deck = np.append(near & level, False)[spans.panels].any(axis=1)
    for path in spans.path_m[on_deck]:
        if np.abs(above_deck_m(path)).min() < _AT_DECK_M:
            lines.append(shapely.LineString(path[:, :2]))
    for row in np.flatnonzero(near & ~level & (survey.scantlings.kind[panels.plate] != "bracket")):
        points = panels.triangles_m[row].reshape(-1, 3)
        heights = above_deck_m(points)
        if heights.min() < -_AT_DECK_M:
            lines.append(shapely.MultiPoint(points[np.abs(heights) < _AT_DECK_M, :2]).convex_hull)
    return 1000 * min([_SEARCH_M, *(foot.distance(line) for line in lines if not line.is_empty)])


def _height_over(panels: Panels, row: int, points_m: Floats) -> Floats:
    return np.asarray((points_m - panels.centre_m[row]) @ panels.normal[row] / panels.normal[row, 2])


def _carries(panels: Panels, row: int, point_m: Floats) -> bool:
    if abs(_height_over(panels, row, point_m)) > _ON_DECK_M:
        return False
    return bool(
        shapely.distance(shapely.polygons(panels.triangles_m[row][..., :2]), shapely.Point(point_m[:2])).min()
        < 1e-3
    )
