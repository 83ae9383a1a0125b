"""A hull section divided into the elements of the incremental method (UR S11A Annex 3). Sizes are n50."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import overlapping, spread
from freecad_rules.geometry.hull.bays import CORNER, FREE_EDGE, Bay, find_bays
from freecad_rules.geometry.hull.network import Network, lengths_m, network, point_along
from freecad_rules.geometry.memo import row_hashes
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Layout, Panels, Spans
from freecad_rules.model.members import Bar
from freecad_rules.model.sections import HullSection, Longitudinals, Strips
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Bools, Floats, Ints

HARD_CORNER, PLATE = -1, -2
_CORNER_LEG = 20  # thicknesses, into a panel without longitudinals
# Limits of our own, so that slender plating is never taken as hard; in thicknesses.
_LONGEST_CORNER_LEG = 50
_GREATEST_BILGE_RADIUS = 300
_OUTSTAND_FACTOR = 3  # a plate with a free edge buckles like a supported one this many times as broad
_LAYERS = 40
_NEAR_M = 0.1


@dataclass(frozen=True, eq=False)
class Plating(Columns):
    """Narrow pieces of plate. Each is in a stiffener's element, a hard corner or a plate element."""

    member: Ints  # index into Structure.members
    element: Ints  # a row of Stiffeners, HARD_CORNER or PLATE
    z_m: Floats
    breadth_mm: Floats
    thickness_mm: Floats
    panel_length_mm: Floats  # fore and aft
    panel_breadth_mm: Floats

    @property
    def area_m2(self) -> Floats:
        return self.breadth_mm * self.thickness_mm / 1e6


@dataclass(frozen=True, eq=False)
class Stiffeners(Columns):
    """Every longitudinal. One with no plating of its own, as a girder's face plate, is in a hard corner."""

    member: Ints
    z_m: Floats  # of the bar alone, as is its area
    area_m2: Floats
    span_mm: Floats
    spacing_mm: Floats  # the breadth of its plating, or 0
    plate_thickness_mm: Floats


@dataclass(frozen=True, eq=False)
class CollapseElements:
    plating: Plating
    stiffeners: Stiffeners


def collapse_elements(
    structure: Structure, layout: Layout, section: HullSection, stretch_m: tuple[float, float] | None = None
) -> CollapseElements:
    """Spans and panels are the longest within the stretch that the section stands for."""
    strips, bars = section.strips, section.longitudinals
    if strips is None or bars is None:
        raise ValueError("the section was not cut by a HullCutter")
    aft, fore = stretch_m or (section.x_m, section.x_m)
    aft, fore = min(aft + _NEAR_M, section.x_m - _NEAR_M), max(fore - _NEAR_M, section.x_m + _NEAR_M)
    net = network(strips, bars, section.n50.neutral_axis_m)
    is_face_plate = np.array(
        [structure.members[index].kind == "face_plate" for index in bars.member], dtype=bool
    )
    sizes_m = _panel_sizes_m(net.strips, _panel_table(layout.panels, aft, fore), section.mirrored)
    plating = _plating(net, is_face_plate, *sizes_m)

    own = plating.take(plating.element >= 0)
    spacing = np.bincount(own.element, own.breadth_mm, len(bars)).astype(float)
    thickness = np.bincount(own.element, own.area_m2 * 1e6, len(bars)) / np.maximum(spacing, 1e-9)
    span = _spans_m(structure, layout.spans, bars, aft, fore) * 1e3
    stiffeners = Stiffeners(bars.member, bars.centre_m[:, 1], bars.n50_area_m2, span, spacing, thickness)
    return CollapseElements(plating, stiffeners)


def _spans_m(structure: Structure, spans: Spans, bars: Longitudinals, aft_m: float, fore_m: float) -> Floats:
    """A bar for which the model shows no supports spans its whole length."""
    x = np.sort(np.column_stack([spans.start_m[:, 0], spans.end_m[:, 0]]), axis=1)
    within = (x[:, 0] < fore_m) & (x[:, 1] > aft_m)
    longest = np.zeros(len(structure.bars))
    np.maximum.at(longest, spans.bar[within], np.nan_to_num(spans.length_m[within]))
    rows = (bars.member - len(structure.plates)).tolist()
    return np.array(
        [
            structure.bars[row].settings.span_m or longest[row] or _length_m(structure.bars[row])
            for row in rows
        ]
    )


def _length_m(bar: Bar) -> float:
    return float(np.ptp(bar.trace_m[:, 0]))


