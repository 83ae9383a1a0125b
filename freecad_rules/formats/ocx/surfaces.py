"""OCX surfaces, and the mesh of a contour on one."""

from collections.abc import Callable, Sequence
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from freecad_rules.formats.limits import LimitError
from freecad_rules.formats.ocx.curves import control_points, knots_and_degree, read_lines, read_rings
from freecad_rules.formats.ocx.source import Source, child, label_of
from freecad_rules.geometry import curves, stitching, surface_fitting, surfaces
from freecad_rules.geometry.surfaces import Plane, Sheet
from freecad_rules.geometry.triangulation import area_vectors, flipped, triangulate
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Floats

_KINDS = ("Plane3D", "NURBSSurface", "ExtrudedSurface", "Cylinder3D", "Cone3D", "Sphere3D")
_ON_SURFACE_M = 0.02


class Surfaces:
    """Reads each surface once, and only when a part needs it."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._read: dict[Element, Plane | Sheet] = {}
        self._patch_meshes: dict[Element, Mesh] = {}
        self._faulty: set[Element] = set()
        self._grid_normals = {
            plane: normal
            for axis, normal in zip("XYZ", np.eye(3), strict=True)
            for planes in source.root.iter(f"{axis}RefPlanes")
            for plane in planes
        }

    def mesh(
        self, geometry: Element | None, rings: Sequence[Floats], holes: Sequence[Floats], label: str
    ) -> tuple[Mesh, bool]:
        """A contour on an UnboundedGeometry, and whether the file says which way its normal points."""
        patches = self._patches(geometry)
        if len(patches) > 1:
            patches = [patch for patch in patches if self._can_read(patch, self._patch_mesh)]
        if len(patches) > 1:
            return self._on_collection(patches, rings, holes, label), True
        if patches and self._can_read(patches[0], lambda patch: self._surface(patch, rings)):
            return self._on_surface(patches[0], rings, holes, label), True
        return triangulate(self._fitted(rings, np.empty((0, 3)), label), rings, holes), False

    def _can_read(self, patch: Element, read: Callable[[Element], object]) -> bool:
        """A faulty surface need not lose the plates on it."""
        if patch not in self._faulty:
            try:
                read(patch)
            except LimitError:
                raise
            except InputError:
                self._faulty.add(patch)
                self._source.remark(
                    say("A surface is faulty and is left out; contours are used instead."), label_of(patch)
                )
        return patch not in self._faulty

    def _patches(self, parent: Element | None) -> list[Element]:
        patches: list[Element] = []
        for item in () if parent is None else parent:
            element = self._source.target(item) if item.tag.endswith("Ref") else item
            if element is None:
                continue
            if element.tag == "SurfaceCollection":
                patches += [patch for patch in element.iter() if patch.tag in _KINDS]
            elif element.tag in _KINDS or element in self._grid_normals:
                patches.append(element)
        return patches

    def _on_surface(
        self, element: Element, rings: Sequence[Floats], holes: Sequence[Floats], label: str
    ) -> Mesh:
        surface = self._surface(element, rings)
        if isinstance(surface, Sheet) and _lies_on(surface, rings):
            return triangulate(surface, rings, holes)
        # The contour is the better witness: exporters round normals, and shift planes by offsets.
        mesh = triangulate(self._fitted(rings, np.empty((0, 3)), label), rings, holes)
        return _wound_like(mesh, surface)

    def _on_collection(
        self, patches: Sequence[Element], rings: Sequence[Floats], holes: Sequence[Floats], label: str
    ) -> Mesh:
        meshes = [self._patch_mesh(patch) for patch in patches]
        contour = np.concatenate(rings)
        if all(_spans(contour, mesh.vertices_m) for mesh in meshes):
            whole = stitching.stitched(meshes)
            if _bounded_by(whole, rings):
                return stitching.stitched([self._patch_mesh(p, holes) for p in patches]) if holes else whole
        for patch, mesh in zip(patches, meshes, strict=True):
            if _spans(mesh.vertices_m, contour) and _lies_on(self._surface(patch, rings), rings):
                return self._on_surface(patch, rings, holes, label)
        inner = _points_inside(rings[0], meshes)
        mesh = triangulate(self._fitted(rings, inner, label), rings, holes)
        middle = mesh.vertices_m.mean(axis=0)
        nearest = np.argmin([curves.lengths(other.vertices_m - middle).min() for other in meshes])
        return _wound_like(mesh, self._surface(patches[nearest], rings))

    def _patch_mesh(self, patch: Element, holes: Sequence[Floats] = ()) -> Mesh:
        if patch in self._patch_meshes and not holes:
            return self._patch_meshes[patch]
        boundary = patch.find("FaceBoundaryCurve")
        rings = [] if boundary is None else read_rings(self._source, boundary)
        surface = self._surface(patch, rings)
        if not rings and isinstance(surface, Sheet):
            grid = surface.grid
            rings = [np.concatenate([grid[:, 0], grid[-1, 1:], grid[-2::-1, -1], grid[0, -2::-1]])]
        if not rings:
            raise InputError(say("{tag} gives no {name}.", tag=patch.tag, name="FaceBoundaryCurve"))
        mesh = triangulate(surface, rings, holes)
        return mesh if holes else self._patch_meshes.setdefault(patch, mesh)

    def _fitted(self, rings: Sequence[Floats], inner_points: Floats, label: str) -> Plane | Sheet:
        for fit in (surface_fitting.plane_of, surface_fitting.extrusion_of, surface_fitting.coons_patch):
            surface = fit(rings)
            if surface and (not len(inner_points) or _lies_on(surface, [inner_points], curves.JOIN_M)):
                break
        else:
            surface = surface_fitting.smoothest_sheet(rings, inner_points)
            if not _lies_on(surface, rings, 0.02 * float(curves.lengths(np.ptp(rings[0], axis=0)))):
                raise InputError(
                    say("No surface of the file holds its contour, and none can be fitted to it.")
                )
        if not len(inner_points) and fit is surface_fitting.coons_patch:
            self._source.remark(
                say("A doubly curved plate has no surface in the file; one is fitted to its contour."), label
            )
        return surface

    def _surface(self, element: Element, rings: Sequence[Floats]) -> Plane | Sheet:
        if element in self._grid_normals:
            return Plane(np.zeros(3), self._grid_normals[element])
        if element.tag == "Sphere3D":
            return _sphere(self._source, element, rings)
        if element not in self._read:
            self._read[element] = _READERS[element.tag](self._source, element)
        return self._read[element]


def _lies_on(surface: Plane | Sheet, lines: Sequence[Floats], tolerance_m: float = _ON_SURFACE_M) -> bool:
    return bool(surfaces.distances_from(surface, np.concatenate(lines)).max() <= tolerance_m)


def _spans(points: Floats, others: Floats) -> bool:
    """Whether the box round the points holds the others."""
    low, high = points.min(axis=0) - _ON_SURFACE_M, points.max(axis=0) + _ON_SURFACE_M
    return bool(((others >= low) & (others <= high)).all())


def _bounded_by(mesh: Mesh, rings: Sequence[Floats]) -> bool:
    middles = stitching.free_edges(mesh).mean(axis=1)
    gaps = np.min([curves.distances_to(middles, ring) for ring in rings], axis=0)
    return bool((gaps < _ON_SURFACE_M).all())


def _points_inside(ring: Floats, meshes: Sequence[Mesh]) -> Floats:
    """Points of the patches within a ring, without those of the far side of the hull."""
    plane = surface_fitting.mean_plane(ring)
    size = curves.lengths(np.ptp(ring, axis=0))
    corners = np.concatenate([mesh.vertices_m[mesh.triangles] for mesh in meshes])
    points = np.concatenate([corners.mean(axis=1), *(mesh.vertices_m for mesh in meshes)])
    inside = shapely.Polygon(plane.flatten(ring)).buffer(-size / 100)
    points = points[shapely.contains_xy(inside, *plane.flatten(points).T)]
    return points[np.abs((points - plane.origin) @ plane.normal) < size / 2]


def _wound_like(mesh: Mesh, surface: Plane | Sheet) -> Mesh:
    centres = mesh.vertices_m[mesh.triangles].mean(axis=1)
    return (
        mesh if np.sum(area_vectors(mesh) * surface.normals(surface.flatten(centres))) >= 0 else flipped(mesh)
    )


def _plane(source: Source, element: Element) -> Plane:
    origin = "Origin" if element.find("PointOnSurface") is None else "PointOnSurface"
    return Plane(source.point(element, origin), source.direction(element, "Normal"))


def _cylinder(source: Source, element: Element) -> Sheet:
    origin, radius = source.point(element, "Origin"), source.size(element, "Radius")
    height = abs(source.length(element, "Height")) or 1.0
    return surfaces.cone(origin, origin + height * source.direction(element, "Axis"), radius, radius)


def _cone(source: Source, element: Element) -> Sheet:
    return surfaces.cone(
        source.point(element, "Origin"),
        source.point(element, "Tip"),
        source.size(element, "BaseRadius"),
        source.length(element, "TipRadius"),
    )


def _sphere(source: Source, element: Element, rings: Sequence[Floats]) -> Sheet:
    """A ring parts a sphere in two. The plate is the smaller part, or else on the ring's left."""
    if not rings:
        raise InputError(say("{tag} gives no {name}.", tag=element.tag, name="FaceBoundaryCurve"))
    centre, plane = source.point(element, "Origin"), surface_fitting.mean_plane(rings[0])
    side = -1 if (plane.origin - centre) @ plane.normal < -curves.JOIN_M else 1
    return surfaces.sphere_around(centre, source.size(element, "Radius"), side * plane.normal)


