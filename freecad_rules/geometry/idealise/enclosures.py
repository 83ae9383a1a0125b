"""The measures of spaces, and the region that each space given by a point fills."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from freecad_rules.geometry.arrays import area_vectors, dot, groups
from freecad_rules.geometry.idealise.outlines import triangulated
from freecad_rules.geometry.idealise.regions import Regions
from freecad_rules.messages import InputError, say
from freecad_rules.model.spaces import Space
from freecad_rules.rules.inputs import Floats, Ints

Measures = tuple[Floats, Floats, Floats, float]  # least and greatest corner, centre and volume


@dataclass(frozen=True, eq=False)
class Enclosure:
    """A region that the plating encloses. `point_m` names it in a `Space`."""

    point_m: tuple[float, float, float]
    low_m: Floats
    high_m: Floats
    centre_m: Floats
    volume_m3: float
    cut_by_model_end: bool
    triangles_m: Floats


def enclosures_of(regions: Regions) -> list[Enclosure]:
    """The largest first."""
    found = [
        Enclosure(
            _point_inside(regions, cells),
            *measure_cells(regions, cells),
            bool(is_open),
            _skin(regions, cells),
        )
        for cells, is_open in zip(
            groups(regions.region_of_cell, len(regions.open_ended)), regions.open_ended, strict=True
        )
    ]
    return sorted(found, key=lambda enclosure: -round(enclosure.volume_m3, 3))


def regions_of_points(spaces: Sequence[Space], regions: Regions) -> dict[int, int]:
    """The region of each space that has no boundary, by its place among the spaces."""
    numbers = [number for number, space in enumerate(spaces) if space.boundary is None]
    for space in (spaces[number] for number in numbers):
        if space.point_m is None:
            raise InputError(
                say("The space {name} has no shape. Give it a boundary or a point inside.", name=space.label)
            )
    points = np.array([spaces[number].point_m for number in numbers], float).reshape(-1, 3)
    ends = regions.slabs.ends_m
    found = np.where(
        (points[:, 0] >= ends[0]) & (points[:, 0] <= ends[-1]), regions.locate(points)[1], -1
    ).tolist()
    for place, (number, region) in enumerate(zip(numbers, found, strict=True)):
        if region < 0:
            raise InputError(
                say(
                    "No plating encloses the point {point} m of the space {name}. "
                    "Move the point inside, close the plating round it, or give the space a boundary.",
                    point="({:g}, {:g}, {:g})".format(*points[place]),
                    name=spaces[number].label,
                )
            )
        if found.index(region) < place:
            raise InputError(
                say(
                    "The spaces {first} and {second} lie in one region, as no tight plating parts them. "
                    "Close the opening between them, remove one, or give each a boundary.",
                    first=spaces[numbers[found.index(region)]].label,
                    second=spaces[number].label,
                )
            )
    return dict(zip(numbers, found, strict=True))


def measure_cells(regions: Regions, cells: Ints) -> Measures:
    aft, fore = (regions.slabs.ends_m[regions.slab_of_cell[cells] + end] for end in (0, 1))
    polygons = regions.cells[cells]
    volumes = shapely.area(polygons) * (fore - aft)
    centres = np.column_stack([(aft + fore) / 2, shapely.get_coordinates(shapely.centroid(polygons))])
    box = shapely.total_bounds(polygons)
    low, high = np.append(aft.min(), box[:2]), np.append(fore.max(), box[2:])
    return low, high, volumes @ centres / volumes.sum(), float(volumes.sum())


def measure_boundary(name: str, triangles_m: Floats) -> Measures:
    if len(triangles_m):
        low, high = triangles_m.min(axis=(0, 1)), triangles_m.max(axis=(0, 1))
        corners = triangles_m - (low + high) / 2
        vectors = area_vectors(corners)
        volumes = dot(corners[:, 0], vectors) / 3
        is_closed = np.abs(vectors.sum(axis=0)).max() < 0.01 * np.abs(vectors).sum()
        if is_closed and abs(volumes.sum()) > 1e-6:
            centre = (low + high) / 2 + volumes @ corners.sum(axis=1) / 4 / volumes.sum()
            return low, high, centre, float(abs(volumes.sum()))
    raise InputError(
        say(
            "The boundary of the space {name} is not closed. Make it a solid, or give a point inside.",
            name=name,
        )
    )


def _point_inside(regions: Regions, cells: Ints) -> tuple[float, float, float]:
    slab = regions.slab_of_cell[cells]
    largest = np.argmax(shapely.area(regions.cells[cells]) * np.diff(regions.slabs.ends_m)[slab])
    y, z = shapely.maximum_inscribed_circle(regions.cells[cells[largest]], 0.02).coords[0]
    return round(float(regions.slabs.stations_m[slab[largest]]), 3), round(y, 3), round(z, 3)


def _skin(regions: Regions, cells: Ints) -> Floats:
    """Triangles round the region: the walls of each slab, and the steps from one slab to the next."""
    slab, ends = regions.slab_of_cell[cells], regions.slabs.ends_m
    triangles, before = [], shapely.Polygon()
    for number in range(slab.min(), slab.max() + 2):
        shape = shapely.union_all([shapely.Polygon(), *regions.cells[cells[slab == number]]])
        for step, order in ((before.difference(shape), [0, 1, 2]), (shape.difference(before), [2, 1, 0])):
            triangles.append(np.insert(triangulated(step)[0][:, order], 0, ends[number], axis=2))
        for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape))):
            aft, fore = (
                np.insert(shapely.get_coordinates(ring), 0, x, axis=1) for x in ends[number : number + 2]
            )
            triangles += [
                np.stack(each, axis=1)
                for each in ((aft[:-1], aft[1:], fore[1:]), (aft[:-1], fore[1:], fore[:-1]))
            ]
        before = shape
    return np.concatenate(triangles)
