"""Drawing in a plane, and turning the drawing into a mesh."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import ArrayLike

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.parametric.parts import SIDES, Part
from freecad_rules.geometry.triangulation import anticlockwise_triangles
from freecad_rules.messages import say
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Floats

TOLERANCE_M = 1e-4
_FAR_M = 1e4


def leading_axis(vector: Floats) -> int:
    return int(np.argmax(np.abs(vector).round(6)))


def positive(vector: Floats) -> Floats:
    """The sense of `vector` that points mainly forward, to port or up."""
    return vector if vector[leading_axis(vector)] > 0 else -vector


def side_of(vector: ArrayLike) -> str:
    return max(SIDES, key=lambda side: float(np.dot(SIDES[side], np.asarray(vector))))


def sense_towards(part: Part, normal: Floats, side: str) -> float:
    """1 if `normal` looks to `side`, -1 if it looks away."""
    along = float(unit(normal) @ SIDES[side])
    part.require(
        abs(along) > 0.02,
        say(
            "the plate has no face that looks {side}; choose {one} or {other}.",
            side=side,
            one=side_of(normal),
            other=side_of(-normal),
        ),
    )
    return float(np.sign(along))


@dataclass(frozen=True, eq=False)
class Plane:
    """The rows of `axes` are u, which is level, and v."""

    origin_m: Floats
    axes: Floats
    normal: Floats

    @classmethod
    def facing(cls, origin_m: Floats, normal: Floats) -> "Plane":
        normal = positive(unit(normal))
        level = np.cross((0.0, 0.0, 1.0), normal)
        u = positive(unit(level)) if np.linalg.norm(level) > 1e-6 else np.array([1.0, 0.0, 0.0])
        return cls(origin_m, np.array([u, np.cross(normal, u)]), normal)

    def flat(self, points_m: ArrayLike) -> Floats:
        return (np.asarray(points_m, dtype=float) - self.origin_m) @ self.axes.T

    def placed(self, flat_m: Floats) -> Floats:
        return self.origin_m + flat_m @ self.axes

    def region(self, mesh: Mesh) -> shapely.Geometry:
        triangles = shapely.polygons(self.flat(mesh.vertices_m)[mesh.triangles])
        return shapely.union_all(triangles[shapely.area(triangles) > 1e-12])


def outline_in_plane(part: Part, points_m: ArrayLike) -> tuple[Plane, shapely.Polygon]:
    points = np.asarray(points_m, dtype=float).reshape(-1, 3)
    points = points[np.linalg.norm(points - np.roll(points, 1, axis=0), axis=1) > 1e-9]
    part.require(len(points) >= 3, say("its outline needs three points or more."))
    normal = np.cross(points - points[0], np.roll(points, -1, axis=0) - points[0]).sum(axis=0)
    encloses = say("its outline must enclose an area and not cross itself.")
    part.require(np.linalg.norm(normal) > 1e-8, encloses)
    plane = Plane.facing(points[0], normal)
    part.require(
        np.abs((points - points[0]) @ plane.normal).max() < TOLERANCE_M,
        say("the points of its outline are not in one plane; move them, or make it from a face."),
    )
    outline = shapely.Polygon(plane.flat(points))
    part.require(outline.is_valid, encloses)
    return plane, outline


def opening(centre_m: Floats, width_m: float, height_m: float, radius_m: float) -> shapely.Polygon:
    """A rectangle with round corners."""
    half = np.array([width_m, height_m]) / 2
    radius_m = min(radius_m, *half)
    low, high = centre_m - half + radius_m, centre_m + half - radius_m
    core = shapely.multipoints([low, (high[0], low[1]), high, (low[0], high[1])]).convex_hull
    return core.buffer(radius_m, quad_segs=4) if radius_m > 0 else core


def polygons_of(region: shapely.Geometry) -> list[shapely.Polygon]:
    return [piece for piece in shapely.get_parts(region) if piece.area > 1e-8]


def strips(region: shapely.Geometry, edges_m: Sequence[float] | Floats, axis: int) -> list[shapely.Polygon]:
    """`region` cut wherever coordinate `axis` is one of `edges_m`."""
    edges = np.array([-_FAR_M, *sorted(edges_m), _FAR_M])
    low, high = edges[:-1], edges[1:]
    boxes = shapely.box(-_FAR_M, low, _FAR_M, high) if axis else shapely.box(low, -_FAR_M, high, _FAR_M)
    return [piece for strip in shapely.intersection(region, boxes) for piece in polygons_of(strip)]


def meshed(polygons: Sequence[shapely.Polygon], place: Callable[[Floats], Floats]) -> Mesh:
    """The polygons' triangles, anticlockwise in the drawing, with `place` taking them into space."""
    points = anticlockwise_triangles(polygons).reshape(-1, 2)
    keys = points.round(7) @ np.array([1, 1j])
    _, kept, index = np.unique(keys, return_index=True, return_inverse=True)
    return Mesh(place(points[kept]), index.reshape(-1, 3).astype(np.int64))