def _extruded(source: Source, element: Element) -> Sheet:
    base = read_lines(source, child(element, "BaseCurve"))[0]
    path = element.find("SweepCurve")
    if path is not None:
        return surfaces.swept(base, read_lines(source, path)[0])
    sweep = child(element, "Sweep")
    return surfaces.extrusion(
        base, source.direction(sweep, "Vector3D") * (source.length(sweep, "SweepLength") or 1)
    )


def _nurbs(source: Source, element: Element) -> Sheet:
    points, weights = control_points(source, element)
    u_knots, u_degree = knots_and_degree(child(element, "UknotVector"), child(element, "U_NURBSproperties"))
    v_knots, v_degree = knots_and_degree(child(element, "VknotVector"), child(element, "V_NURBSproperties"))
    rows, columns = len(u_knots) - u_degree - 1, len(v_knots) - v_degree - 1
    if (
        rows * columns != len(points)
        or u_knots[u_degree] >= u_knots[rows]
        or v_knots[v_degree] >= v_knots[columns]
    ):
        raise InputError(say("The knots of {tag} do not suit its control points.", tag=element.tag))
    # The schema leaves open whether u or v runs fastest. The boundary lies on the right reading.
    boundary = element.find("FaceBoundaryCurve")
    lines = [] if boundary is None else read_lines(source, boundary)
    order = np.arange(len(points))
    sheets = []
    for index in (order.reshape(rows, columns), order.reshape(columns, rows).T):
        sheets.append(
            surfaces.nurbs_sheet((u_knots, v_knots), (u_degree, v_degree), points[index], weights[index])
        )
        if lines and _lies_on(sheets[-1], lines, curves.JOIN_M):
            return sheets[-1]
    return min(sheets, key=lambda sheet: sheet.lines[0][-1] * sheet.lines[1][-1])


_READERS = {
    "Plane3D": _plane,
    "Cylinder3D": _cylinder,
    "Cone3D": _cone,
    "ExtrudedSurface": _extruded,
    "NURBSSurface": _nurbs,
}
