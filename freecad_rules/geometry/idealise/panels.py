"""The table of panels: measured between the mid-planes of their supports, with the user's settings."""

from dataclasses import replace

import numpy as np

from freecad_rules.geometry.arrays import dot, sums
from freecad_rules.geometry.idealise import settings
from freecad_rules.geometry.idealise.panelling import Frames, Parts
from freecad_rules.geometry.idealise.sides import Faces
from freecad_rules.model.layout import Panels, Side
from freecad_rules.model.members import ROLES
from freecad_rules.rules.inputs import Floats, Ints

_SHORTEST_SIDE_M = 0.005


def between_mid_planes(frames: Frames, offsets_m: Floats) -> Frames:
    """Each edge moved to the middle of its support, or out to the size of the whole neighbouring field."""
    shifts = frames.gap_m + dot(offsets_m[frames.offset_plates], frames.offset_factors)
    sides = frames.sides_m + np.einsum("ne,nes->ns", shifts, frames.growth)
    field, edge = np.nonzero(frames.whole_neighbour >= 0)
    side, neighbour = 1 - edge % 2, frames.whole_neighbour[field, edge]
    alike = np.argmax(np.abs(dot(frames.axes[neighbour], frames.axes[field, side][:, None])), axis=1)
    missing = np.maximum(sides[neighbour, alike] - sides[field, side], 0)
    shifts[field, edge] += missing
    sides[field, side] += missing
    moves = np.stack(
        [shifts[:, [3, 1, 1, 3]] * (-1, 1, 1, -1), shifts[:, [0, 0, 2, 2]] * (-1, -1, 1, 1)], axis=2
    )
    return replace(
        frames, sides_m=np.maximum(sides, _SHORTEST_SIDE_M), corners_m=frames.corners_m + moves @ frames.axes
    )


def with_given_sides(faces: Faces, parts: Parts, given: Ints) -> Faces:
    """The same object where the user has named no side."""
    if (given == settings.NOT_SET).all():
        return faces
    # One sense holds for a whole plate, however it is bent or folded.
    positive = settings.is_positive(sums(parts.plate, parts.normal * parts.area_m2[:, None], len(given)))
    given = np.where(positive[:, None], given, given[:, ::-1])[parts.plate[faces.part]]
    sides = settings.replaced(faces.sides, given)
    parted = (sides[:, 0] != sides[:, 1]) | (faces.tight & (sides[:, 0] == Side.DRY))
    is_given = given != settings.NOT_SET
    tight = np.where(is_given.any(axis=1), parted, faces.tight)
    return replace(faces, sides=sides, tight=tight, undescribed=faces.undescribed & ~is_given)


def tabulate_panels(frames: Frames, parts: Parts, faces: Faces, roles: Ints, given: settings.Given) -> Panels:
    """`parts` has one row per row of `faces`."""
    field = parts.field
    turned = (frames.sides_m[:, 1] > frames.sides_m[:, 0] + 1e-6).astype(int)[field]
    long_m = settings.replaced(frames.sides_m[field, turned], given.span_m[parts.plate])
    short_mm = 1000 * frames.sides_m[field, 1 - turned]
    short_mm = settings.replaced(short_mm, given.spacing_mm[parts.plate])
    edges = 4 * field[:, None] + (np.arange(4) + turned[:, None]) % 4
    long_axis = frames.axes[field, turned]
    return Panels(
        plate=parts.plate,
        field=field,
        long_side_mm=np.maximum(1000 * long_m, short_mm),
        short_side_mm=np.minimum(1000 * long_m, short_mm),
        shape=frames.shape[field],
        centre_m=parts.centre_m,
        normal=parts.normal,
        long_axis=long_axis,
        corners_m=frames.corners_m.reshape(-1, 3).take(edges, axis=0),
        edge=frames.edge.take(edges),
        edge_member=frames.edge_member.take(edges),
        low_m=parts.low_m,
        high_m=parts.high_m,
        area_m2=parts.area_m2 * faces.share,
        radius_m=parts.radius_m,
        curved_along_long_side=np.abs(dot(parts.bend, long_axis)) > 0.7,
        opening_long_mm=1000 * frames.opening_m[field, turned],
        opening_short_mm=1000 * frames.opening_m[field, 1 - turned],
        role=np.array(ROLES)[settings.replaced(roles, given.role[parts.plate])],
        front=faces.sides[:, 0],
        back=faces.sides[:, 1],
        tight=faces.tight,
        undescribed=faces.undescribed.any(axis=1),
        triangles_m=parts.triangles_m,
    )
