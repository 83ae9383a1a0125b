"""The hull girder's section at any x."""

import copy
from dataclasses import dataclass, replace

import numpy as np
import shapely

from freecad_rules.geometry.arrays import components
from freecad_rules.geometry.hull import envelope
from freecad_rules.geometry.hull.continuity import IN_LINE_M, Continuity
from freecad_rules.geometry.hull.doubling import doubled_members
from freecad_rules.geometry.hull.framework import Framework
from freecad_rules.geometry.hull.openings import Rims, find_rims, shadows_at
from freecad_rules.geometry.hull.properties import moments_counted_once, section_properties
from freecad_rules.geometry.hull.slicing import BarCuts, PlateCuts, cut_bars, cut_plates, segments_of
from freecad_rules.geometry.hull.stations import joints, stations
from freecad_rules.geometry.idealise.notes import names_of
from freecad_rules.geometry.memo import Memory, digest
from freecad_rules.messages import InputError, say
from freecad_rules.model.columns import Objects
from freecad_rules.model.layout import Layout
from freecad_rules.model.members import LEAST_NET_MM
from freecad_rules.model.sections import HullSection, Longitudinals, SectionPart, Station, Strips
from freecad_rules.model.structure import Structure
from freecad_rules.rules.inputs import Bools, Floats, Ints

_END_TOLERANCE_M = 1e-3
_moments: Memory[tuple[Floats, Floats]] = Memory()


@dataclass(frozen=True, eq=False)
class _Steel:
    """Some of what a plane cuts."""

    plates: PlateCuts
    bars: BarCuts


