"""Stiffeners cut into stretches at their supports."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import components, firsts, least_of_each, sums
from freecad_rules.geometry.idealise.bars import END_GAP_M, Bars
from freecad_rules.geometry.idealise.crossings import Crossings
from freecad_rules.geometry.idealise.extent import Extent
from freecad_rules.model.columns import Columns
from freecad_rules.rules.inputs import Bools, Floats, Ints

# An end that stops farther than this from its support is not welded to it.
_WELDED_WITHIN_M = 0.06


@dataclass(frozen=True, eq=False)
class Stretches(Columns):
    """Sorted by bar, and along it. Columns of shape (n, 2) describe the two ends."""

    bar: Ints
    along_m: Floats
    supported: Bools
    firmly: Bools  # by a primary member
    offset_plate: Ints
    offset_factor: Floats
    at_bar_end: Bools
    continued: Bools  # by the same bar or by another
    cut: Bools  # by the end of the model
    loose: Bools  # it stops short of its support, or has none
    butt_gap_m: Floats  # to the bar that continues an end without support
    span: Ints  # equal in stretches that are butted together between two supports
    whole_neighbour: Ints  # the stretch whose span counts, where the model's end cuts this one; or -1


def cut_stiffeners(bars: Bars, crossings: Crossings, extent: Extent) -> Stretches:
    stations = _stations(bars, crossings)
    first = np.flatnonzero(stations.bar[1:] == stations.bar[:-1])
    station, bar = np.column_stack([first, first + 1]), stations.bar[first]
    along, supported = stations.along_m[station], stations.holds[station]
    at_bar_end = np.column_stack([firsts(bar), firsts(bar[::-1])[::-1]])
    bar_end = 2 * bar[:, None] + (0, 1)
    # End 2 i is the start of stretch i and end 2 i + 1 its finish, as for bars.
    end_of_bar_end = np.full(len(bars.next_end) + 1, -1)
    end_of_bar_end[bar_end[at_bar_end]] = np.flatnonzero(at_bar_end)
    ends = np.arange(2 * len(bar)).reshape(-1, 2)
    beyond = np.where(at_bar_end, end_of_bar_end[bars.next_end[bar_end]], ends + np.array([-1, 1]))
    continued = beyond >= 0
    supported |= continued & supported.ravel()[beyond]
    butted = continued & ~supported
    span = components(len(bar), ends[butted] // 2, beyond[butted] // 2)

    segment = bars.segment_at(np.repeat(bar, 2), along.ravel())
    points = bars.point_at(segment, along.ravel()).reshape(-1, 2, 3)
    outwards = bars.segments.tangent[segment].reshape(-1, 2, 3) * [[-1], [1]]
    cut = ~supported & ~continued & extent.is_cut(points, outwards)
    short = np.column_stack([-along[:, 0], along[:, 1] - bars.length_m[bar]]) > _WELDED_WITHIN_M
    neighbour = np.full(len(bar), -1)
    neighbour[span[ends[supported & continued] // 2]] = beyond[supported & continued] // 2
    is_cut = sums(span, cut.any(axis=1).astype(float), len(bar)) > 0
    return Stretches(
        bar=bar,
        along_m=along,
        supported=supported,
        firmly=stations.primary[station],
        offset_plate=stations.offset_plate[station],
        offset_factor=stations.offset_factor[station],
        at_bar_end=at_bar_end,
        continued=continued,
        cut=cut,
        loose=~continued & ~cut & (short | ~supported),
        butt_gap_m=butted * bars.next_gap_m[bar_end],
        span=span,
        whole_neighbour=np.where(is_cut, neighbour, -1)[span],
    )


def _stations(bars: Bars, crossings: Crossings) -> Crossings:
    """Both ends of every stiffener and the supports between them, in order."""
    length = bars.length_m[crossings.bar]
    finish = crossings.along_m > length / 2
    distance = np.abs(crossings.along_m - finish * length)
    end = 2 * crossings.bar + finish
    at_end = distance < END_GAP_M + 1e-6
    holds = np.flatnonzero(at_end & (crossings.primary | (bars.next_end[end] < 0)))
    holds = holds[least_of_each(end[holds], distance[holds] - crossings.primary[holds])]

    count = 2 * len(bars.length_m)
    along = np.outer(bars.length_m, (0, 1)).ravel()
    ends = Crossings(
        np.arange(count) // 2,
        along,
        bars.rests_m > 0,
        bars.rests_m > 0,
        np.zeros(count, np.int64),
        np.zeros(count),
    )
    ends.holds[end[holds]] = True
    ends.primary[end[holds]] |= crossings.primary[holds]
    for name in ("along_m", "offset_plate", "offset_factor"):
        getattr(ends, name)[end[holds]] = getattr(crossings, name)[holds]

    inner = crossings.take(
        crossings.primary & ~at_end & (crossings.along_m > 0) & (crossings.along_m < length)
    )
    # Of supports in one place, such as a floor and the stool above it, the squarest counts.
    slant = np.abs(inner.offset_factor).round(3)
    inner = inner.take(np.lexsort((inner.offset_plate, slant, inner.along_m.round(4), inner.bar)))
    inner = inner.take(firsts(inner.bar) | (np.diff(inner.along_m, prepend=0) > END_GAP_M))
    stations = Crossings.joined([ends.take((bars.is_stiffener & (bars.length_m > 0))[ends.bar]), inner])
    return stations.take(np.lexsort((stations.along_m, stations.bar)))
