"""The mesh of a contour on the surface that the file gives for it, or failing that on a fitted one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element

import numpy as np
import shapely

from freecad_rules.formats.limits import LimitError
from freecad_rules.formats.ocx.curves import read_rings
from freecad_rules.formats.ocx.source import Source, label_of
from freecad_rules.formats.ocx.surface_kinds import READERS, read_sphere
from freecad_rules.geometry import curves, surface_fitting
from freecad_rules.geometry.arrays import norm
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.surface_patches import ON_SURFACE_M, Patch, patch_of, trimmed
from freecad_rules.geometry.surfaces import Plane, Sheet, lies_on
from freecad_rules.geometry.triangulation import flipped, triangulate
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Floats

_KINDS = (*READERS, "Sphere3D")
_NO_POINTS = np.empty((0, 3))


@dataclass(frozen=True, eq=False)
class Outline:
    """What the file says of the extent of a plate or face."""

    label: str
    rings: Sequence[Floats]
    holes: Sequence[Floats] = ()
    area_m2: float | None = None
    traces: Callable[[], list[Floats]] = list  # of its panel's stiffeners, read only when needed


class Surfaces:
    """Reads each surface once, and only when a part needs it."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._read: dict[Element, Plane | Sheet | None] = {}
        self._patches: dict[Element, Patch | None] = {}
        for axis, normal in zip("XYZ", np.eye(3), strict=True):
            for planes in source.root.iter(f"{axis}RefPlanes"):
                self._read |= dict.fromkeys(planes, Plane(np.zeros(3), normal))

    def mesh(self, geometry: Element | None, outline: Outline) -> tuple[Mesh, bool]:
        """An outline on an UnboundedGeometry, and whether the file says which way its normal points."""
        elements = self._elements(geometry)
        if len(elements) > 1 and (patches := list(filter(None, map(self._patch, elements)))):
            return self._on_patches(patches, outline), True
        if len(elements) == 1 and (surface := self._surface(elements[0], outline.rings)):
            return self._on_surface(surface, outline), True
        return self._on_fitted_surface(outline, _NO_POINTS), False

    def _elements(self, geometry: Element | None) -> list[Element]:
        found: list[Element] = []
        for item in () if geometry is None else geometry:
            element = self._source.target(item) if item.tag.endswith("Ref") else item
            if element is None:
                continue
            if element.tag == "SurfaceCollection":
                found += [patch for patch in element.iter() if patch.tag in _KINDS]
            elif element.tag in _KINDS or element in self._read:
                found.append(element)
        return found

    def _on_surface(self, surface: Plane | Sheet, outline: Outline) -> Mesh:
        if isinstance(surface, Sheet) and lies_on(surface, outline.rings, ON_SURFACE_M):
            return triangulate(surface, outline.rings, outline.holes)
        # The contour is the better witness: exporters round normals, and shift planes by offsets.
        return _wound_like(self._on_fitted_surface(outline, _NO_POINTS), surface, slice(None))

    def _on_patches(self, patches: Sequence[Patch], outline: Outline) -> Mesh:
        contour = np.concatenate(outline.rings)
        for patch in patches:
            if patch.holds(contour):
                return self._on_surface(patch.surface, outline)
        mesh = trimmed(patches, outline.rings, outline.holes, outline.area_m2)
        mesh = mesh or self._on_fitted_surface(outline, _points_inside(outline.rings[0], patches))
        inside = mesh.vertices_m[mesh.triangles[0]].mean(axis=0)
        nearest = min(patches, key=lambda patch: norm(patch.points - inside).min())
        return _wound_like(mesh, nearest.surface, slice(1))

    def _on_fitted_surface(self, outline: Outline, inner_points: Floats) -> Mesh:
        rings = outline.rings
        for fit in (surface_fitting.plane_of, surface_fitting.extrusion_of, surface_fitting.coons_patch):
            surface = fit(rings)
            if surface and (not len(inner_points) or lies_on(surface, [inner_points], curves.JOIN_M)):
                break
        else:
            surface = surface_fitting.smoothest_sheet(rings, inner_points)
            if not lies_on(surface, rings, 0.02 * float(norm(np.ptp(rings[0], axis=0)))):
                raise InputError(say("No surface of the file holds its contour, and none can be fitted."))
        if not len(inner_points) and fit is surface_fitting.coons_patch:
            sentence = say("A doubly curved plate has no surface in the file; one is fitted to its contour.")
            self._source.remark(sentence, outline.label)
            if isinstance(surface, Sheet) and (traces := outline.traces()):
                surface = surface_fitting.drawn_to(surface, rings[0], np.concatenate(traces))
        return triangulate(surface, rings, outline.holes)

    def _surface(self, element: Element, rings: Sequence[Floats]) -> Plane | Sheet | None:
        """None for a faulty one, which need not lose the plates on it."""
        try:
            if element.tag == "Sphere3D":
                return read_sphere(self._source, element, rings)
            if element not in self._read:
                self._read[element] = None
                self._read[element] = READERS[element.tag](self._source, element)
        except LimitError:
            raise
        except InputError:
            self._source.remark(say("A surface is faulty, so contours alone are used."), label_of(element))
        return self._read.get(element)

    def _patch(self, element: Element) -> Patch | None:
        """None for a faulty one, and for the facets without area that exporters leave in collections."""
        if element not in self._patches:
            self._patches[element] = None
            try:
                boundaries = element.findall("FaceBoundaryCurve")
                rings = read_rings(self._source, *boundaries) if boundaries else []
                surface = self._surface(element, rings)
                self._patches[element] = patch_of(surface, rings) if surface else None
            except LimitError:
                raise
            except InputError:
                pass
        return self._patches[element]


def _points_inside(ring: Floats, patches: Sequence[Patch]) -> Floats:
    """Points of the patches within a ring, without those of the far side of the hull."""
    plane = surface_fitting.mean_plane(ring)
    size = norm(np.ptp(ring, axis=0))
    points = np.concatenate([patch.points for patch in patches])
    inside = shapely.Polygon(plane.flatten(ring)).buffer(-size / 100)
    points = points[shapely.contains_xy(inside, *plane.flatten(points).T)]
    return points[np.abs((points - plane.origin) @ plane.normal) < size / 2]


def _wound_like(mesh: Mesh, surface: Plane | Sheet, triangles: slice) -> Mesh:
    centres = mesh.vertices_m[mesh.triangles[triangles]].mean(axis=1)
    agreement = np.sum(area_vectors(mesh)[triangles] * surface.normals(surface.flatten(centres)))
    return mesh if agreement >= 0 else flipped(mesh)