class HullCutter:
    """Build it once for a structure, then cut anywhere.

    `effective` marks the members that are continuous fore and aft. A section may still leave one out,
    wholly or in part: in the shadow of an opening, or as a coaming that nothing carries.
    """

    def __init__(
        self,
        structure: Structure,
        layout: Layout | None = None,
        before: tuple["HullCutter", Ints] | None = None,
    ) -> None:
        """`before` is the cutter of an earlier state, with the `resized_members` since. It saves time."""
        earlier, resized = before or (None, np.empty(0, np.int64))
        self._structure = structure
        frame: Framework = earlier._frame.resized(structure, resized) if earlier else Framework(structure)
        self._frame: Framework = frame
        self._runs: Continuity = earlier._runs if earlier else Continuity(frame)
        self._continuity = copy.copy(self._runs)
        self.low_m, self.high_m = frame.low_m, frame.high_m
        self.aft_m = float(frame.low_m[:, 0].min(initial=np.inf))
        self.fore_m = float(frame.high_m[:, 0].max(initial=-np.inf))
        self._is_coaming = np.zeros(frame.count, dtype=bool)
        if layout is not None:
            self._is_coaming[layout.panels.plate[layout.panels.role == "coaming"]] = True
        self._joints = joints(frame, self._continuity)
        self._continuity.leave_out(self._short_above_deck())
        self.mirrored = self._is_one_half()
        self._key = digest(self.effective, self._is_coaming, self.mirrored)
        if earlier and earlier._key == self._key:
            self._rims: Rims = earlier._rims
            self._sections: Memory[HullSection] = earlier._sections
        else:
            self._rims = find_rims(self._continuity.free_edges, self._continuity.run, self.mirrored)
            self._sections = Memory()

    @property
    def effective(self) -> Bools:
        return self._continuity.effective

    def stations(self, corrosion_mm: Floats | None = None) -> tuple[Station, ...]:
        """Aft to fore, one for each change of section. A change of corrosion addition is one, if given."""
        corrosion = np.zeros(self._frame.count) if corrosion_mm is None else np.nan_to_num(corrosion_mm)
        return stations(self._frame, self._continuity, self._rims, corrosion)

    def cut(self, x_m: float, corrosion_mm: Floats) -> HullSection:
        """At a butt, a frame or an end, the weaker of the sections just aft and just forward of it."""
        if self.aft_m > self.fore_m:
            raise InputError(say("The model has no plates or stiffeners to cut. Add or import some."))
        if not self.aft_m - _END_TOLERANCE_M <= x_m <= self.fore_m + _END_TOLERANCE_M:
            raise InputError(
                say(
                    "x = {x} m is outside the model. Choose an x from {aft} to {fore} m.",
                    x=f"{x_m:g}",
                    aft=f"{round(self.aft_m, 3):g}",
                    fore=f"{round(self.fore_m, 3):g}",
                )
            )
        deduction = np.broadcast_to(corrosion_mm, self._frame.count) / 2
        inside = float(np.clip(x_m, *self._continuity.full_m))
        sections = [self._section(x, deduction) for x in self._clear_of_joints(inside)]
        weakest = min(sections, key=lambda section: (bool(section.flaw), section.n50.inertia_m4))
        notes = weakest.notes
        if abs(inside - x_m) > IN_LINE_M:
            notes += (
                say(
                    "The model ends short of here; this is its section at x = {x} m.",
                    x=round(inside, 2) + 0.0,
                ),
            )
        return replace(weakest, x_m=x_m, notes=notes)

    def _clear_of_joints(self, x_m: float) -> list[float]:
        aft, fore = self._joints.T
        around = self._joints[(aft < x_m) & (x_m < fore)].ravel()
        return [x for x in around.tolist() if aft[0] < x < fore[-1]] or [x_m]

    def _short_above_deck(self) -> Bools:
        """Hatch coamings and deckhouses that are too short to count, judged by the deck at mid-length."""
        frame, is_short = self._frame, self.effective & ~self._continuity.long
        if not is_short.any():
            return is_short
        x = self._clear_of_joints(sum(self._continuity.full_m) / 2)[0]
        plates = cut_plates(frame, np.flatnonzero(self.effective & ~is_short), x)
        return is_short & (self._is_coaming | (frame.high_m[:, 2] > envelope.top_of_hull(plates)))

    def _is_one_half(self) -> bool:
        """Judged where the broadest plating is, since a whole hull may be narrow or one-sided elsewhere."""
        frame, plates = self._frame, np.flatnonzero(self.effective & self._frame.is_plate)
        if not len(plates):
            return False
        reach = np.column_stack([-frame.low_m[plates, 1], frame.high_m[plates, 1]])
        if reach.max(axis=0).min() > reach.max() / 2:
            return False
        broadest = plates[reach.max(axis=1).argmax()]
        x = self._clear_of_joints((frame.low_m[broadest, 0] + frame.high_m[broadest, 0]) / 2)[0]
        return envelope.is_one_half(cut_plates(frame, plates, x), self._structure.ship)

    def _section(self, x_m: float, deduction_mm: Floats) -> HullSection:
        """The same object for as long as nothing that it cuts has changed."""
        frame, rows = self._frame, self._frame.members_at(x_m)
        sizes = frame.thickness_mm[rows], frame.offset_mm[rows], deduction_mm[rows]
        make = np.divmod(frame.make[rows], 2**32)  # halves, which floats hold exactly
        return self._sections.recall([x_m, *sizes, *make], lambda: self._cut(rows, x_m, deduction_mm))

    def _cut(self, members: Ints, x_m: float, deduction_mm: Floats) -> HullSection:
        ship = self._structure.ship
        plates, bars = cut_plates(self._frame, members, x_m), cut_bars(self._frame, members, x_m)
        if self.mirrored:
            plates, bars = plates.and_mirror_image(), bars.and_mirror_image()
        continuous = plates.take(self.effective[plates.member])
        deck = envelope.deck_at_side(continuous)
        flaw = envelope.flaw(continuous, deck, ship, x_m)
        counted, idle = self._sorted_out(_Steel(plates, bars), x_m, None if flaw else deck)

        n50_mm = np.maximum(self._frame.thickness_mm - deduction_mm, LEAST_NET_MM)
        polygons = self._polygons(counted)
        gross, n50 = _remembered_moments(counted, polygons, n50_mm, deduction_mm)
        fibres = np.concatenate([shapely.get_coordinates(counted.plates.moulded), _tops(counted.bars)])
        deck = float(fibres[:, 1].max(initial=0)) if deck is None else deck
        ends, line = segments_of(counted.plates.middle)
        owner = counted.plates.member[line]
        strips = Strips(owner, ends, self._frame.thickness_mm[owner], n50_mm[owner])
        longitudinals = _longitudinals(counted.bars, n50[len(counted.plates) :])
        note = say("Only one half of the hull is modelled; the other is taken as its mirror image.")
        return HullSection(
            x_m,
            (*self._parts(counted, polygons, True), *self._parts(idle, self._polygons(idle), False)),
            section_properties(gross, fibres, deck, ship.breadth_m),
            section_properties(n50, fibres, deck, ship.breadth_m),
            deck,
            flaw or self._doubling(strips, longitudinals, gross[:, 0].sum()),
            notes=(note,) if self.mirrored else (),
            mirrored=self.mirrored,
            strips=strips,
            longitudinals=longitudinals,
        )

    def _doubling(self, strips: Strips, bars: Longitudinals, area_m2: float) -> str:
        names = names_of(self._structure.members, doubled_members(strips, bars, area_m2))
        return names and say(
            "These lie in or right beside each other, so that the section counts their steel twice. "
            "Remove or trim them: {names}.",
            names=names,
        )

    def _sorted_out(self, steel: _Steel, x_m: float, deck_m: float | None) -> tuple[_Steel, _Steel]:
        """What counts, and what does not. The deck is None where the section is no whole hull."""
        plates, bars, forced = steel.plates, steel.bars, self._continuity.forced
        member = np.concatenate([plates.member, bars.member])
        counts = self.effective[member]
        if deck_m is not None:
            rows = np.flatnonzero(counts[: len(plates)])
            counts[rows] = ~envelope.idle_above_deck(
                plates.take(rows), deck_m, self._continuity.long, self._is_coaming
            )
        counts = _attached(steel, counts, to_hull=deck_m is not None) | (forced & self.effective)[member]
        plate_counts, bar_counts = counts[: len(plates)], counts[len(plates) :]

        lit = np.where(plate_counts, plates.middle, shapely.LineString())
        feet, run = shapely.points(bars.foot_m), self._continuity.run[plates.member]
        for shadow in shadows_at(self._rims, x_m):
            rows = np.flatnonzero(np.isin(run, shadow.runs) & ~forced[plates.member])
            lit[rows] = shapely.difference(lit[rows], shadow.zone)
            if shadow.is_large:
                bar_counts &= forced[bars.member] | ~shapely.contains(shadow.zone, feet)
        dark = np.where(plate_counts, shapely.LineString(), plates.middle)
        rows = np.flatnonzero(plate_counts & (shapely.length(lit) < shapely.length(plates.middle) - 1e-6))
        dark[rows] = shapely.difference(plates.middle[rows], shapely.buffer(lit[rows], 1e-5, quad_segs=1))
        return (
            _Steel(plates.with_middle(lit), bars.take(bar_counts)),
            _Steel(plates.with_middle(dark), bars.take(~bar_counts)),
        )

    def _polygons(self, steel: _Steel) -> Objects:
        return np.concatenate([steel.plates.polygons(self._frame.thickness_mm), steel.bars.outline])

    def _parts(self, steel: _Steel, polygons: Objects, effective: bool) -> list[SectionPart]:
        member = np.concatenate([steel.plates.member, steel.bars.member])
        lines = [
            *_coordinates(steel.plates.middle),
            *np.stack([steel.bars.foot_m, _tops(steel.bars)], axis=1),
        ]
        pieces, row = shapely.get_parts(polygons, return_index=True)
        rings, piece = shapely.get_rings(pieces, return_index=True)
        drawn: dict[int, tuple[list[Floats], list[Floats]]] = {index: ([], []) for index in member.tolist()}
        for index, ring in zip(member[row[piece]].tolist(), _coordinates(rings), strict=True):
            drawn[index][0].append(ring)
        for index, line in zip(member.tolist(), lines, strict=True):
            drawn[index][1].append(line)
        return [
            SectionPart(self._structure.members[index].id, tuple(outlines), tuple(middles), effective)
            for index, (outlines, middles) in drawn.items()
        ]


