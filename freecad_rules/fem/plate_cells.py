"""Each elementary panel cut into a grid of cells."""

import numpy as np
import shapely
from shapely import Geometry

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.cells import Cells, Fineness, Pieces, Wall, is_web
from freecad_rules.fem.troughs import trough_feet_m
from freecad_rules.geometry.arrays import area_vectors, cross, labelled, norm, unit
from freecad_rules.geometry.idealise.outlines import polygons_in, triangulated
from freecad_rules.model.layout import Panels
from freecad_rules.rules.inputs import Floats, Ints

# How far a cell's edge may stray from a curved plate or opening, as a share of the gap that is closed.
_STRAY = 0.4
# Slots, scallops and drain holes up to this share of a cell's side are plated over.
_NOTCH = 0.3
# A cell that an outline cuts down to less than this share joins its neighbour.
_SMALLEST_CELL = 0.4


def plate_pieces(survey: Survey, rows: Ints, thickness_mm: Floats, fineness: Fineness) -> Pieces:
    panels = survey.layout.panels
    # A panel that a tank covers in part has a row for each pair of sides, all with the same triangles.
    same = labelled(panels.plate[rows], panels.field[rows], *panels.centre_m[rows].T)
    rows = rows[np.unique(same, return_index=True)[1]]
    feet_m, webs = trough_feet_m(survey), is_web(panels)
    shapes: dict[tuple[object, ...], tuple[Floats, Ints]] = {}
    triangles, cells, counts = [], [], []
    for row in rows.tolist():
        axes = panel_axes(panels, row)
        origin = panels.triangles_m[row][0, 0]
        local = np.round((panels.triangles_m[row] - origin) @ axes.T, 5) + 0.0
        breaks = _trough_breaks(panels, row, feet_m[row], origin, axes[1])
        key = (local.tobytes(), breaks, webs[row])
        if key not in shapes:
            shapes[key] = _cut(local, breaks, webs[row], panels.shape[row] == "rectangle", fineness)
        own, cell = shapes[key]
        triangles.append(origin + own @ axes)
        cells.append(cell)
        counts.append(cell.max(initial=-1) + 1)
    row_of_cell, starts = np.repeat(rows, counts), np.cumsum([0, *counts])
    plate, count = panels.plate[row_of_cell], len(row_of_cell)
    return Pieces(
        Cells(plate, row_of_cell, np.full(count, -1), np.full(count, Wall.PLATING), thickness_mm[plate]),
        np.concatenate(triangles),
        np.concatenate([cell + start for cell, start in zip(cells, starts, strict=False)]),
    )


def panel_axes(panels: Panels, row: int) -> Floats:
    """Along the panel, across it, and its mean normal, as rows."""
    normal, along = panels.normal[row], panels.long_axis[row]
    if np.isfinite(panels.radius_m[row]):
        areas = area_vectors(panels.triangles_m[row])
        normal = unit(np.sign(areas @ normal) @ areas)
    along = unit(along - normal * (along @ normal))
    return np.array([along, cross(normal, along), normal])


def _trough_breaks(
    panels: Panels, row: int, feet_m: Floats, origin: Floats, across: Floats
) -> tuple[float, ...]:
    """Where the webs of U-stiffeners on the long edges stand."""
    if not feet_m.any():
        return ()
    edges = (panels.corners_m[row, [0, 2]] - origin) @ across
    return tuple(np.round(edges + np.sign(edges[::-1] - edges) * feet_m / 2, 5)[feet_m > 0].tolist())


