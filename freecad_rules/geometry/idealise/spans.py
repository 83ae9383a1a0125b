"""The table of spans: measured between the mid-planes of their supports, with the user's settings."""

import numpy as np

from freecad_rules.geometry.arrays import cross, dot, in_ranges, labelled, least_of_each, sums, unit
from freecad_rules.geometry.idealise import settings
from freecad_rules.geometry.idealise.extent import Extent
from freecad_rules.geometry.idealise.panelling import Frames, Parts
from freecad_rules.geometry.idealise.sides import Faces
from freecad_rules.geometry.idealise.stretches import Stretches
from freecad_rules.geometry.idealise.surroundings import Surroundings
from freecad_rules.model.layout import Side, Spans
from freecad_rules.model.members import ENDS
from freecad_rules.rules.inputs import Floats, Ints


def sides_of_stretches(around: Surroundings, parts: Parts, faces: Faces) -> tuple[Ints, Ints]:
    """Stretches and their (near, far) sides. A stretch comes once for each pair of sides along it."""
    stretch, part = np.nonzero(around.parts >= 0)[0], around.parts[around.parts >= 0]
    order = np.argsort(faces.part, kind="stable")
    pair, face = in_ranges(faces.part[order].astype(float), part.astype(float), part.astype(float))
    stretch, part, sides = stretch[pair], part[pair], faces.sides[order[face]]
    sides = np.where(dot(around.web[stretch], parts.normal[part])[:, None] > 0, sides, sides[:, ::-1])
    alone = np.flatnonzero((around.parts < 0).all(axis=1))
    stretch, sides = np.append(stretch, alone), np.vstack([sides, np.full((len(alone), 2), Side.UNKNOWN)])
    rows = least_of_each(labelled(stretch, *sides.T), np.zeros(len(stretch)))
    return stretch[rows], sides[rows]


def tabulate_spans(
    stretches: Stretches,
    around: Surroundings,
    stretch: Ints,
    sides: Ints,
    frames: Frames,
    parts: Parts,
    offsets_m: Floats,
    given: settings.Given,
    extent: Extent,
) -> Spans:
    bar = stretches.bar
    sniped = given.sniped[bar] & stretches.at_bar_end
    pinned = sniped | stretches.loose
    length, brackets = _lengths_m(stretches, offsets_m), (around.bracket_m * ~pinned).sum(axis=1)
    given_length = given.span_m[bar]
    bending = length - np.where(stretches.whole_neighbour < 0, _of_span(stretches, brackets), 0)
    ends = np.minimum(_of_span(stretches, pinned.sum(axis=1).astype(float)), 2).astype(np.int64)
    ends = settings.replaced(ends, given.ends[bar])
    breadths = _breadths_mm(around, frames, parts, extent)
    given_spacing = given.spacing_mm[bar]
    spacing = np.where((around.parts >= 0).any(axis=1), breadths.mean(axis=1), np.nan)
    upright = np.clip(
        np.abs(dot(around.web, unit(cross(around.tangent, cross(around.plate_normal, around.tangent))))),
        0,
        1,
    )
    given_sides = given.sides[bar[stretch]]
    given_sides = np.where(
        settings.is_positive(around.web[stretch])[:, None], given_sides, given_sides[:, ::-1]
    )
    sides = settings.replaced(sides, given_sides)
    return Spans(
        bar=bar[stretch],
        start_m=around.points_m[stretch, 0],
        middle_m=around.points_m[stretch, 1],
        end_m=around.points_m[stretch, 2],
        web_direction=around.web[stretch],
        length_m=settings.replaced(length, given_length)[stretch],
        bending_span_m=settings.replaced(bending, given_length)[stretch],
        ends=np.array(ENDS)[ends[stretch]],
        spacing_mm=settings.replaced(spacing, given_spacing)[stretch],
        breadths_mm=settings.replaced(breadths, given_spacing[:, None])[stretch],
        panels=around.parts[stretch],
        web_angle_deg=np.where(around.on_plating, np.degrees(np.arcsin(upright)), 90.0)[stretch],
        near=sides[:, 0],
        far=sides[:, 1],
        path_m=around.path_m[stretch],
    )


def _of_span(stretches: Stretches, values: Floats) -> Floats:
    """The sum over all the stretches of each one's span."""
    return sums(stretches.span, values, len(values))[stretches.span]


def _lengths_m(stretches: Stretches, offsets_m: Floats) -> Floats:
    along = stretches.along_m + offsets_m[stretches.offset_plate] * stretches.offset_factor
    length = _of_span(
        stretches, np.maximum(along[:, 1] - along[:, 0], 1e-3) + stretches.butt_gap_m.sum(axis=1) / 2
    )
    supports, firm, cuts = (
        _of_span(stretches, each.sum(axis=1).astype(float))
        for each in (stretches.supported, stretches.firmly, stretches.cut)
    )
    # One end on an ordinary stiffener, and the other on nothing, make no span.
    cut = cuts > 0
    whole = np.where(((supports > 1) | (firm > 0)) & ~cut, length, np.nan)
    neighbour = np.where(stretches.whole_neighbour >= 0, whole[stretches.whole_neighbour], np.nan)
    return np.where(cut, np.maximum(length, neighbour), whole)


def _breadths_mm(around: Surroundings, frames: Frames, parts: Parts, extent: Extent) -> Floats:
    """(n, 2) across the stiffener. A panel that it does not divide is shared by its two sides.

    Where the model ends at the stiffener, as on the centreline of one half, the ship goes on alike.
    """
    field = parts.field[around.parts]
    lengthwise = np.abs(dot(frames.axes.take(field, axis=0), around.tangent[:, None, None]))
    breadths = 1000 * frames.sides_m[field, (lengthwise[..., 0] > lengthwise[..., 1]).astype(int)]
    shared = (field[:, :1] == field[:, 1:]) & (around.parts >= 0).all(axis=1, keepdims=True)
    breadths = np.where(around.parts < 0, 0.0, np.where(shared, breadths / 2, breadths))
    middle = around.points_m[:, 1]
    away = middle - parts.centre_m[around.parts.max(axis=1)]
    is_cut = extent.is_cut(middle, unit(cross(around.tangent, cross(away, around.tangent))))
    return np.where((around.parts < 0) & is_cut[:, None], breadths[:, ::-1], breadths)