def _attached(steel: _Steel, counts: Bools, to_hull: bool) -> Bools:
    """Of the rows that count so far, those joined to the hull, or failing a hull to any plating."""
    plates, bars = steel.plates, steel.bars
    shapes = np.concatenate([plates.middle, bars.outline])
    shapes[~counts] = None
    first, second = shapely.STRtree(shapes).query(shapes, "dwithin", 1.5 * IN_LINE_M)
    member = np.concatenate([plates.member, bars.member])
    # The pieces of one plate hang together past its holes.
    same = np.flatnonzero((np.diff(member) == 0) & counts[1:] & counts[:-1])
    group = components(len(shapes), np.r_[first, same], np.r_[second, same + 1])
    plating = np.bincount(group[: len(plates)], shapely.length(plates.middle), len(shapes))[group] * counts
    return plating >= max(plating.max(initial=0) if to_hull else 0, 1e-9)


def _remembered_moments(
    steel: _Steel, polygons: Objects, n50_mm: Floats, deduction_mm: Floats
) -> tuple[Floats, Floats]:
    """Gross and n50, one row per polygon."""

    def compute() -> tuple[Floats, Floats]:
        net = np.concatenate([steel.plates.polygons(n50_mm), steel.bars.polygons(deduction_mm)])
        return moments_counted_once(polygons), moments_counted_once(net)

    points, row = shapely.get_coordinates(polygons, return_index=True)
    deductions = deduction_mm[steel.plates.member], deduction_mm[steel.bars.member]
    return _moments.recall([points.round(6), row, *deductions], compute)


def _longitudinals(bars: BarCuts, moments: Floats) -> Longitudinals:
    """Without the duplicates, of which little or nothing is left."""
    own = moments[:, 0] > shapely.area(bars.outline) / 5
    area = moments[own, 0]
    return Longitudinals(bars.member[own], bars.foot_m[own], moments[own, 1:3] / area[:, None], area)


def _tops(bars: BarCuts) -> Floats:
    return bars.foot_m + bars.web * np.array([profile.height_mm for profile in bars.profile])[:, None] / 1e3


def _coordinates(lines: Objects) -> list[Floats]:
    stops = np.cumsum(shapely.get_num_coordinates(lines)).tolist()
    points = shapely.get_coordinates(lines)
    return [points[start:stop] for start, stop in zip([0, *stops], stops, strict=False)]