def _plating(net: Network, is_face_plate: Bools, along_m: Floats, across_m: Floats) -> Plating:
    found, strips = find_bays(net, is_face_plate), net.strips
    # As lists, since the loop below reads one number at a time.
    length, thickness = lengths_m(strips.ends_m).tolist(), (strips.n50_mm / 1e3).tolist()
    along, across = along_m.tolist(), across_m.tolist()
    is_bilge = (found.curvature_per_m * _GREATEST_BILGE_RADIUS * strips.n50_mm / 1e3 > 1).tolist()
    # Rows of strip, element, shares of the strip's length from and to, and the panel's two sizes.
    pieces = [(row, HARD_CORNER, 0.0, 1.0, 1.0, 1.0) for row in np.flatnonzero(found.in_junction).tolist()]
    for bay in found.bays:
        rows = [row for row, _ in bay.path]
        breadth, widest = sum(length[row] for row in rows), max(rows, key=length.__getitem__)
        panel = _bay_panel(bay, breadth, along[widest], across[widest])
        start = 0.0
        zones = _zones(bay, breadth, panel[0], (thickness[rows[0]], thickness[rows[-1]]))
        for row, entry in bay.path:
            for element, low, high in zones:
                first, last = max(0.0, (low - start) / length[row]), min(1.0, (high - start) / length[row])
                if last > first + 1e-9:
                    kind = HARD_CORNER if element == PLATE and is_bilge[row] else element
                    pieces.append((row, kind, abs(entry - first), abs(entry - last), *panel))
            start += length[row]
    return _in_layers(strips, np.array(pieces))


def _bay_panel(bay: Bay, breadth_m: float, along_m: float, across_m: float) -> tuple[float, float]:
    """Sniped stiffeners divide a bay into panels. One that the layout lacks is taken as square."""
    breadth = min(breadth_m, across_m or breadth_m)
    breadth *= _OUTSTAND_FACTOR if FREE_EDGE in bay.supports and breadth < along_m else 1
    return along_m or breadth, breadth


def _zones(
    bay: Bay, breadth_m: float, along_m: float, end_thickness_m: tuple[float, float]
) -> list[tuple[int, float, float]]:
    """The elements that share a bay, each with the distances between which it lies."""
    is_stiffened = max(bay.supports) >= 0 and along_m >= breadth_m - 1e-3
    reach = []
    for support, thickness in zip(bay.supports, end_thickness_m, strict=True):
        leg = (_LONGEST_CORNER_LEG if is_stiffened else _CORNER_LEG) * thickness
        reach.append(min(breadth_m / 2, {FREE_EDGE: 0.0, CORNER: leg}.get(support, along_m / 2)))
    first, last = (max(support, HARD_CORNER) for support in bay.supports)
    return [
        (first, 0, reach[0]),
        (PLATE, reach[0], breadth_m - reach[1]),
        (last, breadth_m - reach[1], breadth_m),
    ]


def _panel_table(panels: Panels, aft_m: float, fore_m: float) -> Floats:
    """The distinct fore-and-aft panels of a stretch: their least and greatest y and z, length and breadth."""
    within = (panels.low_m[:, 0] < fore_m) & (panels.high_m[:, 0] > aft_m)
    rows = np.flatnonzero(within & (np.abs(panels.normal[:, 0]) < np.sqrt(0.5)))
    lengthwise = np.abs(panels.long_axis[rows, 0]) > np.sqrt(0.5)
    sides = np.column_stack([panels.long_side_mm[rows], panels.short_side_mm[rows]]) / 1e3
    sizes = np.where(lengthwise[:, None], sides, sides[:, ::-1])
    table = np.column_stack([panels.low_m[rows, 1:], panels.high_m[rows, 1:], sizes]).round(2)
    return table[np.unique(row_hashes(table), return_index=True)[1]]


def _panel_sizes_m(strips: Strips, table: Floats, mirrored: bool) -> tuple[Floats, Floats]:
    """The greatest length and breadth among the panels in line with each strip; 0 where there are none."""
    if mirrored:
        table = np.concatenate([table, table[:, [2, 1, 0, 3, 4, 5]] * [-1, 1, -1, 1, 1, 1]])
    middle, found = strips.ends_m.mean(axis=1), np.zeros((len(strips), 2))
    strip, row = overlapping(middle, middle, table[:, :2] - _NEAR_M / 2, table[:, 2:4] + _NEAR_M / 2)
    np.maximum.at(found, strip, table[row, 4:])
    return found[:, 0], found[:, 1]


def _in_layers(strips: Strips, pieces: Floats) -> Plating:
    """Tall pieces are cut up, since the strain varies over their height."""
    z = strips.ends_m[:, :, 1]
    rise = np.abs(np.diff(z[pieces[:, 0].astype(np.int64)])[:, 0] * (pieces[:, 3] - pieces[:, 2]))
    counts = (rise * _LAYERS / max(np.ptp(z), _NEAR_M)).astype(np.int64) + 1
    piece, layer = spread(counts)
    row, element, first, last, along, across = pieces[piece].T
    step = (last - first) / counts[piece]
    own = strips.take(row.astype(np.int64))
    return Plating(
        own.member,
        element.astype(np.int64),
        point_along(own.ends_m, first + (layer + 0.5) * step)[:, 1],
        np.abs(step) * lengths_m(own.ends_m) * 1e3,
        own.n50_mm,
        along * 1e3,
        across * 1e3,
    )