def _cut(
    local: Floats, breaks: tuple[float, ...], on_web: bool, is_rectangle: bool, fineness: Fineness
) -> tuple[Floats, Ints]:
    """Triangles in the panel's axes, and the cell of each."""
    low, high = local.min(axis=(0, 1)), local.max(axis=(0, 1))
    along, across = _grid(local, breaks, on_web, fineness)
    left, bottom = (grid.ravel() for grid in np.meshgrid(along[:-1], across[:-1]))
    right, top = (grid.ravel() for grid in np.meshgrid(along[1:], across[1:]))
    if np.abs(area_vectors(local)[:, 2]).sum() > 0.999 * np.prod((high - low)[:2]):
        flat = np.column_stack([left, bottom, right, bottom, right, top, left, bottom, right, top, left, top])
        flat, cell = flat.reshape(-1, 3, 2), np.repeat(np.arange(len(left)), 2)
    else:
        boxes = shapely.box(left, bottom, right, top)
        clipped = shapely.intersection(boxes, _outline(local, is_rectangle, fineness))
        flat, box = triangulated(clipped)
        if not len(box):
            flat, box = local[..., :2], np.zeros(len(local), np.int64)
        cell = labelled(_hosts(boxes, shapely.area(clipped))[box])
    heights = _heights(flat.reshape(-1, 2), local) if high[2] - low[2] > 1e-3 else np.zeros(3 * len(flat))
    return np.concatenate([flat, heights.reshape(-1, 3, 1)], axis=2), cell


def _grid(local: Floats, breaks: tuple[float, ...], on_web: bool, fineness: Fineness) -> list[Floats]:
    low, high = local.min(axis=(0, 1)), local.max(axis=(0, 1))
    length, breadth, _ = sizes = high - low
    least = np.ones(2, np.int64) * (fineness.across_webs if on_web else 1)
    normals = unit(area_vectors(local))
    turns = np.ptp(np.arcsin(np.clip(normals[:, :2] * np.sign(normals[:, 2:]), -1, 1)), axis=0)
    least = np.maximum(least, np.ceil(np.sqrt(sizes[:2] * turns / (8 * _STRAY * fineness.gap_m))))
    least = np.minimum(least, np.maximum(sizes[:2] // (2 * fineness.gap_m), 1)).astype(np.int64)
    along = np.linspace(low[0], high[0], max(int(fineness.lengthwise(length)), least[0]) + 1)
    inner = [at for at in breaks if low[1] + fineness.gap_m < at < high[1] - fineness.gap_m]
    stops = np.array([low[1], *sorted(inner), high[1]])
    counts = fineness.divisions(np.diff(stops)) if inner else [max(fineness.divisions(breadth), least[1])]
    parts = [
        np.linspace(stops[i], stops[i + 1], int(count), endpoint=False) for i, count in enumerate(counts)
    ]
    return [along, np.concatenate([*parts, stops[-1:]])]


def _outline(local: Floats, is_rectangle: bool, fineness: Fineness) -> Geometry:
    steel = shapely.union_all(shapely.make_valid(shapely.polygons(local[..., :2])))
    missing = polygons_in((steel.envelope if is_rectangle else steel.convex_hull).difference(steel))[0]
    notch_m = _NOTCH * fineness.size_m
    small = (shapely.area(missing) < notch_m**2) & (shapely.length(missing) < 7 * notch_m)
    steel = shapely.union_all([steel, *missing[small]])
    return shapely.make_valid(steel.simplify(_STRAY * fineness.gap_m))


def _hosts(boxes: Geometry, areas: Floats) -> Ints:
    """For each box of the grid itself, or the nearest that keeps enough of its area."""
    shares = areas / shapely.area(boxes)
    large = np.flatnonzero(shares >= min(_SMALLEST_CELL, shares.max()))
    centres = shapely.get_coordinates(shapely.centroid(boxes))
    hosts = np.arange(len(areas))
    small = np.setdiff1d(np.flatnonzero(areas > 0), large)
    hosts[small] = large[np.argmin(norm(centres[small, None] - centres[large]), axis=1)]
    return hosts


def _heights(places: Floats, local: Floats) -> Floats:
    """Of a curved panel above its mean plane."""
    normals = area_vectors(local)
    usable = np.abs(normals[:, 2]) > 0.05 * norm(normals)
    local, normals = local[usable], normals[usable]
    tree = shapely.STRtree(shapely.polygons(local[..., :2]))
    nearest = tree.query_nearest(shapely.points(places), all_matches=False)[1]
    corner, normal = local[nearest, 0], normals[nearest]
    return corner[:, 2] - ((places - corner[:, :2]) * normal[:, :2]).sum(axis=1) / normal[:, 2]
