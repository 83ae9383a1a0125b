"""A run of stiffeners on any plate, plane or curved."""

import numpy as np
import shapely

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.curves import points_at, stations
from freecad_rules.geometry.parametric.cuts import Trace, traces
from freecad_rules.geometry.parametric.parts import StiffenerRun
from freecad_rules.geometry.parametric.planes import (
    TOLERANCE_M,
    Plane,
    leading_axis,
    polygons_of,
    positive,
    sense_towards,
)
from freecad_rules.messages import say
from freecad_rules.model.members import Bar, Mesh, Plate
from freecad_rules.rules.inputs import Floats

# A stiffener bridges a drain or air hole up to this size, and stops at a larger opening.
BRIDGED_M = 0.2
SHORTEST_M = 0.1
# No stiffener is put this near an edge that it would run along.
EDGE_M = 0.02
_X, _Y, _Z = np.eye(3)

# A stiffener's line, and the normal of the plane that its web lies in.
_Line = tuple[Trace, Floats]


def stiffeners(run: StiffenerRun, plate: Plate) -> list[Bar]:
    run.require(run.spacing_m > 0, say("its spacing must be above zero."))
    run.require(run.profile, say("it has no profile; give one, such as HP200x10."))
    surface = plate.surface
    normal = unit(area_vectors(surface).sum(axis=0))
    sense = sense_towards(run, normal, run.side)
    is_plane = np.ptp(surface.vertices_m @ normal) < TOLERANCE_M
    lines = (_on_plane if is_plane else _on_curved)(run, surface, normal)
    to_face_m = (plate.offset_mm + sense * plate.thickness_mm / 2) / 1000
    setbacks_m = (run.start_setback_m, run.end_setback_m)
    bars = []
    for trace, across in lines:
        if trace.length_m - sum(setbacks_m) < SHORTEST_M:
            continue
        if any(setbacks_m):
            trace = trace.shortened(*setbacks_m)
        flange = np.tile(across if run.flip_flange else -across, (len(trace.points_m), 1))
        foot_m = trace.points_m + to_face_m * trace.normals
        bars.append(
            Bar(
                *(run.name, run.label, run.profile, foot_m, sense * trace.normals, flange),
                sniped=(run.sniped_start, run.sniped_end),
                group=run.group,
                settings=run.settings,
                standoff_mm=1000 * sense * to_face_m or None,
            )
        )
    return bars


def _offsets(run: StiffenerRun, breadth_m: float) -> Floats:
    fitting = max(0, int((breadth_m - run.first_m) / run.spacing_m) + 1)
    count = min(run.count, fitting) if run.count > 0 else fitting
    run.require_count(max(count, 1))
    offsets = run.first_m + run.spacing_m * np.arange(count)
    return offsets[(offsets > EDGE_M) & (offsets < breadth_m - EDGE_M)]


def _across(run: StiffenerRun, normal: Floats) -> Floats:
    """The direction in which the stiffeners are spaced."""
    if run.direction == "longitudinal":
        run.require(
            abs(normal[0]) < 0.99,
            say("its plate stands athwartships; choose the transverse or the vertical direction."),
        )
        return positive(unit(np.cross(normal, _X)))
    spaced = _X if leading_axis(normal) else _Z if run.direction == "transverse" else _Y
    return unit(spaced - normal * (normal @ spaced))


def _on_plane(run: StiffenerRun, surface: Mesh, normal: Floats) -> list[_Line]:
    across = _across(run, normal)
    plane = Plane(surface.vertices_m[0], np.array([positive(np.cross(across, normal)), across]), normal)
    region = shapely.multipolygons([_bridged(piece) for piece in polygons_of(plane.region(surface))])
    start, low, end, high = region.bounds
    levels = low + _offsets(run, high - low)
    rulers = shapely.linestrings(np.reshape([[(start - 1, v), (end + 1, v)] for v in levels], (-1, 2, 2)))
    pieces = shapely.get_parts(shapely.line_merge(shapely.intersection(rulers, region)))
    normals = np.array([normal, normal])
    return [(Trace(plane.placed(ends), normals), across) for ends in shapely.bounds(pieces).reshape(-1, 2, 2)]


def _bridged(piece: shapely.Polygon) -> shapely.Polygon:
    large = [ring for ring in piece.interiors if np.ptp(np.array(ring.coords), axis=0).max() > BRIDGED_M]
    return shapely.Polygon(piece.exterior, large)


def _on_curved(run: StiffenerRun, surface: Mesh, normal: Floats) -> list[_Line]:
    if run.direction == "longitudinal":
        return _round_the_girth(run, surface)
    across = np.eye(3)[leading_axis(_across(run, normal))]
    levels = surface.vertices_m @ across
    return [
        (trace, across)
        for level in levels.min() + _offsets(run, float(np.ptp(levels)))
        for trace in traces([surface], across, level)
    ]


def _round_the_girth(run: StiffenerRun, surface: Mesh) -> list[_Line]:
    """Spaced along the longest of a few sections; each lies in the plane square to the plating there."""
    x = surface.vertices_m[:, 0]
    places_m = x.min() + np.ptp(x) * np.array([0.5, 0.3, 0.7, 0.1, 0.9, 0.001, 0.999])
    sections = [trace for x_m in places_m for trace in traces([surface], _X, x_m)]
    girth = max(sections, key=lambda trace: round(trace.length_m, 4))
    along = stations(girth.points_m)
    offsets = _offsets(run, along[-1])
    points, normals = (points_at(values, along, offsets) for values in (girth.points_m, girth.normals))
    lines = []
    for point, normal in zip(points, unit(normals), strict=True):
        across = positive(unit(np.cross(normal, _X)))
        cut = traces([surface], across, float(point @ across))
        # The plane may meet the far side of the hull too, where the plating looks the other way.
        lines += [(trace, across) for trace in cut if trace.normals.mean(axis=0) @ normal > 0]
    return lines
